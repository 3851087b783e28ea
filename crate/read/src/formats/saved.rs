//! This project's own JSON. Its results are not read, since they follow from the points.

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::json::{self, Coordinates, Reader, deserializer, syntax_fault};
use crate::syntax::text::offset_in;
use anchored_triangle_saved::{FIRST_VERSION_WITH_WITHIN, Look, VERSION};
use anchored_triangle_shape::{Axes, Run, Within, range};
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
    outlines: Vec<Run>,
    #[serde(default)]
    parts: Vec<Run>,
    #[serde(default)]
    names: Vec<String>,
    axes: Option<Axes>,
    crs: Option<String>,
    within: Option<Within>,
}

pub const EXAMPLE: &str =
    r#"{"format":"anchored-triangle","version":1,"points":[[0,0],[4,0],[1,3]]}"#;

pub fn fits(text: &str) -> bool {
    json::has_all(text, &[r#""format""#, r#""anchored-triangle""#])
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let mut json = deserializer(text)?;
    let Head { version } = parse(text)?;
    if version > VERSION {
        return Err(Fault::coded(
            "newer-format",
            "the file comes from a newer version of anchored-triangle",
        ));
    }
    (out.is_saved, out.look) = (true, parse::<Look>(text)?);
    let Body { points, outlines, parts, names, axes, crs, within } =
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
    if outlines.iter().chain(&parts).any(|&run| range(run).end > out.len()) {
        return Err(Fault::new("an outline or a part runs past the last point"));
    }
    let was_for_hull = version < FIRST_VERSION_WITH_WITHIN && !outlines.is_empty();
    (out.saved_axes, out.crs, out.within) =
        (axes, crs, within.or(was_for_hull.then_some(Within::Hull)));
    [out.outlines, out.parts] = [outlines, parts].map(|runs| runs.into_iter().map(range).collect());
    Ok(())
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| syntax_fault(&error))
}
