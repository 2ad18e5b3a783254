//! Finding bits that a code can read in two ways.

use std::collections::{HashSet, VecDeque};

use crate::codec::{Code, CodeTable, SymbolId};

/// How long the search for a bit string with two readings may go on.
const MOST_COMPARISONS: usize = 200_000;

/// Two symbol sequences with the same bits, one starting with each symbol of a clash, by the
/// search of Sardinas and Patterson. Some codes that are not prefix-free have none.
pub fn two_readings(codes: &CodeTable, short: SymbolId, long: SymbolId) -> Option<[Vec<SymbolId>; 2]> {
    let entries: Vec<_> = codes.iter().collect();
    let beyond = |longer: &Code, shorter: &Code| Code::from_bits(longer.bits().skip(shorter.len()));
    // Each state is two readings, the shorter first, and the bits that the longer has beyond it.
    let mut pending = VecDeque::from([(vec![short], vec![long], beyond(codes.get(long)?, codes.get(short)?))]);
    let mut seen = HashSet::new();
    while let Some((behind, ahead, lead)) =
        pending.pop_front().filter(|_| seen.len() * entries.len() <= MOST_COMPARISONS)
    {
        if lead.is_empty() {
            return Some([behind, ahead]);
        } else if !seen.insert(lead) {
            continue;
        }
        for (symbol, code) in &entries {
            let grown = || [&behind[..], &[*symbol]].concat();
            if lead.starts_with(code) {
                pending.push_back((grown(), ahead.clone(), beyond(&lead, code)));
            } else if code.starts_with(&lead) {
                pending.push_back((ahead.clone(), grown(), beyond(code, &lead)));
            }
        }
    }
    None
}
