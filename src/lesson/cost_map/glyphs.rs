//! How each symbol is written in running text.

use crate::codec::{Message, SymbolId, SymbolKind};
use crate::lesson::text_lines::{ends_line, has_lines};
use crate::picture::{Labels, is_word, width_of};

#[derive(Clone, Default)]
pub struct Glyph {
    pub text: String,
    pub width: i32,
    pub is_space: bool,
    pub ends_line: bool,
}

/// A glyph for each symbol of an alphabet, by its number.
pub struct Glyphs(Vec<Glyph>);

impl Glyphs {
    pub fn new(message: &Message, labels: &Labels) -> Glyphs {
        let alphabet = &message.alphabet;
        let has_lines = has_lines(message);
        let mut glyphs = vec![Glyph::default(); alphabet.size()];
        for &symbol in message.counts.symbols() {
            let is_space = has_lines && alphabet.spelling(symbol) == b" ";
            let label = labels.of(symbol);
            // In a text of characters, the odd `\x07` reads well enough with no gap.
            let has_gap = !has_lines || (alphabet.kind != SymbolKind::Chars && is_word(&label));
            let text = if is_space {
                " ".into()
            } else if has_gap {
                label + " "
            } else {
                label
            };
            glyphs[symbol.index()] = Glyph {
                width: width_of(&text),
                text,
                is_space,
                ends_line: has_lines && ends_line(alphabet, symbol),
            };
        }
        Glyphs(glyphs)
    }

    /// The symbol must be one of the text's.
    pub fn of(&self, symbol: SymbolId) -> &Glyph {
        &self.0[symbol.index()]
    }
}
