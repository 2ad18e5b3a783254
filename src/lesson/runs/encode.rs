//! Run-length Encode: count along each run, and write its pair when it ends.

use std::ops::Range;
use std::sync::Arc;

use super::file::LocatedRun;
use super::pictures::{TEXT, TextProgress};
use super::state::Runs;
use crate::codec::{MAX_RUN, Run};
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Key, Line};
use crate::scene::{Pseudocode, Scene, caption};
use crate::words::{counted, number};

const ENCODING: &[&str] = &[
    "for each symbol in the text",
    "  if it continues the run",
    "    add 1 to the count",
    "  else, or at a count of 255",
    "    write the pair",
    "    start a new run",
    "write the last pair",
];

pub struct EncodeStage(pub Arc<Runs>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Runs,
    Closing,
}

impl EncodeStage {
    /// A run takes a step for each symbol, and one more to write its pair.
    fn locate(&self, step: u64) -> (LocatedRun, usize) {
        let run = self
            .0
            .file
            .find(|number, start| (start + number) as u64 <= step);
        (run, step as usize - run.start - run.number)
    }
}

impl StageScript for EncodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Runs, (self.0.file.length + self.0.file.runs) as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        let (run, within) = self.locate(index);
        part != Part::Runs || within == run.count
    }

    /// The first symbols of the first two runs, and then a pair at a time.
    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        if part != Part::Runs {
            return Stop::each(0..length, Priority::Always);
        }
        let steps = |number: u64| {
            let run = self.0.file.find(|other, _| other as u64 <= number);
            (run.start + run.number) as u64..(run.start + run.number + run.count) as u64
        };
        let counting =
            (0..2).flat_map(|number| steps(number).take(3).chain([steps(number).end - 1]));
        let pairs = strides(self.0.file.runs as u64, 8, 4)
            .into_iter()
            .map(|number| steps(number).end);
        [
            Stop::each(counting, Priority::Wanted),
            Stop::each(pairs, Priority::Spare),
        ]
        .concat()
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        match self.locate(steps.end - 1).0.number - self.locate(steps.start).0.number {
            0 => "counting along this run".into(),
            runs => counted(runs, "more run"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (runs, file) = (&*self.0, &self.0.file);
        let (run, within) = self.locate(index);
        let (name, count, writes) = (
            runs.labels.quoted(run.symbol.into()),
            run.count.min(within + 1),
            within == run.count,
        );
        let (next, last) = (file.run(run.number + 1).symbol, run.number + 1 == file.runs);
        let pair = format!("the pair {count} × {name}");
        let (running, caption) = match part {
            Part::Opening => (
                "",
                caption(
                    "Now encode the text: count along each run, and write its pair when it ends.",
                    "The pairs will collect along the top.",
                ),
            ),
            Part::Closing => (
                "",
                caption(
                    format!(
                        "The text of {} is now {}.",
                        counted(file.length, "byte"),
                        counted(file.runs, "pair")
                    ),
                    format!(
                        "A pair takes two bytes, so the file has {}.",
                        number(2 * file.runs)
                    ),
                ),
            ),
            Part::Runs if within == 0 => (
                "start",
                caption(
                    format!("Start a run of {name}, with a count of 1."),
                    "Nothing is written until it is known how long the run is.",
                ),
            ),
            Part::Runs if !writes => (
                "add",
                caption(
                    format!("Another {name}: the count goes up to {count}."),
                    "A longer run costs nothing more, as it still takes one pair.",
                ),
            ),
            Part::Runs if last => (
                "write the last",
                caption(
                    format!("The text has ended, so write {pair}."),
                    "No different symbol will come to end the last run. Programs often forget to write this last pair.",
                ),
            ),
            Part::Runs if next == run.symbol && count == MAX_RUN => (
                "write the pair",
                caption(
                    format!("The count has reached 255, so write {pair}."),
                    "A count must fit in one byte, so a longer run is split, and goes on in a new pair.",
                ),
            ),
            Part::Runs => (
                "write the pair",
                caption(
                    format!(
                        "The next symbol, {}, is different, so write {pair}.",
                        runs.labels.quoted(next.into())
                    ),
                    match count {
                        1 => "A run of one still takes two bytes: twice what it took in the text."
                            .into(),
                        2 => {
                            "Two bytes stand for two symbols, so nothing is gained or lost.".into()
                        }
                        _ => {
                            format!(
                                "Two bytes stand for {count} symbols, which saves {}.",
                                counted(count - 2, "byte")
                            )
                        }
                    },
                ),
            ),
        };
        let (done, written, cursor) = match part {
            Part::Opening => (0, 0, None),
            Part::Runs => (
                run.start + count,
                run.number + usize::from(writes),
                Some(run.start + within).filter(|&at| at < file.length),
            ),
            Part::Closing => (file.length, file.runs, None),
        };
        let (stepping, current) = (part == Part::Runs, runs.labels.of(run.symbol.into()));
        let variables = if stepping {
            vec![("symbol", current), ("count", count.to_string())]
        } else {
            Vec::new()
        };
        let written_now = (stepping && writes).then_some(run.number);
        let pseudocode = Pseudocode::at(ENCODING, running, variables).noting(Line::strong(
            format!("bytes so far: {}", number(2 * written)),
        ));
        Scene {
            progress: format!("symbol {} of {}", number(done), number(file.length)),
            band: Some(runs.pairs_band(
                written,
                written,
                written_now,
                (stepping && !writes).then_some(Run {
                    count,
                    symbol: run.symbol,
                }),
                Some(Key::bead(TEXT, done.saturating_sub(1) as u64, 0)),
            )),
            pseudocode: Some(pseudocode),
            ..Scene::new(
                runs.picture(TextProgress {
                    done,
                    rest_shown: true,
                    cursor,
                    expanded: None,
                }),
                caption,
            )
        }
    }
}
