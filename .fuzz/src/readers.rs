//! Any bytes are either refused with a true place, or give points that can be saved and drawn.
#![no_main]

use anchored_triangle_read::{Choice, read};
use anchored_triangle_shape::{Shape, Within};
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
    let shape = &document.shape;
    assert!(shape.points.as_flattened().iter().all(|x| x.abs() <= 1e150));
    let mut runs = shape.outlines.iter().chain(&shape.parts);
    assert!(runs.all(|&[start, length]| (start + length) as usize <= shape.points.len()));
    if shape.points.len() > 40 {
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
    // The target `concave` tries the search inside an outline, which would slow this one down.
    let shape = &Shape { within: Some(Within::Hull), ..shape.clone() };
    let figure = Figure { look: document.look.clone(), ..Figure::of(shape) };
    let saved = [Format::Json, Format::Csv].into_iter().take(1 + usize::from(!shape.points.is_empty()));
    for format in saved {
        let again = read(&figure.write(format).unwrap().bytes, usual, &mut |_| {}).unwrap().shape;
        assert_eq!((&again.points, &again.names), (&shape.points, &shape.names));
    }
    let unnamed = &Shape { names: Vec::new(), ..shape.clone() };
    if let Ok(svg) = (Figure { shape: unnamed, ..figure }).write(Format::Svg) {
        let svg = String::from_utf8(svg.bytes).unwrap();
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{:?}", shape.points);
    }
});
