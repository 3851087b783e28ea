//! Points in pasted code, in any language that writes lists in brackets, and in JSON.
//!
//! One forgiving grammar parses all of the text. Then the lists of points are found in it, and any
//! number that is left over is named.

mod calls;
mod findings;
mod parser;
mod readings;
mod value;

use crate::collector::Collector;
use crate::{Result, text};

/// How much of a file is looked at to tell what it is.
const SAMPLE_LINES: usize = 200;

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let statements = parser::parse(text, out)?;
    readings::collect(findings::Findings::among(statements, text)?, text, out)
}

/// Whether a line is like `x: 0, y: 4`.
pub fn is_record(line: &str) -> bool {
    let binds = |rest: &str| rest.trim_start().starts_with([':', '=']);
    line.trim_start_matches("- ").strip_prefix(['x', 'X']).is_some_and(binds)
        && line.split(['y', 'Y']).skip(1).any(binds)
}

/// Whether some line gives a name to something in brackets, or is in a session's prompt.
pub fn begins(text: &str) -> bool {
    let assigns = |line: &str| {
        let Some((name, value)) = line.split_once("<-").or(line.split_once('=')) else {
            return false;
        };
        let in_name = |letter: char| letter.is_alphanumeric() || "_.: ".contains(letter);
        name.starts_with(char::is_alphabetic)
            && !name.contains(['\t', '"', ';'])
            && (!name.contains(',') || name.contains('<'))
            && value.trim_start_matches(in_name).starts_with(['(', '[', '{'])
    };
    let lines = text.lines().take(SAMPLE_LINES).map(str::trim);
    lines.filter(|line| !text::is_comment(line)).any(|line| line.starts_with(">>") || assigns(line))
}
