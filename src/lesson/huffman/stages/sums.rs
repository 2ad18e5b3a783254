//! Build by Shannon's method: each code is the first binary places of a running sum.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Code, ShannonRow, Weight, binary_places, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn, GridRow, Line, Role, width_of};
use crate::scene::{Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, number, precise};

const SUMMING: &[&str] = &[
    "sort, heaviest on top",
    "for each symbol, of share p",
    "  sum the shares above it",
    "  n = log2(1/p), rounded up",
    "  take n places of the sum",
];

/// A row's steps: its sum, its length and its code.
const STEPS: usize = 3;

/// No more binary places than this are written: in all, and after those of the code.
const MOST_PLACES: usize = 22;
const SPARE_PLACES: usize = 4;

pub struct SumsStage {
    encoder: Arc<EncoderState>,
    rows: Vec<ShannonRow>,
    total: Weight,
    places: usize,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Sort,
    Rows,
    Closing,
}

impl SumsStage {
    pub fn new(encoder: Arc<EncoderState>, rows: Vec<ShannonRow>) -> SumsStage {
        let (total, longest) = (
            encoder.codebook.weights.total(),
            rows.last().map_or(0, |row| row.code.len()),
        );
        let mut stage = SumsStage {
            encoder,
            rows,
            total,
            places: (longest + 1).min(MOST_PLACES),
            columns: Vec::new(),
        };
        let widest = |weight: &dyn Fn(&ShannonRow) -> Weight| {
            stage
                .rows
                .iter()
                .map(|row| width_of(&stage.share(weight(row))))
                .max()
                .unwrap_or(1)
        };
        let [label, _] = stage.encoder.grid_columns();
        stage.columns = vec![
            label,
            GridColumn::left("p", widest(&|row| stage.weight(row))),
            GridColumn::left("sum", widest(&|row| row.before)),
            GridColumn::right("length", 3),
            GridColumn::left("in binary", stage.places as i32 + 3),
            GridColumn::left("code", longest.min(20) as i32),
        ];
        stage
    }

    fn weight(&self, row: &ShannonRow) -> Weight {
        self.encoder.codebook.weights.get(row.symbol)
    }

    fn share(&self, weight: Weight) -> String {
        self.encoder.figures().probability(weight)
    }

    fn in_binary(&self, row: &ShannonRow) -> Code {
        Code::from_bits(
            binary_places(row.before, self.total)
                .take(self.places.min(row.code.len() + SPARE_PLACES)),
        )
    }

    /// `done` counts the steps of all rows, and is `None` before the sorting.
    fn grid_row(&self, index: usize, done: Option<usize>, is_active: bool) -> GridRow {
        let (row, weights) = (&self.rows[index], &self.encoder.codebook.weights);
        let symbol = if done.is_some() {
            row.symbol
        } else {
            weights.symbols()[index]
        };
        let steps = done.unwrap_or(0).saturating_sub(STEPS * index);
        let is_here = is_active && (1..=STEPS).contains(&steps);
        let role = |step: usize, usual: Role| {
            if is_here && steps == step {
                Role::Lit
            } else {
                usual
            }
        };
        let mut cells = vec![
            self.encoder.labels.name(symbol),
            Line::plain(self.share(weights.get(symbol))),
        ];
        cells.extend((steps >= 1).then(|| Line::of(role(1, Role::Plain), self.share(row.before))));
        cells.extend(
            (steps >= 2).then(|| Line::of(role(2, Role::Plain), row.code.len().to_string())),
        );
        if steps >= STEPS {
            let places = self.in_binary(row);
            let (taken, rest) = (places.prefix(row.code.len()), places.after(row.code.len()));
            let binary = Line::faint("0.")
                .and(role(STEPS, Role::Strong), taken.to_string())
                .and(Role::Faint, format!("{rest}…"));
            cells.extend([
                binary,
                Line::of(
                    role(STEPS, Role::Strong),
                    if row.code.is_empty() {
                        "none".into()
                    } else {
                        brief(&row.code)
                    },
                ),
            ]);
        }
        GridRow {
            pointer: is_here.then_some(Role::Lit),
            cells,
            identity: symbol.0.into(),
            rule: None,
        }
    }

