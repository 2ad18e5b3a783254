//! The `cse13s` format of UC Santa Cruz: a 16-byte header, the tree in post-order, and the codes.

use super::error::{Error, byte_name, damaged, hex};
use super::header::{FieldKind, Header};
use super::options::Options;
use super::reader::Reader;
use crate::codec::{Bit, BitWriter, NodeId, Packing, Tree};
use crate::words::{Choice, counted};

/// A regular file that only its owner may read and write.
const MODE_OF_A_PIPE: u16 = 0x8180;

/// The course changes its magic number by term.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
pub enum Magic {
    #[default]
    DeadBeef = 0xDEAD_BEEF,
    BeefD00d = 0xBEEF_D00D,
    BeefBbad = 0xBEEF_BBAD,
}

impl Magic {
    pub fn of(start: &[u8]) -> Option<Magic> {
        Magic::values().find(|&magic| start.starts_with(&(magic as u32).to_le_bytes()))
    }
}

pub fn header(tree: &Tree, count: u64, options: &Options) -> BitWriter {
    let mut dump = Vec::new();
    dump_postorder(tree, tree.root, &mut dump);
    let mut bits = BitWriter::new(Packing::LowFirst);
    bits.push_number(options.magic as u64, 32);
    bits.push_number(options.mode.unwrap_or(MODE_OF_A_PIPE).into(), 16);
    bits.push_number(dump.len() as u64, 16);
    bits.push_number(count, 64);
    bits.push_bytes(&dump);
    bits
}

fn dump_postorder(tree: &Tree, node: NodeId, dump: &mut Vec<u8>) {
    tree.children(node).for_each(|(_, child)| dump_postorder(tree, child, dump));
    match tree.symbol(node) {
        Some(symbol) => dump.extend([b'L', symbol.0 as u8]),
        None => dump.push(b'I'),
    }
}

pub fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let found = reader.bytes(4, "the magic number")?;
    let expected = "a cse13s magic number, low byte first (ef be ad de, 0d d0 ef be or ad bb ef be)";
    let magic = Magic::of(&found).ok_or_else(|| damaged(0, expected, hex(&found)))?;
    header.note(0, reader, FieldKind::TermMagic(magic));
    header.mode = Some(header.number(reader, 16, "the permissions", |mode| FieldKind::Mode(mode as u16))? as u16);

    let size = reader.number(16, "the tree's size")?;
    if !(5..=767).contains(&size) || size % 3 != 2 {
        return Err(damaged(6, "a tree size of 3 x leaves - 1, for 2 to 256 leaves", size.to_string()));
    }
    header.note(48, reader, FieldKind::TreeSize(size as u16));
    header.count = Some(header.number(reader, 64, "the input's size", FieldKind::Count)?);

    let end = reader.offset() + size;
    let mut stack = Vec::new();
    while reader.offset() < end {
        const TAG: &str = "L for a leaf or I for an inner node";
        let (start, offset) = (reader.position(), reader.offset());
        let node = match (reader.byte(TAG)?, stack.as_slice()) {
            (b'L', _) if offset + 1 == end => return Err(damaged(offset, "I as the tree's last byte", "L")),
            (b'L', _) => header.read_leaf(reader, start)?,
            (b'I', &[.., left, right]) => {
                stack.truncate(stack.len() - 2);
                let parent = header.tree.join(left, right, Bit::Zero);
                header.note(start, reader, FieldKind::Inner(parent));
                parent
            }
            (b'I', few) => return Err(damaged(offset, "two nodes on the stack for I to join", few.len().to_string())),
            (other, _) => return Err(damaged(offset, TAG, byte_name(other))),
        };
        stack.push(node);
    }
    match stack[..] {
        [root] => header.tree.root = root,
        _ => return Err(damaged(end, "one tree on the stack at the end of the dump", counted(stack.len(), "tree"))),
    }
    Ok(())
}
