//! What the cost map says of the symbol under its cursor.

use super::CostMap;
use crate::codec::{SymbolId, Weight, brief};
use crate::lesson::text_lines::place_in;
use crate::scene::{Caption, caption};
use crate::words::{counted, times};

impl CostMap {
    pub fn place(&self) -> String {
        place_in(self.message(), self.cursor)
    }

    /// For the first sight of the map.
    pub fn introduction(&self) -> Caption {
        let units = self.codes.units();
        let what =
            format!("Here is the text again, marked with the {units} that each symbol costs.");
        caption(what, format!("{} {}", self.on_cost(), self.on_trade()))
    }

    pub fn caption(&self) -> Caption {
        let code = self.codes.get(self.under_cursor()).copied();
        let code = brief(&code.unwrap_or_default());
        caption(
            self.on_cost(),
            format!("Its code is {code}. {}", self.on_trade()),
        )
    }

    fn count(&self, symbol: SymbolId) -> Weight {
        self.message().counts.get(symbol)
    }

    /// The length of a symbol as plain bytes, in the code's own digits.
    pub(super) fn plain_length(&self, symbol: SymbolId) -> usize {
        self.labels.plain_length(symbol, self.codes.radix())
    }

    fn on_cost(&self) -> String {
        let symbol = self.under_cursor();
        format!(
            "{} occurs {}, and costs {} where plain text takes {}.",
            self.labels.quoted(symbol),
            times(self.count(symbol)),
            counted(self.codes.length(symbol), self.codes.unit()),
            self.plain_length(symbol)
        )
    }

    /// Why a long code is worth having, or what a short one saves.
    fn on_trade(&self) -> String {
        let symbol = self.under_cursor();
        let length = self.codes.length(symbol);
        let symbols = self.message().counts.symbols().iter().copied();
        let commonest = symbols
            .max_by_key(|&other| self.count(other))
            .unwrap_or(symbol);
        let least = self.codes.length(commonest);
        let plain = self.plain_length(symbol);
        if length >= plain && length > least {
            format!(
                "That is a good trade, since {} costs only {least} and occurs {}.",
                self.labels.quoted(commonest),
                times(self.count(commonest))
            )
        } else if length < plain {
            let saved = self.count(symbol) * (plain - length) as Weight;
            format!(
                "Over the whole text, that saves {}.",
                counted(saved, self.codes.unit())
            )
        } else {
            "So this symbol saves nothing.".into()
        }
    }
}
