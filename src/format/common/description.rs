//! All that the rest of the program may know of a format. Each format's file fills one of these in.

use std::io::{Read, Write};
use std::ops::RangeInclusive;

use super::contents::{ByteOutput, Contents};
use super::error::Error;
use super::file_end::FileEnd;
use super::header::Header;
use super::listing::FormatLine;
use super::payload::Sink;
use super::reader::Reader;
use crate::codec::{CodeRules, Convention, LoneCode, Packing, SymbolId, Ties};

pub struct Description {
    /// What `--format` calls it, and one line on it for the settings.
    pub name: &'static str,
    pub about: &'static str,
    pub extension: &'static str,
    pub signature: Signature,
    pub holds: Holds,
    /// How the payload's bits lie in bytes.
    pub packing: Packing,
    /// Whether everyday programs use it too. They may use features that huffwalk does not read.
    pub is_standard: bool,
    /// Whether the header and the file's end already prove it damaged. If so, no output is written.
    pub end_shows_damage: fn(&Header, &FileEnd) -> bool,
    pub method: Method,
}

/// What a file of the format can be recognised by.
pub enum Signature {
    None,
    Magic(&'static [u8]),
    /// Any of these is read. The first is written, unless `--magic` names another.
    OneOf(&'static [Magic]),
    /// A whole, valid header. If only `starts_like` matches, the file must have the format's
    /// extension too.
    Header {
        starts_like: fn(&[u8]) -> bool,
    },
}

/// One of a format's several magic numbers.
#[derive(Debug, PartialEq, Eq)]
pub struct Magic {
    pub bytes: &'static [u8],
    pub name: &'static str,
    pub about: &'static str,
}

/// The symbols that a format can store.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Bytes,
    /// Characters and names too.
    AnySymbols,
}

pub enum Method {
    Huffman(HuffmanLayout),
    Runs(RunLayout),
}

pub struct RunLayout {
    pub write: fn(&mut dyn Read, &mut dyn Write) -> Result<(), Error>,
    pub read: fn(&mut dyn Read, &mut dyn Write) -> Result<(), Error>,
}

pub struct HuffmanLayout {
    pub tree: StoredTree,
    pub header_unit: HeaderUnit,
    pub payload: Payload,
    /// For a format that has an end symbol only on request: the layout of its files that have one.
    pub with_end_symbol: Option<&'static HuffmanLayout>,
    /// The rule for equal weights, unless `--ties` names another.
    pub ties: Ties,
    pub extra_counts: Option<ExtraCounts>,
    /// The code of a symbol whose leaf is the whole tree.
    pub lone_code: LoneCode,
    /// The smallest tree that it can store, in leaves. Given codes with fewer are refused.
    pub least_leaves: usize,
    /// In bits. A deeper tree is cut down to this, in the Limit stage.
    pub longest_code: Option<usize>,
    /// The numbers of symbols that a text may have. Any other text is refused.
    pub text_lengths: RangeInclusive<u64>,
    /// The pseudocode of the File stage, at most 29 columns wide. It has a line for the payload's
    /// [task](super::FileTask), and for that of each field.
    pub writing: &'static [FormatLine],
    /// The same for Decode, as far as the end of the header.
    pub reading: &'static [FormatLine],
    pub write: fn(Contents<'_>, ByteOutput<'_>) -> Result<(), Error>,
    /// Fills in the header up to the first fault, so that a damaged file can still be shown.
    pub read_header: fn(&mut Reader<'_>, &mut Header) -> Result<(), Error>,
    /// Decodes the payload into the sink, and adds any fields that follow it to the header's.
    pub read_body: fn(&mut Reader<'_>, &mut Header, &mut dyn Sink) -> Result<(), Error>,
}

/// How a file tells its reader the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredTree {
    /// Each symbol with its code, or with its length alone if the codes are canonical.
    Codes,
    /// Lengths alone, so the codes are always canonical.
    Lengths,
    /// Each node before its children. The reader recurses.
    PreOrder,
    /// Each node after its children. The reader keeps a stack.
    PostOrder,
    /// Only the weights. The reader builds the tree again, so no option may change how it is built.
    Counts,
}

/// What a header is made of, which decides how its fields are best shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeaderUnit {
    Bytes,
    Bits,
    Text,
}

/// How a reader knows where the codes stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payload {
    /// The header has the text's length.
    Counted,
    /// The same, and the codes come in chunks of [`BATCH`](super::BATCH) symbols, each after its
    /// size.
    Chunked,
    /// The code of the end symbol follows them.
    EndSymbol,
    EndOfFile,
}

/// Symbols that a format counts once more than they occur.
pub struct ExtraCounts {
    pub symbols: &'static [SymbolId],
    /// For the pseudocode of Count, and for its caption.
    pub line: &'static str,
    pub why: &'static str,
}

impl HuffmanLayout {
    pub fn is_chunked(&self) -> bool {
        self.payload == Payload::Chunked
    }

    /// This layout, or its variant with an end symbol if that is wanted and there is one.
    pub fn variant(&'static self, with_end_symbol: bool) -> &'static HuffmanLayout {
        match self.with_end_symbol {
            Some(variant) if with_end_symbol => variant,
            _ => self,
        }
    }

    /// Reads the header, and records where it ends.
    pub fn read_whole_header(
        &self,
        reader: &mut Reader<'_>,
        header: &mut Header,
    ) -> Result<(), Error> {
        (self.read_header)(reader, header)?;
        header.end = Some(reader.position());
        Ok(())
    }

    /// The rules that its codes follow when no option says otherwise.
    pub fn rules(&self) -> CodeRules {
        CodeRules {
            convention: Convention {
                ties: self.ties,
                ..Convention::default()
            },
            canonical: self.tree == StoredTree::Lengths,
            max_length: self.longest_code,
            lone_code: self.lone_code,
            extra_symbols: match &self.extra_counts {
                Some(extra) => extra.symbols,
                None => &[],
            },
            has_end_symbol: self.payload == Payload::EndSymbol,
            ..CodeRules::default()
        }
    }
}
