//! The largest inscribed polygon, by the quickest exact route for its number of corners.

mod bounds;
mod quadrilateral;
mod rooted;
mod roots;
mod triangle;

pub use triangle::triangle;

use crate::limit::Limit;
use crate::polygon::Rank;
use crate::{ConvexPolygon, Error};

/// Its corners, counter-clockwise.
pub fn polygon(polygon: &ConvexPolygon, corners: usize, limit: Limit) -> Result<Vec<Rank>, Error> {
    let vertices = polygon.len() as usize;
    match corners {
        ..3 => Err(Error::TooFewCorners),
        3 => Ok(triangle(polygon).into()),
        _ if corners >= vertices => Ok((0..polygon.len()).collect()),
        4 => Ok(quadrilateral::quadrilateral(polygon).into()),
        _ => {
            let steps_a_vertex = corners as u64 + u64::from(vertices.ilog2());
            limit.check(corners, vertices, steps_a_vertex.saturating_mul(vertices as u64), 0)?;
            roots::search(polygon, corners, limit)
        }
    }
}
