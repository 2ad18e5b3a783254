//! Cutting a text into rows of cells.

use super::cell::{Cell, MOST_CELLS};
use super::markup::unwrapped;
use super::punctuation::{bit_list, fold, is_structural, quotation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Each one ends a cell, so a cell may be empty. A mark that is not ASCII also matches its ASCII
    /// equivalent.
    Mark(char),
    /// Two blanks or more, as between aligned columns whose cells hold spaces.
    WideGap,
    Blanks,
    /// Blanks and all structural punctuation. A symbol that is such punctuation needs its quotes.
    Anything,
}

/// In order of preference, where several explain a text equally well.
pub const SEPARATORS: [Separator; 14] = {
    use Separator::{Anything, Blanks, Mark, WideGap};
    [
        Mark('\t'),
        Mark(';'),
        Mark(','),
        Mark('|'),
        Mark('│'),
        Mark('；'),
        Mark('，'),
        Blanks,
        WideGap,
        Mark(':'),
        Mark('：'),
        Mark('='),
        Mark('&'),
        Anything,
    ]
};

impl Separator {
    pub fn is_mark(self) -> bool {
        matches!(self, Separator::Mark(_))
    }

    /// Whether a cell that has the text `cell` so far ends before `rest`.
    fn ends(self, cell: &str, rest: &str) -> bool {
        let mut chars = rest.chars();
        let Some(c) = chars.next().filter(|&c| c != '\n') else {
            return true;
        };
        let next = chars.next();
        match self {
            // Markdown's way to write the symbol `|`.
            Separator::Mark('|') if cell == " \\" && next == Some(' ') => false,
            Separator::Mark(mark) => c == mark || !mark.is_ascii() && fold(c) == fold(mark),
            Separator::WideGap => {
                c == '\t'
                    || c.is_whitespace()
                        && (cell.is_empty() || next.is_none_or(char::is_whitespace))
            }
            Separator::Blanks => c.is_whitespace(),
            // A dash divides, unless it is a minus sign or lies inside a word or a range.
            Separator::Anything if fold(c) == '-' => match next
                .filter(|next| next.is_alphanumeric() || *next == '.')
            {
                Some(next) => {
                    !cell.is_empty() && !next.is_alphabetic() && !cell.starts_with(char::is_numeric)
                }
                None => true,
            },
            Separator::Anything => c.is_whitespace() || is_structural(c),
        }
    }

    /// The length of the cell that `text` starts with.
    fn cell_length(self, text: &str) -> usize {
        let is_padding =
            |c: char| c.is_whitespace() && c != '\n' && !self.ends("a", c.encode_utf8(&mut [0; 4]));
        let unpadded = text.trim_start_matches(is_padding);
        let may_end = |rest: &str| {
            self.ends("a", rest.trim_start_matches(is_padding))
                || matches!(self, Separator::Blanks | Separator::Anything)
                    && (rest.starts_with(is_structural) || rest.starts_with("/>"))
        };
        let start =
            quotation(unpadded, may_end).map_or(0, |length| text.len() - unpadded.len() + length);
        if start > 0 && self == Separator::Anything {
            return start;
        }
        let list = bit_list(unpadded).filter(|_| self == Separator::Mark(','));
        let start = list.map_or(start, |length| text.len() - unpadded.len() + length);
        let mut places = text[start..].char_indices().map(|(at, _)| start + at);
        places
            .find(|&at| self.ends(&text[..at], &text[at..]))
            .unwrap_or(text.len())
    }
}

pub struct Grid<'a> {
    pub source: &'a str,
    pub separator: Separator,
    /// The rows that are not empty.
    pub rows: Vec<Vec<Cell<'a>>>,
}

