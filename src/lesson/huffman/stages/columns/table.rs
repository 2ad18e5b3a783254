//! The reduction table: a column of weights for each merge, with a line from the merged ones to their sum.

use crate::codec::{NodeId, brief};
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::{Area, Canvas, Key, Line, Pan, Role, scroll, width_of};

/// The least columns between one column's codes and the next one's weights.
const LINK: i32 = 3;

pub struct ReductionTable {
    pub growth: TreeGrowth,
    /// Heaviest first.
    pub columns: Vec<Vec<NodeId>>,
    label_width: i32,
    /// For each column: the widths of its weights and of its codes.
    widths: Vec<[i32; 2]>,
}

/// How far one step has got.
#[derive(Clone, Copy, Default)]
pub struct Reduction {
    pub is_sorted: bool,
    /// The columns that are written, and those whose lightest entries have their digits.
    pub written: usize,
    pub marked: usize,
    /// From this column on, the whole codes are written.
    pub coded_from: Option<usize>,
    /// The column whose merge this step is about.
    pub active: Option<usize>,
}

/// Where things go on one canvas.
struct Spacing {
    pitch: i32,
    link: i32,
    padding: i32,
    rows: std::ops::Range<usize>,
}

impl Spacing {
    fn y(&self, row: usize) -> i32 {
        (row as i32 - self.rows.start as i32) * self.pitch + self.tall() / 2
    }

    fn tall(&self) -> i32 {
        (self.pitch - 1).max(1)
    }
}

impl ReductionTable {
    pub fn new(growth: TreeGrowth) -> ReductionTable {
        let (columns, figure) = (growth.record.columns(), &growth.figure);
        let size = |node| {
            [
                width_of(&growth.weight(node)),
                width_of(&brief(&figure.code(node))).min(20),
            ]
        };
        let sizes: Vec<_> = (0..figure.tree.len() as u32)
            .map(NodeId)
            .map(size)
            .collect();
        let widest = |column: &Vec<NodeId>| {
            [0, 1].map(|part| {
                column
                    .iter()
                    .map(|node| sizes[node.index()][part])
                    .max()
                    .unwrap_or(1)
            })
        };
        let label_width = columns[0]
            .iter()
            .map(|&leaf| width_of(&figure.tag(leaf)))
            .max()
            .unwrap_or(1)
            + 2;
        ReductionTable {
            widths: columns.iter().map(widest).collect(),
            columns,
            label_width,
            growth,
        }
    }

    /// The node that a column's lightest entries are merged into.
    pub fn parent(&self, column: usize) -> NodeId {
        NodeId((self.growth.leaves() + column) as u32)
    }

    /// Where that node is in the next column.
    fn sum_row(&self, column: usize) -> Option<usize> {
        self.columns
            .get(column + 1)?
            .iter()
            .position(|&node| node == self.parent(column))
    }

    fn column_width(&self, column: usize, link: i32, padding: i32) -> i32 {
        self.widths[column].iter().sum::<i32>() + padding + 1 + link
    }

    /// The least that shows every column.
    pub fn width(&self) -> i32 {
        self.label_width
            + 1
            + (0..self.columns.len())
                .map(|column| self.column_width(column, LINK, 0))
                .sum::<i32>()
            - LINK
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, reduction: Reduction) {
        let (count, room) = (self.columns[0].len(), canvas.height.max(1) as usize);
        let spare = (canvas.width - self.width()).max(0) / self.columns.len() as i32;
        let pitch = [4, 2]
            .into_iter()
            .find(|&pitch| pitch * count <= room + 1)
            .unwrap_or(1) as i32;
        let padding = (spare / 2).min(if pitch > 2 { 4 } else { 2 }) & !1;
        let link = LINK + (spare - padding).min(2 * pitch);
        let focus = reduction.active.unwrap_or(0);
        let bottom = reduction
            .active
            .map_or(0, |column| self.columns[column].len());
        // In a tall table, the view follows a new sum to its place. Tracing back, it stays with the parts.
        let sum = reduction
            .active
            .filter(|&column| reduction.coded_from.is_none() && column + 1 < reduction.written)
            .and_then(|column| self.sum_row(column));
        let top = bottom
            .saturating_sub(room)
            .min(sum.map_or(usize::MAX, |row| row.saturating_sub(1)));
        let (top, y) = scroll(top, count.saturating_sub(room), room / 2, canvas.pan.y);
        let spacing = Spacing {
            pitch,
            link,
            padding,
            rows: top..count.min(top + room),
        };
        let width = |column| self.column_width(column, link, padding);
        // The earliest column from which this one is still in view.
        let first_for = |last: usize| {
            let room = canvas.width - self.label_width - padding - 1 + link;
            let used = (0..=last).rev().scan(0, |used, column| {
                *used += width(column);
                Some((column, *used))
            });
            used.take_while(|&(_, used)| used <= room)
                .last()
                .map_or(last, |fitting| fitting.0)
        };
        let last = self.columns.len() - 1;
        let (first, x) = scroll(
            first_for((focus + 1).min(last)).min(focus),
            first_for(last),
            2,
            canvas.pan.x,
        );
        if first_for(last) > 0 || count > room {
            canvas.overflows(Pan { x, y });
        }
        let whole = self.label_width + padding + 1 + (0..=last).map(width).sum::<i32>() - link;
        canvas.sheet(
            spacing.rows.len() as i32 * pitch - i32::from(pitch > 1),
            |canvas| {
                let mut x = (canvas.width - whole).max(0) / 2;
                match first {
                    0 => self.labels(canvas, x, &spacing, reduction),
                    _ => canvas.ellipsis(x, 0, Role::Faint),
                }
                x += self.label_width + padding + 1;
                for column in first..reduction.written {
                    if x >= canvas.width {
                        break;
                    }
                    self.column(canvas, x, column, &spacing, reduction);
                    x += width(column);
                }
            },
        );
    }

