//! The `huffwalk` format: a header, the code table, the payload in chunks, and a CRC-32.

mod chunks;
mod fields;
mod flags;
mod table;
mod varint;

use std::io::{self, Write};

use self::flags::LayoutFlags;
use self::varint::{read_varint, write_varint};
use super::common::FormatLine::Statement;
use super::common::{
    BATCH, ByteOutput, Contents, Description, Error, FileEnd, FileTask, Header, HeaderUnit, Holds,
    HuffmanLayout, Method, Payload, Reader, Signature, Sink, StoredTree, Value, byte_name, damaged,
    payload_end_bounds, read_through_end,
};
use crate::codec::{Alphabet, BitWriter, LoneCode, Packing, SymbolId, Ties};
use crate::words::number;

pub const FORMAT: Description = Description {
    name: "huffwalk",
    about: "the code table, the bits and a checksum",
    extension: "hw",
    signature: Signature::Magic(&MAGIC),
    holds: Holds::AnySymbols,
    packing: Packing::HighFirst,
    is_standard: false,
    end_shows_damage,
    method: Method::Huffman(HuffmanLayout {
        with_end_symbol: Some(&UNTIL_END),
        ..COUNTED
    }),
};

const COUNTED: HuffmanLayout = HuffmanLayout {
    tree: StoredTree::Codes,
    header_unit: HeaderUnit::Bytes,
    payload: Payload::Chunked,
    with_end_symbol: None,
    ties: Ties::LeafFirst,
    extra_counts: None,
    lone_code: LoneCode::OneBit,
    least_leaves: 0,
    longest_code: None,
    text_lengths: 0..=u64::MAX,
    writing: &[
        Statement(&[FileTask::Header], "write label and length"),
        Statement(&[FileTask::TableSize], "write how many codes"),
        Statement(&[], "for each symbol"),
        Statement(&[FileTask::Symbol], "  write symbol and code"),
        Statement(&[FileTask::ChunkSize], "write the bit count"),
        Statement(&[FileTask::Payload], "cut the bits into bytes"),
        Statement(&[FileTask::Trailer], "write the checksum"),
    ],
    reading: &[
        Statement(
            &[FileTask::Header, FileTask::TableSize],
            "read label and length",
        ),
        Statement(&[], "for each code in the file"),
        Statement(&[FileTask::Symbol], "  grow the code's path"),
        Statement(&[], "  put the symbol at its end"),
    ],
    write,
    read_header,
    read_body,
};

/// With an end symbol there is no length, and the payload is one stream.
const UNTIL_END: HuffmanLayout = HuffmanLayout {
    payload: Payload::EndSymbol,
    writing: &[
        Statement(&[FileTask::Header], "write label"),
        Statement(&[FileTask::TableSize], "write how many codes"),
        Statement(&[], "for each symbol, and END"),
        Statement(&[FileTask::Symbol], "  write symbol and code"),
        Statement(&[FileTask::Payload], "cut the bits into bytes"),
        Statement(&[FileTask::Trailer], "write the checksum"),
    ],
    reading: &[
        Statement(&[FileTask::Header, FileTask::TableSize], "read label"),
        Statement(&[], "for each code in the file"),
        Statement(&[FileTask::Symbol], "  grow the code's path"),
        Statement(&[], "  put the symbol at its end"),
    ],
    ..COUNTED
};

/// The first byte is neither ASCII nor the start of any UTF-8, so no text is taken for this format.
const MAGIC: [u8; 4] = *b"\x89HUF";
const NEWEST_VERSION: u8 = 2;

/// Passes bytes on, and keeps their checksum.
struct ChecksumWriter<'a> {
    output: ByteOutput<'a>,
    checksum: crc32fast::Hasher,
}

impl Write for ChecksumWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.output.write(bytes)?;
        self.checksum.update(&bytes[..written]);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    table::check_size(&contents.codebook.tree)?;
    let flags = LayoutFlags {
        kind: contents.alphabet.kind,
        lengths_only: contents.codebook.rules.canonical,
        has_end_symbol: contents.codebook.rules.has_end_symbol,
        has_filler: contents.filler > 0,
    };
    let entries = contents.codebook.codes.by_code();

    let mut header = BitWriter::new(Packing::HighFirst);
    header.push_bytes(&MAGIC);
    header.push_bytes(&[flags.least_version(), flags.byte()]);
    if !flags.has_end_symbol {
        header.push_bytes(&write_varint(contents.count));
    }
    if flags.has_filler {
        header.push_bytes(&[contents.filler]);
    }
    header.push_bytes(&write_varint(entries.len() as u64));
    table::write(&entries, contents.alphabet, flags, &mut header);

    let mut checked = ChecksumWriter {
        output,
        checksum: crc32fast::Hasher::new(),
    };
    if flags.has_end_symbol {
        contents.write_after(header, &mut checked)?;
    } else {
        checked.write_all(header.bytes()).map_err(Error::Write)?;
        chunks::write(contents, &mut checked)?;
    }
    let checksum = checked.checksum.finalize();
    output
        .write_all(&checksum.to_be_bytes())
        .map_err(Error::Write)
}

