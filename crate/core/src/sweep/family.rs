use super::{Extremes, Sweep};
use crate::anchored::Heading;
use crate::polygon::Rank;
use crate::state::{Sliding, SweepState};
use crate::{AnchoredTriangle, ConvexPolygon, Direction, Events, Phase, Solution, Step};
use std::ops::Range;

/// A recorded sweep: the anchored triangle for any direction, or any step, in O(log n).
#[derive(Clone, Debug)]
pub struct Family<'p> {
    polygon: &'p ConvexPolygon,
    steps: Vec<Entry>,
    /// The index of the descent's last step.
    peak: usize,
    /// The index of the first step at 180° or more. Within one half of the turn, a wedge orders headings.
    halfway: usize,
    /// Each new best triangle, with the index of the step that found it.
    records: Vec<(usize, [Rank; 3])>,
    solution: Solution<'p>,
}

/// A step's events and the state after them, flattened to fit 16 bytes.
#[derive(Clone, Copy, Debug)]
struct Entry {
    corners: [Rank; 3],
    sliding: Sliding,
    events: Events,
}

impl Entry {
    fn state(self) -> SweepState {
        let [a, b, c] = self.corners;
        SweepState { a, b, c, sliding: self.sliding }
    }
}

/// A [`Family`] in the making, for callers that must not be held up for a whole sweep.
#[derive(Clone, Debug)]
pub struct Recording<'p> {
    sweep: Sweep<'p>,
    steps: Vec<Entry>,
    peak: usize,
    records: Vec<(usize, [Rank; 3])>,
    extremes: Extremes,
}

impl<'p> Recording<'p> {
    /// Before the first step.
    pub fn new(polygon: &'p ConvexPolygon) -> Self {
        // Enough for nearly every polygon, so that no one call has to move them all.
        let steps = Vec::with_capacity(polygon.vertices().len() * 9 / 2);
        Self {
            sweep: Sweep::new(polygon),
            steps,
            peak: 0,
            records: Vec::new(),
            extremes: Extremes::NONE,
        }
    }

    /// Takes up to `count` more steps, and says whether there may be more still.
    pub fn advance(&mut self, count: usize) -> bool {
        for _ in 0..count {
            let Some(step) = self.sweep.next() else { return false };
            self.extremes.watch(&step);
            if step.phase == Phase::Descent {
                self.peak = self.steps.len();
            }
            if let Some(best) = step.best
                && self.records.last().is_none_or(|&(_, held)| held != best)
            {
                self.records.push((self.steps.len(), best));
            }
            let (corners, sliding) = (step.after.corners(), step.after.sliding);
            self.steps.push(Entry { corners, sliding, events: step.events });
        }
        true
    }

    /// Takes all the steps that are left.
    pub fn finish(mut self) -> Family<'p> {
        self.advance(usize::MAX);
        let Self { sweep: Sweep { polygon, .. }, steps, peak, records, extremes } = self;
        let solution = extremes.solution(polygon);
        let mut family = Family { polygon, steps, peak, halfway: 0, records, solution };
        family.halfway = family.first_step(peak + 1..family.last(), &|at| family.is_late(at));
        family
    }
}

impl<'p> Family<'p> {
    /// Runs the sweep and keeps it, in O(n) time and memory.
    pub fn new(polygon: &'p ConvexPolygon) -> Self {
        Recording::new(polygon).finish()
    }

    /// The triangle anchored to `u`: the same as [`ConvexPolygon::anchored_triangle`].
    pub fn at(&self, u: Direction) -> AnchoredTriangle<'p> {
        self.locate(u).1
    }

    /// Both [`index_at`](Self::index_at) and [`at`](Self::at), from one search.
    pub fn locate(&self, u: Direction) -> (usize, AnchoredTriangle<'p>) {
        let index = self.index_at(u);
        (index, AnchoredTriangle::facing(self.polygon, self.steps[index].state(), u))
    }

    /// The index of the last step at or before `u`, whose angle is taken to be below 360°.
    pub fn index_at(&self, u: Direction) -> usize {
        let u = Heading::Facing(u);
        // The last step is at 360°, which no direction reaches.
        let half =
            if self.is_late(u) { self.halfway..self.last() } else { self.peak + 1..self.halfway };
        self.first_step(half, &|at| at.compare(u, self.polygon).is_gt()) - 1
    }

    /// The number of steps, the descent's included.
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The step that [`ConvexPolygon::sweep`] yields at this index.
    pub fn step(&self, index: usize) -> Option<Step<'p>> {
        (index < self.steps.len()).then(|| self.get(index))
    }

    /// The index of the step that finds the largest triangle.
    pub fn index_of_best(&self) -> usize {
        self.records.last().map_or(0, |&(index, _)| index)
    }

    /// The largest triangle inside and the smallest around.
    pub fn solution(&self) -> Solution<'p> {
        self.solution
    }

    fn get(&self, index: usize) -> Step<'p> {
        let found = self.records.partition_point(|&(at, _)| at <= index);
        let turning = index > self.peak;
        Step {
            polygon: self.polygon,
            phase: if turning { Phase::Turn } else { Phase::Descent },
            events: self.steps[index].events,
            before: self.steps[index - usize::from(turning)].state(),
            after: self.steps[index].state(),
            best: self.records[..found].last().map(|&(_, corners)| corners),
        }
    }

    fn last(&self) -> usize {
        self.steps.len() - 1
    }

    /// Among some steps of the turn, the first whose heading passes a test that all later ones pass.
    fn first_step(&self, mut range: Range<usize>, passes: &dyn Fn(Heading) -> bool) -> usize {
        while !range.is_empty() {
            let middle = range.start.midpoint(range.end);
            let heading = Heading::at(self.steps[middle - 1].state(), self.steps[middle].events);
            range = if passes(heading) { range.start..middle } else { middle + 1..range.end };
        }
        range.start
    }

    /// Whether the angle is 180° or more.
    fn is_late(&self, heading: Heading) -> bool {
        let side_of = |x, y| heading.compare(Heading::Facing(Direction { x, y }), self.polygon);
        side_of(1.0, 0.0).then_with(|| side_of(0.0, -1.0)).is_lt()
    }
}
