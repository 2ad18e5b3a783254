//! Verify: compare what came out with what went in, then account for the size.

mod account;
mod opened;

use std::sync::Arc;

pub use account::{Account, Bar, chart, compare_sizes};
pub use opened::{Check, VerifyOpened, checklist};

use crate::codec::SymbolId;
use crate::lesson::picture::{Cell, Line, Role, Size, flow};
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::Study;
use crate::words::{bits, counted, number};

const VERIFYING: &[&str] = &[
    "for each position",
    "  compare output with text",
    "see what each symbol cost",
    "add up the file's parts",
    "compare with other ways",
];

pub struct Verify {
    study: Arc<Study>,
    /// What was decoded, which a flipped bit may have damaged.
    decoded: Arc<Playback>,
    account: Account,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Compare,
    Costs,
    Parts,
    Others,
}

/// The line that stays on screen from the comparison to the last step.
pub fn verdict_strip<'a>(passed: bool, text: String) -> Strip<'a> {
    Strip::fixed(
        "verdict",
        if passed { Line::of(Role::Good, format!("✓ {text}")) } else { Line::of(Role::Bad, format!("✗ {text}")) },
    )
}

impl Verify {
    pub fn new(study: Arc<Study>, decoded: Arc<Playback>, account: Account) -> Verify {
        Verify { study, decoded, account }
    }

    fn pair(&self, index: usize) -> [Option<String>; 2] {
        let original = self.study.subject.message.symbols().get(index).map(|symbol| self.study.labels.of(symbol));
        [original, self.decoded.symbol(index as u64).map(|symbol| self.decoded.labels().of(symbol))]
    }

    fn verdict(&self) -> Strip<'_> {
        match (self.decoded.difference, &self.decoded.fault) {
            (None, None) => verdict_strip(
                true,
                format!("Round trip verified: {} in, the same out", counted(self.decoded.symbols, "symbol")),
            ),
            (Some(at), _) => {
                verdict_strip(false, format!("Round trip failed: the first difference is at symbol {}", number(at + 1)))
            }
            (None, Some(fault)) => {
                verdict_strip(false, format!("Round trip failed: the file is damaged at byte {}", number(fault.offset)))
            }
        }
    }

    fn comparison(&self, judged: bool) -> Panel<'_> {
        let count = self.study.subject.message.len().max(self.decoded.symbols as usize);
        let first = self.decoded.difference.filter(|_| judged).map(|at| at as usize);
        let cell = move |index: usize| {
            let [text, output] = self.pair(index);
            let role = if !judged {
                Role::Plain
            } else if text == output {
                Role::Good
            } else {
                Role::Bad
            };
            let ends_line = self
                .study
                .subject
                .message
                .symbols()
                .get(index)
                .is_some_and(|symbol| self.study.labels.alphabet.spelling(symbol) == b"\n");
            let [text, output] = [text, output].map(Option::unwrap_or_default);
            let gap = if text.chars().count() > 1 || count <= 20 { " " } else { "" };
            match first == Some(index) {
                true => Cell { top: Line::active(text), bottom: Line::active(output), ends_line },
                false => Cell { top: Line::plain(text + gap), bottom: Line::of(role, output), ends_line },
            }
        };
        Panel::text("The text, and under it the output", Size::new(40, 4), move |view| {
            flow(view, count, first.unwrap_or(0), cell)
        })
    }

    fn compare_caption(&self) -> Caption {
        let noticed = match &self.decoded.fault {
            Some(fault) => {
                format!("The decoder noticed too, at byte {}: it expected {}.", number(fault.offset), fault.expected)
            }
            None => "The decoder noticed nothing, as this format has no checksum.".into(),
        };
        match self.decoded.difference {
            None if self.decoded.fault.is_none() => caption(
                "Round trip verified.",
                format!(
                    "The decoder had only the file, and gave back {} exactly. Nothing was lost.",
                    if self.decoded.symbols == 1 {
                        "the one symbol".into()
                    } else {
                        format!("all {} symbols", number(self.decoded.symbols))
                    }
                ),
            ),
            None => caption("The symbols match, but the file is damaged.", noticed),
            Some(at) => {
                let [text, output] =
                    self.pair(at as usize).map(|label| label.map_or("nothing".into(), |label| format!("'{label}'")));
                caption(
                    format!("At symbol {} the text has {text}, but the output has {output}.", number(at + 1)),
                    noticed,
                )
            }
        }
    }

    fn average(&self) -> f64 {
        let message = &self.study.subject.message;
        self.study.plan.codes.cost(&message.counts) as f64 / message.len().max(1) as f64
    }

    /// A table's figures come first: the message is only a sample of it.
    fn costs_caption(&self) -> Caption {
        let Study { subject, plan, .. } = &*self.study;
        let (weights, average) = (&subject.weights, bits(self.average()));
        let what = match subject.from_table && self.study.weighted {
            true => format!(
                "By the table's weights a symbol costs {}, and in this short message {average}.",
                bits(plan.codes.cost(weights) as f64 / weights.total() as f64)
            ),
            false => format!("A symbol cost {average} on average."),
        };
        let entropy = if self.study.weighted { weights } else { &subject.message.counts }.entropy();
        let why = format!(
            "The entropy is {}: the average of log2(total / weight). No code for single symbols can average less.",
            bits(entropy)
        );
        caption(what, why)
    }

    fn costs(&self) -> Panel<'_> {
        let (Study { subject, plan, labels, .. }, average) = (&*self.study, self.average());
        // Costs of two digits would run together.
        let spaced = plan.codes.longest() > 9 || subject.message.len() <= 20;
        let cell = move |index: usize| {
            let symbol: SymbolId = subject.message.at(index);
            let (length, label) = (plan.codes.length(symbol), labels.of(symbol));
            let role = match length as f64 - average {
                ..-0.5 => Role::Good,
                ..0.5 => Role::Plain,
                _ => Role::Bad,
            };
            let gap = if spaced || label.chars().count() > 1 { " " } else { "" };
            Cell {
                top: Line::of(role, label + gap),
                bottom: Line::of(role, format!("{length}{gap}")),
                ends_line: labels.alphabet.spelling(symbol) == b"\n",
            }
        };
        Panel::text("What each symbol cost, in bits", Size::new(40, 4), move |view| {
            flow(view, subject.message.len(), 0, cell)
        })
    }
}

