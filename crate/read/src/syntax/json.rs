//! JSON that is streamed into the collector, so that no tree is built.

use crate::collector::{Collector, THIRD_COORDINATE};
use crate::error::{Fault, Result, excerpt, fault};
use crate::syntax::text;
use serde::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use std::fmt;

/// Whether the text starts as JSON does, and has each of these somewhere.
pub fn has_all(text: &str, words: &[&str]) -> bool {
    text::first_line(text).starts_with(['{', '[', '\u{1e}'])
        && words.iter().all(|word| text.contains(word))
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
    fault!("{}, at column {} of the JSON", excerpt(cause, 120), error.column())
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

    pub fn fail<E: de::Error>(&mut self, fault: Fault) -> E {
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
pub(crate) use seed;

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
            // The geometry's type may come later, and takes this back if the line is not a ring.
            (1, 0) if !reader.out.is_saved => reader.out.outline(start),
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
