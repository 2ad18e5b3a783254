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

    fn bars(&self) -> [Bar; 2] {
        let segment = |bits: u64, role, label: &str| Segment { size: bits as f64, role, label: label.into() };
        let segments = vec![
            segment(self.payload + self.padding, Role::Active, "payload"),
            segment(8 * self.extras(), Role::Shaded, "extras"),
        ];
        let role = if self.file < self.text { Role::Good } else { Role::Bad };
        [
            Bar::solid(
                Line::plain("plain text"),
                self.text as f64,
                Role::Neutral,
                Line::strong(counted(self.text / 8, "byte")),
            ),
            Bar { name: Line::plain("Huffman file"), segments, value: Line::of(role, counted(self.file / 8, "byte")) },
        ]
    }

    /// The sizes for this text, for one just long enough to pay, and for a much longer one.
    fn longer_texts(&self, even: u64, is_wide: bool) -> Vec<Line> {
        let long = self.symbols * 10u64.pow((3 * even).div_ceil(self.symbols).ilog10() + 1);
        let row = |cells: [String; 3]| format!("{:>8}{:>8}{:>20}", cells[0], cells[1], cells[2]);
        let line = |(symbols, role, verdict): (u64, Role, &str)| {
            let [text, payload] = [self.text, self.payload]
                .map(|bits| (u128::from(bits) * u128::from(symbols)).div_ceil(8 * u128::from(self.symbols)) as u64);
            let sum = format!("{} + {} = {}", number(payload), number(self.extras()), number(payload + self.extras()));
            Line::plain(row([number(symbols), number(text), sum])).and(role, if is_wide { verdict } else { "" })
        };
        let rows = [
            (self.symbols, Role::Bad, "  larger: this text"),
            (even, Role::Strong, "  about the same"),
            (long, Role::Good, "  smaller"),
        ];
        let heading = [
            Line::strong("If the text went on, in bytes"),
            Line::faint(row(["symbols", "plain", "payload + extras"].map(String::from))),
        ];
        heading.into_iter().chain(rows.map(line)).collect()
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let is_wide = canvas.width > 60;
        let table = self.break_even().map(|even| self.longer_texts(even, is_wide)).unwrap_or_default();
        let (air, below) = (i32::from(canvas.height >= 12), table.len() as i32);
        let rows = (canvas.height - below - 2 - 2 * air).clamp(2, 9);
        let sum = Line::of(Role::Active, format!("payload {}", in_bytes(self.payload + self.padding)))
            .and(Role::Plain, " + ")
            .and(Role::Shaded, format!("extras {}", number(self.extras())))
            .and(
                Role::Plain,
                format!("  {}the codes take {}", if is_wide { "of which " } else { "" }, in_bytes(self.table)),
            );
        canvas.sheet(rows + 1 + 2 * air + below, |canvas| {
            chart(&mut canvas.part(Area::new(0, 0, canvas.width, rows)), 0, &self.bars());
            canvas.text(if is_wide { 14 } else { 0 }, rows, sum);
            canvas.lines(0, rows + 1 + 2 * air, table);
        });
    }

    fn caption(&self, format: Option<Format>) -> Caption {
        let overhead = counted(self.extras(), "byte");
        let why = match (format, self.break_even()) {
            _ if self.file < self.text => format!(
                "The extras, such as the codes, add {overhead} to the payload. The short codes save more than that."
            ),
            (Some(Format::Preorder), _) => "This format spends a whole character on each bit.".into(),
            (_, None) => {
                format!("These codes are no shorter than plain bytes, and the extras add {overhead}.")
            }
            (_, Some(even)) => format!(
                "The extras, such as the codes, take {overhead} however short the text is. But the saving grows with the text: past about {}, the file is smaller.",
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
