//! The view that an author asks for: a fixed box, room for named points, or a polygon that turns.

use super::view::NARROW_MARGIN;
use crate::timeline::MAX_DISTINCT_STEPS;
use crate::{
    Construction, HAS_STAGING, Kind, Layer, Layers, Moment, Pose, SceneInput, Timeline, View,
};
use anchored_triangle::Point;
use kurbo::{Rect, Size};

/// In polygon sizes. `fit` gives up on a point that is farther away, since X can go to infinity.
/// A picture that moves is stricter: one moment should not leave the polygon tiny for all the others.
const FARTHEST_STILL: f64 = 8.0;
const FARTHEST_MOVING: f64 = 2.0;

/// How many evenly spaced angles, or heights of the chord, the view is fitted to.
const SAMPLES: u32 = 48;

/// In degrees: on one side of an event, and looking just like it.
const INSTANT: f64 = 1e-6;

/// Of a larger shape, an even sample of the points is turned.
const MAX_TURNED: usize = 1000;

/// What can change while the view holds still.
#[derive(Clone, Copy, Default)]
pub struct Freedom {
    /// The angles that u can turn between.
    pub span: Option<[f64; 2]>,
    /// Whether the reader can move the chord.
    pub has_chord: bool,
}

impl View {
    /// Like [`Self::fitting`], but it heeds the drawing's staging.
    pub fn staged(
        input: &SceneInput,
        layers: Layers,
        size: Size,
        now: Moment,
        freedom: Freedom,
    ) -> Self {
        let (mut view, staging) = (Self::fitting(input, layers, size), input.staging);
        if !HAS_STAGING
            || !staging.is_upright && staging.fit.is_empty() && staging.viewbox.is_none()
        {
            return view;
        }
        view.margin = NARROW_MARGIN;
        if let Some(timeline) = input.timeline {
            let vertices = timeline.polygon.vertices().zip(1..);
            view.hinge = vertices.fold(view.centre, |mean, (next, count)| {
                mean.towards(next.point, 1.0 / f64::from(count))
            });
        }
        match (staging.viewbox, input.timeline) {
            (Some(corners), _) => view.showing(corners.map(|at| input.chart().forward(at).into())),
            (None, Some(timeline)) => {
                let poses = poses(input, timeline, now, freedom);
                view.hinge = single_pivot(timeline, &poses).unwrap_or(view.hinge);
                view.holding(input, timeline, layers, &poses)
            }
            (None, None) => view,
        }
    }

    /// Turned as the drawing is at a moment.
    pub fn at(self, input: &SceneInput, moment: Moment) -> Self {
        let is_turning =
            input.timeline.is_some_and(|timeline| !matches!(timeline.kind(), Kind::Still));
        if !(HAS_STAGING && input.staging.is_upright && is_turning) {
            return Self { turn: None, ..self };
        }
        self.facing(input.pose(moment).map(|pose| pose.up()))
    }

    /// A wider view that holds the X of one moment, if this view does not and X is within reach.
    pub fn widened_for_x(self, input: &SceneInput, moment: Moment) -> Option<Self> {
        let x = Construction::new(input.timeline?, &input.pose(moment)?).point("X")?;
        let (at, fitted) = (self.at(input, moment).projection()(x), self.fitted());
        let reach = FARTHEST_MOVING * fitted.size().max_side();
        let is_in_view = self.size.to_rect().inset(-self.margin / 2.0).contains(at);
        (!is_in_view && fitted.inflate(reach, reach).contains(at)).then(|| {
            let Rect { x0, y0, x1, y1 } = fitted.union_pt(at);
            self.showing([(x0, y0), (x1, y1)].map(|corner| self.unturned_at(corner.into())))
        })
    }

    /// In pixels, what the view was fitted to.
    fn fitted(&self) -> Rect {
        let centre = self.size.to_rect().center();
        Rect::from_center_size(centre, (centre - self.corner()).to_size() * 2.0)
    }

    fn showing(self, [low, high]: [Point; 2]) -> Self {
        let extent = [(high.x - low.x).abs() * self.stretch.x, (high.y - low.y).abs()];
        let is_sound = extent.iter().all(|side| side.is_finite()) && extent != [0.0; 2];
        if is_sound { Self { centre: low.towards(high, 0.5), extent, ..self } } else { self }
    }

