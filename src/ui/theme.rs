//! How each role looks. Only the terminal's own 16 colours are used.

use ratatui::style::{Color, Style};

use crate::choice::Choice;
use crate::lesson::picture::Role;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Terminal,
    Projector,
    Mono,
}

impl Choice for Theme {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Theme::Terminal, "terminal", "the terminal's own colours, dark or light"),
        (Theme::Projector, "projector", "high contrast: bold black on white"),
        (Theme::Mono, "mono", "no colours, as under NO_COLOR"),
    ];
}

impl Theme {
    /// Under `NO_COLOR`, crossterm erases bold and reverse from any cell that has a colour, so
    /// the theme must have none.
    pub fn of_environment() -> Theme {
        if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) { Theme::Mono } else { Theme::Terminal }
    }

    pub fn style(self, role: Role) -> Style {
        match self {
            Theme::Terminal => terminal(role),
            Theme::Projector => projector(role),
            Theme::Mono => mono(role),
        }
    }
}

/// Yellow and white are left out, since they vanish on a light background.
fn terminal(role: Role) -> Style {
    let style = Style::reset();
    match role {
        Role::Plain => style,
        Role::Faint => style.dark_gray(),
        Role::Strong => style.bold(),
        Role::Active => style.magenta().bold().reversed(),
        Role::Lit => style.magenta().bold(),
        Role::Marked => style.light_blue().bold().underlined(),
        Role::Bits | Role::Tint(false) => style.cyan(),
        Role::Tint(true) => style.green(),
        Role::Good => style.green().bold(),
        Role::Bad => style.red().bold(),
        Role::Band(false) => style.cyan().reversed(),
        Role::Band(true) => style.green().reversed(),
    }
}

fn projector(role: Role) -> Style {
    let style = Style::reset().fg(Color::Black).bg(Color::White).bold();
    match role {
        Role::Plain | Role::Strong => style,
        Role::Faint => style.not_bold(),
        Role::Active => style.red().reversed(),
        Role::Lit | Role::Bad => style.red(),
        Role::Marked => style.blue().underlined(),
        Role::Bits | Role::Good | Role::Tint(false) => style.blue(),
        Role::Tint(true) => style.underlined(),
        Role::Band(false) => style.blue().reversed(),
        Role::Band(true) => style.reversed(),
    }
}

fn mono(role: Role) -> Style {
    let style = Style::reset();
    match role {
        Role::Plain | Role::Bits | Role::Tint(false) | Role::Band(false) => style,
        Role::Faint => style.dim(),
        Role::Strong | Role::Lit | Role::Good | Role::Bad => style.bold(),
        Role::Active => style.bold().reversed(),
        Role::Marked => style.bold().underlined(),
        Role::Tint(true) | Role::Band(true) => style.underlined(),
    }
}
