use crate::*;

#[test]
fn however_it_was_saved() {
    assert_all_are_quad(&[
        "0 0.5\n4.25 -1\n5 3\n1 4000",
        "  0 \t 0.5\r\n\r\n4.25   −1\r\n+5 3.\r\n1 4E3\r\n\u{1a}",
        "0,.5\r4.25, -1\r5 ,3\r1,4000,\r,,\r",
        "\u{feff}\"X\",\"Y\"\n\"0\", \"0.5\"\n\"4.25\",\"-1\"\n\"5\",\"3\"\n\"1\",\"4,000.0\"\n",
        "sep=;\nx;y\n0;0,5\n4,25;-1\n5;3\n1;4.000,00\n",
        "0;0,5\n4,25;-1\n5;3\n1;4\u{a0}000\n",
        "0\t0,5\n4,25\t-1\n5\t3\n1\t4000\n",
        "x y\n0 0,5\n4,25 -1\n5 3\n1 4000\n",
        "Survey of plot 7, 2024\n\nname,Y (m),note,X (m)\nA,0.5,\"two\nlines\",0\nB,-1,,4.25\nC,3,it's 5\",5\nD,4000,,1\n",
        "Corners in 2024\n0 0.5\n4.25 -1\n5 3\n1 4000",
        "# made by a script, x and y\n% more\n0,0.5 # first, of 4\n// aside\n4.25,-1\n5,3\n1,4000\n",
        "# y x\n0.5 0\n-1 4.25 # a remark 7\n3 5\n4000 1\n",
        "id,decimalLatitude,decimalLongitude\n1,0.5,0\n2,-1,4.25\n3,3,5\n4,4000,1\n",
        ",0,1\n0,0,0.5\n1,4.25,-1\n2,5,3\n3,1,4000\n",
        "      x       y\n0  0.00     0.5\n1  4.25    -1.0\n2  5.00     3.0\n3  1.00  4000.0\n",
        "x,y\nmm,mm\n0,0.5\n4.25,-1\nx,y\n5,3\n1,4000\n",
        "0 0.5 start\n4.25 -1\n5 3\n1 4000\n",
        "Survey of plot 7, 2024\n0 0.5\n4.25 -1\n5 3\n1 4000\n",
        "width,height\n0,0.5\n4.25,-1\n5,3\n1,4000\n",
        "A 0 0.5\nB 4.25 -1\nC 5 3\nD 1 4000\n",
        "| x | y |\n|---|--:|\n| 0 | 0.5 |\n| 4.25 | -1 |\n| 5 | 3 |\n| 1 | 4000 |\n",
        "x,y,label\n0,0.5,(a)\n4.25,-1,(b)\n5,3,(c)\n1,4000,(d)",
        "4\n0 0.5\n4.25 -1\n5 3\n1 4000\n-1\n",
        "2 rbox 4 D2\n4\n0 0.5\n4.25 -1\n5 3\n1 4000\n",
        "0 1/2 17/4 -1 5 3 1 4000\n",
        "4 0 1/2 17/4 -1 5 3 1 4000\n",
        "4 0 0.5 4.25 -1 5 3 1 4000 0\n",
        "```csv\nx,y\n0,0.5\n4.25,-1\n5,3\n1,4000\n```\n",
        "0,0.5 4.25,-1 5,3 1,4000",
        "at,x,y\n12 #4,0,0.5\nb,4.25,-1\nc,5,3\nd,1,4000\n",
        "P =\n 0 4.25 5 1\n 0.5 -1 3 4000\n",
        "# A tibble: 4 × 2\n  x y\n <dbl> <dbl>\n1 0 0.5\n2 4.25 -1\n3 5 3\n4 1 4000\n",
        "  x y\n0 0 0.5\n1 4.25 -1\n2 5 3\n3 1 4000\n\n[4 rows x 2 columns]\n",
        "0 4.25 5 1\n0.5 -1 3 4000\n",
        "x\t0\t4.25\t5\t1\ny\t0.5\t-1\t3\t4000\n",
        "  x   |  y\n------+------\n    0 |  0.5\n 4.25 |   -1\n    5 |    3\n    1 | 4000\n(4 rows)\nTime: 0.4 ms\n",
        "id,x,y\n\"#1\",0,0.5\n\"7 # 8\",4.25,-1\n\"%\",5,3\n\"//\",1,4000\n",
    ]);
}

