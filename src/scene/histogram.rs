//! The counts of a large alphabet: a column for each symbol, above its name.
//!
//! ```text
//!   █ 28,900 of '␣'
//!   █
//!   █▆ 13,381 of 'e'
//!   ██▇▅▅▄▃▃▂▂▁▁▁▁▁▁▁▁▁▁  1 of 'Z' ▼
//!   ␣etaohnisrdl↵ugw,cyfm'pb`k.vI-AZ
//! ```

use std::ops::Range;

use crate::codec::{SymbolId, Weight};
use crate::input::Scale;
use crate::picture::{
    Area, Canvas, Hue, Key, Labels, Line, Pan, Role, Shape, is_word, scroll, width_of,
};
use crate::words::{counted, number, percent};

/// The most columns that a symbol gets beyond its name's.
const MOST_SPARE: i32 = 5;
/// The count that fills the height at first, so that the first few symbols read do not.
const LEAST_FULL_COUNT: Weight = 12;
/// While symbols are being read, a column is cut off at this many times the next one's height.
const MOST_LEAD: Weight = 3;

pub struct Histogram<'a> {
    pub labels: &'a Labels,
    /// From left to right, each with its count. The commonest should come first, since those at
    /// the end are grouped if they do not fit.
    pub counts: Vec<(SymbolId, Weight)>,
    pub scale: Scale,
    /// The symbol whose count has just changed.
    pub active: Option<SymbolId>,
    /// The item that the active symbol flies in from.
    pub source: Option<Key>,
}

/// One symbol's place.
struct HistogramSlot {
    symbol: SymbolId,
    count: Weight,
    /// The row of its name, as wide as its column.
    name: Area,
    /// The row of its column's top.
    top: i32,
    /// Whether its column would be taller than the canvas.
    is_cut: bool,
}

