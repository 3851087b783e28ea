//! The wasm-bindgen interface to the readers. www/api/formats.ts gives its types.

use anchored_triangle::ConvexPolygon;
use anchored_triangle_read as read;
use js_sys::{Float64Array, Function, Reflect, Uint32Array};
use wasm_bindgen::prelude::*;

/// A list of more shapes than this is no use to choose from.
const MOST_LISTED: usize = 1000;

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
    let mut document = match read::read(bytes, choice, &mut report) {
        Ok(document) => document,
        Err(refusal) => {
            let error = js_sys::Error::new(&refusal.to_string());
            Reflect::set(&error, &"code".into(), &refusal.code.into())?;
            return Err(error.into());
        }
    };
    document.shapes.truncate(MOST_LISTED);
    let object = serde_wasm_bindgen::to_value(&document)?;
    Reflect::set(&object, &"points".into(), &Float64Array::from(document.points.as_flattened()))?;
    Reflect::set(
        &object,
        &"outlines".into(),
        &Uint32Array::from(document.outlines.as_flattened()),
    )?;
    // Here, off the page's thread, is the place for any sorting that the hull needs.
    let hull = ConvexPolygon::hull_of(&document.points[..]);
    let indices = hull.as_ref().map_or(&[][..], ConvexPolygon::indices);
    Reflect::set(&object, &"hull".into(), &Uint32Array::from(indices))?;
    Ok(object)
}
