//! Between the plane and the picture.

use crate::labels::Placer;
use crate::{Drawing, Layer, Layers, Pixel};
use anchored_triangle::Point;
use kurbo::{Rect, Size, Vec2};

/// Room for letters and the arrow.
const MARGIN: f64 = 46.0;

const BUTTON_HEIGHT: f64 = 36.0;

/// Lengths in the plane are held per this many pixels, since one pixel's could underflow.
const RULE: f64 = 4096.0;

/// Painters use single precision, and fail much beyond this.
const MOST_ZOOM: f64 = 1e4;

/// The view follows the moving enclosing triangle no more than this many polygon widths out. Its
/// rare long corners would otherwise leave the polygon tiny for the whole turn.
const FARTHEST: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub size: Size,
    /// Whether the picture will be cropped to what it draws, so that labels may reach outside it.
    pub is_cropped: bool,
    /// The width of a row of buttons over the top right corner, which labels keep out of.
    pub covered: f64,
    centre: Point,
    /// The width and height of the part of the plane that fits before zooming.
    extent: [f64; 2],
    zoom: f64,
}

impl View {
    /// A blank sheet, about ten units across.
    pub fn new(size: Size) -> Self {
        Self {
            size,
            is_cropped: false,
            covered: 0.0,
            centre: Point::new(5.0, 4.0),
            extent: [10.0, 8.0],
            zoom: 1.0,
        }
    }

    /// Makes room for what the layers will draw during the sweep, so that the view can hold still.
    pub fn fitting(drawing: &Drawing, layers: Layers, size: Size) -> Self {
        let mut bounds = Bounds::EMPTY;
        drawing.points.iter().for_each(|&point| bounds.include(point));
        if let Some(timeline) = drawing.timeline {
            let reach =
                FARTHEST * (bounds.high[0] - bounds.low[0]).max(bounds.high[1] - bounds.low[1]);
            let Bounds { low, high } = bounds;
            let near = |x: f64, axis: usize| x.max(low[axis] - reach).min(high[axis] + reach);
            if layers.has(Layer::Enclosing) || layers.has(Layer::Pivot) {
                for triangle in timeline.landmarks() {
                    let shown = if layers.has(Layer::Enclosing) {
                        3
                    } else {
                        usize::from(triangle.pivot().is_some())
                    };
                    for corner in &triangle.enclosing()[..shown] {
                        bounds.include([near(corner.x, 0), near(corner.y, 1)]);
                    }
                }
            }
            if layers.has(Layer::Smallest) {
                timeline
                    .solution()
                    .enclosing
                    .points()
                    .into_iter()
                    .for_each(|corner| bounds.include(corner.into()));
            }
        }
        let Bounds { low, high } = bounds;
        let centre = Point::from(low).towards(high.into(), 0.5);
        match [high[0] - low[0], high[1] - low[1]] {
            _ if drawing.points.is_empty() => Self::new(size),
            [0.0, 0.0] => Self { centre, ..Self::new(size) },
            extent => Self { centre, extent, ..Self::new(size) },
        }
    }

    /// The length in the plane of [`RULE`] pixels.
    fn span(&self) -> f64 {
        let room = |pixels: f64| RULE / (pixels - 2.0 * MARGIN).max(0.76 * pixels).max(1.0);
        let fitted =
            (self.extent[0] * room(self.size.width)).max(self.extent[1] * room(self.size.height));
        (fitted / self.zoom).max(f64::from_bits(1))
    }

    /// From the plane to pixels, set up once for many points.
    pub fn projection(&self) -> impl Fn(Point) -> Pixel + Copy + use<> {
        let (centre, span, middle) = (self.centre, self.span(), self.size.to_rect().center());
        move |point| {
            let offset = Vec2::new((point.x - centre.x) / span, (centre.y - point.y) / span);
            middle + offset * RULE
        }
    }

    pub fn unproject(&self, pixel: Pixel) -> Point {
        let offset = (pixel.to_vec2() - self.size.to_vec2() / 2.0) / RULE * self.span();
        Point::new(self.centre.x + offset.x, self.centre.y - offset.y)
    }

    /// The length in the plane of one pixel.
    pub fn pixel_length(&self) -> f64 {
        self.span() / RULE
    }

    pub fn pan(&mut self, by: Vec2) {
        self.centre = self.unproject((self.size.to_vec2() / 2.0 - by).to_point());
    }

    /// Magnifies about a pixel, which stays where it is.
    pub fn zoom(&mut self, factor: f64, about: Pixel) {
        let fixed = self.unproject(about);
        self.zoom = (self.zoom * factor).clamp(0.01, MOST_ZOOM);
        self.pan(about - self.projection()(fixed));
    }

    /// The grid's spacing. Its multiples are exact doubles, so that snapped points truly tie:
    /// 1, 2, 5, 10, … upwards and halves downwards.
    pub fn grid_pitch(&self) -> f64 {
        let least = (self.span() * (24.0 / RULE)).max(f64::MIN_POSITIVE);
        let mut pitch = 1.0;
        while pitch / 2.0 >= least {
            pitch /= 2.0;
        }
        for factor in [2.0, 2.5, 2.0].into_iter().cycle() {
            if pitch >= least {
                break;
            }
            pitch *= factor;
        }
        pitch
    }

    pub(crate) fn label_room(&self) -> Rect {
        self.size.to_rect().inset(if self.is_cropped { 4.0 * MARGIN } else { 0.0 })
    }

    pub(crate) fn placer(&self) -> Placer {
        let (mut placer, right) = (Placer::within(self.label_room()), self.size.width);
        if self.covered > 0.0 {
            placer.avoid_region(Rect::new(right - self.covered, 0.0, right, BUTTON_HEIGHT));
        }
        placer
    }

    /// Where lines end, a little short of the picture's edges.
    pub(crate) fn line_room(&self) -> Rect {
        self.size.to_rect().inset(-6.0)
    }

    pub(crate) fn contains(&self, pixel: Pixel) -> bool {
        self.size.to_rect().contains(pixel)
    }
}

#[derive(Clone, Copy)]
struct Bounds {
    low: [f64; 2],
    high: [f64; 2],
}

impl Bounds {
    const EMPTY: Self = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2] };

    #[inline(always)]
    fn include(&mut self, [x, y]: [f64; 2]) {
        // Unlike `min` and `max`, these are single instructions in WebAssembly.
        let (less, more) = (|p, q| if p < q { p } else { q }, |p, q| if p > q { p } else { q });
        self.low = [less(x, self.low[0]), less(y, self.low[1])];
        self.high = [more(x, self.high[0]), more(y, self.high[1])];
    }
}
