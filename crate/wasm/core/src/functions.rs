use crate::{accepted, coded_error, named, refusal, solution_to_js, to_js};
use anchored_triangle::Direction;
use anchored_triangle_scene::work::{Budget, MAX_POLYGON_STEPS};
use anchored_triangle_scene::{Problem, preset, report, text};
use anchored_triangle_shape::js::JsShape;
use anchored_triangle_shape::stroke;
use js_sys::Function;
use std::cell::OnceCell;
use wasm_bindgen::prelude::*;

/// These calls block their thread, so a slow algorithm is declined beyond a fraction of a second.
const MAX_STEPS: u64 = 5_000_000;

fn problem(shape: &JsShape) -> Result<Problem, JsValue> {
    Problem::new(&accepted(shape)?).map_err(refusal)
}

/// `on_progress` hears how a search inside an outline gets on. If it throws, so does this.
fn watched<T>(
    steps: u64,
    on_progress: Option<Function>,
    work: impl FnOnce(Budget) -> Result<T, JsValue>,
) -> Result<T, JsValue> {
    let thrown = OnceCell::new();
    let watch = |used: Option<f64>| {
        let called = on_progress
            .as_ref()
            .zip(used)
            .map(|(listener, used)| listener.call1(&JsValue::NULL, &used.into()));
        called.and_then(Result::err).is_some_and(|error| thrown.set(error).is_ok())
    };
    let outcome = work(Budget { steps, watch: &watch });
    thrown.into_inner().map_or(outcome, Err)
}

#[wasm_bindgen(js_name = shapeOfGeometry)]
pub fn shape_of_geometry(geometry: &JsValue) -> Result<JsShape, JsValue> {
    JsShape::of_geometry(geometry)
}

#[wasm_bindgen(unchecked_return_type = "Solution<number | null>")]
pub fn solve(
    shape: &JsShape,
    algorithm: &str,
    on_progress: Option<Function>,
) -> Result<JsValue, JsValue> {
    let (algorithm, problem) = (named(algorithm)?, problem(shape)?);
    watched(MAX_STEPS, on_progress, |budget| {
        Ok(solution_to_js(problem.solve(algorithm, budget).map_err(refusal)?.0))
    })
}

#[wasm_bindgen(unchecked_return_type = "InscribedPolygon<number | null>")]
pub fn largest(
    shape: &JsShape,
    corners: usize,
    on_progress: Option<Function>,
) -> Result<JsValue, JsValue> {
    watched(MAX_POLYGON_STEPS, on_progress, |budget| {
        Ok(to_js(&problem(shape)?.largest_without_ratio(corners, budget).map_err(refusal)?))
    })
}

/// With no number of corners, the parallelogram.
#[wasm_bindgen(unchecked_return_type = "EnclosingPolygon")]
pub fn smallest(shape: &JsShape, corners: Option<usize>) -> Result<JsValue, JsValue> {
    let problem = problem(shape)?;
    Ok(to_js(&match corners {
        Some(corners) => {
            problem.smallest(corners, Budget::of(MAX_POLYGON_STEPS)).map_err(refusal)?
        }
        None => problem.parallelogram(),
    }))
}

#[wasm_bindgen(unchecked_return_type = "Work")]
pub fn work(
    shape: &JsShape,
    algorithm: &str,
    on_progress: Option<Function>,
) -> Result<JsValue, JsValue> {
    let (algorithm, problem) = (named(algorithm)?, problem(shape)?);
    watched(MAX_STEPS, on_progress, |budget| {
        Ok(to_js(&problem.run(algorithm, budget).map_err(refusal)?.1))
    })
}

/// The direction is `x` degrees, or the vector (x, y).
#[wasm_bindgen(unchecked_return_type = "AnchoredTriangle")]
pub fn anchor(
    shape: &JsShape,
    x: f64,
    y: Option<f64>,
    on_progress: Option<Function>,
) -> Result<JsValue, JsValue> {
    let u =
        y.map_or_else(|| Direction::from_degrees(x), |y| Direction::new(x, y)).map_err(refusal)?;
    let problem = problem(shape)?;
    watched(MAX_STEPS, on_progress, |budget| {
        let triangle = problem.convex(budget).map_err(refusal)?.anchored_triangle(u);
        Ok(to_js(&report::AnchoredTriangle::new(triangle, &problem)))
    })
}

#[wasm_bindgen(js_name = crossesItself)]
pub fn crosses_itself(ring: &[f64]) -> bool {
    anchored_triangle::crosses_itself(ring.as_chunks().0)
}

/// The stroke with one more point, and whether that has closed it.
#[wasm_bindgen(js_name = extendStroke, unchecked_return_type = "[points: number[], isClosed: boolean]")]
pub fn extend_stroke(points: &[f64], x: f64, y: f64) -> JsValue {
    let mut points = points.as_chunks().0.to_vec();
    let is_closed = stroke::extend(&mut points, [x, y]);
    to_js(&(points.as_flattened(), is_closed))
}

#[wasm_bindgen(js_name = finishStroke)]
pub fn finish_stroke(points: &[f64]) -> Vec<f64> {
    let mut points = points.as_chunks().0.to_vec();
    stroke::finish(&mut points);
    points.into_flattened()
}

#[wasm_bindgen]
pub fn preset(name: &str) -> Result<Vec<f64>, JsValue> {
    preset::points(name).map(Vec::into_flattened).map_err(|error| coded_error("bad-preset", &error))
}

#[wasm_bindgen(js_name = formatNumber)]
pub fn format_number(value: f64, digits: u32) -> String {
    text::number(value, digits.clamp(1, 13))
}

#[wasm_bindgen(js_name = formatArea)]
pub fn format_area(area: f64, digits: u32, is_on_ground: bool) -> String {
    text::area(area, digits.clamp(1, 13), is_on_ground)
}

/// The fewest significant figures that tell some numbers apart.
#[wasm_bindgen(js_name = digitsFor)]
pub fn digits_for(values: &[f64]) -> u32 {
    text::digits_for(values)
}

/// How a user's name for a point is set.
#[wasm_bindgen(
    js_name = nameSpans,
    unchecked_return_type = "[text: string, isMaths: boolean, isSubscript: boolean][]"
)]
pub fn name_spans(name: &str) -> JsValue {
    let spans = text::name_spans(name).into_iter();
    to_js(&spans.map(|span| (span.text, span.is_maths, span.is_subscript)).collect::<Vec<_>>())
}

type Reports<'p> = Box<dyn Iterator<Item = report::Step> + 'p>;

self_cell::self_cell!(
    struct OwnedReports {
        owner: Problem,
        #[not_covariant]
        dependent: Reports,
    }
);

#[wasm_bindgen]
pub struct Steps(OwnedReports);

#[wasm_bindgen]
impl Steps {
    #[wasm_bindgen(constructor)]
    pub fn new(
        shape: &JsShape,
        algorithm: &str,
        on_progress: Option<Function>,
    ) -> Result<Self, JsValue> {
        let (algorithm, problem) = (named(algorithm)?, problem(shape)?);
        watched(MAX_STEPS, on_progress, |budget| {
            Ok(Self(OwnedReports::try_new(problem, |problem| {
                let polygon = problem.convex(budget).map_err(refusal)?;
                Ok::<Reports, JsValue>(Box::new(report::steps(problem, polygon, algorithm)))
            })?))
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Step<number | null> | null")]
    pub fn advance(&mut self) -> JsValue {
        to_js(&self.0.with_dependent_mut(|_, reports| reports.next()))
    }
}
