//! The key tables. Dispatch, the footer and the help all read them.

mod action;
mod binding;
mod common;
mod dialogs;
mod lesson;

pub use action::{Action, Dialog};
pub use binding::{Binding, Footer, HelpSection};
pub use dialogs::*;
pub use lesson::LESSON;

use super::event::{KeyCode, KeyPress, Modifiers};
use common::EVERYWHERE;

/// What a key does while this table is in force.
pub fn action(table: &[Binding], pressed: KeyPress) -> Option<Action> {
    let pressed = as_bound(pressed);
    for binding in EVERYWHERE.iter().chain(table) {
        for &(key, action) in binding.keys {
            if key == pressed {
                return Some(action);
            }
        }
    }
    None
}

/// A key as the tables write it. They leave Shift out, since it already shows in the character.
fn as_bound(mut key: KeyPress) -> KeyPress {
    key.modifiers.shift = false;
    match (key.modifiers, key.code) {
        // With Caps Lock on, Windows reports a capital.
        (Modifiers::CONTROL, KeyCode::Char(c)) => KeyPress::control(c.to_ascii_lowercase()),
        _ => key,
    }
}

/// The key for an action, so that a hint names the key that really does it.
pub fn label(table: &[Binding], action: Action) -> Option<&'static str> {
    let binding = table
        .iter()
        .find(|binding| !binding.label.is_empty() && binding.does(action))?;
    // The label of this binding shows both arrows.
    if action == Action::Across(1) {
        return Some("→");
    }
    Some(binding.label)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_has_two_meanings_at_once() {
        let dialogs = [
            LESSON,
            HELP,
            READING,
            TABLE,
            TABLE_TEXT,
            COST_MAP,
            FINDING,
            SWAP,
            TIES,
            GO_TO,
            EDITOR,
            EDITOR_READING,
            BROWSER,
            SETTINGS,
            EXPORT,
            LOADING,
            STARTING,
        ];
        let practice = [MERGING, AFTER_WRONG_MERGE, PAUSING, ASKING, SUMMARY];
        for table in dialogs.into_iter().chain(practice) {
            let mut seen = Vec::new();
            for binding in EVERYWHERE.iter().chain(table) {
                for (key, _) in binding.keys {
                    assert!(!seen.contains(&key), "{key:?} is bound twice");
                    seen.push(key);
                }
            }
        }
    }

    #[test]
    fn ctrl_c_quits_with_caps_lock_on() {
        assert_eq!(action(&[], KeyPress::control('C')), Some(Action::Quit));
    }
}
