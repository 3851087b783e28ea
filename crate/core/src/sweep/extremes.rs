//! The top and the bottom of the curve of area against angle.

use crate::anchored::Heading;
use crate::exact::{Arithmetic, Fraction};
use crate::polygon::{Area, Rank, Record};
use crate::state::{Sliding, SweepState};
use crate::{
    AnchoredTriangle, ConvexPolygon, EnclosingTriangle, Event, InscribedTriangle, Solution, Step,
};

/// Watches the steps go by, for the top and the bottom.
#[derive(Clone, Debug)]
pub struct Extremes {
    largest: Option<[Rank; 3]>,
    smallest: Record<AtJump>,
}

impl Extremes {
    pub const NONE: Self = Self { largest: None, smallest: Record::SMALLEST };

    #[inline(always)]
    pub fn watch(&mut self, step: &Step) {
        // A smallest enclosing triangle has a side along an edge, so a jumps there.
        if step.events.contains(Event::AJumps) {
            self.offer(step.polygon, step.before);
        }
        if step.events.contains(Event::End) {
            self.largest = step.best;
        }
    }

    #[inline]
    fn offer(&mut self, polygon: &ConvexPolygon, state: SweepState) {
        self.smallest.offer(polygon, AtJump(state));
    }

    /// Once the whole sweep has gone by.
    pub fn solution<'p>(&self, polygon: &'p ConvexPolygon) -> Solution<'p> {
        let corners = self.largest.expect("the sweep meets the largest triangle");
        let AtJump(state) = self.smallest.holder().expect("a jumps along every edge");
        let medial = AnchoredTriangle {
            polygon,
            state,
            heading: Heading::AtEvent(state, Event::AJumps),
            at_vertices: state.at_vertices(Default::default()),
        };
        Solution {
            inscribed: InscribedTriangle { polygon, corners },
            enclosing: EnclosingTriangle { medial },
        }
    }
}

/// A state's triangle at the moment when its a jumps.
#[derive(Clone, Copy, Debug)]
struct AtJump(SweepState);

impl AtJump {
    /// Where the enclosing triangle's sides touch the polygon, and whether along a whole edge.
    fn contacts(self) -> [(Rank, bool); 3] {
        let SweepState { a, b, c, sliding } = self.0;
        [(a, true), (b, sliding != Sliding::C), (c, sliding != Sliding::B)]
    }
}

impl Area for AtJump {
    #[inline(always)]
    fn doubled<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Fraction<A::Number> {
        let formulas = self.0.formulas(polygon, arithmetic);
        formulas.doubled_area(formulas.chord_at(Event::AJumps))
    }

    /// An enclosing triangle is met once for each side that it has along an edge.
    fn is_same(self, other: Self) -> bool {
        let others = other.contacts();
        self.contacts().iter().all(|contact| others.contains(contact))
    }
}
