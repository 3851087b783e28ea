//! Small files in forms that are easily misread, in tests/inputs.

use crate::*;
use std::{fs, path::Path};

#[derive(serde::Deserialize)]
struct Expected {
    file: String,
    points: Vec<[f64; 2]>,
    /// What a note must have in it, as well.
    word: Option<String>,
}

/// These are not followed, and the reader must name the very thing.
const SAID: [(&str, &str); 7] = [
    ("css-geometry.svg", "“width”"),
    ("css-not.svg", ":not("),
    ("em-font-size.svg", "font-size"),
    ("off-page.svg", "off the page"),
    ("switch-language.svg", "systemLanguage"),
    ("view-transform.ipe", "transform"),
    ("group-clip.ipe", "clipping"),
];

#[test]
fn each_gives_its_points_or_names_what_it_does_not_follow() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs");
    let file = |name: &str| fs::read(folder.join(name)).unwrap();
    let all: Vec<Expected> = serde_json::from_slice(&file("expected.json")).unwrap();
    assert!(all.len() > 70);
    let distinct = |mut points: Vec<[f64; 2]>| {
        let rounded = |point: &[f64; 2]| point.map(|x| (x * 1e6).round() as i64);
        points.sort_by_key(rounded);
        points.dedup_by_key(|point| rounded(point));
        points
    };
    for Expected { file: name, points, word } in all {
        if name == "formulas-without-values.xlsx" {
            assert!(refusal(file(&name)).cause.contains("formula “=A4*10” in cell A6"));
            continue;
        }
        let document = open(file(&name));
        if let Some(word) = word {
            assert!(
                word.split('|').any(|word| has_note(&document, word)),
                "{name}: {:?}",
                document.notes
            );
        }
        match SAID.iter().find(|(said, _)| *said == name) {
            Some((_, words)) => assert!(has_note(&document, words), "{name}: {:?}", document.notes),
            None => assert_near(&distinct(document.shape.points), &distinct(points), &name),
        }
    }
}
