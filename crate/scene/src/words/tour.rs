//! The sweep for a newcomer, who sees the answer from the start and abc passing through it.

use super::Telling;
use crate::Layer;
use anchored_triangle::{Event, Phase};

/// Whether these words suit the moment. A step that the reader has gone to has words of its own.
pub(super) fn applies(&Telling { timeline, pose, layers, .. }: &Telling) -> bool {
    let is_plain = layers.has(Layer::Largest) && layers.has(Layer::Direction) && !layers.explains();
    let is_first = pose.step.events().contains(Event::Peak);
    let is_turning = pose.step.phase() == Phase::Turn && !pose.is_at_step;
    is_plain && (is_first || is_turning || pose.is_end() || timeline.is_pass(pose))
}

/// The first sentence never changes, so that it can be read while the triangle moves.
pub(super) fn tell(telling: &mut Telling) {
    if telling.pose.is_end() {
        let words = "The arrow has turned once round, and the moving triangle has left its trail. \
                     The gold triangle was the largest on the way.";
        return telling.say(words, &[]);
    }
    telling.say(
        "The moving triangle {abc} is the largest one whose base, {bc}, is at right angles to the \
         arrow {u}. ",
        &[],
    );
    let sequel = if telling.timeline.is_pass(telling.pose) {
        "Right now, it matches the gold triangle."
    } else if telling.layers.has(Layer::Enclosing) {
        "The dashed triangle has four times its area."
    } else {
        "Watch it pass through the gold triangle."
    };
    telling.say(sequel, &[]);
}
