use crate::*;
use anchored_triangle_write::Look;
use anchored_triangle_write::{Figure, Format};

#[test]
fn what_people_paste() {
    assert_all_are_quad(&[
        "(0, 0.5), (4.25, -1), (5, 3), (1, 4000)",
        "(0, 0.5)\n(4.25, −1)\n(5, 3)\n(1, 4000)\n",
        "A = (0, 1/2), B = (4.25, -1), C(5, 3) and D(1; 4000).",
        "points = [(0, 0.5), (4.25, -1),  # a remark\n (5, 3), (1, 4e3),]",
        "[[ 0.00e+00  5.00e-01]\n [ 4.25e+00 -1.00e+00]\n [ 5.00e+00  3.00e+00]\n [ 1.00e+00  4.00e+03]]",
        "Out[3]:\narray([[0. , 0.5],\n       [4.25, -1.],\n       [5., 3.],\n       [1., 4000.]], shape=(4, 2), dtype=float32)",
        "[(np.float64(0.0), Fraction(1, 2)), (4.25, -1), (5, 3), (1, 4000)]",
        "[Point(x=0, y=0.5), Point(4.25, -1), Point(y=3, x=5), Point(1, 4000)]",
        "Point(0, 0.5), Point(4.25, -1), Point(5, 3), Point(1, 4000)",
        "[[[0, 0.5]], [[4.25, -1]], [[5, 3]], [[1, 4000]]]",
        "{{0, 0.5}, {4.25, -1}, {5, 3}, {1, 4000}}",
        "const p = [{x: 0, y: 0.5}, {'x': 4.25, 'y': -1}, {y: 3, x: 5}, {x: 1, y: 4000}];",
        r#"[{"id": 1, "at": [7, 7], "tags": ["a]"], "X": "0", "Y": 0.5}, {"x": 4.25, "y": -1}, {"x": 5, "y": 3}, {"x": 1, "y": 4000}]"#,
        r#"{"name": "quad", "points": [[0, 0.5, 9], [4.25, -1, 9], [5, 3, 9], [1, 4000, 9]]}"#,
        "x = [0, 4.25, 5, 1]\ny = [0.5, -1, 3, 4000]",
        "[0, 0.5, 4.25, -1, 5, 3, 1, 4000]",
        "- [0, 0.5]\n- [4.25, -1]\n- [5, 3]\n- [1, 4000]\n",
        "Here's my polygon: (0|0) is not on it\n[(0, .5), (4.25, -1), (5, 3), (1, 4000)]",
        "pos = {0: (0, 0.5), 1: (4.25, -1), 2: (5, 3), 3: (1, 4000)}",
        "[('A', 0, 0.5), ('B', 4.25, -1), ('C', 5, 3), ('D', 1, 4000)]",
        "In [4]: px = np.array([0, 4.25, 5, 1], dtype=float)\n   ...: py = np.array([.5, -1, 3, 4000])\nIn [5]: plt.plot(px, py, 'o')",
        "x, y = [0, 4.25, 5, 1], [0.5, -1, 3, 4000]",
        "X = [[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]\ny = [0, 1, 1, 0]",
        "x: 0, y: 0.5\nx: 4.25, y: -1\nx: 5, y: 3\nx: 1, y: 4000",
        "vec![Point { x: 0.0, y: 0.5 }, Point { x: 4.25, y: -1.0 }, Pt (5, 3), Pt (1, 4000)]",
        "p = [(0, 0.5), (4.25, -1), (5, 3), (1, 4000)]\ncv2.polylines(img, [p], True, (0, 255, 255))",
        "(4, 2)\n[[0 0.5]\n [4.25 -1]\n [5 3]\n [1 4000]]",
        ">>> p\narray([[0, 0.5], [4.25, -1], [5, 3], [1, 4000]])\n>>> hull.simplices\narray([[1, 0], [2, 1], [3, 0]])",
        "pos = {0: (0, 0.5), 1: (4.25, -1), 2: (5, 3), 3: (1, 4000)}\nedges = [(0, 1), (1, 2), (2, 3)]",
        "A = (0, 0.5); B = (4.25, -1); C = (5, 3); D = (1, 4000)\nedges = [(0, 1), (1, 2), (2, 3)]",
        "{{0, 5*^-1}, {4.25, -1}, {5, 3}, {1, 4.*^3}}",
        "lats = (0.5, -1, 3, 4000)\nlons = (0, 4.25, 5, 1)",
        "x1 = 0; y1 = 0.5\nx2 = 4.25; y2 = -1\nx3 = 5; y3 = 3\nx4 = 1; y4 = 4000\nP = polygon(x1)",
        "plt.plot([0, 4.25, 5, 1], [0.5, -1, 3, 4000], 'o-', lw=2)",
        "np.array([[0, 4.25, 5, 1], [0.5, -1, 3, 4000]]).T",
        "h = sqrt(9)\npts = [(0, cos(pi) / -2), (17 / 2**2, -1**2), (2 + h, h), (2^0, 4 * (10 ^ 3))]",
        "pts = [(0, 0.5), (4.25, -1), (5, 3)]\npts.append((1, 4000))\nfor i in range(0, 4):\n    print(pts[i][0])",
        "Polygon((0, Rational(1, 2)), (S(17)/4, -1), (5, 3), (1, 4000))",
        "#include <vector>\nint main() {\n  /* 4 of them */ vector<pair<double, double>> p = {{0, .5f}, {4.25, -1},\n {5, 3}, {1, 4000L}};\n  return 0;\n}",
        "v.push_back(Point_2(0, 0.5));\nv.emplace_back(4.25, -1);\nv.push_back({5, 3});\nv.push_back(Point{1, 4000});",
        "double xs[4] = {0, 4.25, 5, 1}, ys[4] = {0.5, -1, 3, 4000};",
        "Point[] p = new Point[]{new Point(0, 0.5), new Point(4.25, -1), new Point(5, 3), new Point(1, 4000)};",
        "> m <- matrix(c(0, 4.25, 5, 1,\n+ 0.5, -1, 3, 4000), ncol = 2)",
        "matrix(c(0, 0.5, 4.25, -1, 5, 3, 1, 4000), ncol = 2, byrow = TRUE)",
        "d <- data.frame(x = c(0, 4.25, 5, 1), y = c(0.5, -1, 3, 4000))",
        "rbind(c(0, 0.5), c(4.25, -1), c(5, 3), c(1, 4000))",
        "P = [0 0.5 % first\n 4.25 -1\n 5 3; 1, ...\n 4000];\nk = convhull(P);",
        "x = [0; 4.25; 5; 1]; y = [0.5 -1 4 - 1 4000]';",
        "In[1]:= (* 4 *) Graphics[Polygon[{{0, 1/2}, {17/4, Cos[Pi]}, {5, Sqrt[9]}, {1, 2000 Sqrt[4]}}]]",
        r"P=\left[\left(0,\frac{1}{2}\right),\ \left(4.25,\cos\left(\pi\right)\right),\left(5,\sqrt{9}\right),\left(1,4\cdot10^{3}\right)\right]",
        r"x_{1}=\left[0,4.25,5,1\right]
y_{1}=\left[0.5,-1,3,2000\sqrt{4}\right]",
        r#"{"vertices": [[0, 0.5], [4.25, -1], [5, 3], [1, 4000]], "edges": [[0, 1], [1, 2], [2, 3]]}"#,
        r#"{"E": [[0, 1], [1, 2], [2, 3]], "nodes": [[0, 0.5], [4.25, -1], [5, 3], [1, 4000]]}"#,
        r#"{"x": 70, "y": 70, "polygon": [{"x": 0, "y": 0.5}, {"x": 4.25, "y": -1}, {"x": 5, "y": 3}, {"x": 1, "y": 4000}]}"#,
    ]);
}

