//! The `cse13s` format of UC Santa Cruz: a 16-byte header, the tree in post-order, and the codes.

use super::common::FormatLine::{Assignment, Statement};
use super::common::{
    ByteOutput, Card, Contents, Description, Error, Explanation, ExtraCounts, FieldKind, FilePart,
    FileTask, Header, HeaderUnit, Holds, HuffmanLayout, Magic, Method, NamedValue, Payload, Reader,
    Signature, StoredTree, Value, byte_name, contradicts_count, damaged, explain_text_length, hex,
    read_counted,
};
use crate::codec::{Bit, BitWriter, LoneCode, NodeId, Packing, SymbolId, Ties, Tree};
use crate::words::counted;

pub const FORMAT: Description = Description {
    name: "cse13s",
    about: "UC Santa Cruz's assignment: a post-order tree",
    extension: "huff",
    signature: Signature::OneOf(MAGIC_NUMBERS),
    holds: Holds::Bytes,
    packing: Packing::LowFirst,
    is_standard: false,
    end_shows_damage: contradicts_count,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::PostOrder,
        header_unit: HeaderUnit::Bytes,
        payload: Payload::Counted,
        with_end_symbol: None,
        ties: Ties::Heap,
        extra_counts: Some(ExtraCounts {
            symbols: ALWAYS_COUNTED,
            line: "add 1 for bytes 0 and 255",
            why: "cse13s always does this for bytes 0 and 255, so that even an empty or \
                  one-letter file has a tree with two leaves.",
        }),
        lone_code: LoneCode::OneBit,
        least_leaves: 2,
        longest_code: None,
        text_lengths: 0..=u64::MAX,
        writing: &[
            Statement(&[FileTask::Header], "write the header"),
            Statement(&[], "dump(node):"),
            Statement(&[], "  if node is a leaf"),
            Statement(&[FileTask::Symbol], "    put L and its symbol"),
            Statement(&[], "  else dump(left),"),
            Statement(&[FileTask::Fork], "    dump(right), put I"),
            Statement(&[FileTask::Payload], "cut the bits, low end first"),
        ],
        reading: &[
            Statement(&[FileTask::Header], "read the header"),
            Statement(&[], "for each mark in the dump"),
            Statement(&[FileTask::Symbol], "  if L: push a leaf"),
            Assignment(&[], "  if I: right ← pop"),
            Assignment(&[], "    left ← pop"),
            Statement(&[FileTask::Fork], "    push their parent"),
            Assignment(&[], "root ← pop"),
        ],
        write,
        read_header,
        read_body: read_counted,
    }),
};

/// The course changes its magic number by term.
const MAGIC_NUMBERS: &[Magic] = &[
    Magic {
        bytes: &0xDEAD_BEEF_u32.to_le_bytes(),
        name: "0xDEADBEEF",
        about: "cse13s in spring 2021",
    },
    Magic {
        bytes: &0xBEEF_D00D_u32.to_le_bytes(),
        name: "0xBEEFD00D",
        about: "cse13s in fall 2021",
    },
    Magic {
        bytes: &0xBEEF_BBAD_u32.to_le_bytes(),
        name: "0xBEEFBBAD",
        about: "cse13s in 2022",
    },
];
const ALWAYS_COUNTED: &[SymbolId] = &[SymbolId(0), SymbolId(255)];
/// A regular file that only its owner may read and write.
const MODE_OF_A_PIPE: u16 = 0x8180;

const MAGIC: FieldKind = FieldKind {
    part: FilePart::Label,
    task: FileTask::Header,
    explain: |field| {
        Explanation::new(
            format!("magic {:#010X}", field.number()),
            format!("the magic number, {:#010X}", field.number()),
            "It marks the format. Like every number in this header it is little-endian: its \
             lowest byte comes first.",
        )
    },
};

const MODE: FieldKind = FieldKind {
    explain: |field| {
        Explanation::new(
            format!("mode {:o}", field.number()),
            format!("the original file's mode, {:o} in octal", field.number()),
            "The decoder gives its output the same permissions.",
        )
    },
    ..MAGIC
};

const TREE_SIZE: FieldKind = FieldKind {
    part: FilePart::Codes,
    explain: |field| {
        let size = field.number();
        Explanation::new(
            format!("tree size {size}"),
            format!("the size of the tree, {}", counted(size, "byte")),
            format!(
                "A leaf takes two bytes and an inner node one, which makes 3 × {} − 1.",
                (size + 1) / 3
            ),
        )
    },
    ..MAGIC
};

const TEXT_LENGTH: FieldKind = FieldKind {
    part: FilePart::Length,
    explain: explain_text_length,
    ..MAGIC
};

const LEAF: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::Symbol,
    explain: explain_leaf,
};

