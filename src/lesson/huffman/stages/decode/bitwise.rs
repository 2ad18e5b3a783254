//! The two decoders that take a bit a step: walking the tree, and matching against the table.

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::{Code, NodeId, SymbolId, brief, match_symbol, walk};
use crate::lesson::huffman::branches::way;
use crate::options::Decoder;
use crate::picture::Canvas;
use crate::scene::{Caption, Forest, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, listed, number};

const WALKING: &[&str] = &[
    "start at the root",
    "for each bit",
    "  go down its edge",
    "  if this is a leaf",
    "    output its symbol",
    "    go back to the root",
];
const MATCHING: &[&str] = &[
    "gathered ← nothing",
    "for each bit",
    "  append bit to gathered",
    "  if gathered is a code",
    "    output its symbol",
    "    gathered ← nothing",
];
/// In a file with an end symbol, this line goes before the one that outputs a symbol.
const STOPPING: &str = "    if it is END, stop";

impl DecodeStage {
    pub(super) fn bitwise_scene(&self, cursor: &Cursor) -> Scene<'_> {
        let (file, tree) = (&self.file, &self.file.header.tree);
        // Both decoders run on the file's bits, and what they saw at this step's bit is kept.
        let (mut nodes, mut candidates) = (
            vec![Some(tree.root)],
            vec![0..file.code_list.entries.len(); 1],
        );
        let walked = walk(tree, tree.root, &mut self.bits_at(cursor), |_, node| {
            nodes.push(node)
        });
        let matched = match_symbol(
            &file.code_list.entries,
            &mut self.bits_at(cursor),
            |_, rows| candidates.push(rows),
        );
        let (node, rows) = (
            nodes.get(cursor.read).copied().flatten(),
            candidates.get(cursor.read).cloned().unwrap_or_default(),
        );
        let last_node = node.or_else(|| nodes.iter().rev().find_map(|&node| node));

