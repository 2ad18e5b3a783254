//! The ways that people and programs write a table, for the tests to write random tables in.

use super::label;

/// A symbol as a test writes it, and its value.
pub type WrittenPair = (String, String);

pub struct WrittenLayout {
    pub name: &'static str,
    /// Whether it can write any symbol. If not, the reader may refuse the table, but must not
    /// misread it.
    pub holds_anything: bool,
    pub write: fn(&[WrittenPair]) -> String,
}

/// Writes one pair by a template. A brace that opens no field stays as it is.
fn fill(template: &str, index: usize, pair: &WrittenPair) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap().to_owned();
    for piece in pieces {
        if let Some((name, rest)) = piece.split_once('}')
            && let Some(field) = field(name, index, pair)
        {
            text += &format!("{field}{rest}");
        } else {
            text += &format!("{{{piece}");
        }
    }
    text
}

/// What a template's `{name}` stands for.
fn field(name: &str, index: usize, (symbol, value): &WrittenPair) -> Option<String> {
    Some(match name {
        "raw" => symbol.clone(),
        "escaped" => symbol.replace('\n', "\\n"),
        "label" => label(symbol),
        "markdown" => label(symbol).replace('|', "\\|"),
        "python" => python_literal(symbol),
        "json" => serde_json::json!(symbol).to_string(),
        "csv" => csv_cell(symbol),
        "html" => html_escape::encode_text(symbol)
            .replace(' ', "&#32;")
            .replace('\n', "\\n"),
        "value" => value.clone(),
        "wide_value" => value.chars().filter_map(full_width).collect(),
        "index" => index.to_string(),
        _ => return None,
    })
}

fn python_literal(symbol: &str) -> String {
    match symbol {
        "'" => "\"'\"".to_owned(),
        _ => format!("'{}'", symbol.replace('\\', "\\\\").replace('\n', "\\n")),
    }
}

fn csv_cell(symbol: &str) -> String {
    if symbol.contains([',', ';', '"', '\n', ' ']) {
        format!("\"{}\"", symbol.replace('"', "\"\""))
    } else {
        symbol.to_owned()
    }
}

fn full_width(c: char) -> Option<char> {
    char::from_u32(c as u32 + ('！' as u32 - '!' as u32))
}

fn each(pairs: &[WrittenPair], template: &str, between: &str) -> String {
    let mut written = Vec::new();
    for (index, pair) in pairs.iter().enumerate() {
        written.push(fill(template, index, pair));
    }
    written.join(between)
}

/// Each layout is its name, `holds_anything`, and its text. In the text, `[template, between]`
/// stands for all the pairs.
macro_rules! layouts {
    ($(
        $name:literal, $holds_anything:literal:
        $before:literal $([$template:literal, $between:literal] $after:literal)+;
    )*) => {
        pub const LAYOUTS: &[WrittenLayout] = &[$(WrittenLayout {
            name: $name,
            holds_anything: $holds_anything,
            write: |pairs| [$before, $(&each(pairs, $template, $between), $after),+].concat(),
        }),*];
    };
}