#[test]
fn every_encoding() {
    let text = "Größe – café\nx,y\n0,0.5\n4.25,−1\n5,3\n1,4000\n";
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect();
        assert_eq!(open(&bytes).shape.points, QUAD);
        assert!(refusal(&bytes[2..]).cause.contains("UTF-16 with no byte order mark"));
    }
    for (encoding, names) in [
        (encoding_rs::UTF_8, ["Łódź", "Москва", "东南角"]),
        (encoding_rs::WINDOWS_1250, ["Łódź", "Gdańsk", "Białystok"]),
        (encoding_rs::WINDOWS_1251, ["Москва", "Казань", "Самара"]),
        (encoding_rs::WINDOWS_1252, ["Zürich", "Genève", "Besançon"]),
        (encoding_rs::SHIFT_JIS, ["東京", "さいたま", "横浜"]),
    ] {
        let text = format!("name,x,y\n{},0,0\n{},4,0\n{},1,3", names[0], names[1], names[2]);
        assert_eq!(open(encoding.encode(&text).0).shape.names, names);
    }
    assert_eq!(
        open(b"Gr\xf6\xdfe\nlon,lat\n0\xb0,0.5\xb0\n4.25,\x961\n5,3\n1,4000\n").shape.points,
        QUAD
    );
    assert!(refusal(b"PK\x03\x04...").cause.contains("CSV"));
}

#[test]
fn grouping_is_believed_only_where_the_file_shows_it() {
    assert_eq!(open("1.234 5.678\n1.111 2.222\n").shape.points[0], [1.234, 5.678]);
    assert_eq!(open("1,234;5,678\n1,111;2,222\n").shape.points[0], [1.234, 5.678]);
    assert_eq!(open("1.234;5\n1.111,5;2\n").shape.points[0], [1234.0, 5.0]);
    assert_refused(&[
        ("x\ty\n1\t2\n1,234\t5\n", 3, "1.234 or 1234"),
        ("1,5;2\n1.234;5\n", 2, "1.234 or 1234"),
    ]);
}

#[test]
fn a_bad_row_is_named_and_never_dropped() {
    assert_refused(&[
        ("x,y\n0,0\n\n4,oops\n5,3\n", 4, "“oops”"),
        ("0,0x\n4,0\n5,3\n1,4\n", 1, "“0x”"),
        ("0,\n4,0\n5,3\n1,4\n", 1, "a number alone"),
        ("NaN NaN\n4 0\n5 3\n1 4\n", 1, "two numbers"),
        ("0 0\n4\n5 3\n", 2, "y is missing"),
        ("0 0\n4 inf\n", 2, "“inf”"),
        ("0 0\n4 1e151\n", 2, "1e150"),
        ("0 0\n4 1/0\n", 2, "“1/0”"),
        ("x,y\n0,0\n#N/A,#N/A\n", 3, "#N/A"),
        ("#DIV/0!,1\n4,0\n5,3\n", 1, "#DIV/0!"),
        ("id,x,y\nA,4,0\nTotal,4,0\n", 3, "totals"),
        ("x,y\n(1),(2)\n3,4\n", 2, "“(1)”"),
        ("x,y\n0,0\n1,5,2\n", 3, "3 cells"),
        ("0 0\n1 5 2\n3 3\n", 2, "3 numbers"),
        ("x,y,note\n0,0,\"open\n4,0,b\n5,3,c\n", 2, "quote"),
        ("x,y,note\n0,0,\"open\n4,0,\"b\n5,3,c\n", 2, "quote"),
        ("5\n0 0\n4 0\n5 3\n", 1, "announces 5"),
        ("a,b,c\n7,2,3\n4,5,6\n", 1, "name two of them"),
        ("1,5,2,5\n3,5,4,5\n1,5,0,5\n", 1, "4 columns"),
        ("x1,y1,x2,y2\n1,2,3,4\n", 1, "“x1” and “x2”"),
        ("0 0 4 0 5 3\n0 0 4 0 5\n", 2, "whole points"),
    ]);
    assert!(refusal(" \n").cause.contains("no points"));
}

