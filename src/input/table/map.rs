//! Maps, in which a sign joins each symbol to its value: `a:45,b:13`, `{'a' => 5}`, `Map(a -> 5)`,
//! `a(5) b(2)`.
//!
//! The sign shows which side is the symbol, so any single character can be a symbol without quotes.

use super::brackets::unwrapped;
use super::candidate::{BestCandidate, Candidate, TableEntry, TableForm};
use super::cell::{Cell, MOST_CELLS};
use super::grid::offset;
use super::punctuation::{bit_list_length, fold, quotation_length, unquoted};

/// The sign in `a(5)`, which alone is closed after the value.
const BRACKET: &[&str] = &["("];

/// A map may mix the signs of one set, but no two sets.
const SIGN_SETS: [&[&str]; 5] = [&[":", "="], &["=>"], &["->"], &["→"], BRACKET];

/// An entry is two cells.
const MOST_ENTRIES: usize = MOST_CELLS / 2;

/// A text is no map once its entries without a sign outnumber those with one by more than this.
const MOST_EXTRA_STRAYS: usize = 100;

/// Offers a candidate for each syntax that finds a sign, in the whole text and inside its brackets.
pub fn offer<'a>(text: &'a str, best: &mut BestCandidate<'a>) {
    let form = if text.trim().contains('\n') {
        TableForm::Map
    } else {
        TableForm::TypedMap
    };
    offer_each_syntax(text, 1, form, best);
    for inside in unwrapped(text) {
        let first_line = 1 + line_ends_in(&text[..offset(text, inside)]);
        offer_each_syntax(inside, first_line, TableForm::Map, best);
    }
}

fn offer_each_syntax<'a>(
    text: &'a str,
    first_line: usize,
    form: TableForm,
    best: &mut BestCandidate<'a>,
) {
    for signs in SIGN_SETS {
        for divider in [
            MapDivider::Comma,
            MapDivider::NonDecimalComma,
            MapDivider::Space,
        ] {
            if !best.is_doubtful() {
                return;
            }
            let reader = MapReader::new(MapSyntax { signs, divider }, text, first_line);
            let Some(entries) = reader.read_entries() else {
                // These are the wrong signs, so the other dividers are not tried.
                break;
            };
            let mut candidate = Candidate::new(form, best.values);
            candidate.entries = entries;
            candidate.assess_entries();
            best.offer(candidate);
        }
    }
}

fn line_ends_in(text: &str) -> usize {
    text.matches('\n').count()
}

/// Reads a text from start to end as a map of one syntax.
struct MapReader<'a> {
    syntax: MapSyntax,
    text: &'a str,
    /// How many bytes have been read, and the line that they end on.
    position: usize,
    line: usize,
    /// Counted in the whole text, except at its end.
    line_ends: usize,
    empty_lines: usize,
}

impl<'a> MapReader<'a> {
    fn new(syntax: MapSyntax, text: &'a str, first_line: usize) -> MapReader<'a> {
        MapReader {
            syntax,
            text,
            position: 0,
            line: first_line,
            line_ends: line_ends_in(text.trim_end()),
            empty_lines: text.trim_end().matches("\n\n").count(),
        }
    }

    /// `None` if no entry has a sign, or if the text is too long or too unlike a map.
    fn read_entries(mut self) -> Option<Vec<TableEntry<'a>>> {
        let mut entries = Vec::new();
        let mut strays = 0;
        while let Some((blanks, text)) = self.next_entry() {
            let line = self.line + line_ends_in(blanks);
            if let Some((symbol, after_sign)) = self.syntax.split_symbol(blanks, text) {
                let (value, rest) = self.syntax.split_value(after_sign);
                let is_line_end = symbol.trim().is_empty() && self.is_line_end_symbol(blanks);
                entries.push(TableEntry {
                    symbol: Cell::new(if is_line_end { "\n" } else { symbol }, line),
                    value: Cell::new(value, line),
                });
                self.pass_divider(rest);
            } else {
                // Text with no sign, such as the `m` of `m,n:4`, is a symbol that lacks its value.
                let (stray, rest) = text.split_at(self.syntax.entry_end(text));
                if !stray.is_empty() {
                    entries.push(TableEntry {
                        symbol: Cell::new(stray, line),
                        value: Cell::missing(line),
                    });
                    strays += 1;
                }
                self.pass_divider(rest);
            }
            let signed = entries.len() - strays;
            if entries.len() > MOST_ENTRIES || strays > signed + MOST_EXTRA_STRAYS {
                return None;
            }
        }
        (entries.len() > strays).then_some(entries)
    }

    /// The blanks before the next entry, and the text from that entry on.
    fn next_entry(&self) -> Option<(&'a str, &'a str)> {
        let unread = &self.text[self.position..];
        let start = unread.find(|c: char| !c.is_whitespace())?;
        Some(unread.split_at(start))
    }

    /// Moves to just after the character that ended an entry, which is the first of `rest`.
    fn pass_divider(&mut self, rest: &str) {
        let end = self.text.len() - after_first_char(rest).len();
        self.line += line_ends_in(&self.text[self.position..end]);
        self.position = end;
    }

    /// Whether an entry with only these `blanks` before its sign is that of the line end, which a
    /// program has printed unescaped.
    fn is_line_end_symbol(&self, blanks: &str) -> bool {
        let read = &self.text[..self.position];
        if self.line_ends == 1 {
            // It shows as the only break in a map of one line: `{m=7, \n=4, o=2}`.
            return blanks.contains('\n') || (blanks.is_empty() && read.ends_with(" \n"));
        }
        // With a line for each entry, it shows as the only empty line: `m: 7\n\n: 3\nn: 4`.
        let is_at_line_start = read.ends_with('\n') || (read.is_empty() && self.line == 1);
        is_at_line_start && blanks.contains('\n') && self.empty_lines <= 1
    }
}

