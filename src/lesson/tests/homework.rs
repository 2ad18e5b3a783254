//! Lessons under the options that homework calls for, alone and together.

use std::fmt::{Debug, Display};

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use super::support::{
    MOST_PRESSES, assert_caption_has, assert_has_caption_and_listing_fits, assert_route_is_sound,
    decompressed, draw, in_format, lesson, on_bytes, on_text, opened, route_screens, written,
};
use crate::codec::testing::{any_choice, conventions, seeded, texts};
use crate::codec::{Algorithm, BlockSize, Radix};
use crate::format::{BATCH, Format, Options};
use crate::input::{Notation, Progress, RunOptions, Source, Table};
use crate::lesson::runs::RunsLesson;
use crate::lesson::{Lesson, LessonKind, StageName};
use crate::options::{Request, View};
use crate::picture::Size;
use crate::words::Choice;

/// Mostly the default, so that most sets of options are accepted.
fn seldom<C: Choice + Default + Debug>() -> impl Strategy<Value = C> {
    prop_oneof![2 => Just(C::default()), 1 => any_choice()]
}

/// Draws steps from every part of the lesson, on screens of several sizes.
fn look_through(lesson: &Lesson) {
    assert_route_is_sound(lesson, MOST_PRESSES);
    // About 40 steps spread evenly, and every third stop of the route.
    let stride = lesson.places().count() / 40 + 1;
    let mut places: Vec<_> = lesson.places().step_by(stride).collect();
    places.extend(lesson.route().iter().step_by(3));

    let sizes = [Size::new(80, 18), Size::new(160, 39), Size::new(40, 7)];
    for (index, place) in places.into_iter().enumerate() {
        draw(&lesson.scene(place), sizes[index % sizes.len()]);
        assert_has_caption_and_listing_fits(lesson, place);
    }
}

/// A table that gives these values to the symbols a, b, c and so on.
fn lettered_table(values: &[impl Display], separator: char) -> Table {
    let mut entries = Vec::new();
    for (value, letter) in values.iter().zip('a'..) {
        entries.push(format!("{letter}{separator}{value}"));
    }
    Table::Typed(entries.join(","))
}

/// Weights for the first few letters, and a message of the letters that `picks` choose.
fn weights_and_message(weights: &[u8], picks: &[usize]) -> (Request, Option<Vec<u8>>) {
    let mut message = String::new();
    for pick in picks {
        message.push(char::from(b'a' + (pick % weights.len()) as u8));
    }
    let source = Source::Weights {
        table: lettered_table(weights, ':'),
        message: Some(message.clone()),
    };
    (Request::default().with_source(source), Some(message.into()))
}

/// Requests, each with the bytes that its file must decompress to, if that is to be checked.
fn inputs() -> impl Strategy<Value = (Request, Option<Vec<u8>>)> {
    let bytes = texts().prop_map(|text| (on_bytes(&text), Some(text)));
    let word = "[abż漢 ]{1,14}".prop_map(|text| (on_text(&text), None));
    let table = (vec(1..20u8, 1..5), vec(0..4usize, 1..9))
        .prop_map(|(weights, picks)| weights_and_message(&weights, &picks));
    prop_oneof![bytes, word, table]
}

