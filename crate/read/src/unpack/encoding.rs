//! From bytes, however they were saved, to text with `\n` line ends and an ASCII minus.

use crate::error::{Fault, Result};
use crate::strangers;
use std::borrow::Cow;

/// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9F.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{fffd}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{fffd}', 'Ž',
    '\u{fffd}', '\u{fffd}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{fffd}',
    'ž', 'Ÿ',
];

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    strangers::refuse_bytes(bytes)?;
    let mut text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf_16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf_16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        _ => str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes), Cow::Borrowed),
    };
    let plainer = [
        ("\r\r\n", "\n"),
        ("\r\n", "\n"),
        ("\r", "\n"),
        ("\u{2028}", "\n"),
        ("\u{feff}", ""),
        ("\u{200b}", ""),
        ("\u{1a}", ""),
        ("\u{a0}", " "),
        ("\u{202f}", " "),
        ("−", "-"),
    ];
    for (odd, plain) in plainer {
        if text.contains(odd) {
            text = text.replace(odd, plain).into();
        }
    }
    if text.contains('\0') {
        return Err(Fault::new(
            "this is not text in UTF-8, UTF-16 or Windows-1252; save the points as CSV",
        ));
    }
    Ok(text)
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'_, str> {
    let letters = char::decode_utf16(bytes.as_chunks().0.iter().copied().map(unit));
    letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    let letter = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(letter).collect()
}
