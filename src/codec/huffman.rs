//! The codec in one piece, for use from other programs.

use super::alphabet::Symbols;
use super::bit_stream::{BitReader, BitWriter, Packing};
use super::build::build;
use super::code::{Code, CodeTable};
use super::convention::Convention;
use super::count::{Weights, histogram};
use super::decode::{Stuck, decode_symbol};
use super::encode::{NoCode, encode};
use super::traverse::codes_of;
use super::tree::Tree;

/// A Huffman code for the bytes of one text. The [module](super) has an example.
#[derive(Clone, Debug)]
pub struct Huffman {
    tree: Tree,
    table: CodeTable,
}

/// A text or a string of bits does not fit the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The code was built from a text without this byte.
    #[error("byte {0} has no code")]
    NoCode(u8),
    /// The bits ended after this many symbols.
    #[error("the bits end after {0} symbols")]
    OutOfBits(usize),
    /// After this many symbols came bits that start no code.
    #[error("the bits after symbol {0} start no code")]
    NoLeaf(usize),
}

impl Huffman {
    /// Counts the bytes of `text` and builds their code. A lone byte gets the code `0`.
    pub fn new(text: &[u8], convention: Convention) -> Self {
        let mut counts = Weights::default();
        for block in Symbols::Narrow(text).chunks(1 << 20) {
            counts.add_block(block, &histogram(block, 256));
        }
        let mut tree = build(&counts, convention).tree;
        tree.lower_lone_leaf();
        Self {
            table: codes_of(&tree),
            tree,
        }
    }

    /// A byte's code, if the text held that byte.
    pub fn code(&self, byte: u8) -> Option<Code> {
        self.table.get(byte.into()).copied()
    }

    /// The codes of `text`, most significant bit first, with zeros to fill the last byte.
    pub fn encode(&self, text: &[u8]) -> Result<Vec<u8>, Error> {
        let mut bits = BitWriter::new(Packing::HighFirst);
        encode(Symbols::Narrow(text), &self.table, &mut bits)
            .map_err(|NoCode(symbol)| Error::NoCode(symbol.0 as u8))?;
        Ok(bits.bytes)
    }

    /// Decodes `count` bytes. The count is needed because padding could pass for more codes.
    pub fn decode(&self, payload: &[u8], count: usize) -> Result<Vec<u8>, Error> {
        let mut bits = BitReader::new(payload, Packing::HighFirst, 0..u64::MAX);
        let mut bytes = Vec::new();
        for done in 0..count {
            match decode_symbol(&self.tree, &mut bits) {
                Ok(symbol) => bytes.push(symbol.0 as u8),
                Err(Stuck::OutOfBits) => return Err(Error::OutOfBits(done)),
                Err(Stuck::NoLeaf) => return Err(Error::NoLeaf(done)),
            }
        }
        Ok(bytes)
    }
}
