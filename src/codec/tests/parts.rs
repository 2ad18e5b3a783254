//! Bits, codes, trees and the fast coders against values worked out by hand, or against a plain way
//! to the same result.

use super::*;
use crate::codec::encode::encode;

fn code(digits: &str) -> Code {
    Code::from_bits(digits.bytes().map(|digit| Bit::lowest_of(digit.into())))
}

fn table(codes: &[&str]) -> CodeTable {
    (0..)
        .map(SymbolId)
        .zip(codes.iter().map(|digits| code(digits)))
        .collect()
}

fn spelled(codes: &CodeTable) -> String {
    codes
        .iter()
        .map(|(_, code)| code.to_string())
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn each_packing_lays_bits_out_in_its_own_way() {
    let cases: [(_, &[u8]); 3] = [
        (Packing::HighFirst, &[0b1000_0110, 0b1100_0000]),
        (Packing::LowFirst, &[0b0110_1001, 0]),
        (Packing::Text, b"1000011011"),
    ];
    for (packing, bytes) in cases {
        let mut bits = BitWriter::new(packing);
        bits.push_code(&code("100"));
        bits.push_number(0b001_1011 >> u8::from(packing == Packing::LowFirst), 7);
        assert_eq!((bits.bytes(), bits.len()), (bytes, 10), "{packing:?}");
        let mut reader = BitReader::new(bytes, packing, 1..9);
        assert_eq!(
            (
                reader.next(),
                reader.position(),
                reader.end(),
                reader.remaining()
            ),
            (Some(Bit::Zero), 2, 9, 7)
        );
        assert_eq!(
            BitReader::new(bytes, packing, 0..99).count(),
            if packing == Packing::Text { 10 } else { 16 }
        );
    }
}

#[test]
fn a_writer_pads_before_bytes_and_keeps_a_part_filled_byte_when_drained() {
    let mut bits = BitWriter::new(Packing::HighFirst);
    let mut taken = Vec::new();
    bits.push(Bit::One);
    bits.push_bytes(&[7, 9, 0, 0, 0, 0, 0, 0, 0]);
    bits.push_code(&code("011"));
    bits.drain(|bytes| std::io::Write::write_all(&mut taken, bytes))
        .unwrap();
    assert_eq!(
        (&taken[..], bits.bytes(), bits.len()),
        (&[128, 7, 9, 0, 0, 0, 0, 0, 0, 0][..], &[0b0110_0000][..], 3)
    );
    bits.clear();
    assert_eq!(bits, BitWriter::new(Packing::HighFirst));
}

#[test]
fn a_code_knows_its_starts_and_its_bytes() {
    let starts =
        ["", "1", "101", "100", "1010"].map(|prefix| code("101").starts_with(&code(prefix)));
    assert_eq!(starts, [true, true, true, false, false]);
    assert_eq!(code("101000011").bytes(), [0b1010_0001, 0b1000_0000]);
    assert_eq!(
        [code(""), code("0")].map(|code| code.is_empty()),
        [true, false]
    );
    assert_eq!(format!("{:?} {}", code("01"), Bit::One), "Code(01) 1");
    assert_eq!(
        (code("10").bit(1), code("10").bit(2)),
        (Some(Bit::Zero), None)
    );
    assert_eq!(code(&"1".repeat(300)).len(), Code::MAX_LEN);
    let codes = table(&["110", "00", "1110"]);
    assert_eq!(
        codes.lengths(),
        [(SymbolId(0), 3), (SymbolId(1), 2), (SymbolId(2), 4)]
    );
    assert_eq!((codes.shortest(), codes.longest()), (2, 4));
}

#[test]
fn each_convention_draws_its_own_tree() {
    let weights: Weights = [(1, 1), (0, 1), (3, 2), (2, 2)]
        .map(|(id, weight)| (SymbolId(id), weight))
        .into_iter()
        .collect();
    let cases = [
        (Bit::Zero, Ties::LeafFirst, Order::Symbol, "00 01 10 11"),
        (Bit::One, Ties::LeafFirst, Order::Symbol, "11 10 01 00"),
        (Bit::Zero, Ties::LeafFirst, Order::Reverse, "01 00 11 10"),
        (Bit::Zero, Ties::MergedFirst, Order::Symbol, "100 101 11 0"),
        (
            Bit::Zero,
            Ties::MergedFirst,
            Order::Appearance,
            "101 100 0 11",
        ),
    ];
    for (first_bit, ties, order, codes) in cases {
        assert_eq!(
            spelled(&codes_of(&tree_of(
                &weights,
                Convention {
                    first_bit,
                    ties,
                    order
                }
            ))),
            codes
        );
    }
    assert_eq!(
        Huffman::new(b"banana", Convention::default()).code(b'b'),
        Some(code("10"))
    );
}

#[test]
fn a_heap_moves_a_node_only_past_a_strictly_heavier_one() {
    let mut queue = Queue::new(Ties::Heap, 6);
    let weights = [2, 2, 2, 1, 2, 2];
    (0..6).for_each(|node| queue.push(NodeId(node), &weights));
    assert_eq!(queue.array(), [3, 0, 2, 1, 4, 5].map(NodeId));
    assert_eq!(
        std::iter::from_fn(|| queue.pop(&weights)).collect::<Vec<_>>(),
        [3, 5, 4, 1, 2, 0].map(NodeId)
    );
}

#[test]
fn a_tree_grows_from_its_codes() {
    let codes = table(&["11", "0", "100"]);
    let mut tree = Tree::from_codes(&codes).unwrap();
    assert_eq!(
        (codes_of(&tree), tree.len(), tree.is_full()),
        (codes, 6, false)
    );
    assert_eq!(
        tree.symbols_below(tree.root).collect::<Vec<_>>(),
        [1, 2, 0].map(SymbolId)
    );
    let found =
        ["100", "10", "101"].map(|path| tree.follow(&code(path)).map(|node| tree.symbol(node)));
    assert_eq!(found, [Some(Some(SymbolId(2))), Some(None), None]);
    let clashes = ["01", "11", "10"].map(|path| tree.insert(SymbolId(3), &code(path)));
    assert_eq!(clashes, [1, 0, 2].map(|other| Err(Clash(SymbolId(other)))));
    assert_eq!(
        (tree.insert(SymbolId(3), &code("101")), tree.is_full()),
        (Ok(NodeId(6)), true)
    );
}

#[test]
fn a_lookup_table_gives_a_short_code_many_slots_and_a_long_one_a_node() {
    let tree = Tree::from_codes(&table(&["0", "10", "110", "111"])).unwrap();
    let lookup = LookupTable::new(&tree, 2);
    assert_eq!(lookup.slots, [0, 0, 1, 2]);
    let entries: Vec<_> = lookup
        .entries
        .iter()
        .map(|entry| (entry.code, entry.node))
        .collect();
    assert_eq!(
        entries,
        ["0", "10", "11"].map(|path| (code(path), tree.follow(&code(path))))
    );
}

#[test]
fn the_least_length_numbers_every_symbol() {
    assert_eq!(
        [1, 2, 3, 4, 5, 256, 257].map(|symbols| Radix::BINARY.least_length(symbols)),
        [1, 1, 2, 2, 3, 8, 9]
    );
}

/// Falling back on the plain coder gives the right output, only slowly, so no other test would
/// notice.
#[test]
fn the_fast_decoder_takes_short_and_long_codes_without_the_plain_one() {
    let codes = ["0", "10", "110", "1110010110100", "11100101101011100101"];
    let tree = Tree::from_codes(&table(&codes)).unwrap();
    let text: Vec<u8> = (0..4000u32).map(|nth| (nth * nth / 7 % 5) as u8).collect();
    for packing in [Packing::HighFirst, Packing::LowFirst, Packing::Text] {
        let mut bits = BitWriter::new(packing);
        let mut out = vec![0; text.len()];
        encode(Symbols::Narrow(&text), &codes_of(&tree), &mut bits).unwrap();
        let mut lanes = [Lane {
            bits: BitReader::new(bits.bytes(), packing, 0..bits.len()),
            out: &mut out,
            decoded: 0,
        }];
        FastDecoder::<u8>::new(&tree, packing).decode_by_table(&mut lanes);
        let decoded = lanes[0].decoded;
        assert!(
            decoded > text.len() - 64 && out[..decoded] == text[..decoded],
            "{packing:?}: {decoded}"
        );
    }
}

#[test]
fn the_fast_encoder_adds_no_byte_after_a_full_one_and_takes_codes_of_any_length() {
    for length in 1..=30 {
        let codes = table(&["0", &"1".repeat(length)]);
        for text in [
            &[1; 8][..],
            &[1; 5000],
            &[0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 0, 1],
        ] {
            let [mut plain, mut fast] = [Packing::HighFirst; 2].map(BitWriter::new);
            encode(Symbols::Narrow(text), &codes, &mut plain).unwrap();
            FastEncoder::new(&codes, Packing::HighFirst)
                .encode(Symbols::Narrow(text), &mut fast)
                .unwrap();
            assert_eq!(fast, plain, "{length}");
        }
    }
}
