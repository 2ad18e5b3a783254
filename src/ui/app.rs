//! The app's state, and how an event changes it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;

use super::Theme;
use super::draw::{Drawn, Screen, Target};
use super::keys::{self, Action, Binding, Dialog};
use super::loading::{Arrival, Loading};
use super::modes::{Beneath, Input, Mode, Outcome, Practising};
use super::page::Page;
use super::viewer::Viewer;
use crate::lesson::picture::{Pan, Role};
use crate::lesson::{Lesson, Place};
use crate::problem::Problem;
use crate::words::sentence;

/// Work that ends within this shows no progress, so that nothing flickers.
const PATIENCE: Duration = Duration::from_millis(150);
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
    theme: Theme,
    pan: Pan,
    /// The answer to the last key. The next key clears it.
    message: Option<(Role, String)>,
    drawn: Drawn,
}

impl App {
    pub fn new(lesson: Lesson, place: Place, theme: Theme) -> App {
        let viewer = Viewer::new(Arc::new(lesson), place);
        App { viewer, mode: None, loading: None, theme, pan: Pan::default(), message: None, drawn: Drawn::default() }
    }

    pub fn practise(&mut self, seed: u64) -> Result<(), Problem> {
        self.mode = Some(Mode::Practice(Box::new(Practising::on(&self.viewer.lesson, seed)?)));
        Ok(())
    }

    pub fn theme(&self) -> Theme {
        self.theme
    }

