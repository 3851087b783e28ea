//! Points with something round them: words, a program's print, or a document's markup.

use crate::*;

const PAIRS: &str = "(0, 0.5), (4.25, -1), (5, 3), (1, 4000)";

/// A line for each point, with `#A` and `#B` for its coordinates and `#N` for its number.
fn each(pattern: &str) -> String {
    let line = |([x, y], number): (&[f64; 2], u8)| {
        let line = pattern.replace("#N", &number.to_string());
        line.replace("#A", &x.to_string()).replace("#B", &y.to_string()) + "\n"
    };
    QUAD.iter().zip(1..).map(line).collect()
}

fn assert_one_shape(files: &[String]) {
    for file in files {
        let document = open(file);
        assert_eq!((&document.shape.points[..], document.shapes.len()), (&QUAD[..], 1), "{file}");
    }
}

#[test]
fn any_label_before_the_points() {
    let labels = [
        "Vertices: ",
        "pts = ",
        "The corners of plot B are ",
        "Polygon ABCD:\n",
        "Plot 7:\n\n",
        "Plot 7 in 2024 has these corners:\n",
        "Hull -> ",
        "Polygon - ",
        "Outline – ",
        "P := ",
        "- Points:",
        "x, y: ",
    ];
    for label in labels {
        for points in [
            PAIRS.into(),
            PAIRS.replace("), ", ") "),
            each("(#A, #B)"),
            each("(#A, #B),"),
            each("[#A, #B]"),
            each("Point(#A, #B)"),
        ] {
            assert_one_shape(&[format!("{label}{points}")]);
        }
    }
    assert_one_shape(&[
        "It has corners (0, 0.5), (4.25, -1), (5, 3) and (1, 4000).".into(),
        "Start: (0, 0.5)\nThen: (4.25, -1), (5, 3), (1, 4000)".into(),
        format!("points:\n{}", each("  - [#A, #B]")),
        each("frame #N track 7 at (#A,#B)"),
        format!("x y from\n{}", each("#A #B (7,#N)")),
        each("#N) (#A, #B)"),
        each("P#N - (#A, #B)"),
        format!("Vertices: {}", each("#A #B")),
        format!("Vertices: {}", each("#A, #B")),
        each("Point #N: #A, #B"),
        each("#N) #A, #B"),
        each("#A, #B corner #N"),
        each("#A,#B score 0.9#N"),
        "Clicked at 0, 0.5.\n4.25, -1\n(5, 3)\nlast one: 1, 4000".into(),
        format!("Corners (4 points), as (x1, y1): {PAIRS}"),
        format!("4-element Vector{{Point{{2, Float32}}}}:\n{}", each(" [#A, #B]")),
        each("java.awt.Point[x=#A,y=#B]"),
        "points = 0,0.5 4.25,-1 5,3 1,4000".into(),
    ]);
    let two = open(format!("Field: {PAIRS}\nPond: (7, 7), (8, 7), (7, 8)"));
    assert_eq!(names(&two), ["Field", "Pond"]);
}

