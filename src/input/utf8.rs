//! Validating UTF-8 and numbering its characters, fast enough for a text of 256 MiB.

use std::borrow::Cow;
use std::convert::Infallible;

use encoding_rs::{Encoding, UTF_8};

use crate::codec::{Alphabet, CharNumbers, SymbolVec};
use crate::format::pipeline;

/// The bytes that a thread takes at a time.
const PIECE: usize = 1 << 20;

/// Valid UTF-8. Making a `String` of it would check it again, several times more slowly.
pub struct Utf8(Vec<u8>);

impl Utf8 {
    /// Returns the bytes unchanged, as the error, if they are not valid.
    pub fn checked(bytes: Vec<u8>) -> Result<Utf8, Vec<u8>> {
        if Encoding::utf8_valid_up_to(&bytes) == bytes.len() {
            Ok(Utf8(bytes))
        } else {
            Err(bytes)
        }
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.0
    }
}

impl From<String> for Utf8 {
    fn from(text: String) -> Utf8 {
        Utf8(text.into_bytes())
    }
}

impl From<&str> for Utf8 {
    fn from(text: &str) -> Utf8 {
        Utf8(text.into())
    }
}

/// Borrows, if the bytes are valid.
pub fn as_text(utf8: &[u8]) -> Cow<'_, str> {
    UTF_8.decode_without_bom_handling(utf8).0
}

/// The different characters of a text.
pub fn noted(text: &str) -> CharNumbers {
    let mut all = CharNumbers::default();
    by_pieces(text, different_characters, |found| all.note(&found));
    all
}

fn different_characters(piece: &str) -> String {
    let mut numbers = CharNumbers::default();
    numbers.note(piece);
    numbers.noted().collect()
}

/// The text as symbols. `numbers` must have noted it.
pub fn translated(text: &str, numbers: &CharNumbers, alphabet: &Alphabet) -> SymbolVec {
    let mut all = SymbolVec::collect(alphabet, text.len(), std::iter::empty());
    by_pieces(
        text,
        |piece| numbers.translate(alphabet, piece),
        |symbols| append(&mut all, symbols),
    );
    all
}

/// Both are for one alphabet, so their symbols have the same width.
fn append(all: &mut SymbolVec, more: Option<SymbolVec>) {
    match (all, more) {
        (SymbolVec::Narrow(all), Some(SymbolVec::Narrow(more))) => all.extend(more),
        (SymbolVec::Wide(all), Some(SymbolVec::Wide(more))) => all.extend(more),
        _ => {}
    }
}

/// Works on several pieces at once, and gathers the results in order.
fn by_pieces<T: Default>(
    text: &str,
    work: impl Fn(&str) -> T + Sync,
    mut gather: impl FnMut(T) + Send,
) {
    let mut rest = text;
    let Ok(()) = pipeline::<(&str, T), Infallible>(
        text.len() > PIECE,
        |(piece, _)| {
            let end = (PIECE..rest.len()).find(|&at| rest.is_char_boundary(at));
            let end = end.unwrap_or(rest.len());
            *piece = &rest[..end];
            rest = &rest[end..];
            Ok(!piece.is_empty())
        },
        |(piece, result)| *result = work(piece),
        |(_, result)| {
            gather(std::mem::take(result));
            Ok(())
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_of_several_pieces_is_numbered_whole_and_in_order() {
        for last in ["😀".to_owned(), ('一'..).take(300).collect()] {
            // The text is made so that each piece's nominal end falls inside a character, and
            // the last piece has new ones.
            let text = format!("a{}{last}", "ęą".repeat(PIECE / 2));
            let mut numbers = noted(&text);
            let alphabet = numbers.finish().unwrap();
            assert_eq!(alphabet.size(), 3 + last.chars().count());
            let mut spelled = Vec::new();
            alphabet.spell(translated(&text, &numbers, &alphabet).view(), &mut spelled);
            assert!(spelled == text.as_bytes());
        }
    }
}
