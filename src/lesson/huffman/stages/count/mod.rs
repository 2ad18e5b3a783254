//! Count: read the text, and tally each symbol.

mod tally;

use std::ops::Range;
use std::sync::Arc;

use self::tally::{Counts, Tally};
use crate::codec::{SymbolId, Weight};
use crate::format::ExtraCounts;
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Key, Line, Ribbon, Role};
use crate::scene::{Band, Beads, Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{Choice, counted, number, times};

const COUNTING: &[&str] = &[
    "start every count at 0",
    "for each symbol in the text",
    "  add 1 to its count",
    "keep the counts",
];
const COPYING: &[&str] = &[
    "start every count at 0",
    "for each symbol listed",
    "  take its weight as count",
    "keep the counts",
];
/// In a text of at most this many symbols, the guided route shows more of them and skips only once.
const SHORT: u64 = 12;

pub struct CountStage {
    encoder: Arc<EncoderState>,
    tally: Tally,
    /// The symbols that the format counts once more than they occur.
    added: Vec<SymbolId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Reading,
    Added,
    Closing,
}

impl CountStage {
    pub fn new(encoder: Arc<EncoderState>) -> CountStage {
        CountStage {
            tally: Tally::new(&encoder),
            added: encoder.codebook.rules.added_symbols(),
            encoder,
        }
    }

    fn extra_counts(&self) -> Option<&'static ExtraCounts> {
        self.encoder
            .options
            .format
            .layout()
            .ok()?
            .extra_counts
            .as_ref()
    }

    /// The line of pseudocode that adds to this symbol's count.
    fn line_adding(&self, symbol: SymbolId) -> &'static str {
        self.extra_counts()
            .filter(|_| symbol != SymbolId::END)
            .map_or("add 1 for END", |extra| extra.line)
    }

    fn length(&self) -> usize {
        let input = &self.encoder.input;
        if input.origin.is_table() {
            input.weights.len()
        } else {
            input.message.len()
        }
    }

    /// Each symbol's count after `read` symbols and `added` additions.
    fn counts(&self, read: usize, added: usize) -> impl Fn(SymbolId) -> Weight + '_ {
        let input = &self.encoder.input;
        let mut own: Vec<Weight> = vec![0; input.message.alphabet.size()];
        match input.origin.is_table() {
            true => input
                .weights
                .iter()
                .take(read)
                .for_each(|(symbol, weight)| own[symbol.index()] = weight),
            false => {
                own = input
                    .message
                    .counts_before(read)
                    .into_iter()
                    .map(Weight::from)
                    .collect()
            }
        }
        move |symbol| {
            own.get(symbol.index()).unwrap_or(&0)
                + Weight::from(self.added[..added].contains(&symbol))
        }
    }

    /// The text, in colour as far as it has been read.
    fn band(&self, read: usize, pointed: bool) -> Band<'_> {
        let (message, labels) = (&self.encoder.input.message, &self.encoder.labels);
        Band::new(&["text", ""], move |canvas| {
            let beads = Beads::for_text(labels, canvas, message.len());
            let bead = |index: usize| {
                let symbol = message.at(index);
                let label = if index < read {
                    labels.name(symbol)
                } else {
                    Line::plain(labels.of(symbol))
                };
                beads.letter([label])
            };
            let shown =
                Ribbon::new(TEXT, message.len(), bead).line(canvas, 0, read.saturating_sub(1));
            if let Some((_, area)) = shown.into_iter().find(|bead| pointed && bead.0 + 1 == read) {
                canvas
                    .label(area.middle().x, 1, Line::of(Role::Lit, "▲"))
                    .keyed(Key("reading", 0));
            }
        })
    }

    fn caption(&self, part: Part, symbol: SymbolId, count: Weight) -> Caption {
        let EncoderState {
            input,
            labels,
            codebook,
            ..
        } = &*self.encoder;
        let (name, shown, (heaviest, most)) = (
            labels.quoted(symbol),
            self.encoder.show(count),
            self.tally.heaviest,
        );
        match part {
            Part::Opening if input.origin.is_table() => caption(
                "First find how common each symbol is. Your table already says so.",
                "A symbol's number is called its weight. Heavy symbols should get short codes.",
            ),
            Part::Opening => {
                let legend = labels.legend(|symbol| input.weights.get(symbol) > 0);
                let legend = if legend.is_empty() {
                    legend
                } else {
                    format!(" Blanks are symbols too: {legend}.")
                };
                caption(
                    "First, count how often each symbol occurs.",
                    format!(
                        "Read the text from left to right, and keep a count for each symbol.{legend}"
                    ),
                )
            }
            Part::Reading if input.origin.is_table() => caption(
                format!("The table gives {name} the weight {shown}."),
                "The heavier a symbol is, the shorter its code should be.",
            ),
            Part::Reading if count == 1 => caption(
                format!("A new symbol, {name}: its count goes from 0 to 1."),
                "",
            ),
            Part::Reading => caption(
                format!(
                    "Another {name}: its count goes from {} to {}.",
                    number(count - 1),
                    number(count)
                ),
                "The higher a symbol's count, the shorter its code should be.",
            ),
            Part::Added if symbol == SymbolId::END && self.encoder.options.end_symbol => caption(
                "Add the symbol END, with a count of 1.",
                "Many courses call it EOF, or pseudo-EOF. It is sent once, after the text, and tells the reader to stop. So it needs a code too.",
            ),
            Part::Added if symbol == SymbolId::END => caption(
                "Add the symbol END, with a count of 1.",
                format!(
                    "{} does not say beforehand how long the text is. Its reader stops when it meets END, so END needs a code too.",
                    self.encoder.options.format.name()
                ),
            ),
            Part::Added => caption(
                format!("Add 1 to the count of byte {}, making {shown}.", symbol.0),
                self.extra_counts().map_or("", |extra| extra.why),
            ),
            Part::Closing if codebook.weights.len() == 1 => caption(
                format!(
                    "There is just one symbol, {}. Its count is called its weight.",
                    labels.quoted(heaviest)
                ),
                "The tree will be a single leaf.",
            ),
            Part::Closing if input.origin.is_table() => caption(
                format!(
                    "All {} have their weights.",
                    counted(codebook.weights.len(), "symbol")
                ),
                format!(
                    "None is heavier than {}, so it deserves a short code.",
                    labels.quoted(heaviest)
                ),
            ),
            Part::Closing => caption(
                "All counted. From now on, a symbol's count is called its weight.",
                format!(
                    "Common symbols are heavy, and rare ones are light. {} occurs {}, so it weighs {}, and nothing is heavier.",
                    labels.quoted(heaviest),
                    times(most),
                    number(most)
                ),
            ),
        }
    }
}

