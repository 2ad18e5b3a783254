//! Decoding a text from whatever it was saved in.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::encoding_guess::{code_page, looks_binary, unmarked_utf16};
use super::text_error::{NotText, TextError};
use super::utf8::Utf8;
use crate::words::{Flags, OptionName, OptionNames, quoted};

pub const BYTE_ORDER_MARK: char = '\u{feff}';

pub enum DecodedText {
    Text(Utf8, Option<Conversion>),
    Binary(Vec<u8>, NotText),
}

/// What was done to get a text, if the user did not ask for it.
#[derive(Clone, Copy)]
pub enum Conversion {
    FromUtf32,
    MarkDropped(&'static Encoding),
    Guessed(&'static Encoding),
}

impl Conversion {
    pub fn note(self) -> String {
        match self {
            Conversion::FromUtf32 => "read as UTF-32".into(),
            Conversion::MarkDropped(encoding) => {
                format!("read as {} without its byte-order mark", encoding.name())
            }
            Conversion::Guessed(encoding) => format!(
                "read as {}, a guess that {} overrides",
                encoding.name(),
                Flags.of(OptionName::ENCODING)
            ),
        }
    }

    /// For files whose exact bytes do not matter, so that only a guess is worth a note.
    pub fn note_if_guessed(self) -> Option<String> {
        match self {
            Conversion::Guessed(_) => Some(self.note()),
            Conversion::FromUtf32 | Conversion::MarkDropped(_) => None,
        }
    }
}

/// What control bytes are taken to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ControlBytes {
    MeanBinary,
    /// The user has asked for characters.
    AreText,
}

/// An encoding by its usual label. Windows code pages may go by number alone.
pub fn find_encoding(label: &str) -> Result<&'static Encoding, String> {
    let plain = label.to_ascii_lowercase().replace('_', "-");
    let alias = match plain.trim_start_matches("cp") {
        "932" | "shiftjis" => "shift_jis".to_owned(),
        "936" => "gbk".to_owned(),
        "950" => "big5".to_owned(),
        "utf-8-sig" => "utf-8".to_owned(),
        "latin-1" => "latin1".to_owned(),
        page => format!("windows-{page}"),
    };
    for candidate in [label, &plain, &alias] {
        if let Some(encoding) = Encoding::for_label_no_replacement(candidate.as_bytes()) {
            return Ok(encoding);
        }
    }
    Err(format!(
        "no encoding is called {}: try utf-8, utf-16le, windows-1250, gbk or shift_jis",
        quoted(label)
    ))
}

/// Goes by the chosen encoding, or else by a byte-order mark, or else by a guess.
pub fn decode(
    bytes: Vec<u8>,
    chosen: Option<&'static Encoding>,
    controls: ControlBytes,
) -> Result<DecodedText, TextError> {
    if let Some(encoding) = chosen {
        return decode_as(bytes, encoding);
    }
    if let Some(text) = marked_utf32(&bytes) {
        return Ok(DecodedText::Text(text.into(), Some(Conversion::FromUtf32)));
    }
    let Some((marked, mark_length)) = Encoding::for_bom(&bytes) else {
        return Ok(decode_unmarked(bytes, controls));
    };
    Ok(match convert(bytes, marked, mark_length) {
        Ok(text) => DecodedText::Text(text, Some(Conversion::MarkDropped(marked))),
        Err(bytes) => DecodedText::Binary(bytes, NotText::FalseMark(marked)),
    })
}

/// What [`decode`] will probably read a file as, going by its start. `None` for binary data, and
/// for UTF-32, which has no `Encoding`.
pub fn likely_encoding(
    start: &[u8],
    chosen: Option<&'static Encoding>,
    controls: ControlBytes,
) -> Option<&'static Encoding> {
    if chosen.is_some() {
        return chosen;
    }
    if start.get(..4).and_then(marked_utf32).is_some() {
        return None;
    }
    let marked = Encoding::for_bom(start).map(|(encoding, _)| encoding);
    if let Some(encoding) = marked.or_else(|| unmarked_utf16(start)) {
        return Some(encoding);
    }
    if controls == ControlBytes::MeanBinary && looks_binary(start) {
        return None;
    }
    // The start may end within a character.
    if Encoding::utf8_valid_up_to(start) + char::MAX.len_utf8() > start.len() {
        return Some(UTF_8);
    }
    code_page(start)
}

fn decode_as(bytes: Vec<u8>, chosen: &'static Encoding) -> Result<DecodedText, TextError> {
    match Encoding::for_bom(&bytes) {
        // The label `utf-16` means either byte order, so a mark overrules it.
        Some((marked, mark_length)) if marked == chosen || is_utf16(marked) && is_utf16(chosen) => {
            let text = convert(bytes, marked, mark_length);
            let text = text.map_err(|_| TextError::WrongEncoding(marked))?;
            Ok(DecodedText::Text(
                text,
                Some(Conversion::MarkDropped(marked)),
            ))
        }
        _ => {
            let text = convert(bytes, chosen, 0).map_err(|_| TextError::WrongEncoding(chosen))?;
            Ok(DecodedText::Text(text, None))
        }
    }
}

fn is_utf16(encoding: &'static Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

fn decode_unmarked(bytes: Vec<u8>, controls: ControlBytes) -> DecodedText {
    if let Some(encoding) = unmarked_utf16(&bytes) {
        return decode_guessed(bytes, encoding);
    }
    if controls == ControlBytes::MeanBinary && looks_binary(&bytes) {
        return DecodedText::Binary(bytes, NotText::ControlBytes);
    }
    let bytes = match Utf8::checked(bytes) {
        Ok(text) => return DecodedText::Text(text, None),
        Err(bytes) => bytes,
    };
    if let Some(encoding) = code_page(&bytes) {
        return decode_guessed(bytes, encoding);
    }
    let offset = Encoding::utf8_valid_up_to(&bytes);
    DecodedText::Binary(bytes, NotText::DamagedUtf8 { offset })
}

fn decode_guessed(bytes: Vec<u8>, encoding: &'static Encoding) -> DecodedText {
    match convert(bytes, encoding, 0) {
        Ok(text) => DecodedText::Text(text, Some(Conversion::Guessed(encoding))),
        Err(bytes) => DecodedText::Binary(bytes, NotText::NoEncodingFits),
    }
}

/// Returns the bytes unchanged, as the error, if they are not valid in this encoding.
fn convert(
    bytes: Vec<u8>,
    encoding: &'static Encoding,
    mark_length: usize,
) -> Result<Utf8, Vec<u8>> {
    if encoding == UTF_8 {
        let mut bytes = Utf8::checked(bytes)?.into_bytes();
        bytes.drain(..mark_length);
        return Utf8::checked(bytes);
    }
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark_length..]) {
        Some(text) => Ok(text.into_owned().into()),
        None => Err(bytes),
    }
}

/// `encoding_rs` has no UTF-32, so it is decoded here.
fn marked_utf32(bytes: &[u8]) -> Option<String> {
    let ([mark, units @ ..], []) = bytes.as_chunks::<4>() else {
        return None;
    };
    let number_of = if u32::from_le_bytes(*mark) == u32::from(BYTE_ORDER_MARK) {
        u32::from_le_bytes
    } else if u32::from_be_bytes(*mark) == u32::from(BYTE_ORDER_MARK) {
        u32::from_be_bytes
    } else {
        return None;
    };
    let characters = units.iter().map(|&unit| char::from_u32(number_of(unit)));
    characters.collect()
}
