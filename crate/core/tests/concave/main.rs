//! The search inside an outline, against an exact test of containment and an independent search.

mod oracle;

use anchored_triangle::{ConvexPolygon, Error, InnerPolygon, Point, Region, crosses_itself};
use fastrand::Rng;
use oracle::{Ring, edges, is_inside, local_search, turn};
use std::f64::consts::TAU;
use std::{env, fs, path::Path};

const L: [[f64; 2]; 6] = [[0.0, 0.0], [10.0, 0.0], [10.0, 1.0], [1.0, 1.0], [1.0, 7.0], [0.0, 7.0]];

fn square(low: f64, high: f64) -> Ring {
    vec![[low, low], [high, low], [high, high], [low, high]]
}

/// Every answer that is not cut short must pass this.
#[track_caller]
fn checked(rings: &[Ring], corners: usize) -> InnerPolygon {
    let found = Region::new(rings).unwrap().largest(corners).unwrap();
    assert!(is_inside(found.points(), rings), "{:?} in {rings:?}", found.points());
    assert!(found.is_largest() && (3..=corners).contains(&found.points().len()), "{rings:?}");
    assert!((found.area()..=found.area() * (1.0 + 1e-6)).contains(&found.area_at_most()));
    for (&corner, index) in found.points().iter().zip(found.indices()) {
        assert!(index.is_none_or(|index| Point::from(rings.concat()[index]) == corner));
    }
    found
}

#[track_caller]
fn assert_near(area: f64, expected: f64) {
    assert!((area / expected - 1.0).abs() <= 1e-6, "{area} is not {expected}");
}

fn star(count: usize, centre: f64, radius: f64, random: &mut Rng) -> Ring {
    let corner = |k: usize| {
        let (sin, cos) = ((k as f64 + 0.8 * random.f64()) * TAU / count as f64).sin_cos();
        let reach = radius * (0.25 + 0.75 * random.f64());
        [centre + reach * cos, centre + reach * sin]
    };
    (0..count).map(corner).collect()
}

fn lattice(count: usize, side: u32, random: &mut Rng) -> Ring {
    (0..count).map(|_| [0, 1].map(|_| f64::from(random.u32(..side)))).collect()
}

/// Outlines, outlines with a hole, and rings on a lattice that are free to cross and touch themselves.
fn random_shape(random: &mut Rng) -> Vec<Ring> {
    let outline = star(random.usize(5..16), 10.0, 10.0, random);
    match random.u32(..3) {
        0 => vec![outline],
        1 => vec![outline, star(4, 10.0, 2.0, random)],
        _ => vec![lattice(random.usize(5..9), 20, random)],
    }
}

#[test]
fn known_shapes() {
    assert_near(checked(&[L.into()], 3).area(), 50.0 / 9.0);
    assert_near(checked(&[L.into()], 4).area(), 10.0);
    assert_near(checked(&[square(0.0, 3.0), square(1.0, 2.0)], 3).area(), 2.25);
    assert_eq!(Region::new([square(0.0, 3.0), square(1.0, 2.0)]).unwrap().area(), 8.0);
}

#[test]
fn the_oracle_rejects_what_is_not_inside() {
    let inside = |corners: [[f64; 2]; 3]| is_inside(&corners.map(Point::from), &[L.into()]);
    assert!(inside([[0.0, 0.0], [2.0, 0.0], [0.0, 2.0]]));
    assert!(!inside([[0.0, 0.0], [2.0_f64.next_up(), 0.0], [0.0, 2.0]]));
    assert!(!inside([[2.0, 2.0], [3.0, 2.0], [2.0, 3.0]]));
}

#[test]
fn no_local_search_beats_the_bound() {
    for (corners, count) in [(3, 60), (4, 12)] {
        let (mut random, mut matched) = (Rng::with_seed(2017), 0);
        for _ in 0..count {
            let rings = random_shape(&mut random);
            let (found, rival) =
                (checked(&rings, corners), local_search(&rings, corners, &mut random));
            assert!(rival <= found.area_at_most() * (1.0 + 1e-12), "{rival} in {rings:?}");
            matched += usize::from(rival > 0.98 * found.area());
        }
        // A rival that seldom came close would prove nothing.
        assert!(4 * matched >= 3 * count, "{matched} of {count}");
    }
}

