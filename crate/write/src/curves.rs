//! A figure as CSV: the numbers of its plot, or else its points.

use crate::data::{self, number, table};
use crate::layout::Subject;
use crate::{Figure, WriteError, look};
use anchored_triangle_scene::plot::{self, AREA, Landscape, PEAK, STAIRCASE, TALLY, Tally};
use anchored_triangle_scene::{Chords, Kind, Moment, Pose, Timeline};
use kurbo::Rect;

type Rows = Vec<Vec<f64>>;

impl Figure<'_> {
    /// The text, and any notes. With a layer beside the plot, as in most saved figures, it has the points.
    pub(super) fn csv(&self) -> Result<(String, Vec<String>), WriteError> {
        let plots =
            Vec::from_iter(plot::NAMES.into_iter().filter(|name| look::shows(&self.look, name)));
        let name = match plots[..] {
            [name, ..] if look::layers(&self.look).has_any() => {
                let note = format!(
                    "The file has the points. For the numbers of “{name}”, show that alone."
                );
                return Ok((data::csv(self.shape), vec![note]));
            }
            [] => return Ok((data::csv(self.shape), Vec::new())),
            [name] => name,
            _ => return Err(WriteError::TooManyPlots),
        };
        self.with_subject(|subject| {
            let numbers = subject
                .plots()
                .contains(&name)
                .then(|| numbers(name, subject, look::moment(&self.look)));
            let (header, rows) = numbers.flatten().ok_or(WriteError::HasNoPlot(name))?;
            let rows = rows.into_iter().map(|row| row.into_iter().map(number).collect());
            Ok((
                table([header.split(',').map(String::from).collect()].into_iter().chain(rows)),
                Vec::new(),
            ))
        })
    }
}

fn numbers(name: &str, subject: &Subject, moment: Moment) -> Option<(&'static str, Rows)> {
    let (timeline, [from, to]) = (subject.timeline, subject.span().unwrap_or([0.0, Timeline::END]));
    let area = |ratio: f64, corners: &[_]| {
        timeline.answers.shown_area(ratio * timeline.polygon.area(), corners)
    };
    let area_of = |pose: Pose| area(pose.area_ratio, &pose.corners);
    let mut samples = plot::samples(timeline, name == STAIRCASE);
    samples.retain(|sample| (from..=to).contains(&sample.time));
    samples.dedup_by_key(|sample| sample.time);
    let now = timeline.pose(moment);
    Some(match (name, timeline.kind()) {
        (AREA, Kind::Search(_)) => {
            let poses = (0..timeline.step_count()).map(|index| timeline.pose(Moment::Step(index)));
            let poses = poses.filter(|pose| (from..=to).contains(&pose.time));
            ("step,area", poses.map(|pose| vec![pose.index as f64, area_of(pose)]).collect())
        }
        (AREA, _) => {
            let corners = |time| timeline.pose(Moment::Time(time)).corners;
            (
                "angle,area",
                samples.iter().map(|it| vec![it.time, area(it.ratio, &corners(it.time))]).collect(),
            )
        }
        (STAIRCASE, _) => (
            "angle,a,b,c",
            samples.iter().filter_map(|it| Some([&[it.time][..], &it.places?].concat())).collect(),
        ),
        (TALLY, _) => {
            let tally = Tally::new(timeline)?;
            let steps = (0..timeline.step_count()).map(|index| (index, timeline.time_of(index)));
            let rows = steps.filter(|(_, time)| (from..=to).contains(time)).map(|(index, time)| {
                [&[time][..], &tally.counts(index).map(|count| count as f64)].concat()
            });
            ("angle,a-jumps,b-arrives,c-arrives,balance", rows.collect())
        }
        (PEAK, _) => {
            let corners = |height| now.with_chord(timeline, height).corners;
            let samples = plot::peak::samples(&Chords::of(timeline, &now)?).into_iter();
            (
                "height,area",
                samples
                    .map(|(height, ratio)| vec![height, area(ratio, &corners(height))])
                    .collect(),
            )
        }
        _ => {
            let landscape = Landscape::new(timeline, &now, Rect::ZERO);
            let rows = landscape.triangles().map(|(corners, triangle)| {
                [
                    &corners.map(|corner| corner.index as f64)[..],
                    &[timeline.answers.triangle_area(triangle)],
                ]
                .concat()
            });
            ("a,b,c,area", rows.collect())
        }
    })
}
