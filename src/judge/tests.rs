use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::*;

use super::ambiguity::two_readings;
use super::verdict::{Verdict, judge};
use crate::codec::testing::seeded;
use crate::codec::{SymbolId, Weight};
use crate::input::{GivenCodes, Progress, ReadOptions, Source, Table};
use crate::picture::Charset;

fn given(text: &str, codes: &str) -> GivenCodes {
    let loaded = Source::Text(text.into()).load(ReadOptions::default(), None, &Progress::default()).unwrap();
    GivenCodes::read(&Table::Typed(codes.into()), &Arc::clone(loaded.plain().unwrap())).unwrap()
}

#[test]
fn each_verdict_names_what_shows_it() {
    let cases = [
        ("BEETROOT", "E=00,T=01,O=10,B=110,R=111"),
        ("BEETROOT", "E=00,O=01,T=10,B=110,R=111"),
        ("BEETROOT", "E=00,T=11,O=10,B=010,R=011"),
        ("BEETROOT", "E=0,T=10,O=110,B=1110,R=1111"),
        ("BEETROOT", "B=00,R=01,E=10,T=110,O=111"),
        ("aaaabbcd", "a=0,b=10,c=110,d=111"),
        ("aaaabbbccde", "a=00,b=01,c=10,d=110,e=111"),
        ("aaaabbcd", "a=1,b=00,c=011,d=010"),
        ("aaaaabbcd", "a=00,b=01,c=10,d=11"),
        ("banana", "a=0,b=11,n=10"),
        ("banana", "a=1,b=01,n=00"),
        ("banana", "a=0,b=01,n=1"),
        ("banana", "a=0,b=01,n=011"),
        ("banana", "a=0,b=0"),
        ("banana", "a=0,b=100,n=11"),
        ("banana", "a=0,b=100,n=11,x=101"),
        ("banana", "a=0,b=10,N=11"),
        ("banana", "a=0,b=10"),
    ];
    let line = |(text, codes): (&str, &str)| {
        let it = judge(&given(text, codes), Charset::Unicode);
        let symbols: String = it.symbols.iter().map(|symbol| char::from(symbol.0 as u8)).collect();
        let (verdict, reasons) = (it.verdict.name(), it.reasons.join(" "));
        format!("{codes}: {verdict} {}/{} [{symbols}]\n  {}\n  {reasons}\n", it.total, it.optimal, it.headline)
    };
    insta::assert_snapshot!(cases.map(line).concat());
}

/// In how many ways `bits` can be cut into codes.
fn readings(bits: &str, codes: &[String]) -> usize {
    let rests = codes.iter().filter_map(|code| bits.strip_prefix(code.as_str()));
    if bits.is_empty() { 1 } else { rests.map(|rest| readings(rest, codes)).sum() }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_verdict_follows_from_the_definitions(counts in vec(1..6usize, 3), codes in vec("[01]{1,3}", 3)) {
        let text: String = ["a", "b", "c"].iter().zip(&counts).map(|(letter, &count)| letter.repeat(count)).collect();
        let it = judge(&given(&text, &format!("a={},b={},c={}", codes[0], codes[1], codes[2])), Charset::Unicode);
        let total: usize = counts.iter().zip(&codes).map(|(count, code)| count * code.len()).sum();
        // Of three symbols, the commonest gets one bit and the others two.
        let least = 2 * text.len() - counts.iter().max().unwrap();
        let clashes = (0..9).any(|pair| pair / 3 != pair % 3 && codes[pair / 3].starts_with(&codes[pair % 3]));
        let verdict =
            if clashes { Verdict::NotPrefixFree } else if total == least { Verdict::Optimal } else { Verdict::NotOptimal };
        prop_assert_eq!((it.verdict, it.total, it.optimal), (verdict, total as Weight, least as Weight));
    }

    #[test]
    fn two_readings_are_found_where_there_are_any(short in "[01]{1,2}", more in "[01]{1,2}", third in "[01]{1,3}") {
        let codes = [short.clone(), short + &more, third];
        let table = given("abc", &format!("a={},b={},c={}", codes[0], codes[1], codes[2])).codes;
        let found = two_readings(&table, b'a'.into(), b'b'.into());
        let strings = (1..=10).flat_map(|length| (0..1 << length).map(move |bits| format!("{bits:0length$b}")));
        let reads_after = |bits: &str, code: &String| bits.strip_prefix(code).is_some_and(|rest| readings(rest, &codes) > 0);
        let exists = strings.into_iter().any(|bits| codes[..2].iter().all(|code| reads_after(&bits, code)));
        prop_assert_eq!(found.is_some(), exists);
        if let Some([one, other]) = found {
            let bits = |symbols: &[SymbolId]| symbols.iter().map(|&symbol| table.get(symbol).unwrap().to_string()).collect::<String>();
            prop_assert!(one[0] != other[0] && bits(&one) == bits(&other));
        }
    }
}
