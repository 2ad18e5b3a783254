//! The pseudocode beside a picture, with its running line and its variables.

use crate::picture::{Canvas, Line, Role};
use crate::words::ListingLine;

/// No line is wider than [`Pseudocode::WIDTH`].
#[derive(Clone, Debug, Default)]
pub struct Pseudocode {
    pub lines: Vec<&'static str>,
    pub running: Option<usize>,
    /// Whether any line has an assignment arrow.
    pub has_arrow: bool,
    /// Written below the lines. The last matters most.
    pub notes: Vec<Line>,
}

impl Pseudocode {
    pub const WIDTH: i32 = 29;

    /// A listing with one of its lines marked, or none, above the values of its variables.
    pub fn of<L: ListingLine>(
        lines: &[L],
        running: Option<L>,
        variables: Vec<(&'static str, String)>,
    ) -> Pseudocode {
        let position = lines.iter().position(|&line| Some(line) == running);
        if cfg!(any(test, debug_assertions)) {
            assert_eq!(
                position.is_some(),
                running.is_some(),
                "the running line is not listed"
            );
        }
        Pseudocode {
            lines: lines.iter().map(|line| line.text()).collect(),
            running: position,
            has_arrow: lines.iter().any(|line| line.assigns()),
            notes: aligned(variables),
        }
    }

    /// With one more note, which an empty row parts from any before it.
    pub fn noting(mut self, note: Line) -> Pseudocode {
        if !self.notes.is_empty() {
            self.notes.push(Line::default());
        }
        self.notes.push(note);
        self
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        /// The notes line up with the listing's text, after the divider and the pointer.
        const NOTES_X: i32 = 3;
        canvas.divider(0);
        let notes_y = if self.lines.is_empty() {
            0
        } else {
            canvas.lines(1, 0, self.listing()) + 1
        };
        canvas.lines(NOTES_X, notes_y, self.notes.iter().cloned());
    }

    /// The title and the lines, with a pointer at the one that runs.
    fn listing(&self) -> Vec<Line> {
        let title = if self.has_arrow {
            "  the recipe (← is becomes)"
        } else {
            "  the recipe"
        };
        let mut listing = vec![Line::faint(title)];
        for (index, &line) in self.lines.iter().enumerate() {
            let is_running = Some(index) == self.running;
            let role = if is_running { Role::Lit } else { Role::Plain };
            listing.push(Line::pointer(is_running).and(role, line));
        }
        listing
    }

    /// For when there is no room for the panel: the running line, and the note that matters most.
    pub fn summary(&self, width: i32) -> Line {
        let running = match self.running {
            Some(index) => Line::pointer(true).and(Role::Lit, self.lines[index].trim_start()),
            None => Line::default(),
        };
        let note = self.notes.last().cloned().unwrap_or_default();
        let has_both = running.width() > 0 && note.width() > 0;
        let gap = if has_both { "    " } else { "" };
        let both = running.clone().and(Role::Plain, gap).then(note);
        if both.width() <= width { both } else { running }
    }
}

/// `name = value` for each variable, with the equals signs in one column.
fn aligned(variables: Vec<(&'static str, String)>) -> Vec<Line> {
    let name_widths = variables.iter().map(|(name, _)| name.len());
    let widest = name_widths.max().unwrap_or(0);
    let mut lines = Vec::new();
    for (name, value) in variables {
        lines.push(Line::strong(format!("{name:widest$} = {value}")));
    }
    lines
}
