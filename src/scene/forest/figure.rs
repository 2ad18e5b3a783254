//! A tree with what it takes to draw it and talk about it: parents, leaf counts, weights, labels.

use crate::codec::{Code, Digit, Node, NodeId, SymbolId, Tree, Weight, Weights, brief};
use crate::input::Scale;
use crate::picture::tree::{Face, Id, LeafDepths, Nodes, Outline, commonest_leaves};
use crate::picture::{Hue, Key, Labels, Role};
use crate::words::{Noun, counted, listed};

#[derive(Debug)]
pub struct TreeFigure {
    pub tree: Tree,
    pub labels: Labels,
    scale: Option<Scale>,
    facts: Vec<NodeFacts>,
    /// Decides its scale and its place on the screen.
    pub outline: Outline,
}

#[derive(Clone, Copy, Debug, Default)]
struct NodeFacts {
    parent: Option<(NodeId, Digit)>,
    leaves: u32,
    height: u8,
    /// The edges down to its nearest leaf.
    nearest: u8,
    /// The lowest-numbered symbol at or below it.
    least: Option<SymbolId>,
    weight: Weight,
}

impl NodeFacts {
    /// Every node's facts, by its index. The tree may be unfinished, and have several roots.
    fn of_all(tree: &Tree, weights: Option<&Weights>) -> Vec<NodeFacts> {
        let nodes = (0..tree.len() as u32).map(NodeId);
        let mut facts = vec![NodeFacts::default(); tree.len()];
        for node in nodes.clone() {
            for (digit, child) in tree.children(node) {
                facts[child.index()].parent = Some((node, digit));
            }
        }
        let mut top_down = Vec::new();
        for node in nodes {
            if facts[node.index()].parent.is_none() {
                top_down.extend(tree.preorder(node));
            }
        }
        // From the bottom up, so that a node is complete before it is added to its parent.
        for node in top_down.into_iter().rev() {
            let own = &mut facts[node.index()];
            if let Some(symbol) = tree.symbol(node) {
                own.leaves = 1;
                own.least = Some(symbol);
                own.weight = weights.map_or(0, |weights| weights.get(symbol));
            }
            let own = *own;
            if let Some((parent, _)) = own.parent {
                facts[parent.index()].add_child(own);
            }
        }
        facts
    }

    fn add_child(&mut self, child: NodeFacts) {
        let through_child = child.nearest.saturating_add(1);
        if self.height == 0 || through_child < self.nearest {
            self.nearest = through_child;
        }
        self.leaves += child.leaves;
        self.weight += child.weight;
        self.height = self.height.max(child.height.saturating_add(1));
        self.least = match (self.least, child.least) {
            (Some(own), Some(other)) => Some(own.min(other)),
            (own, other) => own.or(other),
        };
    }
}

impl TreeFigure {
    /// A tree that was read from a file has no weights, unless the file stores counts.
    pub fn new(tree: Tree, labels: Labels, weights: Option<(&Weights, Scale)>) -> TreeFigure {
        let (weights, scale) = weights.unzip();
        let mut figure = TreeFigure {
            facts: NodeFacts::of_all(&tree, weights),
            tree,
            labels,
            scale,
            outline: Outline::default(),
        };
        let has_counts = scale.is_some_and(Scale::is_whole);
        figure.outline = Outline::of(&figure, figure.tree.root.0, has_counts);
        figure
    }

    /// Uses another tree's scale and position, so that the picture does not jump between the two.
    pub fn placed_like(self, other: &TreeFigure) -> TreeFigure {
        TreeFigure {
            outline: other.outline.clone(),
            ..self
        }
    }

    /// Identifies a node by the symbols below it, so that it is animated to its match in another
    /// tree. A dummy has none, and is known by its number.
    pub fn key(&self, node: NodeId) -> Key {
        // Where each part lies in the key's 64 bits. The height has the lowest eight.
        const LEAVES_SHIFT: u32 = 8;
        const SYMBOL_SHIFT: u32 = 32;
        const DUMMY_BIT: u64 = 1 << 56;
        if self.is_dummy(node) {
            return Key("node", DUMMY_BIT | u64::from(node.0));
        }
        let facts = self.facts(node);
        let symbol = u64::from(facts.least.unwrap_or_default().0) << SYMBOL_SHIFT;
        let leaves = u64::from(facts.leaves) << LEAVES_SHIFT;
        Key("node", symbol | leaves | u64::from(facts.height))
    }

    pub(super) fn has_symbol(&self, node: NodeId) -> bool {
        self.tree.symbol(node).is_some()
    }

    pub fn is_dummy(&self, node: NodeId) -> bool {
        self.tree.node(node) == Node::Dummy
    }

    pub fn height(&self, node: NodeId) -> usize {
        self.facts(node).height.into()
    }

    fn facts(&self, node: NodeId) -> NodeFacts {
        self.facts.get(node.index()).copied().unwrap_or_default()
    }

    pub fn parent(&self, node: NodeId) -> Option<(NodeId, Digit)> {
        self.facts(node).parent
    }

    pub fn leaves(&self, node: NodeId) -> usize {
        self.facts(node).leaves as usize
    }

    pub fn weight(&self, node: NodeId) -> Weight {
        self.facts(node).weight
    }

    pub fn shown_weight(&self, node: NodeId) -> Option<String> {
        self.scale
            .map(|scale| scale.show_grouped(self.weight(node)))
    }

