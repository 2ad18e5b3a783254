//! What a cell looks like, for when the headings do not say.

use crate::codec::Radix;
use crate::input::amount::Amount;

pub fn is_code(word: &str, radix: Radix) -> bool {
    !word.is_empty() && word.chars().all(|c| c.is_digit(radix.get() as u32))
}

/// At least half of its words are codes, and it has no other number that a symbol could not be.
pub fn is_codes(cell: &str, radix: Radix) -> bool {
    let words: Vec<_> = cell
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let codes = words.iter().filter(|word| is_code(word, radix)).count();
    let is_other_number =
        |word: &&str| word.len() > 1 && word.parse::<u64>().is_ok() && !is_code(word, radix);
    (codes > 1 || codes == 1 && pair(cell).is_some())
        && 2 * codes >= words.len()
        && !words.iter().any(is_other_number)
}

/// `a:5,b:2`
pub fn is_weights(cell: &str) -> bool {
    let items = || {
        cell.split([',', ';', '\n'])
            .filter(|item| !item.trim().is_empty())
    };
    items().count() > 1 && items().all(|item| pair(item).is_some())
}

/// The symbol of a cell such as `a=10` or `a:0.5`.
fn pair(cell: &str) -> Option<&str> {
    let (symbol, value) = cell.rsplit_once(['=', ':'])?;
    let is_time = symbol.ends_with(|c: char| c.is_ascii_digit())
        && symbol.trim().len() > 1
        && value.len() == 2;
    let is_number = Amount::parse(value.trim()).is_ok() || is_code(value.trim(), Radix::BINARY);
    let has_other = symbol.trim().len() > 3 && symbol.contains(['=', ':']);
    (is_number && !is_time && !has_other).then(|| symbol.trim())
}

/// Puts `a=0,b=10` together again, where it had no quotes and was cut at its commas. A table ends
/// where a symbol comes again, so that weights and codes side by side stay apart.
pub fn rejoined(cells: &[String]) -> Vec<String> {
    let (mut joined, mut symbols) = (Vec::<String>::new(), std::collections::HashSet::new());
    for cell in cells {
        let (was_open, symbol) = (!symbols.is_empty(), pair(cell));
        match joined.last_mut() {
            Some(last) if was_open && symbol.is_some_and(|symbol| symbols.insert(symbol)) => {
                *last += &format!(",{cell}")
            }
            _ => {
                symbols = symbol.into_iter().collect();
                joined.push(cell.clone());
            }
        }
    }
    joined
}
