//! Shannon's table: for each symbol its share, the sum above it, its length and its code.

use std::sync::Arc;

use super::step::{ShannonCell, SumsStep};
use crate::codec::{Code, ShannonRow, Weight, binary_places, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::encoder_pictures::MOST_CODE_WIDTH;
use crate::picture::{GridColumn, GridRow, Line, Role, width_of};

/// No more binary places than this are written: in all, and after those of the code.
const MOST_PLACES: usize = 22;
const SPARE_PLACES: usize = 4;
/// A length has at most this many figures.
const LENGTH_WIDTH: i32 = 3;

pub struct ShannonTable {
    pub encoder: Arc<EncoderState>,
    /// Heaviest first, so the last has the longest code.
    pub rows: Vec<ShannonRow>,
    pub total: Weight,
    longest_code: usize,
}

impl ShannonTable {
    pub fn new(encoder: Arc<EncoderState>, rows: Vec<ShannonRow>) -> ShannonTable {
        ShannonTable {
            total: encoder.codebook.weights.total(),
            longest_code: rows.last().map_or(0, |row| row.code.len()),
            encoder,
            rows,
        }
    }

    pub fn weight(&self, row: &ShannonRow) -> Weight {
        self.encoder.codebook.weights.get(row.symbol)
    }

    /// A weight as a share of the total.
    pub fn share(&self, weight: Weight) -> String {
        self.encoder.figures().probability(weight)
    }

    /// The binary places that the table has room for.
    fn places(&self) -> usize {
        (self.longest_code + 1).min(MOST_PLACES)
    }

    /// The first binary places of a row's sum: its code, and a few more.
    pub fn in_binary(&self, row: &ShannonRow) -> Code {
        let places = self.places().min(row.code.len() + SPARE_PLACES);
        Code::from_bits(binary_places(row.before, self.total).take(places))
    }

    /// The table's columns, each as wide as it will ever need to be.
    pub fn columns(&self) -> Vec<GridColumn> {
        let mut share_width = 1;
        let mut sum_width = 1;
        for row in &self.rows {
            share_width = share_width.max(width_of(&self.share(self.weight(row))));
            sum_width = sum_width.max(width_of(&self.share(row.before)));
        }
        let [label, _] = self.encoder.grid_columns();
        vec![
            label,
            GridColumn::left("p", share_width),
            GridColumn::left("sum", sum_width),
            GridColumn::right("length", LENGTH_WIDTH),
            GridColumn::left("in binary", self.places() as i32 + width_of("0.…")),
            GridColumn::left("code", MOST_CODE_WIDTH.min(self.longest_code as i32)),
        ]
    }

    /// One row, as far as this step has worked it out.
    pub fn row(&self, index: usize, step: SumsStep) -> GridRow {
        let weights = &self.encoder.codebook.weights;
        let row = &self.rows[index];
        let symbol = match step {
            SumsStep::Opening => weights.symbols()[index],
            _ => row.symbol,
        };
        let newest = match step {
            SumsStep::WorkOut { row, cell } if row == index => Some(cell),
            _ => None,
        };
        let mut cells = vec![
            self.encoder.labels.name(symbol),
            Line::plain(self.share(weights.get(symbol))),
        ];
        for cell in ShannonCell::ALL {
            if !is_worked_out(step, index, cell) {
                break;
            }
            let role = if newest == Some(cell) {
                Role::Lit
            } else if cell == ShannonCell::Code {
                Role::Strong
            } else {
                Role::Plain
            };
            match cell {
                ShannonCell::Sum => cells.push(Line::of(role, self.share(row.before))),
                ShannonCell::Length => cells.push(Line::of(role, row.code.len().to_string())),
                ShannonCell::Code => cells.extend(self.code_cells(row, role)),
            }
        }
        GridRow {
            pointer: newest.is_some().then_some(Role::Lit),
            cells,
            identity: symbol.0.into(),
            rule: None,
        }
    }

    /// The sum in binary with the code's places picked out, and the code.
    fn code_cells(&self, row: &ShannonRow, role: Role) -> [Line; 2] {
        let places = self.in_binary(row);
        let taken = places.prefix(row.code.len());
        let rest = places.after(row.code.len());
        let binary = Line::faint("0.")
            .and(role, taken.to_string())
            .and(Role::Faint, format!("{rest}…"));
        let code = if row.code.is_empty() {
            "none".into()
        } else {
            brief(&row.code)
        };
        [binary, Line::of(role, code)]
    }
}

fn is_worked_out(step: SumsStep, index: usize, wanted: ShannonCell) -> bool {
    match step {
        SumsStep::Opening | SumsStep::Sort => false,
        SumsStep::WorkOut { row, cell } => index < row || (index == row && wanted <= cell),
        SumsStep::Closing => true,
    }
}
