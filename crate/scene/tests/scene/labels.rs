//! The placer's promises, checked on the finished items with geometry of the test's own.

use crate::{motions, polygon};
use anchored_triangle::Algorithm;
use anchored_triangle_scene::plot::Plot;
use anchored_triangle_scene::{
    Backdrop, Face, Foreground, Ink, Item, Kind, Layers, Moment, Pixel, Primitive, Role,
    SceneInput, Shape, Timeline, View, preset, text,
};
use kurbo::{Line, ParamCurveNearest, Rect, Size};

/// A phone, a laptop and a lecture room.
const SIZES: [(f64, f64); 3] = [(360.0, 300.0), (1030.0, 460.0), (760.0, 640.0)];

const SHOWN: [(Algorithm, &str); 6] = [
    (Algorithm::Kallus, "triangle direction largest trail caption"),
    (Algorithm::Kallus, "triangle direction best numbers balance ahead caption"),
    (Algorithm::Kallus, "triangle direction enclosing largest smallest pivot names"),
    (Algorithm::Kallus, "triangle direction best numbers names balance ahead stable caption"),
    (Algorithm::DobkinSnyder, "triangle best numbers largest missed caption"),
    (Algorithm::Jin, "triangle best numbers balance stable caption"),
];

fn presets() -> Vec<String> {
    let named = "heptagon nine-gon dodecagon triangle square sliver regular:60 cloud:40:3";
    let random = (1..=8).map(|seed| format!("random:{}:{seed}", 3 + seed * seed / 3));
    named.split(' ').map(String::from).chain(random).collect()
}

/// Where a text's ink is, in Times.
fn ink(item: &Item) -> Option<Rect> {
    let style = item.role.style(1);
    let writing = item.shape.writing(&style)?;
    let words: String = writing.spans.iter().map(|span| span.text).collect();
    let stretch = if style.face == Face::Interface { 1.3 } else { 1.0 };
    let widths = writing.spans.iter().map(|span| text::width(span.text) * span.size_and_drop().0);
    let width = stretch * style.size * widths.sum::<f64>();
    let ascent = if ["a", "c", "u"].contains(&&*words) { 0.45 } else { 0.68 };
    let descent = if words.contains(['g', 'p', 'y', 'j', '(']) { 0.22 } else { 0.0 };
    let (left, y) = (writing.at.x - writing.align.lead() * width, writing.at.y);
    Some(Rect::new(left, y - ascent * style.size, left + width, y + descent * style.size))
}

fn sides(item: &Item) -> Vec<Line> {
    let joined = |path: &[Pixel]| path.windows(2).map(|pair| Line::new(pair[0], pair[1])).collect();
    match &item.shape {
        &Primitive::Line(from, to) | &Primitive::Arrow(from, to) => vec![Line::new(from, to)],
        Primitive::Path(path) => joined(path),
        Primitive::Ring(ring) => joined(&[ring, &ring[..1]].concat()),
        _ => Vec::new(),
    }
}

fn is_main(role: Role) -> bool {
    use Role::*;
    matches!(
        role,
        Polygon | Hull | Largest | Found | Missed | Smallest | Best | NewBest | Enclosing
    ) || matches!(role, Triangle | Hollow | Twin | Chord | Arrow | Support | Leader | Pointer)
        || matches!(role, Gap | Governing | JumpEdge | Next(_) | Curve | Stair(_) | Lapse)
}

fn strikes(line: Line, ink: Rect) -> bool {
    let corners = [(ink.x0, ink.y0), (ink.x1, ink.y0), (ink.x1, ink.y1), (ink.x0, ink.y1)];
    let sides = corners.map(|corner| (line.p1 - line.p0).cross(Pixel::from(corner) - line.p0));
    Rect::from_points(line.p0, line.p1).overlaps(ink)
        && sides.iter().any(|&side| side < 0.0)
        && sides.iter().any(|&side| side > 0.0)
}

