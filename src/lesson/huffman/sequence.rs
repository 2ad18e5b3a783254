//! Which stages a Huffman lesson has, in their order.

use super::decoder::Decoder;
use super::round_trip::{Decoding, Encoded, FileReading};
use super::stages::{
    BuildStage, CanonicalStage, CodesStage, CountStage, DecodeStage, EncodeStage, FileStage, LimitStage,
    VerifyOpenedStage, VerifyStage, WhyStage,
};
use crate::codec::Traversal;
use crate::lesson::stage::Stage;

/// The options that change what is shown, and not the code.
#[derive(Clone, Copy)]
pub struct StageOptions {
    pub traversal: Traversal,
    pub decoder: Decoder,
    pub lookup_bits: Option<u8>,
    /// Limit is then shown even if no code is too long.
    pub asks_for_limit: bool,
}

pub fn stages_of_text(encoded: &Encoded, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let (encoder, mut stages) = (&encoded.encoder, Vec::<Box<dyn Stage>>::new());
    let codebook = &encoder.codebook;
    // Given codes pose no problem to solve, and have no tree to build.
    if codebook.build.is_some() {
        let sizes = encoded.round_trip().filter(|reading| reading.decoded.is_sound()).map(|reading| reading.sizes);
        stages.push(Box::new(WhyStage::new(encoder.clone(), sizes)));
    }
    if encoder.input.origin.has_real_weights() {
        stages.push(Box::new(CountStage::new(encoder.clone())));
    }
    if let Some(record) = &codebook.build {
        stages.push(Box::new(BuildStage::new(encoder.clone(), record.clone())));
    }
    stages.push(Box::new(CodesStage::new(encoder.clone(), options.traversal)));
    if let Some(limit) = codebook.rules.max_length.filter(|_| codebook.limited.is_some() || options.asks_for_limit) {
        stages.push(Box::new(LimitStage::new(encoder.clone(), limit)));
    }
    if codebook.rules.canonical {
        stages.push(Box::new(CanonicalStage::new(encoder.clone())));
    }
    match &encoded.decoding {
        Decoding::GivenBits(bits) => {
            stages.push(Box::new(DecodeStage::new(bits.clone(), options.decoder, options.lookup_bits, None)));
        }
        Decoding::RoundTrip(reading) => stages.extend([
            Box::new(EncodeStage::new(encoder.clone(), reading.written.clone())) as Box<dyn Stage>,
            file_stage(reading),
            decode_stage(reading, options),
            Box::new(VerifyStage::new(encoder.clone(), reading.decoded.clone(), reading.sizes)),
        ]),
    }
    stages
}

/// A damaged file has no File stage, which would show it being written.
pub fn stages_of_file(reading: &FileReading, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let file = reading.written.fault.is_none().then(|| file_stage(reading));
    let verify = Box::new(VerifyOpenedStage::new(reading.decoded.clone(), reading.sizes));
    file.into_iter().chain([decode_stage(reading, options), verify]).collect()
}

fn file_stage(reading: &FileReading) -> Box<dyn Stage> {
    Box::new(FileStage::new(reading.written.clone(), reading.layout, reading.sizes.text / 8))
}

fn decode_stage(reading: &FileReading, options: StageOptions) -> Box<dyn Stage> {
    Box::new(DecodeStage::new(reading.decoded.clone(), options.decoder, options.lookup_bits, reading.flip.clone()))
}
