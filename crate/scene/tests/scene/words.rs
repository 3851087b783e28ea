use crate::{corpus, motions, polygon, presets};
use anchored_triangle::{Algorithm, ConvexPolygon, Event, Motion};
use anchored_triangle_scene::{Layers, Moment, Timeline, preset, text};

#[test]
fn every_step_of_every_algorithm_has_a_sentence_and_a_lit_line() {
    for polygon in presets() {
        let mut timeline = Timeline::new(&polygon);
        for &algorithm in Algorithm::ALL {
            timeline.follow(algorithm).unwrap();
            for index in 0..timeline.step_count() {
                let (pose, words) = (timeline.pose(Moment::Step(index)), timeline.words());
                let caption = timeline.caption(&pose, Layers::among("triangle", 1), &[]).text;
                assert!(caption.ends_with('.'), "{algorithm:?} {index}: {caption}");
                assert!(!words.lit(&pose).is_empty(), "{algorithm:?} {index}");
            }
        }
    }
}

#[test]
fn a_caption_is_short_and_true_of_its_moment() {
    for polygon in corpus() {
        let timeline = Timeline::new(&polygon);
        let caption = |moment, show| {
            let text = timeline.caption(&timeline.pose(moment), Layers::among(show, 1), &[]).text;
            let text = text.replace(['{', '}'], "");
            assert!(text.chars().count() <= 125, "{text}");
            text
        };
        for (index, moment) in motions(&timeline) {
            let (text, next) =
                (caption(moment, "triangle balance"), timeline.step(index + 1).events());
            let (now, until) = text.split_once(" until ").unwrap();
            let motion = timeline.step(index).motion();
            let moves = match motion {
                Motion::Descends => "M is inside the triangle, so bc moves towards a",
                Motion::BSlides => "so b slides",
                Motion::CSlides => "M is inside the triangle, so c slides",
                _ => "M is on bc, so b and c both slide",
            };
            assert!(now.ends_with(moves), "{text}");
            let sliding = if motion == Motion::BSlides { Event::BArrives } else { Event::CArrives };
            let promises = [
                ("it reaches", sliding),
                ("b reaches", Event::BArrives),
                ("c reaches", Event::CArrives),
                ("bc is parallel", Event::AJumps),
                (
                    "bc reaches M",
                    if motion == Motion::Descends { Event::Peak } else { Event::Balance },
                ),
                ("the turn is complete", Event::End),
            ];
            let is_kept =
                |&(words, event): &(&str, Event)| until.starts_with(words) && next.contains(event);
            assert!(promises.iter().any(is_kept), "{text} {next:?}");
            assert!(!caption(moment, "triangle").contains(['M', 'Q']));
        }
        for index in 0..timeline.step_count() {
            let (text, step) =
                (caption(Moment::Step(index), "triangle balance"), timeline.step(index));
            assert!(!text.contains("reached M") || step.motion() == Motion::BothSlide, "{text}");
            assert!(!text.contains("jumped") || step.events().contains(Event::AJumps), "{text}");
        }
    }
}

#[test]
fn numbers_are_rounded_and_grouped() {
    for (value, digits, text) in [
        (6_920_000.0, 9, "6,920,000"),
        (13_967_627.5, 9, "13,967,627.5"),
        (999.96, 4, "1,000"),
        (0.000_123_45, 3, "0.000123"),
        (0.000_012_3, 3, "1.23e−5"),
        (2.5e300, 9, "2.5e300"),
        (5e-324, 3, "4.94e−324"),
        (0.0, 3, "0"),
    ] {
        assert_eq!(text::number(value, digits), text);
    }
}

#[test]
fn more_than_four_digits_are_shown_only_to_tell_numbers_apart() {
    assert_eq!(text::digits_for(&[48.130_611_9, 33.572]), 4);
    assert_eq!(text::digits_for(&[1.0, 7.0, 1.000_02]), 6);
    assert_eq!(text::digits_for(&[0.1 + 0.2, 0.3]), 4);
}

fn said(timeline: &Timeline, moment: Moment, show: &str) -> String {
    timeline.caption(&timeline.pose(moment), Layers::among(show, 1), &[]).text
}

