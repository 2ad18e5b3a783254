//! The tree that practice asks its questions about.

use crate::codec::{Code, CodeTable, SymbolId, Weight, Weights};
use crate::picture::Labels;
use crate::scene::TreeFigure;

/// Exercises count plain text at this many bits a symbol.
pub const PLAIN_BITS: Weight = 8;

pub struct StudentTree<'a> {
    pub figure: &'a TreeFigure,
    pub codes: &'a CodeTable,
    /// How often each symbol occurs in the text whose size is asked for.
    pub counts: &'a Weights,
}

impl StudentTree<'_> {
    pub fn labels(&self) -> &Labels {
        &self.figure.labels
    }

    pub fn code(&self, symbol: SymbolId) -> Code {
        self.codes.get(symbol).copied().unwrap_or_default()
    }

    pub fn word(&self, symbols: &[SymbolId]) -> String {
        let word: String = symbols
            .iter()
            .map(|&symbol| self.labels().running(symbol))
            .collect();
        word.trim_end().to_owned()
    }

    pub fn bits(&self, symbols: &[SymbolId], between: &str) -> String {
        let codes: Vec<_> = symbols
            .iter()
            .map(|&symbol| self.code(symbol).to_string())
            .collect();
        codes.join(between)
    }

    pub fn plain_size(&self) -> Weight {
        PLAIN_BITS * self.counts.total()
    }

    pub fn coded_size(&self) -> Weight {
        self.codes.cost(self.counts)
    }

    /// A bad enough tree makes this negative.
    pub fn saving(&self) -> i128 {
        self.plain_size() as i128 - self.coded_size() as i128
    }
}
