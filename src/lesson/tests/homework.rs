use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use super::*;
use crate::codec::{Algorithm, BlockSize, Radix};
use crate::format::BATCH;
use crate::input::{Notation, RunOptions};
use crate::options::View;

/// Mostly the default, so that most sets of options are accepted.
fn seldom<C: Choice + Default + std::fmt::Debug>() -> impl Strategy<Value = C> {
    prop_oneof![2 => Just(C::default()), 1 => any_choice()]
}

/// Draws steps from every part of the lesson, on screens of several sizes.
fn look_through(lesson: &Lesson) {
    assert_route_is_sound(lesson, 150);
    let places = lesson
        .places()
        .step_by(lesson.places().count() / 40 + 1)
        .chain(lesson.route().iter().copied().step_by(3));
    for (place, size) in places.zip([(80, 18), (160, 39), (40, 7)].into_iter().cycle()) {
        let (scene, mut drawing) = (
            lesson.scene(place),
            Drawing::new(Size::new(size.0, size.1), Look::Rich),
        );
        scene.draw(&mut drawing.canvas(Pan::default()), Default::default());
        assert!(!scene.caption.what.is_empty());
        let mut lines = scene
            .pseudocode
            .iter()
            .flat_map(|pseudocode| &pseudocode.lines);
        assert!(
            lines.all(|line| line.width() as i32 <= Pseudocode::WIDTH),
            "{}",
            lesson.address(place)
        );
    }
}

fn inputs() -> impl Strategy<Value = (Request, Option<Vec<u8>>)> {
    let table = (vec(1..20u8, 1..5), vec(0..4usize, 1..9)).prop_map(|(weights, message)| {
        let entries: Vec<_> = weights
            .iter()
            .zip('a'..)
            .map(|(weight, name)| format!("{name}:{weight}"))
            .collect();
        let message: String = message
            .iter()
            .map(|nth| char::from(b'a' + (nth % weights.len()) as u8))
            .collect();
        let source = Source::Weights {
            table: Table::Typed(entries.join(",")),
            message: Some(message.clone()),
        };
        (Request::default().with_source(source), Some(message.into()))
    });
    let word = "[abż漢 ]{1,14}".prop_map(|text| (on_text(&text), None));
    prop_oneof![
        texts().prop_map(|text| (on_bytes(&text), Some(text))),
        word,
        table
    ]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_accepted_set_of_options_survives_the_round_trip(
        (input, text) in inputs(),
        (algorithm, radix, view, format) in (seldom::<Algorithm>(), seldom::<Radix>(), seldom::<View>(), seldom::<Format>()),
        (convention, traversal, decoder) in (conventions(), any_choice(), seldom()),
        block in prop_oneof![Just(1), 1..5usize],
        (end_symbol, judge, canonical) in (any::<bool>(), any::<bool>(), prop::bool::weighted(0.15)),
        max_length in option::weighted(0.15, 3..10u8),
    ) {
        let options = Options {
            format, algorithm, radix, end_symbol, canonical, max_length,
            block: BlockSize::new(block).unwrap(),
            first_bit: convention.first_bit, ties: Some(convention.ties), order: convention.order,
            ..Options::default()
        };
        let request = Request { options, view, judge, traversal, decoder, ..input };
        match Lesson::new(request, None, &Progress::default()) {
            Ok(lesson) if !lesson.kind.is_empty() => {
                prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
                if let Some((file, text)) = lesson.kind.file().zip(text) {
                    let mut output = Vec::new();
                    decompress(file, &mut output, format).unwrap();
                    prop_assert_eq!(output, text);
                    let reopened = opened(file, format).unwrap();
                    prop_assert!(reopened.kind.decoded().is_none_or(|decoded| decoded.is_sound()));
                }
                look_through(&lesson);
            }
            Ok(_) => {}
            Err(refusal) => prop_assert!(refusal.to_string().contains("--"), "no option is named: {}", refusal),
        }
    }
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
        let text: String = match notation {
            Notation::Rows => rows.join("\n") + "\n",
            Notation::Flag | Notation::Pairs => runs.iter().map(|(letter, count)| letter.repeat(*count)).collect(),
            _ => runs.iter().map(|(letter, count)| letter.replace('3', "b").repeat(*count)).collect(),
        };
        let runs = RunOptions { notation: Some(notation), count_bits, ..RunOptions::default() };
        let lesson = lesson(Request { runs, options: Options { format: Format::Rle, ..Options::default() }, ..on_text(&text) });
        prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
        look_through(&lesson);
        let (LessonKind::Notated(notated), mut paper) = (&lesson.kind, String::new()) else { panic!() };
        notated.text.write(|piece| paper += piece);
        let read: Vec<u8> = runs.parse(&paper).unwrap().iter().flat_map(|run| run.symbol.repeat(run.count)).collect();
        prop_assert_eq!(String::from_utf8(read).unwrap(), text);
    }

    #[test]
    fn any_code_can_be_judged_step_by_step(codes in vec("[01]{1,4}", 2..6), text in option::of("[abc]{1,9}")) {
        let named: Vec<_> = codes.iter().zip('a'..).map(|(code, name)| format!("{name}={code}")).collect();
        let lesson = lesson(Request { source: text.map(Source::Text), codes: Some(Table::Typed(named.join(","))), judge: true, ..Request::default() });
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
            assert!(
                decoded.decoded().map(|symbol| symbol.0 as u8).eq(text)
                    && decoded.end_code().is_some() == end_symbol
            );
            assert!(
                lesson
                    .route()
                    .iter()
                    .all(|&place| !written(&lesson, place).is_empty())
            );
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
    let screens: String = lesson
        .route()
        .iter()
        .map(|&place| {
            format!(
                "{} {}",
                written(&lesson, place),
                lesson.scene(place).caption
            )
        })
        .collect();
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
    let caption = |place: &str| {
        lesson
            .scene(lesson.find(place.parse().unwrap()).unwrap())
            .caption
            .to_string()
    };
    // The text takes 19 bits, and the code of a space is 00.
    assert!(
        caption("padding:1").contains("5 spare zeros")
            && caption("padding:2").contains("adds '␣' and '␣' to the text")
    );
    assert!(
        caption("padding:3").contains("END, 011") && caption("padding:3").contains("2 spare zeros")
    );
}

#[test]
fn damage_anywhere_in_a_file_of_version_2_is_noticed_and_shown() {
    let files: [&[u8]; 3] = [
        include_bytes!("../../../tests/golden/v2-end.hw"),
        include_bytes!("../../../tests/golden/v2-all.hw"),
        include_bytes!("../../../tests/golden/v2-filler.hw"),
    ];
    for sound in files {
        let cut = (0..sound.len()).map(|length| sound[..length].to_vec());
        let changed = |mask: u8| {
            (0..sound.len())
                .map(move |at| [&sound[..at], &[sound[at] ^ mask], &sound[at + 1..]].concat())
        };
        for file in cut.chain([0x01, 0x20, 0x40].into_iter().flat_map(changed)) {
            assert!(
                matches!(
                    decompress(&file[..], Vec::new(), Format::Huffwalk),
                    Err(Error::Damaged(_))
                ),
                "{file:?}"
            );
            let lesson = opened(&file, Format::Huffwalk).unwrap();
            assert!(
                written(&lesson, lesson.end()).contains("Damaged"),
                "{file:?}"
            );
            lesson
                .route()
                .iter()
                .for_each(|&place| _ = written(&lesson, place));
        }
    }
}