        let gathered = self.gathered(cursor);
        let came_from = cursor
            .read
            .checked_sub(1)
            .filter(|_| !cursor.output)
            .and_then(|before| *nodes.get(before)?);
        let forest = Forest {
            came_from: came_from.filter(|_| node.is_some()),
            ..Forest::path_to(&file.figure, last_node)
        };
        let (main, lines, running, symbol, caption) = match self.decoder {
            Decoder::Match => {
                let (pointed, lit) = (
                    if cursor.read == 0 { 0..0 } else { rows.clone() },
                    cursor.read,
                );
                let table = move |canvas: &mut Canvas<'_>| {
                    file.code_list.paint(canvas, pointed.clone(), lit)
                };
                (
                    MainPicture::table_and_tree(file.code_list.width(), table, forest),
                    MATCHING,
                    "append",
                    matched,
                    self.matching(&gathered, rows),
                )
            }
            Decoder::Walk | Decoder::Lookup => (
                MainPicture::Forest(forest),
                WALKING,
                "go down",
                walked,
                self.walking(&gathered, node, cursor.symbol() == 0),
            ),
        };
        let (running, caption) = match (cursor.output, symbol) {
            (true, Ok(SymbolId::END)) if file.end_code().is_some() => {
                (STOPPING.trim_start(), caption)
            }
            (true, Ok(symbol)) => ("output", self.output(cursor, symbol, &gathered)),
            _ if cursor.read == 0 => (lines[0], caption),
            _ => (running, caption),
        };
        let mut variables = Vec::from_iter(
            gathered
                .last_digit()
                .map(|digit| (file.unit(), digit.to_string())),
        );
        variables.push((
            if self.decoder == Decoder::Match {
                "gathered"
            } else {
                "path"
            },
            brief(&gathered),
        ));
        variables.extend(file.header.count.map(|count| {
            (
                "done",
                format!(
                    "{} of {}",
                    number(cursor.symbol() + u64::from(cursor.output)),
                    number(count)
                ),
            )
        }));
        let (leaf, mut lines) = (node.map(|node| file.figure.key(node)), lines.to_vec());
        if !file.is_binary() {
            lines[1] = "for each digit";
            if self.decoder == Decoder::Match {
                lines[2] = "  append digit to gathered";
            }
        }
        if file.has_end_symbol {
            lines.insert(lines.len() - 2, STOPPING);
        }
        Scene {
            band: Some(self.band(cursor, cursor.read.saturating_sub(1)..cursor.read, leaf)),
            pseudocode: Some(Pseudocode::at(
                &lines,
                running,
                if cursor.read > 0 {
                    variables
                } else {
                    Vec::new()
                },
            )),
            ..Scene::new(main, caption)
        }
    }

    fn walking(&self, gathered: &Code, node: Option<NodeId>, is_first: bool) -> Caption {
        let (figure, radix, digit) = (
            &self.file.figure,
            self.file.radix(),
            gathered.last_digit().unwrap_or_default(),
        );
        let (unit, way) = (radix.unit(), way(radix, digit));
        let from = match gathered.len() {
            1 if is_first && self.file.format.is_some() => {
                "Now read the payload. Start at the root. "
            }
            1 => "Start at the root. ",
            _ => "",
        };
        match node.filter(|&node| !figure.is_dummy(node)) {
            None => caption(
                if radix.is_binary() {
                    format!("The bit is {digit}, but there is no edge to the {way}.")
                } else {
                    format!("The digit is {digit}, but that branch leads to no symbol.")
                },
                format!("No code starts with {}.", brief(gathered)),
            ),
            Some(node) if figure.tree.symbol(node).is_some() => caption(
                format!("{from}The next {unit} is {digit}, so go {way}."),
                format!(
                    "This is a leaf: {} is the code of {}.",
                    brief(gathered),
                    figure.name(node)
                ),
            ),
            Some(node) => caption(
                format!("{from}The next {unit} is {digit}, so go {way}."),
                format!(
                    "This is not a leaf yet: {} could still become {}.",
                    brief(gathered),
                    figure.symbols(node, "or")
                ),
            ),
        }
    }

    fn matching(&self, gathered: &Code, rows: std::ops::Range<usize>) -> Caption {
        let (fitting, unit) = (&self.file.code_list.entries[rows], self.file.unit());
        let names = listed(
            fitting
                .iter()
                .map(|entry| self.file.labels().quoted(entry.0)),
            fitting.len(),
            4,
            "and",
        );
        let why = match fitting {
            [] => format!("No code starts with these {unit}s."),
            [(_, code)] if code == gathered => format!(
                "That is exactly the code of {names}. No other code starts with it, so there is no need to read on."
            ),
            _ => format!(
                "That is not a code yet, but it is the start of {}: {names}.",
                counted(fitting.len(), "code")
            ),
        };
        caption(
            format!(
                "Gather the {unit} {}, which makes {}.",
                gathered.last_digit().unwrap_or_default(),
                brief(gathered)
            ),
            why,
        )
    }

    fn output(&self, cursor: &Cursor, symbol: SymbolId, code: &Code) -> Caption {
        let (name, unit) = (self.file.labels().quoted(symbol), self.file.unit());
        let what = if self.decoder == Decoder::Match {
            format!("Output {name}, and start gathering afresh.")
        } else {
            let bits = if code.len() == 1 {
                format!("The {unit} {code} leads")
            } else {
                format!("The {unit}s {} lead", brief(code))
            };
            format!("{bits} to the leaf {name}, so output {name}.")
        };
        let plain = match code.len() {
            0 => "The tree is a single leaf, so a symbol takes no bits at all.".into(),
            _ if Some(cursor.symbol() + 1) == self.file.header.count => {
                "That makes as many symbols as the file said, so stop here. Any spare zeros would only be misread as more text.".into()
            }
            _ if self.decoder == Decoder::Match => format!("The next {unit} starts a new code, with no gap needed."),
            _ => format!("Then go back to the root. A leaf always ends a code, so the next {unit} must start a new one: no gaps are needed."),
        };
        caption(what, self.flip_effect(cursor).unwrap_or(plain))
    }
}
