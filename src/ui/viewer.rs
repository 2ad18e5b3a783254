//! The lesson on screen: the place in it, and the keys that act on it directly.

use std::sync::Arc;
use std::time::Instant;

use super::draw::hint;
use super::keys::{self, Action, Dialog};
use super::loading::Arrival;
use super::modes::Outcome;
use super::page::{Page, Tabs};
use super::player::Player;
use crate::format::Format;
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::Scene;
use crate::lesson::{Lesson, Place, Request, StageName};
use crate::output::save_new;
use crate::problem::{Problem, refuse};
use crate::words::{counted, number, sentence};

const WELCOME: &str = "Press → to take a step. This is a sample: e types your own text.";

pub struct Viewer {
    pub lesson: Arc<Lesson>,
    pub place: Place,
    pub player: Player,
    zoomed: bool,
    /// The Huffman lesson that was left for the run-length one.
    before_runs: Option<Request>,
}

impl Viewer {
    pub fn new(lesson: Arc<Lesson>, place: Place) -> Viewer {
        Viewer { lesson, place, player: Player::default(), zoomed: false, before_runs: None }
    }

    pub fn replace(&mut self, lesson: Lesson, arrival: Arrival) {
        self.place = match arrival {
            Arrival::Opening => lesson.opening(),
            Arrival::SamePlace => lesson.matching(&self.lesson, self.place),
        };
        self.lesson = Arc::new(lesson);
    }

    pub fn update(&mut self, action: Action) -> Result<Outcome, Problem> {
        match action {
            Action::Play if self.player.is_playing() => self.player.pause(),
            Action::Play => self.player.play(),
            Action::Speed(by) => {
                self.player.change_speed(by);
                if !self.player.is_playing() {
                    return Ok(Outcome::Say(format!("Space plays {}", self.player.speed())));
                }
            }
            Action::Zoom => self.zoomed = !self.zoomed,
            Action::Close => {
                self.zoomed = false;
                self.player.pause();
            }
            Action::Runs => return self.other_lesson(),
            Action::Flip => return self.flip(),
            Action::Save => return self.save(),
            _ => {
                self.player.pause();
                self.place = self.destination(action).unwrap_or(self.place);
            }
        }
        Ok(Outcome::Stay)
    }

    fn destination(&self, action: Action) -> Option<Place> {
        let (lesson, place) = (&*self.lesson, self.place);
        let step = |by: isize| if by < 0 { Lesson::previous } else { Lesson::next };
        let start_of = |stage: usize| (stage < lesson.stages.len()).then_some(Place { stage, step: 0 });
        match action {
            Action::Across(by) => step(by)(lesson, place),
            Action::Down(by) => lesson.round(place, step(by)),
            Action::Switch(by) => start_of(place.stage.saturating_add_signed(by)),
            Action::Choose(stage) => start_of(stage),
            Action::First => start_of(0),
            Action::Last => Some(lesson.end()),
            _ => None,
        }
    }

    /// Takes the steps that are due, and says whether there were any. However fast it plays, it
    /// shows the end and the start of every stage.
    pub fn play_on(&mut self, now: Instant) -> bool {
        let steps = self.player.take_steps(now);
        if steps > 0 {
            let end = self.lesson.end_of(self.place.stage);
            self.place = match self.place < end {
                true => end.min(Place { step: self.place.step + steps, ..end }),
                false => self.lesson.next(end).unwrap_or(end),
            };
            if self.place == self.lesson.end() {
                self.player.pause();
            }
        }
        steps > 0
    }

    fn other_lesson(&mut self) -> Result<Outcome, Problem> {
        self.lesson.loaded.subject()?;
        let old = &self.lesson.request;
        let mut request = Request { codes: None, bits: None, flip: None, format_chosen: false, ..old.clone() };
        if old.options.format != Format::Rle {
            (request.source, request.options.format) = (old.source_in_use(), Format::Rle);
            self.before_runs = Some(old.clone());
        } else if let Some(before) = self.before_runs.clone().filter(|before| before.source_in_use() == old.source) {
            request = Request { source: before.source, codes: before.codes, bits: before.bits, ..request };
            request.options.format = before.options.format;
        } else {
            request.options.format = Format::Huffwalk;
        }
        Ok(Outcome::Load(Box::new(request), Arrival::Opening))
    }