impl StageScript for CountStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Reading, self.length() as u64),
            (Part::Added, self.added.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(
            length,
            if length <= SHORT { 7 } else { 4 },
            if length <= SHORT { 1 } else { 3 },
        )
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        format!(
            "counting {}",
            counted(steps.end - steps.start, "more symbol")
        )
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, input, index) = (&*self.encoder, &self.encoder.input, index as usize);
        let (read, added, active) = match part {
            Part::Opening => (0, 0, None),
            Part::Reading if input.origin.is_table() => {
                (index + 1, 0, Some(input.weights.symbols()[index]))
            }
            Part::Reading => (index + 1, 0, Some(input.message.at(index))),
            Part::Added => (self.length(), index + 1, Some(self.added[index])),
            Part::Closing => (self.length(), self.added.len(), None),
        };
        let source = (part == Part::Reading).then(|| Key::bead(TEXT, index as u64, 0));
        let counts = Counts {
            encoder,
            of: Box::new(self.counts(read, added)),
            active: active.map(|symbol| (symbol, source)),
            noun: if part == Part::Closing {
                "weight"
            } else {
                encoder.weight_noun()
            },
        };
        let (symbol, count) = active
            .map(|symbol| (symbol, (counts.of)(symbol)))
            .unwrap_or_default();

        let mut lines = Vec::from(if input.origin.is_table() {
            COPYING
        } else {
            COUNTING
        });
        lines.splice(
            3..3,
            self.added.iter().map(|&symbol| self.line_adding(symbol)),
        );
        lines.dedup();
        let running = match part {
            Part::Opening => "start",
            Part::Reading => lines[2].trim_start(),
            Part::Added => self.line_adding(symbol),
            Part::Closing => "keep",
        };
        let variables = active.map(|_| {
            vec![
                ("symbol", encoder.labels.of(symbol)),
                (encoder.weight_noun(), encoder.show(count)),
            ]
        });
        let main = MainPicture::free(self.tally.least_width(), move |canvas| {
            self.tally.paint(canvas, &counts)
        });
        Scene {
            progress: format!("symbol {} of {}", number(read), number(self.length())),
            band: Some(if input.origin.is_table() {
                encoder.input_band()
            } else {
                self.band(read, part == Part::Reading)
            }),
            pseudocode: Some(Pseudocode::at(
                &lines,
                running,
                variables.unwrap_or_default(),
            )),
            ..Scene::new(main, self.caption(part, symbol, count))
        }
    }
}
