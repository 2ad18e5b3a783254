//! One step of Encode, as data, and its line of the listing.

use crate::codec::{SymbolId, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::Line;
use crate::scene::Pseudocode;
use crate::words::{ListingLine, number};

#[derive(Clone, Copy)]
pub struct EncodeStep {
    pub event: EncodeEvent,
    /// How many of the text's symbols are encoded by now, and the digits that this has made.
    pub done: usize,
    pub written: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum EncodeEvent {
    Start,
    Write(SymbolId),
    /// The stage closes with this if there is an end symbol, and otherwise with `Finish`.
    WriteEnd,
    Finish,
}

impl EncodeStep {
    /// The symbol whose code is written at this step.
    pub fn symbol(self) -> Option<SymbolId> {
        match self.event {
            EncodeEvent::Write(symbol) => Some(symbol),
            EncodeEvent::WriteEnd => Some(SymbolId::END),
            EncodeEvent::Start | EncodeEvent::Finish => None,
        }
    }

    pub fn listing(self, encoder: &EncoderState, has_end: bool) -> Pseudocode {
        let is_binary = encoder.is_binary();
        let first = EncodeLine::Start { is_binary };
        let last = if has_end {
            EncodeLine::WriteEnd
        } else {
            EncodeLine::Keep { is_binary }
        };
        let lines = [first, EncodeLine::ForEach, EncodeLine::Write, last];
        let running = match self.event {
            EncodeEvent::Start => first,
            EncodeEvent::Write(_) => EncodeLine::Write,
            EncodeEvent::WriteEnd | EncodeEvent::Finish => last,
        };
        let variables = match self.symbol() {
            Some(symbol) => {
                vec![
                    ("symbol", encoder.labels.of(symbol)),
                    ("code", brief(&encoder.code(symbol))),
                ]
            }
            None => Vec::new(),
        };
        let so_far = format!("{} so far: {}", encoder.units(), number(self.written));
        Pseudocode::of(&lines, Some(running), variables).noting(Line::strong(so_far))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum EncodeLine {
    Start { is_binary: bool },
    ForEach,
    Write,
    Keep { is_binary: bool },
    WriteEnd,
}

impl ListingLine for EncodeLine {
    fn text(self) -> &'static str {
        match self {
            Self::Start { is_binary: true } => "start with no bits",
            Self::Start { is_binary: false } => "start with no digits",
            Self::ForEach => "for each symbol in the text",
            Self::Write => "  write its code",
            Self::Keep { is_binary: true } => "keep the bits",
            Self::Keep { is_binary: false } => "keep the digits",
            Self::WriteEnd => "write the code of END",
        }
    }
}
