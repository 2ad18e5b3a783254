//! The table decoder at work: one look-up a symbol.

use std::sync::Arc;

use super::cursor::Cursor;
use super::slots::SlotsView;
use super::state::DecodeStage;
use crate::codec::{Code, LookupTable, NodeId, SymbolId, brief};
use crate::picture::Line;
use crate::scene::{Caption, Pseudocode, Scene, caption};
use crate::words::{ListingLine, counted};

#[derive(Clone, Copy, PartialEq)]
enum LookupLine {
    WhileSymbols,
    LookUp,
    IfSymbol,
    UseCode,
    UseIndex,
    WalkOn,
    Output,
}

const LISTING: &[LookupLine] = &[
    LookupLine::WhileSymbols,
    LookupLine::LookUp,
    LookupLine::IfSymbol,
    LookupLine::UseCode,
    LookupLine::UseIndex,
    LookupLine::WalkOn,
    LookupLine::Output,
];

impl ListingLine for LookupLine {
    fn text(self) -> &'static str {
        match self {
            Self::WhileSymbols => "while symbols are left",
            Self::LookUp => "  slot ← table[next k bits]",
            Self::IfSymbol => "  if slot holds a symbol",
            Self::UseCode => "    use up only its code",
            Self::UseIndex => "  else use up k bits,",
            Self::WalkOn => "    and walk on to a leaf",
            Self::Output => "  output the symbol",
        }
    }

    fn assigns(self) -> bool {
        self == Self::LookUp
    }
}

/// Each symbol takes one of the first two, and then the one of the last two that goes with it.
#[derive(Clone, Copy)]
enum LookupAction {
    FindSymbol,
    FindFork,
    OutputFound,
    WalkAndOutput,
}

pub struct LookupStep {
    pub cursor: Cursor,
    table: Arc<LookupTable>,
    action: LookupAction,
    /// The k bits from the start of the code.
    index: Code,
    /// The symbol that the code stands for.
    symbol: Option<SymbolId>,
    /// The node that the decoder has come to.
    node: Option<NodeId>,
}

impl LookupStep {
    fn listing(&self) -> Pseudocode {
        let running = match self.action {
            LookupAction::FindSymbol | LookupAction::FindFork => LookupLine::LookUp,
            LookupAction::OutputFound => LookupLine::UseCode,
            LookupAction::WalkAndOutput => LookupLine::WalkOn,
        };
        let variables = vec![
            ("k", self.table.k.to_string()),
            ("next k bits", self.index.to_string()),
        ];
        let lookups = counted(self.cursor.symbols_done(), "look-up");
        let bits = counted(self.cursor.bits_read(), "bit");
        let work = Line::strong(format!("{lookups} for {bits}"));
        Pseudocode::of(LISTING, Some(running), variables).noting(work)
    }
}

impl DecodeStage {
    pub(super) fn lookup_step(&self, table: &Arc<LookupTable>, cursor: Cursor) -> LookupStep {
        let tree = &self.file.figure.tree;
        let mut bits = self.bits_at(&cursor);
        let index = table.peek(&bits);
        let found = table.entry(&index).node;
        let is_leaf = found.is_some_and(|node| tree.symbol(node).is_some());
        let action = match (cursor.outputs, is_leaf) {
            (false, true) => LookupAction::FindSymbol,
            (false, false) => LookupAction::FindFork,
            (true, true) => LookupAction::OutputFound,
            (true, false) => LookupAction::WalkAndOutput,
        };
        LookupStep {
            table: table.clone(),
            action,
            index,
            symbol: table.decode_symbol(tree, &mut bits).ok(),
            node: if cursor.outputs {
                tree.follow(&self.gathered(&cursor))
            } else {
                found
            },
            cursor,
        }
    }

    pub(super) fn lookup_scene(&self, step: &LookupStep) -> Scene<'_> {
        let figure = &self.file.figure;
        let slot = step.index.number() as usize;
        let slots = SlotsView {
            figure,
            table: step.table.clone(),
            filled: step.table.entries.len(),
            pointed: slot..slot + 1,
        };
        let mut caption = self.lookup_caption(step);
        if let Some(effect) = self.flip_effect(&step.cursor) {
            caption.why = effect;
        }
        let leaf = step.node.map(|node| figure.key(node));
        Scene {
            band: Some(self.band(&step.cursor, 0..step.table.k, leaf)),
            pseudocode: Some(step.listing()),
            ..Scene::new(slots.picture(step.node), caption)
        }
    }

    fn lookup_caption(&self, step: &LookupStep) -> Caption {
        let name = step
            .symbol
            .map(|symbol| self.file.labels().quoted(symbol))
            .unwrap_or_default();
        let k = step.table.k;
        let k_bits = counted(k, "bit");
        let index = step.index;
        let length = step.cursor.read;
        match step.action {
            LookupAction::FindSymbol => caption(
                format!("The next {k_bits} index slot {index}, which holds {name}."),
                "One look-up finds the symbol, however long its code is.",
            ),
            LookupAction::FindFork => caption(
                format!("The next {k_bits} index slot {index}, which holds no symbol."),
                format!(
                    "This code is longer than {k_bits}. Long codes belong to rare symbols, so \
                     this seldom happens."
                ),
            ),
            LookupAction::OutputFound => {
                let used = counted(length, "bit");
                let why = if length < k {
                    "The other bits of the index belong to the next code, and will be looked at \
                     again."
                } else {
                    "The whole index was its code."
                };
                caption(
                    format!("Output {name}, and use up the {used} of its code."),
                    why,
                )
            }
            LookupAction::WalkAndOutput => {
                let walked = counted(length - k, "bit");
                let code = brief(&self.gathered(&step.cursor));
                caption(
                    format!("Walk on {walked} from there, to {name}, and output it."),
                    format!("Its whole code is {code}."),
                )
            }
        }
    }
}