/// What comes between entries. A line end always does, and so does a space that has another entry
/// after it.
#[derive(Clone, Copy)]
enum MapDivider {
    /// Any comma or semicolon: `a:5,b:2`.
    Comma,
    /// The same, but a comma between two digits is part of a number: `a: 0,25, b: 0,75`.
    NonDecimalComma,
    /// Any space. A comma is only ever a symbol: `a:5 ,:2`.
    Space,
}

/// One way to write a map.
#[derive(Clone, Copy)]
struct MapSyntax {
    signs: &'static [&'static str],
    divider: MapDivider,
}

impl MapSyntax {
    /// The symbol of the entry that `text` starts with, and what follows its sign. `None` if the
    /// entry has no sign.
    fn split_symbol<'a>(self, blanks: &'a str, text: &'a str) -> Option<(&'a str, &'a str)> {
        let after_first = after_first_char(text);
        let length = if let Some(length) = self.quoted_symbol_length(text) {
            length
        } else if self.after_padded_sign(after_first).is_some() {
            // One character before a sign is the symbol, whatever it is: `,:5` or `::5`.
            text.len() - after_first.len()
        } else if let Some(after_sign) = self.after_sign(text) {
            // Nothing visible comes before the sign, so the symbol is a blank: `{ =1, r=1}`.
            return Some((last_char(blanks), after_sign));
        } else {
            self.sign_or_entry_end(text)
        };
        let (symbol, rest) = text.split_at(length);
        Some((symbol, self.after_padded_sign(rest)?))
    }

    /// The length of the symbol that `text` starts with, if it is in quotes.
    fn quoted_symbol_length(self, text: &str) -> Option<usize> {
        let length = quotation_length(text, |rest| self.after_padded_sign(rest).is_some())?;
        if self.after_padded_sign(after_first_char(text)).is_none() {
            return Some(length);
        }
        // A sign follows the quotation mark. In `':':5` that sign is the symbol, but in `':5,'a':3`
        // the quotation mark is.
        let inside = unquoted(&text[..length])?;
        (inside.chars().count() == 1).then_some(length)
    }

    /// The value that comes after a sign, and the text from the end of its entry on.
    fn split_value(self, after_sign: &str) -> (&str, &str) {
        let text = after_sign.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
        let (value, rest) = text.split_at(self.value_length(text));
        if self.signs == BRACKET
            && let Some(inside) = value.trim_end().strip_suffix(')')
        {
            return (inside, rest);
        }
        (value, rest)
    }

    fn value_length(self, text: &str) -> usize {
        // The commas in a code such as `[1, 0]` divide no entries.
        let start = bit_list_length(text).unwrap_or(0);
        let end = start + self.sign_or_entry_end(&text[start..]);
        if self.after_sign(&text[end..]).is_none() {
            return end;
        }
        // Another entry has begun, so this one ended at a space, as in `a:5 b:2`.
        match text[start..end].find(char::is_whitespace) {
            Some(space) => start + space,
            None => self.entry_end(text),
        }
    }

    /// The offset of the first divider, or else of the text's end.
    fn entry_end(self, text: &str) -> usize {
        for (at, _) in text.char_indices() {
            if self.has_divider_at(text, at) {
                return at;
            }
        }
        text.len()
    }

    /// The offset of the first sign or divider, or else of the text's end.
    fn sign_or_entry_end(self, text: &str) -> usize {
        for (at, _) in text.char_indices() {
            if self.has_divider_at(text, at) || self.after_sign(&text[at..]).is_some() {
                return at;
            }
        }
        text.len()
    }

    fn has_divider_at(self, text: &str, at: usize) -> bool {
        let (before, rest) = text.split_at(at);
        let Some(c) = rest.chars().next().map(fold) else {
            return false;
        };
        match self.divider {
            MapDivider::Space => matches!(c, '\n' | ' '),
            MapDivider::NonDecimalComma if c == ',' => {
                let is_in_number = before.ends_with(char::is_numeric)
                    && after_first_char(rest).starts_with(char::is_numeric);
                !is_in_number
            }
            MapDivider::Comma | MapDivider::NonDecimalComma => matches!(c, '\n' | ',' | ';'),
        }
    }

    /// What follows the sign that `text` starts with.
    fn after_sign(self, text: &str) -> Option<&str> {
        self.signs.iter().find_map(|sign| strip_sign(text, sign))
    }

    /// The same, where spaces, tabs or full-width spaces may come first.
    fn after_padded_sign(self, text: &str) -> Option<&str> {
        self.after_sign(text.trim_start_matches([' ', '\t', '\u{3000}']))
    }
}

/// Like `strip_prefix`, but typeset forms match too: `：` for `:`.
fn strip_sign<'a>(text: &'a str, sign: &str) -> Option<&'a str> {
    let mut rest = text;
    for wanted in sign.chars() {
        rest = rest.strip_prefix(|c| fold(c) == wanted)?;
    }
    Some(rest)
}

fn after_first_char(text: &str) -> &str {
    let mut chars = text.chars();
    chars.next();
    chars.as_str()
}

/// Empty if the text is.
fn last_char(text: &str) -> &str {
    let start = text.char_indices().next_back().map_or(0, |(at, _)| at);
    &text[start..]
}
