//! What a name says about the numbers that it is given to.

use super::text::is_among;
use crate::error::quoted;

/// The names of x and of y, in order of preference.
const NAMES: [[&[&str]; 2]; 3] = [
    [&["x"], &["y"]],
    [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]],
    [&["easting", "east", "rechtswert"], &["northing", "north", "hochwert"]],
];
const GEOGRAPHIC: usize = 1;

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
        let has = |names: &&[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        Some(Axis { index: axes.iter().position(has)?, is_geographic: kind == GEOGRAPHIC })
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

/// The coordinate that a name such as `xs` or `lat_list` says that it is of.
pub fn axis_in(name: &str) -> Option<Axis> {
    let axes = words(name).into_iter().filter_map(|word| axis_named(word.trim_end_matches('s')));
    axes.max_by_key(|axis| axis.is_geographic)
}

/// The lower-case words of a name such as `pos_x`, `X (m)` or `decimalLongitude`, without its unit.
fn words(name: &str) -> Vec<String> {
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

/// Headings of longitude and of latitude in other languages.
const FOREIGN: [&str; 2] = [
    "longitud longitudine longitudo länge laenge längengrad lengte lengtegraad längd længdegrad \
     lengdegrad pituusaste długość délka dĺžka hosszúság boylam μήκος долгота довгота 经度 經度 経度",
    "latitud latitudine latitudo breite breitengrad breedte breedtegraad bredd breddegrad \
     leveysaste szerokość šířka šírka szélesség enlem πλάτος широта 纬度 緯度",
];

pub struct Columns {
    /// Of x and of y.
    pub places: [usize; 2],
    pub is_geographic: bool,
}

/// The columns that a table's headings name, if any. Whole names beat those that hold the word.
pub fn columns(headings: &[impl AsRef<str>]) -> Option<Result<Columns, String>> {
    let names: Vec<Vec<String>> = headings.iter().map(|one| words(one.as_ref())).collect();
    let tries = [1, 3].into_iter().flat_map(|most| (0..NAMES.len()).map(move |kind| (most, kind)));
    for (most_words, kind) in tries {
        let is_geographic = kind == GEOGRAPHIC;
        let [xs, ys] = [0, 1].map(|axis| {
            let is_known = |word: &String| {
                NAMES[kind][axis].contains(&&**word)
                    || is_geographic && is_among(FOREIGN[axis], word)
            };
            let fits = |words: &[String]| words.len() <= most_words && words.iter().any(is_known);
            (0..names.len()).filter(|&place| fits(&names[place])).collect::<Vec<_>>()
        });
        match (&xs[..], &ys[..]) {
            ([], _) | (_, []) => {}
            (&[x], &[y]) if x == y => {}
            (&[x], &[y]) => return Some(Ok(Columns { places: [x, y], is_geographic })),
            (&[one, other, ..], _) | (_, &[one, other, ..]) => {
                let [one, other] = [one, other].map(|place| quoted(headings[place].as_ref()));
                return Some(Err(format!(
                    "{one} and {other} could be the same coordinate; rename one"
                )));
            }
        }
    }
    None
}
