//! How the user likes a lesson to be shown. None of it changes what the lesson is.

use super::theme::Theme;
use crate::lesson::Pace;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preferences {
    pub theme: Theme,
    pub motion: bool,
    pub pace: Pace,
}

impl Default for Preferences {
    fn default() -> Preferences {
        Preferences {
            theme: Theme::default(),
            motion: true,
            pace: Pace::default(),
        }
    }
}
