//! Bars on one scale, each made of segments.

use super::canvas::Canvas;
use super::drawing::{Look, Shape};
use super::geometry::{Area, Size};
use super::line::{Line, Role};
use super::width::width_of;

/// The most rows from one bar of a chart to the next.
const LARGEST_PITCH: i32 = 10;

#[derive(Clone, Debug)]
pub struct Segment {
    pub size: f64,
    pub role: Role,
    pub label: String,
}

#[derive(Clone, Debug)]
pub struct Bar {
    pub name: Line,
    pub segments: Vec<Segment>,
    /// Written after the bar.
    pub value: Line,
}

impl Bar {
    pub fn solid(name: Line, size: f64, role: Role, value: Line) -> Bar {
        Bar {
            name,
            segments: vec![Segment {
                size,
                role,
                label: String::new(),
            }],
            value,
        }
    }

    pub fn size(&self) -> f64 {
        self.segments.iter().map(|segment| segment.size).sum()
    }

    /// Paints the bar, on a scale where `most` fills the area. A size above zero is always visible.
    /// Returns the column after the bar.
    pub fn paint(&self, canvas: &mut Canvas<'_>, area: Area, most: f64) -> i32 {
        /// Among more segments than this, the labels stop at the first that has no room, since gaps
        /// among them would look like mistakes. The last is labelled if it can be.
        const FEW_SEGMENTS: usize = 7;
        // Without colour, a segment's first column shows where it starts.
        let border = i32::from(canvas.look != Look::Rich);
        let mut is_labelling = true;
        let mut sum = 0.0;
        let mut x = area.x;
        for (index, segment) in self.segments.iter().enumerate() {
            // The running sum is rounded, and not each size, so that the errors do not add up.
            sum += segment.size;
            let scaled = (sum / most * f64::from(area.width)).round() as i32;
            let is_last = index + 1 == self.segments.len();
            let least = if is_last && sum > 0.0 { 1 } else { 0 };
            let end = area.x + scaled.min(area.width).max(least);
            let width = end - x;
            let fits = width_of(&segment.label) + border <= width;
            is_labelling = fits && (is_labelling || is_last);
            if width <= 0 {
                continue;
            }
            let has_room = self.segments.len() <= FEW_SEGMENTS || is_labelling;
            let label = if has_room { &segment.label } else { "" };
            let shape = Shape::Bar(segment.role, label.into());
            canvas.add(Area { x, width, ..area }, shape);
            x = end;
        }
        x
    }
}

/// The most rows that a chart on this canvas should give each bar, with the gap after it.
pub fn rows_per_bar(canvas: &Canvas<'_>) -> i32 {
    canvas.zoom().pick(5, 7, LARGEST_PITCH)
}

/// The bars, as thick and as far apart as the canvas allows. They start at column `left` at the
/// least.
///
/// ```text
///   name       ████████████████ value
///   long name  ██████ value
/// ```
pub fn chart(canvas: &mut Canvas<'_>, left: i32, bars: &[Bar]) {
    const AFTER_NAME: i32 = 2;
    const BEFORE_VALUE: i32 = 1;
    let name_width = bars.iter().map(|bar| bar.name.width()).max().unwrap_or(0);
    let value_width = bars.iter().map(|bar| bar.value.width()).max().unwrap_or(0);
    let left = left.max(name_width + AFTER_NAME).min(canvas.width / 2);
    let room = (canvas.width - left - BEFORE_VALUE - value_width).max(1);
    let most = bars.iter().map(Bar::size).fold(0.0, f64::max);

    // The rows from one bar to the next. The last needs no empty row after it.
    let pitch = ((canvas.height + 1) / (bars.len() as i32).max(1)).clamp(1, LARGEST_PITCH);
    let thickness = match pitch {
        ..=4 => (pitch - 1).max(1),
        5 | 6 => 3,
        7 | 8 => 5,
        _ => 7,
    };
    for (index, bar) in bars.iter().enumerate() {
        let area = Area::new(left, index as i32 * pitch, room, thickness);
        let middle = area.middle().y;
        canvas.text(0, middle, bar.name.clone().cut(left - 1));
        let end = bar.paint(canvas, area, most);
        canvas.text(end + BEFORE_VALUE, middle, bar.value.clone());
    }
}

/// In the middle of the canvas: a heading, `rows` of bars, and some lines under the bars' left end.
pub fn titled_chart(
    canvas: &mut Canvas<'_>,
    title: &str,
    bars: &[Bar],
    rows: i32,
    below: Vec<Line>,
) {
    /// About where the bars start, after their names.
    const INDENT: i32 = 14;
    /// The least room for that indent, and for an empty row under the title.
    const ROOMY: Size = Size::new(61, 12);
    let below_width = below.iter().map(Line::width).max().unwrap_or(0);
    let indent = if canvas.width >= ROOMY.width {
        (canvas.width - below_width).clamp(0, INDENT)
    } else {
        0
    };
    let top = if canvas.height >= ROOMY.height { 2 } else { 1 };

    let mut sheet = canvas.sheet_of(top + rows + below.len() as i32);
    sheet.text(0, 0, Line::strong(title));
    let chart_area = Area::new(0, top, sheet.width, rows);
    chart(&mut sheet.part(chart_area), 0, bars);
    sheet.lines(indent, top + rows, below);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::drawing::Drawing;
    use crate::picture::geometry::Pan;

    #[test]
    fn among_many_segments_the_labels_stop_at_the_first_without_room() {
        let mut bar = Bar::solid(Line::default(), 0.0, Role::Neutral, Line::default());
        bar.segments.clear();
        for (size, label) in [3, 2, 1, 2, 2, 2, 2, 6].into_iter().zip('a'..) {
            bar.segments.push(Segment {
                size: size.into(),
                role: Role::Neutral,
                label: label.to_string().repeat(2),
            });
        }
        let mut drawing = Drawing::new(Size::new(20, 1), Look::Rich);
        bar.paint(
            &mut drawing.canvas(Pan::default()),
            Area::new(0, 0, 20, 1),
            20.0,
        );
        let mut labels = String::new();
        for item in &drawing.items {
            if let Shape::Bar(_, label) = &item.shape {
                labels += label;
            }
        }
        assert_eq!(labels, "aabbhh");
    }
}
