//! The convex polygon that one corner is confined to.
//!
//! A cell must never grow. It would reach places whose edges its node has already dropped.

use super::plane::{HalfPlane, TAU, Vec2, convex_hull, cut, extent, sides, turn};
use std::ops::Deref;

/// The work on a node goes as the cube of its cells' vertex counts. So a cut that would take a cell
/// beyond its limit is skipped. The more a kind of cut matters, the higher its limit.
const MAX_WHEN_CONTRACTING: usize = 8;
const MAX_WHEN_WRAPPING: usize = 10;
pub const MAX_VERTICES: usize = 12;

/// The node holds no polygon that could beat the best.
pub struct Pruned;

/// Counter-clockwise, with at least three vertices.
#[derive(Clone)]
pub struct Cell(Vec<Vec2>);

impl Deref for Cell {
    type Target = [Vec2];

    #[inline(always)]
    fn deref(&self) -> &[Vec2] {
        &self.0
    }
}

impl Cell {
    /// It drops repeated vertices and straight ones. A cell with no width is empty.
    pub fn new(mut ring: Vec<Vec2>) -> Result<Self, Pruned> {
        let mut k = 0;
        while k < ring.len() && ring.len() >= 3 {
            let n = ring.len();
            let (before, here, after) = (ring[(k + n - 1) % n], ring[k], ring[(k + 1) % n]);
            let is_straight = (here - before).dot(after - here) > 0.0
                && turn(before, here, after) < TAU / 10.0 * (after - before).length();
            if is_straight || (here - before).length() < TAU {
                ring.remove(k);
            } else {
                k += 1;
            }
        }
        if ring.len() < 3 { Err(Pruned) } else { Ok(Self(ring)) }
    }

    /// The frame's whole square.
    pub fn square() -> Self {
        Self(
            [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
                .map(|(x, y)| Vec2::new(x, y))
                .into(),
        )
    }

    /// The two vertices that are farthest apart.
    pub fn diameter(&self) -> [Vec2; 2] {
        let (mut ends, mut longest) = ([self[0]; 2], 0.0);
        for (k, &p) in self.iter().enumerate() {
            for &q in &self[..k] {
                if (q - p).dot(q - p) > longest {
                    (ends, longest) = ([p, q], (q - p).dot(q - p));
                }
            }
        }
        ends
    }

    pub fn size(&self) -> f64 {
        let [p, q] = self.diameter();
        (q - p).length()
    }

    /// Cuts away parts where a convex function is negative.
    pub fn keep(&mut self, function: &dyn Fn(Vec2) -> f64) -> Result<(), Pruned> {
        self.cut_by(function, MAX_WHEN_CONTRACTING)
    }

    /// Likewise, given the function's values at the vertices.
    pub fn keep_by_values(&mut self, values: &[f64]) -> Result<(), Pruned> {
        self.cut(values, MAX_WHEN_CONTRACTING)
    }

    fn cut_by(&mut self, function: &dyn Fn(Vec2) -> f64, limit: usize) -> Result<(), Pruned> {
        let mut values = [0.0; MAX_VERTICES];
        for k in 0..self.len() {
            values[k] = function(self[k]);
        }
        self.cut(&values[..self.len()], limit)
    }

    fn cut(&mut self, values: &[f64], limit: usize) -> Result<(), Pruned> {
        if values.iter().any(|&value| value < 0.0) {
            let smaller = Self::new(cut(self, values))?;
            if smaller.len() <= limit.max(self.len()) {
                *self = smaller;
            }
        }
        Ok(())
    }

    /// Shrinks towards the convex hull of some points, by the sides that cut deepest.
    pub fn wrap(&mut self, points: &[Vec2]) -> Result<(), Pruned> {
        let hull = Self::new(convex_hull(points))?;
        let mut unused: Vec<HalfPlane> = sides(&hull).map(HalfPlane::left_of).collect();
        for _ in 0..MAX_WHEN_CONTRACTING {
            let (mut deepest, mut depth) = (None, 4.0 * TAU);
            for (k, side) in unused.iter().enumerate() {
                let beyond = extent(self, side.normal)[1] - side.offset;
                if beyond > depth {
                    (deepest, depth) = (Some(k), beyond);
                }
            }
            let Some(k) = deepest else { break };
            // A short side's normal is rough, so the line is moved out to clear every point.
            let normal = unused.swap_remove(k).normal;
            let side = HalfPlane { normal, offset: extent(&hull, normal)[1] };
            self.cut_by(&|point| side.depth(point), MAX_WHEN_WRAPPING)?;
        }
        Ok(())
    }
}
