//! One way to read a table, and how doubtful it is.

use std::collections::HashSet;

use super::cell::{Cell, CellKind};
use super::names::{abbreviated, is_character, symbol_in};
use super::parsed::Values;
use super::punctuation::{fold, is_structural, quotation, unquoted, words};
use super::split::Separator;
use super::totals;

/// The penalties, for each word concerned, that add up to a candidate's doubt. Their order matters more
/// than their values: an extra column is likelier than a text that was split in the wrong places.
pub mod doubt {
    /// A cell that has a place in the table, but is neither symbol nor value.
    pub const UNUSED: usize = 1;
    /// A word with no place: in a title, a broken row, or a name that looks like several cells.
    pub const UNEXPLAINED: usize = 2;
    /// A number with no place.
    pub const LOST: usize = 5;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `a:5,b:2` on one line, with nothing round it.
    TypedMap,
    Map,
    Grid(Separator),
    /// Values with no symbols.
    List(Separator),
}

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub symbol: Cell<'a>,
    pub value: Cell<'a>,
}

pub struct Candidate<'a> {
    pub form: Form,
    pub entries: Vec<Entry<'a>>,
    /// Whether a `%` stood in a cell of its own after each value.
    pub in_percent: bool,
    /// Whether the header has a word that is not a known heading.
    pub has_guessed_header: bool,
    pub doubt: usize,
    pub notes: Vec<String>,
    /// The first thing that is wrong with the table, if it is to be read this way.
    pub fault: Option<String>,
}

/// The least doubtful candidate so far. In a tie, the first is kept.
pub struct BestCandidate<'a> {
    pub values: Values,
    candidate: Option<Candidate<'a>>,
}

impl<'a> BestCandidate<'a> {
    pub fn new(values: Values) -> BestCandidate<'a> {
        BestCandidate {
            values,
            candidate: None,
        }
    }

    pub fn would_take(&self, doubt: usize) -> bool {
        self.candidate
            .as_ref()
            .is_none_or(|best| doubt < best.doubt)
    }

    pub fn is_doubtful(&self) -> bool {
        self.would_take(0)
    }

    pub fn offer(&mut self, candidate: Candidate<'a>) {
        if self.would_take(candidate.doubt) {
            self.candidate = Some(candidate);
        }
    }

    pub fn take(self) -> Option<Candidate<'a>> {
        self.candidate
    }
}

