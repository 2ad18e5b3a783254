//! Verify: the round trip, the size, and where run-length encoding stops paying.

use super::{losing, sizes};
use crate::format::Fault;
use crate::lesson::runs::pictures::{paint_notated_comparison, paint_paired_comparison};
use crate::lesson::runs::reach::RunDirection;
use crate::lesson::runs::state::RunsLesson;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::Line;
use crate::scene::{Band, Check, MainPicture, Scene, caption, checklist, verdict_band};
use crate::words::{counted, number};

pub struct RunsVerifyStage(pub RunsLesson);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RunsVerifyStep {
    /// The text above the output, not yet compared.
    Opening,
    Compare,
    Size,
    /// What would make the size worse: short runs, or counts of the wrong width.
    Limits,
}

/// What the round trip showed.
enum RunsVerdict<'a> {
    /// So many symbols, called by this noun, came out as they went in.
    Verified {
        symbols: u64,
        noun: &'static str,
    },
    Failed,
    /// A file came without its text, and is sound.
    NothingToCompare {
        bytes: usize,
    },
    Damaged {
        fault: &'a Fault,
        after_pairs: usize,
    },
}

impl RunsVerdict<'_> {
    fn of(lesson: &RunsLesson) -> RunsVerdict<'_> {
        match lesson {
            RunsLesson::Paired(runs) => match (&runs.file.fault, &runs.round_trip) {
                (Some(fault), _) => RunsVerdict::Damaged {
                    fault,
                    after_pairs: runs.file.runs,
                },
                (None, None) => RunsVerdict::NothingToCompare {
                    bytes: runs.file.length,
                },
                (None, Some(trip)) if trip.matches => RunsVerdict::Verified {
                    symbols: runs.file.length as u64,
                    noun: "byte",
                },
                (None, Some(_)) => RunsVerdict::Failed,
            },
            RunsLesson::Notated(runs) if runs.output == runs.text.letters => {
                RunsVerdict::Verified {
                    symbols: runs.text.symbols,
                    noun: runs.text.noun(),
                }
            }
            RunsLesson::Notated(_) => RunsVerdict::Failed,
        }
    }

    fn headline(&self) -> String {
        match *self {
            RunsVerdict::Verified { .. } => "Round trip verified".into(),
            RunsVerdict::Failed => "Round trip failed".into(),
            RunsVerdict::NothingToCompare { bytes } => {
                format!(
                    "Decoded to {}, with no original to compare",
                    counted(bytes, "byte")
                )
            }
            RunsVerdict::Damaged { fault, after_pairs } => {
                let pairs = counted(after_pairs, "pair");
                format!("Damaged at byte {}, after {pairs}", number(fault.offset))
            }
        }
    }

    fn details(&self) -> Option<String> {
        match *self {
            RunsVerdict::Verified { symbols, noun } => {
                Some(format!("{} in, the same out", counted(symbols, noun)))
            }
            RunsVerdict::Failed => Some("the output differs from the text".into()),
            RunsVerdict::NothingToCompare { .. } | RunsVerdict::Damaged { .. } => None,
        }
    }

    fn words(&self) -> String {
        match self.details() {
            Some(details) => format!("{}: {details}", self.headline()),
            None => self.headline(),
        }
    }

    fn band(&self) -> Band<'static> {
        let passed = matches!(
            self,
            RunsVerdict::Verified { .. } | RunsVerdict::NothingToCompare { .. }
        );
        verdict_band(passed, &self.headline(), self.details())
    }
}

impl StageScript for RunsVerifyStage {
    type Part = RunsVerifyStep;
    type Step = RunsVerifyStep;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(RunsVerifyStep, u64)> {
        let mut parts = vec![
            (RunsVerifyStep::Compare, 1),
            (RunsVerifyStep::Size, self.0.fault().is_none().into()),
            (RunsVerifyStep::Limits, self.0.has_original().into()),
        ];
        if let RunsLesson::Paired(_) = self.0 {
            parts.insert(0, (RunsVerifyStep::Opening, 1));
        }
        parts
    }

    fn step(&self, part: RunsVerifyStep, _: u64) -> RunsVerifyStep {
        part
    }

    fn scene(&self, step: RunsVerifyStep) -> Scene<'_> {
        let verdict = RunsVerdict::of(&self.0);
        let (progress, scene) = match (step, &self.0) {
            (RunsVerifyStep::Opening, _) => ("the round trip", self.opening()),
            (RunsVerifyStep::Compare, _) => match verdict {
                RunsVerdict::Damaged { fault, .. } => ("the fault", damage(&verdict, fault)),
                _ => ("the round trip", self.compared(&verdict)),
            },
            (RunsVerifyStep::Size, RunsLesson::Paired(runs)) => {
                ("the saving", sizes::in_bytes(runs))
            }
            (RunsVerifyStep::Size, RunsLesson::Notated(runs)) => ("the size", sizes::in_bits(runs)),
            (RunsVerifyStep::Limits, RunsLesson::Paired(runs)) => {
                ("when it loses", losing::short_runs(runs))
            }
            (RunsVerifyStep::Limits, RunsLesson::Notated(runs)) => {
                ("other counts", sizes::by_count_width(runs))
            }
        };
        let band = if step == RunsVerifyStep::Opening {
            Band::line(Line::default())
        } else {
            verdict.band()
        };
        Scene {
            progress: progress.into(),
            band: Some(band),
            ..scene
        }
    }
}

impl RunsVerifyStage {
    fn opening(&self) -> Scene<'_> {
        let words = if self.0.has_original() {
            caption(
                "Did the text survive? Compare what came out with what went in.",
                "From text to pairs and back again is called a round trip. \
                 Every symbol must match.",
            )
        } else {
            caption(
                "This is what came out.",
                "With no original to compare it with, only the pairs themselves can be checked.",
            )
        };
        Scene::new(self.comparison(RunsVerifyStep::Opening), words)
    }

    fn compared(&self, verdict: &RunsVerdict<'_>) -> Scene<'_> {
        let why = match &self.0 {
            RunsLesson::Paired(runs) if runs.round_trip.is_some() => {
                "Every byte of the output was compared with the text.".into()
            }
            RunsLesson::Paired(_) => {
                "Every pair is sound. The format has no checksum, so no more can be said.".into()
            }
            RunsLesson::Notated(runs) => format!(
                "To bits and back again is called a round trip. Every {} was compared.",
                runs.text.noun()
            ),
        };
        let words = caption(format!("{}.", verdict.words()), why);
        Scene::new(self.comparison(RunsVerifyStep::Compare), words)
    }

    /// What went in and what came out, or only the output if there is no original.
    fn comparison(&self, step: RunsVerifyStep) -> MainPicture<'_> {
        let ticked = step != RunsVerifyStep::Opening;
        match &self.0 {
            RunsLesson::Paired(runs) => match &runs.round_trip {
                Some(trip) => MainPicture::free(0, move |canvas| {
                    paint_paired_comparison(canvas, runs, &trip.original, ticked);
                }),
                None => self.0.picture(self.0.finished(RunDirection::Decoding)),
            },
            RunsLesson::Notated(runs) => MainPicture::free(0, move |canvas| {
                paint_notated_comparison(canvas, runs, ticked);
            }),
        }
    }
}

fn damage<'a>(verdict: &RunsVerdict<'_>, fault: &Fault) -> Scene<'a> {
    let found = format!("Expected {}; found {}.", fault.expected, fault.found);
    let picture = checklist(vec![Check::Failed(found.clone())]);
    Scene::new(picture, caption(format!("{}.", verdict.words()), found))
}
