//! One screen, as data. The lesson and every dialog are drawn from this, so they all look alike.

use super::field::TextField;
use super::keys::{Action, Binding};
use crate::picture::Role;
use crate::scene::{CloseUp, Scene};

pub struct Page<'a> {
    pub tabs: Tabs,
    /// What the page is about, shown where there is room.
    pub title: String,
    pub prompts: Vec<Prompt<'a>>,
    pub scene: Scene<'a>,
    /// Whether the scene's remark comes after the caption, and not before it.
    pub is_remark_last: bool,
    pub close_up: CloseUp,
    /// What to try next, listed under the picture.
    pub menu: Vec<Offer>,
    /// How much of the lesson is done, from 0 to 1.
    pub done: Option<f64>,
    /// The note on the steps that were skipped to get here.
    pub passed: Option<String>,
    /// The conventions that are in force though nobody typed them.
    pub reminder: Option<String>,
    /// Keys that are worth pressing at this step, the best first.
    pub offers: Vec<Offer>,
    /// Whether the words under the picture are a short form of those that can be read in full.
    pub has_more_words: bool,
    /// The response to the last key. It replaces the caption's second part.
    pub message: Option<(Role, String)>,
    pub keys: &'static [Binding],
    /// A key that has no use here, and is left out of the footer.
    pub unavailable: Option<Action>,
}

/// What a key would do. The key table says which key that is.
pub struct Offer {
    pub action: Action,
    pub words: String,
}

impl Offer {
    pub fn new(action: Action, words: &str) -> Offer {
        Offer {
            action,
            words: words.into(),
        }
    }
}

pub struct Prompt<'a> {
    pub label: &'static str,
    pub field: &'a TextField,
    /// Shown while the field is empty.
    pub placeholder: String,
    pub has_cursor: bool,
}

impl<'a> Prompt<'a> {
    pub fn new(label: &'static str, field: &'a TextField) -> Self {
        Prompt {
            label,
            field,
            placeholder: String::new(),
            has_cursor: true,
        }
    }
}

pub struct Tabs {
    pub names: Vec<&'static str>,
    pub current: usize,
    /// Whether each leads to the next.
    pub in_order: bool,
}

impl<'a> Page<'a> {
    /// A page with one tab, which holds its name.
    pub fn new(name: &'static str, scene: Scene<'a>, keys: &'static [Binding]) -> Self {
        let tabs = Tabs {
            names: vec![name],
            current: 0,
            in_order: false,
        };
        Page::with_tabs(tabs, scene, keys)
    }

    pub fn with_tabs(tabs: Tabs, scene: Scene<'a>, keys: &'static [Binding]) -> Self {
        Page {
            tabs,
            title: String::new(),
            prompts: Vec::new(),
            scene,
            is_remark_last: false,
            close_up: CloseUp::default(),
            menu: Vec::new(),
            done: None,
            passed: None,
            reminder: None,
            offers: Vec::new(),
            has_more_words: false,
            message: None,
            keys,
            unavailable: None,
        }
    }
}
