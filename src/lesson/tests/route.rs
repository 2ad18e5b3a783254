//! The guided route: how long it is, and which steps it keeps.

use super::support::{MOST_PRESSES, assert_route_is_sound, lesson, on_sample, on_text};
use crate::format::{Format, Options};
use crate::input::{SAMPLES, Source, Table};
use crate::lesson::StageName;
use crate::options::{Decoder, Request};
use crate::words::Choice;

/// A long text of 3,000 different Chinese characters, with options that each add steps.
fn on_a_large_alphabet() -> Request {
    let first_character = u32::from('一');
    let text: String = (0..20_000)
        .flat_map(|index| char::from_u32(first_character + index % 3000))
        .collect();
    let options = Options {
        canonical: true,
        max_length: Some(12),
        ..Options::default()
    };
    Request {
        options,
        decoder: Decoder::Lookup,
        flip: Some(9000),
        ..on_text(&text)
    }
}

/// Fibonacci weights, which give each of the message's four symbols nearly a hundred bits.
fn on_very_long_codes() -> Request {
    let mut weights: Vec<u128> = vec![1, 1];
    for index in 2..100 {
        weights.push(weights[index - 2] + weights[index - 1]);
    }
    let mut table = String::new();
    for (index, weight) in weights.iter().enumerate() {
        table += &format!("s{index}:{weight},");
    }
    Request::default().with_source(Source::Weights {
        table: Table::Typed(table),
        message: Some("s0 s1 s2 s3".into()),
    })
}

#[test]
fn the_guided_route_is_short_for_any_input() {
    assert_route_is_sound(&lesson(Request::default()), 100);
    for format in [Format::Rle, Format::Huffwalk] {
        assert_route_is_sound(&lesson(on_sample("heart", format)), 80);
    }
    for sample in SAMPLES.iter() {
        for format in Format::values() {
            assert_route_is_sound(&lesson(on_sample(sample.name, format)), MOST_PRESSES);
        }
    }
    assert_route_is_sound(&lesson(on_a_large_alphabet()), MOST_PRESSES);
    assert_route_is_sound(&lesson(on_very_long_codes()), MOST_PRESSES);
}

#[test]
fn the_route_has_all_of_a_small_build_and_four_symbols_bit_by_bit() {
    let lesson = lesson(on_text("hgfedcbaabacadaeafagahhgfedcba"));
    for place in lesson.places() {
        if lesson.stage(place).name() == StageName::Build {
            assert!(lesson.route().contains(&place));
        }
    }

    let bits = lesson.kind.decoded().unwrap().bits_before(4);
    let mut stops = 0;
    for &place in lesson.route() {
        let stage = lesson.stage(place);
        if stage.name() == StageName::Decode
            && stage.bit_at(place.step).is_some_and(|bit| bit < bits)
        {
            stops += 1;
        }
    }
    // There is a stop for each bit, and one more for each symbol.
    assert_eq!(stops, bits + 4);
}
