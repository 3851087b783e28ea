//! The algorithm's steps laid along a line of time, with the true triangle at every moment between.

use crate::milestones::{Lapse, lapses};
use crate::report;
use crate::trial::Chord;
use crate::words::Words;
use crate::work::{self, Budget, TooSlow};
use crate::{Answers, Problem, text};
use anchored_triangle::{
    Algorithm, AnchoredTriangle, ConvexPolygon, Direction, Error, Event, Events, Family,
    InnerPolygon, InscribedTriangle, Phase, Point, Solution, Step,
};
use anchored_triangle_shape::map::Flat;

/// Time is the angle of `u`, in degrees. The descent takes this long, and ends at 0. The steps of
/// any other algorithm are spread evenly from 0 to 360.
const DESCENT_TIME: f64 = 30.0;

/// How long a best triangle counts as new: long enough to be seen at a steady pace.
const FRESH_TIME: f64 = 10.0;

/// A search is recorded whole, and again at every move of a drag.
const MAX_SEARCH_STEPS: u64 = 200_000;

/// Steps beyond this many are closer together than a screen can show.
pub(crate) const MAX_DISTINCT_STEPS: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Moment {
    Time(f64),
    /// Exactly at a step, which a time cannot promise: events may be less than a rounding apart.
    Step(usize),
}

/// What there is to see at a moment.
#[derive(Clone, Copy, Debug)]
pub struct Pose<'p> {
    pub time: f64,
    /// The index of the last step at or before the moment.
    pub index: usize,
    pub step: Step<'p>,
    /// Whether the moment is that very step, and not in the motion after it.
    pub is_at_step: bool,
    /// Whether the reader has chosen the triangle, in place of the algorithm.
    pub is_trial: bool,
    /// Present if that triangle has its chord at a height of the reader's choosing.
    pub chord: Option<Chord>,
    /// a, b and c.
    pub corners: [Point; 3],
    /// Absent in a search.
    pub u: Option<Direction>,
    /// Over the polygon's area.
    pub area_ratio: f64,
    /// The triangle, unless it is only a trial.
    pub anchored: Option<AnchoredTriangle<'p>>,
}

impl Pose<'_> {
    pub fn is_end(&self) -> bool {
        !self.is_trial && self.step.events().contains(Event::End)
    }
}

/// What a timeline shows.
pub enum Kind<'p> {
    /// Kallus's sweep, in which time is the angle of u.
    Sweep,
    /// The steps of another algorithm, which has no u.
    Search(Search<'p>),
    /// The largest polygon with some number of corners. Nothing moves, and
    /// the sweep's steps only serve the layers that hold still.
    Still,
}

pub struct Search<'p> {
    pub algorithm: Algorithm,
    lapses: Vec<Lapse>,
    /// Never empty.
    steps: Vec<Step<'p>>,
}

impl Search<'_> {
    fn last(&self) -> usize {
        self.steps.len() - 1
    }
}

pub struct Timeline<'p> {
    pub polygon: &'p ConvexPolygon,
    /// The shape as it lies in the polygon's plane, if that is not simply as it was given.
    pub flat: Option<&'p Flat>,
    family: Family<'p>,
    /// The index of the descent's last step.
    peak: usize,
    kind: Kind<'p>,
    /// The answer of the search that was last followed, which a still answer leaves as it is.
    found: Option<InscribedTriangle<'p>>,
    /// The true triangles. For a concave shape, the one around is the hull's, and not the piece's.
    truth: Solution<'p>,
    pub answers: Answers,
}

impl<'p> Timeline<'p> {
    pub const END: f64 = 360.0;

    pub fn new(polygon: &'p ConvexPolygon) -> Self {
        Self::with_answers(polygon, Family::new(polygon), Answers::none(polygon))
    }

    /// The family must be that of [`Problem::convex`].
    pub fn of(problem: &'p Problem, family: Family<'p>, budget: Budget) -> Result<Self, Error> {
        let mut timeline =
            Self::with_answers(problem.convex(budget)?, family, Answers::new(problem, budget)?);
        timeline.flat = problem.flat.as_ref();
        if let Some(triangle) = problem.triangle_in_piece() {
            timeline.truth.inscribed = triangle;
            timeline.truth.enclosing = problem.hull.smallest_enclosing_triangle();
        }
        Ok(timeline)
    }

    fn with_answers(polygon: &'p ConvexPolygon, family: Family<'p>, answers: Answers) -> Self {
        let (peak, truth) = (family.index_at(Direction::EAST), family.solution());
        Self { polygon, flat: None, family, peak, kind: Kind::Sweep, found: None, truth, answers }
    }

