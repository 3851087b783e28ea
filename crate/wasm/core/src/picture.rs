//! How a [`Model`] looks through a [`Camera`], and what is under the pointer there.

use crate::camera::Camera;
use crate::model::{Model, moment};
use crate::painter::{Canvas, Painter};
use anchored_triangle_scene::{Backdrop, Foreground, HAS_STAGING, Item, Layers, Pixel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Picture {
    backdrop: Backdrop,
    /// The tip of the arrow, b and c, as last painted, which is what the user is pointing at.
    handles: [Option<Pixel>; 3],
}

#[wasm_bindgen]
impl Picture {
    /// The element has checked the layers' names.
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &Model,
        camera: &Camera,
        layers: &str,
        family_size: u32,
        covered: f64,
    ) -> Self {
        let mut view = camera.0;
        view.covered = covered;
        let layers = Layers::among(layers, family_size);
        Self { backdrop: Backdrop::new(&model.input(), view, layers), handles: [None; 3] }
    }

    /// The index of the nearest point within reach.
    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(&self, x: f64, y: f64, reach: f64) -> Option<usize> {
        self.backdrop.pick(Pixel::new(x, y), reach).map(|(index, _)| index)
    }

    /// Whether a pixel is inside the polygon.
    pub fn encloses(&self, x: f64, y: f64) -> bool {
        self.backdrop.encloses(Pixel::new(x, y))
    }

    /// The nearest handle that turns u: 0 for the arrow's tip, 1 for b and 2 for c. With `yields`, a
    /// point that is as near comes first, so that a vertex can be moved while b rests on it.
    #[wasm_bindgen(js_name = handleAt)]
    pub fn handle_at(&self, x: f64, y: f64, reach: f64, yields: bool) -> Option<usize> {
        let at = Pixel::new(x, y);
        let point = self.backdrop.pick(at, reach).filter(|_| yields);
        let (mut found, mut nearest) = (None, point.map_or(reach, |(_, distance)| distance - 1.0));
        for (index, handle) in self.handles.iter().enumerate() {
            if let Some(distance) =
                handle.map(|handle| handle.distance(at)).filter(|&d| d < nearest)
            {
                (found, nearest) = (Some(index), distance);
            }
        }
        found
    }

    /// The angle that brings a handle to a pixel, from the present `angle`.
    pub fn aim(&self, model: &Model, handle: usize, angle: f64, x: f64, y: f64) -> Option<f64> {
        let (timeline, target) = (model.timeline()?, Pixel::new(x, y));
        Some(match handle {
            1 | 2 => self.backdrop.aim_corner(timeline, handle, angle, target),
            _ => self.backdrop.aim_arrow(timeline, target),
        })
    }

    /// In an upright figure, the angle after the pointer has swung the polygon from (x, y) to (s, t).
    pub fn swing(&self, angle: f64, x: f64, y: f64, s: f64, t: f64) -> f64 {
        if HAS_STAGING {
            self.backdrop.aim_polygon(angle, (x, y).into(), (s, t).into())
        } else {
            angle
        }
    }

    /// The height at which the chord would pass through a pixel.
    pub fn height(&self, model: &Model, time: f64, x: f64, y: f64) -> Option<f64> {
        let point = self.backdrop.view.unproject(Pixel::new(x, y));
        Some(model.chords(time, None)?.height_of(point))
    }

    #[wasm_bindgen(js_name = paintBackdrop)]
    pub fn paint_backdrop(&self, canvas: &Canvas) -> Result<(), JsValue> {
        self.paint(canvas, &self.backdrop.items)
    }

    /// `ringed` are the indices of the points that the reader has selected.
    #[wasm_bindgen(js_name = paintForeground)]
    pub fn paint_foreground(
        &mut self,
        canvas: &Canvas,
        model: &Model,
        time: f64,
        step: Option<usize>,
        ringed: &[u32],
    ) -> Result<(), JsValue> {
        let Foreground { items, handles, .. } =
            Foreground::new(&self.backdrop, &model.input(), moment(time, step), ringed);
        self.handles = handles;
        self.paint(canvas, &items)
    }

    fn paint(&self, canvas: &Canvas, items: &[Item]) -> Result<(), JsValue> {
        Painter::new(canvas, self.backdrop.layers.family_size).paint(items)
    }
}
