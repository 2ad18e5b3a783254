//! A short, seeded run of each fuzz target.

use std::io::Cursor;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::codec::testing::seeded;
use crate::format::{Format, Options, compress};
use crate::harness;
use crate::words::Choice;

/// Something like a table of weights or codes, or like a place.
const TABLE_OR_PLACE: &str = "([abé]{1,2}[:=,][01./%]{1,4}[,\n]){1,5}|(build|file):[0-9.%]{0,5}";

/// A fuzz target's first byte chooses what is done with the rest.
fn with_choice(choice: u8, rest: &[u8]) -> Vec<u8> {
    [&[choice], rest].concat()
}

fn compressed_sample(choice: u8) -> Vec<u8> {
    let options = Options {
        format: Format::default().turned(isize::from(choice & 7)),
        ..Options::default()
    };
    let mut file = Vec::new();
    compress(Cursor::new("abracadabra"), &mut file, &options).unwrap();
    file
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_sequence_of_keys_panics(keys in vec(any::<u8>(), 0..150)) {
        harness::fuzz_keys(&keys);
    }

    #[test]
    fn a_mutated_file_is_shown_without_a_panic(
        choice in 0..24u8,
        changes in vec((any::<Index>(), any::<u8>()), 1..3),
    ) {
        let mut file = compressed_sample(choice);
        for (at, byte) in changes {
            *at.get_mut(&mut file) = byte;
        }
        harness::fuzz_file(&with_choice(choice, &file));
    }

    #[test]
    fn given_codes_are_refused_or_make_the_round_trip(data in vec(any::<u8>(), 4..12)) {
        harness::fuzz_codes(&data);
    }

    #[test]
    fn any_table_or_place_is_taken_or_refused_without_a_panic(text in TABLE_OR_PLACE) {
        harness::fuzz_table(text.as_bytes());
        harness::fuzz_reader(text.as_bytes());
        for parser in 0..10 {
            harness::fuzz_parsers(&with_choice(parser, text.as_bytes()));
        }
    }
}
