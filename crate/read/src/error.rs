//! Refusals, and the limits that lead to some of them.

use crate::syntax::text::{is_among, offset_in};
use std::fmt;

/// A [`Fault`] whose cause is formatted.
macro_rules! fault {
    ($($cause:tt)+) => {
        $crate::error::Fault::new(format!($($cause)+))
    };
}

/// Returns a [`Fault`] if the condition holds. It is given whole, or as its cause.
macro_rules! refuse_if {
    ($is_bad:expr, $cause:literal $(, $argument:expr)*) => {
        refuse_if!($is_bad, fault!($cause $(, $argument)*))
    };
    ($is_bad:expr, $fault:expr) => {
        if $is_bad {
            return Err($fault);
        }
    };
}

pub const MAX_BYTES: usize = anchored_triangle_saved::MAX_FILE_BYTES;
pub const MAX_POINTS: usize = 5_000_000;
pub const MAX_NESTING: usize = 128;

pub type Result<T, E = Fault> = std::result::Result<T, E>;

/// Why a file was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// `bad-file`, `over-limit`, `newer-format`, `bad-shape` or `bad-reading`.
    pub code: &'static str,
    /// Counted from 1.
    pub line: Option<usize>,
    pub cause: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "line {line}: {}", self.cause),
            None => formatter.write_str(&self.cause),
        }
    }
}

impl std::error::Error for ReadError {}

/// An error on its way out. Readers know byte offsets; lines are counted once, at the end.
#[derive(Clone, Debug)]
pub struct Fault {
    error: ReadError,
    offset: Option<usize>,
}

impl Fault {
    pub fn coded(code: &'static str, cause: impl Into<String>) -> Self {
        Self { error: ReadError { code, line: None, cause: cause.into() }, offset: None }
    }

    pub fn new(cause: impl Into<String>) -> Self {
        Self::coded("bad-file", cause)
    }

    pub fn over_limit(cause: impl Into<String>) -> Self {
        Self::coded("over-limit", cause)
    }

    pub fn too_many_points() -> Self {
        Self::over_limit("there are more than 5,000,000 points")
    }

    pub fn limit(is_passed: bool, cause: &str) -> Result<()> {
        if is_passed { Err(Self::over_limit(cause)) } else { Ok(()) }
    }

    pub fn check_nesting(depth: usize) -> Result<()> {
        Self::limit(depth > MAX_NESTING, "there are more than 128 levels of nesting")
    }

    pub fn not_a_number(word: &str) -> Self {
        match word.contains("...") || is_among(r"… ⋮ · ⋯ \vdots \dots", word) {
            true => Self::left_out_of_print(word),
            false if word.contains('°') => {
                fault!("{} is not an angle like 46°12'30\"N, with N, S, E or W", quoted(word))
            }
            false => fault!("{} is not a finite number", quoted(word)),
        }
    }

    pub fn left_out_of_print(words: &str) -> Self {
        let advice =
            "save the points as CSV, or print them all (in Python, with `.tolist()` or `.wkt`)";
        fault!("{} stands for points that the print left out; {advice}", quoted(words.trim()))
    }

    /// The first place given, which is the most precise, is the one kept.
    pub fn at(self, offset: usize) -> Self {
        Self { offset: self.offset.or(Some(offset)), ..self }
    }

    /// On the line of a part of the text.
    pub fn in_text(self, text: &str, part: &str) -> Self {
        self.on_line(line_at(text, offset_in(text, part)))
    }

    /// For an error in a part of the text, whose offsets mean nothing in the whole.
    pub fn without_place(self) -> Self {
        Self { offset: None, ..self }
    }

    pub fn adding(mut self, sentence: &str) -> Self {
        self.error.cause = format!("{}. {}", self.error.cause, sentence.trim_end_matches('.'));
        self
    }

    /// Adds a way forward, unless the cause gives its own after a semicolon.
    pub fn advising(self, advice: &str) -> Self {
        let has_own = self.error.cause.rsplit('”').next().is_some_and(|end| end.contains("; "));
        if has_own || self.error.code != "bad-file" { self } else { self.adding(advice) }
    }

    pub fn on_line(mut self, line: usize) -> Self {
        self.error.line = Some(line);
        self
    }

    pub fn located(self, text: &str) -> ReadError {
        let line = self.error.line.or(self.offset.map(|offset| line_at(text, offset)));
        ReadError { line, ..self.error }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> Self {
        fault.error
    }
}

pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// The file's own words, short and harmless to a terminal.
pub fn excerpt(words: &str, length: usize) -> String {
    let mut letters = words.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(length).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

pub fn quoted(words: &str) -> String {
    format!("“{}”", excerpt(words, 40))
}
