//! The whole file's size beside the text's, and from what length of such text it pays.

use crate::format::Format;
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Caption, Main, Scene, caption};
use crate::lesson::stages::file::parts::{FilePart, in_bytes, parts_of};
use crate::picture::{Area, Bar, Canvas, Line, Role, Segment, chart};
use crate::words::{counted, number, percent};

/// In bits, but for `symbols`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Account {
    pub file: u64,
    pub payload: u64,
    pub table: u64,
    pub stored: u64,
    pub symbols: u64,
}

impl Account {
    pub fn new(file: &Playback, stored_bytes: u64) -> Account {
        Account {
            file: 8 * file.bytes.len() as u64,
            payload: (file.bits + file.tail.len() as u64) * (8 / file.packing.bits_per_byte()),
            table: parts_of(file).into_iter().find(|part| part.0 == FilePart::Codes).map_or(0, |part| part.1),
            stored: 8 * stored_bytes,
            symbols: file.symbols,
        }
    }

    /// All that is not the payload.
    fn overhead(&self) -> u64 {
        self.file.saturating_sub(self.payload)
    }

    /// For a file that is no smaller than its text: how many symbols of such text would make it so.
    pub fn break_even(&self) -> Option<u64> {
        let gain = self.stored.checked_sub(self.payload).filter(|&gain| gain > 0 && self.file >= self.stored)?;
        Some((u128::from(self.overhead()) * u128::from(self.symbols) / u128::from(gain)) as u64 + 1)
    }

    /// The text and the file, if the text were `repeats` times as long.
    fn bars(&self, repeats: u64) -> [Bar; 2] {
        let (stored, payload) = (self.stored * repeats, self.payload * repeats);
        let (file, about) = ((payload + self.overhead()).div_ceil(8), if repeats > 1 { "about " } else { "" });
        let segment = |bits: u64, role, label: &str| Segment { size: bits as f64, role, label: label.into() };
        let segments = vec![
            segment(payload, Role::Active, "payload"),
            segment(self.table, Role::Neutral, "codes"),
            segment(self.overhead().saturating_sub(self.table), Role::Shaded, "the rest"),
        ];
        let role = if file < stored / 8 { Role::Good } else { Role::Bad };
        [
            Bar {
                name: Line::plain("plain text"),
                segments: vec![segment(stored, Role::Neutral, "")],
                value: Line::strong(counted(stored / 8, "byte")),
            },
            Bar {
                name: Line::plain("Huffman file"),
                segments,
                value: Line::of(role, format!("{about}{}", counted(file, "byte"))),
            },
        ]
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let repeats = self.break_even().map(|even| 10u64.pow((3 * even).div_ceil(self.symbols.max(1)).ilog10() + 1));
        let air = i32::from(canvas.height >= 14) + i32::from(canvas.is_large());
        let rows =
            if repeats.is_some() { (canvas.height - 4 - 3 * air) / 2 } else { canvas.height - 2 - 2 * air }.clamp(2, 9);
        let rest = self.overhead().saturating_sub(self.table);
        let (payload, table) = (in_bytes(self.payload.next_multiple_of(8)), in_bytes(self.table));
        let rest = in_bytes(rest.saturating_sub(self.payload.next_multiple_of(8) - self.payload));
        let sum = format!("payload {payload} + codes {table} + the rest {rest} = {}", counted(self.file / 8, "byte"));
        let first = rows + 2 + air;
        canvas.sheet(if repeats.is_some() { 2 * first + air } else { first }, |canvas| {
            canvas.text(0, 0, Line::strong(format!("This text, of {}", counted(self.symbols, "symbol"))));
            chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, &self.bars(1));
            let left = if canvas.width > 60 { 14 } else { 0 };
            canvas.text(
                left,
                first - 1,
                Line::plain(if left > 0 { sum } else { sum.replace("the ", "").replace(" bytes", "") }),
            );
            if let Some(repeats) = repeats {
                let top = first + air.max(1);
                let reason = if left > 0 { ", with its codes still sent only once" } else { "" };
                canvas.text(0, top, Line::strong(format!("The same text {} times over{reason}", number(repeats))));
                chart(&mut canvas.part(Area::new(0, top + 1 + air, canvas.width, rows)), 0, &self.bars(repeats));
            }
        });
    }

    fn caption(&self, format: Option<Format>) -> Caption {
        let overhead = counted(self.overhead() / 8, "byte");
        let why = match (format, self.break_even()) {
            _ if self.file < self.stored => format!(
                "The codes and the rest add {overhead} to the payload, and the short codes more than pay for that."
            ),
            (Some(Format::Preorder), _) => "This format spends a whole character on each bit.".into(),
            (_, None) => {
                format!("These codes are no shorter than plain bytes, and sending them with the rest adds {overhead}.")
            }
            (_, Some(even)) => format!(
                "The codes and the rest take {overhead} however short the text is. From about {} of text like this, the file is the smaller.",
                counted(even, "symbol")
            ),
        };
        caption(compare_sizes("The whole file", self.file / 8, self.stored / 8), why)
    }

    pub fn scene(self, format: Option<Format>) -> Scene<'static> {
        Scene::new(Main::free(0, move |canvas| self.paint(canvas)), self.caption(format))
    }
}

pub fn compare_sizes(subject: &str, file: u64, text: u64) -> String {
    let sizes = format!("{} against {}", counted(file, "byte"), number(text));
    match file.cmp(&text) {
        std::cmp::Ordering::Less => {
            format!("{subject} is {} smaller than the text: {sizes}.", percent((text - file) as f64, text as f64))
        }
        std::cmp::Ordering::Equal => format!("{subject} is the same size as the text, {}.", counted(file, "byte")),
        std::cmp::Ordering::Greater => format!("{subject} is larger than the text: {sizes}."),
    }
}