#[test]
fn what_was_assumed_is_said() {
    assert!(has_note(&open("Plot 7\nx,y\n1,2\n"), "Line 1"));
    assert!(has_note(&open("lat,lon\n1,2\n"), "on the ground"));
    assert!(has_note(&open("x,y,z\n1,2,3\n"), "third"));
    assert!(has_note(&open("7 2 3\n4 5 6\n1 1 1\n"), "x, y and something else"));
    assert!(has_note(&open("#1,3,4\n2,5,6\n3,7,7\n"), "comments"));
    assert!(has_note(&open("id,x\n1,2\n"), "“id” is taken as x"));
    assert!(open("x,y\n1,2\n").notes.is_empty());
}

#[test]
fn several_polygons_are_several_shapes() {
    for file in
        ["0 0 1 0 0 1\n5 5 6 5 5 6 4 6\n", "2\n3\n0 0\n1 0\n0 1\n4\n5 5\n6 5\n5 6\n4 6\n0\n"]
    {
        assert!(has_note(&open(file), "2 shapes"));
        assert_eq!(
            shape(file, Some(2)).shape.points,
            [[5.0, 5.0], [6.0, 5.0], [5.0, 6.0], [4.0, 6.0]]
        );
        for number in [0, 3] {
            assert_eq!(
                read(
                    file.as_bytes(),
                    Choice { shape: Some(number), ..Choice::default() },
                    &mut |_| {}
                )
                .unwrap_err()
                .code,
                "bad-shape"
            );
        }
    }
}

#[test]
fn two_plausible_readings_are_both_said_and_either_can_be_chosen() {
    for (file, second, [first_point, second_point]) in [
        ("7 2 3\n4 5 6\n1 1 9\n", "a label, x and y", [[7.0, 2.0], [2.0, 3.0]]),
        ("1 2 3\n2 5 6\n3 1 9\n", "x, y and something else", [[2.0, 3.0], [1.0, 2.0]]),
        ("3 1\n0 0\n4 0\n0 4\n", "a count", [[3.0, 1.0], [0.0, 0.0]]),
        ("2 9 11 7 1 -2\n1 3 8 12 10 5\n", "a polygon each", [[2.0, 1.0], [2.0, 9.0]]),
        ("[1, 2, 3, 4, 5, 7]", "all the x", [[1.0, 2.0], [1.0, 4.0]]),
        ("[[1, 2, 3], [4, 5, 6], [7, 8, 0]]", "a row of z", [[1.0, 2.0], [1.0, 4.0]]),
        ("x,y,shape\n1,2,POINT (3 4)\n", "“shape”", [[1.0, 2.0], [3.0, 4.0]]),
        (
            "centre = (9, 9)\nring = [(0, 0), (4, 0), (0, 4)]",
            "more points",
            [[0.0, 0.0], [9.0, 9.0]],
        ),
    ] {
        let document = open(file);
        assert!(
            has_note(&document, second) && document.readings[1].contains(second),
            "{document:?}"
        );
        assert_eq!(
            [document.shape.points[0], reading(file, 2).shape.points[0]],
            [first_point, second_point]
        );
        let beyond = Choice { reading: Some(document.readings.len() + 1), ..Choice::default() };
        assert_eq!(read(file.as_bytes(), beyond, &mut |_| {}).unwrap_err().code, "bad-reading");
    }
}
