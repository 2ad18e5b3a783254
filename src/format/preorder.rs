//! The `preorder` format: the tree as text, then the bits as text.

use super::error::{Error, byte_name, damaged};
use super::header::Header;
use super::payload::{Sink, read_stream, stuck_at};
use super::reader::Reader;
use crate::codec::{Bit, BitWriter, Halt, Packing, Stuck, Tree};

pub fn header(tree: &Tree) -> BitWriter {
    let mut text = BitWriter::new(Packing::Text);
    // An empty text has no tree, and the root above a lone leaf is not written.
    for node in tree.preorder(tree.root) {
        match tree.symbol(node) {
            Some(symbol) => text.push_bytes(&[b'1', symbol.0 as u8]),
            None if tree.children(node).count() == 2 => text.push_bytes(b"0"),
            None => {}
        }
    }
    text
}

pub fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    if !only_line_end_left(reader)? {
        header.read_preorder(reader, read_mark, None, 0)?;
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

pub fn read_body(reader: &mut Reader<'_>, header: &Header, sink: &mut dyn Sink) -> Result<(), Error> {
    if let (_, Halt::Stuck(Stuck::NoLeaf)) = read_stream(reader, &header.tree, Packing::Text, u64::MAX, sink)? {
        return Err(stuck_at(reader, Stuck::NoLeaf)?);
    }
    // The digits have run out: after a whole code at the file's end, if all is well.
    let mut loose_digits = 0;
    while let [b'0' | b'1'] = reader.window(1)? {
        reader.skip(8);
        loose_digits += 1;
    }
    if !only_line_end_left(reader)? {
        return Err(damaged(reader.offset(), "the character 0 or 1", byte_name(reader.byte("a bit")?)));
    }
    if loose_digits > 0 { Err(reader.cut_short("the rest of a code")) } else { Ok(()) }
}

/// Editors add a line end to a file that they save.
fn only_line_end_left(reader: &mut Reader<'_>) -> Result<bool, Error> {
    Ok(matches!(reader.window(3)?, b"" | b"\n" | b"\r" | b"\r\n"))
}
