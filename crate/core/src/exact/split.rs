//! Sums of wedges to about 70 bits, in a few plain operations.
//!
//! M, k and ε are as in filtered.rs, and m is the number of corners. Each axis is scaled so that the
//! coordinates are below 1. Each coordinate is then split into a *coarse part*, which is a multiple
//! of 2⁻²⁴, and a *remainder*.
//!
//! - Sums of wedges of the coarse parts are multiples of 2⁻⁴⁸. They are exact while m is below 2²⁵.
//! - Only the terms that involve a remainder are rounded. In the difference of two sums, those terms
//!   have M ≈ 2⁻²²·m and k = m + 7. The code uses twice `kεM` as their error bound.
//! - If every remainder is zero, there is no error. This is so for whole-number coordinates that
//!   span less than 2²⁴.

use super::{
    Arithmetic, DoubleDouble, DoubleDoubleNumber, ROUNDOFF, Scale, Uncertain, sign_within,
};
use crate::Point;
use std::cmp::Ordering;

/// A wedge of two coarse parts then has 50 bits, so it is exact in a double.
const BITS: i32 = 24;

/// A coarse part is a whole multiple of this.
const STEP: f64 = 1.0 / (1 << BITS) as f64;

/// The coarse part and the remainder, of a coordinate or of a sum.
#[derive(Clone, Copy, Default)]
pub struct Split {
    coarse: f64,
    rest: f64,
}

impl Split {
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let rest = self.coarse * other.rest + self.rest * (other.coarse + other.rest);
        Self { coarse: self.coarse * other.coarse, rest }
    }
}

/// The points of a convex ring, measured from the first.
pub struct SplitRing {
    points: Vec<[Split; 2]>,
    /// How far out the difference of two sums can be. It is zero if no point has a remainder.
    error: f64,
}

impl SplitRing {
    /// For sums of up to so many wedges, which go at most once round.
    pub fn new(points: &[Point], most_wedges: usize) -> Self {
        let (origin, (across, up)) = (points[0], scales(points));
        let (roundings, size) = (most_wedges as f64 + 7.0, most_wedges as f64 * 4.0 * STEP);
        let mut error = 0.0;
        let mut split = |from, to, scale| {
            let DoubleDoubleNumber { filtered, correction, grain } =
                DoubleDouble.difference(from, to, scale);
            if grain < -BITS {
                error = 2.0 * roundings * ROUNDOFF * size;
            }
            let coarse = (filtered.value / STEP).round_ties_even() * STEP;
            Split { coarse, rest: filtered.value - coarse + correction }
        };
        let points =
            points.iter().map(|p| [split(origin.x, p.x, across), split(origin.y, p.y, up)]);
        Self { points: points.collect(), error }
    }

    #[inline(always)]
    pub fn add_wedge(&self, sum: Split, from: u32, to: u32) -> Split {
        let ([x, y], [next_x, next_y]) = (&self.points[from as usize], &self.points[to as usize]);
        let (gain, loss) = (x.times(*next_y), y.times(*next_x));
        Split {
            coarse: sum.coarse + (gain.coarse - loss.coarse),
            rest: sum.rest + (gain.rest - loss.rest),
        }
    }

    #[inline(always)]
    pub fn compare(&self, one: Split, other: Split) -> Result<Ordering, Uncertain> {
        let lead = (one.coarse - other.coarse) + (one.rest - other.rest);
        sign_within(lead, self.error).or_else(|uncertain| {
            if self.error == 0.0 { Ok(Ordering::Equal) } else { Err(uncertain) }
        })
    }
}

/// Each axis has its own, which changes all areas in one ratio, and spreads out a thin polygon.
fn scales(points: &[Point]) -> (Scale, Scale) {
    let origin = points[0];
    let widen = |(x, y): (f64, f64), point: &Point| {
        (x.max((point.x - origin.x).abs()), y.max((point.y - origin.y).abs()))
    };
    let (across, up) = points.iter().fold((0.0, 0.0), widen);
    (Scale::fitting(across), Scale::fitting(up))
}
