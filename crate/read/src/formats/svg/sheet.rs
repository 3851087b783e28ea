//! Style sheets, and which of their rules apply to an element.

use super::style::Declared;
use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::xml::attribute;
use roxmltree::Node;
use simplecss::{AttributeOperator, PseudoClass, Selector};
use std::cell::Cell;

/// Selectors backtrack, and each is tried on each element, so their steps are rationed.
const MATCHING_STEPS: usize = 30_000_000;
const LONGEST_SELECTOR: usize = 1000;
const MOST_RULES: usize = 50_000;

/// The text of all `style` elements, without comments.
pub fn css_in(root: Node) -> String {
    let sheets = root
        .descendants()
        .filter(|node| node.parent().is_some_and(|parent| parent.has_tag_name("style")));
    let css: String = sheets.filter(Node::is_text).filter_map(|node| node.text()).collect();
    let mut parts = css.split("/*");
    let first = parts.next();
    first.into_iter().chain(parts.filter_map(|part| Some(part.split_once("*/")?.1))).collect()
}

pub struct Sheet<'d> {
    /// From the weakest to the strongest.
    rules: Vec<(Selector<'d>, Declared<'d>)>,
    steps_left: Cell<usize>,
}

impl<'d> Sheet<'d> {
    pub fn parse(css: &'d str, root: Node, out: &mut Collector) -> Result<Self> {
        let (mut rules, mut depth) = (Vec::new(), 0_usize);
        for piece in css.split('}') {
            // Rules inside an at-rule, such as `@media print`, are passed over.
            let opened = piece.matches('{').count();
            let block = piece.rsplit('{').next().filter(|_| opened > 0).unwrap_or_default();
            if (depth > 0 || opened > 1) && Declared::parse(block).matters() {
                out.note("Style rules inside @media and other at-rules are not followed.");
            }
            if let Some((selectors, block)) =
                piece.split_once('{').filter(|_| depth == 0 && opened == 1)
            {
                let declared = Declared::parse(block);
                let selectors = selectors.rsplit(';').next().unwrap_or_default().split(',');
                let parse = |words: &'d str| {
                    let selector =
                        (words.len() <= LONGEST_SELECTOR).then(|| Selector::parse(words)).flatten();
                    if selector.is_none() {
                        out.note(&format!(
                            "The style rule for {} is not followed.",
                            quoted(words.trim())
                        ));
                    }
                    selector
                };
                rules.extend(
                    selectors
                        .filter(|_| declared.matters())
                        .filter_map(parse)
                        .map(|selector| (selector, declared))
                        .take(MOST_RULES + 1),
                );
            }
            if rules.len() > MOST_RULES {
                return Err(too_intricate());
            }
            depth = (depth + opened).saturating_sub(1);
        }
        if css.contains("@import") {
            out.note("Style sheets in other files were not fetched.");
        }
        rules.sort_by_key(|(selector, _)| selector.specificity());
        Ok(Self { rules, steps_left: Cell::new(MATCHING_STEPS + root.range().len()) })
    }

    pub fn declared(&self, node: Node<'d, 'd>) -> Result<Declared<'d>> {
        let attributes = Declared::of_attributes(node);
        let element = Element { node, steps_left: &self.steps_left };
        let matching =
            self.rules.iter().filter(|(selector, _)| element.pays(1) && selector.matches(&element));
        let styled = matching.fold(attributes, |declared, (_, rule)| declared.overridden_by(*rule));
        if self.steps_left.get() == 0 {
            return Err(too_intricate());
        }
        Ok(styled.overridden_by(Declared::parse(attribute(node, "style").unwrap_or_default())))
    }
}

fn too_intricate() -> Fault {
    Fault::over_limit("the style sheet is too intricate; save the file with inline styles")
}

#[derive(Clone, Copy)]
struct Element<'s, 'd> {
    node: Node<'d, 'd>,
    steps_left: &'s Cell<usize>,
}

impl Element<'_, '_> {
    fn pays(&self, steps: usize) -> bool {
        self.steps_left.set(self.steps_left.get().saturating_sub(steps));
        self.steps_left.get() > 0
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.node.parent_element().filter(|_| self.pays(1)).map(|node| Self { node, ..*self })
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        let mut earlier = self.node.prev_siblings().skip(1).take_while(|_| self.pays(1));
        earlier.find(Node::is_element).map(|node| Self { node, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        attribute(self.node, name)
            .is_some_and(|value| self.pays(1 + value.len() / 32) && operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.prev_sibling_element().is_none()
    }
}
