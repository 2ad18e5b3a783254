//! Which stages a Huffman lesson has, in their order.

use std::ops::Range;
use std::sync::Arc;

use super::decoded_file::DecodedFile;
use super::encoder::EncoderState;
use super::flip::Flip;
use super::passage::PassageFinder;
use super::round_trip::{Decoding, Encoded, FileReading};
use super::stages::{
    ArrayStage, BlocksStage, BuildStage, CanonicalStage, CodesStage, ColumnsStage, CompareStage,
    CountStage, CutsStage, DecodeStage, EncodeStage, FileStage, LimitStage, PaddingStage,
    SumsStage, VerifyOpenedStage, VerifyStage, WhyStage,
};
use crate::codec::{Construction, Traversal};
use crate::lesson::stage::Stage;
use crate::options::{Decoder, View};

/// The options that change what is shown, and not the code.
#[derive(Clone, Copy)]
pub struct StageOptions {
    pub traversal: Traversal,
    pub decoder: Decoder,
    pub lookup_bits: Option<u8>,
    /// Limit is then shown even if no code is too long.
    pub asks_for_limit: bool,
    pub view: View,
    /// Whether the guided route stops at the worked figures.
    pub shows_figures: bool,
}

/// The stages of a lesson on a text, or on a table of weights or codes.
pub fn stages_of_text(
    encoded: &Encoded,
    file_name: Option<String>,
    options: StageOptions,
) -> Vec<Box<dyn Stage>> {
    let mut stages = stages_before_the_tree(encoded, file_name);
    stages.extend(build_stage(encoded.encoder.clone(), options.view));
    stages.extend(stages_of_the_codes(&encoded.encoder, options));
    stages.extend(stages_of_the_round_trip(encoded, options));
    stages
}

/// The stages of a lesson on a compressed file.
pub fn stages_of_file(reading: &FileReading, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let mut stages = Vec::new();
    let passage = passage_of_file(&reading.written);
    // A damaged file has no File stage, which would show it being written.
    if reading.written.fault.is_none() {
        stages.push(file_stage(reading, passage.start));
    }
    let decode = decode_stage(&reading.decoded, reading.flip.clone(), options);
    stages.push(Box::new(decode.following(passage.clone(), None)));
    stages.push(Box::new(VerifyOpenedStage::new(
        reading.decoded.clone(),
        reading.sizes,
        passage.start,
    )));
    stages
}

/// The passage of a file that came without its text.
pub fn passage_of_file(file: &DecodedFile) -> Range<usize> {
    let finder = PassageFinder {
        alphabet: &file.header.alphabet,
        codes: &file.codes,
    };
    finder.find(file.decoded())
}

/// Why, Blocks and Count.
fn stages_before_the_tree(encoded: &Encoded, file_name: Option<String>) -> Vec<Box<dyn Stage>> {
    let encoder = &encoded.encoder;
    let input = &encoder.input;
    let mut stages: Vec<Box<dyn Stage>> = Vec::new();
    // Given codes pose no problem to solve.
    if !encoder.codebook.is_given() {
        let sound_file = encoded.file().filter(|reading| reading.decoded.is_sound());
        let sizes = sound_file.map(|reading| reading.sizes);
        stages.push(Box::new(WhyStage::new(encoder.clone(), file_name, sizes)));
    }
    if let Some(blocks) = &input.blocks {
        stages.push(Box::new(BlocksStage::new(encoder.clone(), blocks.clone())));
    }
    // Blocks works out a table's weights, which leaves Count with nothing to show.
    let is_weighed =
        input.blocks.is_some() && input.origin.is_table() && !encoder.has_added_counts();
    if input.origin.has_real_weights() && !is_weighed {
        stages.push(Box::new(CountStage::new(encoder.clone())));
    }
    stages
}

