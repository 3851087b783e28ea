//! Results as plain data: the command's JSON, and the objects that JavaScript receives. The build
//! makes the TypeScript types, and their documentation, from these.

use crate::{Kind, Pose, Timeline};
use anchored_triangle as geometry;
use anchored_triangle::{Algorithm, ConvexPolygon, Event, Position};
use serde::Serialize;

/// `[x, y]`, with y up.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "[x: number, y: number]"))]
pub struct Point([f64; 2]);

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Solution {
    /// The hull's vertices, counter-clockwise, as indices into the points.
    pub hull: Vec<u32>,
    /// The largest triangle inside the hull.
    pub inscribed: InscribedTriangle,
    /// The smallest triangle around it.
    pub enclosing: EnclosingTriangle,
}

/// A triangle of three of the points, counter-clockwise.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct InscribedTriangle {
    /// Places among the points as given, from 0.
    indices: [usize; 3],
    vertices: [Point; 3],
    area: f64,
}

/// A polygon of three or more of the points, counter-clockwise.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct InscribedPolygon {
    /// Places among the points as given, from 0.
    indices: Vec<u32>,
    vertices: Vec<Point>,
    area: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct EnclosingTriangle {
    /// Counter-clockwise, and rounded to doubles.
    vertices: [Point; 3],
    area: f64,
}

/// The largest triangle whose side bc faces a direction.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct AnchoredTriangle {
    a: Point,
    b: Point,
    c: Point,
    area: f64,
}

/// One moment at which something happens, with the triangle as it is just afterwards.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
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
    /// The largest triangle of three vertices met so far.
    best: Option<InscribedTriangle>,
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

/// What the element's panels say of a whole timeline. A ratio is an area over the polygon's.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    vertex_count: usize,
    step_count: usize,
    /// The index of the step that finds the largest triangle.
    best_step: usize,
    /// The indices of the steps at which abc is the largest triangle.
    passes: Vec<u32>,
    /// Those at which the greedy walk loses a chance to find it.
    lapses: Vec<u32>,
    area: f64,
    inscribed_area: f64,
    inscribed_ratio: f64,
    enclosing_area: f64,
    enclosing_ratio: f64,
    /// Whether the steps are those of an algorithm other than the sweep.
    is_search: bool,
    /// That of the largest triangle, if the algorithm has found a smaller one.
    missed_area: Option<f64>,
    /// Those of the largest polygon, if one with some number of corners is shown.
    largest_area: Option<f64>,
    largest_ratio: Option<f64>,
}

/// Where a moment is on its timeline.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Located {
    /// The angle of u. The descent comes before 0.
    time: f64,
    /// Of the last step at or before the moment.
    index: usize,
    /// The triangle's area over the polygon's.
    ratio: f64,
}

impl From<Pose<'_>> for Located {
    fn from(pose: Pose) -> Self {
        Self { time: pose.time, index: pose.index, ratio: pose.area_ratio }
    }
}

impl From<&Timeline<'_>> for Summary {
    fn from(timeline: &Timeline) -> Self {
        let geometry::Solution { inscribed, enclosing, .. } = timeline.solution();
        let largest =
            if let Kind::Still(largest) = timeline.kind() { largest.as_ref().ok() } else { None };
        Self {
            vertex_count: timeline.polygon.vertices().len(),
            step_count: timeline.step_count(),
            best_step: timeline.index_of_best(),
            passes: timeline.passes().into_iter().map(|index| index as u32).collect(),
            lapses: timeline.lapses().iter().map(|lapse| lapse.index as u32).collect(),
            area: timeline.polygon.area(),
            inscribed_area: inscribed.area(),
            inscribed_ratio: inscribed.area_ratio(),
            enclosing_area: enclosing.area(),
            enclosing_ratio: enclosing.area_ratio(),
            is_search: matches!(timeline.kind(), Kind::Search(_)),
            missed_area: timeline.missed_by(inscribed).map(|missed| missed.area()),
            largest_area: largest.map(|largest| largest.area()),
            largest_ratio: largest.map(|largest| largest.area_ratio()),
        }
    }
}

impl From<geometry::Point> for Point {
    fn from(point: geometry::Point) -> Self {
        Self(point.into())
    }
}

impl Solution {
    pub fn new(polygon: &ConvexPolygon, solution: geometry::Solution) -> Self {
        let enclosing = solution.enclosing;
        Self {
            hull: polygon.indices().into(),
            inscribed: solution.inscribed.into(),
            enclosing: EnclosingTriangle {
                vertices: enclosing.points().map(Into::into),
                area: enclosing.area(),
            },
        }
    }
}

impl From<&geometry::InscribedPolygon<'_>> for InscribedPolygon {
    fn from(polygon: &geometry::InscribedPolygon) -> Self {
        Self {
            indices: polygon.vertices().map(|vertex| vertex.index as u32).collect(),
            vertices: polygon.vertices().map(|vertex| vertex.point.into()).collect(),
            area: polygon.area(),
        }
    }
}

impl From<geometry::InscribedTriangle<'_>> for InscribedTriangle {
    fn from(triangle: geometry::InscribedTriangle) -> Self {
        Self {
            indices: triangle.indices(),
            vertices: triangle.points().map(Into::into),
            area: triangle.area(),
        }
    }
}

impl From<geometry::AnchoredTriangle<'_>> for AnchoredTriangle {
    fn from(triangle: geometry::AnchoredTriangle) -> Self {
        let [a, b, c] = triangle.points().map(Into::into);
        Self { a, b, c, area: triangle.area() }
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

impl From<geometry::Step<'_>> for Step {
    fn from(step: geometry::Step) -> Self {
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
            best: step.best().map(Into::into),
        }
    }
}

/// An algorithm's steps. Rounding can swap the angles of two events a hair apart; here it does not.
pub fn steps(polygon: &ConvexPolygon, algorithm: Algorithm) -> impl Iterator<Item = Step> {
    polygon.steps(algorithm).map(Step::from).scan(0.0, |latest, step| {
        *latest = step.angle.max(*latest);
        Some(Step { angle: *latest, ..step })
    })
}
