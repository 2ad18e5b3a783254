use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::exercise::{Phase, Practice, sheets};
use super::scene::Listing;
use super::*;
use crate::format::{Format, Options, decompress};
use crate::input::{Content, Reading, SymbolMode};
use crate::progress::Progress;
use crate::testing::{any_choice, conventions, seeded, texts};

fn lesson(request: Request) -> Lesson {
    Lesson::new(request, None, &Progress::default()).unwrap()
}

fn on_text(text: &str) -> Request {
    Request::default().with_source(Source::Text(text.into()))
}

fn on_bytes(bytes: &[u8]) -> Request {
    let request = Request::default().with_source(Source::Content(Content::Piped(None, bytes.to_vec().into())));
    Request { reading: Reading { symbols: Some(SymbolMode::Bytes), ..Reading::default() }, ..request }
}

fn captions(lesson: &Lesson) -> String {
    lesson.places().map(|place| format!("{}\n", lesson.scene(place).caption)).collect()
}

fn check(text: &str, codes: &str) -> Checked {
    let subject = lesson(on_text(text)).study.unwrap().subject.clone();
    Checked::new(&Table::Typed(codes.into()), &subject, Charset::Unicode).unwrap()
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
        let lesson = lesson(Request { options, traversal, decoder, ..on_bytes(&text) });
        if let Some(file) = &lesson.file {
            let mut output = Vec::new();
            decompress(file.as_slice(), &mut output, format).unwrap();
            prop_assert_eq!(output, text);
            let verdict = (lesson.scene(lesson.end()).strips.last().unwrap().paint)(80);
            prop_assert!(verdict.0[0].text.contains("Round trip verified"));
        } else {
            prop_assert!(text.is_empty());
        }
        let stride = lesson.places().count() / 150 + 1;
        for place in lesson.places().step_by(stride) {
            let scene = lesson.scene(place);
            prop_assert!(!scene.caption.what.is_empty());
            prop_assert_eq!(lesson.next(place).map_or(Some(place), |next| lesson.previous(next)), Some(place));
            if let Some(listing) = &scene.listing {
                prop_assert!(listing.lines.iter().all(|line| line.width() <= Listing::WIDTH), "{:?}", listing.lines);
                prop_assert!(listing.variables.len() <= Listing::VARIABLES);
            }
        }
    }

    #[test]
    fn a_flipped_bit_never_verifies(text in texts(), format in any_choice::<Format>(), which: prop::sample::Index) {
        let request = Request { options: Options { format, ..Options::default() }, ..on_bytes(&text) };
        let bits = lesson(request.clone()).decoded.map_or(0, |file| file.bits);
        if bits > 0 {
            let flipped = lesson(Request { flip: Some(which.index(bits as usize) as u64), ..request });
            let verdict = (flipped.scene(flipped.end()).strips.last().unwrap().paint)(80);
            prop_assert!(verdict.0[0].text.contains("Round trip failed"));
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
        let scene = lesson.scene(Place { step: first_pop.step + step, ..first_pop });
        scene.forest().map(|forest| forest.figure.tag(forest.active.unwrap())).unwrap()
    };
    assert_eq!([0, 1, 4, 5, 8, 9, 12, 13].map(lit).concat(), "abcdefgh");
}

#[test]
fn a_long_run_is_split_at_255() {
    let lesson =
        lesson(Request { options: Options { format: Format::Rle, ..Options::default() }, ..on_bytes(&[b'x'; 600]) });
    assert_eq!(**lesson.file.as_ref().unwrap(), [255, b'x', 255, b'x', 90, b'x']);
    assert!(captions(&lesson).contains("255"));
}

#[test]
fn a_flip_shows_where_decoding_falls_back_into_step() {
    insta::assert_snapshot!({
        let all = captions(&lesson(Request { flip: Some(4), ..on_text("abracadabra") }));
        all.lines().skip_while(|line| !line.starts_with("Decode")).skip(10).collect::<Vec<_>>().join("\n")
    });
}

#[test]
fn given_bits_are_decoded_and_their_faults_explained() {
    let end = |codes: &str, bits: &str| {
        let bits = Some(crate::input::parse_bits(bits).unwrap());
        let lesson = lesson(Request { codes: Some(Table::Typed(codes.into())), bits, ..Request::default() });
        assert!(lesson.stages.iter().all(|stage| stage.name() != StageName::Build));
        lesson.scene(lesson.end()).caption.to_string()
    };
    insta::assert_snapshot!(
        [end("a=0,b=10,c=11", "01011"), end("a=0,b=10,c=11", "0101"), end("a=0,b=10", "0110")].join("\n")
    );
}

#[test]
fn each_verdict_names_what_shows_it() {
    let cases = [
        ("BEETROOT", "E=00,T=01,O=10,B=110,R=111"),
        ("BEETROOT", "E=0,T=10,O=110,B=1110,R=1111"),
        ("BEETROOT", "B=00,R=01,E=10,T=110,O=111"),
        ("banana", "a=0,b=10,n=11"),
        ("banana", "a=0,b=01,n=1"),
        ("banana", "a=0,b=100,n=11"),
        ("banana", "a=0,b=10,N=11"),
    ];
    let line = |(text, codes): (&str, &str)| {
        let it = check(text, codes).judgement;
        format!(
            "{codes}: {} {}/{}\n  {}\n  {}\n",
            it.verdict.name(),
            it.total,
            it.optimal,
            it.headline,
            it.reasons.join(" ")
        )
    };
    insta::assert_snapshot!(cases.map(line).concat());
}

#[test]
fn a_wrong_merge_that_is_kept_costs_bits() {
    let subject = lesson(on_text("aaaabbc")).study.unwrap().subject.clone();
    let mut practice = Practice::new(subject, 1, Charset::Unicode).unwrap();
    (0..2).for_each(|_| practice.confirm(""));
    assert_eq!(practice.phase, Phase::Doubting);
    practice.undo();
    assert_eq!(practice.scene().progress, "0 of 2 merged");
    (0..5).for_each(|_| practice.confirm(""));
    assert_eq!(practice.scene().caption.what, "Your tree takes 13 bits, which is 3 bits more than Huffman's 10 bits.");
}

#[test]
fn a_wrong_merge_that_costs_nothing_is_called_luck() {
    let subject = lesson(on_text("aabbccd")).study.unwrap().subject.clone();
    let mut practice = Practice::new(subject, 1, Charset::Unicode).unwrap();
    (0..3).for_each(|_| practice.confirm(""));
    practice.move_cursor(1);
    (0..4).for_each(|_| practice.confirm(""));
    assert!(practice.scene().caption.what.ends_with("the wrong merge happened to cost nothing."));
}

#[test]
fn every_student_gets_another_text_and_more_students_change_no_sheet() {
    let texts = |count| sheets(7, count).unwrap().into_iter().map(|sheet| sheet.text + &sheet.runs).collect::<Vec<_>>();
    let many = texts(60);
    assert_eq!(many[..5], texts(5));
    assert_eq!(many.iter().collect::<std::collections::HashSet<_>>().len(), 60);
}
