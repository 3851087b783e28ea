//! The polygons around, and areas as they are told to people: on the ground, for a map.

use crate::{Axes, Layer, Layers, Timeline, ground, text};
use anchored_triangle::{EnclosingPolygon, Error, InscribedTriangle, Point};

/// A polygon around, with its corners worked out once.
pub struct Around {
    pub corners: Vec<Point>,
    pub area: f64,
    /// Over the polygon's area.
    pub ratio: f64,
}

impl From<EnclosingPolygon<'_>> for Around {
    fn from(polygon: EnclosingPolygon) -> Self {
        Self { corners: polygon.points(), area: polygon.area(), ratio: polygon.area_ratio() }
    }
}

impl Timeline<'_> {
    /// Finds those of the polygons around that the layers show.
    pub fn enclose(&mut self, layers: Layers, corners: u32, limit: u64) -> Result<(), Error> {
        let polygon = self.polygon;
        self.parallelogram =
            layers.has(Layer::Parallelogram).then(|| polygon.smallest_parallelogram().into());
        self.around = None;
        if layers.has(Layer::Around) {
            self.around = Some(polygon.smallest_within(corners as usize, limit)?.into());
        }
        Ok(())
    }

    pub fn set_axes(&mut self, axes: Axes) {
        self.ground_area = ground::hull_area(axes, self.polygon);
    }

    /// The area to show for some corners. If they are off the globe, it is in proportion to the hull's.
    pub fn shown_area(&self, area: f64, corners: &[Point]) -> f64 {
        let Some(whole) = self.ground_area else { return area };
        ground::area(Axes::Map, corners).unwrap_or(whole * (area / self.polygon.area()))
    }

    pub fn triangle_area(&self, triangle: InscribedTriangle) -> f64 {
        self.shown_area(triangle.area(), &triangle.points())
    }

    /// Of an area that is shown.
    pub(crate) fn area_text(&self, area: f64, digits: u32) -> String {
        text::area(area, digits, self.ground_area.is_some())
    }
}
