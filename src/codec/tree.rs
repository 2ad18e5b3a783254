//! The code tree: symbols at the leaves, 0 to the left and 1 to the right.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::code::{Code, CodeTable};

/// A node's number. Nodes are numbered in the order they were made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub u32);

impl NodeId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Leaf(SymbolId),
    /// Huffman's trees always have both children. A table that wastes bits may lack one.
    Inner([Option<NodeId>; 2]),
}

impl Node {
    pub const CHILDLESS: Node = Node::Inner([None, None]);
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<Node>,
    pub root: NodeId,
}

/// The error when a new code is a prefix of this symbol's code, or the other way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash(pub SymbolId);

impl Tree {
    /// The tree whose paths are these codes. An error includes the symbol whose code could not be added.
    pub fn from_codes(table: &CodeTable) -> Result<Tree, (SymbolId, Clash)> {
        let mut tree = Tree::default();
        for (symbol, code) in table.by_code() {
            tree.insert(symbol, &code).map_err(|clash| (symbol, clash))?;
        }
        Ok(tree)
    }

    /// The tree of the canonical codes with these lengths. Canonical codes run from left to right in
    /// order of length, so the lengths alone give the tree's shape.
    pub fn from_lengths(mut leaves: Vec<(SymbolId, usize)>) -> Tree {
        leaves.sort_by_key(|&(symbol, length)| (length, symbol));
        let mut tree = Tree { nodes: Vec::with_capacity(2 * leaves.len()), root: NodeId(0) };
        tree.grow(&mut &leaves[..], 0);
        tree
    }

    fn grow(&mut self, leaves: &mut &[(SymbolId, usize)], depth: usize) -> Option<NodeId> {
        let (&(symbol, length), rest) = leaves.split_first()?;
        if length <= depth {
            *leaves = rest;
            return Some(self.add(Node::Leaf(symbol)));
        }
        let node = self.add(Node::CHILDLESS);
        self.nodes[node.index()] = Node::Inner([self.grow(leaves, depth + 1), self.grow(leaves, depth + 1)]);
        Some(node)
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn node(&self, id: NodeId) -> Node {
        self.nodes.get(id.index()).copied().unwrap_or(Node::CHILDLESS)
    }

    #[inline]
    pub fn symbol(&self, id: NodeId) -> Option<SymbolId> {
        match self.node(id) {
            Node::Leaf(symbol) => Some(symbol),
            Node::Inner(_) => None,
        }
    }

    #[inline]
    pub fn child(&self, id: NodeId, bit: Bit) -> Option<NodeId> {
        match self.node(id) {
            Node::Inner(children) => children[bit as usize],
            Node::Leaf(_) => None,
        }
    }

    pub fn children(&self, id: NodeId) -> impl DoubleEndedIterator<Item = (Bit, NodeId)> + '_ {
        Bit::BOTH.into_iter().filter_map(move |bit| Some((bit, self.child(id, bit)?)))
    }

    /// The node that these bits lead to from the root.
    pub fn follow(&self, code: &Code) -> Option<NodeId> {
        code.bits().try_fold(self.root, |node, bit| self.child(node, bit))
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
        self.children(id).map(|(_, child)| 1 + self.height(child)).max().unwrap_or(0)
    }

    /// Whether every inner node has both its children.
    pub fn is_full(&self) -> bool {
        self.nodes.iter().all(|node| matches!(node, Node::Leaf(_) | Node::Inner([Some(_), Some(_)])))
    }

    pub fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        NodeId(self.nodes.len() as u32 - 1)
    }

    /// Makes a parent for two nodes, with `first` on the side of `first_bit`.
    pub fn join(&mut self, first: NodeId, second: NodeId, first_bit: Bit) -> NodeId {
        let parent = self.add(Node::CHILDLESS);
        self.attach(parent, first_bit, first);
        self.attach(parent, first_bit.other(), second);
        parent
    }

    pub fn attach(&mut self, parent: NodeId, bit: Bit, child: NodeId) {
        if let Some(Node::Inner(children)) = self.nodes.get_mut(parent.index()) {
            children[bit as usize] = Some(child);
        }
    }

    /// Puts a new root above a lone leaf, so that its code is `0` and not empty.
    pub fn lower_lone_leaf(&mut self) {
        if self.symbol(self.root).is_some() {
            self.root = self.add(Node::Inner([Some(self.root), None]));
        }
    }

    /// Adds the nodes on the path of `code`, and a leaf for the symbol at its end.
    pub fn insert(&mut self, symbol: SymbolId, code: &Code) -> Result<NodeId, Clash> {
        let leaf_at = |depth| if depth == code.len() { Node::Leaf(symbol) } else { Node::CHILDLESS };
        let mut grown = self.nodes.is_empty();
        let mut node = if grown { self.add(leaf_at(0)) } else { self.root };
        for (depth, bit) in code.bits().enumerate() {
            if let Some(other) = self.symbol(node) {
                return Err(Clash(other));
            }
            node = self.child(node, bit).unwrap_or_else(|| {
                grown = true;
                let child = self.add(leaf_at(depth + 1));
                self.attach(node, bit, child);
                child
            });
        }
        if grown { Ok(node) } else { Err(Clash(self.symbols_below(node).next().unwrap_or(symbol))) }
    }
}
