//! Kallus's algorithm.

mod descent;
mod extremes;
mod family;
mod turn;

pub(crate) use descent::Descent;
pub(crate) use extremes::Extremes;
pub use family::{Family, Recording};

use crate::polygon::{Rank, Record};
use crate::state::SweepState;
use crate::{ConvexPolygon, Direction, Event, Events, Phase, Step};
use descent::rise;
use std::iter::FusedIterator;

/// The algorithm as a lazy iterator in constant memory: the descent, then the turn.
///
/// It ends without any cap on its length. Each step of the descent passes a vertex. Each step of
/// the turn moves a, b or c on to a new vertex, which each does n times, or is the one
/// [`Event::Balance`] that can come between two arrivals.
#[derive(Clone, Debug)]
pub struct Sweep<'p> {
    polygon: &'p ConvexPolygon,
    progress: Progress<'p>,
    /// The jumps of a that come strictly before 360°.
    jumps_left: Rank,
    largest: Record<[Rank; 3]>,
}

#[derive(Clone, Debug)]
enum Progress<'p> {
    Descending(Descent<'p>),
    Turning(SweepState),
    Over,
}

impl<'p> Sweep<'p> {
    pub(crate) fn new(polygon: &'p ConvexPolygon) -> Self {
        let progress = Progress::Descending(Descent::new(polygon, Direction::EAST));
        let last_jump_ends_turn =
            rise(polygon, Direction::EAST.into(), polygon.before(0), 0).is_eq();
        let jumps_left = polygon.len() - Rank::from(last_jump_ends_turn);
        Self { polygon, progress, jumps_left, largest: Record::LARGEST }
    }

    #[inline(always)]
    fn turn(&mut self, before: SweepState) -> Step<'p> {
        let mut events = before.next_events(self.polygon);
        if self.jumps_left == 0 {
            events = before.or_end(self.polygon, events);
        }
        let after = before.after(self.polygon, events);
        self.jumps_left = self.jumps_left.saturating_sub(events.contains(Event::AJumps).into());
        if before.at_vertices(events) == [true, true] {
            self.largest.offer(self.polygon, after.corners());
        }
        self.step(Phase::Turn, events, before, after)
    }

    #[inline(always)]
    fn step(
        &self,
        phase: Phase,
        events: Events,
        before: SweepState,
        after: SweepState,
    ) -> Step<'p> {
        Step { polygon: self.polygon, phase, events, before, after, best: self.largest.holder() }
    }
}

impl<'p> Iterator for Sweep<'p> {
    type Item = Step<'p>;

    fn next(&mut self) -> Option<Step<'p>> {
        match &mut self.progress {
            &mut Progress::Turning(state) => {
                let step = self.turn(state);
                self.progress = if step.events.contains(Event::End) {
                    Progress::Over
                } else {
                    Progress::Turning(step.after)
                };
                Some(step)
            }
            Progress::Descending(descent) => {
                let (state, events) = descent.advance();
                if events.contains(Event::Peak) {
                    self.progress = Progress::Turning(state);
                }
                Some(self.step(Phase::Descent, events, state, state))
            }
            Progress::Over => None,
        }
    }

    /// The same steps, with the turn as a loop of its own that keeps its state in registers.
    #[inline(always)]
    fn fold<T, F: FnMut(T, Step<'p>) -> T>(mut self, mut folded: T, mut fold: F) -> T {
        while !matches!(self.progress, Progress::Turning(_)) {
            let Some(step) = self.next() else { return folded };
            folded = fold(folded, step);
        }
        let Progress::Turning(mut state) = self.progress else { return folded };
        loop {
            let step = self.turn(state);
            folded = fold(folded, step);
            if step.events.contains(Event::End) {
                return folded;
            }
            state = step.after;
        }
    }
}

impl FusedIterator for Sweep<'_> {}
