use crate::anchored::Heading;
use crate::polygon::Rank;
use crate::state::{Sliding, SweepState};
use crate::{AnchoredTriangle, ConvexPolygon, Direction, Event, Events, InscribedTriangle};

/// The part of the algorithm that a step belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// `u` points along +x, and the chord comes down to the anchored triangle.
    Descent,
    /// `u` turns once round, counter-clockwise.
    Turn,
    /// The whole of any other algorithm, in which `u` plays no part.
    Search,
}

impl Phase {
    /// Every phase.
    pub const ALL: &[Self] = &[Self::Descent, Self::Turn, Self::Search];

    /// Its name in JSON and JavaScript.
    pub fn name(self) -> &'static str {
        match self {
            Self::Descent => "descent",
            Self::Turn => "turn",
            Self::Search => "search",
        }
    }
}

/// How the chord moves from one step to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Motion {
    /// It comes down, parallel to itself.
    Descends,
    /// Q > 0: b slides, and c rests at a vertex.
    BSlides,
    /// Q < 0: c slides, and b rests at a vertex.
    CSlides,
    /// Q = 0: it turns about a fixed pivot.
    BothSlide,
    /// In a search, the corners hop from vertex to vertex.
    Hops,
}

impl Motion {
    /// Every motion.
    pub const ALL: &[Self] =
        &[Self::Descends, Self::BSlides, Self::CSlides, Self::BothSlide, Self::Hops];

    /// Its name in JSON and JavaScript.
    pub fn name(self) -> &'static str {
        match self {
            Self::Descends => "descends",
            Self::BSlides => "b-slides",
            Self::CSlides => "c-slides",
            Self::BothSlide => "both-slide",
            Self::Hops => "hops",
        }
    }
}

/// One moment at which something happens. It holds only indices: coordinates and areas are computed
/// when they are asked for.
#[derive(Clone, Copy, Debug)]
pub struct Step<'p> {
    pub(crate) polygon: &'p ConvexPolygon,
    pub(crate) phase: Phase,
    pub(crate) events: Events,
    pub(crate) before: SweepState,
    pub(crate) after: SweepState,
    pub(crate) best: Option<[Rank; 3]>,
}

impl<'p> Step<'p> {
    /// The part of the algorithm that it belongs to.
    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// What happens.
    pub fn events(&self) -> Events {
        self.events
    }

    /// The motion that follows.
    pub fn motion(&self) -> Motion {
        if self.phase == Phase::Search {
            return Motion::Hops;
        }
        if self.phase == Phase::Descent && !self.events.contains(Event::Peak) {
            return Motion::Descends;
        }
        match self.after.sliding {
            Sliding::B => Motion::BSlides,
            Sliding::C => Motion::CSlides,
            Sliding::Both => Motion::BothSlide,
        }
    }

    /// The angle of `u` in degrees, rounded: 0 in the descent and in a search, and 360 at the end.
    pub fn angle(&self) -> f64 {
        let turn_is_over = self.phase == Phase::Turn && self.events.contains(Event::End);
        if turn_is_over { 360.0 } else { self.triangle().direction().degrees() }
    }

    /// The triangle, once the events have happened: its direction, a, b, c and area.
    pub fn triangle(&self) -> AnchoredTriangle<'p> {
        let Self { polygon, after: state, events, .. } = *self;
        if self.phase == Phase::Descent {
            return AnchoredTriangle::facing(polygon, state, Direction::EAST);
        }
        if self.phase == Phase::Search {
            let heading = Heading::Facing(Direction::EAST);
            return AnchoredTriangle { polygon, state, heading, at_vertices: [true; 2] };
        }
        let heading = Heading::at(self.before, events);
        AnchoredTriangle { polygon, state, heading, at_vertices: self.before.at_vertices(events) }
    }

    /// Whether it compares the areas of two triangles, in looking for the largest. No step does so twice.
    pub fn compares_areas(&self) -> bool {
        match self.phase {
            Phase::Descent => false,
            Phase::Turn => self.before.at_vertices(self.events) == [true; 2],
            Phase::Search => ![Event::Root, Event::Split, Event::End]
                .into_iter()
                .any(|event| self.events.contains(event)),
        }
    }

    /// The largest triangle of three vertices that has been met so far, this step included.
    pub fn best(&self) -> Option<InscribedTriangle<'p>> {
        self.best.map(|corners| InscribedTriangle { polygon: self.polygon, corners })
    }
}
