//! The one checker that every test calls.

use crate::oracle::{self, V, area, assert_close, meeting, q, v, wedge};
use anchored_triangle::*;
use num_traits::{Signed, Zero};
use std::cmp::Ordering;

pub fn check(points: &[[f64; 2]]) {
    let exact: Vec<V> = points.iter().map(|&p| v(p.into())).collect();
    let Some(hull) = oracle::hull(&exact) else {
        let error = ConvexPolygon::hull_of(points).unwrap_err();
        return assert!(matches!(error, Error::TooFewPoints | Error::Collinear));
    };
    let polygon = ConvexPolygon::hull_of(points).unwrap();
    assert_eq!(polygon.vertices().map(|vertex| vertex.index).collect::<Vec<_>>(), hull);

    let ring = hull.iter().map(|&index| exact[index].clone()).collect();
    let subject = Subject { polygon: &polygon, family: Family::new(&polygon), ring };
    subject.check_turn();
    subject.check_descent();
    subject.check_results();
    crate::algorithms::check(&polygon, &subject.ring);
    crate::largest::check(&polygon, &subject.ring);
    crate::smallest::check(&polygon, &subject.ring);
    check_order_is_irrelevant(points, &polygon);
}

struct Subject<'p> {
    polygon: &'p ConvexPolygon,
    family: Family<'p>,
    ring: Vec<V>,
}

fn edge_of(position: Position) -> usize {
    match position {
        Position::Vertex(from) | Position::OnEdge { from, .. } => from.rank,
    }
}

fn ranks(step: &Step) -> [usize; 3] {
    let triangle = step.triangle();
    [triangle.a().rank, edge_of(triangle.b()), edge_of(triangle.c())]
}

