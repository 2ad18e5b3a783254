//! What if ties were broken another way? Two rules' finished trees, side by side.

use super::encoder::EncoderState;
use crate::codec::{CodeRules, Codebook, Convention, Order, Radix, Ties, Weights};
use crate::judge::Figures;
use crate::picture::{Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, TitledTree, TreeFigure, caption, paint_two_trees};
use crate::words::{Choice, rounded};

pub struct TieComparison {
    sides: [TitledTree; 2],
    same_lengths: bool,
    total: String,
}

/// The codes under this convention, and under the rule for ties that differs from it most.
/// `None` if all rules agree.
pub fn contrasting_rules(
    weights: &Weights,
    convention: Convention,
    radix: Radix,
) -> Option<[Codebook; 2]> {
    let codebook = |ties, order| {
        let rules = CodeRules {
            convention: Convention {
                ties,
                order,
                ..convention
            },
            radix,
            ..CodeRules::default()
        };
        Codebook::new(weights, rules).ok()
    };
    let own = codebook(convention.ties, convention.order)?;
    let orders = std::iter::once(convention.order).chain(Order::values());
    let others =
        orders.flat_map(|order| Ties::values().filter_map(move |ties| codebook(ties, order)));
    let difference = |other: &Codebook| {
        (
            other.codes.longest() != own.codes.longest(),
            other.codes.lengths() != own.codes.lengths(),
        )
    };
    let other = others
        .filter(|other| other.codes != own.codes)
        .min_by_key(|other| std::cmp::Reverse(difference(other)))?;
    Some([own, other])
}

impl TieComparison {
    /// `None` if all rules agree.
    pub fn new(encoder: &EncoderState) -> Option<TieComparison> {
        let [own, other] = contrasting_rules(
            &encoder.codebook.weights,
            encoder.codebook.rules.convention,
            encoder.radix(),
        )?;
        let same_lengths = own.codes.lengths() == other.codes.lengths();
        let name_order = own.rules.convention.order != other.rules.convention.order;
        let total = encoder.cost(own.codes.cost(&own.weights));
        let sides = [own, other].map(|codebook| {
            let Convention { ties, order, .. } = codebook.rules.convention;
            let cost = codebook.codes.cost(&codebook.weights);
            let variance = Figures {
                codes: &codebook.codes,
                ..encoder.figures()
            }
            .variance();
            TitledTree {
                marked: Vec::new(),
                title: match ties {
                    Ties::LeafFirst => "Leaves first",
                    Ties::MergedFirst => "Trees first",
                    Ties::Heap => "A heap's order",
                },
                remark: format!(
                    "--ties {}{}",
                    ties.name(),
                    if name_order {
                        format!(" --order {}", order.name())
                    } else {
                        String::new()
                    }
                ),
                detail: format!(
                    "longest code {}, variance {}",
                    encoder.digits(codebook.codes.longest()),
                    rounded(variance)
                ),
                result: Line::of(Role::Good, encoder.cost(cost)),
                figure: TreeFigure::new(
                    codebook.tree,
                    encoder.labels.clone(),
                    Some((&codebook.weights, encoder.input.scale)),
                ),
            }
        });
        Some(TieComparison {
            sides,
            same_lengths,
            total,
        })
    }

    pub fn scene(&self) -> Scene<'_> {
        let paint = move |canvas: &mut Canvas<'_>| paint_two_trees(canvas, &self.sides);
        let why = match self.same_lengths {
            true => {
                "Here the ties change only which leaf goes where. Every symbol keeps its length, and both are right."
            }
            false => {
                "Both are right. Variance says how much the code lengths differ from each other. A course that asks for the least variance wants the flatter tree."
            }
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                format!("Two rules for ties, two trees, one total: {}.", self.total),
                why,
            ),
        )
    }
}
