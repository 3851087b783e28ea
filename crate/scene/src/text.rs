//! Setting a line of text. Braces in it mark mathematics: `{b} arrives`.

/// A stretch of a line that is set in one way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span<'t> {
    pub text: &'t str,
    /// Its letters are then italic.
    pub is_maths: bool,
    pub is_subscript: bool,
    /// Whether the user wrote it. A point that is named a does not take the colour of a.
    pub is_name: bool,
}

impl Span<'_> {
    /// In ems of its line: its size, and how far below the baseline it stands.
    pub fn size_and_drop(&self) -> (f64, f64) {
        if self.is_subscript { (0.72, 0.17) } else { (1.0, 0.0) }
    }
}

/// These stand around a user's name in a sentence, so that its braces are not taken for mathematics.
/// They are Unicode's marks for text whose direction must not affect its neighbours.
pub const NAME_MARKS: [char; 2] = ['\u{2068}', '\u{2069}'];

/// A longer name is cut short.
const MAX_LETTERS: usize = 40;

/// Of the scene's own words, and any names among them.
pub fn spans(words: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    for (part, k) in words.split(NAME_MARKS).zip(0..) {
        if k % 2 == 1 {
            spans.extend(name_spans(part));
            continue;
        }
        for (text, k) in part.split(['{', '}']).zip(0..).filter(|(text, _)| !text.is_empty()) {
            spans.push(Span { text, is_maths: k % 2 == 1, is_subscript: false, is_name: false });
        }
    }
    spans
}

/// The name of a point, as it is shown.
pub fn name_of(names: &[String], index: usize) -> Option<String> {
    let mut letters = names.get(index)?.chars().filter(|letter| !NAME_MARKS.contains(letter));
    let mut name: String = letters.by_ref().take(MAX_LETTERS).collect();
    name.extend(letters.next().map(|_| '…'));
    (!name.is_empty()).then_some(name)
}

/// Of a user's name for a point. One letter is mathematics, and may have primes and a subscript:
/// `A'`, `p_1`, `v_{i+1}`. Any other name, such as `New_York`, is set just as it is typed.
pub fn name_spans(name: &str) -> Vec<Span<'_>> {
    let is_letter =
        |sign: char| sign.is_ascii_alphabetic() || ('Α'..='ω').contains(&sign) || sign == 'ℓ';
    let has_word = |text: &str| {
        text.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic))
    };
    let (base, below) = name.split_once('_').map_or((name, None), |(base, low)| (base, Some(low)));
    let mut signs = base.chars();
    let is_maths =
        signs.next().is_some_and(is_letter) && signs.all(|sign| matches!(sign, '\'' | '′'));
    let whole = Span { text: name, is_maths: false, is_subscript: false, is_name: true };
    let mut spans = vec![whole];
    if is_maths && below != Some("") {
        spans[0] = Span { text: base, is_maths, ..whole };
        spans.extend(below.map(|low| {
            let text = low.strip_prefix('{').and_then(|low| low.strip_suffix('}')).unwrap_or(low);
            let is_maths = !has_word(text) && text.bytes().any(|byte| byte.is_ascii_alphabetic());
            Span { text, is_maths, is_subscript: true, ..whole }
        }));
    }
    spans
}

/// Whether a name is set as mathematics.
pub(crate) fn is_symbol(name: &str) -> bool {
    name_spans(name)[0].is_maths
}

/// An author's label as [`spans`] takes it. Each `{x}` in it is set as a name is, and the rest is only text.
pub(crate) fn of_label(label: &str) -> String {
    let [open, close] = NAME_MARKS;
    let (mut words, mut rest) = (String::new(), label);
    let mut add = |piece: &str| words += &format!("{open}{piece}{close}");
    let mut searched = 0;
    while let Some(start) = rest[searched..].find('{').map(|at| searched + at) {
        match rest[start + 1..].split_once('}') {
            Some((symbol, after)) if is_symbol(symbol) => {
                [&rest[..start], symbol]
                    .into_iter()
                    .filter(|piece| !piece.is_empty())
                    .for_each(&mut add);
                (rest, searched) = (after, 0);
            }
            _ => searched = start + 1,
        }
    }
    if !rest.is_empty() {
        add(rest);
    }
    words
}

