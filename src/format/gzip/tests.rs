//! The rules of RFC 1951 and RFC 1952, each with the smallest file that breaks it.

use super::lengths::ORDER;
use crate::codec::{Bit, BitWriter, Code, Packing};
use crate::format::decompress::decompress;
use crate::format::list::Format;

const HEADER: &[u8] = b"\x1f\x8b\x08\0\0\0\0\0\0\xff";
/// A last block of fixed codes that holds nothing, and the trailer of an empty text.
const EMPTY_BODY: &[u8] = b"\x03\0\0\0\0\0\0\0\0\0";

fn verdict(parts: &[&[u8]]) -> String {
    match decompress(&parts.concat()[..], Vec::new(), Format::Gzip) {
        Ok(()) => "sound".into(),
        Err(error) => error.to_string(),
    }
}

fn push_code(bits: &mut BitWriter, value: usize, length: u32) {
    let places = (0..length).rev();
    let code = Code::from_bits(places.map(|place| Bit::lowest_of((value >> place) as u64)));
    bits.push_code(&code);
}

/// An empty text in a block with these lengths, from the end-of-block symbol's on. That symbol must
/// have the code 0. The first `own` lengths have codes of four bits, so 16 make the length code
/// complete.
fn dynamic(own: usize, from_end: &[usize], distances: &[usize]) -> String {
    let mut bits = BitWriter::new(Packing::LowFirst);
    // A last block with codes of its own, and the sizes of its three lists.
    bits.push_number(0b101, 3);
    bits.push_number(from_end.len() as u64 - 1, 5);
    bits.push_number(distances.len() as u64 - 1, 5);
    bits.push_number(15, 4);
    for symbol in ORDER {
        let length = if usize::from(symbol) < own { 4 } else { 0 };
        bits.push_number(length, 3);
    }
    for length in [&[0; 256], from_end, distances].concat() {
        push_code(&mut bits, length, 4);
    }
    push_code(&mut bits, 0, from_end[0] as u32);
    verdict(&[HEADER, bits.bytes(), &[0; 8]])
}

#[test]
fn a_code_must_be_complete_unless_it_is_one_bit_or_no_distances() {
    for distances in [&[0][..], &[1], &[1, 1], &[2, 2, 1]] {
        assert_eq!(dynamic(16, &[1], distances), "sound");
        assert_eq!(dynamic(16, &[1, 2, 2], distances), "sound");
    }
    let cases = [
        (
            dynamic(15, &[1], &[1]),
            "length code, found some that leave codes unused",
        ),
        (
            dynamic(17, &[1], &[1]),
            "length code, found too many short ones",
        ),
        (
            dynamic(16, &[2], &[1]),
            "literal code, found some that leave codes unused",
        ),
        (
            dynamic(16, &[1, 2], &[1]),
            "literal code, found some that leave codes unused",
        ),
        (
            dynamic(16, &[1, 1, 1], &[1]),
            "literal code, found too many short ones",
        ),
        (
            dynamic(16, &[1], &[2]),
            "distance code, found some that leave codes unused",
        ),
        (
            dynamic(16, &[1], &[1, 1, 1]),
            "distance code, found too many short ones",
        ),
        (
            dynamic(16, &[0, 1], &[1]),
            "a code for the end-of-block symbol, found none",
        ),
    ];
    for (found, expected) in cases {
        assert!(found.ends_with(expected), "{found}");
    }
}

/// A list of this many lengths, in which only the first symbol has a code.
fn list(size: usize) -> Vec<usize> {
    let mut lengths = vec![0; size];
    lengths[0] = 1;
    lengths
}

#[test]
fn there_are_at_most_286_literals_and_30_distances() {
    assert_eq!(dynamic(16, &list(30), &list(30)), "sound");
    assert_eq!(
        dynamic(16, &list(31), &[1]),
        "at byte 10: expected at most 286 lengths for literals and matches, found 287"
    );
    assert_eq!(
        dynamic(16, &[1], &list(31)),
        "at byte 10: expected at most 30 lengths for distances, found 31"
    );
}

/// A block of fixed codes that starts with this symbol, which must be 280 or more.
fn fixed(symbol: usize) -> String {
    let mut bits = BitWriter::new(Packing::LowFirst);
    bits.push_number(0b011, 3);
    push_code(&mut bits, 0b1100_0000 + symbol - 280, 8);
    verdict(&[HEADER, bits.bytes()])
}

#[test]
fn the_last_two_fixed_symbols_are_damage_and_no_matches() {
    assert!(fixed(285).contains("uses matches"));
    assert_eq!(
        fixed(286),
        "at byte 10: expected a symbol from 0 to 285, found 286"
    );
}

fn with_flags(flags: u8) -> String {
    verdict(&[&HEADER[..3], &[flags], &HEADER[4..], EMPTY_BODY])
}

#[test]
fn reserved_flags_are_refused() {
    assert_eq!(with_flags(0x01), "sound");
    for flags in [0x20, 0x40, 0x80] {
        assert_eq!(
            with_flags(flags),
            format!("at byte 3: expected flags whose top three bits are 0, found {flags:#04x}")
        );
    }
}

#[test]
fn each_members_header_is_held_to_its_own_checksum() {
    let header = b"\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0xyname\0comment\0";
    let checksum = crc32fast::hash(header) as u16;
    assert_eq!(
        verdict(&[
            HEADER,
            EMPTY_BODY,
            header,
            &checksum.to_le_bytes(),
            EMPTY_BODY
        ]),
        "sound"
    );
    assert!(
        verdict(&[header, &(checksum ^ 1).to_le_bytes(), EMPTY_BODY])
            .starts_with("at byte 27: expected the header's checksum")
    );
}

#[test]
fn nothing_follows_the_zeros_that_pad_a_file() {
    assert_eq!(verdict(&[HEADER, EMPTY_BODY, &[0; 3]]), "sound");
    assert!(
        verdict(&[HEADER, EMPTY_BODY, &[0; 3], HEADER, EMPTY_BODY])
            .starts_with("at byte 23: expected only zero bytes")
    );
}
