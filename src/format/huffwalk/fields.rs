//! The fields of a `huffwalk` file, and what the lesson says of each.

use super::flags::LayoutFlags;
use crate::codec::{SymbolKind, brief};
use crate::format::common::{
    Card, Explanation, FieldKind, FilePart, FileTask, NamedValue, explain_magic,
    explain_text_length,
};
use crate::words::{counted, number};

pub const MAGIC: FieldKind = FieldKind {
    part: FilePart::Label,
    task: FileTask::Header,
    explain: |_| explain_magic("huffwalk"),
};

pub const VERSION: FieldKind = FieldKind {
    explain: |field| {
        Explanation::new(
            format!("version {}", field.number()),
            format!("the version, {}", field.number()),
            "If the format ever changes, a reader can still tell which rules this file follows.",
        )
    },
    ..MAGIC
};

pub const LAYOUT: FieldKind = FieldKind {
    explain: explain_layout,
    ..MAGIC
};

fn explain_layout(field: &NamedValue) -> Explanation {
    let flags = LayoutFlags::of(field.number() as u8).unwrap_or_default();
    let symbols = match flags.kind {
        SymbolKind::Chars => "characters",
        SymbolKind::Names => "names",
        SymbolKind::Bytes => "bytes",
        SymbolKind::ByteBlocks => "blocks",
    };
    let why = if flags.has_end_symbol {
        "It also says that the text ends with END. So this file has no need to store the text's \
         length."
    } else if flags.lengths_only {
        "It also says that the codes are canonical, so the table holds only their lengths."
    } else {
        "Like the .jpg on a photo's name, it tells a program how to open the file. HUF stands \
         for Huffman."
    };
    Explanation::new(
        format!("holds {symbols}"),
        "the label, which says what kind of file this is",
        why,
    )
    .drawn_as(Card::Label("HUF"))
}

pub const TEXT_LENGTH: FieldKind = FieldKind {
    part: FilePart::Length,
    explain: explain_text_length,
    ..MAGIC
};

pub const FILLER: FieldKind = FieldKind {
    part: FilePart::Length,
    explain: |field| {
        let bytes = counted(field.number(), "byte");
        Explanation::new(
            format!("drop {bytes}"),
            format!("how much of the last block is only filling: {bytes}"),
            "The message ended in the middle of a block. The reader drops the filling, and so \
             gets just the message.",
        )
        .drawn_as(Card::Captioned("filling", bytes))
    },
    ..MAGIC
};

pub const ENTRY_COUNT: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::TableSize,
    explain: |field| {
        let codes = counted(field.number(), "code");
        Explanation::new(
            &codes,
            format!("how many codes there are: {}", number(field.number())),
            "The codes were made for this text alone, so a list of them has to travel with it. \
             This number says how long the list is.",
        )
        .drawn_as(Card::Captioned("how many", codes))
    },
};

pub const ENTRY: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::Symbol,
    explain: |field| {
        let code = brief(&field.code());
        Explanation::new(
            format!("{} is {code}", field.label),
            format!("the symbol {} with its code, {code}", field.quoted),
            "Each entry has the symbol, the length of its code, and the code. Spare zeros fill \
             up the byte, and the length says where the code stops.",
        )
        .when_read(format!(
            "A code is a path. So draw the path {code} down from the root, and put the symbol at \
             its end."
        ))
        .drawn_as(Card::Mark(code))
    },
};

pub const LENGTH_ENTRY: FieldKind = FieldKind {
    explain: |field| {
        let length = counted(field.code().len(), "bit");
        Explanation::new(
            format!("{} has {length}", field.label),
            format!("the length of the code of {}, {length}", field.quoted),
            format!(
                "Counting up and shifting from the entry before gives the code, {}.",
                brief(&field.code())
            ),
        )
        .drawn_as(Card::Mark(length))
    },
    ..ENTRY
};

pub const CHECKSUM: FieldKind = FieldKind {
    part: FilePart::Checksum,
    task: FileTask::Trailer,
    explain: |field| {
        let checksum = number(field.number());
        Explanation::new(
            format!("checksum {checksum}"),
            "the checksum: a number that acts as a fingerprint of the file",
            "It is a scrambled mix of all the bytes before it. The reader works it out again, \
             and if even one bit has changed, it gets a different number.",
        )
        .drawn_as(Card::Captioned(FilePart::Checksum.name(), checksum))
    },
};
