//! The names of every option's values. The command line and the settings screen both read these.

use crate::codec::{Bit, Order, Ties, Traversal};
use crate::format::{Format, Magic};

pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Each value with its name and its meaning, the default first.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn position(self) -> usize {
        Self::ALL.iter().position(|entry| entry.0 == self).unwrap_or(0)
    }

    fn name(self) -> &'static str {
        Self::ALL[self.position()].1
    }

    fn meaning(self) -> &'static str {
        Self::ALL[self.position()].2
    }

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1.eq_ignore_ascii_case(name)).map(|entry| entry.0)
    }

    fn values() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|entry| entry.0)
    }

    /// The value `by` places on, going round at the ends.
    fn turned(self, by: isize) -> Self {
        Self::ALL[(self.position() as isize + by).rem_euclid(Self::ALL.len() as isize) as usize].0
    }
}

impl Choice for bool {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[(false, "off", ""), (true, "on", "")];
}

impl Choice for Bit {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Bit::Zero, "0", "the node popped first goes left, on the 0 edge"),
        (Bit::One, "1", "the node popped first goes right, on the 1 edge"),
    ];
}

impl Choice for Ties {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Ties::LeafFirst, "leaf-first", "on equal weight: leaves, then merged nodes, oldest first"),
        (Ties::MergedFirst, "merged-first", "on equal weight: merged nodes, newest first, then leaves"),
        (Ties::Heap, "heap", "whatever an array heap that compares only weights gives"),
    ];
}

impl Choice for Order {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Order::Symbol, "symbol", "equal leaves by code point"),
        (Order::Reverse, "reverse", "equal leaves by code point, highest first"),
        (Order::Appearance, "appearance", "equal leaves as first met or listed"),
    ];
}

impl Choice for Traversal {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Traversal::Depth, "depth", "down each branch in turn, with a stack of bits"),
        (Traversal::Breadth, "breadth", "level by level, with a queue of (node, code) pairs"),
    ];
}

impl Choice for Format {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Format::Huffwalk, "huffwalk", "the code table, the bits and a checksum"),
        (Format::Preorder, "preorder", "the tree and the bits, both written as text"),
        (Format::Cse13s, "cse13s", "UC Santa Cruz's assignment: a post-order tree"),
        (Format::Algs4, "algs4", "Sedgewick and Wayne's: one stream of bits"),
        (Format::Rle, "rle", "run-length encoding: pairs of a count and a byte"),
        (Format::Gzip, "gzip", "a real .gz file, which gunzip opens"),
    ];
}

impl Choice for Magic {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Magic::DeadBeef, "0xDEADBEEF", "cse13s in spring 2021"),
        (Magic::BeefD00d, "0xBEEFD00D", "cse13s in fall 2021"),
        (Magic::BeefBbad, "0xBEEFBBAD", "cse13s in 2022"),
    ];
}