fn read_flags(reader: &mut Reader<'_>, header: &mut Header) -> Result<LayoutFlags, Error> {
    let start = reader.position();
    let version = reader.byte("the version")?;
    if !(1..=NEWEST_VERSION).contains(&version) {
        let found = format!("version {version}: the file is damaged, or needs a newer huffwalk");
        return Err(damaged(
            start / 8,
            format!("version 1 or {NEWEST_VERSION}"),
            found,
        ));
    }
    header.record(
        start,
        reader,
        &fields::VERSION,
        Value::Number(version.into()),
    );

    let start = reader.position();
    let byte = reader.byte("the layout byte")?;
    let Some(flags) = LayoutFlags::of(byte).filter(|flags| flags.least_version() <= version) else {
        let expected = format!("a layout byte of version {version}");
        return Err(damaged(start / 8, expected, byte_name(byte)));
    };
    header.record(start, reader, &fields::LAYOUT, Value::Number(byte.into()));
    Ok(flags)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    header.read_magic(reader, FORMAT.name, &MAGIC, &fields::MAGIC)?;
    let flags = read_flags(reader, header)?;
    header.announces_end_symbol = flags.has_end_symbol;
    if !flags.has_end_symbol {
        let start = reader.position();
        let count = read_varint(reader, "the number of symbols")?;
        header.count = Some(count);
        header.record(start, reader, &fields::TEXT_LENGTH, Value::Number(count));
    }
    if flags.has_filler {
        let filler = header.read_number(reader, 8, "the size of the filler", &fields::FILLER)?;
        header.filler = filler as u8;
    }

    let start = reader.position();
    let entries = read_varint(reader, "the number of table entries")?;
    let most = if flags.has_end_symbol {
        SymbolId::END.index() + 1
    } else {
        Alphabet::MAX_SYMBOLS
    };
    // Only an empty text has an empty table.
    if entries > most as u64 || (entries == 0 && header.count != Some(0)) {
        let expected = format!("from 1 to {} table entries", number(most));
        return Err(damaged(start / 8, expected, entries.to_string()));
    }
    header.record(start, reader, &fields::ENTRY_COUNT, Value::Number(entries));
    table::read(reader, header, entries, flags)
}

fn read_body(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    if header.announces_end_symbol {
        read_through_end(reader, &header.tree, sink)?;
        reader.skip_to_byte();
    } else if header.alphabet.size() <= 256 {
        chunks::read::<u8>(reader, header, sink)?;
    } else {
        chunks::read::<u16>(reader, header, sink)?;
    }

    read_checksum(reader, header)?;
    let offset = reader.offset();
    match reader.window(1)? {
        &[byte] => Err(damaged(offset, "the end of the file", byte_name(byte))),
        _ => Ok(()),
    }
}

fn read_checksum(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let start = reader.position();
    let computed = reader.checksum();
    let stored = reader.number(32, "the checksum")? as u32;
    if stored != computed {
        let found = format!("{stored:08x}: some byte of the file has changed");
        return Err(damaged(
            start / 8,
            format!("the checksum {computed:08x}"),
            found,
        ));
    }
    header.record(
        start,
        reader,
        &fields::CHECKSUM,
        Value::Number(stored.into()),
    );
    Ok(())
}

/// The codes' lengths bound the size of a file that says how long its text is.
fn end_shows_damage(header: &Header, end: &FileEnd) -> bool {
    /// The most bytes that a chunk has beside its codes: its size, and padding.
    const CHUNK_OVERHEAD: u128 = 10;
    const CHECKSUM_BYTES: u128 = 4;
    let Some(count) = header.count else {
        return false;
    };
    let bounds = payload_end_bounds(header);
    let overhead = u128::from(count).div_ceil(BATCH as u128) * CHUNK_OVERHEAD;
    let payload_end = u128::from(end.size).saturating_sub(CHECKSUM_BYTES);
    payload_end < *bounds.start() || payload_end > bounds.end() + overhead
}
