//! All that a search may do: compare two areas, and show that it has.

use crate::polygon::{Rank, counter_clockwise};
use crate::state::{Sliding, SweepState};
use crate::{ConvexPolygon, Event, Events, Phase, Step};
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

/// The places of a, b and c on the ring. They only grow, and are taken modulo its length.
pub type Triple = [usize; 3];

pub struct Probe<'p> {
    pub polygon: &'p ConvexPolygon,
    /// The vertices being searched: at first all of them, counter-clockwise.
    pub ring: Vec<Rank>,
    best: Option<[Rank; 3]>,
    has_started: bool,
    shown: Rc<Cell<Option<Step<'p>>>>,
}

/// Awaiting it hands the step just shown to the iterator's caller.
pub struct Pause<T> {
    outcome: T,
    is_over: bool,
}

impl<T: Copy + Unpin> Future for Pause<T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<T> {
        if std::mem::replace(&mut self.is_over, true) {
            Poll::Ready(self.outcome)
        } else {
            Poll::Pending
        }
    }
}

impl<'p> Probe<'p> {
    pub fn new(polygon: &'p ConvexPolygon, shown: Rc<Cell<Option<Step<'p>>>>) -> Self {
        Self { polygon, ring: (0..polygon.len()).collect(), best: None, has_started: false, shown }
    }

    pub fn len(&self) -> usize {
        self.ring.len()
    }

    pub fn ranks(&self, triple: Triple) -> [Rank; 3] {
        triple.map(|place| self.ring[place % self.ring.len()])
    }

    /// A step that compares nothing.
    pub fn show(&mut self, event: Event, triple: Triple) -> Pause<()> {
        self.step(event, self.ranks(triple), ())
    }

    /// Moves b on by one vertex, unless the area would fall.
    pub fn advance_b(&mut self, triple: &mut Triple) -> Pause<bool> {
        self.advance(triple, 1, [Event::BStays, Event::BArrives])
    }

    /// Likewise c.
    pub fn advance_c(&mut self, triple: &mut Triple) -> Pause<bool> {
        self.advance(triple, 2, [Event::CStays, Event::CArrives])
    }

    /// Keeps a triangle if it beats the best so far.
    pub fn record(&mut self, triple: Triple) -> Pause<()> {
        self.offer(self.ranks(triple));
        self.show(Event::Record, triple)
    }

    /// Likewise, and shows which end of bc is ruled out: the one that would slide.
    pub fn record_and_rule_out(&mut self, state: SweepState) -> Pause<()> {
        self.offer(state.corners());
        let verdict = if state.sliding == Sliding::C { Event::CRuledOut } else { Event::BRuledOut };
        self.step_at(Events::from(Event::Record) | verdict, state, ())
    }

    /// Keeps a triangle in `leader` if it beats the one there.
    pub fn weigh(&mut self, triple: Triple, leader: &mut Triple) -> Pause<()> {
        if self.polygon.compare_ranked(self.ranks(triple), self.ranks(*leader)).is_gt() {
            *leader = triple;
        }
        self.show(Event::Weigh, triple)
    }

    pub fn end(&mut self) -> Pause<()> {
        self.step(Event::End, self.best.unwrap_or([0, 1, 2]), ())
    }

    fn offer(&mut self, corners: [Rank; 3]) {
        if self.best.is_none_or(|best| self.polygon.compare_ranked(corners, best).is_gt()) {
            self.best = Some(counter_clockwise(corners));
        }
    }

    fn advance(&mut self, triple: &mut Triple, corner: usize, events: [Event; 2]) -> Pause<bool> {
        let mut next = *triple;
        next[corner] += 1;
        let moves = self.polygon.compare_ranked(self.ranks(next), self.ranks(*triple)).is_ge();
        if moves {
            *triple = next;
        }
        self.step(events[usize::from(moves)], self.ranks(*triple), moves)
    }

    fn step<T>(&mut self, event: Event, [a, b, c]: [Rank; 3], outcome: T) -> Pause<T> {
        self.step_at(event.into(), SweepState { a, b, c, sliding: Sliding::B }, outcome)
    }

    fn step_at<T>(&mut self, events: Events, state: SweepState, outcome: T) -> Pause<T> {
        let is_first = !std::mem::replace(&mut self.has_started, true);
        let events = events.with_if(is_first, Event::Start);
        let Self { polygon, best, .. } = *self;
        self.shown.set(Some(Step {
            polygon,
            phase: Phase::Search,
            events,
            before: state,
            after: state,
            best,
        }));
        Pause { outcome, is_over: false }
    }
}
