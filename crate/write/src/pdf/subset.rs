//! The glyphs that a PDF uses, as the one font in it.

use super::{deflated, packed};
use crate::font::{self, Glyph};
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};
use std::collections::BTreeMap;
use subsetter::GlyphRemapper;
use ttf_parser::{RawFace, Tag};

const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub struct Subset {
    glyphs: GlyphRemapper,
    /// By their codes, for whoever searches or copies the text.
    letters: BTreeMap<u16, char>,
}

impl Subset {
    pub fn new() -> Self {
        Self { glyphs: GlyphRemapper::new(), letters: BTreeMap::new() }
    }

    pub fn code(&mut self, glyph: &Glyph) -> [u8; 2] {
        let code = self.glyphs.remap(glyph.id);
        self.letters.insert(code, glyph.letter);
        code.to_be_bytes()
    }

    /// None if there is no text.
    pub fn embed(&self, pdf: &mut Pdf, next: &mut Ref) -> Option<Ref> {
        self.letters.first_key_value()?;
        let [whole, descendant, descriptor, program, unicode, codes] =
            [(); 6].map(|()| next.bump());
        let name = format!("{}+{}", self.tag(), font::NAME);
        let name = Name(name.as_bytes());
        pdf.type0_font(whole)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(descendant)
            .to_unicode(unicode);

        let mut font = pdf.cid_font(descendant);
        font.subtype(CidFontType::Type0)
            .base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor);
        font.widths()
            .consecutive(0, self.glyphs.remapped_gids().map(|id| font::advance(id) as f32));
        font.finish();
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SERIF | FontFlags::SYMBOLIC)
            .bbox(Rect::new(-500.0, -400.0, 1500.0, 1100.0))
            .italic_angle(0.0)
            .ascent(806.0)
            .descent(-194.0)
            .cap_height(683.0)
            .stem_v(69.0)
            .cid_set(codes)
            .font_file3(program);

        let file = subsetter::subset(font::FILE, 0, &self.glyphs).expect("the build made the font");
        let outlines = RawFace::parse(&file, 0).ok()?.table(Tag::from_bytes(b"CFF "))?;
        pdf.stream(program, &deflated(outlines))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Subtype"), Name(b"CIDFontType0C"));

        let mut letters = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        self.letters.iter().for_each(|(&code, &letter)| letters.pair(code, letter));
        packed(pdf, unicode, &letters.finish());
        // PDF/A wants a bit for each code that is there.
        let count = usize::from(self.glyphs.num_gids());
        let bits = (0..count).step_by(8).map(|first| (0xff00_u16 >> (count - first).min(8)) as u8);
        packed(pdf, codes, &bits.collect::<Vec<_>>());
        Some(whole)
    }

    /// Six capitals that tell this subset from that of another figure in the same paper.
    fn tag(&self) -> String {
        let mix = |hash: u32, id| (hash ^ u32::from(id)).wrapping_mul(0x0100_0193);
        let hash = self.glyphs.remapped_gids().fold(0x811c_9dc5, mix);
        (0..6).map(|place| char::from(b'A' + (hash / 26_u32.pow(place) % 26) as u8)).collect()
    }
}
