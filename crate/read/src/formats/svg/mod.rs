//! SVG: the shapes that a browser would paint, in the root's user units.

mod background;
mod geometry;
mod path;
mod style;
mod style_sheet;
mod transform;
mod viewport;

use crate::collector::Collector;
use crate::error::{Fault, MAX_BYTES, MAX_NESTING, MAX_POINTS, Result, quoted};
use crate::pen::Pen;
use crate::syntax::xml::{self, attribute};
use anchored_triangle_saved::SVG_LETTERING;
use anchored_triangle_shape::Axes;
use kurbo::Affine;
use roxmltree::{Node, NodeId};
use std::cell::Cell;
use std::collections::HashMap;
use style::Style;
use style_sheet::StyleSheet;
use viewport::Viewport;

const CONTAINERS: [&str; 4] = ["svg", "g", "a", "switch"];

struct SvgReader<'d, 'c, 'a> {
    ids: HashMap<&'d str, Node<'d, 'd>>,
    sheet: StyleSheet<'d>,
    /// Whether shapes with neither fill nor stroke count.
    takes_unpainted: bool,
    /// The places among the shapes of those that are plain white.
    blanks: Vec<usize>,
    /// How many points have been made only to find shapes' own boxes.
    measured: Cell<usize>,
    out: &'c mut Collector<'a>,
}

/// What an element inherits.
#[derive(Clone, Copy)]
struct Context {
    transform: Affine,
    viewport: Viewport,
    style: Style,
    depth: usize,
}

pub fn fits(text: &str) -> bool {
    xml::root_name(text) == "svg"
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    out.axes = Some(Axes::YDown);
    xml::with_root(text, |root| drawing(root, out))
}

fn drawing<'d>(root: Node<'d, 'd>, out: &mut Collector) -> Result<()> {
    let ids =
        root.descendants().rev().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let css = style_sheet::css_in(root);
    let sheet = StyleSheet::parse(&css, root, out)?;
    let (takes_unpainted, blanks, measured) = Default::default();
    let mut drawing = SvgReader { ids, sheet, takes_unpainted, blanks, measured, out };
    drawing.weigh(root, 1, &mut HashMap::new())?;

    let (viewport, style) = (Viewport::of_root(root), Style::default());
    let context = Context { transform: Affine::IDENTITY, viewport, style, depth: 1 };
    drawing.visit(root, context, None)?;
    if drawing.out.points.is_empty() {
        drawing.takes_unpainted = true;
        drawing.out.notes.retain(|note| note != HIDDEN);
        drawing.visit(root, context, None)?;
    }
    if let Some(page) = viewport::page(root) {
        background::review(page, &drawing.blanks, drawing.out);
    }
    Ok(())
}

impl<'d> SvgReader<'d, '_, '_> {
    /// The elements and bytes that a node comes to with every `use` expanded, found without expanding.
    fn weigh(
        &mut self,
        node: Node<'d, 'd>,
        depth: usize,
        known: &mut HashMap<NodeId, [usize; 2]>,
    ) -> Result<[usize; 2]> {
        if let Some(&weight) = known.get(&node.id()) {
            return Ok(weight);
        }
        let cause = "`use` refers to itself, or there are more than 128 levels of nesting";
        Fault::limit(depth > MAX_NESTING, cause).map_err(|fault| fault.at(node.range().start))?;
        let mut weight = [1, node.attributes().map(|attribute| attribute.value().len() + 1).sum()];
        let name = node.tag_name().name();
        let children = node.children().filter(|_| CONTAINERS.contains(&name) || name == "symbol");
        for child in children.chain(self.target(node)?) {
            let [elements, bytes] =
                if child.is_element() { self.weigh(child, depth + 1, known)? } else { [0, 1] };
            weight = [weight[0] + elements, weight[1] + bytes];
            if weight[0] > MAX_POINTS || weight[1] > MAX_BYTES {
                return Err(xml::too_many_elements().at(child.range().start));
            }
        }
        if node.has_attribute("id") {
            known.insert(node.id(), weight);
        }
        Ok(weight)
    }

