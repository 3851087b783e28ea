//! What is on the page, and where, as an XML parser finds it in the SVG.

use crate::{showing, text};
use anchored_triangle_scene::{Shape, preset};
use anchored_triangle_write::{Figure, Format, Layout, Look, PageSize};
use kurbo::{BezPath, Rect, Shape as _};
use roxmltree::{Document, Node};

struct Svg(String);

impl Svg {
    fn of(name: &str, look: Look, is_wordless: bool) -> Self {
        let shape = preset::points(name).unwrap().into();
        Self(text(&Figure { look, is_wordless, ..Figure::of(&shape) }, Format::Svg))
    }

    fn each<T>(&self, pick: impl Fn(Node) -> Option<T>) -> Vec<T> {
        Document::parse(&self.0).unwrap().descendants().filter_map(pick).collect()
    }

    fn labels(&self) -> Vec<String> {
        self.each(|node| node.has_tag_name("text").then(|| node.text().unwrap().into()))
    }

    fn polygon_count(&self) -> usize {
        self.each(|node| node.has_tag_name("polygon").then_some(())).len()
    }

    /// The bounds of the first shape in each group of this class.
    fn bounds(&self, class: &str) -> Vec<Rect> {
        self.each(|node| {
            let shape =
                node.first_element_child().filter(|_| node.attribute("class") == Some(class))?;
            let ring = shape.attribute("points").map(|points| format!("M{points}"));
            let path = ring.as_deref().or(shape.attribute("d"))?;
            Some(BezPath::from_svg(path).unwrap().bounding_box())
        })
    }
}

fn includes(labels: &[String], wanted: &[&str]) -> bool {
    wanted.iter().all(|wanted| labels.iter().any(|label| label == wanted))
}

#[test]
fn without_words_a_figure_keeps_its_lines_letters_and_numbers() {
    let both = |show| {
        let look = || Look { angle: Some(50.0), ..showing(show) };
        [false, true].map(|is_wordless| Svg::of("heptagon", look(), is_wordless))
    };
    let [worded, plain] =
        both("largest smallest best enclosing stable ahead balance triangle numbers");
    assert!(includes(&worded.labels(), &["largest", "area 41", "enclosing"]));
    assert!(plain.labels().iter().all(|label| label.chars().count() == 1));
    assert!(includes(&plain.labels(), &["a", "b", "c", "M", "0", "6"]));
    assert_eq!(plain.polygon_count(), worded.polygon_count());

    assert_eq!(both("smallest").map(|svg| svg.labels()), [vec!["smallest around"], vec![]]);
    assert_eq!(
        both("largest plot").map(|svg| includes(&svg.labels(), &["largest"])),
        [true, false]
    );
}

#[test]
fn plots_go_under_the_polygon_or_stand_alone() {
    let tops = |show| {
        let svg = Svg::of("nine-gon", showing(show), false);
        let parts = ["polygon", "curve", "stair-a"];
        let cursors = svg.each(|node| (node.attribute("class") == Some("now")).then_some(())).len();
        (parts.map(|class| svg.bounds(class).first().map(|bounds| bounds.y0)), cursors)
    };
    let ([Some(polygon), Some(curve), Some(stairs)], 1) = tops("triangle staircase plot") else {
        panic!("all three are drawn, with one cursor");
    };
    assert!(polygon < curve && curve < stairs);
    assert!(matches!(tops("plot"), ([None, Some(_), None], 0)));
    assert!(matches!(tops("staircase"), ([None, None, Some(_)], _)));
}

#[test]
fn the_papers_two_polygons_stand_side_by_side_at_one_height() {
    for sides in [[None, None], [Some("17cm"), None], [Some("8cm"), Some("8cm")]] {
        let [width, height] = sides.map(|side| side.map(|length: &str| length.parse().unwrap()));
        let size = PageSize { width, height };
        let svg = Svg(text(
            &Figure { size, layout: Layout::Paper, ..Figure::of(&Shape::default()) },
            Format::Svg,
        ));
        let [left, right] = svg.bounds("polygon")[..] else { panic!("there are two polygons") };
        assert!(
            (left.y0 - right.y0).abs() < 0.05 && (left.y1 - right.y1).abs() < 0.05,
            "{sides:?}"
        );
        assert!(right.x0 > left.x1);
    }
}

#[test]
fn names_stay_text() {
    let names = [
        r"\input{x}",
        r#""><img src=x onerror=alert(1)>"#,
        "=1+1",
        "50% & $#~^",
        "{{ x }} ]]>",
        "a,b;c",
        "p_1",
    ];
    let mut names = names.map(String::from);
    let shape = Shape { names: names.to_vec(), ..preset::points("regular:7").unwrap().into() };
    let figure = Figure {
        look: showing("names"),
        size: PageSize { width: "16cm".parse().ok(), height: None },
        ..Figure::of(&shape)
    };
    let mut labels = Svg(text(&figure, Format::Svg)).labels();
    labels.sort();
    names.sort();
    assert_eq!(labels, names);
}

#[test]
fn a_corner_that_is_not_one_of_the_points_has_no_number_in_a_still_figure() {
    let l = vec![[0.0, 0.0], [10.0, 0.0], [10.0, 3.0], [4.0, 3.0], [4.0, 8.0], [0.0, 8.0]];
    let shape = Shape { outlines: vec![[0, 6]], ..l.into() };
    let look = Look { corners: Some(3), ..showing("numbers") };
    let figure = Figure { look, is_wordless: true, ..Figure::of(&shape) };
    let mut labels = Svg(text(&figure, Format::Svg)).labels();
    labels.sort();
    assert_eq!(labels, ["0", "1", "2", "3", "4", "5"]);
}
