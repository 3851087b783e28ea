//! This project's own JSON. Its results are not read, since they follow from the points.

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::json::{self, Coordinates, Reader, deserializer, syntax_fault};
use crate::syntax::text::offset_in;
use anchored_triangle_saved::Look;
use anchored_triangle_saved::VERSION;
use serde::Deserialize;
use serde::de::{DeserializeOwned, DeserializeSeed};
use serde_json::value::RawValue;

#[derive(Deserialize)]
struct Head {
    version: u64,
}

#[derive(Deserialize)]
struct Body<'t> {
    #[serde(borrow)]
    points: &'t RawValue,
    #[serde(default)]
    outlines: Vec<[u32; 2]>,
    #[serde(default)]
    names: Vec<String>,
}

pub const EXAMPLE: &str =
    r#"{"format":"anchored-triangle","version":1,"points":[[0,0],[4,0],[1,3]]}"#;

pub fn fits(text: &str) -> bool {
    json::has_all(text, &[r#""format""#, r#""anchored-triangle""#])
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let mut json = deserializer(text)?;
    if parse::<Head>(text)?.version > VERSION {
        return Err(Fault::coded(
            "newer-format",
            "the file comes from a newer version of anchored-triangle",
        ));
    }
    out.look = Some(parse::<Look>(text)?);
    let Body { points, outlines, names } =
        Body::deserialize(&mut json).map_err(|error| syntax_fault(&error))?;

    // Blank lines in place of all that came before keep an error's line number true.
    let before = &text[..offset_in(text, points.get())];
    let points = "\n".repeat(before.matches('\n').count()) + points.get();
    let mut reader = Reader { out, fault: None };
    Coordinates(&mut reader)
        .deserialize(&mut deserializer(&points)?)
        .map_err(|error| reader.explain(error))?;

    if names.len() > out.len() {
        return Err(Fault::new("there are more names than points"));
    }
    names.iter().enumerate().for_each(|(index, name)| out.name(index, name));
    for [start, length] in outlines {
        if u64::from(start) + u64::from(length) > out.len() as u64 {
            return Err(Fault::new("an outline runs past the last point"));
        }
        out.outlines.push(start as usize..(start + length) as usize);
    }
    Ok(())
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| syntax_fault(&error))
}
