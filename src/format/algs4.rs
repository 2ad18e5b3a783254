//! The `algs4` format of Sedgewick and Wayne: the tree, the size and the codes in one bit stream.

use super::common::{
    Contents, Description, Error, FieldKind, FilePart, Header, HeaderUnit, Holds, HuffmanLayout,
    Method, Output, Payload, PreorderTree, Reader, Signature, StoredTree, contradicts_count,
    explain_leaf, explain_text_length, read_counted, read_mark_bit,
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
            "write(node):",
            "  if node is a leaf",
            "    put 1 and its symbol",
            "  else put 0,",
            "    write(left), write(right)",
            "put the size in 32 bits",
            "cut the bits into bytes",
        ],
        reading: &[
            "read():",
            "  if the next mark is 1",
            "    return a leaf",
            "  make an inner node",
            "  left  ← read()",
            "  right ← read()",
            "root ← read()",
            "size ← the next 32 bits",
        ],
        payload_written_at: "cut",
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
        written_at: "put 1",
        read_at: "return",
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
    written_at: "put the size",
    read_at: "size",
    explain: explain_text_length,
};

fn write(contents: Contents<'_>, output: Output<'_>) -> Result<(), Error> {
    let mut header = BitWriter::new(FORMAT.packing);
    TREE.write(&contents.codebook.tree, &mut header);
    header.push_number(contents.count, 32);
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    TREE.read(reader, header)?;
    header.count =
        Some(header.read_number(reader, 32, "the input's size in 32 bits", &TEXT_LENGTH)?);
    Ok(())
}
