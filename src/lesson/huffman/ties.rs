//! What if ties were broken another way? Two rules' finished trees, side by side.

use super::encoder::EncoderState;
use crate::codec::{CodeRules, CodeTable, Codebook, Convention, Order, Radix, Ties, Weights};
use crate::judge::Figures;
use crate::picture::{Line, Role};
use crate::scene::{MainPicture, Scene, TitledTree, TreeFigure, caption, paint_two_trees};
use crate::words::{Choice, Flags, OptionName, OptionNames, rounded};

pub struct TieComparison {
    sides: [TitledTree; 2],
    same_lengths: bool,
    total: String,
}

/// How far two code tables differ, from the least to the most.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum CodeDifference {
    None,
    OnlyDigits,
    Lengths,
    LongestCode,
}

impl CodeDifference {
    fn between(one: &CodeTable, other: &CodeTable) -> CodeDifference {
        if one == other {
            CodeDifference::None
        } else if one.longest() != other.longest() {
            CodeDifference::LongestCode
        } else if one.lengths() != other.lengths() {
            CodeDifference::Lengths
        } else {
            CodeDifference::OnlyDigits
        }
    }
}

/// The codes under this convention, and under the rule for ties that differs from it most.
/// `None` if all rules agree.
pub fn contrasting_rules(
    weights: &Weights,
    convention: Convention,
    radix: Radix,
) -> Option<[Codebook; 2]> {
    let mut rules = CodeRules {
        convention,
        radix,
        ..CodeRules::default()
    };
    let own = Codebook::new(weights, rules).ok()?;
    let mut most_different = None;
    let mut greatest = CodeDifference::None;
    // The convention's own order is tried first, so that only one option changes if that is enough.
    for order in std::iter::once(convention.order).chain(Order::values()) {
        for ties in Ties::values() {
            rules.convention.order = order;
            rules.convention.ties = ties;
            let Ok(other) = Codebook::new(weights, rules) else {
                continue;
            };
            let difference = CodeDifference::between(&own.codes, &other.codes);
            if difference > greatest {
                greatest = difference;
                most_different = Some(other);
            }
        }
    }
    Some([own, most_different?])
}

impl TieComparison {
    /// `None` if all rules agree.
    pub fn new(encoder: &EncoderState) -> Option<TieComparison> {
        let weights = &encoder.codebook.weights;
        let convention = encoder.codebook.rules.convention;
        let [own, other] = contrasting_rules(weights, convention, encoder.radix())?;
        let own_flags = flags_choosing(own.rules.convention, other.rules.convention);
        let other_flags = flags_choosing(other.rules.convention, own.rules.convention);
        Some(TieComparison {
            same_lengths: own.codes.lengths() == other.codes.lengths(),
            total: encoder.cost(own.codes.cost(&own.weights)),
            sides: [
                titled_tree(encoder, own, own_flags),
                titled_tree(encoder, other, other_flags),
            ],
        })
    }

    pub fn scene(&self) -> Scene<'_> {
        let what = format!("Two rules for ties, two trees, one total: {}.", self.total);
        let why = if self.same_lengths {
            "Here the ties change only which leaf goes where. Every symbol keeps its length, and \
             both are right."
        } else {
            "Both are right. Variance says how much the code lengths differ from each other. A \
             course that asks for the least variance wants the flatter tree."
        };
        let main = MainPicture::free(0, move |canvas| paint_two_trees(canvas, &self.sides));
        Scene::new(main, caption(what, why))
    }
}

/// The flags that choose a convention. Its order is named only if the rival's is another.
fn flags_choosing(convention: Convention, rival: Convention) -> String {
    let ties = Flags.with(OptionName::TIES, &convention.ties.name());
    if convention.order == rival.order {
        return ties;
    }
    let order = Flags.with(OptionName::ORDER, &convention.order.name());
    format!("{ties} {order}")
}

fn titled_tree(encoder: &EncoderState, codebook: Codebook, flags: String) -> TitledTree {
    let title = match codebook.rules.convention.ties {
        Ties::LeafFirst => "Leaves first",
        Ties::MergedFirst => "Trees first",
        Ties::Heap => "A heap's order",
    };
    let figures = Figures {
        codes: &codebook.codes,
        ..encoder.figures()
    };
    let variance = rounded(figures.variance());
    let longest = encoder.digits(codebook.codes.longest());
    let cost = codebook.codes.cost(&codebook.weights);
    let weights = Some((&codebook.weights, encoder.input.scale));
    TitledTree {
        title,
        marked: Vec::new(),
        figure: TreeFigure::new(codebook.tree, encoder.labels.clone(), weights),
        result: Line::of(Role::Good, encoder.cost(cost)),
        remark: flags,
        detail: format!("longest code {longest}, variance {variance}"),
    }
}
