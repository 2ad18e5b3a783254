//! How each format's writer goes about it.

use super::bytes::{self, Owner};
use super::fields;
use super::rows::Row;
use crate::format::{FieldKind, Format};
use crate::lesson::decoded_file::DecodedFile;
use crate::scene::Pseudocode;

const HUFFWALK: &[&str] = &[
    "write label and length",
    "write how many codes",
    "for each symbol",
    "  write symbol and code",
    "write the bit count",
    "cut the bits into bytes",
    "write the checksum",
];
const PREORDER: &[&str] = &[
    "write(node):",
    "  if node is a leaf",
    "    put 1 and its symbol",
    "  else put 0,",
    "    write(left), write(right)",
    "put each bit as a character",
];
const ALGS4: &[&str] = &[
    "write(node):",
    "  if node is a leaf",
    "    put 1 and its symbol",
    "  else put 0,",
    "    write(left), write(right)",
    "put the size in 32 bits",
    "cut the bits into bytes",
];
const CSE13S: &[&str] = &[
    "write the header",
    "dump(node):",
    "  if node is a leaf",
    "    put L and its symbol",
    "  else dump(left),",
    "    dump(right), put I",
    "cut the bits, low end first",
];
const GZIP: &[&str] = &[
    "write the header",
    "start a block",
    "write the code lengths",
    "cut the bits, low end first",
    "write the trailer",
];

pub fn pseudocode(file: &DecodedFile, format: Format, row: Option<Row<'_>>) -> Pseudocode {
    let lines = match format {
        Format::Preorder => PREORDER,
        Format::Algs4 => ALGS4,
        Format::Cse13s => CSE13S,
        Format::Gzip => GZIP,
        Format::Huffwalk | Format::Rle => HUFFWALK,
    };
    let running = match (&row, format) {
        (None, _) => "",
        (Some(Row::Byte(offset)), _) if matches!(bytes::owner(file, offset * 8), Owner::ChunkSize { .. }) => {
            "write the bit"
        }
        (Some(Row::Byte(_)), Format::Preorder) => "put each",
        (Some(Row::Byte(_)), _) => "cut",
        (Some(Row::Field(_, field)), format) => match (field.kind, format) {
            (FieldKind::Entries(_), _) => "write how",
            (FieldKind::Entry { .. }, _) => "write symbol",
            (FieldKind::Leaf(..), Format::Cse13s) => "put L",
            (FieldKind::Leaf(..), _) => "put 1",
            (FieldKind::Inner(_), Format::Cse13s) => "dump(right)",
            (FieldKind::Inner(_), _) => "else put",
            (FieldKind::Count(_), Format::Algs4) => "put the size",
            (FieldKind::Checksum(_), Format::Huffwalk) => "write the checksum",
            (FieldKind::Checksum(_) | FieldKind::OriginalSize(_), _) => "write the trailer",
            (FieldKind::Block { .. }, _) => "start",
            (kind, _) if fields::is_table(kind) => "write the code",
            _ => {
                if format == Format::Huffwalk {
                    "write label"
                } else {
                    "write the header"
                }
            }
        },
    };
    Pseudocode::at(lines, running, Vec::new())
}
