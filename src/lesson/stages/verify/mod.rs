//! Verify: compare what came out with what went in, then see what was saved and whether more could be.

mod account;
mod comparison;
mod entropy;
mod opened;
mod recap;
mod saving;

use std::sync::{Arc, OnceLock};

pub use account::{Account, compare_sizes};
pub use comparison::compare;
pub use opened::{Check, VerifyOpened, checklist};

use self::comparison::Comparison;
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Band, Scene};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::Study;
use crate::lesson::swap::Swaps;
use crate::picture::{Line, Role};

pub struct Verify {
    study: Arc<Study>,
    /// What was decoded, which a flipped bit may have damaged.
    decoded: Arc<Playback>,
    account: Account,
    /// The tree with its heaviest and its lightest leaf swapped.
    example: OnceLock<Swaps>,
}

/// Released places name the first five by number, so new steps come after them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Compare,
    Saving,
    File,
    Entropy,
    Swap,
    Recap,
}

/// The line that stays on screen from the comparison to the last step.
pub fn verdict_band<'a>(passed: bool, text: String) -> Band<'a> {
    Band::line(if passed {
        Line::of(Role::Good, format!("✓ {text}"))
    } else {
        Line::of(Role::Bad, format!("✗ {text}"))
    })
}

impl Verify {
    pub fn new(study: Arc<Study>, decoded: Arc<Playback>, account: Account) -> Verify {
        Verify { study, decoded, account, example: OnceLock::new() }
    }
}

impl Script for Verify {
    type Part = Part;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        let first = [Part::Opening, Part::Compare, Part::Saving, Part::File, Part::Entropy].map(|part| (part, 1));
        let swaps = if Swaps::are_possible(&self.study) { 2 } else { 0 };
        [&first[..], &[(Part::Swap, swaps), (Part::Recap, 1)]].concat()
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (study, comparison) = (&*self.study, Comparison { study: &self.study, decoded: &self.decoded });
        let example = || self.example.get_or_init(|| Swaps::example(self.study.clone()));
        let (progress, scene) = match part {
            Part::Opening => ("the round trip", comparison.scene(false)),
            Part::Compare => ("the round trip", comparison.scene(true)),
            Part::Saving => ("the saving", saving::scene(study)),
            Part::File => ("the whole file", self.account.scene(self.decoded.format)),
            Part::Entropy => ("how low can it go?", entropy::scene(study)),
            Part::Swap if index == 0 => ("is it the best?", example().challenge()),
            Part::Swap => ("is it the best?", example().outcome()),
            Part::Recap => ("the end", recap::scene(study, self.account, comparison.passed())),
        };
        Scene {
            progress: progress.into(),
            band: Some(if part == Part::Opening { Band::line(Line::default()) } else { comparison.verdict() }),
            ..scene
        }
    }
}