    /// What a `use` shows.
    fn target(&mut self, node: Node) -> Result<Option<Node<'d, 'd>>> {
        let href = attribute(node, "href").or(node.attribute((xml::XLINK, "href")));
        let Some(href) = href.filter(|_| node.tag_name().name() == "use").map(str::trim) else {
            return Ok(None);
        };
        let Some(id) = href.strip_prefix('#') else {
            self.out.note("Shapes in other files were not fetched.");
            return Ok(None);
        };
        if !self.ids.contains_key(id) {
            self.out.note(&format!("A `use` refers to {}, which is not there.", quoted(href)));
        }
        Ok(self.ids.get(id).copied())
    }

    fn visit(&mut self, node: Node<'d, 'd>, outer: Context, user: Option<Node>) -> Result<()> {
        self.paint(node, outer, user).map_err(|fault| fault.at(node.range().start))
    }

    fn paint(&mut self, node: Node<'d, 'd>, outer: Context, user: Option<Node>) -> Result<()> {
        let name = node.tag_name().name();
        let is_svg =
            node.tag_name().namespace().is_none_or(|uri| uri == "http://www.w3.org/2000/svg");
        let is_container = CONTAINERS.contains(&name) || name == "symbol" && user.is_some();
        let is_lettering = attribute(node, "class") == Some(SVG_LETTERING);
        if is_lettering || ["text", "image", "foreignObject"].contains(&name) {
            self.out.note("Text and images were left out.");
            return Ok(());
        }
        let moves = |node: Node| node.tag_name().name().starts_with("animate");
        if moves(node) || node.children().take(20).any(moves) || ["set", "script"].contains(&name) {
            self.out.note("Animation and scripts are not followed.");
        }
        if !is_svg || !(is_container || name == "use" || geometry::SHAPES.contains(&name)) {
            return Ok(());
        }
        Fault::check_nesting(outer.depth)?;
        let declared = self.sheet.declared(node)?;
        let style = declared.over(outer.style);
        if declared.hides_all() {
            self.out.note(HIDDEN);
            return Ok(());
        }
        if declared.is_clipped() {
            self.out.note("Clipping and masks were ignored.");
        }
        for property in declared.not_followed(node) {
            self.out.note(&format!("The style {} is not followed.", quoted(property)));
        }
        if geometry::has_font_units(node) {
            self.out.note("Lengths in em and ex are taken at a font-size of 16, whatever it is.");
        }
        if node.has_attribute("systemLanguage") {
            self.out.note("systemLanguage is not followed: what has it is taken to show.");
        }
        let own_box = || geometry::bounds(node, outer.viewport, &self.measured);
        let transform = outer.transform * transform::of(&declared, outer.viewport, own_box)?;
        let mut context = Context { transform, style, depth: outer.depth + 1, ..outer };

        if name == "use" {
            context.transform *=
                Affine::translate(context.viewport.point(node, "x", "y")?.to_vec2());
            let target = self.target(node)?;
            return target.map_or(Ok(()), |target| self.visit(target, context, Some(node)));
        }
        if ["svg", "symbol"].contains(&name) && outer.depth > 1 {
            let (inner, viewport) = outer.viewport.enter(node, user)?;
            context = Context { transform: transform * inner, viewport, ..context };
        }
        if is_container {
            let is_supported = |child: &Node| {
                name != "switch"
                    || !(child.has_attribute("requiredExtensions")
                        || child.has_tag_name("foreignObject"))
            };
            let children = node.children().filter(Node::is_element).filter(is_supported);
            let most = if name == "switch" { 1 } else { usize::MAX };
            return children.take(most).try_for_each(|child| self.visit(child, context, None));
        }
        if !style.is_hidden && (style.is_painted() || self.takes_unpainted) {
            let start = self.out.len();
            let pen = &mut Pen::new(self.out, transform, style.fills());
            geometry::trace(node, context.viewport, pen)?;
            if style.fills() && !style.is_even_odd {
                self.out.nonzero.push(start..self.out.len());
            }
            let label = attribute(node, "id").unwrap_or(name);
            let count = self.out.shapes.len();
            if style.leaves_a_trace(name != "line") || self.takes_unpainted {
                self.out.end_shape(label);
            } else {
                self.out.set_aside(label, "Shapes that paint nothing are left out, unless chosen.");
            }
            if style.is_blank() && self.out.shapes.len() > count {
                self.blanks.push(count);
            }
        } else {
            self.out.note(HIDDEN);
        }
        Ok(())
    }
}

const HIDDEN: &str = "Hidden shapes were left out.";
