//! Numbers as spreadsheets write them, where a comma or a point may be decimal or may group digits.

use crate::error::{Fault, Result, quoted};
use crate::syntax::text;

const MARKS: [char; 2] = ['.', ','];

/// Reads cells, and gathers what they show of the table's convention.
#[derive(Default)]
pub struct Numbers {
    /// The mark that groups digits, once that is known.
    pub grouping: Option<char>,
    /// For each of [`MARKS`]: whether some cell proves it decimal, or proves that it groups.
    is_decimal: [bool; 2],
    groups: [bool; 2],
    /// For each, the first cell like `1,234`, which could be either.
    doubtful: [Option<(String, usize)>; 2],
}

pub fn is_number(cell: &str) -> bool {
    Numbers::default().parse(cell, 0).is_some()
}

/// Whether `whole` is digits in threes, after a first group of one to three.
fn is_grouped(whole: &str, mark: char) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    whole.trim_start_matches(['+', '-']).split_once(mark).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && is_digits(first)
            && !first.starts_with('0')
            && rest.split(mark).all(|group| group.len() == 3 && is_digits(group))
    })
}

impl Numbers {
    pub fn parse(&mut self, cell: &str, line: usize) -> Option<f64> {
        if self.grouping.is_none()
            && self.is_decimal[0]
            && let Some(number) = text::number(cell)
        {
            return Some(number);
        }
        let mut plain = cell.trim_end_matches('°').replace('–', "-");
        if !plain.starts_with(|letter: char| letter.is_ascii_digit() || "+-.".contains(letter))
            || plain.ends_with(',')
        {
            return None;
        }
        for blank in [' ', '\'', '’'] {
            if is_grouped(plain.split(MARKS).next().unwrap_or_default(), blank) {
                plain = plain.replace(blank, "");
            }
        }
        for (k, mark) in MARKS.into_iter().enumerate() {
            let whole = plain.split(MARKS[1 - k]).next().unwrap_or_default();
            if !is_grouped(whole, mark) {
                continue;
            }
            let is_proof = whole.len() < plain.len() || whole.matches(mark).count() > 1;
            if is_proof || self.grouping == Some(mark) {
                self.groups[k] = true;
                plain = plain.replacen(mark, "", whole.matches(mark).count());
                break;
            }
            self.doubtful[k].get_or_insert_with(|| (cell.into(), line));
            return text::number(&plain.replace(',', "."));
        }
        let number = text::number(&plain.replace(',', "."))?;
        for (k, mark) in MARKS.into_iter().enumerate() {
            self.is_decimal[k] |= plain.contains(mark);
        }
        Some(number)
    }

    /// Doubtful cells were read as decimals. This gives the mark to read again with, if that was wrong.
    pub fn verdict(&self, delimiter: u8) -> Result<Option<char>> {
        for (k, mark) in MARKS.into_iter().enumerate() {
            let Some((cell, line)) = &self.doubtful[k] else { continue };
            let other_is_decimal = self.is_decimal[1 - k] || self.doubtful[1 - k].is_some();
            let is_usual = self.is_decimal[k] || mark == '.' || delimiter == b';';
            if self.groups[k] && !self.is_decimal[k] {
                return Ok(Some(mark));
            }
            if self.groups[k]
                || !is_usual
                || other_is_decimal && !self.is_decimal[k] && !self.groups[1 - k]
            {
                let (decimal, whole) = (cell.replace(',', "."), cell.replace(mark, ""));
                let cause = format!(
                    "{} could be {decimal} or {whole}; save the numbers with a decimal point and no grouping",
                    quoted(cell)
                );
                return Err(Fault::new(cause).on_line(*line));
            }
        }
        Ok(None)
    }
}
