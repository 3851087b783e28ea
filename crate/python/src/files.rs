//! Reading and writing, in every format that the command has.

use crate::shape::{axes_named, fields_of, shape_in, within_named};
use crate::signals::interruptible;
use crate::{coded_error, named, refusal};
use anchored_triangle_read::{self as reading, Choice};
use anchored_triangle_scene::work::{Budget, MAX_POLYGON_STEPS};
use anchored_triangle_scene::{Chart, Theme};
use anchored_triangle_write::Look;
use anchored_triangle_write::{
    self as writing, Figure, Format, Layout, Length, PageSize, Panels, WriteError,
};
use pyo3::prelude::*;
use pythonize::{depythonize, pythonize};
use serde::Deserialize;
use std::fmt::Display;

#[pyfunction]
pub fn read<'py>(
    py: Python<'py>,
    bytes: &[u8],
    shape: Option<usize>,
    reading: Option<usize>,
    axes: Option<&str>,
    within: Option<&str>,
) -> PyResult<Bound<'py, PyAny>> {
    let (axes, within) = (axes.map(axes_named).transpose()?, within.map(within_named).transpose()?);
    let choice = Choice { shape, reading, axes, within, is_each: false };
    let document = py.detach(|| reading::read(bytes, choice, &mut |_| ()));
    let document = document.map_err(|error| coded_error(error.code, error))?;
    let answer = pythonize(py, &document)?;
    answer.set_item("shape", fields_of(py, document.shape)?)?;
    Ok(answer)
}

#[derive(Deserialize)]
struct Order {
    asked: Look,
    saved: Look,
    theme: String,
    width: Option<String>,
    height: Option<String>,
    steps: bool,
    paper: bool,
    words: bool,
    code: bool,
    plot: bool,
}

/// The file, and the notes on it.
#[pyfunction]
pub fn write(
    drawing: &Bound<PyAny>,
    order: &Bound<PyAny>,
    format: &str,
) -> PyResult<(Vec<u8>, Vec<String>)> {
    let (py, order) = (order.py(), depythonize::<Order>(order)?);
    let format = Format::named(format)
        .ok_or_else(|| bad_option("format", "expected svg, pdf, png, tex, ipe, json or csv"))?;
    order.asked.algorithm.as_deref().map(named).transpose()?;
    let saved = Look { corners: order.saved.corners.filter(|_| !order.steps), ..order.saved };
    let shape = shape_in(drawing)?;
    interruptible(py, |budget| {
        let figure = Figure {
            shape: &shape,
            look: writing::asked_over_saved(order.asked, saved),
            theme: Theme::named(&order.theme)
                .ok_or_else(|| bad_option("theme", "expected light, dark or print"))?,
            size: PageSize {
                width: side("width", order.width)?,
                height: side("height", order.height)?,
            },
            layout: match (order.paper, order.steps) {
                (true, _) => Layout::Paper,
                (_, true) => Layout::Slides(Panels { has_code: order.code, has_plot: order.plot }),
                _ => Layout::Still,
            },
            is_wordless: !order.words,
            budget: Budget { steps: MAX_POLYGON_STEPS, ..budget },
        };
        figure.write(format).map(|file| (file.bytes, file.notes)).map_err(|error| match error {
            WriteError::Geometry(error) => refusal(error),
            WriteError::TooSlow(error) => refusal(error),
            error => coded_error("bad-figure", error),
        })
    })
}

#[pyfunction]
pub fn shown(list: &str) -> PyResult<String> {
    writing::shown(list).map_err(|error| bad_option("show", error))
}

#[pyfunction]
pub fn showable() -> Vec<&'static str> {
    writing::showable()
}

#[pyfunction]
pub fn doubt_of_map(drawing: &Bound<PyAny>) -> PyResult<Option<&'static str>> {
    Ok(Chart::of(&shape_in(drawing)?).doubt())
}

/// The places of x and y among a table's headings, and whether they are longitude and latitude.
#[pyfunction]
pub fn columns(headings: Vec<String>) -> PyResult<Option<([usize; 2], bool)>> {
    let found = reading::columns(&headings).transpose();
    let found = found.map_err(|error| coded_error("bad-points", error))?;
    Ok(found.map(|columns| (columns.places, columns.is_geographic)))
}

fn side(name: &str, text: Option<String>) -> PyResult<Option<Length>> {
    text.map(|text| text.parse().map_err(|error| bad_option(name, error))).transpose()
}

fn bad_option(name: &str, error: impl Display) -> PyErr {
    coded_error("bad-figure", format!("{name}: {error}"))
}
