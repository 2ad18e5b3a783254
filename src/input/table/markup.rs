//! Removing a table's markup: rules, fences, tags, TeX's commands and enclosing brackets.

use super::punctuation::{fold, is_listed, words};
use super::totals::is_summary_word;

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];
const CAPTIONS: &str = "table figure fig exercise example problem question task tabelle aufgabe tableau \
    exercice tabla tabela tabella ejercicio zadanie таблица";

pub struct Plain {
    /// A removed line is replaced by a space, so that the others keep their line numbers.
    pub text: String,
    /// The row at which a paragraph of figures below the table starts.
    pub summary: Option<usize>,
}

pub fn without_markup(text: &str) -> Plain {
    let ends_tex_row = |line: &str| {
        line.contains('&')
            && line
                .trim_end()
                .trim_end_matches("\\hline")
                .trim_end()
                .ends_with("\\\\")
    };
    let converted = if ["</td>", "</TD>", "<tr><td"]
        .iter()
        .any(|tag| text.contains(tag))
    {
        Some(from_html(text))
    } else {
        (text.contains("\\begin{") || text.lines().any(ends_tex_row)).then(|| from_tex(text))
    };
    let (mut lines, mut has_entry) = (Vec::new(), false);
    for line in converted.as_deref().unwrap_or(text).split('\n') {
        let mut words = words(line);
        if has_entry
            && lines.last() == Some(&"")
            && words.next().is_some_and(is_summary_word)
            && words.count() >= 2
            && (line.contains(" bit")
                || line.contains(" digit")
                || line.contains(':') && !line.contains('\t'))
        {
            return Plain {
                text: lines.join("\n"),
                summary: Some(lines.len() + 1),
            };
        }
        has_entry |= line.contains(char::is_numeric);
        lines.push(if is_rule(line.trim()) { " " } else { line });
    }
    Plain {
        text: lines.join("\n"),
        summary: None,
    }
}

/// The one line that reads as `Table 2: Counts` does, which would otherwise pass for a symbol and its value.
pub fn title_of(text: &str) -> Option<&str> {
    let is_caption = |line: &&str| {
        let (name, rest) = line.trim().split_once(' ').unwrap_or_default();
        let title = rest.trim_start_matches(|c: char| c.is_numeric() || c == '.');
        is_listed(&name.trim_end_matches('.').to_lowercase(), CAPTIONS)
            && rest.starts_with(char::is_numeric)
            && title.contains(char::is_alphabetic)
            && !title.trim_start().starts_with(char::is_lowercase)
            && !title.contains(char::is_numeric)
    };
    let mut captions = text.lines().filter(is_caption);
    captions.next().filter(|_| captions.next().is_none())
}

/// Windows' `cmd` hands on the quotes of `--weights 'a:5,b:2'`, which other shells take away.
pub fn without_shell_quotes(text: &str) -> &str {
    let is_one_table = |inside: &&str| {
        !inside.contains(['\'', '\n']) && inside.ends_with(|c: char| c.is_numeric() || c == '%')
    };
    text.strip_prefix('\'')
        .and_then(|rest| rest.strip_suffix('\''))
        .filter(is_one_table)
        .unwrap_or(text)
}

/// A line that draws the table, or tells a program how to read it.
fn is_rule(line: &str) -> bool {
    let is_drawing = |c: char| "-=+|:_~* \t".contains(fold(c)) || ('─'..='╿').contains(&c);
    let has_stroke = [
        "--", "==", "__", "~~", ":-", "-:", "|-", "──", "━━", "══", "－－",
    ]
    .iter()
    .any(|stroke| line.contains(stroke));
    has_stroke && line.chars().all(is_drawing)
        || line
            .strip_prefix("```")
            .is_some_and(|language| language.chars().all(|c| c.is_alphabetic() || c == '+'))
        || line.starts_with("{| ") && !line.ends_with('}')
        || ["{|", "|}"].contains(&line)
        || line.starts_with("sep=") && line.len() == 5 && !line.ends_with(char::is_numeric)
}