#[test]
fn a_broken_list_is_named() {
    assert_refused(&[
        ("[[0, 0],\n [4],\n [5, 3]]", 2, "has 1"),
        ("[[0, 0],\n null,\n [5, 3]]", 2, "“null”"),
        ("[[0, 0],\n [nan, 1],\n [5, 3]]", 2, "“nan”"),
        ("[[0, 0],\n [\"one\", \"two\"],\n [5, 3]]", 2, "no coordinates"),
        ("[[0 0]\n ...\n [5 3]]", 2, "left out"),
        ("[{x: 0, y: 0},\n {x: 4}]", 2, "only one"),
        ("[{x: 0, y: 0},\n {name: 4}]", 2, "no coordinates"),
        ("[[0, 0],\n [4, 1", 2, "never closed"),
        ("[[0, 0],\n [4, 1)]", 2, "out of place"),
        ("[(0, 0),\n (4, tan(1)), (5, 3)]", 2, "“tan”"),
        ("[(0, 0),\n (4, max(1, 2)), (5, 3)]", 2, "“max”"),
        ("{{0, 0},\n {4, Log[2]}, {5, 3}}", 2, "“Log”"),
        ("[(0, 0),\n (4, sqrt(-1)), (5, 3)]", 2, "no finite number"),
        ("(0, 0),\n(4, 5, 1), (5, 3)", 2, "has 3"),
        ("[(0, 0),\n (4, h), (5, 3)]", 2, "“h”"),
        ("h = 1\nh += 1\n[(0, 0), (4, h), (5, 3)]", 3, "“h”"),
        ("A = (0, 0)\nB = (4, f(2))\nC = (5, 3)\nD = (1, 4)", 2, "“f”"),
        ("xs = [0, 4, 5, 1]\nys = [0, 0, 3]", 2, "“xs” has 4"),
        ("xs = [0, 4, 5, 1, 2, 2]\nys = np.log([1, 2, 3, 4, 5, 6])", 2, "“np.log”"),
        ("\nxs = [0, 4, 5, 1, 2, 2]", 2, "“xs” has no list"),
        ("x <- c(0, 4, 5)\ny <- c(1:2, 7)", 2, "range"),
        ("\np = np.array([[0, 0], [4, 0], [5, 3]]) / 10", 2, "whole list"),
        ("\n(1,5; 2,5) (3,5; 4,5) (0,5; 7,5)", 2, "decimal commas"),
    ]);
}

