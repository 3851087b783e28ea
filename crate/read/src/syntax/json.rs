//! JSON, read one member of a list at a time, so that no tree is built.

use crate::collector::{Collector, Identity, THIRD_COORDINATE};
use crate::error::{Fault, Result, excerpt};
use crate::syntax::text::{self, offset_in};
use anchored_triangle_shape::geometry::is_outline;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_json::{Value, value::RawValue};
use std::{collections::BTreeMap, fmt};

/// A value that is left as text until it is wanted.
pub type Raw<'t> = Option<&'t RawValue>;

/// Whether the text starts as JSON does, and has each of these names somewhere.
pub fn has_all(text: &str, names: &[&str]) -> bool {
    text::first_line(text).starts_with(['{', '[', '\u{1e}'])
        && names.iter().all(|name| text.contains(&format!("\"{name}\"")))
}

/// The limit of serde_json spares the values that it passes over.
pub fn check_nesting(text: &str) -> Result<()> {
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
    Ok(())
}

/// Where in the whole text an error in a part of it is.
fn offset_of(error: &serde_json::Error, text: &str, part: &str) -> usize {
    let above = part.split_inclusive('\n').take(error.line().saturating_sub(1));
    offset_in(text, part) + above.map(str::len).sum::<usize>() + error.column().saturating_sub(1)
}

fn explain(error: &serde_json::Error, text: &str, part: &str) -> Fault {
    let (message, offset) = (error.to_string(), offset_of(error, text, part));
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let column = text::start_of(text, offset).chars().rev().take_while(|&one| one != '\n').count();
    fault!("{}, at column {} of the JSON", excerpt(cause, 120), column + 1).at(offset)
}

pub fn parse<'t, T: Deserialize<'t>>(text: &str, part: &'t str) -> Result<T> {
    serde_json::from_str(part).map_err(|error| explain(&error, text, part))
}

/// Visits the members of a list, or else values that follow each other, in a part of the text.
pub fn each<'t, T: Deserialize<'t>>(
    text: &str,
    part: &'t str,
    mut visit: impl FnMut(T) -> Result<()>,
) -> Result<()> {
    let inside = part.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let mut rest = inside.unwrap_or(part);
    loop {
        rest = rest.trim_start_matches([' ', '\t', '\n', ',', '\u{1e}']);
        let mut values = serde_json::Deserializer::from_str(rest).into_iter();
        let Some(value) = values.next() else { return Ok(()) };
        let value = value.map_err(|error| explain(&error, text, rest))?;
        visit(value).map_err(|fault| fault.at(offset_in(text, rest)))?;
        rest = &rest[values.byte_offset()..];
    }
}

/// A number or a text.
pub fn id_in(json: Raw) -> Option<Value> {
    serde_json::from_str(Some(json?.get()).filter(|id| !id.starts_with(['[', '{', 'n']))?).ok()
}

/// The name and the id among a feature's properties.
pub fn identity(properties: Raw) -> Identity {
    let all: Option<BTreeMap<String, &RawValue>> =
        properties.and_then(|json| serde_json::from_str(json.get()).ok());
    let get =
        |keys| all.iter().flatten().rfind(|(key, _)| text::is_among(keys, key)).map(|one| *one.1);
    let name = get("name").and_then(|name| serde_json::from_str(name.get()).ok());
    Identity { name, id: id_in(get("id").or(get("objectid fid"))) }
}

/// Reads the positions of a geometry of some kind, which are in lists of any depth.
pub fn coordinates(text: &str, json: &RawValue, kind: &str, out: &mut Collector) -> Result<()> {
    let (part, mut reader) = (json.get(), Coordinates { kind, out, fault: None });
    let level = reader.deserialize(&mut serde_json::Deserializer::from_str(part));
    level.map(drop).map_err(|error| {
        let fault = reader.fault.unwrap_or_else(|| explain(&error, text, part));
        fault.at(offset_of(&error, text, part))
    })
}

struct Coordinates<'c, 'a> {
    kind: &'c str,
    out: &'c mut Collector<'a>,
    /// Our own error, kept whole while serde carries a stand-in out.
    fault: Option<Fault>,
}

enum Level {
    Number(f64),
    /// 0 for a position, 1 for a line or a ring, 2 for a polygon.
    List(usize),
}

impl<'de> DeserializeSeed<'de> for &mut Coordinates<'_, '_> {
    type Value = Level;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Level, D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Coordinates<'_, '_> {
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
        let (start, mut point, mut numbers, mut level) = (self.out.len(), [0.0; 3], 0, 0);
        while let Some(member) = list.next_element_seed(&mut *self)? {
            match member {
                Level::List(inner) => level = level.max(inner + 1),
                Level::Number(number) => (point[numbers.min(2)], numbers) = (number, numbers + 1),
            }
        }
        match (level, numbers) {
            (0, 2..=4) => self.fault = self.out.push([point[0], point[1]]).err(),
            (1, 0) if is_outline(self.kind, &self.out.points[start..]) => self.out.outline(start),
            (2, 0) => self.out.end_shape("polygon"),
            (_, 0) => {}
            _ => {
                self.fault =
                    Some(fault!("a position needs two to four numbers, in brackets of its own"))
            }
        }
        if numbers > 2 {
            self.out.note(THIRD_COORDINATE);
        }
        if self.fault.is_some() { Err(de::Error::custom("")) } else { Ok(Level::List(level)) }
    }
}
