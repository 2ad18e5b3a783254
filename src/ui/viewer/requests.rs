//! The lessons that one key leads to: the other kind of coding, and the same with a bit flipped.

use crate::format::Format;
use crate::lesson::{Lesson, Place};
use crate::options::Request;
use crate::ui::error::AppError;

/// The request without what only one kind of lesson can take.
fn shared_part(request: &Request) -> Request {
    Request {
        codes: None,
        bits: None,
        flip: None,
        format_chosen: false,
        ..request.clone()
    }
}

/// The run-length lesson on the input of a Huffman lesson.
pub fn for_runs(huffman: &Request) -> Request {
    let mut request = shared_part(huffman);
    request.source = huffman.source_in_use();
    request.options.format = Format::FOR_RUNS;
    request
}

/// The Huffman lesson on the input of a run-length lesson. If that is still the input of `before`,
/// the Huffman lesson that was left, then its codes, bits and format come back.
pub fn for_huffman(runs: &Request, before: Option<&Request>) -> Request {
    let mut request = shared_part(runs);
    match before {
        Some(before) if before.source_in_use() == runs.source => {
            request.source = before.source.clone();
            request.codes = before.codes.clone();
            request.bits = before.bits.clone();
            request.options.format = before.options.format;
        }
        _ => request.options.format = Format::default(),
    }
    request
}

/// The lesson with the bit at this step flipped, or with the flipped bit mended if it has one.
pub fn flipped(lesson: &Lesson, place: Place) -> Result<Request, AppError> {
    let mut request = lesson.request.clone();
    if request.flip.is_some() {
        request.flip = None;
        return Ok(request);
    }
    let Some(position) = lesson.stage(place).bit_at(place.step) else {
        return Err(why_no_bit(lesson));
    };
    match &mut request.bits {
        // Bits that the user typed are changed as if they had been typed so.
        Some(bits) => {
            if let Some(bit) = bits.get_mut(position as usize) {
                bit.0 ^= 1;
            }
        }
        None => request.flip = Some(position),
    }
    Ok(request)
}

fn why_no_bit(lesson: &Lesson) -> AppError {
    if !lesson.request.options.radix.is_binary() {
        AppError::FlipInWideCode
    } else if lesson.kind.decoded().is_none() {
        AppError::FlipOutsideHuffman
    } else {
        AppError::NoBitAtStep
    }
}