#[test]
fn x_and_y_by_name_among_other_words() {
    let files = [
        each("    at point  X=  #A  Y=  #B  Z=  0.0"),
        each("12:00:0#N [INFO] it's a click at x=#A, y=#B."),
        each("2030-01-31 12:00:0#N,250 DEBUG x=#A y=#B"),
        each("#N: Vertex\n  x: #A\n  y: #B"),
        each("#N:\n  y: #B\n  x: #A\n  [[Prototype]]: Object"),
        each("x\n: \n#A\ny\n: \n#B"),
        each("P#N: pos_x=#A; pos_y=#B"),
        each("lat: #B lon: #A"),
        each("[[point]]\nx = #A\ny = #B\n"),
        format!(
            "# x: 9\n# y: 9\nname: plot\npoints:\n{}",
            each("  - id: #N\n    x: #A\n    y: #B")
        ),
        each(
            "- position:\n    x: #A\n    y: #B\n    z: 0\n  orientation:\n    x: 0\n    y: 0\n    z: 1\n    w: 0",
        ),
        "x: 0\ny: 0.5\nx: 4.25\ny: -1\nx: 5\ny: 3\nand (1, 4000)".into(),
        format!(
            "(4) [Array(2), Array(2), Array(2), Array(2)]\n{}length: 4",
            each("#N: (2) [#A, #B]")
        ),
        each("x: #A + 0\ny: #B"),
        format!("(4) [{{…}}, {{…}}, {{…}}, {{…}}]\n{}length: 4", each("#N: {x: #A, y: #B}")),
    ];
    assert_one_shape(&files);
    assert!(has_note(&open(each("player x=#A y=#B target x=9 y=#N")), "“player” and “target”"));
    assert!(has_note(&open(each("x=#A, y=#B, xdata=7, ydata=8")), "xdata=7"));
    let points = each("  - x: #A\n    y: #B");
    assert_eq!(open(format!("a:\n{points}b:\n{points}")).shapes.len(), 2);
    assert_refused(&[
        (&format!("{points}  - x: 7\n  - x: 8\n    y: 9"), 9, "“x: 7” has no other coordinate"),
        (&format!("{points}max_x=9 max_y=9"), 9, "“max_x=9 max_y=9” looks like a point"),
    ]);
}

#[test]
fn tables_as_programs_print_them() {
    assert_one_shape(&[
        format!("st_coordinates(p)\n#>      X Y\n{}", each("#> [#N,] #A #B")),
        format!("head(d, 10, 2)\n\n## # A tibble: 4 × 2\n##   x y\n##   <dbl> <dbl>\n{}", each("## #N #A #B")),
        format!("st_as_text(p)\n#> {}", "LINESTRING (0 0.5, 4.25 -1, 5 3, 1 4000)"),
        "x\n#> [1] 0 4.25 5 1\ny\n#> [1] 0.5 -1 3 4000".into(),
        "y\n#> [1] 0.5 -1 3 4000\nx\n#> [1] 0 4.25 5 1".into(),
        "## $y\n## [1] 0.5 -1 3\n## [4] 4000\n## \n## $x\n## [1] 0 4.25 5 1".into(),
        format!("P =\n\n{}\nk =\n\n 1\n 2\n 3\n\nans =\n\n 4 2", each(" #A #B")),
        format!("x:\n{}y:\n{}", each("- #A"), each("- #B")),
        format!("name: plot\npoints:\n{}", each("  - - #A\n    - #B")),
        format!("T =\n\n  4×2 table\n\n  x    y\n  ___  ___\n\n{}", each("  #A  #B")),
        each("[ \u{1b}[33m#A\u{1b}[39m, \u{1b}[33m#B\u{1b}[39m ]"),
        each("// #A, #B"),
        each("> | #A | #B |"),
        format!("Here it is:\n```\nx,y\n{}```\n", each("#A,#B")),
        format!(">>> print(df)\n   x y\n{}", each("p#N #A #B")),
        format!("D select * from t;\n┌─┬─┬─┐\n│ name │ x │ y │\n│ varchar │ decimal(4,2) │ int32 │\n├─┼─┼─┤\n{}└─┴─┴─┘", each("│ p q │ #A │ #B │")),
        format!("4×2 DataFrame\n Row │ x  y\n     │ Float64  Int64\n─────┼─────\n{}", each("   #N │ #A  #B")),
        format!("shape: (4, 2)\n+---+---+\n| x | y |\n| --- | --- |\n| f64 | f64 |\n+=======+\n{}+---+---+", each("| #A | #B |")),
        format!("+---+---+\n| x | y |\n+---+---+\n{}4 rows in set (0.01 sec)", each("| #A | #B |\n+---+---+")),
        format!(
            "\\begin{{table}}[h]\\centering\n\\caption{{Plots 1 and 2}}\n\\begin{{tabular}}{{|c|p{{2cm}}|r|}}\n\\textbf{{y}} & $x$ \\\\ \\hline\n{}\\end{{tabular}}\\label{{t:1}}\n\\end{{table}}",
            each("$#B$ & \\num{#A} \\\\[2pt] % row #N")
        ),
        r"P = \begin{bmatrix} 0 & \frac{17}{4} & 5 & 1 \\ 0{,}5 & -1 & 3 & 4\,000 \end{bmatrix}".into(),
        each(r"$P_#N$ & $(#A, #B)$ \\"),
        "tibble::tribble(~y, ~x, ~name, 1/2, 0, 'a', -1, 4.25, NA, 3L, 5, 'c', 4000, 1, 'd')".into(),
        format!(">> x\n\nx =\n\n{}\n>> y\n\ny =\n\n{}", each("  #A"), each("  #B")),
        "x =\n\n  0 4.25 5 1\n\ny =\n\n  0.5 -1 3 4000\n".into(),
        "P =\n\n  Columns 1 through 3\n\n  0 4.25 5\n  0.5 -1 3\n\n  Column 4\n\n  1\n  4000\n".into(),
        "x =\n Columns 1 and 2:\n 0 4.25\n Columns 3 and 4:\n 5 1\ny =\n Columns 1 and 2:\n 0.5 -1\n Columns 3 and 4:\n 3 4000".into(),
    ]);
    let both = format!("m <- rbind(c(1, 2), c(3, 4), c(5, 7))\n{}", each("#> #A #B"));
    assert_eq!(
        (open(&both).shape.points[0], &reading(&both, 2).shape.points[..]),
        ([1.0, 2.0], &QUAD[..])
    );
    assert_refused(&[
        ("┌─┬─┐\n│ x ┆ y │\n╞═╪═╡\n│ 1 ┆ 2 │\n│ … ┆ … │\n│ 3 ┆ 4 │\n└─┴─┘", 5, "left out"),
        (&format!("#>  x y\n{}#> # ℹ 20 more rows", each("#> #N #A #B")), 6, "left out"),
        (
            "\\begin{tabular}{rr}\n\\hline\n0 & 0 \\\\\n1 & \\sqrt{3} \\\\\n\\end{tabular}",
            4,
            "“\\sqrt{3}”",
        ),
        ("\\begin{tabular}{rr}\n0 & 0 \\\\\n1 & 1\\frac{1}{2} \\\\\n\\end{tabular}", 3, "\\frac"),
        ("tribble(~x, ~y,\n0, 0,\n4)", 3, "missing"),
    ]);
    assert!(refusal("x =\n 1.0e+03 *\n 1\n 2\n 3\ny =\n 1\n 2\n 4").cause.contains("mat2str"));
}

