//! Results as plain data: the command's JSON, and the objects that JavaScript receives. The build
//! makes the TypeScript types, and their documentation, from these.

use crate::{Axes, ground};
use anchored_triangle as geometry;
use anchored_triangle::{Algorithm, ConvexPolygon, Event, Position};
use serde::Serialize;

/// `[x, y]`.
#[derive(Serialize)]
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
    /// The largest triangle inside the hull.
    #[cfg_attr(feature = "typescript", ts(type = "InscribedTriangle"))]
    pub inscribed: InscribedPolygon,
    /// The smallest triangle around it.
    #[cfg_attr(feature = "typescript", ts(type = "EnclosingTriangle"))]
    pub enclosing: EnclosingPolygon,
}

/// A polygon of three or more of the points, counter-clockwise.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct InscribedPolygon {
    /// Places among the points as given, from 0.
    pub indices: Vec<u32>,
    pub vertices: Vec<Point>,
    pub area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub ground_area: Option<f64>,
}

/// A convex polygon around the points.
#[derive(Serialize)]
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
    #[cfg_attr(feature = "typescript", ts(inline))]
    places: Places,
    area: f64,
    /// In square metres, if the axes are a map's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    ground_area: Option<f64>,
    /// The largest triangle of three vertices met so far.
    #[cfg_attr(feature = "typescript", ts(type = "InscribedTriangle | null"))]
    best: Option<InscribedPolygon>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
struct Places {
    a: Place,
    b: Place,
    c: Place,
}

/// Exactly at one of the points, or `fraction` of the way between two.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Place {
    Vertex { vertex: usize },
    OnEdge { edge: [usize; 2], fraction: f64 },
}

impl From<geometry::Point> for Point {
    fn from(point: geometry::Point) -> Self {
        Self(point.into())
    }
}

fn points(corners: &[geometry::Point]) -> Vec<Point> {
    corners.iter().map(|&corner| corner.into()).collect()
}

impl Solution {
    pub fn new(polygon: &ConvexPolygon, solution: geometry::Solution, axes: Axes) -> Self {
        Self {
            hull: polygon.indices().into(),
            hull_area: polygon.area(),
            hull_ground_area: ground::hull_area(axes, polygon),
            inscribed: InscribedPolygon::new(&solution.inscribed.into(), axes),
            enclosing: EnclosingPolygon::new(
                &solution.enclosing.points(),
                solution.enclosing.area(),
                axes,
            ),
        }
    }
}

impl InscribedPolygon {
    pub fn new(polygon: &geometry::InscribedPolygon, axes: Axes) -> Self {
        let corners = polygon.points();
        Self {
            indices: polygon.vertices().map(|vertex| vertex.index as u32).collect(),
            vertices: points(&corners),
            area: polygon.area(),
            ground_area: ground::area(axes, &corners),
        }
    }
}

impl EnclosingPolygon {
    pub fn new(corners: &[geometry::Point], area: f64, axes: Axes) -> Self {
        Self { vertices: points(corners), area, ground_area: ground::area(axes, corners) }
    }
}

impl AnchoredTriangle {
    pub fn new(triangle: geometry::AnchoredTriangle, axes: Axes) -> Self {
        let corners = triangle.points();
        let [a, b, c] = corners.map(Into::into);
        Self { a, b, c, area: triangle.area(), ground_area: ground::area(axes, &corners) }
    }
}

impl From<Position> for Place {
    fn from(position: Position) -> Self {
        match position {
            Position::Vertex(vertex) => Self::Vertex { vertex: vertex.index },
            Position::OnEdge { from, to, fraction } => {
                Self::OnEdge { edge: [from.index, to.index], fraction }
            }
        }
    }
}

impl Step {
    pub fn new(step: geometry::Step, axes: Axes) -> Self {
        let triangle = step.triangle();
        let (a, b, c) = (Position::Vertex(triangle.a()), triangle.b(), triangle.c());
        Self {
            phase: step.phase().name(),
            angle: step.angle(),
            direction: Point(triangle.direction().unit()),
            events: step.events().iter().map(Event::name).collect(),
            motion: step.motion().name(),
            a: a.point().into(),
            b: b.point().into(),
            c: c.point().into(),
            places: Places { a: a.into(), b: b.into(), c: c.into() },
            area: triangle.area(),
            ground_area: ground::area(axes, &[a.point(), b.point(), c.point()]),
            best: step.best().map(|best| InscribedPolygon::new(&best.into(), axes)),
        }
    }
}

/// An algorithm's steps. Rounding can swap the angles of two events a hair apart; here it does not.
pub fn steps(
    polygon: &ConvexPolygon,
    algorithm: Algorithm,
    axes: Axes,
) -> impl Iterator<Item = Step> {
    polygon.steps(algorithm).map(move |step| Step::new(step, axes)).scan(0.0, |latest, step| {
        *latest = step.angle.max(*latest);
        Some(Step { angle: *latest, ..step })
    })
}
