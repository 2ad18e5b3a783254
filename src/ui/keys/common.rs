//! The keys that the lesson and the dialogs share.

use super::action::Action;
use super::binding::{Binding, bare, bind, ctrl, key, unlisted};
use crate::ui::event::KeyCode::{BackTab, Down, End, Esc, Home, Left, Right, Tab, Up};

/// How many times as far a capital letter scrolls.
const FAR: i64 = 20;

/// These come before any table.
pub const EVERYWHERE: &[Binding] = &[unlisted(&[
    (ctrl('c'), Action::Quit),
    (ctrl('z'), Action::Suspend),
    (ctrl('l'), Action::Repaint),
])];

pub const ACROSS: Binding = bind(
    "←→",
    &[
        (bare(Left), Action::Across(-1)),
        (bare(Right), Action::Across(1)),
    ],
);
pub const DOWN: Binding = bind(
    "↑↓",
    &[(bare(Up), Action::Down(-1)), (bare(Down), Action::Down(1))],
);
pub const SWITCH: Binding = bind(
    "Tab",
    &[
        (bare(BackTab), Action::Switch(-1)),
        (bare(Tab), Action::Switch(1)),
    ],
);
pub const ENDS: Binding = bind(
    "Home End",
    &[(bare(Home), Action::First), (bare(End), Action::Last)],
);
pub const PAN: Binding = bind(
    "h/j/k/l",
    &[
        (key('h'), Action::Pan(-1, 0)),
        (key('j'), Action::Pan(0, 1)),
        (key('k'), Action::Pan(0, -1)),
        (key('l'), Action::Pan(1, 0)),
        (key('H'), Action::Pan(-FAR, 0)),
        (key('J'), Action::Pan(0, FAR)),
        (key('K'), Action::Pan(0, -FAR)),
        (key('L'), Action::Pan(FAR, 0)),
    ],
);
pub const ESC: Binding = bind("Esc", &[(bare(Esc), Action::Close)]);
/// It is spare because, in a dialog, Esc is the way out that must always show.
pub const QUIT: Binding = bind("q", &[(key('q'), Action::Quit)]).spare("quit");
