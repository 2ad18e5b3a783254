//! The `gzip` format: RFC 1952 around DEFLATE blocks (RFC 1951) that hold literals and no matches.

mod fields;
mod lengths;
mod list_sizes;
#[cfg(test)]
mod tests;

use super::common::FormatLine::Statement;
use super::common::{
    BATCH, Batch, ByteOutput, Contents, Description, Error, FieldKind, FileTask, Header,
    HeaderUnit, Holds, HuffmanLayout, Method, Payload, Reader, Signature, Sink, StoredTree, Value,
    damaged, read_padding, read_stream, read_symbol, stuck_at,
};
use crate::codec::{Bit, BitWriter, Halt, LoneCode, Packing, SymbolId, Symbols, Ties};

pub const FORMAT: Description = Description {
    name: "gzip",
    about: "a real .gz file, which gunzip opens",
    extension: "gz",
    signature: Signature::Magic(&MAGIC),
    holds: Holds::Bytes,
    packing: Packing::LowFirst,
    is_standard: true,
    // The header says nothing of the size.
    end_shows_damage: |_, _| false,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::Lengths,
        header_unit: HeaderUnit::Bits,
        payload: Payload::EndSymbol,
        with_end_symbol: None,
        ties: Ties::LeafFirst,
        extra_counts: None,
        lone_code: LoneCode::OneBit,
        least_leaves: 1,
        longest_code: Some(lengths::LONGEST),
        text_lengths: 0..=u64::MAX,
        writing: &[
            Statement(&[FileTask::Header], "write the header"),
            Statement(&[FileTask::BlockStart], "start a block"),
            Statement(
                &[FileTask::CodeLengths, FileTask::CanonicalCodes],
                "write the code lengths",
            ),
            Statement(&[FileTask::Payload], "cut the bits, low end first"),
            Statement(&[FileTask::Trailer], "write the trailer"),
        ],
        reading: &[
            Statement(&[FileTask::Header, FileTask::BlockStart], "read the header"),
            Statement(&[FileTask::CodeLengths], "read the code lengths"),
            Statement(&[], "count out canonical codes"),
            Statement(&[FileTask::CanonicalCodes], "grow the tree from them"),
        ],
        write,
        read_header,
        read_body,
    }),
};

/// The two bytes of gzip, and the number of its only method, DEFLATE.
const MAGIC: [u8; 3] = [0x1f, 0x8b, 8];

// Flags of the header. The first four each say that it has one more field.
const HAS_CHECKSUM: u8 = 0x02;
const HAS_EXTRA: u8 = 0x04;
const HAS_NAME: u8 = 0x08;
const HAS_COMMENT: u8 = 0x10;
const RESERVED: u8 = 0xe0;

// The types of block.
const STORED: u64 = 0;
const FIXED: u64 = 1;
const DYNAMIC: u64 = 2;
/// The fixed code has two symbols beyond this one, which no file may use.
const LAST_MATCH: SymbolId = SymbolId(285);

/// The file has one block.
fn write(mut contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let mut bits = BitWriter::new(FORMAT.packing);
    bits.push_bytes(&MAGIC);
    // No flags, no time, no extra flags, and an unknown system: the same input gives the same file.
    bits.push_bytes(&[0, 0, 0, 0, 0, 0, 255]);
    // This is the last block.
    bits.push(Bit::One);
    bits.push_number(DYNAMIC, 2);
    lengths::write(&contents.codebook.codes, &mut bits)?;

    let mut checksum = crc32fast::Hasher::new();
    contents.encode(&mut bits, output, |block| {
        if let Symbols::Narrow(bytes) = block {
            checksum.update(bytes);
        }
    })?;
    bits.push_bytes(&checksum.finalize().to_le_bytes());
    bits.push_bytes(&(contents.count as u32).to_le_bytes());
    output.write_all(bits.bytes()).map_err(Error::Write)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    reader.restart_checksum();
    header.read_magic(reader, FORMAT.name, &MAGIC, &fields::MAGIC)?;
    let start = reader.position();
    read_details(reader)?;
    header.record(start, reader, &fields::DETAILS, Value::None);
    read_block_header(reader, header)
}

/// Reads and checks the rest of gzip's header, none of which is needed to decode.
fn read_details(reader: &mut Reader<'_>) -> Result<(), Error> {
    let offset = reader.offset();
    let flags = reader.bytes(7, "gzip's flags, time and system")?[0];
    if flags & RESERVED != 0 {
        return Err(damaged(
            offset,
            "flags whose top three bits are 0",
            format!("{flags:#04x}"),
        ));
    }
    if flags & HAS_EXTRA != 0 {
        let size = reader.number(16, "the extra field's size")?;
        reader.bytes(size as usize, "the extra field")?;
    }
    if flags & HAS_NAME != 0 {
        skip_string(reader)?;
    }
    if flags & HAS_COMMENT != 0 {
        skip_string(reader)?;
    }
    if flags & HAS_CHECKSUM != 0 {
        let offset = reader.offset();
        let computed = reader.checksum() as u16;
        let stored = reader.number(16, "the header's checksum")? as u16;
        if stored != computed {
            return Err(damaged(
                offset,
                format!("the header's checksum {computed:#06x}"),
                format!("{stored:#06x}"),
            ));
        }
    }
    Ok(())
}

