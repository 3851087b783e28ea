//! GeoJSON, and sequences of it.

use crate::collector::{Collector, Identity};
use crate::error::{Fault, Result};
use crate::syntax::json::{self, Coordinates, Reader, deserializer, seed};
use anchored_triangle_shape::Axes;
use anchored_triangle_shape::geometry::is_outline;
use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use serde_json::value::RawValue;
use std::fmt;

pub const EXAMPLE: &str = r#"{"type": "Polygon", "coordinates": [[[0, 0], [4, 0], [1, 3]]]}"#;

pub fn fits(text: &str) -> bool {
    let contents = [r#""coordinates""#, r#""features""#, r#""arcs""#];
    contents.iter().any(|content| json::has_all(text, &[r#""type""#, content]))
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let text = text.replace('\u{1e}', " ");
    let (mut json, mut reader) = (deserializer(&text)?, Reader { out, fault: None });
    while json.end().is_err() {
        Objects(&mut reader).deserialize(&mut json).map_err(|error| reader.explain(error))?;
    }
    // The old standard let a file name a projection, and programs still write one.
    let is_projected = out.crs.as_ref().is_some_and(|system| {
        !["CRS84", "4326", "4269", "4258"].iter().any(|code| system.contains(code))
    });
    if !is_projected && out.points.iter().all(|[x, y]| x.abs() <= 360.0 && y.abs() <= 90.0) {
        out.axes = Some(Axes::Map);
    }
    Ok(())
}

/// A collection, a feature, a geometry, or a list of them.
struct Objects<'r, 'c, 'a>(&'r mut Reader<'c, 'a>);
seed!(Objects<'_, '_, '_>);

impl<'de> Visitor<'de> for Objects<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a GeoJSON object")
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.0.out.note("Features without a geometry were passed over.");
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while list.next_element_seed(Objects(self.0))?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let (mut kind, mut id, mut has_content) = (String::new(), None, false);
        let (mut identity, mut is_feature, mut first_line) = (Identity::default(), false, None);
        while let Some(key) = object.next_key::<String>()? {
            match &*key {
                "type" => kind = object.next_value()?,
                "properties" => identity = object.next_value_seed(Properties)?,
                "id" => id = id_in(object.next_value()?),
                "crs" => self.0.out.crs = object.next_value::<Option<Value>>()?.map(system_named),
                "coordinates" => {
                    first_line = Some(self.0.out.outlines.len());
                    object.next_value_seed(Coordinates(self.0))?;
                }
                "geometry" | "geometries" | "features" => {
                    object.next_value_seed(Objects(self.0))?
                }
                _ => drop(object.next_value::<IgnoredAny>()?),
            }
            is_feature |= key == "geometry";
            has_content |= ["coordinates", "geometry", "geometries", "features"].contains(&&*key);
        }
        if kind == "Topology" {
            return Err(self.0.fail(Fault::new("this is TopoJSON; convert it to GeoJSON")));
        } else if !has_content {
            return Err(self
                .0
                .fail(Fault::new("this object has no coordinates, geometry or features")));
        }
        if let Some(first) = first_line {
            let Collector { outlines, points, .. } = &mut *self.0.out;
            let lines = outlines.split_off(first).into_iter();
            outlines.extend(lines.filter(|line| is_outline(&kind, &points[line.clone()])));
        }
        self.0.out.end_shape(&kind.to_lowercase());
        // Going by its type, a misspelt feature would become a part of the next.
        if is_feature {
            identity.id = identity.id.or(id);
            self.0.out.end_group("feature", &identity);
        }
        Ok(())
    }
}

/// Any other form of `crs` is kept whole.
fn system_named(crs: Value) -> String {
    crs["properties"]["name"].as_str().map_or_else(|| crs.to_string(), String::from)
}

fn id_in(json: &RawValue) -> Option<Value> {
    serde_json::from_str(json.get()).ok().filter(|id: &Value| id.is_number() || id.is_string())
}

/// The name and the id among a feature's properties.
struct Properties;
seed!(Properties);

impl<'de> Visitor<'de> for Properties {
    type Value = Identity;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object of properties")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Identity::default())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        IgnoredAny.visit_seq(list).map(|_| Identity::default())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut identity = Identity::default();
        while let Some((key, value)) = object.next_entry::<String, &RawValue>()? {
            if key.eq_ignore_ascii_case("name") {
                identity.name = serde_json::from_str(value.get()).ok();
            } else if key.eq_ignore_ascii_case("id") {
                identity.id = id_in(value);
            }
        }
        Ok(identity)
    }
}
