//! One screen, as data. The lesson and every dialog are drawn from this, so they all look alike.

use super::field::Field;
use super::keys::Binding;
use crate::lesson::picture::Line;
use crate::lesson::scene::Scene;

pub struct Page<'a> {
    pub tabs: Tabs,
    /// What the page is about, shown where there is room.
    pub title: String,
    pub scene: Scene<'a>,
    /// A key that is worth pressing at this step.
    pub offer: Option<Line>,
    pub prompt: Option<(&'static str, &'a Field)>,
    pub keys: &'static [Binding],
    /// Whether the picture gets the whole screen.
    pub zoomed: bool,
}

#[derive(Default)]
pub struct Tabs {
    pub names: Vec<&'static str>,
    pub current: usize,
    /// Whether each leads to the next.
    pub in_order: bool,
    /// Room to leave for the progress, so that the tabs stay still as it changes.
    pub spare: usize,
}

impl<'a> Page<'a> {
    pub fn new(name: &'static str, scene: Scene<'a>, keys: &'static [Binding]) -> Self {
        let tabs = Tabs { names: vec![name], ..Tabs::default() };
        Page { tabs, title: String::new(), scene, offer: None, prompt: None, keys, zoomed: false }
    }
}