#[test]
fn function_bodies_without_semicolons() {
    assert_one_shape(&[
        format!(
            "fun outline(): List<Point> {{\n  val ring = mutableListOf<Point>()\n{}  return ring\n}}",
            each("  ring.add(Point(#A, #B))")
        ),
        format!(
            "func main() {{\n  var ring []Point\n{}  fmt.Println(ring)\n}}",
            each("  ring = append(ring, Point{#A, #B})")
        ),
        format!("function f() {{\n{}  draw(ring)\n}}", each("  ring.push({ x: #A, y: #B })")),
        format!("f <- function() {{\n  m <- rbind({})\n  plot(m)\n}}", PAIRS.replace('(', "c(")),
        format!(
            "func f() {{\n{}  path.close()\n}}",
            each("  path.addLine(to: CGPoint(x: #A, y: #B))")
        ),
        format!("fun f() {{\n{}  path.close()\n}}", each("  path.lineTo(#Af, #Bf)")),
        format!(
            "function setup() {{\n  createCanvas(400, 400)\n}}\nfunction draw() {{\n{}}}",
            each("  vertex(#A, #B)")
        ),
        "def f():\n    xs = [0, 4.25, 5, 1]\n    ys = [0.5, -1, 3, 4000]".into(),
    ]);
}

