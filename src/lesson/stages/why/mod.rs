//! Why: the problem that Huffman coding solves, posed on the user's own text.

mod clash;
mod sizes;

use std::sync::Arc;

use self::clash::Trio;
use super::verify::Account;
use crate::lesson::encoder::EncoderState;
use crate::lesson::stage::{Script, StageName};
use crate::scene::Scene;

pub struct Why {
    encoder: Arc<EncoderState>,
    /// The real file's sizes, if one was written and decoded again without loss.
    account: Option<Account>,
    trio: Trio,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Sizes,
    Idea,
    Clash,
    Prefix,
    Tree,
    Question,
}

impl Why {
    pub fn new(encoder: Arc<EncoderState>, account: Option<Account>) -> Why {
        Why { trio: Trio::of(&encoder), encoder, account }
    }
}

impl Script for Why {
    type Part = Part;
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(Part, u64)> {
        [Part::Sizes, Part::Idea, Part::Clash, Part::Prefix, Part::Tree, Part::Question].map(|part| (part, 1)).into()
    }

    fn scene(&self, part: Part, _: u64) -> Scene<'_> {
        let scene = match part {
            Part::Sizes => sizes::three_sizes(&self.encoder, self.account),
            Part::Idea => sizes::idea(&self.encoder),
            Part::Clash => self.trio.clash(),
            Part::Prefix => self.trio.prefix(false),
            Part::Tree => self.trio.prefix(true),
            Part::Question => self.trio.question(&self.encoder),
        };
        Scene { progress: format!("{} of 6", part as usize + 1), ..scene }
    }
}
