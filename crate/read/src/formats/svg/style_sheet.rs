//! Style sheets, and which of their rules apply to an element.

use super::style::Declared;
use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::xml::attribute;
use roxmltree::Node;
use simplecss::{AttributeOperator, PseudoClass, Selector};
use std::cell::Cell;
use std::collections::{BTreeSet, HashMap};

/// Selectors backtrack, and many may be tried on each element, so their steps are rationed.
const MATCHING_STEPS: usize = 30_000_000;
const MAX_SELECTOR: usize = 1000;
const MAX_RULES: usize = 50_000;

/// The text of all `style` elements, without comments.
pub fn css_in(root: Node) -> String {
    let sheets = root.descendants().filter(|node| node.has_tag_name("style"));
    let pieces = sheets.flat_map(|sheet| sheet.children()).filter(Node::is_text);
    let css: String = pieces.filter_map(|node| node.text()).collect();
    let mut parts = css.split("/*");
    let first = parts.next();
    first.into_iter().chain(parts.filter_map(|part| Some(part.split_once("*/")?.1))).collect()
}

pub struct StyleSheet<'d> {
    /// From the weakest to the strongest.
    rules: Vec<(Selector<'d>, Declared<'d>, &'d str)>,
    /// The places of the rules, by the class or id that an element needs for them to apply.
    places: HashMap<&'d str, Vec<usize>>,
    steps_left: Cell<usize>,
}

impl<'d> StyleSheet<'d> {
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
                for words in selectors.filter(|_| declared.matters()).map(str::trim) {
                    match (words.len() <= MAX_SELECTOR).then(|| Selector::parse(words)).flatten() {
                        Some(selector) => rules.push((selector, declared, required_name(words))),
                        None => out.note(&format!(
                            "The style rule for {} is not followed.",
                            quoted(words)
                        )),
                    }
                    refuse_if!(rules.len() > MAX_RULES, too_intricate());
                }
            }
            depth = (depth + opened).saturating_sub(1);
        }
        if css.contains("@import") {
            out.note("Style sheets in other files were not fetched.");
        }
        rules.sort_by_key(|(selector, ..)| selector.specificity());
        let mut places = HashMap::<_, Vec<_>>::new();
        (0..rules.len()).for_each(|place| places.entry(rules[place].2).or_default().push(place));
        Ok(Self { rules, places, steps_left: Cell::new(MATCHING_STEPS + root.range().len()) })
    }

    pub fn declared(&self, node: Node<'d, 'd>) -> Result<Declared<'d>> {
        let attributes = Declared::of_attributes(node);
        let element = Element { node, steps_left: &self.steps_left };
        let names = ["class", "id"].into_iter().filter_map(|name| attribute(node, name));
        let names = names.flat_map(str::split_whitespace).chain([""]);
        let places = names.filter_map(|name| self.places.get(name)).flatten();
        let places: BTreeSet<&usize> = places.take_while(|_| element.pays(2)).collect();
        let rules = places.into_iter().map(|&place| &self.rules[place]);
        let matching = rules.filter(|(selector, ..)| selector.matches(&element));
        let styled = matching.fold(attributes, |declared, rule| declared.overridden_by(rule.1));
        refuse_if!(self.steps_left.get() == 0, too_intricate());
        Ok(styled.overridden_by(Declared::parse(attribute(node, "style").unwrap_or_default())))
    }
}

/// The class or id that a selector ends in, or else nothing.
fn required_name(selector: &str) -> &str {
    let before = selector.trim_end_matches(|one: char| one.is_alphanumeric() || "-_".contains(one));
    if before.ends_with(['.', '#']) { &selector[before.len()..] } else { "" }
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
