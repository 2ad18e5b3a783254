//! The table of both methods' codes, with what each difference costs and then their total.

use std::cmp::Ordering;

use super::rivalry::Rivalry;
use crate::codec::{Algorithm, Alphabet, CodeTable, LONGEST_BRIEF, SymbolId, brief};
use crate::picture::{Grid, GridColumn, GridRow, Line, Role, width_of};
use crate::scene::MainPicture;

/// It follows the symbol, the weight and the two codes.
const COST_COLUMN: usize = 4;
/// The other rows are known by their symbols' numbers, and no symbol has this one.
const TOTAL_ROW: u64 = Alphabet::MAX_SYMBOLS as u64;

pub fn columns(rivalry: &Rivalry) -> Vec<GridColumn> {
    let mut widest = width_of(&total(rivalry));
    for &row in &rivalry.differing {
        widest = widest.max(worked_cost(rivalry, rivalry.symbols[row]).width());
    }
    let mut columns = rivalry.encoder.grid_columns().to_vec();
    columns.push(code_column(rivalry.encoder.method(), rivalry.own_codes()));
    columns.push(code_column(
        Algorithm::Huffman.title(),
        rivalry.best_codes(),
    ));
    columns.push(GridColumn::right("weight × extra bits", widest));
    columns
}

fn code_column(title: &'static str, codes: &CodeTable) -> GridColumn {
    GridColumn::left(title, codes.longest().min(LONGEST_BRIEF) as i32)
}

/// The costs are worked out as far as the `active` row. With none, all are, and the total shows.
pub fn picture<'a>(
    rivalry: &'a Rivalry,
    columns: &[GridColumn],
    active: Option<usize>,
) -> MainPicture<'a> {
    let symbols = rivalry.symbols.len();
    let grid = Grid {
        columns: columns.to_vec(),
        count: symbols + 1,
        focus: active.unwrap_or(symbols),
    };
    MainPicture::grid(grid, move |index| row(rivalry, index, active), None)
}

fn row(rivalry: &Rivalry, index: usize, active: Option<usize>) -> GridRow {
    let Some(&symbol) = rivalry.symbols.get(index) else {
        let mut cells = vec![Line::default(); COST_COLUMN];
        if active.is_none() {
            cells.push(Line::of(Role::Lit, total(rivalry)));
        }
        return GridRow {
            cells,
            identity: TOTAL_ROW,
            ..GridRow::default()
        };
    };
    let encoder = &rivalry.encoder;
    let mut cells = vec![
        encoder.labels.name(symbol),
        Line::plain(encoder.show(encoder.codebook.weights.get(symbol))),
    ];
    for codes in [rivalry.own_codes(), rivalry.best_codes()] {
        cells.push(Line::strong(
            codes.get(symbol).map(brief).unwrap_or_default(),
        ));
    }
    if active.is_none_or(|active| index <= active) {
        cells.push(worked_cost(rivalry, symbol));
    }
    let is_last = index + 1 == rivalry.symbols.len();
    GridRow {
        pointer: (active == Some(index)).then_some(Role::Lit),
        cells,
        identity: symbol.0.into(),
        rule: is_last.then_some((COST_COLUMN..COST_COLUMN + 1, Role::Faint)),
    }
}

fn total(rivalry: &Rivalry) -> String {
    format!("in all {}", rivalry.encoder.show(rivalry.loss()))
}

/// `15 × +1 = +15`
fn worked_cost(rivalry: &Rivalry, symbol: SymbolId) -> Line {
    let difference = rivalry.difference(symbol);
    let (role, sign) = match difference.own.cmp(&difference.best) {
        Ordering::Equal => return Line::faint("0"),
        Ordering::Greater => (Role::Bad, '+'),
        Ordering::Less => (Role::Good, '−'),
    };
    let weight = rivalry.encoder.show(difference.weight);
    let cost = rivalry.encoder.show(difference.cost());
    Line::plain(format!("{weight} × {sign}{} = ", difference.bits()))
        .and(role, format!("{sign}{cost}"))
}
