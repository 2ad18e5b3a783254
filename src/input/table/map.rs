//! Maps, in which a sign joins each symbol to its value: `a:45,b:13`, `{'a' => 5}`, `Map(a -> 5)`, `a(5) b(2)`.
//!
//! The sign shows which side is the symbol, so any single character can be a symbol without quotes.

use super::candidate::{BestCandidate, Candidate, Form};
use super::cell::{Cell, MOST_CELLS};
use super::markup::unwrapped;
use super::punctuation::{bit_list, fold, quotation, unquoted};
use super::split::offset;

const SIGNS: [&[&str]; 5] = [&[":", "="], &["=>"], &["->"], &["→"], &["("]];

/// What comes between entries, besides a line end, or a space with another entry after it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Between {
    Commas,
    /// A comma between two digits is part of a number.
    SpacedCommas,
    /// A comma is only ever a symbol.
    Spaces,
}

#[derive(Clone, Copy)]
struct Syntax {
    signs: &'static [&'static str],
    between: Between,
}

pub fn offer<'a>(text: &'a str, best: &mut BestCandidate<'a>) {
    for body in std::iter::once(text).chain(unwrapped(text)) {
        let is_typed = body.len() == text.len() && !text.trim().contains('\n');
        let first_line = 1 + text[..offset(text, body)].matches('\n').count();
        for signs in SIGNS {
            for between in [Between::Commas, Between::SpacedCommas, Between::Spaces] {
                let records = best
                    .is_doubtful()
                    .then(|| Syntax { signs, between }.entries(body, first_line))
                    .flatten();
                let Some(records) = records else { break };
                best.offer(Candidate::of_map(
                    records,
                    if is_typed { Form::TypedMap } else { Form::Map },
                    best.values,
                ));
            }
        }
    }
}

impl Syntax {
    /// `None` if no entry has a sign.
    fn entries(self, text: &str, mut line: usize) -> Option<Vec<[Cell<'_>; 2]>> {
        let (mut entries, mut rest, mut signed) = (Vec::new(), text, 0);
        let line_ends = [
            text.trim_end().matches('\n').count(),
            text.trim_end().matches("\n\n").count(),
        ];
        while let Some(start) = rest.find(|c: char| !c.is_whitespace()) {
            let here = line + rest[..start].matches('\n').count();
            let after = match self.split_symbol(rest, start) {
                Some((symbol, after)) => {
                    let after = after.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
                    let (value, after) = after.split_at(self.value_length(after));
                    // The symbol may be an unescaped line end. That shows as a break in a one-line map,
                    // or as an empty line.
                    let follows_line = rest.len() == text.len() && line == 1
                        || text[..text.len() - rest.len()].ends_with('\n');
                    let has_break = rest[..start].contains('\n')
                        || start == 0
                            && text[..text.len() - rest.len()].ends_with(" \n")
                            && line_ends[0] == 1;
                    let is_line_end = symbol.trim().is_empty()
                        && has_break
                        && (line_ends[0] == 1 || follows_line && line_ends[1] <= 1);
                    let value = value
                        .trim_end()
                        .strip_suffix(')')
                        .filter(|_| self.signs == ["("])
                        .unwrap_or(value);
                    entries.push([
                        Cell::new(if is_line_end { "\n" } else { symbol }, here),
                        Cell::new(value, here),
                    ]);
                    signed += 1;
                    after
                }
                None => {
                    let (stray, after) = rest[start..].split_at(self.find(&rest[start..], false));
                    entries.extend(
                        (!stray.is_empty()).then(|| [Cell::new(stray, here), Cell::missing(here)]),
                    );
                    after
                }
            };
            let after = after.strip_prefix(|_| true).unwrap_or(after);
            line += rest[..rest.len() - after.len()].matches('\n').count();
            rest = after;
            if entries.len() > MOST_CELLS / 2 || entries.len() > 100 + 2 * signed {
                return None;
            }
        }
        (signed > 0).then_some(entries)
    }

    /// What follows the sign that `text` starts with.
    fn after_sign(self, text: &str) -> Option<&str> {
        self.signs.iter().find_map(|sign| {
            sign.chars()
                .try_fold(text, |rest, want| rest.strip_prefix(|c| fold(c) == want))
        })
    }

    fn after_padded_sign(self, text: &str) -> Option<&str> {
        self.after_sign(text.trim_start_matches([' ', '\t', '\u{3000}']))
    }

    /// The offset of the entry's end. With `or_sign`, that of the first sign if it comes sooner.
    fn find(self, text: &str, or_sign: bool) -> usize {
        let ends = |at: usize, c: char| match (fold(c), self.between) {
            ('\n', _)
            | (';', Between::Commas | Between::SpacedCommas)
            | (',', Between::Commas)
            | (' ', Between::Spaces) => true,
            (',', Between::SpacedCommas) => {
                !(text[..at].ends_with(char::is_numeric)
                    && text[at + c.len_utf8()..].starts_with(char::is_numeric))
            }
            _ => or_sign && self.after_sign(&text[at..]).is_some(),
        };
        text.char_indices()
            .find(|&(at, c)| ends(at, c))
            .map_or(text.len(), |(at, _)| at)
    }

    /// The symbol whose first visible character is at `start`, and what follows its sign.
    fn split_symbol(self, text: &str, start: usize) -> Option<(&str, &str)> {
        let (blanks, text) = text.split_at(start);
        let (first, body) = text.split_at(text.chars().next()?.len_utf8());
        let quoted = quotation(text, |rest| self.after_padded_sign(rest).is_some())
            // In `':5,'a':3` the first quotation mark is a symbol.
            .filter(|&length| {
                self.after_padded_sign(body).is_none()
                    || unquoted(&text[..length]).is_some_and(|name| name.chars().count() == 1)
            });
        let length = match (quoted, self.after_padded_sign(body), self.after_sign(text)) {
            (Some(length), ..) => length,
            (None, Some(_), _) => first.len(),
            (None, None, Some(after)) => {
                return Some((
                    &blanks[blanks.char_indices().last().map_or(0, |last| last.0)..],
                    after,
                ));
            }
            (None, None, None) => self.find(text, true),
        };
        Some((&text[..length], self.after_padded_sign(&text[length..])?))
    }

    fn value_length(self, text: &str) -> usize {
        let start = bit_list(text).unwrap_or(0);
        let end = start + self.find(&text[start..], true);
        match self.after_sign(&text[end..]) {
            None => end,
            // Another entry has begun, so this one ended at a space.
            Some(_) => text[start..end]
                .find(char::is_whitespace)
                .map_or_else(|| self.find(text, false), |space| start + space),
        }
    }
}
