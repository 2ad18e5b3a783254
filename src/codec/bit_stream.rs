//! Writing bits into bytes, and reading them out again.

use super::bit::Bit;
use super::code::Code;
use super::radix::{Digit, Radix};

/// The order in which bits are packed into bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    /// Reading order: the first bit is the byte's most significant.
    #[default]
    HighFirst,
    /// The first bit is the byte's least significant.
    LowFirst,
    /// One character for each bit, `0` or `1`; or for each digit of a code that is not binary.
    Text,
}

impl Packing {
    pub fn bits_per_byte(self) -> u64 {
        if self == Packing::Text { 1 } else { 8 }
    }

    /// The index of the byte that holds bit number `position`, and the bit's shift within it.
    #[inline]
    pub fn locate(self, position: u64) -> (usize, u32) {
        let within = (position % 8) as u32;
        match self {
            Packing::HighFirst => ((position / 8) as usize, 7 - within),
            Packing::LowFirst => ((position / 8) as usize, within),
            // The characters `0` and `1` differ in their lowest bit alone.
            Packing::Text => (position as usize, 0),
        }
    }
}

/// Appends bits to a buffer of bytes. The unused bits of the last byte are zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BitWriter {
    pub(super) bytes: Vec<u8>,
    pub(super) len: u64,
    pub(super) packing: Packing,
}

impl BitWriter {
    pub fn new(packing: Packing) -> Self {
        Self {
            packing,
            ..Self::default()
        }
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn packing(&self) -> Packing {
        self.packing
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn clear(&mut self) {
        self.bytes.clear();
        self.len = 0;
    }

    pub fn push(&mut self, bit: Bit) {
        let (byte, shift) = self.packing.locate(self.len);
        if byte == self.bytes.len() {
            self.bytes.push(if self.packing == Packing::Text {
                b'0'
            } else {
                0
            });
        }
        self.bytes[byte] |= (bit as u8) << shift;
        self.len += 1;
    }

    pub fn push_code(&mut self, code: &Code) {
        code.bits().for_each(|bit| self.push(bit));
    }

    /// Writes `width` bits of a number: highest first or lowest first, as the packing fills bytes.
    pub fn push_number(&mut self, value: u64, width: u32) {
        for index in 0..width {
            let shift = if self.packing == Packing::LowFirst {
                index
            } else {
                width - 1 - index
            };
            self.push(Bit::lowest_of(value >> shift));
        }
    }

    /// Pads to a whole byte, then appends `bytes` as they are.
    pub fn push_bytes(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
        self.len = self.bytes.len() as u64 * self.packing.bits_per_byte();
    }

    /// Removes and returns the full bytes, so that a long output need not stay in memory.
    pub fn drain<E>(&mut self, take: impl FnOnce(&[u8]) -> Result<(), E>) -> Result<(), E> {
        let whole = (self.len / self.packing.bits_per_byte()) as usize;
        take(&self.bytes[..whole])?;
        self.bytes.drain(..whole);
        self.len %= self.packing.bits_per_byte();
        Ok(())
    }
}

/// Reads the bits of a slice, from `position` up to `end`.
#[derive(Clone, Copy, Debug)]
pub struct BitReader<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) packing: Packing,
    pub(super) position: u64,
    pub(super) end: u64,
}

impl<'a> BitReader<'a> {
    /// Reads `range`, or as much of it as `bytes` holds.
    pub fn new(bytes: &'a [u8], packing: Packing, range: std::ops::Range<u64>) -> Self {
        let end = range.end.min(bytes.len() as u64 * packing.bits_per_byte());
        Self {
            bytes,
            packing,
            position: range.start.min(end),
            end,
        }
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    pub fn end(&self) -> u64 {
        self.end
    }

    pub fn remaining(&self) -> u64 {
        self.end - self.position
    }

    /// Digits that are not bits are either characters, or packed from the top of each byte. The
    /// position counts digits.
    #[inline]
    pub fn next_digit(&mut self, radix: Radix) -> Option<Digit> {
        let at = self.position as usize;
        let bit = self.next()?;
        if radix.is_binary() {
            return Some(bit.into());
        }
        if self.packing == Packing::Text {
            return Some(Digit(self.bytes.get(at)? & 15));
        }
        let width = radix.digit_width();
        let byte = self.bytes.get(at * width / 8)?;
        Some(Digit(byte << (at * width % 8) >> (8 - width)))
    }

    pub fn digits(mut self, radix: Radix) -> impl Iterator<Item = Digit> {
        std::iter::from_fn(move || self.next_digit(radix))
    }
}

impl Iterator for BitReader<'_> {
    type Item = Bit;

    #[inline]
    fn next(&mut self) -> Option<Bit> {
        if self.position >= self.end {
            return None;
        }
        let (byte, shift) = self.packing.locate(self.position);
        self.position += 1;
        Some(Bit::lowest_of(u64::from(self.bytes[byte] >> shift)))
    }
}
