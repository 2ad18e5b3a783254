//! What one symbol costs as the blocks grow, beside the entropy.

use std::sync::Arc;

use crate::codec::{BlockSize, CodeRules, Codebook};
use crate::input::WeightedText;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Bar, Canvas, Line, Role, rows_per_bar, titled_chart};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{counted, precise, with_unit};

/// Every size up to this is tried, and the lesson's own.
const LARGEST_TRIED: usize = 4;
/// Sizes that were not asked for are tried only on this many symbols of text, or blocks of a table.
const LONGEST_TEXT: usize = 1 << 20;
const MOST_BLOCKS: usize = 4096;
/// In a larger alphabet, the end symbol's number belongs to an ordinary symbol.
const MOST_SYMBOLS_WITH_END: usize = 256;

#[derive(Default)]
pub struct BlockSizes {
    /// From single symbols up. A lesson without blocks has none.
    trials: Vec<BlockTrial>,
    /// The single symbols' entropy, in the code's own digits.
    floor: f64,
}

#[derive(Clone, Copy)]
struct BlockTrial {
    size: usize,
    per_symbol: f64,
    codes: usize,
}

impl BlockTrial {
    /// `None` if blocks of this size cannot be made, or would take too long.
    fn run(singles: &Arc<WeightedText>, size: usize, rules: CodeRules) -> Option<BlockTrial> {
        let input = if size == 1 {
            singles.clone()
        } else if is_quick(singles, size) {
            Arc::new(singles.in_blocks(BlockSize::new(size)?).ok()?)
        } else {
            return None;
        };
        let has_room_for_end = input.message.alphabet.size() <= MOST_SYMBOLS_WITH_END;
        let rules = CodeRules {
            max_length: None,
            canonical: false,
            has_end_symbol: rules.has_end_symbol && has_room_for_end,
            ..rules
        };
        let Codebook { weights, codes, .. } = Codebook::new(&input.weights, rules).ok()?;
        let per_block = codes.cost(&weights) as f64 / weights.total() as f64;
        Some(BlockTrial {
            size,
            per_symbol: per_block / input.symbols_per_block(),
            codes: weights.len(),
        })
    }

    fn name(self) -> String {
        format!("N = {}", self.size)
    }

    fn bar(self, role: Role, fill: Role) -> Bar {
        let value = Line::of(role, precise(self.per_symbol))
            .and(Role::Faint, format!("  {}", counted(self.codes, "code")));
        Bar::solid(Line::of(role, self.name()), self.per_symbol, fill, value)
    }

    /// A bar that is yet to come keeps the room for its value, so that the others stay as they are.
    fn blank_bar(self) -> Bar {
        let width = self.bar(Role::Strong, Role::Neutral).value.width();
        Bar {
            name: Line::faint(self.name()),
            segments: Vec::new(),
            value: Line::plain(" ".repeat(width as usize)),
        }
    }
}

fn is_quick(singles: &WeightedText, size: usize) -> bool {
    if singles.origin.is_table() {
        let blocks = singles.weights.len().checked_pow(size as u32);
        blocks.is_some_and(|blocks| blocks <= MOST_BLOCKS)
    } else {
        (size..=LONGEST_TEXT).contains(&singles.message.len())
    }
}

impl BlockSizes {
    pub fn of(encoder: &EncoderState) -> BlockSizes {
        let Some(blocks) = &encoder.input.blocks else {
            return BlockSizes::default();
        };
        let own_size = blocks.size.get();
        let mut trials = Vec::new();
        for size in 1..=LARGEST_TRIED.max(own_size) {
            if size == own_size {
                trials.push(BlockTrial {
                    size,
                    per_symbol: encoder.figures().per_symbol(),
                    codes: encoder.codebook.weights.len(),
                });
            } else if size <= LARGEST_TRIED {
                trials.extend(BlockTrial::run(
                    &blocks.singles,
                    size,
                    encoder.codebook.rules,
                ));
            }
        }
        BlockSizes {
            trials,
            floor: blocks.singles.weights.entropy() / encoder.radix().bits_per_digit(),
        }
    }

    pub fn tried(&self) -> usize {
        self.trials.len()
    }

    /// One for each size that was tried, and then the summary.
    pub fn steps(&self) -> u64 {
        match self.tried() {
            0 => 0,
            tried => tried as u64 + 1,
        }
    }

    pub fn trial<'a>(&'a self, encoder: &'a EncoderState, nth: usize) -> Scene<'a> {
        let BlockTrial {
            size,
            per_symbol,
            codes,
        } = self.trials[nth];
        let how = if size == 1 {
            "One at a time".into()
        } else {
            format!("In blocks of {size}")
        };
        let cost = with_unit(&precise(per_symbol), encoder.unit());
        // A gap that is too small to show counts as none.
        let gap = precise((per_symbol - self.floor).abs());
        let place = if gap == precise(0.0) {
            "the entropy itself".into()
        } else if per_symbol > self.floor {
            format!("{gap} above the entropy of single symbols")
        } else {
            format!("{gap} below the entropy of single symbols")
        };
        let what = format!("{how}, a symbol takes {cost} on average.");
        let why = format!("That is {place}, and it needs {}.", counted(codes, "code"));
        Scene::new(self.picture(encoder, nth + 1, size), caption(what, why))
    }

    /// The last step comes back to the lesson's own size.
    pub fn summary<'a>(&'a self, encoder: &'a EncoderState) -> Scene<'a> {
        let words = if encoder.input.origin.is_table() {
            caption(
                "As N grows, the cost falls toward the entropy, though not at every step.",
                format!(
                    "A block wastes less than one {}, so a symbol wastes less than 1/N. \
                     The price is a table of codes that grows very fast.",
                    encoder.unit()
                ),
            )
        } else {
            caption(
                "In a real text, blocks can even beat the entropy of single symbols.",
                "That floor holds only if a symbol says nothing about the next. \
                 The price is the table of codes, which is not counted here.",
            )
        };
        Scene::new(
            self.picture(encoder, self.tried(), encoder.options.block.get()),
            words,
        )
    }

    /// The first `shown` trials have their bars, and the one of `lit_size` stands out.
    fn picture(&self, encoder: &EncoderState, shown: usize, lit_size: usize) -> MainPicture<'_> {
        let mut bars = Vec::new();
        for (nth, trial) in self.trials.iter().enumerate() {
            bars.push(if nth >= shown {
                trial.blank_bar()
            } else if trial.size == lit_size {
                trial.bar(Role::Lit, Role::Active)
            } else {
                trial.bar(Role::Strong, Role::Neutral)
            });
        }
        let value = Line::of(Role::Good, precise(self.floor));
        bars.push(Bar::solid(
            Line::of(Role::Good, "entropy"),
            self.floor,
            Role::Shaded,
            value,
        ));
        let title = format!("The {} for one symbol, in blocks of N", encoder.units());
        MainPicture::free(0, move |canvas| paint(canvas, &title, &bars))
    }
}

fn paint(canvas: &mut Canvas<'_>, title: &str, bars: &[Bar]) {
    let count = bars.len() as i32;
    let rows = (canvas.height - 3).clamp(count, rows_per_bar(canvas) * count);
    titled_chart(canvas, title, bars, rows, Vec::new());
}
