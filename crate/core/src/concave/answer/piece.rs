//! A convex piece of the shape that contains a given polygon.
//!
//! It starts as the whole frame. Each edge that enters it, from the nearest to the farthest, cuts it
//! along a line that separates that edge from the polygon.
//!
//! ```text
//!     +-----+
//!     |\:::::\         The edges at v would cut the triangle, so
//!     | \:::::v-----+  the cut is parallel to the triangle's side.
//!     |  \:::::\    |
//!     +---+-----+---+
//! ```

use crate::concave::boundary::Boundary;
use crate::concave::cell::Cell;
use crate::concave::gauge::Gauge;
use crate::concave::plane::{
    HalfPlane, TAU, Vec2, clip_segment, convex_hull, doubled_area, extent, min, sides, sort, turn,
};

/// An edge may enter the piece by this much, and a cut may enter the polygon by this much. Both touch
/// all along, so they would otherwise be at the mercy of rounding.
const SLACK: f64 = 10.0 * TAU;

/// A vertex that adds less than this part of the piece's area cannot be seen. Without such vertices,
/// even the piece of a smooth curve has fewer than [`MAX_VERTICES`], which keeps each cut cheap.
const NEGLIGIBLE: f64 = 1e-5;
const MAX_VERTICES: usize = 256;

pub fn around(polygon: &Gauge, boundary: &Boundary) -> Vec<Vec2> {
    let corners = polygon.scaled(1.0);
    let normals: Vec<Vec2> = sides(&corners).map(|side| HalfPlane::left_of(side).normal).collect();
    let mut order: Vec<(f64, usize)> =
        boundary.edges.iter().map(|&edge| polygon.clearance(edge)).zip(0..).collect();
    sort(&mut order);

    let mut piece = Cell::square().to_vec();
    let mut walls = inner_walls(&piece);
    for (_, index) in order {
        let [p, q] = boundary.edges[index];
        if clip_segment([p, q], &walls).is_none() {
            continue;
        }
        let across = (q - p).right().unit();
        let (mut best, mut merit) = (Vec::new(), f64::NEG_INFINITY);
        for &normal in [across, -across].iter().chain(&normals) {
            let half = HalfPlane { normal, offset: min(normal.dot(p), normal.dot(q)) };
            // A line that cuts the polygon has a negative merit, and is taken only if all the lines do.
            let room = half.offset + SLACK - extent(&corners, normal)[1];
            let rest = half.clip(&piece);
            let worth = if room < 0.0 { room } else { doubled_area(&rest) };
            if worth > merit {
                (best, merit) = (rest, worth);
            }
        }
        piece = Cell::new(best).map_or(Vec::new(), |tidy| tidy.to_vec());
        if piece.len() > MAX_VERTICES {
            simplify(&mut piece, &corners);
        }
        walls = inner_walls(&piece);
    }
    piece
}

fn inner_walls(piece: &[Vec2]) -> Vec<HalfPlane> {
    sides(piece).map(|side| HalfPlane::left_of(side).widened(-SLACK)).collect()
}

/// The vertices of a piece that matter, other than a polygon's corners.
pub fn besides(corners: &[Vec2], mut piece: Vec<Vec2>) -> Vec<Vec2> {
    // Rounding has moved the corners a little from the vertices that they were.
    let near = NEGLIGIBLE * doubled_area(corners).sqrt();
    piece.retain(|&vertex| corners.iter().all(|&corner| (corner - vertex).length() > near));
    piece.extend_from_slice(corners);
    piece = convex_hull(&piece);
    simplify(&mut piece, corners);
    piece.retain(|vertex| !corners.contains(vertex));
    piece
}

/// Drops negligible vertices, unless that would cut into the polygon.
fn simplify(piece: &mut Vec<Vec2>, corners: &[Vec2]) {
    let (least, mut k) = (NEGLIGIBLE * doubled_area(piece), 0);
    while k < piece.len() {
        let n = piece.len();
        let (before, after) = (piece[(k + n - 1) % n], piece[(k + 1) % n]);
        let chord = HalfPlane::left_of([before, after]).widened(SLACK);
        let is_needed =
            corners.iter().any(|&corner| corner == piece[k] || chord.depth(corner) < 0.0);
        if turn(before, piece[k], after) < least && !is_needed {
            piece.remove(k);
        } else {
            k += 1;
        }
    }
}
