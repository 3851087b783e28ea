//! Programs are closures here, and their times are made up, so nothing depends on a clock.

use crate::{Greedy, Point, brute_force, cross, is_strictly_convex, whole};
use anchored_triangle_practice::checker::{Exam, Family, Outcome, Report, Verdict};

const LIMIT: f64 = 10.0;

fn examine(mut program: impl FnMut(&[Point]) -> Outcome, time: impl Fn(f64) -> f64) -> Report {
    let mut exam = Exam::new(LIMIT);
    while let Some(trial) = exam.trial() {
        let (ring, seconds) = (whole(&trial.points), time(trial.points.len() as f64));
        assert!(is_strictly_convex(&ring), "{}", trial.progress);
        assert!(ring.as_flattened().iter().all(|x| x.abs() <= 10_000_000));
        let outcome = if seconds > LIMIT { Outcome::TimedOut } else { program(&ring) };
        exam.record(outcome, seconds.min(LIMIT));
    }
    exam.report()
}

fn half(twice: i64) -> Outcome {
    Outcome::Printed(format!("{}\n", twice as f64 / 2.0))
}

fn cubic(n: f64) -> f64 {
    0.02 + 1e-7 * n.powi(3)
}

fn quick(ring: &[Point]) -> i64 {
    let points: Vec<_> = ring.iter().map(|point| point.map(|x| x as f64)).collect();
    let polygon = anchored_triangle::ConvexPolygon::hull_of(points).unwrap();
    (2.0 * polygon.solve().inscribed.area()) as i64
}

#[test]
fn brute_force_is_slow_and_right() {
    let report = examine(|ring| half(brute_force(ring)), cubic);
    assert_eq!((report.verdict, report.growth), (Verdict::Right, Some(3.0)));
    let runs: Vec<_> = report.timings.iter().map(|run| (run.n, run.finished)).collect();
    assert_eq!(runs, [(64, true), (128, true), (256, true), (512, false)]);
    assert!(report.summary.starts_with("Too slow for 512 vertices, where it did not finish"));
}

#[test]
fn n_grows_until_a_run_takes_two_seconds_or_to_the_end() {
    for (power, factor, last) in [(1, 1e-6, 131_072), (2, 1e-6, 2048)] {
        let report = examine(|ring| half(quick(ring)), |n| 0.02 + factor * n.powi(power));
        assert_eq!(report.growth, Some(power.into()));
        assert_eq!(report.timings.last().unwrap().n, last);
    }
    let disturbed = |n| if n == 65_536.0 { 1.0 } else { 1e-6 * n };
    assert!(examine(|ring| half(quick(ring)), disturbed).summary.contains("only rough"));
    let report = examine(|ring| half(quick(ring)), |_| 0.02);
    assert_eq!((report.verdict, report.growth), (Verdict::Right, None));
}

#[test]
fn every_way_to_write_the_greedy_walk_is_caught_on_nine_vertices() {
    for (first, bits) in (0..9).flat_map(|first| (0..16).map(move |bits| (first, bits))) {
        let [is_counter_clockwise, is_strict, tries_b_first, restarts] =
            [1, 2, 4, 8].map(|bit| bits & bit != 0);
        let greedy = Greedy { is_counter_clockwise, first, is_strict, tries_b_first, restarts };
        let report = examine(|ring| half(greedy.walk(ring)), cubic);
        let failure = report.failure.unwrap_or_else(|| panic!("{greedy:?} passed"));
        let ring = whole(&failure.points);
        assert!(ring.len() <= 9, "{greedy:?}");
        assert_eq!(failure.expected, brute_force(&ring) as f64 / 2.0);
        assert_eq!(failure.answer, Some(greedy.walk(&ring) as f64 / 2.0));
    }
}

#[test]
fn the_usual_mistakes_are_caught_and_named() {
    type Program = fn(&[Point]) -> Outcome;
    let mistakes: [(Program, &str); 6] = [
        (|ring| half(2 * brute_force(ring)), "twice"),
        (|ring| half(-brute_force(ring)), "sign"),
        (|ring| half(brute_force(ring) / 2 * 2), "half"),
        (|ring| Outcome::Printed(format!("{:.5e}", brute_force(ring) as f64 / 2.0)), "six digits"),
        (|ring| half(Greedy::default().walk(ring)), "greedy"),
        (|ring| half(i64::from(quick(ring) as i32)), "overflow"),
    ];
    for (program, word) in mistakes {
        let report = examine(program, |_| 0.0);
        assert_eq!(report.verdict, Verdict::WrongAnswer, "{word}");
        assert!(report.failure.unwrap().hint.is_some_and(|hint| hint.contains(word)), "{word}");
    }
}

