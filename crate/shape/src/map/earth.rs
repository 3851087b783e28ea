//! The WGS 84 ellipsoid, and the sphere that it maps to with no change of area. Angles are in degrees.

use anchored_triangle::{Direction, Point};

const ECCENTRICITY_SQUARED: f64 = 0.006_694_38;

/// In metres, of the sphere that has the ellipsoid's area.
pub const RADIUS: f64 = 6_371_007.181;

/// Every build gives the same bits for these two, which is not so for the system's own trigonometry.
pub fn cos_sin(degrees: f64) -> [f64; 2] {
    Direction::from_degrees(degrees).unwrap_or(Direction::EAST).unit()
}

/// From −180 to 180.
pub fn angle(x: f64, y: f64) -> f64 {
    Direction::new(x, y.abs()).map_or(0.0, |direction| direction.degrees().copysign(y))
}

/// How long a degree of longitude is at a latitude, over the length of a degree of latitude there.
pub fn aspect(latitude: f64) -> f64 {
    let [cos, sin] = cos_sin(latitude);
    cos * (1.0 - ECCENTRICITY_SQUARED * sin * sin) / (1.0 - ECCENTRICITY_SQUARED)
}

/// The latitude on the sphere, by the first two terms of its series. The third is under 2e-7 degrees.
pub fn authalic(latitude: f64) -> f64 {
    let [cos, sin] = cos_sin(2.0 * latitude);
    latitude - sin * (0.128_297_1 - 0.000_244_17 * cos)
}

/// The inverse. Each round divides the error by over 200.
pub fn geodetic(on_sphere: f64) -> f64 {
    (0..6).fold(on_sphere, |latitude, _| latitude + (on_sphere - authalic(latitude)))
}

/// In square metres, of what some sides go round. They are straight in degrees, and can be in any order.
///
/// The area is R² ∮ sin β dλ, where β is the authalic latitude. Each side gets Gauss's rule of three points.
pub fn area_within(sides: impl Iterator<Item = [Point; 2]>) -> f64 {
    const SAMPLES: [(f64, f64); 3] =
        [(0.112_701_665_379_258_3, 5.0), (0.5, 8.0), (0.887_298_334_620_741_7, 5.0)];
    let height = |latitude: f64| cos_sin(authalic(latitude))[1];
    // Heights are taken from one of the corners, so that a small shape loses no digits.
    let (mut sum, mut level) = (0.0, None);
    for [from, to] in sides {
        let level = *level.get_or_insert_with(|| height(from.y));
        let sample =
            |(along, weight): (f64, f64)| weight * (height(from.towards(to, along).y) - level);
        sum += (to.x - from.x) * SAMPLES.map(sample).iter().sum::<f64>() / 18.0;
    }
    sum.abs().to_radians() * RADIUS * RADIUS
}
