//! What is known of a picture as its commands are read.

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::scanner::Scanner;
use kurbo::{Affine, Point};
use std::collections::HashMap;

pub struct Picture<'t, 'c, 'a> {
    pub text: &'t str,
    pub scanner: Scanner<'t>,
    /// That of each open scope.
    pub transforms: Vec<Affine>,
    pub macros: HashMap<&'t str, f64>,
    /// Each named point's place in `named`.
    pub names: HashMap<&'t str, usize>,
    pub named: Vec<Named<'t>>,
    /// Where the labels are.
    pub labels: Vec<Point>,
    /// In this project's own figures, only the polygon counts.
    pub is_own: bool,
    pub out: &'c mut Collector<'a>,
}

impl Picture<'_, '_, '_> {
    pub fn check_room(&self) -> Result<()> {
        let count = self.named.len() + self.labels.len() + self.macros.len();
        Fault::limit(count > 1_000_000, "there are more than 1,000,000 nodes and names")
    }
}

pub struct Named<'t> {
    pub name: &'t str,
    pub point: Point,
    pub is_drawn: bool,
    /// Whether it is a node with no text, which is drawn as a dot or a ring.
    pub is_mark: bool,
}
