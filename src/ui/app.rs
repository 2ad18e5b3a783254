//! The app's state, and how an event changes it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;

use super::conventions::Conventions;
use super::draw::{Screen, Target};
use super::error::AppError;
use super::keys::{self, Action, Binding, Dialog};
use super::loading::{Landing, Loading};
use super::modes::{Mode, Practising};
use super::page::Page;
use super::travel::{Direction, Travel};
use super::update::{Outcome, UserInput};
use super::viewer::Viewer;
use crate::lesson::{Lesson, Place};
use crate::options::{Pace, Preferences, Theme};
use crate::picture::{Pan, Point, Role, Size};
use crate::practice::{PracticeError, WordList};
use crate::words::{Choice, sentence};

/// Work that ends within this shows no progress, so that nothing flickers.
const PROGRESS_DELAY: Duration = Duration::from_millis(150);
/// Keys that arrive closer together than this are being held down, so animation is skipped.
const REPEAT: Duration = Duration::from_millis(70);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(50);

/// What the terminal should do after an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Unchanged,
    Draw,
    Repaint,
    Suspend,
    Quit,
}

pub struct App {
    viewer: Viewer,
    mode: Option<Mode>,
    loading: Option<Loading>,
    preferences: Preferences,
    pan: Pan,
    /// The response to the last key. The next key clears it.
    message: Option<(Role, String)>,
    /// What was last drawn, and whether the state has changed since.
    screen: Screen,
    is_stale: bool,
    travel: Option<Travel>,
    last_input: Option<Instant>,
}

impl App {
    pub fn new(lesson: Lesson, place: Place, preferences: Preferences) -> App {
        let viewer = Viewer::new(Arc::new(lesson), place);
        App {
            viewer,
            mode: None,
            loading: None,
            preferences,
            pan: Pan::default(),
            message: None,
            screen: Screen::default(),
            is_stale: true,
            travel: None,
            last_input: None,
        }
    }

    pub fn under(mut self, conventions: Option<Conventions>) -> App {
        self.viewer.conventions = conventions;
        self
    }

    pub fn practise(&mut self, words: WordList, seed: u64) -> Result<(), PracticeError> {
        self.mode = Some(Mode::Practice(Box::new(Practising::on(
            &self.viewer.lesson,
            words,
            seed,
        )?)));
        Ok(())
    }

    pub fn theme(&self) -> Theme {
        self.preferences.theme
    }

