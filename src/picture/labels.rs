//! A label of known width, and a colour, for every symbol.

use std::sync::Arc;

use super::charset::{Charset, escape};
use super::line::{Line, Role};
use super::palette::Hue;
use super::width::{cut, width_of};
use crate::codec::{Alphabet, SymbolId, SymbolKind};
use crate::input::symbol_named;

/// The widest that a name from a table of weights is drawn.
const NAME_WIDTH: usize = 16;

#[derive(Clone, Debug, Default)]
pub struct Labels {
    pub alphabet: Arc<Alphabet>,
    pub charset: Charset,
    /// Each symbol's place among the commonest, which decides its colour.
    ranks: Arc<Vec<Option<usize>>>,
}

impl Labels {
    pub fn new(alphabet: &Alphabet, charset: Charset) -> Self {
        Self {
            alphabet: Arc::new(alphabet.clone()),
            charset,
            ranks: Arc::default(),
        }
    }

    /// Assigns the symbols their colours, in this order.
    pub fn coloured(self, symbols: impl IntoIterator<Item = SymbolId>) -> Self {
        let mut ranks = vec![None; self.alphabet.size().max(SymbolId::END.index() + 1)];
        for (rank, symbol) in symbols.into_iter().enumerate() {
            if let Some(slot) = ranks.get_mut(symbol.index()) {
                slot.get_or_insert(rank);
            }
        }
        Self {
            ranks: Arc::new(ranks),
            ..self
        }
    }

    /// The colours that the same symbols have in another alphabet.
    pub fn coloured_like(self, other: &Labels) -> Self {
        let rank = |id| {
            let spelling = self.alphabet.spelling(SymbolId(id));
            let same = if spelling.is_empty() {
                Some(SymbolId(id))
            } else {
                other.alphabet.find(spelling)
            };
            same.map(|symbol| other.rank(symbol))
        };
        let ranks = (0..=u16::MAX)
            .take(self.alphabet.size().max(SymbolId::END.index() + 1))
            .map(rank)
            .collect();
        Self {
            ranks: Arc::new(ranks),
            ..self
        }
    }

    /// In a large alphabet, the end symbol's number belongs to an ordinary symbol.
    pub fn is_end(&self, symbol: SymbolId) -> bool {
        symbol == SymbolId::END && self.alphabet.spelling(symbol).is_empty()
    }

    pub fn rank(&self, symbol: SymbolId) -> usize {
        self.ranks
            .get(symbol.index())
            .copied()
            .flatten()
            .unwrap_or(symbol.index())
    }

    pub fn hue(&self, symbol: SymbolId) -> Hue {
        Hue::nth(self.rank(symbol))
    }

    /// The label on its colour.
    pub fn name(&self, symbol: SymbolId) -> Line {
        Line::of(Role::Name(self.hue(symbol)), self.of(symbol))
    }

    /// The same with a margin, for a row of a table whose labels are at most `width` wide.
    pub fn chip(&self, symbol: SymbolId, width: usize) -> Line {
        Line::of(
            Role::Name(self.hue(symbol)),
            format!(" {} ", self.of(symbol)),
        )
        .padded(width as i32 + 2)
    }

    /// Explains the labels that stand for blanks, if any of these symbols has one.
    pub fn legend(&self, occurs: impl Fn(SymbolId) -> bool) -> String {
        let blanks = [(b" ", "a space"), (b"\n", "a line's end"), (b"\t", "a tab")];
        let entry = |(spelling, meaning): (&[u8; 1], &str)| {
            self.alphabet
                .find(spelling)
                .filter(|&symbol| occurs(symbol))
                .map(|symbol| format!("{} is {meaning}", self.of(symbol)))
        };
        blanks
            .into_iter()
            .filter_map(entry)
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub fn of(&self, symbol: SymbolId) -> String {
        cut(&self.spelled(symbol, |c| self.charset.label(c)), NAME_WIDTH)
    }

    /// The label for output that can be read back as a table: names are not cut, and blanks are escaped.
    pub fn whole(&self, symbol: SymbolId) -> String {
        let is_escaped = self.charset == Charset::Ascii && self.has_names();
        let label = self.spelled(symbol, |c| {
            if is_escaped && c.is_ascii_whitespace() {
                escape(c)
            } else {
                self.charset.label(c)
            }
        });
        // A block of text may end in punctuation, which would be taken for the table's own, or spell `tab`.
        let ends = [label.chars().next(), label.chars().next_back()].map(Option::unwrap_or_default);
        if label.len() > 1 && ends.iter().any(|&end| ",;:'\"`|".contains(end)) {
            format!("\"{}\"", label.replace('"', &escape('"')))
        } else if self.has_names()
            && label.bytes().all(|byte| byte.is_ascii_alphabetic())
            && !self.is_end(symbol)
            && symbol_named(&label) != label
        {
            escape(ends[0]) + &label[1..]
        } else {
            label
        }
    }

    fn has_names(&self) -> bool {
        matches!(
            self.alphabet.kind,
            SymbolKind::Names | SymbolKind::ByteBlocks
        )
    }

    fn spelled(&self, symbol: SymbolId, label: impl Fn(char) -> String) -> String {
        match self.alphabet.spelling(symbol) {
            [] if symbol == SymbolId::END => "END".into(),
            [] => format!("#{}", symbol.0),
            bytes if bytes.len() == 1 || self.alphabet.kind == SymbolKind::ByteBlocks => {
                let named = |&byte: &u8| {
                    if byte.is_ascii() {
                        label(byte.into())
                    } else {
                        format!("\\x{byte:02x}")
                    }
                };
                bytes.iter().map(named).collect()
            }
            spelling => String::from_utf8_lossy(spelling)
                .chars()
                .map(label)
                .collect(),
        }
    }

    /// For sentences, where a bare `a` or `,` would be misread.
    pub fn quoted(&self, symbol: SymbolId) -> String {
        match self.of(symbol) {
            label if label == "'" => "\"'\"".into(),
            label if self.alphabet.spelling(symbol).is_empty() => label,
            label => format!("'{label}'"),
        }
    }

    /// The label within running text: names are separated, and a space is not `SP`, which would read as
    /// two letters.
    pub fn running(&self, symbol: SymbolId) -> String {
        match self.alphabet.spelling(symbol) {
            _ if self.has_names() => self.of(symbol) + " ",
            [] => format!("({})", self.of(symbol)),
            b" " if self.charset == Charset::Ascii => " ".into(),
            _ => self.of(symbol),
        }
    }

    /// Symbols as running text, cut to `width`.
    pub fn text(&self, symbols: impl Iterator<Item = SymbolId>, width: usize) -> String {
        cut(
            symbols
                .take(width + 1)
                .map(|symbol| self.running(symbol))
                .collect::<String>()
                .trim_end(),
            width,
        )
    }

    pub fn widest(&self, symbols: impl Iterator<Item = SymbolId>) -> usize {
        symbols
            .map(|symbol| width_of(&self.of(symbol)) as usize)
            .max()
            .unwrap_or(1)
    }
}
