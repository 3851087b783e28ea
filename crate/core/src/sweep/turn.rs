//! From one event of the turn to the next (the paper's Listings 2 and 3).
//!
//! The chord turns about a point on it. Each event has a direction, and the nearest comes first.
//!
//! ```text
//!     Q > 0: about C            Q = 0: about M             Q < 0: about B
//!
//!                  B′                        B′
//!          M       ↑                         ↑            c───────────────B
//!     C────────────b            c─────M──────b            ↓       M
//!                               ↓                         C′
//!                               C′
//! ```

use crate::Event::{AJumps, BArrives, Balance, CArrives, End};
use crate::anchored::Heading;
use crate::exact::{Answer, Arithmetic, Number, Vector, decide};
use crate::state::{Formulas, Sliding, SweepState};
use crate::{ConvexPolygon, Direction, Event, Events};
use std::cmp::Ordering;

impl SweepState {
    /// The events that end this state.
    #[inline(always)]
    pub fn next_events(self, polygon: &ConvexPolygon) -> Events {
        decide!(|arithmetic| self.race(polygon, arithmetic))
    }

    /// Three events compete in each motion. All are less than half a turn ahead, so a wedge orders
    /// any two. Where the edges diverge there is no balance, and its formula never wins.
    #[inline(always)]
    fn race<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Answer<Events, A> {
        let formulas = self.formulas(polygon, arithmetic);
        // Each arm is compiled for its own three formulas.
        match self.sliding {
            Sliding::B => formulas.earliest(Sliding::B.rivals()),
            Sliding::C => formulas.earliest(Sliding::C.rivals()),
            Sliding::Both => formulas.earliest(Sliding::Both.rivals()),
        }
    }

    /// `events`, unless 360° comes with them or before them. It must be less than half a turn ahead.
    #[cold]
    pub fn or_end(self, polygon: &ConvexPolygon, events: Events) -> Events {
        match Heading::at(self, events).compare(Heading::Facing(Direction::EAST), polygon) {
            Ordering::Less => events,
            Ordering::Equal => events | End,
            Ordering::Greater => End.into(),
        }
    }

    /// The state that follows `events`.
    #[inline(always)]
    pub fn after(self, polygon: &ConvexPolygon, events: Events) -> Self {
        let moved = |rank, event| if events.contains(event) { polygon.after(rank) } else { rank };
        let (a, b, c) = (moved(self.a, AJumps), moved(self.b, BArrives), moved(self.c, CArrives));
        let arrived = events.contains(BArrives) | events.contains(CArrives);
        let sliding = match self.at_vertices(events) {
            [true, true] => return Self::leaving(polygon, [a, b, c]),
            [true, false] if arrived => Sliding::C,
            [false, true] if arrived => Sliding::B,
            _ if events.contains(Balance) => Sliding::Both,
            _ => self.sliding,
        };
        Self { a, b, c, sliding }
    }
}

impl<A: Arithmetic> Formulas<'_, A> {
    #[inline(always)]
    fn earliest(&self, [first, second, third]: [Event; 3]) -> Answer<Events, A> {
        let (one, other) = (self.chord_at(first), self.chord_at(second));
        match one.wedge(other).sign()? {
            Ordering::Less => self.earlier(other, second.into(), third),
            order => self.earlier(one, Events::from(first).with_if(order.is_eq(), second), third),
        }
    }

    #[inline(always)]
    fn earlier(&self, chord: Vector<A::Number>, events: Events, rival: Event) -> Answer<Events, A> {
        Ok(match chord.wedge(self.chord_at(rival)).sign()? {
            Ordering::Less => rival.into(),
            Ordering::Equal => events | rival,
            Ordering::Greater => events,
        })
    }
}
