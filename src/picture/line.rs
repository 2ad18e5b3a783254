//! Styled text. A picture names what each piece is for, and a theme chooses how that looks.

use super::palette::{Colour, Hue, Tint};
use super::width::{cut, width_of};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    #[default]
    Plain,
    /// Context, and what has not happened yet.
    Faint,
    Strong,
    /// Related to the active thing, such as the path that leads to it.
    Lit,
    /// A second thing that the caption names, or a notice.
    Marked,
    Good,
    Bad,
    /// A sign in a symbol's colour, such as the top of its column.
    Ink(Hue),
    /// The one thing that this step is about. This role and those after it fill their background.
    Active,
    /// The same, when it is wrong.
    Fault,
    /// A thing that belongs to no one symbol, such as an inner node.
    Neutral,
    /// The same, darker, to stand beside it.
    Shaded,
    /// A symbol's label, on its colour.
    Name(Hue),
    /// What belongs to a symbol, on its colour.
    Fill(Hue),
    /// A symbol, on the colour of what it costs.
    Cost(Tint),
}

impl Role {
    /// The background's colour, if the role has one.
    pub fn fill(self) -> Option<Colour> {
        match self {
            Role::Active => Some(Colour::ACCENT),
            Role::Fault => Some(Colour::FAULT),
            Role::Neutral => Some(Colour::NODE),
            Role::Shaded => Some(Colour::SHADE),
            Role::Name(hue) | Role::Fill(hue) => Some(hue.colour()),
            Role::Cost(tint) => Some(tint.colour()),
            _ => None,
        }
    }

    /// The text's colour on a background that may be dark or light. `None` is the usual ink.
    pub fn ink(self) -> Option<Colour> {
        Some(match self {
            Role::Plain | Role::Strong => return None,
            Role::Faint => Colour(244),
            Role::Lit => Colour(200),
            Role::Marked => Colour(32),
            Role::Good => Colour(35),
            Role::Bad => Colour(167),
            Role::Active | Role::Fault => Colour::WHITE,
            Role::Ink(hue) => hue.colour(),
            Role::Neutral | Role::Shaded | Role::Name(_) | Role::Fill(_) | Role::Cost(_) => {
                Colour::BLACK
            }
        })
    }

    /// Darker, for a background that is known to be white.
    pub fn ink_on_paper(self) -> Option<Colour> {
        match self {
            Role::Faint => Some(Colour(241)),
            Role::Lit => Some(Colour::ACCENT),
            Role::Marked => Some(Colour(26)),
            Role::Good => Some(Colour(28)),
            Role::Bad => Some(Colour::FAULT),
            _ => self.ink(),
        }
    }

    /// The role for what stands beside a symbol's label, on the same colour.
    pub fn unemphasised(self) -> Role {
        match self {
            Role::Name(hue) => Role::Fill(hue),
            other => other,
        }
    }

    pub fn is_bold(self) -> bool {
        !matches!(
            self,
            Role::Plain
                | Role::Faint
                | Role::Neutral
                | Role::Shaded
                | Role::Ink(_)
                | Role::Fill(_)
                | Role::Cost(_)
        )
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub role: Role,
    pub text: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Line(pub Vec<Span>);

impl Line {
    pub fn of(role: Role, text: impl Into<String>) -> Line {
        Line::default().and(role, text)
    }

    pub fn plain(text: impl Into<String>) -> Line {
        Line::of(Role::Plain, text)
    }

    pub fn strong(text: impl Into<String>) -> Line {
        Line::of(Role::Strong, text)
    }

    pub fn faint(text: impl Into<String>) -> Line {
        Line::of(Role::Faint, text)
    }

    /// In brackets, so that it stands out without colour too.
    pub fn active(text: impl std::fmt::Display) -> Line {
        Line::of(Role::Active, format!("[{text}]"))
    }

    /// The two columns at the start of a table's row.
    pub fn pointer(here: bool) -> Line {
        if here {
            Line::of(Role::Lit, "▶ ")
        } else {
            Line::plain("  ")
        }
    }

    /// In the middle of a brace of this width, which shows what it covers where colour cannot.
    pub fn braced(self, width: i32, [left, right]: [char; 2]) -> Line {
        let Ok(spare) = usize::try_from(width - self.width() - 2) else {
            return self.cut(width);
        };
        let before = "─".repeat(spare / 2);
        let after = "─".repeat(spare.div_ceil(2));
        Line::faint(format!("{left}{before}"))
            .then(self)
            .and(Role::Faint, format!("{after}{right}"))
    }

    pub fn and(mut self, role: Role, text: impl Into<String>) -> Line {
        self.0.push(Span {
            role,
            text: text.into(),
        });
        self
    }

    /// Adds text to the last span if that has the same role, and else as a new span.
    pub fn extend(&mut self, role: Role, text: &str) {
        match self.0.last_mut() {
            Some(last) if last.role == role => last.text += text,
            _ => self.0.push(Span {
                role,
                text: text.into(),
            }),
        }
    }

    pub fn then(mut self, other: Line) -> Line {
        self.0.extend(other.0);
        self
    }

    pub fn width(&self) -> i32 {
        self.0.iter().map(|span| width_of(&span.text)).sum()
    }

    /// The role of its first span, which gives a tile its background.
    pub fn first_role(&self) -> Option<Role> {
        self.0.first().map(|span| span.role)
    }

    /// Whether its end was left off. A lone `…` stands for other things, and is whole itself.
    pub(super) fn is_cut(&self) -> bool {
        self.width() > 1 && self.0.last().is_some_and(|span| span.text.ends_with('…'))
    }

    /// With spaces after it, up to this width.
    pub fn padded(self, width: i32) -> Line {
        let missing = width - self.width();
        if missing <= 0 {
            self
        } else {
            self.and(Role::Plain, " ".repeat(missing as usize))
        }
    }

    /// Ends in `…` if it is wider than `width`.
    pub fn cut(self, mut width: i32) -> Line {
        if self.width() <= width {
            return self;
        }
        let mut line = Line::default();
        for Span { role, text } in self.0 {
            if width_of(&text) >= width {
                // The space makes even a span that just fits end in `…`, for the spans after it.
                return line.and(role, cut(&(text + " "), width.max(0) as usize));
            }
            width -= width_of(&text);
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
