//! Shapes, to and from Python.

use crate::{coded_error, refusal};
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::Problem;
use anchored_triangle_shape::geometry::{Value, shape_of};
use anchored_triangle_shape::{Axes, Shape, Within};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyFloat, PyString, PyTuple};
use std::borrow::Cow;

/// Python's `Source`.
pub enum Source<'a> {
    /// An array's points. They are not copied again, which would cost as much as their hull.
    Packed(Cow<'a, [[f64; 2]]>),
    Whole(Shape),
}

impl<'a> Source<'a> {
    pub fn new(source: &'a Bound<PyAny>) -> PyResult<Self> {
        let Ok(pair) = source.cast::<PyTuple>() else { return shape_in(source).map(Self::Whole) };
        Ok(Self::Packed(pairs(pair.get_borrowed_item(0)?.extract()?)))
    }

    pub fn problem(&self) -> PyResult<Problem> {
        match self {
            Self::Packed(points) => {
                ConvexPolygon::hull_of(points).map(|hull| Problem::in_hull(hull, points.len()))
            }
            Self::Whole(shape) => Problem::new(shape),
        }
        .map_err(refusal)
    }
}

/// Of a `Drawing`.
pub fn shape_in(drawing: &Bound<PyAny>) -> PyResult<Shape> {
    macro_rules! field {
        ($name:literal) => {
            drawing.getattr(pyo3::intern!(drawing.py(), $name))?.extract()?
        };
    }
    Ok(Shape {
        points: pairs(field!("_packed")).into(),
        outlines: field!("outlines"),
        parts: field!("parts"),
        names: field!("names"),
        axes: axes_named(field!("axes"))?,
        crs: field!("crs"),
        within: Option::map(field!("within"), within_named).transpose()?,
    })
}

/// The arguments that make a `Drawing` of it.
pub fn fields_of(py: Python, shape: Shape) -> PyResult<Bound<PyDict>> {
    let Shape { points, outlines, parts, names, axes, crs, within } = shape;
    let (fields, tuples) = (PyDict::new(py), |runs: Vec<[u32; 2]>| {
        Vec::from_iter(runs.into_iter().map(<(u32, u32)>::from))
    });
    fields.set_item("_packed", PyBytes::new(py, bytemuck::cast_slice(&points)))?;
    fields.set_item("outlines", tuples(outlines))?;
    fields.set_item("parts", tuples(parts))?;
    fields.set_item("names", names)?;
    fields.set_item("axes", axes.name())?;
    fields.set_item("crs", crs)?;
    fields.set_item("within", within.map(Within::name))?;
    Ok(fields)
}

pub fn axes_named(name: &str) -> PyResult<Axes> {
    Axes::named(name).map_err(|error| coded_error("bad-axes", format!("axes: {error}")))
}

pub fn within_named(name: &str) -> PyResult<Within> {
    Within::named(name).map_err(|error| coded_error("bad-within", format!("within: {error}")))
}

/// CPython happens to align `bytes` for doubles, but does not promise to.
pub fn pairs(packed: &[u8]) -> Cow<'_, [[f64; 2]]> {
    bytemuck::try_cast_slice(packed)
        .map_or_else(|_| bytemuck::pod_collect_to_vec(packed).into(), Cow::Borrowed)
}

#[pyfunction]
pub fn crosses_itself(py: Python, ring: &[u8]) -> bool {
    py.detach(|| anchored_triangle::crosses_itself(&pairs(ring)))
}

#[pyfunction]
pub fn geometry<'py>(geometry: Bound<'py, PyAny>) -> PyResult<Bound<'py, PyDict>> {
    fields_of(geometry.py(), shape_of(&Object::new(geometry))?)
}

struct Object<'py>(Bound<'py, PyAny>);

impl<'py> Object<'py> {
    /// Shapely's geometries stand for their GeoJSON.
    fn new(object: Bound<'py, PyAny>) -> Self {
        let is_plain = object.is_exact_instance_of::<PyTuple>();
        let name = pyo3::intern!(object.py(), "__geo_interface__");
        Self(if is_plain {
            object
        } else {
            object.getattr_opt(name).ok().flatten().unwrap_or(object)
        })
    }
}

impl Value for Object<'_> {
    type Error = PyErr;

    fn member(&self, key: &str) -> Option<Self> {
        self.0.get_item(key).ok().filter(|value| !value.is_none()).map(Self::new)
    }

    fn text(&self) -> Option<String> {
        self.0.extract().ok()
    }

    fn items(&self) -> Option<Vec<Self>> {
        let items = self.0.try_iter().ok().filter(|_| !self.0.is_instance_of::<PyString>())?;
        items.map(|item| item.ok().map(Self::new)).collect()
    }

    fn position(&self, index: usize) -> PyResult<[f64; 2]> {
        let float =
            |axis: usize| Some(self.0.get_item(axis).ok()?.cast_exact::<PyFloat>().ok()?.value());
        if let Some(pair) = float(0).zip(float(1)) {
            return Ok(pair.into());
        }
        // Python knows which of its other numbers are exactly doubles.
        let checks = self.0.py().import("anchored_triangle._points")?;
        checks.call_method1("position", (&self.0, index))?.extract()
    }

    fn not_a_geometry(&self) -> PyErr {
        let shown = self
            .0
            .py()
            .import("reprlib")
            .and_then(|module| module.call_method1("repr", (&self.0,)));
        shown.map_or_else(
            |error| error,
            |shown| coded_error("bad-points", format!("{shown} is not a GeoJSON geometry")),
        )
    }
}
