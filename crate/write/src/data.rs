//! The whole shape, with every digit, as JSON or CSV.

use crate::{Figure, Look, WriteError};
use anchored_triangle::{Algorithm, Error};
use anchored_triangle_saved::{
    FORMAT, GUARDED, OUTLINE_COLUMN, PART_COLUMN, SETTING_COLUMNS, VERSION,
};
use anchored_triangle_scene::Problem;
use anchored_triangle_scene::report::Solution;
use anchored_triangle_scene::work::Refusal;
use anchored_triangle_shape::{Axes, Run, Shape, run};
use serde::Serialize;

#[derive(Serialize)]
struct Saved<'a> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    look: &'a Look,
    #[serde(flatten)]
    shape: &'a Shape,
    /// Null for an unfinished drawing, which is worth saving too.
    result: Option<Solution>,
}

pub fn json(&Figure { shape, ref look, budget, .. }: &Figure) -> Result<String, WriteError> {
    let result = match Problem::new(shape).map(|problem| problem.solve(Algorithm::Kallus, budget)) {
        Ok(Err(Refusal::Geometry(Error::Interrupted))) => return Err(Error::Interrupted.into()),
        Ok(Ok((solution, _))) => Some(solution),
        _ => None,
    };
    // A file with an outline that runs past the last point, or with a name for no point, would not open.
    let runs = |runs| shape.ranges(runs).map(run).collect();
    let mut shape =
        Shape { outlines: runs(&shape.outlines), parts: runs(&shape.parts), ..shape.clone() };
    shape.names.truncate(shape.points.len());
    Ok(text(&Saved { format: FORMAT, version: VERSION, look, shape: &shape, result }) + "\n")
}

/// It has only the columns that the shape needs.
pub fn csv(shape: &Shape) -> String {
    let Shape { points, outlines, parts, names, axes, crs, within } = shape;
    let numbering = |runs: &[Run]| {
        let mut cells = vec![String::new(); points.len()];
        for (range, number) in shape.ranges(runs).zip(1..) {
            cells[range].fill(format!("{number}"));
        }
        cells
    };
    // Without a column of outlines, points that come back to an earlier one could be read as closed.
    let returns = points.split_last().is_some_and(|(last, rest)| rest.contains(last));
    let mut columns: Vec<(&str, Vec<String>)> = Vec::new();
    columns.extend(
        (!names.is_empty()).then(|| ("name", names.iter().map(|name| cell(name)).collect())),
    );
    columns.extend((!parts.is_empty()).then(|| (PART_COLUMN, numbering(parts))));
    if returns || !outlines.is_empty() || !parts.is_empty() {
        columns.push((OUTLINE_COLUMN, numbering(outlines)));
    }
    let settings = [
        (*axes == Axes::YDown).then(|| axes.name().into()),
        within.map(|within| within.name().into()),
        crs.as_deref().map(cell),
    ];
    let settings = SETTING_COLUMNS.into_iter().zip(settings);
    columns.extend(settings.filter_map(|(heading, setting)| Some((heading, vec![setting?]))));

    let coordinates = if *axes == Axes::Map { ["lon", "lat"] } else { ["x", "y"] };
    let header = coordinates.into_iter().chain(columns.iter().map(|column| column.0));
    let row = |(index, point): (usize, &[f64; 2])| {
        let cells = columns.iter().map(|(_, cells)| cells.get(index).cloned().unwrap_or_default());
        point.map(number).into_iter().chain(cells).collect()
    };
    table(
        [header.map(String::from).collect()].into_iter().chain(points.iter().enumerate().map(row)),
    )
}

pub fn table(rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.for_each(|row| writer.write_record(row).expect("every row has the same length"));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

/// With every digit.
pub fn number(x: f64) -> String {
    text(&x).trim_end_matches(".0").to_owned()
}

/// The user's words, so that a spreadsheet takes them for text and never for a formula.
pub fn cell(words: &str) -> String {
    if words.starts_with(GUARDED) { format!("'{words}") } else { words.into() }
}

pub fn text(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string")
}
