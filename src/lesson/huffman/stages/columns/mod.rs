//! Build as information theory has it: the source is reduced column by column, and the codes are traced back.

mod table;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{BuildRecord, NodeId, brief};
use crate::lesson::huffman::branches::dummies_needed;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{Noun, counted, listed, number};
use table::{Reduction, ReductionTable};

const REDUCING: &[&str] = &[
    "sort, heaviest on top",
    "until one merge is left",
    "  merge the bottom entries",
    "  sort the sum into a column",
    "code the last column",
    "for each column, backwards",
    "  hand the sum's code down",
];

pub struct ColumnsStage {
    encoder: Arc<EncoderState>,
    table: ReductionTable,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Sort,
    /// Two steps each: merging the bottom entries, and writing the next column.
    Reductions,
    LastColumn,
    Traces,
    Closing,
}

impl ColumnsStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> ColumnsStage {
        ColumnsStage {
            table: ReductionTable::new(encoder.growth(record)),
            encoder,
        }
    }

    /// A column's merged entries, from the top down.
    fn merged(&self, column: usize) -> Vec<NodeId> {
        self.table
            .growth
            .parts(self.table.parent(column))
            .into_iter()
            .rev()
            .collect()
    }

    fn each_merged(&self, column: usize, text: impl Fn(NodeId) -> String) -> String {
        listed(
            self.merged(column).into_iter().map(text),
            self.encoder.radix().get(),
            5,
            "and",
        )
    }

    fn digits(&self, column: usize) -> String {
        self.each_merged(column, |node| {
            self.table
                .growth
                .figure
                .parent(node)
                .map(|above| above.1)
                .unwrap_or_default()
                .to_string()
        })
    }

    fn of_merge(&self, column: usize) -> Caption {
        let (growth, radix) = (&self.table.growth, self.encoder.radix());
        let count = if radix.is_binary() {
            "two".into()
        } else {
            radix.to_string()
        };
        caption(
            format!(
                "Merge the bottom {count}, which are the lightest: {}.",
                growth.sum(self.table.parent(column))
            ),
            format!(
                "Mark them {}, from the top down. That {} will tell them apart, at the end of their codes.",
                self.digits(column),
                radix.unit()
            ),
        )
    }

    fn of_next_column(&self, column: usize) -> Caption {
        let (growth, parent, next) = (
            &self.table.growth,
            self.table.parent(column),
            &self.table.columns[column + 1],
        );
        let equals: Vec<_> = next
            .iter()
            .filter(|&&node| growth.figure.weight(node) == growth.figure.weight(parent))
            .collect();
        let why = match equals.iter().position(|&&node| node == parent) {
            _ if equals.len() == 1 => format!("The other weights are copied as they are, which leaves {}.", counted(next.len(), Noun::ENTRY)),
            Some(0) => "A tie: here the sum goes above its equals, the rule for the least variance. Putting it below them gives the same average.".into(),
            _ => "A tie: here the sum goes below an equal weight. Putting it on top of its equals gives the same average, and is the rule for the least variance.".into(),
        };
        caption(
            format!(
                "Write the next column, with the sum {} sorted into its place.",
                growth.weight(parent)
            ),
            why,
        )
    }

    fn of_trace(&self, column: usize) -> Caption {
        let (growth, parent) = (&self.table.growth, self.table.parent(column));
        let code = |node| brief(&growth.figure.code(node));
        caption(
            format!(
                "Follow the line back from the sum {}, whose code is {}.",
                growth.weight(parent),
                code(parent)
            ),
            format!(
                "Its parts take that code, and add their own marks: {}. The other entries keep their codes.",
                self.each_merged(column, code)
            ),
        )
    }
}

impl StageScript for ColumnsStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        let (reductions, merges) = (
            self.table.columns.len() as u64 - 1,
            u64::from(self.table.growth.merges() > 0),
        );
        vec![
            (Part::Opening, 1),
            (Part::Sort, merges),
            (Part::Reductions, 2 * reductions),
            (Part::LastColumn, merges),
            (Part::Traces, reductions),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Reductions || index % 2 == 1
    }

    fn shows_merge(&self, part: Part, index: u64) -> bool {
        part == Part::Reductions && index % 2 == 1 || part == Part::LastColumn
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        Stop::of_rounds(length, if part == Part::Reductions { 2 } else { 1 }, 7)
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / if part == Part::Reductions { 2 } else { 1 } {
            0 => "marking the bottom entries".into(),
            columns => counted(columns, "more column"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, all, index) = (&self.encoder, self.table.columns.len(), index as usize);
        let (radix, first) = (
            encoder.radix(),
            Reduction {
                is_sorted: true,
                written: 1,
                ..Reduction::default()
            },
        );
        let whole = Reduction {
            written: all,
            marked: all,
            coded_from: Some(0),
            ..first
        };
        let (reduction, running, words) = match part {
            Part::Opening => {
                let why = match radix.is_binary() {
                    true => "Each column has one entry fewer than the last. When two are left, the codes are traced back to the symbols.".into(),
                    false => format!("{} A dummy weighs 0, and stands for no symbol.", dummies_needed(radix, encoder.codebook.weights.len())),
                };
                (
                    Reduction {
                        is_sorted: false,
                        ..first
                    },
                    "",
                    caption("Now find the codes with a reduction table.", why),
                )
            }
            Part::Sort => (
                first,
                "sort,",
                caption(
                    "Sort the weights, with the heaviest on top.",
                    "This is the first column. The lightest are now together, at the bottom.",
                ),
            ),
            Part::Reductions => {
                let column = index / 2;
                let reduction = Reduction {
                    written: column + 1 + index % 2,
                    marked: column + 1,
                    active: Some(column),
                    ..first
                };
                if index % 2 == 1 {
                    (reduction, "sort the", self.of_next_column(column))
                } else {
                    (reduction, "merge", self.of_merge(column))
                }
            }
            Part::LastColumn => {
                let words = caption(
                    format!(
                        "Only {radix} entries are left, so their codes are just {}.",
                        self.digits(all - 1)
                    ),
                    if all > 1 {
                        "The table is complete. Now go back through it, from right to left."
                    } else {
                        "There was nothing to reduce."
                    },
                );
                (
                    Reduction {
                        coded_from: Some(all - 1),
                        active: Some(all - 1),
                        ..whole
                    },
                    "code the",
                    words,
                )
            }
            Part::Traces => {
                let column = all - 2 - index;
                (
                    Reduction {
                        coded_from: Some(column),
                        active: Some(column),
                        ..whole
                    },
                    "hand",
                    self.of_trace(column),
                )
            }
            Part::Closing if self.table.growth.merges() == 0 => (
                first,
                "",
                caption("With one symbol there is nothing to reduce.", ""),
            ),
            Part::Closing => {
                let cost = encoder.first_cost();
                let why = "The table is a tree lying on its side: each sum is a fork, and the last column hangs from the root.";
                (
                    whole,
                    "",
                    caption(
                        format!("The first column now has every symbol's code. They cost {cost}."),
                        why,
                    ),
                )
            }
        };
        let column = if part == Part::Traces {
            all - 1 - index
        } else {
            reduction.written
        };
        Scene {
            progress: format!("column {} of {}", number(column), number(all)),
            band: Some(encoder.input_band()),
            pseudocode: Some(Pseudocode::at(REDUCING, running, Vec::new())),
            ..Scene::new(
                MainPicture::free(self.table.width(), move |canvas| {
                    self.table.paint(canvas, reduction)
                }),
                words,
            )
        }
    }
}
