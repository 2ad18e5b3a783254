//! How each role looks.

use ratatui::style::{Color, Style};

use crate::options::Theme;
use crate::picture::{Charset, Colour, Look, Role};

impl Theme {
    pub fn look(self, charset: Charset) -> Look {
        match (self, charset) {
            (Theme::Mono, _) => Look::Plain,
            (Theme::Basic, _) | (_, Charset::Ascii) => Look::Spaced,
            _ => Look::Rich,
        }
    }

    pub fn style(self, role: Role) -> Style {
        match self {
            Theme::Terminal => terminal(role),
            Theme::Projector => projector(role),
            Theme::Basic => basic(role),
            Theme::Mono => mono(role),
        }
    }
}

fn indexed(colour: Colour) -> Color {
    Color::Indexed(colour.0)
}

fn terminal(role: Role) -> Style {
    let style = Style {
        fg: role.ink().map(indexed),
        bg: role.fill().map(indexed),
        ..Style::new()
    };
    Style::reset().patch(if role.is_bold() { style.bold() } else { style })
}

fn projector(role: Role) -> Style {
    let ink = role.ink_on_paper().unwrap_or(Colour::BLACK);
    let fill = role.fill().unwrap_or(Colour::WHITE);
    let style = Style::reset().fg(indexed(ink)).bg(indexed(fill));
    if role == Role::Faint {
        style
    } else {
        style.bold()
    }
}

/// Magenta is kept for the accent. Bold would turn black to grey on many such terminals.
fn basic(role: Role) -> Style {
    /// Each symbol's ink and fill.
    const HUES: [(Color, Color); 5] = [
        (Color::Black, Color::LightCyan),
        (Color::Black, Color::LightYellow),
        (Color::Black, Color::LightGreen),
        (Color::White, Color::Blue),
        (Color::White, Color::Red),
    ];
    let style = Style::reset();
    match role {
        Role::Plain => style,
        Role::Faint => style.dark_gray(),
        Role::Strong => style.bold(),
        Role::Lit => style.magenta().bold(),
        Role::Marked => style.light_blue().bold(),
        Role::Good => style.green().bold(),
        Role::Bad => style.red().bold(),
        Role::Active => style.white().on_magenta().bold(),
        Role::Fault => style.white().on_red().bold(),
        Role::Neutral => style.black().on_gray(),
        Role::Shaded => style.white().on_dark_gray(),
        Role::Name(hue) | Role::Fill(hue) => {
            let (ink, fill) = HUES[hue.index() % HUES.len()];
            style.fg(ink).bg(fill)
        }
    }
}

fn mono(role: Role) -> Style {
    let style = Style::reset();
    match role {
        Role::Plain | Role::Neutral | Role::Shaded | Role::Fill(_) => style,
        Role::Faint => style.dim(),
        Role::Strong | Role::Lit | Role::Good | Role::Bad | Role::Name(_) => style.bold(),
        Role::Active | Role::Fault => style.bold().reversed(),
        Role::Marked => style.bold().underlined(),
    }
}
