//! Lessons on a compressed file, sound or damaged.

use std::io::Cursor;

use super::support::{
    MOST_PRESSES, assert_route_is_sound, captions, draw_route, in_format, opened, scene_at, written,
};
use crate::format::{Error, Format, compress, decompress};
use crate::words::Choice;

/// `None` if the format cannot hold this text.
fn file_of(text: &str, format: Format) -> Option<Vec<u8>> {
    let mut file = Vec::new();
    compress(Cursor::new(text.as_bytes()), &mut file, &in_format(format)).ok()?;
    Some(file)
}

/// The file cut short at every length, and with each mask's bits flipped in each byte in turn.
fn damaged_copies(sound: &[u8], masks: &[u8]) -> Vec<Vec<u8>> {
    let mut copies = Vec::new();
    for at in 0..sound.len() {
        copies.push(sound[..at].to_vec());
        for mask in masks {
            let mut changed = sound.to_vec();
            changed[at] ^= mask;
            copies.push(changed);
        }
    }
    copies
}

/// Decode must end at the fault that `decompress` finds, and speak of no damage if it finds none.
fn assert_lesson_agrees_with_decompress(file: &[u8], format: Format) {
    let mut output = [0; 4096];
    let fault = match decompress(file, &mut output[..], format) {
        Ok(()) => None,
        Err(Error::Damaged(fault)) => Some(fault),
        // A changed length can validly decode to a huge text, and some changes select features
        // that we do not read.
        Err(_) => return,
    };
    let Ok(lesson) = opened(file, format) else {
        assert!(format.is_standard(), "{format:?} {file:?}");
        return;
    };
    assert_route_is_sound(&lesson, MOST_PRESSES);
    draw_route(&lesson);
    let last = scene_at(&lesson, "decode:end").caption.what;
    if let Some(fault) = fault {
        let ending = format!("at byte {}.", fault.offset);
        assert!(last.ends_with(&ending), "{last}");
    } else {
        assert!(!last.contains("damaged"), "{format:?} {file:?}: {last}");
    }
}

#[test]
fn a_file_of_any_format_is_stepped_to_its_end_or_to_its_fault() {
    for format in Format::values() {
        for text in ["", "e", "ab cab"] {
            let Some(sound) = file_of(text, format) else {
                continue;
            };
            assert_lesson_agrees_with_decompress(&sound, format);
            for file in damaged_copies(&sound, &[0x14]) {
                assert_lesson_agrees_with_decompress(&file, format);
            }
        }
    }
}

#[test]
fn damage_anywhere_in_a_file_of_version_2_is_noticed_and_shown() {
    let files: [&[u8]; 3] = [
        include_bytes!("../../../tests/golden/v2-end.hw"),
        include_bytes!("../../../tests/golden/v2-all.hw"),
        include_bytes!("../../../tests/golden/v2-filler.hw"),
    ];
    for sound in files {
        for file in damaged_copies(sound, &[0x01, 0x20, 0x40]) {
            let outcome = decompress(&file[..], Vec::new(), Format::Huffwalk);
            assert!(matches!(outcome, Err(Error::Damaged(_))), "{file:?}");
            let lesson = opened(&file, Format::Huffwalk).unwrap();
            let end = written(&lesson, lesson.end());
            assert!(end.contains("Damaged"), "{file:?}");
            draw_route(&lesson);
        }
    }
}

fn captions_of_bananas_file(format: Format) -> String {
    let file = file_of("banana", format).unwrap();
    captions(&opened(&file, format).unwrap())
}

/// The sum in a caption that says what a merged tree weighs.
fn merge_sum(caption: &str) -> Option<&str> {
    let (_, rest) = caption.split_once("It weighs ")?;
    let (sum, _) = rest.split_once('.')?;
    Some(sum)
}

#[test]
fn decode_builds_the_tree_again_only_from_a_file_of_counts() {
    let from_counts = captions_of_bananas_file(Format::Stanford);
    let sums: Vec<_> = from_counts.lines().filter_map(merge_sum).collect();
    assert_eq!(sums, ["1 + 1 = 2", "2 + 2 = 4", "3 + 4 = 7"]);
    // With merged trees first, n is 11, b is 100 and END is 101.
    let misreading = "With another rule for ties, the same bits would decode to: naabbnba.";
    assert!(from_counts.contains(misreading), "{from_counts}");

    let from_tree = captions_of_bananas_file(Format::Duke);
    assert!(!from_tree.contains("Pop "), "{from_tree}");
    assert!(!from_tree.contains("another rule"), "{from_tree}");
}
