//! Questions that courses set, with their published answers, and the options that work them.

use serde_json::{Value, json};

use crate::{Folder, assert_contains, ok};

const FIVE: &str = "--weights a:.4,b:.2,c:.2,d:.1,e:.1";
const IASI: &str = "--weights s1:0.05,s2:0.4,s3:0.1,s4:0.25,s5:0.2";

fn codes(arguments: &str) -> Value {
    ok(&format!("huffwalk codes --json {arguments}")).json()
}

/// The verdict as JSON, and the exit status.
fn check(arguments: &str) -> (Value, Option<i32>) {
    let ran = Folder::new().run(&format!("huffwalk check --json {arguments}"));
    (ran.json(), ran.status)
}

/// The codes in the order of their symbols.
fn words(json: &Value) -> String {
    let mut words = Vec::new();
    for entry in json["symbols"].as_array().unwrap() {
        words.push(entry["code"].as_str().unwrap());
    }
    words.join(" ")
}

/// Each figure must agree to as many places as were published.
#[track_caller]
fn assert_figures(arguments: &str, figures: &[(&str, &str)]) {
    let json = codes(arguments);
    for (field, figure) in figures {
        let places = figure
            .split_once('.')
            .map_or(0, |(_, fraction)| fraction.len());
        let rounded = format!("{:.places$}", json[field].as_f64().unwrap());
        assert_eq!(rounded, *figure, "{field} of {arguments}");
    }
    assert_eq!(json["round_trip"], true);
}

#[test]
fn the_figures_are_those_that_courses_publish() {
    // From timerring's notes on information theory.
    assert_figures(
        "--weights a:.2,b:.19,c:.18,d:.17,e:.15,f:.1,g:.01",
        &[
            ("average_bits", "2.72"),
            ("entropy", "2.61"),
            ("efficiency", "0.96"),
        ],
    );
    assert_figures(FIVE, &[("variance", "0.16")]);
    assert_figures(
        &format!("{FIVE} --ties merged-first"),
        &[("variance", "1.36")],
    );
    assert_figures(
        &format!("{FIVE} --block 2"),
        &[("per_symbol", "2.16"), ("efficiency", "0.982")],
    );
    // From Nicolae Cleju's exercises at TU Iasi.
    assert_figures(
        "--weights a:1/2,b:1/4,c:1/8,d:1/8 --codes a=00,b=01,c=10,d=11",
        &[("efficiency", "0.875"), ("redundancy", "0.125")],
    );
    // From lebalz's notes for schools.
    assert_figures(
        "--text MISSISSIPPI",
        &[("total_bits", "21"), ("fixed_bits", "22")],
    );
    // From China's 408 entrance exam of 2012.
    assert_eq!(
        codes("--weights 10,35,40,50,60,200")["merges"],
        json!([45, 85, 110, 195, 395])
    );
}

#[test]
fn each_method_and_view_gives_its_published_codes() {
    let reduced = codes(&format!(
        "{IASI} --first-bit 1 --order reverse --view columns"
    ));
    assert_eq!(words(&reduced), "0011 1 0010 01 000");
    assert_eq!(
        reduced["columns"],
        json!([
            [0.4, 0.25, 0.2, 0.1, 0.05],
            [0.4, 0.25, 0.2, 0.15],
            [0.4, 0.35, 0.25],
            [0.6, 0.4]
        ])
    );
    assert_eq!(
        words(&codes(&format!("{IASI} --method shannon-fano"))),
        "1111 0 1110 10 110"
    );
    assert_eq!(
        words(&codes(&format!("{IASI} --method shannon"))),
        "11110 00 1101 01 101"
    );
    let cut = codes("--weights A:15,B:7,C:6,D:6,E:5 --method shannon-fano");
    assert_eq!(words(&cut), "00 01 10 110 111");
    assert_eq!(cut["total_bits"], json!(89));
}

#[test]
fn codes_of_more_digits_have_their_dummies() {
    let quaternary = "--weights a:0.4,b:0.3,c:0.2,d:0.04,e:0.03,f:0.02,g:0.009,h:0.001 \
        --arity 4 --first-bit 1 --order reverse";
    assert_eq!(words(&codes(quaternary)), "0 1 2 30 31 32 330 331");
    assert_figures(quaternary, &[("average_bits", "1.11")]);
    // From China's 408 entrance exam of 2013.
    let ternary = codes("--weights 2,3,4,5,6,7 --arity 3");
    assert_eq!(ternary["total_bits"], json!(46));
    assert_eq!(ternary["merges"], json!([5, 14, 27]));
}

