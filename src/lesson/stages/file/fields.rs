//! What each field of a file is, and why it is there, for both the writer's and the reader's stage.

use super::parts::FilePart;
use crate::codec::{Bit, BitReader, Packing, SymbolId, SymbolKind, brief};
use crate::format::{Field, FieldKind, Format, hex};
use crate::lesson::decoded_file::DecodedFile;
use crate::picture::{Bead, Gap, Line, Look, Role};
use crate::words::{Choice, counted, number};

pub struct Gloss {
    /// For a row of the hex view.
    pub name: String,
    /// To follow "Write" or "Read". It is empty for a field that takes no bits.
    phrase: String,
    pub why: String,
}

impl Gloss {
    pub fn sentence(&self, verb: &str) -> String {
        if self.phrase.is_empty() {
            "The codes themselves are not in the file.".into()
        } else {
            format!("{verb} {}.", self.phrase)
        }
    }
}

/// Whether the field describes the code, and is not other header.
pub fn is_table(kind: FieldKind) -> bool {
    use FieldKind::*;
    matches!(
        kind,
        Entry { .. }
            | Inner(_)
            | Leaf(..)
            | ListSizes(_)
            | LengthCode
            | Lengths { .. }
            | DistanceLengths
            | CodesFromLengths
    )
}

/// The field as it lies in the file: characters, bytes in hexadecimal, or bits in reading order.
pub fn raw(file: &DecodedFile, field: &Field) -> String {
    let bytes = || &file.bytes[(field.bits.start / 8) as usize..(field.bits.end / 8) as usize];
    let packing = if file.packing == Packing::Text { Packing::HighFirst } else { file.packing };
    let bitwise = matches!(file.format, Some(Format::Algs4 | Format::Gzip))
        && (is_table(field.kind) || !field.bits.start.is_multiple_of(8) || !field.bits.end.is_multiple_of(8));
    match (bitwise, field.kind) {
        (false, _) => hex(bytes()),
        (true, FieldKind::Count(count)) => format!("0…0{count:b}"),
        (true, _) => BitReader::new(&file.bytes, packing, field.bits.clone())
            .map(|bit| if bit == Bit::One { '1' } else { '0' })
            .collect(),
    }
}

/// The symbol that a field is about, if it is about one.
pub fn symbol_of(kind: FieldKind) -> Option<SymbolId> {
    match kind {
        FieldKind::Entry { symbol, .. } | FieldKind::Leaf(_, symbol) => Some(symbol),
        FieldKind::Lengths { first, count: 1, length: 1.. } => Some(first),
        _ => None,
    }
}

pub fn role(file: &DecodedFile, field: &Field) -> Role {
    symbol_of(field.kind).map_or(Role::Plain, |symbol| Role::Fill(file.labels().hue(symbol)))
}

/// The places of the first few fields that describe the tree's shape or a code.
pub fn first_marks(fields: &[Field]) -> impl Iterator<Item = usize> + '_ {
    let is_mark = |kind| symbol_of(kind).is_some() || matches!(kind, FieldKind::Inner(_));
    (0..fields.len()).filter(move |&index| is_mark(fields[index].kind)).take(3)
}

/// `3 bytes`, or `14 bits` if that is no whole number of them.
pub fn size(bits: u64) -> String {
    if bits.is_multiple_of(8) { counted(bits / 8, "byte") } else { counted(bits, "bit") }
}

/// The name and the value of a field that holds one plain number.
pub fn held_by(kind: FieldKind) -> Option<(&'static str, String)> {
    match kind {
        FieldKind::Count(count) => Some((FilePart::Length.name(), number(count))),
        FieldKind::Entries(entries) => Some(("how many", counted(entries, "code"))),
        FieldKind::Checksum(sum) => Some((FilePart::Checksum.name(), number(sum))),
        _ => None,
    }
}

