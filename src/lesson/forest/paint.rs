//! Painting the part of a laid-out forest that is in view, in box-drawing characters.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::Forest;
use super::fit::Fit;
use super::layout::{Detail, Placed, extent};
use crate::codec::{Bit, NodeId};
use crate::lesson::picture::{Line, Painting, Pan, Role, Size, Spot, View, scroll};
use crate::words::number;

/// Collects texts by position, and keeps those that fall within the view.
struct Canvas {
    left: i64,
    top: i64,
    width: i64,
    rows: Vec<Vec<(usize, Role, String)>>,
}

impl Canvas {
    fn row(&self, row: usize) -> Option<usize> {
        usize::try_from(row as i64 - self.top).ok().filter(|&row| row < self.rows.len())
    }

    /// A label shows whole or not at all. Gives where it went.
    fn put(&mut self, x: i64, row: usize, role: Role, text: String) -> Option<(Range<usize>, usize)> {
        let (start, row) = (usize::try_from(x - self.left).ok()?, self.row(row)?);
        let end = Some(start + text.width()).filter(|&end| end as i64 <= self.width)?;
        self.rows[row].push((start, role, text));
        Some((start..end, row))
    }

    fn rule(&mut self, columns: Range<i64>, row: usize, role: Role, glyph: &str) {
        let (start, end) = (columns.start.max(self.left), columns.end.min(self.left + self.width));
        if start < end && self.row(row).is_some() {
            self.put(start, row, role, glyph.repeat((end - start) as usize));
        }
    }

    fn lines(self) -> Vec<Line> {
        let line = |mut texts: Vec<(usize, Role, String)>| {
            texts.sort_by_key(|text| text.0);
            let (mut line, mut used) = (Line::default(), 0);
            for (start, role, text) in texts {
                if let Some(gap) = start.checked_sub(used) {
                    used = start + text.width();
                    line = line.and(Role::Plain, " ".repeat(gap)).and(role, text);
                }
            }
            line
        };
        self.rows.into_iter().map(line).collect()
    }
}

