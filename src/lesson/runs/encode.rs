//! Run-length Encode: count along each run, and write its pair when it ends.

use std::sync::Arc;

use super::Runs;
use super::file::Found;
use super::pictures::Reach;
use crate::codec::MAX_RUN;
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::{Listing, Scene, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::words::{counted, number};

const ENCODING: &[&str] = &[
    "for each symbol in the text",
    "  if it is current",
    "     and count < 255",
    "    count ← count + 1",
    "  else",
    "    write count, current",
    "    current ← it; count ← 1",
    "write the last pair",
];

pub struct Encode(pub Arc<Runs>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Runs,
    Closing,
}

impl Encode {
    /// A run takes a step for each symbol, and one more to write its pair.
    fn locate(&self, step: u64) -> (Found, usize) {
        let run = self.0.file.find(|number, start| (start + number) as u64 <= step);
        (run, step as usize - run.start - run.number)
    }
}

impl Script for Encode {
    type Part = Part;
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Runs, (self.0.file.length + self.0.file.runs) as u64), (Part::Closing, 1)]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        let (run, within) = self.locate(index);
        part != Part::Runs || within == run.count
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (runs, file) = (&*self.0, &self.0.file);
        let (run, within) = self.locate(index);
        let (name, count, writes) =
            (runs.labels.quoted(run.symbol.into()), run.count.min(within + 1), within == run.count);
        let (next, last) = (file.run(run.number + 1).symbol, run.number + 1 == file.runs);
        let pair = format!("the pair {count} {name}");
        let (running, caption) = match part {
            Part::Opening => (
                "",
                caption(
                    "Encode replaces each run of equal symbols with a count and the symbol.",
                    "Run-length encoding needs no tree and no table. It wins only when the runs are long.",
                ),
            ),
            Part::Closing => (
                "",
                caption(
                    format!("The text of {} is now {}.", counted(file.length, "byte"), counted(file.runs, "pair")),
                    format!("A pair takes two bytes, so the file has {}.", number(2 * file.runs)),
                ),
            ),
            Part::Runs if within == 0 => (
                "current ←",
                caption(
                    format!("Start a run of {name}, with a count of 1."),
                    "Nothing is written until it is known how long the run is.",
                ),
            ),
            Part::Runs if !writes => (
                "count ←",
                caption(
                    format!("Another {name}: the count goes up to {count}."),
                    "A longer run costs nothing more, as it still takes one pair.",
                ),
            ),
            Part::Runs if last => (
                "write the last",
                caption(
                    format!("The text has ended, so write {pair}."),
                    "No different symbol will come to end the last run. Forgetting this final flush is the classic bug.",
                ),
            ),
            Part::Runs if next == run.symbol && count == MAX_RUN => (
                "write count",
                caption(
                    format!("The count has reached 255, so write {pair}."),
                    "A count must fit in one byte, so a longer run is split, and goes on in a new pair.",
                ),
            ),
            Part::Runs => (
                "write count",
                caption(
                    format!("The next symbol, {}, is different, so write {pair}.", runs.labels.quoted(next.into())),
                    match count {
                        1 => "A run of one still takes two bytes: twice what it took in the text.".into(),
                        2 => "Two bytes stand for two, so nothing is gained or lost.".into(),
                        _ => format!("Two bytes stand for {count}, which saves {}.", count - 2),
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
        let state = stepping.then(|| Strip::fixed("run", Line::of(Role::Lit, format!("{count} × {current}"))));
        Scene {
            progress: format!("symbol {} of {}", number(done), number(file.length)),
            strips: std::iter::once(
                runs.pairs_strip(written, written, (stepping && writes).then_some(run.number))
                    .noting(counted(2 * written, "byte")),
            )
            .chain(state)
            .collect(),
            listing: Listing::at(
                ENCODING,
                running,
                if stepping { vec![("current", current), ("count", count.to_string())] } else { Vec::new() },
            ),
            ..Scene::new(runs.picture("The text, in runs", Reach { done, rest_shown: true, cursor }), caption)
        }
    }
}
