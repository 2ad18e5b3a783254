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
    /// The text as it was saved, and as it was read: a line end of two bytes is read as one.
    pub stored: u64,
    pub text: u64,
    /// The zeros that fill the payload's bytes.
    padding: u64,
    pub symbols: u64,
}

impl Account {
    pub fn new(file: &Playback, stored_bytes: u64, text_bytes: u64) -> Account {
        let parts = parts_of(file, u64::MAX);
        let part = |wanted| parts.iter().find(|part| part.0 == wanted).map_or(0, |part| part.1);
        let payload = (file.bits + file.tail.len() as u64) * (8 / file.packing.bits_per_byte());
        Account {
            file: 8 * file.bytes.len() as u64,
            payload,
            table: part(FilePart::Codes),
            stored: 8 * stored_bytes,
            text: 8 * text_bytes,
            padding: part(FilePart::Payload).saturating_sub(payload),
            symbols: file.symbols,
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

    /// For a file that is no smaller than its text: how many symbols of such text would make it so.
    pub fn break_even(&self) -> Option<u64> {
        let gain = self.text.checked_sub(self.payload).filter(|&gain| gain > 0 && self.file >= self.text)?;
        Some((u128::from(self.overhead()) * u128::from(self.symbols) / u128::from(gain)) as u64 + 1)
    }

    /// The text and the file, if the text were `repeats` times as long.
    fn bars(&self, repeats: u64) -> [Bar; 2] {
        let (stored, payload) = (self.text * repeats, self.payload * repeats);
        let (file, about) = (
            if repeats > 1 { payload.div_ceil(8) + self.extras() } else { self.file / 8 },
            if repeats > 1 { "about " } else { "" },
        );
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
        let air = i32::from(canvas.is_large());
        let rows =
            if repeats.is_some() { (canvas.height - 6 - 2 * air) / 2 } else { canvas.height - 2 - 2 * air }.clamp(2, 9);
        let [payload, table, rest] =
            [self.payload + self.padding, self.table, self.overhead().saturating_sub(self.table + self.padding)]
                .map(in_bytes);
        let (the, total) =
            if canvas.width > 60 { ("the ", counted(self.file / 8, "byte")) } else { ("", number(self.file / 8)) };
        let sum = Line::of(Role::Active, format!("payload {payload}"))
            .and(Role::Plain, " + ")
            .and(Role::Neutral, format!("codes {table}"))
            .and(Role::Plain, " + ")
            .and(Role::Shaded, format!("{the}rest {rest}"))
            .and(Role::Plain, format!(" = {total}"));
        let (first, left) = (rows + 2 + air, if canvas.width > 60 { 14 } else { 0 });
        canvas.sheet(if repeats.is_some() { 2 * first + 1 } else { first }, |canvas| {
            canvas.text(0, 0, Line::strong(format!("This text, of {}", counted(self.symbols, "symbol"))));
            chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, &self.bars(1));
            canvas.text(left, first - 1, sum);
            if let Some(repeats) = repeats {
                let title = Line::strong(format!("The same text {} times over", number(repeats)));
                canvas.text(
                    0,
                    first + 1,
                    title.and(Role::Faint, if left > 0 { "  (drawn to a smaller scale)" } else { "" }),
                );
                chart(&mut canvas.part(Area::new(0, first + 2 + air, canvas.width, rows)), 0, &self.bars(repeats));
                let (payload, extras) = ((self.payload * repeats).div_ceil(8), self.extras());
                canvas.text(
                    left,
                    2 * first,
                    Line::plain(format!(
                        "payload {} + the same {} = {}",
                        number(payload),
                        number(extras),
                        number(payload + extras)
                    )),
                );
            }
        });
    }

    fn caption(&self, format: Option<Format>) -> Caption {
        let overhead = counted(self.extras(), "byte");
        let why = match (format, self.break_even()) {
            _ if self.file < self.text => format!(
                "The codes and the rest add {overhead} to the payload, and the short codes more than pay for that."
            ),
            (Some(Format::Preorder), _) => "This format spends a whole character on each bit.".into(),
            (_, None) => {
                format!("These codes are no shorter than plain bytes, and sending them with the rest adds {overhead}.")
            }
            (_, Some(even)) => format!(
                "The codes and the rest take {overhead}, however short the text is. The saving grows with the text, and pays them back from about {}.",
                counted(even, "symbol")
            ),
        };
        caption(compare_sizes("The whole file", self.file / 8, self.text / 8), why)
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
