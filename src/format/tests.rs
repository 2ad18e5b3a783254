use std::io::Cursor;

use proptest::prelude::*;

use super::common::{BATCH, Error, FileEnd, FilePart, Payload, hex};
use super::compress::{compress, compress_chars};
use super::decompress::{decompress, decompress_file};
use super::list::Format;
use super::options::Options;
use crate::codec::LoneCode;
use crate::codec::testing::{any_choice, awkward_texts, conventions, seeded, texts};
use crate::words::Choice;

pub fn packed(text: &[u8], options: Options) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    compress(Cursor::new(text), &mut file, &options).map(|()| file)
}

pub fn file_of(text: &[u8], format: Format) -> Vec<u8> {
    packed(
        text,
        Options {
            format,
            ..Options::default()
        },
    )
    .unwrap()
}

pub fn unpacked(file: &[u8], format: Format) -> Result<Vec<u8>, Error> {
    let mut text = Vec::new();
    decompress(file, &mut text, format).map(|()| text)
}

fn holds(format: Format, text: &[u8]) -> bool {
    format.layout().map_or(true, |layout| {
        layout.text_lengths.contains(&(text.len() as u64))
    })
}

fn has_checksum(format: Format) -> bool {
    let header = decompress_file(
        &mut &file_of(b"ab", format)[..],
        None,
        &mut Vec::new(),
        format,
    )
    .unwrap();
    header
        .fields
        .iter()
        .any(|field| field.kind.part == FilePart::Checksum)
}

/// Common and rare bytes, so that some codes are longer than the decoder's table is wide.
fn skewed(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..length)
        .map(|_| random.u32(1..).trailing_zeros() as u8 * 7 + random.u8(..3))
        .collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_format_round_trips_under_every_convention(
        text in texts(), format in any_choice::<Format>(), convention in conventions(), canonical: bool,
        max_length in proptest::option::of(9..12u8),
    ) {
        let (first_bit, ties, order) = (convention.first_bit, Some(convention.ties), convention.order);
        let options = Options { format, first_bit, ties, order, canonical, max_length, ..Options::default() };
        prop_assume!(holds(format, &text));
        // A format that cannot store these options must say so, and must work with its own.
        let file = packed(&text, options).unwrap_or_else(|error| {
            assert!(matches!(error, Error::Unsupported(_)) && options.rules().is_err(), "{error}");
            file_of(&text, format)
        });
        prop_assert_eq!(unpacked(&file, format).unwrap(), text);
    }

    #[test]
    fn a_mutated_file_is_refused_with_an_offset_inside_it_or_passes_its_checksum_unchanged(
        text in texts(), format in any_choice::<Format>(), edits in proptest::collection::vec(any::<(usize, u8)>(), 1..4),
    ) {
        // A lone symbol may take no bits, so a file with a changed size could validly decode to
        // gigabytes.
        let text = [&text[..], b"xy"].concat();
        let mut file = file_of(&text, format);
        let size = file.len();
        edits.iter().for_each(|&(at, byte)| file[at % size] = byte);
        let mut out = Cursor::new([0; 1 << 17]);
        match decompress(&file[..], &mut out, format) {
            Err(Error::Damaged(fault)) => prop_assert!(fault.offset <= size as u64, "{fault}"),
            Err(Error::Unsupported(_)) => prop_assert!(format.is_standard()),
            Err(Error::Write(_)) => prop_assert_eq!(format.rules().lone_code, LoneCode::NoBits),
            Err(other) => prop_assert!(false, "{other}"),
            Ok(()) if has_checksum(format) => {
                prop_assert_eq!(&out.get_ref()[..out.position() as usize], text);
            }
            Ok(()) => {}
        }
    }
}

#[test]
fn awkward_and_long_texts_round_trip_in_every_format() {
    let long = [BATCH - 1, BATCH, BATCH + 1, 16 * BATCH, 37 * BATCH + 5].map(skewed);
    for text in awkward_texts()
        .into_iter()
        .chain(long)
        .chain([vec![9; 70_000]])
    {
        for format in Format::values().filter(|&format| holds(format, &text)) {
            assert!(
                unpacked(&file_of(&text, format), format).unwrap() == text,
                "{format:?}, {} bytes",
                text.len()
            );
        }
    }
}