fn explain_leaf(field: &NamedValue) -> Explanation {
    let mut why_written =
        "The byte after the mark is always the symbol, even if it looks like a mark itself.";
    let mut why_read = "It waits there for an I to give it a parent.";
    if let Some(symbol) = field.value.symbol()
        && ALWAYS_COUNTED.contains(&symbol)
    {
        why_written = "The writer adds 1 to the counts of bytes 0 and 255, so that every tree \
                       has at least two leaves.";
        why_read = why_written;
    }
    let phrase = format!("L, for a leaf, and its symbol {}", field.quoted);
    Explanation::new(format!("L: leaf {}", field.label), phrase, why_written)
        .when_read(format!("Push it on the stack. {why_read}"))
        .drawn_as(Card::Mark("L".into()))
}

const FORK: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::Fork,
    explain: |_| {
        Explanation::new(
            "I: inner node",
            "I, for an inner node",
            "In post-order a node comes after both its subtrees, so I joins the two trees just \
             before it.",
        )
        .when_read(
            "Pop the right child, then the left, and push their parent. The right one was \
             written last, so it is on top.",
        )
        .drawn_as(Card::Mark("I".into()))
    },
};

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let tree = &contents.codebook.tree;
    let mut dump = Vec::new();
    dump_postorder(tree, tree.root, &mut dump);
    let magic = MAGIC_NUMBERS
        .get(contents.magic)
        .unwrap_or(&MAGIC_NUMBERS[0]);

    let mut header = BitWriter::new(FORMAT.packing);
    header.push_bytes(magic.bytes);
    header.push_number(contents.mode.unwrap_or(MODE_OF_A_PIPE).into(), 16);
    header.push_number(dump.len() as u64, 16);
    header.push_number(contents.count, 64);
    header.push_bytes(&dump);
    contents.write_after(header, output)
}

fn dump_postorder(tree: &Tree, node: NodeId, dump: &mut Vec<u8>) {
    for (_, child) in tree.children(node) {
        dump_postorder(tree, child, dump);
    }
    match tree.symbol(node) {
        Some(symbol) => dump.extend([b'L', symbol.0 as u8]),
        None => dump.push(b'I'),
    }
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let magic = reader.number(32, "the magic number")?;
    let found = (magic as u32).to_le_bytes();
    if !MAGIC_NUMBERS.iter().any(|known| known.bytes == found) {
        let expected =
            "a cse13s magic number, low byte first (ef be ad de, 0d d0 ef be or ad bb ef be)";
        return Err(damaged(0, expected, hex(&found)));
    }
    header.record(0, reader, &MAGIC, Value::Number(magic));
    let mode = header.read_number(reader, 16, "the permissions", &MODE)?;
    header.mode = Some(mode as u16);
    let tree_size = read_tree_size(reader, header)?;
    let count = header.read_number(reader, 64, "the input's size", &TEXT_LENGTH)?;
    header.count = Some(count);
    read_tree(reader, header, tree_size)
}

/// A leaf takes two bytes, and each leaf but one brings an inner node of one byte.
fn read_tree_size(reader: &mut Reader<'_>, header: &mut Header) -> Result<u64, Error> {
    let start = reader.position();
    let size = reader.number(16, "the tree's size")?;
    let leaves = (size + 1) / 3;
    if size + 1 != 3 * leaves || !(2..=256).contains(&leaves) {
        let expected = "a tree size of 3 x leaves - 1, for 2 to 256 leaves";
        return Err(damaged(start / 8, expected, size.to_string()));
    }
    header.record(start, reader, &TREE_SIZE, Value::Number(size));
    Ok(size)
}

/// Reads `size` bytes of marks in post-order.
fn read_tree(reader: &mut Reader<'_>, header: &mut Header, size: u64) -> Result<(), Error> {
    let end = reader.offset() + size;
    let mut stack = Vec::new();
    while reader.offset() < end {
        const TAG: &str = "L for a leaf or I for an inner node";
        let start = reader.position();
        let offset = reader.offset();
        let node = match (reader.byte(TAG)?, stack.as_slice()) {
            (b'L', _) if offset + 1 == end => {
                return Err(damaged(offset, "I as the tree's last byte", "L"));
            }
            (b'L', _) => header.read_leaf(reader, start, 8, &LEAF)?,
            (b'I', &[.., left, right]) => {
                stack.truncate(stack.len() - 2);
                let parent = header.tree.join(&[left, right], Bit::Zero);
                header.record(start, reader, &FORK, Value::Fork(parent));
                parent
            }
            (b'I', few) => {
                return Err(damaged(
                    offset,
                    "two nodes on the stack for I to join",
                    few.len().to_string(),
                ));
            }
            (other, _) => return Err(damaged(offset, TAG, byte_name(other))),
        };
        stack.push(node);
    }
    let [root] = stack[..] else {
        let expected = "one tree on the stack at the end of the dump";
        return Err(damaged(end, expected, counted(stack.len(), "tree")));
    };
    header.tree.root = root;
    Ok(())
}
