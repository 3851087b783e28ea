//! Makes a [`Model`] of very many points a slice at a time, so that the page stays alive meanwhile.

use crate::accepted;
use crate::model::Model;
use anchored_triangle::{ConvexPolygon, Error};
use anchored_triangle_scene::Problem;
use anchored_triangle_shape::Shape;
use anchored_triangle_shape::js::JsShape;
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use wasm_bindgen::prelude::*;

/// Each of these takes a frame or so.
const POINTS_A_SLICE: usize = 50_000;
const STEPS_A_SLICE: usize = 100_000;

/// About what the sweep takes, to tell how far it has come.
const STEPS_A_VERTEX: f64 = 4.0;

#[wasm_bindgen]
pub struct Opening {
    job: Pin<Box<dyn Future<Output = Result<Model, JsValue>>>>,
    progress: Rc<Cell<f64>>,
}

#[wasm_bindgen]
impl Opening {
    /// `hull` is empty, or else has the indices of all the hull's vertices.
    #[wasm_bindgen(constructor)]
    pub fn new(shape: &JsShape, hull: Vec<u32>) -> Result<Self, JsValue> {
        let progress = Rc::default();
        Ok(Self { job: Box::pin(open(accepted(shape)?, hull, Rc::clone(&progress))), progress })
    }

    /// Does a slice of the work. The last gives the model, and there are none after it.
    pub fn resume(&mut self) -> Result<Option<Model>, JsValue> {
        match self.job.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(model) => model.map(Some),
            Poll::Pending => Ok(None),
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.progress.get()
    }
}

async fn open(shape: Shape, hull: Vec<u32>, progress: Rc<Cell<f64>>) -> Result<Model, JsValue> {
    let candidates = if hull.is_empty() { (0..shape.points.len() as u32).collect() } else { hull };
    let polygon = hull_among(&shape.points, &candidates).await;
    let expected = polygon.as_ref().map_or(1.0, |p| STEPS_A_VERTEX * p.indices().len() as f64);
    pause().await;
    // The polygon keeps its area, which takes another pass over the vertices.
    polygon.as_ref().map(ConvexPolygon::area).unwrap_or_default();
    let problem = Problem::with_hull(&shape, polygon.ok());
    pause().await;

    let mut model = Model::unswept(shape, problem, Vec::new())?;
    while model.sweep(STEPS_A_SLICE) {
        progress.set((progress.get() + STEPS_A_SLICE as f64 / expected).min(1.0));
        pause().await;
    }
    pause().await;
    Ok(model)
}

/// A vertex of the whole hull is a vertex of its own slice's, so each slice is sifted first.
async fn hull_among(points: &[[f64; 2]], candidates: &[u32]) -> Result<ConvexPolygon, Error> {
    let point = |&index: &u32| points.get(index as usize).copied().unwrap_or([f64::NAN; 2]);
    let (mut indices, mut kept) = (Vec::new(), Vec::new());
    for slice in candidates.chunks(POINTS_A_SLICE) {
        let corners: Vec<[f64; 2]> = slice.iter().map(point).collect();
        // A slice with no hull is kept whole, for the last pass to judge.
        let hull = ConvexPolygon::hull_of(&corners[..]);
        let mut is_kept = vec![hull.is_err(); slice.len()];
        for &place in hull.iter().flat_map(ConvexPolygon::indices) {
            is_kept[place as usize] = true;
        }
        for place in (0..slice.len()).filter(|&place| is_kept[place]) {
            indices.push(slice[place]);
            kept.push(corners[place]);
        }
        pause().await;
    }
    let given = |place: usize| indices[place] as usize;
    match ConvexPolygon::hull_of(&kept[..]) {
        Ok(polygon) => Ok(polygon.renumbered(&indices)),
        Err(Error::NotFinite { index }) => Err(Error::NotFinite { index: given(index) }),
        Err(Error::TooLarge { index }) => Err(Error::TooLarge { index: given(index) }),
        Err(error) => Err(error),
    }
}

/// Ends a slice.
async fn pause() {
    let mut has_paused = false;
    let once = |_: &mut Context| match std::mem::replace(&mut has_paused, true) {
        true => Poll::Ready(()),
        false => Poll::Pending,
    };
    std::future::poll_fn(once).await;
}
