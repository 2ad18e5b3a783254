//! Files that other programs write, and texts that a format refuses.

use super::{file_of, packed, unpacked};
use crate::format::{Format, Options, hex};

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
