//! Running any algorithm to its end, unless that would take too long.

use anchored_triangle::{Algorithm, ConvexPolygon, Error, InscribedTriangle};
use serde::Serialize;

/// What a call that cannot be interrupted may spend on a k-gon: a few seconds.
pub const MAX_POLYGON_STEPS: u64 = 50_000_000;

/// Natively, a slow algorithm is declined beyond this, which takes the better part of a minute.
pub const MAX_NATIVE_STEPS: u64 = 1_000_000_000;

/// How long a question may take.
#[derive(Clone, Copy)]
pub struct Budget<'a> {
    /// A method that is estimated to take more steps is declined.
    pub steps: u64,
    /// It is called again and again, and stops the work by giving true. A search inside an outline
    /// passes it the part of its limit that it has used.
    pub watch: &'a dyn Fn(Option<f64>) -> bool,
}

impl Budget<'static> {
    /// With nobody watching.
    pub const fn of(steps: u64) -> Self {
        Self { steps, watch: &|_| false }
    }
}

impl Budget<'_> {
    pub fn is_interrupted(self) -> bool {
        (self.watch)(None)
    }
}

/// Why a question has no answer.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Geometry(#[from] Error),
    #[error(transparent)]
    TooSlow(#[from] TooSlow),
}

impl Refusal {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Geometry(error) => error.code(),
            Self::TooSlow(_) => "too-slow",
        }
    }
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{} could take up to {steps} steps on {n} vertices, and the limit here is {limit}", algorithm.name())]
pub struct TooSlow {
    algorithm: Algorithm,
    n: usize,
    steps: u64,
    limit: u64,
}

impl TooSlow {
    /// The sweep is never declined.
    pub fn check(polygon: &ConvexPolygon, algorithm: Algorithm, limit: u64) -> Result<(), Self> {
        let n = polygon.vertices().len();
        let steps = algorithm.estimated_steps(n) as u64;
        if steps <= limit || algorithm == Algorithm::Kallus {
            Ok(())
        } else {
            Err(Self { algorithm, n, steps, limit })
        }
    }
}

#[derive(Clone, Copy, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Work {
    pub steps: u32,
    /// The steps that compare the areas of two triangles.
    pub comparisons: u32,
}

/// The algorithm's answer, and what it took to get it. If it is interrupted, it gives the best so far.
pub fn run<'p>(
    polygon: &'p ConvexPolygon,
    algorithm: Algorithm,
    budget: Budget,
) -> Result<(InscribedTriangle<'p>, Work), TooSlow> {
    TooSlow::check(polygon, algorithm, budget.steps)?;
    let (mut best, mut work) = (None, Work::default());
    for step in polygon.steps(algorithm) {
        best = step.best();
        work = Work {
            steps: work.steps + 1,
            comparisons: work.comparisons + u32::from(step.compares_areas()),
        };
        if work.steps.is_multiple_of(1024) && best.is_some() && budget.is_interrupted() {
            break;
        }
    }
    Ok((best.expect("every algorithm meets some triangle"), work))
}

/// The error lists the names that there are.
pub fn algorithm_named(name: &str) -> Result<Algorithm, String> {
    Algorithm::named(name).ok_or_else(|| {
        let names: Vec<&str> = Algorithm::ALL.iter().map(|known| known.name()).collect();
        format!("the algorithms are {}", names.join(", "))
    })
}

/// Whether the first triangle is exactly smaller than the second.
pub fn falls_short(
    polygon: &ConvexPolygon,
    found: InscribedTriangle,
    largest: InscribedTriangle,
) -> bool {
    let [found, largest] =
        [found, largest].map(|triangle| triangle.vertices().map(|vertex| vertex.rank));
    polygon.compare_areas(found, largest).is_lt()
}
