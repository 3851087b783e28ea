/// Why there is no answer. Input is checked once, on the way in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A coordinate is NaN or infinite.
    #[error("point {index} has a coordinate that is not a finite number")]
    NotFinite {
        /// The point's place in the input, from 0.
        index: usize,
    },
    /// A coordinate's magnitude is over [`Point::LIMIT`](crate::Point::LIMIT).
    #[error("point {index} has a coordinate beyond ±1e150")]
    TooLarge {
        /// The point's place in the input, from 0.
        index: usize,
    },
    /// There are fewer than three distinct points.
    #[error("the points have no interior: fewer than three are distinct")]
    TooFewPoints,
    /// There are more than `u32::MAX` points.
    #[error("there are more than 4,294,967,295 points")]
    TooManyPoints,
    /// The points lie on one line.
    #[error("the points have no interior: all lie on one line")]
    Collinear,
    /// A direction is zero or not finite.
    #[error("a direction must be a finite angle, or a finite vector other than zero")]
    BadDirection,
    /// A polygon was asked for with fewer than three corners.
    #[error("a polygon has at least 3 corners")]
    TooFewCorners,
    /// Finding a polygon would take too long.
    #[error(
        "{corners} corners would take about {steps} steps on {vertices} vertices, and the limit here is {limit}"
    )]
    #[non_exhaustive]
    TooSlow {
        /// How many were asked for.
        corners: usize,
        /// How many the hull has.
        vertices: usize,
        /// An estimate of the work.
        steps: u64,
        /// The most that was allowed.
        limit: u64,
    },
    /// A region's rings enclose nothing, or nothing that doubles can hold a polygon in.
    #[error("the outline encloses no area; to use the points' convex hull, set `within` to `hull`")]
    EmptyRegion,
    /// More than four corners were asked for, in a region that its hull's answer does not fit.
    #[error(
        "inside a concave outline, only 3 or 4 corners can be found; for {corners} corners in the convex hull, set `within` to `hull`"
    )]
    #[non_exhaustive]
    NotConvex {
        /// How many were asked for.
        corners: usize,
    },
    /// The caller stopped a search.
    #[error("the search was interrupted")]
    Interrupted,
}

impl Error {
    /// A name for the kind of error that is the same in every release.
    pub fn code(&self) -> &'static str {
        match self {
            Self::NotFinite { .. } => "not-finite",
            Self::TooLarge { .. } => "too-large",
            Self::TooFewPoints => "too-few-points",
            Self::TooManyPoints => "too-many-points",
            Self::Collinear => "collinear",
            Self::BadDirection => "bad-direction",
            Self::TooFewCorners => "bad-corners",
            Self::TooSlow { .. } => "too-slow",
            Self::EmptyRegion => "empty-outline",
            Self::NotConvex { .. } => "not-convex",
            Self::Interrupted => "interrupted",
        }
    }
}
