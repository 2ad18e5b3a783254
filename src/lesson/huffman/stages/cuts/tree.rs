//! The tree that the cuts make, with its nodes numbered so that it can grow from the root.

use super::step::CutsStep;
use crate::codec::{Bit, Code, CutRecord, Node, NodeId, SymbolId, Tree};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Forest, TreeFigure};

pub struct CutTree {
    /// Its nodes are numbered in the order that the cuts make them.
    figure: TreeFigure,
    /// The fork that each cut divides.
    forks: Vec<NodeId>,
}

impl CutTree {
    pub fn new(encoder: &EncoderState, record: &CutRecord) -> CutTree {
        let mut tree = Tree::default();
        let mut forks = Vec::new();
        let mut uncut = vec![tree.add(node_for(&record.sorted))];
        for cut in &record.cuts {
            let fork = uncut.pop().unwrap_or_default();
            let upper = tree.add(node_for(&record.sorted[cut.rows.start..cut.at]));
            let lower = tree.add(node_for(&record.sorted[cut.at..cut.rows.end]));
            tree.attach(fork, Bit::Zero, upper);
            tree.attach(fork, Bit::One, lower);
            // The upper part is cut first, so it goes on top of the stack.
            for part in [lower, upper] {
                if tree.node(part) == Node::Fork {
                    uncut.push(part);
                }
            }
            forks.push(fork);
        }
        let weights = Some((&encoder.codebook.weights, encoder.input.scale));
        CutTree {
            figure: TreeFigure::new(tree, encoder.labels.clone(), weights),
            forks,
        }
    }

    /// The tree so far, with the path to the part that is being cut lit.
    pub fn forest(&self, step: &CutsStep) -> Forest<'_> {
        let fork = match *step {
            CutsStep::Weigh { nth, .. } | CutsStep::Make { nth, .. } => Some(self.forks[nth]),
            _ => None,
        };
        Forest {
            known: step.nodes_made(),
            ..Forest::path_to(&self.figure, fork)
        }
    }

    /// As much of a code as the cuts so far have decided.
    pub fn known_part(&self, code: &Code, step: &CutsStep) -> Code {
        let tree = &self.figure.tree;
        let mut node = tree.root;
        let mut known = 0;
        for digit in code.digits() {
            match tree.child(node, digit) {
                Some(child) if child.index() < step.nodes_made() => node = child,
                _ => break,
            }
            known += 1;
        }
        code.prefix(known)
    }
}

/// A part with one symbol is a leaf.
fn node_for(part: &[SymbolId]) -> Node {
    match *part {
        [symbol] => Node::Leaf(symbol),
        _ => Node::Fork,
    }
}
