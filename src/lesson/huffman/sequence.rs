//! Which stages a Huffman lesson has, in their order.

use super::encoder::EncoderState;
use super::round_trip::{Decoding, Encoded, FileReading};
use super::stages::{
    ArrayStage, BlocksStage, BuildStage, CanonicalStage, CodesStage, ColumnsStage, CompareStage,
    CountStage, CutsStage, DecodeStage, EncodeStage, FileStage, LimitStage, PaddingStage,
    SumsStage, VerifyOpenedStage, VerifyStage, WhyStage,
};
use crate::codec::{Construction, Traversal};
use crate::lesson::stage::Stage;
use crate::options::{Decoder, View};
use std::sync::Arc;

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

pub fn stages_of_text(encoded: &Encoded, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let (encoder, mut stages) = (&encoded.encoder, Vec::<Box<dyn Stage>>::new());
    let codebook = &encoder.codebook;
    // Given codes pose no problem to solve, and have no tree to build.
    if !codebook.is_given() {
        let sizes = encoded
            .file()
            .filter(|reading| reading.decoded.is_sound())
            .map(|reading| reading.sizes);
        stages.push(Box::new(WhyStage::new(encoder.clone(), sizes)));
    }
    if let Some(blocks) = &encoder.input.blocks {
        stages.push(Box::new(BlocksStage::new(encoder.clone(), blocks.clone())));
    }
    // Blocks has just worked out a table's weights.
    let is_weighed = encoder.input.blocks.is_some()
        && encoder.input.origin.is_table()
        && !encoder.has_added_counts();
    if encoder.input.origin.has_real_weights() && !is_weighed {
        stages.push(Box::new(CountStage::new(encoder.clone())));
    }
    stages.extend(build_stage(encoder, options.view));
    stages.push(Box::new(CodesStage::new(
        encoder.clone(),
        options.traversal,
    )));
    if matches!(
        codebook.construction,
        Construction::Cuts(_) | Construction::Sums(_)
    ) {
        stages.extend(
            CompareStage::new(encoder.clone()).map(|stage| Box::new(stage) as Box<dyn Stage>),
        );
    }
    if let Some(limit) = codebook
        .rules
        .max_length
        .filter(|_| codebook.limited.is_some() || options.asks_for_limit)
    {
        stages.push(Box::new(LimitStage::new(encoder.clone(), limit)));
    }
    if codebook.rules.canonical {
        stages.push(Box::new(CanonicalStage::new(encoder.clone())));
    }
    let verify = |sizes| {
        Box::new(VerifyStage::new(
            encoder.clone(),
            encoded.decoded().clone(),
            sizes,
            options.shows_figures,
        ))
    };
    let decode_loose = || {
        Box::new(DecodeStage::new(
            encoded.decoded().clone(),
            options.decoder,
            options.lookup_bits,
            None,
        ))
    };
    match &encoded.decoding {
        Decoding::GivenBits(_) => stages.push(decode_loose()),
        Decoding::Digits(digits) => {
            stages.push(Box::new(EncodeStage::new(encoder.clone(), digits.clone())));
            stages.extend([decode_loose() as Box<dyn Stage>, verify(None)]);
        }
        Decoding::RoundTrip(reading) => {
            stages.push(Box::new(EncodeStage::new(
                encoder.clone(),
                reading.written.clone(),
            )));
            if encoder.options.end_symbol {
                stages.push(Box::new(PaddingStage::new(encoder.clone())));
            }
            stages.extend([
                file_stage(reading),
                decode_stage(reading, options),
                verify(Some(reading.sizes)),
            ]);
        }
    }
    stages
}

fn build_stage(encoder: &Arc<EncoderState>, view: View) -> Option<Box<dyn Stage>> {
    let encoder = encoder.clone();
    Some(match (encoder.codebook.construction.clone(), view) {
        (Construction::Given, _) => return None,
        (Construction::Merges(record), View::Forest) => Box::new(BuildStage::new(encoder, record)),
        (Construction::Merges(record), View::Columns) => {
            Box::new(ColumnsStage::new(encoder, record))
        }
        (Construction::Merges(record), View::Array) => Box::new(ArrayStage::new(encoder, record)),
        (Construction::Cuts(record), _) => Box::new(CutsStage::new(encoder, record)),
        (Construction::Sums(rows), _) => Box::new(SumsStage::new(encoder, rows)),
    })
}

/// A damaged file has no File stage, which would show it being written.
pub fn stages_of_file(reading: &FileReading, options: StageOptions) -> Vec<Box<dyn Stage>> {
    let file = reading.written.fault.is_none().then(|| file_stage(reading));
    let verify = Box::new(VerifyOpenedStage::new(
        reading.decoded.clone(),
        reading.sizes,
    ));
    file.into_iter()
        .chain([decode_stage(reading, options), verify])
        .collect()
}

fn file_stage(reading: &FileReading) -> Box<dyn Stage> {
    Box::new(FileStage::new(
        reading.written.clone(),
        reading.layout,
        reading.sizes.text / 8,
    ))
}

fn decode_stage(reading: &FileReading, options: StageOptions) -> Box<dyn Stage> {
    Box::new(DecodeStage::new(
        reading.decoded.clone(),
        options.decoder,
        options.lookup_bits,
        reading.flip.clone(),
    ))
}
