//! A figure's points, and all that follows from them.

use crate::{declined, named, pairs, refusal, solution_to_js, to_js};
use anchored_triangle::{Algorithm, ConvexPolygon, Error, Recording};
use anchored_triangle_scene::words::Cue;
use anchored_triangle_scene::{Drawing, Kind, Layers, Moment, Pose, Timeline, report, work};
use wasm_bindgen::prelude::*;

/// The greedy walk's verdict is given at every move of a drag, so only where it is quick.
const MOST_GREEDY_STEPS: u32 = 60_000;

/// Likewise the largest k-gon.
const MOST_POLYGON_STEPS: u64 = 5_000_000;

struct Input {
    coordinates: Vec<f64>,
    outlines: Vec<u32>,
    polygon: Result<ConvexPolygon, Error>,
}

/// The one becomes the other. Neither is there if the points have no interior.
struct Outcome<'p> {
    recording: Option<Recording<'p>>,
    timeline: Option<Timeline<'p>>,
}

self_cell::self_cell!(
    struct Solved {
        owner: Input,
        #[covariant]
        dependent: Outcome,
    }
);

#[wasm_bindgen]
pub struct Model {
    solved: Solved,
    names: Vec<String>,
}

#[wasm_bindgen]
impl Model {
    /// Points without an interior still make a model, which can be drawn and added to.
    #[wasm_bindgen(constructor)]
    pub fn new(coordinates: Vec<f64>, outlines: Vec<u32>) -> Result<Self, JsValue> {
        let polygon = ConvexPolygon::hull_of(pairs(&coordinates));
        let mut model = Self::unswept(coordinates, outlines, polygon)?;
        model.sweep(usize::MAX);
        Ok(model)
    }

    /// Names the points: a line for each.
    pub fn name(&mut self, names: &str) {
        self.names = names.split_terminator('\n').map(Into::into).collect();
    }

    /// Whether the points have outlines, and the hull is larger than any of those.
    #[wasm_bindgen(js_name = isConcave)]
    pub fn is_concave(&self) -> bool {
        self.drawing().is_concave()
    }

    /// Goes over to an algorithm's steps. If it throws, they are the sweep's.
    pub fn follow(&mut self, algorithm: &str) -> Result<(), JsValue> {
        let algorithm = named(algorithm)?;
        self.solved.with_dependent_mut(|_, Outcome { timeline, .. }| {
            timeline
                .as_mut()
                .map_or(Ok(()), |timeline| timeline.follow(algorithm).map_err(declined))
        })
    }

    /// Goes over to the largest polygon with so many corners.
    pub fn inscribe(&mut self, corners: u32) -> Result<(), JsValue> {
        self.solved.with_dependent_mut(|_, Outcome { timeline, .. }| {
            timeline.as_mut().map_or(Ok(()), |timeline| {
                timeline.inscribe(corners, MOST_POLYGON_STEPS).map_err(refusal)
            })
        })
    }

    #[wasm_bindgen(unchecked_return_type = "InscribedPolygon | null")]
    pub fn largest(&self) -> JsValue {
        let largest = match self.timeline().map(Timeline::kind) {
            Some(Kind::Still(largest)) => largest.as_ref().ok(),
            _ => None,
        };
        to_js(&largest.map(report::InscribedPolygon::from))
    }

    /// Whether Dobkin and Snyder's walk misses the largest triangle.
    #[wasm_bindgen(js_name = foolsGreedy)]
    pub fn fools_greedy(&self) -> Option<bool> {
        let timeline = self.timeline()?;
        let (found, _) =
            work::run(timeline.polygon, Algorithm::DobkinSnyder, MOST_GREEDY_STEPS).ok()?;
        Some(timeline.missed_by(found).is_some())
    }

    #[wasm_bindgen(js_name = trialArea)]
    pub fn trial_area(&self, time: f64, picks: &[u32], chord: Option<f64>) -> Option<f64> {
        Some(self.trial(time, None, picks, chord)?.area())
    }

    /// Why there is no triangle.
    #[wasm_bindgen(unchecked_return_type = "(Error & { code: string }) | null")]
    pub fn problem(&self) -> JsValue {
        self.solved
            .borrow_owner()
            .polygon
            .as_ref()
            .err()
            .map_or(JsValue::NULL, |&error| refusal(error))
    }

