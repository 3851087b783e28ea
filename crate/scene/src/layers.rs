//! The table of layers.
//!
//! To add a layer:
//!
//! 1. Give it a row here: its name, label, swatch and meaning.
//! 2. Draw it in `picture/backdrop.rs` or `results.rs` if it holds still as u turns, or else in
//!    `picture/foreground.rs`. A new look is a `Role` in `style.rs`. For words, make a `Label`, and
//!    the placer will find room for it. Give the role a part's name in `picture/highlight.rs`, so
//!    that authors can highlight it.
//! 3. List it in `www/shared/views.ts`, under the views that should offer it.
//! 4. Give it a row in the gallery, docs/gallery.md, and run `npm run figures` to draw its picture.
//!
//! The element, the command and every export then have it.

use crate::{HAS_STAGING, Ink, Reason, Role};

/// What the element and the command need to know of a layer. Braces mark mathematics.
pub struct About {
    /// In `show`.
    pub name: &'static str,
    /// On its switch.
    pub label: &'static str,
    pub meaning: &'static str,
    /// A sample of its look: a role, and an SVG path on a square of 24.
    pub swatch: (Role, &'static str),
}

/// Makes the enum, the list of its variants and the lookup of their words from the one table.
macro_rules! layers {
    ($($variant:ident $name:literal $label:literal $swatch:expr => $meaning:literal,)*) => {
        /// Something that a figure can show besides the polygon.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Layer {
            $($variant,)*
        }

        impl Layer {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn about(self) -> About {
                match self {
                    $(Self::$variant => {
                        About { name: $name, label: $label, meaning: $meaning, swatch: $swatch }
                    })*
                }
            }
        }
    };
}

const TRIANGLE: &str = "M2 20H22L10 3z";

layers! {
    Triangle "triangle" "The triangle {abc}" (Role::Triangle, TRIANGLE)
        => "The triangle that the algorithm is looking at now.",
    Direction "direction" "The arrow {u}" (Role::Arrow, "M4 20L20 4M12 5l8-1-1 8")
        => "It stays at right angles to {bc} as it turns.",
    Balance "balance" "Which corner slides" (Role::Gap, "M12 19V5")
        => "The point {M}, which decides whether {b} or {c} slides.",
    Ahead "ahead" "What happens next" (Role::Next(Ink::B), "M2 20L22 14M2 20L19 4")
        => "Dashed lines show where {bc} could stop next.",
    Rests "rests" "Both edges at a resting end" (Role::Gap, "M8 12V4M16 12v8")
        => "Each edge gives its own {M}, and {bc} lies between the two.",
    Sliding "sliding" "Which way the ends move" (Role::Sliding(Ink::B), "M4 20L20 4M12 5l8-1-1 8")
        => "An arrow shows each end of {bc} that slides.",
    Events "events" "The three possible events" (Role::Next(Ink::A), "M2 20L22 14M2 20L19 4")
        => "Labelled lines show where {bc} would be at each event.",
    Best "best" "Best so far" (Role::Best, TRIANGLE)
        => "The largest so far that uses three corners of the polygon.",
    Numbers "numbers" "Vertex numbers" (Role::Leader, "M4 8l3-2v12M12 9a3 3 0 1 1 5 2.5L12 18h7")
        => "Points are numbered from 0, in the order they were added.",
    Family "family" "All the triangles" (Role::FamilyAb, "M2 21L8 3M2 21L15 3M2 21L22 4M2 21L22 11M2 21L22 18")
        => "The triangle {abc} for many directions at once.",
    Trail "trail" "Trail" (Role::FamilyCa, "M2 21L22 9M2 21L22 14M2 21L22 19")
        => "Faint lines show where {abc} has been.",
    Enclosing "enclosing" "Moving outer triangle" (Role::Enclosing, TRIANGLE)
        => "It surrounds the polygon, with four times the area of {abc}.",
    Pivot "pivot" "Pivot" (Role::Pivot, "M8 12a4 4 0 1 0 0-.01z")
        => "The point that {bc} turns about when both its ends slide.",
    Largest "largest" "The answer" (Role::Largest, TRIANGLE)
        => "The largest triangle that fits inside the polygon.",
    Smallest "smallest" "Smallest triangle around" (Role::Smallest, TRIANGLE)
        => "The smallest triangle that contains the polygon.",
    Missed "missed" "The missed answer" (Role::Missed, TRIANGLE)
        => "The largest triangle, if the algorithm fails to find it.",
    Grid "grid" "Grid" (Role::Leader, "M8 2v20M16 2v20M2 8h20M2 16h20")
        => "The lines that points can snap to.",
    Names "names" "Point names" (Role::Leader, "M4 18l5-13 5 13M6 14h6M17 16l2-1v6")
        => "Your own names for the points.",
    Stable "stable" "Locally largest triangles" (Role::Stable, TRIANGLE)
        => "Moving just one corner cannot make these any larger.",
    Around "around" "Smallest polygon around" (Role::Around, "M2 20H22L19 7L7 3z")
        => "The smallest polygon with this many corners that contains the shape.",
    Parallelogram "parallelogram" "Smallest parallelogram" (Role::Parallelogram, "M2 20H17L22 4H7z")
        => "The smallest parallelogram that contains the shape.",
}

