//! Which further questions a worksheet sets: one for each homework option, the easiest first.

use std::ops::RangeInclusive;

use super::dice::Dice;
use super::error::PracticeError;
use super::exercise::Exercise;
use super::run_exercise::run_exercise;
use super::solved::Solved;
use super::{on_new_codes, on_own_text};
use crate::codec::Algorithm;
use crate::format::Options;
use crate::input::RunOptions;
use crate::options::View;

/// Beyond these, a question is too long to work by hand.
const LIMITS: RangeInclusive<u8> = 2..=8;
const LARGEST_BLOCK: usize = 4;

/// Each option asks for a question of its own, so any of them can go together.
#[derive(Clone, Copy, Debug, Default)]
pub struct Homework {
    pub options: Options,
    pub view: View,
    pub figures: bool,
    pub judge: bool,
    pub runs: RunOptions,
}

impl Homework {
    pub fn checked(self) -> Result<Homework, PracticeError> {
        if self
            .options
            .max_length
            .is_some_and(|limit| !LIMITS.contains(&limit))
        {
            return Err(PracticeError::LimitNotByHand { allowed: LIMITS });
        }
        if self.options.block.get() > LARGEST_BLOCK {
            return Err(PracticeError::BlockNotByHand {
                largest: LARGEST_BLOCK,
            });
        }
        Ok(self)
    }

    /// The course's rules for ties and sides, which every tree in the key follows.
    pub fn conventions(&self) -> Options {
        Options {
            first_bit: self.options.first_bit,
            ties: self.options.ties,
            order: self.options.order,
            ..Options::default()
        }
    }

    /// `own` is the tree of the sheet's `text`.
    pub fn exercises(
        &self,
        text: &str,
        own: &Solved,
        dice: &mut Dice,
    ) -> Result<Vec<Exercise>, PracticeError> {
        // Each question has dice of its own, so it is the same whichever others are asked.
        let runs_dice = dice.fork();
        let canonical_dice = dice.fork();
        let method_dice = dice.fork();
        let radix_dice = dice.fork();
        let block_dice = dice.fork();
        let judge_dice = dice.fork();
        let limit_dice = dice.fork();

        let asked = self.options;
        let usual = self.conventions();
        let mut exercises = Vec::new();
        if self.runs.are_given() {
            exercises.push(run_exercise(self.runs, runs_dice)?);
        }
        if self.view != View::Forest {
            exercises.push(on_own_text::redrawn(own, self.view));
        }
        if asked.end_symbol {
            exercises.push(on_own_text::with_end_symbol(text, usual)?);
        }
        if asked.canonical {
            exercises.push(on_new_codes::from_lengths(usual, canonical_dice)?);
        }
        if self.figures {
            exercises.push(on_own_text::figures(own));
        }
        if asked.algorithm != Algorithm::Huffman {
            exercises.push(on_new_codes::by_method(asked.algorithm, method_dice)?);
        }
        if !asked.radix.is_binary() {
            exercises.push(on_new_codes::with_digits(asked.radix, usual, radix_dice)?);
        }
        if !asked.block.is_single() {
            exercises.push(on_new_codes::in_blocks(asked.block, usual, block_dice)?);
        }
        if self.judge {
            exercises.push(on_new_codes::to_judge(judge_dice));
        }
        if let Some(limit) = asked.max_length {
            exercises.push(on_new_codes::within_limit(limit, usual, limit_dice)?);
        }
        Ok(exercises)
    }
}
