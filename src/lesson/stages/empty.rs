//! The one screen of a lesson whose input is empty.

use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::{Panel, Scene, caption};
use crate::lesson::stage::{Script, StageName};

pub struct Empty;

impl Script for Empty {
    type Part = ();
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<((), u64)> {
        vec![((), 1)]
    }

    fn scene(&self, (): (), _: u64) -> Scene<'_> {
        let offer = |key: &str, text: &str| Line::plain("   Press ").and(Role::Lit, key).and(Role::Plain, text);
        let lines = vec![
            Line::default(),
            offer("e", " to type or paste a text."),
            Line::default(),
            offer("o", " to open a file or a built-in sample."),
        ];
        Scene::new(
            Panel::lines("Nothing to encode yet", lines),
            caption("The input is empty.", "There are no symbols to count, so there is no tree to build."),
        )
    }
}