impl Forest<'_> {
    pub fn paint(&self, view: View) -> Painting {
        let detail = self.detail(view.size);
        let headed = self.tray.is_some()
            && view.size.height > self.figure.size(detail).height.min(6)
            && view.size.height != self.figure.size(detail).height;
        let room = Size::new(view.size.width, view.size.height - usize::from(headed));
        let mut fit = self.fit(room, detail);
        // Close to a tree many screens wide, there would be little to see but one long edge.
        let close = view.close && self.figure.size(Detail::Compact).width <= 2 * room.width;
        if (close || view.pan != Pan::default())
            && (fit.shown.len() < self.roots.len() || fit.layout.nodes.iter().any(|placed| placed.folded))
        {
            fit = self.unfolded(if self.figure.size(Detail::Full).height <= room.height {
                detail
            } else {
                Detail::Compact
            });
        }
        let divider = self.make_tray(&mut fit.layout);
        let Fit { layout, shown } = &fit;

        let active = layout.nodes.iter().find(|placed| Some(placed.node) == self.active);
        let (mut left, x) =
            window(layout.size.width, room.width, active.map_or(0, |placed| placed.x as usize), view.pan.x);
        let (mut top, y) =
            window(layout.size.height, room.height, active.map_or(0, |placed| placed.row + 1), view.pan.y);
        if layout.size.width <= room.width {
            let spare = (room.width - layout.size.width) as i64;
            left = if self.tray.is_some() { -spare.min(1) } else { -(spare + 1) / 2 };
        }
        if let (Some(placed), 0) = (active, x) {
            // The brackets reach one column further than the label does.
            let (first, last) = extent(&self.label(placed));
            left = left.max(placed.x + last + 1 - room.width as i64).min(placed.x + first);
        }
        if self.figure.size(detail).height.max(layout.size.height) < room.height {
            top = -1;
        }

        let mut canvas = Canvas { left, top, width: room.width as i64, rows: vec![Vec::new(); room.height] };
        let mut spots = Vec::new();
        for placed in layout.nodes.iter().filter(|placed| self.is_known(placed.node)) {
            let at = self.paint_node(&mut canvas, placed, &layout.nodes);
            spots.extend(at.map(|(columns, row)| Spot { columns, row: row + usize::from(headed), node: placed.node }));
        }
        let mut heading = Canvas { top: 0, rows: vec![Vec::new(); usize::from(headed)], ..canvas };
        if let (Some(tray), Some(divider)) = (&self.tray, divider) {
            if let Some(x) = usize::try_from(divider - left).ok().filter(|&x| x < room.width) {
                canvas.rows.iter_mut().chain(&mut heading.rows).for_each(|row| row.push((x, Role::Faint, "┆".into())));
            }
            heading.put(0, 0, Role::Faint, tray.headings[0].into());
            heading.put(divider + 2, 0, Role::Faint, tray.headings[1].into());
        }

        let notes = [
            (shown.start > 0, format!("←{} more", number(shown.start))),
            (shown.end < self.roots.len(), format!("{} more→", number(self.roots.len() - shown.end))),
            (left > 0, "←".into()),
            (layout.size.width as i64 - left > room.width as i64, "→".into()),
            (top > 0, "↑".into()),
            (layout.size.height as i64 - top > room.height as i64, "↓".into()),
            (
                layout.nodes.iter().any(|placed| placed.folded && self.is_known(placed.node)),
                if detail == Detail::Compact && self.figure.shown_weight(NodeId(0)).is_some() {
                    "▲leaves(weight) folded"
                } else {
                    "▲n: n leaves folded"
                }
                .into(),
            ),
        ];
        let more = notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect();
        Painting { lines: [heading.lines(), canvas.lines()].concat(), more, pan: Pan { x, y }, spots }
    }

    /// The label as it is painted: the active node's is in brackets.
    fn label(&self, placed: &Placed) -> String {
        let inner = self.figure.tree.symbol(placed.node).is_none() && !placed.folded;
        match placed.label.as_str() {
            label if Some(placed.node) != self.active || label.is_empty() => label.into(),
            "○" if inner => "[●]".into(),
            label if inner => format!("[{}]", label.trim_matches(['(', ')'])),
            label => format!("[{label}]"),
        }
    }

    /// Gives where the node itself went, if it is in view.
    fn paint_node(&self, canvas: &mut Canvas, placed: &Placed, all: &[Placed]) -> Option<(Range<usize>, usize)> {
        let (row, bare) = (placed.edge_row(), placed.label.is_empty());
        // For each side: no edge, a thin one, or a lit one.
        let mut edges = [None; 2];
        for bit in Bit::BOTH {
            let Some(child) =
                placed.children[bit as usize].map(|child| &all[child]).filter(|child| self.is_known(child.node))
            else {
                continue;
            };
            let lit = self.lit.contains(&child.node);
            edges[bit as usize] = Some(lit);
            let (role, rule, corners) =
                if lit { (Role::Lit, "━", ["┏", "┓"]) } else { (Role::Plain, "─", ["┌", "┐"]) };
            let digit = i64::from(!bare);
            canvas.put(child.x, row, role, corners[bit as usize].into());
            let (at, between) = match bit {
                Bit::Zero => (child.x + 1, child.x + 1 + digit..placed.x),
                Bit::One => (child.x - 1, placed.x + 1..child.x - digit),
            };
            canvas.rule(between, row, role, rule);
            canvas.rule(at..at + digit, row, if lit { Role::Lit } else { Role::Bits }, &bit.to_string());
        }

        let junction = match edges {
            _ if bare && Some(placed.node) == self.active => "●",
            [Some(true), Some(true)] => "┻",
            [Some(true), Some(false)] => "┹",
            [Some(false), Some(true)] => "┺",
            [Some(false), Some(false)] => "┴",
            [Some(lit), None] => ["┘", "┛"][usize::from(lit)],
            [None, Some(lit)] => ["└", "┗"][usize::from(lit)],
            [None, None] => ["", "○"][usize::from(bare)],
        };
        if bare {
            return canvas.put(placed.x, row, self.role(placed.node), junction.into());
        } else if !junction.is_empty() {
            canvas.put(
                placed.x,
                row,
                if edges.contains(&Some(true)) { Role::Lit } else { Role::Plain },
                junction.into(),
            );
        }
        if let Some(under) = &placed.under {
            canvas.put(placed.x + extent(under).0, row, Role::Plain, under.clone());
        }
        let label = self.label(placed);
        canvas.put(placed.x + extent(&label).0, placed.row, self.role(placed.node), label)
    }
}

/// Where a view of `room` starts on something of `total` length, to show `focus`.
fn window(total: usize, room: usize, focus: usize, presses: i64) -> (i64, i64) {
    let start = if focus + 2 < room { 0 } else { focus.saturating_sub(room / 2) };
    let (start, presses) = scroll(start, total.saturating_sub(room), room / 2, presses);
    (start as i64, presses)
}
