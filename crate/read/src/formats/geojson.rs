//! GeoJSON, and sequences of it.

use crate::collector::{Collector, Identity};
use crate::error::Result;
use crate::syntax::json::{self, Raw};
use anchored_triangle_shape::Axes;
use serde::Deserialize;
use serde_json::Value;

pub const EXAMPLE: &str = r#"{"type": "Polygon", "coordinates": [[[0, 0], [4, 0], [1, 3]]]}"#;

/// A collection, a feature or a geometry.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON object")]
struct Object<'t> {
    #[serde(default, rename = "type")]
    kind: String,
    /// The old standard let a file name its coordinate system, and programs still write one.
    crs: Option<Value>,
    #[serde(borrow, alias = "geometries")]
    features: Raw<'t>,
    id: Raw<'t>,
    properties: Raw<'t>,
    geometry: Option<Box<Self>>,
    coordinates: Raw<'t>,
}

pub fn fits(text: &str) -> bool {
    ["coordinates", "features", "arcs"]
        .iter()
        .any(|content| json::has_all(text, &["type", content]))
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    json::check_nesting(text)?;
    json::each(text, text, |object| collect(object, text, out))
}

fn collect(object: Object, text: &str, out: &mut Collector) -> Result<()> {
    let Object { kind, crs, features, id, properties, geometry, coordinates } = object;
    refuse_if!(kind == "Topology", "this is TopoJSON; convert it to GeoJSON");
    if let Some(crs) = crs {
        // Any other form of `crs` is kept whole.
        out.set_system(crs["properties"]["name"].as_str().map_or(crs.to_string(), String::from))?;
    } else if out.crs.is_none() {
        out.axes = Some(Axes::Map);
    }
    if let Some(members) = features {
        json::each(text, members.get(), |member| collect(member, text, out))?;
    } else if geometry.is_some() || kind.eq_ignore_ascii_case("Feature") {
        match geometry {
            Some(geometry) => collect(*geometry, text, out)?,
            None => out.note("Features without a geometry were passed over."),
        }
        let own = json::identity(properties);
        out.end_group("feature", &Identity { id: own.id.or(json::id_in(id)), ..own });
    } else {
        let lacking = || fault!("this object has no coordinates, geometry or features");
        json::coordinates(text, coordinates.ok_or_else(lacking)?, &kind, out)?;
        out.end_shape(&kind.to_lowercase());
    }
    Ok(())
}
