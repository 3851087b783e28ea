//! The look of every item, for every painter.

use crate::HAS_STAGING;

/// What an item stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Grid,
    Interior,
    /// The convex piece of a concave shape that the sweep runs in.
    Piece,
    /// An outline within the polygon.
    Outline,
    FamilyAb,
    FamilyBc,
    FamilyCa,
    Polygon,
    /// The polygon, around an outline that is not convex.
    Hull,
    /// The outlines of a shape that is not convex.
    Boundary,
    InnerPoint,
    Vertex,
    /// A vertex that is large enough to invite a drag.
    Knob,
    Number,
    Smallest,
    Around,
    Parallelogram,
    Largest,
    /// The answer among the lines of the family, which a fill would hide.
    LargestOutline,
    /// The answer of an algorithm that has missed the largest.
    Found,
    Missed,
    Enclosing,
    Best,
    Guide,
    Support,
    Twin,
    Triangle,
    /// abc, where it passes over the answer.
    Hollow,
    /// Under abc, so that its trail steps back there.
    Pane,
    /// abc over its trail, and its sides ab and ca.
    Glass,
    Side(Ink),
    /// abc, where it is the answer.
    Pass,
    Chord,
    Arrow,
    RightAngle,
    Pivot,
    Mark,
    CornerA,
    CornerB,
    CornerC,
    LetterA,
    LetterB,
    LetterC,
    Letter,
    Selection,
    NewBest,
    Leader,
    /// Words in the picture.
    Note(Ink),
    /// The two lines of the answer's label. A halo would look like a hole in the gold.
    Answer,
    AnswerArea,
    /// The edges whose lines meet at X.
    Governing,
    EdgeLine,
    /// From a to X.
    Spine,
    Meeting,
    Midpoint,
    /// From the chord to M.
    Gap,
    Pointer,
    LetterQ,
    JumpEdge,
    /// The chord at the next event.
    Next(Ink),
    /// The chord at an event that the next will forestall.
    Later(Ink),
    Event(Ink),
    Descent,
    /// Over the part of a plot that is out of bounds.
    Veil,
    Rule,
    Tick,
    Curve,
    Band(Ink),
    Extreme,
    /// The top of the curve, and the cursor when it is there.
    Summit,
    AtSummit,
    /// Where the greedy walk loses the answer.
    Lapse,
    Stair(Ink),
    Cursor,
    Now,
    /// The user's, for a point.
    Name,
    /// These four are on slides.
    Title,
    Sentence,
    Code,
    Lit,
    Stable,
    /// An arrow from an end of the chord, along its edge.
    Sliding(Ink),
    /// The chord at the next event, among rivals that are all drawn plainly.
    Coming(Ink),
    /// Under a dashed line, so that its dashes show on an edge of the polygon too.
    Casing,
    /// These three are under a highlighted line, point and area.
    Glow,
    GlowSpot,
    GlowArea,
    /// These five are chosen by an author's marks. A shade has an opacity, in per cent.
    Stroke(Ink, Pen),
    Vector(Ink, Pen),
    Spot(Ink, Pen),
    Shade(Ink, u8),
    Symbol(Ink),
    /// A number in the landscape.
    Height(Ink),
}

/// How a mark's line or dot is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pen {
    Plain,
    Bold,
    Dashed,
    Dotted,
    Faint,
    Hollow,
    Halo,
}

/// A colour by its purpose. On screen CSS supplies the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Paper,
    Wash,
    Faint,
    Muted,
    Text,
    A,
    B,
    C,
    /// Of Q and M.
    Q,
    /// Of the best triangles.
    Gold,
    /// Of whatever is highlighted.
    Glow,
    /// Inside abc, where it is the answer.
    GoldFill,
}

impl Ink {
    pub const ALL: [Self; 12] = [
        Self::Paper,
        Self::Wash,
        Self::Faint,
        Self::Muted,
        Self::Text,
        Self::A,
        Self::B,
        Self::C,
        Self::Q,
        Self::Gold,
        Self::Glow,
        Self::GoldFill,
    ];

