//! A figure's points, and all that follows from them.

use crate::searching::Searching;
use crate::staging::JsLook;
use crate::{accepted, coded_error, named, refusal, solution_to_js, to_js};
use anchored_triangle::{Algorithm, Error, Point, Recording};
use anchored_triangle_scene::report::InscribedPolygon;
use anchored_triangle_scene::words::Cue;
use anchored_triangle_scene::work::{Budget, Refusal};
use anchored_triangle_scene::{
    Chords, Form, HAS_STAGING, Layers, Moment, Pose, Problem, SceneInput, Staging, Timeline,
    report, summary, work,
};
use anchored_triangle_shape::Shape;
use anchored_triangle_shape::js::JsShape;
use wasm_bindgen::prelude::*;

/// The greedy walk's verdict is given at every move of a drag, so only where it is quick.
const GREEDY_BUDGET: Budget = Budget::of(60_000);

/// Likewise the largest and the smallest k-gon.
const BUDGET: Budget = Budget::of(5_000_000);

/// When the sweep ends, the timeline replaces the recording. Neither is there if the points have no interior.
struct Outcome<'p> {
    recording: Option<Recording<'p>>,
    timeline: Option<Timeline<'p>>,
}

type Posed = Result<Problem, Error>;

self_cell::self_cell!(
    struct Solved {
        owner: Posed,
        #[covariant]
        dependent: Outcome,
    }
);

impl Solved {
    fn unswept(problem: Posed) -> Self {
        Self::new(problem, |problem| Outcome {
            recording: problem
                .iter()
                .find_map(|problem| problem.convex(BUDGET).ok())
                .map(Recording::new),
            timeline: None,
        })
    }
}

#[wasm_bindgen]
pub struct Model {
    shape: Shape,
    staging: Staging,
    solved: Solved,
    /// Inside an outline: for the triangle, and for the quadrilateral once that has been asked for.
    triangle: Option<Searching>,
    quadrilateral: Option<Searching>,
    /// The answer that was on show before the last edit.
    guess: Vec<Point>,
}

#[wasm_bindgen]
impl Model {
    /// Points without an interior still make a model, which can be drawn and added to.
    #[wasm_bindgen(constructor)]
    pub fn new(shape: &JsShape, guess: &[f64]) -> Result<Self, JsValue> {
        let shape = accepted(shape)?;
        let (problem, guess) =
            (Problem::new(&shape), guess.as_chunks().0.iter().map(|&at| at.into()));
        let mut model = Self::unswept(shape, problem, guess.collect())?;
        model.sweep(usize::MAX);
        Ok(model)
    }

    /// Takes the shape's names, which can change without any new search, and says what to find.
    /// It gives an error if any of that is declined.
    #[wasm_bindgen(unchecked_return_type = "(Error & { code: string }) | undefined")]
    pub fn configure(
        &mut self,
        shape: &JsShape,
        algorithm: &str,
        corners: Option<u32>,
        layers: &str,
    ) -> Result<JsValue, JsValue> {
        let (algorithm, layers) = (named(algorithm)?, Layers::among(layers, 1));
        self.shape.names = shape.names().unwrap_or_default();
        let largest = corners.map(|corners| self.find_largest(corners as usize));
        let declined = self.solved.with_dependent_mut(|problem, outcome| {
            let (problem, timeline) = (problem.as_ref().ok()?, outcome.timeline.as_mut()?);
            let followed = timeline.follow(algorithm);
            let inside = largest.as_ref().and_then(|largest| largest.as_ref().err().copied());
            if let Some(largest) = largest {
                timeline.hold(largest.ok());
            }
            let around = timeline.answers.enclose(problem, layers, corners.unwrap_or(3), BUDGET);
            match inside.filter(|_| !layers.hides_largest()).or(around.err()) {
                Some(error) => Some((Refusal::from(error), "")),
                None => Some((followed.err()?.into(), " This is the sweep instead.")),
            }
        });
        Ok(declined.map_or(JsValue::UNDEFINED, |(error, more)| {
            coded_error(error.code(), &format!("{error}.{more}"))
        }))
    }

    /// Takes what the author has added, and says what is wrong with it, if anything is.
    pub fn stage(&mut self, look: &JsLook, pointed: &str) -> Option<String> {
        let problem;
        (self.staging, problem) = look.staging(&self.shape, pointed);
        problem.map(|problem| problem.to_string())
    }

    /// How much of its limit a search inside the outline has used, while one is running.
    pub fn progress(&self) -> Option<f64> {
        self.triangle.iter().chain(&self.quadrilateral).find_map(Searching::progress)
    }

