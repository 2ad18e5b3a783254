//! The encoded text beside other ways to store it.

use super::entropy::fractional_size;
use super::file_sizes::FileSizes;
use crate::codec::count_runs;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Bar, Canvas, Line, Role, rows_per_bar, titled_chart};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{bits, number, rounded};

/// A byte for its count, and a byte for its symbol.
const BITS_PER_RUN: u64 = 16;
const BITS_PER_ASCII_SYMBOL: u64 = 7;

/// The size of the message as runs, which takes a pass over all of it.
pub fn bits_as_runs(encoder: &EncoderState) -> u64 {
    BITS_PER_RUN * count_runs(&encoder.input.spelled())
}

/// The message's size in every encoding, for the step that the guided route skips.
pub fn scene(encoder: &EncoderState, sizes: FileSizes, bits_as_runs: u64) -> Scene<'_> {
    let what = format!(
        "The payload averages {} a symbol, and the entropy is {}.",
        bits(sizes.payload as f64 / sizes.symbols.max(1) as f64),
        rounded(encoder.input.message.counts.entropy())
    );
    let why = "The entropy is the floor: no codes for single symbols average less. \
               The two files count all that a reader needs, and the others only the text's bits.";
    let bars = bars(encoder, sizes, bits_as_runs);
    let picture = MainPicture::free(0, move |canvas| paint(canvas, &bars));
    Scene::new(picture, caption(what, why))
}

fn bars(encoder: &EncoderState, sizes: FileSizes, bits_as_runs: u64) -> Vec<Bar> {
    let counts = &encoder.input.message.counts;
    let alphabet = &encoder.labels.alphabet;
    let is_ascii = counts
        .iter()
        .all(|(symbol, _)| matches!(alphabet.spelling(symbol), [0..0x80]));
    let fixed_length = encoder.length(StorageMethod::FixedLength, encoder.ranked[0]) as u64;
    let floor = counts.entropy() * sizes.symbols as f64;

    let mut bars = vec![plain_bar("plain text", sizes.text)];
    if is_ascii {
        bars.push(plain_bar(
            "7-bit ASCII",
            BITS_PER_ASCII_SYMBOL * sizes.symbols,
        ));
    }
    bars.extend([
        plain_bar("fixed length", fixed_length * sizes.symbols),
        Bar::solid(
            Line::of(Role::Lit, "the payload"),
            sizes.payload as f64,
            Role::Active,
            Line::of(Role::Lit, number(sizes.payload)),
        ),
        Bar::solid(
            Line::plain("entropy"),
            floor,
            Role::Neutral,
            Line::strong(fractional_size(floor)),
        ),
        plain_bar("the whole file", sizes.file),
        plain_bar("run-length file", bits_as_runs),
    ]);
    bars
}

fn plain_bar(name: &str, size: u64) -> Bar {
    Bar::solid(
        Line::plain(name),
        size as f64,
        Role::Neutral,
        Line::strong(number(size)),
    )
}

fn paint(canvas: &mut Canvas<'_>, bars: &[Bar]) {
    let other_rows = if canvas.height >= 12 { 3 } else { 1 };
    let count = bars.len() as i32;
    let rows = (canvas.height - other_rows).clamp(count, rows_per_bar(canvas) * count);
    titled_chart(
        canvas,
        "Other ways to store it, in bits",
        bars,
        rows,
        Vec::new(),
    );
}