    /// As in the custom property `--at-NAME`.
    pub fn name(self) -> &'static str {
        ["paper", "wash", "faint", "muted", "ink", "a", "b", "c", "q", "gold", "glow", "gold-fill"]
            [self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Roman,
    Italic,
    /// That of the controls on screen, and roman on paper.
    Interface,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    /// Each is an ink and its opacity. The stroke of a text goes behind it, as a halo.
    pub fill: Option<(Ink, f64)>,
    pub stroke: Option<(Ink, f64)>,
    pub width: f64,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f64; 2]>,
    /// A dot's radius, or a label's font size.
    pub size: f64,
    pub face: Face,
}

impl Role {
    /// The family's lines are the fainter the more of them there are.
    pub fn style(self, family_size: u32) -> Style {
        let plain = Style {
            fill: None,
            stroke: None,
            width: 1.0,
            dash: None,
            size: 0.0,
            face: Face::Roman,
        };
        let line = |ink, width| Style { stroke: Some((ink, 1.0)), width, ..plain };
        let solid = |ink, size| Style { fill: Some((ink, 1.0)), size, ..plain };
        let tinted = |tint, style| Style { fill: Some((Ink::Text, tint)), ..style };
        let gilded = |tint, style| Style { fill: Some((Ink::Gold, tint)), ..style };
        let dashed = |dash, style| Style { dash: Some(dash), ..style };
        let corner = |ink| Style { stroke: Some((Ink::Paper, 1.0)), width: 1.5, ..solid(ink, 6.0) };
        let letter = |ink| Style { face: Face::Italic, ..solid(ink, 23.0) };
        let haloed = |style| Style { stroke: Some((Ink::Paper, 1.0)), width: 3.0, ..style };
        let percent = (700.0 / f64::from(family_size).sqrt()).clamp(4.0, 90.0).round();
        let thread = |ink| Style { stroke: Some((ink, percent / 100.0)), width: 0.7, ..plain };
        match self {
            Self::Grid => line(Ink::Faint, 0.7),
            Self::Interior => solid(Ink::Wash, 0.0),
            Self::Piece => tinted(0.09, dashed([4.0, 4.0], line(Ink::Muted, 1.0))),
            Self::Boundary => line(Ink::Text, 3.2),
            Self::Outline => line(Ink::Text, 1.3),
            Self::FamilyAb => thread(Ink::B),
            Self::FamilyBc => thread(Ink::Muted),
            Self::FamilyCa => thread(Ink::C),
            Self::Polygon => line(Ink::Text, 1.6),
            Self::InnerPoint => Style { fill: Some((Ink::Muted, 0.55)), size: 2.5, ..plain },
            Self::Vertex => solid(Ink::Text, 2.8),
            Self::Knob => solid(Ink::Text, 4.5),
            Self::RightAngle => line(Ink::Text, 1.3),
            Self::Hull => dashed([6.0, 6.0], line(Ink::Muted, 1.6)),
            Self::Number => solid(Ink::Muted, 14.0),
            Self::Smallest => line(Ink::Gold, 3.5),
            Self::Around => gilded(0.2, line(Ink::Gold, 2.2)),
            Self::Parallelogram => dashed([14.0, 6.0], line(Ink::Text, 1.6)),
            Self::Largest => gilded(0.5, line(Ink::Gold, 3.0)),
            Self::LargestOutline => line(Ink::Gold, 2.4),
            Self::Pane => Style { fill: Some((Ink::Paper, 0.8)), ..plain },
            Self::Glass => Style { fill: Some((Ink::B, 0.13)), ..plain },
            Self::Pass => Style { fill: Some((Ink::GoldFill, 0.8)), ..line(Ink::Gold, 4.0) },
            Self::Side(ink) => line(ink, 3.0),
            Self::Found => tinted(0.1, line(Ink::Text, 2.0)),
            Self::Missed => gilded(0.24, dashed([0.1, 6.5], line(Ink::Gold, 3.5))),
            Self::Stable => tinted(0.04, dashed([5.0, 4.0], line(Ink::Text, 1.1))),
            Self::Enclosing => dashed([12.0, 4.0], line(Ink::Muted, 1.2)),
            Self::Best => gilded(0.06, line(Ink::Gold, 1.3)),
            Self::Guide => dashed([1.5, 4.0], line(Ink::Muted, 1.2)),
            Self::Support => line(Ink::A, 1.2),
            Self::Twin => tinted(0.05, line(Ink::Muted, 1.2)),
            Self::Triangle => tinted(0.09, line(Ink::Text, 1.2)),
            Self::Hollow => line(Ink::Text, 2.4),
            Self::Chord => line(Ink::Text, 3.0),
            Self::Arrow => line(Ink::Text, 1.5),
            Self::Pivot => {
                Style { stroke: Some((Ink::Text, 1.0)), width: 1.5, ..solid(Ink::Paper, 4.0) }
            }
            Self::Mark => solid(Ink::Muted, 2.5),
            Self::CornerA => corner(Ink::A),
            Self::CornerB => corner(Ink::B),
            Self::CornerC => corner(Ink::C),
            Self::LetterA => letter(Ink::A),
            Self::LetterB => letter(Ink::B),
            Self::LetterC => letter(Ink::C),
            Self::Letter => letter(Ink::Text),
            Self::Selection => Style { size: 10.0, ..line(Ink::Text, 1.5) },
            Self::NewBest => gilded(0.3, line(Ink::Gold, 7.0)),
            Self::Leader => line(Ink::Muted, 0.8),
            Self::Note(ink) => haloed(solid(ink, 16.0)),
            Self::Symbol(ink) => haloed(solid(ink, 21.0)),
            // 10 pt in print, so that a subscript is 7 pt.
            Self::Name => haloed(solid(Ink::Text, 20.0)),
            Self::Title => solid(Ink::Text, 34.0),
            Self::Sentence => solid(Ink::Text, 21.0),
            Self::Code => solid(Ink::Text, 17.0),
            Self::Lit => Style { fill: Some((Ink::Gold, 0.22)), ..plain },
            Self::Answer => solid(Ink::Text, 21.0),
            Self::AnswerArea => solid(Ink::Text, 16.0),
            Self::Governing => line(Ink::Q, 2.8),
            Self::EdgeLine => line(Ink::Q, 0.9),
            Self::Spine => dashed([0.1, 4.5], line(Ink::Q, 1.4)),
            Self::Meeting => solid(Ink::Q, 3.0),
            Self::Midpoint => {
                Style { stroke: Some((Ink::Q, 1.0)), width: 2.2, ..solid(Ink::Paper, 4.8) }
            }
            Self::Gap => line(Ink::Q, 5.0),
            Self::Pointer => line(Ink::Q, 1.8),
            Self::LetterQ => Style { size: 20.0, ..letter(Ink::Q) },
            Self::JumpEdge => line(Ink::A, 3.0),
            Self::Next(ink) => dashed([9.0, 5.0], line(ink, 2.0)),
            Self::Later(ink) => Style { stroke: Some((ink, 0.6)), ..dashed([3.0, 4.0], plain) },
            Self::Event(Ink::Q) => Style { fill: Some((Ink::Paper, 1.0)), ..line(Ink::Q, 1.3) },
            Self::Event(ink) => solid(ink, 3.2),
            Self::Descent => solid(Ink::Wash, 0.0),
            Self::Veil => Style { fill: Some((Ink::Paper, 0.7)), ..plain },
            Self::Rule => line(Ink::Faint, 1.0),
            Self::Tick => Style { face: Face::Interface, ..haloed(solid(Ink::Muted, 11.4)) },
            Self::Curve => line(Ink::Text, 1.5),
            Self::Band(ink) => solid(ink, 0.0),
            Self::Extreme => Style { size: 7.0, ..line(Ink::Muted, 1.0) },
            Self::Summit => solid(Ink::Gold, 5.5),
            Self::AtSummit => Style { size: 8.0, ..gilded(0.4, line(Ink::Gold, 2.0)) },
            Self::Lapse => line(Ink::Gold, 3.0),
            Self::Stair(ink) => line(ink, 1.5),
            Self::Cursor => line(Ink::Text, 1.0),
            Self::Now => Style { size: 4.5, ..corner(Ink::Text) },
            _ if HAS_STAGING => self.staged_style(plain),
            _ => plain,
        }
    }

