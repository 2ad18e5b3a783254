//! The docs, run as they are written.

use std::path::Path;

use crate::Folder;
use crate::pty::{ESC, Pty, RIGHT};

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

struct DocPage {
    /// The path from the root of the repository.
    name: String,
    text: String,
}

/// The pages under `docs/`, and the README.
fn pages() -> Vec<DocPage> {
    let mut names = Vec::new();
    for entry in std::fs::read_dir(format!("{ROOT}/docs")).unwrap() {
        names.push(format!("docs/{}", entry.unwrap().file_name().display()));
    }
    names.push("README.md".into());

    let mut pages = Vec::new();
    for name in names {
        let text = std::fs::read_to_string(format!("{ROOT}/{name}")).unwrap();
        pages.push(DocPage { name, text });
    }
    pages
}

/// The contents of the fenced blocks in this language.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let opening = format!("{language}\n");
    // Prose and blocks take turns between the fences.
    let fenced = page.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(&opening))
        .collect()
}

/// What stands between backticks, outside the blocks.
fn spans(page: &str) -> Vec<&str> {
    let mut spans = Vec::new();
    for prose in page.split("```").step_by(2) {
        spans.extend(prose.split('`').skip(1).step_by(2));
    }
    spans
}

/// The files that the docs speak of.
fn readers_folder() -> Folder {
    Folder::with(&[
        ("book.txt", TEACHERS.as_bytes()),
        ("words.txt", b"otter\nbookkeeper\n"),
        ("answers.csv", blocks(TEACHERS, "csv")[0].as_bytes()),
        ("course.txt", blocks(CONVENTIONS, "conf")[0].as_bytes()),
    ])
}

fn opens_the_app(line: &str) -> bool {
    let command = line.split(' ').nth(1).unwrap_or_default();
    !line.starts_with("pdflatex") && !PRINTING.contains(&command)
}

/// Runs a line, which must work, and gives the folder back for the next line.
fn run(folder: Folder, line: &str) -> Folder {
    if opens_the_app(line) {
        let mut app = Pty::start_in(folder, line);
        assert_eq!(app.expect("q quit").press("q").status(), 0, "{line}");
        return std::mem::replace(&mut app.folder, Folder::new());
    }
    let ran = folder.run(line);
    // A verdict against some codes is an answer too.
    let is_verdict =
        line.starts_with("huffwalk check") && ran.status == Some(1) && !ran.out.is_empty();
    assert!(ran.status == Some(0) || is_verdict, "{line}: {}", ran.err);
    folder
}

fn is_command_to_test(line: &str) -> bool {
    line.starts_with("huffwalk ") || line.starts_with("pdflatex ")
}

/// The commands in a page. Those of one block make one script, and one in the prose stands alone.
fn scripts(page: &str) -> Vec<Vec<&str>> {
    let mut scripts = Vec::new();
    for block in blocks(page, "sh") {
        let commands = block.lines().filter(|line| is_command_to_test(line));
        scripts.push(commands.collect());
    }
    for span in spans(page) {
        if is_command_to_test(span) {
            scripts.push(vec![span]);
        }
    }
    scripts
}

/// What a script needs installed.
#[derive(PartialEq)]
enum ScriptNeeds {
    OnlyHuffwalk,
    OtherTools,
}

fn needs_of(script: &[&str]) -> ScriptNeeds {
    for line in script {
        if line.starts_with("pdflatex ") || line.contains("png") {
            return ScriptNeeds::OtherTools;
        }
    }
    ScriptNeeds::OnlyHuffwalk
}

/// Runs each script with these needs in a folder of its own, and returns how many lines ran.
fn run_commands(needs: ScriptNeeds) -> usize {
    let mut count = 0;
    for page in pages() {
        for script in scripts(&page.text) {
            if needs_of(&script) != needs {
                continue;
            }
            count += script.len();
            let mut folder = readers_folder();
            for line in script {
                folder = run(folder, line);
            }
        }
    }
    count
}

