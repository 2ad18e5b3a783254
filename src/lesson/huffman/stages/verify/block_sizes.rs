//! What one symbol costs as the blocks grow, beside the entropy.

use crate::codec::{BlockSize, CodeRules, Codebook};
use crate::input::Blocks;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Bar, Canvas, Line, Role, titled_chart};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{counted, precise, with_unit};

/// Sizes that were not asked for are tried only on this many symbols of text, or blocks of a table.
const LONGEST_TEXT: usize = 1 << 20;
const MOST_BLOCKS: usize = 4096;

pub struct BlockSizes {
    /// From single symbols up.
    trials: Vec<Trial>,
    /// The single symbols' entropy, in the code's own digits.
    floor: f64,
}

#[derive(Clone, Copy)]
struct Trial {
    size: usize,
    per_symbol: f64,
    codes: usize,
}

impl BlockSizes {
    pub fn new(encoder: &EncoderState, blocks: &Blocks) -> BlockSizes {
        let (singles, own) = (&blocks.singles, blocks.size.get());
        let rules = CodeRules {
            max_length: None,
            canonical: false,
            ..encoder.codebook.rules
        };
        let is_quick = |size: usize| match singles.origin.is_table() {
            true => singles
                .weights
                .len()
                .checked_pow(size as u32)
                .is_some_and(|count| count <= MOST_BLOCKS),
            false => (size..=LONGEST_TEXT).contains(&singles.message.len()),
        };
        let trial = |size: usize| {
            if size == own {
                return Some(Trial {
                    size,
                    per_symbol: encoder.figures().per_symbol(),
                    codes: encoder.codebook.weights.len(),
                });
            }
            let input = match size {
                1 => singles.clone(),
                _ => singles
                    .in_blocks(BlockSize::new(size).filter(|_| is_quick(size))?)
                    .ok()?
                    .into(),
            };
            let rules = CodeRules {
                has_end_symbol: rules.has_end_symbol && input.message.alphabet.size() <= 256,
                ..rules
            };
            let Codebook { weights, codes, .. } = Codebook::new(&input.weights, rules).ok()?;
            let average = codes.cost(&weights) as f64 / weights.total() as f64;
            Some(Trial {
                size,
                per_symbol: average / input.symbols_per_block(),
                codes: weights.len(),
            })
        };
        let trials = (1..=4)
            .chain((own > 4).then_some(own))
            .filter_map(trial)
            .collect();
        BlockSizes {
            trials,
            floor: singles.weights.entropy() / encoder.radix().bits_per_digit(),
        }
    }

    pub fn steps(&self) -> u64 {
        self.trials.len() as u64 + 1
    }

    fn paint(&self, canvas: &mut Canvas<'_>, encoder: &EncoderState, step: usize) {
        let bar = |(nth, trial): (usize, &Trial)| {
            let name = format!("N = {}", trial.size);
            let (value, codes) = (
                precise(trial.per_symbol),
                format!("  {}", counted(trial.codes, "code")),
            );
            // The last step comes back to the lesson's own size.
            let is_lit = nth == step
                || step == self.trials.len() && trial.size == encoder.options.block.get();
            let (role, fill) = if is_lit {
                (Role::Lit, Role::Active)
            } else {
                (Role::Strong, Role::Neutral)
            };
            let value = Line::of(role, value).and(Role::Faint, codes);
            // A bar that is yet to come keeps the room for its value, so that the others stay as they are.
            let blank = Line::plain(" ".repeat(value.width() as usize));
            match nth <= step {
                true => Bar::solid(Line::of(role, name), trial.per_symbol, fill, value),
                false => Bar {
                    name: Line::faint(name),
                    segments: Vec::new(),
                    value: blank,
                },
            }
        };
        let floor = Bar::solid(
            Line::of(Role::Good, "entropy"),
            self.floor,
            Role::Shaded,
            Line::of(Role::Good, precise(self.floor)),
        );
        let bars: Vec<_> = self
            .trials
            .iter()
            .enumerate()
            .map(bar)
            .chain([floor])
            .collect();
        let rows = (canvas.height - 3).clamp(bars.len() as i32, 5 * bars.len() as i32);
        titled_chart(
            canvas,
            &format!("The {} for one symbol, in blocks of N", encoder.units()),
            &bars,
            rows,
            Vec::new(),
        );
    }

    pub fn scene<'a>(&'a self, encoder: &'a EncoderState, step: usize) -> Scene<'a> {
        let (unit, is_table) = (encoder.unit(), encoder.input.origin.is_table());
        let words = match self.trials.get(step) {
            Some(&Trial {
                size,
                per_symbol,
                codes,
            }) => {
                let how = if size == 1 {
                    "One at a time".into()
                } else {
                    format!("In blocks of {size}")
                };
                let gap = match precise((per_symbol - self.floor).abs()) {
                    gap if gap == "0" => "That is the entropy itself".into(),
                    gap if per_symbol > self.floor => {
                        format!("That is {gap} above the entropy of single symbols")
                    }
                    gap => format!("That is {gap} below the entropy of single symbols"),
                };
                caption(
                    format!(
                        "{how}, a symbol takes {} on average.",
                        with_unit(&precise(per_symbol), unit)
                    ),
                    format!("{gap}, and it needs {}.", counted(codes, "code")),
                )
            }
            None if is_table => caption(
                "As N grows, the cost falls toward the entropy, though not at every step.",
                format!(
                    "A block wastes less than one {unit}, so a symbol wastes less than 1/N. The price is a table of codes that grows very fast."
                ),
            ),
            None => caption(
                "In a real text, blocks can even beat the entropy of single symbols.",
                "That floor holds only if a symbol says nothing about the next. The price is the table of codes, which is not counted here.",
            ),
        };
        Scene::new(
            MainPicture::free(0, move |canvas| self.paint(canvas, encoder, step)),
            words,
        )
    }
}
