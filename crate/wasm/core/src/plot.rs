//! A [`Model`]'s plot on one canvas.

use crate::model::Model;
use crate::painter::{Canvas, Painter};
use anchored_triangle_scene::{Layers, plot};
use kurbo::Rect;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Plot {
    plot: plot::Plot,
    /// The swept polygon's area over the whole shape's.
    share: f64,
}

#[wasm_bindgen]
impl Plot {
    /// None if there is no polygon. The plot keeps `margin` clear all round it.
    pub fn of(
        model: &Model,
        layers: &str,
        is_staircase: bool,
        width: f64,
        height: f64,
        margin: f64,
    ) -> Option<Self> {
        let draw = if is_staircase { plot::Plot::staircase } else { plot::Plot::area };
        let bounds = Rect::new(0.0, 0.0, width, height).inset(-margin);
        let timeline = model.timeline()?;
        Some(Self {
            plot: draw(timeline, Layers::among(layers, 1), bounds),
            share: timeline.answers.share,
        })
    }

    #[wasm_bindgen(js_name = paintBackdrop)]
    pub fn paint_backdrop(&self, canvas: &Canvas) -> Result<(), JsValue> {
        Painter::new(canvas, 1).paint(&self.plot.items)
    }

    /// `ratio` is abc's area over the whole shape's.
    #[wasm_bindgen(js_name = paintCursor)]
    pub fn paint_cursor(&self, canvas: &Canvas, time: f64, ratio: f64) -> Result<(), JsValue> {
        Painter::new(canvas, 1).paint(&self.plot.cursor(time, ratio / self.share))
    }

    #[wasm_bindgen(js_name = timeAt)]
    pub fn time_at(&self, x: f64) -> f64 {
        self.plot.time_at(x)
    }
}
