//! The lesson on screen: the place in it, and the keys that act on it directly.

mod offers;
mod page;
mod requests;

use std::sync::Arc;
use std::time::Duration;

use super::conventions::Conventions;
use super::error::AppError;
use super::host::Host;
use super::keys::Action;
use super::loading::Landing;
use super::navigator::Navigator;
use super::player::Player;
use super::travel::Direction;
use super::update::{Context, Outcome};
use crate::codec::NodeId;
use crate::lesson::{Lesson, Place};
use crate::options::{Pace, Preferences, Request};
use crate::scene::{CloseUp, Scene};
use crate::words::counted;

pub struct Viewer {
    pub lesson: Arc<Lesson>,
    pub player: Player,
    pub conventions: Option<Conventions>,
    pub has_remarks_at_start: bool,
    place: Place,
    navigator: Navigator,
    close_up: CloseUp,
    /// The Huffman lesson that was left for the run-length one.
    before_runs: Option<Request>,
    /// The step that the app opened at, until the lesson is replaced. The conventions are
    /// announced there.
    start: Option<Place>,
}

impl Viewer {
    pub fn new(lesson: Arc<Lesson>, place: Place) -> Viewer {
        let navigator = Navigator::landing_at(&lesson, place);
        Viewer {
            lesson,
            player: Player::default(),
            conventions: None,
            has_remarks_at_start: false,
            place,
            navigator,
            close_up: CloseUp::default(),
            before_runs: None,
            start: Some(place),
        }
    }

    pub fn context<'a>(&'a self, preferences: Preferences, host: &'a dyn Host) -> Context<'a> {
        Context {
            host,
            lesson: &self.lesson,
            place: self.place,
            preferences,
            has_conventions: self.conventions.is_some(),
        }
    }

