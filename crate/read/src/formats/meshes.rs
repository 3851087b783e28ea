//! The line-by-line files of computational geometry: TSPLIB, OFF, OBJ, and Triangle's .node and .poly.

use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::text::{self, TOP};

/// OBJ's statements that hold no place of a vertex.
const OBJ_OTHERS: [&str; 11] = ["vt", "vn", "vp", "f", "l", "p", "o", "g", "s", "mtllib", "usemtl"];

/// A line that has something in it, without its comment.
#[derive(Clone, Copy)]
struct Line<'t> {
    words: &'t str,
    offset: usize,
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or(line).trim());
    let filled = lines.filter(|words| !words.is_empty());
    filled.map(|words| Line { words, offset: text::offset_in(text, words) })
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

    fn fault(self, cause: impl Into<String>) -> Fault {
        Fault::new(cause).at(self.offset)
    }

    fn miscount(self, promised: usize, found: usize) -> Fault {
        self.fault(format!("this announces {promised} vertices, but {found} follow"))
    }
}

pub fn is_tsplib(text: &str) -> bool {
    let keys = ["NODE_COORD_SECTION", "EDGE_WEIGHT_TYPE", "TOUR_SECTION"];
    lines(text).take(TOP).any(|line| keys.iter().any(|key| line.words.starts_with(key)))
}

pub fn is_off(text: &str) -> bool {
    let kind = lines(text).next().and_then(|line| line.first().strip_suffix("OFF"));
    kind.is_some_and(|kind| kind.chars().all(|letter| "STCN".contains(letter)))
}

pub fn is_obj(text: &str) -> bool {
    let top = lines(text).take(TOP).filter(|line| !OBJ_OTHERS.contains(&line.first()));
    let mut are_vertices = top.map(|line| line.first() == "v" && line.width() > 2);
    are_vertices.next() == Some(true) && are_vertices.filter(|&is_vertex| is_vertex).count() > 1
}

fn push_all(vertices: impl Iterator<Item = Result<[f64; 3]>>, out: &mut Collector) -> Result<()> {
    let heights = vertices.map(|vertex| vertex.and_then(|[x, y, z]| out.push([x, y]).map(|()| z)));
    let heights: Vec<f64> = heights.collect::<Result<_>>()?;
    out.flatten(&heights);
    Ok(())
}

pub fn tsplib(text: &str, out: &mut Collector) -> Result<()> {
    let field = |key: &str| {
        let line = lines(text).take(TOP).find(|line| line.words.starts_with(key))?;
        Some(Line { words: line.words[key.len()..].trim_start_matches([' ', '\t', ':']), ..line })
    };
    let kind = field("EDGE_WEIGHT_TYPE").map_or("", |line| line.words);
    let is_opening = |line: &Line| {
        ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"].iter().any(|key| line.words.starts_with(key))
    };
    let mut rest = lines(text).skip_while(|line| !is_opening(line));
    refuse_if!(
        rest.next().is_none(),
        "this TSPLIB file has distances or a tour, and no coordinates"
    );
    let ends = |line: &Line| line.first() == "EOF" || line.first().contains("_SECTION");
    let dimension = if kind.ends_with("3D") { 3 } else { 2 };
    let vertex = |line: Line| match line.width() > 1 + dimension {
        true => Err(line
            .fault(format!("a node has a number and {dimension} coordinates, and this has more"))),
        false => line.vertex(1, dimension),
    };
    push_all(rest.take_while(|line| !ends(line)).map(vertex), out)?;
    if kind == "GEO" {
        out.note("Longitude and latitude are taken as plane coordinates.");
        out.note("TSPLIB gives latitude first, in degrees and minutes. They are taken as written.");
    }
    match field("DIMENSION").and_then(|line| Some((line, line.count(0)?))) {
        Some((line, count)) if count != out.len() => Err(line.miscount(count, out.len())),
        _ => Ok(()),
    }
}

pub fn off(text: &str, out: &mut Collector) -> Result<()> {
    let mut lines = lines(text);
    let keyword = lines.next().ok_or_else(|| Fault::new("the file has no points"))?;
    let (header, place) =
        if keyword.width() > 1 { (keyword, 1) } else { (lines.next().unwrap_or(keyword), 0) };
    let (Some(count), Some(faces)) = (header.count(place), header.count(place + 1)) else {
        return Err(header.fault("expected the numbers of vertices and of faces"));
    };
    let found = lines.clone().count();
    if Some(found) != count.checked_add(faces) {
        return Err(header.fault(format!(
            "this announces {count} vertices and {faces} faces, but {found} lines follow"
        )));
    }
    let dimension = lines.clone().take(count).map(Line::width).max().unwrap_or(3).clamp(2, 3);
    push_all(lines.take(count).map(|line| line.vertex(0, dimension)), out)
}

pub fn obj(text: &str, out: &mut Collector) -> Result<()> {
    if let Some(line) =
        lines(text).find(|line| line.first() != "v" && !OBJ_OTHERS.contains(&line.first()))
    {
        return Err(line.fault(format!("OBJ's {} is not followed", quoted(line.first()))));
    }
    let vertices = lines(text).filter(|line| line.first() == "v");
    let dimension = vertices.clone().map(|line| line.width() - 1).max().unwrap_or(3).clamp(2, 3);
    push_all(vertices.map(|line| line.vertex(1, dimension)), out)
}

/// The count, the dimension, and how many attributes and markers each numbered line then has.
pub fn is_node(text: &str) -> bool {
    let (Some(header), Some(next)) = (lines(text).next(), lines(text).nth(1)) else { return false };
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

pub fn node(text: &str, out: &mut Collector) -> Result<()> {
    let mut lines = lines(text);
    let header = lines.next().ok_or_else(|| Fault::new("the file has no points"))?;
    let (count, dimension) = (header.count(0).unwrap_or(0), header.count(1).unwrap_or(2));
    if count == 0 {
        return Err(header.fault("this .poly file leaves its vertices to a .node file; open that"));
    }
    // The count of a .poly file's segments is on a narrower line.
    let width = lines.clone().next().map_or(0, Line::width);
    let vertices = lines.clone().take_while(|line| line.width() == width);
    push_all(vertices.map(|line| line.vertex(1, dimension)), out)?;
    refuse_if!(out.len() != count, header.miscount(count, out.len()));
    if lines.nth(count).is_some() {
        out.note("The segments, holes and regions after the vertices play no part.");
    }
    Ok(())
}