#[test]
fn the_answer_follows_an_affine_map_and_the_ends_of_the_range() {
    let mut random = Rng::with_seed(1);
    for _ in 0..20 {
        let ring = lattice(7, 30, &mut random);
        let ratio = checked(std::slice::from_ref(&ring), 3).area_ratio();
        let maps: [fn([f64; 2]) -> [f64; 2]; 4] = [
            |[x, y]| [3.0 * x + 7.0 * y + 1e6, 2.0 * x - 5.0 * y],
            |[x, y]| [x, 1e3 * x + y],
            |point| point.map(|x| x * 2.0_f64.powi(480)),
            |point| point.map(|x| x * 2.0_f64.powi(-900)),
        ];
        for map in maps {
            let image: Ring = ring.iter().rev().copied().map(map).collect();
            assert_near(checked(&[image], 3).area_ratio(), ratio);
        }
        // This is 1e12 times as long as it is wide, so the bound must allow for much more rounding.
        let sliver = [Vec::from_iter(ring.iter().map(|&[x, y]| [x, 1e6 * x + y]))];
        let region = Region::new(&sliver).unwrap();
        let found = region.largest(3).unwrap();
        assert!(is_inside(found.points(), &sliver) && found.area_ratio() > 0.99 * ratio);
        assert!(found.area_at_most() >= ratio * region.area());
    }
}

#[test]
fn the_piece_is_convex_inside_and_has_the_answer_as_its_largest() {
    let mut random = Rng::with_seed(2);
    for _ in 0..100 {
        let rings = random_shape(&mut random);
        let found = checked(&rings, 3);
        let piece = found.piece(100);
        assert_near(piece.largest_inscribed_triangle().area(), found.area());
        let centre =
            found.points()[0].towards(found.points()[1], 0.5).towards(found.points()[2], 0.3);
        let shrunk: Vec<Point> =
            piece.vertices().map(|at| at.point.towards(centre, 1e-9)).collect();
        let shrunk = ConvexPolygon::hull_of(shrunk).unwrap();
        assert!(
            is_inside(&Vec::from_iter(shrunk.vertices().map(|at| at.point)), &rings),
            "{rings:?}"
        );
    }
}

#[test]
fn ties_do_not_take_turns_while_an_unrelated_corner_moves() {
    // Both arms of this U hold the same triangles, and the dent in its base touches none of the best.
    let u = |depth: f64| {
        let base = [[0.0, 0.0], [3.9, 0.0], [4.0, depth], [4.1, 0.0], [8.0, 0.0]];
        [&base[..], &[[8.0, 9.0], [6.0, 9.0], [6.0, 1.0], [2.0, 1.0], [2.0, 9.0], [0.0, 9.0]]]
            .concat()
    };
    let first = checked(&[u(0.1)], 3);
    for step in 1..40 {
        let next = checked(&[u(0.1 + 0.02 * f64::from(step))], 3);
        for (p, q) in first.points().iter().zip(next.points()) {
            assert!((p.x - q.x).hypot(p.y - q.y) < 1e-3, "{p:?} jumps to {q:?}");
        }
    }
}

#[test]
fn a_shape_that_holds_its_hulls_answer_needs_no_search() {
    let dented = [[0.0, 0.0], [9.0, 0.0], [5.0, 5.0], [5.5, 6.0], [0.0, 9.0]];
    let (region, hull) = (Region::new([dented]).unwrap(), ConvexPolygon::hull_of(dented).unwrap());
    for corners in [3, 4] {
        let mut search = region.search(corners, u64::MAX, &|| false).unwrap();
        search.advance(u64::MAX);
        let is_same = search.answer().unwrap().points() == hull.largest(corners).unwrap().points();
        assert_eq!((is_same, search.nodes() == 0), (corners == 3, corners == 3));
    }
    assert_eq!(region.largest(5).err().map(|error| error.code()), Some("not-convex"));
}

#[test]
fn of_several_parts_the_roomiest_wins() {
    let points = [L.to_vec(), square(20.0, 24.0), square(30.0, 31.0)].concat();
    let parts = [0..6, 6..10, 10..14].map(|ring| vec![ring.collect()]);
    let region = Region::of_parts(&points, parts.into()).unwrap();
    let found = region.largest(3).unwrap();
    assert_eq!((found.area(), region.area()), (8.0, 33.0));
    assert!(found.indices().iter().all(|index| (6..10).contains(&index.unwrap())));
}

