//! What code comes to. Runs of numbers and of points are packed, so that millions fit in memory.

use crate::error::{Fault, MAX_POINTS, Result};
use crate::formats::wkt;
use crate::syntax::axes::{Axis, axis_named, is_setting};
use crate::syntax::text;
use std::ops::Range;

pub enum Value<'t> {
    Number(f64),
    /// In one pair of brackets. What they mean depends on where they stand.
    Numbers(Vec<f64>),
    /// Members that follow each other: numbers, if the width is 1, or else points.
    Run(Rows),
    /// Brackets with nothing but points in them.
    Points(Rows),
    /// Any other brackets.
    Group(Vec<Member<'t>>, Enclosure),
    Text(&'t str),
    /// A name that has no value, or a stray symbol.
    Word(&'t str),
    /// An expression that is not worked out, and why.
    Unknown(Box<Fault>),
    /// Numbers in brackets, with some such thing among them.
    Broken(Box<Fault>),
}

pub struct Rows {
    pub width: usize,
    pub numbers: Vec<f64>,
}

impl Rows {
    pub fn count(&self) -> usize {
        self.numbers.len() / self.width
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Enclosure {
    /// Its members should all be of a kind.
    List,
    /// A function's arguments, which are of any kind.
    Call,
    /// Statements.
    Block,
}

pub struct Member<'t> {
    /// Empty if it has none.
    pub key: &'t str,
    pub value: Value<'t>,
    pub span: Range<usize>,
}

impl Member<'_> {
    pub fn holds_points(&self) -> bool {
        matches!(
            self.value,
            Value::Run(Rows { width: 2.., .. }) | Value::Points(_) | Value::Group(..)
        )
    }
}

impl Value<'_> {
    pub fn unknown(fault: Fault) -> Self {
        Self::Unknown(Box::new(fault))
    }

    /// Brackets round one number only group it.
    pub fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Numbers(numbers) if numbers.len() == 1 => Some(numbers[0]),
            Self::Text(words) => text::number(words.trim()),
            _ => None,
        }
    }

    /// Why it will not do where a number or a point is wanted.
    pub fn objection(self) -> Option<Fault> {
        match self {
            Self::Word(word) => Some(Fault::not_a_number(word)),
            Self::Unknown(fault) | Self::Broken(fault) => Some(*fault),
            _ => None,
        }
    }
}

/// Gathers the members of one pair of brackets.
#[derive(Default)]
pub struct Members<'t>(pub Vec<Member<'t>>);

impl<'t> Members<'t> {
    pub fn push(&mut self, Member { key, value, span }: Member<'t>) -> Result<()> {
        let value = match (value.as_number(), value) {
            (_, value) if !key.is_empty() => value,
            (Some(number), _) => return self.extend(1, &[number], span),
            (_, Value::Numbers(point)) if point.len() <= 3 => {
                return self.extend(point.len(), &point, span);
            }
            // Too few to be a shape, such as OpenCV's wrapped points, or a segment's ends.
            (_, Value::Points(Rows { width, numbers })) if numbers.len() <= 4 => {
                return self.extend(width, &numbers, span);
            }
            (_, run @ Value::Run(_)) if self.0.is_empty() => run,
            (_, Value::Run(rows)) => return self.extend(rows.width, &rows.numbers, span),
            (_, value) => value,
        };
        self.0.push(Member { key, value, span });
        Ok(())
    }

    fn extend(&mut self, width: usize, numbers: &[f64], span: Range<usize>) -> Result<()> {
        match self.0.last_mut() {
            Some(Member { value: Value::Run(run), span: whole, .. }) if run.width == width => {
                if run.numbers.len() + numbers.len() > width.max(2) * MAX_POINTS {
                    return Err(Fault::too_many_points().at(span.start));
                }
                run.numbers.extend(numbers);
                whole.end = span.end;
            }
            _ => {
                let value = Value::Run(Rows { width, numbers: numbers.into() });
                self.0.push(Member { key: "", value, span });
            }
        }
        Ok(())
    }

    pub fn are_several_numbers(&self) -> bool {
        matches!(&self.0[..], [Member { value: Value::Run(run), .. }] if run.width == 1 && run.count() > 1)
    }

