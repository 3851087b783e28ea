//! Raw doubles: the sweep's two answers, and the largest polygons, against brute force in whole numbers.
//! The polygons around must contain every point.
#![no_main]

use anchored_triangle::{Algorithm, ConvexPolygon, Direction, Error, Event, Family, Point};
use num_bigint::BigInt;
use num_traits::{Float, Signed, Zero};

/// In units of the least double.
fn whole(x: f64) -> BigInt {
    let (mantissa, exponent, sign) = x.integer_decode();
    (BigInt::from(mantissa) * sign) << (exponent + 1075) as usize >> 1_u32
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let doubles: Vec<f64> =
        bytes.as_chunks().0.iter().take(20).map(|&bits| f64::from_le_bytes(bits)).collect();
    let points: &[[f64; 2]] = doubles.as_chunks().0;
    let polygon = ConvexPolygon::hull_of(points);
    if !points.as_flattened().iter().all(|x| x.abs() <= Point::LIMIT) {
        return assert!(matches!(polygon, Err(Error::NotFinite { .. } | Error::TooLarge { .. })));
    }

    let exact: Vec<[BigInt; 2]> = points.iter().map(|point| point.map(whole)).collect();
    let n = exact.len();
    let wedges: Vec<BigInt> = (0..n * n)
        .map(|k| &exact[k / n][0] * &exact[k % n][1] - &exact[k / n][1] * &exact[k % n][0])
        .collect();
    let doubled =
        |[a, b, c]: [usize; 3]| &wedges[a * n + b] + &wedges[b * n + c] + &wedges[c * n + a];
    let triples = (0..n).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
    let largest = triples.map(|triple| doubled(triple).abs()).max().unwrap_or_default();
    let Ok(polygon) = polygon else { return assert!(largest.is_zero()) };

    for &algorithm in Algorithm::ALL {
        let found = doubled(polygon.steps(algorithm).last().unwrap().best().unwrap().indices());
        assert!(found == largest || !algorithm.is_reliable() && found < largest, "{algorithm:?}");
    }
    let solution = polygon.solve();
    assert_eq!(doubled(solution.inscribed.indices()), largest);

    assert_eq!(polygon.largest_inscribed_triangle().indices(), solution.inscribed.indices());
    assert_eq!(polygon.stable_triangles().map(|stable| doubled(stable.indices())).max(), Some(largest));

    let shoelace = |ring: &[usize]| -> BigInt {
        (0..ring.len()).map(|k| &wedges[ring[k] * n + ring[(k + 1) % ring.len()]]).sum()
    };
    let hull = polygon.indices();
    let mut best = vec![BigInt::zero(); hull.len() + 1];
    for set in 0..1_u32 << hull.len() {
        let members = (0..hull.len()).filter(|rank| set >> rank & 1 == 1);
        let ring: Vec<usize> = members.map(|rank| hull[rank] as usize).collect();
        best[ring.len()] = shoelace(&ring).max(best[ring.len()].clone());
    }
    for corners in 3..=hull.len() {
        assert_eq!(shoelace(&polygon.largest(corners).unwrap().indices()), best[corners]);
    }

    // Each corner more can only shrink the polygon around, which holds every point.
    let mut before = f64::INFINITY;
    for corners in 2..=hull.len() {
        let around = if corners == 2 { polygon.smallest_parallelogram() } else { polygon.smallest(corners).unwrap() };
        let ring: Vec<[BigInt; 2]> = around.points().iter().map(|at| [whole(at.x), whole(at.y)]).collect();
        for (k, [x, y]) in ring.iter().enumerate() {
            let [to_x, to_y] = &ring[(k + 1) % ring.len()];
            assert!(exact.iter().all(|[p, q]| (to_x - x) * (q - y) >= (to_y - y) * (p - x)));
        }
        assert!(ring.len() >= 3 && (1.0 - 1e-12..=2.0 + 1e-12).contains(&around.area_ratio()));
        if corners > 2 {
            assert!(around.area_ratio() <= before * (1.0 + 1e-12));
            before = around.area_ratio();
        }
    }

    // The enclosing triangle is four times the least anchored one, and no direction gives less.
    let least = solution.enclosing.area_ratio() / 4.0;
    assert!((0.25 - 1e-12..=0.5 + 1e-12).contains(&least));
    assert!(polygon.sweep().count() <= 6 * polygon.vertices().len() + 1);
    let family = Family::new(&polygon);
    for step in polygon.sweep().skip_while(|step| !step.events().contains(Event::Peak)) {
        let u: Direction = step.triangle().direction();
        let ratio = polygon.anchored_triangle(u).area_ratio();
        assert_eq!(family.at(u).area_ratio(), ratio);
        assert!(ratio.min(step.triangle().area_ratio()) >= least * (1.0 - 1e-12));
    }
});
