//! What a reader makes of a damaged file.

use std::io::Cursor;

use proptest::prelude::*;

use super::{file_of, packed, skewed, unpacked};
use crate::codec::LoneCode;
use crate::codec::testing::{any_choice, seeded, texts};
use crate::format::common::{BATCH, FileEnd, FilePart, Payload, hex};
use crate::format::{Error, Format, Options, decompress, decompress_file};
use crate::words::Choice;

fn has_checksum(format: Format) -> bool {
    let file = file_of(b"ab", format);
    let header = decompress_file(&mut &file[..], None, &mut Vec::new(), format).unwrap();
    header
        .fields
        .iter()
        .any(|field| field.kind.part == FilePart::Checksum)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_mutated_file_is_refused_with_an_offset_inside_it_or_passes_its_checksum_unchanged(
        text in texts(),
        format in any_choice::<Format>(),
        edits in proptest::collection::vec(any::<(usize, u8)>(), 1..4),
    ) {
        // A lone symbol may take no bits, so a file with a changed size could validly decode to
        // gigabytes.
        let text = [&text[..], b"xy"].concat();
        let mut file = file_of(&text, format);
        let size = file.len();
        for (at, byte) in edits {
            file[at % size] = byte;
        }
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
fn a_cut_file_is_refused_at_or_before_the_cut_unless_its_format_ends_with_the_file() {
    for format in Format::values() {
        check_every_cut(b"abracadabra", format);
        check_every_cut(b"eee", format);
    }
}

fn check_every_cut(text: &[u8], format: Format) {
    let file = file_of(text, format);
    let knows_its_end = format
        .layout()
        .is_ok_and(|layout| layout.payload != Payload::EndOfFile);
    for length in 0..file.len() {
        let case = format!("{format:?} cut to {length}");
        match unpacked(&file[..length], format) {
            Err(Error::Damaged(fault)) => assert!(fault.offset <= length as u64, "{case}: {fault}"),
            Ok(start) => assert!(!knows_its_end && text.starts_with(&start), "{case}"),
            Err(other) => panic!("{case}: {other}"),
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

/// The magic number and the version, and then these bytes.
fn huffwalk(rest: &[u8]) -> Vec<u8> {
    [b"\x89HUF\x01", rest].concat()
}

/// A header with this size of the tree and this length of the text, and then these bytes.
fn cse13s(size: u8, count: u8, rest: &[u8]) -> Vec<u8> {
    let magic_and_mode: &[u8] = b"\xef\xbe\xad\xde\x80\x81";
    [magic_and_mode, &[size, 0, count, 0, 0, 0, 0, 0, 0, 0], rest].concat()
}

/// The header, and then these bytes.
fn gzip(rest: &[u8]) -> Vec<u8> {
    [b"\x1f\x8b\x08\0\0\0\0\0\0\xff", rest].concat()
}

/// A file for each fault of the format. The formats that have none here test their own.
fn damaged_files(format: Format) -> Vec<Vec<u8>> {
    match format {
        Format::Huffwalk => vec![
            b"PK\x03\x04".to_vec(),
            b"\x89HUF\x03".to_vec(),
            huffwalk(b"\x03"),
            huffwalk(b"\0\xff\xff\xff\xff\xff\xff\xff\xff\xff"),
            huffwalk(b"\0\x01\0"),
            huffwalk(b"\0\x01\x01a\0"),
            huffwalk(b"\x01\x01\x01\x80\x01\0"),
            huffwalk(b"\0\x01\x02a\x01\0a\x01\x80"),
            huffwalk(b"\0\x01\x02a\x01\0b\x02\x40"),
            huffwalk(b"\x10\x01\x03a\x01b\x01c\x01"),
            huffwalk(b"\0\x01\x01a\x01\0\x09"),
            huffwalk(b"\0\x01\x01a\x01\0\x01\x80"),
            huffwalk(b"\0\x09\x01a\x01\0\x09\0"),
            huffwalk(b"\0\x02\x01a\x01\0\x01\0"),
            huffwalk(b"\0\x01\x02a\x01\0b\x02\x80\x02\0"),
            huffwalk(b"\0\x01\x01a\x01\0\x01\0\0\0\0\0"),
            [file_of(b"", Format::Huffwalk), vec![b'x']].concat(),
        ],
        Format::Preorder => vec![
            b"2".to_vec(),
            b"01a".to_vec(),
            b"01a1a".to_vec(),
            b"01a1b01x".to_vec(),
            b"01a01b1n01\n".to_vec(),
            b"1a001".to_vec(),
            vec![b'0'; 1_000_000],
        ],
        Format::Cse13s => vec![
            b"\xde\xad\xbe\xef".to_vec(),
            cse13s(4, 0, b""),
            cse13s(5, 0, b"LaILb"),
            cse13s(5, 0, b"LaLbX"),
            cse13s(5, 0, b"LaLbL"),
            cse13s(8, 0, b"LaLbLcLd"),
            cse13s(5, 11, b"LaLbI\0"),
            cse13s(5, 1, b"LaLbI\0x"),
        ],
        Format::Algs4 => vec![
            Vec::new(),
            vec![0; 125_000],
            b"\x58\x56\x2b\x70\0\0\0\x34".to_vec(),
        ],
        Format::Rle => vec![b"\x02a\0b".to_vec(), b"\x02a\x03".to_vec()],
        Format::Gzip => vec![
            b"BZh".to_vec(),
            gzip(b"\x07"),
            gzip(b"\x01\x01\0\0\0"),
            gzip(b"\x05\0\x92\x04"),
            gzip(b"\x4b"),
            gzip(b"\x03\0\x01\0\0\0\0\0\0\0"),
        ],
        _ => Vec::new(),
    }
}

#[test]
fn each_fault_names_its_offset_what_was_expected_and_what_was_found() {
    let mut report = Vec::new();
    for format in Format::values() {
        for file in damaged_files(format) {
            match unpacked(&file, format) {
                Err(Error::Damaged(fault)) => report.push(format!("{}: {fault}", format.name())),
                other => panic!("{format:?} {} gave {other:?}", hex(&file)),
            }
        }
    }
    insta::assert_snapshot!(report.join("\n"));
}

#[test]
fn a_fault_that_the_header_and_the_end_show_comes_before_any_output() {
    let mut cases = vec![(Format::Algs4, b"\xe4\x10\0\0\0\0\x08".to_vec())];
    for text in &[skewed(BATCH), skewed(20 * BATCH)] {
        for format in [Format::Huffwalk, Format::Cse13s, Format::Algs4] {
            let file = file_of(text, format);
            cases.push((format, file[..text.len() / 8].to_vec()));
            cases.push((format, [file, vec![0; 3 * text.len()], vec![1]].concat()));
        }
        for format in [Format::Preorder, Format::Rle] {
            cases.push((format, [file_of(text, format), b"x".into()].concat()));
        }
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
