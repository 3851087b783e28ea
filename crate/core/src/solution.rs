//! The answers.

use crate::exact::Float;
use crate::polygon::{Area, Rank};
use crate::smallest::{self, Side};
use crate::state::{Sliding, SweepState};
use crate::{AnchoredTriangle, ConvexPolygon, Point, Vertex};

/// Both results of one sweep.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Solution<'p> {
    /// The largest triangle inside the polygon.
    pub inscribed: InscribedTriangle<'p>,
    /// The smallest triangle around it.
    pub enclosing: EnclosingTriangle<'p>,
}

/// A triangle of three of the polygon's vertices.
#[derive(Clone, Copy, Debug)]
pub struct InscribedTriangle<'p> {
    pub(crate) polygon: &'p ConvexPolygon,
    pub(crate) corners: [Rank; 3],
}

impl InscribedTriangle<'_> {
    /// Its corners, counter-clockwise.
    pub fn vertices(&self) -> [Vertex; 3] {
        self.corners.map(|rank| self.polygon.vertex(rank as usize))
    }

    /// Its corners' places among the points as they were given.
    pub fn indices(&self) -> [usize; 3] {
        self.vertices().map(|vertex| vertex.index)
    }

    /// Its corners' coordinates.
    pub fn points(&self) -> [Point; 3] {
        self.vertices().map(|vertex| vertex.point)
    }

    /// The area, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.corners.measure(self.polygon).to_f64()
    }

    /// The area over the polygon's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self) -> f64 {
        (self.corners.measure(self.polygon) / self.polygon.full_range_area()).to_f64()
    }
}

/// A polygon of three or more of the polygon's vertices.
#[derive(Clone, Debug)]
pub struct InscribedPolygon<'p> {
    pub(crate) polygon: &'p ConvexPolygon,
    pub(crate) corners: Vec<Rank>,
}

impl InscribedPolygon<'_> {
    /// Its corners, counter-clockwise.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Vertex> + Clone {
        self.corners.iter().map(|&rank| self.polygon.vertex(rank as usize))
    }

    /// Its corners' places among the points as they were given.
    pub fn indices(&self) -> Vec<usize> {
        self.vertices().map(|vertex| vertex.index).collect()
    }

    /// Its corners' coordinates.
    pub fn points(&self) -> Vec<Point> {
        self.vertices().map(|vertex| vertex.point).collect()
    }

    /// The area, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.full_range_area().to_f64()
    }

    /// The area over the polygon's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self) -> f64 {
        (self.full_range_area() / self.polygon.full_range_area()).to_f64()
    }

    pub(crate) fn full_range_area(&self) -> Float {
        if self.corners.len() > 3 && self.corners.len() == self.polygon.len() as usize {
            return self.polygon.full_range_area();
        }
        self.polygon.measure_corners(&self.corners)
    }
}

impl<'p> From<InscribedTriangle<'p>> for InscribedPolygon<'p> {
    fn from(InscribedTriangle { polygon, corners }: InscribedTriangle<'p>) -> Self {
        Self { polygon, corners: corners.into() }
    }
}

/// A triangle around the polygon.
#[derive(Clone, Copy, Debug)]
pub struct EnclosingTriangle<'p> {
    /// The anchored triangle whose b and c are the midpoints of two of its sides.
    pub(crate) medial: AnchoredTriangle<'p>,
}

impl EnclosingTriangle<'_> {
    /// Its corners, counter-clockwise. They are rounded outwards, as for [`EnclosingPolygon::points`].
    pub fn points(&self) -> [Point; 3] {
        let corners = smallest::corners(self.medial.polygon, &self.sides());
        [corners[0], corners[1], corners[2]]
    }

    /// The area of the true triangle, not of the rounded one, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.full_range_area().to_f64()
    }

    /// The area over the polygon's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self) -> f64 {
        (self.full_range_area() / self.medial.polygon.full_range_area()).to_f64()
    }

    /// The angle of `u`, in degrees, at which the sweep finds it.
    pub fn angle(&self) -> f64 {
        self.medial.direction().degrees()
    }

    fn full_range_area(&self) -> Float {
        self.medial.full_range_area().times(4.0)
    }

    /// It is found as a jumps along an edge. An end of the chord that slides is on an edge too.
    fn sides(&self) -> [Side; 3] {
        let SweepState { a, b, c, sliding } = self.medial.state;
        let through = |at, before, after, rests: bool| match rests {
            true => Side::Halved { at, before, after },
            false => Side::Along(at),
        };
        [
            through(c, b, a, sliding == Sliding::B),
            Side::Along(a),
            through(b, a, c, sliding == Sliding::C),
        ]
    }
}

/// A convex polygon around the polygon.
#[derive(Clone, Debug)]
pub struct EnclosingPolygon<'p> {
    pub(crate) polygon: &'p ConvexPolygon,
    pub(crate) sides: Vec<Side>,
    pub(crate) area: Float,
}

impl EnclosingPolygon<'_> {
    /// Its corners, counter-clockwise, rounded outwards: by exact signs, they contain every point.
    ///
    /// A corner that is one of the polygon's vertices is exact. If two corners are within a rounding
    /// of each other, one may be left out. Around a polygon that is thinner than the gaps between
    /// doubles, they span far more than [`area`](Self::area).
    pub fn points(&self) -> Vec<Point> {
        smallest::corners(self.polygon, &self.sides)
    }

    /// The area of the true polygon, not of the rounded one, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.area.to_f64()
    }

    /// The area over the polygon's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self) -> f64 {
        (self.area / self.polygon.full_range_area()).to_f64()
    }
}

impl<'p> From<EnclosingTriangle<'p>> for EnclosingPolygon<'p> {
    fn from(triangle: EnclosingTriangle<'p>) -> Self {
        let (sides, area) = (triangle.sides().into(), triangle.full_range_area());
        Self { polygon: triangle.medial.polygon, sides, area }
    }
}
