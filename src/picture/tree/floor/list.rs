//! The queue as a list in columns. If even that is too long, it shows the front and the active
//! tree's place, and counts the rest.
//!
//! ```text
//!   queue, lightest first: 927 trees
//!   1 q      2 xj
//!   1 z      … 400 more
//!   2 k      9 ;M? +4
//!   2 v      … 521 more
//! ```

use super::contents::Floor;
use super::entry::ListEntry;
use super::list_room::ListRoom;
use crate::picture::canvas::Canvas;
use crate::picture::drawing::{Key, Look};
use crate::picture::geometry::{Area, Pan, scroll};
use crate::picture::line::{Line, Role};
use crate::picture::tree::nodes::{Id, Nodes};
use crate::picture::width::width_of;
use crate::words::{counted, number};

/// The columns before each weight, which also part one column of the list from the last.
const GAP: i32 = 2;
/// The most columns that are added to that, to spread the list over its room.
const MOST_SPARE: i32 = 12;
/// No column of the list is narrower than this.
const LEAST_PITCH: i32 = GAP + 3;
/// The most symbols that a line names.
const MOST_NAMED: usize = 10;
/// A list that leaves trees out has room for at least this many symbols on a line.
const LEAST_NAMED_IF_CUT: usize = 3;
/// The trees that are shown on each side of an active one that is far from the front.
const NEIGHBOURS: usize = 2;

enum ListRow {
    Tree(ListEntry),
    /// So many trees are left out here.
    Skipped(usize),
}

/// The rows of the list, and how many symbols each names.
struct FittedList {
    rows: Vec<ListRow>,
    per_column: usize,
    named: usize,
}

/// Where one tree's line goes.
struct ListSlot {
    /// The weight is written at the right of this, and the symbols after it.
    weight: Area,
    /// Which column of the list it is in.
    column: usize,
    /// How many of its symbols it names.
    named: usize,
    /// Every second line has a darker grey, or a column of rare symbols would run together.
    is_shaded: bool,
}

/// The widths of one column of the list.
#[derive(Default)]
struct ListColumn {
    weights: i32,
    whole: i32,
}

pub(super) fn paint_list(
    floor: &Floor,
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    room: ListRoom,
) {
    let mut queue = floor.roots.clone();
    queue.retain(|&root| floor.held_at(root).is_none());
    paint_title(floor, canvas, queue.len());

    let list = fit(floor, canvas, nodes, &queue, room.per_column);
    let columns = measure(&list.rows, list.per_column, list.named);
    let used: i32 = columns.iter().map(|column| column.whole).sum();
    let spare = ((canvas.width - used) / columns.len().max(1) as i32).clamp(0, MOST_SPARE);
    let mut x = 0;
    for (nth, column) in columns.into_iter().enumerate() {
        let rows = list
            .rows
            .iter()
            .skip(nth * list.per_column)
            .take(list.per_column);
        for (y, row) in (room.top..).step_by(room.line_pitch as usize).zip(rows) {
            match row {
                ListRow::Tree(entry) => {
                    let weight = Area::new(x + GAP - 1, y, column.weights, 1);
                    let slot = ListSlot {
                        weight,
                        column: nth,
                        named: list.named,
                        is_shaded: room.line_pitch == 1 && y % 2 == 0,
                    };
                    paint_entry(floor, canvas, nodes, entry, slot);
                }
                ListRow::Skipped(trees) => {
                    canvas.text(x + GAP - 1, y, skipped_note(*trees));
                }
            }
        }
        x += column.whole + spare;
        // A line between the columns shows which weight goes with which symbols.
        if spare > 0 && (nth + 1) * list.per_column < list.rows.len() {
            let height = (list.per_column as i32 - 1) * room.line_pitch + 1;
            canvas
                .part(Area::new(x - 1, room.top, 1, height))
                .divider(0);
        }
    }
}

fn paint_title(floor: &Floor, canvas: &mut Canvas<'_>, trees: usize) {
    let [long, short] = floor.titles;
    let count = counted(trees, "tree");
    let mut title = format!("{long}: {count}");
    if width_of(&title) > canvas.width {
        title = format!("{short}: {count}");
    }
    canvas.text(0, 0, Line::faint(title));
}

fn skipped_note(trees: usize) -> Line {
    Line::faint(format!("… {} more", number(trees)))
}

fn paint_entry(
    floor: &Floor,
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    entry: &ListEntry,
    slot: ListSlot,
) {
    /// A node's key leaves its bits from here on free.
    const COLUMN_SHIFT: u32 = 57;
    let ListSlot {
        weight,
        column,
        named,
        is_shaded,
    } = slot;
    let key = nodes.face(entry.root).key;
    // A line that changes columns has a new key, since it would cross the whole list on its way.
    let in_column = key.1 | (column as u64) << COLUMN_SHIFT;
    let role = match floor.weight_role(entry.root) {
        Role::Strong => Role::Plain,
        role => role,
    };
    let x = weight.right() - width_of(&entry.weight);
    let number = canvas.text(x, weight.y, Line::of(role, &entry.weight));
    number.keyed(Key("cell weight", in_column));
    if role == Role::Active && canvas.look == Look::Plain {
        canvas.text(x - 1, weight.y, Line::of(Role::Lit, "▶"));
    }

    let is_also_in_hand = floor.in_hand().iter().any(|held| held.root == entry.root);
    let symbols = canvas.text(
        weight.right() + 1,
        weight.y,
        entry.symbols(named, is_shaded),
    );
    if is_also_in_hand {
        symbols.arrives_from(key);
    } else if role == Role::Active {
        symbols.keyed(key);
    } else {
        symbols.keyed(Key(key.0, in_column));
    }
    let width = weight.width + 1 + symbols.area.width;
    canvas.spot(Area { width, ..weight }, entry.root);
}

