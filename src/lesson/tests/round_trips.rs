//! Any text, under any of the basic options, gets a lesson that verifies unless a bit is flipped.

use proptest::prelude::*;

use super::support::{
    MOST_PRESSES, assert_has_caption_and_listing_fits, assert_route_is_sound, decompressed,
    in_format, lesson, on_bytes, written,
};
use crate::codec::testing::{any_choice, conventions, seeded, texts};
use crate::format::{Format, Options};
use crate::lesson::{Lesson, Place};
use crate::options::Request;

/// Checks about 150 steps, spread evenly through the lesson.
fn assert_steps_are_sound(lesson: &Lesson) {
    let stride = lesson.places().count() / 150 + 1;
    for place in lesson.places().step_by(stride) {
        assert_has_caption_and_listing_fits(lesson, place);
        if let Some(next) = lesson.next(place) {
            assert_eq!(lesson.previous(next), Some(place));
        }
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_variant_verifies_its_round_trip(
        text in texts(),
        convention in conventions(),
        format in any_choice::<Format>(),
        traversal in any_choice(),
        decoder in any_choice(),
        canonical: bool,
        limited: bool,
    ) {
        let mut options = Options {
            format,
            canonical,
            max_length: limited.then_some(9),
            first_bit: convention.first_bit,
            ties: Some(convention.ties),
            order: convention.order,
            ..Options::default()
        };
        if options.rules().is_err() {
            options = in_format(format);
        }
        let lesson = lesson(Request {
            options,
            traversal,
            decoder,
            ..on_bytes(&text)
        });
        if let Some(file) = lesson.kind.file() {
            prop_assert_eq!(decompressed(file, format), text);
            prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
        } else {
            prop_assert!(text.is_empty());
        }
        assert_route_is_sound(&lesson, MOST_PRESSES);
        assert_steps_are_sound(&lesson);
    }

    #[test]
    fn a_flipped_bit_never_verifies(
        text in texts(),
        format in any_choice::<Format>(),
        which: prop::sample::Index,
    ) {
        let request = Request {
            options: in_format(format),
            ..on_bytes(&text)
        };
        let sound = lesson(request.clone());
        let bits = sound.kind.decoded().map_or(0, |file| file.bits);
        if bits > 0 {
            let flip = Some(which.index(bits as usize) as u64);
            let flipped = lesson(Request { flip, ..request });
            prop_assert!(written(&flipped, flipped.end()).contains("Round trip failed"));
            prop_assert!(!written(&flipped, Place::default()).contains("Nothing is lost"));
        }
    }
}
