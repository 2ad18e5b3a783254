//! The code table: each entry is a symbol's bytes, its code's length, and the code.

use std::ops::Range;

use super::fields;
use super::flags::LayoutFlags;
use crate::codec::{
    Alphabet, BitReader, BitWriter, Clash, Code, CodeTable, Packing, SymbolId, SymbolKind, Tree,
    next_canonical,
};
use crate::format::common::{Error, Field, Header, Reader, Value, damaged, hex};
use crate::words::number;

/// Eight times the nodes of the largest Huffman tree. Only long codes that share few prefixes need
/// more.
const MOST_NODES: usize = 1 << 20;

/// An entry as it was read.
struct StoredCode {
    /// The symbol's bytes. END has none.
    spelling: Vec<u8>,
    code: Code,
    /// Where the entry lies in the file.
    bits: Range<u64>,
}

impl StoredCode {
    fn is_end(&self) -> bool {
        self.spelling.is_empty()
    }
}

/// Refuses to write what [`read`] would refuse.
pub fn check_size(tree: &Tree) -> Result<(), Error> {
    match tree.len() {
        ..=MOST_NODES => Ok(()),
        nodes => Err(Error::Unsupported(format!(
            "these codes make a tree of {} nodes, and a huffwalk file holds at most 1,048,576: \
             use shorter codes",
            number(nodes)
        ))),
    }
}

pub fn write(
    entries: &[(SymbolId, Code)],
    alphabet: &Alphabet,
    flags: LayoutFlags,
    bits: &mut BitWriter,
) {
    for (symbol, code) in entries {
        let spelling = alphabet.spelling(*symbol);
        if flags.has_sizes() {
            bits.push_bytes(&[spelling.len() as u8]);
        }
        bits.push_bytes(spelling);
        bits.push_bytes(&[code.len() as u8]);
        if !flags.lengths_only {
            bits.push_bytes(code.bytes());
        }
    }
}

/// Adds the entries to the header's tree, up to the first fault.
pub fn read(
    reader: &mut Reader<'_>,
    header: &mut Header,
    count: u64,
    flags: LayoutFlags,
) -> Result<(), Error> {
    // Symbols are numbered in sorted order, so all must be read before the first joins the tree.
    let mut entries = Vec::new();
    let outcome = read_entries(reader, count, flags, &mut entries);
    let symbols = entries.iter().filter(|entry| !entry.is_end());
    let spellings = symbols.map(|entry| entry.spelling.clone()).collect();
    header.alphabet = Alphabet::sorted(flags.kind, spellings);

    // A fault among the entries that were read lies earlier in the file than one that stopped the
    // reading.
    let mut codes = CodeTable::default();
    for entry in &entries {
        let symbol = add_to_tree(entry, header, &mut codes)?;
        record(entry, symbol, flags, header);
    }
    outcome?;
    if flags.has_end_symbol && !entries.iter().any(StoredCode::is_end) {
        let last_byte = reader.offset() - 1;
        return Err(damaged(
            last_byte,
            "an entry for END",
            "a whole table without one",
        ));
    }
    Ok(())
}

/// `codes` has those of the entries before, and gets this one's too.
fn add_to_tree(
    entry: &StoredCode,
    header: &mut Header,
    codes: &mut CodeTable,
) -> Result<SymbolId, Error> {
    let offset = entry.bits.start / 8;
    let symbol = header
        .alphabet
        .find(&entry.spelling)
        .unwrap_or(SymbolId::END);
    if codes.get(symbol).is_some() {
        let name = if entry.is_end() {
            "END".into()
        } else {
            hex(&entry.spelling)
        };
        let found = format!("a second entry for {name}");
        return Err(damaged(offset, "a symbol that has no code yet", found));
    }
    if header.tree.len() > MOST_NODES {
        return Err(damaged(offset, "a tree of at most 1,048,576 nodes", "more"));
    }
    if let Err(Clash(other)) = header.tree.insert(symbol, &entry.code) {
        let other_code = codes.get(other).copied().unwrap_or_default();
        let found = format!("{other_code} and then {}", entry.code);
        return Err(damaged(offset, "codes of which none starts another", found));
    }
    codes.set(symbol, entry.code);
    Ok(symbol)
}

/// Records the entry as a field.
fn record(entry: &StoredCode, symbol: SymbolId, flags: LayoutFlags, header: &mut Header) {
    let mut field = Field {
        bits: entry.bits.clone(),
        kind: &fields::ENTRY,
        value: Value::Code(symbol, entry.code),
        nodes: header.tree.len(),
    };
    if flags.lengths_only {
        field.kind = &fields::LENGTH_ENTRY;
        field.value = Value::CodeLength(symbol, entry.code);
    }
    header.fields.push(field);
}

/// Fills `entries` up to the first fault.
fn read_entries(
    reader: &mut Reader<'_>,
    count: u64,
    flags: LayoutFlags,
    entries: &mut Vec<StoredCode>,
) -> Result<(), Error> {
    for _ in 0..count {
        let start = reader.position();
        let spelling = read_spelling(reader, flags)?;
        let previous = entries.last().map(|entry| entry.code);
        let code = read_code(reader, flags, previous)?;
        entries.push(StoredCode {
            spelling,
            code,
            bits: start..reader.position(),
        });
    }
    Ok(())
}

fn read_spelling(reader: &mut Reader<'_>, flags: LayoutFlags) -> Result<Vec<u8>, Error> {
    let offset = reader.offset();
    let size = if flags.has_sizes() {
        usize::from(reader.byte("a name's length")?)
    } else if flags.kind == SymbolKind::Chars
        && let [first] = reader.window(1)?
    {
        // The first byte of a UTF-8 character says how many it has.
        first.leading_ones().clamp(1, 4) as usize
    } else {
        1
    };
    let spelling = reader.bytes(size, "a table entry's symbol")?;
    if flags.has_end_symbol && spelling.is_empty() {
        return Ok(spelling);
    }
    let is_text = size > 0 && str::from_utf8(&spelling).is_ok();
    let expected = match flags.kind {
        SymbolKind::Bytes if size != 1 => "a symbol of one byte",
        SymbolKind::ByteBlocks if size == 0 => "a block of one byte or more",
        SymbolKind::Chars | SymbolKind::Names if !is_text => "a symbol in UTF-8",
        _ => return Ok(spelling),
    };
    Err(damaged(
        offset,
        expected,
        format!("the bytes [{}]", hex(&spelling)),
    ))
}

/// If only its length is stored, the code follows from the `previous` entry's.
fn read_code(
    reader: &mut Reader<'_>,
    flags: LayoutFlags,
    previous: Option<Code>,
) -> Result<Code, Error> {
    let offset = reader.offset();
    let length = usize::from(reader.byte("a code's length")?);
    if length == 0 {
        return Err(damaged(offset, "a code length from 1 to 255", "0"));
    }
    if flags.lengths_only {
        let expected = "rising lengths that leave a code for every symbol";
        return next_canonical(previous, length)
            .ok_or_else(|| damaged(offset, expected, format!("the length {length}")));
    }
    let bytes = reader.bytes(length.div_ceil(8), "a table entry's code")?;
    let bits = BitReader::new(&bytes, Packing::HighFirst, 0..length as u64);
    Ok(Code::from_bits(bits))
}
