//! Coordinates that have their names before them, among any other words: `at X= 4 Y= 0.5` in a log,
//! or `x: 4` and `y: 0.5` on lines of their own in YAML.

use crate::collector::Collector;
use crate::error::{Result, quoted};
use crate::syntax::axes::{axis_named, is_setting};
use crate::syntax::text::{self, has_bracketed_point, offset_in, pattern};
use anchored_triangle_shape::Axes;

pub const EXAMPLE: &str = "x=0 y=0\nx=4 y=0\nx=1 y=3";

const QUOTES: [char; 2] = ['"', '\''];

/// Headings of an x and a y that are no point.
const NOT_PLACES: &str = "orientation rotation scale size velocity normal linear angular";

#[derive(Clone, Copy)]
struct Field<'t> {
    /// Such as `pos_x`, and the `pos_` of that.
    name: &'t str,
    prefix: &'t str,
    /// 0, 1 and 2 for x, y and z.
    axis: usize,
    is_geographic: bool,
    /// None unless it is a plain number.
    value: Option<f64>,
    /// Where it ends in the text.
    end: usize,
}

fn without_remark(line: &str) -> &str {
    [" # ", " // "].iter().fold(line, |line, mark| line.split(mark).next().unwrap_or(line))
}

fn fields(text: &str) -> impl Iterator<Item = Field<'_>> {
    let marks = text::lines(text).flat_map(|line| without_remark(line).matches([':', '=']));
    marks.map(|mark| offset_in(text, mark)).filter_map(|at| {
        let before = text[..at].trim_end().trim_end_matches(QUOTES);
        let name =
            before.rsplit(|letter: char| !letter.is_alphanumeric() && letter != '_').next()?;
        let stem = name.trim_end_matches(|letter: char| !letter.is_alphabetic());
        let prefix = stem.trim_end_matches(char::is_alphabetic);
        let (axis, is_geographic) = match &stem[prefix.len()..] {
            "z" | "Z" => (2, false),
            word => axis_named(word).map(|axis| (axis.index, axis.is_geographic))?,
        };
        let after = text[at + 1..].trim_start();
        let end = after.find(|letter: char| letter.is_whitespace() || ",;:=|)]}".contains(letter));
        let (word, rest) = after.split_at(end.unwrap_or(after.len()));
        // As in `1,5`, `1 000`, `1 + h`, and `10 S` for a latitude of −10.
        let rest = rest.strip_prefix(',').unwrap_or(rest).trim_start_matches([' ', '\t']);
        let is_turned =
            is_geographic && matches!(rest.as_bytes(), [b'S' | b'W'] | [b'S' | b'W', ..=b'/', ..]);
        let goes_on = text::goes_on(rest)
            || is_turned
            || rest.starts_with(|letter: char| letter.is_ascii_digit() || letter == '(');
        let value =
            text::number(word.trim_matches(QUOTES).trim_end_matches('.')).filter(|_| !goes_on);
        let end = offset_in(text, word) + word.len();
        Some(Field { name, prefix, axis, is_geographic, value, end })
    })
}

/// Whether a line has a point in brackets, or ends in two numbers that are no setting's.
fn is_other_point(line: &str) -> bool {
    let mut words =
        without_remark(line).rsplit([' ', '\t', ',', ':', '=']).filter(|word| !word.is_empty());
    let ends_in_pair = words.by_ref().take(2).filter_map(text::number).count() == 2;
    let name = words.find(|word| text::number(word).is_none()).unwrap_or_default();
    let is_time = || line.rsplit(' ').next().is_some_and(|word| word.matches(':').count() > 1);
    has_bracketed_point(line)
        || ends_in_pair && !is_setting(name) && axis_named(name).is_none() && !is_time()
}

/// The whole lines at the start.
fn top(text: &str) -> &str {
    let top = text::start_of(text, 1 << 16);
    top.rsplit_once('\n').filter(|_| top.len() < text.len()).map_or(top, |(whole, _)| whole)
}

/// Those that need arithmetic, or stand among pairs, are better left to the reader of code.
pub fn are_plain(text: &str) -> bool {
    fits(text)
        && fields(top(text)).all(|field| field.value.is_some())
        && !text::lines(top(text)).any(is_other_point)
}

/// Those in brackets are code, and those below a header are in a table's cells.
pub fn fits(text: &str) -> bool {
    let top = top(text);
    let Some(first) = fields(top).next() else { return false };
    let before = &top[..offset_in(top, first.name)];
    let header = pattern!(r#"(?i)^([^=:]*[,;\t|])? *"?(x|lat|lon)\w*"? *[,;\t|][^=:]*$"#);
    !header.is_match(text::first_line(top))
        && before.matches(['(', '[', '{']).count() <= before.matches([')', ']', '}']).count()
        && fields(top).filter(|field| field.axis == 0).count() > 2
        && text::lines(top).filter(|line| is_other_point(line)).count() < 2
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let quoting = |part: &str, cause: &str| {
        let line = text[offset_in(text, part)..].lines().next().unwrap_or_default();
        fault!("{} {cause}", quoted(line)).in_text(text, part)
    };
    if let Some(line) = text::lines(text).find(|line| is_other_point(line)) {
        let cause = "looks like a point, but the other points have names for x and y";
        return Err(quoting(line, cause));
    }
    let (mut fields, mut labels) = (fields(text).peekable(), Vec::new());
    let (mut heights, mut prefix, mut passed) = (Vec::new(), None, 0);
    while let Some(first) = fields.next() {
        let (mut point, start) = ([None; 3], offset_in(text, first.name));
        let (lead, mut next) = (text.get(passed..start).unwrap_or_default(), Some(first));
        while let Some(Field { name, axis, value, end, .. }) = next {
            point[axis] = Some(value.ok_or_else(|| quoting(name, "has no plain number"))?);
            passed = end;
            next = fields.next_if(|more| point[more.axis].is_none() && more.prefix == first.prefix);
        }
        let heading = lead.trim_end_matches([' ', '\n', '-']).strip_suffix(':');
        let heading = heading.and_then(|words| words.split_whitespace().next_back());
        if let Some(heading) = heading.filter(|heading| text::is_among(NOT_PLACES, heading)) {
            out.note(&format!("The x and y under {} are not taken as a point.", quoted(heading)));
            continue;
        }
        let [Some(x), Some(y), z] = point else {
            return Err(quoting(first.name, "has no other coordinate to go with it"));
        };
        if *prefix.get_or_insert(first.prefix) != first.prefix {
            return Err(quoting(first.name, "looks like a point, but is named unlike the first"));
        }
        if let Some(at) = lead.find('=') {
            out.note_unused(text, start - lead.len() + at);
        }
        let label = lead
            .split_whitespace()
            .next_back()
            .filter(|word| word.chars().all(char::is_alphabetic));
        labels.extend(label.filter(|label| labels.len() < 9 && !labels.contains(label)));
        if heading.is_some() {
            out.end_shape("");
        }
        if first.is_geographic {
            out.axes = Some(Axes::Map);
        }
        out.push([x, y]).map_err(|fault| fault.at(start))?;
        heights.push(z.unwrap_or(0.0));
    }
    if labels.len() > 1 && labels.len() < out.len().min(9) {
        let [one, other] = [labels[0], labels[1]].map(quoted);
        out.note(&format!("The points after {one} and {other} are taken together."));
    }
    out.flatten(&heights);
    Ok(())
}