/// Gives the number of labels.
fn check(items: &[&Item], frame: Rect, what: &str) -> usize {
    let labels: Vec<_> = items.iter().filter_map(|&item| Some((item, ink(item)?))).collect();
    for (k, &(label, own)) in labels.iter().enumerate() {
        assert!(frame.contains_rect(own), "{label:?} is outside: {what}");
        for &(other, theirs) in &labels[..k] {
            assert!(!own.overlaps(theirs), "{label:?} is on {other:?}: {what}");
        }
    }
    for item in items.iter().filter(|item| is_main(item.role)) {
        for line in sides(item) {
            let struck = labels.iter().find(|label| strikes(line, label.1));
            assert!(struck.is_none(), "{:?} strikes {struck:?}: {what}", item.role);
        }
    }
    labels.len()
}

fn distance(items: &[&Item], role: Role, from: Pixel) -> f64 {
    let lines = items.iter().filter(|item| item.role == role).flat_map(|item| sides(item));
    lines.map(|line| line.nearest(from, 0.0).distance_sq.sqrt()).fold(f64::INFINITY, f64::min)
}

/// Each mark has its letter, and each label is with its mark.
fn check_owners(items: &[&Item], what: &str) {
    let has = |role| items.iter().any(|item| item.role == role);
    let said = |words: &str| {
        items.iter().find(|item| match &item.shape {
            Primitive::Label(_, text) | Primitive::Text(.., text) => text == words,
            _ => false,
        })
    };
    for (role, words) in [
        (Role::CornerA, "a"),
        (Role::CornerB, "b"),
        (Role::CornerC, "c"),
        (Role::Arrow, "u"),
        (Role::Midpoint, "M"),
        (Role::Meeting, "X"),
        (Role::Pointer, "to {M}"),
        (Role::Largest, "largest"),
        (Role::Found, "found"),
        (Role::Missed, "largest (dotted)"),
    ] {
        assert!(!has(role) || said(words).is_some(), "{words} is missing: {what}");
    }
    assert!(!has(Role::Gap) || has(Role::Midpoint) || has(Role::Pointer), "a bare stub: {what}");
    if let Some(q) = said("Q") {
        assert!(distance(items, Role::Gap, ink(q).unwrap().center()) < 24.0, "Q strays: {what}");
    }
}

#[test]
fn no_label_in_a_picture_is_overlapped_struck_or_outside() {
    let mut count = 0;
    for name in presets() {
        let (points, polygon) = (preset::points(&name).unwrap(), polygon(&name));
        let kinds = ["A", "p_{12}", "New York", "", "Ω'", "{x}"];
        let names: Vec<String> = (0..points.len()).map(|k| kinds[k % 6].into()).collect();
        for (algorithm, show) in SHOWN {
            let mut timeline = Timeline::new(&polygon);
            timeline.follow(algorithm).unwrap();
            let names = if show.contains("names") { &names[..] } else { &[] };
            let shape = &Shape { names: names.into(), ..points.clone().into() };
            let input = SceneInput::plain(shape, &timeline);
            let mut moments: Vec<_> = (0..timeline.step_count()).map(Moment::Step).collect();
            moments.extend(motions(&timeline).into_iter().map(|(_, moment)| moment));
            for (k, size) in SIZES.map(Size::from).into_iter().enumerate() {
                let layers = Layers::among(show, 1);
                let backdrop = Backdrop::new(&input, View::fitting(&input, layers, size), layers);
                for &moment in moments.iter().skip(k).step_by(moments.len().div_ceil(40)) {
                    let front = Foreground::new(&backdrop, &input, moment, &[]);
                    let items: Vec<_> = backdrop.items.iter().chain(&front.items).collect();
                    let what = format!("{name}, {show}, {size}, {moment:?}");
                    count += check(&items, size.to_rect(), &what);
                    check_owners(&items, &what);
                }
            }
        }
    }
    assert!(count > 100_000, "{count}");
}

