//! The code table: each entry is a symbol's bytes, its code's length, and the code.

use std::ops::Range;

use super::fields;
use super::flags::Flags;
use crate::codec::{
    Alphabet, BitReader, BitWriter, Clash, Code, CodeTable, Packing, SymbolId, SymbolKind, Tree,
    next_canonical,
};
use crate::format::common::{Error, Field, Header, Reader, Value, damaged, hex};
use crate::words::number;

/// Eight times the nodes of the largest Huffman tree. Only long codes that share few prefixes need
/// more.
const MOST_NODES: usize = 1 << 20;

struct Entry {
    spelling: Vec<u8>,
    code: Code,
    bits: Range<u64>,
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
    flags: Flags,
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
    flags: Flags,
) -> Result<(), Error> {
    // Symbols are numbered in sorted order, so all must be read before the first joins the tree.
    let mut entries: Vec<Entry> = Vec::new();
    let outcome: Result<(), Error> = (0..count).try_for_each(|_| {
        let previous = entries.last().map(|entry| entry.code);
        entries.push(read_entry(reader, flags, previous)?);
        Ok(())
    });
    let spellings = entries
        .iter()
        .map(|entry| entry.spelling.clone())
        .filter(|spelling| !spelling.is_empty());
    header.alphabet = Alphabet::sorted(flags.kind, spellings.collect());
    let lacks_end = flags.has_end_symbol && entries.iter().all(|entry| !entry.spelling.is_empty());

    let mut codes = CodeTable::default();
    for Entry {
        spelling,
        code,
        bits,
    } in entries
    {
        let offset = bits.start / 8;
        let symbol = header.alphabet.find(&spelling).unwrap_or(SymbolId::END);
        if codes.get(symbol).is_some() {
            let name = if spelling.is_empty() {
                "END".into()
            } else {
                hex(&spelling)
            };
            return Err(damaged(
                offset,
                "a symbol that has no code yet",
                format!("a second entry for {name}"),
            ));
        }
        if header.tree.len() > MOST_NODES {
            return Err(damaged(offset, "a tree of at most 1,048,576 nodes", "more"));
        }
        header.tree.insert(symbol, &code).map_err(|Clash(other)| {
            let other = codes.get(other).copied().unwrap_or_default();
            damaged(
                offset,
                "codes of which none starts another",
                format!("{other} and then {code}"),
            )
        })?;
        codes.set(symbol, code);
        let (kind, value) = match flags.lengths_only {
            true => (&fields::LENGTH_ENTRY, Value::CodeLength(symbol, code)),
            false => (&fields::ENTRY, Value::Code(symbol, code)),
        };
        header.fields.push(Field {
            bits,
            kind,
            value,
            nodes: header.tree.len(),
        });
    }
    outcome?;
    if lacks_end {
        Err(damaged(
            reader.offset() - 1,
            "an entry for END",
            "a whole table without one",
        ))
    } else {
        Ok(())
    }
}

fn read_entry(
    reader: &mut Reader<'_>,
    flags: Flags,
    previous: Option<Code>,
) -> Result<Entry, Error> {
    let start = reader.position();
    let size = match flags.kind {
        _ if flags.has_sizes() => usize::from(reader.byte("a name's length")?),
        // The first byte of a UTF-8 character says how many it has.
        SymbolKind::Chars => reader
            .window(1)?
            .first()
            .map_or(1, |lead| lead.leading_ones().clamp(1, 4) as usize),
        _ => 1,
    };
    let spelling = reader.bytes(size, "a table entry's symbol")?;
    let (is_sound, expected) = match flags.kind {
        SymbolKind::Bytes => (size == 1, "a symbol of one byte"),
        SymbolKind::ByteBlocks => (size > 0, "a block of one byte or more"),
        SymbolKind::Chars | SymbolKind::Names => (
            size > 0 && str::from_utf8(&spelling).is_ok(),
            "a symbol in UTF-8",
        ),
    };
    let is_end = flags.has_end_symbol && size == 0;
    if !is_sound && !is_end {
        return Err(damaged(
            start / 8,
            expected,
            format!("the bytes [{}]", hex(&spelling)),
        ));
    }

    let offset = reader.offset();
    let length = usize::from(reader.byte("a code's length")?);
    if length == 0 {
        return Err(damaged(offset, "a code length from 1 to 255", "0"));
    }
    let code = if flags.lengths_only {
        next_canonical(previous, length).ok_or_else(|| {
            damaged(
                offset,
                "rising lengths that leave a code for every symbol",
                format!("the length {length}"),
            )
        })?
    } else {
        let bytes = reader.bytes(length.div_ceil(8), "a table entry's code")?;
        Code::from_bits(BitReader::new(&bytes, Packing::HighFirst, 0..length as u64))
    };
    Ok(Entry {
        spelling,
        code,
        bits: start..reader.position(),
    })
}
