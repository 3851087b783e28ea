//! A polygon is written in each form and then disturbed. The result is the same points or a
//! message, and never other points.

use crate::*;
use fastrand::Rng;

/// `$` stands for the points, each by the pattern and with the separator; `X` and `Y` for all the x
/// and all the y; `N` for their count. In a pattern, `I` is the point's number.
const FORMS: [(&str, &str, &str); 36] = [
    ("$", "x y", "\n"),
    ("x,y\n$", "x,y", "\n"),
    ("N\n$", "x y", "\n"),
    ("$", "(x, y)", ", "),
    ("$", "PI = (x, y)", "\n"),
    ("pts = [$]", "(x, y)", ", "),
    (">>> np.array([$])", "[x, y]", ",\n...   "),
    ("xs = [X]\nys = [Y]", "", ", "),
    ("x <- c(X)\ny <- c(Y)", "", ", "),
    ("P = [X; Y];", "", " "),
    ("P = [$];", "x y", "; "),
    ("vector<cv::Point> v = {$};", "cv::Point(x, y)", ",\n"),
    ("Polygon[{$}]", "{x, y}", ", "),
    (r"\operatorname{polygon}\left($\right)", r"\left(x,y\right)", ","),
    ("[$]", r#"{"\x": x, "\y": y}"#, ", "),
    (r"\draw[thick] $ -- cycle;", "(x,y)", " -- "),
    ("LI\\NESTRI\\NG ($)", "x y", ", "),
    (r#"{"type": "MultiPoint", "coordinates": [$]}"#, "[x, y]", ", "),
    ("DIME\\NSIO\\N: N\n\\NODE_COORD_SECTIO\\N\n$\nEOF", "I x y", "\n"),
    ("OFF\nN 0 0\n$", "x y 0", "\n"),
    ("N 2 0 0\n$", "I x y", "\n"),
    ("$\nf 1 2 3", "v x y 0", "\n"),
    ("Vertices: $", "(x, y)", ", "),
    ("The corners are these:\n$", "(x, y)", "\n"),
    ("$", "at point \\x= x \\y= y", "\n"),
    ("points:\n$", "  - \\x: x\n    \\y: y", "\n"),
    ("points:\n$", "  - [x, y]", "\n"),
    ("func f() {\n$\n  ring.reverse()\n}", "  ring.append(Point(\\x: x, \\y: y))", "\n"),
    ("m\n#>      [,1] [,2]\n$", "#> [I,] x y", "\n"),
    ("##   \\x \\y\n$", "## I x y", "\n"),
    (
        "shape: (N, 2)\n┌───┬───┐\n│ \\x ┆ \\y │\n│ --- ┆ --- │\n│ f64 ┆ f64 │\n╞═══╪═══╡\n$\n└───┴───┘",
        "│ x ┆ y │",
        "\n",
    ),
    (
        "┌───┬───┐\n│ \\x │ \\y │\n│ double │ double │\n├───┼───┤\n$\n├───┴───┤\n│ N rows 2 columns │\n└───────┘",
        "│ x │ y │",
        "\n",
    ),
    (
        "\\begin{tabular}{lrr}\n\\toprule\n& \\x & \\y \\\\\n\\hline\n$\n\\end{tabular}",
        "P & x & y \\\\",
        "\n",
    ),
    ("\\begin{pmatrix} $ \\end{pmatrix}", "x & y", " \\\\ "),
    ("d <- tribble(\n~\\x, ~\\y,\n$\n)", "x, y", ",\n"),
    ("px =\n\n   X\n\npy =\n\n   Y\n", "", "\n   "),
];

/// Replaces single letters, but for those after a backslash.
fn filled(template: &str, value: &dyn Fn(char) -> Option<String>) -> String {
    let (mut text, mut letters) = (String::new(), template.chars().peekable());
    while let Some(letter) = letters.next() {
        match letters.next_if(|next| letter == '\\' && "xyN".contains(*next)) {
            Some(escaped) => text.push(escaped),
            None => text += &value(letter).unwrap_or(letter.into()),
        }
    }
    text
}

fn written((whole, pattern, separator): (&str, &str, &str), points: &[[String; 2]]) -> String {
    let point = |(index, [x, y]): (usize, &[String; 2])| {
        filled(pattern, &|letter| {
            [('x', x), ('y', y), ('I', &(index + 1).to_string())]
                .into_iter()
                .find(|(name, _)| *name == letter)
                .map(|(_, value)| value.clone())
        })
    };
    let joined = |words: Vec<String>| Some(words.join(separator));
    filled(whole, &|letter| match letter {
        '$' => joined(points.iter().enumerate().map(point).collect()),
        'X' | 'Y' => {
            joined(points.iter().map(|point| point[usize::from(letter == 'Y')].clone()).collect())
        }
        'N' => Some(points.len().to_string()),
        _ => None,
    })
}

/// The same value in other words, or something that has no value.
fn reworded(number: &str, random: &mut Rng) -> String {
    let value: f64 = number.parse().unwrap();
    let forms = [
        format!("({number})"),
        format!("{}/2", 2.0 * value),
        format!("{}+1", value - 1.0),
        format!("{} + 1", value - 1.0),
        format!("{} - 1", value + 1.0),
        format!("{}sqrt({})", if value < 0.0 { "-" } else { "" }, value * value),
        format!("{value:e}"),
        format!("-cos(0)*{}", -value),
        number.replace('-', "- "),
        number.replace('-', "−"),
        number.replace('.', ","),
        format!("\"{number}\""),
        format!("tan({number})"),
        format!("round({number}, 1)"),
        format!("{number}*k"),
        format!("{number}..."),
        format!("{number} 77"),
        format!("77, {number}"),
        "nan".into(),
        String::new(),
    ];
    random.choice(forms).unwrap()
}

fn disturbed(form: (&str, &str, &str), mut points: Vec<[String; 2]>, random: &mut Rng) -> String {
    let plain = written(form, &points);
    let mut anywhere = |marks: &[char]| {
        random.choice(plain.match_indices(marks).map(|(at, _)| at).collect::<Vec<_>>())
    };
    let (bracket, gap) = (anywhere(&['(', ')', '[', ']', '{', '}']), anywhere(&[' ', '\n']));
    let lines = [
        "import numpy as np",
        "plt.figure(figsize=(8, 6))",
        "n = 12",
        "Figure 3",
        "print(hull.area * 2)",
        "# 5 6",
        "",
    ];
    let line = random.choice(lines).unwrap();
    match (random.u8(..8), bracket, gap) {
        (0, Some(at), _) => [&plain[..at], &plain[at + 1..]].concat(),
        (1, _, Some(at)) => {
            [&plain[..at], random.choice(["\n", "  ", "\t", " # 3\n"]).unwrap(), &plain[at..]]
                .concat()
        }
        (2, ..) => format!("{line}\n{plain}"),
        (3, ..) => format!("{plain}\n{line}"),
        _ => {
            let place = random.usize(..points.len());
            let number = &mut points[place][random.usize(..2)];
            *number = reworded(number, random);
            written(form, &points)
        }
    }
}

#[test]
fn the_same_points_or_a_message() {
    let (random, mut same, mut silent) = (&mut Rng::with_seed(2017), 0, Vec::new());
    for form in FORMS {
        for _ in 0..600 {
            let count = random.usize(4..10);
            let mut coordinate = || f64::from(random.i32(-400..400)) / 4.0;
            let points: Vec<[f64; 2]> = (0..count).map(|_| [coordinate(), coordinate()]).collect();
            let words: Vec<[String; 2]> =
                points.iter().map(|point| point.map(|x| x.to_string())).collect();
            let plain = open(written(form, &words));
            assert_eq!(plain.shape.points, points, "{}", written(form, &words));

            let file = disturbed(form, words, random);
            let Ok(document) = read(file.as_bytes(), Choice::default(), &mut |_| {}) else {
                continue;
            };
            let is_news = |note: &&String| {
                !plain.notes.contains(note)
                    && !note.contains("not convex")
                    && !note.contains("Longitude")
            };
            // A note may explain another reading of the numbers, but never a point that is gone.
            let is_short = document.shape.points.len() < points.len()
                && document.shape.points.iter().all(|point| points.contains(point));
            if document.shape.points == points {
                same += 1;
            } else if is_short || !document.notes.iter().any(|note| is_news(&note)) {
                silent.push(file);
            }
        }
    }
    assert!(
        silent.is_empty(),
        "{} misread:\n{}",
        silent.len(),
        silent
            .iter()
            .step_by(silent.len().div_ceil(40))
            .cloned()
            .collect::<Vec<_>>()
            .join("\n————\n")
    );
    assert!(same > 7000, "{same}");
}