#[test]
fn a_cut_file_is_refused_at_or_before_the_cut_unless_its_format_ends_with_the_file() {
    for (format, text) in
        Format::values().flat_map(|format| [&b"abracadabra"[..], b"eee"].map(|text| (format, text)))
    {
        let file = file_of(text, format);
        let knows_its_end = format
            .layout()
            .is_ok_and(|layout| layout.payload != Payload::EndOfFile);
        for length in 0..file.len() {
            match unpacked(&file[..length], format) {
                Err(Error::Damaged(fault)) => assert!(
                    fault.offset <= length as u64,
                    "{format:?}, {length}: {fault}"
                ),
                Ok(start) => assert!(
                    !knows_its_end && text.starts_with(&start),
                    "{format:?} cut to {length}"
                ),
                Err(other) => panic!("{format:?} cut to {length}: {other}"),
            }
        }
    }
}

#[test]
fn a_stray_byte_after_any_file_is_refused_where_it_lies() {
    for format in Format::values() {
        let file = [file_of(b"abracadabra", format), b"x".into()].concat();
        let Err(Error::Damaged(fault)) = unpacked(&file, format) else {
            panic!("{format:?}")
        };
        assert!(fault.offset + 1 >= file.len() as u64, "{format:?}: {fault}");
    }
}

#[test]
fn a_file_is_recognised_by_its_signature_or_else_by_its_name() {
    for (format, text) in Format::values()
        .flat_map(|format| awkward_texts().into_iter().map(move |text| (format, text)))
    {
        if holds(format, &text) {
            let (file, name) = (
                file_of(&text, format),
                format!("text.{}", format.extension()),
            );
            assert_eq!(
                Format::detect(&file),
                format.has_signature().then_some(format)
            );
            assert_eq!(Format::of_name(name.as_ref(), &file), Some(format));
        }
    }
}

#[test]
fn every_format_has_its_part_of_the_manual() {
    let manual = include_str!("../../docs/formats.md");
    for format in Format::values() {
        let row = format!("| `{}` | `.{}` |", format.name(), format.extension());
        assert!(
            manual.contains(&row) && manual.contains(&format!("\n## {}\n", format.name())),
            "{format:?}"
        );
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
        Err(Error::Unsupported(_))
    ));
}

#[test]
fn banana_is_what_the_courses_write() {
    assert_eq!(file_of(b"banana", Format::Preorder), b"01a01b1n100110110");
    assert_eq!(
        hex(&file_of(b"banana", Format::Algs4)),
        "58 56 2b 70 00 00 00 34 d8"
    );
    assert_eq!(
        file_of(b"banana", Format::Cse13s),
        b"\xef\xbe\xad\xde\x80\x81\x0e\0\x06\0\0\0\0\0\0\0LaLnLbL\0L\xffIIII\x93\0"
    );
    assert_eq!(file_of(&[7; 600], Format::Rle), [255, 7, 255, 7, 90, 7]);
}

#[test]
fn released_formats_keep_their_numbers_and_extensions() {
    use Format::{Algs4, Cse13s, Gzip, Huffwalk, Preorder, Rle};
    let released = [Huffwalk, Preorder, Cse13s, Algs4, Rle, Gzip];
    assert_eq!(released.map(|format| format as u8), [0, 1, 2, 3, 4, 5]);
    assert_eq!(
        released.map(Format::extension),
        ["hw", "pre", "huff", "huf", "rle", "gz"]
    );
}

#[test]
fn algs4_refuses_empty_input() {
    let error = packed(
        b"",
        Options {
            format: Format::Algs4,
            ..Options::default()
        },
    )
    .unwrap_err();
    assert!(error.to_string().contains("no encoding for empty input"));
}

#[test]
fn what_other_programs_add_at_the_end_is_ignored() {
    assert_eq!(
        unpacked(b"01a01b1n100110110\r\n", Format::Preorder).unwrap(),
        b"banana"
    );
    assert_eq!(
        unpacked(
            &[file_of(b"banana", Format::Cse13s), vec![0; 40_000]].concat(),
            Format::Cse13s
        )
        .unwrap(),
        b"banana"
    );
    assert_eq!(
        unpacked(
            &[file_of(b"ban", Format::Gzip), file_of(b"ana", Format::Gzip)].concat(),
            Format::Gzip
        )
        .unwrap(),
        b"banana"
    );
}