/// A line for each `tr`, and a tab before each cell.
fn from_html(html: &str) -> String {
    let mut text = String::new();
    for (index, piece) in html.split('<').enumerate() {
        let (tag, content) = piece
            .split_once('>')
            .filter(|_| index > 0)
            .unwrap_or(("", piece));
        match tag
            .split_whitespace()
            .next()
            .unwrap_or_default()
            .to_ascii_lowercase()
            .as_str()
        {
            "tr" | "/table" if !text.is_empty() => text.push('\n'),
            "td" | "th" => text.push('\t'),
            _ => {}
        }
        text += &html_escape::decode_html_entities(
            &content.split_whitespace().collect::<Vec<_>>().join(" "),
        );
    }
    text
}

/// A line for each `\\`, and a tab for each `&`.
fn from_tex(tex: &str) -> String {
    let (mut text, mut rest) = (String::new(), tex);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c {
            '\\' => rest = tex_command(rest, &mut text),
            '&' => text.push('\t'),
            '\n' | '\t' | '~' => text.push(' '),
            '$' | '{' | '}' => {}
            _ => text.push(c),
        }
    }
    text
}

/// Writes what the command after a backslash prints, and gives the rest.
fn tex_command<'a>(tex: &'a str, text: &mut String) -> &'a str {
    let letters = tex
        .find(|c: char| !c.is_ascii_alphabetic())
        .unwrap_or(tex.len());
    let (name, rest) = tex.split_at(letters.max(tex.chars().next().map_or(0, char::len_utf8)));
    let argument = |rest: &'a str| {
        let end = rest.bytes().take(100).position(|byte| byte == b'}')?;
        Some((rest[..end].strip_prefix('{')?, &rest[end + 1..]))
    };
    match (
        name,
        argument(rest).and_then(|(first, rest)| Some((first, argument(rest)?))),
    ) {
        ("\\", _) => text.push('\n'),
        ("frac" | "dfrac" | "tfrac", Some((top, (bottom, rest)))) => {
            *text += &format!("{top}/{bottom}");
            return rest;
        }
        ("begin", Some((_, (_, rest)))) => return rest,
        ("begin" | "end" | "label" | "cline" | "caption", _) => {
            let rest = argument(rest).map_or(rest, |(_, rest)| rest);
            return rest
                .strip_prefix('[')
                .and_then(|rest| rest.get(..8)?.find(']').map(|end| &rest[end + 1..]))
                .unwrap_or(rest);
        }
        ("textvisiblespace", _) => text.push('␣'),
        (
            "hline" | "toprule" | "midrule" | "bottomrule" | "centering" | "(" | ")" | "[" | "]",
            _,
        ) => {}
        // Such as \textbf, whose argument is what counts.
        _ if letters > 0 && rest.starts_with('{') => {}
        _ => *text += name,
    }
    rest
}

/// What the brackets at the text's end enclose, from the outermost pair inward:
/// `Counter({'a': 5})` gives `{'a': 5}` and `'a': 5`. It stops before it would leave a value behind.
pub fn unwrapped(text: &str) -> impl Iterator<Item = &str> {
    let is_sign = |c: char| ":=-→".contains(c);
    let inside = move |text: &&'_ str| {
        let text = text.trim_end_matches(|c: char| c.is_whitespace() || c == ';' || c == ',');
        let (open, close) = BRACKETS
            .into_iter()
            .find(|&(_, close)| text.ends_with(close))?;
        let (before, inside) = text.strip_suffix(close)?.split_once(open)?;
        let has_value = before
            .split([' ', '\t', '\n', ':', '=', ',', ';'])
            .any(|word| word.starts_with(char::is_numeric));
        // What comes before `= {` is a variable's name, as in a debugger's `[main.rs:12] counts = {`.
        let is_assigned = before.ends_with("= ") && !before.contains([',', '\n']) && open == '{';
        // The brackets of `a() b(5)` are not one pair.
        let is_closed_at_once = inside.starts_with(close)
            && inside[1..].starts_with(' ')
            && !inside[1..].trim_start().starts_with(is_sign);
        ((is_assigned || !has_value) && !is_closed_at_once)
            .then_some((before.len() + 1, inside.len()))
    };
    std::iter::successors(Some(text), move |text| {
        inside(text).map(|(start, length)| &text[start..start + length])
    })
    .skip(1)
    .take(4)
}
