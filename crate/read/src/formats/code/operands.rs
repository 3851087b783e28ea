//! The values in an expression: names, calls and lists, and what arithmetic makes of them.

use super::calls::{self, last_name};
use super::parser::Parser;
use super::value::{Enclosure, Member, Members, Value};
use crate::error::{Fault, Result, quoted};
use crate::syntax::arithmetic::{Arithmetic, Operator};
use crate::syntax::scanner::{COMMA, Scanner, Token};
use std::f64::consts::PI;

impl<'t> Parser<'t, '_, '_> {
    fn named(&mut self, mut name: &'t str, offset: usize, depth: usize) -> Result<Value<'t>> {
        if name == r"\operatorname" && self.scanner.takes(Token::Open('}'))? {
            name = self.scanner.word();
            self.scanner.advance()?;
            self.scanner.takes(Token::Close('}'))?;
            if self.scanner.token == Token::Open(')') {
                return self.call(name, offset, depth);
            }
        }
        if calls::is_pi(name) {
            return Ok(Value::Number(PI));
        }
        let Token::Open(close) = self.scanner.token else {
            let constant = self.constants.get(name).copied().flatten();
            return Ok(constant.map_or(Value::Word(name), Value::Number));
        };
        if [r"\frac", r"\dfrac", r"\tfrac"].contains(&name) {
            let above = self.list(depth)?;
            let below = self.list(depth)?;
            return Ok(self.combine(above, Operator::Over, below));
        }
        if last_name(name) == "tribble" {
            return self.tribble(depth);
        }
        // In a list, no prose can come before a bracket.
        let is_constructor = self.close != Token::End && name.starts_with(char::is_uppercase);
        let is_near = !self.scanner.starts_line
            && close != ']'
            && (is_constructor || calls::may_stand_apart(name));
        // Mathematica calls with square brackets, and gives its functions capitals.
        let is_wolfram =
            last_name(name).starts_with(char::is_uppercase) && (name.len() > 1 || name == "N");
        if !self.scanner.is_glued() && !is_near {
            Ok(Value::Word(name))
        } else if close == ']' && !is_wolfram {
            while self.scanner.token == Token::Open(']') && self.scanner.is_glued() {
                self.brackets(depth)?;
            }
            Ok(Value::unknown(Fault::not_a_number(self.scanner.since(offset)).at(offset)))
        } else if close == '}' && !name.starts_with('\\') {
            self.list(depth)
        } else {
            self.call(name, offset, depth)
        }
    }

    fn call(&mut self, name: &'t str, offset: usize, depth: usize) -> Result<Value<'t>> {
        let (mut arguments, _) = self.brackets(depth)?;
        if last_name(name) == "matrix" {
            calls::fill_matrix(&mut arguments);
        }
        let value = self.closed(arguments, Enclosure::Call);
        Ok(calls::apply(name, value, offset, self.out))
    }

    /// R's `tribble(~x, ~y, 0, 0, 4, 0)`, whose values fill one row after another.
    fn tribble(&mut self, depth: usize) -> Result<Value<'t>> {
        let (mut keys, mut rows) = (Vec::new(), Members::default());
        self.scanner.advance()?;
        while self.scanner.takes(Token::Symbol("~"))? {
            keys.push(self.scanner.word());
            self.scanner.advance()?;
            self.scanner.takes(COMMA)?;
        }
        let was_binding = std::mem::replace(&mut self.is_binding, true);
        while !self.scanner.takes(Token::Close(')'))? {
            let (mut row, start) = (Members::default(), self.scanner.offset);
            for key in &keys {
                let (start, value) = (self.scanner.offset, self.expression(depth + 1)?);
                row.push(Member { key, value, span: start..self.scanner.passed.max(start) })?;
                self.scanner.takes(COMMA)?;
            }
            if self.scanner.offset == start {
                return Err(self.scanner.fault("expected a tribble’s headings, its values or “)”"));
            }
            let value = self.closed(row, Enclosure::List);
            rows.push(Member { key: "", value, span: start..self.scanner.passed })?;
            self.check_room(rows.0.len())?;
        }
        self.is_binding = was_binding;
        Ok(self.closed(rows, Enclosure::List))
    }

    /// Transposing changes nothing here, since rows and columns are told apart by their shape.
    fn skip_suffixes(&mut self, is_list: bool, depth: usize) -> Result<()> {
        while is_list && self.scanner.is_glued() {
            if self.scanner.takes(Token::Symbol("'"))? {
                continue;
            }
            if !self.scanner.takes(Token::Symbol("."))? {
                break;
            }
            if let Token::Name(method) = self.scanner.token {
                calls::note_unless_harmless(method, self.out);
                self.scanner.advance()?;
                if self.scanner.token == Token::Open(')') {
                    self.brackets(depth)?;
                }
            }
        }
        Ok(())
    }
}

impl<'t> Arithmetic<'t> for Parser<'t, '_, '_> {
    type Value = Value<'t>;

