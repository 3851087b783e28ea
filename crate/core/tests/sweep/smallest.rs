//! `smallest` and the parallelogram. Every polygon of the corpus comes through [`check`].

use crate::algorithms::oval;
use crate::largest::{regular, ring_of};
use crate::oracle::{V, area, assert_close, meeting, q, v, wedge};
use anchored_triangle::*;
use num_rational::BigRational as Q;
use num_traits::Signed;
use std::cell::Cell;
use std::f64::consts::PI;

/// The least area for each number of corners, over every choice of edges, and over every free side
/// between the last of them and the first that a vertex halves.
fn least_areas(ring: &[V], most: usize) -> Vec<Option<Q>> {
    let n = ring.len();
    let (at, edge) = (|i: usize| &ring[i % n], |i: usize| &ring[(i + 1) % n] - &ring[i % n]);
    let swept =
        |path: &[&V]| path.windows(2).map(|side| wedge(side[0], side[1])).sum::<Q>() / q(2.0);
    let corner = |i: usize, j: usize| {
        let meets = wedge(&edge(i), &edge(j)).is_positive();
        meets.then(|| swept(&[at(i), &meeting(at(i), at(i + 1), at(j), at(j + 1)), at(j)]))
    };
    let halved = |i: usize, m: usize, j: usize| {
        let mirrored = |p: &V| &(at(m) + at(m)) - p;
        let from = meeting(at(i), at(i + 1), &mirrored(at(j)), &mirrored(at(j + 1)));
        let to = mirrored(&from);
        let touches = [m - 1, m + 1].iter().all(|&k| !area(&from, &to, at(k)).is_negative());
        touches.then(|| swept(&[at(i), &from, &to, at(j)]))
    };
    let free = |i: usize, j: usize| {
        let (j, diverge) = (if j > i { j } else { j + n }, wedge(&edge(i), &edge(j)).is_negative());
        (i + 2..j).filter(|_| diverge).filter_map(|m| halved(i, m, j)).min()
    };
    let table = |cost: &dyn Fn(usize, usize) -> Option<Q>| -> Vec<Vec<Option<Q>>> {
        (0..n).map(|i| (0..n).map(|j| cost(i, j)).collect()).collect()
    };
    let (corners, frees, mut least) = (table(&corner), table(&free), vec![None; most + 2]);
    for root in 0..n {
        let mut paths = vec![(root, q(0.0))];
        for sides in 2..=most {
            let best = |paths: &[(usize, Q)], links: &[Vec<Option<Q>>], end: usize| {
                let before = paths.iter().filter(|(last, _)| *last < end);
                before
                    .filter_map(|(last, sum)| Some(sum + links[last % n][end % n].as_ref()?))
                    .min()
            };
            paths = (root..root + n)
                .filter_map(|end| Some((end, best(&paths, &corners, end)?)))
                .collect();
            for (count, links) in [(sides, &corners), (sides + 1, &frees)] {
                least[count] =
                    least[count].take().into_iter().chain(best(&paths, links, root + n)).min();
            }
        }
    }
    least
}

fn least_parallelogram(ring: &[V]) -> Q {
    let n = ring.len();
    let edge = |i: usize| &ring[(i + 1) % n] - &ring[i];
    let height = |i: usize| ring.iter().map(|p| wedge(&edge(i), &(p - &ring[i]))).max().unwrap();
    let heights: Vec<Q> = (0..n).map(height).collect();
    let pairs = (0..n).flat_map(|i| (0..n).map(move |j| (i, j, wedge(&edge(i), &edge(j)))));
    let pairs = pairs.filter(|(.., slant)| slant.is_positive());
    pairs.map(|(i, j, slant)| &heights[i] * &heights[j] / slant).min().unwrap()
}

#[track_caller]
pub fn assert_encloses(corners: &[Point], ring: &[V]) {
    let at = |k: usize| v(corners[k % corners.len()]);
    for k in 0..corners.len() {
        let (from, to) = (at(k), at(k + 1));
        assert!(area(&from, &to, &at(k + 2)).is_positive(), "{corners:?} are not convex");
        assert!(
            ring.iter().all(|p| !area(&from, &to, p).is_negative()),
            "{corners:?} miss a point"
        );
    }
}

/// The corners span the area that is given, but for a few roundings all round.
#[track_caller]
fn check_answer(found: &EnclosingPolygon, corners: usize, least: &Q, ring: &[V]) {
    assert_close(found.area(), least);
    let points = found.points();
    assert!(points.len() <= corners);
    assert_encloses(&points, ring);
    let exact: Vec<V> = points.iter().map(|&point| v(point)).collect();
    let spanned: Q = exact.windows(2).map(|side| area(&exact[0], &side[0], &side[1])).sum();
    let strip = |along: fn(&Point) -> f64, across: fn(&Point) -> f64| {
        let length =
            points.iter().map(|p| (along(p) - along(&points[0])).abs()).fold(0.0, f64::max);
        q(length) * q(points.iter().map(|p| across(p).abs()).fold(0.0, f64::max) * 1e-14 + 2e-323)
    };
    let play = strip(|p| p.x, |p| p.y) + strip(|p| p.y, |p| p.x);
    assert!(spanned - least <= play, "{points:?} are loose");
}

fn check_corners(polygon: &ConvexPolygon, ring: &[V], most: usize) {
    let most = most.min(ring.len());
    for (corners, least) in least_areas(ring, most).iter().enumerate().take(most + 1).skip(3) {
        check_answer(&polygon.smallest(corners).unwrap(), corners, least.as_ref().unwrap(), ring);
    }
    check_answer(&polygon.smallest_parallelogram(), 4, &least_parallelogram(ring), ring);
}

