//! The steps that shrink a node's cells, lower its bound, or discard it.
//!
//! None of them may lose a polygon that is inside the shape and beats the best by more than [`TIE`].
//!
//! All the pruning rests on one fact. Hold every corner but one still. The area is then an affine
//! function of that corner, and so is the test of which side of the polygon a given point is on. Any
//! weighted sum of such functions is therefore greatest when each corner is at a vertex of its cell.
//!
//! | file | how it shrinks a node |
//! | --- | --- |
//! | `order.rs` | It keeps only one of the ways to number the same corners. |
//! | `corridor.rs` | Each side must cross the gap between two cells. Pieces of boundary in that gap give *pins*, which are points that the side must not pass. |
//! | `trim.rs` | It cuts each cell down to the part that is inside the shape. |
//! | `wedge.rs` | It removes places where the angle at a corner would take in some of the boundary. |
//! | `bound.rs` | It adds a weighted term for each pin to the area. For any weights, the maximum of this sum is an upper bound. A small linear programme chooses the weights. |
//! | `candidate.rs` | It shrinks the programme's polygon until it fits, which may give a new best polygon. |
//! | `exclusion.rs` | It removes polygons that would contain one chosen point of the boundary. |
//!
//! The error of the bound falls as the square of the cells' size, so the last digits cost little.

mod bound;
mod candidate;
mod corridor;
mod exclusion;
mod order;
mod simplex;
mod trim;
mod wedge;

use super::boundary::Boundary;
use super::cell::{Cell, Pruned};
use super::gauge::Gauge;
use super::node::Node;
use super::plane::Vec2;

/// Areas this close, relatively, count as equal. It is well below the differences that the tilt makes,
/// and well above rounding.
const TIE: f64 = 1e-9;

/// The steps help each other, so they are repeated while they shrink some cell to this part of its
/// size. That is about what a split would gain, at half its cost.
const GOOD_SHRINKING: f64 = 0.6;
const MAX_ROUNDS: usize = 4;

/// The largest polygon so far, and its doubled area. It has no corners until one beats the first area.
pub struct Best {
    pub corners: Vec<Vec2>,
    pub area: f64,
}

impl Best {
    /// What a node's bound must exceed.
    pub fn bar(&self) -> f64 {
        self.area * (1.0 + TIE)
    }
}

pub fn prune(node: &mut Node, boundary: &Boundary, best: &mut Best) -> Result<(), Pruned> {
    for round in 0..MAX_ROUNDS {
        let sizes: Vec<f64> = node.cells.iter().map(Cell::size).collect();
        order::break_symmetry(node)?;
        order::keep_convex(node)?;
        let pins = corridor::contract(node, boundary)?;
        if round == 0 {
            trim::drop_far_edges(node, boundary);
        }
        trim::wrap_cells(node, boundary)?;
        wedge::fit_corners(node, boundary)?;

        let relaxation = bound::tighten(node, &pins, best.bar())?;
        let candidate = Gauge::new(&relaxation.mean);
        if let Some(candidate) = &candidate {
            node.blocker = candidate::offer(candidate, &node.live, boundary, best);
        }
        relaxation.contract(node, best.bar())?;
        if let Some(candidate) = &candidate {
            exclusion::exclude_intruders(node, candidate, boundary)?;
        }
        if node.cells.iter().zip(sizes).all(|(cell, size)| cell.size() >= GOOD_SHRINKING * size) {
            break;
        }
    }
    Ok(())
}
