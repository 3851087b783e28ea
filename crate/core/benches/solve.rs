//! One contestant of `npm run bench`. Given a file of raw doubles, a call and a number of corners, it
//! prints one line of JSON.

use anchored_triangle::{ConvexPolygon, Region, RegionSearch};
use peak_alloc::PeakAlloc;
use std::hint::black_box;
use std::time::{Duration, Instant};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The least time of at least three rounds and 0.3 s, in nanoseconds a call.
fn fastest<T>(points: &[[f64; 2]], work: impl Fn(&[[f64; 2]]) -> T) -> f64 {
    let began = Instant::now();
    black_box(work(points));
    // Quick calls are timed in batches, because reading the clock takes time too.
    let calls = if began.elapsed().as_millis() > 5 { 1 } else { 1 + 2000 / points.len() };
    let rounds =
        (0..).take_while(|&round| round < 3 || began.elapsed() < Duration::from_millis(300));
    let timed = rounds.map(|_| {
        let start = Instant::now();
        (0..calls).for_each(|_| drop(black_box(work(black_box(points)))));
        start.elapsed().as_nanos() as f64 / calls as f64
    });
    timed.fold(f64::INFINITY, f64::min)
}

/// The areas inside and around.
type Areas = [Option<f64>; 2];

fn hull(points: &[[f64; 2]]) -> ConvexPolygon {
    ConvexPolygon::hull_of(points).expect("the inputs have an interior")
}

fn solve(points: &[[f64; 2]]) -> Areas {
    let polygon = hull(points);
    let solution = polygon.solve();
    black_box((solution.inscribed.points(), solution.enclosing.points()));
    [Some(solution.inscribed.area()), Some(solution.enclosing.area())]
}

fn largest(points: &[[f64; 2]], corners: usize) -> Areas {
    let polygon = hull(points);
    let largest = polygon.largest(corners).expect("the inputs are within the limit");
    black_box(largest.indices());
    [Some(largest.area()), None]
}

fn search(outline: &[[f64; 2]], corners: usize) -> RegionSearch {
    let search =
        Region::new([outline]).and_then(|region| region.search(corners, u64::MAX, &|| false));
    let mut search = search.expect("the inputs have an interior");
    search.advance(u64::MAX);
    search
}

fn smallest(points: &[[f64; 2]], corners: usize) -> Areas {
    let polygon = hull(points);
    let smallest = polygon.smallest(corners).expect("the inputs are within the limit");
    black_box(smallest.points());
    [None, Some(smallest.area())]
}

/// One pass in plain doubles, which only counts the turns that are not to the left.
fn floor(points: &[[f64; 2]]) -> Areas {
    let is_wrong = |p: &&[[f64; 2]]| {
        (p[1][0] - p[0][0]) * (p[2][1] - p[1][1]) <= (p[1][1] - p[0][1]) * (p[2][0] - p[1][0])
    };
    black_box(points.windows(3).filter(is_wrong).count());
    [None; 2]
}

fn main() {
    let [_, path, call, corners] = &Vec::from_iter(std::env::args())[..] else {
        return println!("`npm run bench` runs this, beside its peers.");
    };
    let file = std::fs::read(path).expect("the input is there");
    let doubles = Vec::from_iter(file.as_chunks().0.iter().map(|&bits| f64::from_le_bytes(bits)));
    let (points, corners) = (doubles.as_chunks().0, corners.parse().expect("it is a number"));
    let work = |points: &[[f64; 2]]| match &call[..] {
        "solve" => solve(points),
        "largest" => largest(points, corners),
        "outline" => [search(points, corners).answer().ok().map(|found| found.area()), None],
        "smallest" => smallest(points, corners),
        _ => floor(points),
    };

    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let areas = work(points);
    let bytes = HEAP.peak_usage() - before;
    let [inside, around] = areas.map(|area| area.map_or("null".into(), |area| area.to_string()));
    let ns = fastest(points, work);
    let nodes = if call == "outline" { search(points, corners).nodes() } else { 0 };
    println!(
        r#"{{"ns":{ns},"bytes":{bytes},"nodes":{nodes},"inside":{inside},"around":{around}}}"#
    );
}
