//! A point that is outside the shape, or on its boundary, cannot be strictly inside the polygon.
//!
//! ```text
//!          C
//!         / \        If v is surely left of BC, then A must move
//!        / v \       until v is right of AB, or right of CA.
//!       A-----B
//! ```

use crate::concave::boundary::Boundary;
use crate::concave::cell::Pruned;
use crate::concave::gauge::Gauge;
use crate::concave::node::Node;
use crate::concave::plane::{Vec2, clip_segment, max, turn};

/// Excludes the points that spoil a guess most: its centre if that is outside the shape, and the
/// point of the boundary that is deepest in it.
pub fn exclude_intruders(
    node: &mut Node,
    guess: &Gauge,
    boundary: &Boundary,
) -> Result<(), Pruned> {
    if !boundary.contains(guess.centre) {
        exclude(node, guess.centre)?;
    }
    let (halves, mut deepest, mut reach) = (guess.halves(), None, 1.0);
    for &index in node.live.iter() {
        let edge = boundary.edges[index as usize];
        // An edge can cut through the polygon with neither end inside it.
        let Some([p, q]) = clip_segment(edge, &halves) else { continue };
        for point in [edge[0], p.towards(q, 0.5)] {
            if guess.reach(point) < reach {
                (deepest, reach) = (Some(point), guess.reach(point));
            }
        }
    }
    deepest.map_or(Ok(()), |point| exclude(node, point))
}

fn exclude(node: &mut Node, point: Vec2) -> Result<(), Pruned> {
    for [a, b, c] in node.triples() {
        if !node.is_surely_left_between(b, c, point) {
            continue;
        }
        // Only a side that the point might be right of offers a way out.
        let ends = |side, end: usize| {
            if node.is_surely_left(side, point) { Vec::new() } else { node.cells[end].to_vec() }
        };
        let (ahead, behind) = (ends([a, b], b), ends([c, a], c));
        node.cells[a].keep(&|at| {
            let right_of_ab = ahead.iter().map(|&b| -turn(at, b, point));
            let right_of_ca = behind.iter().map(|&c| -turn(c, at, point));
            right_of_ab.chain(right_of_ca).fold(f64::NEG_INFINITY, max)
        })?;
    }
    Ok(())
}