#[test]
fn a_cause_that_fits_only_some_of_the_answers_is_not_given() {
    fn around<const K: usize>(ring: &[Point], k: usize) -> [Point; K] {
        std::array::from_fn(|step| ring[(k + step) % ring.len()])
    }
    fn skipping(ring: &[Point], most: usize) -> i64 {
        quick(&Vec::from_iter(ring.iter().copied().step_by(ring.len().div_ceil(most))))
    }
    type Program = fn(&[Point]) -> i64;
    let programs: [(&str, Program); 9] = [
        ("neighbours", |ring| {
            (0..ring.len()).map(|k| around(ring, k)).map(|[a, b, c]| cross(a, b, c)).max().unwrap()
        }),
        ("whole polygon", |ring| {
            (0..ring.len()).map(|k| around(ring, k)).map(|[a, b]| cross([0, 0], a, b)).sum()
        }),
        ("bounding box", |ring| {
            let along = |axis: usize| ring.iter().map(move |point| point[axis]);
            let side = |axis| along(axis).max().unwrap() - along(axis).min().unwrap();
            2 * side(0) * side(1)
        }),
        ("always 4", |_| 8),
        ("first three", |ring| cross(ring[0], ring[1], ring[2])),
        ("skips above 100", |ring| skipping(ring, 100)),
        ("skips above 5,000", |ring| skipping(ring, 5000)),
        ("skips above 50,000", |ring| skipping(ring, 50_000)),
        ("gives up above 5,000", |ring| if ring.len() > 5000 { 0 } else { quick(ring) }),
    ];
    for (name, program) in programs {
        let report = examine(|ring| half(program(ring)), |_| 0.0);
        assert_eq!(report.verdict, Verdict::WrongAnswer, "{name}");
        assert_eq!(report.failure.unwrap().hint, None, "{name}");
    }
}

#[test]
fn a_hang_on_a_large_polygon_is_not_taken_for_slowness() {
    for first in [64.0, 4096.0] {
        let time = |n| if n < first { 0.02 } else { f64::INFINITY };
        let report = examine(|ring| half(quick(ring)), time);
        assert_eq!(report.verdict, Verdict::TimeOut);
        assert!(report.summary.contains("did not finish"), "{}", report.summary);
    }
}

#[test]
fn fixing_the_first_corner_or_rounding_to_floats_is_caught() {
    let rooted = |ring: &[Point]| {
        let pairs = ring.iter().flat_map(|&b| ring.iter().map(move |&c| (b, c)));
        half(pairs.map(|(b, c)| cross(ring[0], b, c)).max().unwrap())
    };
    assert_eq!(examine(rooted, cubic).failure.unwrap().points.len(), 4);

    let in_floats = |ring: &[Point]| {
        let area = |triple: [usize; 3]| {
            let [[x, y], [s, t], [v, w]] = triple.map(|k| ring[k].map(|x| x as f32));
            ((s - x) * (w - y) - (t - y) * (v - x)) / 2.0
        };
        Outcome::Printed(crate::triples(ring.len()).map(area).fold(0.0, f32::max).to_string())
    };
    let failure = examine(in_floats, cubic).failure.unwrap();
    assert_eq!(failure.family, Family::Slivers);
    assert!(failure.hint.unwrap().contains("rounding"));
}

#[test]
fn a_slow_program_is_caught_rounding_its_answer_to_a_float() {
    let report = examine(|ring| half(brute_force(ring) as f32 as i64), cubic);
    assert!(report.failure.unwrap().hint.unwrap().contains("rounding"));
}

#[test]
fn a_failing_polygon_is_shrunk_to_the_size_at_which_it_fails() {
    let small_array = |ring: &[Point]| match ring.len() {
        ..=1000 => half(quick(ring)),
        _ => Outcome::Crashed("out of bounds".into()),
    };
    let report = examine(small_array, |_| 0.0);
    assert_eq!((report.verdict, report.failure.unwrap().points.len()), (Verdict::Crash, 1001));
}

#[test]
fn a_hang_and_unreadable_output_are_reported_as_that() {
    assert_eq!(examine(|_| unreachable!(), |_| f64::INFINITY).verdict, Verdict::TimeOut);
    for text in ["", "NaN", "inf", "n = 2", "2 2", "0,5", "1/0", &"é".repeat(999)] {
        let report = examine(|_| Outcome::Printed(text.into()), cubic);
        assert_eq!(report.verdict, Verdict::Unreadable, "{text}");
    }
}

#[test]
fn any_usual_way_to_print_a_number_is_read() {
    let forms: [fn(i64) -> String; 3] = [
        |twice| format!("{twice}/2"),
        |twice| format!("\u{feff} {:.3}\r\n", twice as f64 / 2.0),
        |twice| format!("{:E}", twice as f64 / 2.0 + 1e-4),
    ];
    for form in forms {
        assert_eq!(
            examine(|ring| Outcome::Printed(form(quick(ring))), cubic).verdict,
            Verdict::Right
        );
    }
}
