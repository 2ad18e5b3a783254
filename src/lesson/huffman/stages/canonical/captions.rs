//! What Canonical says at each step.

use super::step::CanonicalStep;
use crate::codec::{Code, SymbolId, brief};
use crate::format::{Format, StoredTree};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Caption, caption};
use crate::words::{Choice, counted};

/// `sorted` has the new codes, in the order they are handed out.
pub fn caption_of(
    encoder: &EncoderState,
    sorted: &[(SymbolId, Code)],
    step: CanonicalStep,
) -> Caption {
    match step {
        CanonicalStep::Opening => caption(
            "Now swap these codes for canonical ones, which follow from the lengths alone.",
            "Many trees have leaves at these same depths, and all cost the same. If everyone \
             agrees on one of them, a file need not describe its tree.",
        ),
        CanonicalStep::KeepLengths => caption(
            "Forget the codes, and keep only their lengths.",
            "The size of the encoded text depends on nothing else.",
        ),
        CanonicalStep::Sort => caption(
            "Sort the symbols by length, and those of one length by symbol.",
            "Anyone who knows the lengths gets the same order.",
        ),
        CanonicalStep::Shift(row) => {
            let (symbol, code) = sorted[row];
            let (_, previous) = sorted[row - 1];
            shifting(&encoder.labels.quoted(symbol), previous, code)
        }
        CanonicalStep::Give(row) => {
            let (symbol, code) = sorted[row];
            let previous = sorted[..row].last().map(|&(_, code)| code);
            giving(&encoder.labels.quoted(symbol), previous, code)
        }
        CanonicalStep::Cost => {
            let codebook = &encoder.codebook;
            let cost = encoder.cost(codebook.codes.cost(&codebook.weights));
            caption(
                format!("The tree is redrawn, and the cost is still {cost}."),
                "Every leaf is as deep as it was. The shallow ones have moved to the left.",
            )
        }
        CanonicalStep::Saving => saving(encoder.options.format, sorted),
    }
}

fn shifting(name: &str, previous: Code, code: Code) -> Caption {
    let what = format!(
        "{name} needs {}, so shift {} left to make {}.",
        counted(code.len(), "bit"),
        brief(&code.prefix(previous.len())),
        brief(&code)
    );
    let why = format!(
        "Adding 1 to {} moved past every code given so far. The zeros at the end go down to the \
         leftmost free place below.",
        brief(&previous)
    );
    caption(what, why)
}

fn giving(name: &str, previous: Option<Code>, code: Code) -> Caption {
    let shown = brief(&code);
    match previous {
        None => caption(
            format!("Give {name} the code {shown}."),
            "The first code is all zeros: the leftmost leaf at its depth.",
        ),
        Some(previous) if previous.len() < code.len() => caption(
            format!("Give {name} the code {shown}."),
            "It is the first code of this length. Shorter codes all lie to its left.",
        ),
        Some(previous) => caption(
            format!("Give {name} the code {} + 1 = {shown}.", brief(&previous)),
            "Codes of one length are consecutive binary numbers, so its leaf is the next one \
             along.",
        ),
    }
}

fn saving(format: Format, codes: &[(SymbolId, Code)]) -> Caption {
    const WHY: &str = "A decoder can repeat these steps, so it needs only the lengths.";
    // A header that holds codes fills each one up to whole bytes.
    let bytes: usize = codes.iter().map(|(_, code)| code.len().div_ceil(8)).sum();
    let bytes = counted(bytes, "byte");
    match format.layout().map(|layout| layout.tree) {
        Ok(StoredTree::Codes) => caption(
            format!("The header can now leave the codes out, which saves {bytes}."),
            WHY,
        ),
        Ok(StoredTree::Lengths) => {
            let name = format.name();
            caption(
                format!("{name}'s header holds no codes at all, which would take {bytes} here."),
                WHY,
            )
        }
        _ => caption(
            "This format stores the whole tree, so its header stays the same size.",
            format!(
                "{WHY} In the {} format that saves {bytes}.",
                Format::default().name()
            ),
        ),
    }
}
