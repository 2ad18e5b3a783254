//! Would Shannon–Fano's or Shannon's method give these codes, under some choice of ties and sides?

use std::cmp::Reverse;

use crate::codec::{Code, CodeTable, NodeId, ShannonRow, SymbolId, Tree, Weight, Weights, brief};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::listed;

/// The most symbols of a cut that are named.
const MOST_NAMED: usize = 6;

/// Why Shannon–Fano's method would not make a fork.
enum CutFault {
    SpareBranch,
    /// The fork's sides are not the two ends of the sorted list.
    NotInOrder,
    Uneven {
        given: [Weight; 2],
        best: [Weight; 2],
    },
}

impl CutFault {
    fn in_words(self, scale: Scale) -> String {
        match self {
            CutFault::SpareBranch => "leaves a branch that no symbol needs".into(),
            CutFault::NotInOrder => "does not keep the heavier symbols together".into(),
            CutFault::Uneven { given, best } => format!(
                "gives parts of {} and {}, where {} and {} are more even",
                scale.show_grouped(given[0]),
                scale.show_grouped(given[1]),
                scale.show_grouped(best[0]),
                scale.show_grouped(best[1])
            ),
        }
    }
}

/// Names the first fork that is no cut of the sorted symbols, or not the most even one.
pub fn wrong_cut(tree: &Tree, weights: &Weights, labels: &Labels, scale: Scale) -> Option<String> {
    for node in tree.preorder(tree.root) {
        if tree.symbol(node).is_none()
            && let Some(fault) = cut_fault(tree, node, weights)
        {
            let count = tree.symbols_below(node).count();
            let names = tree.symbols_below(node).map(|symbol| labels.quoted(symbol));
            let names = listed(names, count, MOST_NAMED, "and");
            return Some(format!("The cut of {names} {}.", fault.in_words(scale)));
        }
    }
    None
}

fn cut_fault(tree: &Tree, fork: NodeId, weights: &Weights) -> Option<CutFault> {
    let all = sorted_weights(tree, fork, weights);
    // A lone symbol needs no cut, and takes one digit.
    if weights.len() == 1 && fork == tree.root && all.len() == 1 {
        return None;
    }
    let mut sides = Vec::new();
    for (_, child) in tree.children(fork) {
        sides.push(sorted_weights(tree, child, weights));
    }
    if sides.len() < 2 || all.contains(&0) {
        return Some(CutFault::SpareBranch);
    }
    let Some(heavier_side) = sides.iter().find(|side| all.starts_with(side)) else {
        return Some(CutFault::NotInOrder);
    };
    let best = most_even_cut(&all)?;
    let total: Weight = all.iter().sum();
    let upper: Weight = heavier_side.iter().sum();
    let given = [upper, total - upper];
    (imbalance(given) != imbalance(best)).then_some(CutFault::Uneven { given, best })
}

/// The weights of the symbols below a node, heaviest first.
fn sorted_weights(tree: &Tree, node: NodeId, weights: &Weights) -> Vec<Weight> {
    let symbols = tree.symbols_below(node);
    let mut below: Vec<_> = symbols.map(|symbol| weights.get(symbol)).collect();
    below.sort_by_key(|&weight| Reverse(weight));
    below
}

/// The weights above and below the first cut that is as even as any.
fn most_even_cut(sorted: &[Weight]) -> Option<[Weight; 2]> {
    let total: Weight = sorted.iter().sum();
    let (_, all_but_last) = sorted.split_last()?;
    let mut cuts = Vec::new();
    let mut upper = 0;
    for weight in all_but_last {
        upper += weight;
        cuts.push([upper, total - upper]);
    }
    cuts.into_iter().min_by_key(|&cut| imbalance(cut))
}

fn imbalance([upper, lower]: [Weight; 2]) -> Weight {
    upper.abs_diff(lower)
}

/// Names the first symbol that has not the code of its row. Symbols of equal weight may swap rows.
pub fn wrong_row(
    rows: &[ShannonRow],
    codes: &CodeTable,
    weights: &Weights,
    labels: &Labels,
) -> Option<String> {
    let mut given: Vec<(SymbolId, Code)> = rows
        .iter()
        .filter_map(|row| Some((row.symbol, *codes.get(row.symbol)?)))
        .collect();
    given.sort_by_key(|&(symbol, code)| (Reverse(weights.get(symbol)), code));
    for (row, (symbol, code)) in rows.iter().zip(given) {
        // A lone symbol's row has no bits, and it is given one.
        let is_lone_code = row.code.is_empty() && code.len() == 1;
        if code != row.code && !is_lone_code {
            return Some(format!(
                "The running sum gives {} the code {}, not {}.",
                labels.quoted(symbol),
                brief(&row.code),
                brief(&code)
            ));
        }
    }
    None
}
