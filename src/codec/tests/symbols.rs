//! Alphabets, messages and their counts against values worked out by hand, or against a plain way
//! to the same result.

use super::*;

fn message_of(text: &str) -> Message {
    let mut numbers = CharNumbers::default();
    numbers.note(text);
    let alphabet = numbers.finish().unwrap();
    let symbols = numbers.translate(&alphabet, text).unwrap();
    Message::new(alphabet, symbols)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_message_holds_its_characters_and_their_counts(
        seed: u64,
        kinds in 1..600usize,
        length in 0..9000usize,
    ) {
        let mut random = fastrand::Rng::with_seed(seed);
        let ranges = [
            '\0'..='\x7f',
            '\u{80}'..='\u{7ff}',
            '\u{800}'..='\u{d7ff}',
            '\u{10000}'..='\u{10fff}',
        ];
        let pool: Vec<char> = (0..kinds)
            .map(|nth| random.char(ranges[nth % 4].clone()))
            .collect();
        let text: String = (0..length).map(|_| pool[random.usize(..kinds)]).collect();
        let message = message_of(&text);

        let mut order = Vec::new();
        let mut counts = std::collections::HashMap::new();
        for (index, c) in text.chars().enumerate() {
            prop_assert_eq!(
                message.alphabet.spelling(message.at(index)),
                c.to_string().into_bytes()
            );
            *counts.entry(message.at(index)).or_insert_with(|| {
                order.push(message.at(index));
                0
            }) += 1;
        }
        prop_assert!(
            message
                .counts
                .iter()
                .eq(order.iter().map(|symbol| (*symbol, counts[symbol])))
        );
        prop_assert_eq!(
            (message.len(), message.byte_len()),
            (length, text.len() as u64)
        );
        prop_assert_eq!(&*message.bytes(), text.as_bytes());
    }
}

/// How many symbols the first characters make, and which of three texts can be spelled in them.
fn numbered(count: usize) -> Result<(usize, [bool; 3]), usize> {
    let mut numbers = CharNumbers::default();
    numbers.note(&('\0'..).take(count).collect::<String>());
    numbers.finish().map(|alphabet| {
        (
            alphabet.size(),
            ["a", "ę", "😀"].map(|text| numbers.translate(&alphabet, text).is_some()),
        )
    })
}

#[test]
fn characters_are_numbered_up_to_the_limit_and_only_if_noted() {
    assert_eq!(numbered(50), Ok((256, [false, false, false])));
    assert_eq!(numbered(65_536), Ok((65_536, [true, true, false])));
    assert_eq!(numbered(65_537), Err(65_537));
}

#[test]
fn a_forgotten_character_has_no_number() {
    let mut numbers = CharNumbers::default();
    numbers.note("aę\r");
    numbers.forget('\r');
    let alphabet = numbers.finish().unwrap();
    assert_eq!(
        ["ęa", "\r"].map(|text| numbers.translate(&alphabet, text)),
        [Some(SymbolVec::Narrow(vec![1, 0])), None]
    );
}

fn sorted(words: &[&str]) -> Alphabet {
    Alphabet::sorted(
        SymbolKind::Chars,
        words.iter().map(|&word| word.into()).collect(),
    )
}

#[test]
fn an_alphabet_of_single_bytes_needs_no_spellings() {
    let bytes = sorted(&["b", "a"]);
    let longer = sorted(&["ę", "b", "ę"]);
    assert_eq!(bytes, Alphabet::of_bytes(SymbolKind::Chars));
    assert_eq!(
        Alphabet::of_bytes(SymbolKind::Names).kind,
        SymbolKind::Names
    );
    assert_eq!(
        [&bytes, &longer].map(|it| (it.is_bytewise(), it.size())),
        [(true, 256), (false, 2)]
    );
    assert_eq!(
        [bytes.find(b"z"), bytes.find(b"zz"), longer.find(b"z")],
        [Some(SymbolId(122)), None, None]
    );
    assert_eq!(
        [SymbolId(255), SymbolId::END].map(|symbol| bytes.spelling(symbol)),
        [&[255][..], &[]]
    );
    let mut spelled = Vec::new();
    bytes.spell(Symbols::Narrow(b"ab"), &mut spelled);
    longer.spell(Symbols::Narrow(&[1, 0]), &mut spelled);
    sorted(&["a", "names"]).spell(Symbols::Wide(&[1, 0]), &mut spelled);
    assert_eq!(spelled, "abębnamesa".as_bytes());
}

fn collected(size: u16) -> SymbolVec {
    let alphabet = Alphabet::sorted(
        SymbolKind::Names,
        (0..size).map(|id| id.to_be_bytes().into()).collect(),
    );
    SymbolVec::collect(&alphabet, 1, [SymbolId(size - 1)].into_iter())
}

#[test]
fn symbols_take_one_byte_each_where_they_can() {
    assert_eq!(
        [256, 257].map(collected),
        [SymbolVec::Narrow(vec![255]), SymbolVec::Wide(vec![256])]
    );
    let mut copy = SymbolVec::default();
    for symbols in [
        Symbols::Narrow(&[1]),
        Symbols::Wide(&[2, 3]),
        Symbols::Wide(&[4]),
        Symbols::Narrow(&[5]),
    ] {
        copy.assign(symbols);
        assert_eq!(copy.view(), symbols);
    }
}

#[test]
fn weights_add_up_in_the_order_first_met_and_give_their_entropy() {
    let weights: Weights = [(3, 1), (9, 0), (1, 2), (3, 3), (2, 2)]
        .map(|(id, weight)| (SymbolId(id), weight))
        .into_iter()
        .collect();
    assert_eq!(
        weights
            .iter()
            .map(|(symbol, weight)| (symbol.0, weight))
            .collect::<Vec<_>>(),
        [(3, 4), (1, 2), (2, 2)]
    );
    assert_eq!(
        (weights.len(), weights.total(), weights.entropy()),
        (3, 8, 1.5)
    );
}
