//! The commonest results, as the dictionaries of their dataclasses. On a small contour, going through
//! serde would take longer than the geometry.

use anchored_triangle_scene::Boundary;
use anchored_triangle_scene::report::{EnclosingPolygon, InscribedPolygon, Point, Solution};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList};

macro_rules! fields {
    ($py:ident; $($name:ident: $value:expr),*) => {{
        let fields = PyDict::new($py);
        $(fields.set_item(pyo3::intern!($py, stringify!($name)), $value)?;)*
        Ok(fields.into_any())
    }};
}

/// The hull is left as packed indices: a list of them would cost a third as much as the sweep.
pub fn solution(py: Python, found: Solution) -> PyResult<Bound<PyAny>> {
    fields! { py;
        _hull: PyBytes::new(py, bytemuck::cast_slice(&found.hull)),
        inscribed: inscribed(py, found.inscribed)?,
        enclosing: enclosing(py, found.enclosing)?,
        hull_area: found.hull_area,
        hull_ground_area: found.hull_ground_area
    }
}

pub fn inscribed(py: Python, found: InscribedPolygon) -> PyResult<Bound<PyAny>> {
    fields! { py;
        indices: found.indices,
        vertices: pairs(py, found.vertices)?,
        area: found.area,
        ground_area: found.ground_area,
        area_at_most: found.area_at_most,
        shape_area: found.shape_area,
        shape_ground_area: found.shape_ground_area,
        note: found.note,
        boundary: boundary(py, found.boundary)?
    }
}

pub fn enclosing(py: Python, found: EnclosingPolygon) -> PyResult<Bound<PyAny>> {
    let EnclosingPolygon { vertices, area, ground_area, .. } = found;
    fields! { py;
        vertices: pairs(py, vertices)?,
        area: area,
        ground_area: ground_area,
        boundary: boundary(py, found.boundary)?
    }
}

fn pairs(py: Python, points: Vec<Point>) -> PyResult<Bound<PyList>> {
    PyList::new(py, points.into_iter().map(|Point([x, y])| (x, y)))
}

fn boundary(py: Python, boundary: Option<Boundary>) -> PyResult<Option<Bound<PyAny>>> {
    Ok(boundary.map(|boundary| pythonize::pythonize(py, &boundary)).transpose()?)
}
