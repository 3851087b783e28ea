//! The wasm-bindgen interface. It is private to www/, which wraps it in the public, typed API.

mod camera;
mod functions;
mod model;
mod opening;
mod painter;
mod picture;
mod plot;

use anchored_triangle::{Algorithm, ConvexPolygon, Solution};
use anchored_triangle_scene::work::{self, TooSlow};
use anchored_triangle_scene::{Axes, report};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type {
  AnchoredTriangle, EnclosingPolygon, InscribedPolygon, Located, Point, Solution, Step, Summary, Work,
} from "./reports.ts";
"#;

/// No input should cause a panic. If one does, its message goes to the console.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Plain objects and arrays, with `null` for what is absent, as in the command's JSON.
fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

/// Like [`to_js`], but the hull is a `Uint32Array`, which crosses in one call and not two a vertex.
fn solution_to_js(polygon: &ConvexPolygon, solution: Solution, axes: Axes) -> JsValue {
    let mut report = report::Solution::new(polygon, solution, axes);
    let hull = js_sys::Uint32Array::from(&std::mem::take(&mut report.hull)[..]);
    let object = to_js(&report);
    let _ = js_sys::Reflect::set(&object, &"hull".into(), &hull);
    object
}

/// An `Error` with a stable `code`.
fn coded_error(code: &str, error: &dyn std::fmt::Display) -> JsValue {
    let error = js_sys::Error::new(&error.to_string());
    // Setting a property on a fresh object cannot fail.
    let _ = js_sys::Reflect::set(&error, &"code".into(), &code.into());
    error.into()
}

fn refusal(error: anchored_triangle::Error) -> JsValue {
    coded_error(error.code(), &error)
}

fn declined(error: TooSlow) -> JsValue {
    coded_error(TooSlow::CODE, &error)
}

fn named(algorithm: &str) -> Result<Algorithm, JsValue> {
    work::algorithm_named(algorithm).map_err(|error| coded_error("bad-algorithm", &error))
}

fn axes_named(name: &str) -> Result<Axes, JsValue> {
    Axes::named(name).map_err(|error| coded_error("bad-axes", &error))
}

fn pairs<T>(flat: &[T]) -> &[[T; 2]] {
    flat.as_chunks().0
}
