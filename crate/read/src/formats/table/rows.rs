//! Text as rows of cells, by the delimiter that makes most sense of it.

use super::names;
use super::numbers::is_number;
use crate::{Fault, MOST_POINTS, Result, text};
use csv::{ReaderBuilder, StringRecord};

/// In order of preference. A space stands for any run of blanks.
const DELIMITERS: [u8; 5] = *b"\t;,| ";
const QUOTES: [char; 7] = ['"', '\'', '“', '”', '‘', '’', ' '];
const SAMPLE_BYTES: usize = 1 << 16;

#[derive(Clone, Default)]
pub struct Row {
    pub offset: usize,
    pub cells: StringRecord,
    /// Whether its first cell is in quotes, and so is no comment.
    pub is_quoted: bool,
}

impl Row {
    pub fn first(&self) -> &str {
        self.cells.get(0).unwrap_or_default()
    }

    /// A spreadsheet's error value is a broken number, not a comment.
    pub fn is_comment(&self) -> bool {
        let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];
        !self.is_quoted && text::is_comment(self.first()) && !errors.contains(&self.first())
    }

    pub fn count_numbers(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    pub fn is_all_numbers(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_empty() || is_number(cell))
    }
}

/// The rows that are not empty, with their cells trimmed.
pub struct Rows<'t> {
    text: &'t str,
    delimiter: u8,
    reader: csv::Reader<&'t [u8]>,
    raw: StringRecord,
}

impl<'t> Rows<'t> {
    pub fn new(text: &'t str, delimiter: u8) -> Self {
        let reader = ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        Self { text, delimiter, reader, raw: StringRecord::new() }
    }

    /// Fills `row`, so that a long table needs no allocation; false at the end.
    pub fn read(&mut self, row: &mut Row) -> Result<bool> {
        row.cells.clear();
        while row.cells.is_empty() {
            let start = self.reader.position().byte() as usize;
            if !self
                .reader
                .read_record(&mut self.raw)
                .map_err(|error| Fault::new(error.to_string()).at(start))?
            {
                return Ok(false);
            }
            let source =
                self.text.get(start..self.reader.position().byte() as usize).unwrap_or_default();
            row.offset = start + source.len() - source.trim_start_matches('\n').len();
            if self.raw.as_slice().contains('\n') && !self.is_well_quoted(source) {
                return Err(Fault::new("a quote is never closed").at(row.offset));
            }
            let source = source.trim();
            row.is_quoted = source.starts_with('"');
            if !is_furniture(source) {
                self.tidy(source, &mut row.cells);
            }
        }
        Ok(true)
    }

    /// A cell of the last row as it is in the file, with any primes and signs that tidying took.
    pub fn untidied<'r>(&'r self, row: &'r Row, place: usize) -> &'r str {
        let cell = row.cells.get(place).unwrap_or_default();
        let raw = match self.delimiter {
            b' ' => self.raw.iter().find(|raw| raw.trim_matches(QUOTES) == cell),
            _ => self.raw.get(place).map(|raw| {
                raw.strip_prefix(" \"").and_then(|raw| raw.strip_suffix('"')).unwrap_or(raw)
            }),
        };
        raw.unwrap_or(cell)
    }

    /// A stray quote would swallow the rows after it without a word from the parser.
    fn is_well_quoted(&self, mut source: &str) -> bool {
        self.raw.iter().filter(|cell| cell.contains('\n')).all(|cell| {
            let found = source.split_once(&format!("\"{}\"", cell.replace('"', "\"\"")));
            found.map(|(_, rest)| source = rest).is_some()
        })
    }

