//! From a page to a screen: the picture, and the rows of words and keys around it.

mod bottom;
mod caption;
mod cells;
mod notes;
mod top;

use ratatui::buffer::Buffer;
use ratatui::style::Style;

pub use caption::in_full;

use self::bottom::FooterHints;
use self::caption::{CaptionRows, CaptionStyle};
use self::notes::{LeftOut, PlacedNotes};
use super::page::Page;
use crate::codec::NodeId;
use crate::options::Theme;
use crate::picture::{Area, Canvas, Charset, Drawing, Look, Pan, Point, Role, Size};

/// Below this, the screen only asks for more room.
const LEAST: Size = Size::new(40, 12);

/// What the mouse can click on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClickTarget {
    Tab(usize),
    Node(NodeId),
}

#[derive(Default)]
pub struct Screen {
    /// Everything but the picture. Its spots are the tabs.
    pub frame: Drawing,
    pub picture: Drawing,
    picture_top: i32,
}

impl Screen {
    /// From the top: the tabs, any prompts, the picture, any menu, a rule, the caption and the
    /// footer. The picture gets the rows that the others leave.
    pub fn of(page: &Page<'_>, size: Size, look: Look, charset: Charset, pan: Pan) -> Screen {
        let mut frame = Drawing::new(size, look);
        let mut canvas = frame.canvas(Pan::default());
        if size.width < LEAST.width || size.height < LEAST.height {
            ask_for_room(&mut canvas);
            return Screen {
                frame,
                ..Screen::default()
            };
        }
        let shows_progress = top::top_bar(&mut canvas, page, charset);
        let picture_top = 1 + top::prompts(&mut canvas.below(1), &page.prompts, charset);

        let caption = CaptionRows::of(page, size, charset, CaptionStyle::Parted);
        let footer_row = size.height - 1;
        let caption_top = footer_row - caption.lines.len() as i32;
        let rule_row = caption_top - 1;

        let middle_rows = rule_row - picture_top;
        let middle = Area::new(0, picture_top, size.width, middle_rows);
        let menu_rows = bottom::menu(&mut canvas.part(middle), page);
        let picture_rows = (middle_rows - menu_rows).max(0);
        let mut picture = Drawing::new(Size::new(size.width, picture_rows), look);
        page.scene.draw(&mut picture.canvas(pan), page.close_up);

        let left_out = LeftOut {
            part_of_picture: picture.has_more,
            end_of_caption: caption.is_clipped || page.has_more_words,
            progress: !shows_progress,
        };
        bottom::rule(&mut canvas.below(rule_row), page);
        paint_words(&mut canvas, page, caption, left_out, charset);
        Screen {
            frame,
            picture,
            picture_top,
        }
    }

    pub fn target_at(&self, cell: Point) -> Option<ClickTarget> {
        let in_picture = Point {
            x: cell.x,
            y: cell.y - self.picture_top,
        };
        if let Some(node) = spot_at(&self.picture, in_picture) {
            return Some(ClickTarget::Node(NodeId(node)));
        }
        let tab = spot_at(&self.frame, cell)?;
        Some(ClickTarget::Tab(tab as usize))
    }

    /// Writes the cells, with `moving` in place of the still picture if there is one.
    pub fn write(
        &self,
        buffer: &mut Buffer,
        moving: Option<&Drawing>,
        theme: Theme,
        charset: Charset,
    ) {
        let background = Style {
            bg: theme.style(Role::Plain).bg,
            ..Style::new()
        };
        buffer.set_style(buffer.area, background);
        let picture = moving.unwrap_or(&self.picture);
        cells::write(buffer, picture, self.picture_top, theme, charset);
        cells::write(buffer, &self.frame, 0, theme, charset);
    }
}

/// The caption and the footer at the bottom of the screen, with the notes at the right of the last
/// two rows. The caption is run together if that makes room for another note.
fn paint_words(
    screen: &mut Canvas<'_>,
    page: &Page<'_>,
    mut caption: CaptionRows,
    left_out: LeftOut,
    charset: Charset,
) {
    let size = screen.size();
    let mut canvas = screen.inset(1);
    let hints = FooterHints::of(page);
    let in_footer = hints.room_for_notes(canvas.width);
    let rooms = [caption.room_for_notes(canvas.width), in_footer];
    let mut notes = PlacedNotes::of(page, left_out, rooms, charset);
    if notes.dropped > 0 {
        let shorter = CaptionRows::of(page, size, charset, CaptionStyle::RunTogether);
        let rooms = [shorter.room_for_notes(canvas.width), in_footer];
        let more_notes = PlacedNotes::of(page, left_out, rooms, charset);
        if more_notes.dropped < notes.dropped && shorter.lines.len() == caption.lines.len() {
            caption = shorter;
            notes = more_notes;
        }
    }
    let footer_row = canvas.height - 1;
    canvas.lines(0, footer_row - caption.lines.len() as i32, caption.lines);
    canvas.text_at_right(footer_row - 1, notes.above_footer);
    hints.paint(&mut canvas.below(footer_row), notes.in_footer);
}

fn ask_for_room(canvas: &mut Canvas<'_>) {
    let text = format!(
        "More room, please: {}×{} at least, and 80×24 is best. q quits.",
        LEAST.width, LEAST.height
    );
    canvas.prose(0, 0, Role::Plain, &text);
}

/// The number of the spot that covers a point.
fn spot_at(drawing: &Drawing, point: Point) -> Option<u32> {
    let mut spots = drawing.spots.iter();
    let &(_, number) = spots.find(|(area, _)| area.contains(point))?;
    Some(number)
}
