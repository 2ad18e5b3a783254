mod copied;
mod details;
mod layouts;
mod random;
mod refusals;
mod shapes;
mod symbols;

use super::parse;
use super::parsed::{ParsedTable, Values};

/// `a=5 b=2`, with any notes in brackets after it, or the problem. The advice on headings is cut to `…`.
fn shown(text: &str, values: Values) -> String {
    let advice = format!(
        ", and so on (the headings `symbol` and `{}` would settle it)",
        values.noun()
    );
    let line = |parsed: ParsedTable| {
        let pairs = parsed.pairs.iter().map(|pair| {
            format!(
                "{}={}",
                pair.symbol.replace(' ', "␣").replace('\n', "↵"),
                pair.value
            )
        });
        pairs
            .chain(
                parsed
                    .notes
                    .iter()
                    .map(|note| format!("[{}]", note.replace(&advice, "…"))),
            )
            .collect::<Vec<_>>()
            .join(" ")
    };
    parse(text, values).map_or_else(|problem| format!("refused: {problem}"), line)
}

/// Lists every case that is wrong, and not only the first.
#[track_caller]
fn assert_all(values: Values, cases: &[(&str, &str)]) {
    let wrong = |&(text, expected): &(&str, &str)| {
        let found = shown(text, values);
        (found != expected).then(|| format!("{text:?}\n   gave {found}\n   not  {expected}\n"))
    };
    let report: String = cases.iter().filter_map(wrong).collect();
    assert!(report.is_empty(), "\n{report}");
}
