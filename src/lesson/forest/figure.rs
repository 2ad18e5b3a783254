//! A tree with what it takes to draw it and talk about it: parents, leaf counts, weights, labels.

use std::sync::OnceLock;

use super::Forest;
use super::layout::{Detail, lay_out};
use crate::codec::{Bit, Code, NodeId, Tree, Weight, Weights};
use crate::input::Scale;
use crate::lesson::label::{Labels, brief};
use crate::lesson::picture::Size;
use crate::words::{counted, listed};

/// No screen shows a tree with more leaves than this whole.
const MOST_MEASURED: u32 = 400;

#[derive(Debug)]
pub struct Figure {
    pub tree: Tree,
    pub labels: Labels,
    scale: Option<Scale>,
    facts: Vec<Facts>,
    sizes: OnceLock<[Size; 2]>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Facts {
    parent: Option<(NodeId, Bit)>,
    leaves: u32,
    height: u8,
    weight: Weight,
}

impl Figure {
    /// A tree that was read from a file has no weights.
    pub fn new(tree: Tree, labels: Labels, weights: Option<(&Weights, Scale)>) -> Figure {
        let nodes = || (0..tree.len() as u32).map(NodeId);
        let mut facts = vec![Facts::default(); tree.len()];
        for node in nodes() {
            tree.children(node).for_each(|(bit, child)| facts[child.index()].parent = Some((node, bit)));
        }
        let top_down: Vec<_> =
            nodes().filter(|node| facts[node.index()].parent.is_none()).flat_map(|root| tree.preorder(root)).collect();
        for node in top_down.into_iter().rev() {
            if let Some(symbol) = tree.symbol(node) {
                facts[node.index()].leaves = 1;
                facts[node.index()].weight = weights.map_or(0, |(weights, _)| weights.get(symbol));
            }
            let own = facts[node.index()];
            if let Some((parent, _)) = own.parent {
                let above = &mut facts[parent.index()];
                above.leaves += own.leaves;
                above.weight += own.weight;
                above.height = above.height.max(own.height.saturating_add(1));
            }
        }
        Figure { tree, labels, scale: weights.map(|(_, scale)| scale), facts, sizes: OnceLock::new() }
    }

    fn facts(&self, node: NodeId) -> Facts {
        self.facts.get(node.index()).copied().unwrap_or_default()
    }

    pub fn parent(&self, node: NodeId) -> Option<(NodeId, Bit)> {
        self.facts(node).parent
    }

    pub fn leaves(&self, node: NodeId) -> usize {
        self.facts(node).leaves as usize
    }

    pub fn weight(&self, node: NodeId) -> Weight {
        self.facts(node).weight
    }

    pub fn shown_weight(&self, node: NodeId) -> Option<String> {
        self.scale.map(|scale| scale.show(self.weight(node)))
    }

    /// The node, its parent, and so on up to the root.
    pub fn ancestry(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| self.parent(node).map(|(parent, _)| parent))
    }

    pub fn code(&self, node: NodeId) -> Code {
        let upwards: Vec<_> = self.ancestry(node).filter_map(|node| self.parent(node)).collect();
        Code::from_bits(upwards.into_iter().rev().map(|(_, bit)| bit))
    }

    /// `'a', 'b' or 'c'`
    pub fn symbols(&self, node: NodeId, conjunction: &str) -> String {
        listed(
            self.tree.symbols_below(node).map(|symbol| self.labels.quoted(symbol)),
            self.leaves(node),
            4,
            conjunction,
        )
    }

    /// For a sentence: `'a'`, `the tree of 'c' and 'd'`, `a tree of 9 leaves`.
    pub fn name(&self, node: NodeId) -> String {
        match (self.tree.symbol(node), self.leaves(node)) {
            (Some(symbol), _) => self.labels.quoted(symbol),
            (None, 1..=3) => format!("the tree of {}", self.symbols(node, "and")),
            (None, leaves) => format!("a tree of {}", counted(leaves, "leaf")),
        }
    }

    /// For a variable's value: `a`, `(7)`, `○`.
    pub fn tag(&self, node: NodeId) -> String {
        match (self.tree.symbol(node), self.shown_weight(node)) {
            (Some(symbol), _) => self.labels.of(symbol),
            (None, Some(weight)) => format!("({weight})"),
            (None, None) => "○".into(),
        }
    }

    /// What a click on the node tells.
    pub fn describe(&self, node: NodeId) -> String {
        let weight = self.shown_weight(node).map(|weight| format!("weight {weight}, ")).unwrap_or_default();
        match (self.tree.symbol(node), self.code(node)) {
            (Some(symbol), code) => format!("The leaf {}: {weight}code {}", self.labels.quoted(symbol), brief(&code)),
            (None, code) if code.is_empty() => format!("The root: {weight}{}", counted(self.leaves(node), "leaf")),
            (None, code) => {
                format!("An inner node: {weight}path {}, above {}", brief(&code), self.symbols(node, "and"))
            }
        }
    }

    /// The size of the whole tree at one level of detail.
    pub(super) fn size(&self, detail: Detail) -> Size {
        let root = self.tree.root;
        let measure = |detail| match self.facts(root) {
            Facts { leaves: MOST_MEASURED.., height, .. } => {
                Size::new(2 * self.leaves(root), usize::from(height) * if detail == Detail::Full { 2 } else { 1 } + 2)
            }
            _ => lay_out(&Forest::whole(self), &[root], detail, 1, &|_, _| true).size,
        };
        self.sizes.get_or_init(|| [Detail::Full, Detail::Compact].map(measure))[detail as usize]
    }
}
