//! Trying to beat a tree by swapping its leaves, two at a time.

use std::sync::Arc;

use super::encoder::EncoderState;
use crate::codec::{Algorithm, CodeRules, CodeTable, Codebook, NodeId, SymbolId, Tree, Weight};
use crate::picture::{Line, Role};
use crate::scene::{Band, Caption, Forest, MainPicture, Pseudocode, Scene, TreeFigure, caption};
use crate::words::counted;

pub struct LeafSwaps {
    encoder: Arc<EncoderState>,
    codes: CodeTable,
    figure: TreeFigure,
    /// The leaves from left to right, and the one under the cursor.
    leaves: Vec<SymbolId>,
    cursor: usize,
    picked: Option<SymbolId>,
    made: Vec<[SymbolId; 2]>,
    /// Whether the tree was the best possible before any swap.
    was_best: bool,
}

impl LeafSwaps {
    pub fn are_possible(encoder: &EncoderState) -> bool {
        encoder.input.origin.has_real_weights() && encoder.ranked.len() >= 2
    }

    pub fn new(encoder: Arc<EncoderState>) -> LeafSwaps {
        let (codes, weights) = (encoder.codebook.codes.clone(), &encoder.codebook.weights);
        let best = Codebook::new(
            weights,
            CodeRules {
                radix: encoder.radix(),
                ..CodeRules::default()
            },
        );
        let was_best = best.is_ok_and(|best| codes.cost(weights) == best.codes.cost(weights));
        let (figure, leaves) = LeafSwaps::draw(&encoder, &codes);
        LeafSwaps {
            encoder,
            codes,
            figure,
            leaves,
            cursor: 0,
            picked: None,
            made: Vec::new(),
            was_best,
        }
    }

    /// With the heaviest leaf swapped for the deepest, or for a shallower one if there is none deeper.
    pub fn example(encoder: Arc<EncoderState>) -> LeafSwaps {
        let (heaviest, length) = (encoder.ranked[0], |symbol| {
            encoder.codebook.codes.length(symbol)
        });
        let other = encoder.ranked[1..]
            .iter()
            .copied()
            .max_by_key(|&symbol| length(symbol).abs_diff(length(heaviest)));
        let mut swaps = LeafSwaps::new(encoder.clone());
        swaps.made.extend(other.map(|other| [heaviest, other]));
        swaps.exchange();
        swaps
    }

    fn draw(encoder: &EncoderState, codes: &CodeTable) -> (TreeFigure, Vec<SymbolId>) {
        let (tree, weights) = (
            Tree::from_codes(codes).unwrap_or_default(),
            (&encoder.codebook.weights, encoder.input.scale),
        );
        let leaves = tree.symbols_below(tree.root).collect();
        (
            TreeFigure::new(tree, encoder.labels.clone(), Some(weights))
                .placed_like(&encoder.final_tree),
            leaves,
        )
    }

    /// Makes the last swap, or takes it back.
    fn exchange(&mut self) {
        let Some(&pair) = self.made.last() else {
            return;
        };
        let [first, second] =
            pair.map(|symbol| self.codes.get(symbol).copied().unwrap_or_default());
        self.codes.set(pair[0], second);
        self.codes.set(pair[1], first);
        (self.figure, self.leaves) = LeafSwaps::draw(&self.encoder, &self.codes);
    }

    pub fn move_cursor(&mut self, by: isize) {
        self.cursor = (self.cursor as isize + by).rem_euclid(self.leaves.len() as isize) as usize;
    }

    /// Picks the leaf under the cursor. The second pick makes the swap.
    pub fn pick(&mut self) {
        let here = self.leaves[self.cursor];
        match self.picked.take() {
            None => {
                self.picked = Some(here);
                self.move_cursor(1);
            }
            Some(first) if first == here => {}
            Some(first) => {
                self.made.push([first, here]);
                self.exchange();
            }
        }
    }

    pub fn click(&mut self, node: NodeId) {
        if let Some(cursor) = self
            .leaves
            .iter()
            .position(|&leaf| Some(leaf) == self.figure.tree.symbol(node))
        {
            self.cursor = cursor;
            self.pick();
        }
    }

    /// Puts a picked leaf back, or else takes back the last swap.
    pub fn undo(&mut self) {
        if self.picked.take().is_none() {
            self.exchange();
            self.made.pop();
        }
    }

    fn cost(&self, codes: &CodeTable) -> Weight {
        codes.cost(&self.encoder.codebook.weights)
    }

