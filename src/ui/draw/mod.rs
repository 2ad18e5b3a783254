//! From a page to a screen: the picture, and the rows of words and keys around it.

mod bars;
mod words;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::Style;

pub use words::in_full;

use super::page::Page;
use crate::codec::NodeId;
use crate::options::Theme;
use crate::picture::{
    Area, Charset, Drawing, Look, Pan, Point, Role, Size, columns, is_accent, is_plain,
};

/// Below this, the screen only asks for more room.
const LEAST: Size = Size::new(40, 12);

/// What the mouse can click on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Tab(usize),
    Node(NodeId),
}

#[derive(Default)]
pub struct Screen {
    /// Everything but the picture. Its spots are the tabs.
    pub frame: Drawing,
    pub picture: Drawing,
    /// The picture's first row.
    top: i32,
}

impl Screen {
    pub fn of(page: &Page<'_>, size: Size, look: Look, charset: Charset, pan: Pan) -> Screen {
        let mut frame = Drawing::new(size, look);
        let mut canvas = frame.canvas(Pan::default());
        if size.width < LEAST.width || size.height < LEAST.height {
            let text = format!(
                "More room, please: {}×{} at least, and 80×24 is best. q quits.",
                LEAST.width, LEAST.height
            );
            canvas.prose(0, 0, Role::Plain, &text);
            return Screen {
                frame,
                ..Screen::default()
            };
        }
        let progress_shown = bars::top_bar(&mut canvas, page, charset);
        let top = 1 + bars::prompts(&mut canvas.below(1), &page.prompts, charset);
        let words = words::Words::of(page, size, charset);
        let rule = size.height - 2 - words.lines.len() as i32;
        let menu = bars::menu(
            &mut canvas.part(Area::new(0, top, size.width, rule - top)),
            page,
        );

        let mut picture = Drawing::new(Size::new(size.width, (rule - top - menu).max(0)), look);
        page.scene.draw(&mut picture.canvas(pan), page.close_up);

        let notes = bars::Notes {
            has_more: picture.has_more,
            is_clipped: words.is_clipped,
            progress_shown,
        };
        bars::rule(&mut canvas.below(rule), page, notes, charset);
        canvas.lines(1, rule + 1, words.lines);
        bars::footer(&mut canvas.below(size.height - 1).inset(1), page);
        Screen {
            frame,
            picture,
            top,
        }
    }

    pub fn target_at(&self, Point { x, y }: Point) -> Option<Target> {
        let spot = |drawing: &Drawing, y| {
            drawing
                .spots
                .iter()
                .find(|spot| spot.0.contains(Point { x, y }))
                .map(|spot| spot.1)
        };
        let node = spot(&self.picture, y - self.top).map(|node| Target::Node(NodeId(node)));
        node.or(spot(&self.frame, y).map(|tab| Target::Tab(tab as usize)))
    }

    /// Writes the cells, with `moving` in place of the still picture if there is one.
    pub fn write(
        &self,
        buffer: &mut Buffer,
        moving: Option<&Drawing>,
        theme: Theme,
        charset: Charset,
    ) {
        buffer.set_style(
            buffer.area,
            Style {
                bg: theme.style(Role::Plain).bg,
                ..Style::new()
            },
        );
        for (drawing, top) in [
            (moving.unwrap_or(&self.picture), self.top),
            (&self.frame, 0),
        ] {
            drawing.strokes(&mut |Point { x, y }, text, role| {
                let (x, y, style) = (x as u16, (y + top) as u16, theme.style(role));
                match charset {
                    // With spaces round it, `←` means assignment. Its usual ASCII form, `<`, would read
                    // as a comparison.
                    Charset::Ascii if !is_plain(text) => put(
                        buffer,
                        x,
                        y,
                        &charset.redraw(&text.replace(" ← ", " = ")),
                        style,
                    ),
                    _ => put(buffer, x, y, text, style),
                }
            });
        }
    }
}

/// Writes character by character, as the picture was measured. ratatui's `set_string` measures
/// graphemes, and gets other widths.
fn put(buffer: &mut Buffer, mut x: u16, y: u16, text: &str, style: Style) {
    let mut last = None;
    for c in text.chars() {
        let width = columns(c) as u16;
        if width > 0 {
            _ = buffer
                .cell_mut((x, y))
                .map(|cell| cell.set_char(c).set_style(style));
            (1..width).for_each(|covered| {
                _ = buffer
                    .cell_mut((x.saturating_add(covered), y))
                    .map(Cell::reset)
            });
            (last, x) = (Some(x), x.saturating_add(width));
        } else if let Some(cell) = last
            .filter(|_| is_accent(c))
            .and_then(|x| buffer.cell_mut((x, y)))
        {
            cell.set_symbol(&format!("{}{c}", cell.symbol()));
        }
    }
}
