//! Lengths with units, and the coordinate systems that a nested `svg` or a `symbol` sets up.

use crate::error::{Result, quoted};
use crate::syntax::xml::attribute;
use kurbo::{Affine, Point, Rect, Size, Vec2};
use roxmltree::Node;
use svgtypes::{Align, AspectRatio, Length, LengthUnit, ViewBox};

/// The size that percentages refer to.
#[derive(Clone, Copy)]
pub struct Viewport(pub Size);

pub fn in_user_units(length: Length, whole: f64) -> f64 {
    length.number
        * match length.unit {
            LengthUnit::None | LengthUnit::Px => 1.0,
            LengthUnit::Em => 16.0,
            LengthUnit::Ex => 8.0,
            LengthUnit::In => 96.0,
            LengthUnit::Cm => 96.0 / 2.54,
            LengthUnit::Mm => 96.0 / 25.4,
            LengthUnit::Pt => 96.0 / 72.0,
            LengthUnit::Pc => 16.0,
            LengthUnit::Percent => whole / 100.0,
        }
}

fn view_box(node: Node) -> Option<ViewBox> {
    attribute(node, "viewBox")?.parse().ok()
}

/// What a browser shows, in the root's user units; none if that depends on the window.
pub fn page(root: Node) -> Option<Rect> {
    let is_fixed = |name| attribute(root, name).is_some_and(|length| !length.ends_with('%'));
    let by_size =
        || (is_fixed("width") && is_fixed("height")).then(|| Viewport::of_root(root).0.to_rect());
    let rectangle = |ViewBox { x, y, w, h }| Rect::new(x, y, x + w, y + h);
    view_box(root).map(rectangle).or_else(by_size)
}

impl Viewport {
    pub fn of_root(root: Node) -> Self {
        let browsers_default = Self(Size::new(300.0, 150.0));
        let side =
            |name, usual| browsers_default.length(root, name).ok().flatten().unwrap_or(usual);
        let stated = || (side("width", 300.0), side("height", 150.0));
        Self(view_box(root).map_or_else(stated, |inner| (inner.w, inner.h)).into())
    }

    pub fn length(self, node: Node, name: &str) -> Result<Option<f64>> {
        let whole = match name {
            "r" => self.0.to_vec2().length() / 2_f64.sqrt(),
            _ if name == "width" || name.contains('x') => self.0.width,
            _ => self.0.height,
        };
        let parse = |words: &str| {
            let length =
                words.parse().map_err(|_| fault!("{name} is {}, not a length", quoted(words)))?;
            Ok(in_user_units(length, whole))
        };
        attribute(node, name).map(str::trim).filter(|&words| words != "auto").map(parse).transpose()
    }

    pub fn point(self, node: Node, x: &str, y: &str) -> Result<Point> {
        Ok(Point::new(self.length(node, x)?.unwrap_or(0.0), self.length(node, y)?.unwrap_or(0.0)))
    }

    /// The transform into a nested viewport, and that viewport. A `use` may override its size.
    pub fn enter(self, node: Node, user: Option<Node>) -> Result<(Affine, Self)> {
        let side = |name, whole| -> Result<f64> {
            let given = user.map(|user| self.length(user, name)).transpose()?.flatten();
            Ok(given.or(self.length(node, name)?).unwrap_or(whole))
        };
        let size = Size::new(side("width", self.0.width)?, side("height", self.0.height)?);
        let corner = self.point(node, "x", "y")?.to_vec2();
        let Some(inner) = view_box(node) else {
            return Ok((Affine::translate(corner), Self(size)));
        };

        let words = attribute(node, "preserveAspectRatio").unwrap_or_default();
        let fit: AspectRatio = words.parse().unwrap_or_default();
        let stretch = Vec2::new(size.width / inner.w, size.height / inner.h);
        let scale = match fit.align {
            Align::None => stretch,
            _ if fit.slice => Vec2::splat(stretch.x.max(stretch.y)),
            _ => Vec2::splat(stretch.x.min(stretch.y)),
        };
        // After `None`, the alignments run through a 3 × 3 grid, row by row.
        let place = (fit.align as u8).saturating_sub(1);
        let slack = Vec2::new(
            (size.width - inner.w * scale.x) * f64::from(place % 3) / 2.0,
            (size.height - inner.h * scale.y) * f64::from(place / 3) / 2.0,
        );
        let transform = Affine::translate(corner + slack)
            * Affine::scale_non_uniform(scale.x, scale.y)
            * Affine::translate((-inner.x, -inner.y));
        Ok((transform, Self(Size::new(inner.w, inner.h))))
    }
}
