//! The lesson on screen: the place in it, and the keys that act on it directly.

use std::sync::Arc;
use std::time::Instant;

use super::conventions::Conventions;
use super::error::{AppError, refuse};
use super::keys::{self, Action, Dialog};
use super::loading::Landing;
use super::navigator::Navigator;
use super::page::{Offer, Page, Tabs};
use super::player::Player;
use super::travel::Direction;
use super::update::{Context, Outcome};
use crate::format::Format;
use crate::lesson::{Lesson, Place, StageName};
use crate::options::{Pace, Preferences, Request};
use crate::picture::Role;
use crate::scene::{CloseUp, Scene};
use crate::terminal::save_new;
use crate::words::{counted, sentence};

pub struct Viewer {
    pub lesson: Arc<Lesson>,
    pub place: Place,
    pub player: Player,
    navigator: Navigator,
    close_up: CloseUp,
    /// The Huffman lesson that was left for the run-length one.
    before_runs: Option<Request>,
    pub conventions: Option<Conventions>,
    /// The step that the app opened at, until the lesson is replaced. The conventions are announced there.
    start: Option<Place>,
}

impl Viewer {
    pub fn new(lesson: Arc<Lesson>, place: Place) -> Viewer {
        let navigator = Navigator::landing_at(&lesson, place);
        Viewer {
            lesson,
            place,
            player: Player::default(),
            navigator,
            close_up: CloseUp::default(),
            before_runs: None,
            conventions: None,
            start: Some(place),
        }
    }

