//! Points in pasted code, in any language that writes lists in brackets, and in JSON.
//!
//! One forgiving grammar parses all of the text. Then the lists of points are found in it, and any
//! number that is left over is named.

mod calls;
mod findings;
mod operands;
mod parser;
mod readings;
mod value;

use crate::collector::Collector;
use crate::error::Result;
use crate::syntax::text::{self, TOP, pattern};
use anchored_triangle_shape::Axes;

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    // OpenCV puts each point of a contour in a list of its own.
    let pixels = pattern!(r"\[\s*\[\s*\[\s*\d+[\s,]+\d+\s*\]\s*\][\s,]*\[\s*\[");
    if pixels.is_match(text::start_of(text, 1 << 16)) {
        (out.axes, out.are_lists_outlines) = (Some(Axes::YDown), true);
    }
    let statements = parser::parse(text, out)?;
    readings::collect(findings::Findings::among(statements, text)?, text, out)
}

/// Whether it starts as `x: 0, y: 4` does, on one line or two.
pub fn begins_with_x(text: &str) -> bool {
    let record = pattern!(r"(?i)^(- )?x *[:=].*\n?.*y *[:=]");
    record.is_match(text::start_of(&text[text::offset_in(text, text::first_line(text))..], 500))
}

/// As [`assigns_a_list`], and it has numbers in brackets: `print(df)` above a table is not enough.
pub fn assigns_numbers(text: &str) -> bool {
    let two_numbers = pattern!(r"[(\[{][^)\]}]*\d[^)\]}]*[\s,;][^)\]}]*\d");
    assigns_a_list(text) && two_numbers.is_match(text::start_of(text, 1 << 14))
}

/// Whether some line gives a name to something in brackets, or is in a session's prompt.
pub fn assigns_a_list(text: &str) -> bool {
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
    text::lines(text).take(TOP).any(|line| line.starts_with(">>") || assigns(line))
}
