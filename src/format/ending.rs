//! Faults that a file's header and its end show before anything is decoded.

use std::io::{self, Read, Seek, SeekFrom};

use super::header::Header;
use super::options::Format;
use super::payload::BATCH;
use crate::codec::codes_of;

/// The most bytes that a chunk of the `huffwalk` format has beside its codes: its size, and padding.
const CHUNK_OVERHEAD: u128 = 10;
const CHECKSUM_BYTES: u128 = 4;

/// A file's size, and its last bytes.
pub struct FileEnd {
    size: u64,
    tail: Vec<u8>,
}

impl FileEnd {
    /// How much of the end is kept. The end of a pipe is known only if it is no longer than this.
    pub(super) const TAIL: u64 = 1 << 16;

    /// For a file of `size` bytes from where it stands. It is left standing there.
    pub fn of_file(mut file: impl Read + Seek, size: u64) -> io::Result<FileEnd> {
        let (start, mut tail) = (file.stream_position()?, Vec::new());
        let skipped = size.saturating_sub(FileEnd::TAIL);
        file.seek(SeekFrom::Start(start + skipped))?;
        (&mut file).take(FileEnd::TAIL).read_to_end(&mut tail)?;
        file.seek(SeekFrom::Start(start))?;
        Ok(FileEnd { size: skipped + tail.len() as u64, tail })
    }

    pub(super) fn of_whole(file: &[u8]) -> FileEnd {
        FileEnd { size: file.len() as u64, tail: file.into() }
    }

    /// As much as is known of the file from this offset on.
    fn from(&self, offset: u128) -> &[u8] {
        let length = u128::from(self.size).saturating_sub(offset).min(self.tail.len() as u128);
        &self.tail[self.tail.len() - length as usize..]
    }

    /// Whether no sound file with this header could end this way.
    pub(super) fn contradicts(&self, format: Format, header: &Header) -> bool {
        let (size, codes) = (u128::from(self.size), codes_of(&header.tree));
        let (start, count) = (u128::from(header.end.unwrap_or(0)), u128::from(header.count.unwrap_or(0)));
        let [earliest, latest] =
            [codes.shortest(), codes.longest()].map(|bits| (start + count * bits as u128).div_ceil(8));
        match format {
            Format::Huffwalk => {
                let overhead = count.div_ceil(BATCH as u128) * CHUNK_OVERHEAD;
                !(earliest..=latest + overhead).contains(&size.saturating_sub(CHECKSUM_BYTES))
            }
            Format::Cse13s | Format::Algs4 => size < earliest || self.from(latest).iter().any(|&byte| byte != 0),
            Format::Preorder => self.from(start / 8).iter().any(|byte| !b"01\r\n".contains(byte)),
            Format::Rle => size % 2 == 1,
            // Its header says nothing of its size.
            Format::Gzip => false,
        }
    }
}
