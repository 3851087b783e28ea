//! The library against brute force and an exact oracle.

mod algorithms;
mod clouds;
mod invariants;
mod largest;
mod oracle;
mod smallest;

use anchored_triangle::*;
use invariants::check;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::f64::consts::TAU;

const NINE_GON: [[f64; 2]; 9] = [
    [3040.0, 4460.0],
    [2506.0, 4423.0],
    [759.0, 2927.0],
    [1000.0, 1000.0],
    [1213.0, 691.0],
    [3383.0, 413.0],
    [5000.0, 1000.0],
    [4752.0, 4262.0],
    [4745.0, 4322.0],
];

#[test]
fn the_nine_gon() {
    check(&NINE_GON);
    let polygon = ConvexPolygon::hull_of(NINE_GON).unwrap();
    assert_eq!(polygon.largest_inscribed_triangle().area(), 6_920_000.0);
}

#[test]
fn every_convex_polygon_of_the_4_by_4_grid() {
    let subsets = (0..1_u32 << 16).filter(|set| set.count_ones() <= 9).map(|set| {
        let members = (0..16).filter(|bit| set >> bit & 1 == 1);
        members.map(|bit| [f64::from(bit % 4), f64::from(bit / 4)]).collect::<Vec<_>>()
    });
    let polygons: Vec<_> = subsets
        .filter(|set| ConvexPolygon::hull_of(set).is_ok_and(|p| p.vertices().len() == set.len()))
        .collect();
    assert_eq!(polygons.len(), 2719);
    std::thread::scope(|scope| {
        for share in polygons.chunks(680) {
            scope.spawn(|| share.iter().for_each(|points| check(points)));
        }
    });
}

#[test]
fn a_pentagram_is_not_a_convex_ring() {
    check(&[0.0, 2.0, 4.0, 1.0, 3.0].map(|k: f64| [(k * TAU / 5.0).cos(), (k * TAU / 5.0).sin()]));
}

#[test]
fn the_ends_of_the_range() {
    let (tiny, huge) = (5e-324, Point::LIMIT);
    check(&[[0.0, 0.0], [tiny, 0.0], [-0.0, tiny]]);
    check(&[[-huge, -huge], [huge, -huge], [huge, huge], [-huge, huge]]);
    check(&[[-huge, 0.0], [0.0, -tiny], [huge, 0.0], [tiny, tiny], [0.0, tiny]]);
    check(&[[0.0, 0.0], [tiny, 0.0], [huge, huge], [0.0, huge]]);
}

#[test]
fn a_convex_ring_is_read_a_fixed_number_of_times_a_point() {
    use std::cell::Cell;
    #[derive(Clone, Copy)]
    struct Counted<'a>(f64, &'a Cell<usize>);
    impl From<Counted<'_>> for Point {
        fn from(Counted(x, reads): Counted) -> Self {
            reads.set(reads.get() + 1);
            Point::new(x, x * x)
        }
    }
    for sign in [1.0, -1.0] {
        let reads = Cell::new(0);
        // Every point twice, from the middle of the ring.
        let ring = (0..100_000).map(|i| Counted(sign * f64::from((i / 2 + 777) % 50_000), &reads));
        let polygon = ConvexPolygon::hull_of(ring.collect::<Vec<_>>()).unwrap();
        assert_eq!(polygon.vertices().len(), 50_000);
        assert!(reads.get() < 14 * 100_000, "{} reads", reads.get());
    }
}

#[test]
fn a_known_hull_and_a_sliced_recording_give_the_same_family() {
    let points = [&[[3000.0, 2000.0]], &NINE_GON[..]].concat();
    let whole = ConvexPolygon::hull_of(&points).unwrap();
    let selection = [9, 8, 7, 6, 5, 4, 3, 2, 1];
    let hinted = ConvexPolygon::hull_of(selection.map(|index| points[index as usize]))
        .unwrap()
        .renumbered(&selection);
    assert!(hinted.vertices().eq(whole.vertices()));

    let mut recording = Recording::new(&hinted);
    let slices = std::iter::from_fn(|| recording.advance(5).then_some(())).count();
    assert_eq!(slices, whole.sweep().count() / 5);
    assert_eq!(format!("{:?}", recording.finish()), format!("{:?}", Family::new(&whole)));
}