    fn forest<'a>(
        figure: &'a TreeFigure,
        codes: &CodeTable,
        lit: Option<SymbolId>,
        marked: Option<SymbolId>,
    ) -> MainPicture<'a> {
        let leaf = |symbol: Option<SymbolId>| figure.tree.follow(codes.get(symbol?)?);
        MainPicture::Forest(Forest {
            marked: Vec::from_iter(leaf(marked)),
            ..Forest::path_to(figure, leaf(lit))
        })
    }

    /// What the last swap did to each of its leaves, and to the total.
    fn working(&self) -> Vec<Line> {
        let (encoder, total) = (&self.encoder, self.cost(&self.codes));
        let Some(&pair) = self.made.last() else {
            return vec![Line::strong(format!("total: {}", encoder.cost(total)))];
        };
        let [first, second] = pair.map(|symbol| self.codes.length(symbol));
        let (levels, [down, up]) = (
            first.abs_diff(second),
            if first >= second {
                pair
            } else {
                [pair[1], pair[0]]
            },
        );
        let [more, fewer] =
            [down, up].map(|symbol| encoder.codebook.weights.get(symbol) * levels as Weight);
        let product = |symbol, change| {
            format!(
                "  {} × {levels} = {}",
                encoder.show(encoder.codebook.weights.get(symbol)),
                encoder.show(change)
            )
        };
        let unit = if encoder.input.scale.is_whole() {
            format!(" {}", encoder.units())
        } else {
            String::new()
        };
        vec![
            Line::plain(format!(
                "{} goes {} deeper",
                encoder.labels.quoted(down),
                counted(levels, "level")
            )),
            Line::of(Role::Bad, format!("{}{unit} more", product(down, more))),
            Line::default(),
            Line::plain(format!(
                "{} comes {} higher",
                encoder.labels.quoted(up),
                counted(levels, "level")
            )),
            Line::of(Role::Good, format!("{}{unit} fewer", product(up, fewer))),
            Line::default(),
            Line::strong(format!(
                "{} + {} − {} = {}{unit}",
                encoder.show(total + fewer - more),
                encoder.show(more),
                encoder.show(fewer),
                encoder.show(total)
            )),
        ]
    }

    fn verdict(&self) -> Caption {
        let (encoder, [first, second]) = (
            &self.encoder,
            self.made
                .last()
                .copied()
                .unwrap_or_default()
                .map(|symbol| self.encoder.labels.quoted(symbol)),
        );
        let (before, after) = (self.cost(&encoder.codebook.codes), self.cost(&self.codes));
        let swapped = format!("Swap {first} with {second}, and the total is");
        let what = match after == before {
            true => format!("{swapped} still {}.", encoder.cost(after)),
            false => format!("{swapped} {}.", encoder.instead(after, before)),
        };
        let why = match after.cmp(&before) {
            std::cmp::Ordering::Less => {
                "That is better, so the codes were not the best. Huffman's method never leaves a heavy leaf below a lighter one."
            }
            std::cmp::Ordering::Equal => {
                "Leaves of equal weight or equal depth can swap for free. That is why there are several right answers, all with the same total."
            }
            std::cmp::Ordering::Greater
                if self.was_best && encoder.options.algorithm == Algorithm::Huffman =>
            {
                "Sending a common symbol down always costs more than lifting a rare one saves. So rare symbols belong at the bottom. That is why we joined them first."
            }
            std::cmp::Ordering::Greater => {
                "Sending a heavier leaf deeper never helps: it adds more than the lighter leaf saves."
            }
        };
        caption(what, why)
    }

    fn beside(main: MainPicture<'_>, notes: Vec<Line>, words: Caption) -> Scene<'_> {
        Scene {
            pseudocode: Some(Pseudocode {
                notes,
                ..Pseudocode::default()
            }),
            swappable: true,
            ..Scene::new(main, words)
        }
    }

    /// The lesson's own tree, before the example's swap.
    pub fn challenge(&self) -> Scene<'_> {
        let (encoder, [first, second]) =
            (&self.encoder, self.made.last().copied().unwrap_or_default());
        let total = encoder.cost(self.cost(&encoder.codebook.codes));
        let words = caption(
            format!("Could a different tree beat {total}? Try moving the leaves around.",),
            format!(
                "What if {} and {} changed places? Have a guess before you go on.",
                encoder.labels.quoted(first),
                encoder.labels.quoted(second)
            ),
        );
        let main = LeafSwaps::forest(
            &encoder.final_tree,
            &encoder.codebook.codes,
            Some(first),
            Some(second),
        );
        let padded = encoder.has_added_counts().then(|| {
            Line::faint(if encoder.options.end_symbol {
                "with END"
            } else {
                "with the format's own leaves"
            })
        });
        LeafSwaps::beside(
            main,
            [Line::strong(format!("total: {total}"))]
                .into_iter()
                .chain(padded)
                .collect(),
            words,
        )
    }

    pub fn outcome(&self) -> Scene<'_> {
        let [first, second] = self.made.last().copied().unwrap_or_default();
        LeafSwaps::beside(
            LeafSwaps::forest(&self.figure, &self.codes, Some(first), Some(second)),
            self.working(),
            self.verdict(),
        )
    }

    /// The scene in which the user makes the swaps.
    pub fn scene(&self) -> Scene<'_> {
        let (encoder, here) = (&self.encoder, self.leaves[self.cursor]);
        let (target, total, name) = (
            self.cost(&encoder.codebook.codes),
            self.cost(&self.codes),
            |symbol| encoder.labels.quoted(symbol),
        );
        let words = match self.picked {
            Some(first) => caption(
                format!("Now pick the leaf to swap with {}.", name(first)),
                format!("The cursor is on {}.", name(here)),
            ),
            None if self.made.is_empty() => caption(
                format!(
                    "Can you beat {}? Pick a leaf, and then another to swap it with.",
                    encoder.cost(target)
                ),
                format!("The cursor is on {}.", name(here)),
            ),
            None => self.verdict(),
        };
        let role = if total > target {
            Role::Bad
        } else {
            Role::Good
        };
        let costs = encoder.distinguishing(total, target);
        let score = Line::plain(format!(
            "to beat: {}    yours, after {}: ",
            costs.in_words(target),
            counted(self.made.len(), "swap")
        ));
        let main = LeafSwaps::forest(&self.figure, &self.codes, Some(here), self.picked);
        Scene {
            band: Some(Band::line(score.and(role, costs.in_words(total)))),
            ..LeafSwaps::beside(main, self.working(), words)
        }
    }
}