    fn of_row(&self, index: usize, step: usize) -> (&'static str, Caption) {
        let row = &self.rows[index];
        let (name, length, sum) = (
            self.encoder.labels.quoted(row.symbol),
            row.code.len(),
            self.share(row.before),
        );
        match (step, self.rows[..index].last()) {
            (0, None) => (
                "sum",
                caption(
                    format!("No row is above {name}, so its sum is 0."),
                    "A row's sum leaves out its own share.",
                ),
            ),
            (0, Some(above)) => {
                let what = format!(
                    "The shares above {name} add up to {} + {} = {sum}.",
                    self.share(above.before),
                    self.share(self.weight(above))
                );
                (
                    "sum",
                    caption(
                        what,
                        "That is the last row's sum plus the last row's share.",
                    ),
                )
            }
            (1, _) => {
                let (share, ideal) = (
                    self.share(self.weight(row)),
                    (self.total as f64 / self.weight(row) as f64).log2(),
                );
                let what = format!(
                    "For p = {share}, log2(1/p) is {}, so {name} gets {}.",
                    precise(ideal),
                    counted(length, "bit")
                );
                (
                    "n =",
                    caption(
                        what,
                        format!(
                            "That is the fewest halvings that take 1 down to {share} or less. Always round up."
                        ),
                    ),
                )
            }
            _ if length == 0 => (
                "take",
                caption(
                    format!("{name} is certain, so this method gives it no bits."),
                    "",
                ),
            ),
            _ => {
                let what = format!(
                    "In binary, {sum} is 0.{}…, so {name} gets the code {}.",
                    brief(&self.in_binary(row)),
                    brief(&row.code)
                );
                let why = match index {
                    0 | 1 => format!(
                        "Take the first {}. To find the places, double the sum again and again, and take off the whole part each time.",
                        counted(length, "place")
                    ),
                    _ => format!(
                        "Take the first {}. The sums are far enough apart that no code can start another.",
                        counted(length, "place")
                    ),
                };
                ("take", caption(what, why))
            }
        }
    }
}

impl StageScript for SumsStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Sort, 1),
            (Part::Rows, (STEPS * self.rows.len()) as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Rows || index as usize % STEPS == STEPS - 1
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        Stop::of_rounds(length, if part == Part::Rows { STEPS as u64 } else { 1 }, 6)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / STEPS as u64 {
            0 => "this row's sum and length".into(),
            rows => counted(rows, "more row"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, all, index) = (&self.encoder, self.rows.len(), index as usize);
        let (done, (running, words)) = match part {
            Part::Opening => {
                let why = "It needs only each symbol's share of the total weight, which is its probability, p.";
                (
                    None,
                    (
                        "",
                        caption("Shannon's method works each code out, with no tree.", why),
                    ),
                )
            }
            Part::Sort => (
                Some(0),
                (
                    "sort",
                    caption(
                        "Sort the symbols, with the heaviest on top.",
                        "Equal ones stay in the order they came in.",
                    ),
                ),
            ),
            Part::Rows => (Some(index + 1), self.of_row(index / STEPS, index % STEPS)),
            Part::Closing => {
                let cost = encoder.first_cost();
                let why = "Each length was rounded up by less than a bit, so the average is within one bit of the entropy.";
                (
                    Some(STEPS * all),
                    (
                        "",
                        caption(format!("Every symbol has its code. They cost {cost}."), why),
                    ),
                )
            }
        };
        let grid = Grid {
            columns: self.columns.clone(),
            count: all,
            focus: if part == Part::Rows { index / STEPS } else { 0 },
        };
        Scene {
            progress: format!(
                "symbol {} of {}",
                number(done.unwrap_or(0).div_ceil(STEPS)),
                number(all)
            ),
            band: Some(encoder.input_band()),
            pseudocode: Some(Pseudocode::at(SUMMING, running, Vec::new())),
            ..Scene::new(
                MainPicture::grid(
                    grid,
                    move |row| self.grid_row(row, done, part == Part::Rows),
                    None,
                ),
                words,
            )
        }
    }
}