    #[wasm_bindgen(unchecked_return_type = "Solution | null")]
    pub fn result(&self) -> JsValue {
        self.timeline()
            .map_or(JsValue::NULL, |timeline| solution_to_js(timeline.polygon, timeline.solution()))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary | null")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.timeline().map(report::Summary::from))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn step(&self, index: usize) -> JsValue {
        to_js(&self.timeline().map(|timeline| report::Step::from(timeline.step(index))))
    }

    #[wasm_bindgen(unchecked_return_type = "Located | null")]
    pub fn locate(&self, time: f64, step: Option<usize>) -> JsValue {
        to_js(&self.pose(time, step).map(report::Located::from))
    }

    /// Braces mark mathematics.
    pub fn caption(&self, time: f64, step: Option<usize>, layers: &str) -> Option<String> {
        Some(
            self.timeline()?
                .caption(&self.pose(time, step)?, Layers::among(layers, 1), &self.names)
                .text,
        )
    }

    /// Whether a step has found a triangle that beats all before it.
    #[wasm_bindgen(js_name = isRecord)]
    pub fn is_record(&self, index: usize) -> bool {
        self.timeline().is_some_and(|timeline| timeline.is_record(index))
    }

    /// What lights lines of pseudocode at a moment: names, separated by spaces.
    pub fn cues(&self, time: f64, step: Option<usize>) -> Option<String> {
        let names: Vec<&str> =
            Cue::given(&self.pose(time, step)?).into_iter().map(Cue::name).collect();
        Some(names.join(" "))
    }
}

impl Model {
    /// It has no timeline until [`Self::sweep`] is done.
    pub fn unswept(
        coordinates: Vec<f64>,
        outlines: Vec<u32>,
        polygon: Result<ConvexPolygon, Error>,
    ) -> Result<Self, JsValue> {
        match polygon {
            Ok(_) | Err(Error::TooFewPoints | Error::Collinear) => {}
            Err(error) => return Err(refusal(error)),
        }
        let solved = Solved::new(Input { coordinates, outlines, polygon }, |input| Outcome {
            recording: input.polygon.as_ref().ok().map(Recording::new),
            timeline: None,
        });
        Ok(Self { solved, names: Vec::new() })
    }

    /// Takes up to this many steps of the sweep, and says whether there are more.
    pub fn sweep(&mut self, steps: usize) -> bool {
        self.solved.with_dependent_mut(|input, outcome| {
            let done = outcome.recording.take_if(|recording| !recording.advance(steps));
            if let (Ok(polygon), Some(recording)) = (&input.polygon, done) {
                outcome.timeline = Some(Timeline::of(polygon, recording.finish()));
            }
            outcome.recording.is_some()
        })
    }

    pub fn pose(&self, time: f64, step: Option<usize>) -> Option<Pose<'_>> {
        Some(self.timeline()?.pose(step.map_or(Moment::Time(time), Moment::Step)))
    }

    /// What there is to see: three picked points, or the chord at a height, or else the algorithm.
    pub fn trial(
        &self,
        time: f64,
        step: Option<usize>,
        picks: &[u32],
        chord: Option<f64>,
    ) -> Option<Pose<'_>> {
        let (pose, points) = (self.pose(time, step)?, self.drawing().points);
        let point = |index: u32| points.get(index as usize).map(|&point| point.into());
        Some(match (picks, chord) {
            (&[a, b, c], _) => pose.picking([point(a)?, point(b)?, point(c)?]),
            (_, Some(height)) => pose.with_chord(self.timeline()?, height),
            _ => pose,
        })
    }

    pub fn timeline(&self) -> Option<&Timeline<'_>> {
        self.solved.borrow_dependent().timeline.as_ref()
    }

    pub fn drawing(&self) -> Drawing<'_, '_> {
        let Input { coordinates, outlines, .. } = self.solved.borrow_owner();
        Drawing {
            points: pairs(coordinates),
            outlines: pairs(outlines),
            names: &self.names,
            timeline: self.timeline(),
        }
    }
}