#[test]
fn the_end_symbol_is_coded_and_stops_the_decoder() {
    // From Stanford's CS106B of 2016.
    let json = codes("--text 'ab ab cab' --eof");
    assert_eq!(words(&json), "00 10 11 010 011");
    assert_eq!(json["payload_bits"], json!(22));
    assert_eq!(json["symbols"][4]["symbol"], json!(256));
    let stopped = codes("--text 'ab ab cab' --eof --bits 1011011000");
    assert_eq!(stopped["decoded"], json!(["a", "b"]));
}

#[test]
fn a_code_with_no_weights_is_judged_alone() {
    // The first three are Nicolae Cleju's, and the last two are from Cover and Thomas's
    // problem 5.6.
    let cases = [
        ("0,10,110,1110", [true, true, false], 0.9375),
        ("0,01,011,0111", [false, true, false], 0.9375),
        ("0,100,11,110", [false, false, false], 1.0),
        ("0,10,11", [true, true, true], 1.0),
        ("00,01,10,110", [true, true, false], 0.875),
    ];
    for (list, [prefix_free, uniquely_decodable, complete], kraft_sum) in cases {
        let (json, status) = check(&format!("--codes {list}"));
        assert_eq!(json["prefix_free"], prefix_free, "{list}");
        assert_eq!(json["uniquely_decodable"], uniquely_decodable, "{list}");
        assert_eq!(json["complete"], complete, "{list}");
        assert_eq!(json["kraft_sum"].as_f64(), Some(kraft_sum), "{list}");
        if prefix_free {
            assert_eq!(json["verdict"], "prefix-free");
            assert_eq!(status, Some(0));
        } else {
            assert_eq!(json["verdict"], "not-prefix-free");
            assert_eq!(status, Some(1));
        }
    }
    let (json, _) = check("--codes 0,100,11,110");
    assert_eq!(
        json["ambiguous"],
        json!({"bits": "110", "readings": [["c", "a"], ["d"]]})
    );
}

#[test]
fn a_tree_can_be_optimal_and_not_greedy() {
    let (json, status) =
        check("--text rococosheep --codes c=000,h=001,e=010,p=011,o=10,r=110,s=111");
    assert_eq!(json["verdict"], "optimal");
    assert_eq!(json["greedy"], false);
    assert_eq!(status, Some(0));
    let explanation = json["explanation"].as_str().unwrap();
    assert_contains(explanation, "joins 'h' (1) and 'c' (2), and skips 'p' (1)");
}

#[test]
fn check_passes_what_codes_prints_under_the_same_options() {
    let options = [
        "--eof",
        "--arity 3",
        "--arity 10 --eof",
        "--block 3",
        "--block 2 --ascii",
        "--method shannon",
        "--method shannon-fano",
        "--max-length 6",
    ];
    for flags in options {
        let input = format!("--text 'tab, \"then\" a table; then, at last: a stable tab,' {flags}");
        ok(&format!(
            "huffwalk codes {input} > table && huffwalk check {input} --codes-file table"
        ));
    }
    let (json, _) = check("--weights 1,1,2,4,8 --codes 0000,0001,001,01,1 --max-length 3");
    assert_eq!(json["verdict"], "too-long");
    let (json, status) = check(
        "--weights A:15,B:7,C:6,D:6,E:5 --method shannon-fano --codes A=0,B=100,C=101,D=110,E=111",
    );
    assert_eq!(json["verdict"], "optimal");
    assert_eq!(json["follows_method"], false);
    assert_eq!(status, Some(1));
}

#[test]
fn blocks_lose_nothing_of_a_file_of_any_length() {
    // Four bytes in an uneven order, to a length that leaves the last block short.
    let data: Vec<u8> = (0..300_001u32)
        .map(|nth| [0, 255, b'a', b'\n'][(nth * 7 / 3 % 4) as usize])
        .collect();
    for (length, flags) in [
        (0, "--block 2"),
        (1, "--block 3 --eof"),
        (7, "--block 3"),
        (data.len(), "--block 2"),
        (data.len(), "--block 5 --eof --method shannon"),
    ] {
        let folder = Folder::with(&[("data", &data[..length])]);
        let round_trip = format!("huffwalk compress data {flags} && huffwalk decompress < data.hw");
        assert!(folder.ok(&round_trip).bytes == data[..length]);
    }
}