#[test]
fn a_point_is_read_or_quoted_and_never_only_noted() {
    let list = "pts = [(0, 0.5), (4.25, -1), (5, 3)]";
    for more in [
        ", (1, 4000)",
        "\npts += [(1, 4000)]",
        "\npts.insert(3, (1, 4000))",
        "\npts[3] = (1, 4000)",
        " and (1, 4000)",
        "\npts += Point(1, 4000)",
        "\nring = append(ring, Point{1, 4000})",
    ] {
        assert_all_are_quad(&[&format!("{list}{more}")]);
    }
    assert_eq!(open(format!("{list}\npts.append(pts[0])")).shape.points, QUAD[..3]);
    assert_refused(&[
        (&format!("{list}\npts.append((1, h))"), 2, "“pts.append((1, h))”"),
        (&format!("{list}\nmore = np.array([{PAIRS}]) / 10"), 2, "whole list"),
        (&format!("corners{PAIRS}"), 1, "“corners(0, 0.5)” looks like a point"),
        (&format!("{PAIRS},\n(2, h)"), 2, "“h”"),
        ("The first is at 2 1\n9 3\n11 8\n7 12", 1, "“The first is at 2 1” looks like a point"),
        ("It starts from (2, 1) here\n9 3\n11 8\n7 12", 1, "looks like a point"),
        ("Start 2 1\n9 3\n11 8\n7 12", 1, "“Start 2 1” looks like a point"),
        (&format!("{PAIRS}\nand last 2, 7"), 2, "“2, 7” looks like a point"),
        (&format!("{}last 2, 7", each("x=#A y=#B")), 5, "2, 7” looks like a point"),
        (&format!("#> x y\n{}and also (2, 7)", each("#> #A #B")), 6, "and"),
        ("p.moveTo(0, 0)\np.lineTo(4, 0)\np.lineTo(4, 4)\np.quadTo(2, 9, 0, 4)", 4, "curve"),
        ("A,2,1\nname,x,y\nB,9,3\nC,11,8", 1, "“A, 2, 1” looks like a point"),
    ]);
}

#[test]
fn a_refusal_shows_a_form_that_works() {
    for (file, form) in [
        ("0 0\n4 oops", "“0 0”, “4 0”, “1 3”"),
        ("[(0, 0), (4, h)]", "[(0, 0), (4, 0), (1, 3)]"),
        ("POLYGON ((0 0, 4))", "POLYGON ((0 0, 4 0, 1 3))"),
        ("<svg></svg>", "<polygon points="),
    ] {
        assert!(refusal(file).cause.contains(form), "{}", refusal(file));
    }
}

#[test]
fn yolo_rows_are_shapes() {
    let (corners, points) = ("0.1 0.2 0.5 0.25 0.4 0.9", [[0.1, 0.2], [0.5, 0.25], [0.4, 0.9]]);
    for class in [0, 1, 17] {
        for confidence in ["", " 0.93"] {
            let row = format!("{class} {corners}{confidence}\n");
            for count in 1..4 {
                let document = open(row.repeat(count));
                assert!(
                    document.shape.points == points.repeat(count) && has_note(&document, "YOLO"),
                    "{row}"
                );
                assert_eq!(names(&document), vec![format!("class {class}"); count]);
            }
        }
    }
    assert_eq!(reading(format!("1 {corners} 0.93"), 2).shape.points[0], [1.0, 0.1]);
    let mixed = shape(format!("0 {corners}\n2 0.5 0.5 0.5 0.25"), Some(2));
    assert_eq!(mixed.shape.points, [[0.25, 0.375], [0.75, 0.375], [0.75, 0.625], [0.25, 0.625]]);
    assert_eq!(
        open("0 10 20 70 12 90 60 0.88").shape.points,
        [[10.0, 20.0], [70.0, 12.0], [90.0, 60.0]]
    );
    assert_eq!(open("0 0 1 0 1 1 0 1").shape.points.len(), 4);
}

