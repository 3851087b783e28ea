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
