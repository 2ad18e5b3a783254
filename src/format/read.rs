//! Reading a Huffman-coded file in any of the formats: first its header, then its body.

use super::error::Error;
use super::header::Header;
use super::options::Format;
use super::payload::{self, Sink};
use super::reader::Reader;
use super::write::no_codes_in_rle;
use super::{algs4, cse13s, gzip, huffwalk, preorder};

/// Fills `header` as far as the file is sound, so that a damaged file can still be shown.
pub fn read_header(format: Format, reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    match format {
        Format::Huffwalk => huffwalk::read_header(reader, header),
        Format::Preorder => preorder::read_header(reader, header),
        Format::Cse13s => cse13s::read_header(reader, header),
        Format::Algs4 => algs4::read_header(reader, header),
        Format::Gzip => gzip::read_header(reader, header),
        Format::Rle => Err(no_codes_in_rle()),
    }?;
    header.end = Some(reader.position());
    Ok(())
}

/// Decodes the payload into `sink`, and adds any trailer's fields to the header's.
pub fn read_body(
    format: Format,
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    match format {
        Format::Huffwalk => huffwalk::read_body(reader, header, sink),
        Format::Preorder => preorder::read_body(reader, header, sink),
        Format::Cse13s | Format::Algs4 => payload::read_counted(reader, header, format.packing(), sink),
        Format::Gzip => gzip::read_body(reader, header, sink),
        Format::Rle => Err(no_codes_in_rle()),
    }
}
