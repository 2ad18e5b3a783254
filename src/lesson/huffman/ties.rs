//! What if ties were broken another way? Two rules' finished trees, side by side.

use super::encoder::EncoderState;
use crate::codec::{CodeRules, Codebook, Convention, Order, Ties};
use crate::picture::{Area, Canvas, Line, Role, Size};
use crate::scene::{Forest, MainPicture, Scene, TreeFigure, caption};
use crate::words::{Choice, counted, rounded};

pub struct TieComparison {
    sides: [TieRuleResult; 2],
    same_lengths: bool,
}

struct TieRuleResult {
    rule: &'static str,
    flags: String,
    figure: TreeFigure,
    summary: String,
    total: String,
}

impl TieComparison {
    /// The rule in force, beside the rule that differs from it most. `None` if all rules agree.
    pub fn new(encoder: &EncoderState) -> Option<TieComparison> {
        let own = encoder.codebook.rules.convention;
        let codebook = |ties, order| {
            let rules = CodeRules { convention: Convention { ties, order, ..own }, ..CodeRules::default() };
            Some((Codebook::new(&encoder.codebook.weights, rules).ok()?, ties, order))
        };
        let first = codebook(own.ties, own.order)?;
        let orders = std::iter::once(own.order).chain(Order::values());
        let others = orders.flat_map(|order| Ties::values().filter_map(move |ties| codebook(ties, order)));
        let differs = |other: &Codebook| {
            (other.codes.longest() != first.0.codes.longest(), other.codes.lengths() != first.0.codes.lengths())
        };
        let second = others
            .filter(|other| other.0.codes != first.0.codes)
            .min_by_key(|other| std::cmp::Reverse(differs(&other.0)))?;

        let same_lengths = !differs(&second.0).1;
        let name_order = first.2 != second.2;
        let sides = [first, second].map(|(codebook, ties, order)| {
            let (cost, weight) = (codebook.codes.cost(&codebook.weights), codebook.weights.total() as f64);
            let spread = |(symbol, own): (_, u128)| {
                own as f64 / weight * (codebook.codes.length(symbol) as f64 - cost as f64 / weight).powi(2)
            };
            TieRuleResult {
                rule: match ties {
                    Ties::LeafFirst => "Leaves first",
                    Ties::MergedFirst => "Trees first",
                    Ties::Heap => "A heap's order",
                },
                flags: format!(
                    "--ties {}{}",
                    ties.name(),
                    if name_order { format!(" --order {}", order.name()) } else { String::new() }
                ),
                summary: format!(
                    "longest code {}, variance {}",
                    counted(codebook.codes.longest(), "bit"),
                    rounded(codebook.weights.iter().map(spread).sum())
                ),
                total: encoder.cost(cost),
                figure: TreeFigure::new(
                    codebook.tree,
                    encoder.labels.clone(),
                    Some((&codebook.weights, encoder.input.scale)),
                ),
            }
        });
        Some(TieComparison { sides, same_lengths })
    }

    /// Side by side, or one above the other if only that leaves them unfolded.
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (width, height, roomy) = (canvas.width, canvas.height, i32::from(canvas.height >= 12));
        let fit = |room: Size| self.sides.iter().all(|side| side.figure.outline.fits(room));
        if !fit(Size::new(width / 2 - 1, height - 2 - 2 * roomy)) && fit(Size::new(width, height / 2 - 1)) {
            for (side, y) in self.sides.iter().zip([0, height - height / 2]) {
                canvas.text(
                    0,
                    y,
                    Line::strong(side.rule)
                        .and(Role::Good, format!("  {}", side.total))
                        .and(Role::Plain, format!(", {}", side.summary)),
                );
                Forest::whole(&side.figure).paint(&mut canvas.part(Area::new(0, y + 1, width, height / 2 - 1)));
            }
            return;
        }
        let (half, bottom) = (width / 2 - 1, height - 1);
        canvas.divider(half + 1);
        for (side, x) in self.sides.iter().zip([0, half + 2]) {
            let mut canvas = canvas.part(Area::new(x, 0, half, height));
            canvas.label(half / 2, 0, Line::strong(side.rule).cut(half));
            if roomy > 0 {
                canvas.label(
                    half / 2,
                    bottom - 1,
                    Line::of(Role::Good, &side.total).and(Role::Faint, format!("  {}", side.flags)).cut(half),
                );
                canvas.label(half / 2, bottom, Line::plain(&side.summary).cut(half));
            }
            Forest::whole(&side.figure).paint(&mut canvas.part(Area::new(0, 1 + roomy, half, bottom - 3 * roomy)));
        }
    }

    pub fn scene(&self) -> Scene<'_> {
        let paint = move |canvas: &mut Canvas<'_>| self.paint(canvas);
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
            caption(format!("Two rules for ties, two trees, one total: {}.", self.sides[0].total), why),
        )
    }
}
