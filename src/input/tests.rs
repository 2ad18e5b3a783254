//! Tests of loading texts, tables and runs.

use std::sync::Arc;

use proptest::prelude::*;

use super::error::InputError;
use super::progress::Progress;
use super::*;
use crate::codec::SymbolKind;
use crate::codec::testing::{any_choice, seeded};
use crate::words::Choice;

fn load(source: Source, reading: ReadOptions) -> Result<Arc<WeightedText>, InputError> {
    match source.load(reading, None, &Progress::default())? {
        LoadedInput::Plain(input) => Ok(input),
        LoadedInput::Compressed(..) => panic!("taken for a compressed file"),
    }
}

fn piped(bytes: impl Into<Vec<u8>>) -> Content {
    Content::Piped(None, Arc::new(bytes.into()))
}

fn open_bytes(bytes: impl Into<Vec<u8>>) -> Arc<WeightedText> {
    load(Source::Content(piped(bytes)), ReadOptions::default()).unwrap()
}

fn text_of(input: &WeightedText) -> String {
    String::from_utf8(input.message.bytes().into_owned()).unwrap()
}

fn load_weights(table: Table, message: Option<&str>) -> Result<Arc<WeightedText>, InputError> {
    let message = message.map(String::from);
    load(Source::Weights { table, message }, ReadOptions::default())
}

/// `a=1 b=2`, or the error.
fn weights(table: Table) -> String {
    let input = match load_weights(table, None) {
        Ok(input) => input,
        Err(error) => return error.to_string(),
    };
    let mut entries = Vec::new();
    for (symbol, weight) in input.weights.iter() {
        let name = String::from_utf8_lossy(input.message.alphabet.spelling(symbol));
        entries.push(format!("{name}={}", input.scale.show(weight)));
    }
    entries.join(" ")
}

fn typed(table: &str) -> String {
    weights(Table::Typed(table.into()))
}

fn saved(table: &str) -> String {
    weights(Table::Saved(piped(table)))
}

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

#[test]
fn the_same_words_are_the_same_symbols_however_they_were_saved() {
    let words = "zażółć\ngęślą jaźń\n";
    let marked = format!("\u{feff}{words}");
    let saves = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(words, u16::to_le_bytes),
        utf16(words, u16::to_be_bytes),
        marked
            .chars()
            .flat_map(|c| (c as u32).to_le_bytes())
            .collect(),
        words.replace('\n', "\r\n").into(),
        words.replace('\n', "\r").into(),
        words.replace('\n', "\u{2028}").into(),
        unicode_normalization::UnicodeNormalization::nfd(words)
            .collect::<String>()
            .into(),
    ];
    for bytes in saves {
        let input = open_bytes(bytes);
        assert_eq!(text_of(&input), words);
        assert!(input.notice.as_ref().unwrap().contains("--symbols bytes"));
    }
    assert_eq!(open_bytes(words).notice, None);
}

#[test]
fn only_a_one_line_text_loses_its_line_end() {
    for (saved, read) in [
        ("banana\r\n", "banana"),
        ("a\nb\n", "a\nb\n"),
        ("a\n\n", "a\n\n"),
        ("\n", "\n"),
        (" a ", " a "),
        ("\r\r\n\r", "\n\n\n"),
    ] {
        assert_eq!(text_of(&open_bytes(saved)), read);
    }
}

#[test]
fn a_legacy_code_page_is_detected_and_named() {
    for (label, words) in [
        ("windows-1250", "Zażółć gęślą jaźń, powiedział ktoś głośno."),
        ("windows-1251", "Частые буквы получают короткие коды."),
        (
            "windows-1252",
            "Le café est très chaud, déjà prêt à servir.",
        ),
        (
            "GBK",
            "常见的字母得到较短的编码，少见的字母得到较长的编码。",
        ),
        ("Shift_JIS", "よく出る文字には短い符号を割り当てます。"),
        ("EUC-KR", "자주 나오는 글자에는 짧은 부호를 줍니다."),
    ] {
        let input = open_bytes(find_encoding(label).unwrap().encode(words).0);
        assert_eq!(text_of(&input), words);
        assert!(input.notice.as_ref().unwrap().contains(label));
    }
}

