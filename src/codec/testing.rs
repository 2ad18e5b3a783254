//! Generators that the unit tests share.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::convention::Convention;
use crate::words::Choice;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn any_choice<C: Choice + std::fmt::Debug>() -> impl Strategy<Value = C> {
    select(C::values().collect::<Vec<_>>())
}

pub fn conventions() -> impl Strategy<Value = Convention> {
    (any_choice(), any_choice(), any_choice()).prop_map(|(first_bit, ties, order)| Convention {
        first_bit,
        ties,
        order,
    })
}

/// Texts that break Huffman programs, and ordinary ones.
pub fn awkward_texts() -> Vec<Vec<u8>> {
    let words = [
        "",
        "e",
        "eeeeeeeeeee",
        "de",
        "this is a test",
        "asdfasdfa",
        "abcdefgh",
        "01LI10IL0L1I",
        "a\n",
        "1",
    ];
    words
        .iter()
        .map(|word| word.as_bytes().to_vec())
        .chain([b"\0$\xff\0$".to_vec(), (0..=255).collect()])
        .collect()
}

pub fn texts() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![
        select(awkward_texts()),
        vec(select(&b"01LI"[..]), 0..30),
        vec(any::<u8>(), 0..200),
        vec(b'a'..b'h', 0..60)
    ]
}
