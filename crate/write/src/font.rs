//! Text in the figures' own font, which has the shapes of LaTeX's. build.rs prepares it.

use anchored_triangle_scene::text::Span;
use anchored_triangle_scene::{Pixel, Writing};
use kurbo::{BezPath, Vec2};
use std::sync::LazyLock;
use ttf_parser::{Face, GlyphId, OutlineBuilder};
use unicode_normalization::UnicodeNormalization;

pub const NAME: &str = "NewCMMath-Book";
pub const FILE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/font.otf"));
pub const UNITS_PER_EM: f64 = 1000.0;

/// In the order of the letters.
const GLYPHS: &[(char, u16)] = include!(concat!(env!("OUT_DIR"), "/glyphs.rs"));

/// It stands for any letter that the font lacks.
const BOX: char = '□';

static FACE: LazyLock<Face> = LazyLock::new(|| Face::parse(FILE, 0).expect("the build made it"));

#[derive(Clone, Copy)]
pub struct Glyph {
    pub id: u16,
    /// What it stands for: `a`, even where it is the italic of mathematics.
    pub letter: char,
    /// Whether it is the scene's own mathematics, whose letters have colours.
    pub is_symbol: bool,
    /// The left end of its baseline.
    pub at: Pixel,
    pub size: f64,
}

fn id_of(letter: char) -> Option<u16> {
    GLYPHS.binary_search_by_key(&letter, |glyph| glyph.0).ok().map(|place| GLYPHS[place].1)
}

pub fn has(letter: char) -> bool {
    id_of(letter).is_some()
}

fn in_maths(letter: char) -> char {
    let shifted = |from: char, to: char| char::from_u32(letter as u32 - from as u32 + to as u32);
    match letter {
        'h' => Some('ℎ'),
        'a'..='z' => shifted('a', '𝑎'),
        'A'..='Z' => shifted('A', '𝐴'),
        'α'..='ω' => shifted('α', '𝛼'),
        '\'' => Some('′'),
        '-' => Some('−'),
        _ => None,
    }
    .unwrap_or(letter)
}

/// In the font's units.
pub fn advance(id: u16) -> f64 {
    FACE.glyph_hor_advance(GlyphId(id)).map_or(0.0, f64::from)
}

/// The glyphs from the origin rightwards, and where they end.
fn line(spans: &[Span], size: f64) -> (Vec<Glyph>, f64) {
    let (mut glyphs, mut x) = (Vec::new(), 0.0);
    for span in spans {
        let (part, drop) = span.size_and_drop();
        for typed in span.text.nfc() {
            let known = id_of(if span.is_maths { in_maths(typed) } else { typed });
            let (letter, id) = known.map_or((BOX, id_of(BOX).unwrap_or(0)), |id| (typed, id));
            let at = Pixel::new(x, drop * size);
            let is_symbol = span.is_maths && !span.is_name;
            glyphs.push(Glyph { id, letter, is_symbol, at, size: part * size });
            x += advance(id) / UNITS_PER_EM * part * size;
        }
    }
    (glyphs, x)
}

pub fn width(spans: &[Span], size: f64) -> f64 {
    line(spans, size).1
}

pub fn set(writing: &Writing, size: f64) -> Vec<Glyph> {
    let (glyphs, width) = line(&writing.spans, size);
    let start = writing.at.to_vec2() - Vec2::new(writing.align.lead() * width, 0.0);
    glyphs.into_iter().map(|glyph| Glyph { at: glyph.at + start, ..glyph }).collect()
}

/// In the font's units, with y up.
pub fn outline(id: u16) -> BezPath {
    let mut pen = Pen(BezPath::new());
    FACE.outline_glyph(GlyphId(id), &mut pen);
    pen.0
}

struct Pen(BezPath);

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to((x1, y1), (x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.curve_to((x1, y1), (x2, y2), (x, y));
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}
