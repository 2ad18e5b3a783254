//! What Shannon–Fano's Build says at each step.

use std::ops::Range;

use super::step::CutsStep;
use super::table::CutsTable;
use crate::codec::Cut;
use crate::scene::{Caption, caption};
use crate::words::listed;

/// A part with more symbols than this is named by its first and its last.
const MOST_NAMED: usize = 3;

pub fn caption_of(table: &CutsTable, step: &CutsStep) -> Caption {
    match step {
        CutsStep::Opening => caption(
            "The Shannon-Fano method works from the root down.",
            "A bit tells most when 0 and 1 are equally likely. So cut the symbols into two parts \
             of nearly equal weight, and each part again.",
        ),
        CutsStep::Sort => caption(
            "Sort the symbols, with the heaviest on top.",
            "Equal ones stay in the order they came in. From now on no row moves: a cut only goes \
             between two.",
        ),
        CutsStep::Weigh { cut, .. } => weigh(table, cut),
        CutsStep::Make { cut, .. } => make(table, cut),
        CutsStep::Closing { cuts: 0 } => caption("With one symbol there is nothing to cut.", ""),
        CutsStep::Closing { .. } => {
            let encoder = &table.encoder;
            let cost = encoder.cost(table.record.codes.cost(&encoder.codebook.weights));
            caption(
                format!("Every part is one symbol. The codes cost {cost}."),
                "Read a row from left to right for its code. Each cut is a fork of the tree.",
            )
        }
    }
}

/// The symbols of some rows: `'a' and 'b'`, `'a' to 'f'`.
fn names(table: &CutsTable, rows: Range<usize>) -> String {
    let labels = &table.encoder.labels;
    let symbols = &table.record.sorted[rows];
    if let &[first, .., last] = symbols
        && symbols.len() > MOST_NAMED
    {
        return format!("{} to {}", labels.quoted(first), labels.quoted(last));
    }
    let quoted = symbols.iter().map(|&symbol| labels.quoted(symbol));
    listed(quoted, symbols.len(), MOST_NAMED, "and")
}

fn weigh(table: &CutsTable, cut: &Cut) -> Caption {
    let record = &table.record;
    let part = names(table, cut.rows.clone());
    if cut.rows.len() == 2 {
        return caption(
            format!("The part of {part} can be cut in only one place."),
            "",
        );
    }
    let above_cut = names(table, cut.at - 1..cut.at);
    let sides = record.sides(&cut.rows, cut.at);
    let [upper, lower] = sides.map(|side| table.encoder.show(side));
    let mut why = format!(
        "Each row shows the two sums if the cut went under it. Under {above_cut} they are \
         nearest: {upper} and {lower}."
    );
    let next = cut.at + 1;
    if next < cut.rows.end && record.gap(&cut.rows, next) == record.gap(&cut.rows, cut.at) {
        why += " The next place is just as even: we take the higher.";
    }
    caption(format!("Where would a cut leave {part} most even?"), why)
}

fn make(table: &CutsTable, cut: &Cut) -> Caption {
    let upper_rows = cut.rows.start..cut.at;
    let lower_rows = cut.at..cut.rows.end;
    let upper = names(table, upper_rows.clone());
    let lower = names(table, lower_rows.clone());
    let why = match (upper_rows.len(), lower_rows.len()) {
        (1, 1) => "Each is alone in its part now, so both codes are finished.".into(),
        (1, _) => format!("{upper} is alone in its part, so its code is finished."),
        (_, 1) => format!("{lower} is alone in its part, so its code is finished."),
        _ => "Both parts must be cut again, and the upper one is first.".into(),
    };
    caption(
        format!("Cut there: a 0 for {upper}, and a 1 for {lower}."),
        why,
    )
}