impl Layer {
    /// Those that show why the corners move as they do.
    pub const REASONS: [Self; 2] = [Self::Balance, Self::Ahead];

    /// Those that are drawn only with [`HAS_STAGING`](crate::HAS_STAGING).
    pub const STAGED: [Self; 3] = [Self::Rests, Self::Sliding, Self::Events];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|layer| layer.about().name == name)
    }

    /// Whether it is drawn beside the largest k-gon too.
    pub fn suits_polygons(self) -> bool {
        use Layer::*;
        matches!(self, Numbers | Family | Smallest | Grid | Names | Stable | Around | Parallelogram)
    }

    /// Whether the view makes room for it, outside the polygon.
    pub fn needs_room(self) -> bool {
        use Layer::*;
        matches!(self, Enclosing | Pivot | Smallest | Around | Parallelogram)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layers {
    shown: u32,
    /// How many equally spaced directions the family and the trail show.
    pub family_size: u32,
    /// Whether a caption goes with the picture, so that the vertices it names need numbers.
    pub has_caption: bool,
    /// Whether words such as "largest" label the picture. Letters, numbers and names do regardless.
    pub has_words: bool,
    /// Whether u points up, so that sentences can say "above".
    pub is_upright: bool,
    /// In the element's view Why, the last reason that has been introduced. That view makes room for X.
    pub up_to: Option<Reason>,
}

impl Layers {
    /// Beyond this a picture only gets slower.
    pub const MAX_FAMILY: u32 = 10_000;

    pub const DEFAULT: &str = "triangle direction best";
    pub const DEFAULT_FAMILY: u32 = 240;

    /// The layers among names separated by spaces. The element's panels are named there too.
    pub fn among(names: &str, family_size: u32) -> Self {
        let layers = names.split(' ').filter_map(Layer::named);
        let shown = layers.fold(0, |shown, layer| shown | 1 << layer as u32);
        let has_caption = names.split(' ').any(|name| name == "caption");
        let family_size = family_size.clamp(1, Self::MAX_FAMILY);
        let up_to = names.split(' ').filter(|_| HAS_STAGING).find_map(Reason::last_named);
        Self { shown, has_caption, has_words: true, is_upright: false, up_to, family_size }
    }

    /// Whether the reasons for each motion are shown. Nothing else speaks of M, or marks the events.
    pub fn explains(self) -> bool {
        Layer::REASONS.iter().any(|&layer| self.has(layer))
    }

    pub(crate) fn has_introduced(self, reason: Reason) -> bool {
        self.up_to.is_none_or(|last| reason <= last)
    }

    /// Whether it is for a newcomer: the answer, with none of the reasons.
    pub fn is_plain(self) -> bool {
        self.has(Layer::Largest) && !self.explains()
    }

    /// Whether the lines of the family are drawn, all at once or as a trail.
    pub(crate) fn has_threads(self) -> bool {
        self.has(Layer::Family) || self.has(Layer::Trail)
    }

    /// Whether a still picture has only polygons around, and not the largest inside.
    pub fn hides_largest(self) -> bool {
        (self.has(Layer::Around) || self.has(Layer::Parallelogram)) && !self.has(Layer::Largest)
    }

    /// Whether there is any layer at all. If not, a plot stands alone.
    pub fn has_any(self) -> bool {
        self.shown != 0
    }

    #[inline(always)]
    pub fn has(self, layer: Layer) -> bool {
        self.shown & 1 << layer as u32 != 0 && (HAS_STAGING || !Layer::STAGED.contains(&layer))
    }
}
