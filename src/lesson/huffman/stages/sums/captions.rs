//! What Shannon's Build says at each step.

use super::step::{ShannonCell, SumsStep};
use super::table::ShannonTable;
use crate::codec::brief;
use crate::scene::{Caption, caption};
use crate::words::{counted, precise};

/// How to find binary places is explained for this many rows.
const ROWS_EXPLAINED: usize = 2;

pub fn caption_of(table: &ShannonTable, step: SumsStep) -> Caption {
    match step {
        SumsStep::Opening => caption(
            "Shannon's method works each code out, with no tree.",
            "It needs only each symbol's share of the total weight, which is its probability, p.",
        ),
        SumsStep::Sort => caption(
            "Sort the symbols, with the heaviest on top.",
            "Equal ones stay in the order they came in.",
        ),
        SumsStep::WorkOut { row, cell } => {
            let name = table.encoder.labels.quoted(table.rows[row].symbol);
            match cell {
                ShannonCell::Sum => sum(table, row, &name),
                ShannonCell::Length => length(table, row, &name),
                ShannonCell::Code => code(table, row, &name),
            }
        }
        SumsStep::Closing => caption(
            format!(
                "Every symbol has its code. They cost {}.",
                table.encoder.first_cost()
            ),
            "Each length was rounded up by less than a bit, so the average is within one bit of \
             the entropy.",
        ),
    }
}

fn sum(table: &ShannonTable, index: usize, name: &str) -> Caption {
    let Some(above) = table.rows[..index].last() else {
        return caption(
            format!("No row is above {name}, so its sum is 0."),
            "A row's sum leaves out its own share.",
        );
    };
    let last_sum = table.share(above.before);
    let last_share = table.share(table.weight(above));
    let sum = table.share(table.rows[index].before);
    caption(
        format!("The shares above {name} add up to {last_sum} + {last_share} = {sum}."),
        "That is the last row's sum plus the last row's share.",
    )
}

fn length(table: &ShannonTable, index: usize, name: &str) -> Caption {
    let row = &table.rows[index];
    let weight = table.weight(row);
    let share = table.share(weight);
    let ideal = precise((table.total as f64 / weight as f64).log2());
    let length = counted(row.code.len(), "bit");
    caption(
        format!("For p = {share}, log2(1/p) is {ideal}, so {name} gets {length}."),
        format!(
            "That is the fewest halvings that take 1 down to {share} or less. Always round up."
        ),
    )
}

fn code(table: &ShannonTable, index: usize, name: &str) -> Caption {
    let row = &table.rows[index];
    if row.code.is_empty() {
        return caption(
            format!("{name} is certain, so this method gives it no bits."),
            "",
        );
    }
    let sum = table.share(row.before);
    let binary = brief(&table.in_binary(row));
    let code = brief(&row.code);
    let places = counted(row.code.len(), "place");
    let hint = if index < ROWS_EXPLAINED {
        "To find the places, double the sum again and again, and take off the whole part each time."
    } else {
        "The sums are far enough apart that no code can start another."
    };
    caption(
        format!("In binary, {sum} is 0.{binary}…, so {name} gets the code {code}."),
        format!("Take the first {places}. {hint}"),
    )
}
