//! A user's code table with its verdict, and the tree that it makes.

use std::sync::Arc;

use super::error::PracticeError;
use crate::format::Options;
use crate::input::{GivenCodes, Table, WeightedText};
use crate::judge::{Judgement, Verdict};
use crate::lesson::JudgedCode;
use crate::picture::{Bead, Charset, Gap, Line, Ribbon, Role};
use crate::scene::{Band, Scene, caption};

pub struct CheckedCodes(pub JudgedCode);

impl CheckedCodes {
    pub fn new(
        table: &Table,
        input: &Arc<WeightedText>,
        options: &Options,
        charset: Charset,
    ) -> Result<CheckedCodes, PracticeError> {
        let given = GivenCodes::read(table, &input.prepared(options)?, options)?;
        Ok(CheckedCodes(JudgedCode::new(
            given,
            options.rules_for_judging()?,
            charset,
        )?))
    }

    pub fn scene(&self) -> Scene<'_> {
        let JudgedCode {
            given,
            judgement,
            labels,
            ..
        } = &self.0;
        let Judgement {
            verdict,
            symbols,
            headline,
            reasons,
            ..
        } = judgement;
        let is_huffmans = *verdict == Verdict::Optimal && judgement.follows_method.is_none();
        // Where a limit moves leaves, the right answer is not Huffman's tree, and there is no warning.
        let is_warned = is_huffmans && reasons.len() > 1;
        let remark = match verdict {
            _ if is_warned => (Role::Marked, headline.clone()),
            _ if is_huffmans => (Role::Good, format!("✓ Right! {headline}")),
            _ if judgement.passes() => (Role::Good, format!("✓ {headline}")),
            // Not shown as an error, since every table is incomplete while it is being typed.
            Verdict::Incomplete => (Role::Marked, headline.clone()),
            _ => (
                Role::Bad,
                format!(
                    "✗ {}",
                    headline.replacen("Not prefix-free", "Not a prefix code", 1)
                ),
            ),
        };
        let why = match is_huffmans && !is_warned {
            true => "An answer key may have other codes and be right too: sides can be swapped, and ties broken either way, at no cost.".into(),
            false if *verdict == Verdict::NotOptimal && judgement.follows_method.is_none() => reasons[..1].concat(),
false => reasons.join(" "),
        };
        let input = &given.input;
        let band = Band::new(
            &[
                "symbol",
                if input.origin.is_table() {
                    "weight"
                } else {
                    "count"
                },
            ],
            move |canvas| {
                let card = |index: usize| {
                    let symbol = input.weights.symbols()[index];
                    let weight = Line::of(
                        Role::Fill(labels.hue(symbol)),
                        input.scale.show(input.weights.get(symbol)),
                    );
                    Bead::new([labels.name(symbol), weight], 2, Gap::Always)
                };
                Ribbon::new("weights", input.weights.len(), card).line(canvas, 0, 0);
            },
        );
        let band = input.origin.has_real_weights().then_some(band);
        Scene {
            band,
            remark: Some(remark),
            ..Scene::new(self.0.picture(symbols), caption("", why))
        }
    }
}
