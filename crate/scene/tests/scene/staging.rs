//! What an author adds: trial chords, named points, marks, and views of their own.

use super::{corpus, motions, polygon, presets};
use anchored_triangle::{ConvexPolygon, Motion, Point};
use anchored_triangle_saved::{Look, Mark};
use anchored_triangle_scene::preset::Random;
use anchored_triangle_scene::{
    Axes, Backdrop, Chords, Construction, Foreground, Freedom, Layer, Layers, Moment, Primitive,
    Role, SceneInput, Shape, Staging, Timeline, View, plot,
};
use kurbo::{Rect, Size};

const SIZE: Size = Size::new(500.0, 400.0);

fn shape_of(polygon: &ConvexPolygon) -> Shape {
    Vec::from_iter(polygon.vertices().map(|vertex| <[f64; 2]>::from(vertex.point))).into()
}

fn staged(look: &Look, shape: &Shape) -> (Staging, Vec<String>) {
    let (staging, problems) = Staging::new(look, shape, |text| text.parse().ok());
    (staging, problems.iter().map(ToString::to_string).collect())
}

fn mark(on: &str) -> Mark {
    Mark { on: on.into(), ..Mark::default() }
}

/// The width of the polygon at a height, from every edge that crosses it.
fn width_at(polygon: &ConvexPolygon, chords: &Chords, height: f64) -> f64 {
    let crossings = polygon.vertices().filter_map(|vertex| {
        let (from, to) = (vertex.point, polygon.vertex(vertex.rank + 1).point);
        let along =
            (height - chords.height_of(from)) / (chords.height_of(to) - chords.height_of(from));
        (0.0..=1.0).contains(&along).then(|| from.towards(to, along))
    });
    let crossings: Vec<Point> = crossings.collect();
    crossings.iter().map(|p| (p.x - crossings[0].x).hypot(p.y - crossings[0].y)).fold(0.0, f64::max)
}

#[test]
fn a_chord_spans_the_polygon_and_m_is_on_the_side_of_the_peak() {
    for polygon in presets() {
        let timeline = Timeline::new(&polygon);
        for angle in (0..360).step_by(13) {
            let peak = timeline.pose(Moment::Time(angle.into()));
            let chords = Chords::of(&timeline, &peak).unwrap();
            for height in (1..20).map(|k| f64::from(k) / 20.0 + 0.003) {
                let pose = peak.with_chord(&timeline, height);
                let ([_, b, c], side) = (pose.corners, pose.chord.unwrap().side);
                if side.is_eq() {
                    continue;
                }
                let length = (b.x - c.x).hypot(b.y - c.y);
                assert!((length / width_at(&polygon, &chords, height) - 1.0).abs() < 1e-9);
                assert!(
                    (chords.area_ratio(height) * polygon.area() / pose.area() - 1.0).abs() < 1e-9
                );
                let m = Construction::new(&timeline, &pose).point("M");
                assert_eq!(m.is_none_or(|m| chords.height_of(m) > height), side.is_lt());
            }
        }
    }
}

#[test]
fn the_chord_lies_between_the_two_ms_of_a_resting_end() {
    let mut count = 0;
    for polygon in presets() {
        let timeline = Timeline::new(&polygon);
        for pose in motions(&timeline).into_iter().map(|(_, moment)| timeline.pose(moment)) {
            let Some(chords) = Chords::of(&timeline, &pose) else { continue };
            let construction = Construction::new(&timeline, &pose);
            let gap =
                |name| Some(chords.height_of(construction.point(name)?) - chords.peak_height());
            if pose.step.motion() == Motion::BothSlide {
                assert_eq!((gap("M1"), gap("M2")), (None, None));
            } else {
                assert!(gap("M1").is_none_or(|gap| gap > -1e-9) && gap("M2").unwrap() < 1e-9);
                count += 1;
            }
        }
    }
    assert!(count > 100, "{count}");
}

#[test]
fn an_upright_view_holds_still_with_the_chord_level_and_x_in_sight() {
    let polygon = polygon("heptagon");
    let (timeline, layers) = (Timeline::new(&polygon), Layers::among("triangle", 1));
    for axes in [Axes::YUp, Axes::YDown] {
        let shape = Shape { axes, ..shape_of(&polygon) };
        let look = Look { upright: Some(true), fit: Some("X".into()), ..Look::default() };
        let input = SceneInput {
            shape: &shape,
            timeline: Some(&timeline),
            staging: &staged(&look, &shape).0,
        };
        let freedom = Freedom { span: Some([30.0, 70.0]), has_chord: false };
        let fitted = View::staged(&input, layers, SIZE, Moment::Time(30.0), freedom);
        for moment in (30..=70).map(|angle| Moment::Time(angle.into())) {
            let (view, pose) = (fitted.at(&input, moment), timeline.pose(moment));
            let [a, b, c] = pose.corners.map(view.projection());
            assert!((b.y - c.y).abs() < 1e-9 && a.y > b.y);
            let x = Construction::new(&timeline, &pose).point("X").unwrap();
            let mut points = polygon.vertices().map(|vertex| vertex.point).chain([x]);
            assert!(
                points.all(|point| view.frame().inset(-25.0).contains(view.projection()(point)))
            );
            let back = view.unproject(view.projection()(x));
            assert!((back.x - x.x).hypot(back.y - x.y) < 1e-9);
        }
    }
}

