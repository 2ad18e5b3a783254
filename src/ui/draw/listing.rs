//! The pseudocode: a panel, or only its running line.

use ratatui::layout::{Margin, Rect};

use super::Screen;
use crate::lesson::Charset;
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::Listing;

impl Screen<'_> {
    pub(super) fn listing(&mut self, area: Rect, listing: &Listing) {
        let (inside, mut lines) = match (area.height, listing.running) {
            (1, Some(running)) => {
                let line =
                    Line::pointer(true).and(Role::Lit, listing.lines[running].trim_start()).and(Role::Plain, "  ");
                let value = |(name, value): &(_, String)| Line::plain(format!("  {name} = ")).and(Role::Strong, value);
                // The last variable is the newest, so the first ones give way.
                let from = |first: usize| line.clone().then(listing.variables.iter().skip(first).map(value).collect());
                let fitting = (0..Listing::VARIABLES).map(from).find(|line| line.width() + 2 <= area.width.into());
                (area.inner(Margin::new(1, 0)), vec![fitting.unwrap_or(line)])
            }
            (0..=2, _) => return,
            _ => {
                let inside = self.frame(area, "Pseudocode");
                let gap = (listing.lines.len() + Listing::VARIABLES < inside.height.into()).then(Line::default);
                (inside, listing.code().chain(gap).chain(listing.values()).collect())
            }
        };
        if self.charset == Charset::Ascii {
            // Anywhere else this arrow becomes `<`, which here would read as a comparison.
            lines.iter_mut().flat_map(|line| &mut line.0).for_each(|span| span.text = span.text.replace('←', "="));
        }
        self.lines(inside, lines.into_iter().map(|line| line.cut(inside.width.into())));
    }
}
