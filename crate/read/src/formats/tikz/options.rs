//! The options in square brackets, as far as they bear on where things are.

use super::picture::Picture;
use super::point::bearing;
use crate::error::{Fault, Result, quoted};
use crate::syntax::arithmetic::Arithmetic;
use crate::syntax::scanner::Token;
use crate::syntax::text::has_any;
use kurbo::Affine;

/// They move or bend what is drawn.
const NOT_FOLLOWED: &str = "x, y, cm, xslant, yslant, rotate around, scale around, bend left, \
    bend right, out, in, smooth, smooth cycle, rounded corners, regular polygon, turn, x radius";

#[derive(Default)]
pub struct Options {
    pub transform: Affine,
    pub radius: Option<f64>,
    /// Whether it is an arrow or a help line, as axes and grids are.
    pub is_guide: bool,
    pub fills: bool,
}

impl<'t> Picture<'t, '_, '_> {
    pub(super) fn options(&mut self) -> Result<Options> {
        let mut options = Options::default();
        if !self.scanner.takes(Token::Open(']'))? {
            return Ok(options);
        }
        while !self.scanner.takes(Token::Close(']'))? {
            let key = self.skip_until(&[",", "="])?;
            let is_arrow = key.contains('-') && has_any(key, "< > stealth Stealth latex Latex");
            options.is_guide |= is_arrow || key == "help lines";
            options.fills |= key == "fill";
            if NOT_FOLLOWED.split(", ").any(|known| known == key) || key.ends_with(" of") {
                self.out.note(&format!("The option {} is not followed.", quoted(key)));
            }
            if self.scanner.takes(Token::Symbol("="))? {
                self.option(key, &mut options)?;
            }
            if self.skip_until(&[","])?.starts_with("of ") {
                self.out.note("A node that is placed relative to another is not followed.");
            }
            self.scanner.takes(Token::Symbol(","))?;
        }
        Ok(options)
    }

    fn option(&mut self, key: &str, options: &mut Options) -> Result<()> {
        options.transform *= match key {
            "scale" => Affine::scale(self.expression(0)?),
            "xscale" => Affine::scale_non_uniform(self.expression(0)?, 1.0),
            "yscale" => Affine::scale_non_uniform(1.0, self.expression(0)?),
            "xshift" => Affine::translate((self.length()?, 0.0)),
            "yshift" => Affine::translate((0.0, self.length()?)),
            "rotate" => {
                let way = bearing(self.expression(0)?);
                Affine::new([way.x, way.y, -way.y, way.x, 0.0, 0.0])
            }
            "shift" => {
                let is_braced = self.scanner.takes(Token::Open('}'))?;
                let point = self.point(self.transform() * options.transform)?;
                if is_braced {
                    self.expect(Token::Close('}'))?;
                }
                Affine::translate(point.to_vec2())
            }
            "radius" => {
                options.radius = Some(self.expression(0)?);
                Affine::IDENTITY
            }
            _ => Affine::IDENTITY,
        };
        Ok(())
    }

    /// With no unit, it is in points.
    fn length(&mut self) -> Result<f64> {
        let number = self.expression(0)?;
        let has_unit = matches!(self.scanner.last, Token::Name(name) if !name.starts_with('\\'));
        Ok(if has_unit { number } else { number * 2.54 / 72.27 })
    }

    /// Or until the options end. It gives what it has passed.
    fn skip_until(&mut self, symbols: &[&str]) -> Result<&'t str> {
        let start = self.scanner.offset;
        loop {
            match self.scanner.token {
                Token::End => return Err(Fault::new("a bracket is never closed")),
                Token::Close(']') => break,
                Token::Symbol(symbol) if symbols.contains(&symbol) => break,
                Token::Open(_) => drop(self.skip_brackets()?),
                _ => drop(self.scanner.advance()?),
            }
        }
        Ok(self.scanner.since(start))
    }
}