#[test]
fn a_table_of_several_shapes() {
    let other = [[7.0, 7.0], [8.0, 7.0], [7.0, 8.0]];
    for (file, expected) in [
        (format!("id,x,y\n{}2,7,7\n2,8,7\n2,7,8", each("1,#A,#B")), ["id 1", "id 2"]),
        (
            format!("x;y;k;Flur\n{}7;7;5;Ost\n8;7;6;Ost\n7;8;7;Ost", each("#A;#B;#N;West")),
            ["West", "Ost"],
        ),
        (format!("plot,x,y\nA{}B,7,7\n,8,7\n,7,8", each(",#A,#B")), ["A", "B"]),
        (format!("{}2 7 7\n2 8 7\n2 7 8", each("1 #A #B")), ["1", "2"]),
        (format!("{}\n\n# next\n7 7\n8 7\n7 8", each("#A #B")), ["", ""]),
        (format!("Field:\n{}Pond:\n7 7\n8 7\n7 8", each("#A #B")), ["Field", "Pond"]),
        (format!("x,y\n{},\n7,7\n8,7\n7,8", each("#A,#B")), ["", ""]),
    ] {
        assert!(has_note(&open(&file), "2 shapes") && names(&open(&file)) == expected, "{file}");
        assert_eq!(
            (&shape(&file, Some(1)).shape.points[..], &shape(&file, Some(2)).shape.points[..]),
            (&QUAD[..], &other[..])
        );
    }
    assert_one_shape(&[
        each("#A #B\n"),
        format!("id,x,y\n{}", each("#N,#A,#B")),
        format!("id,x,y\n{}", each("1,#A,#B")),
    ]);
    assert!(has_note(&open(format!("id,x,y\n{}", each("1,#A,#B\n2,#B,#A"))), "sort the rows"));
}

#[test]
fn what_only_looks_like_dressing_stays() {
    let rows = each("#A #B");
    assert_one_shape(&[
        format!("| Point Y | Point X |\n|---|---|\n{}", each("| #B | #A |")),
        each("| Point #N | (#A, #B) | a point |"),
        format!("```{rows}```"),
        "```json5\n{\"type\": \"MultiPoint\", \"coordinates\": [[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]}\n```".into(),
        "```c++\nLINESTRING (0 0.5, 4.25 -1, 5 3, 1 4000)\n```".into(),
        format!("pts:\n{}", each("<point (#A, #B)>")),
        format!("x,y,link\n{}", each("#A,#B,m?lat=5&lon=#N")),
        format!("{} # was x=7 y=7", each("x=#A y=#B").trim_end()),
        format!("size: 640 480\n{}", each("x=#A y=#B")),
        format!("{rows}# add more rows here\n# 2 rows omitted"),
        format!("{}{rows}", "## 10 20\n".repeat(12)),
        each("#A\t#B\tcell(1 #N)"),
        format!("- {}", each("- - #A\n  - #B")),
        format!("Scale: 1,5\n{rows}"),
    ]);
    assert_eq!(open("0 0 0.5 0.1 0.9 0.5 0.4 0.8").shape.points[0], [0.0, 0.0]);
    assert_eq!(open("0 0.2 0.5 0.7 0.9\n0 0.5 0.7 0.5 0.1").shape.points[1], [0.2, 0.5]);
    for last in [
        "2, 2 * sqrt(3)",
        "1, 3 / 2",
        "1 / 2, 3",
        "- 1, 3",
        "1 200, 3",
        "1, 2 pi",
        "5, 0.1 W",
        "1, 3 or (9 9)",
    ] {
        refusal(format!("A: 0, 0\nB: 4, 0\nC: {last}"));
    }
    refusal(format!("Image size: 640, 480\n{}", each("#A, #B")));
    for last in ["D: 9, 9", "D 9 9", "at x = 2 pi, y = 2", "at lat: 10 S lon: 20"] {
        assert_eq!(refusal(format!("{}{last}", each("at x=#A y=#B"))).line, Some(5), "{last}");
    }
    assert_eq!(refusal("0 & 0 \\\\\n4 & 0 \\\\\n1 & 1$\\frac{1}{2}$ \\\\").line, Some(3));
}

#[test]
fn columns_under_their_size() {
    assert_all_are_quad(&[
        "px = 4×1\n\n   0\n   4.25\n   5\n   1\n\npy = 4×1\n\n   0.5\n  -1\n   3\n   4000\n",
        "P = 4×2\n\n   0 0.5\n   4.25 -1\n   5 3\n   1 4000\n",
    ]);
}
