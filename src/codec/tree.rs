//! The code tree: symbols at the leaves, and the edges of a fork numbered from the left.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::code::{Code, CodeTable};
use super::radix::{Digit, Radix};

/// A node's number. Nodes are numbered in the order they were made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub u32);

impl NodeId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Leaf(SymbolId),
    /// Huffman's forks always have all their children. A table that wastes bits may lack some.
    Fork,
    /// A leaf of weight 0 that only fills a fork, in a tree of more than two digits.
    Dummy,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<Node>,
    /// For each node in turn, a place for each digit.
    children: Vec<Option<NodeId>>,
    radix: Radix,
    pub root: NodeId,
}

/// The error when a new code is a prefix of this symbol's code, or the other way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash(pub SymbolId);

impl Tree {
    pub fn new(radix: Radix) -> Tree {
        Tree {
            radix,
            ..Tree::default()
        }
    }

    /// The tree whose paths are these codes. An error includes the symbol whose code could not be
    /// added.
    pub fn from_codes(table: &CodeTable) -> Result<Tree, (SymbolId, Clash)> {
        let mut tree = Tree::new(table.radix());
        for (symbol, code) in table.by_code() {
            tree.insert(symbol, &code)
                .map_err(|clash| (symbol, clash))?;
        }
        Ok(tree)
    }

    /// The tree of the canonical codes with these lengths. Canonical codes run from left to right
    /// in order of length, so the lengths alone give the tree's shape.
    pub fn from_lengths(mut leaves: Vec<(SymbolId, usize)>) -> Tree {
        leaves.sort_by_key(|&(symbol, length)| (length, symbol));
        let mut tree = Tree::default();
        tree.grow(&mut &leaves[..], 0);
        tree
    }

    fn grow(&mut self, leaves: &mut &[(SymbolId, usize)], depth: usize) -> Option<NodeId> {
        let (&(symbol, length), rest) = leaves.split_first()?;
        if length <= depth {
            *leaves = rest;
            return Some(self.add(Node::Leaf(symbol)));
        }
        let node = self.add(Node::Fork);
        for bit in Bit::BOTH {
            if let Some(child) = self.grow(leaves, depth + 1) {
                self.attach(node, bit, child);
            }
        }
        Some(node)
    }

    #[inline]
    pub fn radix(&self) -> Radix {
        self.radix
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn node(&self, id: NodeId) -> Node {
        self.nodes.get(id.index()).copied().unwrap_or(Node::Fork)
    }

    #[inline]
    pub fn symbol(&self, id: NodeId) -> Option<SymbolId> {
        match self.node(id) {
            Node::Leaf(symbol) => Some(symbol),
            Node::Fork | Node::Dummy => None,
        }
    }

    #[inline]
    pub fn child(&self, id: NodeId, digit: impl Into<Digit>) -> Option<NodeId> {
        *self.slots(id).get(digit.into().index())?
    }

    /// A node's child for each digit.
    #[inline]
    pub fn slots(&self, id: NodeId) -> &[Option<NodeId>] {
        let first = id.index() * self.radix.get();
        self.children
            .get(first..first + self.radix.get())
            .unwrap_or_default()
    }

    pub fn children(&self, id: NodeId) -> impl DoubleEndedIterator<Item = (Digit, NodeId)> + '_ {
        self.radix
            .digits()
            .filter_map(move |digit| Some((digit, self.child(id, digit)?)))
    }

    /// The children that a code can lead to, which dummies are not.
    pub fn live_children(&self, id: NodeId) -> impl Iterator<Item = (Digit, NodeId)> + '_ {
        self.children(id)
            .filter(|&(_, child)| self.node(child) != Node::Dummy)
    }

    /// The node that these digits lead to from the root.
    pub fn follow(&self, code: &Code) -> Option<NodeId> {
        code.digits()
            .try_fold(self.root, |node, digit| self.child(node, digit))
    }

    /// The symbols at or below a node, from left to right.
    pub fn symbols_below(&self, id: NodeId) -> impl Iterator<Item = SymbolId> + '_ {
        self.preorder(id).filter_map(|node| self.symbol(node))
    }

    /// Each node before its left subtree, and that before its right.
    pub fn preorder(&self, id: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let mut pending = vec![id];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(self.children(node).rev().map(|(_, child)| child));
            Some(node)
        })
    }

    /// The length of the longest path down from a node.
    pub fn height(&self, id: NodeId) -> usize {
        self.children(id)
            .map(|(_, child)| 1 + self.height(child))
            .max()
            .unwrap_or(0)
    }

    /// Whether every fork has all its children.
    pub fn is_full(&self) -> bool {
        let mut forks = (0..self.len() as u32)
            .map(NodeId)
            .filter(|&node| self.node(node) == Node::Fork);
        forks.all(|fork| self.slots(fork).iter().all(Option::is_some))
    }

    pub fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        self.children
            .resize(self.nodes.len() * self.radix.get(), None);
        NodeId(self.nodes.len() as u32 - 1)
    }

    /// Makes a parent for some nodes, with the first on the side of `first_bit`.
    pub fn join(&mut self, popped: &[NodeId], first_bit: Bit) -> NodeId {
        let parent = self.add(Node::Fork);
        for (nth, &child) in popped.iter().enumerate() {
            self.attach(parent, self.radix.digit_of_popped(nth, first_bit), child);
        }
        parent
    }

    pub fn attach(&mut self, parent: NodeId, digit: impl Into<Digit>, child: NodeId) {
        if let Some(slot) = self
            .children
            .get_mut(parent.index() * self.radix.get() + digit.into().index())
        {
            *slot = Some(child);
        }
    }

    /// Puts a new root above a lone leaf, so that its code is `0` and not empty.
    pub fn lower_lone_leaf(&mut self) {
        if self.symbol(self.root).is_some() {
            self.root = self.join(&[self.root], Bit::Zero);
        }
    }

    /// Adds the nodes on the path of `code`, and a leaf for the symbol at its end.
    pub fn insert(&mut self, symbol: SymbolId, code: &Code) -> Result<NodeId, Clash> {
        let mut grown = self.nodes.is_empty();
        let mut node = if grown {
            self.add(node_on_path(symbol, code, 0))
        } else {
            self.root
        };
        for (depth, digit) in code.digits().enumerate() {
            if let Some(other) = self.symbol(node) {
                return Err(Clash(other));
            }
            node = self.child(node, digit).unwrap_or_else(|| {
                grown = true;
                let child = self.add(node_on_path(symbol, code, depth + 1));
                self.attach(node, digit, child);
                child
            });
        }
        if grown {
            Ok(node)
        } else {
            Err(Clash(self.symbols_below(node).next().unwrap_or(symbol)))
        }
    }
}

/// The node at this depth on the way to a symbol's leaf.
fn node_on_path(symbol: SymbolId, code: &Code, depth: usize) -> Node {
    if depth == code.len() {
        Node::Leaf(symbol)
    } else {
        Node::Fork
    }
}
