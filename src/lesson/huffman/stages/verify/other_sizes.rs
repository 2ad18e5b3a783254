//! The encoded text beside other ways to store it.

use super::entropy::total;
use super::file_sizes::FileSizes;
use crate::codec::count_runs;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Bar, Canvas, Line, Role, titled_chart};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{bits, number, rounded};

fn bar(name: &str, size: f64, fill: Role, role: Role, value: String) -> Bar {
    Bar::solid(
        Line::of(
            if role == Role::Strong {
                Role::Plain
            } else {
                role
            },
            name,
        ),
        size,
        fill,
        Line::of(role, value),
    )
}

/// The bits of the message as runs, which takes a pass over all of it.
pub fn as_runs(encoder: &EncoderState) -> u64 {
    16 * count_runs(&encoder.input.message.bytes())
}

/// The message's size in every encoding, for the step that the guided route skips.
pub fn others(encoder: &EncoderState, file_sizes: FileSizes, runs: u64) -> Scene<'_> {
    let counts = &encoder.input.message.counts;
    let (floor, fixed) = (
        counts.entropy() * file_sizes.symbols as f64,
        encoder.length(StorageMethod::FixedLength, encoder.ranked[0]) as u64,
    );
    let is_ascii = counts
        .iter()
        .all(|(symbol, _)| matches!(encoder.labels.alphabet.spelling(symbol), [0..0x80]));
    let plain = |name, size: u64| {
        Some(bar(
            name,
            size as f64,
            Role::Neutral,
            Role::Strong,
            number(size),
        ))
    };
    let bars = [
        plain("plain text", file_sizes.text),
        plain("7-bit ASCII", 7 * file_sizes.symbols).filter(|_| is_ascii),
        plain("fixed length", fixed * file_sizes.symbols),
        Some(bar(
            "the payload",
            file_sizes.payload as f64,
            Role::Active,
            Role::Lit,
            number(file_sizes.payload),
        )),
        Some(bar(
            "entropy",
            floor,
            Role::Neutral,
            Role::Strong,
            total(floor),
        )),
        plain("the whole file", file_sizes.file),
        plain("run-length file", runs),
    ];
    let bars: Vec<_> = bars.into_iter().flatten().collect();
    let words = caption(
        format!(
            "The payload averages {} a symbol, and the entropy is {}.",
            bits(file_sizes.payload as f64 / file_sizes.symbols.max(1) as f64),
            rounded(counts.entropy())
        ),
        "The entropy is the floor: no codes for single symbols average less. The two files count all that a reader needs, and the others only the text's bits.",
    );
    let paint = move |canvas: &mut Canvas<'_>| {
        let air = i32::from(canvas.height >= 12);
        let rows = (canvas.height - 1 - 2 * air).clamp(bars.len() as i32, 5 * bars.len() as i32);
        titled_chart(
            canvas,
            "Other ways to store it, in bits",
            &bars,
            rows,
            Vec::new(),
        );
    };
    Scene::new(MainPicture::free(0, paint), words)
}
