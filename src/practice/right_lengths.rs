//! Every set of code lengths that is as good as Huffman's.

use crate::codec::{Weight, Weights, optimal_cost};

/// Each set is in the order of [`Weights::heaviest_first`], and stands also for those that trade lengths
/// between equal weights. The search is for an exercise's few symbols: 16 have 1,639 shapes of tree.
pub fn right_lengths(weights: &Weights) -> Vec<Vec<usize>> {
    let sorted: Vec<_> = weights
        .heaviest_first()
        .into_iter()
        .map(|symbol| weights.get(symbol))
        .collect();
    let cost = |lengths: &Vec<usize>| {
        sorted
            .iter()
            .zip(lengths)
            .map(|(weight, &n)| weight * n as Weight)
            .sum::<Weight>()
    };
    let least = optimal_cost(weights);
    shapes(sorted.len(), 2, 1)
        .into_iter()
        .filter(|lengths| cost(lengths) == least)
        .collect()
}

/// The depths of the leaves, shallowest first, of every full tree that has `nodes` nodes at `depth`.
fn shapes(leaves: usize, nodes: usize, depth: usize) -> Vec<Vec<usize>> {
    if nodes >= leaves {
        return Vec::from_iter((nodes == leaves).then(|| vec![depth; leaves]));
    }
    let with_leaves_here = |here: usize| {
        let deeper = shapes(leaves - here, 2 * (nodes - here), depth + 1);
        deeper
            .into_iter()
            .map(move |rest| [vec![depth; here], rest].concat())
    };
    (0..nodes).flat_map(with_leaves_here).collect()
}

#[test]
fn ties_can_allow_several_sets_of_lengths() {
    let of = |weights: &[Weight]| {
        right_lengths(
            &(0..)
                .map(crate::codec::SymbolId)
                .zip(weights.iter().copied())
                .collect(),
        )
    };
    assert_eq!(
        of(&[4, 2, 2, 1, 1]),
        [[2, 2, 2, 3, 3], [1, 3, 3, 3, 3], [1, 2, 3, 4, 4]]
    );
    assert_eq!(of(&[8, 4, 2, 1]), [[1, 2, 3, 3]]);
    assert_eq!(shapes(16, 2, 1).len(), 1639);
}