#[test]
fn every_cut_and_every_flipped_bit_of_a_huffwalk_file_is_detected() {
    for (text, canonical) in [
        (&b""[..], false),
        (b"e", false),
        (b"abracadabra", false),
        (b"abracadabra", true),
    ] {
        let file = packed(
            text,
            Options {
                canonical,
                ..Options::default()
            },
        )
        .unwrap();
        for length in 0..file.len() {
            assert!(
                matches!(
                    unpacked(&file[..length], Format::Huffwalk),
                    Err(Error::Damaged(_))
                ),
                "cut to {length}"
            );
        }
        for bit in 0..file.len() * 8 {
            let mut flipped = file.clone();
            flipped[bit / 8] ^= 1 << (bit % 8);
            assert!(
                matches!(unpacked(&flipped, Format::Huffwalk), Err(Error::Damaged(_))),
                "bit {bit}"
            );
        }
    }
}

#[test]
fn damage_in_any_chunk_is_detected() {
    let file = file_of(&skewed(20 * BATCH), Format::Huffwalk);
    for at in (0..file.len()).step_by(file.len() / 60) {
        let mut flipped = file.clone();
        flipped[at] ^= 4;
        assert!(
            unpacked(&flipped, Format::Huffwalk).is_err()
                && unpacked(&file[..at], Format::Huffwalk).is_err(),
            "byte {at}"
        );
    }
}

#[test]
fn each_fault_names_its_offset_what_was_expected_and_what_was_found() {
    let cse13s = |size: u8, count: u8, rest: &[u8]| {
        [
            &b"\xef\xbe\xad\xde\x80\x81"[..],
            &[size, 0, count, 0, 0, 0, 0, 0, 0, 0],
            rest,
        ]
        .concat()
    };
    let huffwalk = |rest: &[u8]| [b"\x89HUF\x01", rest].concat();
    let gzip = |rest: &[u8]| [b"\x1f\x8b\x08\0\0\0\0\0\0\xff", rest].concat();
    let cases = [
        (Format::Huffwalk, b"PK\x03\x04".to_vec()),
        (Format::Huffwalk, b"\x89HUF\x03".to_vec()),
        (Format::Huffwalk, huffwalk(b"\x03")),
        (
            Format::Huffwalk,
            huffwalk(b"\0\xff\xff\xff\xff\xff\xff\xff\xff\xff"),
        ),
        (Format::Huffwalk, huffwalk(b"\0\x01\0")),
        (Format::Huffwalk, huffwalk(b"\0\x01\x01a\0")),
        (Format::Huffwalk, huffwalk(b"\x01\x01\x01\x80\x01\0")),
        (Format::Huffwalk, huffwalk(b"\0\x01\x02a\x01\0a\x01\x80")),
        (Format::Huffwalk, huffwalk(b"\0\x01\x02a\x01\0b\x02\x40")),
        (Format::Huffwalk, huffwalk(b"\x10\x01\x03a\x01b\x01c\x01")),
        (Format::Huffwalk, huffwalk(b"\0\x01\x01a\x01\0\x09")),
        (Format::Huffwalk, huffwalk(b"\0\x01\x01a\x01\0\x01\x80")),
        (Format::Huffwalk, huffwalk(b"\0\x09\x01a\x01\0\x09\0")),
        (Format::Huffwalk, huffwalk(b"\0\x02\x01a\x01\0\x01\0")),
        (
            Format::Huffwalk,
            huffwalk(b"\0\x01\x02a\x01\0b\x02\x80\x02\0"),
        ),
        (
            Format::Huffwalk,
            huffwalk(b"\0\x01\x01a\x01\0\x01\0\0\0\0\0"),
        ),
        (
            Format::Huffwalk,
            [file_of(b"", Format::Huffwalk), vec![b'x']].concat(),
        ),
        (Format::Preorder, b"2".to_vec()),
        (Format::Preorder, b"01a".to_vec()),
        (Format::Preorder, b"01a1a".to_vec()),
        (Format::Preorder, b"01a1b01x".to_vec()),
        (Format::Preorder, b"01a01b1n01\n".to_vec()),
        (Format::Preorder, b"1a001".to_vec()),
        (Format::Preorder, vec![b'0'; 1_000_000]),
        (Format::Cse13s, b"\xde\xad\xbe\xef".to_vec()),
        (Format::Cse13s, cse13s(4, 0, b"")),
        (Format::Cse13s, cse13s(5, 0, b"LaILb")),
        (Format::Cse13s, cse13s(5, 0, b"LaLbX")),
        (Format::Cse13s, cse13s(5, 0, b"LaLbL")),
        (Format::Cse13s, cse13s(8, 0, b"LaLbLcLd")),
        (Format::Cse13s, cse13s(5, 11, b"LaLbI\0")),
        (Format::Cse13s, cse13s(5, 1, b"LaLbI\0x")),
        (Format::Algs4, Vec::new()),
        (Format::Algs4, vec![0; 125_000]),
        (Format::Algs4, b"\x58\x56\x2b\x70\0\0\0\x34".to_vec()),
        (Format::Rle, b"\x02a\0b".to_vec()),
        (Format::Rle, b"\x02a\x03".to_vec()),
        (Format::Gzip, b"BZh".to_vec()),
        (Format::Gzip, gzip(b"\x07")),
        (Format::Gzip, gzip(b"\x01\x01\0\0\0")),
        (Format::Gzip, gzip(b"\x05\0\x92\x04")),
        (Format::Gzip, gzip(b"\x4b")),
        (Format::Gzip, gzip(b"\x03\0\x01\0\0\0\0\0\0\0")),
    ];
    let report = cases.map(|(format, file)| match unpacked(&file, format) {
        Err(Error::Damaged(fault)) => format!("{}: {fault}", format.name()),
        other => panic!("{format:?} {} gave {other:?}", hex(&file)),
    });
    insta::assert_snapshot!(report.join("\n"));
}

