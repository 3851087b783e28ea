//! The polygon and its triangles, as large as there is room for.

use super::{Room, Subject};
use crate::WriteError;
use crate::drawn::Drawn;
use anchored_triangle_scene::{Backdrop, Foreground, Freedom, Item, Moment, Timeline, View};
use kurbo::Size;

/// About 8 cm in print, once it is cropped.
const DEFAULT_VIEW: Size = Size::new(520.0, 520.0);

const MIN_VIEW: f64 = 90.0;

/// A view may be this much larger than what it draws, for it keeps a margin.
const MAX_SPARE: f64 = 100.0;

const MAX_ITEMS: usize = 2_000_000;

pub type Outcome = Result<Drawn, WriteError>;

impl Subject<'_, '_> {
    /// One for all of the moments.
    pub fn view(&self, show: &str, moments: &[Moment], size: Size) -> View {
        let span = self.span().or((moments.len() > 1).then_some([0.0, Timeline::END]));
        let freedom = Freedom { span, has_chord: false };
        let mut view = View::staged(&self.input, self.layers(show), size, moments[0], freedom);
        if self.input.staging.viewbox.is_some() {
            return view.trimmed();
        }
        view.is_cropped = self.is_cropped;
        view
    }

    pub fn backdrop(&self, show: &str, view: View, moment: Moment) -> Backdrop {
        Backdrop::new(&self.input, view.at(&self.input, moment), self.layers(show))
    }

    pub fn foreground(&self, backdrop: &Backdrop, moment: Moment) -> Vec<Item> {
        Foreground::new(backdrop, &self.input, moment, &[]).items
    }

    pub fn has_unseen_marks(&self, moment: Moment) -> bool {
        let backdrop =
            self.backdrop(self.show, self.view(self.show, &[moment], DEFAULT_VIEW), moment);
        Foreground::new(&backdrop, &self.input, moment, &[]).unseen_marks > 0
    }

    /// A page for each moment.
    pub fn picture(&self, show: &str, moments: &[Moment], size: Size) -> Outcome {
        let view = self.view(show, moments, size);
        let (mut backdrop, mut pages, mut count) =
            (self.backdrop(show, view, moments[0]), Vec::new(), 0);
        let widened = |moment| view.widened_for_x(&self.input, moment).filter(|_| self.follows_x);
        let is_moving = self.input.staging.is_upright && moments.len() > 1
            || moments.iter().any(|&moment| widened(moment).is_some());
        for &moment in moments {
            if is_moving {
                backdrop = self.backdrop(show, widened(moment).unwrap_or(view), moment);
            }
            let items = self.foreground(&backdrop, moment);
            count += backdrop.items.len() + items.len();
            if count > MAX_ITEMS {
                return Err(WriteError::TooManyShapes);
            }
            pages.push(if is_moving { [&backdrop.items[..], &items].concat() } else { items });
        }
        let mut drawn = Drawn { pages, ..Drawn::default() };
        if !is_moving {
            drawn.vertices =
                backdrop.boundary.iter().map(|&(index, at)| (format!("v{index}"), at)).collect();
            drawn.still = backdrop.items;
        }
        Ok(match self.input.staging.viewbox {
            Some(_) => drawn.clipped(view.frame()),
            None => drawn,
        })
    }
}

/// `draw` takes the size of a view. Letters keep their size whatever that is, and find places of
/// their own, so the largest view that fits is found by trying. Failing all, it is the least.
pub fn fitted(room: Room, draw: impl Fn(Size) -> Outcome) -> Outcome {
    let aspect = || draw(DEFAULT_VIEW).map(|usual| usual.bounds().aspect_ratio_width());
    // The side that is free has some slack, but a sliver does not make it endless.
    let room = match room {
        [None, None] => return draw(DEFAULT_VIEW),
        [Some(width), Some(height)] => Size::new(width, height),
        [Some(width), None] => Size::new(width, width * (1.2 / aspect()?).clamp(0.3, 1.6)),
        [None, Some(height)] => Size::new(height * (1.2 * aspect()?).clamp(0.3, 4.0), height),
    };
    let with = |spare: f64| draw(room + Size::new(spare, spare));
    let (mut fitting, mut too_much) = ((MIN_VIEW - room.min_side()).min(0.0), MAX_SPARE);
    while too_much - fitting > 1.0 {
        let spare = fitting.midpoint(too_much);
        let needed = with(spare)?.bounds();
        if needed.width() <= room.width && needed.height() <= room.height {
            fitting = spare;
        } else {
            too_much = spare;
        }
    }
    with(fitting)
}
