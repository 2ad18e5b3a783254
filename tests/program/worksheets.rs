//! `worksheet`, which writes a sheet of questions for each student, and the teacher's key.

use crate::{Folder, assert_contains, assert_lacks, ok};

/// The flags that ask for every kind of question.
pub const EVERY_KIND: &str = "--view array --eof --canonical --figures --method shannon-fano \
    --arity 3 --block 2 --judge --max-length 3 --notation flag --count-bits 3";
pub const ODD_WORDS: &str =
    "<b>&lt</b>\nit's $(x) `y`\nA=B: 100%\n-größe\nмама мыла\nabcdefghijklmnop\n";

/// A page without its head and styles.
fn body(page: &str) -> &str {
    let (_, body) = page.split_once("<body>").unwrap();
    body
}

/// The key's commands, as a teacher would copy them from the page.
fn commands(key: &str) -> Vec<String> {
    let mut commands = Vec::new();
    for rest in key.split("<p class=\"check\"><code>").skip(1) {
        let (escaped, _) = rest.split_once("</code>").unwrap();
        commands.push(html_escape::decode_html_entities(escaped).into());
    }
    commands
}

#[test]
fn a_seed_always_gives_the_same_sheets_and_the_key_is_apart() {
    let folder = Folder::new();
    folder.ok("huffwalk worksheet --seed 1 --count 2 -o class.html");
    assert_eq!(folder.names(), ["class-key.html", "class.html"]);
    let page = folder.read_text("class.html");
    insta::assert_snapshot!(body(&page));
    folder.refused(
        "huffwalk worksheet --seed 2 --count 2 -o class.html",
        1,
        "already exists",
    );
}

#[test]
fn each_homework_option_adds_a_question_and_its_answer() {
    let line = format!("huffwalk worksheet --seed 1 --count 1 {EVERY_KIND}");
    let page = ok(&line).out;
    let without_trees: String = body(&page)
        .split("<svg")
        .map(|part| part.rsplit("</svg>").next().unwrap())
        .collect();
    insta::assert_snapshot!(without_trees);
}

fn start_of_second_sheet(flags: &str) -> String {
    let page = ok(&format!("huffwalk worksheet --seed 7 {flags}")).out;
    let sheet = page.split("Sheet 2, seed").nth(1).unwrap();
    sheet.lines().take(12).collect()
}

#[test]
fn more_students_or_more_questions_change_no_earlier_one() {
    assert_eq!(
        start_of_second_sheet("--count 2"),
        start_of_second_sheet("--count 40 --eof --judge")
    );
}

#[test]
fn every_command_in_a_key_passes_its_own_codes() {
    let folder = Folder::with(&[("words.txt", ODD_WORDS.as_bytes())]);
    for (flags, count) in [
        (EVERY_KIND, 36),
        (
            "--method shannon --first-bit 1 --ties heap --arity 10 --block 4",
            24,
        ),
    ] {
        let line = format!("huffwalk worksheet --seed 3 --count 6 --words words.txt {flags}");
        let key = folder.ok(&line).out;
        assert_contains(&key, "&lt;b&gt;&amp;lt&lt;/b&gt;");
        assert_lacks(&key, "<b>&");
        let commands = commands(&key);
        assert_eq!(commands.len(), count);
        for command in &commands {
            folder.ok(command);
        }
    }
}

#[test]
fn a_list_of_words_is_never_overwritten_and_its_faults_are_named() {
    let folder = Folder::with(&[("words.txt", b"otter\r\naaa\r\n"), ("none.txt", b"\n")]);
    let ran = folder.ok("huffwalk worksheet --words words.txt --count 3");
    assert_contains(&ran.err, "left out 'aaa'");
    assert_contains(&ran.err, "1 text for 3 sheets");
    let ran = folder.run("huffwalk worksheet --words words.txt -o words.txt -f");
    assert_contains(&ran.err, "is the input");
    folder.refused(
        "huffwalk worksheet --words none.txt",
        1,
        "none.txt: there is no word to use",
    );
    folder.refused("huffwalk worksheet --max-length 15", 2, "from 2 to 8");
    folder.refused("huffwalk worksheet --count 99999999999", 2, "at most 2,000");
}
