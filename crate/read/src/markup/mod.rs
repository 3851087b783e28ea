//! Takes off what surrounds pasted output. Every line keeps its number, for messages.

mod labels;
mod latex;
mod variables;

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::text::{self, TOP, count_numbers, count_of_bare_numbers, each_line, pattern};
use std::borrow::Cow;

/// From the outside in. Each gives the text without that layer, if it has one.
const LAYERS: [fn(&str, &mut Collector) -> Option<String>; 13] = [
    colours,
    fences,
    variables::assigned_json,
    marks,
    labels::barred_pairs,
    boxes,
    latex::tabular,
    remarks,
    variables::column_groups,
    variables::nested_pairs,
    variables::prints,
    labels::beside_pairs,
    labels::before_first_row,
];

/// Any of these may lead every line. The first two lead only the output, in R's reports.
const MARKS: [&str; 6] = ["#>", "##", "#", "//", "%", "> "];

pub fn strip_markup<'t>(mut text: Cow<'t, str>, out: &mut Collector) -> Result<Cow<'t, str>> {
    for layer in LAYERS {
        // In these, anything may be a name or a label.
        let first = text::start_of(text::first_line(&text), 100);
        if anchored_triangle_saved::is_header(first) || pattern!(r"^(<[\w?!]|\{)").is_match(first) {
            return Ok(text);
        }
        text = layer(&text, out).map_or(text, Cow::Owned);
    }
    let is_short = pattern!(
        r"^ *# (ℹ|i|…|\.\.\.) .*\d more row|^[^#]*\d rows omitted|reached .*max\.print|^only showing top"
    );
    let last =
        text.lines().rev().take(12).find(|line| is_short.is_match(text::start_of(line, 200)));
    match last {
        Some(line) => Err(Fault::left_out_of_print(line).in_text(&text, line)),
        None => Ok(text),
    }
}

/// The escape codes with which a terminal colours text.
fn colours(text: &str, _: &mut Collector) -> Option<String> {
    text.contains('\u{1b}').then(|| pattern!(r"\x1b\[[\d;]*[mK]").replace_all(text, "").into())
}

/// The backticks round a block of code in Markdown.
fn fences(text: &str, _: &mut Collector) -> Option<String> {
    let bare = |line| match str::trim(line).strip_prefix("```") {
        Some(language) if pattern!(r"^([A-Za-z][\w+#-]*)?$").is_match(language) => "",
        _ => line.trim_matches('`'),
    };
    text.contains("```").then(|| each_line(text, bare))
}

fn marks(text: &str, out: &mut Collector) -> Option<String> {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    // Of the other lines, those stay that may be points themselves, or that name a vector of R's.
    let behind = |mark: &str| {
        let (start, has_vectors) = (text.find(mark).unwrap_or(0), text.contains(" [1] "));
        let may_be_row = |line| {
            text::offset_in(text, line) > start
                && count_numbers(line) > 0
                && !pattern!(r"[=<#]|\w\(").is_match(line)
        };
        let stays =
            |line| may_be_row(line) || has_vectors && line.chars().all(char::is_alphanumeric);
        let other = |line| if stays(line) { line } else { "" };
        each_line(text, |line| line.trim_start().strip_prefix(mark).unwrap_or_else(|| other(line)))
    };
    if let Some(mark) = MARKS.iter().find(|mark| lines().all(|line| line.starts_with(*mark))) {
        return Some(behind(mark));
    }
    let mark = MARKS[..2].iter().find(|mark| text.contains(*mark))?;
    let numbers = |is_output: bool| {
        lines().filter(move |line| line.starts_with(mark) == is_output).take(TOP).map(count_numbers)
    };
    let [code, output] = [false, true].map(|is_output| numbers(is_output).sum::<usize>());
    let has_rows = numbers(true).filter(|&count| count > 1).count() > 2;
    let ways = [&format!("those in the output behind “{mark}”"), "those in the other lines"];
    let rows = text::lines(text).take(TOP).filter(|line| count_of_bare_numbers(line) > Some(1));
    // Code that holds the points has all their digits, which its output rounds.
    let is_code_likelier = code >= 6 && 2 * code >= output || rows.count() > 2;
    let is_doubtful = has_rows || !is_code_likelier && output >= 6;
    let takes_output = match code {
        0 | 1 => output > code,
        _ => is_doubtful && out.prefers("The points", ways, !is_code_likelier),
    };
    takes_output.then(|| behind(mark))
}

/// The lines that polars, DuckDB and Julia draw round a table.
fn boxes(text: &str, _: &mut Collector) -> Option<String> {
    let is_drawn = |letter: char| ('─'..='╿').contains(&letter);
    let is_rule = |line: &str| line.trim().chars().all(is_drawn);
    let has_box = text::lines(text).take(12).any(|line| line.starts_with(is_drawn));
    let bare = |line: &str| if is_rule(line) { String::new() } else { line.replace(is_drawn, "|") };
    has_box.then(|| each_line(text, bare))
}

/// What databases, data frames and consoles say about what they print: its size, and its types.
fn remarks(text: &str, _: &mut Collector) -> Option<String> {
    let size = pattern!(
        r"^[\s|]*(\(\d+ rows?\)|\[\d+ rows x \d+ columns\]|\d+ rows? +\d+ columns?|\d+ rows? in set.*",
        r"|Time: [\d.]+ ms|\d+×\d+ (DataFrame|table)|\d+(-element|×\d+) \w+\{.*\}:",
        r"|\(\d+\) \[(Array\(\d+\)|\{…\}|[, …])*\]|(<[a-z][\w-]*>\s*)+)[\s|]*$"
    );
    let shape = pattern!(r"^\s*shape: \([\d_]+, \d+\)\s*$");
    let kind = pattern!(
        r"(?i)\b([iuf](8|16|32|64)|u?(big|small|tiny|huge)?int(eger|\d*)|float\d*|double|decimal)\b"
    );
    let has_bars = text::lines(text).take(12).any(|line| line.starts_with('|'));
    let is_remark = |line: &str| {
        let has_number = || line.split(['|', ' ']).any(|cell| text::number(cell).is_some());
        let are_types = || line.contains('|') && kind.find_iter(line).count() > 1 && !has_number();
        let is_at_top = text::offset_in(text, line) < 2000;
        line.len() < 500
            && match is_at_top {
                true => size.is_match(line) || has_bars && (shape.is_match(line) || are_types()),
                false => (line.contains(" row") || line.starts_with("Time")) && size.is_match(line),
            }
    };
    let bare = |line| if is_remark(line) { "" } else { line };
    text.lines().any(is_remark).then(|| each_line(text, bare))
}
