//! The JSON of Esri's ArcGIS.

use crate::collector::Collector;
use crate::error::Result;
use crate::syntax::json::{self, Raw};
use serde::Deserialize;

pub const EXAMPLE: &str = r#"{"rings": [[[0, 0], [4, 0], [1, 3]]], "spatialReference": {}}"#;

/// A set of features, a feature or a geometry.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object")]
struct Object<'t> {
    spatial_reference: Option<System>,
    #[serde(borrow)]
    features: Raw<'t>,
    attributes: Raw<'t>,
    geometry: Option<Box<Self>>,
    rings: Raw<'t>,
    #[serde(alias = "points")]
    paths: Raw<'t>,
    #[serde(alias = "curvePaths")]
    curve_rings: Raw<'t>,
    x: Option<f64>,
    y: Option<f64>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct System {
    wkid: Option<f64>,
    latest_wkid: Option<f64>,
}

pub fn fits(text: &str) -> bool {
    let signs: [&[&str]; 3] = [&["spatialReference"], &["attributes", "geometry"], &["rings"]];
    signs.iter().any(|names| json::has_all(text, names)) && !text.contains(r#""coordinates""#)
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    json::check_nesting(text)?;
    json::each(text, text, |object| collect(object, text, out))
}

fn collect(object: Object, text: &str, out: &mut Collector) -> Result<()> {
    refuse_if!(object.curve_rings.is_some(), "this geometry has arcs; densify it first");
    if let Some(code) = object.spatial_reference.and_then(|one| one.latest_wkid.or(one.wkid)) {
        out.set_system(format!("{}:{code}", if code < 32_768.0 { "EPSG" } else { "ESRI" }))?;
    }
    match object {
        Object { features: Some(all), .. } => {
            json::each(text, all.get(), |one| collect(one, text, out))?
        }
        Object { geometry: Some(geometry), .. } => collect(*geometry, text, out)?,
        Object { rings: Some(rings), .. } => json::coordinates(text, rings, "Polygon", out)?,
        Object { paths: Some(paths), .. } => json::coordinates(text, paths, "LineString", out)?,
        Object { x: Some(x), y: Some(y), .. } => out.push([x, y])?,
        _ => out.note("Features without a geometry were passed over."),
    }
    out.end_shape("line");
    if object.attributes.is_some() {
        out.end_group("feature", &json::identity(object.attributes));
    }
    Ok(())
}
