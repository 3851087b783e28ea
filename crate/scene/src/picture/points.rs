//! The labels of points: the vertices' numbers, and the user's names.

use super::outlines::Form;
use crate::labels::{Anchor, Label, Reach};
use crate::{Backdrop, Layer, Pixel, Role, text};

/// Up to this many vertices get dots and numbers; more would merge into a thick line.
pub(super) const MAX_DOTS: usize = 150;

/// What a point is called: by its name if it has one, and otherwise by its number.
pub(super) fn title(names: &[String], index: usize) -> (Role, String) {
    text::name_of(names, index).map_or((Role::Number, index.to_string()), |name| (Role::Name, name))
}

impl Backdrop {
    /// The names of the hull's vertices, and then those of the other points: each lot, unless it has
    /// so many in view that none could be read. After them come the numbers.
    pub(super) fn point_labels(&mut self, names: &[String], shows_piece: bool) -> Vec<Label> {
        let view = self.view;
        let in_view = |points: &[(usize, Pixel)]| -> Vec<(usize, Pixel)> {
            points.iter().copied().filter(|&(_, pixel)| view.contains(pixel)).collect()
        };
        let (mut vertices, mut labels) = (in_view(&self.boundary), Vec::new());
        if self.layers.has(Layer::Names) {
            for mut named in [vertices.clone(), in_view(&self.inner)] {
                named.retain(|&(index, _)| names.get(index).is_some_and(|name| !name.is_empty()));
                if named.len() > MAX_DOTS {
                    break;
                }
                for (index, pixel) in named {
                    self.placer.avoid_point(pixel);
                    labels.push(self.point_label(title(names, index), pixel, Reach::Led));
                }
            }
        }
        // A piece's own vertices are numbered only for the sentences about its sweep.
        vertices.retain(|&(index, _)| shows_piece || index < self.point_count);
        if self.form == Form::Outline && vertices.len() + self.inner.len() <= MAX_DOTS {
            vertices.extend(&self.inner);
        }
        if vertices.len() <= MAX_DOTS && self.layers.has(Layer::Numbers) {
            labels.extend(
                vertices.into_iter().map(|(index, pixel)| {
                    self.point_label(title(&[], index), pixel, Reach::Touching)
                }),
            );
        }
        labels
    }

    pub(super) fn point_label(
        &self,
        (role, text): (Role, String),
        pixel: Pixel,
        reach: Reach,
    ) -> Label {
        Label::new(role, &text, vec![Anchor::Point(pixel, self.outwards_at(pixel))], reach)
    }
}
