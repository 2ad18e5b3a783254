//! The doubt that a candidate's entries raise by themselves, however the table is laid out.

use std::collections::HashSet;

use super::candidate::{Candidate, TableEntry, TableForm};
use super::cell::{Cell, CellKind, SHORT_NAME};
use super::doubt;
use super::names::{abbreviated, has_loose_marks, is_character, symbol_in};
use super::parsed::Values;
use super::punctuation::{is_balanced, is_structural, starts_with_digit, unquoted, words};
use super::separator::Separator;
use super::summary::is_summary_word;

impl<'a> Candidate<'a> {
    /// Tidies the symbols, and adds the doubt that the entries raise.
    pub fn assess_entries(&mut self) {
        if self.form != TableForm::TypedMap {
            self.strip_shared_marks();
        }
        self.doubt += self.doubt_of_each_entry();
        // `m,0,5` gives 0 if its decimal comma is taken for a separator.
        if self.values == Values::Weights && self.is_all_zero() {
            self.doubt += doubt::UNEXPLAINED * self.entries.len();
        }
        self.doubt += doubt::LOST * self.stray_numbers().len();
        if self.odd_end().is_some() {
            self.doubt += doubt::UNUSED;
        }
    }

    /// Punctuation that every symbol has at one end belongs to the layout, as in `a:` or `[a]`.
    fn strip_shared_marks(&mut self) {
        let Some(marks) = self.shared_marks() else {
            return;
        };
        for TableEntry { symbol, .. } in &mut self.entries {
            if let Some(inside) = marks.strip(symbol.text) {
                *symbol = Cell {
                    separator_before: symbol.separator_before,
                    ..Cell::new(inside, symbol.line)
                };
            }
        }
    }

    fn shared_marks(&self) -> Option<EnclosingMarks<'a>> {
        let mut names: Vec<_> = self.symbols().map(|symbol| symbol.text).collect();
        names.retain(|name| !is_summary_word(name));
        let model = names
            .iter()
            .find(|name| name.contains(char::is_alphanumeric))?;
        let marks = EnclosingMarks::of(model)?;
        let are_shared = names.iter().all(|name| marks.strip(name).is_some());
        are_shared.then_some(marks)
    }

    fn doubt_of_each_entry(&self) -> usize {
        let longest_symbol = self.longest_sound_symbol();
        let mut seen = HashSet::new();
        let mut total = 0;
        for entry in &self.entries {
            // A value such as `5}` shows that the map was read with its brackets still on.
            if self.form.is_map() && !is_balanced(entry.value.text) {
                total += doubt::LOST;
            }
            total += if !self.could_be_value(&entry.value) {
                doubt_of_bad_value(entry, longest_symbol)
            } else if entry.symbol.kind == CellKind::Missing {
                doubt::LOST
            } else if !seen.insert(entry.symbol.text) {
                // The symbol is repeated.
                doubt::UNEXPLAINED
            } else if entry.symbol.kind == CellKind::Blank && entry.symbol.text != " " {
                doubt::UNUSED
            } else {
                doubt_of_name(entry.symbol.text, self.form)
            };
        }
        total
    }

    /// The length of the longest symbol whose value is in order.
    fn longest_sound_symbol(&self) -> usize {
        let sound = self
            .entries
            .iter()
            .filter(|entry| entry.value.fits(self.values));
        sound.map(|entry| entry.symbol.length()).max().unwrap_or(0)
    }

    fn could_be_value(&self, cell: &Cell<'_>) -> bool {
        if cell.fits(self.values) {
            return true;
        }
        // In a map, spaces may group a code's bits: `m=0000 01`.
        self.form.is_map()
            && self.values != Values::Weights
            && !cell.is_empty()
            && cell.text.chars().all(|c| "01_ ".contains(c))
    }

    /// The long numbers among symbols that are mostly not numbers, such as `12` among `a`, `b` and
    /// `c`. Each may be a value in the wrong column.
    pub fn stray_numbers(&self) -> Vec<&Cell<'a>> {
        let are_few = 2 * self.numeric_symbols().count() <= self.entries.len();
        if !are_few || !self.form.is_grid() {
            return Vec::new();
        }
        self.numeric_symbols()
            .filter(|symbol| !symbol.is_single())
            .collect()
    }

    /// A word at one end of a table of characters, such as `other` after `a`, `b` and `c`. It could
    /// be a title or a note.
    pub fn odd_end(&self) -> Option<&Cell<'a>> {
        if self.form == TableForm::TypedMap || self.entries.len() < 2 {
            return None;
        }
        for (end, others) in [self.entries.split_first()?, self.entries.split_last()?] {
            let is_odd = !suits_table_of_characters(end) && end.symbol.length() > SHORT_NAME;
            if is_odd && others.iter().all(suits_table_of_characters) {
                return Some(&end.symbol);
            }
        }
        None
    }
}

