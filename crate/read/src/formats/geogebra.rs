//! The XML in GeoGebra's .ggb: its polygons, and the other points that show.

use crate::collector::{Collector, THIRD_COORDINATE};
use crate::error::quoted;
use crate::{Fault, Result, text};
use roxmltree::Node;
use std::collections::{HashMap, HashSet};

fn child<'d>(node: Node<'d, 'd>, name: &str) -> Option<Node<'d, 'd>> {
    // What is sought comes early, and an element may be asked many times.
    node.children().take(1000).find(|child| child.has_tag_name(name))
}

fn is_shown(element: Node) -> bool {
    child(element, "show").and_then(|show| show.attribute("object")) != Some("false")
}

/// None if it is undefined, as where two lines do not meet.
fn place(element: Node, out: &mut Collector) -> Option<[f64; 2]> {
    let coords = child(element, "coords")?;
    let number = |name| text::number(coords.attribute(name)?);
    if coords.has_attribute("w") && number("z") != Some(0.0) {
        out.note(THIRD_COORDINATE);
    }
    let weight = number(if coords.has_attribute("w") { "w" } else { "z" })
        .filter(|&weight| weight != 0.0)?;
    Some([number("x")? / weight, number("y")? / weight])
}

pub fn read(root: Node, out: &mut Collector) -> Result<()> {
    let construction =
        child(root, "construction").ok_or_else(|| Fault::new("the file has no construction"))?;
    let all = |tag| construction.children().filter(move |node| node.has_tag_name(tag));
    let is_point = |element: &Node| matches!(element.attribute("type"), Some("point" | "point3d"));
    let elements: HashMap<&str, Node> =
        all("element").filter_map(|node| Some((node.attribute("label")?, node))).collect();
    let mut corners = HashSet::new();

    for command in all("command").filter(|command| command.attribute("name") == Some("Polygon")) {
        let labels = |tag| {
            child(command, tag)
                .into_iter()
                .flat_map(|list| list.attributes().map(|label| label.value()))
        };
        let name = labels("output").next().unwrap_or("polygon");
        if elements.get(name).is_some_and(|&polygon| !is_shown(polygon)) {
            out.note(HIDDEN);
            continue;
        }
        // A regular polygon is given two corners and a count, and makes the rest.
        let made: Vec<&str> =
            labels("output").filter(|label| elements.get(label).is_some_and(is_point)).collect();
        let given = labels("input").take(if made.is_empty() { usize::MAX } else { 2 });
        let start = out.len();
        for label in given.chain(made) {
            let point = elements
                .get(label)
                .filter(|element| is_point(element))
                .and_then(|&element| place(element, out));
            let unplaced = || {
                Fault::new(format!(
                    "the corner {} of {} is not a named point with a place",
                    quoted(label),
                    quoted(name)
                ))
            };
            point
                .ok_or_else(unplaced)
                .and_then(|point| out.push(point))
                .map_err(|fault| fault.at(command.range().start))?;
            corners.insert(label);
        }
        out.outline(start);
        out.end_shape(name);
    }

    for element in all("element")
        .filter(|element| !corners.contains(element.attribute("label").unwrap_or_default()))
    {
        let kind = element.attribute("type").unwrap_or_default();
        if !is_point(&element) {
            if is_shown(element)
                && !["polygon", "segment", "numeric", "angle", "boolean"].contains(&kind)
            {
                out.note(&format!("Only points and polygons are read, and no {}.", quoted(kind)));
            }
        } else if let Some(point) = place(element, out).filter(|_| is_shown(element)) {
            out.push(point).map_err(|fault| fault.at(element.range().start))?;
        } else {
            out.note(HIDDEN);
        }
    }
    out.end_shape("single points");
    Ok(())
}

const HIDDEN: &str = "Hidden and undefined objects were left out.";
