//! Cutting a saved spreadsheet into rows of cells.

/// The likeliest first: a comma is as often part of an answer as a separator.
const SEPARATORS: [u8; 4] = *b"\t;|,";

pub struct Row {
    /// As the spreadsheet counts it.
    pub number: usize,
    pub cells: Vec<String>,
    pub fault: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub struct Dialect {
    pub separator: u8,
    /// Whether a space stands between a separator and a cell's opening quote, as it does when typed.
    spaced_quotes: bool,
}

/// Excel's first line for naming the separator: `sep=;`.
fn declared(text: &str) -> Option<u8> {
    let line = text
        .lines()
        .next()?
        .trim_matches('"')
        .strip_prefix("sep=")?;
    line.bytes()
        .next()
        .filter(|&separator| separator.is_ascii() && line.bytes().all(|byte| byte == separator))
}

impl Dialect {
    pub fn likely(text: &str) -> Vec<Dialect> {
        let occurs = |separator: &u8| *separator == b',' || text.as_bytes().contains(separator);
        let separators = declared(text)
            .map_or(SEPARATORS.into_iter().filter(occurs).collect(), |own| {
                vec![own]
            });
        let both = |separator| {
            [false, true].map(|spaced_quotes| Dialect {
                separator,
                spaced_quotes,
            })
        };
        let is_possible =
            |dialect: &Dialect| !dialect.spaced_quotes || text.contains(&dialect.spaced_quote());
        separators
            .into_iter()
            .flat_map(both)
            .filter(is_possible)
            .collect()
    }

    fn spaced_quote(self) -> String {
        format!("{} \"", char::from(self.separator))
    }

    /// The rows that are not blank. A quote that is never closed spoils only its own line.
    pub fn rows(self, text: &str) -> Vec<Row> {
        let text = if declared(text).is_some() {
            text.split_once('\n').map_or("", |split| split.1)
        } else {
            text
        };
        let tight = self.spaced_quote().replace(" \"", "\"");
        let text = if self.spaced_quotes {
            &text.replace(&self.spaced_quote(), &tight)
        } else {
            text
        };
        let (mut rows, mut rest, mut number) = (Vec::new(), text, 0);
        while !rest.is_empty() {
            let mut reader = csv::ReaderBuilder::new()
                .delimiter(self.separator)
                .has_headers(false)
                .flexible(true)
                .from_reader(rest.as_bytes());
            let (mut record, whole) = (csv::StringRecord::new(), std::mem::take(&mut rest));
            let mut start = 0;
            while reader.read_record(&mut record).unwrap_or(false) {
                let end = reader.position().byte() as usize;
                let raw = whole.get(start..end).unwrap_or_default();
                let blank_lines = raw.len() - raw.trim_start_matches('\n').len();
                number += blank_lines + 1;
                let is_closed =
                    |cell: &str| raw.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
                if record
                    .iter()
                    .all(|cell| !cell.contains('\n') || is_closed(cell))
                {
                    rows.push(Row {
                        number,
                        cells: record.iter().map(String::from).collect(),
                        fault: None,
                    });
                    start = end;
                    continue;
                }
                let own = &whole[start + blank_lines..];
                let (line, after) = own.split_once('\n').unwrap_or((own, ""));
                let cells = line
                    .split(char::from(self.separator))
                    .map(|cell| cell.replace('"', ""))
                    .collect();
                rows.push(Row {
                    number,
                    cells,
                    fault: Some("a quote is opened and never closed"),
                });
                rest = after;
                break;
            }
        }
        rows.retain(|row| row.cells.iter().any(|cell| !cell.trim().is_empty()));
        rows
    }
}
