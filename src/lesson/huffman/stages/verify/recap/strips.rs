//! What the recap's steps make, each as a strip of beads.

use crate::codec::{SymbolId, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::Beads;

pub type RecapStrip<'a> = Ribbon<Box<dyn Fn(usize) -> Bead + 'a>>;

/// A bead for each different symbol, from the commonest down.
fn of_alphabet<'a>(
    name: &'static str,
    encoder: &'a EncoderState,
    bead: impl Fn(SymbolId) -> Bead + 'a,
) -> RecapStrip<'a> {
    let ranked = &encoder.ranked;
    RecapStrip::new(name, ranked.len(), Box::new(move |rank| bead(ranked[rank])))
}

/// A bead for each symbol of the text, from the passage on.
fn of_text<'a>(
    name: &'static str,
    encoder: &'a EncoderState,
    bead: impl Fn(SymbolId) -> Bead + 'a,
) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    RecapStrip::new(
        name,
        message.len() - start,
        Box::new(move |index| bead(message.at(start + index))),
    )
}

pub fn count_of(encoder: &EncoderState, symbol: SymbolId) -> String {
    let times = if encoder.input.scale.is_whole() {
        "×"
    } else {
        ""
    };
    format!("{times}{}", encoder.show(encoder.input.weights.get(symbol)))
}

pub fn code_of(encoder: &EncoderState, symbol: SymbolId) -> String {
    brief(&encoder.code(symbol))
}

pub fn counts_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    of_alphabet("counts", encoder, move |symbol| {
        card(encoder, symbol, count_of(encoder, symbol), padding)
    })
}

pub fn codes_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    of_alphabet("codes", encoder, move |symbol| {
        card(encoder, symbol, code_of(encoder, symbol), padding)
    })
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
    let bits = encoder.codebook.codes.cost(&message.counts) as u64;
    let beads = Beads::fitting(&encoder.labels, canvas, message.len() as u64, bits);
    of_text("sent", encoder, move |symbol| {
        wider(beads.coded(symbol, &encoder.code(symbol), false), growth)
    })
}

pub fn received_strip<'a>(
    encoder: &'a EncoderState,
    canvas: &Canvas<'_>,
    growth: i32,
) -> RecapStrip<'a> {
    let beads = Beads::for_text(&encoder.labels, canvas, encoder.input.message.len());
    of_text("received", encoder, move |symbol| {
        wider(beads.letter([encoder.labels.name(symbol)]), growth)
    })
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
    of_alphabet(name, encoder, move |symbol| {
        let fill = Role::Fill(encoder.labels.hue(symbol));
        let beside = format!(" {}", fact(encoder, symbol));
        let face = encoder.labels.name(symbol).and(fill, beside);
        Bead::new([face], PADDING, Gap::Always)
    })
}

/// The passage's codes on a single row, without their symbols.
pub fn bits_strip<'a>(encoder: &'a EncoderState, canvas: &Canvas<'_>) -> RecapStrip<'a> {
    let beads = Beads::close(&encoder.labels, canvas.look);
    of_text("sent", encoder, move |symbol| {
        beads.of(symbol, [beads.bits(symbol, &encoder.code(symbol), false)])
    })
}
