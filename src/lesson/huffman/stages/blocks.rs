//! Blocks: a text is cut into blocks, or a table's weights are multiplied out for every block.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Products, SymbolId};
use crate::input::Blocks;
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{
    Bead, Canvas, Gap, Grid, GridColumn, GridRow, Key, Labels, Line, Ribbon, Role, width_of,
};
use crate::scene::{Band, Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, number};

const CUTTING: &[&str] = &[
    "while N symbols are left",
    "  cut them off as a block",
    "any rest is a short block",
    "treat blocks as symbols",
];
const MULTIPLYING: &[&str] = &[
    "for every N symbols in a row",
    "  make them a block",
    "  multiply their weights",
    "treat blocks as symbols",
];

pub struct BlocksStage {
    encoder: Arc<EncoderState>,
    blocks: Blocks,
    /// The single symbols have no colours, which belong to the blocks.
    singles: Labels,
    /// For a table.
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Blocks,
    Filler,
    Closing,
}

impl BlocksStage {
    pub fn new(encoder: Arc<EncoderState>, blocks: Blocks) -> BlocksStage {
        let singles = Labels::new(&blocks.singles.message.alphabet, encoder.labels.charset);
        let widest = blocks
            .singles
            .weights
            .iter()
            .map(|(_, weight)| width_of(&blocks.singles.scale.show_grouped(weight)))
            .max();
        let [label, weight] = encoder.grid_columns();
        let product = GridColumn::left(
            "",
            (blocks.size.get() as i32 * (widest.unwrap_or(1) + 3) - 1).min(40),
        );
        BlocksStage {
            encoder,
            blocks,
            singles,
            columns: vec![label, product, weight.close()],
        }
    }

    fn is_table(&self) -> bool {
        self.encoder.input.origin.is_table()
    }

    fn count(&self) -> usize {
        if self.is_table() {
            self.encoder.input.weights.len()
        } else {
            self.encoder.input.message.len()
        }
    }

    /// Where the symbols of a text's block are in it.
    fn span(&self, block: usize) -> Range<usize> {
        block * self.blocks.size.get()
            ..((block + 1) * self.blocks.size.get()).min(self.blocks.singles.message.len())
    }

    fn parts_of(&self, block: usize) -> Vec<SymbolId> {
        Products::parts(&self.blocks.singles.weights, self.blocks.size, block)
    }

    /// `0.4 × 0.2`
    fn product(&self, block: usize) -> String {
        let (singles, parts) = (&self.blocks.singles, self.parts_of(block));
        let mut factors: Vec<_> = parts
            .iter()
            .take(6)
            .map(|&part| singles.scale.show_grouped(singles.weights.get(part)))
            .collect();
        factors.extend((parts.len() > 6).then(|| "…".into()));
        factors.join(" × ")
    }

