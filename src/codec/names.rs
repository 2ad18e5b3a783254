//! What the command line and the settings call the codec's choices.

use super::bit::Bit;
use super::codebook::Algorithm;
use super::convention::Order;
use super::queue::Ties;
use super::traverse::Traversal;
use crate::words::Choice;

impl Choice for Bit {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Bit::Zero,
            "0",
            "the node popped first goes left, on the 0 edge",
        ),
        (
            Bit::One,
            "1",
            "the node popped first goes right, on the 1 edge",
        ),
    ];
}

impl Choice for Ties {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Ties::LeafFirst,
            "leaf-first",
            "on equal weight: leaves, then merged nodes, oldest first",
        ),
        (
            Ties::MergedFirst,
            "merged-first",
            "on equal weight: merged nodes, newest first, then leaves",
        ),
        (
            Ties::Heap,
            "heap",
            "whatever an array heap that compares only weights gives",
        ),
    ];
}

impl Choice for Order {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Order::Symbol, "symbol", "equal leaves by code point"),
        (
            Order::Reverse,
            "reverse",
            "equal leaves by code point, highest first",
        ),
        (
            Order::Appearance,
            "appearance",
            "equal leaves as first met or listed",
        ),
    ];
}

impl Choice for Traversal {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Traversal::Depth,
            "depth",
            "down each branch in turn, with a stack of bits",
        ),
        (
            Traversal::Breadth,
            "breadth",
            "level by level, with a queue of (node, code) pairs",
        ),
    ];
}

impl Choice for Algorithm {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Algorithm::Huffman,
            "huffman",
            "merge the two lightest, from the leaves up",
        ),
        (
            Algorithm::ShannonFano,
            "shannon-fano",
            "cut the sorted list in even halves",
        ),
        (
            Algorithm::Shannon,
            "shannon",
            "take each code from a running sum",
        ),
    ];
}

impl Algorithm {
    /// Its name in a sentence.
    pub fn title(self) -> &'static str {
        match self {
            Algorithm::Huffman => "Huffman",
            Algorithm::ShannonFano => "Shannon-Fano",
            Algorithm::Shannon => "Shannon",
        }
    }
}
