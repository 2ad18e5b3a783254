//! The whole file's size beside the text's, and the length from which the file is the smaller.

use crate::codec::Packing;
use crate::format::{FilePart, Format};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::stages::file::parts::{in_bytes, parts_of};
use crate::picture::{Bar, Line, Role, Segment, titled_chart};
use crate::scene::{MainPicture, Scene, caption, compare_sizes};
use crate::words::{counted, number};

/// The sizes are in bits.
#[derive(Clone, Copy, Debug, Default)]
pub struct FileSizes {
    pub file: u64,
    pub payload: u64,
    /// The part that gives the reader the tree, and its name.
    pub table: u64,
    pub table_name: &'static str,
    /// The text as it was saved, and as it was read: a line end of two bytes is read as one.
    pub stored: u64,
    pub text: u64,
    /// The zeros that fill the payload's bytes.
    padding: u64,
    pub symbols: u64,
    /// What the file is called beside its bar.
    pub name: &'static str,
}

impl FileSizes {
    pub fn new(file: &DecodedFile, stored_bytes: u64, text_bytes: u64) -> FileSizes {
        let parts = parts_of(file, u64::MAX);
        let part = |wanted| {
            parts
                .iter()
                .find(|part| part.0 == wanted)
                .map_or(0, |part| part.1)
        };
        let payload = (file.bits + file.tail.len() as u64) * (8 / file.packing.bits_per_byte());
        FileSizes {
            file: 8 * file.bytes.len() as u64,
            payload,
            table: part(file.tree_part()),
            table_name: file.tree_part().name(),
            stored: 8 * stored_bytes,
            text: 8 * text_bytes,
            padding: part(FilePart::Payload).saturating_sub(payload),
            symbols: file.symbols,
            name: "Huffman file",
        }
    }

    /// All that is not the payload.
    fn overhead(&self) -> u64 {
        self.file.saturating_sub(self.payload)
    }

    /// The same in whole bytes, without the padding.
    fn extras(&self) -> u64 {
        self.overhead().saturating_sub(self.padding).div_ceil(8)
    }

    /// For a file that is no smaller than its text: how many symbols of similar text it would take to
    /// be smaller.
    pub fn break_even(&self) -> Option<u64> {
        let gain = self
            .text
            .checked_sub(self.payload)
            .filter(|&gain| gain > 0 && self.file >= self.text)?;
        Some((u128::from(self.overhead()) * u128::from(self.symbols) / u128::from(gain)) as u64 + 1)
    }

    /// The text and its file, if the text were `repeats` times as long.
    fn bars(&self, repeats: u64) -> [Bar; 2] {
        let text = self.text * repeats / 8;
        let payload = if repeats == 1 {
            self.file / 8 - self.extras()
        } else {
            (self.payload * repeats).div_ceil(8)
        };
        let file = payload + self.extras();
        let segment = |bytes: u64, role, label: &str| Segment {
            size: bytes as f64,
            role,
            label: label.into(),
        };
        let segments = vec![
            segment(payload, Role::Active, "payload"),
            segment(self.extras(), Role::Shaded, "extras"),
        ];
        let role = if file < text { Role::Good } else { Role::Bad };
        [
            Bar::solid(
                Line::plain("plain text"),
                text as f64,
                Role::Neutral,
                Line::strong(counted(text, "byte")),
            ),
            Bar {
                name: Line::plain(self.name),
                segments,
                value: Line::of(
                    role,
                    format!(
                        "{}{}",
                        if repeats == 1 { "" } else { "about " },
                        counted(file, "byte")
                    ),
                ),
            },
        ]
    }

    /// A heading, two bars, and under them how the file adds up.
    fn picture(self, title: String, repeats: u64, note: String) -> MainPicture<'static> {
        MainPicture::free(0, move |canvas| {
            let air = i32::from(canvas.height >= 12);
            let (rows, bars) = (
                (canvas.height - 3 - 3 * air).clamp(2, 9),
                self.bars(repeats),
            );
            let [payload, extras] = [0, 1].map(|segment| number(bars[1].segments[segment].size));
            let sum = Line::of(Role::Active, format!("payload {payload}"))
                .and(Role::Plain, " + ")
                .and(Role::Shaded, format!("extras {extras}"));
            titled_chart(canvas, &title, &bars, rows, vec![sum, Line::faint(&note)]);
        })
    }

    pub fn scene(self, format: Option<Format>) -> Scene<'static> {
        let extras = counted(self.extras(), "byte");
        let why = match (format.map(Format::packing), self.break_even()) {
            _ if self.file < self.text => format!("The extras, such as the {}, add {extras} to the payload. The short codes save more than that.", self.table_name),
            (Some(Packing::Text), _) => "This format spends a whole character on each bit.".into(),
            (_, None) => format!("These codes are no shorter than plain bytes, and the extras add {extras}."),
            (_, Some(_)) => "The saving was only in the payload. The file needs its extras too, and for a text this short they cost more than was saved.".into(),
        };
        let (title, note) = (
            format!("This text, of {}", counted(self.symbols, "symbol")),
            format!(
                "the {} are {} of those extras",
                self.table_name,
                in_bytes(self.table)
            ),
        );
        Scene::new(
            self.picture(title, 1, note),
            caption(
                compare_sizes("The whole file", self.file / 8, self.text / 8),
                why,
            ),
        )
    }

    /// The same for a text that is long enough for the file to be smaller.
    pub fn longer(self) -> Scene<'static> {
        let even = self.break_even().unwrap_or(1);
        let repeats = 10u64.pow((3 * even).div_ceil(self.symbols.max(1)).ilog10() + 1);
        let bits = self.payload * repeats;
        let note = format!(
            "{} × {} = {}, or {}",
            number(repeats),
            number(self.payload),
            counted(bits, "bit"),
            counted(bits.div_ceil(8), "byte")
        );
        let words = caption(
            "But on a longer text, the file is the smaller.",
            format!(
                "The extras stay about the same size, while the saving grows with every symbol. For text like this, the file wins from about {} on.",
                counted(even, "symbol")
            ),
        );
        Scene::new(
            self.picture(
                format!("The same text, {} times over", number(repeats)),
                repeats,
                note,
            ),
            words,
        )
    }
}
