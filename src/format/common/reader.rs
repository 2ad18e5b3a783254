//! Reading a compressed file by bits, bytes or slices, in bounded memory.

use std::io::Read;

use super::error::{Error, damaged};
use crate::codec::{BitReader, Packing};

/// How much more than was asked for is read ahead.
const READ_AHEAD: usize = 1 << 19;

pub struct Reader<'a> {
    source: &'a mut (dyn Read + Send),
    packing: Packing,
    buffer: Vec<u8>,
    /// The offset in the file of the buffer's first byte.
    base: u64,
    /// The checksum so far, and the index in the buffer of the first byte that it has yet to cover.
    checksum: crc32fast::Hasher,
    checked: usize,
    /// In bits from the start of the file.
    position: u64,
    ended: bool,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a mut (dyn Read + Send), packing: Packing) -> Self {
        Self {
            source,
            packing,
            buffer: Vec::new(),
            base: 0,
            checksum: crc32fast::Hasher::new(),
            checked: 0,
            position: 0,
            ended: false,
        }
    }

    /// How the payload's bits lie in bytes.
    pub fn packing(&self) -> Packing {
        self.packing
    }

    /// In bits from the start of the file.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// In bytes from the start of the file.
    pub fn offset(&self) -> u64 {
        self.position / 8
    }

    /// How many bytes of the buffer have been read already.
    fn behind(&self) -> usize {
        (self.offset() - self.base) as usize
    }

    /// The next `wanted` bytes, from the one that holds the next bit; fewer only at the end.
    pub fn window(&mut self, wanted: usize) -> Result<&[u8], Error> {
        if self.buffer.len() - self.behind() < wanted && !self.ended {
            self.refill(wanted)?;
        }
        let ahead = &self.buffer[self.behind()..];
        Ok(&ahead[..wanted.min(ahead.len())])
    }

    /// Drops the bytes that have been read, and reads on until the buffer has more than `wanted`.
    fn refill(&mut self, wanted: usize) -> Result<(), Error> {
        let behind = self.behind();
        self.checksum.update(&self.buffer[self.checked..behind]);
        self.checked = 0;
        self.buffer.drain(..behind);
        self.base += behind as u64;

        let more = wanted + READ_AHEAD - self.buffer.len();
        self.buffer.reserve(more);
        let mut source = (&mut self.source).take(more as u64);
        let read = source.read_to_end(&mut self.buffer).map_err(Error::Read)?;
        self.ended = read < more;
        Ok(())
    }

    /// The bits must lie within the last window.
    pub fn skip(&mut self, bits: u64) {
        self.position += bits;
    }

    pub fn skip_to_byte(&mut self) {
        self.position = self.position.next_multiple_of(8);
    }

    pub fn at_end(&mut self) -> Result<bool, Error> {
        Ok(self.window(1)?.is_empty())
    }

    pub fn restart_checksum(&mut self) {
        self.checksum = crc32fast::Hasher::new();
        self.checked = self.behind();
    }

    /// The CRC-32 of every byte before the current one, since the start or the last restart.
    pub fn checksum(&self) -> u32 {
        let mut checksum = self.checksum.clone();
        checksum.update(&self.buffer[self.checked..self.behind()]);
        checksum.finalize()
    }

    /// The next `count` bytes. `what` names them, in case the file ends first.
    pub fn bytes(&mut self, count: usize, what: &str) -> Result<Vec<u8>, Error> {
        let bytes = self.window(count)?.to_vec();
        self.skip(8 * bytes.len() as u64);
        if bytes.len() < count {
            Err(self.cut_short(what))
        } else {
            Ok(bytes)
        }
    }

    /// A number of up to 64 bits: highest first or lowest first, as the format fills its bytes.
    pub fn number(&mut self, width: u32, what: &str) -> Result<u64, Error> {
        /// 64 bits may start anywhere in their first byte.
        const MOST_BYTES: usize = 9;
        let start = self.position % 8;
        let low_first = self.packing == Packing::LowFirst;
        // Even a format that writes its payload as text has plain bytes in its header.
        let packing = if low_first {
            Packing::LowFirst
        } else {
            Packing::HighFirst
        };
        let bits = BitReader::new(
            self.window(MOST_BYTES)?,
            packing,
            start..start + u64::from(width),
        );
        let available = bits.remaining();
        let mut value = 0;
        for (bit, index) in bits.zip(0..) {
            let place = if low_first { index } else { width - 1 - index };
            value |= (bit as u64) << place;
        }
        self.skip(available);
        if available < u64::from(width) {
            Err(self.cut_short(what))
        } else {
            Ok(value)
        }
    }

    pub fn byte(&mut self, what: &str) -> Result<u8, Error> {
        Ok(self.number(8, what)? as u8)
    }

    pub fn cut_short(&self, expected: &str) -> Error {
        damaged(
            self.offset(),
            expected,
            "the end of the file: it is cut short",
        )
    }
}
