//! The docs, run as they are written.

use crate::Folder;
use crate::pty::{Pty, RIGHT};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const TEACHERS: &str = include_str!("../../docs/teachers.md");
const CONVENTIONS: &str = include_str!("../../docs/conventions.md");
/// Any other command line opens the app.
const PRINTING: [&str; 11] = [
    "codes",
    "check",
    "compress",
    "decompress",
    "runs",
    "export",
    "worksheet",
    "frame",
    "steps",
    "completions",
    "man",
];

/// Each page's path from the root, and its text.
fn pages() -> Vec<(String, String)> {
    let docs = std::fs::read_dir(format!("{ROOT}/docs")).unwrap();
    let names = docs
        .map(|entry| format!("docs/{}", entry.unwrap().file_name().display()))
        .chain(["README.md".into()]);
    names
        .map(|name| {
            (
                name.clone(),
                std::fs::read_to_string(format!("{ROOT}/{name}")).unwrap(),
            )
        })
        .collect()
}

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// What stands between backticks, outside the blocks.
fn spans(page: &str) -> impl Iterator<Item = &str> {
    page.split("```")
        .step_by(2)
        .flat_map(|prose| prose.split('`').skip(1).step_by(2))
}

/// The files that the docs speak of.
fn readers_folder() -> Folder {
    Folder::with(&[
        ("book.txt", TEACHERS.as_bytes()),
        ("words.txt", b"otter\nbookkeeper\n"),
        (
            "answers.csv",
            blocks(TEACHERS, "csv").next().unwrap().as_bytes(),
        ),
        (
            "course.txt",
            blocks(CONVENTIONS, "conf").next().unwrap().as_bytes(),
        ),
    ])
}

fn run(folder: Folder, line: &str) -> Folder {
    if line.starts_with("pdflatex")
        || line
            .split(' ')
            .nth(1)
            .is_some_and(|word| PRINTING.contains(&word))
    {
        // A verdict against some codes is an answer too.
        let ran = folder.run(line);
        let is_verdict =
            line.starts_with("huffwalk check") && ran.status == Some(1) && !ran.out.is_empty();
        assert!(ran.status == Some(0) || is_verdict, "{line}: {}", ran.err);
        return folder;
    }
    let mut app = Pty::start_in(folder, line);
    assert_eq!(app.expect("q quit").press("q").status(), 0, "{line}");
    std::mem::replace(&mut app.folder, Folder::new())
}

/// Runs each block's lines in one folder, and returns how many there were.
fn run_commands(with_other_tools: bool) -> usize {
    let is_own = |line: &&str| line.starts_with("huffwalk ") || line.starts_with("pdflatex ");
    let needs_tools = |lines: &[&str]| {
        lines
            .iter()
            .any(|line| line.starts_with("pdflatex ") || line.contains("png"))
    };
    let mut count = 0;
    for (_, page) in pages() {
        let scripts =
            blocks(&page, "sh").map(|block| block.lines().filter(is_own).collect::<Vec<_>>());
        for lines in scripts.chain(spans(&page).filter(is_own).map(|line| vec![line])) {
            if needs_tools(&lines) == with_other_tools {
                count += lines.len();
                lines.into_iter().fold(readers_folder(), run);
            }
        }
    }
    count
}

#[test]
fn every_command_works() {
    assert!(run_commands(false) >= 40);
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and a font"]
fn so_does_every_command_that_needs_other_tools() {
    assert!(run_commands(true) >= 10);
}

#[test]
fn what_the_docs_say_is_printed_is_printed() {
    let pages = pages();
    let transcripts: Vec<_> = pages
        .iter()
        .flat_map(|page| blocks(&page.1, "console"))
        .collect();
    assert!(transcripts.len() >= 3);
    for (line, printed) in transcripts
        .into_iter()
        .map(|block| block[2..].split_once('\n').unwrap())
    {
        let ran = readers_folder().ok(line);
        assert_eq!(if ran.out.is_empty() { ran.err } else { ran.out }, printed);
    }
}

#[test]
fn every_flag_and_every_link_exists() {
    let (pages, man) = (pages(), crate::ok("huffwalk man").out.replace('\\', ""));
    let anchor = |line: &str| {
        line.trim_start_matches(['#', ' '])
            .to_lowercase()
            .replace(' ', "-")
            .replace(['?', '\''], "")
    };
    for (name, page) in &pages {
        let words = spans(page)
            .filter(|span| !span.starts_with("cargo "))
            .flat_map(|span| span.split([' ', '[', ']']));
        words
            .filter(|word| word.starts_with("--"))
            .for_each(|flag| assert!(man.contains(flag), "{name}: {flag}"));
        for link in page
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap())
            .filter(|link| !link.contains("://"))
        {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let own = std::path::Path::new(ROOT).join(name);
            let target = std::fs::read_to_string(if file.is_empty() {
                own
            } else {
                own.with_file_name(file)
            })
            .expect(link);
            assert!(
                heading.is_empty()
                    || target
                        .lines()
                        .any(|line| line.starts_with('#') && anchor(line) == heading),
                "{name}: {link}"
            );
        }
    }
}

#[test]
fn the_lesson_plan_can_be_followed_from_start_to_finish() {
    let mut app = Pty::start(blocks(TEACHERS, "sh").next().unwrap().trim());
    app.expect("1 of 6");
    // The presses to each stop, what the top line says there, and then any keys with what they show.
    type Presses<'a> = &'a [(&'a str, &'a str)];
    let stops: [(usize, &str, Presses<'_>); 8] = [
        (1, "2 of 6", &[(RIGHT, "Short codes can clash")]),
        (12, "symbol 11 of 11", &[]),
        (
            12,
            "merge 2 of 4",
            &[("t", "one total: 23 bits"), ("\x1b", "Pop 'b'")],
        ),
        (24, "code 5 of 5", &[]),
        (9, "the whole file", &[]),
        (
            22,
            "bit 5 of 23",
            &[
                ("f", "Flipped"),
                (&RIGHT.repeat(12), "first difference is at symbol 3"),
                ("f", "verified"),
            ],
        ),
        (
            2,
            "is it the best?",
            &[
                ("\r", "Can you beat 23 bits?"),
                (&format!("\r{RIGHT}\r"), "after 1 swap: 31 bits"),
                ("\x1b", "Have a guess"),
            ],
        ),
        (3, "the whole file", &[]),
    ];
    for (presses, stop, keys) in &stops {
        assert!(TEACHERS.contains(&format!("| `{stop}`")), "{stop}");
        app.press(&RIGHT.repeat(*presses)).expect(stop);
        keys.iter()
            .for_each(|(keys, shown)| _ = app.press(keys).expect(shown));
    }
    assert_eq!(app.expect("larger than the text").press("q").status(), 0);
}
