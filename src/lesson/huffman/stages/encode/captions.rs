//! What Encode says at each step.

use super::step::{EncodeEvent, EncodeStep};
use crate::codec::{SymbolId, brief};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::lesson::huffman::passage::passage_name;
use crate::scene::{Caption, caption};
use crate::words::{counted, number};

/// Up to so many digits are quoted whole in the closing caption.
const LONGEST_QUOTED: u64 = 48;
const HOW_CODES_ARE_FOUND: &str =
    "Each code is found by following the path from the root to that symbol's leaf.";
const ONLY_TO_HELP: &str = "The colours and gaps are only to help you";

pub fn caption_of(encoder: &EncoderState, file: &DecodedFile, step: EncodeStep) -> Caption {
    let unit = encoder.unit();
    let written = counted(step.written, unit);
    let plain = number(plain_size(encoder, step.done));
    match step.event {
        EncodeEvent::Start => opening(encoder),
        EncodeEvent::Write(symbol) => caption(
            format!(
                "Symbol {} is {}, so write its code, {}.",
                number(step.done),
                encoder.labels.quoted(symbol),
                brief(&encoder.code(symbol))
            ),
            format!(
                "{}{} makes {written} so far, where plain text would have taken {plain}.",
                on_this_code(encoder, symbol),
                subject(encoder, step.done - 1)
            ),
        ),
        EncodeEvent::WriteEnd => caption(
            format!(
                "Last, write the code of END, {}, to mark where the text stops.",
                brief(&encoder.code(SymbolId::END))
            ),
            format!(
                "That makes {written} instead of {plain}. {ONLY_TO_HELP}: really it is one \
                     unbroken row of {unit}s."
            ),
        ),
        EncodeEvent::Finish => {
            let symbols = counted(step.done, encoder.input.noun());
            caption(
                format!("The text of {symbols} is now {written} instead of {plain}."),
                unbroken_row(file, step.written),
            )
        }
    }
}

fn opening(encoder: &EncoderState) -> Caption {
    let why = if !encoder.input.origin.has_real_message() {
        "A table has no text of its own, so this message is made up from its symbols. The \
         editor takes a message of your own."
            .into()
    } else if encoder.has_passage() {
        let passage = passage_name(&encoder.input.message, &encoder.passage);
        format!("{HOW_CODES_ARE_FOUND} We follow {passage}, and all the rest goes the same way.")
    } else {
        HOW_CODES_ARE_FOUND.to_owned()
    };
    caption(
        "Now encode the text: write each symbol's code, one after another.",
        why,
    )
}

/// At the passage's first symbol, the total has all that was passed over in it.
fn subject(encoder: &EncoderState, position: usize) -> String {
    if position > 0 && position == encoder.passage.start {
        format!("With the {} before it, that", number(position))
    } else {
        "That".into()
    }
}

/// In a long text the totals are too large to show what one symbol saves.
fn on_this_code(encoder: &EncoderState, symbol: SymbolId) -> String {
    if !encoder.has_passage() {
        return String::new();
    }
    let length = encoder.length(StorageMethod::Coded, symbol);
    let plain = encoder.length(StorageMethod::Plain, symbol);
    if length < plain {
        format!("It takes {} instead of {plain}. ", encoder.digits(length))
    } else if length > encoder.codebook.codes.shortest() {
        "It is rare, so its code is long. ".into()
    } else {
        String::new()
    }
}

fn unbroken_row(file: &DecodedFile, length: u64) -> String {
    if length > LONGEST_QUOTED {
        return format!(
            "{ONLY_TO_HELP}. Really it is one unbroken row of {}, with nothing to mark where a \
             code ends.",
            file.units()
        );
    }
    let digits = (0..length).filter_map(|position| file.digit(position));
    let row: String = digits.map(|digit| digit.to_string()).collect();
    format!("{ONLY_TO_HELP}. Really it is one unbroken row: {row}.")
}

/// The digits that the first `done` symbols take as plain text.
fn plain_size(encoder: &EncoderState, done: usize) -> u64 {
    let message = &encoder.input.message;
    let mut size = 0;
    for (count, id) in message.counts_before(done).into_iter().zip(0..=u16::MAX) {
        size += u64::from(count) * encoder.length(StorageMethod::Plain, SymbolId(id)) as u64;
    }
    // What only fills the last block is no part of the text.
    if done == message.len() {
        size -= u64::from(encoder.options.filler) * encoder.radix().byte_length() as u64;
    }
    size
}