    fn scanner(&mut self) -> &mut Scanner<'t> {
        &mut self.scanner
    }

    fn number(number: f64) -> Value<'t> {
        Value::Number(number)
    }

    fn operand(&mut self, depth: usize) -> Result<Value<'t>> {
        let offset = self.scanner.offset;
        let value = match self.scanner.token {
            Token::Open(close) => {
                let list = self.list(depth)?;
                // Python's tuple of one has no blank after its comma.
                let source = self.scanner.since(offset);
                let is_single = list.as_number().is_some() && (close == ')' || depth == 0);
                let lack = || fault!("{} lacks a coordinate", quoted(source)).at(offset);
                match is_single && source.contains(',') && !source.ends_with(",)") {
                    true => Value::Broken(Box::new(lack())),
                    false => list,
                }
            }
            Token::End | Token::Close(_) | Token::Symbol("," | ";") => {
                Value::unknown(self.scanner.fault("a value is missing"))
            }
            token => {
                self.scanner.advance()?;
                match token {
                    Token::Number(number) => Value::Number(number),
                    Token::Quoted(words) => Value::Text(words),
                    Token::Name(name) => self.named(name, offset, depth)?,
                    Token::Symbol("√") => {
                        let value = self.binding_tighter_than(u8::MAX, depth + 1)?;
                        calls::apply("sqrt", value, offset, self.out)
                    }
                    _ => Value::Word(self.scanner.since(offset)),
                }
            }
        };
        let is_list = matches!(value, Value::Numbers(_) | Value::Points(_) | Value::Group(..));
        self.skip_suffixes(is_list, depth).map(|()| value)
    }

    fn operator_ahead(&mut self) -> Option<(Operator, bool)> {
        let scanner = &self.scanner;
        // In prose, a dash may part a label from its points.
        let is_prose =
            self.close == Token::End && !self.is_binding && matches!(scanner.last, Token::Name(_));
        if scanner.starts_line || is_prose && self.is_at_dash() {
            return None;
        }
        if let Some(operator) = Operator::written(scanner.token) {
            // As in MATLAB, `1 -2` is two numbers.
            let is_sign = [Operator::Plus, Operator::Minus].contains(&operator)
                && !scanner.is_glued()
                && !scanner.is_spaced();
            return (!is_sign).then_some((operator, true));
        }
        // `2pi`, `2(1 + h)`, and Mathematica's `2 Sqrt[3]`.
        let follows_number = matches!(scanner.last, Token::Number(_));
        let is_factor = match scanner.token {
            Token::Open(')') | Token::Symbol("√") => scanner.is_glued() && follows_number,
            Token::Name(name) if name.starts_with('\\') && self.close != Token::End => true,
            Token::Name(name) if scanner.is_glued() => follows_number || calls::is_pi(name),
            Token::Name(_) => follows_number && self.close == Token::Close('}'),
            _ => false,
        };
        is_factor.then_some((Operator::Times, false))
    }

    fn combine(&mut self, left: Value<'t>, operator: Operator, right: Value<'t>) -> Value<'t> {
        let is_polygon = |value: &Value| matches!(value, Value::Points(rows) if rows.count() > 2);
        let has_points = is_polygon(&left) || is_polygon(&right);
        let fault = match (left.as_number(), right.as_number()) {
            (Some(left), Some(right)) => match operator.apply(left, right) {
                number if number.is_finite() => return Value::Number(number),
                _ => Fault::new("this arithmetic gives no finite number"),
            },
            _ if [&left, &right].into_iter().any(is_list) => Fault::new(
                "arithmetic on a whole list or point is not worked out; paste its result",
            ),
            _ => (left.objection().or(right.objection()))
                .unwrap_or_else(|| Fault::new("expected a number")),
        };
        let fault = fault.at(self.scanner.passed);
        self.lost_list = self.lost_list.take().or(has_points.then(|| fault.clone()));
        Value::unknown(fault)
    }
}

fn is_list(value: &Value) -> bool {
    matches!(value, Value::Numbers(_) | Value::Points(_) | Value::Group(..))
        && value.as_number().is_none()
}
