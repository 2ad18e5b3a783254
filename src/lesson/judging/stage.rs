//! Judge's steps, and what each says.

use std::ops::Range;
use std::sync::Arc;

use super::state::JudgedCode;
use crate::codec::brief;
use crate::judge::{Cause, Dangling, Departure, Verdict};
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Line, Role};
use crate::scene::{
    Band, Caption, Check, Forest, MainPicture, Pseudocode, Scene, caption, checklist,
};
use crate::words::{counted, listed, number};

const JUDGING: &[&str] = &[
    "does a code start another?",
    "can anything read two ways?",
    "add up the Kraft sum",
    "is any branch unused?",
];
const WEIGHING: &[&str] = &["could the total be less?", "replay the merges"];
const SEARCHING: &[&str] = &[
    "where a code starts another,",
    "  note what dangles",
    "for each dangling suffix",
    "  fit each code against it,",
    "    and see what dangles",
    "  if nothing does, it fails",
];

pub struct JudgeStage(pub Arc<JudgedCode>);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Opening,
    Prefixes,
    Suffixes,
    Decoding,
    Kraft,
    Complete,
    Cost,
    Merges,
    Closing,
}

impl JudgeStage {
    /// Each test with the part that settles it, and whether the code passes.
    fn tests(&self) -> Vec<(Part, &'static str, bool)> {
        let (judgement, properties) = (&self.0.judgement, &self.0.judgement.properties);
        let mut tests = vec![
            (Part::Prefixes, "prefix-free", properties.is_prefix_free()),
            (
                Part::Decoding,
                "uniquely decodable",
                properties.search.is_uniquely_decodable(),
            ),
            (Part::Complete, "complete", properties.is_complete()),
        ];
        tests.extend(self.is_weighed().then_some((
            Part::Cost,
            "optimal",
            judgement.verdict == Verdict::Optimal,
        )));
        tests.extend(judgement.replay.is_some().then_some((
            Part::Closing,
            "greedy",
            judgement.is_greedy(),
        )));
        tests
    }

    fn is_weighed(&self) -> bool {
        self.0.judgement.totals.is_some() && self.0.figure.is_some()
    }

