//! Clouds and paths that are large enough for their inner points to be dropped before the hull is taken.

use anchored_triangle::*;

/// Whole numbers in a shape, with many repeats and many points on its edges.
fn cloud(seed: u64) -> Vec<[i64; 2]> {
    let mut state = seed;
    let mut below = |bound: i64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as i64 % bound
    };
    let side = [3, 20, 1000, 1 << 24][seed as usize % 4];
    let point = |_| match (seed / 4 % 5, below(side), below(side)) {
        (0, x, y) => [x, y],
        (1, x, y) => [x + y, x - y],
        (2, x, y) => [x + y / 50, x],
        (3, x, y) => [x.min(y), x.max(y)],
        (_, x, y) => [x + below(side) - below(side), y * below(2) + below(side)],
    };
    (0..200 + 37 * seed).map(point).collect()
}

/// Laps of a rough circle, in whole numbers and in either direction. It doubles back, and repeats points.
fn path(seed: u64) -> Vec<[i64; 2]> {
    let radius = [9.0, 60.0, 1000.0][seed as usize % 3];
    let turn = [0.011, -0.03, 0.05, -0.007][seed as usize / 3 % 4];
    let point = |([x, y], k): ([i64; 2], i32)| {
        let (sine, cosine) = (turn * f64::from(k)).sin_cos();
        let jolt = |by: i64| i64::from(k % 5 == 0) * (by % 3);
        [(radius * cosine) as i64 + jolt(x), (radius * sine) as i64 + jolt(y)]
    };
    cloud(seed % 20).into_iter().zip(0..).map(point).collect()
}

#[test]
fn every_corner_is_kept_at_any_scale_and_named_by_its_first_copy() {
    let turn =
        |[p, q, r]: [[i64; 2]; 3]| (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    for (seed, whole) in (0..200).flat_map(|seed| [(seed, cloud(seed)), (seed, path(seed))]) {
        // Each of these maps is exact, and keeps every turn.
        let (unit, shift) = [(1.0, 0.0), (5e-324, 0.0), (2_f64.powi(460), 0.0), (1.0, 1e15)]
            [seed as usize / 20 % 4];
        let points = Vec::from_iter(whole.iter().map(|at| at.map(|x| x as f64 * unit + shift)));
        let Ok(polygon) = ConvexPolygon::hull_of(points) else {
            assert!(whole.iter().all(|at| at[0] == at[1]), "{seed}");
            continue;
        };
        for rank in 0..polygon.vertices().len() {
            let [index, next, third] = [0, 1, 2].map(|on| polygon.vertex(rank + on).index);
            let (from, to) = (whole[index], whole[next]);
            assert!(turn([from, to, whole[third]]) > 0, "{seed}");
            assert!(whole.iter().all(|&at| turn([from, to, at]) >= 0), "{seed}");
            assert_eq!(whole.iter().position(|&at| at == from), Some(index), "{seed}");
        }
    }
}

#[test]
fn the_first_bad_point_is_named_wherever_it_is() {
    let good = Vec::from_iter(cloud(2).iter().map(|at| at.map(|x| x as f64)));
    for (bad, axis) in
        [f64::NAN, f64::INFINITY, -1e200, 1e200].into_iter().flat_map(|bad| [(bad, 0), (bad, 1)])
    {
        for index in 0..good.len() {
            let mut points = good.clone();
            points[index][axis] = bad;
            // These later ones could hide it, if they were trusted.
            points.iter_mut().skip(index + 1).take(40).for_each(|point| point[axis] = 2.0 * bad);
            let expected = if bad.is_finite() {
                Error::TooLarge { index }
            } else {
                Error::NotFinite { index }
            };
            assert_eq!(ConvexPolygon::hull_of(points).unwrap_err(), expected);
        }
    }
}
