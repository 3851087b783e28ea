//! The public items that release 2 (commit 171ffee) added, with their types spelled out.

use anchored_triangle::{
    Algorithm, AnchoredTriangle, ConvexPolygon, Direction, Error, Event, Family, InscribedPolygon,
    InscribedTriangle, Outlook, Phase, Point, Vertex,
};
use std::fmt::Debug;

fn house() -> ConvexPolygon {
    ConvexPolygon::hull_of([[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [2.0, 4.0], [0.0, 3.0]]).unwrap()
}

#[test]
fn the_largest_polygon() {
    let house = house();
    let found: Result<InscribedPolygon<'_>, Error> = house.largest(4_usize);
    let largest = found.unwrap();
    let (indices, points): (Vec<usize>, Vec<Point>) = (largest.indices(), largest.points());
    assert_eq!(indices, [0, 1, 2, 4]);
    assert_eq!(largest.vertices().clone().len(), 4);
    assert!(largest.vertices().map(|vertex: Vertex| vertex.point).eq(points));
    assert_eq!(largest.area(), 12.0);
    assert!((largest.area_ratio() - 12.0 / 14.0).abs() < 1e-12);
    assert_eq!(house.largest_within(9, 0_u64).unwrap().area(), 14.0);
    assert_eq!(InscribedPolygon::from(house.largest_inscribed_triangle()).area(), 8.0);
}

#[test]
fn its_errors() {
    assert_eq!(house().largest(2).unwrap_err(), Error::TooFewCorners);
    assert_eq!(Error::TooFewCorners.code(), "bad-corners");

    let parabola: Vec<[f64; 2]> = (0..100).map(f64::from).map(|x| [x, x * x]).collect();
    let error = ConvexPolygon::hull_of(parabola).unwrap().largest_within(5, 10).unwrap_err();
    let Error::TooSlow { corners, vertices, steps, limit, .. } = error else { panic!("{error}") };
    assert_eq!((corners, vertices, limit), (5_usize, 100_usize, 10_u64));
    assert!(steps > limit);
    assert_eq!(error.code(), "too-slow");
}

#[test]
fn jins_walk() {
    let house = house();
    assert_eq!((Algorithm::Jin.name(), Algorithm::named("jin")), ("jin", Some(Algorithm::Jin)));
    assert!(Algorithm::Jin.is_reliable() && Algorithm::ALL.contains(&Algorithm::Jin));
    assert_eq!(house.steps(Algorithm::Jin).last().unwrap().best().unwrap().area(), 8.0);
    assert!(house.stable_triangles().any(|triangle: InscribedTriangle<'_>| triangle.area() == 8.0));

    let every: &[Event] = Event::ALL;
    for (event, name) in [(Event::BRuledOut, "b-ruled-out"), (Event::CRuledOut, "c-ruled-out")] {
        assert!(every.contains(&event));
        assert_eq!(event.name(), name);
    }
}

#[test]
fn the_outlook() {
    let house = house();
    let steps: Vec<_> = house.sweep().filter(|step| step.phase() == Phase::Turn).collect();
    let mut meetings: Vec<Point> = Vec::new();
    for pair in steps[..steps.len() - 1].windows(2) {
        let outlook: Outlook<'_> = pair[0].outlook().unwrap();
        let [[a, _], ..]: [[Vertex; 2]; 3] = outlook.edges();
        assert_eq!(a, pair[0].triangle().a());
        let rivals: Vec<(Event, Direction)> = outlook.rivals().collect();
        assert!(rivals.iter().any(|&(event, _)| pair[1].events().contains(event)));
        meetings.extend(outlook.meeting());
    }
    assert!(!meetings.is_empty());
    assert!(steps[steps.len() - 1].outlook().is_none());
}

#[test]
fn locating_a_direction() {
    let (house, u) = (house(), Direction::from_degrees(100.0).unwrap());
    let family = Family::new(&house);
    let (index, triangle): (usize, AnchoredTriangle<'_>) = family.locate(u);
    assert_eq!((index, triangle.points()), (family.index_at(u), family.at(u).points()));
}

/// The compiler checks these.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync + Unpin>() {}
    const fn copied<T: Copy + Debug + Send + Sync + Unpin>() {}
    shared::<InscribedPolygon>();
    copied::<Outlook>();
};
