use crate::map::Flat;
use crate::{Axes, Within};
use anchored_triangle::{ConvexPolygon, Error, Point, Region};
use serde::Serialize;
use std::ops::Range;

/// Consecutive points, as the index of the first and their number.
pub type Run = [u32; 2];

pub fn run(range: Range<usize>) -> Run {
    [range.start as u32, range.len() as u32]
}

pub fn range([start, length]: Run) -> Range<usize> {
    start as usize..start.saturating_add(length) as usize
}

/// Some points, with all that describes them.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Shape {
    #[cfg_attr(feature = "typescript", ts(type = "Float64Array"))]
    pub points: Vec<[f64; 2]>,
    /// The closed rings, each as a first index and a length. A ring inside another ring of its part is a hole.
    #[cfg_attr(feature = "typescript", ts(optional, type = "Uint32Array | undefined"))]
    pub outlines: Vec<Run>,
    /// Separate shapes, each as a first index and a length. An answer lies in one of them. A part with no
    /// outline stands for its convex hull. Any outlines that are in no part make one more part.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "Uint32Array | undefined"))]
    pub parts: Vec<Run>,
    /// Of the points in order, as far as any has one. None has a control character.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "readonly string[] | undefined"))]
    pub names: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "Axes | undefined"))]
    pub axes: Axes,
    /// The name of the coordinate system. For a GeoJSON `crs` that is not a name, it is that member's JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "string | undefined"))]
    pub crs: Option<String>,
    /// What the user has chosen, if anything. `outline` also joins any list of points that has no outline.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "Within | undefined"))]
    pub within: Option<Within>,
}

fn is_default(axes: &Axes) -> bool {
    *axes == Axes::default()
}

impl From<Vec<[f64; 2]>> for Shape {
    fn from(points: Vec<[f64; 2]>) -> Self {
        Self { points, ..Self::default() }
    }
}

impl Shape {
    /// What the user has chosen, or else the outline if there is one.
    pub fn within(&self) -> Within {
        let is_bare = self.outlines.is_empty() && self.parts.is_empty();
        self.within.unwrap_or(if is_bare { Within::Hull } else { Within::Outline })
    }

    /// What the answers must stay within, unless that is the convex hull of all the points.
    /// A map must be given as it is laid out, if it has to be.
    pub fn region(&self, flat: Option<&Flat>) -> Result<Option<Region>, Error> {
        if self.within() == Within::Hull {
            return Ok(None);
        }
        let region = match flat {
            Some(flat) => Region::of_parts(&flat.points, flat.rings.clone()),
            None => Region::of_parts(&self.points, self.rings()),
        };
        match region {
            // Outlines that are only lines, such as the start of a drawing, make no claim.
            Err(Error::EmptyRegion) if self.within.is_none() => Ok(None),
            region => region.map(Some),
        }
    }

    /// The rings of each part, as indices of points.
    pub fn rings(&self) -> Vec<Vec<Vec<u32>>> {
        self.rings_at(&self.points)
    }

    /// Likewise, with the points in other places, which matters to a part that stands for its hull.
    pub(crate) fn rings_at(&self, points: &[[f64; 2]]) -> Vec<Vec<Vec<u32>>> {
        let parts: Vec<Range<usize>> = self.ranges(&self.parts).collect();
        let mut rings = vec![Vec::new(); parts.len() + 1];
        let indices = |range: Range<usize>| Vec::from_iter(range.start as u32..range.end as u32);
        for outline in self.ranges(&self.outlines) {
            let number = parts.partition_point(|part| part.end <= outline.start);
            let is_in_part = parts.get(number).is_some_and(|part| part.start <= outline.start);
            rings[if is_in_part { number } else { parts.len() }].push(indices(outline));
        }
        if parts.is_empty() && self.outlines.is_empty() && self.within == Some(Within::Outline) {
            rings[0].push(indices(0..self.points.len()));
        }
        for (part, rings) in parts.into_iter().zip(&mut rings).filter(|(_, rings)| rings.is_empty())
        {
            match self.within {
                Some(Within::Hull) => {}
                Some(Within::Outline) => rings.push(indices(part)),
                None => {
                    let hull = ConvexPolygon::hull_of(&points[part.clone()]);
                    rings.extend(
                        hull.map(|hull| hull.renumbered(&indices(part)).indices().to_vec()),
                    );
                }
            }
        }
        rings.retain(|rings| !rings.is_empty());
        rings
    }

    /// A link can hold any runs at all. They are cut to the points that exist, and since runs that repeat
    /// each other could make any amount of work, they end once they have covered the points twice.
    pub fn ranges<'a>(&self, runs: &'a [Run]) -> impl Iterator<Item = Range<usize>> + use<'a> {
        let (count, mut allowance) = (self.points.len(), 2 * self.points.len());
        runs.iter().map_while(move |&run| {
            let within = range(run).start.min(count)..range(run).end.min(count);
            allowance = allowance.checked_sub(within.len())?;
            Some(within)
        })
    }

    /// The index at which a new point lengthens the shape's rings least. There is none if the answers
    /// are for the hull, where a point can go anywhere.
    pub fn place_for(&self, point: [f64; 2]) -> Option<usize> {
        let distance =
            |p: [f64; 2], q: [f64; 2]| ((p[0] - q[0]).powi(2) + (p[1] - q[1]).powi(2)).sqrt();
        let (mut place, mut least) = (None, f64::INFINITY);
        for ring in self.ranges(if self.outlines.is_empty() { &self.parts } else { &self.outlines })
        {
            for (from, to) in ring.clone().zip(ring.cycle().skip(1)) {
                let (p, q) = (self.points[from], self.points[to]);
                let detour = distance(p, point) + distance(point, q) - distance(p, q);
                if detour <= least {
                    (place, least) = (Some(from + 1), detour);
                }
            }
        }
        place.filter(|_| self.within() == Within::Outline)
    }

    /// Takes as its parts those runs that could have an inside, unless there is only one.
    pub fn set_parts(&mut self, mut runs: Vec<Run>) {
        runs.retain(|&[_, length]| length >= 3);
        self.parts = if runs.len() > 1 { runs } else { Vec::new() };
    }

    /// Some of the points, with the outlines and parts that are among them. Its runs must be in order.
    pub fn slice(&self, span: Range<usize>) -> Self {
        let inside = |runs: &[Run]| {
            let later = &runs[runs.partition_point(|&run| range(run).start < span.start)..];
            let own = later.iter().take_while(|&&run| range(run).end <= span.end);
            own.map(|&[start, length]| [start - span.start as u32, length]).collect()
        };
        let mut slice = Self {
            points: self.points[span.clone()].into(),
            outlines: inside(&self.outlines),
            parts: Vec::new(),
            names: self.names.iter().skip(span.start).take(span.len()).cloned().collect(),
            crs: self.crs.clone(),
            ..*self
        };
        slice.set_parts(inside(&self.parts));
        slice
    }
}

/// A closed path is as short as its hull's boundary only if it is convex. This only decides what is said
/// and drawn, and must forgive the rounding of points that were meant to be in line.
pub fn is_convex(ring: &[[f64; 2]]) -> bool {
    ConvexPolygon::hull_of(ring).ok().is_none_or(|hull| {
        let boundary = perimeter(hull.vertices().map(|vertex| vertex.point));
        perimeter(ring.iter().map(|&point| point.into())) <= boundary * (1.0 + 1e-9)
    })
}

fn perimeter(ring: impl Iterator<Item = Point> + Clone) -> f64 {
    ring.clone().zip(ring.cycle().skip(1)).map(|(p, q)| (q.x - p.x).hypot(q.y - p.y)).sum()
}