    /// Goes on with that search. If the result is true, the answer has changed: call `configure` again.
    pub fn search(&mut self, nodes: u32) -> bool {
        let is_for_triangle = self.triangle.as_ref().and_then(Searching::progress).is_some();
        let running = if is_for_triangle { &mut self.triangle } else { &mut self.quadrilateral };
        let has_ended = running.as_mut().is_some_and(|search| search.advance(nodes.into()));
        if has_ended && is_for_triangle {
            self.sweep_new_piece();
        }
        has_ended
    }

    /// Ends the searches with the best that they have found. Call `configure` again afterwards.
    pub fn stop(&mut self) {
        self.triangle.iter_mut().chain(&mut self.quadrilateral).for_each(Searching::stop);
        self.sweep_new_piece();
    }

    /// The corners of the answer inside an outline, as the guess for the next model.
    pub fn guess(&self) -> Vec<f64> {
        let latest = self.quadrilateral.as_ref().or(self.triangle.as_ref());
        latest
            .iter()
            .flat_map(|search| search.answer.points())
            .flat_map(|at| [at.x, at.y])
            .collect()
    }

    #[wasm_bindgen(js_name = placeFor)]
    pub fn place_for(&self, x: f64, y: f64) -> Option<usize> {
        self.shape.place_for([x, y])
    }

    /// Whether the answer is for a hull that is larger than any of the outlines.
    #[wasm_bindgen(js_name = isHullOfOutline)]
    pub fn is_hull_of_outline(&self) -> bool {
        self.input().form() == Form::Hull
    }

    #[wasm_bindgen(unchecked_return_type = "InscribedPolygon<number | null> | null")]
    pub fn largest(&self) -> JsValue {
        to_js(&self.timeline().and_then(|timeline| timeline.answers.largest.as_ref()))
    }

    /// The polygon of the layer `around`, or of `parallelogram`.
    #[wasm_bindgen(unchecked_return_type = "EnclosingPolygon | null")]
    pub fn smallest(&self, is_parallelogram: bool) -> JsValue {
        to_js(&self.timeline().and_then(|Timeline { answers, .. }| {
            if is_parallelogram { &answers.parallelogram } else { &answers.around }.as_ref()
        }))
    }

    /// Whether Dobkin and Snyder's walk misses the largest triangle.
    #[wasm_bindgen(js_name = foolsGreedy)]
    pub fn fools_greedy(&self) -> Option<bool> {
        let timeline = self.timeline()?;
        let (found, _) =
            work::run(timeline.polygon, Algorithm::DobkinSnyder, GREEDY_BUDGET).ok()?;
        Some(timeline.missed_by(found).is_some())
    }

    #[wasm_bindgen(js_name = trialArea)]
    pub fn trial_area(&self, time: f64, step: Option<usize>) -> Option<f64> {
        Some(self.input().pose(moment(time, step))?.area())
    }

    #[wasm_bindgen(js_name = peakHeight)]
    pub fn peak_height(&self, time: f64, step: Option<usize>) -> Option<f64> {
        Some(self.chords(time, step)?.peak_height())
    }

    #[wasm_bindgen(unchecked_return_type = "NamedPoints | null")]
    pub fn geometry(&self, time: f64, step: Option<usize>, layers: &str) -> JsValue {
        let input = self.input();
        let now = self.timeline().zip(input.shown(moment(time, step), input.layers(layers, 1)));
        to_js(&now.map(|(timeline, pose)| report::NamedPoints::new(timeline, &pose)))
    }

    /// Where to introduce X, M and Q.
    #[wasm_bindgen(js_name = clearestTime)]
    pub fn clearest_time(&self) -> Option<f64> {
        self.timeline().filter(|_| HAS_STAGING)?.clearest_time()
    }

    /// Why there is no triangle.
    #[wasm_bindgen(unchecked_return_type = "(Error & { code: string }) | null")]
    pub fn problem(&self) -> JsValue {
        self.solved.borrow_owner().as_ref().err().map_or(JsValue::NULL, |&error| refusal(error))
    }

    #[wasm_bindgen(unchecked_return_type = "Solution<number | null> | null")]
    pub fn result(&self) -> JsValue {
        let report = self.solved().and_then(|(problem, timeline)| timeline.report(problem).ok());
        report.map_or(JsValue::NULL, solution_to_js)
    }

