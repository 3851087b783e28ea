//! TikZ's numbers and points.

use super::picture::Picture;
use crate::error::{Fault, Result, quoted};
use crate::syntax::arithmetic::{Arithmetic, Operator};
use crate::syntax::scanner::{Scanner, Token};
use kurbo::{Affine, Point, Vec2};
use std::f64::consts::PI;

/// In centimetres; and radians, in degrees.
const UNITS: [(&str, f64); 6] = [
    ("cm", 1.0),
    ("mm", 0.1),
    ("in", 2.54),
    ("pt", 2.54 / 72.27),
    ("bp", 2.54 / 72.0),
    ("r", 180.0 / PI),
];

/// Exact at right angles.
pub fn bearing(degrees: f64) -> Vec2 {
    let unit =
        anchored_triangle::Direction::from_degrees(degrees).map_or([f64::NAN; 2], |u| u.unit());
    Vec2::new(unit[0], unit[1])
}

impl<'t> Arithmetic<'t> for Picture<'t, '_, '_> {
    type Value = f64;

    fn scanner(&mut self) -> &mut Scanner<'t> {
        &mut self.scanner
    }

    fn number(number: f64) -> f64 {
        number
    }

    fn combine(&mut self, left: f64, operator: Operator, right: f64) -> f64 {
        operator.apply(left, right)
    }

    fn operand(&mut self, depth: usize) -> Result<f64> {
        let (offset, before) = (self.scanner.offset, self.scanner);
        let number = match self.scanner.advance()? {
            Token::Number(number) => number,
            Token::Open(close) => self.up_to(close, depth + 1)?,
            Token::Name("pi") => PI,
            Token::Name(name) if self.macros.contains_key(name) => self.macros[name],
            Token::Name(name) if self.scanner.takes(Token::Open(')'))? => match name {
                "sqrt" => self.up_to(')', depth + 1)?.sqrt(),
                "sin" => bearing(self.up_to(')', depth + 1)?).y,
                "cos" => bearing(self.up_to(')', depth + 1)?).x,
                _ => {
                    let cause =
                        format!("{} is not worked out: only sqrt, sin and cos are", quoted(name));
                    return Err(Fault::new(cause).at(offset));
                }
            },
            _ => return Err(Fault::not_a_number(before.word()).at(offset)),
        };
        let unit = UNITS.into_iter().find(|&(name, _)| self.scanner.token == Token::Name(name));
        unit.map_or(Ok(number), |(_, size)| self.scanner.advance().map(|_| number * size))
    }
}

impl Picture<'_, '_, '_> {
    pub(super) fn expect(&mut self, token: Token) -> Result<()> {
        if self.scanner.takes(token)? {
            return Ok(());
        }
        Err(self.scanner.fault(format!("{} is not followed here", quoted(self.scanner.word()))))
    }

    fn up_to(&mut self, close: char, depth: usize) -> Result<f64> {
        let number = self.expression(depth)?;
        self.expect(Token::Close(close))?;
        number
            .is_finite()
            .then_some(number)
            .ok_or_else(|| self.scanner.fault("this gives no finite number"))
    }

    pub(super) fn braced(&mut self) -> Result<f64> {
        self.expect(Token::Open('}'))?;
        self.up_to('}', 0)
    }

    /// In the coordinates that `transform` applies to.
    pub(super) fn point(&mut self, transform: Affine) -> Result<Point> {
        let (before, offset) = (self.scanner, self.scanner.offset);
        let inside = self.skip_brackets()?;
        let name = inside.strip_suffix(".center").unwrap_or(inside);
        if let Some(&place) = self.names.get(name) {
            self.named[place].is_drawn = true;
            let point = self.named[place].point;
            return Ok(if transform == Affine::IDENTITY {
                point
            } else {
                transform.inverse() * point
            });
        }
        let refuse = |cause: String| Err(Fault::new(cause).at(offset));
        if inside.starts_with('$') {
            return refuse(format!(
                "{} needs the calc library, which is not followed",
                quoted(inside)
            ));
        } else if !inside.contains([',', ':']) {
            return refuse(format!("the point {} has not been given a place", quoted(inside)));
        }
        self.scanner = before;
        self.expect(Token::Open(')'))?;
        if self.scanner.takes(Token::Name("axis"))? {
            [Token::Name("cs"), Token::Symbol(":")]
                .into_iter()
                .try_for_each(|token| self.expect(token))?;
        }
        let first = self.expression(0)?;
        if self.scanner.takes(Token::Symbol(":"))? {
            return Ok((bearing(first) * self.up_to(')', 0)?).to_point());
        }
        self.expect(Token::Symbol(","))?;
        if inside.matches(',').count() > 1 {
            return refuse(format!(
                "{} is in three dimensions, which are not followed",
                quoted(inside)
            ));
        }
        Ok(Point::new(first, self.up_to(')', 0)?))
    }
}
