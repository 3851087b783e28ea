//! The `anchored-triangle` command.

mod arguments;
mod batch;
mod check;
mod figure;
mod input;
mod progress;
mod prose;
mod question;

use anchored_triangle::{Algorithm, ConvexPolygon, Direction};
use anchored_triangle_scene::{Axes, report};
use anyhow::Result;
use arguments::{CheckOptions, Choices, Command, Method, Source};
use clap::Parser;
use prose::Prose;
use question::Question;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let is_closed_pipe = |error: &anyhow::Error| {
        error
            .downcast_ref::<io::Error>()
            .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    };
    let command = Command::parse();
    // A grading script must be able to tell a wrong program from a check that could not be made.
    let failure = ExitCode::from(if matches!(command, Command::Check(_)) { 2 } else { 1 });
    match run(command) {
        Ok(status) => status,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            complain(&format!("{error:#}"));
            failure
        }
    }
}

fn run(command: Command) -> Result<ExitCode> {
    let out = &mut BufWriter::new(io::stdout().lock());
    match command {
        Command::Solve { batch, method } => {
            return batch::run(&batch, Question::Triangles(chosen(&method)), out);
        }
        Command::Largest { batch, count } => {
            return batch::run(&batch, Question::Largest(count.corners as usize), out);
        }
        Command::Smallest { batch, parallelogram: true, .. } => {
            return batch::run(&batch, Question::Parallelogram, out);
        }
        Command::Smallest { batch, count, .. } => {
            return batch::run(&batch, Question::Smallest(count.corners as usize), out);
        }
        Command::Anchor { source, angle, json } => {
            let (polygon, names, axes) = hull(&source)?;
            let triangle = polygon.anchored_triangle(Direction::from_degrees(angle)?);
            if json {
                json_line(out, &report::AnchoredTriangle::new(triangle, axes))?;
            } else {
                write!(out, "{}", Prose { names: &names, axes }.anchored(angle, triangle))?;
            }
        }
        Command::Steps { source, method } => {
            let (polygon, _, axes) = hull(&source)?;
            report::steps(&polygon, chosen(&method), axes)
                .try_for_each(|step| json_line(out, &step))?;
        }
        Command::Shapes { file, reading, json } => shapes(&file, reading, json, out)?,
        Command::Figure(options) => figure::run(options, out)?,
        Command::Check(options) => return check(options, out),
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn shapes(file: &Path, reading: Option<usize>, json: bool, out: &mut impl Write) -> Result<()> {
    let choices = Choices { preset: None, shape: None, reading, axes: None };
    let document = input::open(Some(file), &choices, true)?;
    document.notes.iter().for_each(|sentence| note(sentence));
    if !json {
        return Ok(prose::shapes(out, &document.shapes)?);
    }
    for (shape, number) in document.shapes.iter().zip(1..) {
        let (name, id, size) = (&shape.name, &shape.id, shape.size);
        let (count, is_aside) = (shape.point_count, shape.is_aside);
        json_line(
            out,
            &serde_json::json!({ "shape": number, "name": name, "id": id, "pointCount": count, "size": size, "isAside": is_aside }),
        )?;
    }
    Ok(())
}

fn check(options: CheckOptions, out: &mut impl Write) -> Result<ExitCode> {
    let (json, report) = (options.json, check::examine(options)?);
    let told =
        if json { json_line(out, &report).map_err(Into::into) } else { check::tell(out, &report) };
    // The verdict stands even if nobody reads the report.
    let told = told.and_then(|()| Ok(out.flush()?));
    if report.failure.is_some() { Ok(ExitCode::FAILURE) } else { told.map(|()| ExitCode::SUCCESS) }
}

fn chosen(method: &Method) -> Algorithm {
    let algorithm = method.algorithm.unwrap_or_default();
    if !algorithm.is_reliable() {
        note(&format!("{} is unreliable: it can miss the largest triangle.", algorithm.name()));
    }
    algorithm
}

/// A note that cannot be shown is no reason to withhold the result.
fn note(sentence: &str) {
    let _ = writeln!(io::stderr(), "note: {sentence}");
}

/// With standard error closed too, the exit status is all that can be said.
fn complain(cause: &str) {
    let _ = writeln!(io::stderr(), "error: {cause}");
}

/// With the names of the points.
fn hull(source: &Source) -> Result<(ConvexPolygon, Vec<String>, Axes)> {
    let document = input::document(source)?;
    Ok((
        ConvexPolygon::hull_of(document.points)?,
        document.names,
        document.look.axes.unwrap_or_default(),
    ))
}

fn json_line(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
