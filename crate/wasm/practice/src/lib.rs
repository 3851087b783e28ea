//! The wasm-bindgen interface to the tasks and the checker. www/practice/engine.ts gives its types.

use anchored_triangle_practice::{checker, tasks};
use serde_wasm_bindgen::{Error, from_value, to_value};
use wasm_bindgen::prelude::*;

/// No input should cause a panic. If one does, its message goes to the console.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
pub struct Question(tasks::Question);

#[wasm_bindgen]
impl Question {
    #[wasm_bindgen(constructor)]
    pub fn new(task: JsValue, seed: &str) -> Result<Self, Error> {
        Ok(Self(tasks::Question::new(from_value(task)?, seed)))
    }

    pub fn shown(&self) -> Result<JsValue, Error> {
        to_value(&self.0)
    }

    pub fn parts(&self) -> usize {
        self.0.parts()
    }

    /// Gives `undefined` for what is no answer to the question.
    pub fn mark(&self, answer: JsValue) -> Result<JsValue, Error> {
        to_value(&from_value(answer).ok().and_then(|answer| self.0.mark(&answer)))
    }
}

#[wasm_bindgen]
pub struct Exam(checker::Exam);

#[wasm_bindgen]
impl Exam {
    #[wasm_bindgen(constructor)]
    pub fn new(limit: f64) -> Self {
        Self(checker::Exam::new(limit))
    }

    pub fn trial(&self) -> Result<JsValue, Error> {
        to_value(&self.0.trial())
    }

    pub fn record(&mut self, outcome: JsValue, seconds: f64) -> Result<(), Error> {
        self.0.record(from_value(outcome)?, seconds);
        Ok(())
    }

    pub fn report(self) -> Result<JsValue, Error> {
        to_value(&self.0.report())
    }
}
