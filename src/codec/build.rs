//! Huffman's algorithm: join the two lightest trees until one is left.

use super::builder::{BuildRecord, Builder};
use super::convention::Convention;
use super::count::{Weight, Weights};
use super::radix::Radix;

/// Each comment is a line of the recipe that the lesson shows beside the tree.
pub fn build(weights: &Weights, convention: Convention) -> BuildRecord {
    let mut builder = Builder::new(weights.len(), convention, Radix::BINARY);
    // push a leaf for each symbol
    for symbol in convention.order.sorted(weights) {
        builder.push_leaf(symbol, weights.get(symbol));
    }
    // while 2 or more are queued
    while builder.queued() >= 2 {
        // pop the lightest
        let first = builder.pop_lightest();
        // pop the next lightest
        let second = builder.pop_next_lightest();
        // join them into one tree
        let tree = builder.join(&[first, second]);
        // push that tree
        builder.push_tree(tree);
    }
    // the last tree is the answer
    builder.last_tree()
}

/// The least total size that any prefix code gives these weights.
pub fn optimal_cost(counts: &Weights) -> Weight {
    // Each merge adds one bit to every symbol below it. A lone symbol still takes one bit.
    let merged = build(counts, Convention::default()).merges().iter().sum();
    counts.total().max(merged)
}
