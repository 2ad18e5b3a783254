//! Drawing a page into a buffer of cells.

mod arrange;
mod bars;
mod listing;
mod panel;
mod words;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Position, Rect};
use ratatui::style::Style;

use self::arrange::Plan;
use super::Theme;
use super::page::Page;
use crate::codec::NodeId;
use crate::lesson::Charset;
use crate::lesson::picture::{Line, Pan, Role, wrap};

pub use bars::hint;

/// Below this, the screen only asks for more room.
const LEAST: (u16, u16) = (40, 12);
/// Kept for the caption at every step, so that the panels stay where they are.
const CAPTION_ROWS: u16 = 3;

/// What the mouse can click on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Tab(usize),
    Node(NodeId),
}

/// What was learned by drawing.
#[derive(Clone, Debug, Default)]
pub struct Drawn {
    targets: Vec<(Rect, Target)>,
    /// As much of the pan as had any effect.
    pub pan: Pan,
    /// Whether some of a picture is out of view.
    pub has_more: bool,
}

impl Drawn {
    pub fn target_at(&self, position: Position) -> Option<Target> {
        self.targets.iter().find(|target| target.0.contains(position)).map(|target| target.1)
    }
}

pub struct Screen<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    charset: Charset,
    pan: Pan,
    drawn: Drawn,
}

impl<'a> Screen<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme, charset: Charset, pan: Pan) -> Self {
        Screen { buffer, theme, charset, pan, drawn: Drawn::default() }
    }

    pub fn draw(mut self, page: &Page<'_>) -> Drawn {
        let area = self.buffer.area;
        self.buffer.set_style(area, Style { bg: self.theme.style(Role::Plain).bg, ..Style::new() });
        if area.width < LEAST.0 || area.height < LEAST.1 {
            let text = format!("More room, please: {}×{} at least, and 80×24 is best. q quits.", LEAST.0, LEAST.1);
            self.lines(area, wrap(&text, area.width.into()).into_iter().map(Line::plain));
        } else {
            self.page(page, area);
        }
        if self.charset == Charset::Ascii {
            for cell in self.buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
                cell.set_symbol(&Charset::Ascii.redraw(cell.symbol()));
            }
        }
        self.drawn
    }

    fn page(&mut self, page: &Page<'_>, area: Rect) {
        let (scene, inset) = (&page.scene, |area: Rect| area.inner(Margin::new(1, 0)));
        let (remark, caption) = words::lines(scene, inset(area).width.into(), CAPTION_ROWS.into(), self.charset);
        let usual = if page.zoomed { 1 } else { CAPTION_ROWS };
        let caption =
            if page.zoomed { words::headline(scene, inset(area).width.into(), self.charset) } else { caption };
        let wanted = (remark.len() + caption.len()).min(1000) as u16;
        let prompt_rows = u16::from(page.prompt.is_some());
        let strips = if page.zoomed || area.height < 16 { &[] } else { &scene.strips[..] };
        let spare = area.height.saturating_sub(2 + prompt_rows + strips.len() as u16);
        let rows = |words: u16| {
            let heights =
                [Length(1), Length(prompt_rows), Length(strips.len() as u16), Fill(1), Length(words), Length(1)];
            Layout::vertical(heights).areas::<6>(area)
        };
        let [top, prompt, strip_rows, panels, words, footer] = rows(wanted.max(usual).min(spare.saturating_sub(3)));

        let progress_shown = self.top_bar(inset(top), page);
        self.strips(inset(strip_rows), strips);
        if let Some((label, field)) = page.prompt {
            let label = Line::of(Role::Lit, format!("{label} › "));
            let room = usize::from(inset(prompt).width).saturating_sub(label.width());
            self.line(inset(prompt), &label.then(field.line(room, self.charset)));
        }
        let note = if progress_shown { "" } else { &scene.progress };
        if page.zoomed {
            self.panel(panels, scene.forest_panel().unwrap_or(&scene.main), note, page, true);
        } else {
            let areas = Plan::choose(scene, rows(usual)[3]).areas(scene, panels);
            self.panel(areas.main, &scene.main, note, page, true);
            if let Some(panel) = scene.side_panel() {
                self.panel(areas.side, panel, "", page, false);
            }
            if let Some(listing) = &scene.listing {
                self.listing(areas.listing, listing);
            }
        }
        self.lines(inset(words), remark.into_iter().chain(caption));
        self.footer(inset(footer), page.keys);
    }

    /// Writes on the first row of `area`, as far as it reaches.
    fn line(&mut self, area: Rect, line: &Line) {
        let mut x = area.x;
        for span in line.0.iter().take_while(|_| area.height > 0) {
            let room = usize::from(area.right() - x);
            x = self.buffer.set_stringn(x, area.y, &span.text, room, self.theme.style(span.role)).0;
        }
    }

    fn line_at_right(&mut self, area: Rect, line: &Line) {
        let width = line.width().min(area.width.into()) as u16;
        self.line(Rect { x: area.right() - width, width, ..area }, line);
    }

    fn lines(&mut self, area: Rect, lines: impl IntoIterator<Item = Line>) {
        area.rows().zip(lines).for_each(|(row, line)| self.line(row, &line));
    }
}
