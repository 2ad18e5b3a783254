//! How each role looks.

use ratatui::style::{Color, Style};

use crate::options::Theme;
use crate::picture::{Charset, Colour, Hue, Look, Role, Tint};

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
        Role::Ink(hue) => style.fg(basic_fill(hue)),
        Role::Name(hue) | Role::Fill(hue) => on_basic(basic_fill(hue)),
        Role::Cost(tint) => on_basic(basic_tint(tint)),
    }
}

/// Sixteen colours leave only five for symbols, so the rest are grey.
fn basic_fill(hue: Hue) -> Color {
    const FILLS: [Color; 5] = [
        Color::LightCyan,
        Color::LightYellow,
        Color::LightGreen,
        Color::Blue,
        Color::Red,
    ];
    FILLS.get(hue.index()).copied().unwrap_or(Color::Gray)
}

fn basic_tint(tint: Tint) -> Color {
    match tint {
        Tint::Cheapest => Color::LightCyan,
        Tint::Cheap => Color::LightGreen,
        Tint::Usual => Color::Gray,
        Tint::Dear => Color::LightYellow,
        Tint::Dearer => Color::LightRed,
        Tint::Dearest => Color::Red,
    }
}

/// This fill, with an ink that reads on it.
fn on_basic(fill: Color) -> Style {
    let ink = match fill {
        Color::Blue | Color::Red => Color::White,
        _ => Color::Black,
    };
    Style::reset().fg(ink).bg(fill)
}

fn mono(role: Role) -> Style {
    let style = Style::reset();
    match role {
        Role::Plain | Role::Neutral | Role::Shaded => style,
        Role::Ink(_) | Role::Fill(_) | Role::Cost(_) => style,
        Role::Faint => style.dim(),
        Role::Strong | Role::Lit | Role::Good | Role::Bad | Role::Name(_) => style.bold(),
        Role::Active | Role::Fault => style.bold().reversed(),
        Role::Marked => style.bold().underlined(),
    }
}
