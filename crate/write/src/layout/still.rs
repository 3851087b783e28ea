//! A figure: the picture, its plots under it, or the plots alone.

use super::picture::{Outcome, fitted};
use super::{Room, Subject};
use crate::drawn::Drawn;
use anchored_triangle_scene::Moment;
use anchored_triangle_scene::plot::LANDSCAPE;
use kurbo::Rect;

/// Of a plot, in the scene's pixels.
const MIN_WIDTH: f64 = 330.0;
const DEFAULT_WIDTH: f64 = 450.0;
const MIN_HEIGHT: f64 = 170.0;
const DEFAULT_HEIGHT: f64 = 210.0;
const HEIGHT_ALONE: f64 = 270.0;
const LANDSCAPE_HEIGHT: f64 = 360.0;

const GAP: f64 = 12.0;

pub fn draw(subject: &Subject, moment: Moment, [width, height]: Room) -> Outcome {
    let moments = &[moment];
    let plots = subject.plots();
    let count = plots.len() as f64;
    let layers = subject.layers(subject.show);
    let is_alone = count > 0.0 && !layers.has_any();
    let plot_height = match height {
        None if is_alone => HEIGHT_ALONE,
        None => DEFAULT_HEIGHT,
        Some(height) if is_alone => (height + GAP) / count - GAP,
        Some(height) => (0.4 * height / count).min(DEFAULT_HEIGHT),
    }
    .max(MIN_HEIGHT);

    let mut drawn = Drawn { pages: vec![Vec::new()], ..Drawn::default() };
    if !is_alone {
        // On too low a page all is reduced, sooner than the picture squeezed out.
        let least = count * MIN_HEIGHT;
        let room = [width, height.map(|height| (height - count * (plot_height + GAP)).max(least))];
        drawn = fitted(room, |size| subject.picture(subject.show, moments, size))?;
    }
    let above = drawn.bounds();
    let width = width.unwrap_or(above.width().max(DEFAULT_WIDTH)).max(MIN_WIDTH);
    let mut corner = (above.center().x - width / 2.0, above.y1 + GAP);
    for name in plots {
        // A grid is square, and its numbers need room.
        let is_square = name == LANDSCAPE && height.is_none();
        let size = (width, if is_square { width.min(LANDSCAPE_HEIGHT) } else { plot_height });
        drawn =
            drawn.and(subject.plot(name, layers, Rect::from_origin_size(corner, size), moments));
        corner.1 += size.1 + GAP;
    }
    Ok(drawn)
}
