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

/// The slope over the last two doublings, once the time to start the program is taken off.
pub fn growth(timings: &[Timing], startup: f64) -> Option<f64> {
    let finished = timings.iter().filter(|timing| timing.finished);
    let work = finished.map(|timing| (timing.n as f64, timing.seconds - startup));
    let clear = work.rev().take_while(|&(_, seconds)| seconds > MEASURABLE.max(startup / 2.0));
    let clear: Vec<_> = clear.take(3).collect();
    let [(n, seconds), .., (fewer, less)] = clear[..] else { return None };
    Some((10.0 * (seconds / less).ln() / (n / fewer).ln()).round() / 10.0)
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
            format!("Time-out: the program was still running after {limit} s on {polygon}.")
        }
        _ => format!("Unreadable answer on {polygon}. The answer must be one number, the area."),
    }
}

pub fn passed(count: usize, timings: &[Timing], growth: Option<f64>) -> String {
    let speed = match growth {
        Some(power) => format!(
            "The time grows like n to the power {power:.1}, where 1 is linear and 2 is quadratic."
        ),
        None if timings.last().is_some_and(|last| last.seconds < super::SLOW && last.finished) => {
            "The program is too fast for the growth of its time to be measured.".into()
        }
        None => "Too few large polygons were finished to measure how the time grows.".into(),
    };
    format!("Right on all {count} polygons. {speed}")
}
