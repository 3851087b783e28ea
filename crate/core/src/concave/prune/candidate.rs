//! From a guess to a polygon that fits: it is shrunk about its centre until no edge enters it.

use super::Best;
use crate::concave::boundary::Boundary;
use crate::concave::gauge::Gauge;
use crate::concave::plane::{Vec2, doubled_area};

/// Records the shrunken guess if it beats the best. Otherwise, it gives an edge that spoils it, if any.
pub fn offer(
    guess: &Gauge,
    live: &[u32],
    boundary: &Boundary,
    best: &mut Best,
) -> Option<[Vec2; 2]> {
    let (area, mut factor) = (doubled_area(&guess.scaled(1.0)), 1.0);
    for &index in live {
        let edge = boundary.edges[index as usize];
        let clearance = guess.clearance(edge);
        if clearance < factor {
            factor = clearance;
            if area * factor * factor <= best.area {
                return Some(edge);
            }
        }
    }
    if area * factor * factor > best.area && boundary.contains(guess.centre) {
        *best = Best { corners: guess.scaled(factor), area: area * factor * factor };
    }
    None
}
