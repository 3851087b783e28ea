//! Cuts the figures' font down to the letters that they can use, from 1.4 MB to a fifteenth of it.

use std::{env, error::Error, fs, ops::RangeInclusive, path::PathBuf};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, name_id};

/// New Computer Modern, by Antonis Tsolomitis, under the GUST Font License.
const FONT: &str = "NewCMMath-Book";

const LETTERS: [RangeInclusive<char>; 11] = [
    ' '..='~',
    '\u{a0}'..='ț',
    'Α'..='ω',
    'Ḁ'..='ỹ',
    '‐'..='″',
    'ℎ'..='ℎ',
    '−'..='−',
    '≤'..='≥',
    '□'..='□',
    '𝐴'..='𝑧',
    '𝛼'..='𝜔',
];

fn main() -> Result<(), Box<dyn Error>> {
    let is_wanted = |(_, face): &(&[u8], Face)| {
        let mut names = face.names().into_iter();
        names.any(|name| {
            name.name_id == name_id::POST_SCRIPT_NAME && name.to_string().as_deref() == Some(FONT)
        })
    };
    let mut fonts =
        typst_assets::fonts().filter_map(|file| Some((file, Face::parse(file, 0).ok()?)));
    let (file, face) = fonts.find(is_wanted).ok_or("typst-assets no longer has the font")?;

    let mut kept = GlyphRemapper::new();
    let letters = LETTERS.into_iter().flatten();
    let table: Vec<(char, u16)> = letters
        .filter_map(|letter| Some((letter, kept.remap(face.glyph_index(letter)?.0))))
        .collect();
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(folder.join("font.otf"), subsetter::subset(file, 0, &kept)?)?;
    fs::write(folder.join("glyphs.rs"), format!("&{table:?}"))?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
