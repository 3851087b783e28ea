//! What a name says about the numbers that it is given to.

use super::text::is_among;

/// The names of x and of y, in order of preference.
pub const NAMES: [[&[&str]; 2]; 3] = [
    [&["x"], &["y"]],
    [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]],
    [&["easting", "east"], &["northing", "north"]],
];
pub const GEOGRAPHIC: usize = 1;

/// The names of numbers that say how to draw or store the points.
const SETTINGS: &str = "dtype shape size bbox figsize width height id index label name color colour \
    alpha closed evaluate order version ndmin copy axis";

pub fn is_setting(key: &str) -> bool {
    is_among(SETTINGS, key)
}

pub struct Axis {
    /// 0 for x, 1 for y.
    pub index: usize,
    pub is_geographic: bool,
}

pub fn axis_named(name: &str) -> Option<Axis> {
    // It is asked of every member of every bracket.
    match name {
        "" => return None,
        "x" | "y" => return Some(Axis { index: usize::from(name == "y"), is_geographic: false }),
        _ => {}
    }
    NAMES.iter().enumerate().find_map(|(kind, axes)| {
        let index = axes
            .iter()
            .position(|names| names.iter().any(|known| known.eq_ignore_ascii_case(name)))?;
        Some(Axis { index, is_geographic: kind == GEOGRAPHIC })
    })
}

/// In lower case, the names that a list of y could have if this is the name of its x.
pub fn partners(name: &str) -> impl Iterator<Item = String> {
    let name = if name.len() <= 80 { name.to_lowercase() } else { String::new() };
    let mut partners = Vec::new();
    for [xs, ys] in NAMES {
        for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
            let swapped = |(at, _)| [&name[..at], y, &name[at + x.len()..]].concat();
            partners.extend(name.match_indices(x).map(swapped));
        }
    }
    if name.contains("xx") {
        partners.push(name.replace('x', "y"));
    }
    partners.into_iter()
}

/// Whether a name such as `xs` or `lat_list` says that it is of one coordinate.
pub fn is_like_an_axis(name: &str) -> bool {
    words(name).iter().any(|word| axis_named(word.trim_end_matches('s')).is_some())
}

pub fn is_geographic(name: &str) -> bool {
    words(name)
        .iter()
        .any(|word| axis_named(word.trim_end_matches('s')).is_some_and(|axis| axis.is_geographic))
}

/// The lower-case words of a name such as `pos_x`, `X (m)` or `decimalLongitude`, without its unit.
pub fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut was_lower) = (String::new(), false);
    for letter in name.split(['(', '[']).next().unwrap_or_default().chars().take(80) {
        if was_lower && letter.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(if letter.is_alphabetic() { letter } else { ' ' }.to_lowercase());
        was_lower = letter.is_lowercase();
    }
    spaced.replace("coord", " coord").split_whitespace().map(Into::into).collect()
}
