//! What a limit does to Huffman's tree: which leaves move, and what that does to the totals.

use crate::codec::{Codebook, SymbolId, Weight};

/// A symbol whose code changes its length.
#[derive(Clone, Copy)]
pub struct LeafMove {
    pub symbol: SymbolId,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone, Copy)]
pub struct RunningTotals {
    pub kraft_sum: f64,
    pub cost: Weight,
}

pub struct LeafMoves {
    pub limit: usize,
    pub too_deep: Vec<SymbolId>,
    /// First those that move up, and then those that move down to make room.
    pub moves: Vec<LeafMove>,
    /// Before any move, and then after each.
    pub totals: Vec<RunningTotals>,
}

impl LeafMoves {
    pub fn new(codebook: &Codebook, limit: usize) -> LeafMoves {
        let radix = codebook.codes.radix();
        let mut too_deep = Vec::new();
        let mut up = Vec::new();
        let mut down = Vec::new();
        let mut running = RunningTotals {
            kraft_sum: 0.0,
            cost: codebook.first_codes.cost(&codebook.weights),
        };
        for (symbol, code) in codebook.first_codes.by_code() {
            let from = code.len();
            let to = codebook.codes.length(symbol);
            running.kraft_sum += radix.share(from);
            if from > limit {
                too_deep.push(symbol);
            }
            if to < from {
                up.push(LeafMove { symbol, from, to });
            } else if to > from {
                down.push(LeafMove { symbol, from, to });
            }
        }

        let moves = [up, down].concat();
        let mut totals = vec![running];
        for &LeafMove { symbol, from, to } in &moves {
            let weight = codebook.weights.get(symbol);
            running.kraft_sum = running.kraft_sum + radix.share(to) - radix.share(from);
            running.cost = running.cost + weight * to as Weight - weight * from as Weight;
            totals.push(running);
        }
        LeafMoves {
            limit,
            too_deep,
            moves,
            totals,
        }
    }

    /// The symbols of the first `count` moves.
    pub fn moved(&self, count: usize) -> Vec<SymbolId> {
        self.moves[..count].iter().map(|leaf| leaf.symbol).collect()
    }

    /// The Kraft sum after `count` moves, with enough places to show that it is over 1, however
    /// slightly.
    pub fn kraft_sum(&self, count: usize) -> String {
        let places = self.limit.clamp(3, 12);
        let sum = format!("{:.places$}", self.totals[count].kraft_sum);
        sum.trim_end_matches('0').trim_end_matches('.').to_owned()
    }
}