    fn band(&self, part: Part) -> Band<'_> {
        let test = |(settled, name, passes): (Part, &str, bool)| match (settled <= part, passes) {
            (false, _) => Line::faint(format!("? {name}  ")),
            (true, true) => Line::of(Role::Good, format!("✓ {name}  ")),
            (true, false) => Line::of(Role::Bad, format!("✗ {name}  ")),
        };
        Band::line(self.tests().into_iter().map(test).collect())
    }

    fn of_suffix(&self, nth: usize) -> (&'static str, Caption) {
        let (properties, labels) = (&self.0.judgement.properties, &self.0.labels);
        let Dangling {
            suffix,
            cause,
            symbol,
            is_repeat,
            ..
        } = properties.search.found[nth];
        let (code, earlier) = (brief(&properties.code(symbol)), |nth: usize| {
            brief(&properties.search.found[nth].suffix)
        });
        let left = if suffix.is_empty() {
            "nothing".into()
        } else {
            brief(&suffix)
        };
        let what = match cause {
            Cause::StartsCodeOf(other) if suffix.is_empty() => {
                format!(
                    "{} and {} have the same code.",
                    labels.quoted(symbol),
                    labels.quoted(other)
                )
            }
            Cause::StartsCodeOf(other) => {
                format!(
                    "The code {code} starts {}, which leaves {left} dangling.",
                    brief(&properties.code(other))
                )
            }
            Cause::StartsSuffix(nth) if suffix.is_empty() => {
                format!(
                    "The dangling {} is itself a code, that of {}.",
                    earlier(nth),
                    labels.quoted(symbol)
                )
            }
            Cause::StartsSuffix(nth) => {
                format!(
                    "The code {code} starts the dangling {}, which leaves {left}.",
                    earlier(nth)
                )
            }
            Cause::GoesBeyond(nth) => {
                format!(
                    "The dangling {} starts the code {code}, which leaves {left}.",
                    earlier(nth)
                )
            }
        };
        let (running, why) = match cause {
            _ if suffix.is_empty() => (
                "if nothing",
                "Nothing is left dangling, so both readings end at the same place.",
            ),
            _ if is_repeat => (
                "fit",
                "That suffix has dangled before, so it can lead to nothing new.",
            ),
            _ if nth == 0 => (
                "note",
                "So a reader has two ways to begin. Can the one that is behind ever catch up exactly? Sardinas and Patterson's test finds out.",
            ),
            Cause::StartsCodeOf(_) => (
                "note",
                "That is another way for two readings to part. Such suffixes make the first set, S1.",
            ),
            Cause::StartsSuffix(_) => (
                "fit",
                "The reading that was behind takes that code, and is still behind.",
            ),
            Cause::GoesBeyond(_) => (
                "fit",
                "The reading that was behind takes that code, and now the other is behind.",
            ),
        };
        (running, caption(what, why))
    }

    fn of_decoding(&self) -> Caption {
        let (properties, unit) = (&self.0.judgement.properties, self.0.given.codes.unit());
        match properties.on_two_readings(&self.0.labels) {
            Some(readings) => caption("So the code is not uniquely decodable.", readings),
            None if properties.is_prefix_free() => caption(
                "So it is uniquely decodable: nothing can be read in two ways.",
                format!(
                    "Each {unit} forces a move down the tree, and a leaf ends the code at once."
                ),
            ),
            None => caption(
                "No other code fits, and no suffix is a code. So it is uniquely decodable.",
                "Two readings can never end together. But a reader may have to look far ahead to know which one is right.",
            ),
        }
    }

    fn of_kraft(&self) -> Caption {
        let properties = &self.0.judgement.properties;
        let why = match properties.codes.kraft_sum() {
            sum if sum > 1.0 => {
                "That is more than the whole tree, so no codes of these lengths can be uniquely decodable."
            }
            _ if !properties.is_prefix_free() => {
                "That is at most 1, so some prefix code has these lengths. It does not show that this one is any good."
            }
            _ => {
                "A code takes up the share of the tree that lies below it. A prefix code's shares never overlap, so they add up to 1 at most."
            }
        };
        caption(
            format!("The Kraft sum is {}.", properties.kraft().result),
            why,
        )
    }

    fn completeness(&self) -> (MainPicture<'_>, Caption) {
        let properties = &self.0.judgement.properties;
        let main = match (&self.0.figure, properties.spare()) {
            (Some(figure), Some((fork, _))) => {
                MainPicture::Forest(Forest::path_to(figure, Some(fork)))
            }
            _ => self.0.picture(&[]),
        };
        let why = match properties.is_complete() {
            true => "Every fork has all its branches, so no code could be added without a clash.",
            false if !properties.codes.is_binary() => {
                "With more than two digits, even Huffman's code may have spare leaves: they are its dummies."
            }
            false => {
                "Huffman's binary code for two or more symbols is always complete, so this cannot be one."
            }
        };
        (main, caption(properties.on_completeness(), why))
    }

    fn merge(&self, nth: usize) -> Option<(MainPicture<'_>, Caption)> {
        let (figure, replay) = (self.0.figure.as_ref()?, self.0.judgement.replay.as_ref()?);
        let (labels, scale, fork) = (&self.0.labels, self.0.given.input.scale, replay.merges[nth]);
        let (parts, departure) = (
            replay.parts(&figure.tree, fork),
            replay.departure.filter(|_| nth + 1 == replay.merges.len()),
        );
        let names = listed(
            parts
                .iter()
                .map(|&part| replay.name(&figure.tree, part, labels, scale)),
            parts.len(),
            3,
            "and",
        );
        let words = match departure.and_then(|_| replay.explain(&figure.tree, labels, scale)) {
            Some(skip) => caption(skip, "Huffman's algorithm never does that."),
            None if nth == 0 => caption(
                format!(
                    "Is it greedy? Take its forks from the lightest up. Merge 1 joins {names}."
                ),
                "Greedy means always joining the lightest, and nothing lighter was waiting.",
            ),
            None => caption(
                format!("Merge {} joins {names}.", number(nth + 1)),
                "Nothing lighter was waiting.",
            ),
        };
        let marked = if let Some(Departure::Skips(node)) = departure {
            vec![node]
        } else {
            Vec::new()
        };
        Some((
            MainPicture::Forest(Forest {
                active: Some(fork),
                lit: parts,
                marked,
                ..Forest::whole(figure)
            }),
            words,
        ))
    }

    fn summary(&self) -> (MainPicture<'_>, Caption) {
        let JudgedCode {
            judgement,
            labels,
            figure,
            given,
            ..
        } = &*self.0;
        let properties = &judgement.properties;
        let skip = figure
            .as_ref()
            .zip(judgement.replay.as_ref())
            .and_then(|(figure, replay)| replay.explain(&figure.tree, labels, given.input.scale));
        let finding = |(part, _, passes): (Part, &str, bool)| {
            let text = match part {
                Part::Prefixes => properties.on_prefixes(labels),
                Part::Decoding => {
                    format!(
                        "{} {}",
                        properties.on_decoding(labels),
                        properties.on_suffixes().unwrap_or_default()
                    )
                }
                Part::Complete => {
                    format!(
                        "{} The Kraft sum is {}.",
                        properties.on_completeness(),
                        properties.kraft().result
                    )
                }
                Part::Cost => judgement.cost_verdict().into(),
                _ => skip.as_ref().map_or(
                    "Greedy: Huffman's algorithm can build this tree.".into(),
                    |skip| format!("Not greedy. {skip}"),
                ),
            };
            if passes {
                Check::Passed(text)
            } else {
                Check::Failed(text)
            }
        };
        let words = match judgement.verdict {
            _ if judgement.follows_method.is_some() => caption(&judgement.headline, ""),
            Verdict::Optimal if !judgement.is_greedy() => caption(
                "The total is the least, but Huffman's algorithm never builds this tree.",
                "If the question asks for Huffman's code, an examiner may mark it wrong.",
            ),
            Verdict::Optimal => caption(
                "This is a Huffman code for these weights.",
                "An answer key may have other codes and be right too: sides can be swapped, and ties broken either way.",
            ),
            Verdict::NotOptimal => caption("This code works, but a shorter one exists.", ""),
            Verdict::PrefixFree => caption(
                "This code works: a reader can decode it by walking its tree.",
                "Whether it is the shortest depends on the symbols' weights.",
            ),
            Verdict::NotPrefixFree => caption(
                "This code has no tree, so the lesson cannot go on to decode with it.",
                "Change it so that no code is the start of another.",
            ),
            Verdict::Incomplete | Verdict::TooLong => caption(
                &judgement.headline,
                "So the lesson cannot go on to encode with it.",
            ),
        };
        (
            checklist(self.tests().into_iter().map(finding).collect()),
            words,
        )
    }
}

