//! The fields of a `gzip` file, and what the lesson says of each.

use super::list_sizes::ListSizes;
use crate::format::common::{
    Card, Explanation, FieldAction, FieldKind, FilePart, FileTask, NamedValue, Value, explain_magic,
};
use crate::words::{counted, number};

pub const MAGIC: FieldKind = FieldKind {
    part: FilePart::Label,
    task: FileTask::Header,
    explain: |_| explain_magic("gzip"),
};

/// The flags, the time, the system, and any file name.
pub const DETAILS: FieldKind = FieldKind {
    explain: |_| {
        Explanation::new(
            "header: flags, time",
            "the rest of gzip's header",
            "It has room for flags, a time and an operating system. None of them is needed to \
             decode.",
        )
    },
    ..MAGIC
};

pub const BLOCK: FieldKind = FieldKind {
    task: FileTask::BlockStart,
    explain: |_| {
        Explanation::new(
            "block: own codes",
            "three bits that start a block with codes of its own",
            "The first says whether it is the last block. From here on, bits fill each byte from \
             its low end.",
        )
    },
    ..MAGIC
};

pub const FIXED_BLOCK: FieldKind = FieldKind {
    explain: |_| {
        Explanation::new(
            "block: fixed codes",
            "three bits that start a block with the fixed codes",
            "DEFLATE lays these codes down for everyone, so the file need not hold them.",
        )
    },
    ..BLOCK
};

pub const LIST_SIZES: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::CodeLengths,
    explain: |field| {
        let sizes = ListSizes::of(field.number());
        Explanation::new(
            "sizes of 3 lists",
            format!(
                "how many code lengths follow: {}, {} and {}",
                sizes.literals, sizes.distances, sizes.length_code
            ),
            "They are for the bytes and END, for distances, which only matches use, and for a \
             small code that packs the other two lists.",
        )
    },
};

pub const LENGTH_CODE: FieldKind = FieldKind {
    explain: |_| {
        Explanation::new(
            "code for lengths",
            "the small code that the lengths are written in",
            "The list of code lengths is itself Huffman coded, with extra symbols for runs. Each \
             length of that code takes three bits.",
        )
    },
    ..LIST_SIZES
};

pub const LENGTHS: FieldKind = FieldKind {
    explain: explain_lengths,
    ..LIST_SIZES
};

fn explain_lengths(field: &NamedValue) -> Explanation {
    let Value::Lengths {
        first,
        count,
        length,
    } = field.value
    else {
        return explain_run(0, 1, 0);
    };
    if count > 1 || length == 0 {
        return explain_run(first.index(), count, length);
    }
    Explanation::new(
        format!("{} has length {length}", field.label),
        format!("the code length of {}, {length}", field.quoted),
        "The list is in byte order, so the symbol itself need not be written.",
    )
    .drawn_as(Card::Mark(counted(length, "bit")))
}

/// For `count` bytes from `first` on, whose codes all have this length.
fn explain_run(first: usize, count: usize, length: usize) -> Explanation {
    let bytes = if count == 1 {
        format!("byte {first}")
    } else {
        format!("bytes {first} to {}", first + count - 1)
    };
    let why = if length == 0 {
        "Every byte has a place in the list, and 0 means that it has no code. A run of zeros is \
         written once, with its count."
    } else {
        "A run of equal lengths is written once, with its count."
    };
    Explanation::new(
        format!("{count} × length {length}"),
        format!("a length of {length} for {bytes}"),
        why,
    )
}

pub const DISTANCE_LENGTHS: FieldKind = FieldKind {
    explain: |_| {
        Explanation::new(
            "distance lengths",
            "the code lengths for distances",
            "Only matches use distances. This file has none, but the format calls for the list.",
        )
    },
    ..LIST_SIZES
};

pub const CODES_FROM_LENGTHS: FieldKind = FieldKind {
    task: FileTask::CanonicalCodes,
    explain: |_| {
        let why = "The lengths are enough: sorting them and counting up gives the canonical \
                   codes, and so the tree.";
        let action = FieldAction::Deduce("The codes themselves are not in the file.");
        Explanation {
            action,
            ..Explanation::new("no codes", "", why)
        }
    },
    ..LIST_SIZES
};

pub const CHECKSUM: FieldKind = FieldKind {
    part: FilePart::Checksum,
    task: FileTask::Trailer,
    explain: |field| {
        Explanation::new(
            "trailer: CRC-32",
            "the checksum: a number worked out from the whole text",
            "gunzip works out this CRC-32 again from what it decodes, and so notices damage.",
        )
        .drawn_as(Card::Captioned(
            FilePart::Checksum.name(),
            number(field.number()),
        ))
    },
};

pub const TEXT_SIZE: FieldKind = FieldKind {
    part: FilePart::Length,
    explain: |field| {
        Explanation::new(
            format!("trailer: size {}", number(field.number())),
            format!(
                "the trailer's size of the text, {}",
                counted(field.number(), "byte")
            ),
            "That completes a real gzip file, which any gunzip opens.",
        )
    },
    ..CHECKSUM
};
