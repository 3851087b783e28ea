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
use anchored_triangle_scene::work::MAX_NATIVE_STEPS;
use anchored_triangle_scene::{Problem, report};
use anyhow::Result;
use arguments::{CheckOptions, Choices, Command, Method};
use clap::Parser;
use progress::Progress;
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
            let shape = input::document(&source)?.shape;
            let problem = &Problem::new(&shape)?;
            let polygon = convex(problem)?;
            let triangle = polygon.anchored_triangle(Direction::from_degrees(angle)?);
            if json {
                json_line(out, &report::AnchoredTriangle::new(triangle, problem))?;
            } else {
                let (prose, ratio) = (
                    Prose { problem, names: &shape.names },
                    triangle.area_ratio() * problem.share(polygon),
                );
                write!(out, "{}", prose.anchored(angle, triangle, ratio))?;
            }
        }
        Command::Steps { source, method } => {
            let problem = &Problem::new(&input::document(&source)?.shape)?;
            report::steps(problem, convex(problem)?, chosen(&method))
                .try_for_each(|step| json_line(out, &step))?;
        }
        Command::Shapes { file, reading, json } => shapes(&file, reading, json, out)?,
        Command::Figure(options) => figure::run(*options, out)?,
        Command::Check(options) => return check(options, out),
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn shapes(file: &Path, reading: Option<usize>, json: bool, out: &mut impl Write) -> Result<()> {
    let choices = Choices { preset: None, shape: None, reading, axes: None, within: None };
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

/// What the sweep runs in, with a note if that is not the whole shape.
fn convex(problem: &Problem) -> Result<&ConvexPolygon> {
    Progress::new().watching(MAX_NATIVE_STEPS, |budget| {
        if problem.concave_region().is_some() {
            problem.largest(3, budget)?.note.iter().for_each(|sentence| note(sentence));
            note("The sweep needs a convex polygon, so it runs in a convex piece that holds the largest triangle. --within hull runs it in the convex hull.");
        }
        Ok(problem.convex(budget)?)
    })
}

fn json_line(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
