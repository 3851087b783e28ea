//! From a file, standard input or a preset to points.

use crate::arguments::Source;
use anchored_triangle_read::{self as read, Choice, Document, MOST_BYTES};
use anyhow::{Context, Result};
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::time::{Duration, Instant};

/// A read that is over sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(250);

pub fn document(source: &Source) -> Result<Document> {
    let Some(path) = &source.file else {
        return Ok(Document {
            points: source.preset.clone().unwrap_or_default(),
            ..Default::default()
        });
    };
    let document = noted(path, Choice { shape: source.shape, reading: source.reading })?;
    if source.shape.is_none() && document.shapes.len() > 1 {
        crate::note("--shape N picks one, and the command `shapes` lists them.");
    }
    Ok(document)
}

/// Reads a file, and passes on what its reader has to say.
pub fn noted(path: &Path, choice: Choice) -> Result<Document> {
    let name = if is_standard(path) { "standard input".into() } else { path.display().to_string() };
    let document = read_file(path, choice).context(name)?;
    document.notes.iter().for_each(|note| crate::note(note));
    for (reading, number) in document.readings.iter().zip(1..).skip(1) {
        if choice.reading != Some(number) {
            crate::note(&format!("--reading {number}: {reading}."));
        }
    }
    Ok(document)
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn read_file(path: &Path, choice: Choice) -> Result<Document> {
    let stream: Box<dyn Read> = if is_standard(path) {
        Box::new(io::stdin().lock())
    } else {
        let file = File::open(path)?;
        read::check_size(file.metadata()?.len())?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    stream.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    let mut progress = Progress { since: Instant::now(), is_shown: false };
    Ok(read::read(&bytes, choice, &mut |count| progress.show(count))?)
}

/// One line on a terminal, rewritten as the count grows and wiped at the end.
struct Progress {
    since: Instant,
    is_shown: bool,
}

impl Progress {
    fn show(&mut self, points: usize) {
        if self.since.elapsed() >= PATIENCE && io::stderr().is_terminal() {
            self.is_shown = write!(io::stderr(), "\rReading… {points} points").is_ok();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.is_shown {
            let _ = write!(io::stderr(), "\r{:30}\r", "");
        }
    }
}
