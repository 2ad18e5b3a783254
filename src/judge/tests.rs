use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;

use super::ambiguity::SuffixSearch;
use super::greedy::MergeReplay;
use super::verdict::{Judgement, Totals, Verdict, judge};
use crate::codec::testing::seeded;
use crate::codec::{Bit, CodeRules, Node, SymbolId, Tree, Weight, Weights};
use crate::format::Options;
use crate::input::{GivenCodes, Progress, ReadOptions, Source, Table};
use crate::picture::Charset;

fn given(text: &str, codes: &str) -> GivenCodes {
    let loaded = Source::Text(text.into())
        .load(ReadOptions::default(), None, &Progress::default())
        .unwrap();
    GivenCodes::read(
        &Table::Typed(codes.into()),
        loaded.plain().unwrap(),
        &Options::default(),
    )
    .unwrap()
}

fn judged(text: &str, codes: &str) -> Judgement {
    judge(&given(text, codes), CodeRules::default(), Charset::Unicode).unwrap()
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
        ("rococosheep", "c=000,h=001,e=010,p=011,o=10,r=110,s=111"),
    ];
    let line = |(text, codes): (&str, &str)| {
        let it = judged(text, codes);
        let Totals { given, optimal } = it.totals.unwrap();
        let symbols: String = it
            .symbols
            .iter()
            .map(|symbol| char::from(symbol.0 as u8))
            .collect();
        let (verdict, reasons) = (it.verdict.name(), it.reasons.join(" "));
        format!(
            "{codes}: {verdict} {given}/{optimal} [{symbols}]\n  {}\n  {reasons}\n",
            it.headline
        )
    };
    insta::assert_snapshot!(cases.map(line).concat());
}

/// In how many ways `bits` can be cut into codes.
fn readings(bits: &str, codes: &[String]) -> usize {
    let rests = codes
        .iter()
        .filter_map(|code| bits.strip_prefix(code.as_str()));
    if bits.is_empty() {
        1
    } else {
        rests.map(|rest| readings(rest, codes)).sum()
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_verdict_follows_from_the_definitions(counts in vec(1..6usize, 3), codes in vec("[01]{1,3}", 3)) {
        let text: String = ["a", "b", "c"].iter().zip(&counts).map(|(letter, &count)| letter.repeat(count)).collect();
        let it = judged(&text, &format!("a={},b={},c={}", codes[0], codes[1], codes[2]));
        let total: usize = counts.iter().zip(&codes).map(|(count, code)| count * code.len()).sum();
        // Of three symbols, the commonest gets one bit and the others two.
        let least = 2 * text.len() - counts.iter().max().unwrap();
        let clashes = (0..9).any(|pair| pair / 3 != pair % 3 && codes[pair / 3].starts_with(&codes[pair % 3]));
        let verdict =
            if clashes { Verdict::NotPrefixFree } else if total == least { Verdict::Optimal } else { Verdict::NotOptimal };
        prop_assert_eq!((it.verdict, it.totals), (verdict, Some(Totals { given: total as Weight, optimal: least as Weight })));
    }


#[test]
fn the_test_for_two_readings_agrees_with_a_search_of_every_message(codes in vec("[01]{1,3}|[01]{2,4}", 2..5)) {
    let named: Vec<_> = codes.iter().zip('a'..).map(|(code, name)| format!("{name}={code}")).collect();
    let table = given("ab", &named.join(",")).codes;
    let found = SuffixSearch::of(&table).two_readings();
    let mut strings = (1..=11).flat_map(|length| (0..1 << length).map(move |bits| format!("{bits:0length$b}")));
    if let Some([one, other]) = found {
        let bits = |symbols: &[SymbolId]| symbols.iter().map(|&symbol| table.get(symbol).unwrap().to_string()).collect::<String>();
        prop_assert!(one != other && bits(&one) == bits(&other) && readings(&bits(&one), &codes) > 1);
    } else {
        prop_assert!(!strings.any(|bits| readings(&bits, &codes) > 1));
    }
}

#[test]
fn a_tree_is_greedy_if_some_order_of_ties_builds_it(counts in vec(1..4 as Weight, 2..7), picks in vec(0..3usize, 12)) {
    let weights: Weights = (0..).map(SymbolId).zip(counts.iter().copied()).collect();
    let mut tree = Tree::default();
    let mut waiting: Vec<_> = weights.iter().map(|(symbol, weight)| (weight, tree.add(Node::Leaf(symbol)))).collect();
    // Each merge takes nodes from near the front of the queue, so that many of the trees are greedy.
    for pair in picks.chunks(2).take(counts.len() - 1) {
        waiting.sort();
        let [first, second] = [0, 1].map(|nth| waiting.remove((pair[nth] / 2).min(waiting.len() - 1)));
        tree.root = tree.join(&[first.1, second.1], Bit::Zero);
        waiting.push((first.0 + second.0, tree.root));
    }
    let leaves = |node| tree.symbols_below(node).map(|symbol| 1 << symbol.0).sum::<u32>();
    let forks: BTreeSet<_> = tree.preorder(tree.root).map(leaves).collect();
    let queue = counts.iter().zip(0..).map(|(&weight, symbol)| (weight, 1 << symbol)).collect();
    prop_assert_eq!(MergeReplay::of(&tree, &weights).departure.is_none(), can_build(queue, &forks));
}
}

/// Tries every choice among equal weights. A tree is its weight and the set of its leaves.
fn can_build(mut queue: Vec<(Weight, u32)>, forks: &BTreeSet<u32>) -> bool {
    queue.sort();
    let mut pairs = (0..queue.len())
        .flat_map(|first| (first + 1..queue.len()).map(move |second| (first, second)));
    queue.len() == 1
        || pairs.any(|(first, second)| {
            let mut rest = queue.clone();
            let (heavier, lighter) = (rest.remove(second), rest.remove(first));
            rest.push((lighter.0 + heavier.0, lighter.1 | heavier.1));
            (lighter.0, heavier.0) == (queue[0].0, queue[1].0)
                && forks.contains(&(lighter.1 | heavier.1))
                && can_build(rest, forks)
        })
}
