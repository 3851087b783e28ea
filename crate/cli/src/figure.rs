//! The `figure` command.

use crate::arguments::{Command, FigureOptions};
use crate::input::{self, is_standard};
use crate::progress::Progress;
use anchored_triangle_write::{
    Figure, Format, Layout, Look, PageSize, Panels, Written, asked_over_saved,
};
use anyhow::{Context, Result};
use clap::CommandFactory;
use clap::error::ErrorKind;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

pub fn run(options: FigureOptions, out: &mut impl Write) -> Result<()> {
    let (format, layout) = kind(&options).unwrap_or_else(|reason| {
        Command::command().error(ErrorKind::ValueValidation, reason).exit()
    });
    let document = input::document(&options.source)?;
    let figure = Figure {
        look: look(&options, document.look),
        theme: options.theme,
        size: PageSize { width: options.width, height: options.height },
        layout,
        is_wordless: options.no_words,
        ..Figure::of(&document.shape)
    };
    let written = Progress::new()
        .watching(figure.budget.steps, |budget| Figure { budget, ..figure }.write(format));
    let (Written { bytes, notes, .. }, path) = (written?, &options.output);
    notes.iter().for_each(|note| crate::note(note));
    if is_standard(path) {
        return Ok(out.write_all(&bytes)?);
    }
    replace(path, &bytes).with_context(|| format!("cannot write {}", path.display()))
}

fn kind(options: &FigureOptions) -> Result<(Format, Layout), String> {
    let existing = |path: &Path| path.canonicalize().ok().filter(|path| path.is_file());
    if existing(&options.output)
        .is_some_and(|output| Some(output) == options.source.file.as_deref().and_then(existing))
    {
        return Err("the output would overwrite the input".into());
    }
    let extension = options.output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let layout = match (options.paper, options.steps) {
        (true, _) => Layout::Paper,
        (_, true) => {
            Layout::Slides(Panels { has_code: !options.no_code, has_plot: !options.no_plot })
        }
        _ => Layout::Still,
    };
    let format = options.format.or(Format::named(&extension)).ok_or(
        "the output must end in .svg, .pdf, .png, .tex, .ipe, .json or .csv, unless --format is given",
    )?;
    format.suits(layout).map_err(|refusal| refusal.to_string())?;
    Ok((format, layout))
}

fn look(options: &FigureOptions, saved: Look) -> Look {
    let &FigureOptions { angle, step, family, corners, chord, from, to, ref method, .. } = options;
    let algorithm = method.algorithm.map(|_| crate::chosen(method).name().into());
    let asked = Look {
        angle,
        step,
        show: options.show.clone(),
        family,
        algorithm,
        corners,
        chord,
        pick: options.pick.map(Vec::from),
        upright: options.upright.then_some(true),
        highlight: options.highlight.clone(),
        viewbox: options.viewbox.clone(),
        fit: options.fit.clone(),
        from,
        to,
        marks: Some(options.mark.clone()).filter(|marks| !marks.is_empty()),
    };
    asked_over_saved(asked, Look { corners: saved.corners.filter(|_| !options.steps), ..saved })
}

/// Writes beside the file and then renames, so that it is never seen half written.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut draft =
        tempfile::Builder::new().make_in(folder, |draft| fs::File::create_new(draft))?;
    draft.write_all(bytes)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}