/// A string ends with a zero byte.
fn skip_string(reader: &mut Reader<'_>) -> Result<(), Error> {
    while reader.byte("a zero byte after the name or comment")? != 0 {}
    Ok(())
}

/// Leaves the tree empty for a stored block.
fn read_block_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let start = reader.position();
    let bits = reader.number(3, "a block's header")?;
    let is_last = bits & 1 == 1;
    let block_type = bits >> 1;
    let kind = if block_type == FIXED {
        &fields::FIXED_BLOCK
    } else {
        &fields::BLOCK
    };
    header.record(start, reader, kind, Value::None);
    header.has_next_block = !is_last;
    match block_type {
        STORED => {}
        FIXED => lengths::fixed(reader, header),
        DYNAMIC => lengths::read(reader, header)?,
        _ => return Err(damaged(start / 8, "a block type from 0 to 2", "3")),
    }
    Ok(())
}

fn read_body(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    read_member(reader, header, sink)?;
    // Joined gzip files are a gzip file too, and tapes pad them with zero bytes.
    while reader.window(1)?.iter().any(|&byte| byte != 0) {
        let mut next = Header::default();
        read_header(reader, &mut next)?;
        sink.change_tree()?;
        read_member(reader, &mut next, sink)?;
    }
    read_padding(reader, "only zero bytes after the first of them")
}

/// Reads all the blocks after one gzip header, and their trailer.
fn read_member(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    let mut checked = ChecksumSink {
        sink,
        checksum: crc32fast::Hasher::new(),
        size: 0,
    };
    read_block(reader, header, &mut checked)?;
    let mut has_next_block = header.has_next_block;
    while has_next_block {
        checked.change_tree()?;
        let mut next = Header::default();
        read_block_header(reader, &mut next)?;
        read_block(reader, &next, &mut checked)?;
        has_next_block = next.has_next_block;
    }

    reader.skip_to_byte();
    let checksum = checked.checksum.finalize();
    read_trailer_number(reader, header, &fields::CHECKSUM, "checksum", checksum)?;
    read_trailer_number(reader, header, &fields::TEXT_SIZE, "size", checked.size)
}

/// Reads and records a number that must equal the one `computed` from the decoded text.
fn read_trailer_number(
    reader: &mut Reader<'_>,
    header: &mut Header,
    kind: &'static FieldKind,
    name: &str,
    computed: u32,
) -> Result<(), Error> {
    let start = reader.position();
    let stored = reader.number(32, &format!("the text's {name}"))?;
    if stored != u64::from(computed) {
        return Err(damaged(
            start / 8,
            format!("the decoded text's {name} {computed:#010x}"),
            format!("{stored:#010x}"),
        ));
    }
    header.record(start, reader, kind, Value::Number(stored));
    Ok(())
}

/// Reads the data that follows a block's header.
fn read_block(reader: &mut Reader<'_>, header: &Header, sink: &mut dyn Sink) -> Result<(), Error> {
    if header.tree.len() == 0 {
        return read_stored_block(reader, sink);
    }
    if let (_, Halt::Stuck(stuck)) = read_stream(reader, &header.tree, u64::MAX, sink)? {
        return Err(stuck_at(reader, stuck)?);
    }
    read_end_of_block(reader, header)
}

/// A stored block has plain bytes, after their number and its complement.
fn read_stored_block(reader: &mut Reader<'_>, sink: &mut dyn Sink) -> Result<(), Error> {
    sink.change_tree()?;
    reader.skip_to_byte();
    let size = reader.number(16, "a stored block's size")?;
    let offset = reader.offset();
    let complement = reader.number(16, "its complement")?;
    if size != complement ^ 0xffff {
        return Err(damaged(
            offset,
            format!("the complement of the size {size:#06x}"),
            format!("{complement:#06x}"),
        ));
    }
    let bytes = reader.bytes(size as usize, "a stored block's bytes")?;
    for batch in bytes.chunks(BATCH) {
        sink.take(Symbols::Narrow(batch), &[])?;
    }
    Ok(())
}

/// Reads the first symbol that is no byte.
fn read_end_of_block(reader: &mut Reader<'_>, header: &Header) -> Result<(), Error> {
    let offset = reader.offset();
    match read_symbol(reader, &header.tree)? {
        SymbolId::END => Ok(()),
        symbol if symbol > LAST_MATCH => Err(damaged(
            offset,
            "a symbol from 0 to 285",
            symbol.0.to_string(),
        )),
        _ => Err(Error::Unsupported(
            "this gzip file uses matches (copies of earlier text), and huffwalk reads only \
             Huffman codes: open it with gunzip"
                .into(),
        )),
    }
}

/// Passes symbols on, and works out the checksum and the size that the trailer must have.
struct ChecksumSink<'a> {
    sink: &'a mut dyn Sink,
    checksum: crc32fast::Hasher,
    size: u32,
}

impl Sink for ChecksumSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, batches: &[Batch]) -> Result<(), Error> {
        if let Symbols::Narrow(bytes) = symbols {
            self.checksum.update(bytes);
            self.size = self.size.wrapping_add(bytes.len() as u32);
        }
        self.sink.take(symbols, batches)
    }

    fn change_tree(&mut self) -> Result<(), Error> {
        self.sink.change_tree()
    }
}
