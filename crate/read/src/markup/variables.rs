//! Variables, as MATLAB, Octave, R and YAML lay out their numbers.

use crate::collector::Collector;
use crate::formats::{coco, esri, geojson};
use crate::syntax::text::{count_of_bare_numbers, each_line, has_digit, offset_in, pattern};
use serde_json::{Deserializer, value::RawValue};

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

/// MATLAB prints a name as `x =` or `x = 6×1`, and YAML as `x:`. R has `$x`, or only `> x`.
fn name_in(line: &str, is_of_r: bool) -> Option<&str> {
    let line = line.trim();
    let bare =
        || pattern!(r"^(> )?\$?[A-Za-z][\w.$]*$").find(line)?.as_str().rsplit(['$', ' ']).next();
    let sized = line.split_once('=').filter(|(_, size)| size.contains('×')).map(|(name, _)| name);
    let name = line.strip_suffix(['=', ':']).or(sized).or_else(|| is_of_r.then(bare)?);
    name.filter(|name| !name.is_empty())
}

/// Puts brackets round the numbers below each name, if there are several such names.
pub fn prints(text: &str, _: &mut Collector) -> Option<String> {
    let (is_of_r, is_yaml) = (text.contains("[1] "), !text.contains('='));
    let unmarked = |line| {
        let line = str::trim_start(line);
        match line.trim_start_matches('[').split_once("] ") {
            Some((index, numbers)) if index.parse::<u32>().is_ok() => (numbers, true),
            _ => (line.strip_prefix("- ").filter(|_| is_yaml).unwrap_or(line), false),
        }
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
            let head = heads.next_if(|&head| std::ptr::eq(head, line));
            let name = head.and_then(|head| name_in(head, is_of_r));
            bare += &name.map_or(line.into(), |name| format!("{name} = ["));
            end = name.map(|_| bare.len());
        }
        bare.push('\n');
    }
    Some(bare)
}

/// YAML writes a pair in a list as `- - 4`, with `- 0.5` below it.
pub fn nested_pairs(text: &str, _: &mut Collector) -> Option<String> {
    let bracketed = |line: &str| match line.trim_start().strip_prefix("- ") {
        Some(x) if x.starts_with("- ") => format!("({},", x.trim_start_matches("- ")),
        Some(y) if is_numbers(y) => format!("{y})"),
        _ => line.into(),
    };
    let is_nested = |line: &str| line.trim_start().strip_prefix("- - ").is_some_and(is_numbers);
    text.lines().take(20).any(is_nested).then(|| each_line(text, bracketed))
}

/// A map or labels that a script gives a name to, as in `var site = {"type": …};`.
pub fn assigned_json(text: &str, out: &mut Collector) -> Option<String> {
    let (mut bare, mut rest, mut has_numbers) = (String::new(), text, false);
    while let Some((before, after)) = rest.split_once('=')
        && let Some(Ok(json)) = Deserializer::from_str(after).into_iter::<&RawValue>().next()
        && [geojson::fits, esri::fits, coco::fits].iter().any(|fits| fits(json.get()))
    {
        let (code, value) = rest.split_at(offset_in(rest, json.get()));
        bare.extend(code.matches('\n').chain([json.get()]));
        (rest, has_numbers) = (&value[json.get().len()..], has_numbers || before.contains(','));
    }
    if !bare.is_empty() && (has_numbers || has_digit(rest)) {
        out.note("Only the JSON in the script is read.");
    }
    Some(bare).filter(|bare| !bare.is_empty())
}
