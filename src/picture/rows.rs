//! Two views of a long list: on one line, and as rows. Each builds only the items that it shows.

use super::canvas::Canvas;
use super::geometry::{Area, Pan, scroll};
use super::line::{Line, Role};
use crate::words::number;

/// One line of the items around `focus`, with `…` at an end that has more.
pub fn tape(width: i32, count: usize, focus: usize, item: impl Fn(usize) -> Line) -> Line {
    tape_of(width, count, focus, &item)
}

fn tape_of(width: i32, count: usize, focus: usize, item: &dyn Fn(usize) -> Line) -> Line {
    /// The columns for a `…` at each end.
    const ENDS: i32 = 2;
    if count == 0 {
        return Line::default();
    }
    let focus = focus.min(count - 1);
    let focused = item(focus).cut(width - ENDS);
    let mut filler = TapeFiller {
        item,
        used: ENDS + focused.width(),
        most_items: width.max(0) as usize,
    };
    // What comes before the focus gets up to two thirds, and then whatever the rest has left over.
    let mut before = filler.take((0..focus).rev(), width * 2 / 3);
    let after = filler.take(focus + 1..count, width);
    before.extend(filler.take((0..focus - before.len()).rev(), width));

    let has_more_before = before.len() < focus;
    let has_more_after = focus + 1 + after.len() < count;
    let mut pieces = Vec::new();
    if has_more_before {
        pieces.push(Line::faint("…"));
    }
    pieces.extend(before.into_iter().rev());
    pieces.push(focused);
    pieces.extend(after);
    if has_more_after {
        pieces.push(Line::faint("…"));
    }
    pieces.into_iter().collect()
}

/// Makes a tape's items, and counts the columns that they use.
struct TapeFiller<'a> {
    item: &'a dyn Fn(usize) -> Line,
    used: i32,
    /// Ends the search if items have no width.
    most_items: usize,
}

impl TapeFiller<'_> {
    /// The items at these indices, for as long as the whole tape stays within `room`.
    fn take(&mut self, indices: impl Iterator<Item = usize>, room: i32) -> Vec<Line> {
        let mut lines = Vec::new();
        for index in indices.take(self.most_items) {
            let line = (self.item)(index);
            if self.used + line.width() > room {
                break;
            }
            self.used += line.width();
            lines.push(line);
        }
        lines
    }
}

/// A table, or a list.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rows {
    pub count: usize,
    pub focus: usize,
    /// With this, rows that do not fit go on in further columns, and the view turns whole pages.
    /// Without it, the view follows the focus.
    pub column_width: Option<i32>,
}

impl Rows {
    pub fn lines(self, canvas: &mut Canvas<'_>, row: impl Fn(usize) -> Line) {
        self.paint_rows(canvas, &|canvas, index| {
            canvas.text(0, 0, row(index));
        });
    }

    /// `row` gets a canvas of one row, and that row's index. The last row says how many are left.
    pub fn paint(self, canvas: &mut Canvas<'_>, row: impl Fn(&mut Canvas<'_>, usize)) {
        self.paint_rows(canvas, &row);
    }

    fn paint_rows(self, canvas: &mut Canvas<'_>, row: &dyn Fn(&mut Canvas<'_>, usize)) {
        let most_columns = match self.column_width {
            Some(width) => (canvas.width / width.max(1)).max(1) as usize,
            None => 1,
        };
        let overflows = self.count > canvas.height as usize * most_columns;
        // A canvas of only a row or two cannot spare one for the note.
        let note_rows = if overflows && canvas.height > 2 { 1 } else { 0 };
        let room = (canvas.height - note_rows).max(1) as usize;
        let columns = most_columns.min(self.count.div_ceil(room)).max(1);
        let height = if overflows {
            room
        } else {
            self.count.div_ceil(columns).max(1)
        };

        let page = height * columns;
        let start = match self.column_width {
            Some(_) => self.focus / page * page,
            None => start_following(self.focus, height),
        };
        let last_start = self.count.saturating_sub(page);
        let (start, panned) = scroll(start, last_start, page / 2, canvas.pan.y);
        let end = (start + page).min(self.count);

        let width = canvas.width / columns as i32;
        for (slot, index) in (start..end).enumerate() {
            let x = (slot / height) as i32 * width;
            let y = (slot % height) as i32;
            row(&mut canvas.part(Area::new(x, y, width, 1)), index);
        }
        if overflows {
            let after_pointer = Line::pointer(false).width();
            canvas.text(
                after_pointer,
                height as i32,
                hidden(start, self.count - end),
            );
            canvas.overflows(Pan { x: 0, y: panned });
        }
    }
}

/// As many of the lines as are in view.
pub fn page_of(canvas: &mut Canvas<'_>, lines: &[Line]) {
    let rows = Rows {
        count: lines.len(),
        ..Rows::default()
    };
    rows.lines(canvas, |index| lines[index].clone());
}

/// The same, in the middle of a large canvas that has room for them all.
pub fn centred_page_of(canvas: &mut Canvas<'_>, lines: &[Line]) {
    let width = lines.iter().map(Line::width).max().unwrap_or(0);
    let height = if canvas.is_large() {
        canvas.height.min(lines.len() as i32)
    } else {
        canvas.height
    };
    page_of(&mut canvas.column_of(width).sheet_of(height), lines);
}

/// The first row of a view of `height` rows that keeps a quarter of them below the focus.
pub(super) fn start_following(focus: usize, height: usize) -> usize {
    (focus + 1 + height / 4).saturating_sub(height)
}

/// `↑ 3 more  ↓ 64 more`
pub(super) fn hidden(before: usize, after: usize) -> Line {
    let mut line = Line::default();
    for (arrow, count) in [("↑", before), ("↓", after)] {
        if count > 0 {
            line = line.and(Role::Faint, format!("{arrow} {} more  ", number(count)));
        }
    }
    line
}
