//! A user's code table with its verdict, and the tree that it makes.

use std::sync::Arc;

use crate::codec::Tree;
use crate::input::{GivenCodes, Problem, Table, WeightedText};
use crate::judge::{Judgement, Verdict, judge};
use crate::picture::{Bead, Charset, Gap, Labels, Line, Ribbon, Role};
use crate::scene::{Band, CodeList, Forest, MainPicture, Scene, TreeFigure, caption};

pub struct CheckedCodes {
    pub given: GivenCodes,
    pub judgement: Judgement,
    /// Codes that clash make no tree.
    figure: Option<TreeFigure>,
    code_list: CodeList,
    labels: Labels,
}

impl CheckedCodes {
    pub fn new(table: &Table, input: &Arc<WeightedText>, charset: Charset) -> Result<CheckedCodes, Problem> {
        let given = GivenCodes::read(table, input)?;
        let labels = Labels::new(&given.input.message.alphabet, charset).coloured(given.input.weights.heaviest_first());
        let weights = Some((&given.input.weights, given.input.scale));
        let figure = Tree::from_codes(&given.codes).ok().map(|tree| TreeFigure::new(tree, labels.clone(), weights));
        Ok(CheckedCodes {
            judgement: judge(&given, charset),
            figure,
            code_list: CodeList::by_code(&given.codes, &labels),
            labels,
            given,
        })
    }

    pub fn scene(&self) -> Scene<'_> {
        let Judgement { verdict, symbols, headline, reasons, .. } = &self.judgement;
        let main = match &self.figure {
            Some(figure) => {
                let leaves = symbols.iter().filter_map(|&symbol| figure.tree.follow(self.given.codes.get(symbol)?));
                MainPicture::Forest(Forest { marked: leaves.collect(), ..Forest::whole(figure) })
            }
            None => {
                let shown = |entry: &(_, _)| symbols.contains(&entry.0);
                let (first, last) =
                    (self.code_list.entries.iter().position(shown), self.code_list.entries.iter().rposition(shown));
                let (pointed, shared) = (
                    first.unwrap_or(0)..last.map_or(0, |last| last + 1),
                    first.map_or(0, |row| self.code_list.entries[row].1.len()),
                );
                MainPicture::free(0, move |canvas| self.code_list.paint(canvas, pointed.clone(), shared))
            }
        };
        let remark = match verdict {
            Verdict::Optimal => (Role::Good, format!("✓ Right! {headline}")),
            // Not shown as an error, since every table is incomplete while it is being typed.
            Verdict::Incomplete => (Role::Marked, headline.clone()),
            _ => (Role::Bad, format!("✗ {}", headline.replacen("Not prefix-free", "Not a prefix code", 1))),
        };
        let why = match verdict {
            Verdict::Optimal => "An answer key may have other codes and be right too: sides can be swapped, and ties broken either way, at no cost.".into(),
            _ => reasons.join(" "),
        };
        let band = Band::new(
            &["symbol", if self.given.input.origin.is_table() { "weight" } else { "count" }],
            move |canvas| {
                let input = &self.given.input;
                let card = |index: usize| {
                    let symbol = input.weights.symbols()[index];
                    let weight =
                        Line::of(Role::Fill(self.labels.hue(symbol)), input.scale.show(input.weights.get(symbol)));
                    Bead::new([self.labels.name(symbol), weight], 2, Gap::Always)
                };
                Ribbon::new("weights", input.weights.len(), card).line(canvas, 0, 0);
            },
        );
        Scene { band: Some(band), remark: Some(remark), ..Scene::new(main, caption("", why)) }
    }
}