#[test]
fn m_is_inside_the_triangle_just_when_the_caption_says_so() {
    let mut count = 0;
    for polygon in corpus().iter().step_by(7) {
        let timeline = Timeline::new(polygon);
        for (_, moment) in motions(&timeline) {
            let (pose, text) = (timeline.pose(moment), said(&timeline, moment, "triangle balance"));
            let Some(x) = pose.step.outlook().unwrap().meeting() else { continue };
            let [a, b, c, x] = [pose.corners[0], pose.corners[1], pose.corners[2], x]
                .map(|point| kurbo::Point::new(point.x, point.y));
            let (m, whole) = (a.midpoint(x), (b - a).cross(c - a));
            let parts = [(a, b), (b, c), (c, a)].map(|(p, q)| (q - p).cross(m - p) / whole);
            let depth = parts.into_iter().fold(f64::INFINITY, f64::min);
            if whole.is_normal() && depth.abs() > 1e-3 {
                assert_eq!(text.contains("{M} is inside"), depth > 0.0, "{text} {polygon:?}");
                count += 1;
            }
        }
    }
    assert!(count > 1000, "{count}");
}

#[test]
fn the_plain_caption_says_that_abc_is_gold_just_when_it_is() {
    for polygon in presets() {
        let (timeline, mut count) = (Timeline::new(&polygon), 0);
        let answer = timeline.solution().inscribed.points();
        for index in 0..timeline.step_count() - 1 {
            let text = said(&timeline, Moment::Step(index), "triangle direction largest");
            let corners = timeline.pose(Moment::Step(index)).corners;
            let is_gold = answer.iter().all(|corner| corners.contains(corner));
            assert!(is_gold || !text.contains("Found it"), "{text} {polygon:?}");
            assert!(!text.contains(['M', 'Q', 'X']), "{text}");
            count += usize::from(text.contains("Found it"));
        }
        let has_ties = polygon.stable_triangles().count() > 3 || polygon.vertices().len() == 4;
        assert!(count == 3 || has_ties, "{count} {polygon:?}");
    }
}

#[test]
fn a_caption_speaks_only_of_what_is_drawn() {
    let polygon = polygon("nine-gon");
    let timeline = Timeline::new(&polygon);
    for moment in (0..timeline.step_count()).map(Moment::Step) {
        assert!(!said(&timeline, moment, "family").contains('{'));
        assert!(!said(&timeline, moment, "triangle").contains("{u}"));
    }
    // The step before has a larger triangle, with a corner on an edge.
    let record = said(&timeline, Moment::Step(3), "triangle best");
    assert!(record.contains("best triangle so far on three vertices"), "{record}");
}

#[test]
fn a_named_vertex_is_called_by_its_name_which_stays_text() {
    let polygon = polygon("triangle");
    let (timeline, names) =
        (Timeline::new(&polygon), ["{a} #\u{2069}", "", "p_1"].map(String::from));
    let end = timeline.pose(Moment::Time(Timeline::END));
    let caption = timeline.caption(&end, Layers::among("triangle", 1), &names).text;
    let spans = text::spans(&caption);
    let named = spans.iter().filter(|span| span.is_name);
    let mut named: Vec<_> =
        named.map(|span| (span.text, span.is_maths, span.is_subscript)).collect();
    named.sort_unstable();
    assert_eq!(named, [("1", false, true), ("p", true, false), ("{a} #", false, false)]);
    assert!(caption.contains(" 1"), "{caption}");
}

#[test]
fn the_greedy_walk_has_three_lapses_if_it_misses_and_otherwise_none() {
    // The 9-gon from each of its vertices and turned each way, and polygons that do not fool it.
    let nine = preset::points("nine-gon").unwrap();
    let turned = |turn: usize| {
        let (sine, cosine) = (turn as f64 * 0.3).sin_cos();
        let points = nine.iter().map(|[x, y]| [x * cosine - y * sine, x * sine + y * cosine]);
        ConvexPolygon::hull_of(points.collect::<Vec<_>>()).unwrap()
    };
    let mut misses = 0;
    for polygon in (0..21).map(turned).chain(presets()) {
        let mut timeline = Timeline::new(&polygon);
        timeline.follow(Algorithm::DobkinSnyder).unwrap();
        let Some(missed) = timeline.missed_by(timeline.solution().inscribed) else {
            assert!(timeline.lapses().is_empty());
            continue;
        };
        misses += 1;
        assert_eq!(timeline.lapses().len(), 3);
        for lapse in timeline.lapses() {
            let text = said(&timeline, Moment::Step(lapse.index), "triangle");
            let corner = ["{a}", "{b}", "{c}"].iter().position(|&at| text.starts_with(at)).unwrap();
            // The corner that is blamed was on a corner of the answer, the step before.
            let before = timeline.step(lapse.index - 1).triangle().points()[corner];
            assert!(before == lapse.corner.point && missed.points().contains(&before), "{text}");
            assert!(text.contains(&format!("vertex {},", lapse.corner.index)), "{text}");
        }
    }
    assert!(misses > 5, "{misses}");
}
