//! Tests of whole lessons. Those in this file check what the steps say.

mod compressed_files;
mod homework;
mod round_trips;
mod route;
mod support;

use self::support::{
    assert_caption_has, captions, in_format, lesson, on_bytes, on_sample, on_text, route_screens,
    scene_at,
};
use super::{FileSizes, LeafSwaps, Place, StageName};
use crate::codec::Radix;
use crate::format::Format;
use crate::input::{Table, parse_digits};
use crate::options::{Decoder, Request};
use crate::words::Choice;

#[test]
fn the_captions_of_banana_tell_the_whole_story() {
    insta::assert_snapshot!(captions(&lesson(on_text("banana"))));
}

#[test]
fn among_equal_weights_the_node_that_was_popped_is_lit() {
    let lesson = lesson(on_text("abcdefgh"));
    let first_pop = lesson.find("build:10".parse().unwrap()).unwrap();
    let mut lit = String::new();
    // A merge takes four steps, and the first two are its pops.
    for later in [0, 1, 4, 5, 8, 9, 12, 13] {
        let scene = lesson.scene(Place {
            step: first_pop.step + later,
            ..first_pop
        });
        let forest = scene.forest().unwrap();
        lit += &forest.figure.tag(forest.active.unwrap());
    }
    assert_eq!(lit, "abcdefgh");
}

#[test]
fn a_long_run_is_split_at_255() {
    let lesson = lesson(Request {
        options: in_format(Format::Rle),
        ..on_bytes(&[b'x'; 600])
    });
    let file = lesson.kind.file().unwrap();
    assert_eq!(file, [255, b'x', 255, b'x', 90, b'x']);
    let split = "The count has reached 255, so write the pair 255 × 'x'.";
    assert_eq!(captions(&lesson).matches(split).count(), 2);
}

#[test]
fn a_flip_shows_where_decoding_falls_back_into_step() {
    let all = captions(&lesson(Request {
        flip: Some(4),
        ..on_text("abracadabra")
    }));
    let from_decode = all
        .lines()
        .skip_while(|line| !line.starts_with("Now play the reader"));
    // The first ten steps of Decode read the header, which the flip leaves alone.
    let shown: Vec<_> = from_decode.skip(10).collect();
    insta::assert_snapshot!(shown.join("\n"));
}

/// The last caption of the lesson that decodes these bits, which must build no tree.
fn end_of_decoding(codes: &str, bits: &str) -> String {
    let lesson = lesson(Request {
        codes: Some(Table::Typed(codes.into())),
        bits: Some(parse_digits(bits, Radix::default()).unwrap()),
        ..Request::default()
    });
    for stage in &lesson.stages {
        assert!(stage.name() != StageName::Build);
    }
    lesson.scene(lesson.end()).caption.to_string()
}

#[test]
fn given_bits_are_decoded_and_their_faults_explained() {
    let ends = [
        end_of_decoding("a=0,b=10,c=11", "01011"),
        end_of_decoding("a=0,b=10,c=11", "0101"),
        end_of_decoding("a=0,b=10", "0110"),
    ];
    insta::assert_snapshot!(ends.join("\n"));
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
    for (address, words) in meanings {
        assert_caption_has(&lesson, address, words);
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
    let screens = route_screens(&lesson);
    for (word, explanation) in words {
        let first = screens
            .iter()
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
    let lesson = lesson(on_sample("mississippi", Format::Huffwalk));
    assert_caption_has(&lesson, "verify:3", "88 − 21 = 67 bits");
    assert_caption_has(&lesson, "verify:8", "they would take 20.1 bits");
    assert_caption_has(&lesson, "verify:10", "would cost 20.1 bits");
    assert_caption_has(&lesson, "verify:19", "28 bytes against 11");
    assert_caption_has(&lesson, "verify:20", "from about 34 symbols");
}

fn file_sizes(text: &str) -> FileSizes {
    let lesson = lesson(on_text(text));
    let encoded = lesson.kind.encoded().unwrap();
    encoded.file().unwrap().sizes
}

#[test]
fn the_file_does_pay_from_about_the_length_that_verify_names() {
    assert_eq!(file_sizes("abracadabra").break_even(), Some(39));
    let shorter = file_sizes(&"abracadabra".repeat(3));
    assert!(shorter.file > shorter.stored);
    let longer = file_sizes(&"abracadabra".repeat(4));
    assert!(longer.file < longer.stored);
}

/// The caption after swapping the leaf at index `first` with the one `apart` places on.
fn caption_of_swap(request: &Request, first: isize, apart: isize) -> String {
    let lesson = lesson(request.clone());
    let mut swaps = LeafSwaps::new(lesson.kind.encoder().unwrap().clone());
    swaps.move_cursor(first);
    swaps.pick();
    // Picking has already moved the cursor on by one.
    swaps.move_cursor(apart - 1);
    swaps.pick();
    swaps.scene().caption.to_string()
}

#[test]
fn no_swap_beats_huffman_and_one_can_beat_given_codes() {
    let huffman = on_text("abracadabra");
    let worse = caption_of_swap(&huffman, 0, 1);
    assert!(worse.starts_with("Swap 'a' with 'c', and the total is 31 bits instead of 23."));
    let same = caption_of_swap(&huffman, 1, 2);
    assert!(same.starts_with("Swap 'c' with 'b', and the total is still 23 bits."));
    for first in 0..5 {
        for apart in 1..5 {
            assert!(!caption_of_swap(&huffman, first, apart).contains("better"));
        }
    }

    let given = Request {
        codes: Some(Table::Typed("b=0,a=10,n=11".into())),
        ..on_text("banana")
    };
    let better = caption_of_swap(&given, 0, 1);
    assert!(better.contains("9 bits instead of 11. That is better"));
}

#[test]
fn decode_ends_by_quoting_a_sentence_whole_and_the_start_of_more() {
    let sentence = lesson(on_text("the quick brown fox jumps over the lazy dog"));
    let said = scene_at(&sentence, "decode:end").caption.what;
    assert!(said.ends_with("dog."));
    let longer = lesson(on_text(&"banana".repeat(15)));
    let said = scene_at(&longer, "decode:end").caption.what;
    assert!(said.ends_with('…'));
    let long = lesson(on_text(&"banana".repeat(20)));
    assert_caption_has(&long, "decode:end", "All the rest is decoded");
    let trailing_off = lesson(on_text("wait…"));
    let said = scene_at(&trailing_off, "decode:end").caption.what;
    assert!(said.ends_with("wait…."));
}

#[test]
fn decode_stops_at_the_end_symbol_in_each_format_that_has_one() {
    for format in Format::values().filter(|format| format.rules().has_end_symbol) {
        for decoder in Decoder::values() {
            let lesson = lesson(Request {
                options: in_format(format),
                decoder,
                ..on_text("banana")
            });
            let last = scene_at(&lesson, "decode:end");
            let listing = last.pseudocode.unwrap();
            let running = listing.lines[listing.running.unwrap()].trim();
            assert_eq!(running, "if it is END, stop", "{format:?} {decoder:?}");
            assert!(last.caption.what.ends_with("decodes to: banana."));
        }
    }
}
