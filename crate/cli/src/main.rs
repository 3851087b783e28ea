//! The `anchored-triangle` command.

mod arguments;
mod check;
mod figure;
mod input;
mod prose;

use anchored_triangle::{Algorithm, ConvexPolygon, Direction};
use anchored_triangle_read::Choice;
use anchored_triangle_scene::{report, work};
use anyhow::Result;
use arguments::{CheckOptions, Command, Method, Source};
use clap::Parser;
use std::io::{self, BufWriter, Write};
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
            // With standard error closed too, the exit status is all that can be said.
            let _ = writeln!(io::stderr(), "error: {error:#}");
            failure
        }
    }
}

fn run(command: Command) -> Result<ExitCode> {
    let out = &mut BufWriter::new(io::stdout().lock());
    match command {
        Command::Solve { source, method, json } => {
            let ((polygon, names), algorithm) = (hull(&source)?, chosen(&method));
            let (mut solution, mut work) = (polygon.solve(), None);
            if algorithm != Algorithm::Kallus {
                let (found, counted) = work::run(&polygon, algorithm, work::MOST_NATIVE_STEPS)?;
                (solution.inscribed, work) = (found, Some((algorithm, counted)));
            }
            if json {
                json_line(out, &report::Solution::new(&polygon, solution))?;
            } else {
                prose::solution(out, &polygon, &names, solution)?;
                work.into_iter()
                    .try_for_each(|(algorithm, work)| prose::work(out, algorithm, work))?;
            }
        }
        Command::Largest { source, corners, json } => {
            let (polygon, names) = hull(&source)?;
            let largest = polygon.largest(corners as usize)?;
            if json {
                json_line(out, &report::InscribedPolygon::from(&largest))?;
            } else {
                prose::largest(out, &polygon, &names, &largest)?;
            }
        }
        Command::Anchor { source, angle, json } => {
            let (polygon, names) = hull(&source)?;
            let triangle = polygon.anchored_triangle(Direction::from_degrees(angle)?);
            if json {
                json_line(out, &report::AnchoredTriangle::from(triangle))?;
            } else {
                prose::anchored(out, &names, angle, triangle)?;
            }
        }
        Command::Steps { source, method } => {
            let (polygon, _) = hull(&source)?;
            report::steps(&polygon, chosen(&method)).try_for_each(|step| json_line(out, &step))?;
        }
        Command::Shapes { file, reading } => {
            prose::shapes(out, &input::noted(&file, Choice { shape: None, reading })?.shapes)?;
        }
        Command::Figure(options) => figure::run(options, out)?,
        Command::Check(options) => return check(options, out),
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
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

/// With the names of the points.
fn hull(source: &Source) -> Result<(ConvexPolygon, Vec<String>)> {
    let document = input::document(source)?;
    Ok((ConvexPolygon::hull_of(document.points)?, document.names))
}

fn json_line(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
