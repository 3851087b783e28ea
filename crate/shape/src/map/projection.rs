//! Lambert's azimuthal equal-area projection.
//!
//! It is moved and stretched so that, near its centre, its coordinates are longitude and latitude. A
//! figure's view therefore holds still when an edit moves the centre, or makes the projection necessary.

use super::earth::{RADIUS, angle, authalic, cos_sin, geodetic};

type Vector = [f64; 3];

/// Nearer the pole than about half a degree, x is stretched no further.
const MIN_ASPECT: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    centre: [f64; 2],
    /// East, north and up, at the centre.
    axes: [Vector; 3],
    /// The length of a unit of x, over that of a unit of y.
    pub aspect: f64,
}

fn on_sphere([longitude, latitude]: [f64; 2]) -> Vector {
    let ([cos, sin], [radius, height]) = (cos_sin(longitude), cos_sin(authalic(latitude)));
    [radius * cos, radius * sin, height]
}

fn in_degrees([x, y, z]: Vector) -> [f64; 2] {
    [angle(x, y), geodetic(angle((x * x + y * y).sqrt(), z)).clamp(-90.0, 90.0)]
}

fn dot(p: Vector, q: Vector) -> f64 {
    p[0] * q[0] + p[1] * q[1] + p[2] * q[2]
}

impl Projection {
    /// Centred on the box around some places in space. There is none unless they are all on the half of
    /// the Earth around that centre. `wrap` gives the longitude to use for the centre's.
    pub fn around(places: &[[f64; 2]], wrap: impl Fn(f64) -> f64) -> Option<Self> {
        let places: Vec<Vector> = places.iter().copied().map(on_sphere).collect();
        let middle = |axis: usize| {
            let values = || places.iter().map(|place| place[axis]);
            values().fold(1.0, f64::min).midpoint(values().fold(-1.0, f64::max))
        };
        let [longitude, latitude] = in_degrees([0, 1, 2].map(middle));
        let ([cos, sin], [radius, height]) = (cos_sin(longitude), cos_sin(authalic(latitude)));
        let up = [radius * cos, radius * sin, height];
        let axes = [[-sin, cos, 0.0], [-height * cos, -height * sin, radius], up];
        let (centre, aspect) = ([wrap(longitude), latitude], radius.max(MIN_ASPECT));
        places.iter().all(|&place| dot(place, up) > 0.0).then_some(Self { centre, axes, aspect })
    }

    pub fn forward(&self, place: [f64; 2]) -> [f64; 2] {
        let place = on_sphere(place);
        let [east, north, up] = self.axes.map(|axis| dot(axis, place));
        let scale = (2.0 / (1.0 + up).max(1e-9)).sqrt().to_degrees();
        [self.centre[0] + scale * east / self.aspect, self.centre[1] + scale * north]
    }

    /// The whole Earth is a disc of radius 2 here. Points beyond that go to the far side of the Earth.
    fn in_radii(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [(x - self.centre[0]) * self.aspect, y - self.centre[1]].map(f64::to_radians)
    }

    pub fn is_on_earth(&self, point: [f64; 2]) -> bool {
        let [x, y] = self.in_radii(point);
        x * x + y * y <= 4.0
    }

    pub fn back(&self, point: [f64; 2]) -> [f64; 2] {
        let [x, y] = self.in_radii(point);
        let square = (x * x + y * y).min(4.0);
        let scale = (1.0 - square / 4.0).sqrt();
        let local = [scale * x, scale * y, 1.0 - square / 2.0];
        in_degrees([0, 1, 2].map(|k| dot(local, self.axes.map(|axis| axis[k]))))
    }

    /// In square metres, of an area of 1.
    pub fn unit_area(&self) -> f64 {
        self.aspect * RADIUS.to_radians() * RADIUS.to_radians()
    }

    /// Roughly, in degrees of latitude.
    pub fn distance(&self, p: [f64; 2], q: [f64; 2]) -> f64 {
        (p[0] - q[0]).abs() * self.aspect + (p[1] - q[1]).abs()
    }

    /// Appends places between two others, until the path through them is straight in degrees and in the
    /// projection alike, to within `tolerance`. `middle` says which of those two the line really is straight in.
    pub fn subdivide(
        &self,
        [from, to]: [[f64; 2]; 2],
        (tolerance, depth): (f64, u32),
        middle: &dyn Fn([f64; 2], [f64; 2]) -> [f64; 2],
        out: &mut Vec<[f64; 2]>,
    ) {
        // A line through the centre bends both ways, and so is not tested at its middle.
        let on_chord = between(self.forward(from), self.forward(to), 0.4);
        if depth > 0 && self.distance(on_chord, self.forward(along_edge(from, to, 0.4))) > tolerance
        {
            let halfway = middle(from, to);
            self.subdivide([from, halfway], (tolerance, depth - 1), middle, out);
            out.push(halfway);
            self.subdivide([halfway, to], (tolerance, depth - 1), middle, out);
        }
    }
}

pub fn between(p: [f64; 2], q: [f64; 2], part: f64) -> [f64; 2] {
    [0, 1].map(|axis| p[axis] + part * (q[axis] - p[axis]))
}

/// How far east an edge goes. It takes the short way round, unless it is a whole circle, such as −180 to 180.
pub fn eastwards(from: f64, to: f64) -> f64 {
    let step = to - from;
    if step.abs() == 360.0 || step.abs() <= 180.0 {
        step
    } else {
        step - 360.0 * (step / 360.0).round()
    }
}

pub fn along_edge(from: [f64; 2], to: [f64; 2], part: f64) -> [f64; 2] {
    between(from, [from[0] + eastwards(from[0], to[0]), to[1]], part)
}
