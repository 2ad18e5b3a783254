mod homework;

use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::codec::testing::{any_choice, conventions, seeded, texts};
use crate::format::{Error, Format, Options, decompress};
use crate::input::{Content, Progress, ReadOptions, SAMPLES, Source, SymbolMode, Table};
use crate::options::Decoder;
use crate::picture::{Drawing, Look, Pan, Size};
use crate::scene::Pseudocode;
use crate::words::Choice;

fn lesson(request: Request) -> Lesson {
    Lesson::new(request, None, &Progress::default()).unwrap()
}

fn on_text(text: &str) -> Request {
    Request::default().with_source(Source::Text(text.into()))
}

fn on_bytes(bytes: &[u8]) -> Request {
    let request = Request::default()
        .with_source(Source::Content(Content::Piped(None, bytes.to_vec().into())));
    Request {
        reading: ReadOptions {
            symbols: Some(SymbolMode::Bytes),
            ..ReadOptions::default()
        },
        ..request
    }
}

fn captions(lesson: &Lesson) -> String {
    lesson
        .places()
        .map(|place| format!("{}\n", lesson.scene(place).caption))
        .collect()
}

/// The words in a step's picture.
fn written(lesson: &Lesson, place: Place) -> String {
    let (mut drawing, mut text) = (Drawing::new(Size::new(80, 18), Look::Rich), String::new());
    lesson
        .scene(place)
        .draw(&mut drawing.canvas(Pan::default()), Default::default());
    drawing.strokes(&mut |_, stroke, _| text += &format!("{stroke} "));
    text
}

