//! Removing what surrounds a table's cells: rules, fences, HTML's tags, a caption and a summary.

use std::borrow::Cow;

use super::punctuation::{is_listed, is_one_of, starts_with_digit, words};
use super::summary::is_summary_word;
use super::tex;

const CAPTIONS: &str = "table figure fig exercise example problem question task tabelle aufgabe \
    tableau exercice tabla tabela tabella ejercicio zadanie таблица";

/// A rule has one of these. A lone `-` or `|` may be a symbol.
const STROKES: [&str; 11] = [
    "--", "==", "__", "~~", ":-", "-:", "|-", "──", "━━", "══", "－－",
];

/// A table's text without its markup.
pub struct UnmarkedText {
    /// A removed line is replaced by a space, so that the others keep their line numbers.
    pub text: String,
    /// The row at which a paragraph of figures below the table starts. The text ends before it.
    pub summary_row: Option<usize>,
}

pub fn without_markup(text: &str) -> UnmarkedText {
    let text: Cow<'_, str> = if is_html(text) {
        html_to_text(text).into()
    } else if tex::is_tex(text) {
        tex::to_text(text).into()
    } else {
        text.into()
    };
    let mut lines = Vec::new();
    let mut has_entry = false;
    let mut summary_row = None;
    for line in text.split('\n') {
        let starts_paragraph = lines.last() == Some(&"");
        if has_entry && starts_paragraph && starts_summary(line) {
            summary_row = Some(lines.len() + 1);
            break;
        }
        has_entry |= line.contains(char::is_numeric);
        lines.push(if is_rule(line.trim()) { " " } else { line });
    }
    UnmarkedText {
        text: lines.join("\n"),
        summary_row,
    }
}

/// Such as `Average length is 2 bits` or `Encoded string is:`. `Total: 13` is too short, and is
/// left to be checked against the weights.
fn starts_summary(line: &str) -> bool {
    const FEWEST_WORDS: usize = 3;

    let has_unit = line.contains(" bit") || line.contains(" digit");
    let has_label = line.contains(':') && !line.contains('\t');
    is_summary_word(line) && words(line).count() >= FEWEST_WORDS && (has_unit || has_label)
}

/// The line that reads as `Table 2: Counts` does, which would otherwise pass for a symbol and its
/// value. If several lines do, they are entries after all.
pub fn caption_of(text: &str) -> Option<&str> {
    let mut captions = text.lines().filter(|line| is_caption(line));
    let first = captions.next()?;
    captions.next().is_none().then_some(first)
}

/// A word such as `Table`, a number, and a title. `Table 3 times` is an entry: it has no capital.
fn is_caption(line: &str) -> bool {
    let Some((name, rest)) = line.trim().split_once(' ') else {
        return false;
    };
    let title = rest.trim_start_matches(|c: char| c.is_numeric() || c == '.');
    is_listed(&name.trim_end_matches('.').to_lowercase(), CAPTIONS)
        && starts_with_digit(rest)
        && title.contains(char::is_alphabetic)
        && !title.trim_start().starts_with(char::is_lowercase)
        && !title.contains(char::is_numeric)
}

/// Windows' `cmd` hands on the quotes of the argument `'a:5,b:2'`, which other shells take away.
pub fn without_shell_quotes(text: &str) -> &str {
    if let Some(rest) = text.strip_prefix('\'')
        && let Some(inside) = rest.strip_suffix('\'')
        && !inside.contains(['\'', '\n'])
        && inside.ends_with(|c: char| c.is_numeric() || c == '%')
    {
        return inside;
    }
    text
}

/// A line that draws the table, or tells a program how to read it.
fn is_rule(line: &str) -> bool {
    is_drawn_rule(line) || is_code_fence(line) || is_wiki_bracket(line) || names_separator(line)
}

/// Such as `+---+---+` or `├───┤`.
fn is_drawn_rule(line: &str) -> bool {
    STROKES.iter().any(|stroke| line.contains(stroke)) && line.chars().all(is_drawing_char)
}

fn is_drawing_char(c: char) -> bool {
    let is_box_drawing = ('─'..='╿').contains(&c);
    is_box_drawing || is_one_of(c, "-=+|:_~* \t")
}

/// Markdown's three backticks, with or without a language such as `c++`.
fn is_code_fence(line: &str) -> bool {
    match line.strip_prefix("```") {
        Some(language) => language.chars().all(|c| c.is_alphabetic() || c == '+'),
        None => false,
    }
}

/// A wiki's table opens with `{|` and any attributes, and closes with `|}`.
fn is_wiki_bracket(line: &str) -> bool {
    line == "{|" || line == "|}" || (line.starts_with("{| ") && !line.ends_with('}'))
}

/// Excel's `sep=;`. `sep=7` is an entry.
fn names_separator(line: &str) -> bool {
    match line.strip_prefix("sep=") {
        Some(separator) => separator.len() == 1 && !starts_with_digit(separator),
        None => false,
    }
}

fn is_html(text: &str) -> bool {
    text.contains("</td>") || text.contains("</TD>") || text.contains("<tr><td")
}

/// A line for each `tr`, and a tab before each cell.
fn html_to_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let before_first_tag = pieces.next().unwrap_or_default();
    let mut text = html_content(before_first_tag);
    for piece in pieces {
        let (tag, content) = piece.split_once('>').unwrap_or(("", piece));
        let tag_name = tag.split_whitespace().next().unwrap_or_default();
        match tag_name.to_ascii_lowercase().as_str() {
            "tr" | "/table" if !text.is_empty() => text.push('\n'),
            "td" | "th" => text.push('\t'),
            _ => {}
        }
        text += &html_content(content);
    }
    text
}

/// The text between two tags, with single spaces and with `<` for `&lt;`.
fn html_content(content: &str) -> String {
    let words: Vec<_> = content.split_whitespace().collect();
    html_escape::decode_html_entities(&words.join(" ")).into_owned()
}
