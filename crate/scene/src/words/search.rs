//! The words of the algorithms that hop from vertex to vertex.

use super::Cue::At;
use super::{Line, RETURN, Telling, Words, line};
use crate::Lapse;
use crate::milestones::corners;
use anchored_triangle::Event::{BArrives, BStays, CArrives, CStays, Record, Root, Split, Weigh};

const EACH_B: Line = line(1, "for each {b} in turn:", &[At(Root)]);
const MOVE_C: Line =
    line(2, "advance {c} while the area does not fall", &[At(CArrives), At(CStays)]);
const WEIGH: Line = line(2, "keep the largest triangle for this {a}", &[At(Weigh)]);
const RECORD: Line = line(1, "note its area", &[At(Record)]);
const INTERLEAVE: &str = "Going round the polygon, the corners of the answer alternate with those of \
    the largest triangle for any fixed {a}. That narrows the search.";

pub const DOBKIN_SNYDER: Words = Words {
    label: "Dobkin–Snyder (can be wrong)",
    short_label: "Dobkin–Snyder",
    code: &[
        line(0, "for each {a} in turn, going clockwise:", &[]),
        line(1, "leave {b} and {c} where they were", &[At(Root)]),
        line(1, "repeat until neither can advance:", &[]),
        line(2, "advance {c} if the area does not fall", &[At(CArrives), At(CStays)]),
        line(2, "otherwise try the same with {b}", &[At(BArrives), At(BStays)]),
        line(1, "note the area", &[At(Record)]),
        RETURN,
    ],
    aside: "This method of 1979 can miss the answer. It never moves two corners at once, and sometimes \
 only that would give a larger triangle.",
};

pub const KEIKHA_QUADRATIC: Words = Words {
    label: "Keikha et al., quadratic",
    short_label: "Keikha, n²",
    code: &[
        line(0, "for each {a}, start {b} and {c} just after it:", &[]),
        EACH_B,
        MOVE_C,
        WEIGH,
        RECORD,
        RETURN,
    ],
    aside: "It tries every vertex for {a}, so it takes about {n}² steps on {n} vertices.",
};

pub const KEIKHA: Words = Words {
    label: "Keikha et al., n log n",
    short_label: "Keikha, n log n",
    code: &[
        line(
            0,
            "hold {a} on any vertex, then in the middle of the longest gap between that triangle’s corners:",
            &[],
        ),
        EACH_B,
        MOVE_C,
        WEIGH,
        RECORD,
        line(
            0,
            "repeat on the one or two smaller polygons that can still hold the answer",
            &[At(Split)],
        ),
        RETURN,
    ],
    aside: INTERLEAVE,
};

pub const BOYCE: Words = Words {
    label: "Boyce et al.",
    short_label: "Boyce",
    code: &[
        line(
            0,
            "hold {a} on any vertex at first, and later in the middle of the range that is left for it:",
            &[],
        ),
        EACH_B,
        MOVE_C,
        WEIGH,
        RECORD,
        line(
            0,
            "split each corner’s range at that triangle, and repeat on both parts",
            &[At(Split)],
        ),
        RETURN,
    ],
    aside: INTERLEAVE,
};

pub const BRUTE_FORCE: Words = Words {
    label: "Brute force",
    short_label: "Brute force",
    code: &[
        line(0, "for every three vertices {a}, {b}, {c}:", &[]),
        line(1, "note the area", &[At(Record)]),
        RETURN,
    ],
    aside: "A polygon with {n} vertices has about {n}³/6 triangles to try.",
};

/// A step of a search has one event, besides the start.
pub(super) fn tell(telling: &mut Telling) {
    let (timeline, pose) = (telling.timeline, telling.pose);
    let [a, b, c] = corners(&pose.step);
    let event = pose.step.events().iter().last();
    if let Some(&Lapse { corner, .. }) = timeline.lapses().iter().find(|at| at.index == pose.index)
    {
        let words = match event {
            Some(Record) => {
                "{a} is on vertex #, a corner of the largest triangle. But neither {b} nor {c} \
                             gains by moving on alone, so the answer is missed."
            }
            Some(BArrives) => {
                "{b} has walked past vertex #, a corner of the largest triangle, and \
                               will never go back."
            }
            _ => {
                "{c} has walked past vertex #, a corner of the largest triangle, and will never go \
                  back."
            }
        };
        return telling.say(words, &[corner]);
    }
    let (words, vertices): (_, &[_]) = match event {
        Some(Root) => ("{a} is held on vertex #, with {b} on # and {c} on #.", &[a, b, c]),
        Some(BArrives) => ("{b} has moved to vertex #, and the area did not fall.", &[b]),
        Some(CArrives) => ("{c} has moved to vertex #, and the area did not fall.", &[c]),
        Some(BStays) => ("{b} stays on vertex #. Moving on would make the triangle smaller.", &[b]),
        Some(CStays) => ("{c} stays on vertex #. Moving on would make the triangle smaller.", &[c]),
        Some(Weigh) => {
            ("This is the best place for {c}, with {a} on vertex # and {b} on #.", &[a, b])
        }
        Some(Record) if timeline.is_record(pose.index) => {
            ("The triangle on vertices #, # and # is the best so far.", &[a, b, c])
        }
        Some(Record) => ("The triangle on vertices #, # and # does not beat the best.", &[a, b, c]),
        Some(Split) => {
            ("The answer’s corners must alternate with this triangle’s, so the search splits.", &[])
        }
        _ => return telling.conclude(),
    };
    telling.say(words, vertices);
}
