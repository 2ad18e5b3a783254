//! What a cell looks like, for when the headings do not say.

use std::collections::HashSet;

use crate::codec::Radix;
use crate::input::amount::Amount;

/// In bytes. A symbol may be a sign in quotes, such as `'='`, but a longer one with a sign in it is
/// several entries.
const LONGEST_SYMBOL_WITH_SIGN: usize = 3;

pub fn is_code(word: &str, radix: Radix) -> bool {
    !word.is_empty() && word.chars().all(|c| c.is_digit(radix.get() as u32))
}

/// Whether it is a table of codes, such as `a=0,b=10`. At least half of its words are codes, and it
/// has no other number that a symbol could not be.
pub fn is_codes(cell: &str, radix: Radix) -> bool {
    let mut codes = 0;
    let mut others = 0;
    for word in cell.split(|c: char| !c.is_alphanumeric()) {
        if is_code(word, radix) {
            codes += 1;
        } else if word.len() > 1 && word.parse::<u64>().is_ok() {
            return false;
        } else if !word.is_empty() {
            others += 1;
        }
    }
    // One code alone could be a student's number, unless it is written as `a=0`.
    let is_table = codes > 1 || (codes == 1 && symbol_of_entry(cell).is_some());
    is_table && codes >= others
}

/// Whether it is a table of weights, such as `a:5,b:2`.
pub fn is_weights(cell: &str) -> bool {
    let mut entries = 0;
    for item in cell.split([',', ';', '\n']) {
        if symbol_of_entry(item).is_some() {
            entries += 1;
        } else if !item.trim().is_empty() {
            return false;
        }
    }
    entries > 1
}

/// The symbol, if the text is one entry such as `a=10` or `a:0.5`.
fn symbol_of_entry(text: &str) -> Option<&str> {
    let (before, value) = text.rsplit_once(['=', ':'])?;
    let symbol = before.trim();
    let is_number = Amount::parse(value.trim()).is_ok() || is_code(value.trim(), Radix::BINARY);
    // Such as `10:11`.
    let is_time =
        before.ends_with(|c: char| c.is_ascii_digit()) && symbol.len() > 1 && value.len() == 2;
    let is_several = symbol.len() > LONGEST_SYMBOL_WITH_SIGN && symbol.contains(['=', ':']);
    (is_number && !is_time && !is_several).then_some(symbol)
}

/// Puts `a=0,b=10` together again, where it had no quotes and was cut at its commas. A table ends
/// where a symbol comes again, so that weights and codes side by side stay apart.
pub fn rejoined(cells: &[String]) -> Vec<String> {
    let mut joined: Vec<String> = Vec::new();
    // The symbols of the table in the last cell of `joined`. Empty if that is no table.
    let mut symbols = HashSet::new();
    for cell in cells {
        let symbol = symbol_of_entry(cell);
        let continues_table =
            !symbols.is_empty() && symbol.is_some_and(|symbol| !symbols.contains(symbol));
        if continues_table && let Some(table) = joined.last_mut() {
            table.push(',');
            table.push_str(cell);
        } else {
            symbols = HashSet::new();
            joined.push(cell.clone());
        }
        symbols.extend(symbol);
    }
    joined
}
