//! Whether one run of a program was right, and if not, what went wrong.

use super::cases::{Case, Family};
use crate::ring::Ring;
use anchored_triangle_saved::MAX_LINKED_POINTS;
use serde::{Deserialize, Serialize};

/// How a run ended.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Outcome {
    Printed(String),
    /// With its exit status or its error.
    Crashed(String),
    TimedOut,
}

impl Outcome {
    pub(super) fn answer(&self) -> Option<f64> {
        if let Self::Printed(text) = self { number(text) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Right,
    WrongAnswer,
    Crash,
    TimeOut,
    Unreadable,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Failure {
    #[serde(skip)]
    pub verdict: Verdict,
    /// The family of the first polygon that failed. `points` may have fewer of its vertices.
    pub family: Family,
    pub points: Ring,
    /// The area of the largest triangle.
    pub expected: f64,
    /// Its corners, as places in `points`, from 0.
    pub corners: [usize; 3],
    /// The program's answer, if it gave a number.
    pub answer: Option<f64>,
    /// The crash's message, or the output that could not be read.
    pub detail: Option<String>,
    /// A mistake that explains every answer that the program gave.
    pub hint: Option<&'static str>,
    /// After the studio's address, this opens the polygon, unless it is too large for a link.
    pub link: Option<String>,
}

/// Every area is a multiple of a half, so an answer this close can mean no other triangle.
const TOLERANCE: f64 = 0.1;

const MAX_QUOTED: usize = 200;

pub fn is_near(answer: f64, area: f64) -> bool {
    (answer - area).abs() < TOLERANCE
}

pub fn judge(case: &Case, outcome: Outcome) -> Option<Failure> {
    let polygon = case.polygon();
    let largest = polygon.largest_inscribed_triangle();
    let (expected, corners) = (largest.area(), largest.indices());
    let (verdict, answer, detail) = match outcome {
        Outcome::TimedOut => (Verdict::TimeOut, None, None),
        Outcome::Crashed(message) => (Verdict::Crash, None, Some(message)),
        Outcome::Printed(text) => match number(&text) {
            Some(answer) if is_near(answer, expected) => return None,
            Some(answer) => (Verdict::WrongAnswer, Some(answer), None),
            None => (Verdict::Unreadable, None, Some(shortened(text.trim()))),
        },
    };
    let Case { family, points } = case.clone();
    let link = (points.len() <= MAX_LINKED_POINTS).then(|| link(&points));
    Some(Failure { verdict, family, points, expected, corners, answer, detail, hint: None, link })
}

fn link(points: &[[f64; 2]]) -> String {
    let pairs: Vec<String> = points.iter().map(|[x, y]| format!("{x},{y}")).collect();
    format!("#v=1&show=largest,numbers,results&points={}", pairs.join(";"))
}

/// One number, such as `8.5`, `8.5e0` or `17/2`.
fn number(text: &str) -> Option<f64> {
    let text = text.trim_start_matches('\u{feff}').trim();
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?).filter(|x| x.is_finite())
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
