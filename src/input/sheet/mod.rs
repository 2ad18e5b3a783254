//! Tables of symbols and values as spreadsheets save them. What is ambiguous is refused by row.

mod numbers;

use serde_json::Value;

use super::amount::{Amount, BadAmount};
use super::pairs::{Pair, parse_pairs, symbol_named};
use crate::problem::{Problem, quoted, refuse};

/// In order of preference, where several split the rows equally well.
const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];
const SYMBOL_HEADINGS: [&str; 9] = ["symbol", "char", "character", "letter", "name", "byte", "item", "value", "x"];
const WEIGHT_HEADINGS: [&str; 11] =
    ["weight", "count", "frequency", "frequencie", "freq", "probability", "prob", "percent", "occurrence", "p", "f"];
const CODE_HEADINGS: [&str; 3] = ["code", "codeword", "encoding"];
const TOTALS: [&str; 14] = [
    "total",
    "sum",
    "subtotal",
    "grand",
    "summe",
    "gesamt",
    "suma",
    "razem",
    "totale",
    "somme",
    "итого",
    "всего",
    "合计",
    "合計",
];

/// What the column beside the symbols holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    Weights,
    Codes,
}

impl Values {
    pub(super) fn noun(self) -> &'static str {
        if self == Values::Weights { "weight" } else { "code" }
    }

    fn fits(self, cell: &str) -> bool {
        match self {
            Values::Weights => Amount::parse(&numbers::without_separators(cell)) != Err(BadAmount::NotANumber),
            Values::Codes => !cell.trim().is_empty() && cell.trim().chars().all(|c| matches!(c, '0' | '1')),
        }
    }

    fn headings(self) -> &'static [&'static str] {
        if self == Values::Weights { &WEIGHT_HEADINGS } else { &CODE_HEADINGS }
    }
}

struct Row {
    number: u64,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn filled(&self) -> Vec<usize> {
        (0..self.cells.len()).filter(|&column| !self.cell(column).is_empty()).collect()
    }

    fn refuse<T>(&self, why: impl std::fmt::Display) -> Result<T, Problem> {
        refuse(format!("row {}: {why}", self.number))
    }

    /// The one column headed by one of these words.
    fn heading(&self, words: &[&str]) -> Option<usize> {
        let mut columns = self.filled().into_iter().filter(|&column| starts_with_word(self.cell(column), words));
        columns.next().filter(|_| columns.next().is_none())
    }
}

fn starts_with_word(cell: &str, words: &[&str]) -> bool {
    let lower = cell.to_lowercase();
    let word = lower.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()).unwrap_or_default();
    words.contains(&word) || word.len() > 3 && words.contains(&word.trim_end_matches('s'))
}

pub fn parse_sheet(text: &str, values: Values, notes: &mut Vec<String>) -> Result<Vec<Pair>, Problem> {
    if let Some(pairs) = from_json(text, values) {
        return Ok(pairs);
    }
    let typed = parse_pairs(text, values.noun());
    if typed.as_ref().is_ok_and(|pairs| pairs.iter().all(|pair| values.fits(&pair.value))) {
        return typed;
    }
    let sound = |rows: &[Row]| {
        rows.iter().filter(|row| row.filled().len() >= 2 && row.cells.iter().any(|cell| values.fits(cell))).count()
    };
    let (delimiter, rows) = DELIMITERS
        .into_iter()
        .rev()
        .map(|delimiter| (delimiter, split(text, delimiter)))
        .max_by_key(|(_, rows)| sound(rows))
        .unwrap_or_default();
    if sound(&rows) == 0 {
        return typed.or_else(|_| {
            refuse(format!("no row has a symbol and a {0}: write one `symbol,{0}` a line", values.noun()))
        });
    }

    let Layout { first, symbol, value } = layout(&rows, values)?;
    if first > 0 && rows[first - 1].heading(values.headings()).is_none() {
        notes.push(format!("row {} taken for a title or header", rows[first - 1].number));
    }
    let rows = &rows[first..];
    let mut pairs = Vec::new();
    for row in rows {
        let (name, cell) = (row.cell(symbol), row.cell(value));
        if values == Values::Weights && (starts_with_word(name, &TOTALS) || name.is_empty() && !cell.is_empty()) {
            return row.refuse(format!(
                "{} looks like a total, not a symbol's weight: remove the row",
                quoted(row.cells.join(" ").trim())
            ));
        } else if name.is_empty() || cell.is_empty() {
            return row.refuse(format!(
                "{} needs both a symbol and a {}",
                quoted(row.cells.join(" ").trim()),
                values.noun()
            ));
        }
        pairs.push(Pair { symbol: symbol_named(name), value: cell.to_owned(), place: format!("row {}", row.number) });
    }
    if values == Values::Weights {
        numbers::standardise(&mut pairs, delimiter)?;
        refuse_odd_ends(&pairs)?;
    }
    Ok(pairs)
}

/// An object from symbols to values, or what `codes --json` prints.
fn from_json(text: &str, values: Values) -> Option<Vec<Pair>> {
    let Value::Object(object) = serde_json::from_str(text).ok()? else { return None };
    let plain = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let entries: Vec<_> = match object.get("symbols") {
        Some(Value::Array(rows)) => {
            let symbol = |row: &Value| {
                row["symbol"].as_u64().map_or_else(|| plain(&row["symbol"]), |byte| format!("{byte:#04x}"))
            };
            rows.iter().map(|row| (symbol(row), plain(&row[values.noun()]))).collect()
        }
        _ => object.iter().map(|(symbol, value)| (symbol_named(symbol), plain(value))).collect(),
    };
    Some(
        entries
            .into_iter()
            .zip(1..)
            .map(|((symbol, value), index)| Pair { symbol, value, place: format!("entry {index}") })
            .collect(),
    )
}