/// The field as a card: what it is, above what it holds.
pub fn bead(file: &DecodedFile, field: &Field, active: bool, look: Look) -> Bead {
    let picked = |value: String, role: Role| match active {
        true if look == Look::Plain => Line::active(value),
        true => Line::of(Role::Active, value),
        false => Line::of(role, value),
    };
    let is_stacked = file.format == Some(Format::Cse13s);
    let (name, value) = match field.kind {
        FieldKind::Entry { code, lengths_only: false, .. } => (String::new(), brief(&code)),
        FieldKind::Entry { code, .. } => (String::new(), counted(code.len(), "bit")),
        FieldKind::Lengths { count: 1, length: length @ 1.., .. } => (String::new(), counted(length, "bit")),
        FieldKind::Leaf(..) => (String::new(), if is_stacked { "L" } else { "1" }.into()),
        FieldKind::Inner(_) => ("•".into(), if is_stacked { "I" } else { "0" }.into()),
        kind => {
            let (name, value) = match held_by(kind) {
                Some((name, value)) => (name.into(), value),
                None => (gloss(file, field).name, format!("takes {}", size(field.bits.end - field.bits.start))),
            };
            return Bead::new([Line::of(Role::Neutral, name), picked(value, Role::Neutral)], 2, Gap::Always);
        }
    };
    let (name, role) = match symbol_of(field.kind) {
        Some(symbol) => (file.labels().name(symbol), role(file, field)),
        None => (Line::of(Role::Neutral, name), Role::Neutral),
    };
    Bead::new([name, picked(value, role)], 2, Gap::Always)
}

