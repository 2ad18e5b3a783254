//! Limit: package-merge, row by row, and the leaves that it moves.

use std::sync::Arc;

use crate::codec::{PackageMerge, SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Canvas, Gap, Line, Ribbon, Role, Rows, tape};
use crate::scene::{Band, Caption, Forest, MainPicture, Pseudocode, Scene, TreeFigure, caption};
use crate::words::{Noun, counted, listed, number, rounded};

const PACKAGE_MERGE: &[&str] = &[
    "find the codes over the limit",
    "repeat limit times",
    "  pair off the last row",
    "  row ← pairs and symbols",
    "take 2n − 2 of the last row",
    "take what each pair holds",
    "length ← times it was taken",
    "draw the tree of the lengths",
];

pub struct LimitStage {
    encoder: Arc<EncoderState>,
    limit: usize,
    too_deep: Vec<SymbolId>,
    /// The symbols whose lengths change: first those that move up, then those that make room.
    moved: Vec<SymbolId>,
    /// The Kraft sum and the cost, before any move and after each.
    totals: Vec<(f64, Weight)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    TooDeep,
    Rows,
    Taking,
    Moves,
    Closing,
}

fn share(length: usize) -> f64 {
    0.5f64.powi(length as i32)
}

impl LimitStage {
    pub fn new(encoder: Arc<EncoderState>, limit: usize) -> LimitStage {
        let codebook = &encoder.codebook;
        let old = codebook.first_codes.by_code();
        let too_deep = old
            .iter()
            .filter(|entry| entry.1.len() > limit)
            .map(|entry| entry.0)
            .collect();
        let lengths = |symbol| {
            (
                codebook.first_codes.length(symbol),
                codebook.codes.length(symbol),
            )
        };
        let mut moved: Vec<_> = old
            .iter()
            .map(|entry| entry.0)
            .filter(|&symbol| lengths(symbol).0 != lengths(symbol).1)
            .collect();
        moved.sort_by_key(|&symbol| lengths(symbol).0 < lengths(symbol).1);
        let mut totals = vec![(
            old.iter().map(|entry| share(entry.1.len())).sum(),
            codebook.first_codes.cost(&codebook.weights),
        )];
        for &symbol in &moved {
            let ((kraft, cost), (from, to), weight) = (
                totals[totals.len() - 1],
                lengths(symbol),
                codebook.weights.get(symbol),
            );
            totals.push((
                kraft + share(to) - share(from),
                cost + weight * to as Weight - weight * from as Weight,
            ));
        }
        LimitStage {
            encoder,
            limit,
            too_deep,
            moved,
            totals,
        }
    }

