//! A figure's points, and all that follows from them.

use crate::{axes_named, named, pairs, refusal, solution_to_js, to_js};
use anchored_triangle::{Algorithm, ConvexPolygon, Error, Recording};
use anchored_triangle_scene::words::Cue;
use anchored_triangle_scene::{
    Axes, Drawing, Kind, Layers, Moment, Pose, Timeline, report, summary, work,
};
use wasm_bindgen::prelude::*;

/// The greedy walk's verdict is given at every move of a drag, so only where it is quick.
const MOST_GREEDY_STEPS: u32 = 60_000;

/// Likewise the largest and the smallest k-gon.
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
    axes: Axes,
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

    /// Says what the points are, with a line for each one's name, and what to find among them. It
    /// gives the reason if any of that would take too long.
    pub fn configure(
        &mut self,
        names: &str,
        axes: &str,
        algorithm: &str,
        corners: Option<u32>,
        layers: &str,
    ) -> Result<Option<String>, JsValue> {
        let (axes, algorithm, layers) =
            (axes_named(axes)?, named(algorithm)?, Layers::among(layers, 1));
        (self.names, self.axes) = (names.split_terminator('\n').map(Into::into).collect(), axes);
        Ok(self.solved.with_dependent_mut(|_, outcome| {
            let timeline = outcome.timeline.as_mut()?;
            timeline.set_axes(axes);
            let followed = timeline.follow(algorithm);
            let inside =
                corners.map_or(Ok(()), |corners| timeline.inscribe(corners, MOST_POLYGON_STEPS));
            let around = timeline.enclose(layers, corners.unwrap_or(3), MOST_POLYGON_STEPS);
            match inside.and(around) {
                Err(refusal) => Some(format!("{refusal}.")),
                Ok(()) => Some(format!("{}. This is the sweep instead.", followed.err()?)),
            }
        }))
    }

    /// Whether the points have outlines, and the hull is larger than any of those.
    #[wasm_bindgen(js_name = isConcave)]
    pub fn is_concave(&self) -> bool {
        self.drawing().is_concave()
    }

    #[wasm_bindgen(unchecked_return_type = "InscribedPolygon | null")]
    pub fn largest(&self) -> JsValue {
        let largest = match self.timeline().map(Timeline::kind) {
            Some(Kind::Still(largest)) => largest.as_ref().ok(),
            _ => None,
        };
        to_js(&largest.map(|largest| report::InscribedPolygon::new(largest, self.axes)))
    }

    /// The polygon of the layer `around`, or of `parallelogram`.
    #[wasm_bindgen(unchecked_return_type = "EnclosingPolygon | null")]
    pub fn smallest(&self, is_parallelogram: bool) -> JsValue {
        let around = self.timeline().and_then(|timeline| {
            if is_parallelogram { &timeline.parallelogram } else { &timeline.around }.as_ref()
        });
        to_js(
            &around.map(|around| {
                report::EnclosingPolygon::new(&around.corners, around.area, self.axes)
            }),
        )
    }

    /// Whether Dobkin and Snyder's walk misses the largest triangle.
    #[wasm_bindgen(js_name = foolsGreedy)]
    pub fn fools_greedy(&self) -> Option<bool> {
        let timeline = self.timeline()?;
        let (found, _) =
            work::run(timeline.polygon, Algorithm::DobkinSnyder, MOST_GREEDY_STEPS, &|| false)
                .ok()?;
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
        self.timeline().map_or(JsValue::NULL, |timeline| {
            solution_to_js(timeline.polygon, timeline.solution(), self.axes)
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Summary | null")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.timeline().map(summary::Summary::from))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn step(&self, index: usize) -> JsValue {
        to_js(&self.timeline().map(|timeline| report::Step::new(timeline.step(index), self.axes)))
    }

    #[wasm_bindgen(unchecked_return_type = "Located | null")]
    pub fn locate(&self, time: f64, step: Option<usize>) -> JsValue {
        let now = self.timeline().zip(self.pose(time, step));
        to_js(&now.map(|(timeline, pose)| summary::Located::new(timeline, pose)))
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

    /// The names of what lights lines of pseudocode at a moment.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn cues(&self, time: f64, step: Option<usize>) -> js_sys::Array {
        let cues = self.pose(time, step).map_or(Vec::new(), |pose| Cue::given(&pose));
        cues.iter().map(|cue| JsValue::from_str(cue.name())).collect()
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
        Ok(Self { solved, names: Vec::new(), axes: Axes::YUp })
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
            axes: self.axes,
            timeline: self.timeline(),
        }
    }
}
