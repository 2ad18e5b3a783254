//! The `preorder` format: the tree as text, then the bits as text.

use super::common::FormatLine::{Assignment, Statement};
use super::common::{
    ByteOutput, Contents, Description, Error, FieldKind, FileEnd, FilePart, FileTask, Header,
    HeaderUnit, Holds, HuffmanLayout, Method, Payload, PreorderTree, Reader, Signature, Sink,
    StoredTree, byte_name, damaged, explain_leaf, read_stream, stuck_at,
};
use crate::codec::{Bit, BitWriter, Halt, LoneCode, Packing, Stuck, Ties};

pub const FORMAT: Description = Description {
    name: "preorder",
    about: "the tree and the bits, both written as text",
    extension: "pre",
    signature: Signature::None,
    holds: Holds::Bytes,
    packing: Packing::Text,
    is_standard: false,
    end_shows_damage,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::PreOrder,
        header_unit: HeaderUnit::Bytes,
        payload: Payload::EndOfFile,
        with_end_symbol: None,
        ties: Ties::LeafFirst,
        extra_counts: None,
        lone_code: LoneCode::OneBit,
        least_leaves: 0,
        longest_code: None,
        text_lengths: 0..=u64::MAX,
        writing: &[
            Statement(&[], "write(node):"),
            Statement(&[], "  if node is a leaf"),
            Statement(&[FileTask::Symbol], "    put 1 and its symbol"),
            Statement(&[FileTask::Fork], "  else put 0,"),
            Statement(&[], "    write(left), write(right)"),
            Statement(&[FileTask::Payload], "put each bit as a character"),
        ],
        reading: &[
            Statement(&[], "read():"),
            Statement(&[], "  if the next mark is 1"),
            Statement(&[FileTask::Symbol], "    return a leaf"),
            Statement(&[FileTask::Fork], "  make an inner node"),
            Assignment(&[], "  left  ← read()"),
            Assignment(&[], "  right ← read()"),
            Assignment(&[], "root ← read()"),
        ],
        write,
        read_header,
        read_body,
    }),
};

const TREE: PreorderTree = PreorderTree {
    read_mark,
    symbol_bits: 8,
    leaf: FieldKind {
        part: FilePart::Codes,
        task: FileTask::Symbol,
        explain: |field| {
            explain_leaf(
                field,
                "The byte after the mark is always the symbol, even if it looks like a mark \
                 itself.",
            )
        },
    },
};

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let mut header = BitWriter::new(FORMAT.packing);
    TREE.write(&contents.codebook.tree, &mut header);
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    // An empty text has no tree.
    if !only_line_end_left(reader)? {
        TREE.read(reader, header)?;
        header.tree.lower_lone_leaf();
    }
    Ok(())
}

fn read_mark(reader: &mut Reader<'_>) -> Result<Bit, Error> {
    const MARK: &str = "0 for an inner node or 1 for a leaf";
    match reader.byte(MARK)? {
        b'0' => Ok(Bit::Zero),
        b'1' => Ok(Bit::One),
        other => Err(damaged(reader.offset() - 1, MARK, byte_name(other))),
    }
}

fn read_body(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    if let (_, Halt::Stuck(Stuck::NoLeaf)) = read_stream(reader, &header.tree, u64::MAX, sink)? {
        return Err(stuck_at(reader, Stuck::NoLeaf)?);
    }
    // Any digits that are left make no whole code.
    let mut loose_digits = 0;
    while let [b'0' | b'1'] = reader.window(1)? {
        reader.skip(8);
        loose_digits += 1;
    }
    if !only_line_end_left(reader)? {
        let offset = reader.offset();
        let found = reader.byte("a bit")?;
        return Err(damaged(offset, "the character 0 or 1", byte_name(found)));
    }
    if loose_digits > 0 {
        Err(reader.cut_short("the rest of a code"))
    } else {
        Ok(())
    }
}

/// Only digits and a line end may follow the tree.
fn end_shows_damage(header: &Header, end: &FileEnd) -> bool {
    let payload_start = header.end.unwrap_or(0) / 8;
    let payload = end.bytes_from(payload_start.into());
    payload.iter().any(|byte| !b"01\r\n".contains(byte))
}

/// Editors add a line end to a file that they save.
fn only_line_end_left(reader: &mut Reader<'_>) -> Result<bool, Error> {
    Ok(matches!(reader.window(3)?, b"" | b"\n" | b"\r" | b"\r\n"))
}
