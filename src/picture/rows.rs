//! Two views of a long list: on one line, and as rows. Each builds only the items that it shows.

use super::canvas::Canvas;
use super::geometry::{Area, Pan, scroll};
use super::line::Line;
use super::ribbon::hidden;

/// One line of the items around `focus`, with `…` at an end that has more.
pub fn tape(width: i32, count: usize, focus: usize, item: impl Fn(usize) -> Line) -> Line {
    let focus = focus.min(count.saturating_sub(1));
    let (mut before, mut after) = (
        Vec::new(),
        Vec::from_iter((focus < count).then(|| item(focus).cut(width - 2))),
    );
    let mut used = 2 + after.iter().map(Line::width).sum::<i32>();
    let mut grow = |side: &mut Vec<Line>, indices: &mut dyn Iterator<Item = usize>, room: i32| {
        for line in indices.take(width.max(0) as usize).map(&item) {
            if used + line.width() > room {
                break;
            }
            used += line.width();
            side.push(line);
        }
    };
    grow(&mut before, &mut (0..focus).rev(), width * 2 / 3);
    grow(&mut after, &mut (focus + 1..count), width);
    let first = focus - before.len();
    grow(&mut before, &mut (0..first).rev(), width);

    let dots = |more: bool| more.then(|| Line::faint("…"));
    let (left, right) = (
        dots(before.len() < focus),
        dots(focus + after.len() < count),
    );
    left.into_iter()
        .chain(before.into_iter().rev())
        .chain(after)
        .chain(right)
        .collect()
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
        self.paint(canvas, |canvas, index| _ = canvas.text(0, 0, row(index)));
    }

    /// `row` gets a canvas of one row, and that row's index. The last row says how many are left.
    pub fn paint(self, canvas: &mut Canvas<'_>, row: impl Fn(&mut Canvas<'_>, usize)) {
        let most_columns = self
            .column_width
            .map_or(1, |width| canvas.width / width.max(1))
            .max(1) as usize;
        let overflows = self.count > canvas.height as usize * most_columns;
        let height = (canvas.height - i32::from(overflows && canvas.height > 2)).max(1) as usize;
        let columns = most_columns.min(self.count.div_ceil(height)).max(1);
        let height = if overflows {
            height
        } else {
            self.count.div_ceil(columns).max(1)
        };
        let (page, width) = (height * columns, canvas.width / columns as i32);
        let start = match self.column_width {
            Some(_) => self.focus / page * page,
            None => (self.focus + 1 + height / 4).saturating_sub(height),
        };
        let (start, y) = scroll(
            start,
            self.count.saturating_sub(page),
            page / 2,
            canvas.pan.y,
        );
        let end = (start + page).min(self.count);
        for (slot, index) in (start..end).enumerate() {
            row(
                &mut canvas.part(Area::new(
                    (slot / height) as i32 * width,
                    (slot % height) as i32,
                    width,
                    1,
                )),
                index,
            );
        }
        if overflows {
            canvas.text(2, height as i32, hidden(start, self.count - end));
            canvas.overflows(Pan { x: 0, y });
        }
    }
}

/// As many of the lines as are in view.
pub fn page_of(canvas: &mut Canvas<'_>, lines: &[Line]) {
    Rows {
        count: lines.len(),
        ..Rows::default()
    }
    .lines(canvas, |index| lines[index].clone());
}
