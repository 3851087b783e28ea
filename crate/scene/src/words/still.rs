//! The words for a picture in which nothing moves.

use super::Telling;
use crate::{Layer, text};
use anchored_triangle::InscribedPolygon;

pub(super) fn tell_polygon(telling: &mut Telling, largest: &InscribedPolygon) {
    let corners = text::grouped(largest.vertices().len() as u64);
    let words = if largest.vertices().len() == telling.timeline.polygon.vertices().len() {
        format!("The polygon has only {corners} corners, so the answer is the whole polygon.")
    } else {
        let percent = 100.0 * largest.area_ratio();
        format!(
            "The largest polygon with {corners} corners has area {}, which is {}% of the whole.",
            text::area(largest.area(), text::DIGITS),
            text::number(percent, text::digits_for(&[percent, 100.0]))
        )
    };
    telling.say(&words, &[]);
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
