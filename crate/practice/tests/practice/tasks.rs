use crate::{Greedy, brute_force, cross, is_strictly_convex, triples, whole};
use anchored_triangle::{ConvexPolygon, Event, Phase};
use anchored_triangle_practice::tasks::{Answer, PickQuestion, Question, Task};
use std::collections::HashSet;

const TASKS: [Task; 4] = [Task::Chord, Task::Turn, Task::Pick, Task::Fool];

fn questions(task: Task) -> impl Iterator<Item = Question> {
    // A turn takes a hundred times as long to make.
    let count = if matches!(task, Task::Turn) { 20 } else { 60 };
    (0..count).map(move |k| Question::new(task, &format!("student {k}")))
}

fn points(question: &Question) -> &[[f64; 2]] {
    match question {
        Question::Chord(it) => &it.points,
        Question::Turn(it) => &it.points,
        Question::Pick(it) => &it.points,
        Question::Fool(it) => &it.points,
    }
}

fn is_right(question: &Question, answer: Answer) -> bool {
    question.mark(&answer).unwrap() == [true]
}

#[test]
fn each_student_has_a_convex_polygon_of_their_own() {
    for task in TASKS {
        let rings: Vec<_> = questions(task).map(|question| whole(points(&question))).collect();
        assert_eq!(rings.iter().collect::<HashSet<_>>().len(), rings.len());
        assert!(rings.iter().all(|ring| is_strictly_convex(ring)));
    }
}

/// Homework is marked from its seeds. Never change these numbers: if this fails, mend the product.
#[test]
fn a_seed_gives_the_same_question_in_every_release() {
    let digest = |task| {
        let numbers = questions(task).flat_map(|question| {
            let more = match &question {
                Question::Chord(it) => it.angle as i64,
                Question::Turn(it) => it.starts[0].round() as i64,
                Question::Pick(_) => 0,
                Question::Fool(it) => it.loose as i64 + it.reach as i64,
            };
            [whole(points(&question)).concat(), vec![more]].concat()
        });
        numbers.fold(0, |digest, number| (31 * digest + number).rem_euclid(1_000_000_007))
    };
    assert_eq!(TASKS.map(digest), [349_793_361, 452_892_190, 281_739_513, 724_605_355]);
}

#[test]
fn a_chord_is_right_just_near_the_peak_of_its_area() {
    for question in questions(Task::Chord) {
        let Question::Chord(it) = &question else { unreachable!() };
        let (sin, cos) = it.angle.to_radians().sin_cos();
        let turned: Vec<_> =
            it.points.iter().map(|[x, y]| (x * sin - y * cos, x * cos + y * sin)).collect();
        let low = turned.iter().map(|point| point.1).fold(f64::MAX, f64::min);
        let high = turned.iter().map(|point| point.1).fold(f64::MIN, f64::max);
        let area = |part: f64| {
            let y = low + part * (high - low);
            let edges = turned.iter().zip(turned.iter().cycle().skip(1));
            let ends: Vec<f64> = edges
                .filter(|(p, q)| (p.1 <= y) != (q.1 <= y))
                .map(|(p, q)| p.0 + (q.0 - p.0) * (y - p.1) / (q.1 - p.1))
                .collect();
            part * (ends[0] - ends[1]).abs()
        };
        let parts = (1..1000).map(|k| f64::from(k) / 1000.0);
        let peak = parts.max_by(|&p, &q| area(p).total_cmp(&area(q))).unwrap();
        for (off, expected) in [(-0.033, false), (-0.027, true), (0.027, true), (0.033, false)] {
            assert_eq!(is_right(&question, Answer::Number(peak + off)), expected, "{it:?}");
        }
    }
}

