//! This project's own JSON. Its results are not read, since they follow from the points.

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::json::{self, parse};
use anchored_triangle_saved::{FIRST_VERSION_WITH_WITHIN, Look, VERSION};
use anchored_triangle_shape::{Axes, Run, Within, range};
use serde::Deserialize;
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
    json::has_all(text, &["format", "anchored-triangle"])
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    json::check_nesting(text)?;
    let Head { version } = parse(text, text)?;
    let newer = "the file comes from a newer version of anchored-triangle";
    refuse_if!(version > VERSION, Fault::coded("newer-format", newer));
    (out.is_saved, out.look) = (true, parse::<Look>(text, text)?);
    let Body { points, outlines, parts, names, axes, crs, within } = parse(text, text)?;
    json::coordinates(text, points, "MultiPoint", out)?;
    refuse_if!(names.len() > out.len(), "there are more names than points");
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
