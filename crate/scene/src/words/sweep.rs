//! The sweep's words.

use super::Cue::{At, Candidate, During};
use super::{RETURN, Telling, Words, has_happened, line};
use crate::Layer;
use crate::milestones::corners;
use anchored_triangle::Event::{AJumps, BArrives, Balance, CArrives, End, Peak, Start};
use anchored_triangle::Motion::{BSlides, BothSlide, CSlides, Descends};
use anchored_triangle::Outlook;

pub const KALLUS: Words = Words {
    label: "Kallus’s sweep",
    short_label: "Kallus",
    code: &[
        line(0, "start with {a} and {bc} at opposite ends", &[At(Start)]),
        line(0, "move {bc} towards {a} while the area grows", &[During(Descends), At(Peak)]),
        line(0, "then turn {u} once round:", &[]),
        line(1, "if {M} is outside {abc} (or absent), {b} slides", &[During(BSlides)]),
        line(1, "if {M} is inside {abc}, {c} slides", &[During(CSlides)]),
        line(1, "if {M} is on {bc}, both {b} and {c} slide", &[During(BothSlide)]),
        line(1, "when {b} or {c} reaches a vertex, update {M}", &[At(BArrives), At(CArrives)]),
        line(2, "if both are on vertices, note the area", &[Candidate]),
        line(1, "when {bc} is parallel to {a}’s edge, {a} jumps", &[At(AJumps)]),
        line(1, "when {bc} reaches {M}, both start to slide", &[At(Balance)]),
        RETURN,
    ],
    aside: "Extend the edges that {b} and {c} slide along until they meet, at {X}. The point {M} is \
            halfway from {a} to {X}. The bar {Q} is the gap from {bc} to {M}.",
};

pub(super) fn tell(telling: &mut Telling) {
    match telling.pose.step.outlook() {
        None => telling.conclude(),
        Some(outlook) if telling.pose.is_at_step => what_has_happened(telling, &outlook),
        Some(outlook) => {
            what_moves(telling, &outlook);
            until_when(telling, &outlook);
        }
    }
}

fn what_has_happened(telling: &mut Telling, outlook: &Outlook) {
    let (timeline, step) = (telling.timeline, telling.pose.step);
    let (has, [a, b, c]) = (|event| has_happened(&step, event), corners(&step));
    if has(Peak) {
        let words = if telling.layers.has(Layer::Direction) {
            "This is the largest triangle whose base, {bc}, is at right angles to the arrow {u}. \
             Next, {u} starts to turn."
        } else {
            "This is the largest triangle whose base, {bc}, is vertical. Next, {bc} starts to turn."
        };
        return telling.say(words, &[]);
    }
    if has(Start) {
        let words = "To begin, {a} is at the far left of the polygon and the base {bc} at the far \
                     right. Next, {bc} moves towards {a}.";
        return telling.say(words, &[]);
    }
    match (has(BArrives), has(CArrives)) {
        (true, true) => telling.say("{b} and {c} have reached vertices # and #", &[b, c]),
        (true, false) => telling.say("{b} has reached vertex #", &[b]),
        (false, true) => telling.say("{c} has reached vertex #", &[c]),
        _ if !has(Balance) => {
            let words = "{bc} is now parallel to an edge, so {a} has jumped along that edge, from {a}₀ to vertex #.";
            return telling.say(words, &[a]);
        }
        _ if telling.layers.has(Layer::Balance) => telling.say("{bc} has reached {M}", &[]),
        _ => telling.say("The corner that was resting has started to move", &[]),
    }
    if has(AJumps) {
        telling.say(", and {a} has jumped to vertex #", &[a]);
    }
    if timeline.is_record(telling.pose.index) {
        telling.say(". This is the best triangle so far on three vertices", &[]);
    } else if has(Balance) {
        telling.say(". Now {b} and {c} both slide", &[]);
    } else if (has(BArrives) || has(CArrives)) && step.motion() != Descends {
        telling.say(". ", &[]);
        what_moves(telling, outlook);
    }
    telling.say(".", &[]);
}

fn what_moves(telling: &mut Telling, outlook: &Outlook) {
    let (reason, motion) = match telling.pose.step.motion() {
        Descends => ("{M} is inside the triangle, so ", "{bc} moves towards {a}"),
        BSlides if outlook.meeting().is_none() => {
            ("The extended edges never meet, so ", "{b} slides")
        }
        BSlides => ("{M} is outside the triangle, so ", "{b} slides"),
        CSlides => ("{M} is inside the triangle, so ", "{c} slides"),
        _ => ("{M} is on {bc}, so ", "{b} and {c} both slide"),
    };
    for words in [if telling.layers.has(Layer::Balance) { reason } else { "Now " }, motion] {
        telling.say(words, &[]);
    }
}

/// Of events that tie, it names one.
fn until_when(telling: &mut Telling, outlook: &Outlook) {
    let next = telling.timeline.step(telling.pose.index + 1);
    let (has, [_, b, c]) = (|event| next.events().contains(event), corners(&next));
    let motion = telling.pose.step.motion();
    if has(End) {
        telling.say(" until the turn is complete.", &[]);
    } else if has(BArrives) {
        telling.say(
            if motion == BSlides {
                " until it reaches vertex #."
            } else {
                " until {b} reaches vertex #."
            },
            &[b],
        );
    } else if has(CArrives) {
        telling.say(
            if motion == CSlides {
                " until it reaches vertex #."
            } else {
                " until {c} reaches vertex #."
            },
            &[c],
        );
    } else if has(AJumps) {
        telling.say(" until {bc} is parallel to the edge from # to #.", &outlook.edges()[0]);
    } else if telling.layers.has(Layer::Balance) {
        telling.say(" until {bc} reaches {M}.", &[]);
    } else if has(Peak) {
        telling.say(" until the area stops growing.", &[]);
    } else {
        telling.say(" until the other corner starts to move.", &[]);
    }
}
