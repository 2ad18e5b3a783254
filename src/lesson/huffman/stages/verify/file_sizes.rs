//! The whole file's size beside the text's, and the length from which the file is the smaller.

use crate::codec::Packing;
use crate::format::{FilePart, Format};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::stages::file::parts::{in_bytes, parts_of};
use crate::picture::{Bar, Line, Role, Segment, rows_per_bar, titled_chart};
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
        // A format that is text spends a whole byte on each bit.
        let bits_per_bit = 8 / file.packing.bits_per_byte();
        let payload = (file.bits + file.tail.len() as u64) * bits_per_bit;
        FileSizes {
            file: 8 * file.bytes.len() as u64,
            payload,
            table: size_of_part(&parts, file.tree_part()),
            table_name: file.tree_part().name(),
            stored: 8 * stored_bytes,
            text: 8 * text_bytes,
            padding: size_of_part(&parts, FilePart::Payload).saturating_sub(payload),
            symbols: file.symbols,
            name: "Huffman file",
        }
    }

    /// All that is not the payload.
    fn overhead(&self) -> u64 {
        self.file.saturating_sub(self.payload)
    }

    /// The same in whole bytes, without the padding.
    fn extra_bytes(&self) -> u64 {
        self.overhead().saturating_sub(self.padding).div_ceil(8)
    }

    /// For a file that is no smaller than its text: how many symbols of similar text it would take
    /// to be smaller.
    pub fn break_even(&self) -> Option<u64> {
        if self.file < self.text || self.payload >= self.text {
            return None;
        }
        let saving = u128::from(self.text - self.payload);
        let symbols_to_repay = u128::from(self.overhead()) * u128::from(self.symbols) / saving;
        Some(symbols_to_repay as u64 + 1)
    }

    /// `payload 90 + extras 30 = 120 bytes`, without the total if that is too wide.
    pub(super) fn sum_within(&self, width: i32) -> Line {
        let extras = self.extra_bytes();
        let total = Line::strong(counted(self.file / 8, "byte"));
        let terms = payload_plus_extras(self.file / 8 - extras, extras);
        let sum = terms.clone().and(Role::Plain, " = ").then(total);
        if sum.width() <= width { sum } else { terms }
    }

    pub fn scene(self, format: Option<Format>) -> Scene<'static> {
        let chart = FileChart {
            file_name: self.name,
            title: format!("This text, of {}", counted(self.symbols, "symbol")),
            text: self.text / 8,
            payload: self.file / 8 - self.extra_bytes(),
            extras: self.extra_bytes(),
            is_estimate: false,
            note: format!(
                "the {} are {} of those extras",
                self.table_name,
                in_bytes(self.table)
            ),
        };
        let what = compare_sizes("The whole file", self.file / 8, self.text / 8);
        Scene::new(chart.picture(), caption(what, self.cause_of_size(format)))
    }

    fn cause_of_size(self, format: Option<Format>) -> String {
        let extras = counted(self.extra_bytes(), "byte");
        if self.file < self.text {
            format!(
                "The extras, such as the {}, add {extras} to the payload. \
                 The short codes save more than that.",
                self.table_name
            )
        } else if format.map(Format::packing) == Some(Packing::Text) {
            "This format spends a whole character on each bit.".into()
        } else if self.break_even().is_none() {
            format!("These codes are no shorter than plain bytes, and the extras add {extras}.")
        } else {
            String::from(
                "The saving was only in the payload. The file needs its extras too, \
                 and for a text this short they cost more than was saved.",
            )
        }
    }

    /// The same for a text that is long enough for the file to be smaller.
    pub fn longer(self) -> Scene<'static> {
        let break_even = self.break_even().unwrap_or(1);
        // The file wins clearly at three times that length, and the next power of ten is easy to
        // multiply by.
        let enough_repeats = (3 * break_even).div_ceil(self.symbols.max(1));
        let repeats = 10u64.pow(enough_repeats.ilog10() + 1);
        let bits = self.payload * repeats;
        let chart = FileChart {
            file_name: self.name,
            title: format!("The same text, {} times over", number(repeats)),
            text: self.text * repeats / 8,
            payload: bits.div_ceil(8),
            extras: self.extra_bytes(),
            is_estimate: true,
            note: format!(
                "{} × {} = {}, or {}",
                number(repeats),
                number(self.payload),
                counted(bits, "bit"),
                counted(bits.div_ceil(8), "byte")
            ),
        };
        let what = "But on a longer text, the file is the smaller.";
        let why = format!(
            "The extras stay about the same size, while the saving grows with every symbol. \
             For text like this, the file wins from about {} on.",
            counted(break_even, "symbol")
        );
        Scene::new(chart.picture(), caption(what, why))
    }
}

fn size_of_part(parts: &[(FilePart, u64)], wanted: FilePart) -> u64 {
    let found = parts.iter().find(|&&(part, _)| part == wanted);
    found.map_or(0, |&(_, size)| size)
}

/// A title, a bar each for a text and its file, and under them how the file adds up. The sizes are
/// in bytes.
struct FileChart {
    title: String,
    file_name: &'static str,
    text: u64,
    payload: u64,
    extras: u64,
    is_estimate: bool,
    note: String,
}

impl FileChart {
    fn picture(self) -> MainPicture<'static> {
        let bars = [self.text_bar(), self.file_bar()];
        let sum = payload_plus_extras(self.payload, self.extras);
        let below = vec![sum, Line::faint(&self.note)];
        MainPicture::free(0, move |canvas| {
            let other_rows = if canvas.height >= 12 { 6 } else { 3 };
            let rows = (canvas.height - other_rows).clamp(2, 2 * rows_per_bar(canvas) - 1);
            titled_chart(canvas, &self.title, &bars, rows, below.clone());
        })
    }

    fn text_bar(&self) -> Bar {
        let value = Line::strong(counted(self.text, "byte"));
        Bar::solid(
            Line::plain("plain text"),
            self.text as f64,
            Role::Neutral,
            value,
        )
    }

    fn file_bar(&self) -> Bar {
        let size = self.payload + self.extras;
        let role = if size < self.text {
            Role::Good
        } else {
            Role::Bad
        };
        let about = if self.is_estimate { "about " } else { "" };
        Bar {
            name: Line::plain(self.file_name),
            segments: vec![
                segment(self.payload, Role::Active, "payload"),
                segment(self.extras, Role::Shaded, "extras"),
            ],
            value: Line::of(role, format!("{about}{}", counted(size, "byte"))),
        }
    }
}

fn payload_plus_extras(payload: u64, extras: u64) -> Line {
    Line::of(Role::Active, format!("payload {}", number(payload)))
        .and(Role::Plain, " + ")
        .and(Role::Shaded, format!("extras {}", number(extras)))
}

fn segment(bytes: u64, role: Role, label: &str) -> Segment {
    Segment {
        size: bytes as f64,
        role,
        label: label.into(),
    }
}