    fn keys(&self) -> &'static [Binding] {
        if self.loading.is_some() { keys::LOADING } else { self.mode.as_ref().map_or(keys::LESSON, Mode::keys) }
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        let input = match event {
            Event::Resize(..) => return Flow::Draw,
            // Windows reports the release of a key too.
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                Some(keys::action(self.keys(), *key).map_or(Input::Typed(event), Input::Action))
            }
            Event::Paste(_) => Some(Input::Typed(event)),
            Event::Mouse(mouse) => self.of_mouse(*mouse),
            _ => None,
        };
        match input {
            None => return Flow::Unchanged,
            Some(Input::Action(Action::Quit)) => return Flow::Quit,
            Some(Input::Action(Action::Suspend)) => return Flow::Suspend,
            Some(Input::Action(Action::Repaint)) => return Flow::Repaint,
            Some(input) => {
                self.message = None;
                let outcome = self.update(input);
                self.apply(outcome);
            }
        }
        Flow::Draw
    }

    /// The wheel scrolls what is out of view. With nothing to scroll, it steps.
    fn of_mouse(&self, mouse: MouseEvent) -> Option<Input<'static>> {
        let pans = keys::binding(self.keys(), |action| matches!(action, Action::Pan(..))).is_some();
        let wheel = |by: isize| match self.mode {
            _ if pans && self.drawn.has_more => Action::Pan(by as i64, by as i64),
            None => Action::Across(by),
            Some(_) => Action::Down(by),
        };
        Some(match mouse.kind {
            MouseEventKind::ScrollUp => Input::Action(wheel(-1)),
            MouseEventKind::ScrollDown => Input::Action(wheel(1)),
            MouseEventKind::Down(MouseButton::Left) => match self.drawn.target_at((mouse.column, mouse.row).into())? {
                Target::Tab(index) => Input::Action(Action::Choose(index)),
                Target::Node(node) => Input::Clicked(node),
            },
            _ => return None,
        })
    }

    fn update(&mut self, input: Input<'_>) -> Result<Outcome, Problem> {
        let pan = std::mem::take(&mut self.pan);
        let beneath = Beneath { lesson: &self.viewer.lesson, place: self.viewer.place, theme: self.theme };
        match (input, &mut self.mode) {
            (Input::Action(Action::Close), _) if self.loading.is_some() => {
                self.loading = None;
                return Ok(Outcome::Say("cancelled".into()));
            }
            _ if self.loading.is_some() => {}
            (Input::Action(Action::Pan(x, y)), _) => self.pan = Pan { x: pan.x + x, y: pan.y + y },
            (Input::Action(Action::Close), Some(_)) => self.mode = None,
            (input, Some(mode)) => {
                self.pan = if matches!(input, Input::Typed(_)) { pan } else { Pan::default() };
                return mode.update(input, beneath);
            }
            (Input::Action(Action::Open(dialog)), None) => {
                self.mode = Some(Mode::open(dialog, beneath)?);
                self.viewer.player.pause();
            }
            (input @ Input::Typed(Event::Paste(_)), None) => {
                let outcome = self.mode.insert(Mode::open(Dialog::Text, beneath)?).update(input, beneath);
                self.viewer.player.pause();
                return outcome;
            }
            (Input::Action(action), None) => return self.viewer.update(action),
            (Input::Clicked(node), None) => {
                self.pan = pan;
                let about = self.viewer.page().scene.forest().map(|forest| forest.figure.describe(node));
                return Ok(about.map_or(Outcome::Stay, Outcome::Say));
            }
            (Input::Typed(_), None) => self.pan = pan,
        }
        Ok(Outcome::Stay)
    }

    fn apply(&mut self, outcome: Result<Outcome, Problem>) {
        let charset = self.viewer.lesson.request.charset;
        match outcome {
            Ok(Outcome::Stay) => {}
            Ok(Outcome::Say(text)) => self.message = Some((Role::Good, sentence(&text))),
            Ok(Outcome::Go(place)) => (self.viewer.place, self.mode) = (place, None),
            Ok(Outcome::Theme(theme)) => self.theme = theme,
            Ok(Outcome::Load(request, arrival)) => {
                self.viewer.player.pause();
                self.loading = Some(Loading::start(*request, self.viewer.lesson.clone(), arrival));
                self.finish_loading(PATIENCE);
            }
            Err(problem) => {
                self.message = Some((Role::Bad, format!("✗ {}", sentence(&charset.prose(&problem.to_string())))))
            }
        }
    }

    /// After a failure the dialog stays open, so that what was typed there is not lost.
    pub fn finish_loading(&mut self, time: Duration) {
        let Some(loading) = &self.loading else { return };
        let (Some(result), arrival) = (loading.wait(time), loading.arrival) else { return };
        self.loading = None;
        match result {
            Ok(lesson) => {
                let news = lesson.notices.iter().find(|notice| !self.viewer.lesson.notices.contains(notice));
                match arrival {
                    Arrival::Opening => self.mode = None,
                    Arrival::SamePlace => self.message = news.map(|notice| (Role::Bits, sentence(notice))),
                }
                self.viewer.replace(lesson, arrival);
            }
            Err(problem) => self.apply(Err(problem)),
        }
    }

    /// How long the app can sleep. `None` is until the next event, which costs no CPU.
    pub fn time_left(&self) -> Option<Duration> {
        self.loading.as_ref().map(|_| PROGRESS_INTERVAL).or(self.viewer.player.time_left())
    }

    /// Does whatever is due.
    pub fn tick(&mut self, now: Instant) {
        self.finish_loading(Duration::ZERO);
        if self.viewer.play_on(now) {
            self.pan = Pan::default();
        }
    }

    fn page(&self) -> Page<'_> {
        let beneath = Beneath { lesson: &self.viewer.lesson, place: self.viewer.place, theme: self.theme };
        let mut page = match (&self.loading, &self.mode) {
            (Some(loading), _) => loading.page(),
            (None, Some(mode)) => mode.page(beneath),
            (None, None) => self.viewer.page(),
        };
        page.scene.remark = self.message.clone().or(page.scene.remark);
        page
    }

    pub fn draw(&mut self, buffer: &mut Buffer) {
        let drawn = Screen::new(buffer, self.theme, self.viewer.lesson.request.charset, self.pan).draw(&self.page());
        // Pans that went past the edge are forgotten, so that the way back starts at once.
        (self.pan, self.drawn) = (drawn.pan, drawn);
    }
}
