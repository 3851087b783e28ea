//! Lines, words and numbers.

/// A regular expression, compiled once. It is for short texts, as it is slow beside a plain search.
macro_rules! pattern {
    ($($part:expr),+ $(,)?) => {{
        use {regex_lite::Regex, std::sync::LazyLock};
        static PATTERN: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(concat!($($part),+)).expect("the pattern is valid"));
        &*PATTERN
    }};
}
pub(crate) use pattern;

/// How many lines or rows are looked at, to tell what a file is.
pub const TOP: usize = 200;

/// At most so many bytes from the start.
pub fn start_of(text: &str, bytes: usize) -> &str {
    &text[..(0..=bytes).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

/// Where a part of a text begins in it.
pub fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

pub fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("//")
}

/// Trimmed, and without those that are empty or comments.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line))
}

pub fn first_line(text: &str) -> &str {
    lines(text).next().unwrap_or(&text[..0])
}

/// Whether a word is in a list with blanks between its words, in capitals or not.
pub fn is_among(list: &str, word: &str) -> bool {
    let mut words = list.as_bytes().split(|&byte| byte == b' ');
    words.any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether any word of such a list is a part of the text.
pub fn has_any(text: &str, list: &str) -> bool {
    list.split(' ').any(|word| text.contains(word))
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// A finite decimal number, or a fraction of two.
pub fn number(word: &str) -> Option<f64> {
    let decimal = |word: &str| word.parse::<f64>().ok().filter(|value| value.is_finite());
    decimal(word).or_else(|| {
        let (above, below) = word.split_once('/')?;
        Some(decimal(above)? / decimal(below)?).filter(|value| value.is_finite())
    })
}

/// How many numbers a text has, if it has nothing else but blanks, commas and semicolons.
pub fn count_of_bare_numbers(text: &str) -> Option<usize> {
    let mut words = text.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty());
    words.try_fold(0, |count, word| number(word).map(|_| count + 1))
}

/// Whether a text has something like `(4, 0.5)` in it.
pub fn has_bracketed_point(text: &str) -> bool {
    let insides = text.split(['(', '[', '{']).skip(1);
    let mut insides = insides.filter_map(|after| after.split_once([')', ']', '}']));
    insides.any(|(inside, _)| count_of_bare_numbers(inside) > Some(1))
}

/// The text with each line changed.
pub fn each_line<'t, L: AsRef<str>>(text: &'t str, change: impl Fn(&'t str) -> L) -> String {
    text.lines().fold(String::new(), |bare, line| bare + change(line).as_ref() + "\n")
}

/// Of the words between blanks, commas and brackets.
pub fn count_numbers(line: &str) -> usize {
    line.split(|letter| " \t,;()[]".contains(letter)).filter_map(number).count()
}

const OPERATORS: [char; 7] = ['+', '-', '–', '*', '/', '^', '√'];

/// Whether these words, after a number, make it part of an expression.
pub fn goes_on(rest: &str) -> bool {
    let word = start_of(rest, 9).split([' ', ',', '(', '\n']).next().unwrap_or_default();
    rest.starts_with(OPERATORS) && !rest.starts_with("->") && !is_comment(rest)
        || is_among("pi π sqrt sin cos", word)
}

/// A line with one comma, between two numbers: what comes before them, the pair, and what follows.
pub fn comma_pair(line: &str) -> Option<[&str; 3]> {
    let (left, right) = line.split_once(',').filter(|(_, right)| !right.contains(','))?;
    let x = left.trim_end().rsplit([' ', ':', '=', '(', '[']).next()?;
    let y = right.trim_start().split([' ', ')', ']']).next()?.trim_end_matches('.');
    number(x).and(number(y))?;
    let (start, end) = (offset_in(line, x), offset_in(line, y) + y.len());
    let (before, after) = (line[..start].trim_end(), line[end..].trim_start_matches([' ', '.']));
    let is_tight = !right.starts_with(' ');

    // `10,5 20` may have a decimal comma, but `Point 1 2, 3` has only a numbered label.
    let is_number = |word: Option<&str>| word.and_then(number).is_some();
    let is_label =
        !is_tight && before.starts_with(char::is_alphabetic) && !before.contains([':', '=']);
    let has_third =
        is_number(after.split(' ').next()) || is_number(before.rsplit(' ').next()) && !is_label;
    // As in `f(0, 10)` and `POLYGON ((0 0, 4))`.
    let unclosed = before.rsplit([')', ']']).next().unwrap_or_default();
    let is_argument = unclosed.trim_end_matches(['(', '[']).contains(['(', '[', '{'])
        || before
            .strip_suffix(['(', '['])
            .is_some_and(|name| name.ends_with(char::is_alphanumeric));
    // As in `12:00:59,250`.
    let is_time = is_tight
        && line[..start].strip_suffix(':').is_some_and(|time| time.ends_with(char::is_numeric));
    // In `51.5, 0.1 W` the letter is a sign.
    let is_part = before.ends_with(OPERATORS)
        || goes_on(after)
        || ["S", "W"].contains(&after) && y.contains('.');
    let has_more = [before, after].into_iter().any(has_bracketed_point)
        || line.contains(['\t', ';', '|', '"']);
    (!(has_third || is_argument || is_time || is_part || has_more))
        .then(|| [before, &line[start..end], after])
}
