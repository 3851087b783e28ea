//! Sentences, broken into lines.

use super::Subject;
use crate::drawn::{style, width};
use anchored_triangle_scene::{Align, Item, Layers, Moment, Pixel, Primitive, Role, text};
use kurbo::Rect;

impl Subject<'_, '_> {
    pub fn caption(&self, layers: Layers, moment: Moment) -> String {
        let pose = self.input.pose(moment).unwrap_or(self.timeline.pose(moment));
        let sentence = self.timeline.caption(&pose, layers, &self.input.shape.names).text;
        // The font has no subscript digits, but a name can have a subscript.
        let [open, close] = text::NAME_MARKS;
        let symbols = [("{a}₀", "a_0"), ("{M}₁", "M_1"), ("{M}₂", "M_2")];
        symbols.into_iter().fold(sentence, |all, (symbol, name)| {
            all.replace(symbol, &format!("{open}{name}{close}"))
        })
    }
}

/// The words, broken into lines from the top of a box down; and where they end.
pub fn paragraph(role: Role, words: &str, within: Rect) -> (Vec<Item>, f64) {
    let mut lines: Vec<String> = Vec::new();
    // A name is never broken, for each line is set on its own.
    let mut is_in_name = false;
    let is_break = |letter| {
        is_in_name ^= text::NAME_MARKS.contains(&letter);
        letter == ' ' && !is_in_name
    };
    for word in words.split(is_break) {
        match lines.last_mut() {
            Some(line) if width(role, &format!("{line} {word}")) <= within.width() => {
                *line += &format!(" {word}");
            }
            _ => lines.push(word.into()),
        }
    }
    let size = style(role, 1).size;
    let (leading, count) = (1.18 * size, lines.len() as f64);
    let items = lines.into_iter().zip(0..).map(|(line, row)| {
        let at = Pixel::new(within.x0, within.y0 + leading * f64::from(row) + 0.85 * size);
        role.on(Primitive::Text(at, Align::Left, line))
    });
    (items.collect(), within.y0 + leading * count)
}
