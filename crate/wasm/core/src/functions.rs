use crate::{axes_named, coded_error, declined, named, pairs, refusal, solution_to_js, to_js};
use anchored_triangle::{ConvexPolygon, Direction};
use anchored_triangle_scene::{Axes, preset, report, text, work};
use wasm_bindgen::prelude::*;

fn hull(coordinates: &[f64]) -> Result<ConvexPolygon, JsValue> {
    ConvexPolygon::hull_of(pairs(coordinates)).map_err(refusal)
}

/// These calls cannot be interrupted, so a slow algorithm is declined beyond a fraction of a second.
const MOST_STEPS: u32 = 5_000_000;

#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(coordinates: &[f64], algorithm: &str, axes: &str) -> Result<JsValue, JsValue> {
    let (algorithm, polygon) = (named(algorithm)?, hull(coordinates)?);
    let solution = work::solve(&polygon, algorithm, MOST_STEPS, &|| false).map_err(declined)?;
    Ok(solution_to_js(&polygon, solution, axes_named(axes)?))
}

#[wasm_bindgen(unchecked_return_type = "InscribedPolygon")]
pub fn largest(coordinates: &[f64], corners: usize, axes: &str) -> Result<JsValue, JsValue> {
    let polygon = hull(coordinates)?;
    let largest = polygon.largest_within(corners, work::MOST_POLYGON_STEPS).map_err(refusal)?;
    Ok(to_js(&report::InscribedPolygon::new(&largest, axes_named(axes)?)))
}

/// With no number of corners, the parallelogram.
#[wasm_bindgen(unchecked_return_type = "EnclosingPolygon")]
pub fn smallest(
    coordinates: &[f64],
    corners: Option<usize>,
    axes: &str,
) -> Result<JsValue, JsValue> {
    let polygon = hull(coordinates)?;
    let smallest = match corners {
        Some(corners) => {
            polygon.smallest_within(corners, work::MOST_POLYGON_STEPS).map_err(refusal)?
        }
        None => polygon.smallest_parallelogram(),
    };
    Ok(to_js(&report::EnclosingPolygon::new(
        &smallest.points(),
        smallest.area(),
        axes_named(axes)?,
    )))
}

#[wasm_bindgen(unchecked_return_type = "Work")]
pub fn work(coordinates: &[f64], algorithm: &str) -> Result<JsValue, JsValue> {
    let (algorithm, polygon) = (named(algorithm)?, hull(coordinates)?);
    Ok(to_js(&work::run(&polygon, algorithm, MOST_STEPS, &|| false).map_err(declined)?.1))
}

/// The direction is `x` degrees, or the vector (x, y).
#[wasm_bindgen(unchecked_return_type = "AnchoredTriangle")]
pub fn anchor(coordinates: &[f64], x: f64, y: Option<f64>) -> Result<JsValue, JsValue> {
    let u =
        y.map_or_else(|| Direction::from_degrees(x), |y| Direction::new(x, y)).map_err(refusal)?;
    Ok(to_js(&report::AnchoredTriangle::new(hull(coordinates)?.anchored_triangle(u), Axes::YUp)))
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
        owner: ConvexPolygon,
        #[not_covariant]
        dependent: Reports,
    }
);

#[wasm_bindgen]
pub struct Steps(OwnedReports);

#[wasm_bindgen]
impl Steps {
    #[wasm_bindgen(constructor)]
    pub fn new(coordinates: &[f64], algorithm: &str) -> Result<Self, JsValue> {
        let algorithm = named(algorithm)?;
        Ok(Self(OwnedReports::new(hull(coordinates)?, |polygon| {
            Box::new(report::steps(polygon, algorithm, Axes::YUp))
        })))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn advance(&mut self) -> JsValue {
        to_js(&self.0.with_dependent_mut(|_, reports| reports.next()))
    }
}
