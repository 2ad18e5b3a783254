//! Exports, opened by the programs that they are for.

use crate::Folder;

pub const NASTY: &str = r#"<b>&"\{}%_$#</script>"#;

/// The text is one symbol's name too, so that it must survive whole, and not only letter by letter.
fn exported(kind: &str, file: &str) -> Folder {
    let table = format!(
        "\"{}\",2\n\"</script>\",1\n\"&amp;\",1\n",
        NASTY[..12].replace('"', "\"\"")
    );
    let folder = Folder::with(&[("nasty", NASTY.as_bytes()), ("names.csv", table.as_bytes())]);
    folder.ok(&format!(
        "huffwalk export nasty --as {kind} -o letters.{file}"
    ));
    folder.ok(&format!(
        "huffwalk export --weights-file names.csv --as {kind} -o names.{file}"
    ));
    folder
}

const AS_MARKUP: &str = r"&lt;b&gt;&amp;&quot;\{}%_$#";

#[test]
fn the_users_text_is_escaped_in_every_export() {
    let text = |kind, file: &str| {
        String::from_utf8(exported(kind, file).read(&format!("names.{file}"))).unwrap()
    };
    assert!(text("svg", "svg").contains(&format!(">{AS_MARKUP}</text>")));
    assert!(text("dot", "dot").contains(r#"label="<b>&amp;\"\\{}%_$#\n2""#));
    assert!(
        text("tikz", "tex").contains(
            r"{\char60{}b\char62{}\char38{}\char34{}\char92{}\char123{}\char125{}\char37{}"
        )
    );
    let page = text("html", "html");
    assert!(page.contains(AS_MARKUP) && page.matches("</script>").count() == 1);
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_the_dot() {
    let svg = exported("dot", "dot")
        .ok("dot -Tsvg letters.dot > letters.svg && dot -Tsvg names.dot")
        .out;
    assert!(
        svg.contains(&format!(">{AS_MARKUP}</text>")) && svg.contains(">&amp;amp;</text>"),
        "{svg}"
    );
}

#[test]
#[ignore = "needs pdfLaTeX with TikZ, and pdftotext"]
fn latex_compiles_the_tikz() {
    let folder = exported("tikz", "tex");
    folder.ok(
        "seq 0 255 | while read n; do printf \"\\\\$(printf %o $n)\"; done | huffwalk export --as tikz -o bytes.tex",
    );
    for name in ["letters", "names", "bytes"] {
        assert!(
            folder
                .ok(&format!("pdflatex -halt-on-error {name}.tex"))
                .out
                .contains("(1 page"),
            "{name}"
        );
    }
    assert!(
        folder
            .ok("pdftotext names.pdf -")
            .out
            .contains(&NASTY[..12])
    );
}

/// The deck's text, once it has compiled with a page for each frame, and with nothing that overflows or is missing.
fn compiled_deck(folder: &Folder, flags: &str) -> String {
    folder.ok(&format!(
        "huffwalk export {flags} --as beamer -o deck.tex --force"
    ));
    folder.ok("pdflatex -halt-on-error deck.tex");
    let [source, log] = ["deck.tex", "deck.log"]
        .map(|name| String::from_utf8_lossy(&folder.read(name)).into_owned());
    assert!(
        !log.contains("Overfull") && !log.contains("Missing character"),
        "{flags}: {log}"
    );
    assert!(
        log.contains(&format!(
            "({} page",
            source.matches("\\begin{frame}").count()
        )),
        "{flags}: {log}"
    );
    folder.ok("pdftotext deck.pdf -").out
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and pdftotext"]
fn latex_compiles_the_decks_of_a_word_and_a_pangram() {
    let folder = Folder::new();
    for input in ["--text mississippi", "--sample pangram"] {
        let (text, route) = (
            compiled_deck(&folder, input),
            folder.ok(&format!("huffwalk steps {input} --pace guided")),
        );
        assert_eq!(text.matches('\u{c}').count(), route.out.lines().count());
        assert!(
            text.contains("Round trip verified") && !text.contains("U+"),
            "{text}"
        );
    }
}

#[test]
#[ignore = "needs pdfLaTeX with Beamer, and pdftotext"]
fn the_users_text_stays_text_in_a_deck() {
    let folder = exported("tikz", "tex");
    assert!(compiled_deck(&folder, "--weights-file names.csv --at codes").contains(&NASTY[..12]));
    let long = format!("'żółć ^^M~`中{}'", r"\end{frame}%".repeat(6));
    assert!(compiled_deck(&folder, &format!("--text {long} --at decode:end")).contains("U+4E2D"));
}
