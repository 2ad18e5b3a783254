//! Trying to beat a tree by swapping its leaves, two at a time.

mod partner;
mod tree;
mod working;

use std::cmp::Ordering;
use std::sync::Arc;

use super::encoder::EncoderState;
use crate::codec::{Algorithm, CodeRules, CodeTable, Codebook, NodeId, SymbolId, Weight};
use crate::picture::{Line, Role};
use crate::scene::{
    Band, Caption, Forest, Invitation, MainPicture, Pseudocode, Scene, TreeFigure, caption,
};
use crate::words::{counted, times};
use partner::{has_large_tree, partner};
use tree::SwappedTree;
use working::{swap_in_words, swap_working};

pub struct LeafSwaps {
    encoder: Arc<EncoderState>,
    tree: SwappedTree,
    /// Which leaf the cursor is on, from the left.
    cursor: usize,
    /// The first leaf of a swap that still needs its second.
    picked: Option<SymbolId>,
    /// The swaps so far, oldest first.
    made: Vec<[SymbolId; 2]>,
    /// Whether the tree was the best possible before any swap.
    was_best: bool,
}

impl LeafSwaps {
    pub fn are_possible(encoder: &EncoderState) -> bool {
        encoder.input.origin.has_real_weights() && encoder.ranked.len() >= 2
    }

    pub fn new(encoder: Arc<EncoderState>) -> LeafSwaps {
        LeafSwaps {
            tree: SwappedTree::new(&encoder, encoder.codebook.codes.clone()),
            cursor: 0,
            picked: None,
            made: Vec::new(),
            was_best: has_best_codes(&encoder),
            encoder,
        }
    }

    /// With the heaviest leaf swapped for one at a very different depth.
    pub fn example(encoder: Arc<EncoderState>) -> LeafSwaps {
        let heaviest = encoder.ranked[0];
        let partner = partner(&encoder);
        let mut swaps = LeafSwaps::new(encoder);
        if let Some(partner) = partner {
            swaps.make([heaviest, partner]);
        }
        swaps
    }

    fn make(&mut self, pair: [SymbolId; 2]) {
        self.tree.swap(&self.encoder, pair);
        self.made.push(pair);
    }

    /// The cursor wraps round at both ends.
    pub fn move_cursor(&mut self, by: isize) {
        let leaves = self.tree.leaves.len() as isize;
        self.cursor = (self.cursor as isize + by).rem_euclid(leaves) as usize;
    }

    /// Picks the leaf under the cursor. The second pick makes the swap.
    pub fn pick(&mut self) {
        let here = self.tree.leaves[self.cursor];
        match self.picked.take() {
            None => {
                self.picked = Some(here);
                self.move_cursor(1);
            }
            // Picking a leaf twice puts it back.
            Some(first) if first == here => {}
            Some(first) => self.make([first, here]),
        }
    }

    pub fn click(&mut self, node: NodeId) {
        let Some(symbol) = self.tree.figure.tree.symbol(node) else {
            return;
        };
        if let Some(cursor) = self.tree.leaves.iter().position(|&leaf| leaf == symbol) {
            self.cursor = cursor;
            self.pick();
        }
    }

    /// Puts a picked leaf back, or else takes back the last swap.
    pub fn undo(&mut self) {
        if self.picked.is_some() {
            self.picked = None;
        } else if let Some(pair) = self.made.pop() {
            self.tree.swap(&self.encoder, pair);
        }
    }

    fn last_swap(&self) -> [SymbolId; 2] {
        self.made.last().copied().unwrap_or_default()
    }

    /// What the lesson's own codes cost.
    fn cost_to_beat(&self) -> Weight {
        let codebook = &self.encoder.codebook;
        codebook.codes.cost(&codebook.weights)
    }

    fn cost_now(&self) -> Weight {
        self.tree.codes.cost(&self.encoder.codebook.weights)
    }

