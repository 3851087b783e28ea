//! The filters may be uncertain, but must never contradict exact arithmetic.

use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A wedge, a degree-4 sign as the sweep has them, and a degree-14 one as deep as its deepest.
fn formulas<A: Arithmetic>(arithmetic: A, points: [Point; 6], scale: Scale) -> [A::Number; 3] {
    let [p, q, r, s, t] =
        [1, 2, 3, 4, 5].map(|i| arithmetic.vector(points[i - 1], points[i], scale));
    let (w, k) = (p.wedge(q), r.wedge(s));
    let quartic = w * t.wedge(r) + k * t.wedge(p);
    let cubed = |x: A::Number| x * x * x;
    [w, quartic, quartic * quartic * cubed(w) - cubed(k) * (k * k) * (w * w)]
}

fn check<A: Arithmetic>(arithmetic: A, points: [Point; 6]) -> [bool; 3] {
    let extent = points.iter().fold(0.0_f64, |most, p| most.max(p.x.abs()).max(p.y.abs()));
    let scale = Scale::fitting(2.0 * extent);
    [0, 1, 2].map(|i| {
        let sign = Exact::with(|exact| Ok(formulas(exact, points, scale)[i].big.sign()));
        let value = Exact::with(|exact| Ok(formulas(exact, points, scale)[i].big.value()));
        let filtered = formulas(arithmetic, points, scale)[i];
        if let Ok(claimed) = filtered.value() {
            assert_eq!(claimed.is_zero(), value.is_zero(), "{points:?}");
            assert!(value.is_zero() || ((claimed / value).to_f64() - 1.0).abs() < 1e-15);
        }
        filtered.sign().inspect(|&claimed| assert_eq!(claimed, sign, "{points:?}")).is_ok()
    })
}

/// Points on a line, each then moved by up to 2^`blur` ulps, which straddles the filtered bound.
fn nearly_in_line() -> impl Strategy<Value = [Point; 6]> {
    let exponent = prop_oneof![Just(0), -1074..-1000, -560..-500, 440..497, -1074..497];
    let offsets = prop::array::uniform6((-1.0..1.0_f64, -1.0..1.0_f64, 0..3));
    (offsets, -1.0..1.0_f64, 0..8, exponent, prop_oneof![Just(0), 0..1100]).prop_map(
        |(offsets, slope, blur, exponent, spread)| {
            offsets.map(|(x, nudge, shrunk)| {
                let y = x * slope * (1.0 + libm::scalbn(nudge, blur - 53));
                let exponent = exponent - shrunk * spread / 2;
                Point::new(libm::scalbn(x, exponent), libm::scalbn(y, exponent))
            })
        },
    )
}