#[test]
fn a_fault_that_the_header_and_the_end_show_comes_before_any_output() {
    let (short, long) = (skewed(BATCH), skewed(20 * BATCH));
    let mut cases = vec![(Format::Algs4, b"\xe4\x10\0\0\0\0\x08".to_vec())];
    for text in [&short, &long] {
        for format in [Format::Huffwalk, Format::Cse13s, Format::Algs4] {
            let file = file_of(text, format);
            cases.push((format, file[..text.len() / 8].to_vec()));
            cases.push((format, [file, vec![0; 3 * text.len()], vec![1]].concat()));
        }
        cases.extend(
            [Format::Preorder, Format::Rle]
                .map(|format| (format, [file_of(text, format), b"x".into()].concat())),
        );
    }
    for (format, file) in cases {
        let ending = FileEnd::of_file(Cursor::new(&file), file.len() as u64).unwrap();
        let outcome = decompress_file(&mut &file[..], Some(ending), &mut &mut [][..], format);
        assert!(
            matches!(outcome, Err(Error::Damaged(_))),
            "{format:?}, {} bytes: {outcome:?}",
            file.len()
        );
    }
}

#[test]
fn gzip_blocks_from_other_programs_open_unless_they_use_matches() {
    let fixed = b"\x1f\x8b\x08\x08\0\0\0\0\0\x03a\0\x4b\x04\0\x43\xbe\xb7\xe8\x01\0\0\0";
    let stored =
        b"\x1f\x8b\x08\0\0\0\0\0\0\x03\0\0\0\xff\xff\x01\x01\0\xfe\xffa\x43\xbe\xb7\xe8\x01\0\0\0";
    assert_eq!(unpacked(fixed, Format::Gzip).unwrap(), b"a");
    assert_eq!(unpacked(stored, Format::Gzip).unwrap(), b"a");
    let with_match = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x4b\x4c\x84\x03\0\xf0\xcd\x11\x4c\x0a\0\0\0";
    assert!(
        unpacked(with_match, Format::Gzip)
            .unwrap_err()
            .to_string()
            .contains("gunzip")
    );
}

#[test]
fn a_limit_that_is_too_short_names_the_least_that_works() {
    let error = packed(
        b"abcde",
        Options {
            max_length: Some(2),
            ..Options::default()
        },
    )
    .unwrap_err();
    assert!(
        error.to_string().ends_with("the least that works is 3"),
        "{error}"
    );
}
