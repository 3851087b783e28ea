//! The points, with every digit, as JSON or CSV.

use super::Figure;
use crate::Look;
use anchored_triangle::ConvexPolygon;
use anchored_triangle_saved::{FORMAT, GUARDED, HEADER, VERSION};
use anchored_triangle_scene::report::Solution;
use serde::Serialize;

#[derive(Serialize)]
struct Saved<'a> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    look: &'a Look,
    points: &'a [[f64; 2]],
    outlines: &'a [[u32; 2]],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    names: &'a [String],
    /// Null for an unfinished drawing, which is worth saving too.
    result: Option<Solution>,
}

pub fn json(figure: &Figure) -> String {
    let &Figure { points, outlines, ref look, .. } = figure;
    let names = &figure.names[..figure.names.len().min(points.len())];
    let axes = look.axes.unwrap_or_default();
    let result = ConvexPolygon::hull_of(points)
        .ok()
        .map(|polygon| Solution::new(&polygon, polygon.solve(), axes));
    text(&Saved { format: FORMAT, version: VERSION, look, points, outlines, names, result }) + "\n"
}

pub fn csv(&Figure { points, names, .. }: &Figure) -> String {
    let name = |index: usize| match names.get(index) {
        _ if names.is_empty() => String::new(),
        name => format!(",{}", cell(name.map_or("", String::as_str))),
    };
    let rows = points.iter().enumerate();
    let rows = rows.map(|(index, &[x, y])| format!("{},{}{}\n", number(x), number(y), name(index)));
    let header = if names.is_empty() { "x,y" } else { HEADER };
    std::iter::once(format!("{header}\n")).chain(rows).collect()
}

/// With every digit.
pub fn number(x: f64) -> String {
    text(&x).trim_end_matches(".0").to_owned()
}

/// The user's words, so that a spreadsheet takes them for text and never for a formula.
pub fn cell(words: &str) -> String {
    let guard = if words.starts_with(GUARDED) { "'" } else { "" };
    if words.is_empty() {
        String::new()
    } else {
        format!("\"{guard}{}\"", words.replace('"', "\"\""))
    }
}

pub fn text(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string")
}