    pub fn scene(&self) -> Scene<'_> {
        self.lesson.scene(self.place)
    }

    pub fn go(&mut self, place: Place) {
        self.place = place;
        self.navigator = Navigator::landing_at(&self.lesson, place);
    }

    pub fn start_tour(&mut self, places: Vec<Place>) {
        if let Some(&first) = places.first() {
            self.place = first;
            self.navigator = Navigator::touring(places);
        }
    }

    pub fn replace(&mut self, lesson: Lesson, landing: Landing) {
        let place = match landing {
            Landing::Opening => lesson.opening(),
            Landing::SamePlace => lesson.matching(&self.lesson, self.place),
        };
        self.lesson = Arc::new(lesson);
        self.start = None;
        self.go(place);
    }

    /// The response to a click on a node.
    pub fn describe(&self, node: NodeId) -> Outcome {
        match self.scene().forest() {
            Some(forest) => Outcome::Say(forest.figure.describe(node)),
            None => Outcome::Stay,
        }
    }

    pub fn update(
        &mut self,
        action: Action,
        pace: Pace,
        host: &dyn Host,
    ) -> Result<Outcome, AppError> {
        match action {
            Action::Play if self.player.is_playing() => self.player.pause(),
            Action::Play => self.player.play(host.now()),
            Action::Speed(by) => {
                self.player.change_speed(by, host.now());
                if !self.player.is_playing() {
                    return Ok(Outcome::Say(format!("Space plays {}", self.player.speed())));
                }
            }
            Action::Zoom => self.close_up = self.zoomed()?,
            Action::Close => {
                self.close_up = CloseUp::default();
                self.player.pause();
            }
            Action::Runs => return self.other_lesson(),
            Action::Flip => {
                let request = requests::flipped(&self.lesson, self.place)?;
                return Ok(Outcome::Load(Box::new(request), Landing::SamePlace));
            }
            Action::Save => return self.save(host),
            _ => {
                self.player.pause();
                return Ok(self.step(action, pace));
            }
        }
        Ok(Outcome::Stay)
    }

    /// The close-up with this step's closer look turned on or off.
    fn zoomed(&self) -> Result<CloseUp, AppError> {
        let scene = self.scene();
        let mut close_up = self.close_up;
        if scene.detail.is_some() {
            close_up.detail = !close_up.detail;
        } else if scene.forest().is_some() || close_up.tree {
            close_up.tree = !close_up.tree;
        } else {
            return Err(AppError::NoCloserLook);
        }
        Ok(close_up)
    }

    /// A move by a step or a round is animated, and a jump is not.
    fn step(&mut self, action: Action, pace: Pace) -> Outcome {
        let Some(destination) = self.destination(action, pace) else {
            return Outcome::Stay;
        };
        // The detail view differs by stage, so it is closed on leaving one.
        if destination.stage != self.place.stage {
            self.close_up.detail = false;
        }
        // A step along the guided route keeps the detour, so that the way back is the same.
        let keeps_detour = pace == Pace::Guided || self.navigator.tours(destination);
        if matches!(action, Action::Across(_)) && keeps_detour {
            self.place = destination;
        } else {
            self.go(destination);
        }
        match action {
            Action::Across(by) | Action::Down(by) => Outcome::Moved(Direction::of(by)),
            _ => Outcome::Stay,
        }
    }

    fn destination(&self, action: Action, pace: Pace) -> Option<Place> {
        let lesson = &*self.lesson;
        match action {
            Action::Across(..0) => self.navigator.previous(lesson, pace, self.place),
            Action::Across(_) => self.navigator.next(lesson, pace, self.place),
            Action::Down(..0) => lesson.round(self.place, Lesson::previous),
            Action::Down(_) => lesson.round(self.place, Lesson::next),
            Action::Switch(by) => self.start_of(self.place.stage.saturating_add_signed(by)),
            Action::Choose(stage) => self.start_of(stage),
            Action::Digit(digit) => self.start_of(lesson.numbered(digit)?),
            Action::First => self.start_of(0),
            Action::Last => Some(lesson.end()),
            _ => None,
        }
    }

    /// `None` if the lesson has fewer stages.
    fn start_of(&self, stage: usize) -> Option<Place> {
        (stage < self.lesson.stages.len()).then_some(Place { stage, step: 0 })
    }

    /// Takes the steps that are due, and returns whether there were any. At any speed it stops on
    /// the first and the last step of every stage.
    pub fn play_on(&mut self, now: Duration, pace: Pace) -> bool {
        let steps = self.player.take_steps(now);
        if steps == 0 {
            return false;
        }
        let end = self.lesson.end_of(self.place.stage);
        if pace == Pace::Full && self.place < end {
            let step = end.step.min(self.place.step + steps);
            self.go(Place { step, ..end });
        } else {
            self.step(Action::Across(1), pace);
        }
        if self.place == self.lesson.end() {
            self.player.pause();
        }
        true
    }

    /// From the Huffman lesson to the run-length one, or back.
    fn other_lesson(&mut self) -> Result<Outcome, AppError> {
        // A compressed file has no text to code the other way.
        self.lesson.loaded.plain()?;
        let current = &self.lesson.request;
        let request = if current.options.format.is_runs() {
            requests::for_huffman(current, self.before_runs.as_ref())
        } else {
            self.before_runs = Some(current.clone());
            requests::for_runs(current)
        };
        Ok(Outcome::Load(Box::new(request), Landing::Opening))
    }

    fn save(&self, host: &dyn Host) -> Result<Outcome, AppError> {
        let file = self.lesson.kind.file().ok_or(AppError::NoFileToWrite)?;
        let request = &self.lesson.request;
        let mut stem = self.lesson.file_stem();
        if request.flip.is_some() {
            stem += "-flipped";
        }
        let path = host.save_new(&stem, request.options.format.extension(), file)?;
        let size = counted(file.len(), "byte");
        Ok(Outcome::Say(format!("wrote {}, {size}", path.display())))
    }
}
