//! From bytes, however they were saved, to text with `\n` line ends and an ASCII minus.

use crate::error::Result;
use crate::unsupported;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;
use std::borrow::Cow;

/// How many bytes show the encoding, from the first that is not ASCII. Guessing is slow.
const SAMPLE: usize = 1 << 16;

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    unsupported::refuse_bytes(bytes)?;
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    let (mut text, ..) = detector.guess(None, Utf8Detection::Allow).decode(bytes);

    let line_ends = ["\r\r\n", "\r\n", "\r", "\u{2028}"].map(|odd| (odd, "\n"));
    let invisible = ["\u{feff}", "\u{200b}", "\u{1a}"].map(|odd| (odd, ""));
    let signs = [("\u{a0}", " "), ("\u{202f}", " "), ("−", "-")];
    for (odd, plain) in line_ends.into_iter().chain(invisible).chain(signs) {
        if text.contains(odd) {
            text = text.replace(odd, plain).into();
        }
    }
    let advice = "save the points as CSV, in UTF-8";
    refuse_if!(
        text.contains('\0'),
        "this is not text, or is UTF-16 with no byte order mark; {advice}"
    );
    Ok(text)
}
