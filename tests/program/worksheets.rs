//! `worksheet`

use crate::Folder;

pub const EVERY_KIND: &str = "--view array --eof --canonical --figures --method shannon-fano --arity 3 --block 2 \
    --judge --max-length 3 --notation flag --count-bits 3";
pub const ODD_WORDS: &str =
    "<b>&lt</b>\nit's $(x) `y`\nA=B: 100%\n-größe\nмама мыла\nabcdefghijklmnop\n";

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

/// The key's commands, as a teacher would copy them from the page.
fn commands(key: &str) -> Vec<String> {
    let command = |rest: &str| {
        html_escape::decode_html_entities(rest.split_once("</code>").unwrap().0).into()
    };
    key.split("<p class=\"check\"><code>")
        .skip(1)
        .map(command)
        .collect()
}

#[test]
fn a_seed_always_gives_the_same_sheets_and_the_key_is_apart() {
    let folder = Folder::new();
    folder.ok("huffwalk worksheet --seed 1 --count 2 -o class.html");
    assert_eq!(folder.names(), ["class-key.html", "class.html"]);
    insta::assert_snapshot!(text(&folder, "class.html").split_once("<body>").unwrap().1);
    folder.refused(
        "huffwalk worksheet --seed 2 --count 2 -o class.html",
        1,
        "already exists",
    );
}

#[test]
fn each_homework_option_adds_a_question_and_its_answer() {
    let page = crate::ok(&format!(
        "huffwalk worksheet --seed 1 --count 1 {EVERY_KIND}"
    ))
    .out;
    let body = page.split_once("<body>").unwrap().1;
    let without_trees: String = body
        .split("<svg")
        .map(|part| part.rsplit("</svg>").next().unwrap())
        .collect();
    insta::assert_snapshot!(without_trees);
}

#[test]
fn more_students_or_more_questions_change_no_earlier_one() {
    let first = |flags: &str| {
        let page = crate::ok(&format!("huffwalk worksheet --seed 7 {flags}")).out;
        page.split("Sheet 2, seed")
            .nth(1)
            .unwrap()
            .lines()
            .take(12)
            .collect::<String>()
    };
    assert_eq!(first("--count 2"), first("--count 40 --eof --judge"));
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
        let key = folder
            .ok(&format!(
                "huffwalk worksheet --seed 3 --count 6 --words words.txt {flags}"
            ))
            .out;
        assert!(key.contains("&lt;b&gt;&amp;lt&lt;/b&gt;") && !key.contains("<b>&"));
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
    let said = folder
        .ok("huffwalk worksheet --words words.txt --count 3")
        .err;
    assert!(
        said.contains("left out 'aaa'") && said.contains("1 text for 3 sheets"),
        "{said}"
    );
    assert!(
        folder
            .run("huffwalk worksheet --words words.txt -o words.txt -f")
            .err
            .contains("is the input")
    );
    folder.refused(
        "huffwalk worksheet --words none.txt",
        1,
        "none.txt: there is no word to use",
    );
    folder.refused("huffwalk worksheet --max-length 15", 2, "from 2 to 8");
    folder.refused("huffwalk worksheet --count 99999999999", 2, "at most 2,000");
}
