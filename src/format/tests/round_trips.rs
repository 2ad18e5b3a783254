//! What every format must do with any text.

use std::io::Cursor;

use proptest::prelude::*;

use super::{file_of, packed, skewed, unpacked};
use crate::codec::testing::{any_choice, awkward_texts, conventions, seeded, texts};
use crate::format::common::BATCH;
use crate::format::{
    Error, FileTask, Format, FormatLine, Options, RulesError, compress_chars, decompress_file,
};
use crate::words::{Choice, ListingLine};

fn holds(format: Format, text: &[u8]) -> bool {
    format.layout().map_or(true, |layout| {
        layout.text_lengths.contains(&(text.len() as u64))
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_format_round_trips_under_every_convention(
        text in texts(),
        format in any_choice::<Format>(),
        convention in conventions(),
        canonical: bool,
        max_length in proptest::option::of(9..12u8),
    ) {
        let options = Options {
            format,
            first_bit: convention.first_bit,
            ties: Some(convention.ties),
            order: convention.order,
            canonical,
            max_length,
            ..Options::default()
        };
        prop_assume!(holds(format, &text));
        // A format that cannot store these options must say so, and must work with its own.
        let file = packed(&text, options).unwrap_or_else(|error| {
            assert!(matches!(error, Error::Unsupported(_)), "{error}");
            assert!(options.rules().is_err(), "{error}");
            file_of(&text, format)
        });
        prop_assert_eq!(unpacked(&file, format).unwrap(), text);
    }
}

#[test]
fn awkward_and_long_texts_round_trip_in_every_format() {
    let mut texts = awkward_texts();
    texts.extend([BATCH - 1, BATCH, BATCH + 1, 16 * BATCH, 37 * BATCH + 5].map(skewed));
    texts.push(vec![9; 70_000]);
    for text in texts {
        for format in Format::values().filter(|&format| holds(format, &text)) {
            let decoded = unpacked(&file_of(&text, format), format).unwrap();
            assert!(decoded == text, "{format:?}, {} bytes", text.len());
        }
    }
}

#[test]
fn a_file_is_recognised_by_its_signature_or_else_by_its_name() {
    for text in awkward_texts() {
        for format in Format::values().filter(|&format| holds(format, &text)) {
            let file = file_of(&text, format);
            let name = format!("text.{}", format.extension());
            assert_eq!(
                Format::detect(&file),
                format.has_signature().then_some(format)
            );
            assert_eq!(Format::of_name(name.as_ref(), &file), Some(format));
        }
    }
}

#[test]
fn every_field_has_a_line_in_its_formats_listings() {
    for format in Format::values() {
        for end_symbol in [false, true] {
            let options = Options {
                format,
                end_symbol,
                ..Options::default()
            };
            let Ok(layout) = options.layout() else {
                continue;
            };
            let Ok(file) = packed(b"banana", options) else {
                continue;
            };
            let header = decompress_file(&mut &file[..], None, &mut Vec::new(), format).unwrap();
            for field in &header.fields {
                let task = field.kind.task;
                let is_written = FormatLine::doing(task, layout.writing).is_some();
                let is_read = FormatLine::doing(task, layout.reading).is_some();
                assert!(is_written, "{format:?}, {task:?}");
                assert_eq!(is_read, header.holds(field), "{format:?}, {task:?}");
            }
            assert!(FormatLine::doing(FileTask::Payload, layout.writing).is_some());
            for line in layout.writing.iter().chain(layout.reading) {
                assert_eq!(line.assigns(), line.text().contains('←'), "{line:?}");
            }
        }
    }
}

#[test]
fn characters_round_trip_with_a_small_or_a_large_alphabet() {
    for different in [3, 3000] {
        let text: String = (0..300_000)
            .filter_map(|index| char::from_u32(0x4e00 + index % different))
            .collect();
        let mut file = Vec::new();
        compress_chars(Cursor::new(&text), &mut file, &Options::default()).unwrap();
        assert!(unpacked(&file, Format::Huffwalk).unwrap() == text.as_bytes());
    }
    assert!(matches!(
        compress_chars(Cursor::new(b"\xff"), Vec::new(), &Options::default()),
        Err(RulesError::NotUtf8)
    ));
}

#[test]
fn every_format_has_its_part_of_the_manual() {
    let manual = include_str!("../../../docs/formats.md");
    for format in Format::values() {
        let row = format!("| `{}` | `.{}` |", format.name(), format.extension());
        assert!(
            manual.contains(&row) && manual.contains(&format!("\n## {}\n", format.name())),
            "{format:?}"
        );
    }
}