/// The file must decompress to the text, and open as a lesson that finds no fault.
fn assert_file_holds(file: &[u8], format: Format, text: &[u8]) {
    assert_eq!(decompressed(file, format), text);
    let reopened = opened(file, format).unwrap();
    if let Some(decoded) = reopened.kind.decoded() {
        assert!(decoded.is_sound());
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_accepted_set_of_options_survives_the_round_trip(
        (input, text) in inputs(),
        algorithm in seldom::<Algorithm>(),
        radix in seldom::<Radix>(),
        view in seldom::<View>(),
        format in seldom::<Format>(),
        convention in conventions(),
        traversal in any_choice(),
        decoder in seldom(),
        block in prop_oneof![Just(1), 1..5usize],
        end_symbol in any::<bool>(),
        judge in any::<bool>(),
        canonical in prop::bool::weighted(0.15),
        max_length in option::weighted(0.15, 3..10u8),
    ) {
        let options = Options {
            format,
            algorithm,
            radix,
            end_symbol,
            canonical,
            max_length,
            block: BlockSize::new(block).unwrap(),
            first_bit: convention.first_bit,
            ties: Some(convention.ties),
            order: convention.order,
            ..Options::default()
        };
        let request = Request {
            options,
            view,
            judge,
            traversal,
            decoder,
            ..input
        };
        match Lesson::new(request, None, &Progress::default()) {
            Ok(lesson) if lesson.kind.is_empty() => {}
            Ok(lesson) => {
                prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
                if let Some((file, text)) = lesson.kind.file().zip(text) {
                    assert_file_holds(file, format, &text);
                }
                look_through(&lesson);
            }
            Err(refusal) => {
                let message = refusal.to_string();
                prop_assert!(message.contains("--"), "no option is named: {}", message);
            }
        }
    }
}

fn text_of_runs(runs: &[(String, usize)]) -> String {
    runs.iter()
        .map(|(letter, count)| letter.repeat(*count))
        .collect()
}

/// The text that the lesson's runs give when they are written out and read again.
fn read_back_from_paper(lesson: &Lesson, options: RunOptions) -> String {
    let LessonKind::Runs(RunsLesson::Notated(notated)) = &lesson.kind else {
        panic!("the lesson has no notation");
    };
    let mut paper = String::new();
    notated.text.write(|piece| paper += piece);
    let mut text = Vec::new();
    for run in options.parse(&paper).unwrap() {
        text.extend(run.symbol.repeat(run.count));
    }
    String::from_utf8(text).unwrap()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_notation_is_read_back_from_its_bits_and_from_paper(
        runs in vec(("[a*:3 ż\\\\]", 1..20usize), 1..8),
        rows in vec("[01]{6}", 1..5),
        notation in any_choice::<Notation>(),
        count_bits in option::of(1..10u8),
    ) {
        let text = match notation {
            Notation::Rows => rows.join("\n") + "\n",
            Notation::Flag | Notation::Pairs => text_of_runs(&runs),
            // The other notations cannot hold a digit, which would be read as a count.
            _ => text_of_runs(&runs).replace('3', "b"),
        };
        let run_options = RunOptions {
            notation: Some(notation),
            count_bits,
            ..RunOptions::default()
        };
        let lesson = lesson(Request {
            runs: run_options,
            options: in_format(Format::Rle),
            ..on_text(&text)
        });
        prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
        look_through(&lesson);
        prop_assert_eq!(read_back_from_paper(&lesson, run_options), text);
    }

    #[test]
    fn any_code_can_be_judged_step_by_step(
        codes in vec("[01]{1,4}", 2..6),
        text in option::of("[abc]{1,9}"),
    ) {
        let lesson = lesson(Request {
            source: text.map(Source::Text),
            codes: Some(lettered_table(&codes, '=')),
            judge: true,
            ..Request::default()
        });
        prop_assert_eq!(lesson.stage(lesson.opening()).name(), StageName::Judge);
        look_through(&lesson);
    }
}

#[test]
fn digits_are_decoded_across_the_end_of_a_batch() {
    for length in [BATCH - 1, BATCH, 2 * BATCH + 1] {
        for end_symbol in [false, true] {
            let options = Options {
                radix: Radix::named("10").unwrap(),
                end_symbol,
                ..Options::default()
            };
            let text: Vec<_> = (0..length).map(|nth| (nth * nth % 23) as u8).collect();
            let lesson = lesson(Request {
                options,
                ..on_bytes(&text)
            });
            let decoded = lesson.kind.decoded().unwrap();
            assert!(decoded.decoded().map(|symbol| symbol.0 as u8).eq(text));
            assert_eq!(decoded.end_code().is_some(), end_symbol);
            for &place in lesson.route() {
                assert!(!written(&lesson, place).is_empty());
            }
        }
    }
}

#[test]
fn a_beginner_meets_none_of_the_homework() {
    let lesson = lesson(Request::default());
    let names: Vec<_> = lesson
        .stages
        .iter()
        .map(|stage| stage.name().name())
        .collect();
    assert_eq!(
        names,
        [
            "why", "count", "build", "codes", "encode", "file", "decode", "verify"
        ]
    );
    let screens = route_screens(&lesson).concat();
    for word in [
        "efficiency",
        "redundancy",
        "variance",
        "Kraft",
        "dummy",
        "digit",
        "block",
        "Shannon",
        "END",
        "greedy",
    ] {
        assert!(!screens.contains(word), "{word}");
    }
}

#[test]
fn padding_is_misread_without_the_end_symbol() {
    let lesson = lesson(Request {
        options: Options {
            end_symbol: true,
            ..Options::default()
        },
        ..on_text("ab ab cab")
    });
    // The text takes 19 bits, and the code of a space is 00.
    assert_caption_has(&lesson, "padding:1", "5 spare zeros");
    assert_caption_has(&lesson, "padding:2", "adds '␣' and '␣' to the text");
    assert_caption_has(&lesson, "padding:3", "END, 011");
    assert_caption_has(&lesson, "padding:3", "2 spare zeros");
}
