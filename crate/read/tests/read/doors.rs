//! Random shapes, written in each of our formats for points and read back.

use crate::*;
use anchored_triangle_shape::{Axes, run};
use anchored_triangle_write::{Figure, Format, answers};
use fastrand::Rng;

fn random_shape(random: &mut Rng) -> Shape {
    let mut shape = Shape {
        axes: random.choice(Axes::ALL).unwrap(),
        within: random.choice([None, None, Some(Within::Hull), Some(Within::Outline)]).unwrap(),
        crs: random.choice(["EPSG:27700", "=a,\"b\""]).filter(|_| random.bool()).map(Into::into),
        ..Shape::default()
    };
    let mut parts = Vec::new();
    for _ in 0..random.u32(1..4) {
        let first = shape.points.len();
        for _ in 0..random.u32(1..3) {
            let (start, count) = (shape.points.len(), random.usize(3..7));
            shape
                .points
                .extend((0..count).map(|_| [0, 1].map(|_| f64::from(random.i32(-40..40)) / 7.0)));
            if random.u32(..4) == 0 {
                shape.points.push(shape.points[start]);
            }
            shape.outlines.extend((random.u32(..4) > 0).then(|| run(start..shape.points.len())));
        }
        parts.extend((random.u32(..4) > 0).then(|| run(first..shape.points.len())));
    }
    shape.set_parts(parts);
    if random.bool() {
        shape.names = ["", "A", "1", "x,y"].map(Into::into)[..random.usize(2..4)].into();
    }
    shape
}

#[test]
fn a_shape_comes_back_whole_from_json_and_csv() {
    let mut random = Rng::with_seed(34);
    for _ in 0..400 {
        let shape = random_shape(&mut random);
        for format in [Format::Json, Format::Csv] {
            let file = Figure::of(&shape).write(format).unwrap().bytes;
            assert_eq!(open(&file).shape, shape, "{}", String::from_utf8_lossy(&file));
        }
    }
}

#[test]
fn the_coordinate_system_of_a_map_goes_out_with_its_answers() {
    let polygon = r#""type":"Polygon","coordinates":[[[0,0],[900,0],[0,700],[0,0]]]"#;
    for crs in [
        r#"{"type":"name","properties":{"name":"EPSG:27700"}}"#,
        r#"{"type":"EPSG","properties":{"code":27700}}"#,
    ] {
        let shape = open(format!(r#"{{{polygon},"crs":{crs}}}"#)).shape;
        let [written] = Figure::of(&shape).answers([answers::Format::GeoJson]).unwrap();
        let parsed = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        assert_eq!(parsed(&written)["crs"], parsed(crs));
    }
}