/// Consecutive Fibonacci-like pairs: wedges of ±1 and 0 between terms of up to 104 bits.
fn nearly_parallel_integers() -> impl Strategy<Value = [Point; 6]> {
    (10..74_usize, prop::array::uniform6(0..3_usize), -1074..440).prop_map(|(n, shifts, power)| {
        let pairs = std::iter::successors(Some((1.0, 1.0)), |&(x, y)| Some((y, x + y)));
        shifts.map(|shift| {
            let (x, y) = pairs.clone().nth(n + shift).unwrap();
            Point::new(libm::scalbn(x, power), libm::scalbn(y, power))
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 20_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn filters_never_lie(points in prop_oneof![nearly_in_line(), nearly_parallel_integers()]) {
        check(Filtered, points);
        check(DoubleDouble, points);
    }

    /// A triangle and its image through the origin tie, though their sums round differently.
    #[test]
    fn split_sums_never_break_a_tie(points in nearly_in_line()) {
        let ring = [points, points.map(|p| Point::new(-p.x, -p.y))].concat();
        let order = compare_triangles(&ring, [1, 3, 5], [7, 9, 11]);
        prop_assert!(matches!(order, Ok(Ordering::Equal) | Err(Uncertain)), "{order:?}");
    }
}

#[test]
fn each_filter_settles_what_it_is_there_for() {
    let generic = [(0.1, 0.7), (0.9, 0.2), (0.4, 0.3), (0.8, 0.9), (0.2, 0.6), (0.5, 0.1)];
    assert_eq!(check(Filtered, generic.map(Point::from)), [true; 3]);

    let near_tie = [0.1, 0.2, 0.7, 1.1, 1.3, 1.7].map(|x| Point::new(x, x * 0.3));
    let lattice_tie = [1.0, 2.0, 7.0, 11.0, 13.0, 17.0].map(|x| Point::new(x, x * 3.0));
    for points in [near_tie, lattice_tie] {
        assert!(!check(Filtered, points)[0] && check(DoubleDouble, points)[0]);
    }
}

fn compare_triangles(
    points: &[Point],
    one: [u32; 3],
    other: [u32; 3],
) -> Result<Ordering, Uncertain> {
    let ring = split::SplitRing::new(points, 3);
    let area = |[p, q, r]: [u32; 3]| {
        let sides = [(p, q), (q, r), (r, p)].into_iter();
        sides.fold(Default::default(), |sum, (from, to)| ring.add_wedge(sum, from, to))
    };
    ring.compare(area(one), area(other))
}

#[test]
fn split_sums_settle_one_ulp_however_thin_and_ties_of_whole_numbers() {
    let compare = |width: f64, one: f64, other: f64| {
        let points = [(0.0, 0.0), (3.0 * width, 0.0), (2.0 * width, one), (width, other)];
        compare_triangles(&points.map(Point::from), [0, 1, 2], [0, 1, 3]).ok()
    };
    for width in [0.1, 1e-140, 1e140] {
        assert_eq!(compare(width, 0.7_f64.next_up(), 0.7), Some(Ordering::Greater));
        assert_eq!(compare(width, 0.7_f64.next_down(), 0.7), Some(Ordering::Less));
    }
    assert_eq!(compare(5_000_001.0, 16_777_215.0, 16_777_215.0), Some(Ordering::Equal));
}

/// How much of its bound an estimate's true error uses.
fn share_of_bound(truth: &big::Big, estimate: [f64; 2], bound: f64) -> f64 {
    let [value, correction] = estimate.map(|part| big::Big::scaled(-part, Scale::ONE));
    (truth.plus(&value).plus(&correction).value() / Float::new(bound, 0)).to_f64().abs()
}

/// Climbs towards the inputs whose roundings all err the same way, at each end of the range.
#[test]
fn the_worst_errors_that_can_be_found_are_within_the_bounds() {
    let mut random = proptest::test_runner::TestRng::deterministic_rng(Default::default());
    for (exponent, formula) in
        [-1030, -520, 0, 497].into_iter().flat_map(|e| [(e, 0), (e, 1), (e, 2)])
    {
        let scale = Scale::fitting(libm::scalbn(3.0, exponent));
        let shares = |points: [Point; 6]| {
            let (filtered, double_double) = (
                formulas(Filtered, points, scale)[formula],
                formulas(DoubleDouble, points, scale)[formula],
            );
            Exact::with(|exact| {
                let truth = formulas(exact, points, scale)[formula].big;
                Ok([
                    share_of_bound(truth, [filtered.value, 0.0], filtered.error()),
                    share_of_bound(
                        truth,
                        [filtered.value, double_double.correction],
                        double_double.error(),
                    ),
                ])
            })
        };
        let mut coordinate =
            |size: f64| libm::scalbn(size * (1.0 + random.random::<f64>() / 64.0), exponent);
        let sizes = [(1e-3, 1e-3), (1.0, 1.0), (1e-3, 2.0), (1.0, 1.0), (1e-3, 1e-3), (-1.0, 1.0)];
        let (mut points, mut worst) =
            (sizes.map(|(x, y)| Point::new(coordinate(x), coordinate(y))), 0.0);
        for round in 0..3000 {
            let (mut trial, (x, y)) = (points, sizes[round % 6]);
            trial[round % 6] = Point::new(coordinate(x), coordinate(y));
            let [filtered, double_double] = shares(trial);
            assert!(filtered < 1.0 && double_double < 1.0, "{trial:?}");
            if filtered > worst {
                (points, worst) = (trial, filtered);
            }
        }
        // The search does come near: half this bound would be a lie.
        assert!(worst > 0.5 || formula > 0 || exponent < -1000, "{worst}");
    }
}