#[test]
fn a_search_that_is_cut_short_still_fits_and_has_a_true_bound() {
    let spike = |k: i32| {
        let (sin, cos) = (f64::from(k) * TAU / 24.0).sin_cos();
        [cos, sin].map(|x| x * if k % 2 == 0 { 1.0 } else { 0.3 })
    };
    let rings = [Vec::from_iter((0..24).map(spike))];
    let greatest = checked(&rings, 3).area();
    let mut search = Region::new(&rings).unwrap().search(3, u64::MAX, &|| false).unwrap();
    for nodes in [0, 1, 10, 100] {
        assert!(search.advance(nodes));
        let found = search.answer().unwrap();
        assert!(!found.is_largest() && is_inside(found.points(), &rings));
        assert!(found.area() <= greatest * (1.0 + 1e-6) && greatest <= found.area_at_most());
    }
}

#[test]
fn an_outline_with_no_area_is_refused() {
    let error = |ring: Ring| Region::new([ring]).and_then(|region| region.largest(3)).err();
    assert_eq!(error(vec![]), Some(Error::EmptyRegion));
    assert_eq!(error(vec![[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]), Some(Error::EmptyRegion));
    assert_eq!(error([L, L].concat()), Some(Error::EmptyRegion));
    assert_eq!(error(vec![[0.0, f64::NAN]]), Some(Error::NotFinite { index: 0 }));
}

#[test]
fn crossings_agree_with_a_test_of_every_pair() {
    let (mut random, mut crossed) = (Rng::with_seed(3), 0);
    let straddles =
        |[p, q]: [[f64; 2]; 2], [r, s]: [[f64; 2]; 2]| turn(&p, &q, &r) * turn(&p, &q, &s) < 0.0;
    for _ in 0..20_000 {
        let ring = lattice(random.usize(..8), 4, &mut random);
        let crosses =
            edges(&ring).any(|e| edges(&ring).any(|f| straddles(e, f) && straddles(f, e)));
        assert_eq!(crosses_itself(&ring), crosses, "{ring:?}");
        crossed += usize::from(crosses);
    }
    assert!((5000..15_000).contains(&crossed), "{crossed}");
}

#[test]
fn the_area_of_overlapping_parts_and_rings_agrees_with_a_count_of_cells() {
    let mut random = Rng::with_seed(4);
    for _ in 0..300 {
        let mut span = || {
            let low = random.u32(..7);
            low..random.u32(low + 1..9)
        };
        let boxes = [[span(), span()], [span(), span()], [span(), span()]];
        let corners = |[x, y]: &[std::ops::Range<u32>; 2]| {
            [[x.start, y.start], [x.end, y.start], [x.end, y.end], [x.start, y.end]]
        };
        let points: Ring = boxes.iter().flat_map(corners).map(|at| at.map(f64::from)).collect();
        let parts = vec![vec![vec![0, 1, 2, 3], vec![4, 5, 6, 7]], vec![vec![8, 9, 10, 11]]];
        let is_covered = |cell: &u32| {
            let [a, b, c] =
                boxes.each_ref().map(|[x, y]| x.contains(&(cell % 8)) && y.contains(&(cell / 8)));
            a != b || c
        };
        assert_near(
            Region::of_parts(&points, parts).unwrap().area(),
            (0..64).filter(is_covered).count() as f64,
        );
    }
}

/// www/tests/slow/cases.test.ts checks the answers for these, and for the harder outside cases.
#[test]
fn real_outlines_take_few_nodes() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folder = root.join(env::var("CASES").unwrap_or("../shared".into()));
    let Ok(text) = fs::read_to_string(folder.join("cases/concave-public.json")) else {
        return assert!(env::var_os("COMPLETE").is_none(), "the outside test cases must be there");
    };
    let cases: Vec<serde_json::Value> = serde_json::from_str(&text).unwrap();
    assert_eq!(cases.len(), 20);
    for case in cases {
        let parts: Vec<Vec<Ring>> = serde_json::from_value(case["parts"].clone()).unwrap();
        let (points, mut indices) = (parts.concat().concat(), 0..);
        let mut numbered = |ring: &Ring| indices.by_ref().take(ring.len()).collect();
        let parts = parts.iter().map(|rings| rings.iter().map(&mut numbered).collect()).collect();
        let mut search =
            Region::of_parts(&points, parts).unwrap().search(3, u64::MAX, &|| false).unwrap();
        search.advance(u64::MAX);
        assert!(
            search.answer().unwrap().is_largest() && search.nodes() <= 2200,
            "{}",
            case["name"]
        );
    }
}
