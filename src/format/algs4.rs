//! The `algs4` format of Sedgewick and Wayne: the tree, the size and the codes in one bit stream.

use super::common::FormatLine::{Assignment, Statement};
use super::common::{
    ByteOutput, Contents, Description, Error, FieldKind, FilePart, FileTask, Header, HeaderUnit,
    Holds, HuffmanLayout, Method, Payload, PreorderTree, Reader, Signature, StoredTree,
    contradicts_count, explain_leaf, explain_text_length, read_counted, read_mark_bit,
};
use crate::codec::{BitWriter, LoneCode, Packing, Ties};

pub const FORMAT: Description = Description {
    name: "algs4",
    about: "Sedgewick and Wayne's: one stream of bits",
    extension: "huf",
    signature: Signature::None,
    holds: Holds::Bytes,
    packing: Packing::HighFirst,
    is_standard: false,
    end_shows_damage: contradicts_count,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::PreOrder,
        header_unit: HeaderUnit::Bits,
        payload: Payload::Counted,
        with_end_symbol: None,
        ties: Ties::Heap,
        extra_counts: None,
        lone_code: LoneCode::NoBits,
        least_leaves: 1,
        longest_code: None,
        text_lengths: 1..=u32::MAX as u64,
        writing: &[
            Statement(&[], "write(node):"),
            Statement(&[], "  if node is a leaf"),
            Statement(&[FileTask::Symbol], "    put 1 and its symbol"),
            Statement(&[FileTask::Fork], "  else put 0,"),
            Statement(&[], "    write(left), write(right)"),
            Statement(&[FileTask::TextLength], "put the size in 32 bits"),
            Statement(&[FileTask::Payload], "cut the bits into bytes"),
        ],
        reading: &[
            Statement(&[], "read():"),
            Statement(&[], "  if the next mark is 1"),
            Statement(&[FileTask::Symbol], "    return a leaf"),
            Statement(&[FileTask::Fork], "  make an inner node"),
            Assignment(&[], "  left  ← read()"),
            Assignment(&[], "  right ← read()"),
            Assignment(&[], "root ← read()"),
            Assignment(&[FileTask::TextLength], "size ← the next 32 bits"),
        ],
        write,
        read_header,
        read_body: read_counted,
    }),
};

const TREE: PreorderTree = PreorderTree {
    read_mark: read_mark_bit,
    symbol_bits: 8,
    leaf: FieldKind {
        part: FilePart::Codes,
        task: FileTask::Symbol,
        explain: |field| {
            explain_leaf(
                field,
                "The symbol's eight bits follow the 1 at once, even across the end of a byte.",
            )
        },
    },
};

const TEXT_LENGTH: FieldKind = FieldKind {
    part: FilePart::Length,
    task: FileTask::TextLength,
    explain: explain_text_length,
};

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let mut header = BitWriter::new(FORMAT.packing);
    TREE.write(&contents.codebook.tree, &mut header);
    header.push_number(contents.count, 32);
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    TREE.read(reader, header)?;
    let count = header.read_number(reader, 32, "the input's size in 32 bits", &TEXT_LENGTH)?;
    header.count = Some(count);
    Ok(())
}
