//! What Blocks says at each step.

use super::grouping::Grouping;
use super::step::BlocksStep;
use crate::scene::{Caption, caption};
use crate::words::{counted, number};

pub fn caption_of(grouping: &Grouping, step: BlocksStep) -> Caption {
    match step {
        BlocksStep::Opening => opening(grouping),
        BlocksStep::Cut(block) => cutting(grouping, block),
        BlocksStep::CutShort(block) => cutting_short(grouping, block),
        BlocksStep::Multiply(block) => multiplying(grouping, block),
        BlocksStep::Fill => filling(grouping).unwrap_or_default(),
        BlocksStep::Closing => caption(
            outcome(grouping),
            "From here on, each block is treated as one symbol.",
        ),
    }
}

fn opening(grouping: &Grouping) -> Caption {
    let size = grouping.size();
    let why = format!(
        "A code must have whole {}, which wastes part of one. When {size} symbols share a code, \
         they share that waste too.",
        grouping.encoder.units()
    );
    caption(
        format!("Make blocks of {size} symbols, and give each block one code."),
        why,
    )
}

fn cutting(grouping: &Grouping, block: usize) -> Caption {
    let message = &grouping.encoder.input.message;
    let symbol = message.at(block);
    let name = grouping.encoder.labels.quoted(symbol);
    let why = match message.counts_before(block).get(symbol.index()) {
        Some(1..) => {
            "This block has come before. The more often one comes, the shorter its code will be."
        }
        _ => "This block is new, so it gets a colour of its own.",
    };
    caption(
        format!("Cut off the next {} symbols: {name}.", grouping.size()),
        why,
    )
}

fn cutting_short(grouping: &Grouping, block: usize) -> Caption {
    let encoder = &grouping.encoder;
    let spare = counted(grouping.span(block).len(), "symbol");
    let name = encoder.labels.quoted(encoder.input.message.at(block));
    caption(
        format!("The text ends with {spare} to spare, so {name} is a short block."),
        "It gets a code like any other. Nothing is added to the text, and nothing is lost.",
    )
}

fn multiplying(grouping: &Grouping, block: usize) -> Caption {
    let encoder = &grouping.encoder;
    let weights = &encoder.input.weights;
    let symbol = weights.symbols()[block];
    let what = format!(
        "The block {} weighs {} = {}.",
        encoder.labels.quoted(symbol),
        grouping.product(block),
        encoder.show(weights.get(symbol))
    );
    caption(
        what,
        "Each symbol is taken to be independent of the one before, so their weights multiply.",
    )
}

fn filling(grouping: &Grouping) -> Option<Caption> {
    let filler = grouping.blocks.filler?;
    let what = format!(
        "Your message ends within a block, so that is filled up with {} × {}.",
        filler.count,
        grouping.single_labels.quoted(filler.symbol)
    );
    let why = "Only whole blocks have weights here. The reader is told how much is filler, and \
               drops it again.";
    Some(caption(what, why))
}

fn outcome(grouping: &Grouping) -> String {
    let singles = &grouping.blocks.singles;
    let blocks = counted(grouping.count(), "block");
    if grouping.is_table() {
        let symbols = singles.weights.len();
        format!(
            "{} make {}^{} = {blocks}.",
            counted(symbols, "symbol"),
            number(symbols),
            grouping.size()
        )
    } else {
        let symbols = counted(singles.message.len(), "symbol");
        let different = number(grouping.encoder.input.weights.len());
        format!("The text of {symbols} is now {blocks}, {different} different.")
    }
}
