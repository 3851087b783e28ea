//! Formats with a structure of their own, in which most numbers are not coordinates.

use crate::*;
use anchored_triangle_shape::Axes;

const BOX: [[f64; 2]; 4] = [[0.25, 0.125], [0.75, 0.125], [0.75, 0.375], [0.25, 0.375]];

#[test]
fn coco_gives_polygons_or_else_boxes() {
    let ring = "0, 0.5, 4.25, -1, 5, 3, 1, 4000";
    let crowd = r#"{"segmentation": {"counts": [1, 2, 3, 4, 5, 6], "size": [9, 9]}}"#;
    assert_all_are_quad(&[
        &format!(r#"{{"segmentation": [[{ring}]], "bbox": [0, 0, 9, 9], "keypoints": [7, 7, 2]}}"#),
        &format!(r#"[{{"segmentation": [{ring}], "score": 0.9}}, {crowd}]"#),
        &format!(r#"labels = {{"annotations": [{{"segmentation": [[{ring}]]}}]}}"#),
    ]);
    let parts = r#"{"id": 7, "segmentation": [[0, 0, 4, 0, 1, 3], [5, 5, 9, 5, 6, 8]]}"#;
    let boxed = r#"{"id": 8, "segmentation": [], "bbox": [0.25, 0.125, 0.5, 0.25]}"#;
    let file = format!(r#"{{"annotations": [{parts}, {boxed}]}}"#);
    assert_eq!((names(&open(&file)), open(&file).shape.axes), (vec!["id 7", "id 8"], Axes::YDown));
    assert_eq!(shape(&file, Some(1)).shape.outlines, [[0, 3], [3, 3]]);
    assert_eq!(shape(&file, Some(2)).shape.points, BOX);
    assert!(refusal(crowd).cause.contains("RLE"));
    assert_refused(&[("{\"segmentation\": [\n[0, 0, 4, 0, 1]]}", 2, "5 numbers")]);
}

#[test]
fn esri_gives_geometries_and_their_system() {
    let list = "[[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]";
    for geometry in [
        format!(r#""rings": [{list}]"#),
        format!(r#""paths": [{list}]"#),
        format!(r#""points": {list}"#),
    ] {
        let system = r#""spatialReference": {"wkid": 102100, "latestWkid": 3857}"#;
        let feature =
            format!(r#"{{"attributes": {{"X": 8, "Y": 8}}, "geometry": {{{geometry}}}}}"#);
        let Shape { points, crs, outlines, .. } =
            open(format!(r#"{{"features": [{feature}], {system}}}"#)).shape;
        assert_eq!((points, crs.as_deref()), (QUAD.into(), Some("EPSG:3857")));
        assert_eq!(outlines.len(), usize::from(geometry.contains("rings")));
    }
    let place = open(
        r#"{"attributes": {"NAME": "Well"}, "geometry": {"x": 3, "y": 4, "spatialReference": {"wkid": 4283}}}"#,
    );
    assert_eq!((place.shape.names, place.shape.axes), (vec!["Well".into()], Axes::Map));
    assert_refused(&[(r#"{"spatialReference": {}, "curveRings": [[]]}"#, 1, "arcs")]);
}

#[test]
fn a_yolo_box_is_a_box_whatever_follows_it() {
    let pose = " 0.5 0.2 0.87".repeat(17);
    for more in [
        "",
        " 0.91",
        " 1",
        " 0.91 1",
        " 0.91 12",
        " 0.5 0.2 2 0 0 0",
        &pose,
        &format!("{pose} 0.9 3"),
    ] {
        for count in 1..4 {
            let file = format!("0 0.5 0.25 0.5 0.25{more}\n").repeat(count);
            let Shape { points, outlines, axes, .. } = open(&file).shape;
            assert_eq!(
                (points, outlines.len(), axes),
                (BOX.repeat(count), count, Axes::YDown),
                "{file}"
            );
        }
    }
    for more in ["", " 0.91", " 4", " 0.91 4"] {
        let file = format!("3 0.25 0.125 0.75 0.125 0.75 0.375 0.25 0.375{more}");
        assert_eq!(open(&file).shape.points, BOX, "{file}");
    }
}

#[test]
fn geojson_is_found_in_a_cell_or_a_script() {
    let line =
        r#"{"type": "LineString", "coordinates": [[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]}"#;
    let cell = format!("\"{}\"", line.replace('"', "\"\""));
    assert_all_are_quad(&[
        &format!("code,name,area,geo\n17,West,1712.5,{cell}\n18,East,3.5,\n"),
        &format!("17\t9.5\t{line}"),
        &format!("// Drawn in 2024\nexport const site = {line};\nL.geoJSON(site, {{weight: 2}});"),
    ]);
    assert_eq!(open(format!("var a = {line};\nvar b = {line};")).shape.points, QUAD.repeat(2));
}

#[test]
fn json_of_an_unknown_structure_is_refused() {
    let list = "[[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]";
    assert_all_are_quad(&[
        &format!(r#"{{"data": {list}, "version": 2}}"#),
        &format!(r#"{{"shapes": [{{"label": "cat", "points": {list}}}]}}"#),
    ]);
    for file in [
        format!(r#"{{"model": {{"weights": {list}}}}}"#),
        format!(r#"[{{"points": {list}, "handlePoints": {list}}}]"#),
        format!(r#"{{"kinds": [{{"skeleton": {list}}}], "points": {list}}}"#).replace("0.5", "7"),
        r#"{"sensor": {"readings": [1, 2, 3, 4, 5, 6]}}"#.into(),
        r#"{"name": "tool", "private": true}"#.into(),
    ] {
        assert!(refusal(&file).cause.contains("structure"), "{file}");
    }
}

#[test]
fn a_table_of_nothing_but_comments_is_refused() {
    for file in ["##@ $x# 0 4 1\n## $y\n## 2\n#", "/////<?xml version=\"1.0\">g"] {
        assert!(!refusal(file).cause.is_empty(), "{file}");
    }
}
