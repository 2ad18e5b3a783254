//! What may stand between a table's cells, and where a cell ends.

use super::punctuation::{
    bit_list_length, fold, is_structural, quotation_length, starts_with_digit,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Each one ends a cell, so a cell may be empty. A mark that is not ASCII also matches its
    /// ASCII equivalent.
    Mark(char),
    /// Two blanks or more, as between aligned columns whose cells hold spaces.
    WideGap,
    Blanks,
    /// Blanks and all structural punctuation. A symbol that is such punctuation needs its quotes.
    Anything,
}

/// In order of preference, where several explain a text equally well.
pub const SEPARATORS: [Separator; 14] = [
    Separator::Mark('\t'),
    Separator::Mark(';'),
    Separator::Mark(','),
    Separator::Mark('|'),
    Separator::Mark('│'),
    Separator::Mark('；'),
    Separator::Mark('，'),
    Separator::Blanks,
    Separator::WideGap,
    Separator::Mark(':'),
    Separator::Mark('：'),
    Separator::Mark('='),
    Separator::Mark('&'),
    Separator::Anything,
];

impl Separator {
    pub fn is_mark(self) -> bool {
        matches!(self, Separator::Mark(_))
    }

    /// Whether it is worth trying on a text. A mark must be there, in a form of its own kind: ASCII
    /// or not.
    pub fn may_divide(self, text: &str) -> bool {
        let Separator::Mark(mark) = self else {
            return true;
        };
        text.contains(|c: char| fold(c) == fold(mark) && c.is_ascii() == mark.is_ascii())
    }

    /// The length of the cell that `text` starts with.
    pub fn cell_length(self, text: &str) -> usize {
        // No separator counts inside quotes, nor a comma inside a code such as `[1, 0]`.
        let unpadded = self.without_padding(text);
        let padding = text.len() - unpadded.len();
        let mut start = 0;
        if let Some(length) = quotation_length(unpadded, |rest| self.may_follow_quotation(rest)) {
            start = padding + length;
            if self == Separator::Anything {
                return start;
            }
        } else if self == Separator::Mark(',')
            && let Some(length) = bit_list_length(unpadded)
        {
            start = padding + length;
        }
        for (at, _) in text[start..].char_indices() {
            let (cell, rest) = text.split_at(start + at);
            if self.ends_cell(cell, rest) {
                return cell.len();
            }
        }
        text.len()
    }

    /// Whether a cell that has the text `cell` so far ends before `rest`.
    fn ends_cell(self, cell: &str, rest: &str) -> bool {
        let mut chars = rest.chars();
        let c = match chars.next() {
            None | Some('\n') => return true,
            Some(c) => c,
        };
        let next = chars.next();
        match self {
            // `| \| |` is Markdown's way to write the symbol `|`.
            Separator::Mark('|') if cell == " \\" && next == Some(' ') => false,
            Separator::Mark(mark) => c == mark || (!mark.is_ascii() && fold(c) == fold(mark)),
            Separator::WideGap => {
                let is_inside_cell = !cell.is_empty() && next.is_some_and(|c| !c.is_whitespace());
                c == '\t' || (c.is_whitespace() && !is_inside_cell)
            }
            Separator::Blanks => c.is_whitespace(),
            Separator::Anything if fold(c) == '-' => dash_divides(cell, next),
            Separator::Anything => c.is_whitespace() || is_structural(c),
        }
    }

    /// Whether an ordinary word would end before `rest`.
    fn ends_word(self, rest: &str) -> bool {
        self.ends_cell("word", rest)
    }

    /// Without the blanks at its start, up to any that is a separator itself.
    fn without_padding(self, text: &str) -> &str {
        text.trim_start_matches(|c: char| {
            c.is_whitespace() && !self.ends_word(c.encode_utf8(&mut [0; char::MAX.len_utf8()]))
        })
    }

    /// Where blanks divide cells, punctuation may touch the closing quote: `'a':` or XML's `"7"/>`.
    fn may_follow_quotation(self, rest: &str) -> bool {
        let is_punctuation = rest.starts_with(is_structural) || rest.starts_with("/>");
        self.ends_word(self.without_padding(rest))
            || (is_punctuation && matches!(self, Separator::Blanks | Separator::Anything))
    }
}

/// A dash divides `m-7` and `m - 7`. It does not divide `-7`, `x-ray` or `1-5`.
fn dash_divides(cell: &str, next: Option<char>) -> bool {
    let Some(next) = next.filter(|&c| c.is_alphanumeric() || c == '.') else {
        return true;
    };
    let is_minus_sign = cell.is_empty();
    let is_hyphen = next.is_alphabetic();
    let is_in_range = starts_with_digit(cell);
    !is_minus_sign && !is_hyphen && !is_in_range
}
