//! Styled text. The lesson names what each piece is for, and a theme chooses how that looks.

use unicode_width::UnicodeWidthStr;

use crate::lesson::label::cut;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    #[default]
    Plain,
    /// Context, and what has not happened yet.
    Faint,
    Strong,
    /// The one thing that this step is about.
    Active,
    /// What leads to it, or belongs with it.
    Lit,
    /// A second thing that the caption names, such as the other node in a tie.
    Marked,
    Bits,
    Good,
    Bad,
    /// Neighbours that must be told apart take turns with two tints.
    Tint(bool),
    /// The same, as a filled band.
    Band(bool),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub role: Role,
    pub text: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line(pub Vec<Span>);

impl Line {
    pub fn of(role: Role, text: impl Into<String>) -> Line {
        Line::default().and(role, text)
    }

    pub fn plain(text: impl Into<String>) -> Line {
        Line::of(Role::Plain, text)
    }

    /// In brackets, so that it stands out without colour too.
    pub fn active(text: impl std::fmt::Display) -> Line {
        Line::of(Role::Active, format!("[{text}]"))
    }

    /// The two columns at the start of a table's row.
    pub fn pointer(here: bool) -> Line {
        if here { Line::of(Role::Lit, "▶ ") } else { Line::plain("  ") }
    }

    /// A bar of `value` out of `most`, in eighths of a column. Anything above zero shows.
    pub fn bar(role: Role, value: f64, most: f64, width: usize) -> Line {
        let eighths =
            if value > 0.0 { ((value / most * 8.0 * width as f64) as usize).clamp(1, 8 * width.max(1)) } else { 0 };
        Line::of(role, "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8])
    }

    pub fn and(mut self, role: Role, text: impl Into<String>) -> Line {
        self.0.push(Span { role, text: text.into() });
        self
    }

    pub fn then(mut self, other: Line) -> Line {
        self.0.extend(other.0);
        self
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.width()).sum()
    }

    pub fn padded(self, width: usize) -> Line {
        let missing = width.saturating_sub(self.width());
        if missing == 0 { self } else { self.and(Role::Plain, " ".repeat(missing)) }
    }

    /// Ends in `…` if it is wider than `width`.
    pub fn cut(self, mut width: usize) -> Line {
        if self.width() <= width {
            return self;
        }
        let mut line = Line::default();
        for Span { role, text } in self.0 {
            if text.width() >= width {
                return line.and(role, cut(&(text + " "), width));
            }
            width -= text.width();
            line = line.and(role, text);
        }
        line
    }
}

impl FromIterator<Line> for Line {
    fn from_iter<I: IntoIterator<Item = Line>>(lines: I) -> Line {
        Line(lines.into_iter().flat_map(|line| line.0).collect())
    }
}

/// Breaks prose into lines at its spaces.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}
