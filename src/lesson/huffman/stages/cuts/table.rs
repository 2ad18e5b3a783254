//! Shannon–Fano's table: a row for each symbol, a column for each bit, and a line for each cut.

use std::ops::Range;
use std::sync::Arc;

use super::step::CutsStep;
use super::tree::CutTree;
use crate::codec::{Bit, Code, Cut, CutRecord, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::encoder_pictures::MOST_CODE_WIDTH;
use crate::picture::{Grid, GridColumn, GridRow, Line, Role, width_of};

/// Codes with more bits than this get no column for each.
const MOST_BIT_COLUMNS: usize = 9;
/// With more columns of bits than this, their tiles lose their padding.
const MOST_PADDED_BITS: usize = 4;
/// The bits come after the label and the weight.
const FIRST_BIT_COLUMN: usize = 2;
/// Only this many cuts are measured for the width of their sums, however large the alphabet is.
const CUTS_MEASURED: usize = 64;
/// The last column's heading while it shows sums, and not codes.
const SUMS_HEADING: &str = "above:below";

pub struct CutsTable {
    pub encoder: Arc<EncoderState>,
    pub record: CutRecord,
    pub tree: CutTree,
    /// For each row: the number of the cut that is made under it.
    cut_under: Vec<Option<usize>>,
    bit_columns: usize,
    columns: Vec<GridColumn>,
}

impl CutsTable {
    pub fn new(encoder: Arc<EncoderState>, record: CutRecord) -> CutsTable {
        let mut cut_under = vec![None; record.sorted.len()];
        for (nth, cut) in record.cuts.iter().enumerate() {
            cut_under[cut.at - 1] = Some(nth);
        }
        let longest = record.codes.longest();
        let bit_columns = if longest > MOST_BIT_COLUMNS {
            0
        } else {
            longest
        };
        CutsTable {
            tree: CutTree::new(&encoder, &record),
            columns: columns(&encoder, &record, bit_columns),
            cut_under,
            bit_columns,
            encoder,
            record,
        }
    }

    pub fn grid(&self, step: &CutsStep) -> Grid {
        let mut columns = self.columns.clone();
        if let Some(last) = columns.last_mut() {
            let heading = if step.is_weighing() {
                SUMS_HEADING
            } else {
                "code"
            };
            last.heading = heading.into();
        }
        Grid {
            columns,
            count: self.record.sorted.len(),
            focus: step.cut().map_or(0, |cut| cut.at),
        }
    }

    pub fn row(&self, row: usize, step: &CutsStep) -> GridRow {
        let weights = &self.encoder.codebook.weights;
        let symbol = match step {
            CutsStep::Opening => weights.symbols()[row],
            _ => self.record.sorted[row],
        };
        let code = self.record.codes.get(symbol).copied().unwrap_or_default();
        let known = self.tree.known_part(&code, step);
        // The step's cut, if this row is in the part that it divides.
        let cut = step.cut().filter(|cut| cut.rows.contains(&row));
        // With no column for each bit, the code itself must show which one is new.
        let marks_new_bit = self.bit_columns == 0 && cut.is_some();

        let weight_role = if cut.is_some() {
            Role::Strong
        } else {
            Role::Plain
        };
        let mut cells = vec![
            self.encoder.labels.name(symbol),
            Line::of(weight_role, self.encoder.show(weights.get(symbol))),
        ];
        for depth in 0..self.bit_columns {
            cells.push(bit_cell(&known, depth, cut));
        }
        cells.push(if step.is_weighing() {
            self.sums_cell(row, cut)
        } else {
            code_cell(&known, &code, marks_new_bit)
        });

        let is_above_cut = cut.is_some_and(|cut| row + 1 == cut.at);
        let has_pointer = is_above_cut && (step.is_weighing() || marks_new_bit);
        GridRow {
            pointer: has_pointer.then_some(Role::Lit),
            cells,
            identity: symbol.0.into(),
            rule: self.rule_under(row, step),
        }
    }

    /// The weights above and below, if the cut went under this row. The most even pair is lit.
    fn sums_cell(&self, row: usize, cut: Option<&Cut>) -> Line {
        let place = row + 1;
        let Some(cut) = cut.filter(|cut| place < cut.rows.end) else {
            return Line::default();
        };
        let sides = self.record.sides(&cut.rows, place);
        let [upper, lower] = sides.map(|side| self.encoder.show(side));
        let role = if place == cut.at {
            Role::Lit
        } else {
            Role::Plain
        };
        Line::of(role, format!("{upper} : {lower}"))
    }

    /// The columns that the line under a row spans, once its cut is made. The newest line crosses
    /// the table, and an older one starts at the bit that it decided.
    fn rule_under(&self, row: usize, step: &CutsStep) -> Option<(Range<usize>, Role)> {
        let nth = self.cut_under[row]?;
        if nth >= step.cuts_made() {
            return None;
        }
        let cut = &self.record.cuts[nth];
        let end = self.columns.len();
        if step.cut() == Some(cut) {
            return Some((0..end, Role::Lit));
        }
        let start = FIRST_BIT_COLUMN + cut.depth.min(self.bit_columns);
        Some((start..end, Role::Faint))
    }
}

/// The table's columns, each as wide as it will ever need to be.
fn columns(encoder: &EncoderState, record: &CutRecord, bit_columns: usize) -> Vec<GridColumn> {
    let mut columns = Vec::from(encoder.grid_columns());
    let bit_width = if bit_columns > MOST_PADDED_BITS { 1 } else { 3 };
    for depth in 0..bit_columns {
        let column = GridColumn::tiles("", bit_width);
        columns.push(if depth == 0 { column } else { column.close() });
    }
    let sums_width = 2 * widest_side(encoder, record) + width_of(" : ");
    let code_width = MOST_CODE_WIDTH.min(record.codes.longest() as i32);
    columns.push(GridColumn::left(SUMS_HEADING, sums_width.max(code_width)));
    columns
}

/// The width of the widest sum on either side of any place that is weighed.
fn widest_side(encoder: &EncoderState, record: &CutRecord) -> i32 {
    let mut widest = 1;
    for cut in record.cuts.iter().take(CUTS_MEASURED) {
        for place in cut.rows.start + 1..cut.rows.end {
            for side in record.sides(&cut.rows, place) {
                widest = widest.max(width_of(&encoder.show(side)));
            }
        }
    }
    widest
}

/// One bit of a code, if it is known. It stands out if `cut` has just decided it.
fn bit_cell(known: &Code, depth: usize, cut: Option<&Cut>) -> Line {
    let Some(bit) = known.bit(depth) else {
        return Line::default();
    };
    let role = if cut.is_some_and(|cut| cut.depth == depth) {
        Role::Active
    } else if bit == Bit::Zero {
        Role::Neutral
    } else {
        Role::Shaded
    };
    Line::of(role, bit.to_string())
}

/// What is known of a code. It is faint, and ends in `…`, while there is more to come.
fn code_cell(known: &Code, code: &Code, marks_new_bit: bool) -> Line {
    if known.is_empty() {
        return Line::default();
    }
    let is_finished = known == code;
    let role = if is_finished {
        Role::Strong
    } else {
        Role::Faint
    };
    let ending = if is_finished { "" } else { "…" };
    let mut old_bits = brief(known);
    let mut new_bit = String::new();
    if marks_new_bit {
        new_bit.extend(old_bits.pop());
    }
    Line::of(role, old_bits)
        .and(Role::Active, new_bit)
        .and(role, ending)
}
