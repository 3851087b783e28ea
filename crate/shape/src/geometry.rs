//! A GeoJSON object that JavaScript or Python has in memory, as a shape.

use crate::{Run, Shape, run};

/// No real collection is nested this deeply, but one that contains itself is.
const MAX_DEPTH: usize = 128;

/// One of the host language's values.
pub trait Value: Sized {
    type Error;

    /// There is none if the key is missing, or its value is null.
    fn member(&self, key: &str) -> Option<Self>;
    fn text(&self) -> Option<String>;
    fn items(&self) -> Option<Vec<Self>>;
    /// Its x and y. The index is for the error's message.
    fn position(&self, index: usize) -> Result<[f64; 2], Self::Error>;
    fn not_a_geometry(&self) -> Self::Error;
}

/// It has every position in order, including the one that closes a ring.
pub fn shape_of<V: Value>(geometry: &V) -> Result<Shape, V::Error> {
    let (mut shape, mut parts) = (Shape::default(), Vec::new());
    add(geometry, &mut shape, &mut parts, 0)?;
    shape.set_parts(parts);
    shape.crs =
        geometry.member("crs").and_then(|crs| crs.member("properties")?.member("name")?.text());
    Ok(shape)
}

fn add<V: Value>(
    object: &V,
    shape: &mut Shape,
    parts: &mut Vec<Run>,
    depth: usize,
) -> Result<(), V::Error> {
    let fault = || object.not_a_geometry();
    let list = |value: &V| value.items().ok_or_else(fault);
    let members = |key| list(&object.member(key).ok_or_else(fault)?);
    let kind = object.member("type").and_then(|kind| kind.text()).filter(|_| depth < MAX_DEPTH);
    let kind = kind.ok_or_else(fault)?;

    // Each part is a list of lines, and each line is a list of positions.
    let coordinates = || object.member("coordinates").ok_or_else(fault);
    let lines_of_parts = match &*kind {
        "Feature" => {
            return object
                .member("geometry")
                .map_or(Ok(()), |inner| add(&inner, shape, parts, depth + 1));
        }
        "FeatureCollection" | "GeometryCollection" => {
            let inner =
                members(if kind == "FeatureCollection" { "features" } else { "geometries" })?;
            return inner.iter().try_for_each(|inner| add(inner, shape, parts, depth + 1));
        }
        "Point" if members("coordinates")?.is_empty() => return Ok(()),
        "Point" => {
            return coordinates()?.position(shape.points.len()).map(|at| shape.points.push(at));
        }
        "MultiPoint" | "LineString" | "LinearRing" => vec![vec![coordinates()?]],
        "Polygon" | "MultiLineString" => vec![members("coordinates")?],
        "MultiPolygon" => members("coordinates")?.iter().map(list).collect::<Result<_, _>>()?,
        _ => return Err(fault()),
    };
    for lines in lines_of_parts {
        let first = shape.points.len();
        for line in lines {
            let start = shape.points.len();
            for position in list(&line)? {
                shape.points.push(position.position(shape.points.len())?);
            }
            if is_outline(&kind, &shape.points[start..]) {
                shape.outlines.push(run(start..shape.points.len()));
            }
        }
        parts.push(run(first..shape.points.len()));
    }
    Ok(())
}

/// Whether a list of positions goes round an area, in a geometry of this kind. Files follow the same rule.
pub fn is_outline(kind: &str, line: &[[f64; 2]]) -> bool {
    let is_any = |kinds: &[&str]| kinds.iter().any(|known| known.eq_ignore_ascii_case(kind));
    let is_closed = line.first() == line.last() && !is_any(&["MultiPoint"]);
    line.len() >= 3 && (is_closed || is_any(&["Polygon", "MultiPolygon", "LinearRing", "Triangle"]))
}
