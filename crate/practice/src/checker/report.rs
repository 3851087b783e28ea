//! What the checker found, as data and in words.

use super::judge::{Failure, Verdict};
use anchored_triangle_scene::text::grouped;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Timing {
    pub n: usize,
    pub seconds: f64,
    /// If not, the run was stopped at the time limit.
    pub finished: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Report {
    pub verdict: Verdict,
    /// One or two sentences.
    pub summary: String,
    /// How many polygons were right, before any failure.
    pub passed: usize,
    pub failure: Option<Failure>,
    pub timings: Vec<Timing>,
    /// The time grows like n to this power, if that could be measured.
    pub growth: Option<f64>,
}

/// In seconds. Less work than this is lost in the clock's noise.
const MEASURABLE: f64 = 0.002;

/// Slopes that differ by more than this show that something else was using the machine.
const UNEVEN: f64 = 0.6;

pub struct Growth {
    pub power: f64,
    is_rough: bool,
}

/// The slope over the last doublings, once the time to start the program is taken off.
pub fn growth(timings: &[Timing], startup: f64) -> Option<Growth> {
    let work = timings.iter().filter(|run| run.finished).map(|run| run.seconds - startup);
    let clear = work.rev().take_while(|&seconds| seconds > MEASURABLE.max(startup / 2.0));
    let clear: Vec<f64> = clear.take(4).collect();
    let slopes: Vec<f64> = clear.windows(2).map(|two| (two[0] / two[1]).log2()).collect();
    let mean = slopes.iter().sum::<f64>() / slopes.len() as f64;
    // Reading the input is linear, so a power well under 1 is noise too.
    let is_rough = mean < 0.8 || slopes.iter().any(|slope| (slope - mean).abs() > UNEVEN);
    (!slopes.is_empty()).then_some(Growth { power: (10.0 * mean).round() / 10.0, is_rough })
}

pub fn failed(failure: &Failure, limit: f64) -> String {
    let polygon = format!("a polygon with {} vertices", grouped(failure.points.len() as u64));
    match (failure.verdict, failure.answer) {
        (_, Some(answer)) => format!(
            "Wrong answer on {polygon}. The program gave {answer}, but the largest triangle has \
             area {}.",
            failure.expected
        ),
        (Verdict::Crash, _) => format!("The program crashed on {polygon}."),
        (Verdict::TimeOut, _) => {
            format!("Time-out: the program did not finish within {limit} s on {polygon}.")
        }
        _ => format!("Unreadable answer on {polygon}. The answer must be one number, the area."),
    }
}

pub fn passed(count: usize, last: Option<&Timing>, limit: f64, growth: Option<&Growth>) -> String {
    let right = match last.filter(|run| !run.finished) {
        None => format!("Right on all {count} polygons."),
        Some(Timing { n, .. }) => format!(
            "Too slow for {} vertices, where it did not finish within {limit} s. Right on all \
             {count} smaller polygons.",
            grouped(*n as u64)
        ),
    };
    let Some(Growth { power, is_rough }) = growth else {
        return format!("{right} Too few runs took a measurable time to show how the time grows.");
    };
    let caution = if *is_rough { " The times were uneven, so this is only rough." } else { "" };
    format!(
        "{right} The time grows like n to the power {power:.1}, where 1 is linear and 2 is \
         quadratic.{caution}"
    )
}
