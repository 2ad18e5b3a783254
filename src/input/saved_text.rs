//! A small text file that a person keeps, such as a list of words, however it was saved.

use encoding_rs::{Encoding, UTF_8};

use super::content::Content;
use super::encoding::{DecodedText, decode, looks_binary};
use super::error::{InputError, refuse};
use super::file::ReadPurpose;
use super::progress::Progress;
use super::text::tidy;

pub struct SavedText {
    /// With `\n` for every line end, and U+FFFD for any damaged bytes.
    pub text: String,
    /// If the encoding is a guess.
    pub guess: Option<String>,
}

impl SavedText {
    /// `wanted` is what a file that is no text should be saved as.
    pub fn read(
        content: &Content,
        encoding: Option<&'static Encoding>,
        wanted: &str,
    ) -> Result<SavedText, InputError> {
        let mut bytes = content.bytes(ReadPurpose::Table, &Progress::default())?;
        // A stray zero byte is dropped. Text in UTF-16, and other kinds of file, have many.
        if bytes.iter().filter(|&&byte| byte == 0).count() * 100 < bytes.len()
            && Encoding::for_bom(&bytes).is_none_or(|mark| mark.0 == UTF_8)
            && encoding.is_none()
        {
            bytes.retain(|&byte| byte != 0);
        }
        let (text, note) = match decode(bytes, encoding, false)
            .map_err(|problem| problem.within(content.name()))?
        {
            DecodedText::Text(text, note) => (text, note),
            DecodedText::Binary(bytes, _) if !looks_binary(&bytes) => (
                String::from_utf8_lossy(&bytes)
                    .trim_start_matches('\u{feff}')
                    .into(),
                None,
            ),
            DecodedText::Binary(_, why) => {
                return refuse(format!("{} is {why}: save it as {wanted}", content.name()));
            }
        };
        let text = String::from_utf8_lossy(&tidy(text, &mut Vec::new()).utf8)
            .trim_end_matches('\u{1a}')
            .into();
        Ok(SavedText {
            text,
            guess: note.filter(|note| note.contains("guess")),
        })
    }
}