    fn staged_style(self, plain: Style) -> Style {
        let line = |ink, opacity, width| Style { stroke: Some((ink, opacity)), width, ..plain };
        let disc = |ink, opacity, size| Style { fill: Some((ink, opacity)), size, ..plain };
        let ring = |ink, opacity| Style {
            stroke: Some((ink, opacity)),
            width: 2.2,
            ..disc(Ink::Paper, 1.0, 4.8)
        };
        match self {
            Self::Sliding(ink) | Self::Coming(ink) => line(ink, 1.0, 3.5),
            Self::Casing => line(Ink::Wash, 1.0, 2.4),
            Self::Glow => line(Ink::Glow, 0.5, 13.0),
            Self::GlowSpot => disc(Ink::Glow, 0.5, 17.0),
            Self::GlowArea => Style { fill: Some((Ink::Glow, 0.3)), ..line(Ink::Glow, 0.5, 6.0) },
            Self::Stroke(ink, pen) | Self::Vector(ink, pen) => match pen {
                Pen::Bold => line(ink, 1.0, 3.0),
                Pen::Dashed => Style { dash: Some([5.0, 4.0]), ..line(ink, 1.0, 1.3) },
                Pen::Dotted => Style { dash: Some([1.0, 4.0]), ..line(ink, 1.0, 1.3) },
                Pen::Faint => line(ink, 0.35, 1.3),
                Pen::Halo => line(ink, 0.35, 5.0),
                Pen::Plain | Pen::Hollow => line(ink, 1.0, 1.3),
            },
            Self::Spot(ink, pen) => match pen {
                Pen::Bold => disc(ink, 1.0, 6.0),
                Pen::Faint => ring(ink, 0.4),
                Pen::Hollow => ring(ink, 1.0),
                Pen::Halo => disc(ink, 0.22, 15.0),
                Pen::Plain | Pen::Dashed | Pen::Dotted => disc(ink, 1.0, 3.0),
            },
            Self::Shade(ink, percent) => disc(ink, f64::from(percent) / 100.0, 0.0),
            Self::Height(ink) => disc(ink, 1.0, 14.0),
            _ => plain,
        }
    }
}

