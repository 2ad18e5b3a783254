//! The student builds the tree: any two nodes may be merged, and each choice is judged.

use super::score::Feedback;
use crate::codec::{Bit, Convention, Node, NodeId, Tree, Weights, build};
use crate::input::Scale;
use crate::picture::Labels;
use crate::picture::tree::{Floor, Held};
use crate::scene::{Forest, ShownCodes, TreeFigure, caption};

pub struct Merging {
    weights: Weights,
    scale: Scale,
    labels: Labels,
    merges: Vec<[NodeId; 2]>,
    pub figure: TreeFigure,
    /// Huffman's own tree. The student's forest is drawn at its scale, so that nothing resizes.
    target: TreeFigure,
    /// Not sorted, since finding the lightest is the exercise.
    roots: Vec<NodeId>,
    picked: Option<NodeId>,
    /// An index among the trees that are waiting.
    cursor: usize,
}

impl Merging {
    pub fn new(weights: Weights, scale: Scale, labels: Labels) -> Merging {
        let huffmans = build(&weights, Convention::default()).tree;
        let mut merging = Merging {
            figure: TreeFigure::new(Tree::default(), labels.clone(), None),
            target: TreeFigure::new(huffmans, labels.clone(), Some((&weights, scale))),
            weights,
            scale,
            labels,
            merges: Vec::new(),
            roots: Vec::new(),
            picked: None,
            cursor: 0,
        };
        merging.replay();
        merging
    }

    /// Rebuilds the forest from the list of merges. A parent takes the place of its first child.
    fn replay(&mut self) {
        let mut symbols = self.weights.symbols().to_vec();
        symbols.sort();
        let mut tree = Tree::default();
        self.roots = symbols
            .into_iter()
            .map(|symbol| tree.add(Node::Leaf(symbol)))
            .collect();
        self.cursor = 0;
        self.picked = None;
        for &[first, second] in &self.merges {
            tree.root = tree.join(&[first, second], Bit::Zero);
            self.roots.retain(|&root| root != second);
            if let Some(index) = self.roots.iter().position(|&root| root == first) {
                self.roots[index] = tree.root;
                self.cursor = index;
            }
        }
        let figure = TreeFigure::new(tree, self.labels.clone(), Some((&self.weights, self.scale)));
        self.figure = if self.is_finished() {
            figure
        } else {
            figure.placed_like(&self.target)
        };
    }

    pub fn merges(&self) -> usize {
        self.merges.len()
    }

    pub fn is_finished(&self) -> bool {
        self.roots.len() <= 1
    }

    pub fn has_picked(&self) -> bool {
        self.picked.is_some()
    }

    fn waiting(&self) -> Vec<NodeId> {
        let mut roots = self.roots.clone();
        roots.retain(|&root| Some(root) != self.picked);
        roots
    }

    fn under_cursor(&self) -> Option<NodeId> {
        self.waiting().get(self.cursor).copied()
    }

    /// The cursor wraps round at both ends.
    pub fn move_cursor(&mut self, by: isize) {
        let count = self.waiting().len().max(1) as isize;
        self.cursor = (self.cursor as isize + by).rem_euclid(count) as usize;
    }

    /// Puts the cursor on the waiting tree that holds this node, and says whether one does.
    pub fn point_at(&mut self, node: NodeId) -> bool {
        let root = self.figure.ancestry(node).last();
        let Some(index) = self
            .waiting()
            .iter()
            .position(|&waiting| Some(waiting) == root)
        else {
            return false;
        };
        self.cursor = index;
        true
    }

    fn lightest_first(&self) -> Vec<NodeId> {
        let mut roots = self.roots.clone();
        roots.sort_by_key(|&root| self.figure.weight(root));
        roots
    }

    fn shown_weight(&self, node: NodeId) -> String {
        self.scale.show(self.figure.weight(node))
    }

    /// Picks the node under the cursor. The second pick makes the merge, and is judged.
    pub fn pick(&mut self) -> Option<Feedback> {
        let node = self.under_cursor()?;
        let Some(first) = self.picked else {
            self.picked = Some(node);
            let last_waiting = self.waiting().len().saturating_sub(1);
            self.cursor = self.cursor.min(last_waiting);
            return None;
        };
        let feedback = self.judge(first, node);
        self.merges.push([first, node]);
        self.replay();
        Some(feedback)
    }

    /// A merge is right unless a tree that it leaves out is lighter than one that it takes.
    fn judge(&self, first: NodeId, second: NodeId) -> Feedback {
        let figure = &self.figure;
        let heavier = if figure.weight(first) > figure.weight(second) {
            first
        } else {
            second
        };
        let left_out = self
            .lightest_first()
            .into_iter()
            .find(|&root| root != first && root != second);
        let praise = format!(
            "Right: {} + {} = {}.",
            self.shown_weight(first),
            self.shown_weight(second),
            self.scale
                .show(figure.weight(first) + figure.weight(second))
        );
        match left_out {
            Some(other) if figure.weight(other) < figure.weight(heavier) => {
                let what = format!(
                    "Not the lightest two: {} weighs {}, less than {} at {}.",
                    figure.name(other),
                    self.shown_weight(other),
                    figure.name(heavier),
                    self.shown_weight(heavier)
                );
                let why = "A merge adds a bit to every symbol in it, so only the lightest pair is \
                           sure to be best.";
                Feedback::Wrong(caption(what, why))
            }
            Some(other) if figure.weight(other) == figure.weight(heavier) => {
                let rival = figure.name(other);
                let tie = format!("That was a tie with {rival}, and either choice is right.");
                Feedback::Right(caption(praise, tie))
            }
            _ => Feedback::Right(caption(praise, "")),
        }
    }

    /// Puts a picked node back, or else takes back the last merge.
    pub fn undo(&mut self) {
        if self.picked.is_none() {
            self.merges.pop();
        }
        self.replay();
    }

    /// A hint that leaves the student to find the trees.
    pub fn nudge(&self) -> String {
        let [lightest, next, ..] = self.lightest_first()[..] else {
            return String::new();
        };
        format!(
            "The two smallest weights are {} and {}. A tree weighs the number at its top.",
            self.shown_weight(lightest),
            self.shown_weight(next)
        )
    }

    pub fn answer(&self) -> String {
        let [lightest, next, ..] = self.lightest_first()[..] else {
            return String::new();
        };
        format!(
            "Merge {} and {}.",
            self.figure.name(lightest),
            self.figure.name(next)
        )
    }

    pub fn forest(&self) -> Forest<'_> {
        let mut forest = Forest::whole(&self.figure);
        forest.codes = ShownCodes::None;
        if self.is_finished() {
            return forest;
        }
        let held = self.picked.map(|root| Held {
            root: root.0,
            names: ["picked", "1st"],
        });
        forest.active = self.under_cursor();
        forest.floor = Some(Floor {
            roots: self.roots.iter().map(|root| root.0).collect(),
            held: Vec::from_iter(held),
            titles: ["weights to choose from", "weights"],
            active: forest.active.map(|node| node.0),
            active_names: ["this one", "this"],
            ..Floor::default()
        });
        forest
    }
}
