//! Pick the largest triangle.

use crate::dice::Dice;
use crate::ring::{RADIUS, Ring, convex, largest_area, least_bulge, roundish};
use serde::Serialize;

/// Every other triangle gains at least this factor by moving one corner, which can be seen.
const PLAIN_GAIN: f64 = 1.08;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PickQuestion {
    pub points: Ring,
}

impl PickQuestion {
    pub(super) fn attempt(dice: &mut Dice) -> Option<Self> {
        let points = roundish(7 + dice.below(2), dice);
        convex(&points).filter(|_| least_bulge(&points) > 0.08 * RADIUS)?;
        let (n, largest) = (points.len(), largest_area(&points));
        let area = |triple: [usize; 3]| largest_area(&triple.map(|k| points[k]));
        let is_plain = |[a, b, c]: [usize; 3]| {
            let mut moves = (0..n).flat_map(|k| [[k, b, c], [a, k, c], [a, b, k]]);
            let own = area([a, b, c]);
            own == largest || moves.any(|moved| area(moved) >= PLAIN_GAIN * own)
        };
        let mut triples =
            (0..n).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c])));
        triples.all(is_plain).then_some(Self { points })
    }

    /// By area, so that any of several largest triangles is right.
    pub(super) fn mark(&self, indices: &[f64]) -> Option<bool> {
        let vertex =
            |&index: &f64| self.points.iter().zip(0..).find(|&(_, k)| f64::from(k) == index);
        let corners: Ring = indices.iter().map(|k| Some(*vertex(k)?.0)).collect::<Option<_>>()?;
        let area = largest_area(&corners);
        (corners.len() == 3 && area > 0.0).then(|| area == largest_area(&self.points))
    }
}
