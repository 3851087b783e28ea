//! An author's figure, and the numbers of its plots.

use super::{showing, text};
use anchored_triangle_scene::{Shape, preset};
use anchored_triangle_write::{Figure, Format, Layout, Look, Mark, PageSize, Panels};

fn heptagon() -> Shape {
    preset::points("heptagon").unwrap().into()
}

fn rows(look: Look) -> Vec<Vec<f64>> {
    let csv = text(&Figure { look, ..Figure::of(&heptagon()) }, Format::Csv);
    csv.lines()
        .skip(1)
        .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
        .collect()
}

#[test]
fn a_plot_alone_is_written_as_its_numbers() {
    let top = |rows: &[Vec<f64>]| rows.iter().map(|row| row[row.len() - 1]).fold(0.0, f64::max);
    let curve = rows(showing("plot"));
    assert!(curve.is_sorted_by(|one, next| one[0] < next[0]));
    assert_eq!([curve[0][0], curve[curve.len() - 1][0]], [0.0, 360.0]);
    assert!((top(&curve) - 41.0).abs() < 1e-9);
    assert!((top(&rows(showing("peak"))) - curve[0][1]).abs() < 1e-9);
    let part = rows(Look { from: Some(40.0), to: Some(60.0), ..showing("staircase") });
    assert!(part.len() > 10 && part.iter().all(|row| (40.0..=60.0).contains(&row[0])));
    let (grid, points) = (rows(showing("landscape")), heptagon().points);
    assert_eq!(grid.len(), 15);
    for row in grid {
        let [[x, y], [s, t], [v, w]] = [0, 1, 2].map(|k| points[row[k] as usize]);
        assert_eq!(row[3], ((s - x) * (w - y) - (t - y) * (v - x)).abs() / 2.0);
    }
    assert_eq!(rows(showing("triangle plot")), points);
}

#[test]
fn slides_have_the_plot_and_the_steps_that_are_asked_for() {
    let (shape, look) =
        (heptagon(), Look { from: Some(40.0), to: Some(100.0), ..showing("staircase") });
    let slides = Figure { look, layout: Layout::Slides(Panels::ALL), ..Figure::of(&shape) };
    let tex = text(&slides, Format::Tikz);
    assert!(tex.contains("Edges that each corner") && !tex.contains("Area of"));
    assert!(tex.contains(r"\path[veil]"));
    assert!(tex.contains("Step 8 of") && !tex.contains("Step 1 of") && !tex.contains("Step 29 of"));
}

#[test]
fn one_viewbox_gives_one_scale_and_cuts_off_the_rest() {
    let (shape, size) = (heptagon(), PageSize { width: "8cm".parse().ok(), height: None });
    let [plain, roomy] = ["triangle", "triangle enclosing smallest"].map(|show| {
        let look = Look { viewbox: Some("0 0 12 9".into()), ..showing(show) };
        text(&Figure { look, size, ..Figure::of(&shape) }, Format::Svg)
    });
    let after =
        |svg: &str, start| svg.split(start).nth(1).unwrap().split("/>").next().unwrap().to_owned();
    assert_eq!(plain.lines().next(), roomy.lines().next());
    assert_eq!(after(&plain, "\"polygon\""), after(&roomy, "\"polygon\""));
}

#[test]
fn a_marks_label_stays_text_and_a_mark_that_is_left_out_has_a_note() {
    let shape = heptagon();
    let mark = |on: &str| Mark {
        on: on.into(),
        label: Some(r"<i>\x {h} {50%}".into()),
        ..Mark::default()
    };
    let look = Look { marks: Some(vec![mark("6,4"), mark("900,0")]), ..showing("") };
    let figure = Figure { look, ..Figure::of(&shape) };
    assert!(text(&figure, Format::Svg).contains(r">&lt;i&gt;\x h {50%}<"));
    assert!(text(&figure, Format::Tikz).contains(r"$<$i$>$$\backslash$x $h$ $\{$50\%$\}$"));
    assert!(figure.write(Format::Pdf).unwrap().notes[0].starts_with("A mark is left out"));
}
