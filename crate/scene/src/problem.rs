//! A shape, ready to be asked questions. The command, both libraries and every figure ask them here.

use crate::report::{self, EnclosingPolygon, InscribedPolygon, Whole};
use crate::work::{self, Budget, Refusal, Work};
use anchored_triangle::{
    Algorithm, ConvexPolygon, Error, InnerPolygon, InscribedPolygon as OnVertices,
    InscribedTriangle, Point, Position, Region,
};
use anchored_triangle_shape::Shape;
use anchored_triangle_shape::map::{Chart, Flat};
use std::sync::OnceLock;

/// A search reports its progress after this many nodes, which take a few milliseconds.
const NODES_PER_REPORT: u64 = 100;

#[derive(Clone)]
pub struct Problem {
    /// Of all the points. The polygons around are always for this.
    pub hull: ConvexPolygon,
    /// What the polygons inside must stay within, unless that is the hull.
    pub region: Option<Region>,
    /// The polygons here are in this chart's plane, and reports are in the shape's own coordinates.
    pub chart: Chart,
    pub flat: Option<Flat>,
    /// A piece's vertices are numbered from this on, if they are not among the shape's points.
    pub point_count: usize,
    /// The largest triangle in the region, and the convex piece that holds it.
    triangle: OnceLock<InnerPolygon>,
    piece: OnceLock<ConvexPolygon>,
}

impl Problem {
    pub fn new(shape: &Shape) -> Result<Self, Error> {
        Self::with_hull(shape, None)
    }

    /// `hull` is that of the points in their own coordinates, if it is known.
    pub fn with_hull(shape: &Shape, hull: Option<ConvexPolygon>) -> Result<Self, Error> {
        let chart = Chart::of(shape);
        let flat = Flat::new(shape, &chart);
        let hull = match (&flat, hull) {
            (Some(flat), _) => ConvexPolygon::try_from(&flat.points[..])?,
            (None, Some(hull)) => hull,
            (None, None) => ConvexPolygon::try_from(&shape.points[..])?,
        };
        let region = shape.region(flat.as_ref())?;
        Ok(Self { region, chart, flat, ..Self::in_hull(hull, shape.points.len()) })
    }

    /// For points that have no outline, and are not a map.
    pub fn in_hull(hull: ConvexPolygon, point_count: usize) -> Self {
        let (region, chart, flat, triangle, piece) = Default::default();
        Self { hull, region, chart, flat, point_count, triangle, piece }
    }

    /// For a caller that runs the search for the triangle itself.
    pub fn with_triangle(self, triangle: InnerPolygon) -> Self {
        Self { triangle: triangle.into(), piece: OnceLock::new(), ..self }
    }

    /// The region, unless it is simply the hull.
    pub fn concave_region(&self) -> Option<&Region> {
        let points =
            |polygon: &ConvexPolygon| Vec::from_iter(polygon.vertices().map(|vertex| vertex.point));
        let is_hull = |region: &&Region| region.as_convex().map(points) == Some(points(&self.hull));
        self.region.as_ref().filter(|region| !is_hull(region))
    }

    /// What the sweep runs in: the hull, or else the convex piece that holds the largest triangle.
    pub fn convex(&self, budget: Budget) -> Result<&ConvexPolygon, Error> {
        let Some(region) = self.concave_region() else { return Ok(&self.hull) };
        let triangle = self.triangle(region, budget)?;
        Ok(self.piece.get_or_init(|| {
            triangle
                .piece(self.flat.as_ref().map_or(self.point_count, |flat| flat.points.len()) as u32)
        }))
    }

    /// The area that percentages are of: the region's, or else the hull's.
    pub fn whole(&self) -> Whole {
        match self.concave_region() {
            Some(region) => Whole::of_region(region, &self.chart),
            None => Whole::of_polygon(&self.hull, &self.chart),
        }
    }

    /// A polygon's area over that of the whole.
    pub fn share(&self, polygon: &ConvexPolygon) -> f64 {
        self.concave_region().map_or(1.0, |region| region.area_ratio(polygon))
    }

    pub fn largest(&self, corners: usize, budget: Budget) -> Result<InscribedPolygon, Error> {
        match &self.region {
            Some(region) if corners == 3 => Ok(self.describe(self.triangle(region, budget)?)),
            Some(region) => Ok(self.describe(&search(region, corners, budget)?)),
            None => Ok(self.describe_in_hull(&self.largest_in_hull(corners, budget)?)),
        }
    }

    /// For the libraries, whose results have no `ratio`. The hull's area would take a sixth of the time.
    pub fn largest_without_ratio(
        &self,
        corners: usize,
        budget: Budget,
    ) -> Result<InscribedPolygon, Error> {
        if self.region.is_some() {
            return self.largest(corners, budget);
        }
        Ok(InscribedPolygon::on_vertices(&self.largest_in_hull(corners, budget)?, self)
            .with_boundary(self))
    }

