//! Telling text from other bytes, and decoding it from whatever it was saved in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{InputError, refuse};
use super::utf8::Utf8;
use crate::words::{number, quoted};

/// How much of a file the guesses look at.
const SAMPLE: usize = 1 << 16;

pub enum DecodedText {
    /// The text, and a note on any conversion.
    Text(Utf8, Option<String>),
    /// The bytes, and the reason why they are not text.
    Binary(Vec<u8>, String),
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
    [label, &plain, &alias]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or_else(|| {
            format!(
                "no encoding is called {}: try utf-8, utf-16le, windows-1250, gbk or shift_jis",
                quoted(label)
            )
        })
}

/// With `insist`, control bytes do not make the input count as binary.
pub fn decode(
    bytes: Vec<u8>,
    chosen: Option<&'static Encoding>,
    insist: bool,
) -> Result<DecodedText, InputError> {
    if chosen.is_none()
        && let Some(text) = utf32(&bytes)
    {
        return Ok(DecodedText::Text(
            text.into(),
            Some("read as UTF-32".into()),
        ));
    }
    // The label `utf-16` means either byte order, so a mark overrules it.
    let is_utf16 = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    let mark = Encoding::for_bom(&bytes).filter(|&(marked, _)| {
        chosen.is_none_or(|chosen| chosen == marked || is_utf16(chosen) && is_utf16(marked))
    });
    if let Some((encoding, skip)) = mark.or(chosen.map(|encoding| (encoding, 0))) {
        let note = mark.map(|_| format!("read as {} without its byte-order mark", encoding.name()));
        return match convert(bytes, encoding, skip) {
            Ok(text) => Ok(DecodedText::Text(text, note)),
            Err(_) if chosen.is_some() => refuse(format!(
                "this is not valid {}: choose another --encoding",
                encoding.name()
            )),
            Err(bytes) => Ok(DecodedText::Binary(
                bytes,
                format!("marked as {} but not valid in it", encoding.name()),
            )),
        };
    }

    let encoding = match unmarked_utf16(&bytes) {
        Some(encoding) => encoding,
        None if !insist && looks_binary(&bytes) => {
            return Ok(DecodedText::Binary(bytes, "not text".into()));
        }
        None => {
            let bytes = match Utf8::checked(bytes) {
                Ok(text) => return Ok(DecodedText::Text(text, None)),
                Err(bytes) => bytes,
            };
            let at = Encoding::utf8_valid_up_to(&bytes);
            return Ok(match guess_code_page(&bytes) {
                Some(encoding) => guessed(bytes, encoding),
                None => DecodedText::Binary(
                    bytes,
                    format!("UTF-8 that is damaged at byte {}", number(at)),
                ),
            });
        }
    };
    Ok(guessed(bytes, encoding))
}

fn guessed(bytes: Vec<u8>, encoding: &'static Encoding) -> DecodedText {
    match convert(bytes, encoding, 0) {
        Ok(text) => DecodedText::Text(
            text,
            Some(format!(
                "read as {}, a guess that --encoding overrides",
                encoding.name()
            )),
        ),
        Err(bytes) => DecodedText::Binary(bytes, "not text in any encoding that was tried".into()),
    }
}

/// Returns the bytes unchanged, as the error, if they are not valid in this encoding.
fn convert(bytes: Vec<u8>, encoding: &'static Encoding, skip: usize) -> Result<Utf8, Vec<u8>> {
    if encoding == UTF_8 {
        let mut bytes = Utf8::checked(bytes)?.into_bytes();
        bytes.drain(..skip);
        return Utf8::checked(bytes);
    }
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[skip..])
        .map(|text| text.into_owned().into());
    text.ok_or(bytes)
}

fn is_odd_control(unit: u16) -> bool {
    unit < 0x20 && !b"\x07\x08\t\n\x0b\x0c\r\x1a\x1b".contains(&(unit as u8))
}

pub fn looks_binary(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(SAMPLE)];
    start.contains(&0)
        || start
            .iter()
            .filter(|&&byte| is_odd_control(byte.into()))
            .count()
            * 20
            > start.len()
}

/// `None` if the bytes are mostly valid UTF-8, which a code page would garble.
fn guess_code_page(bytes: &[u8]) -> Option<&'static Encoding> {
    let first = Encoding::ascii_valid_up_to(bytes).saturating_sub(64);
    let sample = &bytes[first..bytes.len().min(first + SAMPLE)];
    let sound: usize = sample
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    let broken: usize = sample
        .utf8_chunks()
        .map(|chunk| chunk.invalid().len())
        .sum();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, first + sample.len() == bytes.len());
    (sound <= 2 * broken).then(|| detector.guess(None, Utf8Detection::Deny))
}

/// Detects UTF-16 without a byte order mark, by the zero byte in each Latin letter, space and line end.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let pairs = &pairs[..pairs.len().min(SAMPLE)];
    let score = |unit: fn([u8; 2]) -> u16| {
        let units = || pairs.iter().map(|&pair| unit(pair));
        let latin = units().filter(|&unit| unit < 0x100).count();
        let spaces = units()
            .filter(|&unit| matches!(unit, 0x0a | 0x0d | 0x20))
            .count();
        let clean =
            !units().any(|unit| is_odd_control(unit) || matches!(unit, 0xe000..=0xf8ff | 0xfffe..));
        if clean && (latin >= 2 && latin * 10 >= pairs.len() * 6 || spaces > 0 && pairs.len() >= 6)
        {
            latin
        } else {
            0
        }
    };
    let (little, big) = (score(u16::from_le_bytes), score(u16::from_be_bytes));
    (little.max(big) > 0).then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let ([mark, units @ ..], []) = bytes.as_chunks::<4>() else {
        return None;
    };
    let unit = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|unit| unit(*mark) == 0xfeff)?;
    units
        .iter()
        .map(|&bytes| char::from_u32(unit(bytes)))
        .collect()
}
