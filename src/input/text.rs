//! Normalising text: one kind of line end, and accents composed with their letters.

use std::borrow::Cow;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::error::InputError;
use super::utf8::{Utf8, as_text, noted, translated};
use crate::codec::{Alphabet, CharNumbers, Message, SymbolKind, SymbolVec};
use crate::words::number;

const OTHER_LINE_ENDS: [char; 3] = ['\u{85}', '\u{2028}', '\u{2029}'];

/// A text, and its different characters if they were noted on the way.
pub struct TidyText {
    pub utf8: Vec<u8>,
    different: Option<CharNumbers>,
}

/// Adds what was adjusted to `notes`.
pub fn tidy(text: Utf8, notes: &mut Vec<String>) -> TidyText {
    let (mut bytes, mut line_ends, mut different) = (text.into_bytes(), false, None);
    if !bytes.is_ascii() {
        // Checking each distinct character once is far quicker than checking the whole text.
        let mut text = as_text(&bytes);
        let numbers = different.insert(noted(&text));
        let may_change = |c| {
            canonical_combining_class(c) != 0 || is_nfc_quick([c].into_iter()) != IsNormalized::Yes
        };
        let is_decomposed = numbers.noted().any(may_change) && !text.nfc().eq(text.chars());
        if is_decomposed {
            text = text.nfc().collect();
            notes.push("accents joined to their letters (NFC)".into());
        }
        line_ends = numbers.noted().any(|c| OTHER_LINE_ENDS.contains(&c));
        if line_ends {
            text = text.replace(OTHER_LINE_ENDS, "\n").into();
        }
        different.take_if(|_| is_decomposed);
        if let Cow::Owned(changed) = text {
            bytes = changed.into_bytes();
        }
    }
    if line_ends | replace_carriage_returns(&mut bytes) {
        notes.push("each line end is read as one symbol".into());
        if let Some(numbers) = &mut different {
            OTHER_LINE_ENDS
                .into_iter()
                .chain(['\r'])
                .for_each(|c| numbers.forget(c));
            numbers.note("\n");
        }
    }
    if bytes.len() > 1 && memchr::memchr(b'\n', &bytes) == Some(bytes.len() - 1) {
        bytes.pop();
        notes.push("the final line end dropped".into());
        different
            .iter_mut()
            .for_each(|numbers| numbers.forget('\n'));
    }
    TidyText {
        utf8: bytes,
        different,
    }
}

/// In place, because the text may be a quarter of a gigabyte.
fn replace_carriage_returns(bytes: &mut Vec<u8>) -> bool {
    let Some(mut kept) = memchr::memchr(b'\r', bytes) else {
        return false;
    };
    let mut at = kept;
    while at < bytes.len() {
        let line = at
            + if bytes.get(at + 1) == Some(&b'\n') {
                2
            } else {
                1
            };
        at = memchr::memchr(b'\r', &bytes[line..]).map_or(bytes.len(), |next| line + next);
        bytes[kept] = b'\n';
        bytes.copy_within(line..at, kept + 1);
        kept += 1 + at - line;
    }
    bytes.truncate(kept);
    true
}

pub fn message_of_bytes(bytes: Vec<u8>, kind: SymbolKind) -> Message {
    Message::new(Alphabet::of_bytes(kind), SymbolVec::Narrow(bytes))
}

pub fn message_of_chars(TidyText { utf8, different }: TidyText) -> Result<Message, InputError> {
    if utf8.is_ascii() {
        return Ok(message_of_bytes(utf8, SymbolKind::Chars));
    }
    let text = as_text(&utf8);
    let mut numbers = different.unwrap_or_else(|| noted(&text));
    let alphabet = numbers.finish().map_err(|different| {
        InputError::Data(format!(
            "the text has {} different characters, and a lesson takes 65,536: use --symbols bytes",
            number(different)
        ))
    })?;
    let symbols = translated(&text, &numbers, &alphabet);
    Ok(Message::new(alphabet, symbols))
}