pub fn check(polygon: &ConvexPolygon, ring: &[V]) {
    check_corners(polygon, ring, 5);
    let triangle = polygon.smallest_enclosing_triangle().points();
    assert_eq!(polygon.smallest(3).unwrap().points(), triangle);
    let (itself, mut own) = (polygon.smallest(ring.len()).unwrap().points(), ring.to_vec());
    own.rotate_left(ring.iter().position(|p| *p == v(itself[0])).unwrap());
    assert!(itself.into_iter().map(v).eq(own));
}

#[test]
fn many_corners_on_ties_and_near_ties() {
    let ovals = (0..24).map(|seed| oval(10 + seed % 13, seed, [9.0, 40.0, 1e4][seed as usize % 3]));
    for polygon in ovals.chain([regular(10, 0.5)]) {
        check_corners(&polygon, &ring_of(&polygon), 9);
    }
}

/// A low dome over a keel: the flush sides turn too little to close it.
#[test]
fn a_free_side_can_beat_every_edge() {
    let keeled = [[-5.0, 0.0], [0.0, -1.0], [5.0, 0.0], [3.0, 2.0], [-3.0, 2.0]];
    assert_eq!(ConvexPolygon::hull_of(keeled).unwrap().smallest(4).unwrap().area(), 27.0);
    let mut free = [0; 7];
    for seed in 0..40 {
        let dome = (0..5 + seed % 6).map(|k| {
            let x = f64::from(k * 200 / (4 + seed % 6) - 100 + (k * seed) % 7);
            [x, f64::from(seed % 4 + 1) * (10_000.0 - x * x)]
        });
        let keel = [f64::from(seed % 9 - 4), -100.0 * f64::from(seed + 1)];
        let polygon = ConvexPolygon::hull_of(dome.chain([keel]).collect::<Vec<_>>()).unwrap();
        check_corners(&polygon, &ring_of(&polygon), 6);
        for (corners, count) in free.iter_mut().enumerate().skip(4) {
            let points = polygon.smallest(corners).unwrap().points();
            *count += usize::from(
                points
                    .iter()
                    .all(|at| (at.y - keel[1]).abs() > 1e-6 || (at.x - keel[0]).abs() > 1e-6),
            );
        }
    }
    assert!(free[4..].iter().all(|&count| count > 0), "{free:?}");
}

#[test]
fn a_large_regular_polygon_is_held_by_a_regular_one() {
    for (n, corners) in [(4000, 4), (3000, 10), (1200, 600)] {
        let (polygon, apothem) = (regular(n, 0.3), (PI / f64::from(n)).cos());
        let expected = corners as f64 * (PI / corners as f64).tan() * apothem * apothem;
        let found = polygon.smallest(corners).unwrap();
        assert!(
            (found.area() / expected - 1.0).abs() < 1e-13,
            "{corners} of {n}: {}",
            found.area()
        );
        assert_eq!(found.points().len(), corners);
    }
}

#[test]
fn corners_that_are_doubles_are_exact() {
    let corners = |points: &[[f64; 2]], k| {
        let found = ConvexPolygon::hull_of(points).unwrap().smallest(k).unwrap().points();
        let mut found: Vec<[f64; 2]> = found.into_iter().map(Into::into).collect();
        found.sort_by(|p, q| p.partial_cmp(q).unwrap());
        found
    };
    let triangle = [[0.1, 0.7], [4.0, 4.0], [9.3, 0.2]];
    assert_eq!(corners(&triangle, 3), triangle);
    let chipped = [[0.0, 0.0], [7.0, 0.0], [8.0, 1.0], [8.0, 6.0], [0.0, 6.0]];
    assert_eq!(corners(&chipped, 4), [[0.0, 0.0], [0.0, 6.0], [8.0, 0.0], [8.0, 6.0]]);
}

#[test]
fn a_polygon_thinner_than_a_rounding_is_still_enclosed() {
    let hair = [[-1.0, -1.0], [1e-300, 0.0], [2e-200, 1.9e-200], [1.0, 1.0], [0.0, 1e-300]];
    crate::check(&hair);
    crate::check(&hair.map(|[x, y]| [y * 1e100, -x]));
}

#[test]
fn too_few_corners_and_too_much_work_are_refused() {
    let polygon = regular(1000, 0.0);
    assert_eq!(polygon.smallest(2).unwrap_err().code(), "bad-corners");
    assert_eq!(
        polygon.smallest_within(4, 35_999).unwrap_err().to_string(),
        "4 corners would take about 36000 steps on 1000 vertices, and the limit here is 35999"
    );
    assert_eq!(polygon.smallest_within(3, 0).unwrap().points().len(), 3);
    assert_eq!(polygon.smallest_within(usize::MAX, 0).unwrap().area(), polygon.area());
    assert_eq!(regular(100_000, 0.0).smallest(1000).unwrap_err().code(), "too-slow");
    // This is few enough steps, but over a gigabyte.
    assert_eq!(regular(100_000, 0.0).smallest(500).unwrap_err().code(), "too-slow");
}

#[test]
fn a_search_stops_as_soon_as_it_is_interrupted() {
    let (polygon, asked) = (regular(1000, 0.0), Cell::new(0));
    let at_the_tenth = || asked.replace(asked.get() + 1) % 10 == 9;
    assert_eq!(
        polygon.smallest_unless(7, u64::MAX, &at_the_tenth).unwrap_err(),
        Error::Interrupted
    );
    assert_eq!(polygon.largest_unless(7, u64::MAX, &at_the_tenth).unwrap_err(), Error::Interrupted);
    assert_eq!(asked.get(), 20);
}
