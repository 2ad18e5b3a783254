//! Tests that cover every format, and the helpers that each format's own tests use too.

mod damage;
mod examples;
mod round_trips;

use std::io::Cursor;

use super::common::Error;
use super::compress::compress;
use super::decompress::decompress;
use super::list::Format;
use super::options::Options;

pub fn packed(text: &[u8], options: Options) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    compress(Cursor::new(text), &mut file, &options).map(|()| file)
}

pub fn file_of(text: &[u8], format: Format) -> Vec<u8> {
    packed(
        text,
        Options {
            format,
            ..Options::default()
        },
    )
    .unwrap()
}

pub fn unpacked(file: &[u8], format: Format) -> Result<Vec<u8>, Error> {
    let mut text = Vec::new();
    decompress(file, &mut text, format).map(|()| text)
}

/// Common and rare bytes, so that some codes are longer than the decoder's table is wide.
fn skewed(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..length)
        .map(|_| random.u32(1..).trailing_zeros() as u8 * 7 + random.u8(..3))
        .collect()
}