/// The rows that hold anything, with their cells trimmed.
fn split(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter).buffer_capacity(256);
    let mut rows = Vec::new();
    // A line at a time, so that a stray quote cannot swallow the rows below it.
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.starts_with("sep=")) {
        let parts = line.split(char::from(delimiter)).map(str::to_owned);
        let mut cells: Vec<String> = match line.matches('"').count() {
            quotes if quotes == 0 || quotes % 2 == 1 => parts.collect(),
            _ => reader
                .from_reader(line.as_bytes())
                .records()
                .flatten()
                .flat_map(|record| record.iter().map(str::to_owned).collect::<Vec<_>>())
                .collect(),
        };
        if delimiter == b' ' {
            cells.retain(|cell| !cell.is_empty());
        }
        // A cell of nothing but spaces is the space symbol, if it stands beside just one other.
        let alone = cells.iter().filter(|cell| !cell.trim().is_empty()).count() == 1;
        let tidy = |cell: &String| {
            if alone && cell.trim().is_empty() && !cell.is_empty() {
                cell.chars().take(1).collect()
            } else {
                cell.trim().to_owned()
            }
        };
        let row = Row { number, cells: cells.iter().map(tidy).collect() };
        if !row.filled().is_empty() {
            rows.push(row);
        }
    }
    rows
}

struct Layout {
    /// The first row of data.
    first: usize,
    symbol: usize,
    value: usize,
}

fn layout(rows: &[Row], values: Values) -> Result<Layout, Problem> {
    let has_value = |row: &Row| row.cells.iter().any(|cell| values.fits(cell));
    let is_phrase = |row: &Row| row.cells.iter().any(|cell| cell.chars().count() > 4);
    // A header with known words settles everything, and whatever is above it is a title.
    for (index, row) in rows.iter().enumerate().take_while(|(_, row)| !has_value(row) || is_phrase(row)).take(8) {
        let (symbol, value, filled) = (row.heading(&SYMBOL_HEADINGS), row.heading(values.headings()), row.filled());
        let other = |known: usize| {
            filled
                .iter()
                .copied()
                .find(|&column| column != known)
                .filter(|_| filled.len() == 2 && row.cell(known).len() > 1)
        };
        if let (Some(symbol), Some(value), false) =
            (symbol.or(value.and_then(other)), value.or(symbol.and_then(other)), has_value(row))
        {
            let stray = rows[index..].iter().find(|below| below.filled().iter().any(|column| !filled.contains(column)));
            match stray {
                None => return Ok(Layout { first: index + 1, symbol, value }),
                Some(stray) if has_value(stray) && rows.get(index + 1).is_some_and(has_value) => {
                    return stray.refuse(
                        "it has more cells than the header: put quotes round a value that holds the separator",
                    );
                }
                Some(_) => {}
            }
        }
    }

    // Otherwise leading rows are titles only if nothing in them could be a symbol or a value.
    let wordy = |row: &Row| !has_value(row) && row.filled().iter().all(|&column| row.cell(column).chars().count() > 2);
    let first = rows.iter().position(|row| !wordy(row)).unwrap_or(0);
    let data = &rows[first..];
    let mut columns: Vec<usize> = Vec::new();
    for row in data {
        columns.extend(row.filled().into_iter().filter(|column| !columns.contains(column)).collect::<Vec<_>>());
        if columns.len() > 2 {
            return row.refuse(format!(
                "it has more than two cells: add the header `symbol,{}` over the columns to use",
                values.noun()
            ));
        }
    }
    let [left, right] = columns[..] else {
        return data[0].refuse(format!("it needs a symbol and a {}", values.noun()));
    };
    let fitting = |column| data.iter().filter(|row| values.fits(row.cell(column))).count();
    let could_be_symbols = |column| {
        let cells: std::collections::HashSet<_> = data.iter().map(|row| row.cell(column)).collect();
        cells.len() == data.len() && cells.iter().all(|cell| cell.chars().all(|c| c.is_ascii_digit()))
    };
    let digits = |column| could_be_symbols(column) && data.iter().all(|row| row.cell(column).len() == 1);
    let evidence = |column| (data.len() - fitting(column), could_be_symbols(column), digits(column));
    match evidence(left).cmp(&evidence(right)) {
        std::cmp::Ordering::Greater => Ok(Layout { first, symbol: left, value: right }),
        std::cmp::Ordering::Less => Ok(Layout { first, symbol: right, value: left }),
        std::cmp::Ordering::Equal => {
            data[0].refuse(format!("either column could hold the symbols: add the header `symbol,{}`", values.noun()))
        }
    }
}

/// Catches a title with a number in it, and a total under a name that is not in [`TOTALS`].
fn refuse_odd_ends(pairs: &[Pair]) -> Result<(), Problem> {
    let phrase = |pair: &Pair| pair.symbol.trim().contains(' ');
    let single = |pair: &Pair| pair.symbol.chars().count() == 1;
    let value = |pair: &Pair| {
        Amount::parse(&pair.value).map_or(f64::NAN, |amount| amount.numerator as f64 / amount.denominator as f64)
    };
    for (end, others) in
        [pairs.split_first(), pairs.split_last()].into_iter().flatten().filter(|(_, others)| others.len() >= 2)
    {
        let is_sum = (others.iter().map(value).sum::<f64>() / value(end) - 1.0).abs() < 1e-9;
        if others.iter().all(single) && (phrase(end) || is_sum && (!single(end) || end.symbol == "Σ")) {
            let what = if is_sum { "a total" } else { "a title or a note" };
            return refuse(format!(
                "{}: {} looks like {what}, not a symbol: remove the row, or use --weights",
                end.place,
                quoted(&end.symbol)
            ));
        }
    }
    Ok(())
}
