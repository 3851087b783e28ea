//! GeoJSON, and sequences of it.

use crate::collector::{Collector, GEOGRAPHIC};
use crate::error::{Fault, Result};
use crate::syntax::json::{self, Coordinates, Reader, deserializer, seed};
use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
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
    let system = text.split_once("\"crs\"").and_then(|(_, rest)| rest.split('}').next());
    let is_projected = system.is_some_and(|system| {
        system.contains("name")
            && !["CRS84", "4326", "4269", "4258"].iter().any(|code| system.contains(code))
    });
    if !is_projected && out.points.iter().all(|[x, y]| x.abs() <= 360.0 && y.abs() <= 90.0) {
        out.note(GEOGRAPHIC);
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
        let (mut kind, mut name, mut has_content) = (String::new(), None, false);
        while let Some(key) = object.next_key::<String>()? {
            match &*key {
                "type" => kind = object.next_value()?,
                "properties" => name = object.next_value_seed(Name)?,
                "coordinates" => drop(object.next_value_seed(Coordinates(self.0))?),
                "geometry" | "geometries" | "features" => {
                    object.next_value_seed(Objects(self.0))?
                }
                _ => drop(object.next_value::<IgnoredAny>()?),
            }
            has_content |= ["coordinates", "geometry", "geometries", "features"].contains(&&*key);
        }
        if kind == "Topology" {
            return Err(self.0.fail(Fault::new("this is TopoJSON; convert it to GeoJSON")));
        } else if !has_content {
            return Err(self
                .0
                .fail(Fault::new("this object has no coordinates, geometry or features")));
        }
        self.0.out.end_shape(&kind.to_lowercase());
        if kind == "Feature" {
            self.0.out.end_group(name.as_deref().unwrap_or("feature"));
        }
        Ok(())
    }
}

/// The name among a feature's properties.
struct Name;
seed!(Name);

impl<'de> Visitor<'de> for Name {
    type Value = Option<String>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object of properties")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        IgnoredAny.visit_seq(list).map(|_| None)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut name = None;
        while let Some((key, value)) =
            object.next_entry::<String, &serde_json::value::RawValue>()?
        {
            if key.eq_ignore_ascii_case("name") {
                name = serde_json::from_str(value.get()).ok();
            }
        }
        Ok(name)
    }
}
