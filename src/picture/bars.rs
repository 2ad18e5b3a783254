//! Bars on one scale, each made of segments.

use super::canvas::{Canvas, Shape};
use super::geometry::Area;
use super::line::{Line, Role};
use super::width::width_of;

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
        let (mut sum, mut x) = (0.0, area.x);
        for (index, Segment { size, role, label }) in self.segments.iter().enumerate() {
            sum += size;
            let least = i32::from(index + 1 == self.segments.len() && sum > 0.0);
            let end = area.x
                + ((sum / most * f64::from(area.width)).round() as i32)
                    .min(area.width)
                    .max(least);
            if end > x {
                // Labels need space between them, or they would read as one word.
                let has_room = self.segments.len() <= 7 || width_of(label) < end - x;
                canvas.add(
                    Area {
                        x,
                        width: end - x,
                        ..area
                    },
                    Shape::Bar(
                        *role,
                        if has_room {
                            label.clone()
                        } else {
                            String::new()
                        },
                    ),
                );
                x = end;
            }
        }
        x
    }
}

/// The bars, as thick and as far apart as the canvas allows. They start at column `left` at the least.
pub fn chart(canvas: &mut Canvas<'_>, left: i32, bars: &[Bar]) {
    let widest =
        |part: fn(&Bar) -> &Line| bars.iter().map(|bar| part(bar).width()).max().unwrap_or(0);
    let left = left.max(widest(|bar| &bar.name) + 2).min(canvas.width / 2);
    let (room, most) = (
        canvas.width - left - widest(|bar| &bar.value) - 1,
        bars.iter().map(Bar::size).fold(0.0, f64::max),
    );
    let pitch = ((canvas.height + 1) / (bars.len() as i32).max(1)).clamp(1, 5);
    let thickness = [1, 1, 2, 3, 3][pitch as usize - 1];
    for (bar, y) in bars.iter().zip((0..).step_by(pitch as usize)) {
        let middle = y + (thickness - 1) / 2;
        canvas.text(0, middle, bar.name.clone().cut(left - 1));
        let end = bar.paint(canvas, Area::new(left, y, room.max(1), thickness), most);
        canvas.text(end + 1, middle, bar.value.clone());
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
    let spare = (canvas.width - below.iter().map(Line::width).max().unwrap_or(0)).max(0);
    let (top, left) = (
        1 + i32::from(canvas.height >= 12),
        if canvas.width > 60 { spare.min(14) } else { 0 },
    );
    canvas.sheet(top + rows + below.len() as i32, |canvas| {
        canvas.text(0, 0, Line::strong(title));
        chart(
            &mut canvas.part(Area::new(0, top, canvas.width, rows)),
            0,
            bars,
        );
        canvas.lines(left, top + rows, below);
    });
}