    /// The lesson's own tree, before the example's swap.
    pub fn challenge(&self) -> Scene<'_> {
        let encoder = &self.encoder;
        let [first, second] = self.last_swap();
        let total = encoder.cost(self.cost_to_beat());
        let what = format!("Could a different tree beat {total}? Try moving the leaves around.");
        let why = if encoder.is_long_text() {
            format!(
                "{}. {}. What if they changed places? Have a guess.",
                self.leaf_in_words(first),
                self.leaf_in_words(second)
            )
        } else {
            format!(
                "What if {} and {} changed places? Have a guess before you go on.",
                encoder.labels.quoted(first),
                encoder.labels.quoted(second)
            )
        };
        let mut notes = vec![Line::strong(format!("total: {total}"))];
        if encoder.has_added_counts() {
            notes.push(Line::faint(if encoder.options.end_symbol {
                "with END"
            } else {
                "with the format's own leaves"
            }));
        }
        let codes = &encoder.codebook.codes;
        // Among many leaves, the deep one is the hard one to find.
        let main = if has_large_tree(encoder) {
            tree_picture(&encoder.final_tree, codes, second, Some(first))
        } else {
            tree_picture(&encoder.final_tree, codes, first, Some(second))
        };
        swap_scene(main, notes, caption(what, why))
    }

    /// `'e' occurs 90 times, at depth 3`, in the lesson's own tree.
    fn leaf_in_words(&self, symbol: SymbolId) -> String {
        let codebook = &self.encoder.codebook;
        format!(
            "{} occurs {}, at depth {}",
            self.encoder.labels.quoted(symbol),
            times(codebook.weights.get(symbol)),
            codebook.codes.length(symbol)
        )
    }

    /// The tree after the example's swap.
    pub fn outcome(&self) -> Scene<'_> {
        let [first, second] = self.last_swap();
        let main = tree_picture(&self.tree.figure, &self.tree.codes, first, Some(second));
        swap_scene(main, self.working(), self.verdict())
    }

    /// The scene in which the user makes the swaps.
    pub fn scene(&self) -> Scene<'_> {
        let here = self.tree.leaves[self.cursor];
        let main = tree_picture(&self.tree.figure, &self.tree.codes, here, self.picked);
        Scene {
            band: Some(Band::line(self.score())),
            ..swap_scene(main, self.working(), self.prompt(here))
        }
    }

    /// What to do next, or else the verdict on the last swap.
    fn prompt(&self, here: SymbolId) -> Caption {
        let labels = &self.encoder.labels;
        let what = if let Some(first) = self.picked {
            format!("Now pick the leaf to swap with {}.", labels.quoted(first))
        } else if self.made.is_empty() {
            let target = self.encoder.cost(self.cost_to_beat());
            format!("Can you beat {target}? Pick a leaf, and then another to swap it with.")
        } else {
            return self.verdict();
        };
        caption(what, format!("The cursor is on {}.", labels.quoted(here)))
    }

    fn score(&self) -> Line {
        let target = self.cost_to_beat();
        let total = self.cost_now();
        let costs = self.encoder.distinguishing(total, target);
        let role = if total > target {
            Role::Bad
        } else {
            Role::Good
        };
        let start = format!(
            "to beat: {}    yours, after {}: ",
            costs.in_words(target),
            counted(self.made.len(), "swap")
        );
        Line::plain(start).and(role, costs.in_words(total))
    }

    /// The arithmetic of the last swap, or just the total if there has been none.
    fn working(&self) -> Vec<Line> {
        if let Some(&pair) = self.made.last() {
            return swap_working(&self.encoder, &self.tree.codes, pair);
        }
        let total = self.encoder.cost(self.cost_now());
        vec![Line::strong(format!("total: {total}"))]
    }

    fn verdict(&self) -> Caption {
        let encoder = &self.encoder;
        let [first, second] = self.last_swap().map(|symbol| encoder.labels.quoted(symbol));
        let before = self.cost_to_beat();
        let after = self.cost_now();
        let total = if after == before {
            format!("still {}", encoder.cost(after))
        } else {
            encoder.instead(after, before)
        };
        let was_huffmans = self.was_best && encoder.options.algorithm == Algorithm::Huffman;
        let why = match after.cmp(&before) {
            Ordering::Less => {
                "That is better, so the codes were not the best. Huffman's method never leaves a \
                 heavy leaf below a lighter one."
            }
            Ordering::Equal => {
                "Leaves of equal weight or equal depth can swap for free. That is why there are \
                 several right answers, all with the same total."
            }
            Ordering::Greater if was_huffmans => {
                "Sending a common symbol down always costs more than lifting a rare one saves. So \
                 rare symbols belong at the bottom. That is why we joined them first."
            }
            Ordering::Greater => {
                "Sending a heavier leaf deeper never helps: it adds more than the lighter leaf \
                 saves."
            }
        };
        let what = format!("Swap {first} with {second}, and the total is {total}.");
        // A long text's tree seldom leaves room for the working beside it.
        if encoder.is_long_text() && after > before && self.made.len() == 1 {
            let working = swap_in_words(encoder, &self.tree.codes, self.last_swap());
            return caption(
                what,
                format!("{working} So rare symbols belong at the bottom."),
            );
        }
        caption(what, why)
    }
}

/// Whether the lesson's codes cost as little as Huffman's with no limit on their length.
fn has_best_codes(encoder: &EncoderState) -> bool {
    let weights = &encoder.codebook.weights;
    let rules = CodeRules {
        radix: encoder.radix(),
        ..CodeRules::default()
    };
    let best = Codebook::new(weights, rules);
    best.is_ok_and(|best| best.codes.cost(weights) == encoder.codebook.codes.cost(weights))
}

/// A tree with the path to one symbol lit, and perhaps another symbol marked.
fn tree_picture<'a>(
    figure: &'a TreeFigure,
    codes: &CodeTable,
    lit: SymbolId,
    marked: Option<SymbolId>,
) -> MainPicture<'a> {
    let marked_leaf = marked.and_then(|symbol| leaf_of(figure, codes, symbol));
    MainPicture::Forest(Forest {
        marked: Vec::from_iter(marked_leaf),
        ..Forest::path_to(figure, leaf_of(figure, codes, lit))
    })
}

fn leaf_of(figure: &TreeFigure, codes: &CodeTable, symbol: SymbolId) -> Option<NodeId> {
    figure.tree.follow(codes.get(symbol)?)
}

/// A tree that invites a swap, with notes where a listing would be.
fn swap_scene(main: MainPicture<'_>, notes: Vec<Line>, words: Caption) -> Scene<'_> {
    Scene {
        pseudocode: Some(Pseudocode {
            notes,
            ..Pseudocode::default()
        }),
        invitation: Some(Invitation::SwapLeaves),
        ..Scene::new(main, words)
    }
}
