//! The PyO3 interface. It is private to `anchored_triangle/`, which wraps it in the public, typed API.
//!
//! Points cross as `bytes`, which no other thread can change while the GIL is released.

mod fields;
mod files;
mod functions;
mod signals;
mod steps;

use anchored_triangle::{Algorithm, ConvexPolygon};
use anchored_triangle_scene::Axes;
use anchored_triangle_scene::work::{self, TooSlow};
use pyo3::prelude::*;
use std::borrow::Cow;
use std::fmt::Display;

pyo3::import_exception!(anchored_triangle._errors, Error);

#[pymodule]
mod _native {
    use anchored_triangle_scene::Layers;

    #[pymodule_export]
    use crate::files::{doubt_of_map, is_convex, read, showable, shown, write};
    #[pymodule_export]
    use crate::functions::{anchor, count_work, is_reliable, largest, preset, smallest, solve};
    #[pymodule_export]
    use crate::steps::Steps;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const USUAL_SHOW: &str = Layers::USUAL;
    #[pymodule_export]
    const USUAL_FAMILY: u32 = Layers::USUAL_FAMILY;
    #[pymodule_export]
    const MOST_IN_FAMILY: u32 = Layers::MOST_IN_FAMILY;
    #[pymodule_export]
    const MOST_BYTES: usize = anchored_triangle_read::MOST_BYTES;
}

fn coded_error(code: &'static str, error: impl Display) -> PyErr {
    Error::new_err((code, error.to_string()))
}

fn refusal(error: anchored_triangle::Error) -> PyErr {
    coded_error(error.code(), error)
}

fn declined(error: TooSlow) -> PyErr {
    coded_error(TooSlow::CODE, error)
}

fn named(algorithm: &str) -> PyResult<Algorithm> {
    work::algorithm_named(algorithm).map_err(|error| coded_error("bad-algorithm", error))
}

fn axes_named(name: &str) -> PyResult<Axes> {
    Axes::named(name).map_err(|error| coded_error("bad-axes", format!("axes: {error}")))
}

/// CPython happens to align `bytes` for doubles, but does not promise to.
fn pairs(packed: &[u8]) -> Cow<'_, [[f64; 2]]> {
    bytemuck::try_cast_slice(packed)
        .map_or_else(|_| bytemuck::pod_collect_to_vec(packed).into(), Cow::Borrowed)
}

fn hull(packed: &[u8]) -> PyResult<ConvexPolygon> {
    ConvexPolygon::hull_of(pairs(packed)).map_err(refusal)
}