    fn holding(
        self,
        input: &SceneInput,
        timeline: &Timeline,
        layers: Layers,
        poses: &[Pose],
    ) -> Self {
        // Any view of a known size will do to measure in.
        let gauge = Self { size: Size::new(1000.0, 1000.0), ..self };
        let staging = input.staging;
        let fitted = gauge.fitted();
        let reach = fitted.size().max_side()
            * if poses.len() > 1 { FARTHEST_MOVING } else { FARTHEST_STILL };
        let (near, still) = (fitted.inflate(reach, reach), turning_points(input, timeline, layers));

        let mut bounds = (!staging.is_upright).then_some(fitted);
        for pose in poses {
            let is_turned = staging.is_upright && !matches!(timeline.kind(), Kind::Still);
            let project = gauge.facing(is_turned.then(|| pose.up())).projection();
            let construction = Construction::new(timeline, pose);
            let placed = staging.placed(input, &construction);
            let mut points = still.clone();
            for part in &staging.fit {
                points.extend(placed.marks_of(part).flat_map(|(_, points)| points));
                points.extend(placed.point_of(part));
            }
            if staging.is_upright && layers.has(Layer::Enclosing) {
                points.extend(pose.anchored.iter().flat_map(|triangle| triangle.enclosing()));
            }
            for at in points.into_iter().map(project).filter(|&at| near.contains(at)) {
                bounds = Some(bounds.map_or(Rect::from_points(at, at), |all| all.union_pt(at)));
            }
        }
        let Rect { x0, y0, x1, y1 } = bounds.unwrap_or(fitted);
        self.showing([(x0, y0), (x1, y1)].map(|corner| gauge.unturned_at(corner.into())))
    }
}

/// The shape, and the polygons around it that the layers show.
fn turning_points(input: &SceneInput, timeline: &Timeline, layers: Layers) -> Vec<Point> {
    let (given, vertices) = (input.laid_out(), timeline.polygon.vertices());
    let mut points = Vec::from_iter(
        given.iter().step_by(given.len().div_ceil(MAX_TURNED)).map(|&at| Point::from(at)),
    );
    points.extend(
        vertices.clone().step_by(vertices.len().div_ceil(MAX_TURNED)).map(|vertex| vertex.point),
    );
    if layers.has(Layer::Smallest) {
        points.extend(timeline.solution().enclosing.points());
    }
    for around in timeline.answers.around.iter().chain(&timeline.answers.parallelogram) {
        points.extend(&around.corners);
    }
    points
}

/// Enough of what can be shown to know its extent. X moves only at events, so both sides of each are there.
fn poses<'p>(
    input: &SceneInput<'_, 'p>,
    timeline: &Timeline<'p>,
    now: Moment,
    freedom: Freedom,
) -> Vec<Pose<'p>> {
    let samples = || (0..=SAMPLES).map(|k| f64::from(k) / f64::from(SAMPLES));
    let mut moments = vec![now];
    if let Some([from, to]) = freedom.span {
        moments.extend(samples().map(|part| Moment::Time(from + (to - from) * part)));
        let steps =
            (0..timeline.step_count()).step_by(timeline.step_count().div_ceil(MAX_DISTINCT_STEPS));
        for (index, time) in steps.map(|index| (index, timeline.time_of(index))) {
            if from < time && time <= to {
                moments.extend([Moment::Time(time - INSTANT), Moment::Step(index)]);
            }
        }
    }
    let mut poses: Vec<Pose> =
        moments.into_iter().filter_map(|moment| input.pose(moment)).collect();
    if freedom.has_chord {
        let peak = timeline.pose(now);
        poses.extend(samples().map(|height| peak.with_chord(timeline, height)).chain([peak]));
    }
    poses
}

/// Within one motion, the picture turns about the point that the chord does, so that this holds still.
fn single_pivot(timeline: &Timeline, poses: &[Pose]) -> Option<Point> {
    let first = poses.first().filter(|first| poses.iter().all(|pose| pose.index == first.index))?;
    Construction::new(timeline, first).point("pivot")
}
