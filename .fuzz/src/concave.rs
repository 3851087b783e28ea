//! Any rings at all: the answer is inside by exact signs, and turning the shape does not contradict its bound.
#![no_main]

#[path = "../../crate/core/tests/concave/oracle.rs"]
#[allow(dead_code)]
mod oracle;

use anchored_triangle::{Error, InnerPolygon, Region};
use oracle::{Ring, is_inside};

fn search(rings: &[Ring], corners: usize) -> Result<InnerPolygon, Error> {
    let mut search = Region::new(rings)?.search(corners, u64::MAX, &|| false)?;
    search.advance(500);
    search.answer()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [options, split, bytes @ ..] = bytes else { return };
    // A small lattice is full of ties and touching edges. Raw doubles have every scale.
    let doubles: Vec<f64> = match options & 1 {
        0 => bytes.iter().map(|byte| f64::from(byte % 16)).take(28).collect(),
        _ => bytes.as_chunks().0.iter().map(|&bits| f64::from_le_bytes(bits)).take(20).collect(),
    };
    let (points, corners) = (doubles.as_chunks::<2>().0, 3 + usize::from(options >> 1 & 1));
    let rings: [&[_]; 2] = points.split_at(points.len().min(usize::from(split % 16))).into();
    // A ring of two points encloses nothing, and the library leaves it out.
    let has_third = |ring: &[[f64; 2]]| {
        let mut others = ring.iter().filter(|&point| *point != ring[0]);
        others.next().is_some_and(|second| others.any(|point| point != second))
    };
    let rings = rings.map(|ring| if has_third(ring) { Ring::from(ring) } else { Ring::new() });
    let Ok(found) = search(&rings, corners) else { return };
    assert!(is_inside(found.points(), &rings) && found.points().len() <= corners);
    assert!(found.area() <= found.area_at_most() && (0.0..=1.0).contains(&found.area_ratio()));
    found.piece(100).solve();

    let turned = rings.map(|ring| ring.iter().rev().map(|&[x, y]| [-y, x]).collect());
    if let Ok(other) = search(&turned, corners) {
        assert!(other.area() <= found.area_at_most() * (1.0 + 1e-12) + f64::MIN_POSITIVE);
    }
});
