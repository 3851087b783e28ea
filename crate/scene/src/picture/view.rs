//! Between the plane and the picture.

use crate::labels::Placer;
use crate::{Axes, HAS_STAGING, Layer, Layers, Pixel, SceneInput};
use anchored_triangle::{Direction, Point};
use kurbo::{Rect, Size, Vec2};

/// Room for letters and the arrow. An author's own view has less, and shortens the arrow if it must.
const MARGIN: f64 = 46.0;
pub(super) const NARROW_MARGIN: f64 = 30.0;

const BUTTON_HEIGHT: f64 = 36.0;

/// Lengths in the plane are held per this many pixels, since one pixel's could underflow.
const RULE: f64 = 4096.0;

/// Painters use single precision, and fail much beyond this.
const MAX_ZOOM: f64 = 1e4;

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
    pub(super) centre: Point,
    /// The width and height of the part of the plane that fits before zooming.
    pub(super) extent: [f64; 2],
    pub(super) margin: f64,
    pub(super) zoom: f64,
    /// What x and y are multiplied by, to be rightwards and upwards and in proportion. For y, ±1.
    pub(super) stretch: Vec2,
    /// An upright picture turns about this point, by the angle with this cosine and sine.
    pub(super) hinge: Point,
    pub(super) turn: Option<Vec2>,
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
            margin: MARGIN,
            stretch: Vec2::new(1.0, 1.0),
            hinge: Point::new(0.0, 0.0),
            turn: None,
        }
    }

    /// Makes room for what the layers will draw during the sweep, so that the view can hold still.
    pub fn fitting(input: &SceneInput, layers: Layers, size: Size) -> Self {
        let mut bounds = Bounds::EMPTY;
        input.laid_out().iter().for_each(|&point| bounds.include(point));
        let latitude = bounds.low[1].midpoint(bounds.high[1]);
        if let Some(timeline) = input.timeline {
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
            if HAS_STAGING && layers.up_to.is_some() {
                timeline.meetings_in_reach().into_iter().for_each(|x| bounds.include(x.into()));
            }
            if layers.has(Layer::Smallest) {
                let corners = timeline.solution().enclosing.points();
                corners.into_iter().for_each(|corner| bounds.include(corner.into()));
            }
            for around in timeline.answers.around.iter().chain(&timeline.answers.parallelogram) {
                around.corners.iter().for_each(|&corner| bounds.include(corner.into()));
            }
        }
        let (Bounds { low, high }, mut view) = (bounds, Self::new(size));
        if !input.shape.points.is_empty() {
            view.centre = Point::from(low).towards(high.into(), 0.5);
        }
        if HAS_STAGING && layers.up_to.is_some() {
            view.margin = NARROW_MARGIN;
        }
        match input.shape.axes {
            Axes::YUp => {}
            Axes::YDown => view.stretch.y = -1.0,
            Axes::Map => view.stretch.x = input.chart().aspect(latitude),
        }
        if high[0] > low[0] || high[1] > low[1] {
            view.extent = [(high[0] - low[0]) * view.stretch.x, high[1] - low[1]];
        }
        view
    }

    /// The length in the plane of [`RULE`] pixels.
    fn span(&self) -> f64 {
        let room = |pixels: f64| RULE / (pixels - 2.0 * self.margin).max(0.76 * pixels).max(1.0);
        let fitted =
            (self.extent[0] * room(self.size.width)).max(self.extent[1] * room(self.size.height));
        (fitted / self.zoom).max(f64::from_bits(1))
    }

    /// From the plane to pixels, set up once for many points.
    pub fn projection(&self) -> impl Fn(Point) -> Pixel + Copy + use<> {
        let (centre, span, middle) = (self.centre, self.span(), self.size.to_rect().center());
        let scale = self.stretch * RULE;
        let unturned = move |point: Point| {
            let (x, y) = ((point.x - centre.x) / span, (centre.y - point.y) / span);
            middle + Vec2::new(x * scale.x, y * scale.y)
        };
        let (hinge, turn) = (unturned(self.hinge), self.turn);
        move |point| match turn {
            Some(turn) if HAS_STAGING => hinge + rotated(unturned(point) - hinge, turn),
            _ => unturned(point),
        }
    }

    /// Turned so that a direction points up; or, with none, not turned at all.
    pub fn facing(self, u: Option<Direction>) -> Self {
        let unturned = Self { turn: None, ..self };
        Self { turn: u.map(|u| unturned.normal(u)).map(|up| Vec2::new(-up.y, -up.x)), ..self }
    }

    pub(crate) fn is_turned(&self) -> bool {
        HAS_STAGING && self.turn.is_some()
    }

    /// The top left corner of what has been fitted.
    pub(super) fn corner(&self) -> Pixel {
        let half = Vec2::new(self.extent[0], self.extent[1]) / self.span() * (RULE / 2.0);
        self.size.to_rect().center() - half
    }

    /// Counter-clockwise corners, as pixels that look counter-clockwise too.
    pub(crate) fn ring(&self, corners: &[Point]) -> Vec<Pixel> {
        let mut ring: Vec<Pixel> = corners.iter().copied().map(self.projection()).collect();
        if self.is_mirrored() {
            ring.reverse();
        }
        ring
    }

    pub(crate) fn is_mirrored(&self) -> bool {
        self.stretch.y < 0.0
    }

    /// At right angles to a line in the picture, on the side that is its right in the plane.
    pub(crate) fn right_of(&self, line: Vec2) -> Vec2 {
        line.turn_90() * self.stretch.y
    }

    /// Of length one: the way that a vector of the plane points in the picture.
    pub(crate) fn heading(&self, x: f64, y: f64) -> Vec2 {
        let heading = Direction::new(x * self.stretch.x, -y * self.stretch.y);
        let [x, y] = heading.unwrap_or(Direction::EAST).unit();
        self.turn
            .filter(|_| HAS_STAGING)
            .map_or(Vec2::new(x, y), |turn| rotated(Vec2::new(x, y), turn))
    }

    /// Likewise for u, which must stay at right angles to the chord however the picture is stretched.
    pub(crate) fn normal(&self, u: Direction) -> Vec2 {
        let [x, y] = u.unit();
        self.right_of(self.heading(-y, x))
    }

    /// The angle of the u that points this way in the picture.
    pub(crate) fn angle_of(&self, normal: Vec2) -> f64 {
        let u = Direction::new(normal.x * self.stretch.x, -normal.y * self.stretch.y);
        u.map_or(0.0, Direction::degrees)
    }

    pub fn unproject(&self, pixel: Pixel) -> Point {
        let Some(turn) = self.turn.filter(|_| HAS_STAGING) else { return self.unturned_at(pixel) };
        let hinge = self.projection()(self.hinge);
        self.unturned_at(hinge + rotated(pixel - hinge, Vec2::new(turn.x, -turn.y)))
    }

    /// The point that would be at a pixel if the picture were not turned.
    pub(super) fn unturned_at(&self, pixel: Pixel) -> Point {
        let offset = (pixel.to_vec2() - self.size.to_vec2() / 2.0) / RULE * self.span();
        Point::new(
            self.centre.x + offset.x / self.stretch.x,
            self.centre.y - offset.y * self.stretch.y,
        )
    }

    /// The length in the plane of one pixel.
    pub fn pixel_length(&self) -> f64 {
        self.span() / RULE
    }

    pub fn pan(&mut self, by: Vec2) {
        self.centre = self.unturned_at((self.size.to_vec2() / 2.0 - by).to_point());
    }

    /// Magnifies about a pixel, which stays where it is.
    pub fn zoom(&mut self, factor: f64, about: Pixel) {
        let fixed = self.unproject(about);
        self.zoom = (self.zoom * factor).clamp(0.01, MAX_ZOOM);
        self.pan(about - self.projection()(fixed));
    }

    /// The grid's spacing. Its multiples are exact doubles, so that snapped points truly tie:
    /// 1, 2, 5, 10, … upwards and halves downwards.
    pub fn grid_pitch(&self) -> f64 {
        let least = (self.span() * (24.0 / RULE) / self.stretch.x.min(1.0)).max(f64::MIN_POSITIVE);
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

    pub fn frame(&self) -> Rect {
        self.size.to_rect()
    }

    /// With no more width or height than what has been fitted needs, at the same scale.
    pub fn trimmed(self) -> Self {
        let content = (self.frame().center() - self.corner()) * 2.0;
        let needed = |side: f64| (side + 2.0 * self.margin).min(side / 0.76).max(side + 1.0);
        Self { size: Size::new(needed(content.x), needed(content.y)), ..self }
    }

    pub(crate) fn label_room(&self) -> Rect {
        self.frame().inset(if self.is_cropped { 4.0 * MARGIN } else { 0.0 })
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

/// `turn` has the cosine and sine of the angle.
fn rotated(vector: Vec2, turn: Vec2) -> Vec2 {
    vector * turn.x + vector.turn_90() * turn.y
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
