//! The one screen of a lesson whose input is empty.

use super::stage::{StageName, StageScript};
use crate::picture::{Canvas, Line};
use crate::scene::{MainPicture, Scene, caption};

pub struct EmptyStage;

impl StageScript for EmptyStage {
    type Part = ();
    type Step = ();
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<((), u64)> {
        vec![((), 1)]
    }

    fn step(&self, (): (), _: u64) {}

    fn scene(&self, (): ()) -> Scene<'_> {
        let words = caption(
            "The input is empty.",
            "There are no symbols to count, so there is no tree to build.",
        );
        Scene::new(MainPicture::free(0, paint), words)
    }
}

fn paint(canvas: &mut Canvas<'_>) {
    canvas.sheet(1, |canvas| {
        canvas.text(0, 0, Line::strong("Nothing to encode yet"));
    });
}
