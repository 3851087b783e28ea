//! Common mistakes, each with the answers that it would give. One answer that does not fit rules a mistake out.

use super::cases::{Case, Family};
use super::judge::is_near;

/// An answer, with what is known of its polygon.
struct Evidence<'a> {
    case: &'a Case,
    expected: f64,
    answer: f64,
}

struct Cause {
    explains: fn(&Evidence) -> bool,
    hint: &'static str,
}

/// Half of 2³¹. The cross product for a larger area does not fit a signed 32-bit integer.
const MAX_32_BIT_AREA: f64 = (1 << 30) as f64;

/// The more specific come first.
static CAUSES: [Cause; 7] = [
    Cause {
        explains: |it| is_near(it.answer, 2.0 * it.expected),
        hint: "Every answer is twice the area. Divide the cross product by 2.",
    },
    Cause {
        explains: |it| is_near(it.answer, -it.expected),
        hint: "Every answer has the wrong sign. The vertices are counter-clockwise.",
    },
    Cause {
        explains: |it| it.answer == it.expected.floor(),
        hint: "The half is missing. An area can end in .5, so do not divide as whole numbers.",
    },
    Cause {
        explains: |it| format!("{:.5e}", it.expected).parse() == Ok(it.answer),
        hint: "Every answer is the area rounded to six digits. Print every digit.",
    },
    Cause {
        explains: |it| {
            is_near(it.answer, it.expected)
                || it.case.family == Family::Traps && it.answer < it.expected
        },
        hint: "It is wrong only on polygons that were built to trap the greedy walk. \
               The lesson shows why that walk gets stuck.",
    },
    Cause {
        explains: |it| match it.expected < MAX_32_BIT_AREA {
            true => is_near(it.answer, it.expected),
            false => it.answer.abs() <= MAX_32_BIT_AREA,
        },
        hint: "It goes wrong just where a cross product no longer fits in 32 bits. Check for overflow.",
    },
    Cause {
        explains: |it| is_near(it.answer, it.expected) || is_within_float_rounding(it),
        hint: "It is wrong only where the products of coordinates are large. Check for rounding: \
               they need doubles or 64-bit integers.",
    },
];

/// The causes that explain every answer so far.
pub struct Suspects(Vec<&'static Cause>);

impl Suspects {
    pub fn all() -> Self {
        Self(CAUSES.iter().collect())
    }

    /// `answer` is absent if the run gave no number, which none of the causes explains.
    pub fn narrow(&mut self, case: &Case, answer: Option<f64>) {
        let expected = case.polygon().largest_inscribed_triangle().area();
        let evidence = answer.map(|answer| Evidence { case, expected, answer });
        self.0.retain(|cause| evidence.as_ref().is_some_and(cause.explains));
    }

    pub fn hint(&self) -> Option<&'static str> {
        self.0.first().map(|cause| cause.hint)
    }
}

/// On a large polygon, a neighbour of the right vertex is that close too, so there it proves nothing.
fn is_within_float_rounding(&Evidence { case, expected, answer }: &Evidence) -> bool {
    let largest = case.points.as_flattened().iter().fold(0.0, |all, x| x.abs().max(all));
    // A cross product is two products of differences, and a difference is up to twice a coordinate.
    let bound = 8.0 * largest * largest * f64::from(f32::EPSILON);
    case.family != Family::Large && (answer - expected).abs() <= bound
}
