//! Strictly convex polygons with whole-number coordinates, counter-clockwise.

use crate::dice::Dice;
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::preset::on_circle;

pub type Ring = Vec<[f64; 2]>;

/// The hull of any points, if they have an interior.
pub fn hull(points: &[[f64; 2]]) -> Option<Ring> {
    let polygon = ConvexPolygon::hull_of(points).ok()?;
    Some(polygon.vertices().map(|vertex| vertex.point.into()).collect())
}

/// The polygon, if every point is a vertex and they are in counter-clockwise order.
pub fn convex(points: &[[f64; 2]]) -> Option<ConvexPolygon> {
    let polygon = ConvexPolygon::hull_of(points).ok()?;
    let (first, n) = (polygon.vertex(0).index, points.len());
    polygon.vertices().map(|vertex| vertex.index).eq((first..n).chain(0..first)).then_some(polygon)
}

pub fn largest_area(points: &[[f64; 2]]) -> f64 {
    ConvexPolygon::hull_of(points).map_or(0.0, |hull| hull.largest_inscribed_triangle().area())
}

/// Under the linear map with these rows, rounded.
pub fn mapped(ring: &[[f64; 2]], rows: [[f64; 2]; 2]) -> Ring {
    ring.iter().map(|&point| rows.map(|row| dot(row, point).round() + 0.0)).collect()
}

/// Stretched a little, and turned any way. That keeps the ratios of areas, but for the rounding.
pub fn disguised(ring: &[[f64; 2]], dice: &mut Dice) -> Ring {
    let ([cos, sin], wide) = (on_circle(dice.between(0.0, 360.0)), dice.between(0.85, 1.2));
    mapped(ring, [[wide * cos, -sin], [wide * sin, cos]])
}

/// n vertices round the origin, about [`RADIUS`] from it. It may not be convex.
pub fn roundish(n: usize, dice: &mut Dice) -> Ring {
    let vertex = |k| {
        let angle = (k as f64 + dice.between(0.0, 0.7)) * 360.0 / n as f64;
        let radius = RADIUS * dice.between(0.75, 1.1);
        on_circle(angle).map(|x| x * radius)
    };
    disguised(&(0..n).map(vertex).collect::<Ring>(), dice)
}

pub const RADIUS: f64 = 100.0;

pub fn dot([x, y]: [f64; 2], [s, t]: [f64; 2]) -> f64 {
    x * s + y * t
}

pub fn distance([x, y]: [f64; 2], [s, t]: [f64; 2]) -> f64 {
    dot([x - s, y - t], [x - s, y - t]).sqrt()
}

/// How far the flattest vertex stands out from the line through its neighbours.
pub fn least_bulge(ring: &[[f64; 2]]) -> f64 {
    let bulge = |k: usize| {
        let corner = [k, k + 1, k + 2].map(|k| ring[k % ring.len()]);
        2.0 * largest_area(&corner) / distance(corner[0], corner[2])
    };
    (0..ring.len()).map(bulge).fold(f64::INFINITY, f64::min)
}
