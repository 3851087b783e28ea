//! Which part of the plane a figure shows.

use crate::model::{Model, moment};
use anchored_triangle_scene::{Freedom, Layers, Pixel, View};
use kurbo::{Size, Vec2};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Camera(pub(crate) View);

#[wasm_bindgen]
impl Camera {
    #[wasm_bindgen(constructor)]
    pub fn new(width: f64, height: f64) -> Self {
        Self(View::new(Size::new(width, height)))
    }

    pub fn resize(&mut self, width: f64, height: f64) {
        self.0.size = Size::new(width, height);
    }

    /// `span` has the two angles that u can turn between, or is empty if u holds still.
    pub fn fit(
        &mut self,
        model: &Model,
        layers: &str,
        time: f64,
        step: Option<usize>,
        span: &[f64],
        has_chord: bool,
    ) {
        let (layers, freedom) =
            (Layers::among(layers, 1), Freedom { span: span.try_into().ok(), has_chord });
        self.0 = View::staged(&model.input(), layers, self.0.size, moment(time, step), freedom);
    }

    /// Turns an upright figure.
    pub fn face(&mut self, model: &Model, time: f64, step: Option<usize>) {
        self.0 = self.0.at(&model.input(), moment(time, step));
    }

    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        self.0.zoom(factor, Pixel::new(x, y));
    }

    pub fn pan(&mut self, x: f64, y: f64) {
        self.0.pan(Vec2::new(x, y));
    }

    #[wasm_bindgen(unchecked_return_type = "[x: number, y: number]")]
    pub fn project(&self, model: &Model, x: f64, y: f64) -> JsValue {
        let pixel = self.0.projection()(model.input().chart().forward([x, y]).into());
        crate::to_js(&[pixel.x, pixel.y])
    }

    #[wasm_bindgen(unchecked_return_type = "Point")]
    pub fn unproject(&self, model: &Model, x: f64, y: f64) -> JsValue {
        crate::to_js(&model.input().chart().back(self.0.unproject(Pixel::new(x, y)).into()))
    }

    #[wasm_bindgen(js_name = pixelLength)]
    pub fn pixel_length(&self) -> f64 {
        self.0.pixel_length()
    }

    #[wasm_bindgen(js_name = gridPitch)]
    pub fn grid_pitch(&self) -> f64 {
        self.0.grid_pitch()
    }
}
