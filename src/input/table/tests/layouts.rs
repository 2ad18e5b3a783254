//! The ways that people and programs write a table, for the tests to write random tables in.

/// A symbol as a test writes it, and its value.
pub type Row = (String, String);

pub struct Layout {
    pub name: &'static str,
    /// Whether it can write any symbol. If not, the reader may refuse the table, but must not misread it.
    pub holds_anything: bool,
    pub write: fn(&[Row]) -> String,
}

/// `{s}` is the symbol as it is, `{q}` and `{j}` are its Python and JSON literals, `{c}` its CSV cell,
/// `{l}` its label on screen, `{u}` itself but for a line end, `{m}` its Markdown and `{h}` its HTML. `{v}` is the value, and `{i}` counts from 0.
fn fill(template: &str, index: usize, (symbol, value): &Row) -> String {
    let python = match symbol.as_str() {
        "'" => "\"'\"".to_owned(),
        "\"" => "'\"'".to_owned(),
        _ => format!("'{}'", symbol.replace('\\', "\\\\").replace('\n', "\\n")),
    };
    let is_plain = !symbol.contains([',', ';', '"', '\n', ' ']);
    let forms = [
        ("s}", symbol.clone()),
        ("u}", symbol.replace('\n', "\\n")),
        (
            "m}",
            symbol
                .replace(' ', "␣")
                .replace('\n', "↵")
                .replace('|', "\\|"),
        ),
        ("q}", python),
        ("j}", serde_json::json!(symbol).to_string()),
        (
            "c}",
            if is_plain {
                symbol.clone()
            } else {
                format!("\"{}\"", symbol.replace('"', "\"\""))
            },
        ),
        ("l}", symbol.replace(' ', "␣").replace('\n', "↵")),
        (
            "h}",
            html_escape::encode_text(symbol)
                .replace(' ', "&#32;")
                .replace('\n', "\\n"),
        ),
        ("v}", value.clone()),
        (
            "V}",
            value
                .chars()
                .filter_map(|c| char::from_u32(c as u32 + 0xfee0))
                .collect(),
        ),
        ("i}", index.to_string()),
    ];
    let filled = |piece: &str| {
        forms
            .iter()
            .find_map(|(key, form)| Some(format!("{form}{}", piece.strip_prefix(key)?)))
    };
    let piece = |(index, piece): (usize, &str)| {
        filled(piece)
            .filter(|_| index > 0)
            .unwrap_or(format!("{}{piece}", if index > 0 { "{" } else { "" }))
    };
    template.split('{').enumerate().map(piece).collect()
}

fn each(rows: &[Row], template: &str, between: &str) -> String {
    rows.iter()
        .enumerate()
        .map(|(index, row)| fill(template, index, row))
        .collect::<Vec<_>>()
        .join(between)
}

macro_rules! layouts {
    ($($name:literal, $holds_anything:literal: $before:literal $([$template:literal, $between:literal] $after:literal)+;)*) => {
        pub const LAYOUTS: &[Layout] = &[$(Layout {
            name: $name,
            holds_anything: $holds_anything,
            write: |rows| [$before, $(&each(rows, $template, $between), $after),+].concat(),
        }),*];
    };
}

