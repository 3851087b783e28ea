//! From the bytes of any file to points. The format is found from the content.
//!
//! Every number in a file is a coordinate, or has a known other role, or is named in a note or a
//! refusal. Where two readings are plausible, a note gives both, and either can be chosen.

mod arithmetic;
mod collector;
mod curve;
mod document;
mod error;
mod formats {
    pub mod code;
    pub mod geogebra;
    pub mod geojson;
    pub mod ipe;
    pub mod meshes;
    pub mod saved;
    pub mod svg;
    pub mod table;
    pub mod tikz;
    pub mod wkt;
}
mod scanner;
mod shapes;
mod strangers;
mod text;
mod xml;

pub use document::{Document, is_convex};
pub use error::ReadError;
pub use shapes::Shape;

use collector::Collector;
use error::{Fault, Result, quoted};
use formats::{code, geogebra, geojson, ipe, meshes, saved, svg, table, tikz, wkt};

pub const MOST_BYTES: usize = 256_000_000;
pub const MOST_POINTS: usize = 5_000_000;
pub const MOST_NESTING: usize = 128;

/// A workbook arrives unpacked as its sheets, each as this letter, its name on a line, and its CSV.
const SHEET: char = '\u{1c}';

/// What the user has chosen. Both are counted from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    /// One of [`Document::shapes`], and not all together.
    pub shape: Option<usize>,
    /// One of [`Document::readings`], and not the first.
    pub reading: Option<usize>,
}

/// Now and then it calls `progress` with the number of points so far.
pub fn read(
    bytes: &[u8],
    choice: Choice,
    progress: &mut dyn FnMut(usize),
) -> Result<Document, ReadError> {
    check_size(bytes.len() as u64)?;
    let text = text::decode(bytes).map_err(|fault| fault.located(""))?;
    let mut collector = Collector::new(choice.reading.unwrap_or(1), progress);
    let text = chosen_sheet(&text, &mut collector).unwrap_or(&text);
    let outcome = dispatch(text, &mut collector).map_err(|fault| collector.offering_others(fault));
    outcome.and_then(|()| Document::new(collector, choice)).map_err(|fault| fault.located(text))
}

/// Lets a caller refuse a file before loading it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes <= MOST_BYTES as u64 {
        return Ok(());
    }
    Err(Fault::over_limit("the file is larger than 256 MB").located(""))
}

/// Those that look like tables of points come first.
fn chosen_sheet<'t>(text: &'t str, out: &mut Collector) -> Option<&'t str> {
    let sheets = text.strip_prefix(SHEET)?.split(SHEET).filter_map(|sheet| sheet.split_once('\n'));
    let mut sheets: Vec<(&str, &str)> = sheets.take(100).collect();
    sheets.sort_by_cached_key(|(_, rows)| !table::has_rows(rows));
    let names: Vec<String> =
        sheets.iter().map(|(name, _)| format!("its sheet {}", quoted(name))).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    Some(sheets.get(out.choose("The workbook", &names))?.1)
}

fn dispatch(text: &str, out: &mut Collector) -> Result<()> {
    let mut lines = text.lines().map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !text::is_comment(line)).unwrap_or_default();
    let has = |word| text.contains(word);
    let is_json = first.starts_with(['{', '[', '\u{1e}']);
    strangers::refuse_text(text, first)?;
    if first == anchored_triangle_saved::HEADER {
        // Whatever its names look like.
        table::read(text, out)
    } else if first.trim_start_matches('[').strip_prefix('<').is_some_and(wkt::begins) {
        // As Shapely prints.
        wkt::read(&text.replace(['<', '>', '[', ']'], " "), out)
    } else if first.starts_with('<') {
        xml::read(text, out)
    } else if is_json && has("\"format\"") && has("\"anchored-triangle\"") {
        saved::read(text, out)
    } else if is_json
        && has("\"type\"")
        && (has("\"coordinates\"") || has("\"features\"") || has("\"arcs\""))
    {
        geojson::read(text, out)
    } else if let Some(read) = meshes::reader_of(text) {
        read(text, out)
    } else if let Some(delimiter) =
        table::geometries::delimiter(text).filter(|_| !wkt::is_alone_on(first))
    {
        table::geometries::read(text, delimiter, out)
    } else if wkt::begins(first) {
        wkt::read(text, out)
    } else if tikz::begins(text) {
        tikz::read(text, out)
    } else if code::is_record(first) {
        code::read(text, out)
    } else if !text.contains(['(', '[', '{']) || !code::begins(text) && table::has_rows(text) {
        table::read(text, out)
    } else {
        code::read(text, out)
    }
}
