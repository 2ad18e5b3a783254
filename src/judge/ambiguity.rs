//! Sardinas and Patterson's test: can any digits be read in two ways?
//!
//! Two readings must start with a code that is the start of another. What the longer has beyond
//! the shorter dangles. The reading that is behind must go on with a code that fits that suffix,
//! which leaves a new one dangling. The readings meet if a suffix is itself a code. There are only
//! so many suffixes, so the search ends.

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

impl SuffixSearch {
    pub fn of(codes: &CodeTable) -> SuffixSearch {
        let rows = codes.by_code();
        let mut searcher = Searcher {
            rows: &rows,
            found: Vec::new(),
            last_rounds: HashMap::new(),
        };
        searcher.first_round();
        searcher.later_rounds();
        SuffixSearch {
            found: searcher.found,
        }
    }

    pub fn is_uniquely_decodable(&self) -> bool {
        !readings_meet(&self.found)
    }

    /// The two readings that leave this suffix: the one that started with the shorter code, and
    /// the other.
    pub fn readings_to(&self, nth: usize) -> [Vec<SymbolId>; 2] {
        let mut chain = Vec::new();
        let mut link = self.found.get(nth);
        while let Some(dangling) = link {
            chain.push(dangling);
            link = match dangling.cause {
                Cause::StartsCodeOf(_) => None,
                Cause::StartsSuffix(earlier) | Cause::GoesBeyond(earlier) => {
                    self.found.get(earlier)
                }
            };
        }
        let mut readings = [Vec::new(), Vec::new()];
        let mut behind = 0;
        for dangling in chain.into_iter().rev() {
            readings[behind].push(dangling.symbol);
            match dangling.cause {
                Cause::StartsCodeOf(other) => readings[1].push(other),
                Cause::StartsSuffix(_) => {}
                Cause::GoesBeyond(_) => behind = 1 - behind,
            }
        }
        readings
    }

    /// Two symbol sequences with the same digits, if there are any.
    pub fn two_readings(&self) -> Option<[Vec<SymbolId>; 2]> {
        readings_meet(&self.found).then(|| self.readings_to(self.found.len() - 1))
    }
}

fn readings_meet(found: &[Dangling]) -> bool {
    found.last().is_some_and(|last| last.suffix.is_empty())
}

/// The test while it runs.
struct Searcher<'a> {
    /// The code table, sorted by code.
    rows: &'a [(SymbolId, Code)],
    found: Vec<Dangling>,
    /// The latest round in which each suffix dangled.
    last_rounds: HashMap<Code, usize>,
}

impl Searcher<'_> {
    /// Notes what dangles wherever a code starts another.
    fn first_round(&mut self) {
        let rows = self.rows;
        for (index, &(symbol, short)) in rows.iter().enumerate() {
            // The codes that it starts come right after it.
            for &(other, long) in &rows[index + 1..] {
                if !long.starts_with(&short) {
                    break;
                }
                self.add(
                    long.after(short.len()),
                    1,
                    Cause::StartsCodeOf(other),
                    symbol,
                );
                if readings_meet(&self.found) {
                    return;
                }
            }
        }
    }

    /// Works through the suffixes as a queue, until the readings meet or none is left.
    fn later_rounds(&mut self) {
        let mut nth = 0;
        while nth < self.found.len() && !readings_meet(&self.found) {
            // A round is looked through for a code before the next one starts, as it is on paper.
            let starts_round = nth == 0 || self.found[nth - 1].round < self.found[nth].round;
            if starts_round && let Some(meeting) = self.meeting_from(nth) {
                self.found.push(meeting);
            } else if !self.found[nth].is_repeat {
                self.fit_codes(nth);
            }
            nth += 1;
        }
    }

    /// If a suffix from this one on is itself a code: the empty suffix that it leaves.
    fn meeting_from(&self, first: usize) -> Option<Dangling> {
        for (nth, dangling) in self.found.iter().enumerate().skip(first) {
            let row = self
                .rows
                .binary_search_by_key(&dangling.suffix, |&(_, code)| code);
            if let Ok(row) = row {
                let (symbol, _) = self.rows[row];
                return Some(Dangling {
                    suffix: dangling.suffix.prefix(0),
                    round: dangling.round + 1,
                    cause: Cause::StartsSuffix(nth),
                    symbol,
                    is_repeat: false,
                });
            }
        }
        None
    }

    /// Fits against a suffix the codes that start it, and then those that go on beyond it.
    fn fit_codes(&mut self, nth: usize) {
        let suffix = self.found[nth].suffix;
        let round = self.found[nth].round + 1;
        // Each digit narrows down the rows that agree with the suffix so far.
        let mut rows = self.rows;
        for (depth, digit) in suffix.digits().enumerate() {
            let start = rows.partition_point(|(_, code)| code.digit(depth) < Some(digit));
            let end = rows.partition_point(|(_, code)| code.digit(depth) <= Some(digit));
            rows = &rows[start..end];
            if rows.is_empty() {
                return;
            }
            let ending_here = rows.iter().take_while(|(_, code)| code.len() == depth + 1);
            for &(symbol, code) in ending_here {
                self.add(
                    suffix.after(code.len()),
                    round,
                    Cause::StartsSuffix(nth),
                    symbol,
                );
            }
        }
        for &(symbol, code) in rows {
            if code.len() > suffix.len() {
                self.add(
                    code.after(suffix.len()),
                    round,
                    Cause::GoesBeyond(nth),
                    symbol,
                );
            }
        }
    }

    /// Records a suffix, unless it has dangled in this round already.
    fn add(&mut self, suffix: Code, round: usize, cause: Cause, symbol: SymbolId) {
        let is_repeat = match self.last_rounds.insert(suffix, round) {
            None => false,
            Some(last) if last < round && self.found.len() < MOST_WITH_REPEATS => true,
            Some(_) => return,
        };
        self.found.push(Dangling {
            suffix,
            round,
            cause,
            symbol,
            is_repeat,
        });
    }
}