layouts! {
    "typed", true: "" ["{label}:{value}", ","] "";
    "typed with spaces", true: "" ["{label} = {value}", ", "] "";
    "typed without commas", false: "" ["{label}:{value}", " "] "";
    "a line each", true: "" ["{label}: {value}", "\n"] "\n";
    "a line each, printed raw", false: "" ["{raw}: {value}", "\n"] "\n";
    "under a title", true: "Huffman table:\n\n" ["{label}: {value}", "\n"] "\n";
    "arrows", true: "" ["{label} -> {value}", "\n"] "";
    "arrows from the values", true: "" ["{value} → {label}", "\n"] "";
    "dashes", true: "" ["{label} - {value}", "\n"] "";
    "bullets", false: "" ["- {label}: {value}", "\n"] "";
    "a numbered list", false: "" ["{index}. {python} {value}", "\n"] "";
    "CSV", true: "" ["{csv},{value}", "\r\n"] "\r\n";
    "CSV, printed raw", false: "" ["{raw},{value}", "\n"] "\n";
    "CSV with the values first", true: "" ["{value};{csv}", "\n"] "";
    "CSV with a header", true: "Zeichen;Wert\n" ["{csv};{value}", "\n"] "";
    "CSV with an index and a note", true:
        ",symbol,value,note\n" ["{index},{csv},{value},seen", "\n"] "";
    "tabs", true: "" ["{label}\t{value}", "\n"] "";
    "commas and tabs", false: "" ["{label},\t{value}", "\n"] "";
    "spaces", true: "" ["{label}    {value}", "\n"] "";
    "spaces, printed raw", false: "" ["{raw} {value}", "\n"] "\n";
    "uniq -c", false: "" ["      {value} {escaped}", "\n"] "\n";
    "a tally", false: "" ["{label} | **** | {value}", "\n"] "\n";
    "a cell a line", false: "Symbol\nValue\n" ["{label}\n{value}", "\n"] "";
    "pairs on a line", false: "" ["{label} {value}", ", "] "";
    "in parentheses", false: "" ["{label}({value})", " "] "";
    "sentences", true: "" ["The character {python} has {value} in all.", "\n"] "";
    "labelled fields", true: "" ["Symbol: {python}, Value: {value}", "\n"] "";
    "full-width", false: "字符，数值\n" ["{label}，{wide_value}", "\n"] "";
    "full-width, typed", false: "" ["{label}：{wide_value}", "、"] "";
    "Markdown", true: "| Letter | Value |\n|---|--:|\n" ["| {label} | {value} |", "\n"] "\n";
    "Markdown with code spans", false:
        "```\nLetter | Value\n-- | --\n" ["`{label}` | **{value}**", "\n"] "\n```";
    "boxes", true: "┌───┬───┐\n" ["│ {label} │ {value} │", "\n├───┼───┤\n"] "\n└───┴───┘";
    "psql", true: " ch | value\n----+---\n" [" {label}  | {value}", "\n"] "\n(some rows)\n";
    "a wiki", false:
        "{| class=\"wikitable\"\n! Char !! Value\n|-\n" ["| {label} || {value}", "\n|-\n"] "\n|}";
    "HTML", true:
        "<table>\n<tr><th>Symbol</th><th>Value</th></tr>\n"
        ["<tr>\n <td>{html}</td>\n <td><b>{value}</b></td>\n</tr>", "\n"] "</table>";
    "XML", false: "" ["<entry key={json} value=\"{value}\"/>", "\n"] "";
    "Python", true: "{" ["{python}: {value}", ", "] "}";
    "a Counter", true: "freq = Counter({" ["{python}: '{value}'", ",\n  "] "})";
    "Python's tuples", true: "dict_items([" ["({python}, {value})", ", "] "])";
    "a heap of tuples", true: "[" ["({value}, {python})", ", "] "]";
    "pandas", false: "" ["{label}    {value}", "\n"] "\nName: count, dtype: int64";
    "JSON", true: "{\n" ["  {json}: \"{value}\"", ",\n"] "\n}\n";
    "JSON objects", true:
        "[\n" [" {\n  \"char\": {json},\n  \"value\": \"{value}\"\n }", ",\n"] "\n]";
    "JavaScript", true: "Map(9) { " ["{python} => {value}", ", "] " }";
    "Java", false: "{" ["{raw}={value}", ", "] "}";
    "Go", false: "map[" ["{raw}:{value}", " "] "]";
    "Scala", false: "HashMap(" ["{raw} -> {value}", ", "] ")";
    "Scala's tuples", false: "List(" ["({raw},{value})", ", "] ")";
    "Haskell", true: "fromList [" ["({python},{value})", ","] "]";
    "C++", true: "std::map<char, int> table = {" ["{{python}, {value}}", ", "] "};";
    "C#", false: "" ["[{label}, {value}]", "\n"] "";
    "PHP", false: "Array\n(\n" ["    [{label}] => {value}", "\n"] "\n)\n";
    "Ruby", true: "{" ["{json}=>{value}", ", "] "}";
    "across", false: "Letter " ["{label}", " "] "\nValue " ["{value}", " "] "";
    "across, as R prints it", false: "\n" ["{label}", "  "] "\n" ["{value}", " "] " \n";
    "across, with long labels", false:
        "Source symbol  " ["{label}", "  "] "\nIts value (as given)  " ["{value}", "  "] "";
    "across, in CSV", false: "" ["{csv}", ","] "\n" ["{value}", ","] "\n";
    "across, in Markdown", true:
        "| x | " ["{markdown}", " | "] " |\n|-" ["-", "|-"] "|\n| value | " ["{value}", " | "] " |";
    "two arrays", true:
        "char symbols[] = {" ["{python}", ", "] "};\nint values[] = {" ["{value}", ", "] "};";
    "two arrays on a line", true:
        "{\"symbols\": [" ["{json}", ", "] "], \"values\": [" ["{value}", ", "] "]}";
}