    /// Before sorting, the leaves are in the order they were pushed.
    fn node(&self, column: usize, row: usize, reduction: Reduction) -> Option<NodeId> {
        self.columns[column].get(row).map(|&node| {
            if reduction.is_sorted {
                node
            } else {
                NodeId(row as u32)
            }
        })
    }

    fn labels(&self, canvas: &mut Canvas<'_>, x: i32, spacing: &Spacing, reduction: Reduction) {
        let figure = &self.growth.figure;
        for (row, leaf) in spacing
            .rows
            .clone()
            .filter_map(|row| Some((row, self.node(0, row, reduction)?)))
        {
            let role = figure.tree.symbol(leaf).map_or(Role::Neutral, |symbol| {
                Role::Name(figure.labels.hue(symbol))
            });
            let area = Area::new(
                x,
                spacing.y(row) - spacing.tall() / 2,
                self.label_width + spacing.padding,
                spacing.tall(),
            );
            canvas
                .tile(area, role, vec![Line::of(role, figure.tag(leaf))])
                .keyed(Key("label", leaf.0.into()));
        }
    }

    fn column(
        &self,
        canvas: &mut Canvas<'_>,
        x: i32,
        column: usize,
        spacing: &Spacing,
        reduction: Reduction,
    ) {
        let (figure, parent, is_active) = (
            &self.growth.figure,
            self.parent(column),
            reduction.active == Some(column),
        );
        let (weights, key) = (
            self.widths[column][0] + spacing.padding,
            |column: usize, node: NodeId| Key("entry", (column as u64) << 32 | u64::from(node.0)),
        );
        let (is_coded, is_last) = (
            reduction.coded_from.is_some_and(|from| from <= column),
            column + 1 == self.columns.len(),
        );
        let turn =
            x + self.column_width(column, spacing.link, spacing.padding) - spacing.link / 2 - 1;
        // The newest column is copied from the one before it.
        let is_new = column + 1 == reduction.written && reduction.marked == column && column > 0;
        let line = if is_active { Role::Lit } else { Role::Faint };
        for (row, node) in spacing
            .rows
            .clone()
            .filter_map(|row| Some((row, self.node(column, row, reduction)?)))
        {
            let (y, is_sum) = (
                spacing.y(row),
                column > 0 && node == self.parent(column - 1),
            );
            let is_subject = is_sum && reduction.active == Some(column - 1);
            let role = match figure.tree.symbol(node) {
                Some(symbol) => Role::Fill(figure.labels.hue(symbol)),
                None if is_subject => Role::Active,
                None => Role::Neutral,
            };
            let source = if is_sum {
                self.columns[column - 1].last().copied().unwrap_or(node)
            } else {
                node
            };
            canvas
                .tile(
                    Area::new(x, y - spacing.tall() / 2, weights, spacing.tall()),
                    role,
                    vec![Line::of(role, self.growth.weight(node))],
                )
                .keyed(key(column, node))
                .arrives_from(is_new.then(|| key(column - 1, source)));
            let digit = figure
                .parent(node)
                .filter(|above| above.0 == parent && column < reduction.marked)
                .map(|above| above.1);
            let mut code = if is_coded && !figure.code(node).is_empty() {
                brief(&figure.code(node))
            } else {
                digit.map(|digit| digit.to_string()).unwrap_or_default()
            };
            let last = digit
                .and_then(|_| code.pop())
                .map(String::from)
                .unwrap_or_default();
            let stem = if is_subject || is_active && digit.is_some() {
                Role::Marked
            } else if column == 0 {
                Role::Strong
            } else {
                Role::Plain
            };
            let code =
                Line::of(stem, code).and(if is_active { Role::Lit } else { Role::Strong }, last);
            let end = canvas.text(x + weights + 1, y, code).area.right();
            if digit.is_some() && !is_last {
                canvas.text(
                    end,
                    y,
                    Line::of(line, "─".repeat((turn - end).max(0) as usize)),
                );
            }
        }
        if column < reduction.marked && !is_last {
            self.link(
                canvas,
                turn,
                column,
                spacing,
                line,
                column + 1 < reduction.written,
            );
        }
    }

    /// Joins a column's merged entries, and goes on to their sum if that is written.
    fn link(
        &self,
        canvas: &mut Canvas<'_>,
        x: i32,
        column: usize,
        spacing: &Spacing,
        role: Role,
        to_sum: bool,
    ) {
        let count = self.columns[column].len();
        let [upper, lower] =
            [count - self.growth.radix().get(), count - 1].map(|row| spacing.y(row));
        let sum = self
            .sum_row(column)
            .filter(|_| to_sum)
            .map(|row| spacing.y(row));
        let arrow = "─".repeat((spacing.link / 2 - 1).max(0) as usize) + "→";
        for y in sum.unwrap_or(upper).max(0)..=lower.min(canvas.height) {
            let sign = match (
                Some(y) == sum,
                y >= upper && (y - upper) % spacing.pitch == 0,
            ) {
                (true, true) => format!("┬{arrow}"),
                (true, false) => format!("┌{arrow}"),
                _ if y == lower => "┘".into(),
                _ if y == upper && sum.is_none() => "┐".into(),
                (false, true) => "┤".into(),
                (false, false) => "│".into(),
            };
            canvas.text(x, y, Line::of(role, sign));
        }
    }
}
