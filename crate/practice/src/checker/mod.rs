//! Tests a program that finds the area of the largest triangle.
//!
//! The command and the page each run the program in their own way. They ask an [`Exam`] for a
//! [`Trial`], and tell it the [`Outcome`], until it has a [`Report`].

mod cases;
mod causes;
mod judge;
mod report;
mod shrink;

use crate::ring::Ring;
use anchored_triangle_scene::text::grouped;
use cases::Case;
pub use cases::Family;
use causes::Suspects;
pub use judge::{Failure, Outcome, Verdict};
pub use report::{Report, Timing};
use serde::Serialize;
use shrink::Shrinking;

/// n doubles from the first of these to the second, or until a run takes [`SLOW`] seconds.
const TIMED: [usize; 2] = [64, 131_072];
const SLOW: f64 = 2.0;

/// Doubling n makes brute force take 8 times as long. Twice that is no longer mere slowness.
const MAX_SLOWDOWN: f64 = 16.0;

/// A polygon to run the program on.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Trial {
    pub points: Ring,
    /// What is going on, for a line of progress.
    pub progress: String,
}

pub struct Exam {
    /// In seconds, for one run.
    limit: f64,
    small: Vec<Case>,
    /// Of the small cases that have passed.
    small_seconds: Vec<f64>,
    timings: Vec<Timing>,
    shrinking: Option<Shrinking>,
    suspects: Suspects,
    /// How many of the small cases have been run after the failure, to test the suspects.
    extra_runs: usize,
    current: Option<Case>,
}

impl Exam {
    pub fn new(limit: f64) -> Self {
        let small = cases::small();
        let current = small.first().cloned();
        let (small_seconds, timings, shrinking, extra_runs) = Default::default();
        Self {
            limit,
            small,
            small_seconds,
            timings,
            shrinking,
            suspects: Suspects::all(),
            extra_runs,
            current,
        }
    }

    /// The next polygon, or nothing once the exam is over.
    pub fn trial(&self) -> Option<Trial> {
        let Case { family, points } = self.current.clone()?;
        let progress = match (&self.shrinking, family) {
            (Some(shrinking), _) if shrinking.case().is_none() => {
                "Checking a possible cause".into()
            }
            (Some(_), _) => "Looking for a smaller polygon that fails".into(),
            (_, Family::Large) => format!("Timing {} vertices", grouped(points.len() as u64)),
            _ => format!("Small polygon {} of {}", self.small_seconds.len() + 1, self.small.len()),
        };
        Some(Trial { points, progress })
    }

    pub fn record(&mut self, outcome: Outcome, seconds: f64) {
        let Some(case) = self.current.take() else { return };
        let (n, is_large) = (case.points.len(), case.family == Family::Large);
        self.suspects.narrow(&case, outcome.answer());
        let is_slow =
            self.timings.last().is_some_and(|last| MAX_SLOWDOWN * last.seconds >= self.limit);
        match (&mut self.shrinking, judge::judge(&case, outcome)) {
            (Some(shrinking), _) if shrinking.case().is_none() => self.extra_runs += 1,
            (Some(shrinking), failure) => shrinking.record(failure, seconds),
            (None, None) if is_large => self.timings.push(Timing { n, seconds, finished: true }),
            (None, None) => self.small_seconds.push(seconds),
            // A slow program is not a wrong one.
            (None, Some(failure)) if is_slow && failure.verdict == Verdict::TimeOut => {
                self.timings.push(Timing { n, seconds, finished: false });
            }
            (None, Some(failure)) => self.shrinking = Some(Shrinking::new(failure, seconds)),
        }
        self.current = self.next_case();
    }

    fn next_case(&self) -> Option<Case> {
        if let Some(shrinking) = &self.shrinking {
            // One wrong answer can fit a cause by chance, so the cause must hold on the other cases too.
            let untried = self.small.get(self.small_seconds.len() + self.extra_runs);
            return shrinking.case().or_else(|| self.suspects.hint().and(untried.cloned()));
        }
        let Some(last) = self.timings.last() else {
            let small = self.small.get(self.small_seconds.len()).cloned();
            return small.or_else(|| Some(cases::large(TIMED[0])));
        };
        let grows = last.finished && last.seconds < SLOW && last.n < TIMED[1];
        grows.then(|| cases::large(2 * last.n))
    }

    pub fn report(mut self) -> Report {
        let Self { timings, limit, .. } = self;
        let passed = self.small_seconds.len() + timings.iter().filter(|run| run.finished).count();
        if let Some(Shrinking { smallest, .. }) = self.shrinking {
            let (verdict, summary) = (smallest.verdict, report::failed(&smallest, limit));
            return Report {
                verdict,
                summary,
                passed,
                failure: Some(Failure { hint: self.suspects.hint(), ..smallest }),
                timings,
                growth: None,
            };
        }
        self.small_seconds.sort_by(f64::total_cmp);
        let startup = self.small_seconds.get(self.small_seconds.len() / 2).copied();
        let growth = report::growth(&timings, startup.unwrap_or_default());
        let summary = report::passed(passed, timings.last(), limit, growth.as_ref());
        let growth = growth.map(|growth| growth.power);
        Report { verdict: Verdict::Right, summary, passed, failure: None, timings, growth }
    }
}