pub fn gloss(file: &DecodedFile, field: &Field) -> Gloss {
    let gloss = |name: String, phrase: String, why: &str| Gloss { name, phrase, why: why.into() };
    let fixed = |name: &str, phrase: &str, why: &str| gloss(name.into(), phrase.into(), why);
    match field.kind {
        FieldKind::Magic => gloss(
            format!("a {} file", file.format.map_or("", Format::name)),
            "the magic number, which starts the label".into(),
            "Every file of this kind starts with these same few bytes, so that any program can recognise it.",
        ),
        FieldKind::TermMagic(magic) => gloss(
            format!("magic {}", magic.name()),
            format!("the magic number, {}", magic.name()),
            "It marks the format. Like every number in this header it is little-endian: its lowest byte comes first.",
        ),
        FieldKind::Version(version) => gloss(
            format!("version {version}"),
            format!("the version, {version}"),
            "If the format ever changes, a reader can still tell which rules this file follows.",
        ),
        FieldKind::Layout { kind, lengths_only } => {
            let kind = match kind {
                SymbolKind::Bytes => "bytes",
                SymbolKind::Chars => "characters",
                SymbolKind::Names => "names",
            };
            let why = if lengths_only {
                "It also says that the codes are canonical, so the table holds only their lengths."
            } else {
                "Like the .jpg on a photo's name, it tells a program how to open the file. HUF stands for Huffman."
            };
            gloss(format!("holds {kind}"), "the label, which says what kind of file this is".into(), why)
        }
        FieldKind::Count(count) => gloss(
            counted(count, "symbol"),
            format!("the length of the text: {}", counted(count, "symbol")),
            "The reader will count the symbols as it decodes them, and stop at this many.",
        ),
        FieldKind::Entries(entries) => gloss(
            counted(entries, "code"),
            format!("how many codes there are: {}", number(entries)),
            "The codes were made for this text alone, so a list of them has to travel with it. This number says how long the list is.",
        ),
        FieldKind::Entry { symbol, code, lengths_only } => {
            let (label, name, length) =
                (file.labels().of(symbol), file.labels().quoted(symbol), counted(code.len(), "bit"));
            match lengths_only {
                true => gloss(
                    format!("{label} has {length}"),
                    format!("the length of the code of {name}, {length}"),
                    &format!("Counting up and shifting from the entry before gives the code, {}.", brief(&code)),
                ),
                false => gloss(
                    format!("{label} is {}", brief(&code)),
                    format!("the symbol {name} with its code, {}", brief(&code)),
                    "Each entry has the symbol, the length of its code, and the code. Spare zeros fill up the byte, and the length says where the code stops.",
                ),
            }
        }
        FieldKind::Mode(mode) => gloss(
            format!("mode {mode:o}"),
            format!("the original file's mode, {mode:o} in octal"),
            "The decoder gives its output the same permissions.",
        ),
        FieldKind::TreeSize(size) => gloss(
            format!("tree size {size}"),
            format!("the size of the tree, {}", counted(size, "byte")),
            &format!("A leaf takes two bytes and an inner node one, which makes 3 × {} − 1.", (size + 1) / 3),
        ),
        FieldKind::Inner(_) if file.format == Some(Format::Cse13s) => fixed(
            "I: inner node",
            "I, for an inner node",
            "In post-order a node comes after both its subtrees, so I joins the two trees just before it.",
        ),
        FieldKind::Inner(_) => fixed(
            "0: inner node",
            "0, for an inner node",
            "In pre-order a node comes first, then its whole left subtree, then its whole right subtree.",
        ),
        FieldKind::Leaf(_, symbol) => {
            let mark = if file.format == Some(Format::Cse13s) { "L" } else { "1" };
            let why = match (file.format, symbol.0) {
                (Some(Format::Cse13s), 0 | 255) => {
                    "The writer adds 1 to the counts of bytes 0 and 255, so that every tree has at least two leaves."
                }
                (Some(Format::Algs4), _) => {
                    "The symbol's eight bits follow the 1 at once, even across the end of a byte."
                }
                _ => "The byte after the mark is always the symbol, even if it looks like a mark itself.",
            };
            gloss(
                format!("{mark}: leaf {}", file.labels().of(symbol)),
                format!("{mark}, for a leaf, and its symbol {}", file.labels().quoted(symbol)),
                why,
            )
        }
        FieldKind::Checksum(_) if file.format == Some(Format::Gzip) => gloss(
            "trailer: CRC-32".into(),
            "the checksum: a number worked out from the whole text".into(),
            "gunzip works out this CRC-32 again from what it decodes, and so notices damage.",
        ),
        FieldKind::Checksum(sum) => gloss(
            format!("checksum {}", number(sum)),
            "the checksum: a number that acts as a fingerprint of the file".into(),
            "It is a scrambled mix of all the bytes before it. The reader works it out again, and if even one bit has changed, it gets a different number.",
        ),
        FieldKind::OriginalSize(size) => gloss(
            format!("trailer: size {}", number(size)),
            format!("the trailer's size of the text, {}", counted(size, "byte")),
            "That completes a real gzip file, which any gunzip opens.",
        ),
        FieldKind::GzipDetails => fixed(
            "header: flags, time",
            "the rest of gzip's header",
            "It has room for flags, a time and an operating system. None of them is needed to decode.",
        ),
        FieldKind::Block { fixed: true, .. } => fixed(
            "block: fixed codes",
            "three bits that start a block with the fixed codes",
            "DEFLATE lays these codes down for everyone, so the file need not hold them.",
        ),
        FieldKind::Block { .. } => fixed(
            "block: own codes",
            "three bits that start a block with codes of its own",
            "The first says whether it is the last block. From here on, bits fill each byte from its low end.",
        ),
        FieldKind::ListSizes([literals, distances, sent]) => gloss(
            "sizes of 3 lists".into(),
            format!("how many code lengths follow: {literals}, {distances} and {sent}"),
            "They are for the bytes and END, for distances, which only matches use, and for a small code that packs the other two lists.",
        ),
        FieldKind::LengthCode => fixed(
            "code for lengths",
            "the small code that the lengths are written in",
            "The list of code lengths is itself Huffman coded, with extra symbols for runs. Each length of that code takes three bits.",
        ),
        FieldKind::Lengths { first, count, length } => lengths(file, first, count, length),
        FieldKind::DistanceLengths => fixed(
            "distance lengths",
            "the code lengths for distances",
            "Only matches use distances. This file has none, but the format calls for the list.",
        ),
        FieldKind::CodesFromLengths => fixed(
            "no codes",
            "",
            "The lengths are enough: sorting them and counting up gives the canonical codes, and so the tree.",
        ),
    }
}

fn lengths(file: &DecodedFile, first: SymbolId, count: usize, length: usize) -> Gloss {
    let span = if count == 1 {
        format!("byte {}", first.0)
    } else {
        format!("bytes {} to {}", first.0, first.index() + count - 1)
    };
    match (length, count) {
        (0, _) => Gloss { name: format!("{count} × length 0"), phrase: format!("a length of 0 for {span}"), why: "Every byte has a place in the list, and 0 means that it has no code. A run of zeros is written once, with its count.".into() },
        (_, 1) => Gloss { name: format!("{} has length {length}", file.labels().of(first)), phrase: format!("the code length of {}, {length}", file.labels().quoted(first)), why: "The list is in byte order, so the symbol itself need not be written.".into() },
        _ => Gloss { name: format!("{count} × length {length}"), phrase: format!("a length of {length} for {span}"), why: "A run of equal lengths is written once, with its count.".into() },
    }
}
