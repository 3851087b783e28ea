//! The largest k-gon, after Boyce, Dobkin, Drysdale and Guibas (1982) and Aggarwal et al. (1987).
//!
//! A polygon is a rising list of ranks, in which n stands for 0. Its first corner is its *root*.
//! Largest polygons interleave, so each one found confines the corners of the next.

use super::rooted::Rooted;
use crate::limit::Limit;
use crate::polygon::Rank;
use crate::{ConvexPolygon, Error};

/// The first polygon gains this many corners at a time, whose ranges add up to as many times n.
const GROWTH: usize = 3;

/// For more than four corners, and fewer than the polygon has.
pub fn search(polygon: &ConvexPolygon, corners: usize, limit: Limit) -> Result<Vec<Rank>, Error> {
    let (n, mut rooted) = (polygon.len(), Rooted::new(polygon, corners, limit));
    let mut first = vec![0];
    while first.len() < corners {
        // With one corner more, each lies between two neighbours among the old; and so on.
        let more = GROWTH.min(corners - first.len());
        let ends = [&[0; GROWTH][..more], &first, &[n; GROWTH][..more]].concat();
        first = rooted.largest(0, &ends[..ends.len() - more], &ends[more..])?;
    }

    let mut best = first.clone();
    between(&mut rooted, [1, first[1]], [&first, &[&first[1..], &[n]].concat()], &mut best)?;
    if best[corners - 1] == n {
        best.pop();
        best.insert(0, 0);
    }
    Ok(best)
}

/// Tries every root from one to another, with each corner between those of two polygons.
fn between(
    rooted: &mut Rooted,
    [from, to]: [Rank; 2],
    [low, high]: [&[Rank]; 2],
    best: &mut Vec<Rank>,
) -> Result<(), Error> {
    if from > to {
        return Ok(());
    }
    let root = from.midpoint(to);
    let middle = rooted.largest(root, low, high)?;
    if rooted.is_larger(&middle, best) {
        best.clone_from(&middle);
    }
    between(rooted, [from, root - 1], [low, &middle], best)?;
    between(rooted, [root + 1, to], [&middle, high], best)
}
