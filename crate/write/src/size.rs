//! The size of a page, and of the letters and lines on it.

use std::str::FromStr;

const POINT: (&str, f64) = ("pt", 1.0);

const PIXEL: (&str, f64) = ("px", 0.75);

/// Each in points, of which there are 72 to the inch.
const UNITS: [(&str, f64); 5] =
    [("cm", 72.0 / 2.54), ("mm", 7.2 / 2.54), ("in", 72.0), POINT, PIXEL];

/// TeX's own point, in which it prints `\the\columnwidth`. No file format has a name for it.
const TEX_POINT: (&str, f64) = ("texpt", 72.0 / 72.27);

/// In print a pixel of the scene is half a point, which gives 11 pt letters.
pub const POINTS_PER_PIXEL: f64 = 0.5;

const DOTS_PER_INCH: f64 = 300.0;

/// The dots of a bitmap to a pixel of the scene, where no size is asked for.
const DEFAULT_DOTS: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Length {
    value: f64,
    unit: (&'static str, f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadLength {
    #[error("expected a number with cm, mm, in, pt, texpt or px, such as 8cm")]
    Unreadable,
    /// PDF and TeX both end at about five metres.
    #[error("expected from 1cm to 500cm, which is from 38px to 18897px")]
    OutOfRange,
}

impl FromStr for Length {
    type Err = BadLength;

    fn from_str(text: &str) -> Result<Self, BadLength> {
        let text = text.trim().to_ascii_lowercase();
        let read = |unit: (&'static str, f64)| {
            Some(Self { value: text.strip_suffix(unit.0)?.trim_end().parse().ok()?, unit })
        };
        let of_tex = read(TEX_POINT).map(|tex| Self { value: tex.points(), unit: POINT });
        let length = UNITS.into_iter().find_map(read).or(of_tex).ok_or(BadLength::Unreadable)?;
        let centimetres = length.points() / UNITS[0].1;
        (0.9999..500.0001).contains(&centimetres).then_some(length).ok_or(BadLength::OutOfRange)
    }
}

impl Length {
    pub fn points(self) -> f64 {
        self.value * self.unit.1
    }
}

/// A side that is not given follows from the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PageSize {
    pub width: Option<Length>,
    pub height: Option<Length>,
}

impl PageSize {
    pub(super) fn points(self) -> [Option<f64>; 2] {
        [self.width, self.height].map(|side| side.map(Length::points))
    }

    /// In pixels, and reduced to fit `largest`. A side that is not given follows from the shape of
    /// `largest`. Both sides are even, as H.264 needs.
    pub(super) fn of_film(self, largest: [u32; 2]) -> Self {
        let largest = largest.map(f64::from);
        let [across, down] = [0, 1].map(|k| Some(self.points()[k]? / PIXEL.1 / largest[k]));
        let parts = [across.or(down), down.or(across)].map(|part| part.unwrap_or(1.0));
        let excess = parts.into_iter().fold(1.0, f64::max);
        let [width, height] = [0, 1].map(|k| {
            let value = 2.0 * (largest[k] * parts[k] / excess / 2.0).round().max(1.0);
            Some(Length { value, unit: PIXEL })
        });
        Self { width, height }
    }

    /// Its name, and its size in points.
    pub(super) fn unit(self) -> Option<(&'static str, f64)> {
        self.width.or(self.height).map(|side| side.unit)
    }

    fn is_for_screen(self) -> bool {
        self.unit().is_some_and(|(name, _)| name == "px")
    }

    /// Letters keep the size of the text round them, up to the width of a printed page or of a
    /// blog's column. Anything larger is seen from afar or shown reduced, so there they grow.
    pub(super) fn points_per_pixel(self) -> f64 {
        let (least, most_pixels) =
            if self.is_for_screen() { (0.65, 620.0) } else { (POINTS_PER_PIXEL, 1050.0) };
        let longer = self.points().into_iter().flatten().fold(0.0, f64::max);
        (longer / most_pixels).max(least)
    }

    /// Of a bitmap.
    pub(super) fn dots_per_inch(self) -> f64 {
        match self.unit() {
            None => 72.0 * DEFAULT_DOTS / POINTS_PER_PIXEL,
            Some(_) if self.is_for_screen() => 96.0,
            Some(_) => DOTS_PER_INCH,
        }
    }
}
