//! The PyO3 interface. It is private to `anchored_triangle/`, which wraps it in the public, typed API.
//!
//! Points cross as `bytes`, which no other thread can change while the GIL is released.

mod fields;
mod files;
mod functions;
mod shape;
mod signals;
mod steps;

use anchored_triangle::Algorithm;
use anchored_triangle_scene::work::{self, Refusal};
use pyo3::prelude::*;
use std::fmt::Display;

pyo3::import_exception!(anchored_triangle._errors, Error);

#[pymodule]
mod _native {
    use anchored_triangle_scene::Layers;

    #[pymodule_export]
    use crate::files::{columns, doubt_of_map, read, showable, shown, write};
    #[pymodule_export]
    use crate::functions::{anchor, count_work, is_reliable, largest, preset, smallest, solve};
    #[pymodule_export]
    use crate::shape::{crosses_itself, geometry};
    #[pymodule_export]
    use crate::steps::Steps;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const DEFAULT_SHOW: &str = Layers::DEFAULT;
    #[pymodule_export]
    const DEFAULT_FAMILY: u32 = Layers::DEFAULT_FAMILY;
    #[pymodule_export]
    const MAX_FAMILY: u32 = Layers::MAX_FAMILY;
    #[pymodule_export]
    const MAX_BYTES: usize = anchored_triangle_read::MAX_BYTES;
}

fn coded_error(code: &'static str, error: impl Display) -> PyErr {
    Error::new_err((code, error.to_string()))
}

fn refusal(error: impl Into<Refusal>) -> PyErr {
    let error = error.into();
    coded_error(error.code(), error)
}

fn named(algorithm: &str) -> PyResult<Algorithm> {
    work::algorithm_named(algorithm).map_err(|error| coded_error("bad-algorithm", error))
}