#[test]
fn numbers_that_are_not_used_are_named() {
    let three = "xx = np.array([0, 4, 0]); yy = np.array([0, 0, 4])";
    assert_eq!(open(three).shape.points, [[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]);
    let list = "pts = [(0, 0), (4, 0), (0, 4)]\n";
    assert_eq!(open(list).notes, [""; 0]);
    for (more, words) in [
        ("pts[0] = pts[0] * 25", "line 2, some numbers in “pts[0] = pts[0] * 25”"),
        ("weights = [1, 2, 3]", "“weights = [1, 2, 3]”"),
        ("more = rotate([(1, 1), (2, 1), (1, 2)], 30)", "“rotate” is not worked out"),
        ("k = 7 // 2", "start a comment"),
    ] {
        let document = open(format!("{list}{more}"));
        assert!(has_note(&document, words), "{:?}", document.notes);
    }
    assert_refused(&[(&format!("{list}more = [(0, 0), (4,5, 1), (0, 4)]"), 2, "this has 3")]);
}

// Released: this must open for ever.
const SAVED: &str = r#"{"format":"anchored-triangle","version":1,"angle":12.5,"step":4,"show":"triangle code","family":60,"points":[[-0.0,0.5],[0.30000000000000004,-1e-300],[5.0,3.0],[1.0,1e+150]],"outlines":[[0,4]],"result":null}"#;

#[test]
fn saved_files_open_unchanged() {
    let document = open(SAVED);
    let bits =
        |points: &[[f64; 2]]| points.as_flattened().iter().map(|x| x.to_bits()).collect::<Vec<_>>();
    assert_eq!(
        bits(&document.shape.points),
        bits(&[[-0.0, 0.5], [0.1 + 0.2, -1e-300], [5.0, 3.0], [1.0, 1e150]])
    );
    assert_eq!(document.shape.outlines, [[0, 4]]);
    let Look { angle, step, show, family, .. } = document.look.clone();
    assert_eq!(
        (angle, step, show.as_deref(), family),
        (Some(12.5), Some(4), Some("triangle code"), Some(60))
    );

    assert_eq!(document.shape.within, Some(Within::Hull));
    let figure = Figure { look: document.look.clone(), ..Figure::of(&document.shape) };
    assert_eq!(open(figure.write(Format::Json).unwrap().bytes), document);
    assert_eq!(
        bits(&open(figure.write(Format::Csv).unwrap().bytes).shape.points),
        bits(&document.shape.points)
    );
    assert!(
        open(Figure::of(&Shape::default()).write(Format::Json).unwrap().bytes)
            .shape
            .points
            .is_empty()
    );

    assert_eq!(refusal(SAVED.replace(r#""version":1"#, r#""version":5"#)).code, "newer-format");
    assert!(refusal(SAVED.replace("[[0,4]]", "[[1,4]]")).cause.contains("outline"));
}
