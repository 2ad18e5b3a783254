//! The app's state, and how an event changes it.

use std::sync::Arc;
use std::time::Duration;

use ratatui::buffer::Buffer;

use super::conventions::Conventions;
use super::draw::{ClickTarget, Screen};
use super::error::AppError;
use super::event::Event;
use super::host::Host;
use super::keys::{self, Action, Binding, Dialog};
use super::loading::{Landing, LoadOutcome, Loading, PROGRESS_INTERVAL};
use super::modes::{Mode, Practising};
use super::page::Page;
use super::travel::{Direction, Travel};
use super::update::{Outcome, UserInput};
use super::viewer::Viewer;
use crate::lesson::{Lesson, Place};
use crate::options::{Pace, Preferences, SettingNames, Theme};
use crate::picture::{Pan, Role, Size};
use crate::practice::{PracticeError, WordList};
use crate::scene::Invitation;
use crate::words::{Choice, Explain, sentence};

/// Keys that arrive closer together than this are being held down, so animation is skipped.
const REPEAT: Duration = Duration::from_millis(70);
const LOADING_ADVICE: &str = "Esc cancels this, and keeps the lesson that you had.";

/// What the host should do after an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Unchanged,
    Draw,
    Repaint,
    Suspend,
    Quit,
}

pub struct App {
    host: Box<dyn Host>,
    viewer: Viewer,
    /// The dialog that is open on top of the lesson.
    mode: Option<Mode>,
    loading: Option<Loading>,
    preferences: Preferences,
    pan: Pan,
    /// The response to the last key. The next key clears it.
    message: Option<(Role, String)>,
    /// What was last drawn.
    screen: Screen,
    /// Whether the state has changed since `screen` was drawn.
    is_stale: bool,
    travel: Option<Travel>,
    /// When the user last acted, on the host's clock.
    last_input: Option<Duration>,
}

