//! How the user likes a lesson to be shown. None of it changes what the lesson is.

use super::pace::Pace;
use super::theme::Theme;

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