fn load_as(label: &str) -> Result<Arc<WeightedText>, InputError> {
    let reading = ReadOptions {
        encoding: find_encoding(label).ok(),
        ..ReadOptions::default()
    };
    load(Source::Content(piped(*b"\xe8\xe0")), reading)
}

#[test]
fn a_named_encoding_overrides_the_guess_and_is_checked() {
    assert_eq!(text_of(&load_as("1251").unwrap()), "иа");
    assert_eq!(text_of(&load_as("cp1252").unwrap()), "èà");
    let error = load_as("utf-8").unwrap_err();
    assert!(error.to_string().contains("not valid UTF-8"));
}

#[test]
fn what_is_not_text_opens_as_its_exact_bytes_and_says_so() {
    for bytes in [
        b"a\0\xff$".to_vec(),
        (0..=255).collect(),
        ["żółć żółć".as_bytes(), b"\xc5"].concat(),
    ] {
        let input = open_bytes(bytes.clone());
        assert_eq!(
            (input.message.alphabet.kind, &input.message.bytes()[..]),
            (SymbolKind::Bytes, &bytes[..])
        );
        assert!(input.notice.as_ref().unwrap().contains("symbols are bytes"));
    }
}

#[test]
fn too_many_different_characters_point_to_bytes() {
    let text: String = ('\u{30000}'..).take(65_537).collect();
    let error = load(Source::Text(text), ReadOptions::default()).unwrap_err();
    assert!(error.to_string().ends_with("use --symbols bytes"));
}

