use crate::{corpus, motions, polygon};
use anchored_triangle::{Event, Motion};
use anchored_triangle_scene::{
    Axes, Backdrop, Foreground, Ink, Item, Layers, Moment, Pixel, Primitive, Role, SceneInput,
    Shape, Timeline, View, preset,
};
use kurbo::{Line, ParamCurveNearest, Size};

fn backdrop(timeline: &Timeline, show: &str) -> Backdrop {
    let points: Vec<[f64; 2]> =
        timeline.polygon.vertices().map(|vertex| vertex.point.into()).collect();
    let shape = points.into();
    let input = SceneInput::plain(&shape, timeline);
    let layers = Layers::among(show, 1);
    Backdrop::new(&input, View::fitting(&input, layers, Size::new(900.0, 460.0)), layers)
}

fn items(backdrop: &Backdrop, timeline: &Timeline, moment: Moment) -> Vec<Item> {
    Foreground::new(backdrop, &SceneInput::plain(&Shape::default(), timeline), moment, &[]).items
}

fn numbers(items: &[Item]) -> impl Iterator<Item = (usize, Pixel)> {
    items.iter().filter_map(|item| match &item.shape {
        Primitive::Label(at, text) if item.role == Role::Number => {
            Some((text.parse().unwrap(), *at))
        }
        _ => None,
    })
}

fn ink_of(event: Event) -> Ink {
    match event {
        Event::AJumps => Ink::A,
        Event::BArrives => Ink::B,
        Event::CArrives => Ink::C,
        Event::Balance | Event::Peak => Ink::Q,
        _ => Ink::Muted,
    }
}

#[test]
fn y_down_and_a_map_keep_the_arrow_at_right_angles_and_the_letters_outside() {
    let points = preset::points("heptagon").unwrap();
    let size = points.as_flattened().iter().fold(0.0_f64, |size, x| size.max(x.abs()));
    let points: Vec<_> =
        points.iter().map(|[x, y]| [10.0 + x / size / 50.0, 60.0 + y / size / 100.0]).collect();
    let hull = anchored_triangle::ConvexPolygon::hull_of(&points).unwrap();
    let (timeline, layers) = (Timeline::new(&hull), Layers::among("triangle direction", 1));
    for axes in Axes::ALL {
        let shape = Shape { axes, ..points.clone().into() };
        let input = SceneInput::plain(&shape, &timeline);
        let view = View::fitting(&input, layers, Size::new(900.0, 460.0));
        let backdrop = Backdrop::new(&input, view, layers);
        assert!(backdrop.encloses(view.size.to_rect().center()));
        for (_, moment) in motions(&timeline) {
            let pose = timeline.pose(moment);
            let [a, b, c] = pose.corners.map(view.projection());
            assert!((view.unproject(a).y - pose.corners[0].y).abs() < 1e-12);
            for Item { role, shape } in items(&backdrop, &timeline, moment) {
                match shape {
                    Primitive::Arrow(from, tip) => {
                        assert!((tip - from).normalize().dot((c - b).normalize()).abs() < 1e-6);
                        assert!((tip - from).dot(from - a) > 0.0 && !backdrop.encloses(tip));
                        // Several angles can aim the arrow at one pixel.
                        let aimed = timeline.pose(Moment::Time(backdrop.aim_arrow(&timeline, tip)));
                        let [_, b, c] = aimed.corners.map(view.projection());
                        assert!((tip - b.midpoint(c)).dot((c - b).normalize()).abs() < 0.01);
                    }
                    Primitive::Label(at, _) => assert!(!backdrop.encloses(at), "{axes:?} {role:?}"),
                    _ => {}
                }
            }
        }
    }
}

#[test]
fn the_nearest_line_ahead_is_the_next_event() {
    let mut count = 0;
    for polygon in corpus() {
        let timeline = Timeline::new(&polygon);
        let backdrop = backdrop(&timeline, "ahead");
        for (index, moment) in motions(&timeline) {
            let (pose, next) = (timeline.pose(moment), timeline.step(index + 1));
            let x_of = |point| backdrop.view.projection()(point).x;
            let is_descent = pose.step.motion() == Motion::Descends;
            // How far the chord has to go: pixels to the left, or degrees of turn.
            let distance = |from: Pixel, to: Pixel| match is_descent {
                true => x_of(pose.corners[1]) - from.x,
                false => (90.0 - (to - from).atan2().to_degrees() - pose.time).rem_euclid(180.0),
            };
            let goal = match is_descent {
                true => x_of(pose.corners[1]) - x_of(next.triangle().points()[1]),
                false => next.angle() - pose.time,
            };
            let mut is_shown = false;
            for item in items(&backdrop, &timeline, moment) {
                let Primitive::Line(from, to) = item.shape else { continue };
                let (lead, what) = (distance(from, to) - goal, (&polygon, index, item.role));
                match item.role {
                    Role::Next(ink) => {
                        assert!(lead.abs() < 1e-6, "{lead} {what:?}");
                        assert!(next.events().iter().any(|event| ink_of(event) == ink), "{what:?}");
                        is_shown = true;
                    }
                    Role::Later(_) => assert!(lead > -1e-6, "{lead} {what:?}"),
                    _ => {}
                }
            }
            assert!(is_shown, "{polygon:?} {index}");
            count += 1;
        }
    }
    assert!(count > 30_000, "{count}");
}

