//! What MATLAB and Octave print for a variable.

use crate::collector::Collector;
use crate::syntax::text::count_of_bare_numbers;

fn is_numbers(line: &str) -> bool {
    count_of_bare_numbers(line) > Some(0)
}

/// A wide matrix is printed in groups, each under a line such as `Columns 1 through 7`.
pub fn column_groups(text: &str, _: &mut Collector) -> Option<String> {
    if !text.contains(" Columns 1 ") {
        return None;
    }
    let (mut lines, mut first, mut next) = (Vec::<String>::new(), None, None::<usize>);
    for line in text.lines() {
        let heading =
            line.trim().strip_prefix("Column").filter(|rest| rest.starts_with(['s', ' ']));
        match (heading, next) {
            (Some(rest), _) if rest.starts_with("s 1 ") => (first, next) = (None, None),
            (Some(_), _) => next = first,
            (None, Some(row)) if is_numbers(line) => {
                lines[row].extend([" ", line]);
                next = Some(row + 1);
            }
            _ if is_numbers(line) => first = first.or(Some(lines.len())),
            _ if !line.trim().is_empty() => next = None,
            _ => {}
        }
        lines.push(if heading.is_some() || next.is_some() { String::new() } else { line.into() });
    }
    Some(lines.join("\n"))
}

/// Puts brackets round the numbers below each `x =`, if there are several such.
pub fn prints(text: &str, _: &mut Collector) -> Option<String> {
    let is_name = |line: &str| line.trim_end().ends_with(" =");
    text.lines().filter(|line| is_name(line)).nth(1)?;
    let (mut bare, mut awaits_numbers, mut end) = (String::new(), false, None);
    for line in text.lines().chain(["%"]) {
        if (awaits_numbers || end.is_some()) && is_numbers(line) {
            bare += if awaits_numbers { "[" } else { "" };
            (awaits_numbers, end) = (false, Some(bare.len() + line.len()));
        } else if !line.trim().is_empty() {
            end.take().into_iter().for_each(|end| bare.insert(end, ']'));
            awaits_numbers = is_name(line);
        }
        bare = bare + line + "\n";
    }
    Some(bare)
}