#[test]
fn bad_input_is_named() {
    let error = |points: &[[f64; 2]]| ConvexPolygon::hull_of(points).unwrap_err();
    assert_eq!(error(&[]), Error::TooFewPoints);
    assert_eq!(error(&[[0.0, 0.0], [1.0, 1.0], [-0.0, 0.0]]), Error::TooFewPoints);
    assert_eq!(error(&[[0.0, 0.0], [1.0, 1.0], [3.0, 3.0]]), Error::Collinear);
    assert_eq!(error(&[[0.0, 0.0], [1.0, f64::NAN]]), Error::NotFinite { index: 1 });
    assert_eq!(error(&[[f64::NEG_INFINITY, 0.0]]), Error::NotFinite { index: 0 });
    assert_eq!(error(&[[0.0, 0.0], [1e150_f64.next_up(), 0.0]]), Error::TooLarge { index: 1 });
    assert_eq!(Direction::new(0.0, -0.0), Err(Error::BadDirection));
    assert_eq!(Direction::from_degrees(f64::INFINITY), Err(Error::BadDirection));
    assert_eq!(Direction::from_degrees(f64::NAN), Err(Error::BadDirection));
}

#[test]
fn multiples_of_45_degrees_are_exact() {
    let compass = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];
    for k in -20..20_i32 {
        let (x, y) = compass[k.rem_euclid(8) as usize];
        let expected = Direction::new(x.into(), y.into()).unwrap().unit();
        assert_eq!(Direction::from_degrees(45.0 * f64::from(k)).unwrap().unit(), expected);
    }
}

#[test]
fn other_angles_are_right_to_a_few_roundings() {
    for degrees in (0..9000).map(|k| f64::from(k) / 100.0) {
        let [x, y] = Direction::from_degrees(degrees).unwrap().unit();
        let (sine, cosine) = degrees.to_radians().sin_cos();
        assert!((x - cosine).abs() < 5e-16 && (y - sine).abs() <= 7e-16 * sine, "{degrees}");
    }
}

fn lattice(side: i32, most: usize) -> impl Strategy<Value = Vec<[f64; 2]>> {
    vec((0..side, 0..side).prop_map(|(x, y)| [x.into(), y.into()]), 0..most)
}

fn nudged(x: f64, ulps: i32) -> f64 {
    (0..ulps.abs()).fold(x, |x, _| if ulps > 0 { x.next_up() } else { x.next_down() })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, max_shrink_iters: 50,
        ..Default::default()
    })]

    #[test]
    fn small_lattices(sets in vec(lattice(8, 20), 8)) {
        sets.iter().for_each(|points| check(points));
    }

    #[test]
    fn clouds(points in vec(lattice(40, 1200), 1)) {
        check(&points[0]);
    }

    #[test]
    fn regular_polygons(n in 3..14, phase in prop_oneof![Just(0.0), Just(0.5), 0.0..1.0]) {
        let angles = (0..n).map(|k| (f64::from(k) + phase) * TAU / f64::from(n));
        check(&angles.map(|angle| [angle.cos(), angle.sin()]).collect::<Vec<_>>());
    }

    #[test]
    fn slivers(points in lattice(1000, 14), thinness in 5..18, slope in -2.0..2.0) {
        let squash = |&[x, y]: &[f64; 2]| [x, x * slope + y * 0.1_f64.powi(thinness)];
        check(&points.iter().map(squash).collect::<Vec<_>>());
    }

    #[test]
    fn near_collinear_runs(run in vec(0.0..1.0_f64, 3..12), apex in -1.0..1.0) {
        check(&run.iter().map(|&t| [0.1 + t * 0.7, 0.3 + t * 0.9]).chain([[apex, 2.0]]).collect::<Vec<_>>());
    }

    #[test]
    fn points_one_ulp_apart(nudges in vec((-2..3, -2..3), 3..12)) {
        let corners = [[0.1, 0.2], [0.9, 0.3], [0.4, 1.1]].into_iter().cycle();
        let nudge = |([x, y], &(dx, dy)): ([f64; 2], &(i32, i32))| [nudged(x, dx), nudged(y, dy)];
        check(&corners.zip(&nudges).map(nudge).collect::<Vec<_>>());
    }

    #[test]
    fn huge_offsets(points in lattice(30, 12), power in 8..17) {
        let offset = 10_f64.powi(power);
        check(&points.iter().map(|[x, y]| [x * 0.7 + offset, y * 1.3 - offset]).collect::<Vec<_>>());
    }

    #[test]
    fn scales(points in lattice(9, 8), x_power in -300..150, y_power in -300..150, same: bool) {
        let [sx, sy] = [x_power, if same { x_power } else { y_power }].map(|p| 10_f64.powi(p));
        check(&points.iter().map(|[x, y]| [x * sx, y * sy]).collect::<Vec<_>>());
    }
}