#[test]
fn m_is_drawn_on_the_side_of_the_chord_that_the_motion_says() {
    let mut count = 0;
    for polygon in corpus() {
        let timeline = Timeline::new(&polygon);
        let backdrop = backdrop(&timeline, "balance");
        for (index, moment) in motions(&timeline) {
            let (pose, items) = (timeline.pose(moment), items(&backdrop, &timeline, moment));
            let Some(&Primitive::Dot(m)) =
                items.iter().find(|item| item.role == Role::Midpoint).map(|item| &item.shape)
            else {
                continue;
            };
            let ([x, y], b) = (pose.u.unwrap().unit(), backdrop.view.projection()(pose.corners[1]));
            let height = (m.x - b.x) * x - (m.y - b.y) * y;
            let agrees = match pose.step.motion() {
                Motion::BSlides => height > -1e-6,
                Motion::BothSlide => height.abs() < 1e-6,
                _ => height < 1e-6,
            };
            assert!(agrees, "{height} {polygon:?} {index}");
            count += 1;
        }
    }
    assert!(count > 20_000, "{count}");
}

#[test]
fn the_vertices_that_a_caption_names_are_numbered() {
    for polygon in ["nine-gon", "sliver", "regular:100", "random:400:1"].map(polygon) {
        let timeline = Timeline::new(&polygon);
        let backdrop = backdrop(&timeline, "triangle direction caption");
        let steps = (0..timeline.step_count()).map(Moment::Step);
        for moment in steps.chain(motions(&timeline).into_iter().map(|(_, moment)| moment)) {
            let items = items(&backdrop, &timeline, moment);
            for vertex in timeline.caption(&timeline.pose(moment), backdrop.layers, &[]).vertices {
                assert_eq!(numbers(&items).filter(|&(index, _)| index == vertex.index).count(), 1);
            }
        }
    }
}

#[test]
fn a_number_is_nearest_to_its_own_vertex_and_clear_of_the_arrow() {
    for polygon in ["nine-gon", "regular:40", "regular:100", "random:30:2"].map(polygon) {
        let timeline = Timeline::new(&polygon);
        let backdrop = backdrop(&timeline, "triangle direction numbers");
        let mut count = 0;
        for angle in 0..360 {
            let items = items(&backdrop, &timeline, Moment::Time(angle.into()));
            let arrow = items.iter().find_map(|item| match item.shape {
                Primitive::Arrow(from, to) => Some(Line::new(from, to)),
                _ => None,
            });
            for (index, at) in numbers(&items) {
                assert_eq!(backdrop.pick(at, 40.0).map(|(index, _)| index), Some(index));
                assert!(arrow.unwrap().nearest(at, 0.0).distance_sq > 7.0 * 7.0, "{angle} {index}");
                count += 1;
            }
        }
        assert!(count > 360 * 6 || polygon.vertices().len() == 100, "{count}");
    }
}

#[test]
fn the_end_shows_the_answer_and_its_area_in_place_of_the_moving_triangle() {
    let polygon = polygon("nine-gon");
    let timeline = Timeline::new(&polygon);
    let backdrop = backdrop(&timeline, Layers::DEFAULT);
    let items = items(&backdrop, &timeline, Moment::Time(Timeline::END));
    let answer = polygon.largest_inscribed_triangle().points().map(backdrop.view.projection());
    let rings: Vec<_> =
        items.iter().filter(|item| matches!(item.shape, Primitive::Ring(_))).collect();
    assert_eq!(rings, [&Item { role: Role::Largest, shape: Primitive::Ring(answer.into()) }]);
    assert!(format!("{items:?}").contains("area 6,920,000"));
}

const SWEEP: &str = "triangle direction largest trail";

#[test]
fn a_newcomers_turn_ends_with_abc_as_large_as_the_answer_and_truly_anchored() {
    for polygon in corpus() {
        let (timeline, shape) = (Timeline::new(&polygon), Shape::default());
        let input = SceneInput::plain(&shape, &timeline);
        let end = input.shown(Moment::Time(Timeline::END), Layers::among(SWEEP, 1)).unwrap();
        let largest = polygon.largest_inscribed_triangle().area_ratio();
        assert!((end.area_ratio / largest - 1.0).abs() < 1e-12);
        assert_eq!(end.anchored.unwrap().points(), end.corners);
        assert!(end.is_end());
    }
}

#[test]
fn no_fill_hides_the_family_and_only_abc_lies_over_the_trail() {
    let polygon = polygon("heptagon");
    let timeline = Timeline::new(&polygon);
    let fills = |show, time| {
        let backdrop = backdrop(&timeline, show);
        let all =
            [backdrop.items.clone(), items(&backdrop, &timeline, Moment::Time(time))].concat();
        let rings = all.into_iter().filter(|item| matches!(item.shape, Primitive::Ring(_)));
        let roles = rings.map(|item| item.role).filter(|&role| role != Role::Interior);
        Vec::from_iter(roles.filter(|role| role.style(1).fill.is_some()))
    };
    for time in [40.0, 360.0] {
        assert_eq!(fills("triangle direction largest family", time), []);
    }
    assert_eq!(fills(SWEEP, 40.0), [Role::Pane, Role::Glass]);
    assert_eq!(fills(SWEEP, 360.0), [Role::Pane, Role::Pass]);
}

#[test]
fn at_the_clearest_time_the_reasons_come_into_view_one_by_one() {
    for polygon in crate::presets().chain(["circle", "ellipse", "random:1000:1"].map(polygon)) {
        let timeline = Timeline::new(&polygon);
        let moment = Moment::Time(timeline.clearest_time().unwrap());
        let reasons = [Role::Meeting, Role::Midpoint, Role::Gap];
        for (last, count) in ["X", "M", "Q"].into_iter().zip(1..) {
            let backdrop = backdrop(&timeline, &format!("triangle balance up-to-{last}"));
            let items = items(&backdrop, &timeline, moment);
            let is_drawn = |role: &Role| items.iter().any(|item| item.role == *role);
            assert_eq!(Vec::from_iter(reasons.into_iter().filter(is_drawn)), reasons[..count]);
        }
    }
}
