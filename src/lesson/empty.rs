//! The one screen of a lesson whose input is empty.

use super::stage::{StageName, StageScript};
use crate::picture::Line;
use crate::scene::{MainPicture, Scene, caption};

pub struct EmptyStage;

impl StageScript for EmptyStage {
    type Part = ();
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<((), u64)> {
        vec![((), 1)]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, ((), _): Self::Step) -> Scene<'_> {
        Scene::new(
            MainPicture::free(0, |canvas| {
                canvas.sheet(1, |canvas| {
                    _ = canvas.text(0, 0, Line::strong("Nothing to encode yet"))
                })
            }),
            caption(
                "The input is empty.",
                "There are no symbols to count, so there is no tree to build.",
            ),
        )
    }
}
