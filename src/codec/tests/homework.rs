use proptest::collection::vec;
use proptest::prelude::*;

use super::{cheapest, weights_of};
use crate::codec::testing::{any_choice, conventions, seeded};
use crate::codec::*;
use crate::words::Choice;

fn codes(weights: &Weights, rules: CodeRules) -> CodeTable {
    Codebook::new(weights, rules).unwrap().codes
}

/// Each run is which of the letters it has, and how many.
fn spelled(runs: &[(usize, usize)], letters: [char; 3]) -> Vec<Letter> {
    runs.iter()
        .flat_map(|&(nth, count)| vec![Letter::of(letters[nth]); count])
        .collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_code_of_any_arity_costs_what_an_exhaustive_search_finds(
        list in vec(1..30 as Weight, 1..8),
        radix in prop_oneof![any_choice::<Radix>(), Just(Radix::BINARY.turned(1))],
        convention in conventions(),
    ) {
        let weights = weights_of(&list);
        let base = radix.get() as u64;
        let longest = (list.len() - 1).div_ceil(radix.get() - 1).max(1) as u32;
        let table = codes(
            &weights,
            CodeRules {
                radix,
                convention,
                ..CodeRules::default()
            },
        );
        prop_assert!(Tree::from_codes(&table).is_ok() && table.iter().count() == list.len());
        prop_assert_eq!(
            Some(table.cost(&weights)),
            cheapest(&list, base, longest, base.pow(longest))
        );
    }

    #[test]
    fn huffman_never_costs_more_than_the_other_methods(
        list in vec(prop_oneof![1..9 as Weight, 1..9000 as Weight], 2..40),
    ) {
        let weights = weights_of(&list);
        let best = codes(&weights, CodeRules::default()).cost(&weights);
        for algorithm in [Algorithm::ShannonFano, Algorithm::Shannon] {
            let table = codes(
                &weights,
                CodeRules {
                    algorithm,
                    ..CodeRules::default()
                },
            );
            prop_assert!(Tree::from_codes(&table).is_ok() && table.iter().count() == list.len());
            prop_assert!(best <= table.cost(&weights));
            prop_assert!(
                (table.cost(&weights) as f64) < (weights.entropy() + 1.0) * weights.total() as f64
            );
        }
    }

    #[test]
    fn each_column_is_the_last_with_its_lightest_merged(
        list in vec(1..9 as Weight, 2..12),
        radix in any_choice::<Radix>(),
        convention in conventions(),
    ) {
        let codebook = Codebook::new(
            &weights_of(&list),
            CodeRules {
                radix,
                convention,
                ..CodeRules::default()
            },
        )
        .unwrap();
        let record = codebook.build().unwrap();
        let mut expected = [list.clone(), vec![0; radix.dummies(list.len())]].concat();
        for column in record.columns() {
            expected.sort_by(|a, b| b.cmp(a));
            prop_assert!(
                column
                    .iter()
                    .map(|node| record.weights[node.index()])
                    .eq(expected.iter().copied())
            );
            let sum = expected.drain(expected.len() - radix.get()..).sum();
            expected.push(sum);
        }
        prop_assert_eq!(expected.len(), 1);
    }

    #[test]
    fn runs_of_every_scheme_come_back_from_their_bits(
        runs in vec((0..3usize, 1..40usize), 1..12),
        count_bits in 1..=9u8,
        width in 1..9usize,
    ) {
        let pixels = spelled(&runs, ['0', '1', '1']).repeat(width);
        let picture = pixels
            .chunks(width)
            .collect::<Vec<_>>()
            .join(&Letter::NEW_LINE);
        let cases = [
            (RunScheme::Pairs, 1, pixels),
            (RunScheme::Pairs, 16, spelled(&runs, ['a', '7', 'ż'])),
            (
                RunScheme::Flag {
                    marker: Letter::of('*'),
                },
                8,
                spelled(&runs, ['a', '*', '3']),
            ),
            (
                RunScheme::Rows {
                    width,
                    colours: ['0', '1'].map(Letter::of),
                },
                1,
                picture,
            ),
        ];
        for (scheme, symbol_bits, text) in cases {
            let code = RunCode {
                scheme,
                count_bits,
                symbol_bits,
            };
            let mut bits = BitWriter::new(Packing::HighFirst);
            let mut size = 0;
            code.encode(&text, |run| {
                code.write(run, &mut bits);
                size += code.bits(run);
            });
            let read: Vec<_> = code
                .decode(BitReader::new(
                    bits.bytes(),
                    Packing::HighFirst,
                    0..bits.len(),
                ))
                .collect();
            prop_assert_eq!((expand(&read), bits.len()), (text, size));
        }
    }
}

fn products(symbols: usize, size: usize) -> Result<Products, NoBlocks> {
    Products::of(
        &Alphabet::default(),
        &weights_of(&vec![1; symbols]),
        BlockSize::new(size).unwrap(),
    )
}

#[test]
fn too_many_blocks_are_refused_before_any_is_built() {
    assert_eq!(
        products(2, 16).map(|products| products.weights.len()),
        Ok(65_536)
    );
    assert_eq!(
        products(2, 17).err(),
        Some(NoBlocks::TooManyProducts {
            symbols: 2,
            size: 17
        })
    );
    assert_eq!(
        products(200, 255).err(),
        Some(NoBlocks::TooManyProducts {
            symbols: 200,
            size: 255
        })
    );
}
