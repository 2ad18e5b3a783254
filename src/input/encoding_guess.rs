//! Guesses about bytes that have no byte-order mark: are they text, and in which encoding?

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// How much of a file the guesses look at.
const SAMPLE: usize = 1 << 16;

/// Bell, backspace, tab, the line and page ends, DOS's end of file, and escape.
const CONTROLS_OF_TEXT: &[u8] = b"\x07\x08\t\n\x0b\x0c\r\x1a\x1b";

/// A control character that texts do not have.
fn is_odd_control(unit: u16) -> bool {
    unit < 0x20 && !CONTROLS_OF_TEXT.contains(&(unit as u8))
}

/// Whether there is a zero byte, or more than one byte in 20 is an odd control character.
pub fn looks_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let odd = sample.iter().filter(|&&byte| is_odd_control(byte.into()));
    sample.contains(&0) || odd.count() * 20 > sample.len()
}

/// `None` if the bytes are mostly valid UTF-8, which a code page would garble.
pub fn code_page(bytes: &[u8]) -> Option<&'static Encoding> {
    // ASCII is the same in every code page, so the sample starts just before it ends.
    const LEAD_IN: usize = 64;
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(LEAD_IN);
    let end = bytes.len().min(start + SAMPLE);
    let sample = &bytes[start..end];

    let mut sound_characters = 0;
    let mut broken_bytes = 0;
    for chunk in sample.utf8_chunks() {
        sound_characters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken_bytes += chunk.invalid().len();
    }
    if sound_characters > 2 * broken_bytes {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, end == bytes.len());
    Some(detector.guess(None, Utf8Detection::Deny))
}

/// Detects UTF-16 by the zero byte in each Latin letter, space and line end.
pub fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let sample = &pairs[..pairs.len().min(SAMPLE)];
    let little_endian = utf16_score(sample, u16::from_le_bytes);
    let big_endian = utf16_score(sample, u16::from_be_bytes);
    if little_endian == 0 && big_endian == 0 {
        None
    } else if little_endian >= big_endian {
        Some(UTF_16LE)
    } else {
        Some(UTF_16BE)
    }
}

/// How many Latin characters there are in this byte order, or 0 if it gives no likely text.
fn utf16_score(pairs: &[[u8; 2]], unit_of: fn([u8; 2]) -> u16) -> usize {
    let mut latin = 0;
    let mut has_space = false;
    for &pair in pairs {
        let unit = unit_of(pair);
        let is_private_or_no_character = matches!(unit, 0xe000..=0xf8ff | 0xfffe..);
        if is_odd_control(unit) || is_private_or_no_character {
            return 0;
        }
        if let Ok(byte) = u8::try_from(unit) {
            latin += 1;
            has_space |= matches!(byte, b' ' | b'\n' | b'\r');
        }
    }
    let is_mostly_latin = latin >= 2 && latin * 10 >= pairs.len() * 6;
    // A text in another script still has spaces, but a very short file may have one by chance.
    let has_words = has_space && pairs.len() >= 6;
    if is_mostly_latin || has_words {
        latin
    } else {
        0
    }
}