impl Script for Verify {
    type Part = Part;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        [Part::Opening, Part::Compare, Part::Costs, Part::Parts, Part::Others].map(|part| (part, 1)).into()
    }

    fn scene(&self, part: Part, _: u64) -> Scene<'_> {
        let account = &self.account;
        let (main, running, caption) = match part {
            Part::Opening => (
                self.comparison(false),
                "for each",
                caption(
                    "Verify checks that nothing was lost, and then counts what it cost.",
                    "Compression is of no use unless the output is exactly the text that went in.",
                ),
            ),
            Part::Compare => (self.comparison(true), "compare output", self.compare_caption()),
            Part::Costs => (self.costs(), "see what", self.costs_caption()),
            Part::Parts => (
                chart("Sizes in bits", account.bars(false)),
                "add up",
                caption(
                    format!(
                        "The encoded text, called the payload, is {} of the file's {}.",
                        number(account.payload),
                        counted(account.file, "bit")
                    ),
                    "Textbooks often count only that. A real file must also hold the code table, the rest of the header, and padding.",
                ),
            ),
            Part::Others => {
                let (what, why) = account.verdict(self.decoded.format);
                (chart("Sizes in bits", account.bars(true)), "compare with", caption(what, why))
            }
        };
        let variables = vec![
            ("text", counted(self.study.subject.message.len(), "symbol")),
            ("output", counted(self.decoded.symbols, "symbol")),
        ];
        Scene {
            progress: format!("step {} of 5", part as usize + 1),
            strips: std::iter::once(self.study.text_strip(None))
                .chain((part != Part::Opening).then(|| self.verdict()))
                .collect(),
            listing: Listing::at(VERIFYING, running, variables),
            ..Scene::new(main, caption)
        }
    }
}
