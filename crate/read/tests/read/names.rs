use crate::{open, refusal, shape};
use anchored_triangle_shape::Shape;
use anchored_triangle_write::{Figure, Format};

#[test]
fn a_table_gives_its_name_column() {
    for (file, names) in [
        ("name,x,y\nA,0,0\nB',4,0\np_1,0,3", ["A", "B'", "p_1"]),
        ("x;y;Label\n0;0;7\n4;0;\n0;3;9", ["7", "", "9"]),
        (
            "city,lon,lat\n\"Paris, TX\",0,0\n Rome ,4,0\n\"two\nlines\",0,3",
            ["Paris, TX", "Rome", "two lines"],
        ),
        ("A 0 0\nA' 4 0\nC 0 3", ["A", "A'", "C"]),
        ("kind\tname\tx\ty\nwell\tW1\t0\t0\nwell\tW2\t4\t0\npit\t-\t0\t3", ["W1", "W2", "-"]),
        ("x, y, name\n0, 0, \"A\"\n4, 0, 'B'\n0, 3, C", ["A", "B", "C"]),
    ] {
        let document = open(file);
        assert_eq!(document.shape.points, [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], "{file}");
        assert_eq!(document.shape.names, names, "{file}");
    }
    assert!(open("id,x,y\n1,0,0\n2,4,0\n3,0,3").shape.names.is_empty());
    let doubtful = open("town,state,x,y\nAda,OK,0,0\nBly,OR,4,0\nCoy,AL,0,3");
    assert_eq!(doubtful.shape.names, ["Ada", "Bly", "Coy"]);
    assert!(doubtful.notes[0].contains("“town”"));
}

#[test]
fn a_chosen_shape_keeps_its_own_names() {
    let file = "3\nA 0 0\nB 4 0\nC 0 3\n3\nD 5 5\nE 9 5\nF 5 8";
    assert_eq!(shape(file, Some(2)).shape.names, ["D", "E", "F"]);
}

#[test]
fn names_beyond_the_limit_are_dropped_with_a_note() {
    let rows: String = (0..100_001).map(|k| format!("p{k},{k},0\n")).collect();
    let document = open(format!("name,x,y\n{rows}"));
    assert_eq!((document.shape.points.len(), document.shape.names.len()), (100_001, 100_000));
    assert!(document.notes[0].contains("100,000"));
    let saved = r#"{"format":"anchored-triangle","version":2,"points":[[0,0]],"names":["A","B"]}"#;
    assert!(refusal(saved).cause.contains("more names"));
}

#[test]
fn any_names_come_back_from_json_and_csv_and_are_never_formulas() {
    let pieces = [
        "=",
        "+",
        "-",
        "@",
        "'",
        "\"",
        ",",
        ";",
        " ",
        "#",
        "//",
        "%",
        "(",
        ")",
        "[",
        "{",
        "}",
        "\\draw",
        "1",
        "2.5",
        "x",
        "y",
        "name",
        "total",
        "POINT (",
        "<svg>",
        "é",
        "_",
        "$",
        "|",
        "\"format\"",
        "NaN",
    ];
    let mut random = fastrand::Rng::with_seed(14);
    let points = [[0.0, 0.0], [4.0, 0.0], [5.0, 3.0], [0.5, 3.0]];
    for _ in 0..3000 {
        let mut name = || {
            let name: String =
                (0..random.usize(..5)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            name.trim().to_owned()
        };
        let names = [name(), name(), name(), name() + "z"];
        let look = serde_json::from_str(r#"{"show": "names"}"#).unwrap();
        let shape = Shape { names: names.to_vec(), ..points.to_vec().into() };
        let figure = Figure { look, ..Figure::of(&shape) };
        let bytes = |format| figure.write(format).unwrap().bytes;
        for format in [Format::Json, Format::Csv] {
            let document = open(bytes(format));
            assert_eq!(
                (&document.shape.points[..], &document.shape.names[..]),
                (&points[..], &names[..])
            );
        }
        for row in csv::Reader::from_reader(&bytes(Format::Csv)[..]).records() {
            assert!(!row.unwrap()[2].starts_with(['=', '+', '-', '@']));
        }
        // Nor does a name spoil a picture for its reader.
        assert_eq!(open(bytes(Format::Tikz)).shape.points.len(), 4, "{names:?}");
    }
}

#[test]
fn the_letters_of_our_own_svg_are_not_read_as_shapes() {
    let points = [[0.0, 0.0], [4.0, 0.0], [5.0, 3.0]];
    let read = |names: &[String]| {
        let look = serde_json::from_str(r#"{"show": "names"}"#).unwrap();
        let shape = Shape { names: names.into(), ..points.to_vec().into() };
        let figure = Figure { look, ..Figure::of(&shape) };
        open(figure.write(Format::Svg).unwrap().bytes).shapes.len()
    };
    assert_eq!(read(&["Aberdeen".into()]), read(&[]));
}

#[test]
fn single_points_keep_their_names() {
    let place = |(name, x)| {
        format!(
            r#"{{"properties":{{"name":"{name}"}},"geometry":{{"type":"Point","coordinates":[{x},1]}}}}"#
        )
    };
    for file in [
        [("A", 0), ("B", 4), ("C", 1)].map(place).join("\n"),
        "name,wkt\nA,POINT (0 1)\nB,POINT (4 1)\nC,POINT (1 1)".into(),
        "A = (0, 1)\nB = (4, 1)\nC = (1, 1)".into(),
        "Das Dreieck A(0|1), B (4 | 1) und C(1,0|1)".into(),
    ] {
        let Shape { points, names, .. } = open(&file).shape;
        assert_eq!(
            (names.join(""), points),
            ("ABC".into(), vec![[0.0, 1.0], [4.0, 1.0], [1.0, 1.0]]),
            "{file}"
        );
    }
}

#[test]
fn repeated_names_do_not_split_a_list() {
    let rows = "post,0,0\npost,4,0\npost,1,3\ntree,9,9\ntree,8,9\ntree,9,8";
    for header in ["name,x,y\n", ""] {
        let file = format!("{header}{rows}");
        assert_eq!((open(&file).shapes.len(), open(&file).shape.names.len()), (1, 6));
        assert_eq!(crate::names(&crate::reading(&file, 2)), ["post", "tree"]);
    }
    assert_eq!(open(format!("id,x,y\n{rows}")).shape.names, [""; 0]);
}