/// The punctuation at the two ends of a name.
struct EnclosingMarks<'a> {
    open: &'a str,
    close: &'a str,
}

impl<'a> EnclosingMarks<'a> {
    /// `None` if there is none, or if it is part of the name, as in `P(a)` and `<s>`.
    fn of(name: &'a str) -> Option<EnclosingMarks<'a>> {
        let start = name.len() - name.trim_start_matches(is_layout_char).len();
        let end = match name.strip_suffix("->") {
            Some(before_arrow) => before_arrow.len(),
            None => name.trim_end_matches(is_layout_char).len(),
        };
        match (&name[..start], &name[end..]) {
            ("", "") | ("<", _) => None,
            ("", ")") if name.contains('(') => None,
            (open, close) => Some(EnclosingMarks { open, close }),
        }
    }

    fn strip(&self, name: &'a str) -> Option<&'a str> {
        name.strip_prefix(self.open)?.strip_suffix(self.close)
    }
}

fn is_layout_char(c: char) -> bool {
    is_structural(c) || c.is_whitespace()
}

fn suits_table_of_characters(entry: &TableEntry<'_>) -> bool {
    let symbol = &entry.symbol;
    symbol.is_empty() || is_character(&symbol_in(symbol.text)) || is_summary_word(symbol.text)
}

/// The penalty for one mistyped value, as in `n,x1`, is kept small. Otherwise a far-fetched reading
/// of the whole table could win. An entry that does not even look like one costs much more.
fn doubt_of_bad_value(entry: &TableEntry<'_>, longest_symbol: usize) -> usize {
    let TableEntry { symbol, value } = *entry;
    let is_typo = !symbol.is_empty()
        && symbol.length() <= longest_symbol.max(SHORT_NAME)
        && symbol.word_count() <= 1
        && !has_loose_marks(symbol.text)
        && value.word_count() <= 1;
    if is_typo {
        doubt::UNEXPLAINED
    } else {
        doubt::LOST + doubt::of_stray_cells(&[symbol, value])
    }
}

/// How much a name looks like several cells that were not cut apart.
fn doubt_of_name(name: &str, form: TableForm) -> usize {
    if has_loose_marks(name) {
        return doubt::UNUSED + doubt::of_stray_text(name);
    }
    let is_typed = form == TableForm::TypedMap;
    let is_all_marks = !name.contains(char::is_alphanumeric);
    // Such as `->`.
    if !is_typed && is_all_marks && symbol_in(name).chars().count() > 1 {
        return doubt::UNEXPLAINED;
    }
    // Spaces are no surprise in `"New York"` or `line feed`.
    let parts = name.split_whitespace().count();
    if parts < 2 || unquoted(name).is_some() || abbreviated(name).is_some() {
        return 0;
    }
    let has_digit = name.contains(char::is_numeric);
    if is_typed && !has_digit {
        return 0;
    }
    if !allows_spaces_in_names(form) || starts_with_own_cell(name) {
        doubt::UNEXPLAINED * (parts - 1)
    } else if has_digit {
        doubt::UNUSED
    } else {
        0
    }
}

/// Whether a name such as `New York` is usually written without quotes in this form.
fn allows_spaces_in_names(form: TableForm) -> bool {
    matches!(
        form,
        TableForm::TypedMap | TableForm::Grid(Separator::Mark('\t' | ';' | ',' | '|'))
    )
}

/// Whether a name's first part is a character or a number, as in `m 0` and `12. rain`.
fn starts_with_own_cell(name: &str) -> bool {
    let first = name.split_whitespace().next().unwrap_or_default();
    words(first).all(|word| word.chars().count() == 1 || starts_with_digit(word))
}