    /// The single symbols, with those of the `active` block lit.
    fn band(&self, active: Option<usize>) -> Band<'_> {
        let singles = &self.blocks.singles;
        Band::new(
            &[if self.is_table() { "given" } else { "text" }],
            move |canvas| {
                let role = |is_active| {
                    if is_active {
                        Role::Active
                    } else {
                        Role::Neutral
                    }
                };
                if self.is_table() {
                    let (parts, symbols) = (
                        active.map(|block| self.parts_of(block)).unwrap_or_default(),
                        singles.weights.symbols(),
                    );
                    let entry = |index: usize| {
                        let (symbol, weight) = (
                            symbols[index],
                            singles
                                .scale
                                .show_grouped(singles.weights.get(symbols[index])),
                        );
                        Bead::new(
                            [Line::of(
                                role(parts.contains(&symbol)),
                                format!("{} {weight}", self.singles.of(symbol)),
                            )],
                            2,
                            Gap::Always,
                        )
                    };
                    let focus = symbols
                        .iter()
                        .position(|symbol| Some(symbol) == parts.last());
                    Ribbon::new(TEXT, symbols.len(), entry).line(canvas, 0, focus.unwrap_or(0));
                    return;
                }
                let (span, length) = (
                    active.map_or(0..0, |block| self.span(block)),
                    singles.message.len(),
                );
                let padding = if 3 * length as i64 <= canvas.width.into() {
                    2
                } else {
                    0
                };
                let letter = |index| {
                    Bead::new(
                        [Line::of(
                            role(span.contains(&index)),
                            self.singles.of(singles.message.at(index)),
                        )],
                        padding,
                        Gap::Never,
                    )
                };
                Ribbon::new(TEXT, length, letter).line(canvas, 0, span.end.saturating_sub(1));
            },
        )
    }

    /// The end of a table's message, in blocks.
    fn message_band(&self) -> Band<'_> {
        let (message, labels) = (&self.encoder.input.message, &self.encoder.labels);
        Band::new(&["text", ""], move |canvas| {
            let mark = |block| {
                Line::of(
                    Role::Lit,
                    if block + 1 == message.len() {
                        "▲"
                    } else {
                        ""
                    },
                )
            };
            let block = |block| {
                Bead::new(
                    [labels.name(message.at(block)), mark(block)],
                    2,
                    Gap::Always,
                )
            };
            Ribbon::new("message", message.len(), block).line(canvas, 0, message.len());
        })
    }

    fn picture(&self, done: usize, active: Option<usize>) -> MainPicture<'_> {
        let EncoderState { input, labels, .. } = &*self.encoder;
        if self.is_table() {
            let row = move |block: usize| {
                let (symbol, role) = (
                    input.weights.symbols()[block],
                    if Some(block) == active {
                        Role::Lit
                    } else {
                        Role::Strong
                    },
                );
                let worked = [
                    Line::plain(format!("{} =", self.product(block))),
                    Line::of(role, self.encoder.show(input.weights.get(symbol))),
                ];
                let cells = [labels.name(symbol)]
                    .into_iter()
                    .chain(worked.into_iter().filter(|_| block < done))
                    .collect();
                GridRow {
                    pointer: (Some(block) == active).then_some(role),
                    cells,
                    identity: symbol.0.into(),
                    rule: None,
                }
            };
            return MainPicture::grid(
                Grid {
                    columns: self.columns.clone(),
                    count: self.count(),
                    focus: active.unwrap_or(0),
                },
                row,
                None,
            );
        }
        MainPicture::free(40, move |canvas: &mut Canvas<'_>| {
            let padding =
                (canvas.width / self.count().min(100) as i32 - self.blocks.size.get() as i32 - 1)
                    .clamp(2, 16)
                    & !1;
            let block = |block: usize| {
                let (symbol, is_new) = (input.message.at(block), Some(block) == active);
                let name = if block < done {
                    labels.name(symbol)
                } else {
                    Line::faint("·".repeat(width_of(&labels.of(symbol)) as usize))
                };
                let bead = Bead::new(
                    [name, Line::of(Role::Lit, if is_new { "▲" } else { "" })],
                    padding,
                    Gap::Always,
                );
                Bead {
                    arrival: is_new.then(|| (0, Key::bead(TEXT, self.span(block).start as u64, 0))),
                    ..bead
                }
            };
            Ribbon::new("blocks", self.count(), block).centred_page(canvas, active.unwrap_or(0));
        })
    }

    fn of_block(&self, block: usize) -> (&'static str, Caption) {
        let (EncoderState { input, labels, .. }, size) = (&*self.encoder, self.blocks.size.get());
        if self.is_table() {
            let symbol = input.weights.symbols()[block];
            let what = format!(
                "The block {} weighs {} = {}.",
                labels.quoted(symbol),
                self.product(block),
                self.encoder.show(input.weights.get(symbol))
            );
            return (
                "multiply",
                caption(
                    what,
                    "Each symbol is taken to be independent of the one before, so their weights multiply.",
                ),
            );
        }
        let (symbol, length) = (input.message.at(block), self.span(block).len());
        if length < size {
            let what = format!(
                "The text ends with {} to spare, so {} is a short block.",
                counted(length, "symbol"),
                labels.quoted(symbol)
            );
            return (
                "any rest",
                caption(
                    what,
                    "It gets a code like any other. Nothing is added to the text, and nothing is lost.",
                ),
            );
        }
        let why = match input.message.counts_before(block).get(symbol.index()) {
            Some(1..) => {
                "This block has come before. The more often one comes, the shorter its code will be."
            }
            _ => "This block is new, so it gets a colour of its own.",
        };
        (
            "cut",
            caption(
                format!(
                    "Cut off the next {size} symbols: {}.",
                    labels.quoted(symbol)
                ),
                why,
            ),
        )
    }
}

impl StageScript for BlocksStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Blocks;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Blocks, self.count() as u64),
            (Part::Filler, self.blocks.filler.is_some().into()),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 5, 2)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more block")
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (
            Blocks {
                size,
                singles,
                filler,
            },
            all,
            index,
        ) = (&self.blocks, self.count(), index as usize);
        let (size, unit, different) = (
            size.get(),
            self.encoder.unit(),
            self.encoder.input.weights.len(),
        );
        let (done, (running, words)) = match (part, filler) {
            (Part::Opening, _) => {
                let why = format!(
                    "A code must have whole {unit}s, which wastes part of one. When {size} symbols share a code, they share that waste too."
                );
                (
                    0,
                    (
                        "",
                        caption(
                            format!("Make blocks of {size} symbols, and give each block one code."),
                            why,
                        ),
                    ),
                )
            }
            (Part::Blocks, _) => (index + 1, self.of_block(index)),
            (Part::Filler, Some(filler)) => {
                let what = format!(
                    "Your message ends within a block, so that is filled up with {} × {}.",
                    filler.count,
                    self.singles.quoted(filler.symbol)
                );
                (
                    all,
                    (
                        "",
                        caption(
                            what,
                            "Only whole blocks have weights here. The reader is told how much is filler, and drops it again.",
                        ),
                    ),
                )
            }
            (Part::Filler | Part::Closing, _) => {
                let what = match self.is_table() {
                    true => format!(
                        "{} make {}^{size} = {}.",
                        counted(singles.weights.len(), "symbol"),
                        number(singles.weights.len()),
                        counted(all, "block")
                    ),
                    false => format!(
                        "The text of {} is now {}, {} different.",
                        counted(singles.message.len(), "symbol"),
                        counted(all, "block"),
                        number(different)
                    ),
                };
                (
                    all,
                    (
                        "treat",
                        caption(what, "From here on, each block is treated as one symbol."),
                    ),
                )
            }
        };
        let active = (part == Part::Blocks).then_some(index);
        Scene {
            progress: format!("block {} of {}", number(done), number(all)),
            band: Some(if part == Part::Filler {
                self.message_band()
            } else {
                self.band(active)
            }),
            pseudocode: Some(Pseudocode::at(
                if self.is_table() {
                    MULTIPLYING
                } else {
                    CUTTING
                },
                running,
                vec![("N", size.to_string())],
            )),
            ..Scene::new(self.picture(done, active), words)
        }
    }
}
