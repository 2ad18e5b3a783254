//! A file's size and last bytes, which reveal some faults before anything is decoded.

use std::io::{self, Read, Seek, SeekFrom};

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
        let (start, mut tail) = (file.stream_position()?, Vec::new());
        let skipped = size.saturating_sub(FileEnd::TAIL);
        file.seek(SeekFrom::Start(start + skipped))?;
        (&mut file).take(FileEnd::TAIL).read_to_end(&mut tail)?;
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
        let length = u128::from(self.size)
            .saturating_sub(offset)
            .min(self.tail.len() as u128);
        &self.tail[self.tail.len() - length as usize..]
    }
}

/// The offsets at which a counted payload would end if all its codes were the shortest, or the
/// longest.
pub fn payload_end_bounds(header: &Header) -> [u128; 2] {
    let (start, count) = (
        u128::from(header.end.unwrap_or(0)),
        u128::from(header.count.unwrap_or(0)),
    );
    let codes = codes_of(&header.tree);
    [codes.shortest(), codes.longest()].map(|bits| (start + count * bits as u128).div_ceil(8))
}

/// Whether a file is too short for its counted payload, or has more than zeros after it.
pub fn contradicts_count(header: &Header, end: &FileEnd) -> bool {
    let [earliest, latest] = payload_end_bounds(header);
    u128::from(end.size) < earliest || end.bytes_from(latest).iter().any(|&byte| byte != 0)
}
