//! What File says at each step. A field's words come from its format.

use super::parts::payload_bytes_before;
use super::pieces::{BitOwner, BytePiece, pieces};
use super::rows::FileRows;
use super::step::FileStep;
use crate::codec::{Packing, brief};
use crate::format::{BATCH, FilePart, Value};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::scene::{Caption, caption};
use crate::words::{counted, listed, number};

/// A chunk's size is written seven bits to a byte.
const LARGEST_ONE_BYTE_SIZE: u64 = 127;
/// The most symbols that a caption names.
const MOST_NAMED: usize = 4;

/// `text_bytes` is the size of the text that the file was made from.
pub fn of_step(rows: &FileRows, text_bytes: u64, step: FileStep) -> Caption {
    match step {
        FileStep::Opening => opening(&rows.file),
        FileStep::WriteField { index, .. } => of_field(rows, index),
        FileStep::WriteByte { offset, .. } => of_byte(rows, offset),
        FileStep::Closing => closing(&rows.file, text_bytes),
    }
}

fn opening(file: &DecodedFile) -> Caption {
    let why = if file.tree_part() == FilePart::Counts {
        "The program that opens it, the reader, has never seen our tree. So before the encoded \
         text, called the payload, it gets the counts to build it from."
    } else {
        "The program that opens it, the reader, has never seen our tree. So besides the encoded \
         text, called the payload, it needs the codes and a few extras."
    };
    caption(
        "Now save the bits in a file. But the bits alone are not enough.",
        why,
    )
}

fn of_field(rows: &FileRows, index: usize) -> Caption {
    let file = &rows.file;
    let field = &file.header.fields[index];
    let is_last_of_several = index + 1 == rows.header_fields && file.code_list.entries.len() > 1;
    if is_last_of_several && let Value::Code(symbol, code) = field.value {
        let what = format!(
            "Write all the other symbols the same way. The last is {}, with {}.",
            file.labels().quoted(symbol),
            brief(&code)
        );
        let why = "With this list, the reader can draw the tree again.";
        if file.codes.longest() > u8::BITS as usize {
            return caption(what, format!("A long code takes more room. {why}"));
        }
        return caption(what, why);
    }
    let explanation = file.explain(field);
    caption(explanation.sentence("Write"), explanation.why_written)
}

fn of_byte(rows: &FileRows, offset: u64) -> Caption {
    let file = &rows.file;
    let pieces = pieces(file, offset);
    if offset + 1 == rows.payload.end
        && let Some(words) = of_last_chunks_end(file, offset, &pieces)
    {
        return words;
    }
    if let Some(last) = pieces.last() {
        match last.owner {
            BitOwner::ChunkSize { chunk } => return of_chunk_size(file, chunk),
            BitOwner::Padding if file.packing != Packing::Text => {
                return of_padding(rows, offset, last.bits.len());
            }
            _ => {}
        }
    }
    of_codes(rows, offset, &pieces)
}

/// For the payload's last byte, if the chunks' padding has made it longer than its bits need.
fn of_last_chunks_end(file: &DecodedFile, offset: u64, pieces: &[BytePiece]) -> Option<Caption> {
    let bits = file.bits_with_tail();
    let needed = bits.div_ceil(8);
    let taken = payload_bytes_before(file, offset) + 1;
    if !file.has_several_chunks() || taken <= needed {
        return None;
    }
    let last = pieces.last()?;
    let what = if last.owner == BitOwner::Padding {
        let zeros = counted(last.bits.len(), "spare zero");
        format!(
            "The last bits go in byte {}, with {zeros} to fill it.",
            number(taken)
        )
    } else {
        format!("The last bits go in byte {}.", number(taken))
    };
    let why = format!(
        "Each of the {} chunks is filled up to a whole byte with zeros. That adds {} to the {} \
         that the bits need.",
        number(file.checkpoints.len()),
        counted(taken - needed, "byte"),
        number(needed)
    );
    Some(caption(what, why))
}

