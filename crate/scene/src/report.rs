//! Results as plain data: the command's JSON, and the objects that JavaScript receives. The build
//! makes the TypeScript types, and their documentation, from these.

use crate::{Boundary, Chart, Problem, text};
use anchored_triangle as geometry;
use anchored_triangle::{Algorithm, ConvexPolygon, Event, InnerPolygon, Position, Region, Vertex};
use serde::Serialize;

/// `[x, y]`.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "[x: number, y: number]"))]
pub struct Point(pub [f64; 2]);

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Solution {
    /// The hull's vertices, counter-clockwise, as indices into the points.
    pub hull: Vec<u32>,
    pub hull_area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub hull_ground_area: Option<f64>,
    /// The largest triangle inside the outline, or inside the hull.
    #[cfg_attr(feature = "typescript", ts(type = "InscribedTriangle<Index>"))]
    pub inscribed: InscribedPolygon,
    /// The smallest triangle around all the points.
    #[cfg_attr(feature = "typescript", ts(type = "EnclosingTriangle"))]
    pub enclosing: EnclosingPolygon,
}

/// A convex polygon inside the shape, counter-clockwise.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct InscribedPolygon {
    /// Places among the points as given, from 0. Inside an outline, a corner that is no point has `null`.
    #[cfg_attr(feature = "typescript", ts(type = "Index[]"))]
    pub indices: Vec<Option<u32>>,
    pub vertices: Vec<Point>,
    pub area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub ground_area: Option<f64>,
    /// Inside an outline: no polygon there with so many corners has a greater area.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub area_at_most: Option<f64>,
    /// Inside an outline: the shape's own area.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub shape_area: Option<f64>,
    /// The same in square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub shape_ground_area: Option<f64>,
    /// Present only if this is the best found, and may not be the largest. It says so in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub note: Option<String>,
    /// On a map, what to give a GIS. It is present only if joining the corners in degrees would be wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub boundary: Option<Boundary>,
    /// In the plane where they were found.
    #[serde(skip)]
    pub corners: Vec<geometry::Point>,
    /// Over the shape's area, in that plane.
    #[serde(skip)]
    pub ratio: f64,
}

/// A convex polygon around the points.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct EnclosingPolygon {
    /// Counter-clockwise. They are rounded outwards, so they contain every point.
    pub vertices: Vec<Point>,
    pub area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub ground_area: Option<f64>,
    /// On a map, what to give a GIS. It is present only if joining the corners in degrees would be wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub boundary: Option<Boundary>,
    /// In the plane where they were found.
    #[serde(skip)]
    pub corners: Vec<geometry::Point>,
    /// Over the shape's area, in that plane.
    #[serde(skip)]
    pub ratio: f64,
}

/// The area of a whole shape, or of its hull.
#[derive(Clone, Copy, Default)]
pub struct Whole {
    pub area: f64,
    /// In square metres, if the axes are a map's.
    pub ground_area: Option<f64>,
}

/// The largest triangle whose base, bc, is at right angles to a direction.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct AnchoredTriangle {
    pub a: Point,
    pub b: Point,
    pub c: Point,
    pub area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub ground_area: Option<f64>,
    /// On a map, what to give a GIS. It is present only if joining the corners in degrees would be wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub boundary: Option<Boundary>,
}

/// One moment at which something happens, with the triangle as it is just afterwards.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Step {
    #[cfg_attr(feature = "typescript", ts(type = "Phase"))]
    phase: &'static str,
    /// Of u, in degrees: 0 in the descent, then rising to 360. A search has no u, and gives 0.
    angle: f64,
    /// u, of length one.
    direction: Point,
    /// Several, when they tie.
    #[cfg_attr(feature = "typescript", ts(type = "StepEvent[]"))]
    events: Vec<&'static str>,
    /// What follows, until the next step.
    #[cfg_attr(feature = "typescript", ts(type = "Motion"))]
    motion: &'static str,
    a: Point,
    b: Point,
    c: Point,
    #[cfg_attr(feature = "typescript", ts(type = "Record<\"a\" | \"b\" | \"c\", Place<Index>>"))]
    places: Places,
    area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    ground_area: Option<f64>,
    /// The largest triangle of three vertices met so far.
    #[cfg_attr(feature = "typescript", ts(type = "InscribedTriangle<Index> | null"))]
    best: Option<InscribedPolygon>,
}

