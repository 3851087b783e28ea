//! The triangle anchored to one direction (the paper's Listing 1).
//!
//! A chord facing `u` comes down from the top of the polygon, b clockwise and c counter-clockwise.
//! The area has a single peak, so the first chord below which it would shrink is the answer.

use crate::exact::{Across, Arithmetic, Number, decide};
use crate::polygon::Rank;
use crate::state::{Sliding, SweepState};
use crate::{ConvexPolygon, Direction, Event, Events};
use std::cmp::Ordering::{self, Greater};

#[derive(Clone, Debug)]
pub struct Descent<'p> {
    polygon: &'p ConvexPolygon,
    u: Across,
    a: Rank,
    /// The edges just below the chord.
    b: Rank,
    c: Rank,
    /// Whether each end of the chord is at the top of its edge. At least one is.
    b_at_vertex: bool,
    c_at_vertex: bool,
    /// The peak lies strictly inside the present two edges.
    peak_is_next: bool,
    started: bool,
}

impl<'p> Descent<'p> {
    pub fn new(polygon: &'p ConvexPolygon, u: Direction) -> Self {
        let u = Across::from(u);
        let climb = |edge| rise(polygon, u, edge, polygon.after(edge));
        let walk = |mut rank, while_climbing: bool| {
            while (climb(rank) == Greater) == while_climbing {
                rank = polygon.after(rank);
            }
            rank
        };
        // If the bottom is an edge, this finds its counter-clockwise end.
        let a = walk(if climb(polygon.before(0)) == Greater { walk(0, true) } else { 0 }, false);
        let top = walk(a, true);
        let (b, c) =
            (polygon.before(top), if climb(top).is_eq() { polygon.after(top) } else { top });
        Self {
            polygon,
            u,
            a,
            b,
            c,
            b_at_vertex: true,
            c_at_vertex: true,
            peak_is_next: false,
            started: false,
        }
    }

    /// The anchored triangle.
    pub fn peak(mut self) -> SweepState {
        loop {
            let (state, events) = self.advance();
            if events.contains(Event::Peak) {
                return state;
            }
        }
    }

    /// The next chord: through a vertex, or at the peak, after which there is none.
    pub fn advance(&mut self) -> (SweepState, Events) {
        let edges = SweepState { a: self.a, b: self.b, c: self.c, sliding: Sliding::Both };
        if self.peak_is_next {
            return (edges, Event::Peak.into());
        }
        let events = Events::default()
            .with_if(!self.started, Event::Start)
            .with_if(self.started && self.b_at_vertex, Event::BArrives)
            .with_if(self.started && self.c_at_vertex, Event::CArrives);
        self.started = true;

        let (chord, level) = if self.b_at_vertex {
            let b = self.polygon.after(self.b);
            (SweepState { b, sliding: Sliding::C, ..edges }, b)
        } else {
            (SweepState { sliding: Sliding::B, ..edges }, self.c)
        };
        // If the area still grows at the next level, it does so all the way there.
        let c_foot = self.polygon.after(self.c);
        let b_is_higher = rise(self.polygon, self.u, c_foot, self.b);
        let below = self.q(edges, if b_is_higher.is_ge() { self.b } else { c_foot });
        if below.is_ge() && self.q(edges, level).is_ge() {
            let sliding = Sliding::from_q(self.q(chord, level));
            return (SweepState { sliding, ..chord }, events | Event::Peak);
        }
        self.peak_is_next = below.is_gt();
        if !self.peak_is_next {
            self.lower(b_is_higher);
        }
        (chord, events)
    }

    /// Moves to the higher of the two edges' lower ends.
    fn lower(&mut self, b_is_higher: Ordering) {
        (self.b_at_vertex, self.c_at_vertex) = (b_is_higher.is_ge(), b_is_higher.is_le());
        if self.b_at_vertex {
            self.b = self.polygon.before(self.b);
        }
        if self.c_at_vertex {
            self.c = self.polygon.after(self.c);
        }
    }

    fn q(&self, edges: SweepState, level: Rank) -> Ordering {
        decide!(|arithmetic| edges
            .formulas(self.polygon, arithmetic)
            .q(level, arithmetic.across(self.u)))
    }
}

/// Whether going from one vertex to another climbs in the direction `u`.
#[inline]
pub fn rise(polygon: &ConvexPolygon, u: Across, from: Rank, to: Rank) -> Ordering {
    decide!(|arithmetic| polygon.vector(arithmetic, from, to).wedge(arithmetic.across(u)).sign())
}