    fn largest_in_hull(&self, corners: usize, budget: Budget) -> Result<OnVertices<'_>, Error> {
        self.hull.largest_unless(corners, budget.steps, &|| budget.is_interrupted())
    }

    fn describe_in_hull(&self, polygon: &OnVertices) -> InscribedPolygon {
        let found = InscribedPolygon::on_vertices(polygon, self).with_boundary(self);
        InscribedPolygon { ratio: polygon.area_ratio(), ..found }
    }

    pub fn describe(&self, polygon: &InnerPolygon) -> InscribedPolygon {
        InscribedPolygon::in_region(polygon, self)
    }

    pub fn smallest(&self, corners: usize, budget: Budget) -> Result<EnclosingPolygon, Error> {
        let smallest =
            self.hull.smallest_unless(corners, budget.steps, &|| budget.is_interrupted())?;
        Ok(EnclosingPolygon::new(&smallest, self))
    }

    pub fn parallelogram(&self) -> EnclosingPolygon {
        EnclosingPolygon::new(&self.hull.smallest_parallelogram(), self)
    }

    /// A point of the plane in the shape's own coordinates. One of the shape's points comes back exactly.
    pub fn place(&self, point: Point, index: Option<usize>) -> report::Point {
        let given = self.flat.as_ref().zip(index).and_then(|(flat, index)| flat.given.get(index));
        report::Point(given.copied().unwrap_or_else(|| self.chart.back(point.into())))
    }

    /// Likewise, of a corner of an anchored triangle.
    pub fn place_of(&self, position: Position) -> report::Point {
        let index = if let Position::Vertex(vertex) = position { Some(vertex.index) } else { None };
        self.place(position.point(), index)
    }

    /// Both triangles, with the one inside as the algorithm finds it. Work is counted unless it is the sweep.
    pub fn solve(
        &self,
        algorithm: Algorithm,
        budget: Budget,
    ) -> Result<(report::Solution, Option<Work>), Refusal> {
        let (mut solution, mut work) = (self.hull.solve(), None);
        if algorithm != Algorithm::Kallus {
            let (found, counted) = self.run(algorithm, budget)?;
            (solution.inscribed, work) = (found, Some(counted));
        }
        let found = Some(solution.inscribed).filter(|_| work.is_some() || self.region.is_none());
        Ok((self.solution(found, solution.enclosing, budget)?, work))
    }

    /// `found` is an algorithm's answer in [`Self::convex`], if there is one.
    pub(crate) fn solution(
        &self,
        found: Option<InscribedTriangle>,
        enclosing: anchored_triangle::EnclosingTriangle,
        budget: Budget,
    ) -> Result<report::Solution, Error> {
        let inscribed = match (&self.region, found) {
            (Some(region), Some(found)) => {
                let largest = self.triangle(region, budget)?;
                let is_short = found.area() < largest.area() * (1.0 - InnerPolygon::TOLERANCE);
                let missed = is_short.then(|| largest.moved_to(&found.points())).flatten();
                self.describe(missed.as_ref().unwrap_or(largest))
            }
            (None, Some(found)) => self.describe_in_hull(&found.into()),
            (_, None) => self.largest(3, budget)?,
        };
        Ok(report::Solution::new(self, inscribed, EnclosingPolygon::new(&enclosing.into(), self)))
    }

    /// An algorithm's answer in [`Self::convex`], and what it took to get it.
    pub fn run(
        &self,
        algorithm: Algorithm,
        budget: Budget,
    ) -> Result<(InscribedTriangle<'_>, Work), Refusal> {
        Ok(work::run(self.convex(budget)?, algorithm, budget)?)
    }

    /// The largest triangle in a concave region, as vertices of its piece.
    pub(crate) fn triangle_in_piece(&self) -> Option<InscribedTriangle<'_>> {
        let (corners, piece) = (self.triangle.get()?.points(), self.piece.get()?);
        let rank = |corner: Point| {
            let distance = |point: Point| (point.x - corner.x).abs() + (point.y - corner.y).abs();
            let nearest =
                piece.vertices().min_by(|p, q| distance(p.point).total_cmp(&distance(q.point)));
            nearest.map_or(0, |vertex| vertex.rank)
        };
        Some(piece.triangle([0, 1, 2].map(|k| rank(corners[k]))))
    }

    fn triangle(&self, region: &Region, budget: Budget) -> Result<&InnerPolygon, Error> {
        if let Some(known) = self.triangle.get() {
            return Ok(known);
        }
        search(region, 3, budget).map(|found| self.triangle.get_or_init(|| found))
    }
}

fn search(region: &Region, corners: usize, budget: Budget) -> Result<InnerPolygon, Error> {
    let mut search = region.search(corners, budget.steps, &|| budget.is_interrupted())?;
    while search.advance(NODES_PER_REPORT) {
        if (budget.watch)(Some(search.progress())) {
            return Err(Error::Interrupted);
        }
    }
    search.answer()
}