    /// The node, its parent, and so on up to the root.
    pub fn ancestry(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| {
            self.parent(node).map(|(parent, _)| parent)
        })
    }

    pub fn code(&self, node: NodeId) -> Code {
        let path: Vec<NodeId> = self.ancestry(node).collect();
        self.code_along(&path)
    }

    /// While only the first `made` nodes exist: the top of the leaf's tree, and the path down from
    /// it.
    pub fn code_so_far(&self, leaf: NodeId, made: usize) -> (NodeId, String) {
        let existing = self.ancestry(leaf).take_while(|node| node.index() < made);
        let path: Vec<NodeId> = existing.collect();
        let top = path.last().copied().unwrap_or(leaf);
        (top, self.code_along(&path).to_string())
    }

    /// The digits that lead down a path, which is given from the bottom up.
    fn code_along(&self, path: &[NodeId]) -> Code {
        let below_top = path.iter().rev().skip(1);
        let edges = below_top.filter_map(|&node| self.parent(node));
        Code::from_digits(self.tree.radix(), edges.map(|(_, digit)| digit))
    }

    /// `'a', 'b' or 'c'`. A few symbols are named from left to right, and of many the commonest are.
    pub fn symbols(&self, node: NodeId, conjunction: &str) -> String {
        const MOST_LISTED: usize = 4;
        let symbols: Vec<SymbolId> = if self.leaves(node) <= Hue::COUNT {
            self.tree.symbols_below(node).collect()
        } else {
            // Any dummies are among the deepest leaves, so they are not among these.
            let leaves = commonest_leaves(self, node.0, MOST_LISTED).into_iter();
            leaves
                .filter_map(|leaf| self.tree.symbol(NodeId(leaf)))
                .collect()
        };
        let names = symbols.into_iter().map(|symbol| self.labels.quoted(symbol));
        listed(names, self.leaves(node), MOST_LISTED, conjunction)
    }

    /// For a sentence: `'a'`, `the tree of 'c' and 'd'`, `a tree of 9 leaves`.
    pub fn name(&self, node: NodeId) -> String {
        const MOST_NAMED: usize = 3;
        match self.tree.node(node) {
            Node::Leaf(symbol) => self.labels.quoted(symbol),
            Node::Dummy => "a dummy".into(),
            Node::Fork => match self.leaves(node) {
                1..=MOST_NAMED => format!("the tree of {}", self.symbols(node, "and")),
                leaves => format!("a tree of {}", counted(leaves, Noun::LEAF)),
            },
        }
    }

    /// For a variable's value: `a`, `(7)`, `•`.
    pub fn tag(&self, node: NodeId) -> String {
        /// A wider fork may have many dummies, and the word is too wide for them.
        const WIDEST_FORK_WITH_WORDS: usize = 4;
        match self.tree.node(node) {
            Node::Leaf(symbol) => self.labels.of(symbol),
            Node::Dummy if self.tree.radix().get() <= WIDEST_FORK_WITH_WORDS => "dummy".into(),
            Node::Dummy => "-".into(),
            Node::Fork => match self.shown_weight(node) {
                Some(weight) => format!("({weight})"),
                None => "•".into(),
            },
        }
    }

    /// The message for a click on the node.
    pub fn describe(&self, node: NodeId) -> String {
        let weight = match self.shown_weight(node) {
            Some(weight) => format!("weight {weight}, "),
            None => String::new(),
        };
        let code = self.code(node);
        match self.tree.node(node) {
            Node::Leaf(symbol) => {
                let name = self.labels.quoted(symbol);
                format!("The leaf {name}: {weight}code {}", brief(&code))
            }
            Node::Dummy => "A dummy: it only fills its fork, and stands for no symbol".into(),
            Node::Fork if code.is_empty() => {
                let leaves = counted(self.leaves(node), Noun::LEAF);
                format!("The root: {weight}{leaves}")
            }
            Node::Fork => {
                let path = brief(&code);
                let symbols = self.symbols(node, "and");
                format!("An inner node: {weight}path {path}, above {symbols}")
            }
        }
    }
}

/// The tree with nothing highlighted.
impl Nodes for TreeFigure {
    fn children(&self, node: Id) -> Vec<Option<Id>> {
        let node = NodeId(node);
        match self.tree.node(node) {
            Node::Leaf(_) | Node::Dummy => Vec::new(),
            Node::Fork => {
                let slots = self.tree.slots(node).iter();
                slots.map(|slot| slot.map(|child| child.0)).collect()
            }
        }
    }

    fn leaves(&self, node: Id) -> usize {
        self.leaves(NodeId(node))
    }

    fn leaf_depths(&self, node: Id) -> LeafDepths {
        let facts = self.facts(NodeId(node));
        LeafDepths {
            nearest: facts.nearest.into(),
            furthest: facts.height.into(),
        }
    }

    fn label(&self, leaf: Id) -> String {
        self.tag(NodeId(leaf))
    }

    fn weight(&self, node: Id) -> Option<String> {
        self.shown_weight(NodeId(node))
    }

    fn face(&self, node: Id) -> Face {
        let node = NodeId(node);
        let fill = match self.tree.symbol(node) {
            Some(symbol) => Role::Name(self.labels.hue(symbol)),
            None => Role::Neutral,
        };
        Face::plain(self.key(node), fill)
    }
}
