//! A user's code table with its verdict, and the tree that it makes.

use std::sync::Arc;

use super::forest::{Figure, Forest};
use super::given::Given;
use super::judge::{Judgement, Verdict, judge};
use super::label::{Charset, Labels};
use super::picture::Role;
use super::scene::{Panel, Scene, caption};
use super::study::Listed;
use crate::codec::Tree;
use crate::input::{Subject, Table};
use crate::problem::Problem;

pub struct Checked {
    pub given: Given,
    pub judgement: Judgement,
    /// Codes that clash make no tree.
    figure: Option<Figure>,
    listed: Listed,
}

impl Checked {
    pub fn new(table: &Table, subject: &Arc<Subject>, charset: Charset) -> Result<Checked, Problem> {
        let given = Given::read(table, subject)?;
        let labels = Labels::new(&given.subject.message.alphabet, charset);
        let weights = Some((&given.subject.weights, given.subject.scale));
        let figure = Tree::from_codes(&given.codes).ok().map(|tree| Figure::new(tree, labels.clone(), weights));
        Ok(Checked { judgement: judge(&given, charset), figure, listed: Listed::by_code(&given.codes, &labels), given })
    }

    pub fn scene(&self) -> Scene<'_> {
        let Judgement { verdict, symbols, headline, reasons, .. } = &self.judgement;
        let panel = match &self.figure {
            Some(figure) => {
                let leaves = symbols.iter().filter_map(|&symbol| figure.tree.follow(self.given.codes.get(symbol)?));
                Panel::forest("Your tree", Forest { marked: leaves.collect(), ..Forest::whole(figure) })
            }
            None => {
                let shown = |entry: &(_, _)| symbols.contains(&entry.0);
                let (first, last) =
                    (self.listed.entries.iter().position(shown), self.listed.entries.iter().rposition(shown));
                self.listed.panel(self.listed.entries.len(), first.unwrap_or(0)..last.map_or(0, |last| last + 1), 0)
            }
        };
        let remark = match verdict {
            Verdict::Optimal => (Role::Good, format!("✓ {headline}")),
            _ => (Role::Bad, format!("✗ {headline}")),
        };
        Scene { remark: Some(remark), ..Scene::new(panel, caption("", reasons.join(" "))) }
    }
}
