//! The `algs4` format of Sedgewick and Wayne: the tree, the size and the codes in one bit stream.

use super::error::Error;
use super::header::{FieldKind, Header};
use super::reader::Reader;
use crate::codec::{Bit, BitWriter, Packing, Tree};

pub fn header(tree: &Tree, count: u64) -> Result<BitWriter, Error> {
    if count == 0 {
        return Err(Error::Unsupported(
            "algs4 has no encoding for empty input: its tree needs a leaf. Choose another --format".into(),
        ));
    }
    if count > u64::from(u32::MAX) {
        return Err(Error::Unsupported(
            "algs4 stores the size in 32 bits, so it holds less than 4 GiB. Choose another --format".into(),
        ));
    }
    let mut bits = BitWriter::new(Packing::HighFirst);
    for node in tree.preorder(tree.root) {
        match tree.symbol(node) {
            Some(symbol) => {
                bits.push(Bit::One);
                bits.push_number(symbol.0.into(), 8);
            }
            None => bits.push(Bit::Zero),
        }
    }
    bits.push_number(count, 32);
    Ok(bits)
}

pub fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    header.read_preorder(reader, |reader| reader.bit("a node of the tree"), None, 0)?;
    header.count = Some(header.number(reader, 32, "the input's size in 32 bits", FieldKind::Count)?);
    Ok(())
}
