//! The coordinates that the search works in, where the shape fills the square from −1 to 1.
//!
//! The map is projective, so it keeps lines straight, and what is inside stays inside. It is very
//! nearly affine, so it very nearly keeps ratios of areas. The small difference is the *tilt*, which
//! makes areas count for a little more towards the lower left. Of several polygons that tie, the search
//! therefore finds the same one whatever route it takes, and a drawing does not flicker as it is dragged.

use super::plane::{Vec2, extent, max, min};
use crate::{ConvexPolygon, Point};

/// The tilt changes an area by at most three times this, which must stay well below the promised 1e-6.
const TILT: f64 = 5e-8;

/// (cos 1, sin 1). No edge or axis of symmetry of a drawn shape is likely to have this direction.
const UPHILL: Vec2 = Vec2::new(0.540_302_305_868_139_8, 0.841_470_984_807_896_5);

pub struct Frame {
    centre: Vec2,
    /// No point of the shape is farther than this from the centre.
    pub radius: f64,
    /// Along the shape's long axis, and across it.
    axes: [Vec2; 2],
    /// Where the shape's middle is on each axis, and half its extent there, in radii.
    middle: [f64; 2],
    half: [f64; 2],
}

impl Frame {
    pub fn around(hull: &ConvexPolygon) -> Self {
        let mut points: Vec<Vec2> = hull.vertices().map(|vertex| vertex.point.into()).collect();
        let axes = [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)];
        let [[left, right], [bottom, top]] = axes.map(|axis| extent(&points, axis));
        let centre = Vec2::new(left.midpoint(right), bottom.midpoint(top));
        let radius = max(right - left, top - bottom);
        let mut frame = Self { centre, radius, axes, middle: [0.0; 2], half: [1.0; 2] };
        points.iter_mut().for_each(|point| *point = frame.map(Point::new(point.x, point.y)));

        let farthest_from = |from: Vec2| {
            let farther = |p: Vec2, &q: &Vec2| {
                if (q - from).length() > (p - from).length() { q } else { p }
            };
            points.iter().fold(from, farther)
        };
        let end = farthest_from(Vec2::default());
        let along = (farthest_from(end) - end).unit();
        frame.axes = [along, -along.right()];
        for k in 0..2 {
            let [low, high] = extent(&points, frame.axes[k]);
            (frame.middle[k], frame.half[k]) =
                (low.midpoint(high), max((high - low) / 2.0, f64::EPSILON));
        }
        frame
    }

    pub fn map(&self, point: Point) -> Vec2 {
        let offset = Vec2::from(point) - self.centre;
        let level = Vec2::new(offset.x / self.radius, offset.y / self.radius);
        let tilted = level * (1.0 / (1.0 + TILT * UPHILL.dot(level)));
        let on = |k: usize| (self.axes[k].dot(tilted) - self.middle[k]) / self.half[k];
        Vec2::new(on(0), on(1))
    }

    pub fn unmap(&self, point: Vec2) -> Point {
        let on = |k: usize, x: f64| self.axes[k] * (self.middle[k] + x * self.half[k]);
        let tilted = on(0, point.x) + on(1, point.y);
        let Vec2 { x, y } =
            self.centre + tilted * (self.radius / (1.0 - TILT * UPHILL.dot(tilted)));
        Point::new(x, y)
    }

    /// The area, in square radii, that a doubled area of 1 stands for, apart from the tilt.
    pub fn unit_area(&self) -> f64 {
        self.half[0] * self.half[1] / 2.0
    }

    /// From a bound that the search has found to one that holds in spite of rounding and of the tilt.
    ///
    /// Shrink the true optimum until it clears the boundary by 1e-12, which is a hundred times `TAU`.
    /// No rounding in the search can lose that polygon, and its doubled area is less by at most 2e-11.
    /// In a thin shape, the rounding of the map itself is magnified by the stretch.
    pub fn safe_bound(&self, doubled: f64) -> f64 {
        let stretch = max(self.half[0], self.half[1]) / min(self.half[0], self.half[1]);
        (doubled + 2e-11 + 1e-14 * stretch) * (1.0 + 3.0 * TILT)
    }
}
