//! A shape as a JavaScript object. Its lists of numbers are typed arrays, which cross in one call each.

use crate::geometry::{Value, shape_of};
use crate::{Axes, Shape, Within};
use js_sys::{Array, Float64Array, Object, Reflect, Uint32Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"import type { Shape } from "./reports.ts";"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Shape")]
    pub type JsShape;

    #[wasm_bindgen(method, getter)]
    fn points(this: &JsShape) -> Vec<f64>;
    #[wasm_bindgen(method, getter)]
    fn outlines(this: &JsShape) -> Option<Vec<u32>>;
    #[wasm_bindgen(method, getter)]
    fn parts(this: &JsShape) -> Option<Vec<u32>>;
    #[wasm_bindgen(method, getter)]
    pub fn names(this: &JsShape) -> Option<Vec<String>>;
    #[wasm_bindgen(method, getter)]
    fn axes(this: &JsShape) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn crs(this: &JsShape) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn within(this: &JsShape) -> Option<String>;
}

/// An `Error` with a stable `code`.
pub fn coded_error(code: &str, error: &dyn std::fmt::Display) -> JsValue {
    let error = js_sys::Error::new(&error.to_string());
    set(&error, "code", &code.into());
    error.into()
}

/// For a fresh object, on which this cannot fail.
pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    let _ = Reflect::set(object, &key.into(), value);
}

fn pairs<T: bytemuck::Pod>(flat: Vec<T>) -> Vec<[T; 2]> {
    bytemuck::try_cast_vec(flat).unwrap_or_else(|(_, odd)| odd.as_chunks().0.into())
}

impl JsShape {
    pub fn to_rust(&self) -> Result<Shape, JsValue> {
        let axes = self.axes().map(|name| Axes::named(&name)).transpose();
        let within = self.within().map(|name| Within::named(&name)).transpose();
        Ok(Shape {
            points: pairs(self.points()),
            outlines: pairs(self.outlines().unwrap_or_default()),
            parts: pairs(self.parts().unwrap_or_default()),
            names: self.names().unwrap_or_default(),
            axes: axes.map_err(|error| coded_error("bad-axes", &error))?.unwrap_or_default(),
            crs: self.crs(),
            within: within.map_err(|error| coded_error("bad-within", &error))?,
        })
    }

    pub fn of_geometry(geometry: &JsValue) -> Result<Self, JsValue> {
        Ok(Self::from(&shape_of(geometry)?))
    }
}

/// What is empty, or has its default, is left out.
impl From<&Shape> for JsShape {
    fn from(Shape { points, outlines, parts, names, axes, crs, within }: &Shape) -> Self {
        let object = JsValue::from(Object::new());
        set(&object, "points", &Float64Array::from(points.as_flattened()));
        for (key, runs) in [("outlines", outlines), ("parts", parts)] {
            if !runs.is_empty() {
                set(&object, key, &Uint32Array::from(runs.as_flattened()));
            }
        }
        if !names.is_empty() {
            set(&object, "names", &names.iter().map(JsValue::from).collect::<Array>());
        }
        let axes = (*axes != Axes::default()).then(|| axes.name());
        for (key, text) in
            [("axes", axes), ("crs", crs.as_deref()), ("within", within.map(Within::name))]
        {
            if let Some(text) = text {
                set(&object, key, &text.into());
            }
        }
        object.unchecked_into()
    }
}

impl Value for JsValue {
    type Error = Self;

    fn member(&self, key: &str) -> Option<Self> {
        Reflect::get(self, &key.into()).ok().filter(|value| !value.is_null_or_undefined())
    }

    fn text(&self) -> Option<String> {
        self.as_string()
    }

    fn items(&self) -> Option<Vec<Self>> {
        self.dyn_ref::<Array>().map(Array::to_vec)
    }

    fn position(&self, index: usize) -> Result<[f64; 2], Self> {
        let coordinate = |axis| Reflect::get_u32(self, axis).ok()?.as_f64();
        let fault =
            || coded_error("bad-points", &format!("point {index} is not a pair of numbers"));
        coordinate(0).zip(coordinate(1)).map(Into::into).ok_or_else(fault)
    }

    fn not_a_geometry(&self) -> Self {
        coded_error("bad-points", &"points must be [[x, y], …], a flat Float64Array, or GeoJSON")
    }
}
