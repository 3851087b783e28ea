//! The few style properties that decide whether and where a shape shows.

use roxmltree::Node;
use svgtypes::Color;

/// CSS can set the properties from this one on too, and that is only noted.
const GEOMETRY: usize = 14;

#[rustfmt::skip]
const PROPERTIES: [&str; 29] = [
    "display", "opacity", "visibility", "clip-path", "mask",
    "transform", "transform-origin", "transform-box",
    "fill", "fill-rule", "fill-opacity", "stroke", "stroke-opacity", "stroke-width",
    "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d",
    "translate", "rotate", "scale", "offset-path", "animation",
];

/// The properties that are inherited.
#[derive(Clone, Copy, Default)]
pub struct Style {
    pub is_hidden: bool,
    pub is_even_odd: bool,
    lacks_fill: bool,
    has_stroke: bool,
    /// Whether either is there in name only, with no opacity or no width.
    is_fill_clear: [bool; 2],
    is_stroke_clear: [bool; 3],
    is_white: bool,
}

impl Style {
    pub fn is_painted(self) -> bool {
        !self.lacks_fill || self.has_stroke
    }

    pub fn fills(self) -> bool {
        !self.lacks_fill && !self.is_fill_clear.contains(&true)
    }

    pub fn leaves_a_trace(self, has_inside: bool) -> bool {
        has_inside && self.fills() || self.has_stroke && !self.is_stroke_clear.contains(&true)
    }

    pub fn is_blank(self) -> bool {
        self.is_white && !self.leaves_a_trace(false)
    }
}

/// The value of each of [`PROPERTIES`], and whether it is `!important`.
#[derive(Clone, Copy, Default)]
pub struct Declared<'d>([Option<(&'d str, bool)>; PROPERTIES.len()]);

impl<'d> Declared<'d> {
    pub fn of_attributes(node: Node<'d, 'd>) -> Self {
        let mut declared = Self::default();
        for own in node.attributes().filter(|own| own.namespace().is_none()) {
            if let Some(index) = PROPERTIES[..GEOMETRY].iter().position(|&name| name == own.name())
            {
                declared.0[index] = Some((own.value().trim(), false));
            }
        }
        declared
    }

    pub fn matters(&self) -> bool {
        self.0.iter().any(Option::is_some)
    }

    pub fn parse(block: &'d str) -> Self {
        let mut declared = Self::default();
        for (name, value) in block.split(';').filter_map(|declaration| declaration.split_once(':'))
        {
            let (value, priority) = value.split_once('!').unwrap_or((value, ""));
            if let Some(index) =
                PROPERTIES.iter().position(|known| known.eq_ignore_ascii_case(name.trim()))
            {
                declared.0[index] = Some((value.trim(), !priority.is_empty()));
            }
        }
        declared
    }

    pub fn overridden_by(mut self, later: Self) -> Self {
        for (own, later) in self.0.iter_mut().zip(later.0) {
            if later.map(|(_, is_important)| is_important)
                >= own.map(|(_, is_important)| is_important)
            {
                *own = later;
            }
        }
        self
    }

    pub fn get(&self, property: &str) -> Option<&'d str> {
        let (value, _) = self.0[PROPERTIES.iter().position(|&name| name == property)?]?;
        Some(value).filter(|&value| value != "inherit")
    }

    pub fn over(&self, parent: Style) -> Style {
        let paints = |property, inherited| {
            self.get(property).map_or(inherited, |paint| !["none", "transparent"].contains(&paint))
        };
        let colour = |property| self.get(property).map(|paint| paint.parse::<Color>().ok());
        let has_no_alpha = |property, inherited| {
            colour(property)
                .map_or(inherited, |colour| colour.is_some_and(|colour| colour.alpha == 0))
        };
        let hides = |visibility| ["hidden", "collapse"].contains(&visibility);
        let is_zero = |property, inherited| self.get(property).map_or(inherited, is_zero);
        let ([fill, fill_opacity], [stroke, opacity, width]) =
            (parent.is_fill_clear, parent.is_stroke_clear);
        Style {
            is_fill_clear: [has_no_alpha("fill", fill), is_zero("fill-opacity", fill_opacity)],
            is_stroke_clear: [
                has_no_alpha("stroke", stroke),
                is_zero("stroke-opacity", opacity),
                is_zero("stroke-width", width),
            ],
            is_white: colour("fill")
                .map_or(parent.is_white, |colour| colour == Some(Color::white())),
            is_hidden: self.get("visibility").map_or(parent.is_hidden, hides),
            is_even_odd: self.get("fill-rule").map_or(parent.is_even_odd, |rule| rule == "evenodd"),
            lacks_fill: !paints("fill", !parent.lacks_fill),
            has_stroke: paints("stroke", parent.has_stroke),
        }
    }

    pub fn hides_all(&self) -> bool {
        self.get("display") == Some("none") || self.get("opacity").is_some_and(is_zero)
    }

    pub fn is_clipped(&self) -> bool {
        ["clip-path", "mask"].iter().filter_map(|name| self.get(name)).any(|value| value != "none")
    }

    /// Those that CSS gives, and that would move or size this element.
    pub fn not_followed(&self, node: Node) -> impl Iterator<Item = &'static str> {
        let is_root = node.parent_element().is_none();
        let given =
            PROPERTIES.into_iter().zip(self.0).skip(GEOMETRY).filter(|(_, value)| value.is_some());
        given.map(|(name, _)| name).filter(move |_| !is_root)
    }
}

fn is_zero(value: &str) -> bool {
    value.trim_end_matches(['%', 'p', 'x']).parse() == Ok(0.0)
}
