//! Numbers as spreadsheets write them, where a comma or a point may be decimal or may group digits.

use crate::error::{Result, quoted};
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

/// Degrees, as in `46°12'30"N` or `W 7.25`, and the coordinate that the letter makes them.
pub fn angle(cell: &str) -> Option<(f64, Option<usize>)> {
    const SIDES: [char; 4] = ['N', 'S', 'E', 'W'];
    let lettered = cell.strip_suffix(SIDES).or(cell.strip_prefix(SIDES)).map(str::trim);
    // `N1` and `3E` are names.
    let has_sign = cell.trim_end_matches('°').contains(['°', 'º']);
    (has_sign || lettered?.contains(['.', ' ', ':', '°'])).then_some(())?;
    let plain = lettered.unwrap_or(cell).replace(',', ".");
    let parts = plain.split(|mark| "°º:'′’\"″” ".contains(mark)).filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.take(4).map(text::number).collect::<Option<_>>()?;
    let (_, sixtieths) = parts.split_first().filter(|(_, rest)| rest.len() < 3)?;
    sixtieths.iter().all(|part| (0.0..=60.0).contains(part)).then_some(())?;
    let size = parts.iter().rfold(0.0, |lesser, part| part.abs() + lesser / 60.0);
    let sign = if cell.contains(['S', 'W']) { -1.0 } else { parts[0].signum() };
    Some((sign * size, lettered.map(|_| usize::from(cell.contains(['N', 'S'])))))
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
        } else if let Some((degrees, _)) = angle(cell) {
            return Some(degrees);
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
                let advice = "save the numbers with a decimal point and no grouping";
                let fault = fault!("{} could be {decimal} or {whole}; {advice}", quoted(cell));
                return Err(fault.on_line(*line));
            }
        }
        Ok(None)
    }
}
