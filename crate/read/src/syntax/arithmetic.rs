//! Constant expressions, for any language: precedence is here, and operands are the language's own.

use crate::error::{Fault, Result};
use crate::syntax::scanner::{Scanner, Token};

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Power,
}

impl Operator {
    pub fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Plus => left + right,
            Self::Minus => left - right,
            Self::Times => left * right,
            Self::Over => left / right,
            Self::Power => libm::pow(left, right),
        }
    }

    fn precedence(self) -> u8 {
        match self {
            Self::Plus | Self::Minus => 1,
            Self::Times | Self::Over => 2,
            Self::Power => 3,
        }
    }

    pub fn written(token: Token) -> Option<Self> {
        Some(match token {
            Token::Symbol("+") => Self::Plus,
            Token::Symbol("-" | "–") => Self::Minus,
            Token::Symbol("*" | "×" | "·") | Token::Name(r"\cdot" | r"\times") => Self::Times,
            Token::Symbol("/") => Self::Over,
            Token::Symbol("^" | "**") => Self::Power,
            _ => return None,
        })
    }
}

pub trait Arithmetic<'t> {
    type Value;

    fn scanner(&mut self) -> &mut Scanner<'t>;
    fn operand(&mut self, depth: usize) -> Result<Self::Value>;
    fn number(number: f64) -> Self::Value;
    fn combine(&mut self, left: Self::Value, operator: Operator, right: Self::Value)
    -> Self::Value;

    /// The operator that comes next, and whether it is written or only implied.
    fn operator_ahead(&mut self) -> Option<(Operator, bool)> {
        Operator::written(self.scanner().token).map(|operator| (operator, true))
    }

    fn expression(&mut self, depth: usize) -> Result<Self::Value> {
        self.binding_tighter_than(0, depth)
    }

    fn binding_tighter_than(&mut self, floor: u8, depth: usize) -> Result<Self::Value> {
        Fault::check_nesting(depth).map_err(|fault| fault.at(self.scanner().offset))?;
        let mut left = match Operator::written(self.scanner().token) {
            Some(sign @ (Operator::Plus | Operator::Minus)) => {
                self.scanner().advance()?;
                let value = self.binding_tighter_than(Operator::Times.precedence(), depth + 1)?;
                self.combine(Self::number(sign.apply(0.0, 1.0)), Operator::Times, value)
            }
            _ => self.operand(depth)?,
        };
        while let Some((operator, is_written)) = self.operator_ahead()
            && operator.precedence() > floor
        {
            if is_written {
                self.scanner().advance()?;
            }
            // Powers group to the right.
            let floor = operator.precedence().min(Operator::Times.precedence());
            let right = self.binding_tighter_than(floor, depth + 1)?;
            left = self.combine(left, operator, right);
        }
        Ok(left)
    }
}
