//! The line-by-line files of computational geometry: TSPLIB, OFF, OBJ, and Triangle's .node and .poly.

use crate::collector::{Collector, GEOGRAPHIC, THIRD_COORDINATE};
use crate::error::quoted;
use crate::{Fault, MOST_POINTS, Result, text};

type Reader = fn(&str, &mut Collector) -> Result<()>;

/// OBJ's statements that hold no place of a vertex.
const OBJ_OTHERS: [&str; 11] = ["vt", "vn", "vp", "f", "l", "p", "o", "g", "s", "mtllib", "usemtl"];

/// A line that has something in it, without its comment.
#[derive(Clone, Copy)]
struct Line<'t> {
    words: &'t str,
    offset: usize,
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = text.lines().map(|line| Line {
        words: line.split('#').next().unwrap_or_default().trim(),
        offset: line.as_ptr() as usize - text.as_ptr() as usize,
    });
    lines.filter(|line| !line.words.is_empty())
}

impl<'t> Line<'t> {
    fn first(self) -> &'t str {
        self.words.split_whitespace().next().unwrap_or_default()
    }

    fn width(self) -> usize {
        self.words.split_whitespace().count()
    }

    fn count(self, place: usize) -> Option<usize> {
        self.words.split_whitespace().nth(place)?.parse().ok()
    }

    /// The two or three coordinates from a place on. A missing z is 0.
    fn vertex(self, from: usize, dimension: usize) -> Result<[f64; 3]> {
        let (mut words, mut vertex) = (self.words.split_whitespace().skip(from), [0.0; 3]);
        for coordinate in &mut vertex[..dimension] {
            let word = words
                .next()
                .ok_or_else(|| self.fault(format!("a vertex needs {dimension} coordinates")))?;
            *coordinate =
                text::number(word).ok_or_else(|| Fault::not_a_number(word).at(self.offset))?;
        }
        Ok(vertex)
    }

    fn fault(self, cause: String) -> Fault {
        Fault::new(cause).at(self.offset)
    }

    fn miscount(self, promised: usize, found: usize) -> Fault {
        self.fault(format!("this announces {promised} vertices, but {found} follow"))
    }
}

pub fn reader_of(text: &str) -> Option<Reader> {
    let top = || lines(text).take(200);
    let first = top().next()?;
    let is_tsplib = |line: Line| {
        ["NODE_COORD_SECTION", "EDGE_WEIGHT_TYPE", "TOUR_SECTION"]
            .iter()
            .any(|key| line.words.starts_with(key))
    };
    let is_obj = |line: Line| line.first() == "v" && line.width() > 2;
    if top().any(is_tsplib) {
        Some(tsplib)
    } else if first
        .first()
        .strip_suffix("OFF")
        .is_some_and(|kind| kind.chars().all(|letter| "STCN".contains(letter)))
    {
        Some(off)
    } else if top().find(|line| !OBJ_OTHERS.contains(&line.first())).is_some_and(is_obj)
        && top().filter(|&line| is_obj(line)).count() > 2
    {
        Some(obj)
    } else {
        is_node_header(first, top().nth(1)?).then_some(node)
    }
}

/// A flat model may lie in any of the three planes.
fn push_flattened(
    vertices: impl Iterator<Item = Result<[f64; 3]>>,
    out: &mut Collector,
) -> Result<()> {
    let vertices: Vec<[f64; 3]> = vertices.take(MOST_POINTS + 1).collect::<Result<_>>()?;
    let varies = |axis: usize| vertices.iter().any(|vertex| vertex[axis] != vertices[0][axis]);
    let axes = match [0, 1, 2].map(varies) {
        [true, false, true] => (0, 2, "y is constant, so x and z are taken."),
        [false, true, true] => (1, 2, "x is constant, so y and z are taken."),
        [_, _, true] => (0, 1, THIRD_COORDINATE),
        _ => (0, 1, ""),
    };
    if !axes.2.is_empty() {
        out.note(axes.2);
    }
    vertices.iter().try_for_each(|vertex| out.push([vertex[axes.0], vertex[axes.1]]))
}