impl<'a> Histogram<'a> {
    /// Whole counts, with no symbol highlighted.
    pub fn new(labels: &'a Labels, counts: Vec<(SymbolId, Weight)>) -> Self {
        Histogram {
            labels,
            counts,
            scale: Scale::default(),
            active: None,
            source: None,
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let shown = self.in_view(canvas);
        let is_whole = shown.len() == self.counts.len();
        let mut entries = self.counts[shown.clone()].to_vec();
        // An active symbol that is out of view borrows the last place.
        if let Some(index) = self.position_of_active()
            && !shown.contains(&index)
            && let Some(last) = entries.last_mut()
        {
            *last = self.counts[index];
        }
        let slots = self.paint_columns(canvas, &entries, is_whole);
        if self.counts.iter().all(|&(_, count)| count == 0) {
            let symbols = counted(self.counts.len(), "symbol");
            let words = format!("Columns will grow above these {symbols}, sorted by final count.");
            canvas.label(
                canvas.width / 2,
                canvas.height - 3,
                Line::faint(words).cut(canvas.width),
            );
        } else if !is_whole {
            self.paint_rest(canvas, &slots, shown);
        }
        self.paint_counts(canvas, &slots, is_whole);
    }

    fn position_of_active(&self) -> Option<usize> {
        let active = self.active?;
        self.counts.iter().position(|&(symbol, _)| symbol == active)
    }

    fn name_width(&self, symbol: SymbolId) -> i32 {
        width_of(&self.labels.of(symbol))
    }

    /// Names of several letters would run together, so each has a gap after it. If the first
    /// symbol has such a name then most have, and the others get a gap too.
    fn least_width(&self, symbol: SymbolId) -> i32 {
        let (first, _) = self.counts[0];
        let has_gap = is_word(&self.labels.of(symbol)) || is_word(&self.labels.of(first));
        self.name_width(symbol) + i32::from(has_gap)
    }

    /// How many symbols from `first` on fit in `room`. The last needs no gap after it.
    fn fitting(&self, first: usize, room: i32) -> usize {
        let mut used = 0;
        for (fitted, &(symbol, _)) in self.counts[first..].iter().enumerate() {
            if used + self.name_width(symbol) > room {
                return fitted;
            }
            used += self.least_width(symbol);
        }
        self.counts.len() - first
    }

    /// All the symbols, or else those that the user has panned to.
    fn in_view(&self, canvas: &mut Canvas<'_>) -> Range<usize> {
        let count = self.counts.len();
        if self.fitting(0, canvas.width) == count {
            return 0..count;
        }
        // The last column is kept for a `…`.
        let room = canvas.width - 1;
        let stride = self.fitting(0, room) / 2;
        let (first, x) = scroll(0, count - stride.max(1), stride, canvas.pan.x);
        canvas.overflows(Pan { x, y: 0 });
        first..first + self.fitting(first, room)
    }

    fn paint_columns(
        &self,
        canvas: &mut Canvas<'_>,
        entries: &[(SymbolId, Weight)],
        is_whole: bool,
    ) -> Vec<HistogramSlot> {
        let widths = entries.iter().map(|&(symbol, _)| self.least_width(symbol));
        let least: i32 = widths.sum();
        let unused = if is_whole { canvas.width - least } else { 0 }.max(0);
        let spare = (unused / entries.len().max(1) as i32).min(MOST_SPARE);
        let mut x = (unused - spare * entries.len() as i32) / 2;

        let full = self.full_count(entries);
        let floor = canvas.height - 1;
        let mut slots = Vec::new();
        for &(symbol, count) in entries {
            let pitch = self.least_width(symbol) + spare;
            let width = self.name_width(symbol).max(pitch - 1);
            let name = Area::new(x, floor, width, 1);
            let top = self.paint_column(canvas, symbol, name, count as f64 / full as f64);
            let slot = HistogramSlot {
                symbol,
                count,
                name,
                top,
                is_cut: count > full,
            };
            self.paint_name(canvas, &slot);
            slots.push(slot);
            x += pitch;
        }
        slots
    }

    /// The count that fills the height. While symbols are being read, one that is far ahead is cut
    /// off, or the others' columns would not be seen to grow.
    fn full_count(&self, entries: &[(SymbolId, Weight)]) -> Weight {
        let mut counts: Vec<Weight> = entries.iter().map(|&(_, count)| count).collect();
        counts.sort_unstable();
        let full = match counts[..] {
            [.., second, first] if self.active.is_some() => {
                first.min(second.saturating_mul(MOST_LEAD))
            }
            [.., first] => first,
            [] => 0,
        };
        full.max(LEAST_FULL_COUNT)
    }

    /// Any share above zero is visible. Returns the row of the column's top.
    fn paint_column(
        &self,
        canvas: &mut Canvas<'_>,
        symbol: SymbolId,
        name: Area,
        share: f64,
    ) -> i32 {
        if share == 0.0 {
            return name.y;
        }
        let eighths = ((share.min(1.0) * f64::from(name.y * Shape::EIGHTHS)).round() as i32).max(1);
        let rows = (eighths - 1) / Shape::EIGHTHS + 1;
        let top_eighths = eighths - (rows - 1) * Shape::EIGHTHS;
        let area = Area::new(name.x, name.y - rows, name.width, rows);
        let shape = Shape::Column(self.labels.hue(symbol), top_eighths);
        canvas.add(area, shape).keyed(Key("count", symbol.0.into()));
        if share > 1.0 {
            let role = Role::Name(self.labels.hue(symbol));
            canvas.label(area.middle().x, area.y, Line::of(role, "↑"));
        }
        area.y
    }

    /// A symbol that has not been met yet is faint.
    fn paint_name(&self, canvas: &mut Canvas<'_>, slot: &HistogramSlot) {
        let is_active = Some(slot.symbol) == self.active;
        let role = if is_active {
            Role::Active
        } else if slot.count == 0 {
            Role::Faint
        } else if self.labels.hue(slot.symbol) == Hue::GREY {
            Role::Plain
        } else {
            Role::Strong
        };
        let name = Line::of(role, self.labels.of(slot.symbol));
        let item = canvas.label(slot.name.middle().x, slot.name.y, name);
        if is_active {
            item.arrives_from(self.source);
        }
    }

    /// Says how many symbols are out of view on the right, and how much of the text they are.
    fn paint_rest(&self, canvas: &mut Canvas<'_>, slots: &[HistogramSlot], shown: Range<usize>) {
        let rest = &self.counts[shown.end..];
        let Some(last) = slots.last().filter(|_| !rest.is_empty()) else {
            return;
        };
        canvas.text(last.name.right(), last.name.y, Line::faint("…"));
        let total: Weight = self.counts.iter().map(|&(_, count)| count).sum();
        let in_rest: Weight = rest.iter().map(|&(_, count)| count).sum();
        let share = percent(in_rest as f64, total as f64);
        let note = format!("{} more, {share} of the text →", number(rest.len()));
        paint_above(canvas, canvas.width - 1, last.top, Line::plain(note));
    }

    /// The active symbol's count, the rarest's, and those of the tall columns that have room.
    fn paint_counts(&self, canvas: &mut Canvas<'_>, slots: &[HistogramSlot], is_whole: bool) {
        let mut others: Vec<_> = slots.iter().filter(|slot| slot.count > 0).collect();
        if let Some(index) = others
            .iter()
            .position(|slot| Some(slot.symbol) == self.active)
        {
            self.point_at(canvas, others.remove(index), Role::Lit);
        } else if let Some(rarest) = slots.last().filter(|slot| is_whole && slot.count > 0) {
            self.point_at(canvas, rarest, Role::Plain);
            others.pop();
        }
        // One count to a row, so that it is plain which column it belongs to.
        let mut used_rows = Vec::new();
        for slot in others.into_iter().take(Hue::COUNT) {
            if used_rows.contains(&slot.top) {
                continue;
            }
            used_rows.push(slot.top);
            let mut line = Line::plain(format!("{} of ", self.scale.show_grouped(slot.count)));
            line = line.then(self.labels.name(slot.symbol));
            if slot.is_cut {
                line = line.and(Role::Faint, " (too tall to fit)");
            }
            canvas.text_if_free(slot.name.right() + 1, slot.top, line);
        }
    }

    /// An arrow down to a symbol's column, as long as it must be for its count to have room.
    fn point_at(&self, canvas: &mut Canvas<'_>, slot: &HistogramSlot, role: Role) {
        let count = self.scale.show_grouped(slot.count);
        let words = format!("{count} of {}", self.labels.quoted(slot.symbol));
        let x = slot.name.middle().x;
        let arrow = Line::of(role, "▼");
        if slot.top > 0 {
            canvas.text(x, slot.top - 1, arrow);
        }
        let line = Line::of(role, words);
        let tip = (slot.top - 1).max(0);
        for y in (0..=tip).rev() {
            if y < tip {
                canvas.text(x, y, Line::of(role, "│"));
            }
            for start in [slot.name.right() + 1, x - 1 - line.width()] {
                if canvas.text_if_free(start, y, line.clone()) {
                    return;
                }
            }
        }
    }
}

/// A line that ends before column `right`, on the first free row above `bottom`.
fn paint_above(canvas: &mut Canvas<'_>, right: i32, bottom: i32, line: Line) {
    for y in (0..bottom).rev() {
        if canvas.text_if_free(right - line.width(), y, line.clone()) {
            return;
        }
    }
}
