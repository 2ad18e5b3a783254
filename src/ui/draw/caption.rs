//! The caption, and any remark or message with it, broken into lines.

use crate::picture::{Charset, Line, Role, Size, wrap};
use crate::scene::Scene;
use crate::ui::page::Page;

/// Longer lines than this are hard to read.
const WIDEST: i32 = 118;
/// Kept for the caption at every step, so that the picture stays where it is.
const USUAL_ROWS: usize = 3;
/// The words never take more rows than this, nor more than half the screen.
const MOST_ROWS: usize = 12;
/// A screen with fewer rows than this has none to spare for a longer caption.
const ROOMY_HEIGHT: i32 = 16;

/// A screen with this many rows can spare one for the notes.
const TALL: i32 = 40;
/// Below this width, notes seldom fit beside the caption or the footer's hints.
const NARROW: i32 = 80;
/// The least columns between the end of the caption and a note.
const BEFORE_NOTE: i32 = 3;
/// The columns that a remark after the caption should leave for a note.
const USUAL_NOTE_WIDTH: i32 = 18;

#[derive(Clone, Copy)]
pub enum CaptionStyle {
    /// The reason starts a line of its own, if the usual rows allow that.
    Parted,
    /// One paragraph, which leaves more of the last row free.
    RunTogether,
}

/// The rows of words under the picture.
pub struct CaptionRows {
    pub lines: Vec<Line>,
    /// Whether the end did not fit.
    pub is_clipped: bool,
}

impl CaptionRows {
    /// A remark or a message may take rows from the picture. So may a dialog's caption, since it
    /// has no key to read the rest.
    pub fn of(page: &Page<'_>, screen: Size, charset: Charset, style: CaptionStyle) -> CaptionRows {
        let setter = CaptionSetter {
            scene: &page.scene,
            // A blank column at each side.
            width: screen.width - 2,
            charset,
        };
        let (mut lines, wanted_rows) = match &page.message {
            Some((role, text)) => with_message(page, &setter, *role, text),
            None => with_remark(page, &setter, screen, style),
        };
        let rows = wanted_rows.min(screen.height as usize / 2).min(MOST_ROWS);
        let is_clipped = lines.len() > rows;
        lines.resize(rows, Line::default());
        if is_clipped && let Some(last) = lines.last_mut() {
            *last = last.clone().and(Role::Plain, " …").cut(setter.width);
        }
        if has_row_for_notes(screen) {
            lines.push(Line::default());
        }
        CaptionRows { lines, is_clipped }
    }

    /// The columns that notes may take at the end of the last row, which has this width.
    pub fn room_for_notes(&self, width: i32) -> i32 {
        match self.lines.last().map_or(0, Line::width) {
            0 => width,
            taken => width - taken - BEFORE_NOTE,
        }
    }
}

/// Whether an empty row is kept under the caption.
fn has_row_for_notes(screen: Size) -> bool {
    screen.height >= TALL || (screen.width < NARROW && screen.height >= ROOMY_HEIGHT)
}

/// A tree that is enlarged leaves one row, for the caption's first part.
fn shows_large_tree(page: &Page<'_>) -> bool {
    page.close_up.tree && page.scene.forest().is_some()
}

fn usual_rows(page: &Page<'_>) -> usize {
    if shows_large_tree(page) {
        1
    } else {
        USUAL_ROWS
    }
}

/// The message, under as much of the caption's first part as fits. Also returns the rows wanted.
fn with_message(
    page: &Page<'_>,
    setter: &CaptionSetter<'_>,
    role: Role,
    text: &str,
) -> (Vec<Line>, usize) {
    let message = setter.paragraph(text, role);
    let rows = message.len().max(usual_rows(page));
    let mut lines = setter.headline();
    lines.truncate(rows - message.len());
    lines.extend(message);
    (lines, rows)
}

/// The caption with any remark. Also returns the rows wanted.
fn with_remark(
    page: &Page<'_>,
    setter: &CaptionSetter<'_>,
    screen: Size,
    style: CaptionStyle,
) -> (Vec<Line>, usize) {
    let usual = usual_rows(page);
    let remark = setter.remark();
    let caption = if shows_large_tree(page) {
        setter.headline()
    } else {
        match style {
            CaptionStyle::Parted => setter.caption(USUAL_ROWS),
            CaptionStyle::RunTogether => setter.caption_run_together(),
        }
    };
    let is_lesson = page.done.is_some();
    // On a small screen a dialog keeps its rows too, unless its words are feedback to the user.
    let is_feedback = !is_lesson && (!page.prompts.is_empty() || !remark.is_empty());
    if screen.height < ROOMY_HEIGHT && !is_feedback {
        return ([caption, remark].concat(), usual);
    }
    // A caption that is too long would push the remark off the screen.
    if page.is_remark_last && caption.len() <= usual {
        let is_in_the_way = remark
            .last()
            .is_some_and(|line| line.width() + BEFORE_NOTE + USUAL_NOTE_WIDTH > setter.width);
        let needs_row = is_in_the_way && !has_row_for_notes(screen);
        let rows = usual + remark.len() + usize::from(needs_row);
        return ([caption, remark].concat(), rows);
    }
    let rows = if is_lesson {
        usual + remark.len()
    } else {
        usual.max(remark.len() + caption.len())
    };
    ([remark, caption].concat(), rows)
}

/// All of a scene's words, however many lines they take.
pub fn in_full(scene: &Scene<'_>, width: i32, charset: Charset) -> Vec<Line> {
    let setter = CaptionSetter {
        scene,
        width,
        charset,
    };
    [setter.caption(usize::MAX), setter.remark()].concat()
}

/// Breaks a scene's words into lines.
struct CaptionSetter<'a> {
    scene: &'a Scene<'a>,
    width: i32,
    charset: Charset,
}

impl CaptionSetter<'_> {
    fn paragraph(&self, text: &str, role: Role) -> Vec<Line> {
        let lines = wrap(&self.charset.prose(text), self.width.min(WIDEST));
        lines.into_iter().map(|line| Line::of(role, line)).collect()
    }

    /// The caption's first part, which says what happens.
    fn headline(&self) -> Vec<Line> {
        self.paragraph(&self.scene.caption.what, Role::Strong)
    }

    fn remark(&self) -> Vec<Line> {
        match &self.scene.remark {
            Some((role, text)) => self.paragraph(text, *role),
            None => Vec::new(),
        }
    }

    /// The reason starts a line of its own if `rows` allows that.
    fn caption(&self, rows: usize) -> Vec<Line> {
        let mut lines = self.headline();
        lines.extend(self.paragraph(&self.scene.caption.why, Role::Plain));
        if lines.len() <= rows {
            lines
        } else {
            self.caption_run_together()
        }
    }

    /// Both parts as one paragraph, with the first in bold.
    fn caption_run_together(&self) -> Vec<Line> {
        let text = self.charset.prose(&self.scene.caption.to_string());
        let mut bold_bytes = self.charset.prose(&self.scene.caption.what).len();
        let mut lines = Vec::new();
        for line in wrap(text.trim(), self.width.min(WIDEST)) {
            let mut end_of_bold = bold_bytes.min(line.len());
            while !line.is_char_boundary(end_of_bold) {
                end_of_bold -= 1;
            }
            let (bold, plain) = line.split_at(end_of_bold);
            lines.push(Line::strong(bold).and(Role::Plain, plain));
            // The line break took the place of a space.
            bold_bytes = bold_bytes.saturating_sub(line.len() + 1);
        }
        lines
    }
}
