//! How an error is put into words.

use super::option_name::{NameRecorder, OptionName, OptionNames};

/// An error that can say what went wrong. Its `Display` is the command line's wording.
pub trait Explain {
    /// One line that names the cause, with any option spelled by `names`. It may quote the user's
    /// text, so it must be cleaned before it is shown.
    fn explain(&self, names: &dyn OptionNames) -> String;

    /// Whether the mistake is in the options and not in the data. The exit status tells them apart.
    fn is_usage(&self) -> bool {
        false
    }
}

/// The options that an error's message names.
pub fn options_named_by(error: &dyn Explain) -> Vec<OptionName> {
    let recorder = NameRecorder::default();
    error.explain(&recorder);
    recorder.0.into_inner()
}

/// The user's text in a message: quoted, and cut if it is long.
pub fn quoted(text: &str) -> String {
    const MOST_CHARS: usize = 30;
    match text.char_indices().nth(MOST_CHARS) {
        Some((end, _)) => format!("'{}...'", &text[..end]),
        None => format!("'{text}'"),
    }
}
