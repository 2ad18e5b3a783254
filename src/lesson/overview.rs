//! One picture of a whole lesson, to follow the input as it is typed.

use super::Lesson;
use super::huffman::{EncoderState, StorageMethod};
use super::kind::LessonKind;
use super::route::Place;
use crate::codec::Weight;
use crate::picture::Ribbon;
use crate::scene::{Band, Beads, Caption, Forest, MainPicture, Scene, caption};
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
    let band = if encoder.input.origin.has_real_message() {
        encoded_message(encoder)
    } else {
        encoder.input_band()
    };
    let tree = MainPicture::Forest(Forest::whole(&encoder.final_tree));
    Scene {
        band: Some(band),
        ..Scene::new(tree, sizes(kind, encoder))
    }
}

fn message_size(encoder: &EncoderState) -> Weight {
    encoder.codebook.codes.cost(&encoder.input.message.counts)
}

fn encoded_message(encoder: &EncoderState) -> Band<'_> {
    let message = &encoder.input.message;
    let size = message_size(encoder) as u64;
    Band::new(&["text", encoder.units()], move |canvas| {
        let beads = Beads::fitting(&encoder.labels, canvas, message.len() as u64, size);
        let ribbon = Ribbon::new("typed", message.len(), |index| {
            let symbol = message.at(index);
            beads.coded(symbol, &encoder.code(symbol), false)
        });
        ribbon.line(canvas, 0, 0);
    })
}

fn sizes(kind: &LessonKind, encoder: &EncoderState) -> Caption {
    const NO_MESSAGE: &str = "There is no message to encode yet.";
    let message = &encoder.input.message;
    let has_message = encoder.input.origin.has_real_message();
    let symbols = counted(message.len(), encoder.input.noun());
    let size = encoder.digits(message_size(encoder));
    match kind {
        LessonKind::Weights(_) => {
            let cost = encoder.cost(encoder.size(StorageMethod::Coded));
            let sum = format!("weight × {} adds up to {cost}", encoder.units());
            if has_message {
                caption(
                    format!("Your message of {symbols} takes {size}."),
                    format!("For the weights themselves, {sum}."),
                )
            } else {
                caption(format!("With these weights, {sum}."), NO_MESSAGE)
            }
        }
        LessonKind::GivenCodes(_) if !has_message => caption("These are your codes.", NO_MESSAGE),
        _ => {
            let different = number(encoder.ranked.len());
            let plain = number(message.byte_len() * encoder.radix().byte_length() as u64);
            caption(
                format!("{symbols}, {different} different: {size} instead of {plain}."),
                "",
            )
        }
    }
}
