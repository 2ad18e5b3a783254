//! Recognising a workbook or a document by its bytes, so that a pipe or a wrong name works too.

use memchr::memmem;

use super::kind::{ClosedKind, OfficeKind};
use super::package::Package;

const ZIP_ENTRY: &[u8] = b"PK\x03\x04";

/// The container of Office's old formats, and of the new ones when they are encrypted.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

impl OfficeKind {
    pub fn of(bytes: &[u8]) -> Option<OfficeKind> {
        if bytes.starts_with(ZIP_ENTRY) {
            return OfficeKind::of_zip(bytes);
        }
        if bytes.starts_with(COMPOUND_FILE) {
            return compound_file_kind(bytes).map(OfficeKind::Closed);
        }
        let unmarked = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        match unmarked.trim_ascii_start() {
            [b'{', b'\\', b'r', b't', b'f', ..] => Some(OfficeKind::Rtf),
            [b'%', b'P', b'D', b'F', b'-', b'0'..=b'9', ..] => Some(Self::Closed(ClosedKind::Pdf)),
            _ => None,
        }
    }

    /// Whether a file that starts so may be a document whose text can be taken out.
    pub fn may_have_text(start: &[u8]) -> bool {
        start.starts_with(ZIP_ENTRY) || OfficeKind::of(start) == Some(OfficeKind::Rtf)
    }

    fn of_zip(bytes: &[u8]) -> Option<OfficeKind> {
        let Ok(mut package) = Package::list(bytes) else {
            return OfficeKind::of_broken_zip(bytes);
        };
        if let Some(kind) = OfficeKind::of_media_type(&package.start_of("mimetype")) {
            return Some(if package.is_encrypted_open_document() {
                OfficeKind::Closed(ClosedKind::Protected)
            } else {
                kind
            });
        }
        let names = package.names();
        names.iter().find_map(|name| Self::of_part(name.as_bytes()))
    }

    /// A zip lists its parts at its end. If that is lost, the header of each part still names it.
    fn of_broken_zip(bytes: &[u8]) -> Option<OfficeKind> {
        let first = entry_name(bytes)?;
        if first == b"mimetype" {
            let start = &bytes[..bytes.len().min(200)];
            return OfficeKind::of_media_type(&start[memmem::find(start, b"application/")?..]);
        }
        let office_folders: [&[u8]; 5] = [
            b"[Content_Types]",
            b"_rels/",
            b"docProps/",
            b"xl/",
            b"word/",
        ];
        if !office_folders.iter().any(|start| first.starts_with(start)) {
            return None;
        }
        let named = memmem::find_iter(bytes, ZIP_ENTRY)
            .find_map(|start| OfficeKind::of_part(entry_name(&bytes[start..])?));
        // Whichever it was, it will be refused as cut short.
        Some(named.unwrap_or(OfficeKind::Docx))
    }

    fn of_media_type(media_type: &[u8]) -> Option<OfficeKind> {
        let kind = media_type.strip_prefix(b"application/vnd.oasis.opendocument.")?;
        if kind.starts_with(b"text") {
            Some(OfficeKind::Odt)
        } else {
            kind.starts_with(b"spreadsheet").then_some(OfficeKind::Ods)
        }
    }

    fn of_part(name: &[u8]) -> Option<OfficeKind> {
        match name.to_ascii_lowercase().as_slice() {
            b"xl/workbook.xml" | b"xl\\workbook.xml" => Some(OfficeKind::Xlsx),
            b"xl/workbook.bin" => Some(OfficeKind::Closed(ClosedKind::BinaryExcel)),
            b"index/document.iwa" => Some(OfficeKind::Closed(ClosedKind::Apple)),
            // Word on the web writes `document2.xml`.
            name if name.starts_with(b"word/document") && name.ends_with(b".xml") => {
                Some(OfficeKind::Docx)
            }
            _ => None,
        }
    }
}

/// The name in the header that `entry` starts with.
fn entry_name(entry: &[u8]) -> Option<&[u8]> {
    const NAME_LENGTH_AT: usize = 26;
    const NAME_AT: usize = 30;
    const LONGEST_OF_USE: usize = 100;
    let length = u16::from_le_bytes(*entry.get(NAME_LENGTH_AT..)?.first_chunk()?);
    entry.get(NAME_AT..NAME_AT + usize::from(length).min(LONGEST_OF_USE))
}

/// Goes by the name of the main stream, which the file's directory holds in UTF-16.
fn compound_file_kind(bytes: &[u8]) -> Option<ClosedKind> {
    const STREAMS: [(&str, ClosedKind); 4] = [
        ("EncryptedPackage\0", ClosedKind::Protected),
        ("WordDocument\0", ClosedKind::OldWord),
        ("Workbook\0", ClosedKind::OldExcel),
        ("Book\0", ClosedKind::OldExcel),
    ];
    for (stream, kind) in STREAMS {
        let name: Vec<u8> = stream.encode_utf16().flat_map(u16::to_le_bytes).collect();
        if memmem::find(bytes, &name).is_some() {
            return Some(kind);
        }
    }
    None
}