    /// Goes over to another algorithm's steps. If it is declined, they are the sweep's.
    pub fn follow(&mut self, algorithm: Algorithm) -> Result<(), TooSlow> {
        (self.kind, self.found, self.answers.largest) = (Kind::Sweep, None, None);
        TooSlow::check(self.polygon, algorithm, MAX_SEARCH_STEPS)?;
        if algorithm != Algorithm::Kallus {
            let steps: Vec<Step> = self.polygon.steps(algorithm).collect();
            self.found = steps.last().and_then(Step::best);
            let walked_to = self.found.filter(|_| algorithm == Algorithm::DobkinSnyder);
            let missed = walked_to.and_then(|found| self.missed_by(found));
            let lapses =
                missed.map(|missed| lapses(self.polygon, &steps, missed)).unwrap_or_default();
            self.kind = Kind::Search(Search { algorithm, lapses, steps });
        }
        Ok(())
    }

    /// Goes over to a still picture of the largest polygon, or of the shape alone if that was refused.
    pub fn hold(&mut self, largest: Option<report::InscribedPolygon>) {
        (self.kind, self.answers.largest) = (Kind::Still, largest);
    }

    pub fn kind(&self) -> &Kind<'p> {
        &self.kind
    }

    /// The largest triangle, whatever the algorithm finds.
    pub(crate) fn largest(&self) -> InscribedTriangle<'p> {
        self.truth.inscribed
    }

    /// What ends the motion after a step, if u keeps turning past the end.
    pub(crate) fn events_after(&self, index: usize) -> Events {
        let events = self.step(index + 1).events();
        if events == Event::End.into() { self.step(self.peak + 1).events() } else { events }
    }

    pub(crate) fn algorithm(&self) -> Algorithm {
        match &self.kind {
            Kind::Search(search) => search.algorithm,
            Kind::Sweep | Kind::Still => Algorithm::Kallus,
        }
    }

    /// Those of the algorithm that is followed.
    pub fn words(&self) -> &'static Words {
        Words::of(self.algorithm())
    }

    /// Whether a step has found a triangle that beats all before it.
    pub fn is_record(&self, index: usize) -> bool {
        let best = |index| self.step(index).best().map(|best| best.indices());
        best(index) != index.checked_sub(1).and_then(best)
    }

    /// Whether one has just been found. Among very many steps that would be no news.
    pub(crate) fn has_new_best(&self, pose: &Pose) -> bool {
        let is_fresh = |&index: &usize| {
            index == pose.index && pose.is_at_step
                || pose.u.is_some() && pose.time - self.time_of(index) < FRESH_TIME
        };
        self.step_count() <= MAX_DISTINCT_STEPS
            && (0..=pose.index).rev().take_while(is_fresh).any(|index| self.is_record(index))
    }

    /// With the largest triangle according to the algorithm that is followed.
    pub fn solution(&self) -> Solution<'p> {
        let mut solution = self.truth;
        // In a piece, a triangle that ties with the answer must not take its place.
        let counts = |found: &_| self.answers.concave.is_none() || self.missed_by(*found).is_some();
        solution.inscribed = self.found.filter(counts).unwrap_or(solution.inscribed);
        solution
    }

    /// What [`Problem::solve`] gives for the algorithm that is followed.
    pub fn report(&self, problem: &Problem) -> Result<report::Solution, Error> {
        let Solution { inscribed, enclosing, .. } = self.solution();
        problem.solution(Some(inscribed), enclosing, Budget::of(0))
    }

    /// The least area of an anchored triangle, over the polygon's.
    pub(crate) fn least_ratio(&self) -> f64 {
        self.family.solution().enclosing.area_ratio() / 4.0
    }

    /// The truly largest triangle, if `found` is smaller.
    pub fn missed_by(&self, found: InscribedTriangle) -> Option<InscribedTriangle<'p>> {
        Some(self.truth.inscribed).filter(|&largest| match self.answers.concave {
            Some(_) => found.area_ratio() < largest.area_ratio() * (1.0 - InnerPolygon::TOLERANCE),
            None => work::falls_short(self.polygon, found, largest),
        })
    }

    /// The significant figures that tell all the answers' areas apart. The picture, the caption and the
    /// table all use this many, so that no area is rounded in two ways.
    pub(crate) fn digits(&self) -> u32 {
        let answers = &self.answers;
        let mut areas = vec![answers.whole.ground_area.unwrap_or(answers.whole.area)];
        match &answers.largest {
            Some(largest) => areas.push(answers.shown_area(largest.area, &largest.corners)),
            None => areas.extend(
                [self.solution(), self.truth].map(|one| answers.triangle_area(one.inscribed)),
            ),
        }
        let around = answers.around.iter().chain(&answers.parallelogram);
        areas.extend(around.map(|around| answers.shown_area(around.area, &around.corners)));
        text::digits_for(&areas)
    }

    /// Of an answer with these corners.
    pub(crate) fn area_text(&self, area: f64, corners: &[Point]) -> String {
        self.answers.area_text(self.answers.shown_area(area, corners), self.digits())
    }

    /// The area of the algorithm's answer.
    pub(crate) fn area_found(&self) -> String {
        let found = self.solution().inscribed;
        self.area_text(found.area(), &found.points())
    }

    pub fn lapses(&self) -> &[Lapse] {
        if let Kind::Search(search) = &self.kind { &search.lapses } else { &[] }
    }

    /// Of the sweep's last step at or before a direction.
    pub(crate) fn index_at(&self, u: Direction) -> usize {
        self.family.index_at(u)
    }

    pub fn step_count(&self) -> usize {
        match &self.kind {
            Kind::Search(search) => search.steps.len(),
            Kind::Sweep | Kind::Still => self.family.step_count(),
        }
    }

    pub fn index_of_best(&self) -> usize {
        let Kind::Search(search) = &self.kind else {
            // In a piece, the sweep's own best may be another triangle that ties with the answer.
            let pass = self.answers.concave.as_ref().and_then(|_| self.passes().into_iter().min());
            return pass.unwrap_or(self.family.index_of_best());
        };
        let answer = self.found.map(|found| found.indices());
        let has_it = |step: &Step| step.best().map(|best| best.indices()) == answer;
        search.steps.iter().position(has_it).unwrap_or(search.last())
    }

    /// The step at this index, or the last.
    pub fn step(&self, index: usize) -> Step<'p> {
        let index = index.min(self.step_count() - 1);
        match &self.kind {
            Kind::Search(search) => search.steps[index],
            Kind::Sweep | Kind::Still => self.family.step(index).expect("a sweep has steps"),
        }
    }

    pub fn time_of(&self, index: usize) -> f64 {
        match &self.kind {
            Kind::Search(search) => Self::END * (index as f64 / search.last() as f64),
            _ if index < self.peak => DESCENT_TIME * (index as f64 / self.peak as f64 - 1.0),
            _ => self.step(index).angle(),
        }
    }

    pub fn pose(&self, moment: Moment) -> Pose<'p> {
        match (&self.kind, moment) {
            (Kind::Search(_), _) => Pose { is_at_step: true, u: None, ..self.pose_of(moment) },
            (_, Moment::Time(time)) if time < 0.0 => self.descending(time.max(self.time_of(0))),
            _ => self.pose_of(moment),
        }
    }

    /// The time, the last step and the triangle, at any moment but one between steps of the descent.
    pub(crate) fn locate(&self, moment: Moment) -> (f64, usize, AnchoredTriangle<'p>) {
        let last = self.step_count() - 1;
        let index = match (&self.kind, moment) {
            (_, Moment::Step(index)) => index.min(last),
            (_, Moment::Time(time)) if time >= Self::END => last,
            (Kind::Search(_), Moment::Time(time)) => {
                (time / Self::END * last as f64).round() as usize
            }
            (_, Moment::Time(time)) => {
                let (index, triangle) = self.family.locate(direction(time));
                return (time, index, triangle);
            }
        };
        (self.time_of(index), index, self.step(index).triangle())
    }

    /// The anchored triangle at an angle in degrees.
    pub fn anchored(&self, angle: f64) -> AnchoredTriangle<'p> {
        self.family.at(direction(angle))
    }

    /// Enough of the family to know its extent.
    pub(crate) fn landmarks(&self) -> impl Iterator<Item = AnchoredTriangle<'p>> {
        let stride = self.family.step_count().div_ceil(MAX_DISTINCT_STEPS);
        let events = (self.peak..self.family.step_count()).step_by(stride);
        let events = events.filter_map(|index| Some(self.family.step(index)?.triangle()));
        events.chain((0..360).map(|degrees| self.anchored(degrees.into())))
    }

    fn pose_of(&self, moment: Moment) -> Pose<'p> {
        let (time, index, triangle) = self.locate(moment);
        let step = self.step(index);
        let is_anchored =
            step.phase() == Phase::Turn || step.phase() == Phase::Descent && index == self.peak;
        Pose {
            time,
            index,
            step,
            is_at_step: matches!(moment, Moment::Step(_)) || time >= Self::END,
            is_trial: false,
            chord: None,
            corners: triangle.points(),
            area_ratio: triangle.area_ratio(),
            u: Some(triangle.direction()),
            anchored: is_anchored.then_some(triangle),
        }
    }

    /// Between two steps of the descent b and c each move along one edge, in proportion to the
    /// chord's height, so interpolating them is exact.
    fn descending(&self, time: f64) -> Pose<'p> {
        let progress = (time / DESCENT_TIME + 1.0) * self.peak as f64;
        let [above, below] = [0, 1].map(|k| self.pose_of(Moment::Step(progress as usize + k)));
        let along = progress.fract();
        if along == 0.0 {
            return above;
        }
        let corners = [0, 1, 2].map(|i| above.corners[i].towards(below.corners[i], along));
        let measures = |[a, b, c]: [Point; 3]| [b.x - a.x, c.y - b.y];
        let ([height, length], [low_height, low_length]) =
            (measures(corners), measures(below.corners));
        let area_ratio = below.area_ratio * (height / low_height) * (length / low_length);
        let area_ratio = if area_ratio.is_finite() { area_ratio } else { above.area_ratio };
        Pose { time, is_at_step: false, corners, area_ratio, ..above }
    }
}

fn direction(degrees: f64) -> Direction {
    Direction::from_degrees(degrees).unwrap_or(Direction::EAST)
}
