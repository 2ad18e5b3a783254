//! The course's own example, the options that it refuses, and each fault.

use super::MOST_DIGITS;
use crate::codec::{Bit, Order, Ties, Weights};
use crate::format::tests::{file_of, packed, unpacked};
use crate::format::{Format, Options, decompress_file};

/// The text, and the warning if there is one.
fn decoded(mut file: &[u8]) -> (String, Option<String>) {
    let mut text = Vec::new();
    let header = decompress_file(&mut file, None, &mut text, Format::Stanford).unwrap();
    (String::from_utf8(text).unwrap(), header.warning)
}

fn error_of(file: &[u8]) -> String {
    unpacked(file, Format::Stanford).unwrap_err().to_string()
}

#[test]
fn the_courses_example_and_the_empty_text_are_written_as_it_writes_them() {
    assert_eq!(
        file_of(b"ab ab cab", Format::Stanford),
        b"{32:2, 97:3, 98:3, 99:1, 256:1}\x4d\xa3\x36"
    );
    assert_eq!(file_of(b"", Format::Stanford), b"{256:1}");
}

#[test]
fn only_a_whole_header_is_recognised_without_the_extension() {
    let broken = b"{97:3, 98:";
    let name = "text.huf".as_ref();
    assert_eq!(Format::recognise(broken, None), None);
    assert_eq!(
        Format::recognise(broken, Some(name)),
        Some(Format::Stanford)
    );
    // This text's tree starts with the bits of `{`.
    let algs4 = file_of(b"\xec\xf0\xf0", Format::Algs4);
    assert_eq!(algs4[0], b'{');
    assert_eq!(Format::of_name(name, &algs4), Some(Format::Algs4));
}

#[test]
fn the_longest_header_fits_in_what_is_read_to_recognise_it() {
    let entries: String = (0..256)
        .map(|byte| format!("{byte:03}:{:01$}, ", 1, MOST_DIGITS))
        .collect();
    let header = format!("{{{entries}256:1}}");
    assert!(header.len() < Format::LONGEST_SIGNATURE as usize);
    assert_eq!(Format::detect(header.as_bytes()), Some(Format::Stanford));
}

#[test]
fn options_that_would_change_the_tree_are_refused() {
    let own = Options {
        format: Format::Stanford,
        ties: Some(Ties::LeafFirst),
        ..Options::default()
    };
    assert!(packed(b"banana", own).is_ok());
    let refused = [
        (
            Options {
                ties: Some(Ties::Heap),
                ..own
            },
            "--ties",
        ),
        (
            Options {
                first_bit: Bit::One,
                ..own
            },
            "--first-bit",
        ),
        (
            Options {
                order: Order::Reverse,
                ..own
            },
            "--order",
        ),
        (
            Options {
                canonical: true,
                ..own
            },
            "--canonical",
        ),
        (
            Options {
                max_length: Some(9),
                ..own
            },
            "--max-length",
        ),
    ];
    for (options, flag) in refused {
        let error = packed(b"banana", options).unwrap_err();
        assert!(error.to_string().ends_with(flag), "{flag}");
    }
}

#[test]
fn a_text_that_does_not_match_the_counts_decodes_with_a_warning() {
    assert_eq!(decoded(b"{97:2, 256:1}\x03"), ("aa".into(), None));
    let warning = "the text may be wrong: it has 0x61 ('a') 3 times, and the file's count is 2";
    assert_eq!(
        decoded(b"{97:2, 256:1}\x07"),
        ("aaa".into(), Some(warning.into()))
    );
}

#[test]
fn each_fault_names_its_offset_and_its_cause() {
    let too_much = format!("{{1:{0}, 2:{0}, 256:1}}", Weights::MAX_TOTAL);
    let too_long = format!("{{1:{}, 256:1}}", "9".repeat(99));
    let cases: [(&[u8], &str); 13] = [
        (
            b"[97:1",
            "at byte 0: expected { to open the counts, found 0x5b ('[')",
        ),
        (
            b"{-61:2, 256:1}",
            "at byte 1: expected a symbol from 0 to 256, found 0x2d ('-')",
        ),
        (
            b"{257:1}",
            "at byte 1: expected a symbol from 0 to 256, found 257",
        ),
        (
            b"{97:1, 97:1, 256:1}",
            "at byte 7: expected a symbol from 98 to 256, as they must rise, found 97",
        ),
        (
            b"{97=1, 256:1}",
            "at byte 3: expected a colon after the symbol, found 0x3d ('=')",
        ),
        (
            b"{97:0, 256:1}",
            "at byte 4: expected a count from 1, and a total under 2^119, found 0",
        ),
        (
            too_much.as_bytes(),
            "at byte 43: expected a count from 1, and a total under 2^119, found 6646",
        ),
        (
            too_long.as_bytes(),
            "at byte 3: expected a count from 1, and a total under 2^119, found over 36 digits",
        ),
        (
            b"{97:1,256:1}",
            "at byte 6: expected a space after the comma, found 0x32 ('2')",
        ),
        (
            b"{97:1}",
            "at byte 5: expected a comma, as the list must end with 256:1, found 0x7d ('}')",
        ),
        (
            b"{256:2}",
            "at byte 5: expected a count of 1 for END, found 2",
        ),
        (
            b"{97:1, 25",
            "at byte 9: expected the rest of the counts, found the end of the file",
        ),
        (
            b"{97:9, 256:1}\xff",
            "at byte 14: expected the code of END, found the end of the file after 8 symbols",
        ),
    ];
    for (file, start) in cases {
        assert!(error_of(file).starts_with(start), "{}", error_of(file));
    }
}

#[test]
fn ties_are_blamed_only_when_a_symbol_comes_too_often() {
    assert!(error_of(b"{97:7, 256:1}\xff").ends_with("Its writer may break ties another way"));
    assert!(!error_of(b"{97:8, 256:1}\xff").contains("ties"));
}
