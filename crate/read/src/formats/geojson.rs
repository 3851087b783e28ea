//! GeoJSON, and sequences of it. It is streamed into the collector, so no tree is built.

use crate::collector::{Collector, GEOGRAPHIC, THIRD_COORDINATE};
use crate::error::excerpt;
use crate::{Fault, Result};
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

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
    if !is_projected && out.is_on_earth() {
        out.note(GEOGRAPHIC);
    }
    Ok(())
}

/// With this project's limit on nesting in place of serde_json's, which spares ignored values.
pub fn deserializer(text: &str) -> Result<serde_json::Deserializer<serde_json::de::StrRead<'_>>> {
    let (mut depth, mut is_in_string, mut bytes) = (0_usize, false, text.bytes().enumerate());
    while let Some((offset, byte)) = bytes.next() {
        match (byte, is_in_string) {
            (b'\\', true) => drop(bytes.next()),
            (b'"', _) => is_in_string = !is_in_string,
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        Fault::check_nesting(depth).map_err(|fault| fault.at(offset))?;
    }
    let mut json = serde_json::Deserializer::from_str(text);
    json.disable_recursion_limit();
    Ok(json)
}

pub fn syntax_fault(error: &serde_json::Error) -> Fault {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    Fault::new(format!("{}, at column {} of the JSON", excerpt(cause, 120), error.column()))
        .on_line(error.line())
}

pub struct Reader<'c, 'a> {
    pub out: &'c mut Collector<'a>,
    /// Our own error, kept whole while serde carries a stand-in out.
    pub fault: Option<Fault>,
}

impl Reader<'_, '_> {
    pub fn explain(&mut self, error: serde_json::Error) -> Fault {
        self.fault.take().map_or_else(|| syntax_fault(&error), |fault| fault.on_line(error.line()))
    }

    fn fail<E: de::Error>(&mut self, fault: Fault) -> E {
        self.fault = Some(fault);
        E::custom("")
    }
}

/// Makes a visitor its own seed, for any JSON value.
macro_rules! seed {
    ($visitor:ty) => {
        impl<'de> DeserializeSeed<'de> for $visitor {
            type Value = <Self as Visitor<'de>>::Value;

            fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
                json.deserialize_any(self)
            }
        }
    };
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

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Number(f64),
    /// 0 for a position, 1 for a line or a ring, 2 for a polygon.
    List(usize),
}

/// Positions, in lists of any depth. The type may come after them, so depth alone says what they are.
pub struct Coordinates<'r, 'c, 'a>(pub &'r mut Reader<'c, 'a>);
seed!(Coordinates<'_, '_, '_>);

impl<'de> Visitor<'de> for Coordinates<'_, '_, '_> {
    type Value = Level;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("coordinates")
    }

    fn visit_f64<E>(self, number: f64) -> Result<Level, E> {
        Ok(Level::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Level, E> {
        Ok(Level::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Level, E> {
        Ok(Level::Number(number as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Level, A::Error> {
        let (reader, mut point, mut numbers, mut level) = (self.0, [0.0; 2], 0, 0);
        let start = reader.out.len();
        while let Some(member) = list.next_element_seed(Coordinates(reader))? {
            match member {
                Level::List(inner) => level = level.max(inner + 1),
                Level::Number(number) if numbers < 2 => {
                    (point[numbers], numbers) = (number, numbers + 1)
                }
                Level::Number(_) => numbers += 1,
            }
        }
        match (level, numbers) {
            (0, 2..=4) => reader.out.push(point).map_err(|fault| reader.fail(fault))?,
            (1, 0) if reader.out.look.is_none() => reader.out.outline_if_closed(start),
            (2, 0) => reader.out.end_shape("polygon"),
            (_, 0) => {}
            _ => {
                return Err(reader.fail(Fault::new(
                    "a position needs two to four numbers, in brackets of its own",
                )));
            }
        }
        if numbers > 2 {
            reader.out.note(THIRD_COORDINATE);
        }
        Ok(Level::List(level))
    }
}
