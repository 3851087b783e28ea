use crate::*;

#[test]
fn every_kind_of_geometry() {
    assert_all_are_quad(&[
        "MULTIPOINT (0 0.5, 4.25 -1, 5 3, 1 4000)",
        "MultiPoint((0 0.5),(4.25 -1),EMPTY,(5 3),(1 4000))",
        "SRID=4326;LINESTRING(0 0.5 7,4.25 -1 7,5 3 7,1 4000 7)",
        "\"POLYGON ZM ((0 0.5 1 2, 4.25 -1 1 2, 5 3 1 2, 1 4e3 1 2))\"",
        "GEOMETRYCOLLECTION (POINT EMPTY, POINT (0 0.5), MULTILINESTRING ((4.25 -1, 5 3)))\nPOINTM (1 4000 2)",
        "id,WKT\n1,\"LINESTRING (0 0.5, 4.25 -1)\"\n2,\"LINESTRING (5 3, 1 4000)\"\n",
        " id |  st_astext\n----+-----\n  1 | LINESTRING(0 0.5,4.25 -1)\n  2 |\n  3 | POINT EMPTY\n  4 | MULTIPOINT(5 3,1 4000)\n(4 rows)\n",
        "7;9;LineString (0 0.5, 4.25 -1)\n8;9;LineString Z (5 3 1, 1 4000 1)\n",
        ">>> line\n<LINESTRING (0 0.5, 4.25 -1, 5 3, 1 4000)>",
        "shape = wkt.loads('LINESTRING (0 0.5, 4.25 -1, 5 3, 1 4000)')",
        r#"{"coordinates": [[0, 0.5, 7], [4.25, -1], [5, 3], [1, 4000]], "bbox": [0, 0, 9, 9], "type": "LineString"}"#,
        r#"{"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"coordinates": [8, 8]}, "geometry": {"type": "Point", "coordinates": [0, 0.5]}},
            {"type": "Feature", "properties": null, "geometry": null},
            {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
                {"type": "MultiPolygon", "coordinates": [[[[4.25, -1], [5, 3], [1, 4000]]]]}]}}]}"#,
        "{\"type\":\"MultiPoint\",\"coordinates\":[[0,0.5],[4.25,-1]]}\n{\"type\":\"MultiPoint\",\"coordinates\":[[5,3],[1,4000]]}",
    ]);
}

