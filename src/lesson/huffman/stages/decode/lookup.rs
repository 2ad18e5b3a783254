//! The table decoder: fill the table that the next k bits index, then one look-up a symbol.

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::{LookupTable, NodeId, brief};
use crate::picture::{Canvas, Line, Role, Rows};
use crate::scene::{Forest, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, number};

const FILLING: &[&str] = &[
    "table ← 2^k empty slots",
    "for each code up to k bits",
    "  fill the slots it starts",
    "for each node at depth k",
    "  point its slot to it",
];
const LOOKING: &[&str] = &[
    "while symbols are left",
    "  slot ← table[next k bits]",
    "  if slot holds a symbol",
    "    use up only its code",
    "  else use up k bits,",
    "    and walk on to a leaf",
    "  output the symbol",
];

impl DecodeStage {
    /// The table once `filled` entries are in, with a pointer at some slots and the way to `node` lit.
    fn slots<'a>(
        &'a self,
        table: &'a LookupTable,
        filled: usize,
        pointed: std::ops::Range<usize>,
        node: Option<NodeId>,
    ) -> MainPicture<'a> {
        let figure = &self.file.figure;
        let label_width = figure.labels.widest(
            table
                .entries
                .iter()
                .filter_map(|entry| figure.tree.symbol(entry.node?)),
        );
        let width = (table.k + label_width + 14) as i32;
        let rows = Rows {
            count: table.slots.len(),
            focus: pointed.start,
            column_width: Some(width),
        };
        let row = move |slot: usize| {
            let (entry, here) = (table.entries[table.slots[slot]], pointed.contains(&slot));
            let (index, known) = (format!("{slot:00$b}", table.k), table.slots[slot] < filled);
            let split = if known { entry.code.len() } else { 0 };
            let content = match entry.node.map(|node| figure.tree.symbol(node)) {
                _ if !known => Line::faint("·"),
                None => Line::faint("no code"),
                Some(None) => Line::of(Role::Neutral, " walk on "),
                Some(Some(symbol)) => figure
                    .labels
                    .chip(symbol, label_width)
                    .and(Role::Plain, format!(" {}", counted(split, "bit"))),
            };
            let index = Line::of(if here { Role::Lit } else { Role::Strong }, &index[..split])
                .and(Role::Faint, &index[split..]);
            Line::pointer(here)
                .then(index)
                .and(Role::Plain, " ")
                .then(content)
        };
        let paint = move |canvas: &mut Canvas<'_>| {
            let titled = canvas.height > 8;
            canvas.text(
                2,
                -i32::from(!titled),
                Line::faint("slot")
                    .padded(table.k as i32)
                    .and(Role::Faint, " holds"),
            );
            rows.lines(&mut canvas.below(titled.into()), &row);
        };
        MainPicture::table_and_tree(
            width * if table.k > 3 { 2 } else { 1 },
            paint,
            Forest::path_to(figure, node),
        )
    }

    /// Step 0 is the empty table, and each later step puts one entry in.
    pub(super) fn filling_scene<'a>(&'a self, table: &'a LookupTable, filled: usize) -> Scene<'a> {
        let (figure, k) = (&self.file.figure, table.k);
        let entry = filled.checked_sub(1).map(|last| table.entries[last]);
        let slots = entry.map_or(0..0, |entry| table.slots_of(&entry));
        let (running, caption) = match entry.map(|entry| (brief(&entry.code), entry.node)) {
            None => (
                "table ←",
                caption(
                    format!(
                        "Make a table with a slot for each of the {} strings of {}.",
                        number(1 << k),
                        counted(k, "bit")
                    ),
                    "Filling it once saves walking the tree for every symbol: the next bits will say at once which symbol comes next.",
                ),
            ),
            Some((code, None)) => (
                "for each code",
                caption(
                    format!("Leave the slots that start with {code} empty."),
                    "No code starts that way.",
                ),
            ),
            Some((code, Some(node))) if figure.tree.symbol(node).is_some() => (
                "fill",
                caption(
                    format!(
                        "Put {} in {}.",
                        figure.name(node),
                        if slots.len() == 1 {
                            format!("slot {code}")
                        } else {
                            format!("the {} slots that start with {code}", number(slots.len()))
                        }
                    ),
                    if slots.len() == 1 {
                        format!("Its code has exactly {}.", counted(k, "bit"))
                    } else {
                        "Its code is shorter than the index, so the bits after it belong to the next symbol, and may be anything.".into()
                    },
                ),
            ),
            Some((code, Some(node))) => (
                "point",
                caption(
                    format!(
                        "Slot {code} is not enough to tell {} apart.",
                        figure.symbols(node, "and")
                    ),
                    format!(
                        "Their codes are longer than {}, so the slot points into the tree, and the decoder walks on from there.",
                        counted(k, "bit")
                    ),
                ),
            ),
        };
        Scene {
            progress: format!(
                "slot {} of {}",
                number(slots.end),
                number(table.slots.len())
            ),
            band: Some(
                self.file
                    .code_list
                    .band(entry.and_then(|entry| self.file.code_list.row_of(&entry.code))),
            ),
            pseudocode: Some(Pseudocode::at(FILLING, running, vec![("k", k.to_string())])),
            ..Scene::new(
                self.slots(table, filled, slots, entry.and_then(|entry| entry.node)),
                caption,
            )
        }
    }

    pub(super) fn lookup_scene<'a>(&'a self, table: &'a LookupTable, cursor: &Cursor) -> Scene<'a> {
        let (figure, k, mut bits) = (&self.file.figure, table.k, self.bits_at(cursor));
        let index = table.peek(&bits);
        let entry = table.entry(&index);
        let name = table
            .decode_symbol(&figure.tree, &mut bits)
            .map(|symbol| figure.labels.quoted(symbol))
            .unwrap_or_default();
        let direct = entry
            .node
            .is_some_and(|node| figure.tree.symbol(node).is_some());
        let (code, length) = (self.gathered(cursor), cursor.read);
        let (running, what, why) = match (cursor.output, direct) {
            (false, true) => (
                "slot ←",
                format!(
                    "The next {} index slot {index}, which holds {name}.",
                    counted(k, "bit")
                ),
                "One look-up finds the symbol, however long its code is.".into(),
            ),
            (false, false) => (
                "slot ←",
                format!(
                    "The next {} index slot {index}, which holds no symbol.",
                    counted(k, "bit")
                ),
                format!(
                    "This code is longer than {}. Long codes belong to rare symbols, so this seldom happens.",
                    counted(k, "bit")
                ),
            ),
            (true, true) => (
                "use up only",
                format!(
                    "Output {name}, and use up the {} of its code.",
                    counted(length, "bit")
                ),
                if length < k {
                    "The other bits of the index belong to the next code, and will be looked at again.".into()
                } else {
                    "The whole index was its code.".to_owned()
                },
            ),
            (true, false) => (
                "and walk",
                format!(
                    "Walk on {} from there, to {name}, and output it.",
                    counted(length - k, "bit")
                ),
                format!("Its whole code is {}.", brief(&code)),
            ),
        };
        let caption = caption(
            what,
            self.flip_effect(cursor)
                .filter(|_| cursor.output)
                .unwrap_or(why),
        );

        let (lookups, moves) = (
            cursor.symbol() + u64::from(cursor.output),
            cursor.first_bit() + length as u64,
        );
        let work = Line::strong(format!(
            "{} for {}",
            counted(lookups, "look-up"),
            counted(moves, "bit")
        ));
        let slot = index.number() as usize;
        let node = if cursor.output {
            figure.tree.follow(&code)
        } else {
            entry.node
        };
        Scene {
            band: Some(self.band(cursor, 0..k, node.map(|node| figure.key(node)))),
            pseudocode: Some(
                Pseudocode::at(
                    LOOKING,
                    running,
                    vec![("k", k.to_string()), ("next k bits", index.to_string())],
                )
                .noting(work),
            ),
            ..Scene::new(self.slots(table, usize::MAX, slot..slot + 1, node), caption)
        }
    }
}