#[derive(Serialize)]
struct Places {
    a: Place,
    b: Place,
    c: Place,
}

/// Exactly at one of the points, or `fraction` of the way between two. A vertex of a convex piece
/// that is not one of the points is `null`.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Place {
    Vertex {
        #[cfg_attr(feature = "typescript", ts(type = "Index"))]
        vertex: Option<u32>,
    },
    OnEdge {
        #[cfg_attr(feature = "typescript", ts(type = "[Index, Index]"))]
        edge: [Option<u32>; 2],
        fraction: f64,
    },
}

fn index_of(vertex: Vertex, problem: &Problem) -> Option<u32> {
    (vertex.index < problem.point_count).then_some(vertex.index as u32)
}

fn boundary(vertices: &[Point], problem: &Problem) -> Option<Boundary> {
    let chart = Some(&problem.chart).filter(|chart| chart.is_map())?;
    chart.boundary(&Vec::from_iter(vertices.iter().map(|vertex| vertex.0)))
}

/// Of a, b and c.
fn places(triangle: geometry::AnchoredTriangle, problem: &Problem) -> [Point; 3] {
    [Position::Vertex(triangle.a()), triangle.b(), triangle.c()].map(|at| problem.place_of(at))
}

impl Whole {
    pub fn of_polygon(polygon: &ConvexPolygon, chart: &Chart) -> Self {
        let area = polygon.area();
        let corners = chart.is_map().then(|| Vec::from_iter(polygon.vertices().map(|at| at.point)));
        Self { area, ground_area: corners.and_then(|corners| chart.ground_area(area, &corners)) }
    }

    pub fn of_region(region: &Region, chart: &Chart) -> Self {
        let area = region.area();
        let border = chart.is_map().then(|| region.border().iter().copied());
        Self { area, ground_area: border.and_then(|sides| chart.ground_area_within(area, sides)) }
    }

    /// An answer's share of it. On a map that goes by the ground, and otherwise it is `in_plane`.
    pub fn share(self, ground_area: Option<f64>, in_plane: f64) -> f64 {
        ground_area.zip(self.ground_area).map_or(in_plane, |(part, whole)| part / whole)
    }
}

impl Solution {
    pub(crate) fn new(
        problem: &Problem,
        inscribed: InscribedPolygon,
        enclosing: EnclosingPolygon,
    ) -> Self {
        let Whole { area, ground_area } = Whole::of_polygon(&problem.hull, &problem.chart);
        let mut hull = problem.hull.indices().to_vec();
        if problem.flat.is_some() {
            hull.retain(|&index| (index as usize) < problem.point_count);
        }
        Self { hull, hull_area: area, hull_ground_area: ground_area, inscribed, enclosing }
    }
}

impl InscribedPolygon {
    fn new(
        corners: Vec<geometry::Point>,
        indices: Vec<Option<u32>>,
        area: f64,
        problem: &Problem,
    ) -> Self {
        let place =
            |(&corner, index): (_, &Option<u32>)| problem.place(corner, index.map(|k| k as usize));
        Self {
            vertices: corners.iter().zip(&indices).map(place).collect(),
            ground_area: problem.chart.ground_area(area, &corners),
            indices,
            area,
            corners,
            ..Self::default()
        }
    }

    /// Its `ratio` is left at 0.
    pub(crate) fn on_vertices(polygon: &geometry::InscribedPolygon, problem: &Problem) -> Self {
        let indices = polygon.vertices().map(|vertex| index_of(vertex, problem)).collect();
        Self::new(polygon.points(), indices, polygon.area(), problem)
    }