#[test]
fn every_command_works() {
    assert!(run_commands(ScriptNeeds::OnlyHuffwalk) >= 40);
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and a font"]
fn so_does_every_command_that_needs_other_tools() {
    assert!(run_commands(ScriptNeeds::OtherTools) >= 10);
}

#[test]
fn what_the_docs_say_is_printed_is_printed() {
    let pages = pages();
    let transcripts: Vec<_> = pages
        .iter()
        .flat_map(|page| blocks(&page.text, "console"))
        .collect();
    assert!(transcripts.len() >= 3);
    for transcript in transcripts {
        let (line, printed) = transcript["$ ".len()..].split_once('\n').unwrap();
        let ran = readers_folder().ok(line);
        let shown = if ran.out.is_empty() { ran.err } else { ran.out };
        assert_eq!(shown, printed);
    }
}

/// The flags that a page's prose names, other than Cargo's.
fn flags(page: &str) -> Vec<&str> {
    let mut flags = Vec::new();
    for span in spans(page) {
        if !span.starts_with("cargo ") {
            let words = span.split([' ', '[', ']']);
            flags.extend(words.filter(|word| word.starts_with("--")));
        }
    }
    flags
}

/// The targets of a page's links within the repository.
fn local_links(page: &str) -> Vec<&str> {
    let mut links = Vec::new();
    for rest in page.split("](").skip(1) {
        let link = rest.split(')').next().unwrap();
        if !link.contains("://") {
            links.push(link);
        }
    }
    links
}

/// The name by which a link refers to a heading.
fn anchor_of(heading: &str) -> String {
    let title = heading.trim_start_matches(['#', ' ']).to_lowercase();
    title.replace(' ', "-").replace(['?', '\''], "")
}

fn assert_link_leads_somewhere(page: &DocPage, link: &str) {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let mut path = Path::new(ROOT).join(&page.name);
    if !file.is_empty() {
        path.set_file_name(file);
    }
    let target = std::fs::read_to_string(path).expect(link);
    if !anchor.is_empty() {
        let mut headings = target.lines().filter(|line| line.starts_with('#'));
        let is_found = headings.any(|heading| anchor_of(heading) == anchor);
        assert!(is_found, "{}: {link}", page.name);
    }
}

#[test]
fn every_flag_and_every_link_exists() {
    // The man page's markup has a backslash before each hyphen.
    let man = crate::ok("huffwalk man").out.replace('\\', "");
    for page in pages() {
        for flag in flags(&page.text) {
            assert!(man.contains(flag), "{}: {flag}", page.name);
        }
        for link in local_links(&page.text) {
            assert_link_leads_somewhere(&page, link);
        }
    }
}

/// Presses → until the top line says `stop`, which must be a row of the lesson plan.
#[track_caller]
fn go_to_stop(app: &mut Pty, presses: usize, stop: &str) {
    assert!(TEACHERS.contains(&format!("| `{stop}`")), "{stop}");
    app.press(&RIGHT.repeat(presses)).expect(stop);
}

#[test]
fn the_lesson_plan_can_be_followed_from_start_to_finish() {
    let mut app = Pty::start(blocks(TEACHERS, "sh")[0].trim());
    app.expect("1 of 6");

    go_to_stop(&mut app, 1, "2 of 6");
    app.press(RIGHT).expect("Short codes can clash");

    go_to_stop(&mut app, 12, "symbol 11 of 11");
    go_to_stop(&mut app, 12, "merge 2 of 4");
    app.press("t").expect("one total: 23 bits");
    app.press(ESC).expect("Pop 'b'");

    go_to_stop(&mut app, 24, "code 5 of 5");
    go_to_stop(&mut app, 9, "the whole file");
    go_to_stop(&mut app, 22, "bit 5 of 23");
    app.press("f").expect("Flipped");
    app.press(&RIGHT.repeat(12))
        .expect("first difference is at symbol 3");
    app.press("f").expect("verified");

    go_to_stop(&mut app, 2, "is it the best?");
    app.press("\r").expect("Can you beat 23 bits?");
    app.press(&format!("\r{RIGHT}\r"))
        .expect("after 1 swap: 31 bits");
    app.press(ESC).expect("Have a guess");

    go_to_stop(&mut app, 3, "the whole file");
    assert_eq!(app.expect("larger than the text").press("q").status(), 0);
}
