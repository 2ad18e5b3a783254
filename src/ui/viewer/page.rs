//! The page of the lesson's current step.

use super::Viewer;
use crate::options::Pace;
use crate::picture::Role;
use crate::ui::keys::{self, Action, Dialog};
use crate::ui::page::{Page, Tabs};
use crate::words::sentence;

impl Viewer {
    pub fn page(&self, pace: Pace) -> Page<'_> {
        let lesson = &*self.lesson;
        let mut page = Page::with_tabs(self.tabs(), self.scene(), keys::LESSON);
        let notices = self.notices();
        if let Some(note) = self.note_on_reading(&notices) {
            page.scene.remark = Some((Role::Marked, note));
            page.is_remark_last = true;
        } else if !notices.is_empty() {
            page.scene.remark = Some((Role::Marked, notices.join(" ")));
        }
        if let Some(before) = self.navigator.previous(lesson, pace, self.place) {
            page.passed = lesson.skipped(before, self.place);
        }
        if let Some(conventions) = &self.conventions {
            page.reminder = conventions.reminder(&lesson.request);
        }
        if lesson.kind.decoded().is_none() {
            page.unavailable = Some(Action::Open(Dialog::Table));
        }
        page.title = lesson.short_title();
        page.close_up = self.close_up;
        page.done = Some(self.share_done());
        page.menu = self.menu();
        page.offers = self.offers(&page.scene, page.passed.is_some());
        page.has_more_words = self.shows_what_was_read() && lesson.readback().is_abridged();
        page
    }

    fn tabs(&self) -> Tabs {
        let stages = self.lesson.stages.iter();
        Tabs {
            names: stages.map(|stage| stage.name().title()).collect(),
            current: self.place.stage,
            in_order: true,
        }
    }

    /// Notices are tied to the opening step, and not shown just once, so that → then ← gives the
    /// same screen.
    fn notices(&self) -> Vec<String> {
        let mut notices = Vec::new();
        if let Some(conventions) = &self.conventions
            && self.start == Some(self.place)
        {
            notices.push(sentence(&conventions.notice));
        }
        if self.shows_what_was_read() {
            notices.extend(self.lesson.readback().short());
            notices.extend(self.lesson.remarks());
        }
        notices
    }

    /// How a long text was read, if that is the only notice. It is no reason to hold up the
    /// lesson's first words, so it follows them, and leaves out the option that prevents tidying.
    fn note_on_reading(&self, notices: &[String]) -> Option<String> {
        let encoder = self.lesson.kind.encoder()?;
        let notice = encoder.input.notice.as_ref()?;
        if !encoder.is_long_text() || notices != [sentence(notice)] {
            return None;
        }
        let tidying = encoder.input.tidying.as_ref();
        let changes = tidying.and_then(|tidying| tidying.changes());
        Some(format!("Note: {}.", changes.as_ref().unwrap_or(notice)))
    }

    fn shows_what_was_read(&self) -> bool {
        let is_at_start = self.has_remarks_at_start && self.start == Some(self.place);
        is_at_start || self.place == self.lesson.opening()
    }

    /// How much of the guided route has been passed, from 0 to 1.
    fn share_done(&self) -> f64 {
        let route = self.lesson.route();
        let passed = route.partition_point(|&stop| stop <= self.place);
        passed as f64 / route.len() as f64
    }
}
