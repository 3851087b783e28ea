use crate::*;
use anchored_triangle_read::{MAX_BYTES, MAX_NESTING, MAX_POINTS, check_size};

fn nested(depth: usize, open: &str, middle: &str, close: &str) -> String {
    open.repeat(depth) + middle + &close.repeat(depth)
}

#[test]
fn nesting_up_to_the_limit_and_no_further() {
    let files: [fn(usize) -> String; 5] = [
        |depth| nested(depth, "[", "1, 2", "]"),
        |depth| nested(depth - 1, "GEOMETRYCOLLECTION (", "POINT (1 2)", ")"),
        |depth| {
            format!(
                r#"{{"type":"Point","coordinates":[1,2],"x":{}}}"#,
                nested(depth - 1, "[", "", "]")
            )
        },
        |depth| {
            format!(
                "<svg>{}</svg>",
                nested(depth - 2, "<g>", "<line x2='1' stroke='red'/>", "</g>")
            )
        },
        |depth| {
            format!(
                "<ipe><page>{}</page></ipe>",
                nested(depth - 3, "<group>", "<use name='mark/x'/>", "</group>")
            )
        },
    ];
    for file in files {
        assert!(!open(file(MAX_NESTING)).shape.points.is_empty());
        for depth in [MAX_NESTING + 1, 100_000] {
            assert_eq!(refusal(file(depth)).code, "over-limit");
        }
    }
}

#[test]
fn points_up_to_the_limit_and_no_further() {
    let mut reports = 0;
    let file = "1 2\n".repeat(MAX_POINTS);
    assert_eq!(
        read(file.as_bytes(), Choice::default(), &mut |_| reports += 1).unwrap().shape.points.len(),
        MAX_POINTS
    );
    assert!(reports > 100);
    let error = refusal(file + "1 2\n");
    assert_eq!((error.code, error.line), ("over-limit", Some(MAX_POINTS + 1)));
}

#[test]
fn bytes_up_to_the_limit_and_no_further() {
    assert!(check_size(MAX_BYTES as u64).is_ok());
    assert!(refusal(vec![0; MAX_BYTES + 1]).cause.contains("256 MB"));
}

#[test]
fn small_files_that_stand_for_huge_ones() {
    let doublings: String = (0..60)
        .map(|k| format!("<g id='g{}'><use href='#g{k}'/><use href='#g{k}'/></g>", k + 1))
        .collect();
    let entities = format!(
        "<!DOCTYPE svg [<!ENTITY a '{}'>]><svg>{}</svg>",
        "a".repeat(100_000),
        "&a;".repeat(10_000)
    );
    let attributes: String = (0..1000).map(|k| format!(" a{k}=''")).collect();
    for file in [
        format!("<svg><defs><g id='g0'/>{doublings}</defs><use href='#g60'/></svg>"),
        format!("<svg>{}</svg>", "<circle r='1'/>".repeat(20_000)),
        format!(
            "<svg><style>x {}{{display:none}}</style>{}</svg>",
            "g ".repeat(30),
            nested(100, "<g>", "", "</g>")
        ),
        format!("<svg{attributes}/>"),
        format!("<svg><style>{}</style></svg>", "a{fill:none}".repeat(60_000)),
        entities,
        format!(
            "<geogebra><construction><expression label='l' exp='{{(1,2){}}}'/>{}</construction></geogebra>",
            " ".repeat(1_000_000),
            "<command name='Polygon'><input a0='l'/></command>".repeat(10_000)
        ),
    ] {
        assert_eq!(refusal(file).code, "over-limit");
    }
}

#[test]
fn a_row_of_endless_cells_is_refused_before_it_is_parsed() {
    assert_eq!(refusal(",".repeat(4 * MAX_POINTS + 1)).code, "over-limit");
}

#[test]
fn a_long_preamble_does_not_hide_the_table() {
    assert_eq!(
        open("# one, two\n".repeat(20_000) + "# y x\n0.5 0\n-1 4.25\n3 5\n4000 1\n").shape.points,
        QUAD
    );
}
