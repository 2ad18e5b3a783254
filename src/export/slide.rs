//! Steps as slides: each has a heading, a picture and its words, and all have one size.

use std::collections::HashMap;

use super::diagram::Diagram;
use super::error::ExportError;
use super::room::{drawn, room_for};
use crate::lesson::{Lesson, Place};
use crate::options::Pace;
use crate::picture::{Area, Drawing, Line, Look, Pan, Role, Size, wrap};
use crate::scene::{CloseUp, MainPicture, Scene};
use crate::words::{Choice, number, sentence};

/// With a heading and a caption, each of these makes a slide of about 16:9.
pub(super) const ROOMS: [Size; 4] = [
    Size::new(88, 18),
    Size::new(96, 20),
    Size::new(112, 24),
    Size::new(128, 28),
];
const MOST_SLIDES: usize = 999;

/// Which steps get a slide.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Every {
    #[default]
    Step,
    Merge,
}

impl Choice for Every {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Every::Step, "step", "each step of the lesson"),
        (Every::Merge, "merge", "each merge of Build"),
    ];
}

pub struct Slide<'a> {
    pub stage: &'static str,
    pub scene: Scene<'a>,
    /// The stage and the part of it, or `None` for any step whose picture is a tree.
    loop_of: Option<(usize, usize)>,
    /// What was skipped to get here, or the lesson's notices. This and the words below are safe to show.
    pub note: String,
    pub progress: String,
    pub what: String,
    pub why: String,
}

/// Never empty.
pub struct Slides<'a>(pub Vec<Slide<'a>>);

impl<'a> Slide<'a> {
    pub fn new(lesson: &'a Lesson, place: Place, before: Option<Place>) -> Slide<'a> {
        let (scene, charset) = (lesson.scene(place), lesson.request.charset);
        let notices = lesson
            .notices
            .iter()
            .filter(|_| place == lesson.opening())
            .map(|notice| sentence(notice));
        let skipped = before
            .and_then(|before| lesson.skipped(before, place))
            .map(|note| sentence(&note));
        Slide {
            stage: lesson.stage(place).name().title(),
            note: charset.prose(&notices.chain(skipped).collect::<Vec<_>>().join(" ")),
            progress: charset.prose(&scene.progress),
            what: charset.prose(&scene.caption.what),
            why: charset.prose(&scene.caption.why),
            loop_of: matches!(scene.main, MainPicture::Free { .. })
                .then(|| (place.stage, lesson.part(place))),
            scene,
        }
    }

    fn lines(&self, width: i32) -> Vec<Line> {
        let parts = [
            (Role::Marked, &self.note),
            (Role::Strong, &self.what),
            (Role::Plain, &self.why),
        ];
        parts
            .into_iter()
            .flat_map(|(role, text)| {
                wrap(text, width)
                    .into_iter()
                    .map(move |line| Line::of(role, line))
            })
            .collect()
    }
}

/// Each slide's room. All trees share one, and so do the steps of a loop, so that nothing jumps.
pub fn rooms(slides: &[Slide<'_>], choices: &[Size]) -> Vec<Size> {
    let mut chosen = HashMap::new();
    let room = |slide: &Slide<'_>| {
        let alike = slides
            .iter()
            .filter(|other| other.loop_of == slide.loop_of)
            .map(|other| &other.scene);
        *chosen
            .entry(slide.loop_of)
            .or_insert_with(|| room_for(alike, choices))
    };
    slides.iter().map(room).collect()
}

impl<'a> Slides<'a> {
    /// With `from`, only the steps from there to the end of its stage.
    pub fn new(
        lesson: &'a Lesson,
        every: Every,
        pace: Pace,
        from: Option<Place>,
    ) -> Result<Slides<'a>, ExportError> {
        let all: Box<dyn Iterator<Item = Place>> = match (every, pace, from) {
            (Every::Merge, ..) => Box::new(lesson.merges()),
            (Every::Step, Pace::Full, Some(from)) => {
                Box::new(std::iter::successors(Some(from), |&at| lesson.next(at)))
            }
            (Every::Step, ..) => lesson.places_at(pace),
        };
        let wanted = all
            .skip_while(|&place| from.is_some_and(|from| place < from))
            .take_while(|place| from.is_none_or(|from| place.stage == from.stage));
        let places: Vec<_> = wanted.take(MOST_SLIDES + 1).collect();
        if places.len() > MOST_SLIDES {
            let (most, fewer) = (
                number(MOST_SLIDES),
                "--every step --pace guided takes only the guided route",
            );
            return Err(ExportError::Usage(format!(
                "there are more than {most} {}s: {fewer}",
                every.name()
            )));
        } else if places.is_empty() {
            let within = if from.is_some() {
                "from --at to the end of its stage"
            } else {
                "in this lesson"
            };
            return Err(ExportError::Usage(format!(
                "there is no {} {within}",
                every.name()
            )));
        }
        let before = |index: usize| {
            index
                .checked_sub(1)
                .filter(|_| every == Every::Step)
                .map(|index| places[index])
        };
        Ok(Slides(
            (0..places.len())
                .map(|index| Slide::new(lesson, places[index], before(index)))
                .collect(),
        ))
    }

    /// Each step's picture alone. They have about the same shape, and must be scaled to one size.
    pub fn pictures(&self) -> impl Iterator<Item = Diagram> {
        self.0
            .iter()
            .zip(rooms(&self.0, &ROOMS))
            .map(|(slide, room)| Diagram::of_drawing(&drawn(&slide.scene, room)))
    }

    /// Each slide as one picture with its heading and its words, all of one size.
    pub fn whole_pictures(&self) -> impl Iterator<Item = Diagram> {
        let Size { width, height } = room_for(self.0.iter().map(|slide| &slide.scene), &ROOMS);
        let rows = self
            .0
            .iter()
            .map(|slide| slide.lines(width - 2).len() as i32)
            .fold(4, i32::max);
        self.0.iter().map(move |slide| {
            let mut drawing = Drawing::new(Size::new(width, height + 2 + rows), Look::Rich);
            let canvas = &mut drawing.canvas(Pan::default());
            canvas.text(1, 0, Line::of(Role::Active, format!(" {} ", slide.stage)));
            canvas
                .inset(1)
                .text_at_right(0, Line::faint(&slide.progress));
            slide.scene.draw(
                &mut canvas.part(Area::new(0, 1, width, height)),
                CloseUp::default(),
            );
            canvas.text(1, height + 1, Line::faint("─".repeat(width as usize - 2)));
            canvas.lines(1, height + 2, slide.lines(width - 2));
            Diagram::of_drawing(&drawing)
        })
    }
}
