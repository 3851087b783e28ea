//! Move a vertex until the greedy walk fails.

use crate::dice::Dice;
use crate::ring::{Ring, convex, disguised, distance};
use crate::traps::{TRAPS, fools_the_walk};
use anchored_triangle_scene::preset::on_circle;
use serde::Serialize;

/// The traps are about 5,500 across.
const REACH: f64 = 650.0;

/// The radius of a disc of right places.
const ROOM: f64 = 100.0;

const SHAKES: usize = 60;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FoolQuestion {
    pub points: Ring,
    /// The vertex to move.
    pub loose: usize,
    /// How far from its start it may go.
    pub reach: f64,
}

impl FoolQuestion {
    pub(super) fn attempt(dice: &mut Dice) -> Option<Self> {
        let (trap, first) = (&TRAPS[dice.below(TRAPS.len())], dice.below(9));
        let mut points = disguised(&trap.ring(), dice);
        points.rotate_right(first);
        let loose = (trap.loose + first) % points.len();
        let is_roomy = |points: &[[f64; 2]]| {
            convex(points).is_some() && around(points, loose).all(|moved| fools_the_walk(&moved))
        };
        if !is_roomy(&points) {
            return None;
        }
        for _ in 0..SHAKES {
            let k = dice.below(points.len());
            let shaken = with(&points, k, dice.near(points[k], ROOM));
            if is_roomy(&shaken) {
                points = shaken;
            }
        }

        // The start is well clear of the right places, and has the whole disc within reach.
        let goal = points[loose];
        let starts = std::iter::repeat_with(|| dice.near(goal, REACH)).take(SHAKES);
        let mut fair = starts.map(|start| with(&points, loose, start)).filter(|points| {
            (3.0 * ROOM..REACH - ROOM).contains(&distance(points[loose], goal))
                && convex(points).is_some()
                && around(points, loose).all(|moved| !fools_the_walk(&moved))
        });
        fair.next().map(|points| Self { points, loose, reach: REACH })
    }

    pub(super) fn mark(&self, place: &[f64]) -> Option<bool> {
        let place: [f64; 2] = place.try_into().ok()?;
        let is_allowed = place.iter().all(|x| x.fract() == 0.0)
            && distance(place, self.points[self.loose]) <= self.reach;
        is_allowed.then(|| fools_the_walk(&with(&self.points, self.loose, place)))
    }
}

fn with(points: &[[f64; 2]], index: usize, place: [f64; 2]) -> Ring {
    let mut moved = points.to_vec();
    moved[index] = place;
    moved
}

/// The polygon as it is, and with one vertex moved by [`ROOM`] in each of eight directions.
fn around(points: &[[f64; 2]], index: usize) -> impl Iterator<Item = Ring> {
    let [x, y] = points[index];
    let ways = (0..8).map(|k| on_circle(45.0 * f64::from(k))).chain([[0.0; 2]]);
    ways.map(move |[s, t]| with(points, index, [x + ROOM * s, y + ROOM * t].map(f64::round)))
}
