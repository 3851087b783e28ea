//! Any bytes are either refused with a true place, or give points that can be saved and drawn.
#![no_main]

use anchored_triangle_read::{Choice, read};
use anchored_triangle_write::{Figure, Format};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let usual = Choice::default();
    let document = match read(bytes, usual, &mut |_| {}) {
        Ok(document) => document,
        Err(error) => {
            return assert!(
                error.line.is_none_or(|line| line <= bytes.len() + 1) && !error.cause.is_empty()
            );
        }
    };
    assert!(document.points.as_flattened().iter().all(|x| x.abs() <= 1e150));
    assert!(
        document
            .outlines
            .iter()
            .all(|&[start, length]| (start + length) as usize <= document.points.len())
    );
    if document.points.len() > 40 {
        return;
    }
    if document.shapes.len() > 1 {
        // Alone, a shape's curves are flattened more finely, and may pass the limit on points.
        let last = read(bytes, Choice { shape: Some(document.shapes.len()), ..usual }, &mut |_| {});
        assert!(last.err().is_none_or(|error| error.code == "over-limit"));
    }
    for reading in 2..=document.readings.len() {
        let other = read(bytes, Choice { reading: Some(reading), ..usual }, &mut |_| {});
        assert!(other.err().is_none_or(|error| error.code != "bad-reading"));
    }
    let figure = Figure {
        points: &document.points,
        outlines: &document.outlines,
        names: &document.names,
        look: document.look.clone(),
        ..Figure::default()
    };
    let saved = [Format::Json, Format::Csv].into_iter().take(1 + usize::from(!document.points.is_empty()));
    for format in saved {
        let again = read(&figure.write(format).unwrap().bytes, usual, &mut |_| {}).unwrap();
        assert_eq!((&again.points, &again.names), (&document.points, &document.names));
    }
    if let Ok(svg) = (Figure { names: &[], ..figure }).write(Format::Svg) {
        let svg = String::from_utf8(svg.bytes).unwrap();
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{:?}", document.points);
    }
});