    pub fn context(&self, preferences: Preferences) -> Context<'_> {
        Context {
            lesson: &self.lesson,
            place: self.place,
            preferences,
            has_conventions: self.conventions.is_some(),
        }
    }

    pub fn go(&mut self, place: Place) {
        (self.place, self.navigator) = (place, Navigator::landing_at(&self.lesson, place));
    }

    pub fn replace(&mut self, lesson: Lesson, arrival: Landing) {
        let place = match arrival {
            Landing::Opening => lesson.opening(),
            Landing::SamePlace => lesson.matching(&self.lesson, self.place),
        };
        (self.lesson, self.start) = (Arc::new(lesson), None);
        self.go(place);
    }

    pub fn update(&mut self, action: Action, pace: Pace) -> Result<Outcome, AppError> {
        match action {
            Action::Play if self.player.is_playing() => self.player.pause(),
            Action::Play => self.player.play(),
            Action::Speed(by) => {
                self.player.change_speed(by);
                if !self.player.is_playing() {
                    return Ok(Outcome::Say(format!("Space plays {}", self.player.speed())));
                }
            }
            Action::Zoom => match self.lesson.scene(self.place) {
                Scene {
                    detail: Some(_), ..
                } => self.close_up.detail = !self.close_up.detail,
                scene if scene.forest().is_some() || self.close_up.tree => {
                    self.close_up.tree = !self.close_up.tree
                }
                _ => return refuse("this step has no closer look to give"),
            },
            Action::Close => {
                self.close_up = CloseUp::default();
                self.player.pause();
            }
            Action::Runs => return self.other_lesson(),
            Action::Flip => return self.flip(),
            Action::Save => return self.save(),
            _ => {
                self.player.pause();
                return Ok(self.step(action, pace));
            }
        }
        Ok(Outcome::Stay)
    }

    /// A move by a step or a round is animated, and a jump is not.
    fn step(&mut self, action: Action, pace: Pace) -> Outcome {
        let (lesson, place) = (&*self.lesson, self.place);
        let start_of =
            |stage: usize| (stage < lesson.stages.len()).then_some(Place { stage, step: 0 });
        let destination = match action {
            Action::Across(..0) => self.navigator.previous(lesson, pace, place),
            Action::Across(_) => self.navigator.next(lesson, pace, place),
            Action::Down(by) => lesson.round(
                place,
                if by < 0 {
                    Lesson::previous
                } else {
                    Lesson::next
                },
            ),
            Action::Switch(by) => start_of(place.stage.saturating_add_signed(by)),
            Action::Choose(stage) => start_of(stage),
            Action::Digit(digit) => lesson.numbered(digit).and_then(start_of),
            Action::First => start_of(0),
            Action::Last => Some(lesson.end()),
            _ => None,
        };
        let Some(destination) = destination else {
            return Outcome::Stay;
        };
        // The detail view differs by stage, so it is closed on leaving one.
        self.close_up.detail &= destination.stage == place.stage;
        match action {
            Action::Across(_) if pace == Pace::Guided => self.place = destination,
            _ => self.go(destination),
        }
        match action {
            Action::Across(by) | Action::Down(by) => Outcome::Moved(if by < 0 {
                Direction::Back
            } else {
                Direction::Forward
            }),
            _ => Outcome::Stay,
        }
    }

    /// Takes the steps that are due, and returns whether there were any. At any speed it stops on the
    /// first and the last step of every stage.
    pub fn play_on(&mut self, now: Instant, pace: Pace) -> bool {
        let (steps, end) = (
            self.player.take_steps(now),
            self.lesson.end_of(self.place.stage),
        );
        if steps == 0 {
            return false;
        } else if pace == Pace::Full && self.place < end {
            self.go(end.min(Place {
                step: self.place.step + steps,
                ..end
            }));
        } else {
            self.step(Action::Across(1), pace);
        }
        if self.place == self.lesson.end() {
            self.player.pause();
        }
        true
    }

    fn other_lesson(&mut self) -> Result<Outcome, AppError> {
        self.lesson.loaded.plain()?;
        let old = &self.lesson.request;
        let mut request = Request {
            codes: None,
            bits: None,
            flip: None,
            format_chosen: false,
            ..old.clone()
        };
        if !old.options.format.is_runs() {
            (request.source, request.options.format) = (old.source_in_use(), Format::FOR_RUNS);
            self.before_runs = Some(old.clone());
        } else if let Some(before) = self
            .before_runs
            .clone()
            .filter(|before| before.source_in_use() == old.source)
        {
            request = Request {
                source: before.source,
                codes: before.codes,
                bits: before.bits,
                ..request
            };
            request.options.format = before.options.format;
        } else {
            request.options.format = Format::default();
        }
        Ok(Outcome::Load(Box::new(request), Landing::Opening))
    }

    fn flip(&self) -> Result<Outcome, AppError> {
        let mut request = self.lesson.request.clone();
        match (
            self.lesson.stage(self.place).bit_at(self.place.step),
            &mut request.bits,
        ) {
            _ if request.flip.is_some() => request.flip = None,
            (Some(at), Some(bits)) => bits
                .iter_mut()
                .skip(at as usize)
                .take(1)
                .for_each(|bit| bit.0 ^= 1),
            (Some(at), None) => request.flip = Some(at),
            (None, _) if !self.lesson.request.options.radix.is_binary() => {
                return refuse("only a binary code has bits to flip");
            }
            (None, _) if self.lesson.kind.decoded().is_none() => {
                return refuse("only the Huffman lesson has bits to flip");
            }
            (None, _) => {
                return refuse(
                    "there is no bit to flip at this step: in Decode, the bits start after the header",
                );
            }
        }
        Ok(Outcome::Load(Box::new(request), Landing::SamePlace))
    }

    fn save(&self) -> Result<Outcome, AppError> {
        let Some(file) = self.lesson.kind.file() else {
            return refuse("this lesson has no file to write");
        };
        let flipped = if self.lesson.request.flip.is_some() {
            "-flipped"
        } else {
            ""
        };
        let path = save_new(
            &(self.lesson.file_stem() + flipped),
            self.lesson.request.options.format.extension(),
            file,
        )?;
        Ok(Outcome::Say(format!(
            "wrote {}, {}",
            path.display(),
            counted(file.len(), "byte")
        )))
    }

    /// The keys that are most worth knowing about at this step.
    fn offers(&self, scene: &Scene<'_>, is_abridged: bool) -> Vec<Offer> {
        let (lesson, stage) = (&self.lesson, self.lesson.stage(self.place));
        let speed = format!("pause: {}", self.player.speed());
        let offers: &[(Action, &str)] = match stage.name() {
            _ if self.player.is_playing() => &[(Action::Play, &speed)],
            _ if lesson.kind.is_empty() => &[],
            _ if self.close_up.detail && scene.detail.is_some()
                || self.close_up.tree && scene.forest().is_some() =>
            {
                &[(Action::Zoom, "back")]
            }
            StageName::Why if self.place.step == 0 && lesson.kind.encoder().is_some() => &[
                (Action::Across(1), "start the lesson"),
                (Action::Open(Dialog::Table), "see every code"),
            ],
            _ if self.place == lesson.opening() => &[(Action::Across(1), "take the first step")],
            StageName::Verify if scene.detail.is_some() => {
                &[(Action::Zoom, "the formula, if you are curious")]
            }
            _ if scene.swappable => &[(Action::Open(Dialog::Swap), "swap any two yourself")],
            _ if is_abridged => &[(Action::Pace, "for all steps")],
            _ if scene.tie => &[(Action::Open(Dialog::Ties), "compare two rules for ties")],
            StageName::Decode | StageName::Verify if lesson.request.flip.is_some() => {
                &[(Action::Flip, "mend the bit")]
            }
            _ if stage.bit_at(self.place.step).is_some() => {
                &[(Action::Flip, "what if this bit were wrong?")]
            }
            StageName::File if self.place == lesson.end_of(self.place.stage) => &[
                (Action::Zoom, "look at every byte"),
                (Action::Save, "save it"),
            ],
            StageName::File => &[(Action::Zoom, "look at every byte")],
            _ => &[],
        };
        offers
            .iter()
            .map(|&(action, words)| (action, words.into()))
            .collect()
    }

    /// What to try once the lesson is over.
    fn menu(&self) -> Vec<Offer> {
        let (lesson, open) = (&self.lesson, Action::Open);
        let is_runs = lesson.request.options.format.is_runs();
        let offers = [
            (
                true,
                open(Dialog::Text),
                if is_runs {
                    "your own text"
                } else {
                    "your own word or weights"
                },
            ),
            (
                !lesson.kind.is_empty() && !is_runs,
                open(Dialog::Bits),
                "decode some bits",
            ),
            (
                lesson.kind.encoder().is_some(),
                open(Dialog::Codes),
                "check your codes",
            ),
            (
                !lesson.kind.is_empty() && !is_runs,
                open(Dialog::Practice),
                "practise it yourself",
            ),
            (true, open(Dialog::Browser), "open a file"),
            (
                !lesson.kind.is_empty() && lesson.loaded.plain().is_ok(),
                Action::Runs,
                if is_runs {
                    "Huffman coding"
                } else {
                    "run-length encoding"
                },
            ),
        ];
        let is_over = self.place == lesson.end()
            && (lesson.kind.is_empty() || lesson.stage(self.place).name() == StageName::Verify);
        offers
            .into_iter()
            .filter(|offer| offer.0 && is_over)
            .map(|(_, action, words)| (action, words.into()))
            .collect()
    }

    pub fn page(&self, pace: Pace) -> Page<'_> {
        let (lesson, place) = (&*self.lesson, self.place);
        let mut scene = lesson.scene(place);
        // Notices are tied to the opening step, and not shown just once, so that → then ← gives the
        // same screen.
        let announced = self
            .conventions
            .iter()
            .filter(|_| self.start == Some(place))
            .map(|conventions| &conventions.notice);
        let notices = announced.chain(lesson.notices.iter().filter(|_| place == lesson.opening()));
        if let notices @ [_, ..] = &notices.map(|notice| sentence(notice)).collect::<Vec<_>>()[..] {
            scene.remark = Some((Role::Marked, notices.join(" ")));
        }
        let (names, route) = (
            lesson
                .stages
                .iter()
                .map(|stage| stage.name().title())
                .collect(),
            lesson.route(),
        );
        let passed = self
            .navigator
            .previous(lesson, pace, place)
            .and_then(|before| lesson.skipped(before, place));
        Page {
            tabs: Tabs {
                names,
                current: place.stage,
                in_order: true,
            },
            title: lesson.short_title(),
            close_up: self.close_up,
            menu: self.menu(),
            done: Some(route.partition_point(|&stop| stop <= place) as f64 / route.len() as f64),
            offers: self.offers(&scene, passed.is_some()),
            passed,
            reminder: self
                .conventions
                .as_ref()
                .and_then(|conventions| conventions.reminder(&lesson.request)),
            unavailable: lesson
                .kind
                .decoded()
                .is_none()
                .then_some(Action::Open(Dialog::Table)),
            ..Page::new("", scene, keys::LESSON)
        }
    }
}
