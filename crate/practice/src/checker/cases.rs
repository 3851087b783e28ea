//! The polygons that a program is tried on. No coordinate is beyond ±10,000,000, so the plain
//! formula for a triangle's area is exact in doubles and in 64-bit integers.

use crate::dice::Dice;
use crate::ring::{Ring, hull, mapped};
use crate::traps::TRAPS;
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::preset::NINE_GON;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Family {
    /// Small, and full of equal areas and parallel edges.
    Ties,
    Slivers,
    /// They fool the greedy walk.
    Traps,
    Random,
    /// These are timed.
    Large,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub family: Family,
    pub points: Ring,
}

impl Case {
    pub fn polygon(&self) -> ConvexPolygon {
        ConvexPolygon::hull_of(&self.points).expect("every case has an interior")
    }
}

const TIDY: [&[[i8; 2]]; 7] = [
    &[[0, 0], [2, 0], [0, 2]],
    &[[0, 0], [1, 0], [0, 1]],
    &[[0, 0], [2, 0], [2, 2], [0, 2]],
    &[[0, 0], [4, 0], [3, 1], [1, 1]],
    &[[1, 0], [1, 1], [0, 1], [-1, 0], [-1, -1], [0, -1]],
    &[[1, 0], [2, 0], [3, 1], [3, 2], [2, 3], [1, 3], [0, 2], [0, 1]],
    &[
        [5, 0],
        [4, 3],
        [3, 4],
        [0, 5],
        [-3, 4],
        [-4, 3],
        [-5, 0],
        [-4, -3],
        [-3, -4],
        [0, -5],
        [3, -4],
        [4, -3],
    ],
];

/// Maps of determinant 1 that stretch a lot, and so keep every area and every tie.
const STRETCHES: [[[f64; 2]; 2]; 2] =
    [[[1.0, 1000.0], [0.0, 1.0]], [[514_229.0, 317_811.0], [317_811.0, 196_418.0]]];

/// All but the large ones, the smallest first.
pub fn small() -> Vec<Case> {
    let dice = &mut Dice::new("cases");
    let tidy = TIDY.map(|ring| ring.iter().map(|point| point.map(f64::from)).collect::<Ring>());
    let mut ties = tidy.to_vec();
    ties.extend((0..36).filter_map(|k| scattered(5 + k / 3, 2.0 + (k / 12) as f64, dice)));
    let slivers = tidy.iter().flat_map(|ring| STRETCHES.map(|rows| mapped(ring, rows)));
    // The last three have areas that need more than 32 bits, which a slow program would otherwise never meet.
    let reach = |k| if k < 14 { 1000.0 } else { 1e7 };
    let random = (0..17).filter_map(|k| scattered(10 << (k % 14 / 2), reach(k), dice));

    // A walk may go either way round, and start anywhere.
    let traps = [NINE_GON.map(|point| point.map(f64::from)).to_vec(), TRAPS[1].ring()];
    let mirrored = |ring: &Ring| ring.iter().rev().map(|&[x, y]| [y, x]).collect();
    let traps = traps.into_iter().flat_map(|ring| [mirrored(&ring), ring]);
    let traps = traps.flat_map(|ring: Ring| (0..ring.len()).map(move |k| from_vertex(&ring, k)));

    let families: [(Family, Vec<Ring>); 4] = [
        (Family::Ties, ties),
        (Family::Slivers, slivers.collect()),
        (Family::Traps, traps.collect()),
        (Family::Random, random.collect()),
    ];
    let cases =
        |(family, rings): (_, Vec<_>)| rings.into_iter().map(move |points| Case { family, points });
    let mut all: Vec<Case> = families.into_iter().flat_map(cases).collect();
    all.sort_by_key(|case| case.points.len());
    all
}

/// With n vertices, for an even n: short edges in n/2 different directions, and then their opposites.
pub fn large(n: usize) -> Case {
    let dice = &mut Dice::new("large");
    let reach = (n as f64).sqrt() as i64;
    let square = (0..=reach).flat_map(|y| (-reach..=reach).map(move |x| [x, y]));
    let mut edges: Vec<[i64; 2]> = square
        .filter(|&[x, y]| (y > 0 || x > 0) && are_coprime(x.abs(), y) && dice.below(5) > 0)
        .collect();
    edges.sort_by_key(|&[x, y]| x * x + y * y);
    edges.truncate(n / 2);
    edges.sort_by(|&[x, y], &[s, t]| (y * s).cmp(&(x * t)));

    let mut at = [0, 1].map(|axis| -edges.iter().map(|edge| edge[axis]).sum::<i64>() / 2);
    let both_ways = edges.iter().copied().chain(edges.iter().map(|edge| edge.map(|x| -x)));
    let walk = |[x, y]: [i64; 2]| {
        at = [at[0] + x, at[1] + y];
        at.map(|x| x as f64)
    };
    Case { family: Family::Large, points: both_ways.map(walk).collect() }
}

/// The hull of random points in a square.
fn scattered(count: usize, reach: f64, dice: &mut Dice) -> Option<Ring> {
    hull(&(0..count).map(|_| dice.near([0.0; 2], reach)).collect::<Ring>())
}

fn from_vertex(ring: &[[f64; 2]], first: usize) -> Ring {
    [&ring[first..], &ring[..first]].concat()
}

fn are_coprime(x: i64, y: i64) -> bool {
    if y == 0 { x == 1 } else { are_coprime(y, x % y) }
}