#[test]
fn marks_stand_on_names_numbers_coordinates_and_averages() {
    let polygon = polygon("square");
    let timeline = Timeline::new(&polygon);
    let shape =
        Shape { names: vec!["".into(), "B".into(), "far-end".into()], ..shape_of(&polygon) };
    let given = [
        ("3", [0., 8.]),
        ("-0.5,2e0", [-0.5, 2.]),
        ("B", [8., 0.]),
        ("far-end", [8., 8.]),
        ("3B+own", [6., 2.]),
        ("3own-B+B-2own", [0., 8.]),
    ];
    let mut marks = given.map(|(on, _)| mark(on));
    marks[0].name = Some("own".into());
    let (staging, problems) =
        staged(&Look { marks: Some(marks.into()), ..Look::default() }, &shape);
    assert_eq!(problems, [""; 0]);
    let (input, layers) = (
        SceneInput { shape: &shape, timeline: Some(&timeline), staging: &staging },
        Layers::among("", 1),
    );
    let backdrop = Backdrop::new(&input, View::fitting(&input, layers, SIZE), layers);
    let items = Foreground::new(&backdrop, &input, Moment::Time(0.0), &[]).items;
    let expected = given.map(|(_, at)| Primitive::Dot(backdrop.view.projection()(at.into())));
    assert_eq!(Vec::from_iter(items.into_iter().map(|item| item.shape)), expected);

    for (on, words) in [
        ("", "must list"),
        ("4", "no point 4"),
        ("1, 2", "no space"),
        ("b-c", "add up to 0"),
        ("a+", "not a name"),
        ("inf,0", "coordinates"),
    ] {
        let problems = staged(&Look { marks: Some(vec![mark(on)]), ..Look::default() }, &shape).1;
        assert!(problems[0].contains(words), "{on}: {problems:?}");
    }
}

#[test]
fn the_gallery_names_every_part() {
    let gallery = include_str!("../../../../docs/gallery.md").split("## Parts").nth(1).unwrap();
    let table = gallery.split("\n## ").next().unwrap();
    assert!(Staging::part_names().all(|name| table.contains(&format!("`{name}`"))));
}

#[test]
fn everything_at_once_is_finite_on_any_polygon() {
    let show = Vec::from_iter(Layer::ALL.iter().map(|layer| layer.about().name)).join(" ");
    let parts = Vec::from_iter(Staging::part_names().chain(Construction::NAMES)).join(" ");
    let (layers, mut random) = (Layers::among(&show, 3), Random(1));
    let all = corpus();
    for polygon in
        all.iter().enumerate().filter(|(k, _)| k % 40 == 0 || k + 80 > all.len()).map(|it| it.1)
    {
        let (timeline, shape) = (Timeline::new(polygon), shape_of(polygon));
        let look = Look {
            upright: Some(random.fraction() < 0.7),
            chord: [None, Some(0.0), Some(1.0), Some(random.fraction())]
                [(4.0 * random.fraction()) as usize],
            highlight: Some(parts.clone()),
            fit: Some("X M2".into()),
            marks: Some(
                ["X", "a X", "T 2b-T 2c-T"]
                    .map(|on| Mark { label: Some("{x} y".into()), ..mark(on) })
                    .into(),
            ),
            ..Look::default()
        };
        let input = SceneInput {
            shape: &shape,
            timeline: Some(&timeline),
            staging: &staged(&look, &shape).0,
        };
        for moment in [
            Moment::Step(0),
            Moment::Time(90.0),
            Moment::Time(360.0 * random.fraction()),
            Moment::Time(360.0),
        ] {
            let view =
                View::staged(&input, layers, SIZE, moment, Freedom::default()).at(&input, moment);
            let backdrop = Backdrop::new(&input, view, layers);
            let mut items = Foreground::new(&backdrop, &input, moment, &[]).items;
            assert!(items.iter().any(|item| item.role == Role::GlowArea));
            for name in [plot::PEAK, plot::LANDSCAPE] {
                items.extend(plot::of_moment(
                    name,
                    &input,
                    moment,
                    Rect::new(0.0, 0.0, 300.0, 300.0),
                ));
            }
            let text = format!("{items:?}");
            assert!(
                !text.contains("NaN") && !text.contains("inf"),
                "{:?} {moment:?}",
                shape.points
            );
        }
    }
}
