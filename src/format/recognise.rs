//! Which format a file has, by its first bytes and by its name.

use std::ffi::OsStr;
use std::path::Path;

use super::common::{Header, Reader, Signature};
use super::list::Format;
use crate::words::Choice;

impl Format {
    /// No signature is longer than this many bytes.
    pub(crate) const LONGEST_SIGNATURE: u64 = 1 << 14;

    /// The format whose magic number or whole header these bytes start with. Some formats have
    /// neither.
    pub fn detect(start: &[u8]) -> Option<Format> {
        Format::values().find(|format| match format.description().signature {
            Signature::Header { starts_like } => {
                starts_like(start) && format.has_sound_header(start)
            }
            _ => format.starts_like(start),
        })
    }

    /// Like [`Format::detect`], but accepts a damaged header if the file has that format's
    /// extension.
    pub(crate) fn recognise(start: &[u8], path: Option<&Path>) -> Option<Format> {
        if let Some(format) = Format::detect(start) {
            return Some(format);
        }
        Format::of_name(path?, start).filter(|format| format.starts_like(start))
    }

    /// The format with this extension, or with it as its name. If two share it, the file's start
    /// decides.
    pub(crate) fn of_name(path: &Path, start: &[u8]) -> Option<Format> {
        let extension = path.extension()?;
        let named: Vec<Format> = Format::values()
            .filter(|format| format.goes_by(extension))
            .collect();
        let by_start = named.iter().find(|format| format.starts_like(start));
        by_start.or(named.first()).copied()
    }

    /// By the extension alone, for a file whose bytes are unavailable or have no signature.
    pub(crate) fn of_extension(path: &Path) -> Option<Format> {
        Format::of_name(path, &[])
    }

    fn goes_by(self, extension: &OsStr) -> bool {
        extension.eq_ignore_ascii_case(self.extension())
            || extension.eq_ignore_ascii_case(self.name())
    }

    fn starts_like(self, start: &[u8]) -> bool {
        match self.description().signature {
            Signature::None => false,
            Signature::Magic(bytes) => start.starts_with(bytes),
            Signature::OneOf(choices) => choices.iter().any(|magic| start.starts_with(magic.bytes)),
            Signature::Header { starts_like } => starts_like(start),
        }
    }

    fn has_sound_header(self, mut start: &[u8]) -> bool {
        let Ok(layout) = self.layout() else {
            return false;
        };
        let mut reader = Reader::new(&mut start, self.packing());
        (layout.read_header)(&mut reader, &mut Header::default()).is_ok()
    }
}