#[test]
fn runs_are_written_as_schools_set_them_and_read_back() {
    let cases = [
        (r"0011\n1110\n", "--notation rows", "2,2\n0,3,1\n"),
        (
            r"11111\n00000\n",
            "--notation rows --count-bits 2",
            "0,3,0,2\n3,0,2\n",
        ),
        (
            r"WWB\nBBW\n",
            "--notation rows --colours WB",
            "2,1\n0,2,1\n",
        ),
        (r"AAAAAABBB*77777\n", "--notation flag", "*6ABBB*1**5:7\n"),
        (
            r"AAAAAABBB*\n",
            "--notation flag --marker @ --count-bits 2",
            "@3A@3A@3B*\n",
        ),
        (r"WWWWWWWWWWB\n", "--count-bits 3", "7W3W1B\n"),
    ];
    for (text, flags, runs) in cases {
        let written = format!("printf '{text}' | huffwalk runs {flags}");
        assert_eq!(ok(&written).out, runs);
        assert_eq!(
            ok(&format!("{written} | huffwalk runs --decode {flags}")).out,
            text.replace(r"\n", "\n")
        );
    }
    assert_eq!(
        ok("huffwalk runs --decode --notation rows --text '2, 2 0,3,1'").out,
        "0011\n1110\n"
    );
    assert_eq!(
        ok(r"printf '0011\r\n1110\r\n\r\n' | huffwalk runs --notation rows").out,
        "2,2\n0,3,1\n"
    );
    let size = ok("huffwalk runs --text 0000011100000011 --notation pairs --count-bits 4").err;
    assert_contains(&size, "4 runs × (4 + 1) bits = 20 bits");
    assert_contains(&size, "loses 4 bits");
}

#[test]
fn options_that_cannot_go_together_are_refused_with_the_reason() {
    let cases = [
        ("codes --text ab --arity 3 --method shannon", "binary codes"),
        ("codes --text ab --arity 3 --canonical", "counts in binary"),
        ("codes --text ab --arity 3 --format gzip", "hold bits"),
        ("codes --text ab --arity 3 --decoder lookup", "by bits"),
        ("codes --text ab --arity 3 --flip 1", "no file"),
        ("codes --text ab --block 2 --format duke", "one byte"),
        ("codes --text ab --eof --format algs4", "no place"),
        (
            "codes --text ab --method shannon --format preorder",
            "empty branch",
        ),
        (
            "codes --text ab --method shannon-fano --format stanford",
            "only counts",
        ),
        (
            "codes --text ab --method shannon --view columns",
            "makes none",
        ),
        ("codes --weights a:.5,b:.5 --eof", "whole counts"),
        ("codes --weights a:1,b:2,c:3 --block 11", "65,536"),
        (
            "codes --weights a:1,b:2 --block 10 --view columns",
            "at most 1,000",
        ),
        (
            "frame --text ab --notation flag --format gzip",
            "run-length",
        ),
        ("runs --text ab --marker @", "--notation flag"),
        ("compress --arity 3", "holds bits"),
    ];
    for (line, words) in cases {
        Folder::new().refused(&format!("huffwalk {line}"), 2, words);
    }
    Folder::new().refused("huffwalk runs --text abc --notation rows", 1, "two colours");
    Folder::new().refused(
        "huffwalk runs --text 9W --decode --count-bits 3",
        1,
        "at most 7",
    );
}

#[test]
fn every_question_in_the_docs_is_answered() {
    let rows = include_str!("../../docs/conventions.md")
        .lines()
        .filter(|line| line.starts_with("| \""));
    let commands: Vec<_> = rows
        .filter_map(|row| row.split('`').find(|cell| cell.starts_with("huffwalk ")))
        .collect();
    assert!(commands.len() >= 20);
    for command in commands {
        let ran = Folder::new().run(command);
        assert!(!ran.out.is_empty(), "{command}: {}", ran.err);
        for line in ran.err.lines() {
            let is_error = line.starts_with("huffwalk: ") && !line.contains("note:");
            assert!(!is_error, "{command}: {}", ran.err);
        }
    }
}

#[test]
fn codes_prints_the_working_that_each_option_calls_for() {
    let lines = [
        "--weights 2,3,4,5,6,7 --arity 3 --view columns",
        "--weights 5,29,7 --view array",
        "--weights A:15,B:7,C:6,D:6,E:5 --method shannon-fano",
        "--weights a:.9,b:.1 --block 2",
    ];
    let mut transcripts = Vec::new();
    for line in lines {
        let printed = ok(&format!("huffwalk codes {line}")).out;
        transcripts.push(format!("$ {line}\n{printed}"));
    }
    insta::assert_snapshot!(transcripts.join("\n"));
}

#[test]
fn check_lists_the_sets_of_dangling_suffixes() {
    let ran = Folder::new().run("huffwalk check --codes 'C = 10, 00, 11, 110'");
    assert_contains(&ran.out, "test: S1 = {0}, S2 = {0}.");
    // The test ends with the first set that holds a code.
    let ran = Folder::new().run("huffwalk check --codes 1,011,01110,1110,10011");
    assert_contains(&ran.out, "test: S1 = {10, 0011, 110}, S2 = {0, 011, 10}.");
}
