//! The words for a picture in which nothing moves.

use super::Telling;
use crate::{Layer, text};
use anchored_triangle::InscribedPolygon;

pub(super) fn tell_polygon(telling: &mut Telling, largest: &InscribedPolygon) {
    let (timeline, points) = (telling.timeline, largest.points());
    let corners = text::grouped(points.len() as u64);
    if points.len() == timeline.polygon.vertices().len() {
        let words =
            format!("The polygon has only {corners} corners, so the answer is the whole polygon.");
        return telling.say(&words, &[]);
    }
    let area = |area, corners| timeline.area_text(timeline.shown_area(area, corners), text::DIGITS);
    let percent = |part: f64| text::number(100.0 * part, text::digits_for(&[100.0 * part, 100.0]));
    let (inside, part) = (area(largest.area(), &points), percent(largest.area_ratio()));
    let words = format!(
        "The largest shape with {corners} corners has area {inside}, and covers {part}% of the polygon."
    );
    telling.say(&words, &[]);
    if let Some(around) = &timeline.around {
        let (outside, more) =
            (area(around.area, &around.corners), percent(around.ratio.max(1.0) - 1.0));
        let words = format!(
            " The smallest shape around has area {outside}, which is {more}% more than the polygon."
        );
        telling.say(&words, &[]);
    }
}

/// Without the triangle abc, its steps cannot be seen.
pub(super) fn tell_layers(telling: &mut Telling) {
    if telling.layers.has(Layer::Family) || telling.layers.has(Layer::Trail) {
        telling.say(
            "Each faint triangle is the largest whose base is at right angles to one direction. \
             The directions are evenly spaced.",
            &[],
        );
    } else {
        telling.conclude();
    }
}
