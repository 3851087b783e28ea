//! A shape that may be concave, have holes, or be in several parts.

use super::area;
use super::part::Part;
use crate::exact::Float;
use crate::{ConvexPolygon, Error, Point};
use std::sync::{Arc, OnceLock};

/// A shape that may be concave, have holes, or be in several parts. It is cheap to clone.
///
/// A part is a set of closed rings, and a point is in the part if it is inside an odd number of them.
/// A ring may go either way round, and may touch or cross itself. Parts may overlap. An answer lies
/// wholly in one part.
///
/// ```
/// # use anchored_triangle::{Error, Region};
/// let outline = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
/// let l = Region::new([outline])?;
/// assert_eq!((l.area(), l.largest(3)?.area()), (12.0, 8.0));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Region(Arc<Parts>);

struct Parts {
    parts: Vec<Part>,
    /// A power of two, about the region's width or height. Areas are compared in squares of this side,
    /// so that they cannot underflow.
    size: f64,
    border: OnceLock<Vec<[Point; 2]>>,
}

impl Region {
    /// One part: an outline, and any holes. Indices count the points of all the rings in order.
    pub fn new<P: Copy + Into<Point>>(
        rings: impl IntoIterator<Item = impl AsRef<[P]>>,
    ) -> Result<Self, Error> {
        let (mut points, mut part) = (Vec::<[f64; 2]>::new(), Vec::new());
        for ring in rings {
            let start = points.len() as u32;
            points.extend(ring.as_ref().iter().map(|&point| <[f64; 2]>::from(point.into())));
            part.push((start..points.len() as u32).collect());
        }
        Self::of_parts(&points, vec![part])
    }

    /// Each part is a list of rings, and each ring is a list of indices into `points`.
    ///
    /// # Panics
    ///
    /// If an index is out of range.
    pub fn of_parts(points: &[[f64; 2]], parts: Vec<Vec<Vec<u32>>>) -> Result<Self, Error> {
        u32::try_from(points.len()).map_err(|_| Error::TooManyPoints)?;
        let checked = |(index, &point)| Point::from(point).check(index, Point::LIMIT);
        let points: Vec<Point> =
            points.iter().enumerate().map(checked).collect::<Result<_, _>>()?;
        let parts: Vec<Part> =
            parts.into_iter().filter_map(|part| Part::new(&points, part)).collect();
        let start = parts.first().ok_or(Error::EmptyRegion)?.points[0];
        let vertices = parts.iter().flat_map(|part| part.hull.ring());
        let reach = vertices
            .fold(0.0, |reach, p| (p.x - start.x).abs().max((p.y - start.y).abs()).max(reach));
        let size = libm::scalbn(1.0, libm::frexp(reach).1);
        Ok(Self(Arc::new(Parts { parts, size, border: OnceLock::new() })))
    }

    /// The region as a convex polygon, if it is one.
    pub fn as_convex(&self) -> Option<&ConvexPolygon> {
        if let [part] = self.parts() { part.is_convex.then_some(&part.hull) } else { None }
    }

    /// Segments that have the region on their left, in no order. Vertical ones may be missing.
    /// So an integral of the form ∮ f(x, y) dx can be taken along them.
    ///
    /// In a region with very many edges across one vertical line, rings are assumed not to cross, and
    /// parts not to overlap.
    pub fn border(&self) -> &[[Point; 2]] {
        self.0.border.get_or_init(|| area::border(self.parts(), self.size()))
    }

    /// The area inside the [`border`](Self::border).
    pub fn area(&self) -> f64 {
        self.as_convex().map_or_else(|| self.in_units(self.scaled_area()), ConvexPolygon::area)
    }

    /// A polygon's area over the region's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self, polygon: &ConvexPolygon) -> f64 {
        self.scaled(polygon.full_range_area()) / self.scaled_area()
    }

    pub(super) fn scaled_area(&self) -> f64 {
        if let Some(polygon) = self.as_convex() {
            return self.scaled(polygon.full_range_area());
        }
        let (level, size) = (self.parts()[0].points[0].y, self.size());
        let under =
            |[p, q]: &[Point; 2]| (p.x - q.x) / size * (((p.y - level) + (q.y - level)) / size);
        (self.border().iter().map(under).sum::<f64>() / 2.0).max(0.0)
    }

    pub(super) fn parts(&self) -> &[Part] {
        &self.0.parts
    }

    pub(super) fn size(&self) -> f64 {
        self.0.size
    }

    /// An area in squares of the region's size.
    pub(super) fn scaled(&self, area: Float) -> f64 {
        let size = Float::new(self.size(), 0);
        (area / size / size).to_f64()
    }

    pub(super) fn in_units(&self, scaled: f64) -> f64 {
        scaled * self.size() * self.size()
    }
}