    #[wasm_bindgen(unchecked_return_type = "Summary | null")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.timeline().map(summary::Summary::from))
    }

    #[wasm_bindgen(unchecked_return_type = "Step<number | null> | null")]
    pub fn step(&self, index: usize) -> JsValue {
        to_js(
            &self
                .solved()
                .map(|(problem, timeline)| report::Step::new(timeline.step(index), problem)),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "Located | null")]
    pub fn locate(&self, time: f64, step: Option<usize>) -> JsValue {
        let now = self.timeline().zip(self.pose(time, step));
        to_js(&now.map(|(timeline, pose)| summary::Located::new(timeline, pose)))
    }

    /// Braces mark mathematics.
    pub fn caption(&self, time: f64, step: Option<usize>, layers: &str) -> Option<String> {
        let (input, pose) = (self.input(), self.input().pose(moment(time, step))?);
        Some(self.timeline()?.caption(&pose, input.layers(layers, 1), &self.shape.names).text)
    }

    /// Whether a step has found a triangle that beats all before it.
    #[wasm_bindgen(js_name = isRecord)]
    pub fn is_record(&self, index: usize) -> bool {
        self.timeline().is_some_and(|timeline| timeline.is_record(index))
    }

    /// The names of what lights lines of pseudocode at a moment.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn cues(&self, time: f64, step: Option<usize>) -> js_sys::Array {
        let cues = self.pose(time, step).map_or(Vec::new(), |pose| Cue::given(&pose));
        cues.iter().map(|cue| JsValue::from_str(cue.name())).collect()
    }
}

impl Model {
    /// It has no timeline until [`Self::sweep`] is done.
    pub fn unswept(shape: Shape, problem: Posed, guess: Vec<Point>) -> Result<Self, JsValue> {
        let mut triangle = None;
        let problem = problem.and_then(|problem| {
            let Some(region) = &problem.region else { return Ok(problem) };
            let search = triangle.insert(Searching::start(region, 3, &guess)?);
            Ok(problem.with_triangle(search.answer.clone()))
        });
        match problem {
            Ok(_) | Err(Error::TooFewPoints | Error::Collinear | Error::EmptyRegion) => {}
            Err(error) => return Err(refusal(error)),
        }
        let (staging, solved) = (Staging::NONE.clone(), Solved::unswept(problem));
        Ok(Self { shape, staging, solved, triangle, quadrilateral: None, guess })
    }

    /// Takes up to this many steps of the sweep, and says whether there are more.
    pub fn sweep(&mut self, steps: usize) -> bool {
        self.solved.with_dependent_mut(|problem, outcome| {
            let done = outcome.recording.take_if(|recording| !recording.advance(steps));
            if let (Ok(problem), Some(recording)) = (problem, done) {
                outcome.timeline = Timeline::of(problem, recording.finish(), BUDGET).ok();
            }
            outcome.recording.is_some()
        })
    }

    fn sweep_new_piece(&mut self) {
        if let (Ok(problem), Some(search)) = (self.solved.borrow_owner(), &self.triangle) {
            self.solved = Solved::unswept(Ok(problem.clone().with_triangle(search.answer.clone())));
            self.sweep(usize::MAX);
        }
    }

    fn find_largest(&mut self, corners: usize) -> Result<InscribedPolygon, Error> {
        let problem = self.solved.borrow_owner().as_ref().map_err(|&error| error)?;
        let (4, Some(region)) = (corners, &problem.region) else {
            return problem.largest(corners, BUDGET);
        };
        let search = match &mut self.quadrilateral {
            Some(search) => search,
            none => none.insert(Searching::start(region, 4, &self.guess)?),
        };
        Ok(problem.describe(&search.answer))
    }

    fn solved(&self) -> Option<(&Problem, &Timeline<'_>)> {
        self.solved.borrow_owner().as_ref().ok().zip(self.timeline())
    }

    pub fn pose(&self, time: f64, step: Option<usize>) -> Option<Pose<'_>> {
        Some(self.timeline()?.pose(moment(time, step)))
    }

    pub fn chords(&self, time: f64, step: Option<usize>) -> Option<Chords<'_>> {
        Chords::of(self.timeline()?, &self.pose(time, step)?)
    }

    pub fn timeline(&self) -> Option<&Timeline<'_>> {
        self.solved.borrow_dependent().timeline.as_ref()
    }

    pub fn input(&self) -> SceneInput<'_, '_> {
        SceneInput { shape: &self.shape, timeline: self.timeline(), staging: &self.staging }
    }
}

pub fn moment(time: f64, step: Option<usize>) -> Moment {
    step.map_or(Moment::Time(time), Moment::Step)
}
