//! How the app spells an option in a message.

use std::fmt::Display;

use super::table::find_row;
use crate::words::{Flags, OptionName, OptionNames};

/// Options as the settings screen names them: `"Canonical"`, `"Digits: 3"`. The quotes keep a label
/// and its colon apart from the sentence around them.
///
/// An option that has a dialog gets plain words, and one that the app cannot give keeps its flag.
pub struct SettingNames;

fn label(option: OptionName) -> Option<&'static str> {
    Some(find_row(option)?.setting?.label.trim())
}

fn plain_name(option: OptionName) -> Option<String> {
    Some(find_row(option)?.plain_name?.into())
}

impl OptionNames for SettingNames {
    fn of(&self, option: OptionName) -> String {
        match label(option) {
            Some(label) => format!("\"{label}\""),
            None => plain_name(option).unwrap_or_else(|| Flags.of(option)),
        }
    }

    fn with(&self, option: OptionName, value: &dyn Display) -> String {
        match label(option) {
            Some(label) => format!("\"{label}: {value}\""),
            None => plain_name(option).unwrap_or_else(|| Flags.with(option, value)),
        }
    }

    fn as_given(&self, option: OptionName) -> String {
        self.of(option)
    }
}
