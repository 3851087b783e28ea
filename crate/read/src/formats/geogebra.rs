//! The XML in GeoGebra's .ggb: its polygons, and the other points that show.

use crate::collector::{Collector, THIRD_COORDINATE};
use crate::error::{Fault, MAX_POINTS, Result, excerpt, quoted};
use crate::syntax::{text, xml};
use roxmltree::Node;
use std::collections::{HashMap, HashSet};

const HIDDEN: &str = "Hidden and undefined objects were left out.";

pub fn fits(text: &str) -> bool {
    xml::root_name(text) == "geogebra"
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    xml::with_root(text, |root| {
        let objects = child(root, "construction")
            .ok_or_else(|| Fault::new("the file has no construction"))?;
        let all = |tag| xml::children(objects, tag);
        let mut construction = Construction {
            elements: all("element").map(|node| (label(node), node)).collect(),
            expressions: all("expression")
                .filter_map(|node| Some((label(node), node.attribute("exp")?)))
                .collect(),
            used: HashSet::new(),
            expanded: 0,
            out,
        };
        for command in all("command").filter(|command| command.attribute("name") == Some("Polygon"))
        {
            construction.polygon(command).map_err(|fault| fault.at(command.range().start))?;
        }
        for element in all("element") {
            construction.other(element).map_err(|fault| fault.at(element.range().start))?;
        }
        out.end_shape("single points");
        Ok(())
    })
}

struct Construction<'d, 'c, 'a> {
    /// Both by their labels.
    elements: HashMap<&'d str, Node<'d, 'd>>,
    expressions: HashMap<&'d str, &'d str>,
    /// The labels of all that has been dealt with.
    used: HashSet<&'d str>,
    /// The length of the lists so far. Many polygons may share one.
    expanded: usize,
    out: &'c mut Collector<'a>,
}

impl<'d> Construction<'d, '_, '_> {
    fn polygon(&mut self, command: Node<'d, 'd>) -> Result<()> {
        let attributes = |tag| child(command, tag).into_iter().flat_map(|list| list.attributes());
        let labels = |tag| attributes(tag).map(|one| one.value());
        let name = labels("output").next().unwrap_or("polygon");
        if self.elements.get(name).is_some_and(|&polygon| !is_shown(polygon)) {
            self.out.note(HIDDEN);
            return Ok(());
        }
        // A regular polygon is given two corners and a count, and makes the rest.
        let made: Vec<&str> = labels("output")
            .filter(|label| self.elements.get(label).is_some_and(is_point))
            .collect();
        let given: Vec<&str> =
            labels("input").take(if made.is_empty() { usize::MAX } else { 2 }).collect();
        let corners = match given[..] {
            [list] => self.members(list),
            _ => Some([given, made].concat()),
        };
        refuse_if!(self.expanded > 20 * MAX_POINTS, Fault::too_many_points());
        // A list that a command makes is not in the file. The polygon is then named among the others.
        let Some(corners) = corners else { return Ok(()) };
        let start = self.out.len();
        corners.into_iter().try_for_each(|corner| self.corner(corner, name))?;
        self.out.outline(start);
        self.out.end_shape(name);
        self.used.insert(name);
        Ok(())
    }

    /// Of a list such as `{A, (1, 2)}`, or of the one with this label.
    fn members(&mut self, list: &'d str) -> Option<Vec<&'d str>> {
        let inside =
            self.expressions.get(list).unwrap_or(&list).strip_prefix('{')?.strip_suffix('}')?;
        self.used.insert(list);
        self.expanded += inside.len();
        let mut depth = 0;
        let parts = |letter| {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            letter == ',' && depth == 0
        };
        Some(inside.split(parts).map(str::trim).collect())
    }

    fn corner(&mut self, corner: &'d str, of: &str) -> Result<()> {
        let named = self.elements.get(corner).copied().filter(is_point);
        let Some(point) = named.map_or_else(|| literal(corner), |one| self.place(one)) else {
            let advice = "make it a named point in GeoGebra, or write it as (4, 0.5)";
            let [corner, of] = [corner, of].map(quoted);
            return Err(fault!("the corner {corner} of {of} has no place in the file; {advice}"));
        };
        self.used.insert(corner);
        self.out.push(point)
    }

    fn other(&mut self, element: Node<'d, 'd>) -> Result<()> {
        let (name, kind) = (label(element), element.attribute("type").unwrap_or_default());
        if self.used.contains(name) {
        } else if is_point(&element) {
            match self.place(element).filter(|_| is_shown(element)) {
                Some(point) => self.out.push(point)?,
                None => self.out.note(HIDDEN),
            }
        } else if !is_shown(element) || ["segment", "numeric", "angle", "boolean"].contains(&kind) {
        } else if kind.starts_with("polygon") {
            self.out.note(&format!(
                "The polygon {} is left out, as the file does not hold its corners. To add them, type Vertex({}) in GeoGebra.",
                quoted(name), excerpt(name, 40)
            ));
        } else {
            let mut points = self.members(name).unwrap_or_default();
            points.retain(|member| member.starts_with('(') && member.contains([',', ';']));
            if points.is_empty() {
                self.out
                    .note(&format!("Only points and polygons are read, and no {}.", quoted(kind)));
            }
            points.into_iter().try_for_each(|point| self.corner(point, name))?;
        }
        Ok(())
    }

    /// None if it is undefined, as where two lines do not meet.
    fn place(&mut self, element: Node) -> Option<[f64; 2]> {
        let coords = child(element, "coords")?;
        let number = |name| text::number(coords.attribute(name)?);
        if coords.has_attribute("w") && number("z") != Some(0.0) {
            self.out.note(THIRD_COORDINATE);
        }
        let weight = number(if coords.has_attribute("w") { "w" } else { "z" })
            .filter(|&weight| weight != 0.0)?;
        Some([number("x")? / weight, number("y")? / weight])
    }
}

/// Such as `(4, 1 / 2)`.
fn literal(point: &str) -> Option<[f64; 2]> {
    let (x, y) = point.strip_prefix('(')?.strip_suffix(')')?.split_once(',')?;
    let [x, y] = [x, y].map(|words| {
        text::number(words.trim_matches([' ', '(', ')']).replace(" / ", "/").as_str())
    });
    Some([x?, y?])
}

fn child<'d>(node: Node<'d, 'd>, name: &str) -> Option<Node<'d, 'd>> {
    // What is sought comes early, and an element may be asked many times.
    node.children().take(1000).find(|child| child.has_tag_name(name))
}

fn label<'d>(node: Node<'d, 'd>) -> &'d str {
    node.attribute("label").unwrap_or_default()
}

fn is_point(element: &Node) -> bool {
    matches!(element.attribute("type"), Some("point" | "point3d"))
}

fn is_shown(element: Node) -> bool {
    child(element, "show").and_then(|show| show.attribute("object")) != Some("false")
}
