//! Items as TikZ commands, which go by the names of their points.

use super::styles::{colour, length, name};
use crate::drawn::is_family;
use crate::latex;
use crate::sheet::{Sheet, ink_of, rounded};
use anchored_triangle_scene::{Align, Face, Item, Pixel, Primitive, Role, Style};

const CENTIMETRES_PER_POINT: f64 = 2.54 / 72.0;

/// Beyond this many vertices, names are only clutter.
const MAX_NAMED: usize = 200;

/// Of one role of the family. Each path costs TeX far more memory than a line in it does.
const MAX_PATHS: usize = 500;

pub struct Commands<'s> {
    sheet: &'s Sheet,
    /// a, b, c, X and M, where they are shown.
    letters: Vec<(String, Pixel)>,
    vertices: &'s [(String, Pixel)],
}

impl<'s> Commands<'s> {
    pub fn new(sheet: &'s Sheet, page: &[Item]) -> Self {
        let mut letters: Vec<(String, Pixel)> = Vec::new();
        for item in page {
            let letter = match item.role {
                Role::CornerA => "a",
                Role::CornerB => "b",
                Role::CornerC => "c",
                Role::Mark | Role::Meeting => "X",
                Role::Midpoint => "M",
                _ => continue,
            };
            if let Primitive::Dot(centre) = item.shape {
                // Where a is doubled, the other one is drawn first.
                let earlier = letters.iter_mut().filter(|(known, _)| known == letter);
                earlier.for_each(|(known, _)| known.push('\''));
                letters.push((letter.into(), centre));
            }
        }
        let vertices = &sheet.drawn.vertices[..];
        Self { sheet, letters, vertices: if vertices.len() <= MAX_NAMED { vertices } else { &[] } }
    }

    pub fn coordinates(&self, with_vertices: bool) -> Vec<String> {
        let named = self.letters.iter().chain(self.vertices.iter().filter(|_| with_vertices));
        named.map(|(name, at)| format!(r"\coordinate ({name}) at {};", self.numbers(*at))).collect()
    }

    pub fn input(&self, items: &[Item]) -> Vec<String> {
        let mut lines = Vec::new();
        for (role, style, items) in self.sheet.runs_of(items) {
            if is_family(role) && items.len() > MAX_PATHS {
                lines.extend((0..MAX_PATHS).map(|first| self.bundle(role, &items[first..])));
            } else {
                lines.extend(items.iter().map(|item| self.command(item, &style)));
            }
        }
        lines
    }

    pub fn numbers(&self, pixel: Pixel) -> String {
        let place = self.sheet.on_paper(pixel) * CENTIMETRES_PER_POINT;
        format!("({}, {})", rounded(place.x, 3), rounded(place.y, 3))
    }

    /// What belongs to the polygon goes by its vertices' names, and what belongs to abc by letters.
    fn place(&self, pixel: Pixel, role: Role) -> String {
        let mut names =
            self.letters.iter().chain(self.vertices).filter(|(_, named)| *named == pixel);
        let name = if role <= Role::Best { names.next_back() } else { names.next() };
        name.map_or_else(|| self.numbers(pixel), |(name, _)| format!("({name})"))
    }

    /// The lines of one path do not darken each other, so each takes lines that are far apart.
    fn bundle(&self, role: Role, items: &[Item]) -> String {
        let lines = items.iter().step_by(MAX_PATHS).filter_map(|item| match item.shape {
            Primitive::Line(from, to) => {
                Some(format!("{} -- {}", self.numbers(from), self.numbers(to)))
            }
            _ => None,
        });
        format!(r"\path[{}] {};", name(role), lines.collect::<Vec<_>>().join("\n    "))
    }

    fn command(&self, item: &Item, style: &Style) -> String {
        let (name, place) = (name(item.role), |pixel| self.place(pixel, item.role));
        let path = |corners: &[Pixel]| {
            let places: Vec<String> = corners.iter().map(|&corner| place(corner)).collect();
            places.chunks(6).map(|row| row.join(" -- ")).collect::<Vec<_>>().join(" --\n    ")
        };
        match item.shape {
            Primitive::Line(from, to) | Primitive::Arrow(from, to) => {
                format!(r"\path[{name}] {} -- {};", place(from), place(to))
            }
            Primitive::Path(ref corners) => format!(r"\path[{name}] {};", path(corners)),
            Primitive::Ring(ref corners) => format!(r"\path[{name}] {} -- cycle;", path(corners)),
            Primitive::Rings(ref rings) => {
                let rings: Vec<String> =
                    rings.iter().map(|ring| path(ring) + " -- cycle").collect();
                format!(r"\path[{name}, even odd rule] {};", rings.join("\n    "))
            }
            Primitive::Dot(centre) => format!(r"\path[{name}] {} circle;", place(centre)),
            Primitive::Label(..) | Primitive::Text(..) | Primitive::Name(..) => {
                self.node(item, style).unwrap_or_default()
            }
        }
    }

    fn node(&self, item: &Item, style: &Style) -> Option<String> {
        let (writing, name) = (item.shape.writing(style)?, name(item.role));
        let words = latex::set(&writing.spans, |letter| {
            Some(format!("{{{}}}", colour(ink_of(item.role, letter)?)))
        });
        let Primitive::Label(centre, text) = &item.shape else {
            let anchor = match writing.align {
                Align::Left => "base west",
                Align::Centre => "base",
                Align::Right => "base east",
            };
            let at = self.numbers(writing.at);
            return Some(format!(
                r"\node[{name}, inner sep=0, anchor={anchor}] at {at} {{{words}}};"
            ));
        };
        // A letter hangs on its point, and so follows when the author moves that.
        let text = text.replace('′', "'");
        let owner =
            self.letters.iter().find(|(name, _)| style.face == Face::Italic && *name == text);
        Some(match owner {
            None => format!(r"\node[{name}] at {} {{{words}}};", self.numbers(*centre)),
            Some((owner, point)) => {
                let [x, y] =
                    [centre.x - point.x, point.y - centre.y].map(|by| length(self.sheet, by));
                format!(r"\node[shift={{({x}, {y})}}, {name}] at ({owner}) {{{words}}};")
            }
        })
    }
}
