//! Encode and Decode, which both go through the runs one a step.

use std::ops::Range;
use std::sync::Arc;

use super::pictures::Reach;
use super::state::{NotatedRuns, PlacedRun};
use crate::codec::{Letter, RunForm, RunScheme, StoredRun};
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::Line;
use crate::scene::{Caption, Pseudocode, Scene, caption};
use crate::words::{counted, number, times};

pub struct EncodeStage(pub Arc<NotatedRuns>);
pub struct DecodeStage(pub Arc<NotatedRuns>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Runs,
    Closing,
}

/// The pseudocode for writing and for reading.
fn recipes(scheme: RunScheme) -> [&'static [&'static str]; 2] {
    match scheme {
        RunScheme::Pairs => [
            &[
                "for each run",
                "  split it if it is too long",
                "  write count and symbol",
            ],
            &[
                "while bits are left",
                "  read count and symbol,",
                "    and repeat the symbol",
            ],
        ],
        RunScheme::Rows { .. } => [
            &[
                "for each row",
                "  start with the 1st colour",
                "  until the row ends",
                "    write how many follow",
                "    split at the top count",
                "    change colour",
            ],
            &[
                "for each row",
                "  start with the 1st colour",
                "  until the row is full",
                "    read a count, and draw",
                "    change colour",
            ],
        ],
        RunScheme::Flag { .. } => [
            &[
                "for each run",
                "  split it if it is too long",
                "  if it pays, or is a marker",
                "    write it as a marked run",
                "  else",
                "    copy it as it is",
            ],
            &[
                "while bits are left",
                "  if a marker comes next",
                "    read count and symbol,",
                "      and repeat the symbol",
                "  else",
                "    copy one symbol",
            ],
        ],
    }
}

impl NotatedRuns {
    fn step<'a>(
        &'a self,
        reach: Reach<'a>,
        done: usize,
        running: &str,
        words: Caption,
    ) -> Scene<'a> {
        let (recipe, placed) = (
            recipes(self.text.code.scheme)[usize::from(reach.is_decoding)],
            reach.active.map(|nth| reach.runs[nth]),
        );
        let bits = reach
            .runs
            .get(done)
            .map_or(self.bits.len(), |next| next.first_bit);
        Scene {
            progress: format!("run {} of {}", number(done), number(reach.runs.len())),
            band: Some(self.bits_band(placed)),
            pseudocode: Some(
                Pseudocode::at(recipe, running, Vec::new())
                    .noting(Line::strong(format!("bits so far: {}", number(bits)))),
            ),
            ..Scene::new(self.picture(reach), words)
        }
    }

    fn of_writing(&self, placed: PlacedRun) -> (&'static str, Caption) {
        let (
            run @ StoredRun {
                form,
                count,
                symbol,
                ..
            },
            code,
            letters,
        ) = (placed.run, self.text.code, &self.text.letters);
        let (name, written, bits) = (self.quoted(symbol), self.on_screen(run), code.bits(run));
        let plain = count as u64 * u64::from(code.symbol_bits);
        let cost = format!(
            "That takes {}, where the plain {}s took {}.",
            counted(bits, "bit"),
            self.text.noun(),
            number(plain)
        );
        let starts_row = placed
            .start
            .checked_sub(1)
            .is_none_or(|before| letters[before] == Letter::NEW_LINE);
        let is_split = count == code.longest() && letters.get(placed.end()) == Some(&symbol);
        let (running, what, why) = match form {
            RunForm::Literal if is_split => (
                "copy",
                format!(
                    "A count of {} is too small ever to pay, so copy {name}.",
                    counted(code.count_bits, "bit")
                ),
                String::new(),
            ),
            RunForm::Literal => {
                let marked = code.bits(StoredRun {
                    form: RunForm::Marked,
                    ..run
                });
                (
                    "copy",
                    format!("A run of {count} × {name} does not pay, so copy it."),
                    format!(
                        "It takes {plain} bits as it is, and would take {marked} with a marker and a count."
                    ),
                )
            }
            _ if is_split => (
                "split",
                format!(
                    "The count is full, at {}, but the run of {name} goes on. Write {written}.",
                    number(count)
                ),
                format!(
                    "{} can hold no more, so the run is split.",
                    counted(code.count_bits, "bit")
                ),
            ),
            RunForm::Count if count == 0 && starts_row => (
                "write",
                format!("This row does not start with {name}, so write a count of 0."),
                "The reader takes every row's first count to be of that colour.".into(),
            ),
            RunForm::Count if count == 0 => (
                "write",
                format!("Write a count of 0 for {name}, whose turn it is."),
                "That hands the turn back, so the run that was split can go on.".into(),
            ),
            RunForm::Count if run.ends_row => (
                "write",
                format!(
                    "The row ends with {} × {name}, so write {written}.",
                    number(count)
                ),
                cost,
            ),
            RunForm::Marked if count < code.least_paying() => (
                "write",
                format!("The text has the marker itself, so it must be escaped: write {written}."),
                format!(
                    "Left bare, it would be taken for the start of a run. This costs {}.",
                    counted(bits, "bit")
                ),
            ),
            _ => (
                "write",
                format!(
                    "Next is a run of {} × {name}, so write {written}.",
                    number(count)
                ),
                cost,
            ),
        };
        (running, caption(what, why))
    }

    fn of_reading(
        &self,
        StoredRun {
            form,
            count,
            symbol,
            ends_row,
        }: StoredRun,
    ) -> (&'static str, Caption) {
        let (name, shown, code) = (self.quoted(symbol), number(count), self.text.code);
        match form {
            RunForm::Literal => (
                "copy",
                caption(
                    format!("The next symbol is {name}, which is no marker, so output it."),
                    "",
                ),
            ),
            RunForm::Count => {
                let what = if count == 0 {
                    format!("The count is 0, so draw no {name}.")
                } else {
                    format!("The count is {shown}, so draw {name} {}.", times(count))
                };
                let why = if ends_row {
                    "The row is now as wide as the picture, so the next count starts a new one."
                } else {
                    "Then it is the other colour's turn."
                };
                ("read", caption(what, why))
            }
            RunForm::Pair | RunForm::Marked => {
                let start = if form == RunForm::Marked {
                    "After the marker, read"
                } else {
                    "Read"
                };
                let why = format!(
                    "The count always has {} and the symbol {}, so the reader knows where each ends.",
                    counted(code.count_bits, "bit"),
                    code.symbol_bits
                );
                (
                    "read",
                    caption(
                        format!(
                            "{start} the count {shown} and the symbol {name}. Output it {}.",
                            times(count)
                        ),
                        why,
                    ),
                )
            }
        }
    }
}

