//! What the reduction table's Build says at each step.

use super::step::ColumnsStep;
use super::table::ReductionTable;
use crate::codec::{Code, brief};
use crate::lesson::huffman::branches::{dummies_needed, merge_size};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Caption, caption};
use crate::words::{Noun, counted, listed};

/// The most marks or codes of one merge that are listed.
const MOST_LISTED: usize = 5;

pub fn caption_of(encoder: &EncoderState, table: &ReductionTable, step: ColumnsStep) -> Caption {
    match step {
        ColumnsStep::Opening => opening(encoder),
        ColumnsStep::Sort => caption(
            "Sort the weights, with the heaviest on top.",
            "This is the first column. The lightest are now together, at the bottom.",
        ),
        ColumnsStep::Merge { column } => merge(encoder, table, column),
        ColumnsStep::WriteNext { column } => write_next(table, column),
        ColumnsStep::CodeLast { column } => code_last(table, column),
        ColumnsStep::TraceBack { column } => trace_back(table, column),
        ColumnsStep::Closing => caption(
            format!(
                "The first column now has every symbol's code. They cost {}.",
                encoder.first_cost()
            ),
            "The table is a tree lying on its side: each sum is a fork, and the last column hangs \
             from the root.",
        ),
        ColumnsStep::NothingToReduce => caption("With one symbol there is nothing to reduce.", ""),
    }
}

/// The codes of the entries that a column merges, from the top down.
fn merged_codes(table: &ReductionTable, column: usize) -> Vec<Code> {
    let lightest_first = table.growth.parts(table.sum_of(column));
    let top_down = lightest_first.into_iter().rev();
    top_down
        .map(|node| table.growth.figure.code(node))
        .collect()
}

/// The last digits of those codes: `1 and 0`.
fn marks(table: &ReductionTable, column: usize) -> String {
    let codes = merged_codes(table, column);
    let marks = codes
        .iter()
        .map(|code| code.last_digit().unwrap_or_default().to_string());
    listed(marks, codes.len(), MOST_LISTED, "and")
}

fn opening(encoder: &EncoderState) -> Caption {
    let why = if encoder.is_binary() {
        "Each column has one entry fewer than the last. When two are left, the codes are traced \
         back to the symbols."
            .into()
    } else {
        let needed = dummies_needed(encoder.radix(), encoder.codebook.weights.len());
        format!("{needed} A dummy weighs 0, and stands for no symbol.")
    };
    caption("Now find the codes with a reduction table.", why)
}

fn merge(encoder: &EncoderState, table: &ReductionTable, column: usize) -> Caption {
    let size = merge_size(encoder.radix());
    let sum = table.growth.sum(table.sum_of(column));
    let marks = marks(table, column);
    let unit = encoder.unit();
    caption(
        format!("Merge the bottom {size}, which are the lightest: {sum}."),
        format!(
            "Mark them {marks}, from the top down. That {unit} will tell them apart, at the end \
             of their codes."
        ),
    )
}

fn write_next(table: &ReductionTable, column: usize) -> Caption {
    let growth = &table.growth;
    let sum = table.sum_of(column);
    let next = table.entries(column + 1);
    let mut equals = next.to_vec();
    equals.retain(|&node| growth.weigh_the_same(node, sum));
    let why = if equals == [sum] {
        let left = counted(next.len(), Noun::ENTRY);
        format!("The other weights are copied as they are, which leaves {left}.")
    } else if equals.first() == Some(&sum) {
        "A tie: here the sum goes above its equals, the rule for the least variance. Putting it \
         below them gives the same average."
            .into()
    } else {
        "A tie: here the sum goes below an equal weight. Putting it on top of its equals gives \
         the same average, and is the rule for the least variance."
            .into()
    };
    let weight = growth.weight(sum);
    caption(
        format!("Write the next column, with the sum {weight} sorted into its place."),
        why,
    )
}

fn code_last(table: &ReductionTable, column: usize) -> Caption {
    let left = table.entries(column).len();
    let marks = marks(table, column);
    let why = if column > 0 {
        "The table is complete. Now go back through it, from right to left."
    } else {
        "There was nothing to reduce."
    };
    caption(
        format!("Only {left} entries are left, so their codes are just {marks}."),
        why,
    )
}

fn trace_back(table: &ReductionTable, column: usize) -> Caption {
    let sum = table.sum_of(column);
    let weight = table.growth.weight(sum);
    let code = brief(&table.growth.figure.code(sum));
    let codes = merged_codes(table, column);
    let parts = listed(codes.iter().map(brief), codes.len(), MOST_LISTED, "and");
    caption(
        format!("Follow the line back from the sum {weight}, whose code is {code}."),
        format!(
            "Its parts take that code, and add their own marks: {parts}. The other entries keep \
             their codes."
        ),
    )
}
