//! The formats, and the choices made in writing one.

use std::path::Path;

use super::cse13s::Magic;
use super::error::Error;
use super::{gzip, huffwalk};
use crate::codec::{Bit, Convention, Order, Packing, Ties};
use crate::words::Choice;

/// A layout for a compressed file. `docs/formats.md` describes each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The code table, the bits and a checksum. The quickest, and it detects damage anywhere.
    #[default]
    Huffwalk,
    /// The tree in pre-order and then the bits, both as text.
    Preorder,
    /// The format of UC Santa Cruz's CSE 13S.
    Cse13s,
    /// The format of Sedgewick and Wayne's `Huffman.java`.
    Algs4,
    /// Run-length encoding: pairs of a count and a byte.
    Rle,
    /// gzip with Huffman codes alone, and no matches.
    Gzip,
}

impl Format {
    /// The format whose magic number these bytes start with. Three formats have none.
    pub fn detect(start: &[u8]) -> Option<Format> {
        if start.starts_with(&huffwalk::MAGIC) {
            Some(Format::Huffwalk)
        } else if start.starts_with(&gzip::MAGIC) {
            Some(Format::Gzip)
        } else {
            Magic::of(start).map(|_| Format::Cse13s)
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Format::Huffwalk => "hw",
            Format::Preorder => "pre",
            Format::Cse13s => "huff",
            Format::Algs4 => "huf",
            Format::Rle => "rle",
            Format::Gzip => "gz",
        }
    }

    pub(crate) fn of_extension(path: &Path) -> Option<Format> {
        let extension = path.extension()?;
        Format::values().find(|format| {
            extension.eq_ignore_ascii_case(format.extension()) || extension.eq_ignore_ascii_case(format.name())
        })
    }

    pub(crate) fn packing(self) -> Packing {
        match self {
            Format::Cse13s | Format::Gzip => Packing::LowFirst,
            Format::Preorder => Packing::Text,
            Format::Huffwalk | Format::Algs4 | Format::Rle => Packing::HighFirst,
        }
    }
}

/// How to compress. Start from `Options::default()` and set what you need.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The layout of the file.
    pub format: Format,
    /// The bit of the node that is popped first.
    pub first_bit: Bit,
    /// The rule for equal weights. `None` is the format's own: [`Ties::Heap`] for the two
    /// courses' formats, and otherwise [`Ties::LeafFirst`].
    pub ties: Option<Ties>,
    /// The order of equal leaves.
    pub order: Order,
    /// Whether to use canonical codes, as [`Format::Gzip`] always does.
    pub canonical: bool,
    /// The most bits that a code may have.
    pub max_length: Option<u8>,
    pub(crate) magic: Magic,
    /// The input file's `st_mode`, which `cse13s` records.
    pub(crate) mode: Option<u16>,
}

impl Options {
    pub(crate) fn convention(&self) -> Convention {
        let own = if matches!(self.format, Format::Cse13s | Format::Algs4) { Ties::Heap } else { Ties::LeafFirst };
        Convention { first_bit: self.first_bit, ties: self.ties.unwrap_or(own), order: self.order }
    }

    pub(crate) fn is_canonical(&self) -> bool {
        self.canonical || self.format == Format::Gzip
    }

    pub(crate) fn length_limit(&self) -> Result<Option<usize>, Error> {
        match (self.format, self.max_length.map(usize::from)) {
            (Format::Gzip, None) => Ok(Some(gzip::LONGEST)),
            (Format::Gzip, Some(limit)) if limit > gzip::LONGEST => Err(Error::Unsupported(format!(
                "gzip's codes have at most {} bits, so --max-length {limit} is too long",
                gzip::LONGEST
            ))),
            (_, limit) => Ok(limit),
        }
    }
}

impl Choice for Format {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Format::Huffwalk, "huffwalk", "the code table, the bits and a checksum"),
        (Format::Preorder, "preorder", "the tree and the bits, both written as text"),
        (Format::Cse13s, "cse13s", "UC Santa Cruz's assignment: a post-order tree"),
        (Format::Algs4, "algs4", "Sedgewick and Wayne's: one stream of bits"),
        (Format::Rle, "rle", "run-length encoding: pairs of a count and a byte"),
        (Format::Gzip, "gzip", "a real .gz file, which gunzip opens"),
    ];
}

impl Choice for Magic {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Magic::DeadBeef, "0xDEADBEEF", "cse13s in spring 2021"),
        (Magic::BeefD00d, "0xBEEFD00D", "cse13s in fall 2021"),
        (Magic::BeefBbad, "0xBEEFBBAD", "cse13s in 2022"),
    ];
}
