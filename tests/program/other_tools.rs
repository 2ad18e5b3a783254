//! Exports, opened by the programs that they are for.

use crate::Folder;

const NASTY: &str = r#"<b>&"\{}%_$#</script>"#;

/// The text is one symbol's name too, so that it must survive whole, and not only letter by letter.
fn exported(kind: &str, file: &str) -> Folder {
    let table = format!("\"{}\",2\n</script>,1\n&amp;,1\n", NASTY[..12].replace('"', "\"\""));
    let folder = Folder::with(&[("nasty", NASTY.as_bytes()), ("names.csv", table.as_bytes())]);
    folder.ok(&format!("huffwalk export nasty --as {kind} -o letters.{file}"));
    folder.ok(&format!("huffwalk export --weights-file names.csv --as {kind} -o names.{file}"));
    folder
}

const AS_MARKUP: &str = r"&lt;b&gt;&amp;&quot;\{}%_$#";

#[test]
fn the_users_text_is_escaped_in_every_export() {
    let text = |kind, file: &str| String::from_utf8(exported(kind, file).read(&format!("names.{file}"))).unwrap();
    assert!(text("svg", "svg").contains(&format!(">{AS_MARKUP}</text>")));
    assert!(text("dot", "dot").contains(r#"label="<b>&amp;\"\\{}%_$#\n2""#));
    assert!(
        text("tikz", "tex").contains(r"{\char60{}b\char62{}\char38{}\char34{}\char92{}\char123{}\char125{}\char37{}")
    );
    let page = text("html", "html");
    assert!(page.contains(AS_MARKUP) && page.matches("</script>").count() == 1);
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_the_dot() {
    let svg = exported("dot", "dot").ok("dot -Tsvg letters.dot > letters.svg && dot -Tsvg names.dot").out;
    assert!(svg.contains(&format!(">{AS_MARKUP}</text>")) && svg.contains(">&amp;amp;</text>"), "{svg}");
}

#[test]
#[ignore = "needs pdfLaTeX with TikZ, and pdftotext"]
fn latex_compiles_the_tikz() {
    let folder = exported("tikz", "tex");
    folder.ok(
        "seq 0 255 | while read n; do printf \"\\\\$(printf %o $n)\"; done | huffwalk export --as tikz -o bytes.tex",
    );
    for name in ["letters", "names", "bytes"] {
        assert!(folder.ok(&format!("pdflatex -halt-on-error {name}.tex")).out.contains("(1 page"), "{name}");
    }
    assert!(folder.ok("pdftotext names.pdf -").out.contains(&NASTY[..12]));
}

#[test]
#[ignore = "needs Chromium"]
fn chromium_steps_through_the_html() {
    let folder = exported("html", "html");
    let after = |keys: &str| {
        let press =
            format!("<script>for (const key of {keys}) dispatchEvent(new KeyboardEvent('keydown', {{key}}))</script>");
        std::fs::write(folder.path("pressed.html"), [folder.read("letters.html"), press.into()].concat()).unwrap();
        let page = folder.ok(
            "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
             --disable-component-update --disable-sync --user-data-dir=\"$(mktemp -d -p .)\" \
             $([ \"$(id -u)\" = 0 ] && echo --no-sandbox) --dump-dom \"file://$PWD/pressed.html\"",
        );
        page.out.split_once("<main>").unwrap().1.split_once("</main>").unwrap().0.to_owned()
    };
    assert!(after("['1', 'ArrowRight', 'ArrowRight', 'ArrowLeft']").contains("<b>A new symbol, '&lt;': its count"));
    assert!(after("Array(150).fill('ArrowRight')").contains("Round trip verified"));
    assert!(after("['1', ...Array(6).fill('ArrowRight')]").contains("Skipped counting"));
    assert!(after("['a', '1', ...Array(6).fill('ArrowRight')]").contains("symbol 6 of"));
    let decoded = after("['7', 'ArrowLeft']");
    assert!(decoded.contains(r#"decodes to: &lt;b&gt;&amp;"\{}%_$#&lt;/script&gt;"#), "{decoded}");
}
