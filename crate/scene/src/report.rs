//! Results as plain data: the command's JSON, and the objects that JavaScript receives. The build
//! makes the TypeScript types, and their documentation, from these.

use crate::{Axes, Problem, ground, text};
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
#[derive(Clone, Serialize)]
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
    /// Over the shape's area.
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
    /// Over the shape's area.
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
    a: Point,
    b: Point,
    c: Point,
    area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    ground_area: Option<f64>,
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

impl From<geometry::Point> for Point {
    fn from(point: geometry::Point) -> Self {
        Self(point.into())
    }
}

fn points(corners: &[geometry::Point]) -> Vec<Point> {
    corners.iter().map(|&corner| corner.into()).collect()
}

/// The corners of an answer, as the geometry takes them.
pub fn corners(vertices: &[Point]) -> Vec<geometry::Point> {
    vertices.iter().map(|vertex| vertex.0.into()).collect()
}

fn index_of(vertex: Vertex, problem: &Problem) -> Option<u32> {
    (vertex.index < problem.point_count).then_some(vertex.index as u32)
}

impl Whole {
    pub fn of_polygon(polygon: &ConvexPolygon, axes: Axes) -> Self {
        Self { area: polygon.area(), ground_area: ground::hull_area(axes, polygon) }
    }

    pub fn of_region(region: &Region, axes: Axes) -> Self {
        let ground_area =
            (axes == Axes::Map).then(|| ground::area_within(region.border().iter().copied()));
        Self { area: region.area(), ground_area: ground_area.flatten() }
    }
}

impl Solution {
    pub(crate) fn new(
        problem: &Problem,
        inscribed: InscribedPolygon,
        enclosing: EnclosingPolygon,
    ) -> Self {
        let Whole { area, ground_area } = Whole::of_polygon(&problem.hull, problem.axes);
        let hull = problem.hull.indices().into();
        Self { hull, hull_area: area, hull_ground_area: ground_area, inscribed, enclosing }
    }
}

impl InscribedPolygon {
    /// Its ratio is over the area of the convex polygon that it is in.
    pub(crate) fn on_vertices(polygon: &geometry::InscribedPolygon, problem: &Problem) -> Self {
        let corners = polygon.points();
        Self {
            indices: polygon.vertices().map(|vertex| index_of(vertex, problem)).collect(),
            vertices: points(&corners),
            area: polygon.area(),
            ground_area: ground::area(problem.axes, &corners),
            area_at_most: None,
            shape_area: None,
            shape_ground_area: None,
            note: None,
            ratio: polygon.area_ratio(),
        }
    }

    pub(crate) fn in_region(polygon: &InnerPolygon, whole: Whole, axes: Axes) -> Self {
        let (area, ground_area) = (polygon.area(), ground::area(axes, polygon.points()));
        let note = (!polygon.is_largest()).then(|| {
            let shown = ground_area.unwrap_or(area);
            let bound = shown * (polygon.area_at_most() / area);
            let bound = text::area_rounded_up(bound, text::digits_for(&[shown, bound]), ground_area.is_some());
            format!("This is the best found, and may not be the largest. The largest has an area of at most {bound}.")
        });
        Self {
            indices: polygon
                .indices()
                .iter()
                .map(|index| index.map(|index| index as u32))
                .collect(),
            vertices: points(polygon.points()),
            area,
            ground_area,
            area_at_most: Some(polygon.area_at_most()),
            shape_area: Some(whole.area),
            shape_ground_area: whole.ground_area,
            note,
            ratio: polygon.area_ratio(),
        }
    }
}

impl EnclosingPolygon {
    pub(crate) fn new(polygon: &geometry::EnclosingPolygon, problem: &Problem) -> Self {
        let corners = polygon.points();
        Self {
            vertices: points(&corners),
            area: polygon.area(),
            ground_area: ground::area(problem.axes, &corners),
            ratio: polygon.area_ratio() * problem.share(&problem.hull),
        }
    }
}

impl AnchoredTriangle {
    pub fn new(triangle: geometry::AnchoredTriangle, axes: Axes) -> Self {
        let corners = triangle.points();
        let [a, b, c] = corners.map(Into::into);
        Self { a, b, c, area: triangle.area(), ground_area: ground::area(axes, &corners) }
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
        let (a, b, c) = (Position::Vertex(triangle.a()), triangle.b(), triangle.c());
        let place = |position| Place::new(position, problem);
        Self {
            phase: step.phase().name(),
            angle: step.angle(),
            direction: Point(triangle.direction().unit()),
            events: step.events().iter().map(Event::name).collect(),
            motion: step.motion().name(),
            a: a.point().into(),
            b: b.point().into(),
            c: c.point().into(),
            places: Places { a: place(a), b: place(b), c: place(c) },
            area: triangle.area(),
            ground_area: ground::area(problem.axes, &[a.point(), b.point(), c.point()]),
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
