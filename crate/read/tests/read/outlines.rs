//! What the answer stays within, for each kind of file.

use crate::*;
use anchored_triangle::ConvexPolygon;

/// The largest triangle in this L has an area of 50/9, and that in its hull has 35.
const L: [[u32; 2]; 6] = [[0, 0], [10, 0], [10, 1], [1, 1], [1, 7], [0, 7]];
const IN_L: f64 = 50.0 / 9.0;
const IN_HULL: f64 = 35.0;

fn l(separator: &str, write: impl Fn(u32, u32) -> String) -> String {
    L.map(|[x, y]| write(x, y)).join(separator)
}

fn largest(shape: &Shape) -> f64 {
    match shape.region(None).unwrap() {
        Some(region) => region.largest(3).unwrap().area(),
        None => ConvexPolygon::hull_of(&shape.points).unwrap().largest_inscribed_triangle().area(),
    }
}

#[track_caller]
fn assert_area(document: &Document, area: f64) {
    let found = largest(&document.shape);
    assert!((found / area - 1.0).abs() < 1e-6, "{found} is not {area} in {:?}", document.shape);
}

fn within(file: &str, within: Within) -> Document {
    chosen(file, Choice { within: Some(within), ..Choice::default() })
}

fn svg(body: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg">{body}</svg>"#)
}

#[test]
fn a_polygon_by_its_format_is_an_outline_unless_the_hull_is_chosen() {
    let (spaced, pairs) = (l(",", |x, y| format!("{x} {y}")), l(",", |x, y| format!("[{x},{y}]")));
    let tikz = l("--", |x, y| format!("({x},{y})"));
    for file in [
        format!("POLYGON(({spaced},0 0))"),
        format!("LINESTRING({spaced},0 0)"),
        format!(r#"{{"type":"Polygon","coordinates":[[{pairs},[0,0]]]}}"#),
        format!(r#"{{"coordinates":[[{pairs}]],"type":"Polygon"}}"#),
        format!("x,y\n{}\n0,0", l("\n", |x, y| format!("{x},{y}"))),
        format!("[{pairs},[0,0]]"),
        format!("array([{}], dtype=int32)", l(",\n\n", |x, y| format!("[[{x}, {y}]]"))),
        format!(r#"{{"segmentation": [[{}]]}}"#, l(",", |x, y| format!("{x},{y}"))),
        svg(&format!(r#"<polygon points="{spaced}"/>"#)),
        svg(&format!(r#"<path d="M{spaced}"/>"#)),
        svg(&format!(r#"<path fill="none" stroke="red" d="M{spaced}z"/>"#)),
        format!(r"\draw {tikz} -- cycle;"),
        format!(r"\fill {tikz};"),
    ] {
        assert_area(&open(&file), IN_L);
        assert_area(&within(&file, Within::Hull), IN_HULL);
    }
    let yolo =
        format!("0 {}", l(" ", |x, y| format!("{} {}", f64::from(x) / 20.0, f64::from(y) / 20.0)));
    assert_area(&open(yolo), IN_L / 400.0);
}

#[test]
fn other_lists_are_loose_points_unless_the_outline_is_chosen() {
    let (spaced, table) = (l(",", |x, y| format!("{x} {y}")), l("\n", |x, y| format!("{x},{y}")));
    for file in [
        &table,
        &format!("[{}]", l(",", |x, y| format!("({x},{y})"))),
        &format!("LINESTRING({spaced})"),
        &svg(&format!(r#"<path fill="none" stroke="red" d="M{spaced}"/>"#)),
    ] {
        assert_area(&open(file), IN_HULL);
        assert_area(&within(file, Within::Outline), IN_L);
    }
    assert_area(&open(format!("{table}\n").repeat(14)), IN_HULL);
    assert_area(&open(format!("MULTIPOINT({spaced},0 0)")), IN_HULL);
}

#[test]
fn a_list_is_offered_as_an_outline_only_if_that_would_be_concave_and_not_cross() {
    let table = l("\n", |x, y| format!("{x},{y}"));
    assert_eq!(open(&table).readings.len(), 2);
    assert_area(&reading(&table, 2), IN_L);
    for other in ["0,0\n4,0\n4,4\n0,4", "0,0\n4,4\n4,0\n0,4\n1,2"] {
        assert_eq!(open(other).readings, [""; 0], "{other}");
    }
}

#[test]
fn holes_count_and_a_filled_path_needs_no_z() {
    let wkt = "POLYGON ((0 0, 30 0, 34 18, 15 29, -3 17, 0 0), (10 8, 10 16, 21 16, 21 8, 10 8))";
    assert_area(&open(wkt), 236.464052);
    assert_area(&open(svg(r#"<path d="M 10,10 H 100 V 35 H 40 V 105 H 10"/>"#)), 1933.92857);

    let frame = |rule: &str, inner: &str| {
        open(svg(&format!(r#"<path fill-rule="{rule}" d="M0 0H3V3H0z M1 1{inner}z"/>"#)))
    };
    assert_area(&frame("evenodd", "H2V2H1"), 2.25);
    assert_area(&frame("nonzero", "V2H2V1"), 2.25);
    assert_area(&frame("nonzero", "H2V2H1"), 4.5);
}

#[test]
fn of_several_shapes_the_answer_is_in_the_roomiest() {
    let wkt = "MULTIPOLYGON(((0 0,2 0,0 2,0 0)),((90 90,93 90,90 93,90 90)))";
    assert_area(&open(wkt), 4.5);
    assert!(has_note(&open(wkt), "whichever"));
    // A shape that lies on another is not a hole in it.
    assert_area(
        &open(svg(r#"<rect width="3" height="3"/><rect x="1" y="1" width="1" height="1"/>"#)),
        4.5,
    );
}

#[test]
fn each_shape_of_a_table_with_ids_is_an_outline() {
    let rows = |id: &str, shift: u32| l("\n", |x, y| format!("{id},{},{y}", x + shift));
    let table = format!("id,x,y\n{}\n{}", rows("north", 0), rows("south", 20));
    let document = chosen(&table, Choice { is_each: true, ..Choice::default() });
    assert_eq!(names(&document), ["north", "south"]);
    for listed in &document.shapes {
        assert!((largest(&document.shape.slice(listed.span.clone())) - IN_L).abs() < 1e-5);
    }
}

#[test]
fn a_drawings_small_dots_are_points() {
    let dots = L.map(|[x, y]| format!(r#"<circle cx="{}" cy="{}" r="0.001"/>"#, 10 * x, 10 * y));
    let shape = open(svg(&dots.concat())).shape;
    assert_eq!(shape.within(), Within::Hull);
    assert!((largest(&shape) / (100.0 * IN_HULL) - 1.0).abs() < 1e-3);
}

#[test]
fn a_small_disc_beside_a_thin_bar_is_a_shape() {
    let drawing = svg(r#"<rect width="400" height="2"/><circle cx="150" cy="100" r="30"/>"#);
    let equilateral = 3.0 * 3.0_f64.sqrt() / 4.0 * 900.0;
    assert!((largest(&open(drawing).shape) / equilateral - 1.0).abs() < 1e-3);
}
