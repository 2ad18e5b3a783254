mod completion;
mod homework;
mod parts;
mod symbols;

use proptest::collection::vec;
use proptest::prelude::*;

use super::encode::encode;
use super::limit::package_merge;
use super::testing::{conventions, seeded, texts};
use super::*;

fn weights_of(list: &[Weight]) -> Weights {
    (0..).map(SymbolId).zip(list.iter().copied()).collect()
}

fn tree_of(weights: &Weights, convention: Convention) -> Tree {
    let mut tree = build(weights, convention).tree;
    tree.lower_lone_leaf();
    tree
}

/// The cheapest lengths that satisfy Kraft's inequality in this base, by trying them all. It builds
/// no tree. `room` is how many codes of the longest length are still free.
fn cheapest(weights: &[Weight], base: u64, longest: u32, room: u64) -> Option<Weight> {
    let Some((first, rest)) = weights.split_first() else {
        return Some(0);
    };
    let mut costs = Vec::new();
    for length in 1..=longest {
        if let Some(left) = room.checked_sub(base.pow(longest - length))
            && let Some(others) = cheapest(rest, base, longest, left)
        {
            costs.push(first * Weight::from(length) + others);
        }
    }
    costs.into_iter().min()
}

/// Up to `most` symbols as `next` decodes them, each with the position after it.
fn read_all(
    mut bits: BitReader<'_>,
    most: usize,
    next: impl Fn(&mut BitReader<'_>) -> Result<SymbolId, Stuck>,
) -> Vec<(u8, u64)> {
    let mut read = Vec::new();
    while read.len() < most
        && let Ok(symbol) = next(&mut bits)
    {
        read.push((symbol.0 as u8, bits.position()));
    }
    read
}

fn fibonacci(terms: usize) -> Vec<Weight> {
    std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)))
        .map(|(a, _)| a)
        .take(terms)
        .collect()
}