#[test]
fn shapes_are_features_or_else_parts() {
    let (one, two) = ("[[[0,0],[1,0],[0,1],[0,0]]]", "[[[5,5],[9,5],[6,6],[5,9],[5,5]]]");
    let feature = |name: &str, parts: &str| {
        format!(
            r#"{{"type":"Feature","geometry":{{"type":"MultiPolygon","coordinates":[{parts}]}},"properties":{{"NAME":"{name}"}}}}"#
        )
    };
    let (islands, dart) = (feature("Isles", &format!("{one},{two}")), feature("Dart", two));
    let map = format!(r#"{{"type":"FeatureCollection","features":[{islands},{dart}]}}"#);
    assert_eq!(names(&open(&map)), ["Isles", "Dart"]);
    assert_eq!(names(&open(map.replacen(r#""Feature""#, r#""feature""#, 1))), ["Isles", "Dart"]);
    assert_eq!(names(&open(&islands)), ["Isles", "Isles"]);

    let wkt = "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 9 5, 6 6, 5 9, 5 5)))";
    for file in [&map, &islands, wkt] {
        let second = shape(file, Some(2));
        assert_eq!(
            (second.shape.points[1], &second.shape.outlines[..]),
            ([9.0, 5.0], &[[0, 5]][..])
        );
        assert_eq!(second.shape.within(), Within::Outline);
    }
    let first = shape(&islands, Some(1));
    assert!(first.shape.outlines == [[0, 4]] && has_note(&first, "on the ground"));
}

#[test]
fn broken_geometry_is_named() {
    assert_refused(&[
        ("POLYGON ((0 0, 4 0,\n 5 x, 0 0))", 2, "“x”"),
        ("POLYGON ((0 0, 4 0,\n 5, 0 0))", 2, "two to four"),
        ("POLYGON ((0 0, 4 0,\n 5 3, 0 0)", 2, "“)”"),
        ("POINT (0 0)\nand more", 2, "“and”"),
        ("<POLYGON ((2 1, 9 3, 11 8, 7 12, 1 10, -2...>", 1, "left out"),
        ("<POLYGON ((2 1, 9 3, 11 8, ...))>", 1, "left out"),
        ("id,geom\n1,POINT (1 2)\n2,PIONT (3 4)\n", 3, "“PIONT”"),
        ("id,geom\n1,lost\n2,POINT (3 4)\n", 2, "“lost”"),
        ("CIRCULARSTRING (0 0, 1 1, 2 0)", 1, "arcs"),
        ("{\"type\": \"Polygon\",\n\"coordinates\": [[[0, 0], [1]]]}", 2, "two to four"),
        ("{\"type\": \"Polygon\",\n\"coordinates\": [[[0, null]]]}", 2, "null"),
        ("{\"type\": \"Polygon\",\n\"coordinates\": [[[0, 0]", 2, "EOF"),
        (r#"{"type": "Topology", "arcs": []}"#, 1, "TopoJSON"),
    ]);
}

#[test]
fn projected_coordinates_are_not_called_longitude() {
    let map = |system: &str, x: f64| format!(r#"{{"type":"Point",{system}"coordinates":[{x},4]}}"#);
    let named =
        |code: &str| format!(r#""crs":{{"type":"name","properties":{{"name":"{code}"}}}},"#);
    for (file, is_geographic) in [
        ("POINT (-233.5 4.5)".into(), false),
        ("POINT (3.5 4.5)".into(), false),
        ("SRID=4326;POINT (3 4)".into(), true),
        ("SRID=27700;POINT (3.5 4)".into(), false),
        (map("", 3.0), true),
        (map("", 500_000.0), false),
        (map(&named("urn:ogc:def:crs:OGC:1.3:CRS84"), 3.0), true),
        (map(&named("urn:ogc:def:crs:EPSG::27700"), 3.0), false),
    ] {
        assert_eq!(has_note(&open(&file), "Longitude"), is_geographic, "{file}");
    }
}

#[test]
fn a_file_suggests_its_axes_and_says_so() {
    use anchored_triangle_shape::Axes::{Map, YDown};
    let ring = r#""type":"Polygon","coordinates":[[[10,60],[10.1,60],[10,60.1],[10,60]]]"#;
    let projected =
        format!(r#"{{"crs":{{"type":"name","properties":{{"name":"EPSG:3857"}}}},{ring}}}"#);
    for (file, axes, note) in [
        (&*format!("{{{ring}}}"), Some(Map), "on the ground"),
        ("lat,lon\n60,10\n60,10.1\n60.1,10", Some(Map), "on the ground"),
        ("SRID=4326;POLYGON((10 60,10.1 60,10 60.1,10 60))", Some(Map), "on the ground"),
        ("lon,lat\n10,600\n11,600\n10,601", None, "cannot be a longitude"),
        (
            "array([[[10,  5]],\n\n [[90,  8]],\n\n [[50, 70]]], dtype=int32)",
            Some(YDown),
            "y runs down",
        ),
        ("0 0.1 0.1 0.9 0.2 0.5 0.8", Some(YDown), "y runs down"),
        (&projected, None, ""),
        ("[[[0, 0], [4, 0], [1, 3]]]", None, ""),
    ] {
        let document = open(file);
        assert_eq!(document.shape.axes, axes.unwrap_or_default(), "{file}");
        assert!(
            if note.is_empty() { document.notes.is_empty() } else { has_note(&document, note) },
            "{file}"
        );
    }
}

#[test]
fn each_shape_is_a_span_of_the_points_even_with_curves() {
    let file = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">
        <rect width="99" height="99" fill="white"/><circle cx="20" cy="20" r="9"/>
        <polygon points="50,50 70,50 60,80"/><circle cx="80" cy="20" r="9"/></svg>"#;
    let whole = open(file);
    assert!(whole.shapes[0].is_aside && whole.shapes[0].span.is_empty());
    assert_eq!(whole.shape.points[whole.shapes[2].span.clone()], shape(file, Some(3)).shape.points);
    for (circle, x) in [(1, 20.0), (3, 80.0)] {
        let points = &whole.shape.points[whole.shapes[circle].span.clone()];
        assert!(
            points.len() > 100
                && points.iter().all(|p| ((p[0] - x).hypot(p[1] - 20.0) - 9.0).abs() < 0.01)
        );
    }
}

#[test]
fn degrees_minutes_and_seconds() {
    for place in [
        r#"33°52'30"S 70°15'36"W"#,
        "W 70° 15′ 36″, S 33° 52′ 30″",
        "33°52.5'S;70°15,6'W",
        "33.875° S, 70.26° W",
        "33 52 30 S\t70 15 36 W",
        "-70°15'36\",-33°52'30\"",
    ] {
        let file = format!("{place}\n").repeat(3);
        assert_near(&open(&file).shape.points, &[[-70.26, -33.875]; 3], &file);
        assert!(has_note(&open(&file), "on the ground"), "{file}");
    }
    assert_eq!(open("N1,0,0\nE2,4,0\n3W,1,3").shape.names, ["N1", "E2", "3W"]);
    assert_refused(&[
        ("lat,lon\n46°12'N,7°20'E\n46°72'N,7°20'E", 3, "46°72"),
        ("lat,lon\n46°12'N,7°20'E\n46°12'N,7°20'O", 3, "7°20"),
        ("lat,lon\n46°12'N,7°20'E\n46°12'N,7°20'S", 3, "twice"),
    ]);
}

#[test]
fn a_map_is_headed_in_any_language_or_says_what_it_took() {
    let rows = "60,10\n60,10.1\n60.1,10";
    for header in [
        "Breitengrad,Längengrad",
        "latitudine,longitudine",
        "Широта,Долгота",
        "纬度,经度",
        "緯度（度）,経度（度）",
    ] {
        let document = open(format!("{header}\n{rows}"));
        assert!(
            document.shape.points[0] == [10.0, 60.0] && has_note(&document, "ground"),
            "{header}"
        );
    }
    let axes = Some(anchored_triangle_shape::Axes::Map);
    let [first, second] =
        [1, 2].map(|way| chosen(rows, Choice { axes, reading: Some(way), ..Choice::default() }));
    assert!(has_note(&first, "read as longitude in the first column"));
    assert_eq!([first.shape.points[0], second.shape.points[0]], [[60.0, 10.0], [10.0, 60.0]]);
}

#[test]
fn shapes_in_two_systems_are_refused() {
    assert_refused(&[("SRID=4326;POINT (1 2)\nSRID=27700;POINT (1 2)", 2, "mixed")]);
}

#[test]
fn a_polygon_that_is_cut_at_180_is_one_shape() {
    let half = |x: i32, cut: i32| format!("[[[{x},0],[{cut},0],[{cut},1],[{x},1],[{x},0]]]");
    let parts = [half(179, 180), half(-179, -180)].join(",");
    assert_eq!(
        open(format!(r#"{{"type":"MultiPolygon","coordinates":[{parts}]}}"#)).shapes.len(),
        1
    );
}

#[test]
fn a_note_says_which_way_round_a_long_edge_goes() {
    let has_doubt =
        |ring: &str| has_note(&open(format!("SRID=4326;POLYGON (({ring}))")), "short way");
    assert!(has_doubt("-100 10, 100 10, 100 40, -100 40, -100 10"));
    assert!(!has_doubt("-179 10, 179 10, 179 12, -179 12, -179 10"));
    assert!(!has_doubt("-120 80, 0 80, 120 80, -120 80"));
}

#[test]
fn a_german_grid_is_read_by_its_headings() {
    assert_eq!(open("Hochwert;Rechtswert\n1;2\n5;2\n1;7").shape.points[0], [2.0, 1.0]);
}
