//! Snapshots of the stages and the dialogs.

use super::*;

/// Compares the screens at some places of a lesson with the snapshot of this name.
fn assert_snapshot(name: &str, line: &str, places: &[&str]) {
    let mut screens = Vec::new();
    for place in places {
        screens.push(opening_screen(&format!("{line} --theme mono --at {place}")));
    }
    insta::assert_snapshot!(name, screens.join("\n"), line);
}

#[test]
fn every_stage_of_the_usual_lesson_looks_as_it_should() {
    assert_snapshot(
        "why",
        ABRACADABRA,
        &["why:1", "why:2", "why:3", "why:5", "why:6"],
    );
    assert_snapshot("count", ABRACADABRA, &["count:5", "count:end"]);
    assert_snapshot(
        "build",
        ABRACADABRA,
        &["build:1", "build:12", "build:17", "build:end"],
    );
    assert_snapshot("codes", ABRACADABRA, &["codes:6"]);
    assert_snapshot("encode", ABRACADABRA, &["encode:4"]);
    assert_snapshot(
        "file",
        ABRACADABRA,
        &["file:1", "file:7", "file:11", "file:15"],
    );
    assert_snapshot("decode", ABRACADABRA, &["decode:8", "decode:19"]);
    assert_snapshot(
        "verify",
        ABRACADABRA,
        &[
            "verify:2",
            "verify:3",
            "verify:4",
            "verify:5",
            "verify:7",
            "verify:8",
            "verify:9",
            "verify:10",
            "verify:11",
            "verify:19",
            "verify:20",
            "verify:end",
        ],
    );
}

#[test]
fn other_inputs_look_as_they_should() {
    assert_snapshot("pangram", "--sample pangram", &["build:end"]);
    assert_snapshot("sentence", "--sample sentence", &["build:end"]);
    assert_snapshot("story", "--sample story", &["why", "build:100", "encode:2"]);
    assert_snapshot(
        "chapter",
        CHAPTER,
        &["count:end", "build:250", "decode:50%", "verify:2"],
    );
    assert_snapshot("ascii", "--text abracadabra --ascii", &["decode:19"]);
    assert_snapshot("empty", "--text ''", &["count"]);
}

#[test]
fn every_format_looks_as_it_should() {
    assert_snapshot("preorder", PREORDER, &["file:4", "decode:5"]);
    assert_snapshot("cse13s", CSE13S, &["file:end", "decode:12"]);
    assert_snapshot("algs4", ALGS4, &["file:9"]);
    assert_snapshot("gzip", GZIP, &["file:9", "file:end"]);
    assert_snapshot(
        "duke",
        DUKE,
        &["encode:end", "file:4", "decode:5", "decode:end"],
    );
    assert_snapshot(
        "stanford",
        STANFORD,
        &["file:3", "decode:4", "decode:11", "decode:20", "decode:end"],
    );
}

#[test]
fn run_length_lessons_look_as_they_should() {
    assert_snapshot("rle", RUNS, &["why", "encode:20", "decode:5", "verify:end"]);
    assert_snapshot("bitmap", "--sample heart --format rle", &["decode:end"]);
    assert_snapshot("rows", ROW_NOTATION, &["encode:8", "verify:2"]);
    assert_snapshot("flag", FLAG_NOTATION, &["encode:4", "verify:end"]);
}

#[test]
fn other_ways_to_build_and_decode_look_as_they_should() {
    assert_snapshot(
        "breadth_match_heap",
        BREADTH_MATCH_HEAP,
        &["build:12", "codes:5", "decode:19"],
    );
    assert_snapshot(
        "lookup_canonical_flip",
        LOOKUP_CANONICAL_FLIP,
        &["canonical:6", "decode:24", "verify:2"],
    );
    assert_snapshot("limit", LIMITED, &["limit:9", "limit:end"]);
    assert_snapshot("columns", COLUMNS, &["build:6", "build:11", "verify:15"]);
    assert_snapshot("array", ARRAY, &["build:6", "build:13"]);
    assert_snapshot("ternary", TERNARY, &["build:8", "build:end", "decode:3"]);
    assert_snapshot(
        "shannon_fano",
        SHANNON_FANO,
        &["build:3", "build:end", "compare:1", "compare:end"],
    );
    assert_snapshot("shannon", SHANNON, &["build:11"]);
}

#[test]
fn optional_stages_look_as_they_should() {
    assert_snapshot("blocks", BLOCKS, &["blocks:7", "verify:22"]);
    assert_snapshot("products", WEIGHTED_BLOCKS, &["blocks:4"]);
    assert_snapshot("padding", END_SYMBOL, &["padding:end"]);
    assert_snapshot(
        "two_readings",
        AMBIGUOUS_CODES,
        &["judge:4", "judge:6", "judge:end"],
    );
    assert_snapshot("greedy", JUDGED_CODES, &["judge:8", "judge:end"]);
}

#[test]
fn every_dialog_looks_as_it_should() {
    let dialogs = [
        "?",
        "g",
        "ehello",
        "ca=0,b=10,c=110,d=1110,r=1111",
        "b0110",
        "s",
        "x",
        "t",
        "p",
        "z",
        "v",
    ];
    let line = "--text abracadabra --theme mono --at build:12";
    let screens = dialogs.map(|keys| typed(line, keys));
    insta::assert_snapshot!(screens.join("\n"));
}
