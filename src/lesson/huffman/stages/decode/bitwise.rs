//! The two decoders that take a bit a step: walking the tree, and matching against the table.

use std::ops::Range;

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::{Code, NodeId, SymbolId, brief, match_symbol, walk};
use crate::lesson::huffman::branches::way;
use crate::options::Decoder;
use crate::scene::{Caption, Forest, MainPicture, Pseudocode, Scene, caption};
use crate::words::{ListingLine, counted, listed, number};

/// The most symbols that a caption names.
const MOST_NAMED: usize = 4;

/// The lines of both decoders' listings.
#[derive(Clone, Copy, PartialEq)]
enum BitwiseLine {
    StartAtRoot,
    StartGathering,
    ForEachBit,
    ForEachDigit,
    GoDown,
    AppendBit,
    AppendDigit,
    IfLeaf,
    IfCode,
    StopAtEnd,
    Output,
    BackToRoot,
    GatherAfresh,
}

impl ListingLine for BitwiseLine {
    fn text(self) -> &'static str {
        match self {
            Self::StartAtRoot => "start at the root",
            Self::StartGathering => "gathered ← nothing",
            Self::ForEachBit => "for each bit",
            Self::ForEachDigit => "for each digit",
            Self::GoDown => "  go down its edge",
            Self::AppendBit => "  append bit to gathered",
            Self::AppendDigit => "  append digit to gathered",
            Self::IfLeaf => "  if this is a leaf",
            Self::IfCode => "  if gathered is a code",
            Self::StopAtEnd => "    if it is END, stop",
            Self::Output => "    output its symbol",
            Self::BackToRoot => "    go back to the root",
            Self::GatherAfresh => "    gathered ← nothing",
        }
    }

    fn assigns(self) -> bool {
        matches!(self, Self::StartGathering | Self::GatherAfresh)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum BitAction {
    /// No bit has been read yet.
    Start,
    Read,
    Output(SymbolId),
    /// The code is the end symbol's.
    Stop,
}

/// One step of either decoder.
pub struct BitStep {
    pub cursor: Cursor,
    action: BitAction,
    /// The bits of this code so far.
    gathered: Code,
    /// Where they lead. `None` if the last of them has no edge.
    node: Option<NodeId>,
    /// The same, or else the last node on their way.
    last_node: Option<NodeId>,
    /// The node that this step came down from.
    came_from: Option<NodeId>,
    /// The rows of the code table that start with them.
    rows: Range<usize>,
}

impl DecodeStage {
    fn is_matching(&self) -> bool {
        self.decoder == Decoder::Match
    }

    /// Runs both real decoders on the cursor's code, and keeps what they saw at the cursor's bit.
    pub(super) fn bit_step(&self, cursor: Cursor) -> BitStep {
        let tree = &self.file.header.tree;
        let mut nodes = vec![Some(tree.root)];
        let walked = walk(tree, tree.root, &mut self.bits_at(&cursor), |_, node| {
            nodes.push(node)
        });

        let table = &self.file.code_list.entries;
        let all_rows = 0..table.len();
        let mut fitting = vec![all_rows];
        let matched = match_symbol(table, &mut self.bits_at(&cursor), |_, rows| {
            fitting.push(rows)
        });

        let symbol = if self.is_matching() { matched } else { walked };
        let action = match (cursor.outputs, symbol) {
            (true, Ok(SymbolId::END)) if self.file.end_code().is_some() => BitAction::Stop,
            (true, Ok(symbol)) => BitAction::Output(symbol),
            _ if cursor.read == 0 => BitAction::Start,
            _ => BitAction::Read,
        };
        let node = nodes.get(cursor.read).copied().flatten();
        let went_down = cursor.read > 0 && !cursor.outputs && node.is_some();
        BitStep {
            action,
            gathered: self.gathered(&cursor),
            node,
            last_node: node.or(nodes.iter().rev().find_map(|&node| node)),
            came_from: if went_down {
                nodes[cursor.read - 1]
            } else {
                None
            },
            rows: fitting.get(cursor.read).cloned().unwrap_or_default(),
            cursor,
        }
    }

    pub(super) fn bitwise_scene(&self, step: &BitStep) -> Scene<'_> {
        let last_bit = step.cursor.read.saturating_sub(1)..step.cursor.read;
        let leaf = step.node.map(|node| self.file.figure.key(node));
        Scene {
            band: Some(self.band(&step.cursor, last_bit, leaf)),
            pseudocode: Some(self.bit_listing(step)),
            ..Scene::new(self.bit_picture(step), self.bit_caption(step))
        }
    }

    pub(super) fn bit_picture(&self, step: &BitStep) -> MainPicture<'_> {
        let forest = Forest {
            came_from: step.came_from,
            ..Forest::path_to(&self.file.figure, step.last_node)
        };
        if !self.is_matching() {
            return MainPicture::Forest(forest);
        }
        let table = &self.file.code_list;
        let lit_bits = step.cursor.read;
        let pointed = if lit_bits == 0 {
            0..0
        } else {
            step.rows.clone()
        };
        MainPicture::table_and_tree(
            table.width(),
            move |canvas| table.paint(canvas, pointed.clone(), lit_bits),
            forest,
        )
    }

    pub(super) fn bit_listing(&self, step: &BitStep) -> Pseudocode {
        use BitwiseLine::*;
        let is_binary = self.file.is_binary();
        let for_each = if is_binary { ForEachBit } else { ForEachDigit };
        let append = if is_binary { AppendBit } else { AppendDigit };
        let mut lines = if self.is_matching() {
            vec![
                StartGathering,
                for_each,
                append,
                IfCode,
                StopAtEnd,
                Output,
                GatherAfresh,
            ]
        } else {
            vec![
                StartAtRoot,
                for_each,
                GoDown,
                IfLeaf,
                StopAtEnd,
                Output,
                BackToRoot,
            ]
        };
        if !self.file.has_end_symbol {
            lines.retain(|&line| line != StopAtEnd);
        }
        let running = match step.action {
            BitAction::Start if self.is_matching() => StartGathering,
            BitAction::Start => StartAtRoot,
            BitAction::Read if self.is_matching() => append,
            BitAction::Read => GoDown,
            BitAction::Output(_) => Output,
            BitAction::Stop => StopAtEnd,
        };
        Pseudocode::of(&lines, Some(running), self.variables(step))
    }

    fn variables(&self, step: &BitStep) -> Vec<(&'static str, String)> {
        let mut variables = Vec::new();
        if step.cursor.read == 0 {
            return variables;
        }
        if let Some(digit) = step.gathered.last_digit() {
            variables.push((self.file.unit(), digit.to_string()));
        }
        let name = if self.is_matching() {
            "gathered"
        } else {
            "path"
        };
        variables.push((name, brief(&step.gathered)));
        if let Some(count) = self.file.header.count {
            let done = number(step.cursor.symbols_done());
            variables.push(("done", format!("{done} of {}", number(count))));
        }
        variables
    }

    fn bit_caption(&self, step: &BitStep) -> Caption {
        if let BitAction::Output(symbol) = step.action {
            let why = self
                .flip_effect(&step.cursor)
                .unwrap_or_else(|| self.after_output(step));
            caption(self.output_sentence(symbol, &step.gathered), why)
        } else if self.is_matching() {
            self.matching_caption(step)
        } else {
            self.walking_caption(step)
        }
    }

    fn walking_caption(&self, step: &BitStep) -> Caption {
        let file = &self.file;
        let figure = &file.figure;
        let path = brief(&step.gathered);
        let digit = step.gathered.last_digit().unwrap_or_default();
        let way = way(file.radix(), digit);
        let Some(node) = step.node.filter(|&node| !figure.is_dummy(node)) else {
            let what = if file.is_binary() {
                format!("The bit is {digit}, but there is no edge to the {way}.")
            } else {
                format!("The digit is {digit}, but that branch leads to no symbol.")
            };
            return caption(what, format!("No code starts with {path}."));
        };

        let follows_header = step.cursor.symbol() == 0 && file.format.is_some();
        let start = match step.gathered.len() {
            1 if follows_header => "Now read the payload. Start at the root. ",
            1 if step.cursor.symbol() == self.passage.start as u64 && self.has_passage() => {
                "Now the payload, where the ordinary text begins. Start at the root. "
            }
            1 => "Start at the root. ",
            _ => "",
        };
        let what = format!("{start}The next {} is {digit}, so go {way}.", file.unit());
        let why = if figure.tree.symbol(node).is_some() {
            format!(
                "This is a leaf: {path} is the code of {}.",
                figure.name(node)
            )
        } else {
            let below = figure.symbols(node, "or");
            format!("This is not a leaf yet: the path {path} could still become {below}.")
        };
        caption(what, why)
    }

    fn matching_caption(&self, step: &BitStep) -> Caption {
        let file = &self.file;
        let unit = file.unit();
        let digit = step.gathered.last_digit().unwrap_or_default();
        let what = format!(
            "Gather the {unit} {digit}, which makes {}.",
            brief(&step.gathered)
        );

        let fitting = &file.code_list.entries[step.rows.clone()];
        let names = fitting
            .iter()
            .map(|&(symbol, _)| file.labels().quoted(symbol));
        let names = listed(names, fitting.len(), MOST_NAMED, "and");
        let why = match fitting {
            [] => format!("No code starts with these {unit}s."),
            [(_, code)] if *code == step.gathered => format!(
                "That is exactly the code of {names}. No other code starts with it, so there is \
                 no need to read on."
            ),
            _ => format!(
                "That is not a code yet, but it is the start of {}: {names}.",
                counted(fitting.len(), "code")
            ),
        };
        caption(what, why)
    }

    fn output_sentence(&self, symbol: SymbolId, code: &Code) -> String {
        let name = self.file.labels().quoted(symbol);
        let unit = self.file.unit();
        if self.is_matching() {
            format!("Output {name}, and start gathering afresh.")
        } else if code.len() == 1 {
            format!("The {unit} {code} leads to the leaf {name}, so output {name}.")
        } else {
            let code = brief(code);
            format!("The {unit}s {code} lead to the leaf {name}, so output {name}.")
        }
    }

    /// What the decoder does next, and why it can.
    fn after_output(&self, step: &BitStep) -> String {
        let unit = self.file.unit();
        if step.gathered.is_empty() {
            "The tree is a single leaf, so a symbol takes no bits at all.".into()
        } else if Some(step.cursor.symbols_done()) == self.file.header.count {
            "That makes as many symbols as the file said, so stop here. Any spare zeros would \
             only be misread as more text."
                .into()
        } else if self.is_matching() {
            format!("The next {unit} starts a new code, with no gap needed.")
        } else {
            format!(
                "Then go back to the root. A leaf always ends a code, so the next {unit} must \
                 start a new one: no gaps are needed."
            )
        }
    }
}
