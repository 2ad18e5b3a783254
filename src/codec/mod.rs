//! Huffman coding, with no files in sight. For whole files, see [`format`](crate::format).
//!
//! ```
//! use huffwalk::codec::{Convention, Huffman};
//!
//! let huffman = Huffman::new(b"banana", Convention::default());
//! assert_eq!(huffman.code(b'n').map(|code| code.to_string()).as_deref(), Some("11"));
//!
//! let payload = huffman.encode(b"banana")?;
//! assert_eq!(payload, [0b1001_1011, 0b0000_0000]);
//! assert_eq!(huffman.decode(&payload, 6)?, b"banana");
//! # Ok::<(), huffwalk::codec::Error>(())
//! ```

mod alphabet;
mod bit;
mod bit_stream;
mod blocks;
mod build;
mod build_wide;
mod builder;
mod canonical;
mod chars;
mod code;
mod codebook;
mod completion;
mod convention;
mod count;
mod decode;
mod digit_stream;
mod encode;
mod end;
mod fast_decode;
mod fast_encode;
mod free_branches;
mod huffman;
mod limit;
mod lookup;
mod names;
mod pairs;
mod queue;
mod radix;
mod run_code;
mod runs;
mod shannon;
mod shannon_fano;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod traverse;
mod tree;

pub use bit::Bit;
pub use code::Code;
pub use convention::{Convention, Order};
pub use huffman::{Error, Huffman};
pub use queue::Ties;

pub(crate) use alphabet::{Alphabet, SymbolId, SymbolKind, SymbolVec, Symbols};
pub(crate) use bit_stream::{BitReader, BitWriter, Packing};
pub(crate) use blocks::{BlockSize, NoBlocks, Products, cut_into_blocks};
pub(crate) use build::{build, optimal_cost};
pub(crate) use builder::{BuildRecord, BuildStep};
pub(crate) use canonical::{canonical, next_canonical};
pub(crate) use chars::CharNumbers;
pub(crate) use code::{BRIEF_ENDS, CodeTable, LONGEST_BRIEF, brief};
pub(crate) use codebook::{Algorithm, CodeRules, Codebook, Construction, LoneCode, NoCodebook};
pub(crate) use completion::best_lengths;
pub(crate) use count::{Message, Weight, Weights, histogram};
pub(crate) use decode::{Stuck, decode_symbol, match_symbol, walk};
pub(crate) use digit_stream::{DigitDecoder, DigitEncoder, PackedDigits};
pub(crate) use encode::NoCode;
pub(crate) use end::{count_end, encode_end};
pub(crate) use fast_decode::{FastDecoder, Halt, Lane, StoredId};
pub(crate) use fast_encode::FastEncoder;
pub(crate) use free_branches::FreeBranches;
pub(crate) use limit::PackageMerge;
pub(crate) use lookup::LookupTable;
pub(crate) use queue::Queue;
pub(crate) use radix::{Digit, Radix};
pub(crate) use run_code::{Letter, RunCode, RunField, RunForm, RunScheme, StoredRun, expand};
pub(crate) use runs::{MAX_RUN, Run, count_runs, runs};
pub(crate) use shannon::{ShannonRow, binary_places};
pub(crate) use shannon_fano::{Cut, CutRecord};
pub(crate) use traverse::{Traversal, Visit, VisitKind, codes_of, traverse};
pub(crate) use tree::{Clash, Node, NodeId, Tree};