#[test]
fn typed_weights_are_held_exactly() {
    assert_eq!(typed("a:45, b = 13"), "a=45 b=13");
    assert_eq!(typed("a:1 b:2"), "a=1 b=2");
    assert_eq!(typed("a:25%,b:12.5%"), "a=25% b=12.5%");
    assert_eq!(typed("S0:1/3,S1:0.5,S2:2e0"), "S0=1/3 S1=1/2 S2=2");
    assert_eq!(
        typed(r#"space:1,",":2,':':3,'a,b':4,':5,"=":6"#),
        " =1 ,=2 :=3 a,b=4 '=5 ==6"
    );
    assert_eq!(typed("::1,,:2, :3,"), ":=1 ,=2  =3");
    let input = load_weights(Table::Typed("a:0.1,b:0.2,c:0.3,d:0".into()), None).unwrap();
    let [a, b, c] = [b'a', b'b', b'c'].map(|symbol| input.weights.get(symbol.into()));
    assert_eq!(a + b, c);
    assert_eq!(
        input.notice.as_deref(),
        Some("in the weights, left out 'd', of weight zero")
    );
}

#[test]
fn bad_weights_name_the_entry_and_the_cause() {
    assert_eq!(
        typed("a:1,a:2"),
        "the weights: entry 2: the symbol 'a' is repeated: entry 1 has it already"
    );
    assert_eq!(
        typed("a:-1"),
        "the weights: entry 1: the weight of 'a', '-1', is negative"
    );
    assert_eq!(
        typed("a:NaN"),
        "the weights: entry 1: the weight of 'a', 'NaN', is not a number"
    );
    assert!(typed("a:1/0").ends_with("divides by zero"));
    assert!(typed("a:1e99").contains("too many digits"));
    assert!(typed("a,b:2").contains("'a' has no weight"));
    assert!(typed("a:25%,b:75").contains("has no % sign"));
}

#[test]
fn a_spreadsheet_gives_the_same_weights_however_it_was_saved() {
    for table in [
        "a,0.5\nb,1250\n ,2",
        "SYMBOL;WEIGHT\r\na;0,5\r\nb;1.250\r\nspace;2\r\n",
        "sep=;\nWeight;Symbol\n0,5;a\n1 250;b\n2;\" \"",
        "Letters, 2024\n\n\"Letter\",\"Count\"\n\"a\",\"0.5\"\n,\nb,\"1,250\"\nSpace,2\n\n",
        "Häufigkeiten\nZeichen\tAnzahl\n a \t0,5\nb\t1250\nspace\t2",
        ",symbol,note,count,\n,a,x,0.5,\n,b,,1250,\n,space,y,2,",
        "0.5,a\n1250,b\n2,space",
        "a    0.5\nb 1250\nspace 2",
        "a: 0.5\nb: 1250\nspace: 2",
        r#"{"a": 0.5, "b": 1250, " ": 2}"#,
    ] {
        assert_eq!(saved(table), "a=0.5 b=1250  =2", "{table}");
    }
    assert_eq!(saved("0.25,1\n0.25,2\n0.5,3"), "1=0.25 2=0.25 3=0.5");
    assert_eq!(saved("x,1\np,2\n\",3"), "x=1 p=2 \"=3");
}

#[test]
fn an_ambiguous_row_is_named() {
    for (table, row) in [
        ("a,1\nb,2\nTotal,4", 3),
        ("a,1\nb,2\n,3", 3),
        ("a,1\nb,2\nyhteensä,3", 3),
        ("Letters of, 2024\na,1\nb,2", 1),
        ("a;45\nb;1.234", 2),
        ("a;0.5\nb;0,5", 2),
        ("a,many\nb,2\nc,3", 1),
        ("a\nb,2\nc,3", 1),
        ("symbol,weight\na,0,5\nb,0,5", 2),
        ("a,1\n\nb,2,3\nc,4", 3),
    ] {
        assert!(
            saved(table).starts_with(&format!("standard input: row {row}: ")),
            "{table:?} gave {}",
            saved(table)
        );
    }
}

#[test]
fn a_message_is_split_into_the_names_of_the_table() {
    let table = Table::Typed("S1:1,S10:2".into());
    let input = load_weights(table.clone(), Some("S10 S1,S1S10")).unwrap();
    let symbols = input.message.symbols();
    let numbers: Vec<_> = symbols.iter().map(|symbol| symbol.0).collect();
    assert_eq!(numbers, [1, 0, 0, 1]);

    let error = load_weights(table, Some("S1x")).unwrap_err();
    assert!(error.to_string().contains("'x', which has no weight"));
}

fn written(text: &[u8], notation: Notation) -> String {
    let message = text::message_of_bytes(text.into(), SymbolKind::Bytes);
    let mut line = Vec::new();
    notation.write(&message, &mut line).unwrap();
    String::from_utf8(line).unwrap()
}

#[test]
fn runs_are_written_as_courses_write_them() {
    assert_eq!(written(b"WWWBWW", Notation::Counts), "3W1B2W");
    assert_eq!(written(b"AABCCC", Notation::Short), "2AB3C");
    assert_eq!(
        written(b"0000011100000011", Notation::Pairs),
        "5 0 3 1 6 0 2 1"
    );
    for notation in Notation::values() {
        let takes_digits = notation == Notation::Pairs || !notation.is_paired();
        assert_eq!(notation.check_symbol(b"2").is_ok(), takes_digits);
    }
    let message = Notation::Counts.parse("2a0b").unwrap_err().to_string();
    assert_eq!(
        message.split(" (").next(),
        Some("at character 3: expected a count of 1 or more, found '0'")
    );
}

/// Bytes that a notation could take for an escape, a separator or a count.
const AWKWARD_BYTES: &[u8] = b"aan x\\\n\t\x1b\xff23";

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_paired_notation_reads_back_what_it_wrote(
        mut text in proptest::collection::vec(proptest::sample::select(AWKWARD_BYTES), 0..20),
        notation in any_choice::<Notation>().prop_filter("paired", |it| it.is_paired()),
    ) {
        text.retain(|&byte| notation.check_symbol(&[byte]).is_ok());
        let mut expanded: Vec<u8> = Vec::new();
        for run in notation.parse(&written(&text, notation)).unwrap() {
            expanded.extend(run.symbol.repeat(run.count));
        }
        prop_assert_eq!(expanded, text);
    }
}
