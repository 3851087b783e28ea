//! A figure: the picture, its plots under it, or the plots alone.

use super::picture::{Outcome, fitted};
use super::plots::{AREA, STAIRCASE};
use super::{Room, Subject};
use crate::drawn::Drawn;
use anchored_triangle_scene::{Kind, Moment};
use kurbo::Rect;

/// Of a plot, in the scene's pixels.
const LEAST_WIDTH: f64 = 330.0;
const USUAL_WIDTH: f64 = 450.0;
const LEAST_HEIGHT: f64 = 170.0;
const USUAL_HEIGHT: f64 = 210.0;
const HEIGHT_ALONE: f64 = 270.0;

const GAP: f64 = 12.0;

pub fn draw(subject: &Subject, moments: &[Moment], [width, height]: Room) -> Outcome {
    let (area, staircase) =
        (Subject::area_plot as fn(_, _, _, _) -> _, Subject::staircase as fn(_, _, _, _) -> _);
    let plots = match subject.timeline.kind() {
        Kind::Sweep => &[(AREA, area), (STAIRCASE, staircase)][..],
        Kind::Search(_) => &[(AREA, area)],
        Kind::Still => &[],
    };
    let plots: Vec<_> =
        plots.iter().filter(|(name, _)| subject.shows(name)).map(|&(_, plot)| plot).collect();
    let count = plots.len() as f64;
    let layers = subject.layers(subject.show);
    let is_alone = count > 0.0 && !layers.has_any();
    let plot_height = match height {
        None if is_alone => HEIGHT_ALONE,
        None => USUAL_HEIGHT,
        Some(height) if is_alone => (height + GAP) / count - GAP,
        Some(height) => (0.4 * height / count).min(USUAL_HEIGHT),
    }
    .max(LEAST_HEIGHT);

    let mut drawn = Drawn { pages: vec![Vec::new(); moments.len()], ..Drawn::default() };
    if !is_alone {
        // On too low a page all is reduced, sooner than the picture squeezed out.
        let least = count * LEAST_HEIGHT;
        let room = [width, height.map(|height| (height - count * (plot_height + GAP)).max(least))];
        drawn = fitted(room, |size| subject.picture(subject.show, moments, size))?;
    }
    let above = drawn.bounds();
    let width = width.unwrap_or(above.width().max(USUAL_WIDTH)).max(LEAST_WIDTH);
    // A cursor stands for the triangle above it.
    let cursors = if subject.shows("triangle") { moments } else { &[] };
    let mut corner = (above.center().x - width / 2.0, above.y1 + GAP);
    for plot in plots {
        drawn = drawn.and(plot(
            subject,
            layers,
            Rect::from_origin_size(corner, (width, plot_height)),
            cursors,
        ));
        corner.1 += plot_height + GAP;
    }
    Ok(drawn)
}