    pub(crate) fn in_region(polygon: &InnerPolygon, problem: &Problem) -> Self {
        let given =
            |index: &Option<usize>| index.filter(|&k| k < problem.point_count).map(|k| k as u32);
        let indices = polygon.indices().iter().map(given).collect();
        let found = Self::new(polygon.points().into(), indices, polygon.area(), problem);
        let note = (!polygon.is_largest()).then(|| {
            let shown = found.ground_area.unwrap_or(found.area);
            let bound = shown * (polygon.area_at_most() / found.area);
            let bound = text::area_rounded_up(bound, text::digits_for(&[shown, bound]), found.ground_area.is_some());
            format!("This is the best found, and may not be the largest. The largest has an area of at most {bound}.")
        });
        let whole = problem.whole();
        Self {
            area_at_most: Some(polygon.area_at_most()),
            shape_area: Some(whole.area),
            shape_ground_area: whole.ground_area,
            note,
            ratio: polygon.area_ratio(),
            ..found.with_boundary(problem)
        }
    }

    pub(crate) fn with_boundary(self, problem: &Problem) -> Self {
        Self { boundary: boundary(&self.vertices, problem), ..self }
    }
}

impl EnclosingPolygon {
    pub(crate) fn new(polygon: &geometry::EnclosingPolygon, problem: &Problem) -> Self {
        let (corners, area) = (polygon.points(), polygon.area());
        let vertices = Vec::from_iter(corners.iter().map(|&corner| problem.place(corner, None)));
        Self {
            area,
            ground_area: problem.chart.ground_area(area, &corners),
            boundary: boundary(&vertices, problem),
            ratio: polygon.area_ratio() * problem.share(&problem.hull),
            vertices,
            corners,
        }
    }
}

impl AnchoredTriangle {
    pub fn new(triangle: geometry::AnchoredTriangle, problem: &Problem) -> Self {
        let ([a, b, c], area) = (places(triangle, problem), triangle.area());
        let ground_area = problem.chart.ground_area(area, &triangle.points());
        Self { a, b, c, area, ground_area, boundary: boundary(&[a, b, c], problem) }
    }
}

impl Place {
    fn new(position: Position, problem: &Problem) -> Self {
        match position {
            Position::Vertex(vertex) => Self::Vertex { vertex: index_of(vertex, problem) },
            Position::OnEdge { from, to, fraction } => {
                Self::OnEdge { edge: [from, to].map(|end| index_of(end, problem)), fraction }
            }
        }
    }
}

impl Step {
    pub fn new(step: geometry::Step, problem: &Problem) -> Self {
        let triangle = step.triangle();
        let [a, b, c] = places(triangle, problem);
        let place = |position| Place::new(position, problem);
        Self {
            phase: step.phase().name(),
            angle: step.angle(),
            direction: Point(triangle.direction().unit()),
            events: step.events().iter().map(Event::name).collect(),
            motion: step.motion().name(),
            a,
            b,
            c,
            places: Places {
                a: place(Position::Vertex(triangle.a())),
                b: place(triangle.b()),
                c: place(triangle.c()),
            },
            area: triangle.area(),
            ground_area: problem.chart.ground_area(triangle.area(), &triangle.points()),
            best: step.best().map(|best| InscribedPolygon::on_vertices(&best.into(), problem)),
        }
    }
}

/// An algorithm's steps. Rounding can swap the angles of two events a hair apart; here it does not.
pub fn steps<'p>(
    problem: &'p Problem,
    polygon: &'p ConvexPolygon,
    algorithm: Algorithm,
) -> impl Iterator<Item = Step> + 'p {
    polygon.steps(algorithm).map(move |step| Step::new(step, problem)).scan(0.0, |latest, step| {
        *latest = step.angle.max(*latest);
        Some(Step { angle: *latest, ..step })
    })
}

/// The points of a figure that have names, as they are drawn now. Each is null while it does not exist.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NamedPoints {
    a: Option<Point>,
    b: Option<Point>,
    c: Option<Point>,
    /// A vector of length one.
    u: Option<Point>,
    #[serde(rename = "X")]
    meeting: Option<Point>,
    #[serde(rename = "M")]
    midpoint: Option<Point>,
}

impl NamedPoints {
    pub fn new(timeline: &crate::Timeline, pose: &crate::Pose) -> Self {
        let construction = crate::Construction::new(timeline, pose);
        let place =
            |name| Some(Point(timeline.answers.chart.back(construction.point(name)?.into())));
        let [a, b, c, meeting, midpoint] = ["a", "b", "c", "X", "M"].map(place);
        Self { a, b, c, u: a.and(pose.u).map(|u| Point(u.unit())), meeting, midpoint }
    }
}
