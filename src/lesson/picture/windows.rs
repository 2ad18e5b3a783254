//! Three windows on a long sequence: one line of it, rows of it, and wrapped text.
//! Each asks only for the items that it shows.

use super::{Line, Painting, Pan, Role, View, scroll};
use crate::words::number;

/// One line of the items around `focus`, with `…` at an end that has more.
pub fn tape(width: usize, count: usize, focus: usize, item: impl Fn(usize) -> Line) -> Line {
    let focus = focus.min(count.saturating_sub(1));
    let (mut before, mut after) =
        (Vec::new(), Vec::from_iter((focus < count).then(|| item(focus).cut(width.saturating_sub(2)))));
    let mut used = 2 + after.iter().map(Line::width).sum::<usize>();
    let mut grow = |side: &mut Vec<Line>, indices: &mut dyn Iterator<Item = usize>, room: usize| {
        for line in indices.take(width).map(&item) {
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

    let dots = |more: bool| more.then(|| Line::of(Role::Faint, "…"));
    let (left, right) = (dots(before.len() < focus), dots(focus + after.len() < count));
    left.into_iter().chain(before.into_iter().rev()).chain(after).chain(right).collect()
}

/// A table, or a list.
#[derive(Clone, Debug, Default)]
pub struct Rows {
    pub heading: Option<Line>,
    pub count: usize,
    pub focus: usize,
    /// With this, rows that do not fit go on in further columns, and the view turns whole pages.
    /// Without it, the view follows the focus.
    pub column_width: Option<usize>,
}

impl Rows {
    /// `row` gets a row's index and its width.
    pub fn paint(self, view: View, row: impl Fn(usize, usize) -> Line) -> Painting {
        let heading = self.heading.filter(|_| view.size.height > 2);
        let height = view.size.height.saturating_sub(usize::from(heading.is_some())).max(1);
        let columns =
            self.column_width.map_or(1, |width| view.size.width / width.max(1)).min(self.count.div_ceil(height)).max(1);
        let (page, width) = (height * columns, view.size.width / columns);
        let start = match self.column_width {
            Some(_) => self.focus / page * page,
            None => (self.focus + 1 + height / 4).saturating_sub(height),
        };
        let (start, y) = scroll(start, self.count.saturating_sub(page), page / 2, view.pan.y);
        let end = (start + page).min(self.count);

        let fitted = |line: Line| line.cut(width).padded(width);
        let across = |top: usize| (top..end).step_by(height).map(|index| fitted(row(index, width))).collect();
        let heading = heading.map(|heading| std::iter::repeat_n(fitted(heading), columns).collect());
        let lines = heading.into_iter().chain((start..end.min(start + height)).map(across)).collect();
        let more = [("↑", start), ("↓", self.count - end)].into_iter().filter(|&(_, hidden)| hidden > 0);
        Painting {
            lines,
            more: more.map(|(arrow, hidden)| format!("{arrow}{}", number(hidden))).collect(),
            pan: Pan { x: 0, y },
            spots: Vec::new(),
        }
    }
}

/// As many of the lines as are in view.
pub fn page_of(view: View, lines: &[Line]) -> Painting {
    Rows { count: lines.len(), ..Rows::default() }.paint(view, |index, _| lines[index].clone())
}

/// One item of wrapped text, with something written under it.
pub struct Cell {
    pub top: Line,
    pub bottom: Line,
    pub ends_line: bool,
}

/// The page of wrapped cells that holds `focus`.
pub fn flow(view: View, count: usize, focus: usize, cell: impl Fn(usize) -> Cell) -> Painting {
    // Wrapping starts afresh at each multiple of this, so a page costs the same anywhere in a book.
    const SECTION: usize = 1024;
    let width = view.size.width.saturating_sub(2).max(1);
    let spaced = view.size.height >= 8;
    let per_page = (view.size.height + usize::from(spaced)) / (2 + usize::from(spaced));
    let (focus, y) = scroll(focus, count.saturating_sub(1), width * per_page / 4, view.pan.y);

    let (mut first, mut next) = (focus / SECTION * SECTION, focus / SECTION * SECTION);
    let mut rows: Vec<[Line; 2]> = Vec::new();
    while next < count && (rows.len() < per_page.max(1) || next <= focus) {
        if rows.len() >= per_page.max(1) {
            (first, rows) = (next, Vec::new());
        }
        let (mut top, mut bottom, mut used) = (Line::plain(" "), Line::plain(" "), 0);
        while next < count {
            let cell = cell(next);
            let wide = cell.top.width().max(cell.bottom.width()).min(width);
            if used > 0 && used + wide > width {
                break;
            }
            (top, bottom) =
                (top.then(cell.top.cut(wide).padded(wide)), bottom.then(cell.bottom.cut(wide).padded(wide)));
            (used, next) = (used + wide, next + 1);
            if cell.ends_line && used > width / 2 {
                break;
            }
        }
        rows.push([top, bottom]);
    }

    let lines = rows.into_iter().flat_map(|row| row.into_iter().chain(spaced.then(Line::default))).collect();
    let more = [("↑", first), ("↓", count - next)].into_iter().filter(|&(_, hidden)| hidden > 0);
    Painting {
        lines,
        more: more.map(|(arrow, hidden)| format!("{arrow}{}", number(hidden))).collect(),
        pan: Pan { x: 0, y },
        spots: Vec::new(),
    }
}
