//! Tables of weights and codes, as the commands read and print them.

use serde_json::{Value, json};

use crate::{Folder, assert_contains, assert_ends_with, assert_starts_with, ok};

/// Each symbol with one of its fields, in the order of the symbols.
fn column(table: &Value, field: &str) -> Vec<(Value, Value)> {
    let mut rows = Vec::new();
    for row in table["symbols"].as_array().unwrap() {
        rows.push((row["symbol"].clone(), row[field].clone()));
    }
    rows.sort_by_key(|(symbol, _)| symbol.to_string());
    rows
}

#[test]
fn what_codes_prints_reads_back_as_weights_and_as_codes() {
    // Every ASCII character but NUL, from one to seven times.
    let ascii: Vec<u8> = (1..128)
        .flat_map(|byte| vec![byte; 1 + usize::from(byte) % 7])
        .collect();
    let bytes: Vec<u8> = (0..=255).chain([7, 7, 200]).collect();
    let folder = Folder::with(&[("ascii", &ascii), ("bytes", &bytes)]);
    let inputs = [
        "--text abracadabra",
        "--text e",
        "--text 0001121",
        "--text '“zażółć”, 漢字 😀 ␣ x\u{301}\u{a0}'",
        "--text 'to be, \"or\" not: \\ | -'",
        "ascii --symbols chars",
        "bytes",
        "--sample story",
        "--weights 'a:0.5,b:0.25,c:0.25'",
        "--weights 'a:1/3,b:2/3'",
        "--weights 'x:12.5%,y:87.5%'",
        "--weights 'New York:1200,a name of more than sixteen letters:3,Łódź:4,SPA:1'",
    ];
    for input in inputs {
        let original = folder.ok(&format!("huffwalk codes --json {input}")).json();
        for style in ["", "--ascii", "--json"] {
            folder.ok(&format!("huffwalk codes {style} {input} > table"));
            for (flag, field) in [("--weights-file", "weight"), ("--codes-file", "code")] {
                let again = folder
                    .ok(&format!("huffwalk codes --json {flag} table"))
                    .json();
                assert_eq!(
                    column(&again, field),
                    column(&original, field),
                    "{input} {style} {flag}"
                );
            }
            folder.ok(&format!("huffwalk check {input} --codes-file table"));
        }
    }
}

#[test]
fn a_guess_is_one_line_on_standard_error() {
    let ran = ok(r"printf '0 6\n64 3\n255 9\n' | huffwalk codes --json --weights-file -");
    assert_eq!(
        column(&ran.json(), "weight"),
        [("0", 6), ("255", 9), ("64", 3)].map(|(symbol, weight)| (json!(symbol), json!(weight)))
    );
    assert_eq!(ran.err.lines().count(), 1, "{}", ran.err);
    assert_contains(&ran.err, "'0' is taken for a symbol and '6' for its weight");
    let ran = ok(r"printf '97 0\n98 1\n' | huffwalk check --text ab --codes-file -");
    assert_ends_with(&ran.err, "character codes: 97 is 'a'\n");
    assert_eq!(ok("huffwalk codes --weights 'a 5, b 2'").err, "");
}

#[test]
fn words_that_every_symbol_has_are_dropped_only_where_the_text_needs_it() {
    let codes = "huffwalk codes --json --weights 'P(m)=4, P(n)=2, P(o)=1'";
    let bare = ok(&format!("{codes} --text mon"));
    assert_ends_with(&bare.err, "'P(m)' is taken for 'm', and so on\n");
    assert_eq!(bare.json()["payload_bits"], 5);

    let whole = ok(&format!("{codes} --text 'P(m) P(o)'"));
    assert_eq!(whole.err, "");
    assert_eq!(whole.json()["payload_bits"], 3);

    let checked = ok("huffwalk check --text mmn --codes 'C(m)=0, C(n)=1'");
    assert_starts_with(&checked.out, "Optimal");
    assert_contains(&checked.err, "'C(m)' is taken for 'm'");
}

#[test]
fn a_space_in_the_text_is_encoded_or_refused() {
    Folder::new().refused(
        "huffwalk codes --json --weights a:5,b:2,END:1 --text 'ab a'",
        1,
        "the text has a space, which has no weight",
    );
    let ran = ok("huffwalk codes --json --weights a:5,b:2,END:1,SP:3 --text 'ab a'");
    assert_eq!(ran.json()["payload_bits"], 7);
}

#[test]
fn a_table_that_is_too_large_is_refused_before_it_is_read() {
    let folder = Folder::new();
    folder.add_sparse_file("book", 4 * 1024 * 1024 * 1024);
    for line in [
        "--weights-file book",
        "--codes-file book",
        "--weights-file - < /dev/zero",
    ] {
        folder.refused(&format!("huffwalk codes {line}"), 1, "over 16 MiB");
    }
}

#[test]
fn a_small_waste_is_shown_with_the_digits_it_needs() {
    let ran = Folder::new()
        .run("huffwalk check --weights a:.40001,b:.39999,c:.39998 --codes a=10,b=0,c=11");
    let headline = "it takes 1.66667 bits a symbol where 1.66665 bits a symbol will do, \
        and so wastes 0.00002 bits a symbol.";
    assert_contains(&ran.out, headline);
}

#[test]
fn codes_whose_file_could_not_be_read_back_are_refused() {
    let table: String = (0..5000)
        .map(|index| format!("s{index},{index:013b}{}\n", "0".repeat(240)))
        .collect();
    let folder = Folder::with(&[("table", table.as_bytes())]);
    folder.refused(
        "huffwalk frame --codes-file table --at encode:2",
        1,
        "at most 1,048,576",
    );
}
