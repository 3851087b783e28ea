//! The questions about points. Each answer is a dictionary of its result's fields.

use crate::fields::{enclosing, inscribed, solution};
use crate::signals::interruptible;
use crate::{axes_named, coded_error, declined, hull, named, refusal};
use anchored_triangle::Direction;
use anchored_triangle_scene::report;
use anchored_triangle_scene::work::{self, MOST_NATIVE_STEPS};
use pyo3::prelude::*;
use pythonize::pythonize;

type Answer<'py> = PyResult<Bound<'py, PyAny>>;

#[pyfunction]
pub fn solve<'py>(py: Python<'py>, points: &[u8], algorithm: &str, axes: &str) -> Answer<'py> {
    let (algorithm, axes) = (named(algorithm)?, axes_named(axes)?);
    let report = interruptible(py, |is_interrupted| {
        let polygon = hull(points)?;
        let solution = work::solve(&polygon, algorithm, MOST_NATIVE_STEPS, is_interrupted);
        Ok(report::Solution::new(&polygon, solution.map_err(declined)?, axes))
    })?;
    solution(py, report)
}

#[pyfunction]
pub fn largest<'py>(py: Python<'py>, points: &[u8], corners: usize, axes: &str) -> Answer<'py> {
    let axes = axes_named(axes)?;
    let report = interruptible(py, |is_interrupted| {
        let polygon = hull(points)?;
        let largest = polygon.largest_unless(corners, MOST_NATIVE_STEPS.into(), is_interrupted);
        Ok(report::InscribedPolygon::new(&largest.map_err(refusal)?, axes))
    })?;
    inscribed(py, report)
}

/// With no number of corners, the parallelogram.
#[pyfunction]
pub fn smallest<'py>(
    py: Python<'py>,
    points: &[u8],
    corners: Option<usize>,
    axes: &str,
) -> Answer<'py> {
    let axes = axes_named(axes)?;
    let report = interruptible(py, |is_interrupted| {
        let polygon = hull(points)?;
        let smallest = match corners {
            Some(corners) => polygon
                .smallest_unless(corners, MOST_NATIVE_STEPS.into(), is_interrupted)
                .map_err(refusal)?,
            None => polygon.smallest_parallelogram(),
        };
        Ok(report::EnclosingPolygon::new(&smallest.points(), smallest.area(), axes))
    })?;
    enclosing(py, report)
}

#[pyfunction(name = "work")]
pub fn count_work<'py>(py: Python<'py>, points: &[u8], algorithm: &str) -> Answer<'py> {
    let algorithm = named(algorithm)?;
    let work = interruptible(py, |is_interrupted| {
        Ok(work::run(&hull(points)?, algorithm, MOST_NATIVE_STEPS, is_interrupted)
            .map_err(declined)?
            .1)
    })?;
    Ok(pythonize(py, &work)?)
}

/// The direction is `x` degrees, or the vector (x, y).
#[pyfunction]
pub fn anchor<'py>(
    py: Python<'py>,
    points: &[u8],
    x: f64,
    y: Option<f64>,
    axes: &str,
) -> Answer<'py> {
    let u = y.map_or_else(|| Direction::from_degrees(x), |y| Direction::new(x, y));
    let (u, axes) = (u.map_err(refusal)?, axes_named(axes)?);
    let report = py.detach(|| {
        hull(points)
            .map(|polygon| report::AnchoredTriangle::new(polygon.anchored_triangle(u), axes))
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
