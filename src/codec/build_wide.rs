//! Huffman's algorithm for codes of D digits: join the D lightest trees until one is left.

use super::builder::{BuildRecord, Builder};
use super::convention::Convention;
use super::count::Weights;
use super::radix::Radix;

/// Each comment is a line of the recipe that the lesson shows beside the tree.
pub fn build_wide(weights: &Weights, convention: Convention, radix: Radix) -> BuildRecord {
    let dummies = radix.dummies(weights.len());
    let mut builder = Builder::new(weights.len() + dummies, convention, radix);
    // push a leaf for each symbol
    for symbol in convention.order.sorted(weights) {
        builder.push_leaf(symbol, weights.get(symbol));
    }
    // add dummies to fill the forks
    for _ in 0..dummies {
        builder.push_dummy();
    }
    // while D or more are queued
    while builder.queued() >= radix.get() {
        // pop the lightest
        let mut popped = vec![builder.pop_lightest()];
        // pop the next, D − 1 times
        popped.extend((1..radix.get()).map(|_| builder.pop_next_lightest()));
        // join them into one tree
        let tree = builder.join(&popped);
        // push that tree
        builder.push_tree(tree);
    }
    // the last tree is the answer
    builder.last_tree()
}
