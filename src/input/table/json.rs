//! What `codes --json` prints. Its symbols are exact, so none is taken for a name or an escape.

use serde_json::Value;

use super::parsed::{Pair, ParsedTable, Values};

pub fn parse(text: &str, values: Values) -> Option<ParsedTable> {
    let object: Value =
        serde_json::from_str(Some(text).filter(|text| text.contains("\"symbols\""))?).ok()?;
    let pair = |(row, number): (&Value, usize)| {
        let symbol = match row.get("symbol")? {
            Value::String(symbol) => symbol.clone(),
            byte => match byte.as_u64()? {
                256 => "END".into(),
                byte => format!("\\x{:02x}", u8::try_from(byte).ok()?),
            },
        };
        let value = row.get(values.noun())?;
        let value = value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned);
        Some(Pair {
            symbol,
            value,
            place: format!("entry {number}"),
        })
    };
    let pairs = object
        .get("symbols")?
        .as_array()?
        .iter()
        .zip(1..)
        .map(pair)
        .collect::<Option<_>>()?;
    Some(ParsedTable {
        pairs,
        notes: Vec::new(),
        is_typed_map: true,
        is_bare_list: false,
    })
}