    fn keys(&self) -> &'static [Binding] {
        if self.loading.is_some() {
            keys::LOADING
        } else {
            self.mode.as_ref().map_or(keys::LESSON, Mode::keys)
        }
    }

    pub fn handle(&mut self, event: &Event, now: Instant) -> Flow {
        let input = match event {
            Event::Resize(..) => return Flow::Draw,
            // Windows reports the release of a key too.
            Event::Key(key) if key.kind != KeyEventKind::Release => Some(
                keys::action(self.keys(), *key).map_or(UserInput::Typed(event), UserInput::Action),
            ),
            Event::Paste(_) => Some(UserInput::Typed(event)),
            Event::Mouse(mouse) => self.of_mouse(*mouse),
            _ => None,
        };
        match input {
            None => return Flow::Unchanged,
            Some(UserInput::Action(Action::Quit)) => return Flow::Quit,
            Some(UserInput::Action(Action::Suspend)) => return Flow::Suspend,
            Some(UserInput::Action(Action::Repaint)) => return Flow::Repaint,
            Some(input) => {
                (self.message, self.travel) = (None, None);
                let is_held = self
                    .last_input
                    .replace(now)
                    .is_some_and(|last| now.saturating_duration_since(last) < REPEAT);
                match self.update(input) {
                    Ok(Outcome::Moved(direction)) if !is_held => self.start_motion(direction, now),
                    outcome => self.apply(outcome),
                }
                self.is_stale = true;
            }
        }
        Flow::Draw
    }

    /// Starts an animation from the picture on screen, unless that picture is out of date.
    fn start_motion(&mut self, direction: Direction, now: Instant) {
        if self.preferences.motion && !self.is_stale {
            self.travel = Some(Travel::start(self.screen.picture.clone(), direction, now));
        }
    }

    /// The wheel scrolls what is out of view. With nothing to scroll, it steps.
    fn of_mouse(&self, mouse: MouseEvent) -> Option<UserInput<'static>> {
        let pans = keys::label(self.keys(), Action::Pan(0, 1)).is_some();
        let wheel = |by: isize| match self.mode {
            _ if pans && self.screen.picture.has_more => Action::Pan(by as i64, by as i64),
            None => Action::Across(by),
            Some(_) => Action::Down(by),
        };
        Some(match mouse.kind {
            MouseEventKind::ScrollUp => UserInput::Action(wheel(-1)),
            MouseEventKind::ScrollDown => UserInput::Action(wheel(1)),
            MouseEventKind::Down(MouseButton::Left) => {
                match self.screen.target_at(Point {
                    x: mouse.column.into(),
                    y: mouse.row.into(),
                })? {
                    Target::Tab(index) => UserInput::Action(Action::Choose(index)),
                    Target::Node(node) => UserInput::Clicked(node),
                }
            }
            _ => return None,
        })
    }

    fn update(&mut self, input: UserInput<'_>) -> Result<Outcome, AppError> {
        let pan = std::mem::take(&mut self.pan);
        let context = self.viewer.context(self.preferences);
        match (input, &mut self.mode) {
            (UserInput::Action(Action::Close), _) if self.loading.is_some() => {
                self.loading = None;
                return Ok(Outcome::Say("cancelled".into()));
            }
            _ if self.loading.is_some() => {}
            (UserInput::Action(Action::Pan(x, y)), _) => {
                self.pan = Pan {
                    x: pan.x + x,
                    y: pan.y + y,
                }
            }
            (UserInput::Action(Action::Close), Some(_)) => self.mode = None,
            (input, Some(mode)) => {
                self.pan = if matches!(input, UserInput::Typed(_)) {
                    pan
                } else {
                    Pan::default()
                };
                return mode.update(input, context);
            }
            (UserInput::Action(Action::Pace), None) => {
                self.preferences.pace = self.preferences.pace.turned(1);
                return Ok(Outcome::Say(match self.preferences.pace {
                    Pace::Full => {
                        "→ now shows every step. Press the same key again to skip repeated ones"
                            .into()
                    }
                    Pace::Guided => "→ now skips steps that only repeat what you have seen".into(),
                }));
            }
            (UserInput::Action(Action::Open(Dialog::Swap)), None)
                if !context.lesson.scene(context.place).swappable => {}
            (UserInput::Action(Action::Open(dialog)), None) => {
                self.mode = Some(Mode::open(dialog, context)?);
                self.viewer.player.pause();
            }
            (input @ UserInput::Typed(Event::Paste(_)), None) => {
                let outcome = self
                    .mode
                    .insert(Mode::open(Dialog::Text, context)?)
                    .update(input, context);
                self.viewer.player.pause();
                return outcome;
            }
            (UserInput::Action(action), None) => {
                return self.viewer.update(action, self.preferences.pace);
            }
            (UserInput::Clicked(node), None) => {
                self.pan = pan;
                let about = context
                    .lesson
                    .scene(context.place)
                    .forest()
                    .map(|forest| forest.figure.describe(node));
                return Ok(about.map_or(Outcome::Stay, Outcome::Say));
            }
            (UserInput::Typed(_), None) => self.pan = pan,
        }
        Ok(Outcome::Stay)
    }

    fn apply(&mut self, outcome: Result<Outcome, AppError>) {
        let charset = self.viewer.lesson.request.charset;
        match outcome {
            Ok(Outcome::Stay | Outcome::Moved(_)) => {}
            Ok(Outcome::Say(text)) => self.message = Some((Role::Good, sentence(&text))),
            Ok(Outcome::Go(place)) => {
                self.viewer.go(place);
                self.mode = None;
            }
            Ok(Outcome::Prefer(preferences)) => self.preferences = preferences,
            Ok(Outcome::Load(request, arrival)) => {
                self.viewer.player.pause();
                self.loading = Some(Loading::start(
                    *request,
                    self.viewer.lesson.clone(),
                    arrival,
                ));
                self.finish_loading(PROGRESS_DELAY);
            }
            Err(problem) => {
                self.message = Some((
                    Role::Bad,
                    format!("✗ {}", sentence(&charset.prose(&problem.to_string()))),
                ))
            }
        }
    }

    /// After a failure the dialog stays open, so that what was typed there is not lost.
    pub fn finish_loading(&mut self, time: Duration) {
        let Some(loading) = &self.loading else { return };
        let (Some(result), arrival) = (loading.wait(time), loading.arrival) else {
            return;
        };
        self.loading = None;
        match result {
            Ok(lesson) => {
                let news = lesson
                    .notices
                    .iter()
                    .find(|notice| !self.viewer.lesson.notices.contains(notice));
                match arrival {
                    Landing::Opening => self.mode = None,
                    Landing::SamePlace => {
                        self.message = news.map(|notice| (Role::Marked, sentence(notice)))
                    }
                }
                self.viewer.replace(lesson, arrival);
                self.is_stale = true;
            }
            Err(problem) => self.apply(Err(problem)),
        }
    }

    /// How long the app can sleep. `None` is until the next event, which costs no CPU.
    pub fn time_left(&self) -> Option<Duration> {
        let waits = [
            self.loading.as_ref().map(|_| PROGRESS_INTERVAL),
            self.viewer.player.time_left(),
            self.travel.as_ref().map(Travel::time_left),
        ];
        waits.into_iter().flatten().min()
    }

    /// Runs whatever is due: an animation frame, the player's next step, or the end of loading.
    pub fn tick(&mut self, now: Instant) {
        self.finish_loading(Duration::ZERO);
        self.travel.take_if(|travel| !travel.advance(now));
        if self.viewer.play_on(now, self.preferences.pace) {
            (self.pan, self.travel) = (Pan::default(), None);
            if self.viewer.player.has_time_for_motion() {
                self.start_motion(Direction::Forward, now);
            }
            self.is_stale = true;
        }
    }

    fn page(&self) -> Page<'_> {
        let context = self.viewer.context(self.preferences);
        let mut page = match (&self.loading, &self.mode) {
            (Some(loading), _) => loading.page(),
            (None, Some(mode)) => mode.page(context),
            (None, None) => self.viewer.page(self.preferences.pace),
        };
        page.message = self.message.clone();
        page
    }

    pub fn draw(&mut self, buffer: &mut Buffer) {
        let (theme, charset) = (self.preferences.theme, self.viewer.lesson.request.charset);
        let size = Size::new(buffer.area.width.into(), buffer.area.height.into());
        // During an animation the target screen does not change, so it is computed only once.
        let screen = match self.travel.is_some() && !self.is_stale && self.screen.frame.size == size
        {
            true => std::mem::take(&mut self.screen),
            false => Screen::of(&self.page(), size, theme.look(charset), charset, self.pan),
        };
        let moving = self
            .travel
            .as_ref()
            .and_then(|travel| travel.frame(&screen.picture));
        self.travel.take_if(|_| moving.is_none());
        screen.write(buffer, moving.as_ref(), theme, charset);
        // Clamp the pan to what was applied, so that scrolling back from an edge responds at once.
        (self.pan, self.screen, self.is_stale) = (screen.picture.panned, screen, false);
    }
}
