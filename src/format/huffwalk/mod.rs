//! The `huffwalk` format: a header, the code table, the payload in chunks, and a CRC-32.

mod chunks;
mod table;

use std::io::Write;

use super::error::{Error, byte_name, damaged, hex};
use super::header::{FieldKind, Header};
use super::payload::Sink;
use super::reader::Reader;
use super::write::Contents;
use crate::codec::{Alphabet, BitWriter, Packing, SymbolKind};

/// The first byte is neither ASCII nor the start of any UTF-8, so no text is taken for this format.
pub const MAGIC: [u8; 4] = *b"\x89HUF";
const VERSION: u8 = 1;
const KINDS: [SymbolKind; 3] = [SymbolKind::Bytes, SymbolKind::Chars, SymbolKind::Names];
/// Set in the layout byte when the codes are canonical, and so are left out of the table.
const LENGTHS_ONLY: u8 = 0x10;

pub fn write(contents: Contents<'_>, output: &mut (dyn Write + Send)) -> Result<(), Error> {
    table::admit(&contents.codebook.tree)?;
    let lengths_only = contents.codebook.options.canonical;
    let kind = KINDS.iter().position(|&kind| kind == contents.alphabet.kind).unwrap_or(0) as u8;
    let entries = contents.codebook.codes.by_code();

    let mut header = BitWriter::new(Packing::HighFirst);
    header.push_bytes(&MAGIC);
    header.push_bytes(&[VERSION, kind | if lengths_only { LENGTHS_ONLY } else { 0 }]);
    header.push_bytes(&varint(contents.count));
    header.push_bytes(&varint(entries.len() as u64));
    table::write(&entries, contents.alphabet, lengths_only, &mut header);

    let mut checksum = crc32fast::Hasher::new();
    let mut emit = |bytes: &[u8]| {
        checksum.update(bytes);
        output.write_all(bytes).map_err(Error::Write)
    };
    emit(header.bytes())?;
    chunks::write(contents, &mut emit)?;
    output.write_all(&checksum.finalize().to_be_bytes()).map_err(Error::Write)
}

pub fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let found = reader.window(MAGIC.len())?;
    if !MAGIC.starts_with(found) {
        return Err(damaged(0, format!("huffwalk's magic number {}", hex(&MAGIC)), hex(found)));
    }
    header.number(reader, 32, "the magic number", |_| FieldKind::Magic)?;

    let version = reader.byte("the version")?;
    if version != VERSION {
        return Err(damaged(
            4,
            format!("version {VERSION}"),
            format!("version {version}: the file is damaged, or needs a newer huffwalk"),
        ));
    }
    header.note(32, reader, FieldKind::Version(version));

    let layout = reader.byte("the layout byte")?;
    let lengths_only = layout & LENGTHS_ONLY != 0;
    let &kind = KINDS
        .get(usize::from(layout & !LENGTHS_ONLY))
        .ok_or_else(|| damaged(5, "a layout byte of 0x00 to 0x02, or 0x10 to 0x12", byte_name(layout)))?;
    header.note(40, reader, FieldKind::Layout { kind, lengths_only });

    let count = read_varint(reader, "the number of symbols")?;
    header.count = Some(count);
    header.note(48, reader, FieldKind::Count(count));

    let start = reader.position();
    let entries = read_varint(reader, "the number of table entries")?;
    if entries > Alphabet::MAX_SYMBOLS as u64 || (entries == 0 && count > 0) {
        return Err(damaged(start / 8, "from 1 to 65,536 table entries", entries.to_string()));
    }
    header.note(start, reader, FieldKind::Entries(entries));
    table::read(reader, header, entries, kind, lengths_only)
}

pub fn read_body(reader: &mut Reader<'_>, header: &mut Header, sink: &mut dyn Sink) -> Result<(), Error> {
    if header.alphabet.size() <= 256 {
        chunks::read::<u8>(reader, header, sink)?;
    } else {
        chunks::read::<u16>(reader, header, sink)?;
    }

    let (start, computed) = (reader.position(), reader.checksum());
    let stored = reader.number(32, "the checksum")? as u32;
    if stored != computed {
        let found = format!("{stored:08x}: some byte of the file has changed");
        return Err(damaged(start / 8, format!("the checksum {computed:08x}"), found));
    }
    header.note(start, reader, FieldKind::Checksum(stored));
    match (reader.offset(), reader.window(1)?) {
        (offset, &[byte]) => Err(damaged(offset, "the end of the file", byte_name(byte))),
        _ => Ok(()),
    }
}

/// Seven bits a byte, the lowest first. The top bit is set on every byte but the last.
fn varint(mut value: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
    bytes
}

fn read_varint(reader: &mut Reader<'_>, what: &str) -> Result<u64, Error> {
    let start = reader.offset();
    let mut value = 0;
    for shift in (0..63).step_by(7) {
        let byte = reader.byte(what)?;
        value |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Ok(value);
        }
    }
    Err(damaged(start, what, "a number of more than 63 bits"))
}
