//! From a state and a direction to coordinates and areas, computed only when asked for.

use crate::exact::{Answer, Arithmetic, Float, Fraction, Number, Vector, decide, measure};
use crate::polygon::{Area, Rank, counter_clockwise};
use crate::state::{Sliding, SweepState};
use crate::{ConvexPolygon, Direction, Event, Events, Point, Vertex};
use std::cmp::Ordering;

/// A place on the polygon's boundary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// Exactly at a vertex.
    Vertex(Vertex),
    /// Strictly between two vertices.
    OnEdge {
        /// The edge's clockwise end.
        from: Vertex,
        /// Its counter-clockwise end.
        to: Vertex,
        /// How far along it, rounded.
        fraction: f64,
    },
}

impl Position {
    /// Its coordinates, rounded.
    pub fn point(self) -> Point {
        match self {
            Self::Vertex(vertex) => vertex.point,
            Self::OnEdge { from, to, fraction } => from.point.towards(to.point, fraction),
        }
    }
}

/// An exact direction for the chord.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Heading {
    Facing(Direction),
    AtEvent(SweepState, Event),
}

impl Heading {
    /// Tied events share one direction; this takes its simplest formula.
    pub fn at(state: SweepState, events: Events) -> Self {
        match [Event::End, Event::AJumps, Event::BArrives, Event::CArrives]
            .into_iter()
            .find(|&event| events.contains(event))
        {
            Some(Event::End) => Self::Facing(Direction::EAST),
            cause => Self::AtEvent(state, cause.unwrap_or(Event::Balance)),
        }
    }

    pub fn chord<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Vector<A::Number> {
        match self {
            Self::Facing(u) => arithmetic.across(u.into()),
            Self::AtEvent(state, event) => state.formulas(polygon, arithmetic).chord_at(event),
        }
    }

    /// `Less` if this is less than half a turn before `other`.
    pub fn compare(self, other: Self, polygon: &ConvexPolygon) -> Ordering {
        decide!(|arithmetic| other
            .chord(polygon, arithmetic)
            .wedge(self.chord(polygon, arithmetic))
            .sign())
    }
}

/// The largest triangle abc, counter-clockwise, whose side bc faces a direction `u`.
///
/// a is the vertex farthest against `u`; if a whole edge is, a is its counter-clockwise end.
/// The steps of the descent and of a search use this type for their trial triangles too; for those,
/// only the corners and the area mean anything.
#[derive(Clone, Copy, Debug)]
pub struct AnchoredTriangle<'p> {
    pub(crate) polygon: &'p ConvexPolygon,
    pub(crate) state: SweepState,
    pub(crate) heading: Heading,
    /// Whether b and c are known to be at vertices, which spares proving it.
    pub(crate) at_vertices: [bool; 2],
}

impl<'p> AnchoredTriangle<'p> {
    pub(crate) fn facing(polygon: &'p ConvexPolygon, state: SweepState, u: Direction) -> Self {
        let at_vertices = state.at_vertices(Default::default());
        Self { polygon, state, heading: Heading::Facing(u), at_vertices }
    }

    /// The corner opposite the chord.
    pub fn a(&self) -> Vertex {
        self.vertex(self.state.a)
    }

    /// The chord's first end, counter-clockwise from a.
    pub fn b(&self) -> Position {
        self.end(self.state.b, self.at_vertices[0])
    }

    /// The chord's second end.
    pub fn c(&self) -> Position {
        self.end(self.state.c, self.at_vertices[1])
    }

    /// The coordinates of a, b and c.
    pub fn points(&self) -> [Point; 3] {
        [self.a().point, self.b().point(), self.c().point()]
    }

    /// The other vertex that would serve as a, when bc is exactly parallel to an edge.
    pub fn other_a(&self) -> Option<Vertex> {
        let a = self.polygon.before(self.state.a);
        let edge = Heading::AtEvent(SweepState { a, ..self.state }, Event::AJumps);
        edge.compare(self.heading, self.polygon).is_eq().then(|| self.vertex(a))
    }

    /// `u`: as it was given or, at an event, rounded.
    pub fn direction(&self) -> Direction {
        if let Heading::Facing(u) = self.heading {
            return u;
        }
        let [x, y] = Float::in_proportion(measure!(|arithmetic| self.outer_normal(arithmetic)));
        Direction { x: x + 0.0, y: y + 0.0 }
    }

    /// The area, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.full_range_area().to_f64()
    }

    /// The area over the polygon's. It is accurate even where both are too small for a double.
    pub fn area_ratio(&self) -> f64 {
        (self.full_range_area() / self.polygon.full_range_area()).to_f64()
    }

    /// The triangle around the polygon that has b and c as the midpoints of two sides, and a on the
    /// third: four times this one's area. Its corners are rounded and counter-clockwise, and the
    /// first is opposite a.
    pub fn enclosing(&self) -> [Point; 3] {
        let edge = if self.state.sliding == Sliding::C { self.state.c } else { self.state.b };
        let (from, to) = (self.polygon.point(edge), self.polygon.point(self.polygon.after(edge)));
        let apex = from.extended(to, self.crossing(edge, true));
        [apex, apex.towards(self.c().point(), 2.0), apex.towards(self.b().point(), 2.0)]
    }

    /// The fixed point about which the chord turns while both its ends slide.
    pub fn pivot(&self) -> Option<Point> {
        (self.state.sliding == Sliding::Both)
            .then(|| self.a().point.towards(self.enclosing()[0], 0.5))
    }

    pub(crate) fn full_range_area(&self) -> Float {
        match self.at_vertices {
            [true, true] => counter_clockwise(self.state.corners()).measure(self.polygon),
            _ => self.measure(self.polygon),
        }
    }

    fn vertex(&self, rank: Rank) -> Vertex {
        self.polygon.vertex(rank as usize)
    }

    fn end(&self, edge: Rank, at_vertex: bool) -> Position {
        let (from, to) = (self.vertex(edge), self.vertex(edge + 1));
        match (!at_vertex).then(|| self.crossing(edge, false)) {
            Some(along) if !along.is_zero() => {
                Position::OnEdge { from, to, fraction: along.to_f64().min(1.0) }
            }
            _ => Position::Vertex(from),
        }
    }

    fn crossing(&self, edge: Rank, twice: bool) -> Float {
        measure!(|arithmetic| {
            let d = self.heading.chord(self.polygon, arithmetic);
            self.state.formulas(self.polygon, arithmetic).crossing(edge, d, twice).value()
        })
    }

    fn outer_normal<A: Arithmetic>(&self, arithmetic: A) -> Answer<[Float; 2], A> {
        let d = self.heading.chord(self.polygon, arithmetic);
        Ok([d.y.value()?, (-d.x).value()?])
    }
}

impl Area for &AnchoredTriangle<'_> {
    fn doubled<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Fraction<A::Number> {
        self.state
            .formulas(polygon, arithmetic)
            .doubled_area(self.heading.chord(polygon, arithmetic))
    }
}