    fn flip(&self) -> Result<Outcome, Problem> {
        let mut request = self.lesson.request.clone();
        match (self.lesson.stage(self.place).bit_at(self.place.step), &mut request.bits) {
            _ if request.flip.is_some() => request.flip = None,
            (Some(at), Some(bits)) => bits.iter_mut().skip(at as usize).take(1).for_each(|bit| *bit = bit.other()),
            (Some(at), None) => request.flip = Some(at),
            (None, _) if self.lesson.decoded.is_none() => return refuse("only the Huffman lesson has bits to flip"),
            (None, _) => {
                return refuse("there is no bit to flip at this step: in Decode, the bits start after the header");
            }
        }
        Ok(Outcome::Load(Box::new(request), Arrival::SamePlace))
    }

    fn save(&self) -> Result<Outcome, Problem> {
        let Some(file) = &self.lesson.file else { return refuse("this lesson has no file to write") };
        let flipped = if self.lesson.request.flip.is_some() { "-flipped" } else { "" };
        let path =
            save_new(&(self.lesson.file_stem() + flipped), self.lesson.request.options.format.extension(), file)?;
        Ok(Outcome::Say(format!("wrote {}, {}", path.display(), counted(file.len(), "byte"))))
    }

    /// The key that is most worth knowing about at this step.
    fn offer(&self, scene: &Scene<'_>) -> Option<Line> {
        let (lesson, stage) = (&self.lesson, self.lesson.stage(self.place));
        let speed = format!("pause: {}", self.player.speed());
        let (action, words) = match stage.name() {
            _ if self.player.is_playing() => (Action::Play, speed.as_str()),
            _ if self.zoomed => (Action::Zoom, "back"),
            _ if scene.tie => (Action::Open(Dialog::Ties), "compare tie rules"),
            StageName::Decode | StageName::Verify if lesson.request.flip.is_some() => (Action::Flip, "mend the bit"),
            _ if stage.bit_at(self.place.step).is_some() => (Action::Flip, "flip this bit"),
            StageName::File => (Action::Save, "write this file"),
            StageName::Verify if self.place == lesson.end() && lesson.study.is_some() => {
                (Action::Open(Dialog::Practice), "practise it yourself")
            }
            StageName::Verify if lesson.loaded.subject().is_ok() => {
                (Action::Runs, if lesson.study.is_some() { "the run-length lesson" } else { "the Huffman lesson" })
            }
            _ => return None,
        };
        keys::binding(keys::LESSON, |other| other == action).map(|binding| hint(binding.label, words))
    }

    pub fn page(&self) -> Page<'_> {
        let lesson = &*self.lesson;
        let mut scene = lesson.scene(self.place);
        // These belong to one place, and not to a moment, so that → then ← gives the same screen.
        if self.place == lesson.opening() {
            let welcome = (lesson.request.source.is_none() && lesson.request.codes.is_none()).then(|| WELCOME.into());
            let notes: Vec<_> =
                welcome.into_iter().chain(lesson.notices.iter().map(|notice| sentence(notice))).collect();
            scene.remark = (!notes.is_empty()).then(|| (Role::Bits, notes.join(" "))).or(scene.remark);
        }
        let names = lesson.stages.iter().map(|stage| stage.name().title()).collect();
        let most = lesson.stages.iter().map(|stage| stage.last_step()).max().unwrap_or(0);
        let spare = format!("  symbol {0} of {0}", number(most)).len();
        Page {
            tabs: Tabs { names, current: self.place.stage, in_order: true, spare },
            title: lesson.short_title(),
            offer: self.offer(&scene),
            zoomed: self.zoomed,
            ..Page::new("", scene, keys::LESSON)
        }
    }
}