/// In ems, by the metrics of Times. The text has no markup.
pub fn width(text: &str) -> f64 {
    let width = |letter| match letter {
        ' ' | ',' | '.' | '′' => 250,
        'i' | 'j' | 'l' | 't' | ':' => 278,
        'f' | 'r' | '(' | ')' | '-' => 333,
        's' | '°' => 395,
        'a' | 'c' | 'e' | 'z' => 444,
        '=' | '<' | '>' | '+' | '−' => 564,
        'X' => 611,
        'w' | 'Q' => 722,
        'm' => 778,
        'M' | '%' => 833,
        'W' | '…' | '\u{2e80}'.. => 1000,
        'A'..='Z' => 690,
        '\u{370}'.. => 640,
        _ => 500_u32,
    };
    f64::from(text.chars().map(width).sum::<u32>()) / 1000.0
}

/// How far the baseline of a label is below its centre, in ems.
pub fn drop(text: &str) -> f64 {
    if text.starts_with(['a', 'c', 'u']) { 0.22 } else { 0.34 }
}

/// With commas between the thousands.
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// A number that is not negative, to at most `digits` significant figures. It has an exponent only
/// where zeros would run on.
pub fn number(value: f64, digits: u32) -> String {
    if !(value > 0.0 && value.is_finite()) {
        return "0".into();
    }
    let least = 10_u64.pow(digits - 1) as f64;
    let (mut scaled, mut shift) = (value, 0_i32);
    while scaled < least {
        (scaled, shift) = (scaled * 10.0, shift - 1);
    }
    while scaled.round() >= 10.0 * least {
        (scaled, shift) = (scaled / 10.0, shift + 1);
    }
    let figures = scaled.round() as u64;
    match shift + digits as i32 - 1 {
        -4..12 if shift >= 0 => grouped(figures * 10_u64.pow(shift as u32)),
        -4..12 => decimal(figures, shift.unsigned_abs()),
        ..-4 => format!("{}e−{}", decimal(figures, digits - 1), 1 - shift - digits as i32),
        exponent => format!("{}e{exponent}", decimal(figures, digits - 1)),
    }
}

/// How many significant figures a person wants to read.
pub const DIGITS: u32 = 4;

/// Beyond this, the rounding of the arithmetic would show.
const MAX_DIGITS: u32 = 13;

/// Whether two areas differ by no more than the rounding of the arithmetic could explain.
pub(crate) fn are_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-11 * one
}

/// The fewest significant figures, from [`DIGITS`] on, that tell these numbers apart.
pub fn digits_for(values: &[f64]) -> u32 {
    let mut digits = DIGITS;
    for (k, &one) in values.iter().enumerate() {
        for &other in &values[..k] {
            let differ = |&digits: &u32| number(one, digits) != number(other, digits);
            if !are_same(one, other) {
                digits = (digits..MAX_DIGITS).find(differ).unwrap_or(MAX_DIGITS);
            }
        }
    }
    digits
}

/// One that is too small for a double has become zero. One on the ground is in square metres.
pub fn area(area: f64, digits: u32, is_on_ground: bool) -> String {
    match is_on_ground {
        true if area >= 1e6 => number(area / 1e6, digits) + " km²",
        true => number(area, digits) + " m²",
        false if area > 0.0 => number(area, digits),
        false => "< 5e−324".into(),
    }
}

/// Like [`area`], for a bound, which must still be true as it is printed.
pub fn area_rounded_up(bound: f64, digits: u32, is_on_ground: bool) -> String {
    // The greatest power of ten that is not above the bound.
    let mut unit = 1e308;
    while unit > bound && unit > 1e-290 {
        unit /= 10.0;
    }
    let last_place = unit / 10_u64.pow(digits - 1) as f64;
    area((bound / last_place).ceil() * last_place, digits, is_on_ground)
}

/// `figures` with its last `places` digits after the point, and no trailing zeros.
fn decimal(figures: u64, places: u32) -> String {
    match places {
        0 => grouped(figures),
        _ if figures.is_multiple_of(10) => decimal(figures / 10, places - 1),
        _ => {
            let unit = 10_u64.pow(places);
            format!("{}.{:02$}", grouped(figures / unit), figures % unit, places as usize)
        }
    }
}
