//! Two trees for the same three symbols, and the question of which is the best.

use super::three_symbols::ThreeSymbols;
use crate::codec::Weight;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::tree::Nodes;
use crate::picture::{Area, Canvas, Line, Role};
use crate::scene::{Forest, MainPicture, Scene, TreeFigure, caption};

/// The trees grow no further in more rows than this, which would only part them from their costs.
const TALLEST: i32 = 32;

/// A tree, with what it costs.
struct CostedTree<'a> {
    figure: &'a TreeFigure,
    /// Weight × length for each leaf, with plus signs between.
    terms: Line,
    cost: Weight,
}

pub fn scene<'a>(three: &'a ThreeSymbols, encoder: &'a EncoderState) -> Scene<'a> {
    let left = CostedTree::new(&three.trees[0], encoder);
    let right = CostedTree::new(&three.trees[1], encoder);
    let why = if left.cost >= right.cost {
        "For these three equally common symbols, both trees cost the same. \
         In general trees differ a lot, and Huffman's method always finds the best."
    } else if encoder.ranked.len() > three.symbols.len() {
        "Here are two trees for just three of the symbols. The one with the commonest nearest \
         the root needs fewer bits. Huffman's method always finds the best tree."
    } else {
        "Both of these are prefix codes, but the one with the commonest symbol nearest \
         the root needs fewer bits. Huffman's method always finds the best tree."
    };
    let picture = MainPicture::free(0, move |canvas| {
        let canvas = &mut canvas.sheet_of(canvas.height.min(TALLEST));
        let half = canvas.width / 2;
        let area = Area::new(0, 0, half, canvas.height);
        left.paint(&mut canvas.part(area), encoder, right.cost);
        right.paint(&mut canvas.part(area.moved(half, 0)), encoder, left.cost);
    });
    let what = "Many trees give a prefix code. Which one makes the text shortest?";
    Scene::new(picture, caption(what, why))
}

impl<'a> CostedTree<'a> {
    fn new(figure: &'a TreeFigure, encoder: &EncoderState) -> CostedTree<'a> {
        let mut terms = Line::default();
        let mut cost = 0;
        let mut plus = "";
        for node in figure.tree.preorder(figure.tree.root) {
            if figure.tree.symbol(node).is_some() {
                let weight = figure.weight(node);
                let length = figure.code(node).len();
                let term = format!("{}×{length}", encoder.show(weight));
                terms = terms
                    .and(Role::Plain, plus)
                    .and(figure.face(node.0).fill, term);
                cost += weight * length as Weight;
                plus = " + ";
            }
        }
        CostedTree {
            figure,
            terms,
            cost,
        }
    }

    /// The tree above its cost, which is worked out if there is room.
    fn paint(&self, canvas: &mut Canvas<'_>, encoder: &EncoderState, rival_cost: Weight) {
        let width = canvas.width;
        let is_roomy = canvas.height >= 12;
        let tree_rows = canvas.height - if is_roomy { 4 } else { 1 };
        let forest = Forest {
            sums: false,
            ..Forest::whole(self.figure)
        };
        forest.paint(&mut canvas.part(Area::new(0, 0, width, tree_rows)));

        let role = if self.cost < rival_cost {
            Role::Good
        } else {
            Role::Strong
        };
        let total = if encoder.input.scale.is_whole() {
            Line::of(role, encoder.cost(self.cost))
        } else {
            Line::of(role, encoder.show(self.cost))
        };
        let worked = self
            .terms
            .clone()
            .and(Role::Plain, " = ")
            .then(total.clone());
        let y = if is_roomy { tree_rows + 2 } else { tree_rows };
        if worked.width() < width {
            canvas.label(width / 2, y, worked);
        } else if is_roomy && self.terms.width() < width {
            canvas.label(width / 2, y, self.terms.clone());
            canvas.label(width / 2, y + 1, Line::plain("= ").then(total));
        } else {
            canvas.label(width / 2, y, total);
            return;
        }
        let legend = Line::faint(format!("{} × bits in its code", encoder.weight_noun()));
        if is_roomy && legend.width() < width {
            canvas.label(width / 2, y - 1, legend);
        }
    }
}
