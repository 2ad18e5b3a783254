//! Every set of code lengths that is as good as Huffman's.

use crate::codec::{Weight, Weights, optimal_cost};

/// Each set is in the order of [`Weights::heaviest_first`], and stands also for those that trade
/// lengths between equal weights. This tries every shape of tree, so it is only for an exercise's
/// few symbols: 16 have 1,639 shapes.
pub fn right_lengths(weights: &Weights) -> Vec<Vec<usize>> {
    let symbols = weights.heaviest_first();
    let least = optimal_cost(weights);
    let mut right = Vec::new();
    for lengths in full_trees(symbols.len()) {
        let mut cost = 0;
        for (&symbol, &length) in symbols.iter().zip(&lengths) {
            cost += weights.get(symbol) * length as Weight;
        }
        if cost == least {
            right.push(lengths);
        }
    }
    right
}

/// The depths of the leaves, shallowest first, of every full tree with so many leaves.
fn full_trees(leaves: usize) -> Vec<Vec<usize>> {
    // The root has two children, at depth 1.
    shapes(leaves, 2, 1)
}

/// The same for the lower part of a tree, which has `nodes` nodes at `depth`.
fn shapes(leaves: usize, nodes: usize, depth: usize) -> Vec<Vec<usize>> {
    if nodes > leaves {
        return Vec::new();
    }
    if nodes == leaves {
        return vec![vec![depth; leaves]];
    }
    // Some of these nodes are leaves, and each of the others has two children.
    let mut all = Vec::new();
    for leaves_here in 0..nodes {
        let forks = nodes - leaves_here;
        for deeper in shapes(leaves - leaves_here, 2 * forks, depth + 1) {
            all.push([vec![depth; leaves_here], deeper].concat());
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codec::SymbolId;

    fn lengths_for(weights: &[Weight]) -> Vec<Vec<usize>> {
        right_lengths(&(0..).map(SymbolId).zip(weights.iter().copied()).collect())
    }

    #[test]
    fn ties_can_allow_several_sets_of_lengths() {
        assert_eq!(
            lengths_for(&[4, 2, 2, 1, 1]),
            [[2, 2, 2, 3, 3], [1, 3, 3, 3, 3], [1, 2, 3, 4, 4]]
        );
        assert_eq!(lengths_for(&[8, 4, 2, 1]), [[1, 2, 3, 3]]);
        assert_eq!(full_trees(16).len(), 1639);
    }
}