    fn tree<'a>(
        &self,
        figure: &'a TreeFigure,
        marked: &[SymbolId],
        active: Option<SymbolId>,
        new: bool,
    ) -> MainPicture<'a> {
        let codes = if new {
            &self.encoder.codebook.codes
        } else {
            &self.encoder.codebook.first_codes
        };
        let leaf = |symbol: SymbolId| figure.tree.follow(codes.get(symbol)?);
        let marked: Vec<_> = marked
            .iter()
            .take(256)
            .filter_map(|&symbol| leaf(symbol))
            .collect();
        MainPicture::Forest(Forest {
            marked,
            ..Forest::path_to(figure, active.and_then(leaf))
        })
    }

    /// The first `built` rows. Those from `taken_from` on show what is taken of them.
    fn rows<'a>(
        &'a self,
        merge: &'a PackageMerge,
        built: usize,
        taken_from: usize,
        focus: usize,
    ) -> MainPicture<'a> {
        let row = move |index: usize, width: i32| {
            let (row, chosen, labels) = (
                &merge.rows[index],
                index >= taken_from,
                &self.encoder.labels,
            );
            let item = |at: usize| {
                let weight = self.encoder.show(row.weights[at]);
                let (role, text) = match row.symbols[at] {
                    Some(symbol) => (
                        Role::Fill(labels.hue(symbol)),
                        format!("{}:{weight}", labels.of(symbol)),
                    ),
                    None => (Role::Neutral, format!("({weight})")),
                };
                let item = Line::of(
                    if chosen && at >= row.taken {
                        Role::Faint
                    } else {
                        role
                    },
                    text,
                );
                item.and(
                    Role::Lit,
                    if chosen && at + 1 == row.taken {
                        " ┃ "
                    } else {
                        " "
                    },
                )
            };
            let start =
                Line::pointer(index == focus).and(Role::Faint, format!("row {:<3}", index + 1));
            start.then(tape(
                width - 9,
                row.weights.len(),
                if chosen {
                    row.taken.saturating_sub(1)
                } else {
                    0
                },
                item,
            ))
        };
        let paint = move |canvas: &mut Canvas<'_>| {
            let (top, width) = (if canvas.height > 8 { 2 } else { 0 }, canvas.width);
            canvas.text(
                2,
                top - 2,
                Line::faint("a:1 is a symbol and its weight, and (2) is a pair"),
            );
            let pitch = if 2 * self.limit as i32 <= canvas.height - top {
                2
            } else {
                1
            };
            let rows = Rows {
                count: built * pitch - (pitch - 1),
                focus: focus * pitch,
                ..Rows::default()
            };
            rows.lines(&mut canvas.below(top), |line| {
                if line % pitch == 0 {
                    row(line / pitch, width)
                } else {
                    Line::default()
                }
            });
        };
        MainPicture::free(
            (10 * self.encoder.codebook.weights.len() as i32 + 9).min(100),
            paint,
        )
    }

    fn kraft(&self, moves: usize) -> String {
        // Enough places to show that a sum is over 1, however slightly.
        format!("{:.1$}", self.totals[moves].0, self.limit.clamp(3, 12))
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned()
    }

    fn names(&self, symbols: &[SymbolId]) -> String {
        listed(
            symbols
                .iter()
                .map(|&symbol| self.encoder.labels.quoted(symbol)),
            symbols.len(),
            4,
            "and",
        )
    }

    fn moving(&self, index: usize) -> Caption {
        let (codebook, symbol) = (&self.encoder.codebook, self.moved[index]);
        let (from, to) = (
            codebook.first_codes.length(symbol),
            codebook.codes.length(symbol),
        );
        let what = format!(
            "{} was taken in {}, so it moves {} from depth {from} to {to}.",
            self.encoder.labels.quoted(symbol),
            counted(to, "row"),
            if to < from { "up" } else { "down" }
        );
        let effect = if to < from {
            "A shorter code takes more room"
        } else {
            "That makes room"
        };
        let verdict = if self.totals[index + 1].0 > 1.0 {
            "Above 1, no tree has these depths."
        } else {
            "At 1, the leaves exactly fill a tree."
        };
        caption(
            what,
            format!(
                "{effect}: the Kraft sum, of 1/2^length for every symbol, is now {}. {verdict}",
                self.kraft(index + 1)
            ),
        )
    }

    fn closing(&self) -> Caption {
        let codebook = &self.encoder.codebook;
        let (before, after) = (self.totals[0].1, self.totals[self.moved.len()].1);
        let costs = self.encoder.distinguishing(before, after);
        match codebook.limited {
            None => caption(
                format!(
                    "The longest code has {}, so nothing has to move.",
                    counted(codebook.codes.longest(), "bit")
                ),
                format!(
                    "Huffman's tree is within the limit of {}, and costs nothing extra.",
                    self.limit
                ),
            ),
            Some(_) => caption(
                format!(
                    "No code is now longer than {}, at a price of {}.",
                    counted(self.limit, "bit"),
                    costs.in_words(after - before)
                ),
                format!(
                    "The cost goes from {} to {}, the least that this limit allows. {} moved.",
                    costs.in_words(before),
                    costs.in_words(after),
                    self.names(&self.moved)
                ),
            ),
        }
    }
}