fn tsplib(text: &str, out: &mut Collector) -> Result<()> {
    let field = |key: &str| {
        let line = lines(text).take(200).find(|line| line.words.starts_with(key))?;
        Some(Line { words: line.words[key.len()..].trim_start_matches([' ', '\t', ':']), ..line })
    };
    let kind = field("EDGE_WEIGHT_TYPE").map_or("", |line| line.words);
    let is_opening = |line: &Line| {
        ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"].iter().any(|key| line.words.starts_with(key))
    };
    let mut rest = lines(text).skip_while(|line| !is_opening(line));
    rest.next().ok_or_else(|| {
        Fault::new("this TSPLIB file has distances or a tour, and no coordinates")
    })?;
    let ends = |line: &Line| line.first() == "EOF" || line.first().contains("_SECTION");
    let dimension = if kind.ends_with("3D") { 3 } else { 2 };
    let vertex = |line: Line| match line.width() > 1 + dimension {
        true => Err(line
            .fault(format!("a node has a number and {dimension} coordinates, and this has more"))),
        false => line.vertex(1, dimension),
    };
    push_flattened(rest.take_while(|line| !ends(line)).map(vertex), out)?;
    if kind == "GEO" {
        out.note(GEOGRAPHIC);
        out.note("TSPLIB gives latitude first, in degrees and minutes. They are taken as written.");
    }
    match field("DIMENSION").and_then(|line| Some((line, line.count(0)?))) {
        Some((line, count)) if count != out.len() => Err(line.miscount(count, out.len())),
        _ => Ok(()),
    }
}

fn off(text: &str, out: &mut Collector) -> Result<()> {
    let mut lines = lines(text);
    let keyword = lines.next().ok_or_else(|| Fault::new("the file has no points"))?;
    let (header, place) =
        if keyword.width() > 1 { (keyword, 1) } else { (lines.next().unwrap_or(keyword), 0) };
    let (Some(count), Some(faces)) = (header.count(place), header.count(place + 1)) else {
        return Err(header.fault("expected the numbers of vertices and of faces".into()));
    };
    let found = lines.clone().count();
    if Some(found) != count.checked_add(faces) {
        return Err(header.fault(format!(
            "this announces {count} vertices and {faces} faces, but {found} lines follow"
        )));
    }
    let dimension = lines.clone().take(count).map(Line::width).max().unwrap_or(3).clamp(2, 3);
    push_flattened(lines.take(count).map(|line| line.vertex(0, dimension)), out)
}

fn obj(text: &str, out: &mut Collector) -> Result<()> {
    if let Some(line) =
        lines(text).find(|line| line.first() != "v" && !OBJ_OTHERS.contains(&line.first()))
    {
        return Err(line.fault(format!("OBJ's {} is not followed", quoted(line.first()))));
    }
    let vertices = lines(text).filter(|line| line.first() == "v");
    let dimension = vertices.clone().map(|line| line.width() - 1).max().unwrap_or(3).clamp(2, 3);
    push_flattened(vertices.map(|line| line.vertex(1, dimension)), out)
}

/// The count, the dimension, and how many attributes and markers each numbered line then has.
fn is_node_header(header: Line, next: Line) -> bool {
    let field = |place| if place < header.width() { header.count(place) } else { Some(0) };
    let (Some(count), Some(dimension @ 2..=3), Some(attributes @ ..100), Some(markers @ ..=1)) =
        (field(0), field(1), field(2), field(3))
    else {
        return false;
    };
    let is_first_vertex = matches!(next.count(0), Some(0 | 1))
        && next.width() == 1 + dimension + attributes + markers;
    match header.width() {
        4 => is_first_vertex || count == 0 && next.width() == 2,
        // Otherwise it could be a table's first row.
        width => width < 4 && width != next.width() && is_first_vertex,
    }
}

fn node(text: &str, out: &mut Collector) -> Result<()> {
    let mut lines = lines(text);
    let header = lines.next().ok_or_else(|| Fault::new("the file has no points"))?;
    let (count, dimension) = (header.count(0).unwrap_or(0), header.count(1).unwrap_or(2));
    if count == 0 {
        return Err(
            header.fault("this .poly file leaves its vertices to a .node file; open that".into())
        );
    }
    // The count of a .poly file's segments is on a narrower line.
    let width = lines.clone().next().map_or(0, Line::width);
    let vertices = lines.clone().take_while(|line| line.width() == width);
    push_flattened(vertices.map(|line| line.vertex(1, dimension)), out)?;
    if out.len() != count {
        return Err(header.miscount(count, out.len()));
    }
    if lines.nth(count).is_some() {
        out.note("The segments, holes and regions after the vertices play no part.");
    }
    Ok(())
}
