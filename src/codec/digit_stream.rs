//! A text in a code that is not binary.
//!
//! Each digit is packed in two or four bits. That makes the codes a binary prefix code too, so the
//! fast encoder and decoder do the work.

use super::alphabet::Symbols;
use super::bit_stream::{BitReader, BitWriter, Packing};
use super::code::CodeTable;
use super::encode::NoCode;
use super::fast_decode::{FastDecoder, Lane, StoredId};
use super::fast_encode::FastEncoder;
use super::radix::Radix;
use super::traverse::codes_of;
use super::tree::Tree;

/// Digits in bytes. The last byte may have room for more.
pub struct PackedDigits {
    pub bytes: Vec<u8>,
    pub packing: Packing,
    pub count: u64,
}

pub struct DigitEncoder {
    radix: Radix,
    codes_in_bits: CodeTable,
    bits: BitWriter,
}

impl DigitEncoder {
    pub fn new(codes: &CodeTable) -> DigitEncoder {
        DigitEncoder {
            radix: codes.radix(),
            codes_in_bits: codes.in_bits(),
            bits: BitWriter::new(Packing::HighFirst),
        }
    }

    /// Appends the codes of the text's next part, which should be long: it makes a table each time.
    pub fn encode(&mut self, text: Symbols<'_>) -> Result<(), NoCode> {
        FastEncoder::new(&self.codes_in_bits, Packing::HighFirst).encode(text, &mut self.bits)
    }

    pub fn finish(self) -> PackedDigits {
        PackedDigits {
            count: self.bits.len / self.radix.digit_width() as u64,
            packing: self.bits.packing,
            bytes: self.bits.bytes,
        }
    }
}

/// Reads what a [`DigitEncoder`] wrote.
pub struct DigitDecoder<'a, I> {
    decoder: FastDecoder<'a, I>,
    bits: BitReader<'a>,
    digit_width: u64,
}

impl Tree {
    /// The binary tree whose paths are this one's digits as they are packed.
    pub fn in_bits(&self) -> Tree {
        // Codes that come from a tree cannot clash.
        Tree::from_codes(&codes_of(self).in_bits()).unwrap_or_default()
    }
}

impl<'a, I: StoredId> DigitDecoder<'a, I> {
    pub fn new(tree_in_bits: &'a Tree, radix: Radix, digits: &'a PackedDigits) -> Self {
        let digit_width = radix.digit_width() as u64;
        DigitDecoder {
            decoder: FastDecoder::new(tree_in_bits, digits.packing),
            bits: BitReader::new(&digits.bytes, digits.packing, 0..digits.count * digit_width),
            digit_width,
        }
    }

    /// The digits of all the symbols that have been decoded.
    pub fn position(&self) -> u64 {
        self.bits.position / self.digit_width
    }

    /// Returns how many symbols it stored. It stops short where the digits end or are no code, and
    /// before a symbol that the output cannot hold, such as the end symbol.
    pub fn decode(&mut self, out: &mut [I]) -> usize {
        let mut lane = Lane {
            bits: self.bits,
            out,
            decoded: 0,
        };
        self.decoder.decode(&mut lane);
        self.bits.position = lane.bits.position;
        lane.decoded
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::codec::build_wide::build_wide;
    use crate::codec::testing::{any_choice, conventions, seeded, texts};
    use crate::codec::{Digit, SymbolId, Weights, decode_symbol};

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn packed_digits_are_the_codes_and_both_decoders_read_them_alike(
            text in texts(),
            radix in any_choice::<Radix>(),
            convention in conventions(),
            room in 1..300usize,
        ) {
            prop_assume!(!text.is_empty());
            let weights: Weights = text.iter().map(|&byte| (byte.into(), 1)).collect();
            let mut tree = build_wide(&weights, convention, radix).tree;
            tree.lower_lone_leaf();
            let codes = codes_of(&tree);
            let mut encoder = DigitEncoder::new(&codes);
            for part in Symbols::Narrow(&text).chunks(room) {
                encoder.encode(part).unwrap();
            }
            let digits = encoder.finish();

            let mut plain = BitReader::new(&digits.bytes, digits.packing, 0..digits.count);
            let mut expected: Vec<Digit> = Vec::new();
            for &byte in &text {
                expected.extend(codes.get(byte.into()).unwrap().digits());
            }
            prop_assert_eq!(plain.digits(radix).collect::<Vec<_>>(), expected);

            let tree_in_bits = tree.in_bits();
            let mut fast = DigitDecoder::<u8>::new(&tree_in_bits, radix, &digits);
            let mut out = vec![0; room];
            for part in text.chunks(room) {
                let stored = fast.decode(&mut out);
                prop_assert_eq!(&out[..stored], part);
                for &byte in part {
                    prop_assert_eq!(decode_symbol(&tree, &mut plain), Ok(SymbolId::from(byte)));
                }
                prop_assert_eq!(fast.position(), BitReader::position(&plain));
            }
            prop_assert_eq!(fast.decode(&mut out), 0);
        }
    }
}