fn of_chunk_size(file: &DecodedFile, chunk: usize) -> Caption {
    let bits = file.checkpoints[chunk].batch.bits();
    let chunks = file.checkpoints.len();
    if chunks == 1 {
        return caption(
            format!("Write how many bits come next: {}.", number(bits)),
            "It is a double check: decoding the text must use up exactly this many bits, or \
             something is wrong.",
        );
    }
    if chunk == 0 {
        let what = format!(
            "A long text's bits are stored in chunks: here {}, of up to {} symbols.",
            number(chunks),
            number(BATCH)
        );
        let why = format!(
            "Each starts with its own bit count, so that a reader can find them all and decode \
             several at once. Write the first: {}.",
            number(bits)
        );
        return caption(what, why);
    }
    let what = format!(
        "Write the bit count of chunk {} of {}: it has {}.",
        number(chunk + 1),
        number(chunks),
        counted(bits, "bit")
    );
    let mut why = format!(
        "A long payload is kept in chunks of {} symbols, so that several can be decoded at once.",
        number(BATCH)
    );
    if bits > LARGEST_ONE_BYTE_SIZE {
        why += " A size this large takes more than one byte.";
    }
    caption(what, why)
}

fn of_padding(rows: &FileRows, offset: u64, zeros: usize) -> Caption {
    let what = format!(
        "The bits run out, so this byte is filled up with {}.",
        counted(zeros, "spare zero")
    );
    let why = if offset + 1 < rows.payload.end {
        "That is called padding. A long payload is kept in chunks, and each starts on a fresh byte."
            .into()
    } else if let Some(count) = rows.file.header.count {
        format!(
            "That is called padding. The reader ignores it, because the text's length says to \
             stop after {}.",
            counted(count, "symbol")
        )
    } else {
        "That is called padding. The reader never looks at it, because END comes first.".into()
    };
    caption(what, why)
}

/// For a byte that ends with bits of a code.
fn of_codes(rows: &FileRows, offset: u64, pieces: &[BytePiece]) -> Caption {
    let file = &rows.file;
    let names = owner_names(file, pieces);
    let digits: String = pieces.iter().map(BytePiece::digits).collect();
    let cuts_a_code = pieces.last().is_some_and(|piece| piece.goes_on);
    let why = match file.packing {
        Packing::Text => {
            return caption(
                format!("Write the bit {digits}, from the code of {names}, as a character."),
                "That spends a whole byte on one bit: easy to read, but eight times the size.",
            );
        }
        Packing::LowFirst => format!(
            "This format fills each byte from its right-hand end, so {digits} is stored \
             backwards, as {:08b}.",
            file.bytes[offset as usize]
        ),
        Packing::HighFirst if cuts_a_code => format!(
            "This byte holds bits of {names}. The cut falls inside a code, which simply goes on \
             in the next byte."
        ),
        Packing::HighFirst => format!(
            "This byte holds bits of {names}. Eight bits make a byte, whichever codes they came \
             from."
        ),
    };
    let before = payload_bytes_before(file, offset);
    let what = if before == 0 || offset == rows.passage_byte() {
        format!(
            "A file holds whole bytes, so the {} are cut into eights.",
            counted(file.bits_with_tail(), "bit")
        )
    } else {
        format!(
            "Byte {} takes the next eight bits, {digits}.",
            number(before + 1)
        )
    };
    caption(what, why)
}

/// Whose bits these are, as `'a', 'b' and 'r'`.
fn owner_names(file: &DecodedFile, pieces: &[BytePiece]) -> String {
    let mut names = Vec::new();
    for piece in pieces {
        match piece.owner {
            BitOwner::Symbol { symbol, .. } => names.push(file.labels().quoted(symbol)),
            BitOwner::Header => names.push("the header's end".into()),
            BitOwner::ChunkSize { .. } | BitOwner::Padding => {}
        }
    }
    names.dedup();
    let count = names.len();
    listed(names, count, MOST_NAMED, "and")
}

fn closing(file: &DecodedFile, text_bytes: u64) -> Caption {
    let file_size = counted(file.bytes.len(), "byte");
    let text_size = number(text_bytes);
    if file.bytes.len() as u64 <= text_bytes {
        return caption(
            format!("The file is complete, at {file_size}. The text took {text_size}."),
            "Now put away the text, the counts and the tree. The reader gets these bytes and \
             nothing else.",
        );
    }
    let why = if file.stored_bits(file.bits) < 8 * text_bytes {
        "The text itself did shrink, but the extras outweigh that. They hardly grow with the \
         text, so on a longer one the file wins."
    } else {
        "The payload alone is no smaller than the text, and the extras come on top."
    };
    caption(
        format!("The file has {file_size}: more than the {text_size} that we began with!"),
        why,
    )
}
