//! A transform, as the attribute or CSS writes it.

use super::style::Declared;
use super::viewport::{Viewport, in_user_units};
use crate::error::{Result, quoted};
use kurbo::{Affine, Rect, Size};
use svgtypes::{Angle, Length, LengthUnit, Transform, TransformOrigin};

pub fn of(
    declared: &Declared,
    viewport: Viewport,
    own_box: impl Fn() -> Result<Rect>,
) -> Result<Affine> {
    let Some(words) = declared.get("transform").filter(|&words| words != "none") else {
        return Ok(Affine::IDENTITY);
    };
    let unknown = |words| fault!("the transform {} cannot be read", quoted(words));
    let reference = match declared.get("transform-box") {
        None | Some("view-box") => viewport.0.to_rect(),
        Some("fill-box" | "content-box") => own_box()?,
        Some(other) => return Err(unknown(other)),
    };
    let size = reference.size();
    let parsed = words.parse().ok().or_else(|| plain(words, size)?.parse().ok());
    let Transform { a, b, c, d, e, f } = parsed.ok_or_else(|| unknown(words))?;
    let mut origin = reference.origin().to_vec2();
    if let Some(words) = declared.get("transform-origin") {
        let TransformOrigin { x_offset, y_offset, .. } =
            words.parse().map_err(|_| unknown(words))?;
        origin +=
            (in_user_units(x_offset, size.width), in_user_units(y_offset, size.height)).into();
    }
    Ok(Affine::translate(origin) * Affine::new([a, b, c, d, e, f]) * Affine::translate(-origin))
}

/// CSS's functions and units, as the attribute would have them.
fn plain(words: &str, size: Size) -> Option<String> {
    let function = |call: &str| {
        let (name, arguments) = call.split_once('(')?;
        let arguments: Vec<&str> =
            arguments.split([',', ' ']).filter(|word| !word.is_empty()).collect();
        let length = |words: &str, whole| {
            let is_known =
                |length: &Length| !matches!(length.unit, LengthUnit::Em | LengthUnit::Ex);
            Some(in_user_units(words.parse().ok().filter(is_known)?, whole))
        };
        let degrees = |words: &str| words.parse::<Angle>().ok().map(|angle| angle.to_degrees());
        let (x, y) = (|words| length(words, size.width), |words| length(words, size.height));
        Some(match (name.trim_matches([' ', ',']), &arguments[..]) {
            ("translate" | "translateX", &[across]) => format!("translate({})", x(across)?),
            ("translateY", &[down]) => format!("translate(0 {})", y(down)?),
            ("translate" | "translate3d", &[across, down, ..]) => {
                format!("translate({} {})", x(across)?, y(down)?)
            }
            ("scaleX", &[factor]) => format!("scale({factor} 1)"),
            ("scaleY", &[factor]) => format!("scale(1 {factor})"),
            ("rotate" | "rotateZ", &[angle]) => format!("rotate({})", degrees(angle)?),
            ("skew" | "skewX", &[angle]) => format!("skewX({})", degrees(angle)?),
            ("skewY", &[angle]) => format!("skewY({})", degrees(angle)?),
            _ => format!("{call})").replace("px", "").replace("deg", ""),
        })
    };
    words.strip_suffix(')')?.split(')').map(function).collect()
}
