//! The text that went in, above the text that came out.

use crate::codec::SymbolId;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::text_lines::place_in;
use crate::picture::{Labels, Line};
use crate::scene::{Band, Caption, MainPicture, Scene, caption, compare, verdict_band};
use crate::words::{counted, number};

#[derive(Clone, Copy)]
pub struct TextAndOutput<'a> {
    pub encoder: &'a EncoderState,
    pub decoded: &'a DecodedFile,
}

/// What one of the two texts has at some place. The two may number their symbols differently.
#[derive(Clone, Copy)]
struct SymbolInText<'a> {
    labels: &'a Labels,
    /// `None` past the text's end.
    symbol: Option<SymbolId>,
}

impl<'a> SymbolInText<'a> {
    fn name(self) -> Line {
        self.symbol
            .map(|symbol| self.labels.name(symbol))
            .unwrap_or_default()
    }

    fn spelling(self) -> Option<&'a [u8]> {
        self.symbol
            .map(|symbol| self.labels.alphabet.spelling(symbol))
    }

    fn quoted(self) -> String {
        match self.symbol {
            Some(symbol) => self.labels.quoted(symbol),
            None => "nothing".into(),
        }
    }
}

impl<'a> TextAndOutput<'a> {
    /// The two texts, not yet compared.
    pub fn side_by_side(self) -> Scene<'a> {
        let first = self.first_shown();
        let picture = MainPicture::free(0, move |canvas| {
            compare(
                canvas,
                self.length() - first,
                0,
                |nth| self.names(first + nth),
                |_| None,
            );
        });
        let what = "Did the text survive? Compare what went in with what came out.";
        let why = format!(
            "From text to {} and back again is called a round trip. Every symbol must match.",
            self.encoder.units()
        );
        Scene::new(picture, caption(what, why))
    }

    /// The same with ticks and crosses, and the first difference in view.
    pub fn compared(self) -> Scene<'a> {
        let first = self.first_shown();
        let focus = self.decoded.difference.map_or(0, |at| at as usize - first);
        let picture = MainPicture::free(0, move |canvas| {
            compare(
                canvas,
                self.length() - first,
                focus,
                |nth| self.names(first + nth),
                |nth| Some(self.match_at(first + nth)),
            );
        });
        Scene::new(picture, self.outcome())
    }

    pub fn verdict(self) -> Band<'a> {
        let (verdict, details) = if let Some(at) = self.decoded.difference {
            (
                "Round trip failed",
                format!("the first difference is at symbol {}", number(at + 1)),
            )
        } else if let Some(fault) = &self.decoded.fault {
            (
                "Round trip failed",
                format!("the file is damaged at byte {}", number(fault.offset)),
            )
        } else {
            let symbols = counted(self.decoded.symbols, self.encoder.input.noun());
            ("Round trip verified", format!("{symbols} in, the same out"))
        };
        verdict_band(self.decoded.is_sound(), verdict, Some(details))
    }

    /// The pictures start at the passage, unless the texts differ before it.
    fn first_shown(self) -> usize {
        let start = self.encoder.passage.start;
        match self.decoded.difference {
            Some(at) if at < start as u64 => 0,
            _ => start,
        }
    }

    /// Where the pictures start, for a long text that came back whole.
    pub fn place_shown(self) -> Option<String> {
        let is_passage = self.encoder.has_passage() && self.decoded.difference.is_none();
        is_passage.then(|| place_in(&self.encoder.input.message, self.first_shown()))
    }

    fn match_at(self, index: usize) -> bool {
        self.went_in(index).spelling() == self.came_out(index).spelling()
    }

    /// The length of the longer one.
    fn length(self) -> usize {
        self.encoder
            .input
            .message
            .len()
            .max(self.decoded.symbols as usize)
    }

    fn went_in(self, index: usize) -> SymbolInText<'a> {
        SymbolInText {
            labels: &self.encoder.labels,
            symbol: self.encoder.input.message.symbols().get(index),
        }
    }

    fn came_out(self, index: usize) -> SymbolInText<'a> {
        SymbolInText {
            labels: self.decoded.labels(),
            symbol: self.decoded.symbol(index as u64),
        }
    }

    fn names(self, index: usize) -> [Line; 2] {
        [self.went_in(index).name(), self.came_out(index).name()]
    }

    fn outcome(self) -> Caption {
        if let Some(at) = self.decoded.difference {
            let what = format!(
                "At symbol {} the text has {}, but the output has {}.",
                number(at + 1),
                self.went_in(at as usize).quoted(),
                self.came_out(at as usize).quoted()
            );
            caption(what, self.what_the_reader_noticed())
        } else if self.decoded.is_sound() {
            caption("Round trip verified.", self.what_the_reader_did())
        } else {
            caption(
                "The symbols match, but the file is damaged.",
                self.what_the_reader_noticed(),
            )
        }
    }

    fn what_the_reader_noticed(self) -> String {
        if let Some(fault) = &self.decoded.fault {
            let offset = number(fault.offset);
            format!(
                "The reader noticed too, at byte {offset}: it expected {}.",
                fault.expected
            )
        } else if self.decoded.header.warning.is_some() && !self.encoder.input.origin.is_table() {
            String::from(
                "This format has no checksum, \
                 but the reader could see that the output does not match the counts.",
            )
        } else {
            "The reader noticed nothing, as this format has no checksum.".into()
        }
    }

    fn what_the_reader_did(self) -> String {
        let input = &self.encoder.input;
        let had = if self.decoded.format.is_some() {
            "the file"
        } else {
            "the tree and the digits"
        };
        let all = if self.decoded.symbols <= 2 {
            "the text".into()
        } else {
            format!("all {} {}s", number(self.decoded.symbols), input.noun())
        };
        let then = if let Some(blocks) = &input.blocks
            && let Some(filler) = blocks.filler
        {
            format!(
                "It drops the {} of filler, which leaves your {}.",
                counted(filler.count, "symbol"),
                number(blocks.singles.message.len())
            )
        } else {
            "Compression that loses nothing is called lossless.".into()
        };
        format!("The reader had only {had}, and gave back {all} exactly. {then}")
    }
}
