//! Corners in the caller's coordinates that are inside by exact signs, and as clean as they can be.

use crate::concave::boundary::Boundary;
use crate::concave::part::Part;
use crate::concave::plane::{Vec2, mean};
use crate::{ConvexPolygon, Point};

/// A point this close to a vertex, in the frame, is that vertex. It is a hundred times what a cut may miss by.
pub const NOISE: f64 = 1e-11;

/// Near a smooth maximum, an area that is right to 1e-9 leaves the corners in doubt by its square root.
const DOUBT: f64 = 1e-4;

/// Drawn shapes often have answers in whole numbers or halves, so corners are also tried on a grid
/// that is about this many times finer than the shape. Its spacing is a power of two.
const GRID: f64 = 1024.0;

/// Areas this close, relatively, differ only by the slack of the cuts.
const SAME: f64 = 1e-11;

/// This much area, relatively, may be given up so that a corner stays on its vertex.
const AFFORDABLE: f64 = 1e-9;

/// A point, and its place among those that were given if it is one of them.
type Corner = (Point, Option<usize>);

/// The polygon, with the indices of its corners.
/// There is none if it is too thin for doubles to hold a polygon inside it.
pub fn round_inwards(
    corners: &[Vec2],
    part: &Part,
    boundary: &Boundary,
) -> Option<(ConvexPolygon, Vec<Option<usize>>)> {
    let snap = |reach| -> Vec<Corner> {
        corners.iter().map(|&corner| snapped(corner, reach, part, boundary)).collect()
    };
    let (plain, bold) = (snap(NOISE), snap(DOUBT));
    let spacing = libm::scalbn(1.0, libm::frexp(boundary.frame.radius / GRID).1);
    let on_grid = |&(point, index): &Corner| {
        let round = |x: f64| libm::round(x / spacing) * spacing;
        (if index.is_some() { point } else { Point::new(round(point.x), round(point.y)) }, index)
    };
    let centre = boundary.frame.unmap(mean(corners));
    let full = hull(&plain)?.full_range_area();

    // Pulls the corners towards the centre, by more each time, until they fit or lose too much area.
    let pulled = |corners: &[Corner], loss: f64, moves_vertices: bool| {
        let mut pull = 0.0;
        while pull < loss {
            let moved = |&(point, index): &Corner| match point.towards(centre, pull) {
                to if to == point || index.is_some() && !moves_vertices => (point, index),
                to => (to, None),
            };
            let corners: Vec<Corner> = corners.iter().map(moved).collect();
            let polygon = hull(&corners)?;
            if (polygon.full_range_area() / full).to_f64() < 1.0 - loss {
                break;
            } else if part.contains(&polygon.ring()[1..]) {
                let indices = polygon.vertices().map(|vertex| corners[vertex.index].1).collect();
                return Some((polygon, indices));
            }
            pull = f64::EPSILON.max(4.0 * pull);
        }
        None
    };
    pulled(&bold.iter().map(on_grid).collect::<Vec<_>>(), SAME, false)
        .or_else(|| pulled(&bold, SAME, false))
        .or_else(|| pulled(&plain, AFFORDABLE, false))
        .or_else(|| pulled(&plain, 1.0, true))
}

fn hull(corners: &[Corner]) -> Option<ConvexPolygon> {
    let pairs: Vec<[f64; 2]> = corners.iter().map(|corner| corner.0.into()).collect();
    ConvexPolygon::hull_of(&pairs[..]).ok()
}

/// In the caller's coordinates. A point within reach of a vertex becomes that vertex, and one that is
/// on a horizontal or vertical edge takes that edge's exact coordinate.
pub fn snapped(point: Vec2, mut reach: f64, part: &Part, boundary: &Boundary) -> Corner {
    let (mut at, mut vertex) = (boundary.frame.unmap(point), None);
    for index in boundary.near(point, reach) {
        let ([p, q], [from, to]) = (boundary.edges[index], part.ends(part.edges[index]));
        if (p - point).length() < reach {
            (vertex, reach) = (Some(index), (p - point).length());
        } else if (q - p).wedge(point - p).abs() < NOISE * (q - p).length() {
            at.x = if from.x == to.x { from.x } else { at.x };
            at.y = if from.y == to.y { from.y } else { at.y };
        }
    }
    vertex.map_or((at, None), |k| (part.points[k], Some(part.indices[k] as usize)))
}
