//! From a table in TeX to plain lines of cells.

/// The `}` of an argument is looked for within this many bytes, so that reading takes linear time.
const LONGEST_ARGUMENT: usize = 100;

/// The same for the `]` of a placement such as `[htbp]`.
const LONGEST_PLACEMENT: usize = 8;

pub fn is_tex(text: &str) -> bool {
    text.contains("\\begin{") || text.lines().any(is_tex_row)
}

/// Such as `a & 5 \\ \hline`.
fn is_tex_row(line: &str) -> bool {
    let without_rule = line.trim_end().trim_end_matches("\\hline");
    line.contains('&') && without_rule.trim_end().ends_with("\\\\")
}

/// A line for each `\\`, and a tab for each `&`.
pub fn to_text(tex: &str) -> String {
    let mut text = String::new();
    let mut rest = tex;
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c {
            '\\' => rest = print_command(rest, &mut text),
            '&' => text.push('\t'),
            '\n' | '\t' | '~' => text.push(' '),
            '$' | '{' | '}' => {}
            _ => text.push(c),
        }
    }
    text
}

/// Adds to `text` what the command after a backslash prints, and gives what follows the command.
fn print_command<'a>(tex: &'a str, text: &mut String) -> &'a str {
    let (name, rest) = split_command_name(tex);
    if matches!(name, "frac" | "dfrac" | "tfrac")
        && let Some((top, rest)) = split_argument(rest)
        && let Some((bottom, rest)) = split_argument(rest)
    {
        *text += &format!("{top}/{bottom}");
        return rest;
    }
    // As in `\begin{tabular}{l|r}`.
    if name == "begin"
        && let Some((_environment, rest)) = split_argument(rest)
        && let Some((_columns, rest)) = split_argument(rest)
    {
        return rest;
    }
    match name {
        "begin" | "end" | "label" | "cline" | "caption" => {
            let rest = split_argument(rest).map_or(rest, |(_, after)| after);
            return after_placement(rest).unwrap_or(rest);
        }
        "\\" => text.push('\n'),
        "textvisiblespace" => text.push('␣'),
        "hline" | "toprule" | "midrule" | "bottomrule" | "centering" => {}
        "(" | ")" | "[" | "]" => {}
        _ => {
            // In `\textbf{n}` the argument is what counts. `\alpha` and `\&` are symbols.
            let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic());
            if !(is_word && rest.starts_with('{')) {
                *text += name;
            }
        }
    }
    rest
}

/// A command's name is a run of letters, or else one other character.
fn split_command_name(tex: &str) -> (&str, &str) {
    let letters = tex.bytes().take_while(u8::is_ascii_alphabetic).count();
    let first_char = tex.chars().next().map_or(0, char::len_utf8);
    tex.split_at(letters.max(first_char))
}

/// What is in the braces that `tex` starts with, and what follows them.
fn split_argument(tex: &str) -> Option<(&str, &str)> {
    let end = tex
        .bytes()
        .take(LONGEST_ARGUMENT)
        .position(|byte| byte == b'}')?;
    let argument = tex[..end].strip_prefix('{')?;
    Some((argument, &tex[end + 1..]))
}

/// What follows the `[h]` of `\begin{table}[h]`.
fn after_placement(tex: &str) -> Option<&str> {
    let inside = tex.strip_prefix('[')?;
    let end = inside.get(..LONGEST_PLACEMENT)?.find(']')?;
    Some(&inside[end + 1..])
}