#[track_caller]
fn assert_route_is_sound(lesson: &Lesson, most_presses: usize) {
    let route = lesson.route();
    assert!(
        route.len() - 1 <= most_presses,
        "{} presses",
        route.len() - 1
    );
    assert_eq!(
        (route[0], route[route.len() - 1]),
        (Place::default(), lesson.end())
    );
    for pair in route.windows(2) {
        assert!(pair[0] < pair[1]);
        assert!(
            lesson.next(pair[0]) == Some(pair[1]) || lesson.skipped(pair[0], pair[1]).is_some(),
            "skipped in silence"
        );
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_variant_verifies_its_round_trip(
        text in texts(), convention in conventions(), format in any_choice::<Format>(),
        traversal in any_choice(), decoder in any_choice(), canonical: bool, limited: bool,
    ) {
        let options = Options {
            format, canonical, max_length: limited.then_some(9),
            first_bit: convention.first_bit, ties: Some(convention.ties), order: convention.order,
            ..Options::default()
        };
        let options = if options.rules().is_ok() { options } else { Options { format, ..Options::default() } };
        let lesson = lesson(Request { options, traversal, decoder, ..on_bytes(&text) });
        if let Some(file) = lesson.kind.file() {
            let mut output = Vec::new();
            decompress(file, &mut output, format).unwrap();
            prop_assert_eq!(output, text);
            prop_assert!(written(&lesson, lesson.end()).contains("Round trip verified"));
        } else {
            prop_assert!(text.is_empty());
        }
        assert_route_is_sound(&lesson, 150);
        let stride = lesson.places().count() / 150 + 1;
        for place in lesson.places().step_by(stride) {
            let scene = lesson.scene(place);
            prop_assert!(!scene.caption.what.is_empty());
            prop_assert_eq!(lesson.next(place).map_or(Some(place), |next| lesson.previous(next)), Some(place));
            if let Some(pseudocode) = &scene.pseudocode {
                prop_assert!(pseudocode.lines.iter().all(|line| line.width() as i32 <= Pseudocode::WIDTH), "{:?}", pseudocode.lines);
            }
        }
    }

    #[test]
    fn a_flipped_bit_never_verifies(text in texts(), format in any_choice::<Format>(), which: prop::sample::Index) {
        let request = Request { options: Options { format, ..Options::default() }, ..on_bytes(&text) };
        let bits = lesson(request.clone()).kind.decoded().map_or(0, |file| file.bits);
        if bits > 0 {
            let flipped = lesson(Request { flip: Some(which.index(bits as usize) as u64), ..request });
            prop_assert!(written(&flipped, flipped.end()).contains("Round trip failed"));
            prop_assert!(!written(&flipped, Place::default()).contains("Nothing is lost"));
        }
    }
}

#[test]
fn the_captions_of_banana_tell_the_whole_story() {
    insta::assert_snapshot!(captions(&lesson(on_text("banana"))));
}

#[test]
fn among_equal_weights_the_node_that_was_popped_is_lit() {
    let lesson = lesson(on_text("abcdefgh"));
    let first_pop = lesson.find("build:10".parse().unwrap()).unwrap();
    let lit = |step| {
        let scene = lesson.scene(Place {
            step: first_pop.step + step,
            ..first_pop
        });
        scene
            .forest()
            .map(|forest| forest.figure.tag(forest.active.unwrap()))
            .unwrap()
    };
    assert_eq!([0, 1, 4, 5, 8, 9, 12, 13].map(lit).concat(), "abcdefgh");
}

#[test]
fn a_long_run_is_split_at_255() {
    let lesson = lesson(Request {
        options: Options {
            format: Format::Rle,
            ..Options::default()
        },
        ..on_bytes(&[b'x'; 600])
    });
    assert_eq!(
        lesson.kind.file().unwrap(),
        [255, b'x', 255, b'x', 90, b'x']
    );
    assert_eq!(
        captions(&lesson)
            .matches("The count has reached 255, so write the pair 255 × 'x'.")
            .count(),
        2
    );
}

#[test]
fn a_flip_shows_where_decoding_falls_back_into_step() {
    insta::assert_snapshot!({
        let all = captions(&lesson(Request {
            flip: Some(4),
            ..on_text("abracadabra")
        }));
        all.lines()
            .skip_while(|line| !line.starts_with("Now play the reader"))
            .skip(10)
            .collect::<Vec<_>>()
            .join("\n")
    });
}

#[test]
fn given_bits_are_decoded_and_their_faults_explained() {
    let end = |codes: &str, bits: &str| {
        let bits = Some(crate::input::parse_digits(bits, Default::default()).unwrap());
        let lesson = lesson(Request {
            codes: Some(Table::Typed(codes.into())),
            bits,
            ..Request::default()
        });
        assert!(
            lesson
                .stages
                .iter()
                .all(|stage| stage.name() != StageName::Build)
        );
        lesson.scene(lesson.end()).caption.to_string()
    };
    insta::assert_snapshot!(
        [
            end("a=0,b=10,c=11", "01011"),
            end("a=0,b=10,c=11", "0101"),
            end("a=0,b=10", "0110")
        ]
        .join("\n")
    );
}

fn on_sample(name: &str, format: Format) -> Lesson {
    let sample = SAMPLES.iter().find(|sample| sample.name == name).unwrap();
    lesson(Request {
        options: Options {
            format,
            ..Options::default()
        },
        ..Request::default().with_source(Source::Sample(sample))
    })
}

#[test]
fn the_guided_route_is_short_for_any_input() {
    assert_route_is_sound(&lesson(Request::default()), 100);
    [Format::Rle, Format::Huffwalk]
        .into_iter()
        .for_each(|format| assert_route_is_sound(&on_sample("heart", format), 80));
    for (sample, format) in SAMPLES
        .iter()
        .flat_map(|sample| Format::values().map(move |format| (sample, format)))
    {
        assert_route_is_sound(&on_sample(sample.name, format), 150);
    }

    let many: String = (0..20_000)
        .flat_map(|index| char::from_u32(0x4e00 + index % 3000))
        .collect();
    let options = Options {
        canonical: true,
        max_length: Some(12),
        ..Options::default()
    };
    assert_route_is_sound(
        &lesson(Request {
            options,
            decoder: Decoder::Lookup,
            flip: Some(9000),
            ..on_text(&many)
        }),
        150,
    );
    // Each of the first four symbols has a code of nearly a hundred bits.
    let fibonacci =
        std::iter::successors(Some((1u128, 1u128)), |&(a, b)| Some((b, a + b))).take(100);
    let table = Table::Typed(
        fibonacci
            .enumerate()
            .map(|(index, pair)| format!("s{index}:{},", pair.0))
            .collect(),
    );
    assert_route_is_sound(
        &lesson(Request::default().with_source(Source::Weights {
            table,
            message: Some("s0 s1 s2 s3".into()),
        })),
        150,
    );
}

#[test]
fn the_route_has_all_of_a_small_build_and_four_symbols_bit_by_bit() {
    let lesson = lesson(on_text(
        "hgfedcbaabacadaeafagah hgfedcba".replace(' ', "").as_str(),
    ));
    let is_stop = |place: &Place| lesson.route().contains(place);
    let steps_of = |name| {
        lesson
            .places()
            .filter(|&place| lesson.stage(place).name() == name)
            .collect::<Vec<_>>()
    };
    assert!(steps_of(StageName::Build).iter().all(is_stop));
    let bits = lesson.kind.decoded().unwrap().bits_before(4);
    let mut first_four = steps_of(StageName::Decode);
    first_four.retain(|&place| {
        lesson
            .stage(place)
            .bit_at(place.step)
            .is_some_and(|bit| bit < bits)
    });
    assert_eq!(
        first_four.iter().filter(|place| is_stop(place)).count() as u64,
        bits + 4
    );
}

/// The counts are those of the first release, where Verify had five steps and there was no Why.
#[test]
fn released_places_keep_their_meaning() {
    let lesson = lesson(Request::default());
    let steps: Vec<_> = lesson
        .stages
        .iter()
        .map(|stage| stage.last_step() + 1)
        .collect();
    assert_eq!(steps[1..7], [13, 23, 23, 13, 17, 46]);
    let meanings = [
        ("count:5", "Another 'a'"),
        ("build:12", "Pop 'r'"),
        ("codes:8", "its code, 100"),
        ("encode:4", "'r', so write its code, 111"),
        ("file:7", "'a' with its code"),
        ("decode:19", "is 1, so go right"),
        ("verify:2", "Round trip verified"),
        ("verify:3", "Each symbol costs"),
        ("verify:4", "23 of the file's 248 bits"),
        ("verify:5", "entropy"),
    ];
    for (place, words) in meanings {
        let caption = lesson
            .scene(lesson.find(place.parse().unwrap()).unwrap())
            .caption
            .to_string();
        assert!(caption.contains(words), "{place}: {caption}");
    }
}

#[test]
fn every_word_is_explained_on_the_first_screen_that_has_it() {
    let lesson = lesson(Request::default());
    let words = [
        ("symbol", "A symbol is"),
        ("prefix", "is called a prefix code"),
        ("root", "start at the root"),
        ("edge", "each bit pick an edge"),
        ("leaf", "the ends, the leaves"),
        ("weigh", "is called its weight"),
        ("queue", "a waiting line"),
        ("push", "To push is"),
        ("pop", "To pop is"),
        ("payload", "called the payload"),
        ("padding", "called padding"),
        ("entropy", "called its entropy"),
    ];
    for (word, explanation) in words {
        let screens = lesson.route().iter().map(|&place| {
            format!(
                "{} {}",
                written(&lesson, place),
                lesson.scene(place).caption
            )
        });
        let first = screens
            .into_iter()
            .find(|screen| screen.to_lowercase().contains(word))
            .unwrap();
        assert!(
            first.contains(explanation),
            "{word} comes unexplained in: {first}"
        );
    }
}

#[test]
fn the_saving_is_worked_out() {
    let lesson = on_sample("mississippi", Format::Huffwalk);
    let caption = |place: &str| {
        lesson
            .scene(lesson.find(place.parse().unwrap()).unwrap())
            .caption
            .to_string()
    };
    assert!(caption("verify:3").contains("88 − 21 = 67 bits"));
    assert!(
        caption("verify:8").contains("they would take 20.1 bits")
            && caption("verify:10").contains("would cost 20.1 bits")
    );
    assert!(
        caption("verify:19").contains("28 bytes against 11")
            && caption("verify:20").contains("from about 34 symbols")
    );
}

#[test]
fn the_file_does_pay_from_about_the_length_that_verify_names() {
    let file_sizes = |repeats: usize| {
        lesson(on_text(&"abracadabra".repeat(repeats)))
            .kind
            .encoded()
            .unwrap()
            .file()
            .unwrap()
            .sizes
    };
    assert_eq!(file_sizes(1).break_even(), Some(39));
    assert!(file_sizes(3).file > file_sizes(3).stored && file_sizes(4).file < file_sizes(4).stored);
}

#[test]
fn no_swap_beats_huffman_and_one_can_beat_given_codes() {
    let swapped = |request: &Request, first: isize, apart: isize| {
        let mut swaps = LeafSwaps::new(lesson(request.clone()).kind.encoder().unwrap().clone());
        swaps.move_cursor(first);
        swaps.pick();
        swaps.move_cursor(apart - 1);
        swaps.pick();
        swaps.scene().caption.to_string()
    };
    let huffman = on_text("abracadabra");
    assert!(
        swapped(&huffman, 0, 1)
            .starts_with("Swap 'a' with 'c', and the total is 31 bits instead of 23.")
    );
    assert!(
        swapped(&huffman, 1, 2).starts_with("Swap 'c' with 'b', and the total is still 23 bits.")
    );
    assert!(
        (0..5).all(|first| (1..5).all(|apart| !swapped(&huffman, first, apart).contains("better")))
    );
    let given = Request {
        codes: Some(Table::Typed("b=0,a=10,n=11".into())),
        ..on_text("banana")
    };
    assert!(swapped(&given, 0, 1).contains("9 bits instead of 11. That is better"));
}

fn opened(file: &[u8], format: Format) -> Result<Lesson, LessonError> {
    let request = Request {
        options: Options {
            format,
            ..Options::default()
        },
        format_chosen: true,
        ..on_bytes(file)
    };
    let reading = ReadOptions {
        compressed: true,
        ..ReadOptions::default()
    };
    Lesson::new(Request { reading, ..request }, None, &Progress::default())
}

fn file_of(text: &[u8], format: Format) -> Option<Vec<u8>> {
    let (mut file, options) = (
        Vec::new(),
        Options {
            format,
            ..Options::default()
        },
    );
    crate::format::compress(std::io::Cursor::new(text), &mut file, &options)
        .ok()
        .map(|()| file)
}

#[test]
fn a_file_of_any_format_is_stepped_to_its_end_or_to_its_fault() {
    for (format, text) in
        Format::values().flat_map(|format| ["", "e", "ab cab"].map(|text| (format, text)))
    {
        let Some(sound) = file_of(text.as_bytes(), format) else {
            continue;
        };
        let cut = (0..=sound.len()).map(|length| sound[..length].to_vec());
        let changed = (0..sound.len())
            .map(|at| [&sound[..at], &[sound[at] ^ 0x14], &sound[at + 1..]].concat());
        for file in cut.chain(changed) {
            let outcome = decompress(&file[..], &mut [0; 1 << 12][..], format);
            // A changed length can validly decode to a huge text, and some changes select features that
            // we do not read.
            let (Ok(()) | Err(Error::Damaged(_))) = outcome else {
                continue;
            };
            let Ok(lesson) = opened(&file, format) else {
                assert!(format.is_standard(), "{format:?} {file:?}");
                continue;
            };
            assert_route_is_sound(&lesson, 150);
            lesson
                .route()
                .iter()
                .for_each(|&place| _ = written(&lesson, place));
            let last = lesson
                .scene(lesson.find("decode:end".parse().unwrap()).unwrap())
                .caption
                .what;
            match outcome {
                Err(Error::Damaged(fault)) => assert!(
                    last.ends_with(&format!("at byte {}.", fault.offset)),
                    "{last}"
                ),
                _ => assert!(!last.contains("damaged"), "{format:?} {file:?}: {last}"),
            }
        }
    }
}

#[test]
fn decode_builds_the_tree_again_only_from_a_file_of_counts() {
    let story = |format| captions(&opened(&file_of(b"banana", format).unwrap(), format).unwrap());
    let (counts, tree) = (story(Format::Stanford), story(Format::Duke));
    let merges: Vec<_> = counts
        .lines()
        .filter_map(|line| line.split_once("It weighs ")?.1.split_once('.'))
        .collect();
    assert_eq!(
        merges.iter().map(|merge| merge.0).collect::<Vec<_>>(),
        ["1 + 1 = 2", "2 + 2 = 4", "3 + 4 = 7"]
    );
    // With merged trees first, n is 11, b is 100 and END is 101.
    assert!(
        counts.contains("With another rule for ties, the same bits would decode to: naabbnba."),
        "{counts}"
    );
    assert!(
        !tree.contains("Pop ") && !tree.contains("another rule"),
        "{tree}"
    );
}

#[test]
fn decode_ends_by_quoting_a_sentence_whole_and_the_start_of_more() {
    let said = |text: &str| {
        let lesson = lesson(on_text(text));
        lesson
            .scene(lesson.find("decode:end".parse().unwrap()).unwrap())
            .caption
            .what
    };
    assert!(said("the quick brown fox jumps over the lazy dog").ends_with("dog."));
    assert!(said(&"banana".repeat(20)).ends_with('…'));
}

#[test]
fn decode_stops_at_the_end_symbol_in_each_format_that_has_one() {
    for format in Format::values().filter(|format| format.rules().has_end_symbol) {
        for decoder in Decoder::values() {
            let options = Options {
                format,
                ..Options::default()
            };
            let lesson = lesson(Request {
                options,
                decoder,
                ..on_text("banana")
            });
            let last = lesson.find("decode:end".parse().unwrap()).unwrap();
            let recipe = lesson.scene(last).pseudocode.unwrap();
            assert_eq!(
                recipe.lines[recipe.running.unwrap()].trim(),
                "if it is END, stop",
                "{format:?} {decoder:?}"
            );
            assert!(
                lesson
                    .scene(last)
                    .caption
                    .what
                    .ends_with("decodes to: banana.")
            );
        }
    }
}
