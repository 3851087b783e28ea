//! The smallest polygon around.
//!
//! A *side* belongs to the k-gon, and an *edge* to the polygon. A side is *flush* if it lies along
//! an edge. Some smallest k-gon has at least k − 1 flush sides.
//!
//! To see why it holds, take a side that touches the polygon at only one vertex, and pivot the side
//! about that vertex. The effect on the area depends on the angle through which the k-gon's boundary
//! turns, from the side before the pivoting side to the side after it.
//!
//! | angle | what the area does as the side pivots |
//! | --- | --- |
//! | under 180° | It falls in one direction or the other, until the side is flush. |
//! | exactly 180° | It changes linearly, so the side can be made flush without increasing the area. |
//! | over 180° | It is least when the vertex is the side's midpoint. |
//!
//! So only a side whose angle is over 180° may need to stay off the edges. If there are two such
//! sides, they must be neighbours. Sliding their shared corner then makes one of them flush, without
//! increasing the area.
//!
//! What remains is a shortest-path problem, in which the nodes are the polygon's edges.
//!
//! 1. **Define the links.** A *link* joins two flush sides that are consecutive in the k-gon.
//!    Suppose that the first side passes through the point p with direction d, and the second passes
//!    through q with direction f. With `c = q − p`, the link costs `(d∧c)(c∧f)/(d∧f) + p∧q`. The
//!    costs of a k-gon's links add up to twice its area. Two edges can be linked only if their
//!    directions are less than 180° apart.
//! 2. **Search with all sides flush.** Find the cheapest k links that go once round the polygon. The
//!    costs have the Monge property, so cheapest paths need not cross each other. The search can
//!    therefore use the same divide and conquer as the search for the largest k-gon.
//! 3. **Search with one free side.** The *free* side is the one that need not be flush. Find the
//!    cheapest combination of k − 2 links that together turn through less than 180°, and a free side
//!    that closes the k-gon. The best free side touches the polygon at the point where the product
//!    of the distances to its two neighbouring sides is greatest. A binary search finds that point.
//!
//! Step 3 skips starting edges that cannot give the answer. For each starting edge, it computes the
//! area that would result if there could be a side along every edge for the next 180°. If even that
//! area is too large, the edge is skipped.

mod links;
mod parallelogram;
mod paths;
mod sides;

pub use parallelogram::parallelogram;
pub use sides::{Side, corners};

use crate::exact::Float;
use crate::limit::Limit;
use crate::{ConvexPolygon, EnclosingPolygon, Error};
use links::Links;
use paths::{Closing, Paths};

/// Far more than the error in a sum of n costs.
const MARGIN: f64 = 1.001;

pub fn polygon<'p>(
    polygon: &'p ConvexPolygon,
    corners: usize,
    limit: Limit,
) -> Result<EnclosingPolygon<'p>, Error> {
    let vertices = polygon.len() as usize;
    let (sides, area) = match corners {
        ..3 => return Err(Error::TooFewCorners),
        3 => return Ok(polygon.smallest_enclosing_triangle().into()),
        _ if corners >= vertices => {
            ((0..polygon.len()).map(Side::Along).collect(), polygon.full_range_area())
        }
        _ => {
            // The first search keeps a path for each side and each edge.
            let paths = corners as u64 * vertices as u64;
            let bytes = paths.saturating_mul(Paths::BYTES_EACH);
            limit.check(corners, vertices, paths.saturating_mul(vertices.ilog2().into()), bytes)?;
            search(&Links::new(polygon), corners, limit)?
        }
    };
    Ok(EnclosingPolygon { polygon, sides, area })
}

/// Some smallest polygon has every side along an edge, but for at most one.
fn search(links: &Links, corners: usize, limit: Limit) -> Result<(Vec<Side>, Float), Error> {
    let n = links.edge_count();
    let mut paths = Paths::new(links, limit);

    // Every side is along an edge. The best path from any root has an edge of the answer in each gap.
    let first = paths.rooted(Closing::Corner, 0, &vec![0; corners], &vec![2 * n; corners])?;
    let (roots, next) = (Vec::from_iter(1..=first[1]), [&first[1..], &[n]].concat());
    paths.between(Closing::Corner, &roots, &first, &next)?;

    // One side is free. That only pays if the others turn through less than half a turn.
    let flush = corners - 1;
    let (least, to_beat) = (links.least_with_free_side(), paths.best_cost() * MARGIN);
    let has_room = |root: usize| root + flush - 1 <= links.farthest(root);
    let roots = Vec::from_iter((0..n).filter(|&root| has_room(root) && least[root] < to_beat));
    paths.between(Closing::FreeSide, &roots, &vec![0; flush], &vec![2 * n; flush])?;

    let (closing, edges) = paths.best();
    Ok(links.polygon_on(&edges, closing == Closing::FreeSide))
}