impl StageScript for LimitStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Limit;

    fn parts(&self) -> Vec<(Part, u64)> {
        let rows = self
            .encoder
            .codebook
            .limited
            .as_ref()
            .map_or(0, |merge| merge.rows.len() as u64);
        vec![
            (Part::Opening, 1),
            (Part::TooDeep, rows.min(1)),
            (Part::Rows, rows),
            (Part::Taking, rows),
            (Part::Moves, self.moved.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (
            EncoderState {
                codebook,
                first_tree: first,
                final_tree: last,
                labels,
                ..
            },
            limit,
            index,
        ) = (&*self.encoder, self.limit, index as usize);
        let (main, running, caption) = match (part, &codebook.limited) {
            (Part::Opening, _) => (
                self.tree(first, &[], None, false),
                "",
                caption(
                    format!(
                        "Now find the best codes with none longer than {}.",
                        counted(limit, "bit")
                    ),
                    "Real formats set such a limit: gzip's is 15. A code of n bits uses up 1/2^n of a tree, and these shares, the Kraft sum, may add up to 1 at most.",
                ),
            ),
            (Part::TooDeep, _) => (
                self.tree(first, &self.too_deep, self.too_deep.first().copied(), false),
                "find",
                caption(
                    format!("Too deep: {}.", self.names(&self.too_deep)),
                    "A leaf can move up only if another moves down to make room. Package-merge finds the cheapest such exchange.",
                ),
            ),
            (Part::Rows, Some(merge)) => (
                self.rows(merge, index + 1, limit, index),
                "row ←",
                match index {
                    0 => caption(
                        "Row 1 lists the symbols, lightest first.",
                        format!(
                            "There will be {}, one for each bit that a code may have. Taking a symbol from a row gives it one bit, and costs its weight.",
                            counted(limit, "row")
                        ),
                    ),
                    _ => caption(
                        format!(
                            "Pair off row {index} from the left, and merge its {} with the symbols to make row {}.",
                            counted(merge.rows[index - 1].weights.len() / 2, "pair"),
                            index + 1
                        ),
                        "A pair weighs what its two halves do, like a parent in the tree.",
                    ),
                },
            ),
            (Part::Taking, Some(merge)) => {
                let (row, taken) = (limit - 1 - index, merge.rows[limit - 1 - index].taken);
                let why = format!(
                    "{} among them, and each of those gets one more bit.",
                    match merge.rows[row].taken_symbols().count() {
                        1 => "There is 1 symbol".into(),
                        symbols => format!("There are {} symbols", number(symbols)),
                    }
                );
                (
                    self.rows(merge, limit, row, row),
                    if index == 0 { "take 2n" } else { "take what" },
                    match index {
                        0 => caption(
                            format!(
                                "Take the lightest {} of row {limit}, left of the bar.",
                                number(taken)
                            ),
                            format!(
                                "A tree of {} has 2n − 2 = {} edges. {why}",
                                counted(codebook.weights.len(), Noun::LEAF),
                                number(taken)
                            ),
                        ),
                        _ => caption(
                            format!(
                                "The pairs taken from row {} hold the first {} of row {}: take those too.",
                                row + 2,
                                number(taken),
                                row + 1
                            ),
                            why,
                        ),
                    },
                )
            }
            (Part::Moves, _) => (
                self.tree(first, &self.moved[..index], Some(self.moved[index]), false),
                "length",
                self.moving(index),
            ),
            _ if codebook.limited.is_none() => {
                (self.tree(first, &[], None, false), "find", self.closing())
            }
            _ => (
                self.tree(last, &self.moved, None, true),
                "draw",
                self.closing(),
            ),
        };
        let moves = match part {
            Part::Moves => index + 1,
            Part::Closing => self.moved.len(),
            _ => 0,
        };
        let change = move |at: usize| {
            let symbol = self.moved[at];
            let text = format!(
                "{}→{}",
                codebook.first_codes.length(symbol),
                codebook.codes.length(symbol)
            );
            let depths = if part == Part::Moves && at == index {
                Line::active(text)
            } else {
                Line::of(Role::Fill(labels.hue(symbol)), text)
            };
            Bead::new([labels.name(symbol), depths], 2, Gap::Always)
        };
        let moved = Band::new(&["moved", "depth"], move |canvas| {
            _ = Ribbon::new("moved", moves, change).line(canvas, 0, moves)
        });
        let cost = if self.encoder.input.scale.is_whole() {
            number(self.totals[moves].1)
        } else {
            rounded(self.totals[moves].1 as f64 / codebook.weights.total() as f64)
        };
        Scene {
            progress: format!("limit {limit}"),
            band: Some(if moves > 0 {
                moved
            } else {
                self.encoder.input_band()
            }),
            pseudocode: Some(Pseudocode::at(
                PACKAGE_MERGE,
                running,
                vec![
                    ("n", number(codebook.weights.len())),
                    ("cost", cost),
                    ("Kraft sum", self.kraft(moves)),
                ],
            )),
            ..Scene::new(main, caption)
        }
    }
}