impl<'a> Grid<'a> {
    /// `None` if the text has no such separator, or is too unlike a table.
    pub fn split(source: &'a str, separator: Separator) -> Option<Grid<'a>> {
        let is_mark = separator.is_mark();
        if let Separator::Mark(mark) = separator {
            source.find(|c: char| fold(c) == fold(mark) && c.is_ascii() == mark.is_ascii())?;
        }
        let mut grid = Grid {
            source,
            separator,
            rows: Vec::new(),
        };
        let (mut row, mut line, mut count) = (Vec::new(), 1, 0);
        let (mut at, mut last_end) = (0, 0);
        loop {
            let raw = &source[at..][..separator.cell_length(&source[at..])];
            if is_mark || !raw.is_empty() {
                row.push(Cell {
                    separator_before: &source[last_end..at],
                    ..Cell::new(raw, line)
                });
                (last_end, count) = (at + raw.len(), count + 1);
            }
            let after = source[at + raw.len()..].chars().next();
            line += raw.matches('\n').count() + usize::from(after == Some('\n'));
            if after.is_none_or(|c| c == '\n') && !row.iter().all(Cell::is_empty) {
                grid.rows.push(row.split_off(0));
            } else if after == Some('\n') {
                row.clear();
            }
            match after {
                _ if count > MOST_CELLS => return None,
                Some(c) => at += raw.len() + c.len_utf8(),
                None => break,
            }
        }
        // With more than about 20 cells for each number, this is prose.
        let numbers = grid
            .rows
            .iter()
            .flatten()
            .filter(|cell| cell.is_number())
            .count();
        (count <= 200 + 20 * numbers && (!is_mark || grid.rows.iter().any(|row| row.len() > 1)))
            .then_some(grid)
    }

    /// `[(a, 5), (b, 2)]`, with a row for each pair of brackets.
    pub fn of_tuples(source: &'a str) -> Option<Grid<'a>> {
        // A bracket after a comma opens a value, as in `(a, [0])`.
        let is_value = |inside: &&str| {
            source[..offset(source, inside)]
                .trim_end_matches(['[', ' '])
                .ends_with(',')
        };
        let mut rest = unwrapped(source)
            .filter(|inside| !is_value(inside))
            .last()?;
        let close = source[offset(source, rest) + rest.len()..]
            .trim_start()
            .chars()
            .next()?;
        let open = source[..offset(source, rest)].chars().next_back()?;
        let (mut rows, mut count) = (Vec::new(), 0);
        while !rest.is_empty() {
            let next = |(at, _): (usize, &str)| {
                Some((
                    &rest[..at],
                    rest[at + 1..]
                        .trim_start_matches([',', ' ', '\n'])
                        .strip_prefix(open)?,
                ))
            };
            let (tuple, after) = rest
                .match_indices(close)
                .find_map(next)
                .unwrap_or((rest, ""));
            let line_end = tuple.starts_with("\n,").then(|| Cell::new(&tuple[..1], 1));
            let cells = Grid::split(tuple, Separator::Mark(','))?.rows.concat();
            rows.push(
                line_end
                    .into_iter()
                    .chain(cells.into_iter().skip(usize::from(line_end.is_some())))
                    .collect(),
            );
            (rest, count) = (
                after,
                Some(count + tuple.matches(',').count()).filter(|&count| count < MOST_CELLS)?,
            );
        }
        Some(Grid {
            source,
            separator: Separator::Mark(','),
            rows,
        })
    }

    /// The text from the start of one cell to the end of a later one, as one cell.
    pub fn joined(&self, first: &Cell<'a>, last: &Cell<'a>) -> Cell<'a> {
        let range = offset(self.source, first.text)
            ..offset(self.source, last.text).saturating_add(last.text.len());
        self.source
            .get(range)
            .map_or(Cell::missing(first.line), |text| {
                Cell::new(text, first.line)
            })
    }

    /// What stands before the cell, from the start of the text.
    pub fn before(&self, cell: &Cell<'a>) -> &'a str {
        self.source
            .get(..offset(self.source, cell.text))
            .unwrap_or_default()
    }

    pub fn after(&self, cell: &Cell<'a>) -> &'a str {
        self.source
            .get(self.before(cell).len() + cell.text.len()..)
            .unwrap_or_default()
    }
}

/// Where a part of `source` starts in it.
pub fn offset(source: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(source.as_ptr().addr())
}
