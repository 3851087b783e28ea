use crate::*;
use anchored_triangle_write::{Figure, Format};

#[test]
fn paths_and_coordinates() {
    for file in [
        "(0,0.5) -- (4.25,-1) -- (5,3) -- (1,4000) -- cycle",
        r"\begin{tikzpicture}[scale=0.5, >=stealth] % 7 sides
          \draw[help lines] (-9,-9) grid (9,9); \draw[->] (0,0) -- (70,0) node[right] {$x$};
          \filldraw[fill=red!20, line width=2pt] (0,5mm) node[left] {it's 1} -- (4.25cm,-1) to (5,3)--(1,4000)--cycle;
          \node at (80,80) {$P_1$}; \end{tikzpicture}",
        r"\coordinate[label=left:$A$] (A) at (0,0.5); \coordinate (B 1) at (4.25,-1);
          \node[circle] (3) at (5,3) {}; \path (1,4000) coordinate (D); \draw (A) -- (B 1) -- (3.center) -- (D);",
        r"\coordinate (A) at (0,.5); \tkzDefPoint(4.25,-1){B} \coordinate (C) at (5,3); \coordinate (D) at (1,4000);",
        r"\draw (0,.5) -- (4.25,-1) -- (5,3); \node[dot] (d) at (1,4000) {};",
        r"\def\r{0.5}\pgfmathsetmacro{\s}{sqrt(9)} \draw (90:\r) -- +(4.25,-1.5) -- ++({10*sin(30)},\s-\r) -- ++(-2^2,3997);",
        r"\begin{scope}[shift={(1,0)}, rotate=90] \draw[xshift=1cm] (-.5,1) -- (-2,-3.25); \end{scope} \draw[scale=2] (2.5,1.5) -- (.5,2000);",
        r"\fill (0,0.5) circle (2pt) (4.25,-1) circle[radius=1mm]; \draw plot coordinates {(5,3) (1,4000)};",
    ] {
        assert_near(&open(file).shape.points, &QUAD, file);
    }
    assert_eq!(
        open(r"\draw (1,1) rectangle +(2,3);").shape.points,
        [[1.0, 1.0], [3.0, 1.0], [3.0, 4.0], [1.0, 4.0]]
    );
    assert_eq!(
        open(r"\draw (0,0) -| (2,3) |- cycle;").shape.points[..3],
        [[0.0, 0.0], [2.0, 0.0], [2.0, 3.0]]
    );
    for file in [r"\draw (1,1) circle (2);", r"\draw (3,1) arc (0:270:2);"] {
        let points = open(file).shape.points;
        assert!(
            points.len() > 100
                && points.iter().all(|[x, y]| ((x - 1.0).hypot(y - 1.0) - 2.0).abs() < 1e-12)
        );
    }
}

#[test]
fn what_is_not_followed_is_named() {
    assert_refused(&[
        ("\n\\foreach \\i in {1,2} \\draw (\\i,0) -- (0,1);", 2, "foreach"),
        ("\\draw (0,0) --\n($(1,0)+(0,1)$);", 2, "calc"),
        ("\\draw (0,0) --\n(B);", 2, "“B”"),
        ("\\draw (0,0) --\n({tan(3)},1);", 2, "“tan”"),
        ("\\draw (0,0) --\n(\\w,1);", 2, "“\\w”"),
        ("\\draw (0,0)\nparabola (1,1);", 2, "“parabola”"),
    ]);
    assert!(has_note(&open(r"\draw (0,0) to[bend left] (1,1);"), "“bend left”"));
}

#[test]
fn our_own_export_reads_back_as_a_similar_polygon() {
    let points = [[0.0, 0.0], [40.0, 0.0], [50.0, 30.0], [10.0, 40.0]];
    let look =
        serde_json::from_str(r#"{"angle": 20, "show": "triangle direction enclosing numbers"}"#)
            .unwrap();
    let shape = Shape::from(points.to_vec());
    let figure = Figure { look, ..Figure::of(&shape) };
    let document = open(figure.write(Format::Tikz).unwrap().bytes);
    let ([x, y], [right, _]) = (document.shape.points[0], document.shape.points[1]);
    let restored = document
        .shape
        .points
        .iter()
        .map(|[p, q]| [p - x, q - y].map(|d| (d * 40.0 / (right - x)).round()));
    assert_eq!(restored.collect::<Vec<_>>(), points);
    assert!(has_note(&document, "centimetres"));
}
