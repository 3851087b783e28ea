//! `largest` and the 3-stable triangles. Every polygon of the corpus comes through [`check`].

use crate::NINE_GON;
use crate::algorithms::oval;
use crate::oracle::{V, area, assert_close, q, v, wedge};
use anchored_triangle::*;
use num_rational::BigRational as Q;
use num_traits::Signed;
use std::f64::consts::TAU;

pub fn ring_of(polygon: &ConvexPolygon) -> Vec<V> {
    polygon.vertices().map(|vertex| v(vertex.point)).collect()
}

/// The greatest area for each number of corners from 0, trying every root and every last two corners.
fn greatest_areas(ring: &[V], most: usize) -> Vec<Q> {
    let (n, mut greatest) = (ring.len(), vec![q(0.0); most + 1]);
    let wedges: Vec<Vec<Q>> =
        ring.iter().map(|p| ring.iter().map(|r| wedge(p, r) / q(2.0)).collect()).collect();
    for root in 0..n {
        let mut paths = vec![(root, q(0.0))];
        for (corners, greatest) in greatest.iter_mut().enumerate().skip(2) {
            let to = |end: usize| {
                let before = paths.iter().filter(|(last, _)| *last < end);
                (end, before.map(|(last, sum)| sum + &wedges[*last][end]).max().unwrap())
            };
            paths = (root + corners - 1..n).map(to).collect();
            for (last, sum) in &paths {
                *greatest = (sum + &wedges[*last][root]).max(greatest.clone());
            }
        }
    }
    greatest
}

fn check_corners(polygon: &ConvexPolygon, ring: &[V], most: usize) {
    let most = most.min(ring.len());
    for (corners, greatest) in greatest_areas(ring, most).iter().enumerate().skip(3) {
        let found = polygon.largest(corners).unwrap();
        let ranks: Vec<usize> = found.vertices().map(|vertex| vertex.rank).collect();
        assert!(ranks.len() == corners && (corners == 3 || ranks.is_sorted_by(|p, r| p < r)));
        let fan =
            ranks.windows(2).map(|side| area(&ring[ranks[0]], &ring[side[0]], &ring[side[1]]));
        assert_eq!(&fan.sum::<Q>(), greatest, "{corners} corners of {polygon:?}");
        assert_close(found.area(), greatest);
    }
}

fn check_triangle(polygon: &ConvexPolygon) {
    let (swept, largest) = (polygon.solve().inscribed, polygon.largest(3).unwrap());
    assert_eq!(polygon.largest_inscribed_triangle().indices(), swept.indices(), "{polygon:?}");
    assert_eq!((largest.indices(), largest.area()), (swept.indices().into(), swept.area()));
}

fn check_stable(polygon: &ConvexPolygon, ring: &[V]) {
    let n = ring.len();
    let rests = |corner: usize, from: usize, to: usize| {
        let side = &ring[to] - &ring[from];
        let gain = |next: usize| wedge(&side, &(&ring[next % n] - &ring[corner]));
        !gain(corner + 1).is_positive() && !gain(corner + n - 1).is_positive()
    };
    let triples =
        (0..n).flat_map(|b| (b + 1..n).flat_map(move |c| (c + 1..n).map(move |a| [a, b, c])));
    let stable = triples.filter(|&[a, b, c]| rests(a, b, c) && rests(b, c, a) && rests(c, a, b));
    let found = polygon.stable_triangles().map(|found| found.vertices().map(|vertex| vertex.rank));
    assert_eq!(found.collect::<Vec<_>>(), stable.collect::<Vec<_>>(), "{polygon:?}");
}

pub fn check(polygon: &ConvexPolygon, ring: &[V]) {
    check_triangle(polygon);
    check_stable(polygon, ring);
    check_corners(polygon, ring, 8);
}

#[test]
fn ties_give_the_very_triangle_of_the_sweep() {
    for seed in 0..6000 {
        check_triangle(&oval(4 + seed % 150, seed, [3.0, 6.0, 20.0, 90.0][seed as usize % 4]));
    }
    for n in 3..300 {
        for phase in [0.0, 0.25, 0.5] {
            check_triangle(&regular(n, phase));
        }
    }
}

pub fn regular(n: u32, phase: f64) -> ConvexPolygon {
    let vertex = |k| Direction::from_degrees((f64::from(k) + phase) * 360.0 / f64::from(n));
    ConvexPolygon::hull_of((0..n).map(|k| vertex(k).unwrap().unit()).collect::<Vec<_>>()).unwrap()
}

