//! Variables, as MATLAB, Octave, R and YAML lay out their numbers.

use crate::collector::Collector;
use crate::syntax::text::{count_of_bare_numbers, each_line, pattern};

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

/// MATLAB prints a name as `x =`, and YAML as `x:`. R prints it as `$x`, or leaves `> x` to say it.
fn name_in(line: &str, is_of_r: bool) -> Option<&str> {
    let line = line.trim();
    let bare = || {
        pattern!(r"^(> )?\$?[A-Za-z][\w.$]*$")
            .is_match(line)
            .then_some(line)?
            .rsplit(['$', ' '])
            .next()
    };
    line.strip_suffix(['=', ':']).or_else(|| is_of_r.then(bare)?).filter(|name| !name.is_empty())
}

/// Puts brackets round the numbers below each name, if there are several such names.
pub fn prints(text: &str, _: &mut Collector) -> Option<String> {
    let (is_of_r, is_yaml) = (text.contains("[1] "), !text.contains('='));
    let unmarked = |line| {
        let line = str::trim_start(line);
        let indexed = line
            .split_once("] ")
            .filter(|(index, _)| index.trim_start_matches('[').parse::<u32>().is_ok());
        indexed.map_or(
            (line.strip_prefix("- ").filter(|_| is_yaml).unwrap_or(line), false),
            |(_, numbers)| (numbers, true),
        )
    };
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let heads_numbers = |&(line, next): &(&str, _)| {
        name_in(line, is_of_r).is_some() && is_numbers(unmarked(next).0)
    };
    let heads: Vec<&str> =
        lines().zip(lines().skip(1)).filter(heads_numbers).map(|(line, _)| line).collect();
    heads.get(1)?;

    // Where the last number of the open list ends.
    let (mut bare, mut heads, mut end) = (String::new(), heads.into_iter().peekable(), None);
    for line in text.lines().chain(["%"]) {
        let (numbers, goes_on) = unmarked(line);
        if let Some(at) = end.filter(|_| is_numbers(numbers)) {
            bare.insert_str(at, if goes_on { " ..." } else { "" });
            bare += numbers;
            end = Some(bare.len());
        } else if !line.trim().is_empty() {
            end.take().into_iter().for_each(|at| bare.insert(at, ']'));
            let name = heads
                .next_if(|&head| std::ptr::eq(head, line))
                .and_then(|head| name_in(head, is_of_r));
            bare += &name.map_or(line.into(), |name| format!("{name} = ["));
            end = name.map(|_| bare.len());
        }
        bare.push('\n');
    }
    Some(bare)
}

/// YAML writes a pair in a list as `- - 4`, with `- 0.5` below it.
pub fn nested_pairs(text: &str, _: &mut Collector) -> Option<String> {
    let bracketed = |line: &str| match line
        .trim_start()
        .strip_prefix("- ")
        .map(|rest| (rest.strip_prefix("- "), rest))
    {
        Some((Some(x), _)) => format!("({},", x.trim_start_matches("- ")),
        Some((None, y)) if is_numbers(y) => format!("{y})"),
        _ => line.into(),
    };
    let is_nested = |line: &str| line.trim_start().strip_prefix("- - ").is_some_and(is_numbers);
    text.lines().take(20).any(is_nested).then(|| each_line(text, bracketed))
}
