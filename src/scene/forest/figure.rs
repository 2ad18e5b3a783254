//! A tree with what it takes to draw it and talk about it: parents, leaf counts, weights, labels.

use crate::codec::{Code, Digit, Node, NodeId, SymbolId, Tree, Weight, Weights, brief};
use crate::input::Scale;
use crate::picture::tree::{Face, Id, Nodes, Outline};
use crate::picture::{Key, Labels, Line, Role};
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
    /// The lowest-numbered symbol at or below it.
    least: Option<SymbolId>,
    weight: Weight,
}

impl TreeFigure {
    /// A tree that was read from a file has no weights, unless the file stores counts.
    pub fn new(tree: Tree, labels: Labels, weights: Option<(&Weights, Scale)>) -> TreeFigure {
        let nodes = || (0..tree.len() as u32).map(NodeId);
        let mut facts = vec![NodeFacts::default(); tree.len()];
        for node in nodes() {
            tree.children(node)
                .for_each(|(digit, child)| facts[child.index()].parent = Some((node, digit)));
        }
        let top_down: Vec<_> = nodes()
            .filter(|node| facts[node.index()].parent.is_none())
            .flat_map(|root| tree.preorder(root))
            .collect();
        for node in top_down.into_iter().rev() {
            if let Some(symbol) = tree.symbol(node) {
                (facts[node.index()].leaves, facts[node.index()].least) = (1, Some(symbol));
                facts[node.index()].weight = weights.map_or(0, |(weights, _)| weights.get(symbol));
            }
            let own = facts[node.index()];
            if let Some((parent, _)) = own.parent {
                let above = &mut facts[parent.index()];
                above.leaves += own.leaves;
                above.weight += own.weight;
                above.least = above.least.into_iter().chain(own.least).min();
                above.height = above.height.max(own.height.saturating_add(1));
            }
        }
        let scale = weights.map(|(_, scale)| scale);
        let figure = TreeFigure {
            tree,
            labels,
            scale,
            facts,
            outline: Outline::default(),
        };
        TreeFigure {
            outline: Outline::of(
                &figure,
                figure.tree.root.0,
                scale.is_some_and(Scale::is_whole),
            ),
            ..figure
        }
    }

    /// Uses another tree's scale and position, so that the picture does not jump between the two.
    pub fn placed_like(self, other: &TreeFigure) -> TreeFigure {
        TreeFigure {
            outline: other.outline.clone(),
            ..self
        }
    }

    /// Identifies a node by the symbols below it, so that it is animated to its match in another tree.
    pub fn key(&self, node: NodeId) -> Key {
        if self.is_dummy(node) {
            return Key("node", 1 << 56 | u64::from(node.0));
        }
        let NodeFacts {
            least,
            leaves,
            height,
            ..
        } = self.facts(node);
        Key(
            "node",
            u64::from(least.unwrap_or_default().0) << 32
                | u64::from(leaves) << 8
                | u64::from(height),
        )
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
        let upwards: Vec<_> = self
            .ancestry(node)
            .filter_map(|node| self.parent(node))
            .collect();
        Code::from_digits(
            self.tree.radix(),
            upwards.into_iter().rev().map(|(_, digit)| digit),
        )
    }

    /// While only the first `made` nodes exist: the top of the leaf's tree, and the path down from it.
    pub fn code_so_far(&self, leaf: NodeId, made: usize) -> (NodeId, String) {
        let above: Vec<_> = self
            .ancestry(leaf)
            .take_while(|node| node.index() < made)
            .collect();
        let digits = above
            .iter()
            .rev()
            .skip(1)
            .filter_map(|&node| self.parent(node))
            .map(|(_, digit)| digit);
        (
            above.last().copied().unwrap_or(leaf),
            Code::from_digits(self.tree.radix(), digits).to_string(),
        )
    }

    /// `'a', 'b' or 'c'`
    pub fn symbols(&self, node: NodeId, conjunction: &str) -> String {
        listed(
            self.tree
                .symbols_below(node)
                .map(|symbol| self.labels.quoted(symbol)),
            self.leaves(node),
            4,
            conjunction,
        )
    }

    /// For a sentence: `'a'`, `the tree of 'c' and 'd'`, `a tree of 9 leaves`.
    pub fn name(&self, node: NodeId) -> String {
        match (self.tree.symbol(node), self.leaves(node)) {
            (Some(symbol), _) => self.labels.quoted(symbol),
            _ if self.is_dummy(node) => "a dummy".into(),
            (None, 1..=3) => format!("the tree of {}", self.symbols(node, "and")),
            (None, leaves) => format!("a tree of {}", counted(leaves, Noun::LEAF)),
        }
    }

    /// For a variable's value: `a`, `(7)`, `•`.
    pub fn tag(&self, node: NodeId) -> String {
        match (self.tree.symbol(node), self.shown_weight(node)) {
            (Some(symbol), _) => self.labels.of(symbol),
            // The word is too wide for a tree with many of them.
            _ if self.is_dummy(node) => if self.tree.radix().get() <= 4 {
                "dummy"
            } else {
                "-"
            }
            .into(),
            (None, Some(weight)) => format!("({weight})"),
            (None, None) => "•".into(),
        }
    }

    /// The message for a click on the node.
    pub fn describe(&self, node: NodeId) -> String {
        let weight = self
            .shown_weight(node)
            .map(|weight| format!("weight {weight}, "))
            .unwrap_or_default();
        match (self.tree.symbol(node), self.code(node)) {
            (Some(symbol), code) => format!(
                "The leaf {}: {weight}code {}",
                self.labels.quoted(symbol),
                brief(&code)
            ),
            _ if self.is_dummy(node) => {
                "A dummy: it only fills its fork, and stands for no symbol".into()
            }
            (None, code) if code.is_empty() => {
                format!(
                    "The root: {weight}{}",
                    counted(self.leaves(node), Noun::LEAF)
                )
            }
            (None, code) => {
                format!(
                    "An inner node: {weight}path {}, above {}",
                    brief(&code),
                    self.symbols(node, "and")
                )
            }
        }
    }
}

/// The tree with nothing highlighted.
impl Nodes for TreeFigure {
    fn children(&self, node: Id) -> Vec<Option<Id>> {
        match self.tree.node(NodeId(node)) {
            Node::Leaf(_) | Node::Dummy => Vec::new(),
            Node::Fork => self
                .tree
                .slots(NodeId(node))
                .iter()
                .map(|child| child.map(|child| child.0))
                .collect(),
        }
    }

    fn leaves(&self, node: Id) -> usize {
        self.leaves(NodeId(node))
    }

    fn label(&self, leaf: Id) -> String {
        self.tag(NodeId(leaf))
    }

    fn weight(&self, node: Id) -> Option<String> {
        self.shown_weight(NodeId(node))
    }

    fn face(&self, node: Id) -> Face {
        let fill = self
            .tree
            .symbol(NodeId(node))
            .map_or(Role::Neutral, |symbol| Role::Name(self.labels.hue(symbol)));
        let key = self.key(NodeId(node));
        Face {
            key,
            shown: true,
            fill,
            pointer: None,
            edge: Role::Plain,
            under: Line::default(),
            arrives_from: None,
        }
    }
}
