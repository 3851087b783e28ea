//! The wasm-bindgen interface to the readers. www/api/formats.ts gives its types.

use anchored_triangle::ConvexPolygon;
use anchored_triangle_read as read;
use anchored_triangle_shape::js::{JsShape, coded_error, set};
use js_sys::{Function, Uint32Array};
use wasm_bindgen::prelude::*;

/// A list of more shapes than this is no use to choose from.
const MAX_LISTED: usize = 1000;

/// No input should cause a panic. If one does, its message goes to the console.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
pub fn read(
    bytes: &[u8],
    shape: Option<usize>,
    reading: Option<usize>,
    progress: &Function,
) -> Result<JsValue, JsValue> {
    let mut report = |count: usize| drop(progress.call1(&JsValue::NULL, &count.into()));
    let choice = read::Choice { shape, reading, ..Default::default() };
    let mut document =
        read::read(bytes, choice, &mut report).map_err(|error| coded_error(error.code, &error))?;
    document.shapes.truncate(MAX_LISTED);
    let object = serde_wasm_bindgen::to_value(&document)?;
    set(&object, "shape", &JsShape::from(&document.shape));
    // Here, off the page's thread, is the place for any sorting that the hull needs.
    let hull = ConvexPolygon::hull_of(&document.shape.points[..]);
    set(&object, "hull", &Uint32Array::from(hull.as_ref().map_or(&[][..], ConvexPolygon::indices)));
    Ok(object)
}
