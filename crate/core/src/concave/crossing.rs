//! Whether a ring crosses itself, by the sweep of Shamos and Hoey (1976), with exact signs.

use super::plane::{sides, sort};
use crate::Point;
use crate::exact::{Scale, lexicographic, orientation};
use std::cmp::Ordering;
use std::collections::BTreeSet;

/// Whether two edges of a closed ring cross, at a point that is not an end of either.
/// A ring may touch itself, or run back along itself, as the contour of a thin line of pixels does.
///
/// It takes O(n log n) time. A ring with a coordinate that is not allowed counts as crossing.
///
/// ```
/// # use anchored_triangle::crosses_itself;
/// assert!(crosses_itself(&[[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [0.0, 1.0]]));
/// assert!(!crosses_itself(&[[0.0, 0.0], [4.0, 0.0], [1.0, 1.0], [0.0, 4.0]]));
/// ```
pub fn crosses_itself(ring: &[[f64; 2]]) -> bool {
    if ring.iter().any(|&point| Point::from(point).check(0, Point::LIMIT).is_err()) {
        return true;
    }
    let largest = ring.as_flattened().iter().fold(0.0, |largest, x| x.abs().max(largest));
    let scale = Scale::fitting(2.0 * largest);
    let mut edges = Vec::new();
    for (ends, number) in sides(ring).filter(|[p, q]| p != q).zip(0..) {
        let [p, q] = ends.map(Point::from);
        let (left, right) = if lexicographic(p, q).is_lt() { (p, q) } else { (q, p) };
        edges.push(Edge { left, right, number, scale });
    }
    // At any one point, edges end before others start.
    let event = |k: usize| (&edges[k % edges.len()], k >= edges.len());
    let mut order: Vec<(f64, usize)> = (0..2 * edges.len()).map(|k| (0.0, k)).collect();
    // Sorting by y and then by x leaves them in order of both. Adding zero makes −0 equal to 0.
    for axis in [1, 0] {
        for (key, k) in &mut order {
            let (edge, starts) = event(*k);
            *key = <[f64; 2]>::from(if starts { edge.left } else { edge.right })[axis] + 0.0;
        }
        sort(&mut order);
    }

    // The first crossing is between two edges that are neighbours on the sweep line just before it.
    let mut active = BTreeSet::<&Edge>::new();
    for (edge, starts) in order.into_iter().map(|(_, k)| event(k)) {
        active.remove(edge);
        let (below, above) =
            (active.range::<Edge, _>(..edge).next_back(), active.range::<Edge, _>(edge..).next());
        let column = [below, starts.then_some(&edge), above].into_iter().flatten();
        if column.clone().zip(column.skip(1)).any(|(p, q)| p.straddles(q) && q.straddles(p)) {
            return true;
        }
        if starts {
            active.insert(edge);
        }
    }
    false
}

struct Edge {
    left: Point,
    right: Point,
    number: u32,
    scale: Scale,
}

impl Edge {
    /// The side of this edge's line that each end of the other edge is on. `Greater` is above.
    fn sides_of(&self, other: &Self) -> [Ordering; 2] {
        [other.left, other.right].map(|end| orientation(self.left, self.right, end, self.scale))
    }

    fn straddles(&self, other: &Self) -> bool {
        let [one, another] = other.sides_of(self);
        one.is_ne() && one == another.reverse()
    }
}

/// From bottom to top, where the later of the two edges starts.
impl Ord for Edge {
    fn cmp(&self, other: &Self) -> Ordering {
        if lexicographic(self.left, other.left).is_lt() {
            return other.cmp(self).reverse();
        }
        let [start, end] = other.sides_of(self);
        start.then(end).then(self.number.cmp(&other.number))
    }
}

impl PartialOrd for Edge {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Edge {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Eq for Edge {}
