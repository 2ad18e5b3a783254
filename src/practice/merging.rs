//! The student builds the tree: any two nodes may be merged, and each choice is judged.

use crate::codec::{Bit, Convention, Node, NodeId, Tree, Weights, build};
use crate::input::Scale;
use crate::picture::Labels;
use crate::picture::tree::{Floor, Held};
use crate::scene::{Caption, Forest, ShownCodes, TreeFigure, caption};

pub struct Merging {
    weights: Weights,
    scale: Scale,
    labels: Labels,
    merges: Vec<[NodeId; 2]>,
    pub figure: TreeFigure,
    /// Huffman's own tree. The student's forest is drawn at its scale, so that nothing resizes.
    target: TreeFigure,
    /// Not sorted, since finding the lightest is the exercise.
    pub roots: Vec<NodeId>,
    pub picked: Option<NodeId>,
    pub cursor: usize,
}

pub enum Merge {
    Right(Caption),
    Wrong(Caption),
}

impl Merging {
    pub fn new(weights: Weights, scale: Scale, labels: Labels) -> Merging {
        let figure = TreeFigure::new(Tree::default(), labels.clone(), None);
        let target = TreeFigure::new(
            build(&weights, Convention::default()).tree,
            labels.clone(),
            Some((&weights, scale)),
        );
        let mut merging = Merging {
            weights,
            scale,
            labels,
            merges: Vec::new(),
            figure,
            target,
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
        for &[first, second] in &self.merges {
            tree.root = tree.join(&[first, second], Bit::Zero);
            self.roots = self
                .roots
                .iter()
                .filter(|&&root| root != second)
                .map(|&root| if root == first { tree.root } else { root })
                .collect();
        }
        self.cursor = self
            .roots
            .iter()
            .position(|&root| root == tree.root)
            .unwrap_or(0);
        self.picked = None;
        let figure = TreeFigure::new(tree, self.labels.clone(), Some((&self.weights, self.scale)));
        self.figure = if self.roots.len() > 1 {
            figure.placed_like(&self.target)
        } else {
            figure
        };
    }

    pub fn merges(&self) -> usize {
        self.merges.len()
    }

    fn waiting(&self) -> Vec<NodeId> {
        self.roots
            .iter()
            .copied()
            .filter(|&root| Some(root) != self.picked)
            .collect()
    }

    pub fn move_cursor(&mut self, by: isize) {
        self.cursor =
            (self.cursor as isize + by).rem_euclid(self.waiting().len().max(1) as isize) as usize;
    }

    /// Puts the cursor on the waiting tree that holds this node, if one does.
    pub fn point_at(&mut self, node: NodeId) -> bool {
        let root = self.figure.ancestry(node).last();
        self.waiting()
            .iter()
            .position(|&waiting| Some(waiting) == root)
            .map(|index| self.cursor = index)
            .is_some()
    }

    fn by_weight(&self) -> Vec<NodeId> {
        let mut roots = self.roots.clone();
        roots.sort_by_key(|&root| self.figure.weight(root));
        roots
    }

    fn weight(&self, node: NodeId) -> String {
        self.scale.show(self.figure.weight(node))
    }

    /// Picks the node under the cursor. The second pick makes the merge.
    pub fn pick(&mut self) -> Option<Merge> {
        let node = *self.waiting().get(self.cursor)?;
        let Some(first) = self.picked else {
            self.picked = Some(node);
            self.cursor = self.cursor.min(self.roots.len().saturating_sub(2));
            return None;
        };
        let (figure, sorted) = (&self.figure, self.by_weight());
        let heavier = [first, node]
            .into_iter()
            .max_by_key(|&node| figure.weight(node))?;
        let sum = format!(
            "{} + {} = {}",
            self.weight(first),
            self.weight(node),
            self.scale.show(figure.weight(first) + figure.weight(node))
        );
        let left_out = sorted
            .iter()
            .copied()
            .find(|&other| other != first && other != node);
        let merge = match left_out {
            Some(other) if figure.weight(other) < figure.weight(heavier) => Merge::Wrong(caption(
                format!(
                    "Not the lightest two: {} weighs {}, less than {} at {}.",
                    figure.name(other),
                    self.weight(other),
                    figure.name(heavier),
                    self.weight(heavier)
                ),
                "A merge adds a bit to every symbol in it, so only the lightest pair is sure to be best.",
            )),
            Some(other) if figure.weight(other) == figure.weight(heavier) => Merge::Right(caption(
                format!("Right: {sum}."),
                format!(
                    "That was a tie with {}, and either choice is right.",
                    figure.name(other)
                ),
            )),
            _ => Merge::Right(caption(format!("Right: {sum}."), "")),
        };
        self.merges.push([first, node]);
        self.replay();
        Some(merge)
    }

    /// Puts a picked node back, or else takes back the last merge.
    pub fn undo(&mut self) {
        if self.picked.is_none() {
            self.merges.pop();
        }
        self.replay();
    }

    pub fn hint(&self, gives_answer: bool) -> String {
        match (&self.by_weight()[..], gives_answer) {
            (&[a, b, ..], true) => {
                format!("Merge {} and {}.", self.figure.name(a), self.figure.name(b))
            }
            (&[a, b, ..], false) => format!(
                "The two smallest weights are {} and {}. A tree weighs the number at its top.",
                self.weight(a),
                self.weight(b)
            ),
            _ => String::new(),
        }
    }

    pub fn forest(&self) -> Forest<'_> {
        let active = self
            .waiting()
            .get(self.cursor)
            .copied()
            .filter(|_| self.roots.len() > 1);
        let floor = Floor {
            roots: self.roots.iter().map(|root| root.0).collect(),
            held: Vec::from_iter(self.picked.map(|root| Held {
                root: root.0,
                names: ["picked", "1st"],
            })),
            titles: ["weights to choose from", "weights"],
            active: active.map(|node| node.0),
            ..Floor::default()
        };
        Forest {
            active,
            floor: (self.roots.len() > 1).then_some(floor),
            codes: ShownCodes::None,
            ..Forest::whole(&self.figure)
        }
    }
}
