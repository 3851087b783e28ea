//! Words beside numbers that have no brackets round them. Points in brackets may have any words.

use crate::collector::Collector;
use crate::error::quoted;
use crate::syntax::axes::{axis_in, is_setting};
use crate::syntax::text::{
    self, TOP, comma_pair, count_of_bare_numbers, each_line, offset_in, pattern,
};

/// Whether a label names something other than a point, as `Image size:` does.
fn is_of_setting(label: &str) -> bool {
    label.trim_end_matches([':', '=', ' ']).rsplit(' ').next().is_some_and(is_setting)
}

/// As in `Point 1: 2, 1`, on lines that have one comma each.
pub fn beside_pairs(text: &str, out: &mut Collector) -> Option<String> {
    let top = || text::lines(text).take(TOP);
    let is_worded = |&[before, _, after]: &[&str; 3]| {
        !before.ends_with(['(', '['])
            && !(before.is_empty() && (after.is_empty() || text::is_comment(after)))
    };
    let mut worded = top().filter_map(comma_pair).filter(is_worded);
    let [before, _, after] = worded.next()?;
    // One alone may be a title, such as `Plot 7, 2024`.
    let is_label = worded.next().is_some() || before.ends_with([':', '=']);
    let has_names = |line| pattern!(r"(?i)\b[xy] *[:=]").is_match(text::start_of(line, 200));
    let is_words =
        |line: &str| !line.contains([',', '(', '[', '{']) && text::count_numbers(line) < 2;
    let fits = |line| !has_names(line) && (comma_pair(line).is_some() || is_words(line));
    (is_label && !is_of_setting(before) && top().all(fits)).then_some(())?;
    let words = quoted(if before.is_empty() { after } else { before });
    out.note(&format!("The words beside the pairs of numbers, such as {words}, are left out."));
    Some(each_line(text, |line| comma_pair(line.trim()).map_or(line, |[_, pair, _]| pair)))
}

/// As in `Vertices: 2 1`, above more such numbers.
pub fn before_first_row(text: &str, out: &mut Collector) -> Option<String> {
    let mut lines = text::lines(text);
    let (label, numbers) = lines.next()?.split_once([':', '='])?;
    let count = count_of_bare_numbers(numbers).filter(|&count| count > 1)?;
    let is_like_the_next = lines.next().is_none_or(|next| {
        count_of_bare_numbers(next) == Some(count) && next.contains(',') == numbers.contains(',')
    });
    (is_like_the_next
        && axis_in(label).is_none()
        && !is_of_setting(label)
        && text::count_numbers(label) < 2)
        .then_some(())?;
    out.note(&format!("The numbers after {} are taken as coordinates.", quoted(label)));
    Some([&text[..offset_in(text, label)], &text[offset_in(text, numbers)..]].concat())
}

/// German schools write `A(1,5|2)` for `A = (1.5, 2)`.
pub fn barred_pairs(text: &str, _: &mut Collector) -> Option<String> {
    let point = pattern!(r"(?:\b([A-Z]\w?\w?) ?)?\((?:[-–+\d.,/ ]+\|){1,2}[-–+\d.,/ ]+\)");
    let plain = |found: &regex_lite::Captures| {
        let plain = found[0].replace(',', ".").replace('|', ",");
        if found.get(1).is_some() { plain.replace('(', "=(") } else { plain }
    };
    let top = text::start_of(text, 4000);
    (top.contains('|') && point.is_match(top)).then(|| point.replace_all(text, plain).into())
}
