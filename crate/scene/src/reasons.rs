//! Introducing the reasons for the sweep's motion: where they are clearest, and in what order they come.

use crate::timeline::MAX_DISTINCT_STEPS;
use crate::{Construction, Kind, Moment, Timeline};
use anchored_triangle::Point;
use kurbo::{Rect, Vec2};

/// In sizes of the polygon: how far outside it the view goes for X. The polygon must stay large.
const REACH: f64 = 0.22;

/// Likewise how far it goes for the X of the clearest moment. A circle's is never nearer than 0.21.
const FARTHEST: f64 = 1.0;

/// In the same unit, a length that is plain to see.
const PLAIN: f64 = 0.12;

/// The parts of the layer `balance`, in the order in which they are introduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    /// With the lines that meet there.
    X,
    M,
    Q,
}

impl Reason {
    /// Of a word among a figure's layers, such as `up-to-M`.
    pub(crate) fn last_named(word: &str) -> Option<Self> {
        match word.strip_prefix("up-to-")? {
            "X" => Some(Self::X),
            "M" => Some(Self::M),
            "Q" => Some(Self::Q),
            _ => None,
        }
    }
}

/// The middle of a motion in which there is an X.
struct Sighting {
    time: f64,
    x: Point,
    /// How far X is outside the polygon's bounding box, in sizes of the polygon.
    overflow: f64,
    clarity: f64,
}

impl Timeline<'_> {
    /// An angle at which X is near, and a, b, c, X, M and the bar Q are well apart.
    pub fn clearest_time(&self) -> Option<f64> {
        clearest(&self.sightings()).map(|sighting| sighting.time)
    }

    /// The places of X that a view can hold without making the polygon small.
    pub(crate) fn meetings_in_reach(&self) -> Vec<Point> {
        let all = self.sightings();
        let near = all.iter().filter(|sighting| sighting.overflow <= REACH);
        near.chain(clearest(&all)).map(|sighting| sighting.x).collect()
    }

    fn sightings(&self) -> Vec<Sighting> {
        let Kind::Sweep = self.kind() else { return Vec::new() };
        let flat = |point: Point| kurbo::Point::new(point.x, point.y);
        let boxes = self
            .polygon
            .vertices()
            .map(|vertex| Rect::from_origin_size(flat(vertex.point), (0.0, 0.0)));
        let bounds = boxes.reduce(|all, one| all.union(one)).unwrap_or_default();
        let size = bounds.size().max_side();

        let sighting = |index: usize| {
            let [from, to] = [index, index + 1].map(|index| self.time_of(index));
            let time = Some(from.midpoint(to)).filter(|_| 0.0 <= from && from < to)?;
            let pose = self.pose(Moment::Time(time));
            let x = Construction::new(self, &pose).point("X")?;
            let overflow = bounds.union_pt(flat(x)).size() - bounds.size();
            let overflow = Some(overflow.max_side() / size).filter(|&far| far <= FARTHEST)?;

            // From a, and in sizes of the polygon, so that nothing underflows.
            let [b, c, meeting] = [pose.corners[1], pose.corners[2], x]
                .map(|point| (flat(point) - flat(pose.corners[0])) / size);
            let [right, up] = pose.up().unit();
            let gap = (meeting / 2.0 - b).dot(Vec2::new(right, up)).abs();
            // X is plainest where it is clear of the polygon, at the end of two visible lines.
            let edges = pose.step.outlook()?.edges();
            let beyond = |end: Point| ((flat(x) - flat(end)) / size).hypot();
            let lengths =
                [gap, beyond(edges[1][1].point), beyond(edges[2][0].point), (meeting - c).hypot()];
            let clarity: f64 = lengths.iter().map(|length| length.min(PLAIN)).sum();
            // Of two that are alike, the earlier leaves more of the turn to watch.
            let clarity = clarity + gap.min(PLAIN) - (overflow - REACH).max(0.0) - time * 1e-4;
            Some(Sighting { time, x, overflow, clarity })
        };
        let motions = self.step_count() - 1;
        (0..motions).step_by(motions.div_ceil(MAX_DISTINCT_STEPS)).filter_map(sighting).collect()
    }
}

fn clearest(sightings: &[Sighting]) -> Option<&Sighting> {
    sightings.iter().max_by(|one, other| one.clarity.total_cmp(&other.clarity))
}
