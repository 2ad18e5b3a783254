//! How the app spells an option in a message.

use std::fmt::Display;

use crate::words::{Flags, OptionName, OptionNames};

/// Options as the settings screen names them.
pub struct SettingNames;

// TRANSITIONAL: these must come from the table.
impl OptionNames for SettingNames {
    fn of(&self, option: OptionName) -> String {
        Flags.of(option)
    }

    fn with(&self, option: OptionName, value: &dyn Display) -> String {
        Flags.with(option, value)
    }
}
