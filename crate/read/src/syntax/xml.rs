//! What SVG, Ipe and GeoGebra share: a tree, built only once it is known to be of a safe size and shape.

use crate::error::{Fault, MAX_BYTES, MAX_POINTS, Result, excerpt, quoted};
use crate::syntax::text;
use roxmltree::{Document, Node, ParsingOptions};
use xmlparser::{ElementEnd, EntityDefinition, Token, Tokenizer};

pub const XLINK: &str = "http://www.w3.org/1999/xlink";

/// The tree's parser compares each attribute, namespace and entity with the others.
const MAX_NAMES: usize = 256;

/// The name of the outermost element, or nothing if the text is not XML.
pub fn root_name(text: &str) -> &str {
    let name = |token| {
        if let Token::ElementStart { local, .. } = token { Some(local.as_str()) } else { None }
    };
    Tokenizer::from(text.trim_start()).map_while(Result::ok).find_map(name).unwrap_or_default()
}

pub fn with_root(text: &str, read: impl FnOnce(Node) -> Result<()>) -> Result<()> {
    // A declaration must come first. Moving it leaves the later lines where they were.
    let indent = text.len() - text.trim_start().len();
    let moved = text.find("?>").filter(|_| indent > 0 && text[indent..].starts_with("<?xml"));
    let moved =
        moved.map(|end| [&text[indent..end + 2], &text[..indent], &text[end + 2..]].concat());
    let text = moved.as_deref().unwrap_or(text);

    let mended = mended(text);
    let text = mended.as_deref().unwrap_or(text);

    survey(text)?;
    let nodes_limit = 2 * MAX_POINTS as u32 + 1000;
    let options = ParsingOptions { allow_dtd: true, nodes_limit, ..Default::default() };
    let tree = Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => too_many_elements(),
        roxmltree::Error::UnclosedRootNode => broken(&error).at(text.trim_end().len()),
        _ => broken(&error).on_line(error.pos().row as usize),
    })?;
    read(tree.root_element())
}

/// Two faults that the files' own programs forgive: SVG that is copied out of HTML declares no
/// `xlink`, and Ipe writes its layers' names unescaped.
fn mended(text: &str) -> Option<String> {
    if text.contains("xlink:") && !text.contains("xmlns:xlink") {
        return Some(text.replacen("<svg", &format!("<svg xmlns:xlink='{XLINK}'"), 1));
    }
    if !text.contains("<layer ") || !(1..1_000_000).contains(&text.matches('&').count()) {
        return None;
    }
    let (first, rest) = text.split_once('&')?;
    let is_entity = |after: &str| {
        ["amp;", "lt;", "gt;", "quot;", "apos;", "#"].iter().any(|name| after.starts_with(name))
    };
    let parts =
        rest.split('&').flat_map(|after| [if is_entity(after) { "&" } else { "&amp;" }, after]);
    Some(std::iter::once(first).chain(parts).collect())
}

fn broken(error: &dyn std::error::Error) -> Fault {
    fault!("the XML is broken: {}", excerpt(&error.to_string(), 120))
}

pub fn too_many_elements() -> Fault {
    Fault::over_limit("there are more than 5,000,000 points or elements")
}

fn survey(text: &str) -> Result<()> {
    // For each open element, how many namespaces are in force.
    let mut open: Vec<usize> = Vec::new();
    let (mut attributes, mut entities, mut longest_entity) = (0, 0, 0);
    for token in Tokenizer::from(text) {
        let token = token.map_err(|error| broken(&error).on_line(error.pos().row as usize))?;
        let offset = token.span().start();
        match token {
            Token::ElementStart { .. } => {
                open.push(open.last().copied().unwrap_or(0));
                attributes = 0;
            }
            Token::Attribute { prefix, .. } => {
                attributes += 1;
                if let Some(namespaces) = open.last_mut().filter(|_| prefix == "xmlns") {
                    *namespaces += 1;
                }
            }
            Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => {
                open.pop();
            }
            Token::EntityDeclaration {
                definition: EntityDefinition::EntityValue(value), ..
            } => {
                if value.contains(['&', '<']) {
                    return Err(Fault::new("an entity holds markup or another entity").at(offset));
                }
                (entities, longest_entity) = (entities + 1, longest_entity.max(value.len()));
            }
            _ => {}
        }
        Fault::check_nesting(open.len()).map_err(|fault| fault.at(offset))?;
        let names = attributes.max(entities).max(open.last().copied().unwrap_or(0));
        let cause = "there are more than 256 attributes, namespaces or entities";
        Fault::limit(names > MAX_NAMES, cause).map_err(|fault| fault.at(offset))?;
    }
    let size = longest_entity.saturating_mul(text.matches('&').count());
    Fault::limit(size > MAX_BYTES, "with its entities expanded, the file may be larger than 256 MB")
}

pub fn children<'d, 'i>(node: Node<'d, 'i>, tag: &str) -> impl Iterator<Item = Node<'d, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

/// One that is in no namespace: an editor may have its own of the same name.
pub fn attribute<'d>(node: Node<'d, '_>, name: &str) -> Option<&'d str> {
    let is_it = |attribute: &roxmltree::Attribute| {
        attribute.name() == name && attribute.namespace().is_none()
    };
    node.attributes().find(is_it).map(|attribute| attribute.value())
}

/// An attribute of exactly N numbers, separated by white space.
pub fn numbers<const N: usize>(node: Node, name: &str) -> Result<Option<[f64; N]>> {
    let parse = |words: &str| {
        let numbers: Option<Vec<f64>> =
            words.split_whitespace().take(N + 1).map(text::number).collect();
        let wrong = || fault!("{name} is {}, not {N} numbers", quoted(words));
        numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(wrong)
    };
    node.attribute(name).map(parse).transpose()
}
