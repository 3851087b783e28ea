//! Text as rows of cells, by the delimiter that makes most sense of it.

use super::numbers::is_number;
use super::row::{QUOTES, Row, Rows};
use super::{header, own};
use crate::error::{Fault, MAX_POINTS, Result};
use crate::syntax::text;
use csv::{ReaderBuilder, StringRecord};

/// In order of preference. A space stands for any run of blanks.
const DELIMITERS: [u8; 5] = *b"\t;,| ";
const SAMPLE_BYTES: usize = 1 << 16;

/// A spreadsheet's error value is a broken number, not a comment.
const ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];

pub struct Delimited<'t> {
    text: &'t str,
    delimiter: u8,
}

impl<'t> Delimited<'t> {
    /// Refuses a row of too many cells before it is parsed, which takes many times its size in memory.
    pub fn new(text: &'t str, delimiter: u8) -> Result<Self> {
        let cells = |line: &str| line.bytes().filter(|&byte| byte == delimiter).count();
        match text.lines().find(|line| line.len() > MAX_POINTS && cells(line) > 4 * MAX_POINTS) {
            Some(line) => Err(Fault::too_many_points().in_text(text, line)),
            None => Ok(Self { text, delimiter }),
        }
    }
}

impl Rows for Delimited<'_> {
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        let &Self { text, delimiter } = self;
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        let (mut reader, mut row) =
            (builder.from_reader(text.as_bytes()), Row { delimiter, ..Row::default() });
        let (mut start, mut line, has_own_names) = (0, 1, own::fits(text));
        while reader.read_record(&mut row.raw).map_err(|error| row.fault(error.to_string()))? {
            let end = reader.position().byte() as usize;
            let source = text.get(start..end).unwrap_or_default();
            let blank_lines = source.bytes().take_while(|byte| b"\n\r".contains(byte));
            let blank_lines = blank_lines.filter(|&byte| byte == b'\n').count();
            (row.index, row.line) = (start, line + blank_lines);
            (start, line) = (end, reader.position().line() as usize);
            if row.raw.as_slice().contains('\n') && !is_well_quoted(&row.raw, source) {
                return Err(row.fault("a quote is never closed"));
            }
            let source = source.trim();
            tidy(&row.raw, source, (delimiter, has_own_names), &mut row.cells);
            row.is_comment = !source.starts_with('"')
                && text::is_comment(row.cell(0))
                && !ERRORS.contains(&row.cell(0));
            row.follows_gap |= blank_lines > 0 || row.cells.is_empty();
            if !row.cells.is_empty() {
                if !visit(&row)? {
                    break;
                }
                row.follows_gap &= row.is_comment;
            }
        }
        Ok(())
    }
}

/// A stray quote would swallow the rows after it without a word from the parser.
fn is_well_quoted(raw: &StringRecord, mut source: &str) -> bool {
    raw.iter().filter(|cell| cell.contains('\n')).all(|cell| {
        let found = source.split_once(&format!("\"{}\"", cell.replace('"', "\"\"")));
        found.map(|(_, rest)| source = rest).is_some()
    })
}

fn tidy(record: &StringRecord, source: &str, form: (u8, bool), cells: &mut StringRecord) {
    let (delimiter, has_own_names) = form;
    cells.clear();
    let (mut filled, last_quote) = (0, source.rfind('"').unwrap_or(0));
    for (place, raw) in record.iter().enumerate() {
        // It is a cell's own text if a quote follows it, or two coordinates do.
        let is_own = || {
            let later = || record.iter().skip(place + 1);
            let has_point = delimiter != b' '
                && later().count() > 1
                && later().all(|cell| is_number(cell.trim()));
            has_point || has_own_names && place > 1 || source[..last_quote].contains(raw)
        };
        let (cell, is_last) = match without_comment(raw.trim()) {
            (_, true) if record.len() < 1000 && is_own() => (raw.trim(), false),
            cut => cut,
        };
        let cell = cell.trim_matches(QUOTES);
        let is_remark = delimiter == b' ' && filled > 0 && ["#", "//", "%"].contains(&cell);
        if is_remark {
            break;
        }
        if delimiter == b' ' {
            cells.extend(cell.split('\t').filter(|word| !word.is_empty()));
        } else {
            cells.push_field(cell);
        }
        // Dashes alone are a rule under a header, and as good as empty.
        if !cell.trim_matches(['-', '_', ':', '=', '+']).is_empty() {
            filled = cells.len();
        }
        if is_last {
            break;
        }
    }
    cells.truncate(filled);
}

/// A number without the comment that follows it, and whether there was one.
fn without_comment(cell: &str) -> (&str, bool) {
    let start = cell.find('#').or_else(|| cell.contains('/').then(|| cell.find("//"))?);
    let number = start.map(|start| cell[..start].trim_end()).filter(|number| is_number(number));
    (number.unwrap_or(cell), number.is_some())
}

/// The delimiter under which the start of the text looks most like a table, if any does.
pub fn delimiter(text: &str) -> Option<u8> {
    let comments = text.split_inclusive('\n').take_while(|line| text::is_comment(line));
    let text = &text[comments.map(str::len).sum()..];
    let text = text::start_of(text, SAMPLE_BYTES);
    let score = |delimiter| {
        let mut score = 0;
        // The rows before an error are evidence enough.
        let _ = Delimited { text, delimiter }.each(&mut |row| {
            let is_clean = || row.cells.iter().all(|cell| !cell.contains([',', ';', '\t']));
            score += match () {
                () if is_in_brackets(row) => 0,
                () if header::columns(row).is_some() => 4 + usize::from(is_clean()),
                () if row.is_data() => 2 + usize::from(row.is_all_numbers()),
                () => 0,
            };
            Ok(true)
        });
        score
    };
    let present = DELIMITERS.into_iter().rev().filter(|byte| text.as_bytes().contains(byte));
    let best =
        present.map(|delimiter| (score(delimiter), delimiter)).max_by_key(|&(score, _)| score);
    best.filter(|&(score, _)| score > 0).map(|(_, delimiter)| delimiter)
}

/// Whether a bracket opens or closes across cells, as in a list and not in a label.
fn is_in_brackets(row: &Row) -> bool {
    let count = |cell: &str, brackets: [char; 3]| cell.matches(brackets).count();
    row.cells.iter().any(|cell| count(cell, ['(', '[', '{']) != count(cell, [')', ']', '}']))
}