/// As many trees as fit, and then as many symbols on each line as fit.
fn fit(
    floor: &Floor,
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    queue: &[Id],
    per_column: usize,
) -> FittedList {
    let room = canvas.width.max(1);
    let mut columns = queue
        .len()
        .div_ceil(per_column)
        .min((room / LEAST_PITCH) as usize);
    loop {
        let slots = columns.max(1) * per_column;
        let is_cut = queue.len() > slots;
        let (first, y) = scroll(
            0,
            queue.len().saturating_sub(slots / 2),
            per_column,
            canvas.pan.y,
        );
        let rows: Vec<ListRow> = if !is_cut {
            entries(nodes, queue).collect()
        } else if first > 0 {
            rows_from(nodes, queue, first, slots)
        } else {
            front_and_active(nodes, queue, floor.active, slots)
        };
        // The columns are made about equally long.
        let per_column = rows.len().div_ceil(columns.max(1)).max(1);
        let least_named = if is_cut { LEAST_NAMED_IF_CUT } else { 1 };
        let least_width = width_naming(&rows, per_column, least_named);
        if least_width <= room || columns <= 1 {
            if is_cut {
                canvas.overflows(Pan { x: 0, y });
            }
            let counts = Vec::from_iter(1..=MOST_NAMED);
            let named =
                counts.partition_point(|&named| width_naming(&rows, per_column, named) <= room);
            return FittedList {
                rows,
                per_column,
                named: named.max(1),
            };
        }
        columns = (columns * room as usize)
            .div_ceil(least_width as usize)
            .min(columns - 1);
    }
}

fn entries<'a>(nodes: &'a dyn Nodes, roots: &'a [Id]) -> impl Iterator<Item = ListRow> + 'a {
    roots
        .iter()
        .map(move |&root| ListRow::Tree(ListEntry::of(nodes, root, MOST_NAMED)))
}

/// Fills the slots from the tree at `first` on. Notes stand for any trees before and after.
fn rows_from(nodes: &dyn Nodes, queue: &[Id], first: usize, slots: usize) -> Vec<ListRow> {
    let mut rows = Vec::from_iter((first > 0).then_some(ListRow::Skipped(first)));
    let rest = &queue[first..];
    let free = slots.saturating_sub(rows.len());
    let shown = if rest.len() <= free {
        rest.len()
    } else {
        free.saturating_sub(1)
    };
    rows.extend(entries(nodes, &rest[..shown]));
    if shown < rest.len() {
        rows.push(ListRow::Skipped(rest.len() - shown));
    }
    rows
}

fn front_and_active(
    nodes: &dyn Nodes,
    queue: &[Id],
    active: Option<Id>,
    slots: usize,
) -> Vec<ListRow> {
    // The active tree and its neighbours, with a note on each side of them.
    let neighbours = NEIGHBOURS.min(slots.saturating_sub(4) / 2);
    let for_active = 2 * neighbours + 3;
    let position = queue.iter().position(|&root| Some(root) == active);
    let Some(position) = position.filter(|&position| position + 1 >= slots) else {
        return rows_from(nodes, queue, 0, slots);
    };
    let front = slots.saturating_sub(for_active);
    let mut rows: Vec<_> = entries(nodes, &queue[..front]).collect();
    let skipped = position.saturating_sub(front + neighbours);
    rows.extend(rows_from(nodes, &queue[front..], skipped, for_active));
    rows
}

fn measure(rows: &[ListRow], per_column: usize, named: usize) -> Vec<ListColumn> {
    let mut columns = Vec::new();
    for rows in rows.chunks(per_column) {
        let mut column = ListColumn::default();
        let mut symbols = 0;
        for row in rows {
            match row {
                ListRow::Tree(entry) => {
                    column.weights = column.weights.max(width_of(&entry.weight));
                    symbols = symbols.max(entry.symbols_width(named));
                }
                ListRow::Skipped(trees) => {
                    column.whole = column.whole.max(GAP + skipped_note(*trees).width());
                }
            }
        }
        column.whole = column.whole.max(GAP + column.weights + 1 + symbols);
        columns.push(column);
    }
    columns
}

/// The list's width if each line names this many symbols.
fn width_naming(rows: &[ListRow], per_column: usize, named: usize) -> i32 {
    let columns = measure(rows, per_column, named);
    columns.iter().map(|column| column.whole).sum()
}
