//! What Count says at each step.

use super::step::{CountEvent, CountStep};
use crate::codec::{SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::Hue;
use crate::scene::{Caption, caption};
use crate::words::{Choice, counted, number, percent, times};

const ALL_COUNTED: &str = "All counted. From now on, a symbol's count is called its weight.";

/// `heaviest` is the symbol that ends up with the greatest weight.
pub fn caption_of(encoder: &EncoderState, heaviest: SymbolId, step: &CountStep) -> Caption {
    match step.event {
        CountEvent::Opening => opening(encoder),
        CountEvent::Read { symbol, position } => {
            let mut words = read(encoder, symbol, step.counts.of(symbol));
            if let Some(why) = on_a_real_file(encoder, symbol, position) {
                words.why = why;
            }
            words
        }
        CountEvent::Copy { symbol, .. } => {
            let name = encoder.labels.quoted(symbol);
            let weight = encoder.show(step.counts.of(symbol));
            caption(
                format!("The table gives {name} the weight {weight}."),
                "The heavier a symbol is, the shorter its code should be.",
            )
        }
        CountEvent::AddExtra { symbol, extra } => {
            let count = encoder.show(step.counts.of(symbol));
            let what = format!("Add 1 to the count of byte {}, making {count}.", symbol.0);
            caption(what, extra.why)
        }
        CountEvent::AddEnd => add_end(encoder),
        CountEvent::Closing => closing(encoder, heaviest),
    }
}

fn opening(encoder: &EncoderState) -> Caption {
    let input = &encoder.input;
    if input.origin.is_table() {
        return caption(
            "First find how common each symbol is. Your table already says so.",
            "A symbol's number is called its weight. Heavy symbols should get short codes.",
        );
    }
    let mut why =
        String::from("Read the text from left to right, and keep a count for each symbol.");
    let blanks = encoder
        .labels
        .legend(|symbol| input.weights.get(symbol) > 0);
    if !blanks.is_empty() {
        why += &format!(" Blanks are symbols too: {blanks}.");
    }
    caption("First, count how often each symbol occurs.", why)
}

fn read(encoder: &EncoderState, symbol: SymbolId, count: Weight) -> Caption {
    let name = encoder.labels.quoted(symbol);
    if count == 1 {
        return caption(
            format!("A new symbol, {name}: its count goes from 0 to 1."),
            "",
        );
    }
    let before = number(count - 1);
    let after = number(count);
    caption(
        format!("Another {name}: its count goes from {before} to {after}."),
        "The higher a symbol's count, the shorter its code should be.",
    )
}

/// What a real file has and a word lacks: a part that is passed over, and odd symbols.
fn on_a_real_file(encoder: &EncoderState, symbol: SymbolId, position: usize) -> Option<String> {
    if position > 0 && position == encoder.passage.start {
        let before = counted(position, "symbol");
        return Some(format!(
            "We skip ahead, past any title, to the ordinary text. The columns already count \
             the {before} before it."
        ));
    }
    let name = encoder.labels.quoted(symbol);
    encoder.labels.is_numbered(symbol).then(|| {
        format!(
            "This symbol has no shape of its own, so it is shown as {name}. It needs a code like any other."
        )
    })
}

/// END is there because the user asked for it, or else because the format always has it.
fn add_end(encoder: &EncoderState) -> Caption {
    let why = if encoder.options.end_symbol {
        "Many courses call it EOF, or pseudo-EOF. It is sent once, after the text, and tells the \
         reader to stop. So it needs a code too."
            .into()
    } else {
        format!(
            "{} does not say beforehand how long the text is. Its reader stops when it meets END, \
             so END needs a code too.",
            encoder.options.format.name()
        )
    };
    caption("Add the symbol END, with a count of 1.", why)
}

fn closing(encoder: &EncoderState, heaviest: SymbolId) -> Caption {
    let weights = &encoder.codebook.weights;
    let name = encoder.labels.quoted(heaviest);
    if weights.len() == 1 {
        return caption(
            format!("There is just one symbol, {name}. Its count is called its weight."),
            "The tree will be a single leaf.",
        );
    }
    if encoder.input.origin.is_table() {
        return caption(
            format!(
                "All {} have their weights.",
                counted(weights.len(), "symbol")
            ),
            format!("None is heavier than {name}, so it deserves a short code."),
        );
    }
    if weights.len() > 2 * Hue::COUNT && encoder.has_passage() {
        return caption(ALL_COUNTED, share_in_colour(encoder));
    }
    let weight = weights.get(heaviest);
    caption(
        ALL_COUNTED,
        format!(
            "Common symbols are heavy, and rare ones are light. {name} occurs {}, so it weighs \
             {}, and nothing is heavier.",
            times(weight),
            number(weight)
        ),
    )
}

/// For a large alphabet: how uneven its counts are, and what the colours mean.
fn share_in_colour(encoder: &EncoderState) -> String {
    let weights = &encoder.input.weights;
    let commonest = encoder.ranked.iter().take(Hue::COUNT);
    let in_colour: Weight = commonest.map(|&symbol| weights.get(symbol)).sum();
    format!(
        "Of {} different symbols, the {} commonest make up {} of the text. They are the ones \
         with a colour, here and in every picture. The rarer ones are grey.",
        number(weights.len()),
        Hue::COUNT,
        percent(in_colour as f64, weights.total() as f64)
    )
}
