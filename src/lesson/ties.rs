//! What if ties were broken another way? Two rules' finished trees, side by side.

use super::forest::{Figure, Forest};
use super::picture::{Line, Role};
use super::scene::{Panel, Scene, Side, Strip, caption};
use super::study::Study;
use crate::choice::Choice;
use crate::codec::{Order, Ties};
use crate::format::{Options, Plan};
use crate::words::{counted, rounded};

pub struct Rivals {
    sides: [Rival; 2],
    same_lengths: bool,
}

struct Rival {
    flags: String,
    figure: Figure,
    summary: String,
    total: String,
}

impl Rivals {
    /// The rule in force, beside the rule that differs from it most. `None` if all rules agree.
    pub fn new(study: &Study) -> Option<Rivals> {
        let own = study.plan.options.convention();
        let plan = |ties, order| {
            let options = Options { first_bit: own.first_bit, ties: Some(ties), order, ..Options::default() };
            Some((Plan::new(&study.plan.weights, options).ok()?, ties, order))
        };
        let first = plan(own.ties, own.order)?;
        let orders = std::iter::once(own.order).chain(Order::values());
        let others = orders.flat_map(|order| Ties::values().filter_map(move |ties| plan(ties, order)));
        let differs = |other: &Plan| {
            (other.codes.longest() != first.0.codes.longest(), other.codes.lengths() != first.0.codes.lengths())
        };
        let second = others
            .filter(|other| other.0.codes != first.0.codes)
            .min_by_key(|other| std::cmp::Reverse(differs(&other.0)))?;

        let same_lengths = !differs(&second.0).1;
        let name_order = first.2 != second.2;
        let sides = [first, second].map(|(plan, ties, order)| {
            let (cost, weight) = (plan.codes.cost(&plan.weights), plan.weights.total() as f64);
            let spread = |(symbol, own): (_, u128)| {
                own as f64 / weight * (plan.codes.length(symbol) as f64 - cost as f64 / weight).powi(2)
            };
            Rival {
                flags: format!(
                    "--ties {}{}",
                    ties.name(),
                    if name_order { format!(" --order {}", order.name()) } else { String::new() }
                ),
                summary: format!(
                    "total {}, longest code {}, variance {}",
                    study.cost(cost),
                    counted(plan.codes.longest(), "bit"),
                    rounded(plan.weights.iter().map(spread).sum())
                ),
                total: study.cost(cost),
                figure: Figure::new(plan.tree, study.labels.clone(), Some((&plan.weights, study.subject.scale))),
            }
        });
        Some(Rivals { sides, same_lengths })
    }

    pub fn scene(&self) -> Scene<'_> {
        let [left, right] =
            self.sides.each_ref().map(|side| Panel::forest(side.flags.clone(), Forest::whole(&side.figure)));
        let why = match self.same_lengths {
            true => {
                "Here the ties change only which leaf goes where. Every symbol keeps its length, and both are right."
            }
            false => {
                "Both are right. Variance says how far the code lengths stray from their average. Courses that ask for the least variance want the flatter tree."
            }
        };
        Scene {
            strips: ["left", "right"]
                .into_iter()
                .zip(&self.sides)
                .map(|(label, side)| Strip::fixed(label, Line::of(Role::Plain, side.summary.clone())))
                .collect(),
            side: Side::Twin(right),
            ..Scene::new(
                left,
                caption(format!("Two rules for ties, two trees, one total: {}.", self.sides[0].total), why),
            )
        }
    }
}
