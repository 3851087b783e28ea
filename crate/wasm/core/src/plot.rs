//! One of a [`Model`]'s plots, on its canvas.

use crate::model::{Model, moment};
use crate::painter::{Canvas, Painter};
use anchored_triangle_scene::plot::{self, Landscape, Tally};
use anchored_triangle_scene::{HAS_STAGING, Item, Layers};
use kurbo::Rect;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Plot {
    name: String,
    bounds: Rect,
    /// Only a plot against time has a part that holds still.
    still: Option<plot::Plot>,
    tally: Option<Tally>,
}

#[wasm_bindgen]
impl Plot {
    /// The plot keeps `margin` clear all round it.
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &Model,
        layers: &str,
        name: String,
        width: f64,
        height: f64,
        margin: f64,
    ) -> Self {
        let bounds = Rect::new(0.0, 0.0, width, height).inset(-margin);
        let still = model.timeline().and_then(|timeline| {
            plot::Plot::named(&name, timeline, Layers::among(layers, 1), bounds)
        });
        let tally =
            model.timeline().filter(|_| HAS_STAGING && name == plot::TALLY).and_then(Tally::new);
        Self { name, bounds, still, tally }
    }

    #[wasm_bindgen(js_name = paintBackdrop)]
    pub fn paint_backdrop(&self, canvas: &Canvas) -> Result<(), JsValue> {
        Painter::new(canvas, 1).paint(self.still_items())
    }

    #[wasm_bindgen(js_name = paintForeground)]
    pub fn paint_foreground(
        &self,
        canvas: &Canvas,
        model: &Model,
        time: f64,
        step: Option<usize>,
        has_cursor: bool,
    ) -> Result<(), JsValue> {
        let (input, Some(pose)) = (model.input(), model.pose(time, step)) else {
            return Ok(());
        };
        let mut items = Vec::new();
        if let Some(still) = &self.still {
            items = still.veils(input.staging.limits);
            if has_cursor {
                items.append(&mut still.cursor(pose.time, pose.area_ratio));
            }
        } else if HAS_STAGING
            && let Some((tally, timeline)) = self.tally.as_ref().zip(input.timeline)
        {
            items = tally.items(timeline, pose.index, self.bounds);
        } else if HAS_STAGING {
            items = plot::of_moment(&self.name, &input, moment(time, step), self.bounds);
        }
        if HAS_STAGING {
            items.splice(
                ..0,
                [self.still_items(), &items].map(|drawn| input.staging.glows(drawn)).concat(),
            );
        }
        Painter::new(canvas, 1).paint(&items)
    }

    /// The time, or in the plot `peak` the chord's height, that is nearest to a pixel.
    #[wasm_bindgen(js_name = valueAt)]
    pub fn value_at(&self, x: f64) -> f64 {
        self.still
            .as_ref()
            .map_or((x - self.bounds.x0) / self.bounds.width(), |still| still.time_at(x))
    }

    /// In the landscape, the indices of the corners for the square under a pixel.
    #[wasm_bindgen(js_name = cornersAt)]
    pub fn corners_at(
        &self,
        model: &Model,
        time: f64,
        step: Option<usize>,
        x: f64,
        y: f64,
    ) -> Option<Vec<u32>> {
        let landscape = Landscape::new(
            model.timeline().filter(|_| HAS_STAGING)?,
            &model.pose(time, step)?,
            self.bounds,
        );
        Some(landscape.corners_at((x, y).into())?.map(|corner| corner.index as u32).into())
    }

    fn still_items(&self) -> &[Item] {
        self.still.as_ref().map_or(&[], |still| &still.items)
    }
}