    fn tidy(&self, source: &str, cells: &mut StringRecord) {
        let (mut filled, last_quote) = (0, source.rfind('"').unwrap_or(0));
        for (place, raw) in self.raw.iter().enumerate() {
            // It is a cell's own text if a quote follows it, or two coordinates do.
            let is_own = || {
                let later = || self.raw.iter().skip(place + 1);
                let has_point = self.delimiter != b' '
                    && later().count() > 1
                    && later().all(|cell| is_number(cell.trim()));
                has_point || source[..last_quote].contains(raw)
            };
            let (cell, is_last) = match without_comment(raw.trim()) {
                (_, true) if self.raw.len() < 1000 && is_own() => (raw.trim(), false),
                cut => cut,
            };
            let cell = cell.trim_matches(QUOTES);
            let is_remark =
                self.delimiter == b' ' && filled > 0 && ["#", "//", "%"].contains(&cell);
            if is_remark {
                break;
            }
            if self.delimiter == b' ' {
                cell.split('\t')
                    .filter(|word| !word.is_empty())
                    .for_each(|word| cells.push_field(word));
            } else {
                cells.push_field(cell);
            }
            // Dashes alone are a rule under a header, and as good as empty.
            if !cell.trim_matches(['-', ':', '=', '+']).is_empty() {
                filled = cells.len();
            }
            if is_last {
                break;
            }
        }
        cells.truncate(filled);
    }
}

/// What psql, pandas and R print round a table.
fn is_furniture(line: &str) -> bool {
    if !line.starts_with(['(', '[', 'T', '<']) || line.len() > 200 {
        return false;
    }
    let words = line.replace(|letter: char| letter.is_ascii_digit() || letter == '.', "");
    let is_type = |word: &str| ["<dbl>", "<int>", "<chr>", "<fct>", "<lgl>"].contains(&word);
    ["( row)", "( rows)", "[ rows x  columns]", "Time:  ms"].contains(&&*words)
        || words.split_whitespace().all(is_type)
}

/// Refuses a row of too many cells before it is parsed, which takes many times its size in memory.
pub fn check_widths(text: &str, delimiter: u8) -> Result<()> {
    let is_too_wide =
        |line: &&str| line.bytes().filter(|&byte| byte == delimiter).count() > 4 * MOST_POINTS;
    let offset = |line: &str| line.as_ptr() as usize - text.as_ptr() as usize;
    text.lines()
        .find(is_too_wide)
        .map_or(Ok(()), |line| Err(Fault::too_many_points().at(offset(line))))
}

/// A number without the comment that follows it, and whether there was one.
fn without_comment(cell: &str) -> (&str, bool) {
    let start = cell
        .bytes()
        .position(|byte| byte == b'#')
        .or_else(|| cell.contains('/').then(|| cell.find("//")).flatten());
    start
        .map(|start| cell[..start].trim_end())
        .filter(|number| is_number(number))
        .map_or((cell, false), |number| (number, true))
}

/// The delimiter under which the start of the text looks most like a table, if any does.
pub fn delimiter(text: &str) -> Option<u8> {
    let comments = text.split_inclusive('\n').take_while(|line| text::is_comment(line));
    let text = &text[comments.map(str::len).sum()..];
    let end =
        (0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let score = |delimiter| {
        let (mut rows, mut row, mut score) =
            (Rows::new(&text[..end], delimiter), Row::default(), 0);
        while rows.read(&mut row).unwrap_or(false) {
            if is_in_brackets(&row) {
                continue;
            } else if names::in_header(&row).is_some() {
                score +=
                    4 + usize::from(row.cells.iter().all(|cell| !cell.contains([',', ';', '\t'])));
            } else if !row.is_comment() && row.count_numbers() >= 2 {
                score += 2 + usize::from(row.is_all_numbers());
            }
        }
        score
    };
    let scored = DELIMITERS
        .into_iter()
        .rev()
        .filter(|byte| text.as_bytes()[..end].contains(byte))
        .map(|delimiter| (score(delimiter), delimiter));
    scored
        .filter(|&(score, _)| score > 0)
        .max_by_key(|&(score, _)| score)
        .map(|(_, delimiter)| delimiter)
}

/// Whether a bracket opens or closes across cells, as in a list and not in a label.
fn is_in_brackets(row: &Row) -> bool {
    let count = |cell: &str, brackets: [char; 3]| cell.matches(brackets).count();
    row.cells.iter().any(|cell| count(cell, ['(', '[', '{']) != count(cell, [')', ']', '}']))
}
