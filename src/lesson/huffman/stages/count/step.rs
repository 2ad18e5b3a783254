//! What happens at one step of Count.

use crate::codec::{SymbolId, Weight};
use crate::format::ExtraCounts;

pub struct CountStep {
    pub event: CountEvent,
    /// How many symbols of the text, or rows of the table, have been read.
    pub read: usize,
    pub counts: CountsSoFar,
}

#[derive(Clone, Copy)]
pub enum CountEvent {
    Opening,
    /// The symbol at this position in the text adds 1 to its count.
    Read {
        position: usize,
        symbol: SymbolId,
    },
    /// The symbol in this row of the user's table takes its weight.
    Copy {
        row: usize,
        symbol: SymbolId,
    },
    /// The format counts this symbol once more than it occurs, for reasons of its own.
    AddExtra {
        symbol: SymbolId,
        extra: &'static ExtraCounts,
    },
    /// The end symbol gets a count of 1.
    AddEnd,
    Closing,
}

impl CountEvent {
    /// The symbol whose count changes.
    pub fn symbol(self) -> Option<SymbolId> {
        match self {
            Self::Read { symbol, .. }
            | Self::Copy { symbol, .. }
            | Self::AddExtra { symbol, .. } => Some(symbol),
            Self::AddEnd => Some(SymbolId::END),
            Self::Opening | Self::Closing => None,
        }
    }
}

pub struct CountsSoFar {
    /// What the input has given each symbol, by the symbol's number.
    pub from_input: Vec<Weight>,
    /// The symbols that have had 1 added to that.
    pub added: Vec<SymbolId>,
}

impl CountsSoFar {
    pub fn of(&self, symbol: SymbolId) -> Weight {
        let count = self.from_input.get(symbol.index()).copied().unwrap_or(0);
        if self.added.contains(&symbol) {
            count + 1
        } else {
            count
        }
    }
}