/// The script that plays Build. Given codes have no tree to build.
fn build_stage(encoder: Arc<EncoderState>, view: View) -> Option<Box<dyn Stage>> {
    let stage: Box<dyn Stage> = match encoder.codebook.construction.clone() {
        Construction::Given => return None,
        Construction::Merges(record) => match view {
            View::Forest => Box::new(BuildStage::new(encoder, record)),
            View::Columns => Box::new(ColumnsStage::new(encoder, record)),
            View::Array => Box::new(ArrayStage::new(encoder, record)),
        },
        Construction::Cuts(record) => Box::new(CutsStage::new(encoder, record)),
        Construction::Sums(rows) => Box::new(SumsStage::new(encoder, rows)),
    };
    Some(stage)
}

/// Codes, Compare, Limit and Canonical.
fn stages_of_the_codes(encoder: &Arc<EncoderState>, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let codebook = &encoder.codebook;
    let mut stages: Vec<Box<dyn Stage>> = Vec::new();
    stages.push(Box::new(CodesStage::new(
        encoder.clone(),
        options.traversal,
    )));
    let is_other_method = matches!(
        codebook.construction,
        Construction::Cuts(_) | Construction::Sums(_)
    );
    if is_other_method && let Some(compare) = CompareStage::new(encoder.clone()) {
        stages.push(Box::new(compare));
    }
    let shows_limit = codebook.limited.is_some() || options.asks_for_limit;
    if shows_limit && let Some(limit) = codebook.rules.max_length {
        stages.push(Box::new(LimitStage::new(encoder.clone(), limit)));
    }
    if codebook.rules.canonical {
        stages.push(Box::new(CanonicalStage::new(encoder.clone())));
    }
    stages
}

/// Encode, Padding, File, Decode and Verify.
fn stages_of_the_round_trip(encoded: &Encoded, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let encoder = &encoded.encoder;
    let mut stages: Vec<Box<dyn Stage>> = Vec::new();
    match &encoded.decoding {
        Decoding::GivenBits(bits) => stages.push(Box::new(decode_stage(bits, None, options))),
        Decoding::Digits(digits) => {
            stages.push(Box::new(EncodeStage::new(encoder.clone(), digits.clone())));
            stages.push(following(encoder, decode_stage(digits, None, options)));
            stages.push(verify_stage(encoded, options));
        }
        Decoding::RoundTrip(reading) => {
            stages.push(Box::new(EncodeStage::new(
                encoder.clone(),
                reading.written.clone(),
            )));
            if encoder.options.end_symbol {
                stages.push(Box::new(PaddingStage::new(encoder.clone())));
            }
            stages.push(file_stage(reading, encoder.passage.start));
            let decode = decode_stage(&reading.decoded, reading.flip.clone(), options);
            stages.push(following(encoder, decode));
            stages.push(verify_stage(encoded, options));
        }
    }
    stages
}

fn file_stage(reading: &FileReading, passage_start: usize) -> Box<dyn Stage> {
    // The sizes are in bits.
    let text_bytes = reading.sizes.text / 8;
    Box::new(FileStage::new(
        reading.written.clone(),
        reading.layout,
        text_bytes,
        passage_start as u64,
    ))
}

fn decode_stage(file: &Arc<DecodedFile>, flip: Option<Flip>, options: StageOptions) -> DecodeStage {
    DecodeStage::new(file.clone(), options.decoder, options.lookup_bits, flip)
}

/// Decode, on the passage that Encode showed.
fn following(encoder: &EncoderState, decode: DecodeStage) -> Box<dyn Stage> {
    Box::new(decode.following(encoder.passage.clone(), Some(encoder.input.clone())))
}

fn verify_stage(encoded: &Encoded, options: StageOptions) -> Box<dyn Stage> {
    Box::new(VerifyStage::new(
        encoded.encoder.clone(),
        encoded.decoded().clone(),
        encoded.file().map(|reading| reading.sizes),
        options.shows_figures,
    ))
}