    /// Whether a record's coordinates are named as longitude and latitude.
    pub fn are_geographic(&self) -> bool {
        let mut axes = self.0.iter().filter_map(|member| axis_named(member.key));
        axes.any(|axis| axis.is_geographic)
    }

    /// What the brackets round them come to.
    pub fn close(mut self, enclosure: Enclosure) -> Value<'t> {
        if enclosure == Enclosure::Block {
            return Value::Group(self.0, enclosure);
        }
        if let Some(point) = self.as_record() {
            return point;
        }
        let is_remark = |member: &Member| match member.value {
            Value::Text(words) => member.value.as_number().is_none() && !wkt::is_geometry(words),
            Value::Word(_) | Value::Number(_) => is_setting(member.key),
            Value::Numbers(_) => member.key == "shape",
            _ => false,
        };
        let runs = self.0.iter().filter(|member| matches!(member.value, Value::Run(_))).count();
        if runs == 1 && self.0.iter().filter(|member| !is_remark(member)).count() == 1 {
            self.0.retain(|member| !is_remark(member));
            return match self.0.swap_remove(0).value {
                Value::Run(Rows { width: 1, numbers }) => Value::Numbers(numbers),
                Value::Run(rows) if rows.count() == 1 => Value::Numbers(rows.numbers),
                Value::Run(rows) => Value::Points(rows),
                other => other,
            };
        }
        let is_odd = |member: &Member| {
            member.key.is_empty() && matches!(member.value, Value::Word(_) | Value::Unknown(_))
        };
        let is_flat = |member: &Member| matches!(member.value, Value::Run(Rows { width: 1, .. }));
        let is_scalar =
            |one: &Member| one.key.is_empty() && is_flat(one) || is_odd(one) || is_remark(one);
        match self.0.iter().position(is_odd).filter(|_| self.0.iter().all(is_scalar)) {
            Some(index) => broken(self.0.swap_remove(index)),
            None => Value::Group(self.0, enclosure),
        }
    }

    /// One point, with names for its coordinates. Its other fields have names too, and are not it.
    fn as_record(&mut self) -> Option<Value<'t>> {
        let holds_list = |member: &Member| match &member.value {
            Value::Points(_) | Value::Run(_) => true,
            Value::Numbers(_) => {
                axis_named(member.key).is_some() && member.value.as_number().is_none()
            }
            Value::Group(inner, _) => inner.iter().any(|member| {
                member.holds_points()
                    && !matches!(&member.value, Value::Group(none, _) if none.is_empty())
            }),
            _ => false,
        };
        let fail = |cause: &str, at: usize| Some(Value::Broken(Box::new(Fault::new(cause).at(at))));
        let is_split = |pair: &&[Member]| {
            axis_named(pair[0].key).is_some()
                && matches!(pair[1].value, Value::Run(Rows { width: 1, .. }))
        };
        if let Some(pair) = self.0.windows(2).find(is_split) {
            return fail("a coordinate has two numbers", pair[0].span.start);
        }
        if !self.0.iter().any(|member| axis_named(member.key).is_some())
            || self.0.iter().any(holds_list)
        {
            return None;
        }
        let mut point = [None; 3];
        for (place, member) in self.0.iter().enumerate() {
            let index = match axis_named(member.key) {
                Some(Axis { index, .. }) => index,
                None if member.key.eq_ignore_ascii_case("z") => 2,
                None => continue,
            };
            match member.value.as_number() {
                Some(_) if point[index].is_some() => {
                    return fail("one point has this coordinate twice", member.span.start);
                }
                Some(number) => point[index] = Some(number),
                None if index < 2 => return Some(broken(self.0.swap_remove(place))),
                None => {}
            }
        }
        match point {
            [Some(_), Some(_), _] => Some(Value::Numbers(point.into_iter().flatten().collect())),
            _ => fail("a point has only one of x and y", self.0[0].span.start),
        }
    }
}

fn broken(Member { value, span, .. }: Member) -> Value {
    let fault = match value {
        Value::Text(words) => Some(Fault::not_a_number(words)),
        value => value.objection(),
    };
    let fault = fault.unwrap_or_else(|| Fault::new("a coordinate holds no number"));
    Value::Broken(Box::new(fault.at(span.start)))
}
