//! Where every bit of a file went, beside other ways to store the same text.

use crate::codec::{Alphabet, Weights, least_length};
use crate::format::Format;
use crate::lesson::picture::{Line, Role, Size, page_of};
use crate::lesson::playback::Playback;
use crate::lesson::scene::Panel;
use crate::lesson::stages::file::fields::is_table;
use crate::words::{counted, number};

/// In bits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Account {
    pub file: u64,
    pub payload: u64,
    pub table: u64,
    pub other_header: u64,
    pub padding: u64,
    pub stored: u64,
    /// Only if every symbol is an ASCII character.
    pub ascii: Option<u64>,
    pub fixed_length: u64,
    pub entropy: f64,
    /// The real size of the same text in the `rle` format, where there is a text.
    pub rle: Option<u64>,
}

impl Account {
    /// `different` is the size of the alphabet, which may have symbols that the text lacks.
    pub fn new(
        file: &Playback,
        counts: &Weights,
        alphabet: &Alphabet,
        different: usize,
        stored_bytes: u64,
        rle_bytes: Option<u64>,
    ) -> Account {
        let size_of = |table: bool| {
            file.header
                .fields
                .iter()
                .filter(|field| is_table(field.kind) == table)
                .map(|field| field.bits.end - field.bits.start)
                .sum::<u64>()
        };
        let chunk_ends = std::iter::once(file.header.end.unwrap_or(0))
            .chain(file.checkpoints.iter().map(|checkpoint| checkpoint.batch.end.next_multiple_of(8)));
        let chunk_sizes = file
            .checkpoints
            .iter()
            .zip(chunk_ends)
            .filter(|_| file.format == Some(Format::Huffwalk))
            .map(|(checkpoint, before)| checkpoint.batch.start - before);
        let (total, payload) =
            (8 * file.bytes.len() as u64, (file.bits + file.tail.len() as u64) * (8 / file.packing.bits_per_byte()));
        let (table, other_header) = (size_of(true), size_of(false) + chunk_sizes.sum::<u64>());
        let is_ascii = |(symbol, _)| matches!(alphabet.spelling(symbol), [0..0x80]);
        Account {
            file: total,
            payload,
            table,
            other_header,
            padding: total.saturating_sub(payload + table + other_header),
            stored: 8 * stored_bytes,
            ascii: counts.iter().all(is_ascii).then_some(7 * file.symbols),
            fixed_length: least_length(different) as u64 * file.symbols,
            entropy: counts.entropy() * file.symbols as f64,
            rle: rle_bytes.map(|bytes| 8 * bytes),
        }
    }

    /// The file and its parts, the other real sizes and, if `compared`, the yardsticks.
    pub fn bars(&self, compared: bool) -> Vec<Vec<Bar>> {
        let bar = |name, bits: u64, role| Bar { name, size: bits as f64, role };
        let file = vec![
            bar("Huffman file", self.file, Role::Lit),
            bar("  payload", self.payload, Role::Bits),
            bar("  code table", self.table, Role::Good),
            bar("  other header", self.other_header, Role::Plain),
            bar("  padding", self.padding, Role::Plain),
        ];
        let real = std::iter::once(bar("Text as stored", self.stored, Role::Strong))
            .chain(self.rle.map(|bits| bar("Run-length file", bits, Role::Strong)));
        let yardsticks = self.ascii.map(|bits| bar("7-bit ASCII", bits, Role::Plain)).into_iter().chain([
            bar("Fixed-length code", self.fixed_length, Role::Plain),
            Bar { name: "Entropy", size: self.entropy, role: Role::Plain },
        ]);
        vec![file, real.collect(), yardsticks.filter(|_| compared).collect()]
    }

    /// Whether the file beats the text, and why.
    pub fn verdict(&self, format: Option<Format>) -> (String, String) {
        let sizes = |subject: &str| compare_sizes(subject, self.file / 8, self.stored / 8);
        let overhead = counted((self.table + self.other_header).div_ceil(8), "byte");
        let why = match format {
            _ if self.file < self.stored => {
                format!("The table and header take {overhead}, which the short codes more than pay for.")
            }
            Some(Format::Preorder) => "This format spends a whole character on each bit.".into(),
            _ if self.payload >= self.stored => {
                format!("These codes are no shorter than plain bytes, and the table and header add {overhead}.")
            }
            _ => {
                let gain =
                    format!("The codes cut {} to {}, but the file", counted(self.stored, "bit"), number(self.payload));
                let why = "Only a longer text, such as the sample called story, pays for them.";
                return (sizes(&gain), format!("Its table and header take {overhead}. {why}"));
            }
        };
        (sizes("The file"), why)
    }
}

pub fn compare_sizes(subject: &str, file: u64, text: u64) -> String {
    let (sizes, share) =
        (format!("{} against {}", counted(file, "byte"), number(text)), 100.0 * file as f64 / text as f64);
    match file.cmp(&text) {
        std::cmp::Ordering::Less => format!("{subject} is smaller than the text: {sizes}, or {share:.1}%."),
        std::cmp::Ordering::Equal => format!("{subject} is the same size as the text, {}.", counted(file, "byte")),
        std::cmp::Ordering::Greater => format!("{subject} is larger than the text: {sizes}."),
    }
}

pub struct Bar {
    pub name: &'static str,
    pub size: f64,
    pub role: Role,
}

/// Groups of bars, all on one scale.
pub fn chart<'a>(title: &str, groups: Vec<Vec<Bar>>) -> Panel<'a> {
    let shown =
        |size: f64| if size.fract() == 0.0 || size >= 1000.0 { number(size.round()) } else { format!("{size:.1}") };
    let most = groups.iter().flatten().map(|bar| bar.size).fold(1.0, f64::max);
    let (digits, count) = (shown(most.ceil()).len().max(5), groups.iter().flatten().count());
    Panel::text(title, Size::new(digits + 30, count), move |view| {
        let line = |bar: &Bar| {
            let role = if matches!(bar.role, Role::Lit | Role::Strong) { bar.role } else { Role::Plain };
            let name = Line::of(role, format!(" {:<18}{:>digits$} ", bar.name, shown(bar.size)));
            name.then(Line::bar(bar.role, bar.size, most, view.size.width.saturating_sub(digits + 21)))
        };
        let gap = (view.size.height >= count + groups.len()).then(Line::default);
        let lines: Vec<_> =
            groups.iter().flat_map(|group| gap.clone().into_iter().chain(group.iter().map(line))).collect();
        page_of(view, &lines)
    })
}
