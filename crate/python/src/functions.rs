//! The questions about points. Each answer is a dictionary of its result's fields.

use crate::fields::{enclosing, inscribed, solution};
use crate::shape::Source;
use crate::signals::interruptible;
use crate::{coded_error, named, refusal};
use anchored_triangle::Direction;
use anchored_triangle_scene::report;
use pyo3::prelude::*;
use pythonize::pythonize;

type Answer<'py> = PyResult<Bound<'py, PyAny>>;

#[pyfunction]
pub fn solve<'py>(source: &Bound<'py, PyAny>, algorithm: &str) -> Answer<'py> {
    let (py, algorithm, source) = (source.py(), named(algorithm)?, Source::new(source)?);
    let found =
        interruptible(py, |budget| source.problem()?.solve(algorithm, budget).map_err(refusal))?;
    solution(py, found.0)
}

#[pyfunction]
pub fn largest<'py>(source: &Bound<'py, PyAny>, corners: usize) -> Answer<'py> {
    let (py, source) = (source.py(), Source::new(source)?);
    inscribed(
        py,
        interruptible(py, |budget| {
            source.problem()?.largest_without_ratio(corners, budget).map_err(refusal)
        })?,
    )
}

/// With no number of corners, the parallelogram.
#[pyfunction]
pub fn smallest<'py>(source: &Bound<'py, PyAny>, corners: Option<usize>) -> Answer<'py> {
    let (py, source) = (source.py(), Source::new(source)?);
    let found = interruptible(py, |budget| match corners {
        Some(corners) => source.problem()?.smallest(corners, budget).map_err(refusal),
        None => Ok(source.problem()?.parallelogram()),
    })?;
    enclosing(py, found)
}

#[pyfunction(name = "work")]
pub fn count_work<'py>(source: &Bound<'py, PyAny>, algorithm: &str) -> Answer<'py> {
    let (py, algorithm, source) = (source.py(), named(algorithm)?, Source::new(source)?);
    let work = interruptible(py, |budget| {
        Ok(source.problem()?.run(algorithm, budget).map_err(refusal)?.1)
    })?;
    Ok(pythonize(py, &work)?)
}

/// The direction is `x` degrees, or the vector (x, y).
#[pyfunction]
pub fn anchor<'py>(source: &Bound<'py, PyAny>, x: f64, y: Option<f64>) -> Answer<'py> {
    let u = y.map_or_else(|| Direction::from_degrees(x), |y| Direction::new(x, y));
    let (py, u, source) = (source.py(), u.map_err(refusal)?, Source::new(source)?);
    let report = interruptible(py, |budget| {
        let problem = source.problem()?;
        let triangle = problem.convex(budget).map_err(refusal)?.anchored_triangle(u);
        Ok(report::AnchoredTriangle::new(triangle, &problem))
    })?;
    Ok(pythonize(py, &report)?)
}

#[pyfunction]
pub fn preset(py: Python, name: &str) -> PyResult<Vec<(f64, f64)>> {
    let points = py.detach(|| anchored_triangle_scene::preset::points(name));
    Ok(points
        .map_err(|error| coded_error("bad-preset", error))?
        .into_iter()
        .map(Into::into)
        .collect())
}

#[pyfunction]
pub fn is_reliable(algorithm: &str) -> PyResult<bool> {
    Ok(named(algorithm)?.is_reliable())
}
