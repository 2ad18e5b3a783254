//! The single rows around the panels: the stages, the strips and the keys.

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::{Screen, Target};
use crate::lesson::label::{cut, pad};
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::Strip;
use crate::ui::keys::Binding;
use crate::ui::page::{Page, Tabs};

/// The width of the longest strip's label, with a space.
const LABEL_WIDTH: usize = 8;
/// From this width on, the title stands beside the progress.
const WIDE: u16 = 110;

/// `Tab stage`
pub fn hint(key: &str, word: &str) -> Line {
    Line::of(Role::Lit, key).and(Role::Plain, format!(" {word}"))
}

/// Each tab with what goes before it: spaced out, close together, or only the current one.
fn tab_labels(tabs: &Tabs, width: usize) -> Vec<(usize, &'static str, Line)> {
    let labels = |between: &'static str| -> Vec<_> {
        let label = |(index, name)| {
            let label = if index == tabs.current { Line::active(name) } else { Line::plain(name) };
            (index, if index == 0 { "" } else { between }, label)
        };
        tabs.names.iter().copied().enumerate().map(label).collect()
    };
    let fitting = |(between, spare): (&'static str, usize)| {
        let labels = labels(between);
        let used: usize = labels.iter().map(|(_, before, label)| before.width() + label.width()).sum();
        (used + spare <= width).then_some(labels)
    };
    let only_current = || vec![(tabs.current, "", Line::active(tabs.names[tabs.current]))];
    let forms = [(if tabs.in_order { " › " } else { "   " }, tabs.spare), (" ", 0)];
    forms.into_iter().find_map(fitting).unwrap_or_else(only_current)
}

impl Screen<'_> {
    /// Says whether there was room for the progress.
    pub(super) fn top_bar(&mut self, area: Rect, page: &Page<'_>) -> bool {
        let mut bar = Line::default();
        for (index, before, label) in tab_labels(&page.tabs, area.width.into()) {
            bar = bar.and(Role::Faint, before);
            let spot = Rect { x: area.x + bar.width() as u16, width: label.width() as u16, ..area };
            self.drawn.targets.push((spot, Target::Tab(index)));
            bar = bar.then(label);
        }
        self.line(area, &bar);

        let (room, progress) = (usize::from(area.width).saturating_sub(bar.width() + 2), &page.scene.progress);
        let fits = progress.width() <= room;
        let title_room = if progress.is_empty() { room } else { room.saturating_sub(progress.width() + 3) };
        let titled = title_room >= 8 && (progress.is_empty() || area.width >= WIDE);
        let title = if titled { cut(&self.charset.clean(&page.title), title_room) } else { String::new() };
        let gap = if titled && !progress.is_empty() { "   " } else { "" };
        if fits {
            self.line_at_right(area, &Line::of(Role::Strong, title).and(Role::Plain, format!("{gap}{progress}")));
        }
        fits
    }

    pub(super) fn strips(&mut self, area: Rect, strips: &[Strip<'_>]) {
        for (row, strip) in area.rows().zip(strips) {
            let width = usize::from(row.width).saturating_sub(LABEL_WIDTH);
            let note = if 2 * strip.note.width() < width { strip.note.as_str() } else { "" };
            let content = (strip.paint)(width - if note.is_empty() { 0 } else { note.width() + 2 });
            self.line(row, &Line::of(Role::Faint, pad(strip.label, LABEL_WIDTH)).then(content));
            self.line_at_right(row, &Line::plain(note));
        }
    }

    /// When the row is too short, hints go from the middle, so that the way out always shows.
    pub(super) fn footer(&mut self, area: Rect, keys: &[Binding]) {
        let worded = keys.iter().filter(|binding| !binding.word.is_empty());
        let mut hints: Vec<_> =
            worded.map(|binding| hint(binding.label, binding.word).and(Role::Plain, "  ")).collect();
        while hints.len() > 2 && hints.iter().map(Line::width).sum::<usize>() > usize::from(area.width) + 2 {
            hints.remove(hints.len().saturating_sub(3).max(1));
        }
        self.line(area, &hints.into_iter().collect());
    }
}
