//! The largest inscribed polygon, by the quickest exact route for its number of corners.
//!
//! Twice the area of a quadrilateral is the wedge of its diagonals. So in the largest quadrilateral,
//! each diagonal joins two vertices at which parallel lines touch the polygon. Rotating calipers
//! find this quadrilateral in O(n) time, as [Rote](https://arxiv.org/abs/1905.11203) (2019)
//! describes.
//!
//! For a *k-gon* with five or more corners, this follows Boyce, Dobkin, Drysdale and Guibas (1982).
//! It uses these terms:
//!
//! - A k-gon's *root* is its first corner. To *solve* a root is to find the largest k-gon with that
//!   root.
//! - A corner's *range* is the run of consecutive vertices at which the corner may still be placed.
//! - Two inscribed polygons *interleave* if their corners alternate round the boundary. They may
//!   share vertices.
//!
//! The method has three parts:
//!
//! 1. **Solve one root.** Take the corners in order. For each vertex in a corner's range, keep the
//!    best path from the root to that vertex. Each such path extends a path to the previous corner.
//!    As the vertex moves forwards, the best choice for the previous corner never moves backwards.
//!    So the code handles the middle vertex first, and that result divides the choices for the
//!    vertices on either side. This is slower by a logarithmic factor than the matrix search of
//!    Aggarwal, Klawe, Moran, Shor and Wilber (1987), but far simpler.
//! 2. **Find a first k-gon.** Use vertex 0 as the root, and add three corners at a time until there
//!    are k. The largest polygon with the same root and one more corner interleaves the previous
//!    one. So when three corners are added, the lengths of the corners' ranges add up to about 3n.
//! 3. **Try the other roots.** The corners of the first k-gon divide the boundary into k arcs. Some
//!    largest k-gon has a corner in each arc, so only the roots in the first arc need to be tried.
//!    Solve the middle root of that arc. The resulting k-gon splits every arc in two. Then repeat on
//!    each side of it.
//!
//! Before each root is solved, `bounds.rs` narrows the ranges. It puts every corner at the start of
//! its range. It then moves corners forwards, one at a time, for as long as a move enlarges the
//! k-gon. A corner's best vertex never moves backwards when its neighbours move forwards, so no
//! corner passes its place in the answer. The same is then done backwards, from the ends of the
//! ranges. On a smooth shape, the number of vertices that remain in each range depends on k, and not
//! on n.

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