#[test]
fn a_turn_has_every_event_and_its_candidates_are_degrees_apart() {
    for question in questions(Task::Turn) {
        let Question::Turn(it) = &question else { unreachable!() };
        let polygon = ConvexPolygon::hull_of(&it.points).unwrap();
        let is_event = |step: &anchored_triangle::Step| {
            step.phase() == Phase::Turn && !step.events().contains(Event::End)
        };
        let steps: Vec<_> = polygon.sweep().filter(is_event).collect();
        let mut names = vec![];
        for (step, next) in steps.iter().zip(steps.iter().cycle().skip(1)) {
            let ahead = |degrees: f64| (degrees - step.angle()).rem_euclid(360.0);
            let [event] = next.events().iter().collect::<Vec<_>>()[..] else { panic!("a tie") };
            assert!(ahead(next.angle()) > 4.5);
            for (_, u) in step.outlook().unwrap().rivals().filter(|rival| rival.0 != event) {
                assert!(ahead(u.degrees()) > ahead(next.angle()) + 4.5);
            }
            let [_, b, c] = step.triangle().points();
            for (m, end) in step.triangle().pivot().into_iter().flat_map(|m| [(m, b), (m, c)]) {
                assert!((m.x - end.x).hypot(m.y - end.y) > 10.0, "M is clear of the chord's ends");
            }
            names.extend([step.motion().name(), event.name()].map(String::from));
        }
        assert_eq!(names.iter().collect::<HashSet<_>>().len(), 7);
        assert_eq!(
            question.mark(&Answer::Names(names.clone())),
            Some(vec![true; 2 * it.starts.len()])
        );

        names.truncate(2);
        names[1] = if names[1] == "balance" { "a-jumps" } else { "balance" }.into();
        assert_eq!(question.mark(&Answer::Names(names)), Some(vec![true, false]));
    }
}

#[test]
fn a_pick_is_right_just_when_it_is_largest_and_ties_are_all_right() {
    let square = PickQuestion { points: vec![[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]] };
    for question in questions(Task::Pick).chain([Question::Pick(square)]) {
        let ring = whole(points(&question));
        let largest = brute_force(&ring);
        for [a, b, c] in triples(ring.len()) {
            let answer = Answer::Numbers([b, a, c].map(|k| k as f64).to_vec());
            assert_eq!(is_right(&question, answer), cross(ring[a], ring[b], ring[c]) == largest);
        }
    }
}

#[test]
fn the_walk_can_be_fooled_from_a_fair_share_of_the_places_in_reach() {
    for question in questions(Task::Fool) {
        let Question::Fool(it) = &question else { unreachable!() };
        let (mut ring, start) = (whole(&it.points), it.points[it.loose]);
        assert!(!is_right(&question, Answer::Numbers(start.to_vec())));
        let (mut right, mut all) = (0, 0);
        for (x, y) in (-13..=13).flat_map(|x| (-13..=13).map(move |y| (x, y))) {
            let place = [start[0] + 50.0 * f64::from(x), start[1] + 50.0 * f64::from(y)];
            let Some(mark) = question.mark(&Answer::Numbers(place.to_vec())) else { continue };
            ring[it.loose] = whole(&[place])[0];
            if is_strictly_convex(&ring) {
                // Ours starts from the leftmost vertex.
                let first = (0..9).min_by_key(|&k| ring[k]).unwrap();
                let greedy = Greedy { first, ..Greedy::default() };
                assert_eq!(mark, [greedy.walk(&ring) < brute_force(&ring)]);
            }
            (right, all) = (right + usize::from(mark[0]), all + 1);
        }
        assert!((all / 30..all / 2).contains(&right), "{right} of {all}");
    }
}

#[test]
fn what_is_no_answer_is_not_marked() {
    let numbers = |all: &[f64]| Answer::Numbers(all.to_vec());
    let names = |name: &str, count| Answer::Names(vec![name.into(); count]);
    let nonsense = [
        Answer::Number(1.5),
        Answer::Number(f64::NAN),
        numbers(&[0.0, 1.0, 99.0]),
        numbers(&[0.0, 1.0, 2.5]),
        numbers(&[1.0, 1.0, 1.0]),
        numbers(&[0.0, 1.0, 2.0, 3.0]),
        numbers(&[1e300, 0.0]),
        names("a-jumps", 1),
        names("b-slides", 2),
    ];
    for question in TASKS.map(|task| Question::new(task, "")) {
        for answer in &nonsense {
            assert_eq!(question.mark(answer), None, "{answer:?}");
        }
    }
}