impl StageScript for JudgeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Judge;

    fn parts(&self) -> Vec<(Part, u64)> {
        let judgement = &self.0.judgement;
        vec![
            (Part::Opening, 1),
            (Part::Prefixes, 1),
            (
                Part::Suffixes,
                judgement.properties.search.found.len() as u64,
            ),
            (Part::Decoding, 1),
            (Part::Kraft, 1),
            (Part::Complete, 1),
            (Part::Cost, self.is_weighed().into()),
            (
                Part::Merges,
                judgement
                    .replay
                    .as_ref()
                    .map_or(0, |replay| replay.merges.len() as u64),
            ),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 8, 2)
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        counted(
            steps.end - steps.start,
            if part == Part::Merges {
                "more merge"
            } else {
                "more step"
            },
        )
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (code, index) = (&*self.0, index as usize);
        let (judgement, properties) = (&code.judgement, &code.judgement.properties);
        let suffixes = properties
            .search
            .found
            .iter()
            .take(20)
            .map(|dangling| dangling.suffix.len().max(2) as i32 + 3)
            .sum::<i32>();
        let search = |nth: usize| {
            MainPicture::free((suffixes + 12).clamp(40, 100), move |canvas| {
                code.paint_search(canvas, nth)
            })
        };
        let (running, (main, words)) = match part {
            Part::Opening => (
                "",
                (
                    code.list(&[]),
                    caption(
                        "Judge this code: can a reader always get the symbols back?",
                        "The codes are sorted here, so that one which starts another stands above it.",
                    ),
                ),
            ),
            Part::Prefixes => {
                let why = match properties.is_prefix_free() {
                    true => {
                        "So the codes form a tree, with the symbols only at its leaves. Such a code is also called instantaneous."
                    }
                    false => "So a reader cannot tell at once where that code ends.",
                };
                let clash = properties
                    .tree
                    .as_ref()
                    .err()
                    .map_or(&[][..], |clash| clash);
                (
                    "does",
                    (
                        code.picture(clash),
                        caption(properties.on_prefixes(&code.labels), why),
                    ),
                )
            }
            Part::Suffixes => {
                let (running, words) = self.of_suffix(index);
                (running, (search(index), words))
            }
            Part::Decoding => (
                "can",
                (
                    properties
                        .search
                        .found
                        .len()
                        .checked_sub(1)
                        .map_or_else(|| code.picture(&[]), search),
                    self.of_decoding(),
                ),
            ),
            Part::Kraft => (
                "add",
                (
                    MainPicture::free(40, move |canvas| {
                        canvas.sheet(canvas.height.min(24), |canvas| code.paint_kraft(canvas))
                    }),
                    self.of_kraft(),
                ),
            ),
            Part::Complete => ("is any", self.completeness()),
            Part::Cost => {
                let why = judgement.reasons.first().filter(|_| {
                    judgement.verdict != Verdict::Optimal && judgement.follows_method.is_none()
                });
                (
                    "could",
                    (
                        code.picture(&judgement.symbols),
                        caption(judgement.cost_verdict(), why.cloned().unwrap_or_default()),
                    ),
                )
            }
            Part::Merges => (
                "replay",
                self.merge(index).unwrap_or_else(|| self.summary()),
            ),
            Part::Closing => ("", self.summary()),
        };
        let lines = match part {
            Part::Suffixes => SEARCHING.to_vec(),
            _ => [JUDGING, if self.is_weighed() { WEIGHING } else { &[] }].concat(),
        };
        Scene {
            progress: [
                "the codes",
                "prefixes",
                "suffixes",
                "decoding",
                "Kraft sum",
                "spare leaves",
                "the total",
                "the merges",
                "the verdict",
            ][part as usize]
                .into(),
            band: Some(self.band(part)),
            pseudocode: (part != Part::Closing)
                .then(|| Pseudocode::at(&lines, running, Vec::new())),
            ..Scene::new(main, words)
        }
    }
}
