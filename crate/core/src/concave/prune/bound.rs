//! The upper bound on a node's area, by Lagrangian relaxation.
//!
//! A pin v of the side PQ has `turn(P, Q, v) ≤ 0` in every polygon that fits. So for any weights y ≥ 0,
//!
//! ```text
//!     L = doubled area − Σ y · turn(P, Q, v)
//! ```
//!
//! is at least the doubled area of such a polygon, and its maximum over the cells' vertices is a bound.
//! With the best weights, the bound's error goes as the square of the cells' size, so the last digits
//! are cheap. Any weights give a true bound, so a failure to find the best ones only costs time.

use super::simplex::{MAX_ROWS, Simplex};
use crate::concave::cell::{MAX_VERTICES, Pruned};
use crate::concave::node::{MAX_CORNERS, Node};
use crate::concave::plane::{TAU, Vec2, doubled_area, min, turn};

/// The simplex method seldom needs ten. This only ends a cycle that rounding has caused.
const MAX_PIVOTS: usize = 40;

/// The weights are good enough once better ones could remove only this part of the bound's excess.
const GOOD_ENOUGH: f64 = 1e-3;

/// A vertex of each cell.
type Choice = [usize; MAX_CORNERS];

#[derive(Clone, Copy, PartialEq)]
struct Pin {
    side: usize,
    point: Vec2,
}

pub struct Relaxation {
    /// A blend of the choices at which L is greatest. It nearly clears the pins, so it is a good guess
    /// at the node's largest polygon.
    pub mean: Vec<Vec2>,
    /// The one that gave the least bound.
    lagrangian: Lagrangian,
    bound: f64,
}

/// Lowers the node's bound. It starts with no pins, and adds those that the mean polygon violates most.
pub fn tighten(node: &mut Node, pins: &[Vec<Vec2>], bar: f64) -> Result<Relaxation, Pruned> {
    let lagrangian = Lagrangian::new(node, &[], &[]);
    let (bound, choice) = lagrangian.maximum(node);
    let mut relaxation = Relaxation { mean: corners(node, choice), lagrangian, bound };
    let mut chosen: Vec<Pin> = Vec::new();
    loop {
        node.bound = min(node.bound, relaxation.bound);
        if node.bound <= bar {
            return Err(Pruned);
        }
        let known = chosen.len();
        for (side, pins) in pins.iter().enumerate() {
            let (p, q) = (relaxation.mean[side], relaxation.mean[node.after(side)]);
            let (mut worst, mut violation) = (None, 0.0);
            for &point in pins {
                if turn(p, q, point) > violation {
                    (worst, violation) = (Some(Pin { side, point }), turn(p, q, point));
                }
            }
            chosen.extend(worst.filter(|pin| !chosen.contains(pin) && chosen.len() + 1 < MAX_ROWS));
        }
        if chosen.len() == known {
            return Ok(relaxation);
        }
        relaxation.weigh(node, &chosen, bar);
    }
}

impl Relaxation {
    /// The best weights are the dual solution of a linear programme, with a variable x for each choice:
    /// maximise `Σ x · (area − bar)`, subject to `Σ x ≤ 1`, and to `Σ x · turn(P, Q, v) ≤ 0` for each pin.
    fn weigh(&mut self, node: &Node, pins: &[Pin], bar: f64) {
        let mut simplex = Simplex::<Choice>::new(pins.len() + 1);
        for _ in 0..MAX_PIVOTS {
            let duals = simplex.duals();
            if simplex.release_slack(&duals) {
                continue;
            }
            let lagrangian = Lagrangian::new(node, pins, &duals);
            let (bound, choice) = lagrangian.maximum(node);
            if bound < self.bound {
                (self.lagrangian, self.bound) = (lagrangian, bound);
            }
            if bound <= bar || bound - bar - duals[pins.len()] < GOOD_ENOUGH * (bound - bar) {
                break;
            }
            let corners = corners(node, choice);
            let mut column = [1.0; MAX_ROWS];
            for (entry, pin) in column.iter_mut().zip(pins) {
                *entry = turn(corners[pin.side], corners[node.after(pin.side)], pin.point);
            }
            let area = doubled_area(&corners);
            if !simplex.enter(Some(choice), area - bar, &column) {
                break;
            }
        }
        let total: f64 = simplex.solution().map(|(_, x)| x).sum();
        if total > 0.0 {
            self.mean.fill(Vec2::default());
            for (choice, x) in simplex.solution() {
                for (corner, sum) in self.mean.iter_mut().enumerate() {
                    *sum = *sum + node.cells[corner][choice[corner]] * (x / total);
                }
            }
        }
    }

