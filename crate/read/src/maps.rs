//! What somebody should be told, whose points are longitudes and latitudes.

pub const GEOGRAPHIC: &str =
    "Longitude and latitude were found, so areas on the ground are given in m² or km².";

pub const OFF_THE_GLOBE: &str = "Some points cannot be a longitude and a latitude, in that order. So \
    all are taken as plane coordinates, with no area on the ground.";

/// Up to this width in kilometres, the Earth's curve hardly matters.
const MOST_WIDTH: f64 = 50.0;

const KILOMETRES_A_DEGREE: f64 = 111.2;

pub fn are_on_the_globe(points: &[[f64; 2]]) -> bool {
    points.iter().all(|[x, y]| x.abs() <= 360.0 && y.abs() <= 90.0)
}

/// Why the answers for these points should not be trusted on the ground, if there is a reason.
pub fn doubt_of_map(points: &[[f64; 2]]) -> Option<String> {
    let range = |coordinate: fn(&[f64; 2]) -> f64| {
        let values = points.iter().map(coordinate);
        values.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)))
    };
    let ((west, east), (south, north)) = (range(|point| point[0]), range(|point| point[1]));
    let across = (east - west) * south.midpoint(north).to_radians().cos();
    let width = across.max(north - south) * KILOMETRES_A_DEGREE;
    if !are_on_the_globe(points) {
        Some(OFF_THE_GLOBE.into())
    } else if east - west >= 180.0 {
        let remedy = match west < 0.0 {
            true => "the antimeridian, add 360 to its negative longitudes",
            false => "longitude 0, subtract 360 from its longitudes above 180",
        };
        Some(format!(
            "The shape spans 180° of longitude or more, so its areas on the ground are left out. If it \
             crosses {remedy}. As it is, the answer goes the long way round the Earth."
        ))
    } else {
        (width > MOST_WIDTH && !points.is_empty()).then(|| {
            format!(
                "The shape is about {width:.0} km wide. The answer is found as if the Earth were flat, \
                 which is only approximate beyond {MOST_WIDTH} km. To do better, convert the points to \
                 an equal-area projection first."
            )
        })
    }
}
