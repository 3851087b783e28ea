//! Jin's Rotate-and-Kill (arXiv 1707.04071): bc turns as in the sweep, but b and c hop.
//!
//! A triangle is *3-stable* if no corner gains by moving alone, as is true of every largest one.
//! This walk meets each of them, with its corners in the order b, c, a.
//!
//! Jin's own version starts from a 3-stable triangle, but [`START`] does not need one. Three claims
//! show that the walk is still correct.
//!
//! **1. A 3-stable triangle is the anchored triangle for each of its outer normals.** Through each
//! corner, draw the line parallel to the opposite side. Because the triangle is 3-stable, these
//! lines form a triangle that encloses the polygon. That enclosing triangle has four times the area
//! of the 3-stable one. A triangle that is anchored to one of the three normals cannot have more
//! than a quarter of the enclosing area. So it is no larger than the 3-stable triangle.
//!
//! **2. A hop never skips a 3-stable triangle.** Let u be the outer normal of bc, and let B and C be
//! the vertices that b and c are at. Suppose that Q ≥ 0. Lowering the chord then does not enlarge
//! the triangle. So the anchored triangle for u has its corner b at B or beyond, and that corner is
//! past B once u turns further. The corners of anchored triangles never move backwards. By claim 1,
//! no 3-stable triangle therefore has a side from B to a vertex after C, and it is safe to advance
//! b. If Q < 0, the same argument shows that no 3-stable triangle has a side from a vertex after B
//! to C.
//!
//! **3. The walk visits every 3-stable triangle.** Take a 3-stable triangle with vertices p < q < r.
//! At the start, b ≤ p and c ≤ q. By claim 2, b cannot pass p while c < q, and c cannot pass q while
//! b < p. So the walk reaches (b, c) = (p, q), unless it stops first. It does not stop first: until
//! then, the first vertex that is farthest from the chord is at most r, so a has not reached n.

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