impl StageScript for EncodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Runs, self.0.written.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 12, 4)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more run")
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (runs, index) = (&*self.0, index as usize);
        let (done, (running, words)) = match part {
            Part::Opening => (
                0,
                (
                    "",
                    caption(
                        "Now encode it, one run at a time.",
                        "The top row will show the bits that each one is stored as.",
                    ),
                ),
            ),
            Part::Runs => (index + 1, runs.of_writing(runs.written[index])),
            Part::Closing => {
                let what = format!(
                    "The {} now take {}.",
                    counted(runs.text.symbols, runs.text.noun()),
                    counted(runs.bits.len(), "bit")
                );
                (
                    runs.written.len(),
                    (
                        "",
                        caption(
                            what,
                            format!(
                                "Stored plainly, they took {}.",
                                number(runs.text.plain_bits())
                            ),
                        ),
                    ),
                )
            }
        };
        runs.step(
            Reach {
                noted: done,
                active: (part == Part::Runs).then_some(index),
                ..Reach::whole(&runs.written)
            },
            done,
            running,
            words,
        )
    }
}

impl StageScript for DecodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Runs, self.0.read.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 8, 4)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more run")
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (runs, index) = (&*self.0, index as usize);
        let (done, (running, words)) = match part {
            Part::Opening => {
                let known = match runs.text.code.scheme {
                    RunScheme::Pairs => "how many bits a count and a symbol have",
                    RunScheme::Rows { .. } => {
                        "the picture's width, its colours, and how many bits a count has"
                    }
                    RunScheme::Flag { .. } => {
                        "the marker, and how many bits a count and a symbol have"
                    }
                };
                (
                    0,
                    (
                        "",
                        caption(
                            "Now decode, from the bits alone.",
                            format!("The reader must know {known}."),
                        ),
                    ),
                )
            }
            Part::Runs => (index + 1, runs.of_reading(runs.read[index].run)),
            Part::Closing => (
                runs.read.len(),
                (
                    "",
                    caption("The bits have ended, and every run is expanded.", ""),
                ),
            ),
        };
        let active = (part == Part::Runs).then_some(index);
        runs.step(
            Reach {
                expanded: done,
                active,
                is_decoding: true,
                ..Reach::whole(&runs.read)
            },
            done,
            running,
            words,
        )
    }
}
