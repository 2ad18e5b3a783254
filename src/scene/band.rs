//! The band above a scene's main picture.

use super::main_picture::Painter;
use crate::picture::{Area, Canvas, Line};

/// The column where the band's picture starts, after labels and without them.
const AFTER_LABELS: i32 = 8;
const MARGIN: i32 = 2;

/// Up to three rows above the main picture, such as the text and its bits.
pub struct Band<'a> {
    /// One for each row. If all are empty, they take no room.
    pub labels: Vec<&'static str>,
    pub paint: Painter<'a>,
    /// Whether it gives way to a queue that needs its rows.
    pub(super) is_spare: bool,
}

impl<'a> Band<'a> {
    pub fn new(labels: &[&'static str], paint: impl Fn(&mut Canvas<'_>) + 'a) -> Self {
        Band {
            labels: labels.into(),
            paint: Box::new(paint),
            is_spare: false,
        }
    }

    pub fn spare(self) -> Self {
        Band {
            is_spare: true,
            ..self
        }
    }

    pub fn line(line: Line) -> Self {
        Band::new(&[""], move |canvas| {
            canvas.text(0, 0, line.clone());
        })
    }

    pub(super) fn rows(&self) -> i32 {
        self.labels.len() as i32
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        canvas.lines(1, 0, self.labels.iter().map(|&label| Line::faint(label)));
        let has_labels = self.labels.iter().any(|label| !label.is_empty());
        let left = if has_labels { AFTER_LABELS } else { MARGIN };
        let area = Area::new(left, 0, canvas.width - left - 1, self.rows());
        (self.paint)(&mut canvas.part(area));
    }
}