fn packings() -> impl Strategy<Value = Packing> {
    prop_oneof![
        Just(Packing::HighFirst),
        Just(Packing::LowFirst),
        Just(Packing::Text)
    ]
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn every_convention_costs_what_exhaustive_search_finds(
        list in vec(1..12u128, 1..7),
        convention in conventions(),
    ) {
        let weights = weights_of(&list);
        let cost = codes_of(&tree_of(&weights, convention)).cost(&weights);
        prop_assert_eq!(Some(cost), cheapest(&list, 2, 6, 1 << 6));
        prop_assert_eq!(cost, optimal_cost(&weights));
    }

    #[test]
    fn no_code_starts_another(list in vec(1..50u128, 1..40), convention in conventions()) {
        let codes: Vec<_> = codes_of(&tree_of(&weights_of(&list), convention))
            .iter()
            .map(|(_, code)| code.to_string())
            .collect();
        prop_assert_eq!(codes.len(), list.len());
        for (index, code) in codes.iter().enumerate() {
            prop_assert!(
                codes
                    .iter()
                    .enumerate()
                    .all(|(other, longer)| other == index || !longer.starts_with(code))
            );
        }
    }

    #[test]
    fn both_traversals_give_the_same_codes(
        list in vec(1..50u128, 1..40),
        convention in conventions(),
    ) {
        let tree = tree_of(&weights_of(&list), convention);
        prop_assert_eq!(traverse(&tree, Traversal::Breadth, |_| {}), codes_of(&tree));
    }

    #[test]
    fn package_merge_finds_what_exhaustive_search_finds(
        powers in vec(0..9u32, 2..8),
        spare in 0..3usize,
    ) {
        let list: Vec<Weight> = powers
            .iter()
            .map(|&power| (1 << power) + Weight::from(power % 3))
            .collect();
        let weights = weights_of(&list);
        let limit = Radix::BINARY.least_length(list.len()) + spare;
        let codes: CodeTable = canonical(package_merge(&weights, limit).lengths)
            .unwrap()
            .into_iter()
            .collect();
        prop_assert!(codes.longest() <= limit);
        prop_assert_eq!(
            Some(codes.cost(&weights)),
            cheapest(&list, 2, limit as u32, 1 << limit)
        );
    }

    #[test]
    fn lengths_alone_give_the_tree_of_the_canonical_codes(
        list in vec(1..50u128, 1..40),
        dropped in 0..3usize,
    ) {
        let lengths = codes_of(&tree_of(&weights_of(&list), Convention::default())).lengths();
        let lengths: Vec<_> = lengths.into_iter().skip(dropped).collect();
        let codes = canonical(lengths.clone()).unwrap().into_iter().collect();
        let tree = Tree::from_lengths(lengths);
        prop_assert_eq!(&Tree::from_codes(&codes).unwrap(), &tree);
        prop_assert_eq!(tree.height(tree.root), codes.longest());
    }

    #[test]
    fn a_text_round_trips(text in texts(), convention in conventions()) {
        let huffman = Huffman::new(&text, convention);
        prop_assert_eq!(
            huffman
                .decode(&huffman.encode(&text).unwrap(), text.len())
                .unwrap(),
            text
        );
    }

    #[test]
    fn the_fast_encoder_writes_what_the_plain_one_does(
        depth in 2..100usize,
        picks in vec(any::<u8>(), 0..3000),
        lead in 0..9u32,
        packing in packings(),
        wide: bool,
    ) {
        let codes = codes_of(&tree_of(
            &weights_of(&fibonacci(depth)),
            Convention::default(),
        ));
        let narrow: Vec<u8> = picks
            .iter()
            .map(|&pick| (depth - 1 - usize::from(pick).pow(2) / 700 % depth) as u8)
            .collect();
        let widened: Vec<u16> = narrow.iter().map(|&id| id.into()).collect();
        let text = if wide {
            Symbols::Wide(&widened)
        } else {
            Symbols::Narrow(&narrow)
        };
        let mut plain = BitWriter::new(packing);
        plain.push_number(0x155, lead);
        let mut fast = plain.clone();
        encode(text, &codes, &mut plain).unwrap();
        FastEncoder::new(&codes, packing)
            .encode(text, &mut fast)
            .unwrap();
        prop_assert_eq!(fast, plain);
    }

    #[test]
    fn every_decoder_reads_any_bits_alike(
        list in vec((0..20u32).prop_map(|power| 1u128 << power), 1..60),
        bytes in vec(any::<u8>(), 0..400),
        start in 0..9u64,
        room in 0..900usize,
        k in 1..7usize,
        packing in packings(),
    ) {
        let tree = tree_of(&weights_of(&list), Convention::default());
        let sorted = codes_of(&tree).by_code();
        let table = LookupTable::new(&tree, k);
        let bits = BitReader::new(&bytes, packing, start..u64::MAX);
        let walked = read_all(bits, room, |bits| decode_symbol(&tree, bits));
        prop_assert_eq!(
            &read_all(bits, room, |bits| match_symbol(&sorted, bits, |_, _| {})),
            &walked
        );
        prop_assert_eq!(
            &read_all(bits, room, |bits| table.decode_symbol(&tree, bits)),
            &walked
        );

        let decoder = FastDecoder::<u8>::new(&tree, packing);
        let mut outs = [vec![0; room], vec![0; room]];
        let mut lanes = outs.each_mut().map(|out| Lane {
            bits,
            out,
            decoded: 0,
        });
        decoder.decode_together(&mut lanes);
        for mut lane in lanes {
            decoder.decode(&mut lane);
            prop_assert_eq!(
                &lane.out[..lane.decoded],
                &walked.iter().map(|step| step.0).collect::<Vec<_>>()
            );
            prop_assert_eq!(
                lane.bits.position(),
                walked.last().map_or(bits.position(), |step| step.1)
            );
        }
    }

    #[test]
    fn the_quick_count_of_runs_equals_the_plain_one(
        stretches in vec((0..3u8, prop_oneof![1..4usize, 120..800usize]), 0..12),
    ) {
        let text: Vec<u8> = stretches
            .iter()
            .flat_map(|&(byte, count)| vec![byte; count])
            .collect();
        prop_assert_eq!(count_runs(&text), runs(&text, MAX_RUN).count() as u64);
    }

    #[test]
    fn checkpoints_give_the_counts_of_any_prefix(seed: u64, end in 0..40_000usize) {
        let mut random = fastrand::Rng::with_seed(seed);
        let text: Vec<u8> = (0..2 << 14).map(|_| random.u8(..5)).collect();
        let counts =
            Message::new(Alphabet::default(), SymbolVec::Narrow(text.clone())).counts_before(end);
        prop_assert_eq!(
            counts[3] as usize,
            text.iter().take(end).filter(|&&byte| byte == 3).count()
        );
    }
}

#[test]
fn the_deepest_weights_allowed_fit_in_a_code() {
    let weights = weights_of(&fibonacci(170));
    assert!(
        weights.total() <= Weights::MAX_TOTAL
            && weights_of(&fibonacci(172)).total() > Weights::MAX_TOTAL
    );
    assert_eq!(
        codes_of(&tree_of(&weights, Convention::default())).longest(),
        169
    );
}

#[test]
fn canonical_codes_are_those_of_rfc_1951() {
    let lengths = (0..).map(SymbolId).zip([3, 3, 3, 3, 3, 2, 4, 4]).collect();
    let table: CodeTable = canonical(lengths).unwrap().into_iter().collect();
    let codes: Vec<_> = table.iter().map(|(_, code)| code.to_string()).collect();
    assert_eq!(
        codes,
        ["010", "011", "100", "101", "110", "00", "1110", "1111"]
    );
    assert_eq!(
        canonical((0..3).map(|id| (SymbolId(id), 1)).collect()),
        None
    );
}

#[test]
fn six_hundred_equal_bytes_are_three_runs() {
    assert_eq!(
        runs([7; 600], MAX_RUN)
            .map(|run| run.count)
            .collect::<Vec<_>>(),
        [255, 255, 90]
    );
}

#[test]
fn misuse_of_a_code_is_an_error() {
    let huffman = Huffman::new(b"eee", Convention::default());
    assert_eq!(huffman.encode(b"x"), Err(Error::NoCode(b'x')));
    assert_eq!(huffman.decode(&[0], 9), Err(Error::OutOfBits(8)));
    assert_eq!(huffman.decode(&[0b0010_0000], 3), Err(Error::NoLeaf(2)));
    assert_eq!(
        Huffman::new(b"", Convention::default()).decode(&[0], usize::MAX),
        Err(Error::NoLeaf(0))
    );
}
