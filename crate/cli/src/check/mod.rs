//! `check`: tests another program, with the cases and the judge that the practice page uses.

mod program;

use crate::arguments::CheckOptions;
use anchored_triangle_practice::checker::{Exam, Failure, Report};
use anchored_triangle_scene::text::grouped;
use anyhow::Result;
use program::Program;
use std::io::{self, IsTerminal, Write};

/// A failing polygon with more vertices than this goes into a file.
const MAX_PRINTED: usize = 40;

pub fn examine(options: CheckOptions) -> Result<Report> {
    let program = Program::new(options.program, options.time_limit)?;
    let (mut exam, mut progress) = (Exam::new(options.time_limit), Progress::default());
    while let Some(trial) = exam.trial() {
        progress.show(trial.progress);
        let (outcome, seconds) = program.run(&input(&trial.points))?;
        exam.record(outcome, seconds);
    }
    Ok(exam.report())
}

fn input(points: &[[f64; 2]]) -> String {
    let lines: String = points.iter().map(|[x, y]| format!("{x} {y}\n")).collect();
    format!("{}\n{lines}", points.len())
}

pub fn tell(out: &mut impl Write, report: &Report) -> Result<()> {
    writeln!(out, "{}", report.summary)?;
    if let Some(failure) = &report.failure {
        return tell_failure(out, failure);
    }
    writeln!(out, "\n{:>9} {:>9}", "vertices", "seconds")?;
    for run in &report.timings {
        let note = if run.finished { "" } else { "  stopped at the time limit" };
        writeln!(out, "{:>9} {:>9.3}{note}", grouped(run.n as u64), run.seconds)?;
    }
    Ok(())
}

fn tell_failure(out: &mut impl Write, failure: &Failure) -> Result<()> {
    if failure.answer.is_some() {
        let [a, b, c] =
            failure.corners.map(|k| failure.points[k]).map(|[x, y]| format!("({x}, {y})"));
        writeln!(out, "Its corners are {a}, {b} and {c}.")?;
    }
    failure.hint.iter().try_for_each(|hint| writeln!(out, "{hint}"))?;
    match failure.detail.as_deref().map(str::trim) {
        None => {}
        Some("") => writeln!(out, "It printed nothing.")?,
        Some(detail) => {
            // A student's program must not send commands to the teacher's terminal.
            let plain = detail.replace(|c: char| c.is_control() && c != '\n', " ");
            writeln!(out, "\n    {}", plain.replace('\n', "\n    "))?;
        }
    }
    let input = input(&failure.points);
    if failure.points.len() <= MAX_PRINTED {
        let link = failure.link.as_deref().unwrap_or_default();
        write!(out, "\nThe input was:\n\n{input}\n")?;
        writeln!(
            out,
            "To see the polygon, copy that input and paste it into the studio (npm start)."
        )?;
        writeln!(out, "Or add this to the end of the studio's address:\n{link}")?;
    } else {
        let (mut file, path) = tempfile::NamedTempFile::with_suffix("-polygon.txt")?.keep()?;
        file.write_all(input.as_bytes())?;
        writeln!(out, "\nThe input is in {}", path.display())?;
        writeln!(out, "To see the polygon, open that file in the studio (npm start).")?;
    }
    Ok(())
}

/// One line that is rewritten in a terminal. A log gets a line for each stage.
#[derive(Default)]
struct Progress(String);

impl Progress {
    fn show(&mut self, line: String) {
        let mut log = io::stderr();
        let first_word = |line: &str| line.split(' ').next().map(str::to_owned);
        let _ = if log.is_terminal() {
            write!(log, "\r{line:0$}\r", self.0.len())
        } else if first_word(&line) != first_word(&self.0) {
            writeln!(log, "{line}…")
        } else {
            Ok(())
        };
        self.0 = line;
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if io::stderr().is_terminal() {
            self.show(String::new());
        }
    }
}