impl App {
    pub fn new(host: Box<dyn Host>, lesson: Lesson, place: Place, preferences: Preferences) -> App {
        App {
            host,
            viewer: Viewer::new(Arc::new(lesson), place),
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

    /// Shows what was read on the step that the app opens at, even if that is not the first.
    pub fn with_remarks_at_start(mut self) -> App {
        self.viewer.has_remarks_at_start = true;
        self
    }

    pub fn practise(&mut self, words: WordList, seed: u64) -> Result<(), PracticeError> {
        let practising = Practising::on(&self.viewer.lesson, words, seed)?;
        self.mode = Some(Mode::Practice(Box::new(practising)));
        Ok(())
    }

    pub fn theme(&self) -> Theme {
        self.preferences.theme
    }

    fn keys(&self) -> &'static [Binding] {
        match (&self.loading, &self.mode) {
            (Some(_), _) => keys::LOADING,
            (None, Some(mode)) => mode.keys(),
            (None, None) => keys::LESSON,
        }
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        let input = match event {
            Event::Resize => return Flow::Draw,
            Event::Key(key) => match keys::action(self.keys(), *key) {
                Some(Action::Quit) => return Flow::Quit,
                Some(Action::Suspend) => return Flow::Suspend,
                Some(Action::Repaint) => return Flow::Repaint,
                Some(action) => UserInput::Action(action),
                None => UserInput::Typed(event),
            },
            Event::Paste(_) => UserInput::Typed(event),
            Event::WheelUp => UserInput::Action(self.wheel_action(-1)),
            Event::WheelDown => UserInput::Action(self.wheel_action(1)),
            Event::Click(cell) => match self.screen.target_at(*cell) {
                Some(ClickTarget::Tab(index)) => UserInput::Action(Action::Choose(index)),
                Some(ClickTarget::Node(node)) => UserInput::Clicked(node),
                None => return Flow::Unchanged,
            },
        };
        self.respond(input);
        Flow::Draw
    }

    /// The wheel scrolls what is out of view. With nothing to scroll, it steps.
    fn wheel_action(&self, by: isize) -> Action {
        let can_pan = keys::label(self.keys(), Action::Pan(0, 1)).is_some();
        if can_pan && self.screen.picture.has_more {
            Action::Pan(by as i64, by as i64)
        } else if self.mode.is_some() {
            Action::Down(by)
        } else {
            Action::Across(by)
        }
    }

    fn respond(&mut self, input: UserInput<'_>) {
        let now = self.host.now();
        let is_held = self.last_input.is_some_and(|last| now < last + REPEAT);
        self.last_input = Some(now);
        self.message = None;
        self.travel = None;
        match self.update(input) {
            Ok(Outcome::Moved(direction)) if !is_held => self.start_motion(direction, now),
            Ok(outcome) => self.apply(outcome),
            Err(error) => self.report(&error),
        }
        self.is_stale = true;
    }

    /// Starts an animation from the picture on screen, unless that picture is out of date.
    fn start_motion(&mut self, direction: Direction, now: Duration) {
        if self.preferences.motion && !self.is_stale {
            self.travel = Some(Travel::start(self.screen.picture.clone(), direction, now));
        }
    }

    fn update(&mut self, input: UserInput<'_>) -> Result<Outcome, AppError> {
        let is_close = matches!(input, UserInput::Action(Action::Close));
        self.pan = self.pan_after(&input);
        if let Some(loading) = &mut self.loading {
            if is_close {
                self.loading = None;
                return Ok(Outcome::Say("cancelled".into()));
            }
            if let UserInput::Typed(event) = input {
                loading.typed_ahead.push(event.clone());
            }
            return Ok(Outcome::Stay);
        }
        if matches!(input, UserInput::Action(Action::Pan(..))) {
            return Ok(Outcome::Stay);
        }
        // A paste into the lesson starts a new text.
        if self.mode.is_none() && matches!(input, UserInput::Typed(Event::Paste(_))) {
            self.open(Dialog::Text)?;
        }
        let Some(mode) = &mut self.mode else {
            return self.update_lesson(input);
        };
        if is_close {
            self.mode = None;
            return Ok(Outcome::Stay);
        }
        mode.update(input, self.viewer.context(self.preferences, &*self.host))
    }

    /// An input that may change the picture scrolls it back to its focus.
    fn pan_after(&self, input: &UserInput<'_>) -> Pan {
        if self.loading.is_some() {
            return Pan::default();
        }
        match (input, &self.mode) {
            (UserInput::Action(Action::Pan(x, y)), _) => Pan {
                x: self.pan.x + x,
                y: self.pan.y + y,
            },
            (UserInput::Typed(_), Some(_)) => self.pan,
            (UserInput::Typed(Event::Key(_)) | UserInput::Clicked(_), None) => self.pan,
            _ => Pan::default(),
        }
    }

    /// Takes an input while no dialog is open.
    fn update_lesson(&mut self, input: UserInput<'_>) -> Result<Outcome, AppError> {
        match input {
            UserInput::Action(Action::Pace) => Ok(self.change_pace()),
            UserInput::Action(Action::Open(dialog)) => self.open(dialog).map(|()| Outcome::Stay),
            UserInput::Action(Action::Confirm) => {
                let invitation = self.viewer.scene().invitation;
                match invitation {
                    Some(Invitation::SwapLeaves) => self.open(Dialog::Swap)?,
                    Some(Invitation::ExploreCosts) => self.open(Dialog::Table)?,
                    None => {}
                }
                Ok(Outcome::Stay)
            }
            UserInput::Action(action) => {
                let pace = self.preferences.pace;
                self.viewer.update(action, pace, &*self.host)
            }
            UserInput::Clicked(node) => Ok(self.viewer.describe(node)),
            UserInput::Typed(_) => Ok(Outcome::Stay),
        }
    }

    fn open(&mut self, dialog: Dialog) -> Result<(), AppError> {
        let context = self.viewer.context(self.preferences, &*self.host);
        self.mode = Some(Mode::open(dialog, context)?);
        self.viewer.player.pause();
        Ok(())
    }

    fn change_pace(&mut self) -> Outcome {
        self.preferences.pace = self.preferences.pace.turned(1);
        let news = match self.preferences.pace {
            Pace::Full => "→ now shows every step. Press the same key again to skip repeated ones",
            Pace::Guided => "→ now skips steps that only repeat what you have seen",
        };
        Outcome::Say(news.into())
    }

    fn apply(&mut self, outcome: Outcome) {
        match outcome {
            Outcome::Stay | Outcome::Moved(_) => {}
            Outcome::Say(text) => self.message = Some((Role::Good, sentence(&text))),
            Outcome::Go(place) => {
                self.viewer.go(place);
                self.mode = None;
            }
            Outcome::Tour(places) => {
                self.viewer.start_tour(places);
                self.mode = None;
            }
            Outcome::Prefer(preferences) => self.preferences = preferences,
            Outcome::Load(request, landing) => {
                self.viewer.player.pause();
                let previous = Some(self.viewer.lesson.clone());
                self.loading = Some(Loading::start(*request, previous, landing, &*self.host));
                self.check_loading();
            }
        }
    }

    fn report(&mut self, error: &AppError) {
        let charset = self.viewer.lesson.request.charset;
        let text = charset.prose(&error.explain(&SettingNames));
        self.message = Some((Role::Bad, format!("✗ {}", sentence(&text))));
    }

    /// Takes the new lesson, if it is ready. After a failure the dialog stays open, so that what
    /// was typed there is not lost.
    fn check_loading(&mut self) {
        let Some(loading) = &mut self.loading else {
            return;
        };
        let Some(outcome) = loading.outcome() else {
            return;
        };
        let landing = loading.landing;
        let typed_ahead = std::mem::take(&mut loading.typed_ahead);
        self.loading = None;
        match outcome {
            LoadOutcome::Ready(lesson) => {
                self.replace_lesson(*lesson, landing);
                // In the settings, a repeated arrow would only start another long load.
                if self.mode.is_none() {
                    self.catch_up(&typed_ahead);
                }
            }
            LoadOutcome::Failed(error) => self.report(&error.into()),
            LoadOutcome::Dropped => self.report(&AppError::LoadNotStarted),
        }
    }

    /// Takes the keys that were pressed while the lesson was being made. Those that the host must
    /// act on, such as the key for quitting, were not kept.
    pub fn catch_up(&mut self, typed_ahead: &[Event]) {
        for event in typed_ahead {
            self.handle(event);
        }
    }

    fn replace_lesson(&mut self, lesson: Lesson, landing: Landing) {
        match landing {
            Landing::Opening => self.mode = None,
            Landing::SamePlace => {
                let known = self.viewer.lesson.remarks();
                let mut news = lesson.remarks();
                news.retain(|remark| !known.contains(remark));
                self.message = (!news.is_empty()).then(|| (Role::Marked, news.join(" ")));
            }
        }
        self.viewer.replace(lesson, landing);
        self.is_stale = true;
    }

    /// How long the app can sleep. `None` is until the next event, which costs no CPU.
    pub fn time_left(&self) -> Option<Duration> {
        let now = self.host.now();
        let waits = [
            self.loading.as_ref().map(|_| PROGRESS_INTERVAL),
            self.viewer.player.time_left(now),
            self.travel.as_ref().map(|travel| travel.time_left(now)),
        ];
        waits.into_iter().flatten().min()
    }

    /// Runs whatever is due: an animation frame, the player's next step, or the end of loading.
    pub fn tick(&mut self) {
        let now = self.host.now();
        self.check_loading();
        if let Some(travel) = &mut self.travel {
            travel.advance(now);
            if travel.has_ended() {
                self.travel = None;
            }
        }
        if self.viewer.play_on(now, self.preferences.pace) {
            self.pan = Pan::default();
            self.travel = None;
            if self.viewer.player.has_time_for_motion() {
                self.start_motion(Direction::Forward, now);
            }
            self.is_stale = true;
        }
    }

    fn page(&self) -> Page<'_> {
        let mut page = match (&self.loading, &self.mode) {
            (Some(loading), _) => loading.page(keys::LOADING, LOADING_ADVICE),
            (None, Some(mode)) => mode.page(self.viewer.context(self.preferences, &*self.host)),
            (None, None) => self.viewer.page(self.preferences.pace),
        };
        page.message = self.message.clone();
        page
    }

    pub fn draw(&mut self, buffer: &mut Buffer) {
        let theme = self.preferences.theme;
        let charset = self.viewer.lesson.request.charset;
        let size = Size::new(buffer.area.width.into(), buffer.area.height.into());
        // During an animation the target screen does not change, so it is computed only once.
        let is_current = self.travel.is_some() && !self.is_stale && self.screen.frame.size == size;
        if !is_current {
            let screen = Screen::of(&self.page(), size, theme.look(charset), charset, self.pan);
            self.screen = screen;
            self.is_stale = false;
        }
        let target = &self.screen.picture;
        let moving = self.travel.as_ref().and_then(|travel| travel.frame(target));
        if moving.is_none() {
            self.travel = None;
        }
        self.screen.write(buffer, moving.as_ref(), theme, charset);
        // Keep only the pan that was applied, so that scrolling back from an edge responds at once.
        self.pan = target.panned;
    }
}
