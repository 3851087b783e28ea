//! The wasm-bindgen interface to the writers. www/studio/export/writers.ts gives its types.

use anchored_triangle_scene::{Moment, Theme};
use anchored_triangle_shape::Shape;
use anchored_triangle_shape::js::{JsShape, set};
use anchored_triangle_write::{Figure, Film, Format, Layout, Length, PageSize, Panels, Preview};
use anchored_triangle_write::{Look, answers};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

/// No input should cause a panic. If one does, its message goes to the console.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Order {
    look: Look,
    theme: String,
    layout: String,
    width: String,
    height: String,
    wordless: bool,
    codeless: bool,
    plotless: bool,
    film: Option<Film>,
}

#[derive(Deserialize)]
struct Now {
    time: f64,
    step: Option<usize>,
}

#[derive(Serialize)]
struct Outcome<'a> {
    notes: &'a [String],
    preview: Option<Preview>,
}

#[wasm_bindgen]
pub fn write(shape: &JsShape, order: JsValue, format: &str) -> Result<JsValue, JsValue> {
    let format = Format::named(format).ok_or_else(|| JsError::new("unknown format"))?;
    let written = figure(&shape.to_rust()?, order)?.write(format).map_err(JsError::from)?;
    let outcome = Outcome { notes: &written.notes, preview: written.preview() };
    let object = serde_wasm_bindgen::to_value(&outcome)?;
    set(&object, "bytes", &Uint8Array::from(&written.bytes[..]));
    Ok(object)
}

/// In the format that is asked for, and then as JSON.
#[wasm_bindgen(unchecked_return_type = "[text: string, json: string]")]
pub fn answers(shape: &JsShape, order: JsValue, format: &str) -> Result<Vec<String>, JsValue> {
    let formats = [answers::Format::named(format).map_err(JsError::new)?, answers::Format::Json];
    Ok(figure(&shape.to_rust()?, order)?.answers(formats).map_err(JsError::from)?.into())
}

#[wasm_bindgen]
pub fn frames(shape: &JsShape, order: JsValue, moments: JsValue) -> Result<Vec<String>, JsValue> {
    let (shape, moments) = (shape.to_rust()?, serde_wasm_bindgen::from_value::<Vec<Now>>(moments)?);
    let moments = Vec::from_iter(
        moments.iter().map(|now| now.step.map_or(Moment::Time(now.time), Moment::Step)),
    );
    let figure = figure(&shape, order)?;
    let Layout::Film(film) = figure.layout else {
        return Err(JsError::new("expected a film").into());
    };
    Ok(figure.frames(film, &moments).map_err(JsError::from)?)
}

fn figure(shape: &Shape, order: JsValue) -> Result<Figure<'_>, JsError> {
    let order: Order = serde_wasm_bindgen::from_value(order)?;
    Ok(Figure {
        look: order.look,
        theme: Theme::named(&order.theme).unwrap_or_default(),
        size: PageSize {
            width: side("width", &order.width)?,
            height: side("height", &order.height)?,
        },
        layout: match &*order.layout {
            "slides" => {
                Layout::Slides(Panels { has_code: !order.codeless, has_plot: !order.plotless })
            }
            "paper" => Layout::Paper,
            _ => order.film.map_or(Layout::Still, Layout::Film),
        },
        is_wordless: order.wordless,
        ..Figure::of(shape)
    })
}

fn side(name: &str, text: &str) -> Result<Option<Length>, JsError> {
    let length = (!text.trim().is_empty()).then(|| text.parse()).transpose();
    length.map_err(|reason| JsError::new(&format!("for the {name}, {reason}")))
}
