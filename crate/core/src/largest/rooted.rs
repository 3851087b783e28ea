//! The largest polygon with a given first corner, built a corner at a time.

use super::bounds;
use crate::exact::{PathSum, PathSums};
use crate::limit::Limit;
use crate::polygon::Rank;
use crate::{ConvexPolygon, Error};
use std::ops::Range;

/// It keeps the best path from the root to each vertex that each corner may take.
pub struct Rooted<'p> {
    polygon: &'p ConvexPolygon,
    paths: PathSums<'p>,
    limit: Limit<'p>,
}

impl<'p> Rooted<'p> {
    pub fn new(polygon: &'p ConvexPolygon, corners: usize, limit: Limit<'p>) -> Self {
        Self { polygon, paths: PathSums::new(polygon.ring(), polygon.scale, corners), limit }
    }

    /// Each corner after the root lies between those of `low` and `high`, or on one.
    pub fn largest(&mut self, root: Rank, low: &[Rank], high: &[Rank]) -> Result<Vec<Rank>, Error> {
        let [low, high] = bounds::tightened(self.polygon, root, low, high);
        self.paths.clear();
        self.paths.start(root);
        let mut earlier = 0..1;
        for corner in 1..low.len() {
            self.limit.carry_on()?;
            self.extend_to(low[corner]..high[corner] + 1, earlier.clone());
            earlier = earlier.end..self.paths.len();
        }
        let closed = self.best_to(root, earlier);
        Ok(self.paths.places_before(closed))
    }

    pub fn is_larger(&mut self, one: &[Rank], other: &[Rank]) -> bool {
        let (one, other) = (self.paths.round(one), self.paths.round(other));
        self.paths.compare(one, other).is_gt()
    }

    /// Keeps the best path to each of the vertices, in order. The path that it extends never moves
    /// back as the vertex moves on, so each vertex is confined by two that are already done.
    fn extend_to(&mut self, vertices: Range<Rank>, earlier: Range<usize>) {
        let (count, first) = (vertices.len(), self.paths.reserve(vertices.len()));
        // Those paths end at consecutive vertices, and only the ones before a vertex can go on to it.
        let usable = earlier.start + (vertices.start - self.paths.end_of(earlier.start)) as usize;
        for stride in (0..=count.ilog2()).rev().map(|power| 1 << power) {
            let mut from = earlier.start;
            for place in (stride - 1..count).step_by(2 * stride) {
                let next = place + stride;
                let to = if next < count {
                    self.paths.earlier_of(first + next)
                } else {
                    earlier.end - 1
                };
                let best = self
                    .best_to(vertices.start + place as Rank, from..(to + 1).min(usable + place));
                self.paths.set(first + place, best);
                from = to;
            }
        }
    }

    /// Among equals, the last.
    #[inline(always)]
    fn best_to(&mut self, vertex: Rank, earlier: Range<usize>) -> PathSum {
        let mut best = self.paths.extended(earlier.start, vertex);
        for index in earlier.start + 1..earlier.end {
            let rival = self.paths.extended(index, vertex);
            if self.paths.compare(rival, best).is_ge() {
                best = rival;
            }
        }
        best
    }
}
