//! From a file, standard input or a preset to a shape.

use crate::arguments::{Choices, Source};
use crate::progress::Progress;
use anchored_triangle_read::{self as read, Choice, Document, MAX_BYTES};
use anchored_triangle_shape::Shape;
use anchored_triangle_shape::map::Chart;
use anyhow::{Context, Result};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Reads the one file or preset of a command, and passes on the notes.
pub fn document(Source { file, choices }: &Source) -> Result<Document> {
    let document = open(file.as_deref(), choices, false)?;
    document.notes.iter().for_each(|note| crate::note(note));
    Ok(document)
}

/// With no file, it is the preset. Its notes say how to choose otherwise.
pub fn open(file: Option<&Path>, choices: &Choices, is_each: bool) -> Result<Document> {
    let &Choices { ref preset, shape, reading, axes, within } = choices;
    let Some(path) = file else {
        let points = preset.clone().unwrap_or_default();
        let shape = Shape { axes: axes.unwrap_or_default(), within, ..points.into() };
        let notes = Chart::of(&shape).doubt().into_iter().map(Into::into).collect();
        return Ok(Document { shape, notes, ..Document::default() });
    };
    let mut document = read_file(path, Choice { shape, reading, axes, within, is_each })
        .with_context(|| name_of(path))?;
    for (words, number) in document.readings.iter().zip(1..).skip(1) {
        if reading != Some(number) {
            document.notes.push(format!("--reading {number}: {words}."));
        }
    }
    if shape.is_none() && !is_each && document.shapes.len() > 1 {
        document.notes.push("--shape N picks one, and the command `shapes` lists them. With --each, `solve`, `largest` and `smallest` answer every shape.".into());
    }
    Ok(document)
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn name_of(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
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
    stream.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    let mut progress = Progress::new();
    let mut show = |count| {
        if progress.is_due() {
            progress.show(&format!("Reading… {count} points"));
        }
    };
    Ok(read::read(&bytes, choice, &mut show)?)
}
