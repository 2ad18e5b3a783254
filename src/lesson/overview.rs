//! One picture of a whole lesson, to follow the input as it is typed.

use super::Lesson;
use super::huffman::{EncoderState, StorageMethod};
use super::kind::LessonKind;
use super::route::Place;
use crate::picture::Ribbon;
use crate::scene::{Band, Beads, Forest, MainPicture, Scene, caption};
use crate::words::{counted, number};

impl Lesson {
    pub fn overview(&self) -> Scene<'_> {
        match self.kind.encoded() {
            Some(encoded) if encoded.decoded().is_typed => self.scene(self.end()),
            Some(encoded) => tree_and_sizes(&self.kind, &encoded.encoder),
            None => self.scene(Place::default()),
        }
    }
}

fn tree_and_sizes<'a>(kind: &LessonKind, encoder: &'a EncoderState) -> Scene<'a> {
    let (message, labels) = (&encoder.input.message, &encoder.labels);
    let (size, bits) = (
        encoder.size(StorageMethod::Coded),
        encoder.codebook.codes.cost(&message.counts),
    );
    let (symbols, has_message) = (
        counted(message.len(), encoder.input.noun()),
        encoder.input.origin.has_real_message(),
    );
    let units = encoder.units();
    let words = match kind {
        LessonKind::Weights(_) if has_message => caption(
            format!("Your message of {symbols} takes {}.", encoder.digits(bits)),
            format!(
                "For the weights themselves, weight × {units} adds up to {}.",
                encoder.cost(size)
            ),
        ),
        LessonKind::Weights(_) => caption(
            format!(
                "With these weights, weight × {units} adds up to {}.",
                encoder.cost(size)
            ),
            "There is no message to encode yet.",
        ),
        LessonKind::GivenCodes(_) if !has_message => caption(
            "These are your codes.",
            "There is no message to encode yet.",
        ),
        _ => {
            let plain = message.byte_len() * encoder.radix().byte_length() as u64;
            let (different, plain) = (number(encoder.ranked.len()), number(plain));
            caption(
                format!(
                    "{symbols}, {different} different: {} instead of {plain}.",
                    encoder.digits(bits)
                ),
                "",
            )
        }
    };
    let encoded = Band::new(&["text", units], move |canvas| {
        let beads = Beads::fitting(labels, canvas, message.len() as u64, bits as u64);
        let bead = |index| beads.coded(message.at(index), &encoder.code(message.at(index)), false);
        Ribbon::new("typed", message.len(), bead).line(canvas, 0, 0);
    });
    let band = if has_message {
        encoded
    } else {
        encoder.input_band()
    };
    Scene {
        band: Some(band),
        ..Scene::new(
            MainPicture::Forest(Forest::whole(&encoder.final_tree)),
            words,
        )
    }
}
