//! Exports, opened by the programs that they are for.

use crate::{Folder, assert_contains, assert_lacks};

/// A text of the characters that HTML, DOT and LaTeX treat specially.
pub const NASTY: &str = r#"<b>&"\{}%_$#</script>"#;
/// The start of that text, as the name of one symbol.
const NASTY_NAME: &str = r#"<b>&"\{}%_$#"#;
/// That name, escaped for HTML and SVG.
const AS_MARKUP: &str = r"&lt;b&gt;&amp;&quot;\{}%_$#";
/// The form feed, which `pdftotext` writes after each page.
pub const PAGE_END: char = '\u{c}';

/// A folder with two exports: `letters` of the nasty text, and `names` of a table of nasty names.
/// The text is one symbol's name too, so that it must survive whole, and not only letter by letter.
fn exported(kind: &str, extension: &str) -> Folder {
    let table = format!(
        "\"{}\",2\n\"</script>\",1\n\"&amp;\",1\n",
        NASTY_NAME.replace('"', "\"\"")
    );
    let folder = Folder::with(&[("nasty", NASTY.as_bytes()), ("names.csv", table.as_bytes())]);
    folder.ok(&format!(
        "huffwalk export nasty --as {kind} -o letters.{extension}"
    ));
    folder.ok(&format!(
        "huffwalk export --weights-file names.csv --as {kind} -o names.{extension}"
    ));
    folder
}

#[test]
fn the_users_text_is_escaped_in_every_export() {
    let svg = exported("svg", "svg").read_text("names.svg");
    assert_contains(&svg, &format!(">{AS_MARKUP}</text>"));
    let dot = exported("dot", "dot").read_text("names.dot");
    assert_contains(&dot, r#"label="<b>&amp;\"\\{}%_$#\n2""#);
    let tikz = exported("tikz", "tex").read_text("names.tex");
    assert_contains(
        &tikz,
        r"{\char60{}b\char62{}\char38{}\char34{}\char92{}\char123{}\char125{}\char37{}",
    );
    let page = exported("html", "html").read_text("names.html");
    assert_contains(&page, AS_MARKUP);
    assert_eq!(page.matches("</script>").count(), 1);
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_the_dot() {
    let svg = exported("dot", "dot")
        .ok("dot -Tsvg letters.dot > letters.svg && dot -Tsvg names.dot")
        .out;
    assert_contains(&svg, &format!(">{AS_MARKUP}</text>"));
    assert_contains(&svg, ">&amp;amp;</text>");
}

#[test]
#[ignore = "needs pdfLaTeX with TikZ, and pdftotext"]
fn latex_compiles_the_tikz() {
    let folder = exported("tikz", "tex");
    let print_every_byte = r#"seq 0 255 | while read n; do printf "\\$(printf %o $n)"; done"#;
    folder.ok(&format!(
        "{print_every_byte} | huffwalk export --as tikz -o bytes.tex"
    ));
    for name in ["letters", "names", "bytes"] {
        let ran = folder.ok(&format!("pdflatex -halt-on-error {name}.tex"));
        assert!(ran.out.contains("(1 page"), "{name}");
    }
    assert_contains(&folder.ok("pdftotext names.pdf -").out, NASTY_NAME);
}

/// The deck's text, once it has compiled with a page for each frame, and with nothing that
/// overflows or is missing.
fn compiled_deck(folder: &Folder, flags: &str) -> String {
    folder.ok(&format!(
        "huffwalk export {flags} --as beamer -o deck.tex --force"
    ));
    folder.ok("pdflatex -halt-on-error deck.tex");
    let source = folder.read_text("deck.tex");
    let frames = source.matches("\\begin{frame}").count();
    let log = String::from_utf8_lossy(&folder.read("deck.log")).into_owned();
    assert!(!log.contains("Overfull"), "{flags}: {log}");
    assert!(!log.contains("Missing character"), "{flags}: {log}");
    assert!(log.contains(&format!("({frames} page")), "{flags}: {log}");
    folder.ok("pdftotext deck.pdf -").out
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and pdftotext"]
fn latex_compiles_the_decks_of_a_word_and_a_pangram() {
    let folder = Folder::new();
    for input in ["--text mississippi", "--sample pangram"] {
        let text = compiled_deck(&folder, input);
        let route = folder.ok(&format!("huffwalk steps {input} --pace guided"));
        assert_eq!(text.matches(PAGE_END).count(), route.out.lines().count());
        assert_contains(&text, "Round trip verified");
        assert_lacks(&text, "U+");
    }
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and pdftotext"]
fn the_users_text_stays_text_in_a_deck() {
    let folder = exported("tikz", "tex");
    let deck = compiled_deck(&folder, "--weights-file names.csv --at codes");
    assert_contains(&deck, NASTY_NAME);
    let long = format!("'żółć ^^M~`中{}'", r"\end{frame}%".repeat(6));
    let deck = compiled_deck(&folder, &format!("--text {long} --at decode:end"));
    assert_contains(&deck, "U+4E2D");
}