/// The penalty for cells that are no part of the table.
pub fn unexplained(cells: &[Cell<'_>]) -> usize {
    let weigh = |word: &str| {
        if word.starts_with(char::is_numeric) {
            doubt::LOST
        } else {
            doubt::UNEXPLAINED
        }
    };
    cells
        .iter()
        .flat_map(|cell| words(cell.text))
        .map(weigh)
        .sum()
}

impl<'a> Candidate<'a> {
    pub fn new(form: Form) -> Candidate<'a> {
        Candidate {
            form,
            entries: Vec::new(),
            in_percent: false,
            has_guessed_header: false,
            doubt: 0,
            notes: Vec::new(),
            fault: None,
        }
    }

    pub fn of_map(records: Vec<[Cell<'a>; 2]>, form: Form, values: Values) -> Candidate<'a> {
        let entries = records
            .into_iter()
            .map(|[symbol, value]| Entry { symbol, value })
            .collect();
        Candidate {
            entries,
            ..Candidate::new(form)
        }
        .with_own_doubt(values)
    }

    pub fn fail(&mut self, doubt: usize, why: impl FnOnce() -> String) {
        self.doubt += doubt;
        self.fault.get_or_insert_with(why);
    }

    /// Tidies the symbols, and adds the doubt that the entries themselves raise.
    pub fn with_own_doubt(mut self, values: Values) -> Candidate<'a> {
        if self.form != Form::TypedMap {
            self.strip_shared_marks();
        }
        let mut seen = HashSet::new();
        let sound = self.entries.iter().filter(|entry| entry.value.fits(values));
        let longest = sound.map(|entry| entry.symbol.length()).max().unwrap_or(0);
        let is_short = |symbol: &Cell<'_>| {
            symbol.length() <= longest.max(3)
                && words(symbol.text).count() <= 1
                && !has_loose_marks(symbol.text)
        };
        for Entry { symbol, value } in &self.entries {
            let is_map = matches!(self.form, Form::TypedMap | Form::Map);
            // In a map, spaces may group the bits.
            let is_grouped = || {
                is_map
                    && values != Values::Weights
                    && !value.is_empty()
                    && value.text.chars().all(|c| "01_ ".contains(c))
            };
            let is_misfit = !value.fits(values) && !is_grouped();
            self.doubt += usize::from(is_map && !is_balanced(value.text)) * doubt::LOST;
            self.doubt += match symbol.kind {
                // Keep the penalty for one mistyped value small, or a far-fetched reading of the whole
                // table could win.
                _ if is_misfit
                    && is_short(symbol)
                    && words(value.text).count() <= 1
                    && !symbol.is_empty() =>
                {
                    doubt::UNEXPLAINED
                }
                _ if is_misfit => doubt::LOST + unexplained(&[*symbol, *value]),
                CellKind::Missing => doubt::LOST,
                _ if !seen.insert(symbol.text) => doubt::UNEXPLAINED,
                CellKind::Blank => usize::from(symbol.text != " ") * doubt::UNUSED,
                _ => self.oddness(symbol.text),
            };
        }
        if values == Values::Weights && self.is_all_zero() {
            self.doubt += doubt::UNEXPLAINED * self.entries.len();
        }
        self.doubt += doubt::LOST * self.stray_numbers().count();
        self.doubt += self.odd_end().map_or(0, |_| doubt::UNUSED);
        self
    }

    /// The entries whose symbols are numbers.
    pub fn numbered(&self) -> impl Iterator<Item = &Entry<'a>> {
        self.entries.iter().filter(|entry| entry.symbol.is_number())
    }

    pub fn is_all_zero(&self) -> bool {
        self.entries.iter().all(|entry| entry.value.bare() == "0")
    }

    /// Punctuation that every symbol has at one end belongs to the layout, as in `a:` or `[a]`.
    fn strip_shared_marks(&mut self) {
        let symbols = self
            .entries
            .iter()
            .map(|entry| entry.symbol.text)
            .filter(|text| !totals::is_summary_word(text));
        let symbols: Vec<_> = symbols.collect();
        let Some(model) = symbols
            .iter()
            .find(|text| text.contains(char::is_alphanumeric))
        else {
            return;
        };
        let is_layout = |c: char| is_structural(c) || c.is_whitespace();
        let (open, close) = (
            &model[..model.len() - model.trim_start_matches(is_layout).len()],
            &model[model.trim_end_matches(is_layout).len()..],
        );
        let close = if model.ends_with("->") {
            &model[model.len() - 2..]
        } else {
            close
        };
        // `P(a)` and `<s>` are names.
        let is_name = close == ")" && open.is_empty() && model.contains('(') || open == "<";
        let inner = |text: &'a str| text.strip_prefix(open)?.strip_suffix(close);
        if !is_name && symbols.iter().all(|text| inner(text).is_some()) {
            for Entry { symbol, .. } in self
                .entries
                .iter_mut()
                .filter(|_| open.len() + close.len() > 0)
            {
                *symbol = inner(symbol.text).map_or(*symbol, |text| Cell {
                    separator_before: symbol.separator_before,
                    ..Cell::new(text, symbol.line)
                });
            }
        }
    }

    /// How much a name looks like several cells that were not cut apart.
    fn oddness(&self, name: &str) -> usize {
        let parts = name.split_whitespace().count();
        let starts_short = name.split_whitespace().next().is_some_and(|first| {
            words(first).all(|word| word.chars().count() == 1 || word.starts_with(char::is_numeric))
        });
        match self.form {
            _ if has_loose_marks(name) => doubt::UNUSED + unexplained(&[Cell::new(name, 0)]),
            _ if !name.contains(char::is_alphanumeric)
                && symbol_in(name).chars().count() > 1
                && self.form != Form::TypedMap =>
            {
                doubt::UNEXPLAINED
            }
            _ if parts < 2 || unquoted(name).is_some() || abbreviated(name).is_some() => 0,
            Form::TypedMap if !name.contains(char::is_numeric) => 0,
            _ if starts_short => doubt::UNEXPLAINED * (parts - 1),
            Form::TypedMap | Form::Grid(Separator::Mark('\t' | ';' | ',' | '|')) => {
                usize::from(name.contains(char::is_numeric)) * doubt::UNUSED
            }
            _ => doubt::UNEXPLAINED * (parts - 1),
        }
    }

    /// The numbers among symbols that are mostly not numbers. Each may be a value in the wrong column.
    pub fn stray_numbers(&self) -> impl Iterator<Item = &Entry<'a>> {
        let is_stray = |entry: &&Entry<'_>| entry.symbol.is_number() && !entry.symbol.is_single();
        let are_few = 2 * self.numbered().count() <= self.entries.len();
        self.entries
            .iter()
            .filter(move |_| are_few && matches!(self.form, Form::Grid(_)))
            .filter(is_stray)
    }

    /// A word at one end of a table of characters, which could be a title or a note.
    pub fn odd_end(&self) -> Option<&Entry<'a>> {
        let is_plain = |entry: &Entry<'_>| {
            entry.symbol.is_empty()
                || is_character(&symbol_in(entry.symbol.text))
                || totals::is_summary_word(entry.symbol.text)
        };
        let ends = [self.entries.split_first(), self.entries.split_last()]
            .into_iter()
            .flatten();
        let mut odd = ends.filter(|(end, others)| {
            !is_plain(end)
                && end.symbol.length() > 3
                && !others.is_empty()
                && others.iter().all(is_plain)
        });
        odd.next()
            .map(|(end, _)| end)
            .filter(|_| self.form != Form::TypedMap)
    }
}

fn is_balanced(text: &str) -> bool {
    let count = |marks: &str| text.chars().filter(|&c| marks.contains(fold(c))).count();
    count("([{") == count(")]}")
}

/// Whether a name has punctuation that is more likely a separator, as in `a,` and `{'a'`.
pub fn has_loose_marks(name: &str) -> bool {
    let has = |marks: &str| name.contains(|c| marks.contains(fold(c)));
    let is_whole_quotation = || {
        quotation(name, |rest| {
            rest.is_empty() || rest.starts_with([',', ' ', ')'])
        }) == Some(name.len())
    };
    name.contains(is_structural)
        && name.chars().count() > 1
        && (has(",;:=|→\"'") || !is_balanced(name))
        && !is_whole_quotation()
        && symbol_in(name).chars().count() > 1
}
