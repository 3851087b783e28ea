//! The answers that a figure shows. They are found once, and the scene takes them as data.

use crate::report::{EnclosingPolygon, InscribedPolygon, Whole};
use crate::work::Budget;
use crate::{Chart, Layer, Layers, Problem, text};
use anchored_triangle::{ConvexPolygon, Error, InscribedTriangle, Point};

pub struct Answers {
    pub chart: Chart,
    /// The area that percentages are of, and that of the swept polygon over it.
    pub whole: Whole,
    pub share: f64,
    /// Present if the sweep runs in a convex piece of the shape, and not in the hull.
    pub concave: Option<Concave>,
    /// The largest polygon, if a number of corners was asked for and it could be found.
    pub largest: Option<InscribedPolygon>,
    /// These two are there if the layers show them.
    pub around: Option<EnclosingPolygon>,
    pub parallelogram: Option<EnclosingPolygon>,
}

pub struct Concave {
    /// The largest triangle inside the outline.
    pub triangle: InscribedPolygon,
    /// The hull's area over the shape's.
    pub hull_share: f64,
    pub hull_size: usize,
}

impl Answers {
    /// None yet, for a polygon in the plane.
    pub fn none(polygon: &ConvexPolygon) -> Self {
        let (chart, concave, largest, around, parallelogram) = Default::default();
        let whole = Whole::of_polygon(polygon, &chart);
        Self { chart, whole, share: 1.0, concave, largest, around, parallelogram }
    }

    /// Those that any figure of the problem has.
    pub fn new(problem: &Problem, budget: Budget) -> Result<Self, Error> {
        let polygon = problem.convex(budget)?;
        let mut answers = Self {
            chart: problem.chart,
            whole: problem.whole(),
            share: problem.share(polygon),
            ..Self::none(polygon)
        };
        if problem.concave_region().is_some() {
            let (triangle, hull_share) =
                (problem.largest(3, budget)?, problem.share(&problem.hull));
            answers.concave =
                Some(Concave { triangle, hull_share, hull_size: problem.hull.vertices().len() });
        }
        Ok(answers)
    }

    /// Finds those of the polygons around that the layers show.
    pub fn enclose(
        &mut self,
        problem: &Problem,
        layers: Layers,
        corners: u32,
        budget: Budget,
    ) -> Result<(), Error> {
        self.parallelogram = layers.has(Layer::Parallelogram).then(|| problem.parallelogram());
        self.around = None;
        if layers.has(Layer::Around) {
            self.around = Some(problem.smallest(corners as usize, budget)?);
        }
        Ok(())
    }

    /// The sentence that says that the polygon on show is only the best found, if it is.
    pub fn note(&self) -> Option<&str> {
        self.largest
            .as_ref()
            .or(self.concave.as_ref().map(|concave| &concave.triangle))?
            .note
            .as_deref()
    }

    /// The area to show for some corners: on the ground, for a map. If they are off the globe, it is in
    /// proportion to the whole shape's.
    pub fn shown_area(&self, area: f64, corners: &[Point]) -> f64 {
        let Some(whole) = self.whole.ground_area else { return area };
        self.chart.ground_area(area, corners).unwrap_or(whole * (area / self.whole.area))
    }

    /// The share of the whole that one of the answers has, given its share in the plane.
    pub fn shown_share(&self, area: f64, corners: &[Point], in_plane: f64) -> f64 {
        self.whole.share(Some(self.shown_area(area, corners)), in_plane)
    }

    pub fn triangle_area(&self, triangle: InscribedTriangle) -> f64 {
        self.shown_area(triangle.area(), &triangle.points())
    }

    /// Of an area that is shown.
    pub(crate) fn area_text(&self, area: f64, digits: u32) -> String {
        text::area(area, digits, self.whole.ground_area.is_some())
    }
}
