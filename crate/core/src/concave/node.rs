//! A node of the search, and how it is split in two.

use super::cell::{Cell, MAX_VERTICES, Pruned};
use super::plane::{HalfPlane, TAU, Vec2, extent, max, min};
use std::rc::Rc;

pub const MAX_CORNERS: usize = 4;

/// A blocker is worth splitting along if it leaves this much of the largest cell's size on each side.
const MIN_BLOCKER_DEPTH: f64 = 0.02;

/// It stands for the counter-clockwise convex polygons that have a corner in each cell.
/// Side k goes from corner k to the next.
#[derive(Clone)]
pub struct Node {
    pub cells: Vec<Cell>,
    /// The edges that can still touch such a polygon, in order round their rings.
    pub live: Rc<[u32]>,
    /// No such polygon inside the shape has a greater doubled area.
    pub bound: f64,
    /// The edge that spoiled the node's last candidate.
    pub blocker: Option<[Vec2; 2]>,
    pub was_split_at_blocker: bool,
}

impl Node {
    #[inline(always)]
    pub fn after(&self, corner: usize) -> usize {
        if corner + 1 == self.cells.len() { 0 } else { corner + 1 }
    }

    #[inline(always)]
    pub fn before(&self, corner: usize) -> usize {
        if corner == 0 { self.cells.len() - 1 } else { corner - 1 }
    }

    /// Whether a point is strictly left of the line from one corner to another, wherever they are.
    pub fn is_surely_left(&self, [from, to]: [usize; 2], point: Vec2) -> bool {
        for &a in self.cells[from].iter() {
            for &b in self.cells[to].iter() {
                if (b - a).wedge(point - a) <= 0.0 {
                    return false;
                }
            }
        }
        true
    }

    /// Likewise for every leg of some way round from one corner to another. The way may skip corners,
    /// because nothing is surely left of a side whose ends may coincide.
    pub fn is_surely_left_between(&self, from: usize, to: usize, point: Vec2) -> bool {
        let mut next = self.after(from);
        while next != to {
            if self.is_surely_left([from, next], point)
                && self.is_surely_left_between(next, to, point)
            {
                return true;
            }
            next = self.after(next);
        }
        self.is_surely_left([from, to], point)
    }

    /// Each corner, with each pair of other corners, in counter-clockwise order.
    pub fn triples(&self) -> impl Iterator<Item = [usize; 3]> + use<> {
        let count = self.cells.len();
        let pairs = [[1, 2], [1, 3], [2, 3]].into_iter().filter(move |pair| pair[1] < count);
        pairs.flat_map(move |[b, c]| (0..count).map(move |a| [a, (a + b) % count, (a + c) % count]))
    }

    pub fn split(&self) -> [Result<Self, Pruned>; 2] {
        let (mut largest, mut size) = (0, 0.0);
        for (corner, cell) in self.cells.iter().enumerate() {
            if cell.size() > size {
                (largest, size) = (corner, cell.size());
            }
        }
        let at_blocker = self.along_blocker(MIN_BLOCKER_DEPTH * size);
        let (corner, mut half, mut gap) = at_blocker.unwrap_or_else(|| {
            let [p, q] = self.cells[largest].diameter();
            (largest, HalfPlane::beyond(q - p, (q - p).dot(p.towards(q, 0.5))), 0.0)
        });
        let cell = &self.cells[corner];
        if cell.len() == MAX_VERTICES {
            (half, gap) = (HalfPlane::left_of([cell[0], cell[MAX_VERTICES / 2]]), 0.0);
        }
        [half, half.opposite()].map(|half| {
            let mut child = Self { was_split_at_blocker: at_blocker.is_some(), ..self.clone() };
            child.cells[corner] = Cell::new(half.widened(-gap).clip(cell))?;
            // Rounding can leave a cell slightly concave, so that a cut adds two vertices.
            if child.cells[corner].len() > MAX_VERTICES {
                child.cells[corner] = cell.clone();
            }
            Ok(child)
        })
    }

    /// Where the boundary touches itself, a cell spans both sides of it however small the cell gets.
    /// Only a cut along the boundary separates them. It leaves a gap, to take out the line itself.
    fn along_blocker(&self, mut depth: f64) -> Option<(usize, HalfPlane, f64)> {
        let [p, q] = self.blocker.filter(|_| !self.was_split_at_blocker)?;
        let (half, mut found) = (HalfPlane::left_of([p, q]), None);
        let [start, end] = extent(&[p, q], q - p);
        for (corner, cell) in self.cells.iter().enumerate() {
            let ([first, last], [low, high]) = (extent(cell, q - p), extent(cell, half.normal));
            let lesser = min(half.offset - low, high - half.offset);
            if max(first, start) < min(last, end) && lesser > depth {
                (found, depth) = (Some((corner, half, 4.0 * TAU)), lesser);
            }
        }
        found
    }
}
