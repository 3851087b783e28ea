//! Drag the chord to the triangle anchored to a given u.

use crate::dice::Dice;
use crate::ring::{RADIUS, Ring, convex, distance, dot, least_bulge, roundish};
use anchored_triangle::{Direction, Position};
use serde::Serialize;

/// Heights are parts of the polygon's height along u.
const TOLERANCE: f64 = 0.03;
const CLEAR: f64 = 0.07;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChordQuestion {
    pub points: Ring,
    /// Of u, in degrees.
    pub angle: f64,
    /// How far off the chord may be.
    pub tolerance: f64,
    #[serde(skip)]
    peak: f64,
}

impl ChordQuestion {
    pub(super) fn attempt(dice: &mut Dice) -> Option<Self> {
        let (points, angle) = (roundish(6 + dice.below(2), dice), 15.0 * dice.below(24) as f64);
        let polygon = convex(&points).filter(|_| least_bulge(&points) > 0.1 * RADIUS)?;
        let u = Direction::from_degrees(angle).ok()?;
        let triangle = polygon.anchored_triangle(u);
        let [a, b, _] = triangle.points().map(<[f64; 2]>::from);
        let over_a = |point| dot(point, u.unit()) - dot(a, u.unit());
        let top = points.iter().copied().map(over_a).fold(0.0, f64::max);
        let peak = over_a(b) / top;

        let near = |level: f64| {
            points.iter().filter(|&&point| (over_a(point) / top - level).abs() < CLEAR).count()
        };
        let ends = [triangle.b(), triangle.c()];
        let resting = ends.iter().filter(|end| matches!(end, Position::Vertex(_))).count();
        if near(0.0) > 1 || near(peak) > resting || resting > 1 || peak > 1.0 - 2.0 * CLEAR {
            return None;
        }

        // Just below the peak and just above it, M must be in view and plainly on its side.
        let is_plain = |way: f64| {
            let level = peak + way * TOLERANCE;
            let edge = |rises: bool| {
                let all = (0..points.len()).map(|k| [points[k], points[(k + 1) % points.len()]]);
                all.into_iter()
                    .find(|edge| edge.map(|end| over_a(end) / top > level) == [!rises, rises])
            };
            let x = meeting(edge(true)?, edge(false)?)?;
            let m = [0, 1].map(|axis| (a[axis] + x[axis]) / 2.0);
            let gap = way * (level - over_a(m) / top);
            let least = if resting == 0 { 0.0 } else { CLEAR + TOLERANCE };
            (gap > least && distance(m, [0.0; 2]) < 1.3 * RADIUS).then_some(())
        };
        is_plain(-1.0).and(is_plain(1.0))?;
        Some(Self { points, angle, tolerance: TOLERANCE, peak })
    }

    pub(super) fn mark(&self, height: f64) -> Option<bool> {
        (0.0..=1.0).contains(&height).then(|| (height - self.peak).abs() <= TOLERANCE)
    }
}

/// X, for the edges of b and c, if their lines meet ahead.
fn meeting([from, to]: [[f64; 2]; 2], [start, end]: [[f64; 2]; 2]) -> Option<[f64; 2]> {
    let across = |[x, y]: [f64; 2]| dot([x, y], [end[1] - start[1], start[0] - end[0]]);
    let along = (across(start) - across(from)) / (across(to) - across(from));
    (across(to) > across(from)).then(|| [0, 1].map(|k| from[k] + along * (to[k] - from[k])))
}
