//! The frames of a film: the picture, any plots beside it or under it, and a caption along the bottom.
//! The layout depends only on the size, so a preview of one moment looks just like the film.

use super::Subject;
use super::picture::Outcome;
use super::words::paragraph;
use crate::drawn::Drawn;
use anchored_triangle_scene::{Moment, Role};
use kurbo::{Rect, Size, Vec2};

const MARGIN: f64 = 14.0;
const PLOT_HEIGHT: f64 = 230.0;

/// A wider frame has its plots beside the picture.
const WIDE: f64 = 1.3;

/// Lines are kept for the longest caption of this many steps, spread over the whole run.
const SAMPLED_STEPS: usize = 100;

pub fn draw(subject: &Subject, moments: &[Moment], size: Size, has_captions: bool) -> Outcome {
    // As in the view Why, the picture makes room for X.
    let room_for_x = if subject.shows("balance") { " up-to-Q" } else { "" };
    let show = format!("{}{room_for_x}", subject.show);
    let layers = subject.layers(&show);
    let mut room = size.to_rect().inset(-MARGIN);
    let mut drawn = Drawn::default();

    if has_captions {
        let set =
            |moment, within| paragraph(Role::Sentence, &subject.caption(layers, moment), within);
        let count = subject.timeline.step_count();
        let steps = (0..count).step_by(count.div_ceil(SAMPLED_STEPS)).chain([count - 1]);
        let between = |index| Moment::Time(subject.timeline.time_of(index) + 1e-6);
        let sampled = steps.flat_map(|index| [Moment::Step(index), between(index)]);
        let height = sampled.map(|moment| set(moment, room).1 - room.y0).fold(0.0, f64::max);
        let strip = Rect { y0: room.y1 - height, ..room };
        drawn.pages = moments.iter().map(|&moment| set(moment, strip).0).collect();
        room.y1 = strip.y0 - MARGIN / 2.0;
    }

    let plots = subject.plots();
    let count = plots.len() as f64;
    let column = match (layers.has_any(), room.aspect_ratio_width() > WIDE) {
        _ if plots.is_empty() => Rect::ZERO,
        (false, _) => std::mem::take(&mut room),
        (true, true) => {
            let height = room.height().min(count * PLOT_HEIGHT);
            let (middle, right) = (room.center(), room.x1);
            room.x1 = middle.x;
            Rect::new(middle.x + MARGIN, middle.y - height / 2.0, right, middle.y + height / 2.0)
        }
        (true, false) => {
            let column =
                Rect { y0: room.y1 - (0.45 * room.height()).min(count * PLOT_HEIGHT), ..room };
            room.y1 = column.y0;
            column
        }
    };
    for (name, row) in plots.into_iter().zip(0..) {
        let size = Size::new(column.width(), column.height() / count);
        let bounds = size.to_rect()
            + column.origin().to_vec2()
            + Vec2::new(0.0, size.height * f64::from(row));
        drawn = drawn.and(subject.plot(name, layers, bounds.inflate(0.0, -4.0), moments));
    }
    if room.is_zero_area() {
        return Ok(drawn);
    }
    let picture = subject.picture(&show, moments, room.size())?.clipped(room.size().to_rect());
    Ok(picture.moved(room.origin().to_vec2()).and(drawn))
}