    /// Cuts from each cell the places where L cannot reach the bar.
    pub fn contract(&self, node: &mut Node, bar: f64) -> Result<(), Pruned> {
        if node.bound <= bar {
            return Err(Pruned);
        }
        let excess = |corner: usize| {
            let at = |vertex| self.lagrangian.maximum_through(node, corner, vertex).0 - bar;
            (0..node.cells[corner].len()).map(at).collect()
        };
        let values: Vec<Vec<f64>> = (0..node.cells.len()).map(excess).collect();
        node.cells.iter_mut().zip(values).try_for_each(|(cell, at)| cell.keep_by_values(&at))
    }
}

fn corners(node: &Node, choice: Choice) -> Vec<Vec2> {
    node.cells.iter().zip(choice).map(|(cell, vertex)| cell[vertex]).collect()
}

/// L is a sum with a term for each side. A side's table has that term for each pair of vertices.
struct Lagrangian {
    tables: Vec<[[f64; MAX_VERTICES]; MAX_VERTICES]>,
    /// Allows for pins that rounding has moved.
    allowance: f64,
}

impl Lagrangian {
    fn new(node: &Node, pins: &[Pin], weights: &[f64]) -> Self {
        let origin = node.cells[0][0];
        let mut tables = vec![[[0.0; MAX_VERTICES]; MAX_VERTICES]; node.cells.len()];
        let mut allowance = 0.0;
        for (side, table) in tables.iter_mut().enumerate() {
            // The side's pins act as one, at their weighted mean.
            let (mut total, mut moment) = (0.0, Vec2::default());
            for (pin, &weight) in pins.iter().zip(weights) {
                if pin.side == side && weight > 0.0 {
                    (total, moment) = (total + weight, moment + (pin.point - origin) * weight);
                }
            }
            allowance += TAU * total;
            let (starts, ends) = (&node.cells[side][..], &node.cells[node.after(side)][..]);
            for i in 0..starts.len() {
                for j in 0..ends.len() {
                    let (p, q) = (starts[i] - origin, ends[j] - origin);
                    table[i][j] = p.wedge(q) - (q - p).wedge(moment - p * total);
                }
            }
        }
        Self { tables, allowance }
    }

    fn maximum(&self, node: &Node) -> (f64, Choice) {
        let through = (0..node.cells[0].len()).map(|vertex| self.maximum_through(node, 0, vertex));
        through.fold((f64::NEG_INFINITY, Choice::default()), |p, q| if q.0 > p.0 { q } else { p })
    }

    /// With one corner fixed at a vertex, by dynamic programming round the other corners.
    fn maximum_through(&self, node: &Node, fixed: usize, vertex: usize) -> (f64, Choice) {
        let mut came_from = [[0; MAX_VERTICES]; MAX_CORNERS];
        let (mut sums, mut side) = (self.tables[fixed][vertex], node.after(fixed));
        while side != fixed {
            let (next, table, count) =
                (node.after(side), &self.tables[side], node.cells[side].len());
            let mut longer = [f64::NEG_INFINITY; MAX_VERTICES];
            for to in if next == fixed { vertex..vertex + 1 } else { 0..node.cells[next].len() } {
                for from in 0..count {
                    if sums[from] + table[from][to] > longer[to] {
                        (longer[to], came_from[next][to]) =
                            (sums[from] + table[from][to], from as u8);
                    }
                }
            }
            (sums, side) = (longer, next);
        }
        let mut choice = [vertex; MAX_CORNERS];
        while node.before(side) != fixed {
            choice[node.before(side)] = came_from[side][choice[side]].into();
            side = node.before(side);
        }
        (sums[vertex] + self.allowance, choice)
    }
}
