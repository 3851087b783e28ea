//! What an author adds to a figure: a triangle to try, marks, highlights, and a view of their own.
//! It is read and checked once, here, for the element, the command and Python alike.

mod mark;
mod place;

pub(crate) use mark::{Form, Mark};
pub(crate) use place::Placed;

use crate::picture::is_part;
use crate::{Construction, SceneInput, Shape, Timeline};
use anchored_triangle_saved::Look;
use place::{Names, Place};

/// False in the classic script, which has only the trial triangles, and loads the rest when it is needed.
pub const HAS_STAGING: bool = !cfg!(feature = "lean");

/// Of all the marks together. Each is looked up and placed at every frame.
const MAX_PLACES: usize = 2000;

#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{option}: {reason}")]
pub struct BadStaging {
    option: &'static str,
    reason: String,
}

/// Something that `highlight` or `fit` names.
#[derive(Clone)]
pub(crate) struct Part {
    pub(crate) name: String,
    /// Present if the name is that of a point.
    place: Option<Place>,
}

#[derive(Clone)]
pub struct Staging {
    /// The indices of the points that the reader has picked.
    pub pick: Vec<u32>,
    /// The height of the reader's chord.
    pub chord: Option<f64>,
    /// The angles `from` and `to`, where they are given.
    pub limits: [Option<f64>; 2],
    pub is_upright: bool,
    /// Two opposite corners, in the shape's own coordinates.
    pub viewbox: Option<[[f64; 2]; 2]>,
    pub(crate) highlight: Vec<Part>,
    pub(crate) fit: Vec<Part>,
    marks: Vec<Mark>,
}

/// Reads a decimal number. The browser lends its own, which saves the WebAssembly a large table.
type ReadNumber = fn(&str) -> Option<f64>;

impl Staging {
    pub const NONE: &Self = &Self {
        pick: Vec::new(),
        chord: None,
        limits: [None; 2],
        is_upright: false,
        viewbox: None,
        highlight: Vec::new(),
        fit: Vec::new(),
        marks: Vec::new(),
    };

    /// Whatever is wrong is left out, and reported.
    pub fn new(look: &Look, shape: &Shape, number: ReadNumber) -> (Self, Vec<BadStaging>) {
        let mut problems = Vec::new();
        let mut refuse = |option, reason: String| problems.push(BadStaging { option, reason });
        let mut marks = Vec::new();
        let mut room = MAX_PLACES;
        for given in look.marks.iter().flatten() {
            let Some(left) = room.checked_sub(given.on.split_whitespace().count().max(1)) else {
                refuse("mark", format!("the marks may have {MAX_PLACES} points in all"));
                break;
            };
            room = left;
            match Mark::new(given, &Names { shape, marks: &marks, number }) {
                Ok(mark) => marks.push(mark),
                Err(reason) => refuse("mark", reason),
            }
        }

        let names = Names { shape, marks: &marks, number };
        let [highlight, fit] =
            [("highlight", &look.highlight), ("fit", &look.fit)].map(|(option, list)| {
                let words = list.iter().flat_map(|list| words(list)).take(MAX_PLACES);
                let parts = words.map(|word| names.part(word, option == "highlight"));
                parts
                    .filter_map(|part| part.map_err(|reason| refuse(option, reason)).ok())
                    .collect()
            });
        let viewbox = look.viewbox.as_deref().and_then(|text| {
            viewbox(text, number).or_else(|| {
                refuse("viewbox", "expected x, y, a width and a height, as in 0 0 12 9".into());
                None
            })
        });
        let chord = look.chord.filter(|height| (0.0..=1.0).contains(height));
        if chord != look.chord {
            refuse("chord", "expected a number from 0 to 1".into());
        }
        let (pick, is_upright) =
            (look.pick.clone().unwrap_or_default(), look.upright == Some(true));
        (
            Self {
                pick,
                chord,
                limits: [look.from, look.to],
                is_upright,
                viewbox,
                highlight,
                fit,
                marks,
            },
            problems,
        )
    }

    /// The part of the turn that `from` and `to` give.
    pub fn span(look: &Look) -> Result<[f64; 2], BadStaging> {
        let [from, to] = [look.from.unwrap_or(0.0), look.to.unwrap_or(Timeline::END)];
        let reason = "expected angles from 0 to 360, with from less than to".into();
        let is_in_order = 0.0 <= from && from < to && to <= Timeline::END;
        is_in_order.then_some([from, to]).ok_or(BadStaging { option: "from and to", reason })
    }

    /// Highlights more parts, and says what is wrong with any name that is not known.
    pub fn light(&mut self, list: &str, shape: &Shape, number: ReadNumber) -> Option<String> {
        let (names, mut problem) = (Names { shape, marks: &self.marks, number }, None);
        let parts = words(list).map(|word| names.part(word, true));
        let parts: Vec<Part> =
            parts.filter_map(|part| part.map_err(|reason| problem = Some(reason)).ok()).collect();
        self.highlight.retain(|lit| parts.iter().all(|part| part.name != lit.name));
        self.highlight.extend(parts);
        problem
    }

    pub(crate) fn placed<'a>(
        &'a self,
        input: &SceneInput<'a, '_>,
        construction: &'a Construction,
    ) -> Placed<'a> {
        Placed::new(&self.marks, input.points(), input.chart(), construction)
    }
}

impl Names<'_> {
    fn part(&self, word: &str, takes_drawn: bool) -> Result<Part, String> {
        let is_known =
            self.marks.iter().any(|mark| mark.name == word) || takes_drawn && is_part(word);
        let place = self.place(word).map(Some).or_else(|reason| match (is_known, takes_drawn) {
            (true, _) => Ok(None),
            (false, true) => Err(format!("{reason}; parts have names such as abc, bc and edges")),
            (false, false) => Err(reason),
        });
        Ok(Part { name: word.into(), place: place? })
    }
}

fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(|sign: char| sign == ',' || sign.is_whitespace()).filter(|word| !word.is_empty())
}

fn viewbox(text: &str, number: ReadNumber) -> Option<[[f64; 2]; 2]> {
    let [x, y, width, height] =
        words(text).map(number).collect::<Option<Vec<_>>>()?.try_into().ok()?;
    let far = [x + width, y + height];
    let is_held = [x, y, far[0], far[1]].iter().all(|x| x.abs() <= anchored_triangle::Point::LIMIT);
    (is_held && far[0] > x && far[1] > y).then_some([[x, y], far])
}
