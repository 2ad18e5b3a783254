//! The three ways to store a text: each symbol's digits, and the words for each way.

use crate::codec::{Algorithm, SymbolId, SymbolKind, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Line, Role};
use crate::words::counted;

pub const WAYS: [StorageMethod; 3] = [
    StorageMethod::Plain,
    StorageMethod::FixedLength,
    StorageMethod::Coded,
];

/// How a heading accounts for the fixed length.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FixedLengthCause {
    /// By the number of different symbols.
    Symbols,
    /// By how few codes a shorter length has. A title must have given the number of symbols.
    TooFewCodes,
}

/// The digits that a symbol is stored as.
pub fn stored_digits(encoder: &EncoderState, way: StorageMethod, symbol: SymbolId) -> String {
    let radix = encoder.radix();
    match way {
        StorageMethod::Plain => {
            let bytes = encoder.labels.alphabet.spelling(symbol).iter();
            bytes
                .map(|&byte| radix.spell(byte.into(), radix.byte_length()))
                .collect()
        }
        StorageMethod::FixedLength => {
            radix.spell(encoder.labels.rank(symbol), encoder.length(way, symbol))
        }
        StorageMethod::Coded => brief(&encoder.code(symbol)),
    }
}

/// The word before "codes", such as `Huffman's`.
pub fn whose_codes(encoder: &EncoderState) -> String {
    match encoder.options.algorithm {
        Algorithm::ShannonFano => encoder.method().into(),
        Algorithm::Huffman | Algorithm::Shannon => format!("{}'s", encoder.method()),
    }
}

/// The size and how it comes about, as fully as `width` allows.
pub fn heading(
    encoder: &EncoderState,
    way: StorageMethod,
    width: i32,
    cause: FixedLengthCause,
) -> Line {
    let (role, name) = match way {
        StorageMethod::Plain => (Role::Strong, " as plain text".into()),
        StorageMethod::FixedLength => (Role::Strong, " at a fixed length".into()),
        StorageMethod::Coded => (Role::Good, format!(" in {} codes", whose_codes(encoder))),
    };
    let short = Line::of(role, encoder.cost(encoder.size(way))).and(Role::Plain, name);
    let long = short.clone().and(
        Role::Plain,
        format!(": {}", cause_of_size(encoder, way, cause)),
    );
    if long.width() <= width { long } else { short }
}

fn cause_of_size(encoder: &EncoderState, way: StorageMethod, cause: FixedLengthCause) -> String {
    let digits = encoder.length(way, encoder.commonest());
    let length = encoder.digits(digits);
    let noun = encoder.input.noun();
    match way {
        StorageMethod::Plain => cause_of_plain_size(encoder),
        StorageMethod::FixedLength if cause == FixedLengthCause::TooFewCodes && digits > 1 => {
            let shorter = digits - 1;
            let codes = encoder.radix().get().pow(shorter as u32);
            let verb = if shorter == 1 { "gives" } else { "give" };
            format!(
                "{length} each, as {shorter} {verb} only {}",
                counted(codes, "code")
            )
        }
        StorageMethod::FixedLength => {
            let symbols = counted(encoder.ranked.len(), &format!("different {noun}"));
            format!("{length} each, for {symbols}")
        }
        StorageMethod::Coded if encoder.is_even() => format!("here they all have {length}"),
        StorageMethod::Coded => format!("the commonest {noun} needs just {length}"),
    }
}

fn cause_of_plain_size(encoder: &EncoderState) -> String {
    if !encoder.is_binary() {
        let length = encoder.digits(encoder.radix().byte_length());
        return format!("it takes {length} to write any byte");
    }
    let alphabet = &encoder.labels.alphabet;
    let are_single_bytes = encoder
        .ranked
        .iter()
        .all(|&symbol| alphabet.spelling(symbol).len() == 1);
    let cause = if encoder.input.blocks.is_some() {
        "8 bits for every byte of a block"
    } else if are_single_bytes {
        "a computer spends 8 bits on every symbol"
    } else if alphabet.kind == SymbolKind::Names {
        "8 bits for every letter of a name"
    } else {
        "8 bits for an English letter, more for others"
    };
    cause.into()
}
