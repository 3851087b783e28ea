//! The corners' order, so that each polygon is looked for only once.

use crate::concave::cell::Pruned;
use crate::concave::node::Node;
use crate::concave::plane::{Vec2, extent, max, turn};

/// (cos ½, sin ½). It is oblique, so that the corners of an answer seldom tie for first.
const FORWARDS: Vec2 = Vec2::new(0.877_582_561_890_372_8, 0.479_425_538_604_203);

/// Corner 0 is the one that comes first along a fixed direction.
pub fn break_symmetry(node: &mut Node) -> Result<(), Pruned> {
    for corner in 1..node.cells.len() {
        let [first, _] = extent(&node.cells[0], FORWARDS);
        node.cells[corner].keep(&|point| FORWARDS.dot(point) - first)?;
        let [_, last] = extent(&node.cells[corner], FORWARDS);
        node.cells[0].keep(&|point| last - FORWARDS.dot(point))?;
    }
    Ok(())
}

/// Any three corners of a quadrilateral turn left. For a triangle, the bound on its area sees to that.
pub fn keep_convex(node: &mut Node) -> Result<(), Pruned> {
    if node.cells.len() == 3 {
        return Ok(());
    }
    for [a, b, c] in node.triples() {
        let [one, other] = [b, c].map(|corner| node.cells[corner].clone());
        node.cells[a].keep(&|point| {
            let turns = one.iter().flat_map(|&b| other.iter().map(move |&c| turn(point, b, c)));
            turns.fold(f64::NEG_INFINITY, max)
        })?;
    }
    Ok(())
}
