//! A label of known width, and a colour, for every symbol.

use std::sync::Arc;

use super::charset::{Charset, escape};
use super::line::{Line, Role};
use super::palette::Hue;
use super::width::{cut, width_of};
use crate::codec::{Alphabet, Radix, SymbolId, SymbolKind};
use crate::input::symbol_named;

/// The widest that a name from a table of weights is drawn.
const NAME_WIDTH: usize = 16;
/// What separates and quotes the cells of a table.
const TABLE_PUNCTUATION: [char; 7] = [',', ';', ':', '\'', '"', '`', '|'];

/// How a label writes a space, a tab or a line's end.
#[derive(Clone, Copy)]
enum BlankStyle {
    /// As `␣` or `SP`.
    Labelled,
    /// As `\x20`.
    Escaped,
}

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
        let mut ranks = vec![None; self.id_count()];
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
        let symbols = (0..=u16::MAX).take(self.id_count()).map(SymbolId);
        let ranks = symbols.map(|symbol| self.rank_in(other, symbol)).collect();
        Self {
            ranks: Arc::new(ranks),
            ..self
        }
    }

    /// How many symbols there can be, with the end symbol.
    fn id_count(&self) -> usize {
        self.alphabet.size().max(SymbolId::END.index() + 1)
    }

    /// The rank of the symbol with the same spelling in `other`. A symbol with no spelling is
    /// matched by its number.
    fn rank_in(&self, other: &Labels, symbol: SymbolId) -> Option<usize> {
        let same = match self.alphabet.spelling(symbol) {
            [] => symbol,
            spelling => other.alphabet.find(spelling)?,
        };
        Some(other.rank(same))
    }

    /// In a large alphabet, the end symbol's number belongs to an ordinary symbol.
    pub fn is_end(&self, symbol: SymbolId) -> bool {
        symbol == SymbolId::END && self.alphabet.spelling(symbol).is_empty()
    }

    pub fn rank(&self, symbol: SymbolId) -> usize {
        match self.ranks.get(symbol.index()) {
            Some(&Some(rank)) => rank,
            _ => symbol.index(),
        }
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
        let text = format!(" {} ", self.of(symbol));
        Line::of(Role::Name(self.hue(symbol)), text).padded(width as i32 + 2)
    }

    /// Explains the labels that stand for blanks, if any of these symbols has one.
    pub fn legend(&self, occurs: impl Fn(SymbolId) -> bool) -> String {
        let blanks = [(b" ", "a space"), (b"\n", "a line's end"), (b"\t", "a tab")];
        let mut entries = Vec::new();
        for (spelling, meaning) in blanks {
            if let Some(symbol) = self.alphabet.find(spelling)
                && occurs(symbol)
            {
                entries.push(format!("{} is {meaning}", self.of(symbol)));
            }
        }
        entries.join(", ")
    }

    pub fn of(&self, symbol: SymbolId) -> String {
        cut(&self.spelled(symbol, BlankStyle::Labelled), NAME_WIDTH)
    }

    /// The digits that a symbol takes as plain bytes.
    pub fn plain_length(&self, symbol: SymbolId, radix: Radix) -> usize {
        radix.byte_length() * self.alphabet.spelling(symbol).len()
    }

    /// Whether it is a byte that is written by its number, as `\x07` is.
    pub fn is_numbered(&self, symbol: SymbolId) -> bool {
        match self.alphabet.spelling(symbol) {
            [b' ' | b'\n' | b'\t'] => false,
            [byte] => !byte.is_ascii_graphic(),
            _ => false,
        }
    }

    /// The label for output that can be read back as a table: names are not cut, and blanks are
    /// escaped.
    pub fn whole(&self, symbol: SymbolId) -> String {
        let blanks = if self.charset == Charset::Ascii && self.has_names() {
            BlankStyle::Escaped
        } else {
            BlankStyle::Labelled
        };
        let label = self.spelled(symbol, blanks);
        // A block of text may end in punctuation, which would be taken for the table's own.
        let has_punctuated_end =
            label.starts_with(TABLE_PUNCTUATION) || label.ends_with(TABLE_PUNCTUATION);
        if label.len() > 1 && has_punctuated_end {
            return format!("\"{}\"", label.replace('"', &escape('"')));
        }
        // It may also spell a word such as `tab`, which would be read back as that character.
        let is_name = self.has_names()
            && !self.is_end(symbol)
            && label.bytes().all(|byte| byte.is_ascii_alphabetic());
        if is_name && symbol_named(&label) != label {
            let mut letters = label.chars();
            let first = letters.next().unwrap_or_default();
            return escape(first) + letters.as_str();
        }
        label
    }

    fn has_names(&self) -> bool {
        matches!(
            self.alphabet.kind,
            SymbolKind::Names | SymbolKind::ByteBlocks
        )
    }

    fn spelled(&self, symbol: SymbolId, blanks: BlankStyle) -> String {
        match self.alphabet.spelling(symbol) {
            [] if symbol == SymbolId::END => "END".into(),
            [] => format!("#{}", symbol.0),
            bytes if bytes.len() == 1 || self.alphabet.kind == SymbolKind::ByteBlocks => bytes
                .iter()
                .map(|&byte| self.byte_label(byte, blanks))
                .collect(),
            utf8 => {
                let text = String::from_utf8_lossy(utf8);
                text.chars().map(|c| self.char_label(c, blanks)).collect()
            }
        }
    }

    fn byte_label(&self, byte: u8, blanks: BlankStyle) -> String {
        if byte.is_ascii() {
            self.char_label(byte.into(), blanks)
        } else {
            format!("\\x{byte:02x}")
        }
    }

    fn char_label(&self, c: char, blanks: BlankStyle) -> String {
        match blanks {
            BlankStyle::Escaped if c.is_ascii_whitespace() => escape(c),
            _ => self.charset.label(c),
        }
    }

    /// For sentences, where a bare `a` or `,` would be misread.
    pub fn quoted(&self, symbol: SymbolId) -> String {
        let label = self.of(symbol);
        if self.alphabet.spelling(symbol).is_empty() {
            label
        } else if label == "'" {
            format!("\"{label}\"")
        } else {
            format!("'{label}'")
        }
    }

    /// The label within running text: names are separated, and a space is not `SP`, which would
    /// read as two letters.
    pub fn running(&self, symbol: SymbolId) -> String {
        if self.has_names() {
            return self.of(symbol) + " ";
        }
        match self.alphabet.spelling(symbol) {
            [] => format!("({})", self.of(symbol)),
            b" " if self.charset == Charset::Ascii => " ".into(),
            _ => self.of(symbol),
        }
    }

    /// Symbols as running text, cut to `width`.
    pub fn text(&self, symbols: impl Iterator<Item = SymbolId>, width: usize) -> String {
        // Each takes at least a column, so one more than `width` shows whether the text is cut.
        let enough = symbols.take(width + 1);
        let text: String = enough.map(|symbol| self.running(symbol)).collect();
        cut(text.trim_end(), width)
    }

    pub fn widest(&self, symbols: impl Iterator<Item = SymbolId>) -> usize {
        let widths = symbols.map(|symbol| width_of(&self.of(symbol)) as usize);
        widths.max().unwrap_or(1)
    }
}
