use crate::{polygon, presets};
use anchored_triangle::Direction;
use anchored_triangle::{Event, Phase, Position};
use anchored_triangle_scene::plot::Plot;
use anchored_triangle_scene::plot::Tally;
use anchored_triangle_scene::{Ink, Layers, Pixel, Primitive, Role, Timeline};
use kurbo::Rect;

const BOUNDS: Rect = Rect::new(10.0, 20.0, 900.0, 140.0);

fn path(plot: &Plot, role: Role) -> &[Pixel] {
    match plot.items.iter().find(|item| item.role == role).map(|item| &item.shape) {
        Some(Primitive::Path(path)) => path,
        other => panic!("{role:?} is {other:?}"),
    }
}

#[test]
fn the_curve_is_the_anchored_area_and_the_cursor_is_on_it() {
    for polygon in presets() {
        let plot = Plot::area(&Timeline::new(&polygon), Layers::among("", 1), BOUNDS);
        for &pixel in path(&plot, Role::Curve).iter().filter(|p| plot.time_at(p.x) > 1e-9) {
            let time = plot.time_at(pixel.x);
            let triangle = polygon.anchored_triangle(Direction::from_degrees(time).unwrap());
            let cursor = plot.cursor(time, triangle.area_ratio());
            let Primitive::Dot(dot) = cursor[1].shape else { panic!("{cursor:?}") };
            assert!(
                dot.distance(pixel) < 1e-3 && BOUNDS.inflate(1e-9, 0.0).contains(dot),
                "{time}"
            );
        }
    }
}

#[test]
fn each_staircase_climbs_from_the_lower_tick_to_the_upper_and_never_descends() {
    for polygon in presets() {
        let plot = Plot::staircase(&Timeline::new(&polygon), Layers::among("", 1), BOUNDS);
        for role in [Ink::A, Ink::B, Ink::C].map(Role::Stair) {
            let stairs = path(&plot, role);
            assert!(stairs.is_sorted_by(|p, q| q.y <= p.y + 1e-9), "{role:?}");
            let ticks = plot.items.iter().filter_map(|item| match item.shape {
                Primitive::Line(at, _) if item.role == Role::Rule => Some(at.y),
                _ => None,
            });
            let ends = [stairs[0].y, stairs[stairs.len() - 1].y];
            assert_eq!(ticks.zip(ends).filter(|(tick, end)| (tick - end).abs() < 1e-6).count(), 2);
        }
    }
}

#[test]
fn the_tally_ticks_each_vertex_as_it_is_reached_and_stays_within_its_bound() {
    for polygon in presets().filter(|polygon| polygon.vertices().len() <= 12) {
        let (timeline, n) = (Timeline::new(&polygon), polygon.vertices().len());
        let tally = Tally::new(&timeline).unwrap();
        let mut reached = [const { Vec::new() }; 3];
        for (index, step) in
            polygon.sweep().enumerate().filter(|(_, step)| step.phase() == Phase::Turn)
        {
            let abc = step.triangle();
            let places = [Position::Vertex(abc.a()), abc.b(), abc.c()];
            let items = tally.items(&timeline, index, BOUNDS);
            let number_over = |x: f64| {
                items.iter().find_map(|item| match &item.shape {
                    Primitive::Text(at, _, text)
                        if item.role == Role::Number && (at.x - x).abs() < 1e-6 =>
                    {
                        text.parse::<usize>().ok()
                    }
                    _ => None,
                })
            };
            let rows =
                [(Event::AJumps, Ink::A), (Event::BArrives, Ink::B), (Event::CArrives, Ink::C)];
            for (row, (event, ink)) in rows.into_iter().enumerate() {
                if let (true, Position::Vertex(vertex)) =
                    (step.events().contains(event), places[row])
                {
                    reached[row].push(vertex.index);
                }
                let ticked = items.iter().filter_map(|item| match &item.shape {
                    Primitive::Ring(ring) if item.role == Role::Band(ink) => {
                        number_over(ring[0].midpoint(ring[2]).x)
                    }
                    _ => None,
                });
                assert_eq!(Vec::from_iter(ticked), reached[row]);
            }
        }
        let [a, b, c, meetings] = tally.counts(usize::MAX);
        assert_eq!(([a, b, c], meetings <= 2 * n), ([n; 3], true));
    }
}

#[test]
fn a_plain_plot_has_gold_where_abc_is_the_answer_and_no_other_marks() {
    let polygon = polygon("heptagon");
    let plot = Plot::area(&Timeline::new(&polygon), Layers::among("triangle largest", 1), BOUNDS);
    let mut areas = Vec::new();
    for item in &plot.items {
        assert!(!matches!(item.role, Role::Event(_) | Role::Band(_) | Role::Descent), "{item:?}");
        if let (Role::Summit, Primitive::Dot(at)) = (item.role, &item.shape) {
            let u = Direction::from_degrees(plot.time_at(at.x)).unwrap();
            areas.push((polygon.anchored_triangle(u).area() * 1e6).round() / 1e6);
        }
    }
    assert_eq!(areas, [41.0; 3]);
}

#[test]
fn a_flat_curve_has_one_level() {
    let plot = Plot::area(&Timeline::new(&polygon("square")), Layers::among("largest", 1), BOUNDS);
    let levels = plot.items.iter().filter_map(|item| match &item.shape {
        Primitive::Text(.., text) if text.parse::<f64>().is_ok() => Some(text.as_str()),
        _ => None,
    });
    assert_eq!(levels.collect::<Vec<_>>(), ["32"]);
}

#[test]
fn every_peak_that_ties_for_the_largest_is_marked() {
    // There is a peak for each side of each largest triangle.
    for (name, peaks) in [
        ("heptagon", 3),
        ("nine-gon", 3),
        ("dodecagon", 12),
        ("regular:9", 9),
        ("regular:150", 150),
    ] {
        let polygon = polygon(name);
        let plot = Plot::area(&Timeline::new(&polygon), Layers::among("largest", 1), BOUNDS);
        let times = plot.items.iter().filter_map(|item| match item.shape {
            Primitive::Dot(at) if item.role == Role::Summit => Some(plot.time_at(at.x)),
            _ => None,
        });
        // 0° and 360° are one direction.
        assert_eq!(times.filter(|&time| time < 359.99).count(), peaks, "{name}");
    }
}
