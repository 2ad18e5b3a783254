//! A picture in its frame, with notes on the frame of what lies outside it.

use ratatui::layout::{Margin, Rect};
use ratatui::widgets::{Block, BorderType, Widget};

use super::{Screen, Target, hint};
use crate::lesson::label::cut;
use crate::lesson::picture::{Line, Pan, Role, Size, View};
use crate::lesson::scene::Panel;
use crate::ui::keys::{self, Action};
use crate::ui::page::Page;

fn spaced(line: Line) -> Line {
    if line.width() == 0 { line } else { Line::plain(" ").then(line).and(Role::Plain, " ") }
}

impl Screen<'_> {
    /// Gives the area inside.
    pub(super) fn frame(&mut self, area: Rect, title: &str) -> Rect {
        let block = Block::bordered().border_type(BorderType::Rounded).border_style(self.theme.style(Role::Faint));
        block.render(area, self.buffer);
        let top = area.inner(Margin::new(1, 0));
        let title = Line::of(Role::Strong, self.charset.prose(title)).cut(usize::from(top.width).saturating_sub(2));
        self.line(top, &spaced(title));
        area.inner(Margin::new(1, 1))
    }

    pub(super) fn panel(&mut self, area: Rect, panel: &Panel<'_>, note: &str, page: &Page<'_>, main: bool) {
        if area.width < 4 || area.height < 3 {
            return;
        }
        let room = usize::from(area.width).saturating_sub(if note.is_empty() { 0 } else { note.len() + 7 });
        let inside = self.frame(area, &cut(&panel.title, room));
        let size = Size::new(inside.width.into(), inside.height.into());
        self.line_at_right(Rect { y: area.y, ..inside }, &spaced(Line::plain(note)));
        let painting = panel.paint(View { size, pan: self.pan, close: page.zoomed });
        self.lines(inside, painting.lines);

        let bottom = Rect { y: area.bottom() - 1, ..inside };
        let mut more = Line::plain(painting.more.join("  "));
        if let Some(pan) = keys::binding(page.keys, |action| matches!(action, Action::Pan(..))) {
            let with_keys = more.clone().and(Role::Plain, "  ").then(hint(pan.label, "pan"));
            if more.width() > 0 && with_keys.width() + 2 <= size.width {
                more = with_keys;
            }
        }
        let more = spaced(more.cut(size.width - 2));
        self.line_at_right(bottom, &more);
        if let Some(offer) = page.offer.clone().map(spaced).filter(|offer| offer.width() + more.width() < size.width) {
            self.line(Rect { height: main.into(), ..bottom }, &offer);
        }

        let further = |a: i64, b: i64| if b.abs() > a.abs() { b } else { a };
        let Pan { x, y } = self.drawn.pan;
        self.drawn.pan = Pan { x: further(x, painting.pan.x), y: further(y, painting.pan.y) };
        self.drawn.has_more |= !painting.more.is_empty();
        if page.scene.forest_panel().is_some_and(|first| std::ptr::eq(first, panel)) {
            // The column before it too: a leaf is a small thing to hit.
            self.drawn.targets.extend(painting.spots.into_iter().map(|spot| {
                let (x, y) = (inside.x + spot.columns.start as u16, inside.y + spot.row as u16);
                (Rect::new(x - 1, y, spot.columns.len() as u16 + 1, 1), Target::Node(spot.node))
            }));
        }
    }
}
