//! Longitude and latitude on the Earth, as the WGS 84 ellipsoid.

use crate::Axes;
use anchored_triangle::{ConvexPolygon, Direction, Point};

/// The square of the ellipsoid's eccentricity.
const FLATNESS: f64 = 0.006_694_38;

/// In metres, of the sphere that has the ellipsoid's area.
const RADIUS: f64 = 6_371_007.181;

fn cos_sin(degrees: f64) -> [f64; 2] {
    Direction::from_degrees(degrees).unwrap_or(Direction::EAST).unit()
}

/// How long a degree of longitude is at a latitude, over the length of a degree of latitude there.
pub(crate) fn aspect(latitude: f64) -> f64 {
    let [cos, sin] = cos_sin(latitude);
    let aspect = cos * (1.0 - FLATNESS * sin * sin) / (1.0 - FLATNESS);
    if latitude.abs() < 90.0 { aspect.max(1e-4) } else { 1.0 }
}

/// In square metres, of the polygon whose sides are the shortest ways between the corners. There is
/// none unless the axes are a map's, and the corners are on one half of the globe.
///
/// The ellipsoid is mapped to a sphere in a way that keeps areas. Each side then adds the area between
/// its great circle and the equator.
pub fn area(axes: Axes, corners: &[Point]) -> Option<f64> {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&p, &q)| [p, q]);
    (axes == Axes::Map).then(|| area_within(sides))?
}

/// Likewise, of what some sides go round, in any order.
pub(crate) fn area_within(sides: impl Iterator<Item = [Point; 2]>) -> Option<f64> {
    let half_tangent = |degrees: f64| {
        let [cos, sin] = cos_sin(degrees);
        sin / (1.0 + cos)
    };
    let on_sphere = |latitude: f64| {
        let [cos, sin] = cos_sin(2.0 * latitude);
        half_tangent(latitude - sin * (0.128_297_1 - 0.000_244_17 * cos))
    };
    let (mut degrees, mut west, mut east) = (0.0, f64::INFINITY, f64::NEG_INFINITY);
    for [from, to] in sides {
        (west, east) = (west.min(from.x).min(to.x), east.max(from.x).max(to.x));
        if east - west >= 180.0 || from.y.abs().max(to.y.abs()) > 90.0 {
            return None;
        }
        let (p, q, across) = (on_sphere(from.y), on_sphere(to.y), half_tangent(to.x - from.x));
        let tangent = across * (p + q) / (1.0 + p * q);
        degrees += Direction::new(1.0, tangent.abs()).ok()?.degrees().copysign(tangent);
    }
    Some(2.0 * degrees.abs().to_radians() * RADIUS * RADIUS)
}

pub fn hull_area(axes: Axes, polygon: &ConvexPolygon) -> Option<f64> {
    let vertices = (axes == Axes::Map).then(|| polygon.vertices())?;
    area(axes, &vertices.map(|vertex| vertex.point).collect::<Vec<_>>())
}
