//! What is known of a picture as its commands are read.

use crate::collector::Collector;
use crate::error::Fault;
use crate::syntax::scanner::Scanner;
use kurbo::{Affine, Point};
use std::collections::HashMap;

/// Of points, labels and macros together.
pub const MOST_NAMES: usize = 1_000_000;

pub fn too_many_names() -> Fault {
    Fault::over_limit("there are more than 1,000,000 nodes and names")
}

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

pub struct Named<'t> {
    pub name: &'t str,
    pub point: Point,
    pub is_drawn: bool,
    /// Whether it is a node with no text, which is drawn as a dot or a ring.
    pub is_mark: bool,
}