#[test]
fn no_label_in_a_plot_is_overlapped_struck_or_outside() {
    let corners = [[0.0, 0.0], [9e5, 0.0], [8e5, 7e5], [0.0, 9e5]];
    let vast = (
        "an area of twelve digits".into(),
        anchored_triangle::ConvexPolygon::hull_of(corners).unwrap(),
    );
    for (name, polygon) in
        presets().into_iter().map(|name| (name.clone(), polygon(&name))).chain([vast])
    {
        for (algorithm, show) in SHOWN {
            let mut timeline = Timeline::new(&polygon);
            timeline.follow(algorithm).unwrap();
            for (width, height) in [(340.0, 75.0), (780.0, 88.0), (450.0, 200.0)] {
                let (bounds, layers) = (Rect::new(0.0, 0.0, width, height), Layers::among(show, 1));
                let (frame, what) = (bounds.inflate(9.0, 9.0), format!("{name}, {show}, {width}"));
                let area = Plot::area(&timeline, layers, bounds).items;
                check(&Vec::from_iter(&area), frame, &what);
                let says = |words| format!("{area:?}").contains(words);
                assert!(says("\"largest\"") || says("\"its best\""), "{what}");
                if let Kind::Sweep = timeline.kind() {
                    let stairs = Plot::staircase(&timeline, layers, bounds).items;
                    assert_eq!(check(&Vec::from_iter(&stairs), frame, &what), 5, "{what}");
                }
            }
        }
    }
}

#[test]
fn an_m_that_is_out_of_view_has_its_pointer_however_the_view_is_moved() {
    let (points, polygon) = (preset::points("nine-gon").unwrap(), polygon("nine-gon"));
    let (timeline, layers) = (Timeline::new(&polygon), Layers::among("triangle balance", 1));
    let shape = points.into();
    let input = SceneInput::plain(&shape, &timeline);
    for (factor, about) in [(1.0, (0.0, 0.0)), (4.0, (500.0, 60.0)), (9.0, (200.0, 380.0))] {
        let mut view = View::fitting(&input, layers, Size::new(700.0, 460.0));
        view.zoom(factor, about.into());
        let backdrop = Backdrop::new(&input, view, layers);
        for (_, moment) in motions(&timeline) {
            let pose = timeline.pose(moment);
            let items = Foreground::new(&backdrop, &input, moment, &[]).items;
            let is_m = |item: &&Item| matches!(item.role, Role::Midpoint | Role::Pointer);
            let has_m = pose.step.outlook().unwrap().meeting().is_some();
            assert_eq!(items.iter().filter(is_m).count(), usize::from(has_m), "{moment:?}");
        }
    }
}

#[test]
fn the_missed_triangle_has_its_label_and_the_found_one_does_not() {
    let (points, polygon) = (preset::points("nine-gon").unwrap(), polygon("nine-gon"));
    let (mut timeline, layers) = (Timeline::new(&polygon), Layers::among("triangle missed", 1));
    timeline.follow(Algorithm::DobkinSnyder).unwrap();
    let shape = points.into();
    let input = SceneInput::plain(&shape, &timeline);
    for size in SIZES.into_iter().chain([(430.0, 185.0)]).map(Size::from) {
        let backdrop = Backdrop::new(&input, View::fitting(&input, layers, size), layers);
        let end = Foreground::new(&backdrop, &input, Moment::Time(360.0), &[]);
        let items: Vec<_> = backdrop.items.iter().chain(&end.items).collect();
        let is_it = |item: &&&Item| {
            item.role == Role::Note(Ink::Text) && format!("{item:?}").contains("dotted")
        };
        let leader = items.iter().find(|item| item.role == Role::Leader);
        let at = leader
            .map_or(ink(items.iter().find(is_it).unwrap()).unwrap().center(), |leader| {
                sides(leader)[0].p0
            });
        let [own, other] = [Role::Missed, Role::Found].map(|role| distance(&items, role, at));
        assert!(own + 3.0 < other, "{size}: {own} {other}");
    }
}
