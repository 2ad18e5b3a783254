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
        debug_assert_eq!(
            position.is_some(),
            running.is_some(),
            "the running line is not listed"
        );
        Pseudocode {
            lines: lines.iter().map(|line| line.text()).collect(),
            running: position,
            has_arrow: lines.iter().any(|line| line.assigns()),
            notes: aligned(variables),
        }
    }

    /// TRANSITIONAL. `running` is the start of the line to mark, without its indent; or empty, to mark none.
    pub fn at(
        lines: &[&'static str],
        running: &str,
        variables: Vec<(&'static str, String)>,
    ) -> Pseudocode {
        let position = lines
            .iter()
            .position(|line| !running.is_empty() && line.trim_start().starts_with(running));
        debug_assert!(
            position.is_some() || running.is_empty(),
            "no line starts with {running}"
        );
        Pseudocode {
            lines: lines.into(),
            running: position,
            has_arrow: lines.iter().any(|line| line.contains('←')),
            notes: aligned(variables),
        }
    }

    pub fn noting(mut self, note: Line) -> Pseudocode {
        self.notes.extend(
            (!self.notes.is_empty())
                .then(Line::default)
                .into_iter()
                .chain([note]),
        );
        self
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.divider(0);
        let code = self.lines.iter().enumerate().map(|(index, &line)| {
            let running = Some(index) == self.running;
            Line::pointer(running).and(if running { Role::Lit } else { Role::Plain }, line)
        });
        let title = if self.has_arrow {
            "the recipe (← is becomes)"
        } else {
            "the recipe"
        };
        let y = if self.lines.is_empty() {
            0
        } else {
            canvas.lines(
                1,
                0,
                [Line::faint(format!("  {title}"))].into_iter().chain(code),
            )
        };
        canvas.lines(3, y + i32::from(y > 0), self.notes.iter().cloned());
    }

    /// For when there is no room for the panel: the running line, and the note that matters most.
    pub fn summary(&self, width: i32) -> Line {
        let running = self
            .running
            .map(|line| Line::pointer(true).and(Role::Lit, self.lines[line].trim_start()));
        let (running, note) = (
            running.unwrap_or_default(),
            self.notes.last().cloned().unwrap_or_default(),
        );
        let gap = if running.width() > 0 && note.width() > 0 {
            "    "
        } else {
            ""
        };
        Some(running.clone().and(Role::Plain, gap).then(note))
            .filter(|both| both.width() <= width)
            .unwrap_or(running)
    }
}

/// `name = value` for each variable, with the equals signs in one column.
fn aligned(variables: Vec<(&'static str, String)>) -> Vec<Line> {
    let widest = variables
        .iter()
        .map(|(name, _)| name.len())
        .max()
        .unwrap_or(0);
    variables
        .into_iter()
        .map(|(name, value)| Line::strong(format!("{name:widest$} = {value}")))
        .collect()
}