/// The values of the inks. The build writes light and dark into the CSS for the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
    /// Black and greys only.
    Print,
}

impl Theme {
    pub fn named(name: &str) -> Option<Self> {
        [("light", Self::Light), ("dark", Self::Dark), ("print", Self::Print)]
            .into_iter()
            .find_map(|(known, theme)| (known == name).then_some(theme))
    }

    /// As 0xRRGGBB.
    pub fn colour(self, ink: Ink) -> u32 {
        let inks = match self {
            Self::Light => [
                0xffffff, 0xf7f5f0, 0xdcd9d2, 0x696b70, 0x1c1e23, 0xbf4300, 0x0a66b2, 0x007656,
                0xa1289a, 0xb58500, 0xffc400, 0xffdb70,
            ],
            Self::Dark => [
                0x15171b, 0x1f2228, 0x383c44, 0x9ea3ac, 0xe9e7e2, 0xff9a5c, 0x66b8f7, 0x45d1a6,
                0xee93e4, 0xd9b53c, 0xffc400, 0xb8901e,
            ],
            Self::Print => [
                0xffffff, 0xffffff, 0xd9d9d9, 0x666666, 0x000000, 0x000000, 0x000000, 0x000000,
                0x000000, 0x777777, 0x999999, 0xcccccc,
            ],
        };
        inks[ink as usize]
    }
}