impl Subject<'_> {
    fn at(&self, rank: usize) -> &V {
        &self.ring[rank % self.ring.len()]
    }

    fn check_turn(&self) {
        let n = self.ring.len();
        let steps: Vec<Step> = self.polygon.sweep().take(7 * n + 2).collect();
        assert_eq!(steps.len(), self.family.step_count());
        for (index, step) in steps.iter().enumerate() {
            assert_eq!(format!("{step:?}"), format!("{:?}", self.family.step(index).unwrap()));
        }
        let peak = steps.iter().position(|step| step.events().contains(Event::Peak)).unwrap();
        assert!(peak < n && steps.len() - peak - 1 <= 5 * n + 1, "{} steps", steps.len());
        assert_eq!(steps[steps.len() - 1].angle(), 360.0);

        let mut d = V(q(0.0), q(1.0));
        let mut advances = [0; 3];
        self.check_triangle(&steps[peak].triangle(), &d);
        for pair in steps[peak..].windows(2) {
            let (last, step) = (&pair[0], &pair[1]);
            let next_d = self.exact_chord(last, step);
            assert!(wedge(&d, &next_d).is_positive(), "u turns forwards");
            assert!(step.angle() > last.angle() - 1e-12);
            self.check_triangle(&step.triangle(), &next_d);
            self.check_motion(last, &(&d + &next_d));
            self.check_outlook(last, step, &(&d + &next_d));
            self.check_direction(step.triangle().direction());
            let between = last.angle().midpoint(step.angle());
            self.check_direction(Direction::from_degrees(between).unwrap());

            for (i, event) in [Event::AJumps, Event::BArrives, Event::CArrives].iter().enumerate() {
                let advance = usize::from(step.events().contains(*event));
                assert_eq!(ranks(step)[i], (ranks(last)[i] + advance) % n);
                advances[i] += advance;
            }
            let best = |step: &Step| step.best().map(|best| best.area());
            assert!(best(step) >= best(last).map(|area| area * (1.0 - 1e-15)));
            d = next_d;
        }
        assert_eq!(advances, [n; 3], "a, b and c each go round once");
    }

    /// The direction of an event, rebuilt from what the steps say has happened.
    fn exact_chord(&self, last: &Step, step: &Step) -> V {
        let ([a, b, c], events) = (ranks(last), step.events());
        let pivot = || {
            let x = meeting(self.at(b), self.at(b + 1), self.at(c), self.at(c + 1));
            &(&x + self.at(a)) * q(0.5)
        };
        match last.motion() {
            _ if events.contains(Event::End) => V(q(0.0), q(1.0)),
            _ if events.contains(Event::AJumps) => self.at(a) - self.at(a + 1),
            Motion::BSlides if events.contains(Event::BArrives) => self.at(c) - self.at(b + 1),
            Motion::CSlides if events.contains(Event::CArrives) => self.at(c + 1) - self.at(b),
            Motion::BSlides => self.at(c) - &pivot(),
            Motion::CSlides => &pivot() - self.at(b),
            _ if events.contains(Event::BArrives) => &pivot() - self.at(b + 1),
            _ => self.at(c + 1) - &pivot(),
        }
    }

    /// Strictly between two events, the true triangle must be doing what the step announced.
    fn check_motion(&self, step: &Step, d: &V) {
        let ([a, b, c], truth) = (ranks(step), oracle::anchored(&self.ring, d));
        assert_eq!(truth.a, a);
        assert!(area(self.at(b), self.at(b + 1), &truth.b).is_zero());
        assert!(area(self.at(c), self.at(c + 1), &truth.c).is_zero());
        match step.motion() {
            Motion::BSlides => assert!(&truth.c == self.at(c) && &truth.b != self.at(b)),
            Motion::CSlides => assert!(&truth.b == self.at(b) && &truth.c != self.at(c)),
            _ => {
                let x = meeting(self.at(b), self.at(b + 1), self.at(c), self.at(c + 1));
                let pivot = &(&x + self.at(a)) * q(0.5);
                assert!(area(&truth.b, &truth.c, &pivot).is_zero());
                self.assert_near(step.triangle().pivot().unwrap(), &pivot);
            }
        }
    }

    /// M is on the side that the motion says, and the first of the rivals is the next step.
    fn check_outlook(&self, step: &Step, next: &Step, d: &V) {
        let (outlook, [a, b, c]) = (step.outlook().unwrap(), ranks(step));
        assert_eq!(outlook.edges().map(|edge| edge[0].rank), [a, b, c]);
        let turn = wedge(&(self.at(b + 1) - self.at(b)), &(self.at(c + 1) - self.at(c)));
        assert_eq!(outlook.meeting().is_some(), turn.is_positive());
        let mut motion = Motion::BSlides;
        if turn.is_positive() {
            let x = meeting(self.at(b), self.at(b + 1), self.at(c), self.at(c + 1));
            let m = &(&x + self.at(a)) * q(0.5);
            let height = wedge(&(&m - &oracle::anchored(&self.ring, d).b), d);
            motion = match height.cmp(&q(0.0)) {
                Ordering::Greater => Motion::BSlides,
                Ordering::Less => Motion::CSlides,
                Ordering::Equal => Motion::BothSlide,
            };
        }
        assert_eq!(step.motion(), motion);

        assert!(outlook.rivals().count() >= 2);
        for (event, u) in outlook.rivals() {
            let lag = (u.degrees() - next.angle() + 450.0) % 360.0 - 90.0;
            assert!(
                lag > -1e-9 && (lag < 1e-9 || !next.events().contains(event)),
                "{event:?} {lag}"
            );
        }
        let is_rival = |event| outlook.rivals().any(|(rival, _)| rival == event);
        assert!(next.events().iter().all(|event| event == Event::End || is_rival(event)));
    }

    fn check_direction(&self, u: Direction) {
        let [x, y] = u.unit();
        let u = Direction::new(x, y).unwrap();
        let (direct, looked_up) = (self.polygon.anchored_triangle(u), self.family.at(u));
        self.check_triangle(&direct, &V(q(-y), q(x)));
        assert_eq!(
            (direct.a(), direct.b(), direct.c()),
            (looked_up.a(), looked_up.b(), looked_up.c())
        );
        assert_close(looked_up.area(), &q(direct.area()));
    }

    fn check_triangle(&self, triangle: &AnchoredTriangle, d: &V) {
        let truth = oracle::anchored(&self.ring, d);
        assert_eq!(triangle.a().rank, truth.a);
        assert_close(triangle.area(), &truth.area);
        for (position, exact) in [(triangle.b(), &truth.b), (triangle.c(), &truth.c)] {
            assert_eq!(matches!(position, Position::Vertex(_)), self.ring.contains(exact));
            self.assert_near(position.point(), exact);
        }
        let before = self.at(truth.a + self.ring.len() - 1);
        assert_eq!(triangle.other_a().is_some(), wedge(&(before - self.at(truth.a)), d).is_zero());
    }

    fn check_descent(&self) {
        let mut height = f64::INFINITY;
        for step in self.polygon.sweep().take_while(|step| step.phase() == Phase::Descent) {
            let [_, b, c] = step.triangle().points();
            assert!(b.x.min(c.x) <= height);
            self.assert_near(Point::new(c.x, b.y), &v(b));
            height = b.x.max(c.x);
        }
    }

    fn check_results(&self) {
        let Solution { inscribed, enclosing, .. } = self.polygon.solve();
        let [a, b, c] = inscribed.points().map(v);
        let largest = oracle::largest_inscribed(&self.ring);
        assert_eq!(area(&a, &b, &c), largest);
        assert_close(inscribed.area(), &largest);

        let edges = || (0..self.ring.len()).map(|i| (self.at(i), self.at(i + 1)));
        let whole: num_rational::BigRational = edges().map(|(p, r)| area(self.at(0), p, r)).sum();
        assert_close(self.polygon.area(), &whole);
        assert_close(inscribed.area_ratio(), &(largest / whole));

        let flush = edges().map(|(p, r)| oracle::anchored(&self.ring, &(p - r)).area);
        let smallest = flush.min().unwrap() * q(4.0);
        assert_close(enclosing.area(), &smallest);

        // The corners are rounded, so allow each to be off by `slack` in x and y.
        let [p, r, s] = enclosing.points().map(v);
        let span = |p: &V, r: &V| (&p.0 - &r.0).abs() + (&p.1 - &r.1).abs() + self.slack();
        let play = (span(&p, &r) + span(&r, &s) + span(&s, &p)) * self.slack();
        assert!((area(&p, &r, &s) - smallest).abs() <= play);
        crate::smallest::assert_encloses(&enclosing.points(), &self.ring);
    }

    fn slack(&self) -> num_rational::BigRational {
        let size = self.polygon.vertices().map(|v| v.point.x.abs().max(v.point.y.abs()));
        q(size.fold(0.0, f64::max) * 1e-14 + 2e-323)
    }

    #[track_caller]
    fn assert_near(&self, reported: Point, exact: &V) {
        let V(x, y) = &v(reported) - exact;
        assert!(x.abs().max(y.abs()) <= self.slack(), "{reported:?} is misplaced");
    }
}

fn check_order_is_irrelevant(points: &[[f64; 2]], polygon: &ConvexPolygon) {
    let answer = |polygon: &ConvexPolygon| {
        let solution = polygon.solve();
        (solution.inscribed.points(), solution.enclosing.points(), solution.enclosing.area())
    };
    let reversed: Vec<_> = points.iter().rev().copied().collect();
    let mut scrambled = [points, points].concat();
    scrambled
        .sort_by_key(|[x, y]| (x.to_bits() ^ y.to_bits() >> 7).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    for other in [reversed, scrambled] {
        assert_eq!(answer(&ConvexPolygon::hull_of(other).unwrap()), answer(polygon));
    }
}
