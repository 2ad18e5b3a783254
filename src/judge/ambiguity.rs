//! Sardinas and Patterson's test: can any digits be read in two ways?
//!
//! Two readings must start with a code that is the start of another. What the longer has beyond the shorter
//! dangles, and the reading that is behind must go on with a code that fits it, which leaves a new dangling suffix.
//! The readings meet if a suffix is itself a code. There are only so many suffixes, so the search ends.

use std::collections::HashMap;

use crate::codec::{Code, CodeTable, SymbolId};

/// Repeats are recorded only to be shown, so a long search does without them.
const MOST_WITH_REPEATS: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Dangling {
    pub suffix: Code,
    /// Counted from 1.
    pub round: usize,
    pub cause: Cause,
    /// The symbol whose code was fitted.
    pub symbol: SymbolId,
    /// Whether it dangled in an earlier round too, so that it leads to nothing new.
    pub is_repeat: bool,
}

/// How a suffix came to dangle. The numbers are places in [`SuffixSearch::found`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The symbol's code is the start of this other symbol's.
    StartsCodeOf(SymbolId),
    /// The symbol's code is the start of that suffix.
    StartsSuffix(usize),
    /// That suffix is the start of the symbol's code.
    GoesBeyond(usize),
}

/// The record of the test.
#[derive(Clone, Debug, Default)]
pub struct SuffixSearch {
    /// The different suffixes of each round. The last is empty if two readings met.
    pub found: Vec<Dangling>,
}

/// The codes in a sorted table that start `digits` or equal it, and those that go on beyond it.
fn fitting<'a>(mut rows: &'a [(SymbolId, Code)], digits: &Code) -> [Vec<&'a (SymbolId, Code)>; 2] {
    let mut within = Vec::new();
    for (depth, digit) in digits.digits().enumerate() {
        let start = rows.partition_point(|row| row.1.digit(depth) < Some(digit));
        rows = &rows[start..rows.partition_point(|row| row.1.digit(depth) <= Some(digit))];
        within.extend(rows.iter().take_while(|row| row.1.len() == depth + 1));
        if rows.is_empty() {
            break;
        }
    }
    [
        within,
        rows.iter()
            .filter(|row| row.1.len() > digits.len())
            .collect(),
    ]
}

impl SuffixSearch {
    pub fn of(codes: &CodeTable) -> SuffixSearch {
        let (rows, mut search, mut seen) =
            (codes.by_code(), SuffixSearch::default(), HashMap::new());
        // Returns whether the readings have met.
        let mut add = |search: &mut SuffixSearch, dangling: Dangling| {
            match seen.insert(dangling.suffix, dangling.round) {
                None => search.found.push(dangling),
                Some(round) if round < dangling.round && search.found.len() < MOST_WITH_REPEATS => {
                    search.found.push(Dangling {
                        is_repeat: true,
                        ..dangling
                    })
                }
                Some(_) => {}
            }
            dangling.suffix.is_empty()
        };
        for (row, &(symbol, short)) in rows.iter().enumerate() {
            for (other, long) in rows[row + 1..]
                .iter()
                .take_while(|other| other.1.starts_with(&short))
            {
                let (suffix, cause) = (long.after(short.len()), Cause::StartsCodeOf(*other));
                if add(
                    &mut search,
                    Dangling {
                        suffix,
                        round: 1,
                        cause,
                        symbol,
                        is_repeat: false,
                    },
                ) {
                    return search;
                }
            }
        }
        for nth in 0.. {
            let Some(&Dangling {
                suffix,
                round,
                is_repeat,
                ..
            }) = search.found.get(nth)
            else {
                break;
            };
            // A round is looked through for a code before the next one starts, as it is on paper.
            let starts_round = nth == 0 || search.found[nth - 1].round < round;
            let is_code = |at: usize| {
                Some((
                    at,
                    rows[rows
                        .binary_search_by_key(&search.found[at].suffix, |row| row.1)
                        .ok()?]
                    .0,
                ))
            };
            if starts_round && let Some((at, symbol)) = (nth..search.found.len()).find_map(is_code)
            {
                let (suffix, cause) = (suffix.prefix(0), Cause::StartsSuffix(at));
                search.found.push(Dangling {
                    suffix,
                    round: round + 1,
                    cause,
                    symbol,
                    is_repeat: false,
                });
                break;
            } else if is_repeat {
                continue;
            }
            let [within, beyond] = fitting(&rows, &suffix);
            let within = within
                .into_iter()
                .map(|row| (row.0, suffix.after(row.1.len()), Cause::StartsSuffix(nth)));
            let beyond = beyond
                .into_iter()
                .map(|row| (row.0, row.1.after(suffix.len()), Cause::GoesBeyond(nth)));
            for (symbol, suffix, cause) in within.chain(beyond) {
                add(
                    &mut search,
                    Dangling {
                        suffix,
                        round: round + 1,
                        cause,
                        symbol,
                        is_repeat: false,
                    },
                );
            }
        }
        search
    }

    pub fn is_uniquely_decodable(&self) -> bool {
        self.found.last().is_none_or(|last| !last.suffix.is_empty())
    }

    /// The two readings that leave this suffix: the one that started with the shorter code, and the other.
    pub fn readings_to(&self, nth: usize) -> [Vec<SymbolId>; 2] {
        let earlier = |dangling: &Dangling| match dangling.cause {
            Cause::StartsCodeOf(_) => None,
            Cause::StartsSuffix(nth) | Cause::GoesBeyond(nth) => self.found.get(nth).copied(),
        };
        let chain: Vec<_> = std::iter::successors(self.found.get(nth).copied(), earlier).collect();
        let (mut readings, mut behind) = ([Vec::new(), Vec::new()], 0);
        for Dangling { cause, symbol, .. } in chain.into_iter().rev() {
            readings[behind].push(symbol);
            match cause {
                Cause::StartsCodeOf(other) => readings[1].push(other),
                Cause::StartsSuffix(_) => {}
                Cause::GoesBeyond(_) => behind = 1 - behind,
            }
        }
        readings
    }

    /// Two symbol sequences with the same digits, if there are any.
    pub fn two_readings(&self) -> Option<[Vec<SymbolId>; 2]> {
        (!self.is_uniquely_decodable()).then(|| self.readings_to(self.found.len() - 1))
    }
}