#[test]
fn many_corners_on_ties_and_near_ties() {
    let ovals = (0..60).map(|seed| oval(12 + seed % 15, seed, [9.0, 40.0, 1e4][seed as usize % 3]));
    // Swapping two gaps on a parabola keeps the area. These ties take one double, two, and more.
    let parabolas = [(1.0, 1.0), (1e7 + 1.0, 1e6 + 3.0), (2e14 + 1.0, 2e13 + 3.0)].map(|(x, y)| {
        let points = (0..20).map(|k| [f64::from(k) * x, f64::from(k * k) * y]);
        ConvexPolygon::hull_of(points.collect::<Vec<_>>()).unwrap()
    });
    for polygon in ovals.chain([18, 20, 23].map(|n| regular(n, 0.5))).chain(parabolas) {
        let ring = ring_of(&polygon);
        check_stable(&polygon, &ring);
        check_corners(&polygon, &ring, usize::MAX);
    }
}

#[test]
fn a_tie_is_broken_by_a_nudge_that_scaling_would_lose() {
    let xs = [0, 1, 2, 3, 3, 2, 1, 0];
    let octagon = [0, 1, 2, 3, 4, 5, 6, 7]
        .map(|k| [xs[k], xs[(k + 6) % 8]].map(|x| f64::from(x) * 2_f64.powi(490)));
    for (vertex, axis) in [(0, 0), (1, 1), (2, 1), (7, 0)] {
        for nudge in [1e-300, -1e-300] {
            let mut points = octagon;
            points[vertex][axis] += nudge;
            assert_ne!(points, octagon);
            let polygon = ConvexPolygon::hull_of(points).unwrap();
            check_corners(&polygon, &ring_of(&polygon), 7);
        }
    }
}

#[test]
fn quadrilaterals_against_every_diagonal() {
    for seed in 0..1500 {
        let polygon = oval(5 + seed % 60, seed, [3.0, 6.0, 20.0, 1e4][seed as usize % 4]);
        let ring: Vec<Point> = polygon.vertices().map(|vertex| vertex.point).collect();
        // The coordinates are small whole numbers, so doubles are exact.
        let on_diagonal = |p: &Point, q: &Point| {
            let heights = ring.iter().map(|r| (q.x - p.x) * r.y - (q.y - p.y) * r.x);
            (heights.clone().fold(f64::MIN, f64::max) - heights.fold(f64::MAX, f64::min)) / 2.0
        };
        let areas = ring.iter().flat_map(|p| ring.iter().map(move |q| on_diagonal(p, q)));
        let found = polygon.largest(4).unwrap();
        assert_eq!(found.area(), areas.fold(0.0, f64::max), "{polygon:?}");
        assert!(found.vertices().map(|vertex| vertex.rank).is_sorted_by(|p, q| p < q));
    }
}

#[test]
fn a_large_regular_polygon_holds_a_regular_one() {
    for (n, corners) in [(10_000, 4), (10_000, 10), (1200, 600)] {
        let area = regular(n, 0.3).largest(corners).unwrap().area();
        let expected = corners as f64 / 2.0 * (TAU / corners as f64).sin();
        assert!((area / expected - 1.0).abs() < 1e-13, "{corners} of {n}: {area}");
    }
}

#[test]
fn the_nine_gon_has_three_stable_triangles() {
    let polygon = ConvexPolygon::hull_of(NINE_GON).unwrap();
    let mut areas: Vec<f64> = polygon.stable_triangles().map(|triangle| triangle.area()).collect();
    areas.sort_by(f64::total_cmp);
    assert_eq!(areas, [6_840_642.0, 6_866_773.5, 6_920_000.0]);
}

/// From Keikha et al. (arXiv 1705.11035), where it fools the greedy walk with four corners.
#[test]
fn the_sixteen_gon_holds_a_square() {
    let xs = [
        26096, 26130, 25940, 23090, 18106, 13484, 13174, 3090, 0, 80, 323, 3090, 8459, 12837,
        13392, 23090,
    ];
    let ys = [
        6750, 9933, 10728, 22189, 23681, 24407, 24343, 22189, 17308, 14350, 13331, 2189, 385, 0,
        114, 2189,
    ];
    let points: Vec<[f64; 2]> = xs.into_iter().zip(ys).map(|(x, y)| [x.into(), y.into()]).collect();
    let polygon = ConvexPolygon::hull_of(points).unwrap();
    let square = polygon.largest(4).unwrap();
    assert_eq!((square.indices(), square.area()), (vec![11, 15, 3, 7], 4e8));
    check_corners(&polygon, &ring_of(&polygon), 16);
}

#[test]
fn too_few_corners_and_too_much_work_are_refused() {
    let polygon = regular(1000, 0.0);
    assert_eq!(polygon.largest(2).unwrap_err().code(), "bad-corners");
    assert_eq!(
        polygon.largest_within(11, 19_999).unwrap_err().to_string(),
        "11 corners would take about 20000 steps on 1000 vertices, and the limit here is 19999"
    );
    assert_eq!(polygon.largest_within(3, 0).unwrap().indices().len(), 3);
    let whole = polygon.largest_within(usize::MAX, 0).unwrap();
    assert!(whole.vertices().eq(polygon.vertices()) && whole.area() == polygon.area());
    assert_eq!(regular(100_000, 0.0).largest(50_000).unwrap_err().code(), "too-slow");
}
