//! The text that went in, above the text that came out.

use crate::codec::SymbolId;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::Canvas;
use crate::scene::{Band, Caption, MainPicture, Scene, caption, compare, verdict_band};
use crate::words::{counted, number};

#[derive(Clone, Copy)]
pub struct Comparison<'a> {
    pub encoder: &'a EncoderState,
    pub decoded: &'a DecodedFile,
}

impl<'a> Comparison<'a> {
    pub fn skipped(self) -> bool {
        self.decoded.is_sound()
    }

    fn pair(self, index: usize) -> [Option<SymbolId>; 2] {
        [
            self.encoder.input.message.symbols().get(index),
            self.decoded.symbol(index as u64),
        ]
    }

    pub fn verdict(self) -> Band<'a> {
        let text = match (self.decoded.difference, &self.decoded.fault) {
            (None, None) => {
                format!(
                    "Round trip verified: {} in, the same out",
                    counted(self.decoded.symbols, self.encoder.input.noun())
                )
            }
            (Some(at), _) => format!(
                "Round trip failed: the first difference is at symbol {}",
                number(at + 1)
            ),
            (None, Some(fault)) => format!(
                "Round trip failed: the file is damaged at byte {}",
                number(fault.offset)
            ),
        };
        verdict_band(self.skipped(), text)
    }

    fn paint(self, canvas: &mut Canvas<'_>, judged: bool) {
        let (labels, decoded) = (&self.encoder.labels, self.decoded.labels());
        let pair = |index: usize| {
            let [text, output] = self.pair(index);
            [
                text.map(|symbol| labels.name(symbol)),
                output.map(|symbol| decoded.name(symbol)),
            ]
            .map(Option::unwrap_or_default)
        };
        let is_same = |index: usize| {
            let [text, output] = self.pair(index);
            text.map(|symbol| labels.alphabet.spelling(symbol))
                == output.map(|symbol| decoded.alphabet.spelling(symbol))
        };
        let (count, first) = (
            self.encoder
                .input
                .message
                .len()
                .max(self.decoded.symbols as usize),
            self.decoded.difference.filter(|_| judged),
        );
        compare(
            canvas,
            count,
            first.map_or(0, |at| at as usize),
            pair,
            |index| judged.then(|| is_same(index)),
        );
    }

    fn caption(self) -> Caption {
        let noticed = match &self.decoded.fault {
            Some(fault) => {
                format!("The reader noticed too, at byte {}: it expected {}.", number(fault.offset), fault.expected)
            }
            None if self.decoded.header.warning.is_some() && !self.encoder.input.origin.is_table() => {
                "This format has no checksum, but the reader could see that the output does not match the counts."
                    .into()
            }
            None => "The reader noticed nothing, as this format has no checksum.".into(),
        };
        match self.decoded.difference {
            None if self.skipped() => {
                let all = if self.decoded.symbols <= 2 {
                    "the text".into()
                } else {
                    format!(
                        "all {} {}s",
                        number(self.decoded.symbols),
                        self.encoder.input.noun()
                    )
                };
                let had = if self.decoded.format.is_some() {
                    "the file"
                } else {
                    "the tree and the digits"
                };
                let then = match self
                    .encoder
                    .input
                    .blocks
                    .as_ref()
                    .and_then(|blocks| Some((blocks.filler?, blocks.singles.message.len())))
                {
                    Some((filler, length)) => format!(
                        "It drops the {} of filler, which leaves your {}.",
                        counted(filler.count, "symbol"),
                        number(length)
                    ),
                    None => "Compression that loses nothing is called lossless.".into(),
                };
                caption(
                    "Round trip verified.",
                    format!("The reader had only {had}, and gave back {all} exactly. {then}"),
                )
            }
            None => caption("The symbols match, but the file is damaged.", noticed),
            Some(at) => {
                let [text, output] = self.pair(at as usize);
                let text = text.map_or("nothing".into(), |symbol| {
                    self.encoder.labels.quoted(symbol)
                });
                let output = output.map_or("nothing".into(), |symbol| {
                    self.decoded.labels().quoted(symbol)
                });
                caption(
                    format!(
                        "At symbol {} the text has {text}, but the output has {output}.",
                        number(at + 1)
                    ),
                    noticed,
                )
            }
        }
    }

    pub fn scene(self, judged: bool) -> Scene<'a> {
        let opening = || {
            caption(
                "Did the text survive? Compare what went in with what came out.",
                format!(
                    "From text to {} and back again is called a round trip. Every symbol must match.",
                    self.encoder.units()
                ),
            )
        };
        Scene::new(
            MainPicture::free(0, move |canvas| self.paint(canvas, judged)),
            if judged { self.caption() } else { opening() },
        )
    }
}
