//! A file's size and last bytes, which reveal some faults before anything is decoded.

use std::io::{self, Read, Seek, SeekFrom};
use std::ops::RangeInclusive;

use super::header::Header;
use crate::codec::codes_of;

/// A file's size, and its last bytes.
pub struct FileEnd {
    pub size: u64,
    tail: Vec<u8>,
}

impl FileEnd {
    /// How much of the end is kept. The end of a pipe is known only if it is no longer than this.
    pub const TAIL: u64 = 1 << 16;

    /// `size` counts from the file's current position, which is restored afterwards.
    pub fn of_file(mut file: impl Read + Seek, size: u64) -> io::Result<FileEnd> {
        let start = file.stream_position()?;
        let skipped = size.saturating_sub(FileEnd::TAIL);
        file.seek(SeekFrom::Start(start + skipped))?;
        let mut tail = Vec::new();
        file.by_ref().take(FileEnd::TAIL).read_to_end(&mut tail)?;
        file.seek(SeekFrom::Start(start))?;
        Ok(FileEnd {
            size: skipped + tail.len() as u64,
            tail,
        })
    }

    pub fn of_whole(file: &[u8]) -> FileEnd {
        FileEnd {
            size: file.len() as u64,
            tail: file.into(),
        }
    }

    /// The bytes from this offset to the end, as far as they were kept.
    pub fn bytes_from(&self, offset: u128) -> &[u8] {
        let wanted = u128::from(self.size).saturating_sub(offset);
        let length = wanted.min(self.tail.len() as u128) as usize;
        &self.tail[self.tail.len() - length..]
    }
}

/// The offsets at which a counted payload would end if all its codes were the shortest, or the
/// longest.
pub fn payload_end_bounds(header: &Header) -> RangeInclusive<u128> {
    let start = u128::from(header.end.unwrap_or(0));
    let count = u128::from(header.count.unwrap_or(0));
    let codes = codes_of(&header.tree);
    let earliest = start + count * codes.shortest() as u128;
    let latest = start + count * codes.longest() as u128;
    earliest.div_ceil(8)..=latest.div_ceil(8)
}

/// Whether a file is too short for its counted payload, or has more than zeros after it.
pub fn contradicts_count(header: &Header, end: &FileEnd) -> bool {
    let bounds = payload_end_bounds(header);
    let is_too_short = u128::from(end.size) < *bounds.start();
    let surplus = end.bytes_from(*bounds.end());
    is_too_short || surplus.iter().any(|&byte| byte != 0)
}
