//! What Limit says at each step.

use super::moves::{LeafMove, LeafMoves};
use super::step::LimitStep;
use crate::codec::{PackageMerge, SymbolId};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Caption, caption};
use crate::words::{Noun, counted, listed, number};

const MOST_NAMED: usize = 4;

pub struct LimitCaptions<'a> {
    pub encoder: &'a EncoderState,
    pub merge: &'a PackageMerge,
    pub leaves: &'a LeafMoves,
}

impl LimitCaptions<'_> {
    pub fn of(&self, step: LimitStep) -> Caption {
        let limit = self.leaves.limit;
        match step {
            LimitStep::Opening => caption(
                format!(
                    "Now find the best codes with none longer than {}.",
                    counted(limit, "bit")
                ),
                "Real formats set such a limit: gzip's is 15. A code of n bits uses up 1/2^n of \
                 a tree, and these shares, the Kraft sum, may add up to 1 at most.",
            ),
            LimitStep::FindTooDeep => caption(
                format!("Too deep: {}.", self.names(&self.leaves.too_deep)),
                "A leaf can move up only if another moves down to make room. Package-merge \
                 finds the cheapest such exchange.",
            ),
            LimitStep::MakeRow(0) => caption(
                "Row 1 lists the symbols, lightest first.",
                format!(
                    "There will be {}, one for each bit that a code may have. Taking a symbol \
                     from a row gives it one bit, and costs its weight.",
                    counted(limit, "row")
                ),
            ),
            LimitStep::MakeRow(row) => self.pairing(row),
            LimitStep::TakeFromLastRow(row) => self.taking_first(row),
            LimitStep::TakeFromRow(row) => self.taking_more(row),
            LimitStep::MoveLeaf(index) => self.moving(index),
            LimitStep::NothingMoves => caption(
                format!(
                    "The longest code has {}, so nothing has to move.",
                    counted(self.encoder.codebook.codes.longest(), "bit")
                ),
                format!("Huffman's tree is within the limit of {limit}, and costs nothing extra."),
            ),
            LimitStep::Redraw => self.price(),
        }
    }

    fn names(&self, symbols: &[SymbolId]) -> String {
        let names = symbols
            .iter()
            .map(|&symbol| self.encoder.labels.quoted(symbol));
        listed(names, symbols.len(), MOST_NAMED, "and")
    }

    /// On screen the rows count from 1, so the index of the new row is the number of the old one.
    fn pairing(&self, row: usize) -> Caption {
        let pairs = counted(self.merge.rows[row - 1].weights.len() / 2, "pair");
        caption(
            format!(
                "Pair off row {row} from the left, and merge its {pairs} with the symbols to \
                 make row {}.",
                row + 1
            ),
            "A pair weighs what its two halves do, like a parent in the tree.",
        )
    }

    fn taking_first(&self, row: usize) -> Caption {
        let taken = number(self.merge.rows[row].taken);
        let leaves = counted(self.encoder.codebook.weights.len(), Noun::LEAF);
        caption(
            format!(
                "Take the lightest {taken} of row {}, left of the bar.",
                row + 1
            ),
            format!(
                "A tree of {leaves} has 2n − 2 = {taken} edges. {}",
                self.symbols_taken(row)
            ),
        )
    }

    fn taking_more(&self, row: usize) -> Caption {
        let what = format!(
            "The pairs taken from row {} hold the first {} of row {}: take those too.",
            row + 2,
            number(self.merge.rows[row].taken),
            row + 1
        );
        caption(what, self.symbols_taken(row))
    }

    fn symbols_taken(&self, row: usize) -> String {
        let count = self.merge.rows[row].taken_symbols().count();
        let verb = if count == 1 { "is" } else { "are" };
        let symbols = counted(count, "symbol");
        format!("There {verb} {symbols} among them, and each of those gets one more bit.")
    }

    fn moving(&self, index: usize) -> Caption {
        let LeafMove { symbol, from, to } = self.leaves.moves[index];
        let direction = if to < from { "up" } else { "down" };
        let what = format!(
            "{} was taken in {}, so it moves {direction} from depth {from} to {to}.",
            self.encoder.labels.quoted(symbol),
            counted(to, "row"),
        );
        let effect = if to < from {
            "A shorter code takes more room"
        } else {
            "That makes room"
        };
        let verdict = if self.leaves.totals[index + 1].kraft_sum > 1.0 {
            "Above 1, no tree has these depths."
        } else {
            "At 1, the leaves exactly fill a tree."
        };
        let why = format!(
            "{effect}: the Kraft sum, of 1/2^length for every symbol, is now {}. {verdict}",
            self.leaves.kraft_sum(index + 1)
        );
        caption(what, why)
    }

    fn price(&self) -> Caption {
        let count = self.leaves.moves.len();
        let before = self.leaves.totals[0].cost;
        let after = self.leaves.totals[count].cost;
        let costs = self.encoder.distinguishing(before, after);
        let what = format!(
            "No code is now longer than {}, at a price of {}.",
            counted(self.leaves.limit, "bit"),
            costs.in_words(after - before)
        );
        let why = format!(
            "The cost goes from {} to {}, the least that this limit allows. {} moved.",
            costs.in_words(before),
            costs.in_words(after),
            self.names(&self.leaves.moved(count))
        );
        caption(what, why)
    }
}
