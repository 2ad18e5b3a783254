//! What the recap's steps make, each as a strip of beads.

use crate::codec::{SymbolId, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::Beads;

pub type RecapStrip<'a> = Ribbon<Box<dyn Fn(usize) -> Bead + 'a>>;

pub fn counts_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    let times = if encoder.input.scale.is_whole() {
        "×"
    } else {
        ""
    };
    RecapStrip::new(
        "counts",
        encoder.ranked.len(),
        Box::new(move |index| {
            let symbol = encoder.ranked[index];
            let weight = encoder.show(encoder.input.weights.get(symbol));
            card(encoder, symbol, format!("{times}{weight}"), padding)
        }),
    )
}

pub fn codes_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    RecapStrip::new(
        "codes",
        encoder.ranked.len(),
        Box::new(move |index| {
            let symbol = encoder.ranked[index];
            card(encoder, symbol, brief(&encoder.code(symbol)), padding)
        }),
    )
}

fn card(encoder: &EncoderState, symbol: SymbolId, text: String, padding: i32) -> Bead {
    let labels = &encoder.labels;
    let faces = [
        labels.name(symbol),
        Line::of(Role::Fill(labels.hue(symbol)), text),
    ];
    Bead::new(faces, padding, Gap::Always)
}

pub fn sent_strip<'a>(
    encoder: &'a EncoderState,
    canvas: &Canvas<'_>,
    growth: i32,
) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    let bits = encoder.codebook.codes.cost(&message.counts) as u64;
    let beads = Beads::fitting(&encoder.labels, canvas, message.len() as u64, bits);
    RecapStrip::new(
        "sent",
        message.len() - start,
        Box::new(move |index| {
            let symbol = message.at(start + index);
            wider(beads.coded(symbol, &encoder.code(symbol), false), growth)
        }),
    )
}

pub fn received_strip<'a>(
    encoder: &'a EncoderState,
    canvas: &Canvas<'_>,
    growth: i32,
) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    let beads = Beads::for_text(&encoder.labels, canvas, message.len());
    RecapStrip::new(
        "received",
        message.len() - start,
        Box::new(move |index| {
            wider(
                beads.letter([encoder.labels.name(message.at(start + index))]),
                growth,
            )
        }),
    )
}

fn wider(mut bead: Bead, growth: i32) -> Bead {
    bead.padding += growth;
    bead
}

/// The symbols on a single row, each with `fact` beside it.
pub fn chips_strip<'a>(
    name: &'static str,
    encoder: &'a EncoderState,
    fact: fn(&EncoderState, SymbolId) -> String,
) -> RecapStrip<'a> {
    const PADDING: i32 = 2;
    RecapStrip::new(
        name,
        encoder.ranked.len(),
        Box::new(move |index| {
            let symbol = encoder.ranked[index];
            let fill = Role::Fill(encoder.labels.hue(symbol));
            let face = encoder
                .labels
                .name(symbol)
                .and(fill, format!(" {}", fact(encoder, symbol)));
            Bead::new([face], PADDING, Gap::Always)
        }),
    )
}

/// The passage's codes on a single row, without their symbols.
pub fn bits_strip<'a>(encoder: &'a EncoderState, canvas: &Canvas<'_>) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    let beads = Beads::close(&encoder.labels, canvas.look);
    RecapStrip::new(
        "sent",
        message.len() - start,
        Box::new(move |index| {
            let symbol = message.at(start + index);
            beads.of(symbol, [beads.bits(symbol, &encoder.code(symbol), false)])
        }),
    )
}
