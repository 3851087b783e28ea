//! The wasm-bindgen interface to crate/zipped.

use wasm_bindgen::prelude::*;

/// No input should cause a panic. If one does, its message goes to the console.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
pub fn unpack(bytes: &[u8]) -> Result<Vec<u8>, JsValue> {
    anchored_triangle_zipped::unpack(bytes).map_err(|refusal| {
        let error = js_sys::Error::new(&refusal.to_string());
        // Setting a property on a fresh object cannot fail.
        let _ = js_sys::Reflect::set(&error, &"code".into(), &refusal.code().into());
        error.into()
    })
}
