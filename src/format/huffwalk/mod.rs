//! The `huffwalk` format: a header, the code table, the payload in chunks, and a CRC-32.

mod chunks;
mod fields;
mod table;
mod varint;

use self::fields::{KINDS, LENGTHS_ONLY};
use self::varint::{read_varint, write_varint};
use super::common::{
    BATCH, Contents, Description, Error, FileEnd, Header, HeaderUnit, Holds, HuffmanLayout, Method, Output, Payload,
    Reader, Signature, Sink, StoredTree, Value, byte_name, damaged, payload_end_bounds,
};
use crate::codec::{Alphabet, BitWriter, LoneCode, Packing, Ties};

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
        tree: StoredTree::Codes,
        header_unit: HeaderUnit::Bytes,
        payload: Payload::Chunked { size_written_at: "write the bit" },
        ties: Ties::LeafFirst,
        extra_counts: None,
        lone_code: LoneCode::OneBit,
        least_leaves: 0,
        longest_code: None,
        text_lengths: 0..=u64::MAX,
        writing: &[
            "write label and length",
            "write how many codes",
            "for each symbol",
            "  write symbol and code",
            "write the bit count",
            "cut the bits into bytes",
            "write the checksum",
        ],
        reading: &[
            "read label and length",
            "for each code in the file",
            "  grow the code's path",
            "  put the symbol at its end",
        ],
        payload_written_at: "cut",
        write,
        read_header,
        read_body,
    }),
};

/// The first byte is neither ASCII nor the start of any UTF-8, so no text is taken for this format.
const MAGIC: [u8; 4] = *b"\x89HUF";
const VERSION: u8 = 1;

fn write(contents: Contents<'_>, output: Output<'_>) -> Result<(), Error> {
    table::check_size(&contents.codebook.tree)?;
    let lengths_only = contents.codebook.rules.canonical;
    let kind = KINDS.iter().position(|&kind| kind == contents.alphabet.kind).unwrap_or(0) as u8;
    let entries = contents.codebook.codes.by_code();

    let mut header = BitWriter::new(Packing::HighFirst);
    header.push_bytes(&MAGIC);
    header.push_bytes(&[VERSION, kind | if lengths_only { LENGTHS_ONLY } else { 0 }]);
    header.push_bytes(&write_varint(contents.count));
    header.push_bytes(&write_varint(entries.len() as u64));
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

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    header.read_magic(reader, FORMAT.name, &MAGIC, &fields::MAGIC)?;

    let version = reader.byte("the version")?;
    if version != VERSION {
        return Err(damaged(
            4,
            format!("version {VERSION}"),
            format!("version {version}: the file is damaged, or needs a newer huffwalk"),
        ));
    }
    header.record(32, reader, &fields::VERSION, Value::Number(version.into()));

    let layout = reader.byte("the layout byte")?;
    let lengths_only = layout & LENGTHS_ONLY != 0;
    let &kind = KINDS
        .get(usize::from(layout & !LENGTHS_ONLY))
        .ok_or_else(|| damaged(5, "a layout byte of 0x00 to 0x02, or 0x10 to 0x12", byte_name(layout)))?;
    header.record(40, reader, &fields::LAYOUT, Value::Number(layout.into()));

    let count = read_varint(reader, "the number of symbols")?;
    header.count = Some(count);
    header.record(48, reader, &fields::TEXT_LENGTH, Value::Number(count));

    let start = reader.position();
    let entries = read_varint(reader, "the number of table entries")?;
    if entries > Alphabet::MAX_SYMBOLS as u64 || (entries == 0 && count > 0) {
        return Err(damaged(start / 8, "from 1 to 65,536 table entries", entries.to_string()));
    }
    header.record(start, reader, &fields::ENTRY_COUNT, Value::Number(entries));
    table::read(reader, header, entries, kind, lengths_only)
}

fn read_body(reader: &mut Reader<'_>, header: &mut Header, sink: &mut dyn Sink) -> Result<(), Error> {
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
    header.record(start, reader, &fields::CHECKSUM, Value::Number(stored.into()));
    match (reader.offset(), reader.window(1)?) {
        (offset, &[byte]) => Err(damaged(offset, "the end of the file", byte_name(byte))),
        _ => Ok(()),
    }
}

/// The codes' lengths bound the file's size.
fn end_shows_damage(header: &Header, end: &FileEnd) -> bool {
    /// The most bytes that a chunk has beside its codes: its size, and padding.
    const CHUNK_OVERHEAD: u128 = 10;
    const CHECKSUM_BYTES: u128 = 4;
    let [earliest, latest] = payload_end_bounds(header);
    let overhead = u128::from(header.count.unwrap_or(0)).div_ceil(BATCH as u128) * CHUNK_OVERHEAD;
    !(earliest..=latest + overhead).contains(&u128::from(end.size).saturating_sub(CHECKSUM_BYTES))
}
