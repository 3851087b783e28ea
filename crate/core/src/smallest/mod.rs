//! The smallest polygon around. docs/algorithm.md has the reasons.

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