layouts! {
    "typed", true: "" ["{l}:{v}", ","] "";
    "typed with spaces", true: "" ["{l} = {v}", ", "] "";
    "typed without commas", false: "" ["{l}:{v}", " "] "";
    "a line each", true: "" ["{l}: {v}", "\n"] "\n";
    "a line each, printed raw", false: "" ["{s}: {v}", "\n"] "\n";
    "under a title", true: "Huffman table:\n\n" ["{l}: {v}", "\n"] "\n";
    "arrows", true: "" ["{l} -> {v}", "\n"] "";
    "arrows from the values", true: "" ["{v} → {l}", "\n"] "";
    "dashes", true: "" ["{l} - {v}", "\n"] "";
    "bullets", false: "" ["- {l}: {v}", "\n"] "";
    "a numbered list", false: "" ["{i}. {q} {v}", "\n"] "";
    "CSV", true: "" ["{c},{v}", "\r\n"] "\r\n";
    "CSV, printed raw", false: "" ["{s},{v}", "\n"] "\n";
    "CSV with the values first", true: "" ["{v};{c}", "\n"] "";
    "CSV with a header", true: "Zeichen;Wert\n" ["{c};{v}", "\n"] "";
    "CSV with an index and a note", true: ",symbol,value,note\n" ["{i},{c},{v},seen", "\n"] "";
    "tabs", true: "" ["{l}\t{v}", "\n"] "";
    "commas and tabs", false: "" ["{l},\t{v}", "\n"] "";
    "spaces", true: "" ["{l}    {v}", "\n"] "";
    "spaces, printed raw", false: "" ["{s} {v}", "\n"] "\n";
    "uniq -c", false: "" ["      {v} {u}", "\n"] "\n";
    "a tally", false: "" ["{l} | **** | {v}", "\n"] "\n";
    "a cell a line", false: "Symbol\nValue\n" ["{l}\n{v}", "\n"] "";
    "pairs on a line", false: "" ["{l} {v}", ", "] "";
    "in parentheses", false: "" ["{l}({v})", " "] "";
    "sentences", true: "" ["The character {q} has {v} in all.", "\n"] "";
    "labelled fields", true: "" ["Symbol: {q}, Value: {v}", "\n"] "";
    "full-width", false: "字符，数值\n" ["{l}，{V}", "\n"] "";
    "full-width, typed", false: "" ["{l}：{V}", "、"] "";
    "Markdown", true: "| Letter | Value |\n|---|--:|\n" ["| {l} | {v} |", "\n"] "\n";
    "Markdown with code spans", false: "```\nLetter | Value\n-- | --\n" ["`{l}` | **{v}**", "\n"] "\n```";
    "boxes", true: "┌───┬───┐\n" ["│ {l} │ {v} │", "\n├───┼───┤\n"] "\n└───┴───┘";
    "psql", true: " ch | value\n----+---\n" [" {l}  | {v}", "\n"] "\n(some rows)\n";
    "a wiki", false: "{| class=\"wikitable\"\n! Char !! Value\n|-\n" ["| {l} || {v}", "\n|-\n"] "\n|}";
    "HTML", true: "<table>\n<tr><th>Symbol</th><th>Value</th></tr>\n" ["<tr>\n <td>{h}</td>\n <td><b>{v}</b></td>\n</tr>", "\n"] "</table>";
    "XML", false: "" ["<entry key={j} value=\"{v}\"/>", "\n"] "";
    "Python", true: "{" ["{q}: {v}", ", "] "}";
    "a Counter", true: "freq = Counter({" ["{q}: '{v}'", ",\n  "] "})";
    "Python's tuples", true: "dict_items([" ["({q}, {v})", ", "] "])";
    "a heap of tuples", true: "[" ["({v}, {q})", ", "] "]";
    "pandas", false: "" ["{l}    {v}", "\n"] "\nName: count, dtype: int64";
    "JSON", true: "{\n" ["  {j}: \"{v}\"", ",\n"] "\n}\n";
    "JSON objects", true: "[\n" [" {\n  \"char\": {j},\n  \"value\": \"{v}\"\n }", ",\n"] "\n]";
    "JavaScript", true: "Map(9) { " ["{q} => {v}", ", "] " }";
    "Java", false: "{" ["{s}={v}", ", "] "}";
    "Go", false: "map[" ["{s}:{v}", " "] "]";
    "Scala", false: "HashMap(" ["{s} -> {v}", ", "] ")";
    "Scala's tuples", false: "List(" ["({s},{v})", ", "] ")";
    "Haskell", true: "fromList [" ["({q},{v})", ","] "]";
    "C++", true: "std::map<char, int> table = {" ["{{q}, {v}}", ", "] "};";
    "C#", false: "" ["[{l}, {v}]", "\n"] "";
    "PHP", false: "Array\n(\n" ["    [{l}] => {v}", "\n"] "\n)\n";
    "Ruby", true: "{" ["{j}=>{v}", ", "] "}";
    "across", false: "Letter " ["{l}", " "] "\nValue " ["{v}", " "] "";
    "across, as R prints it", false: "\n" ["{l}", "  "] "\n" ["{v}", " "] " \n";
    "across, with long labels", false: "Source symbol  " ["{l}", "  "] "\nIts value (as given)  " ["{v}", "  "] "";
    "across, in CSV", false: "" ["{c}", ","] "\n" ["{v}", ","] "\n";
    "across, in Markdown", true: "| x | " ["{m}", " | "] " |\n|-" ["-", "|-"] "|\n| value | " ["{v}", " | "] " |";
    "two arrays", true: "char symbols[] = {" ["{q}", ", "] "};\nint values[] = {" ["{v}", ", "] "};";
    "two arrays on a line", true: "{\"symbols\": [" ["{j}", ", "] "], \"values\": [" ["{v}", ", "] "]}";
}
