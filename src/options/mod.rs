//! Everything that the user can choose.

mod command_line;
mod conflicts;
mod decoder;
mod error;
mod pace;
mod preferences;
mod request;
mod setting_names;
mod theme;
mod view;

pub use command_line::{merging_flags, quote};
pub use conflicts::RUNS_HAVE_NO_TREE;
pub use decoder::{Decoder, MOST_LOOKUP_BITS};
pub use error::Conflict;
pub use pace::Pace;
pub use preferences::Preferences;
pub use request::Request;
pub use setting_names::SettingNames;
pub use theme::Theme;
pub use view::View;
