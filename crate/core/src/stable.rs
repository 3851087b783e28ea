//! Jin's Rotate-and-Kill (arXiv 1707.04071): bc turns as in the sweep, but b and c hop.
//!
//! A triangle is *3-stable* if no corner gains by moving alone, as is true of every largest one.
//! docs/algorithm.md proves that this walk meets each of them, with its corners in the order b, c, a.

use crate::ConvexPolygon;
use crate::polygon::Rank;
use crate::state::{Sliding, SweepState};
use std::cmp::Ordering;

/// A chord that the walk stops at, with the first vertex that is farthest from it.
#[derive(Clone, Copy)]
pub struct Stop {
    /// The end that would slide is ruled out. If both would, it is b.
    pub state: SweepState,
    /// Whether the vertex after a is just as far.
    has_twin: bool,
}

impl Stop {
    /// The corners from which the walk goes on.
    #[inline(always)]
    pub fn next_corners(self) -> [Rank; 3] {
        let [a, b, c] = self.state.corners();
        if self.state.sliding == Sliding::C { [a.max(c + 2), b, c + 1] } else { [a, b + 1, c] }
    }

    /// Its one or two triangles.
    #[inline(always)]
    pub fn candidates(self, polygon: &ConvexPolygon) -> impl Iterator<Item = [Rank; 3]> {
        let [a, b, c] = self.state.corners();
        (a..polygon.len().min(a + 1 + Rank::from(self.has_twin))).map(move |a| [a, b, c])
    }
}

pub const START: [Rank; 3] = [2, 0, 1];

/// It ends when a has passed the last vertex, so no rank ever wraps round.
#[inline(always)]
pub fn stops(polygon: &ConvexPolygon) -> impl Iterator<Item = Stop> {
    let mut corners = START;
    std::iter::from_fn(
        #[inline(always)]
        move || {
            let [mut a, b, c] = corners;
            let has_twin = loop {
                if a >= polygon.len() {
                    return None;
                }
                match polygon.gain_along(a, [b, c]) {
                    Ordering::Greater => a += 1,
                    gain => break gain.is_eq(),
                }
            };
            let stop = Stop { state: SweepState::leaving(polygon, [a, b, c]), has_twin };
            corners = stop.next_corners();
            Some(stop)
        },
    )
}

/// Whether no corner of a counter-clockwise triangle gains by moving to either neighbour.
pub fn is_stable(polygon: &ConvexPolygon, [a, b, c]: [Rank; 3]) -> bool {
    [(a, [b, c]), (b, [c, a]), (c, [a, b])].into_iter().all(|(corner, side)| {
        polygon.gain_along(polygon.before(corner), side).is_ge()
            && polygon.gain_along(corner, side).is_le()
    })
}
