//! One small figure in every format. To accept a change, run the tests with `INSTA_UPDATE=always`.

use crate::{showing, text};
use anchored_triangle_scene::{Axes, Shape, Within};
use anchored_triangle_write::{Figure, Format, Layout, Look, Panels, answers};
use insta::assert_snapshot;
use std::sync::LazyLock;

static DENTED: LazyLock<Shape> = LazyLock::new(|| Shape {
    points: vec![[0.0, 0.0], [4.0, 0.1], [5.0, 3.0], [2.5, 2.0], [0.1 + 0.2, 4.0]],
    outlines: vec![[0, 5]],
    // Each would be markup or a formula in some format.
    names: ["p_1", "", "<é&>", "", "=\"%\\"].map(String::from).into(),
    within: Some(Within::Hull),
    ..Shape::default()
});

fn dented() -> Figure<'static> {
    let look = Look { angle: Some(50.0), ..showing("triangle direction largest names") };
    Figure { look, ..Figure::of(&DENTED) }
}

#[test]
fn a_shape_with_a_hole() {
    let hole = [[1.0, 0.5], [2.0, 0.5], [1.0, 1.0]];
    let points = [&DENTED.points[..], &hole].concat();
    let shape = Shape { points, outlines: vec![[0, 5], [5, 3]], ..Shape::default() };
    let figure = Figure { look: showing("largest"), ..Figure::of(&shape) };
    assert_snapshot!("hole-svg", text(&figure, Format::Svg));
    let [csv] = figure.answers([answers::Format::Csv]).unwrap();
    assert_snapshot!("hole-answers-csv", csv);
}

#[test]
fn pictures() {
    assert_snapshot!("svg", text(&dented(), Format::Svg));
    assert_snapshot!("tikz", text(&dented(), Format::Tikz));
    assert_snapshot!("ipe", text(&dented(), Format::Ipe));
}

#[test]
fn the_page_of_a_pdf() {
    let pdf = dented().write(Format::Pdf).unwrap().bytes;
    let stream = pdf.windows(7).position(|bytes| bytes == b"stream\n").unwrap() + 7;
    let page = miniz_oxide::inflate::decompress_to_vec_zlib(&pdf[stream..]).unwrap();
    assert_snapshot!("pdf", String::from_utf8_lossy(&page));
}

#[test]
fn a_slide() {
    let slides = text(&Figure { layout: Layout::Slides(Panels::ALL), ..dented() }, Format::Tikz);
    assert_snapshot!("beamer", slides.split(r"  \only<2>").next().unwrap());
}

#[test]
fn points() {
    assert_snapshot!("json", text(&dented(), Format::Json));
    assert_snapshot!("csv", text(&dented(), Format::Csv));
}

#[test]
fn answers_on_a_map() {
    let look = Look { corners: Some(3), ..showing("around parallelogram") };
    let shape = Shape { axes: Axes::Map, ..DENTED.clone() };
    let figure = Figure { look, ..Figure::of(&shape) };
    for name in ["json", "csv", "geojson", "wkt"] {
        let [answers] = figure.answers([answers::Format::named(name).unwrap()]).unwrap();
        assert_snapshot!(format!("answers-{name}"), answers);
    }
}
