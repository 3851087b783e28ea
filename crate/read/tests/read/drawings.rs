//! Curves are also compared with what Chromium and Ipe make of them, in www/tests/slow/readers.test.ts.

use crate::*;

fn svg(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="9cm" viewBox="0 0 200 100">{body}</svg>"#
    )
}

const QUAD_SVG: &str = r#"<polygon points="0,.5 4.25-1 5,3 1+4e3"/>"#;

#[test]
fn only_what_shows_is_read() {
    let far = r#"width="9" height="9" x="900""#;
    for hidden in [
        format!(
            "<defs><rect {far}/></defs><clipPath><rect {far}/></clipPath><symbol><rect {far}/></symbol>"
        ),
        format!(r#"<g display="none"><rect {far} display="inline"/></g><rect {far} opacity="0"/>"#),
        format!(r#"<g style="visibility: hidden"><rect {far}/></g><rect {far} fill="none"/>"#),
        format!(
            r#"<style>/* }} */ @media print {{ polygon {{ display: none }} }} g > .off, #no {{ display: none !important }}</style><g><rect class="a off" style="display: block" {far}/></g>"#
        ),
        r##"<use href="other.svg#a"/><text>words</text><rect width="0" height="9"/>"##.into(),
    ] {
        assert_eq!(open(svg(&(hidden + QUAD_SVG))).shape.points, QUAD);
    }
    assert_eq!(open(svg(&QUAD_SVG.replace("<polygon", "<polygon fill='none'"))).shape.points, QUAD);
    let illustrator = format!(
        "\n<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'>]><svg xmlns='&ns;'>{QUAD_SVG}</svg>"
    );
    assert_eq!(open(illustrator).shape.points, QUAD);
}

#[test]
fn curves_stay_within_their_tolerance_at_any_scale() {
    for radius in [1e-9, 3.0, 1e12] {
        let arcs = format!(
            r#"<path d="M{radius} 0A{radius} {radius} 0 0 0 -{radius} 0A{radius} {radius} 0 0 0 {radius} 0"/>"#
        );
        for file in [svg(&arcs), svg(&format!(r#"<circle r="{radius}"/>"#))] {
            let points = open(file).shape.points;
            assert!(points.len() < 600);
            for pair in points.windows(2) {
                let ([x, y], [p, q]) = (pair[0], pair[1]);
                assert!((x.hypot(y) / radius - 1.0).abs() < 1e-12);
                assert!(radius - (x + p).hypot(y + q) / 2.0 <= 1e-5 * 2.0 * radius);
            }
        }
    }
    let beside_a_giant = svg(r#"<circle r="1"/><rect width="1e6" height="1"/>"#);
    assert_eq!(
        shape(beside_a_giant, Some(1)).shape.points,
        open(svg(r#"<circle r="1"/>"#)).shape.points
    );
}

#[test]
fn ipe_pages_are_read_and_its_style_sheet_is_not() {
    let file = r#"<ipe version="70218"><ipestyle><symbol name="mark/disk(sx)"><path>9 0 0 9 0 0 e</path></symbol></ipestyle>
        <page><layer name="on"/><layer name="off"/><view layers="on" active="on"/>
        <group matrix="2 0 0 1 0 0"><path matrix="1 0 0 1 1 0">-1 0.5 m 1.125 -1 l</path></group>
        <path layer="off">70 70 m 80 80 l</path><path>90 90 m 80 80 l</path>
        <use layer="on" name="mark/disk(sx)" pos="5 3"/><use matrix="0 1 -1 0 0 0" name="mark/box(sx)" pos="4000 -1"/>
        <text pos="99 99">words</text></page></ipe>"#;
    let document = open(file);
    assert_eq!(
        (&document.shape.points[..], names(&document)),
        (&QUAD[..], vec!["path", "single points"])
    );
    assert!(has_note(&document, "no view shows") && has_note(&document, "Text"));
}

#[test]
fn a_broken_drawing_is_named() {
    assert_refused(&[
        (&svg("\n<polygon points='0,0 4,0 5'/>"), 2, "point 2"),
        (&svg("\n<path d='M0 0L4 0L5 ?'/>"), 2, "path data"),
        (&svg("\n<circle r='big'/>"), 2, "“big”"),
        (&svg("\n<g transform='twist(3)'/>"), 2, "twist"),
        (&svg("\n<g id='me'><use href='#me'/></g>"), 2, "itself"),
        (&svg("\n<g></h>"), 2, "XML is broken"),
        ("<recipe/>", 1, "not SVG, Ipe or GeoGebra"),
        ("<ipe><page><path>\n0 0 m\n1 l</path></page></ipe>", 3, "“l” after 1"),
    ]);
}

#[test]
fn a_background_or_an_invisible_shape_is_left_out_and_keeps_its_number() {
    for (ground, count) in [
        (r#"<rect width="200" height="100" fill="teal"/>"#, 2),
        (r##"<path d="M0 0H200V100H0z" fill="#fff"/><path d="M9 9H190V90H9z" fill="#fff"/>"##, 3),
        (
            r#"<rect width="200" height="100" fill="rgba(0,0,0,0)" stroke="red" stroke-width="0"/>"#,
            2,
        ),
    ] {
        let file = svg(&format!("{ground}{QUAD_SVG}"));
        let document = open(&file);
        assert_eq!((&document.shape.points[..], document.shapes.len()), (&QUAD[..], count));
        assert!(has_note(&document, "left out") && document.shapes[0].is_aside);
        assert_eq!(document.shapes[0].size, [200.0, 100.0]);
        assert_eq!(shape(&file, Some(1)).shape.points[2], [200.0, 100.0]);
        assert_eq!(shape(&file, Some(count)).shape.points, QUAD);
    }
    assert_eq!(open(svg(r#"<rect width="200" height="100"/>"#)).shape.points.len(), 4);
    let plot = svg(&format!(
        r#"<rect width="200" height="100"/>{QUAD_SVG}<path d="M9 90H190" stroke="red"/>"#
    ));
    assert_eq!((open(&plot).shape.points, reading(&plot, 2).shape.points.len()), (QUAD.into(), 6));
    let framed =
        svg(&format!(r#"<rect width="9" height="9" fill="white" stroke="red"/>{QUAD_SVG}"#));
    assert_eq!(open(framed).shape.points.len(), 8);
}

#[test]
fn geogebra_gives_its_polygons_and_the_points_that_show() {
    let point = |label: &str, [x, y]: [f64; 2], shows: bool| {
        let [x, y] = [2.0 * x, 2.0 * y];
        format!(
            r#"<element type="point" label="{label}"><show object="{shows}"/><coords x="{x}" y="{y}" z="2"/></element>"#
        )
    };
    let file = format!(
        r#"<geogebra format="5.0"><construction>{}{}{}{}
        <command name="Polygon"><input a0="A" a1="B" a2="C"/><output a0="t1" a1="c" a2="a" a3="b"/></command>
        <element type="polygon" label="t1"/><element type="conic" label="k"/>{}</construction></geogebra>"#,
        point("C", QUAD[2], true),
        point("A", QUAD[0], false),
        point("B", QUAD[1], true),
        point("H", [70.0; 2], false),
        point("D", QUAD[3], true),
    );
    let document = open(&file);
    assert_eq!(
        (&document.shape.points[..], names(&document)),
        (&QUAD[..], vec!["t1", "single points"])
    );
    assert!(has_note(&document, "Hidden") && has_note(&document, "“conic”"));
    assert_refused(&[(&file.replace(r#"a2="C""#, r#"a2="C + (1, 2)""#), 2, "“C + (1, 2)”")]);

    let with = |inputs: &str, more: &str| {
        let file = file.replace(r#"a0="A" a1="B" a2="C""#, inputs);
        open(file.replace("</construction>", &format!("{more}</construction>")))
    };
    let list = |members: &str| {
        format!(r#"<expression label="l1" exp="{{{members}}}"/><element type="list" label="l1"/>"#)
    };
    assert_eq!(with(r#"a0="(0, 1 / 2)" a1="B" a2="C""#, "").shape.points, QUAD);
    assert_eq!(with(r#"a0="{A, B, C}""#, "").shape.points, QUAD);
    assert_eq!(with(r#"a0="l1""#, &list("(0, 0.5), B, C")).shape.points, QUAD);
    assert_eq!(
        with(r#"a0="A" a1="B" a2="C""#, &list("(7, -8), (9, 9)")).shape.points[4..],
        [[7.0, -8.0], [9.0, 9.0]]
    );
    assert!(has_note(&with(r#"a0="Sequence(k, 1, 5)""#, ""), "polygon “t1” is left out"));
}

#[test]
fn each_of_many_shapes_may_have_a_rule_of_its_own() {
    let all = |each: fn(usize) -> String| (0..20_000).map(each).collect::<String>();
    let rules = all(|k| format!(".c{k} {{ display: {} }}", if k == 7 { "inline" } else { "none" }));
    let shapes = all(|k| format!(r#"<rect class="c{k} any" x="{k}" width="1" height="1"/>"#));
    assert_eq!(open(svg(&format!("<style>{rules}</style>{shapes}"))).shape.points[0], [7.0, 0.0]);
}
