//! The key table. Dispatch, the footer and the help all read it.

use crossterm::event::KeyCode::{
    self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crossterm::event::{KeyEvent, KeyModifiers};

use self::Action as A;
use self::KeyPress::{Bare, Ctrl};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Left or right: a step, a setting's value, a node.
    Across(isize),
    /// Up or down: a round, a row.
    Down(isize),
    /// A stage, or a dialog's tab.
    Switch(isize),
    /// A tab, counted from 0.
    Choose(usize),
    /// A stage, by the digit that names it.
    Digit(usize),
    First,
    Last,
    Play,
    Speed(isize),
    Pan(i64, i64),
    Zoom,
    Pace,
    Find,
    Sort {
        reverse: bool,
    },
    Open(Dialog),
    Runs,
    Flip,
    Save,
    Confirm,
    AsWeights,
    NewLine,
    Hint,
    Undo,
    Another,
    Close,
    Repaint,
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Help,
    GoTo,
    Text,
    Codes,
    Bits,
    Browser,
    Settings,
    Export,
    Ties,
    Practice,
    Table,
    Swap,
    Caption,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyPress {
    Bare(KeyCode),
    Ctrl(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Footer {
    None,
    Word(&'static str),
    /// Shown only if there is room.
    Spare(&'static str),
}

pub struct Binding {
    pub keys: &'static [(KeyPress, Action)],
    pub label: &'static str,
    pub footer: Footer,
    /// Its line in the help. Empty if it has no place there.
    pub help: &'static str,
}

/// `label` names the keys, `footer` is their word in the footer, and `help` their line in the help.
/// Either of the last two may be empty.
const fn bind(
    keys: &'static [(KeyPress, Action)],
    label: &'static str,
    footer: &'static str,
    help: &'static str,
) -> Binding {
    Binding {
        keys,
        label,
        footer: if footer.is_empty() {
            Footer::None
        } else {
            Footer::Word(footer)
        },
        help,
    }
}

/// The same, for a key that the footer shows only if there is room.
const fn spare(
    keys: &'static [(KeyPress, Action)],
    label: &'static str,
    footer: &'static str,
    help: &'static str,
) -> Binding {
    Binding {
        keys,
        label,
        footer: Footer::Spare(footer),
        help,
    }
}

const fn key(c: char) -> KeyPress {
    Bare(Char(c))
}

const ACROSS: &[(KeyPress, Action)] = &[(Bare(Left), A::Across(-1)), (Bare(Right), A::Across(1))];
const DOWN: &[(KeyPress, Action)] = &[(Bare(Up), A::Down(-1)), (Bare(Down), A::Down(1))];
const PAGES: Binding = bind(
    &[(Bare(PageUp), A::Down(-10)), (Bare(PageDown), A::Down(10))],
    "",
    "",
    "",
);
const SWITCH: &[(KeyPress, Action)] = &[(Bare(BackTab), A::Switch(-1)), (Bare(Tab), A::Switch(1))];
const ENTER: &[(KeyPress, Action)] = &[(Bare(Enter), A::Confirm)];
const ESC: &[(KeyPress, Action)] = &[(Bare(Esc), A::Close)];
const BACK: Binding = bind(ESC, "Esc", "back", "");
const LEAVE: Binding = bind(ESC, "Esc", "leave", "");
/// In a dialog, Esc is the way out that must always show.
const QUIT: Binding = spare(&[(key('q'), A::Quit)], "q", "quit", "quit, as Ctrl-C does");
const HINT: Binding = bind(
    &[(Bare(Tab), A::Hint), (key('?'), A::Hint)],
    "Tab",
    "hint",
    "",
);
const UNDO: Binding = bind(
    &[(key('u'), A::Undo), (Bare(KeyCode::Backspace), A::Undo)],
    "u",
    "undo",
    "",
);

#[rustfmt::skip]
const PAN: Binding = bind(&[
    (key('h'), A::Pan(-1, 0)), (key('j'), A::Pan(0, 1)), (key('k'), A::Pan(0, -1)), (key('l'), A::Pan(1, 0)),
    (key('H'), A::Pan(-20, 0)), (key('J'), A::Pan(0, 20)), (key('K'), A::Pan(0, -20)), (key('L'), A::Pan(20, 0)),
], "hjkl", "", "scroll; HJKL goes far");

#[rustfmt::skip]
const DIGITS: &[(KeyPress, Action)] = &[
    (key('0'), A::Digit(0)), (key('1'), A::Digit(1)), (key('2'), A::Digit(2)), (key('3'), A::Digit(3)),
    (key('4'), A::Digit(4)), (key('5'), A::Digit(5)), (key('6'), A::Digit(6)), (key('7'), A::Digit(7)),
    (key('8'), A::Digit(8)), (key('9'), A::Digit(9)),
];

const EVERYWHERE: &[Binding] = &[bind(
    &[
        (Ctrl('c'), A::Quit),
        (Ctrl('z'), A::Suspend),
        (Ctrl('l'), A::Repaint),
    ],
    "",
    "",
    "",
)];

/// The help's sections follow this order: see [`sections`].
pub const LESSON: &[Binding] = &[
    bind(ACROSS, "←→", "step", "one step back or on"),
    bind(
        &[
            (Bare(PageUp), A::Across(-1)),
            (Bare(PageDown), A::Across(1)),
        ],
        "PgUp PgDn",
        "",
        "the same, for clickers",
    ),
    bind(DOWN, "↑↓", "", "one round of a loop"),
    spare(SWITCH, "Tab", "stage", "next stage; Shift: back"),
    bind(DIGITS, "0-9", "", "a stage by its number"),
    bind(
        &[(Bare(Home), A::First), (Bare(End), A::Last)],
        "Home End",
        "",
        "first or last step",
    ),
    bind(
        &[(key('g'), A::Open(Dialog::GoTo))],
        "g",
        "",
        "go to a step",
    ),
    bind(&[(key('a'), A::Pace)], "a", "", "all steps, or skip again"),
    spare(&[(key(' '), A::Play)], "Space", "play", "play or pause"),
    bind(
        &[
            (key('+'), A::Speed(1)),
            (key('='), A::Speed(1)),
            (key('-'), A::Speed(-1)),
        ],
        "+ -",
        "",
        "faster or slower",
    ),
    // Your own work.
    bind(
        &[(key('e'), A::Open(Dialog::Text))],
        "e",
        "your text",
        "type a text, or weights",
    ),
    bind(
        &[(key('o'), A::Open(Dialog::Browser))],
        "o",
        "open",
        "open a file or a sample",
    ),
    bind(
        &[(key('b'), A::Open(Dialog::Bits))],
        "b",
        "decode",
        "decode bits that you are given",
    ),
    bind(
        &[(key('c'), A::Open(Dialog::Codes))],
        "c",
        "check codes",
        "check your own codes",
    ),
    bind(
        &[(key('p'), A::Open(Dialog::Practice))],
        "p",
        "",
        "practise building a tree",
    ),
    bind(
        &[(key('r'), A::Runs)],
        "r",
        "",
        "run-length encoding, or back",
    ),
    // A closer look.
    bind(
        &[(key('v'), A::Open(Dialog::Table))],
        "v",
        "table",
        "the table of all codes",
    ),
    bind(
        &[(key('z'), A::Zoom)],
        "z",
        "",
        "a larger tree; a file in hex",
    ),
    PAN,
    bind(
        &[(key('i'), A::Open(Dialog::Caption))],
        "i",
        "",
        "read the whole caption",
    ),
    bind(
        &[(key('t'), A::Open(Dialog::Ties))],
        "t",
        "",
        "compare two rules for ties",
    ),
    bind(&[(key('f'), A::Flip)], "f", "", "in Decode, flip this bit"),
    bind(
        &[(Bare(Enter), A::Open(Dialog::Swap))],
        "Enter",
        "",
        "in Verify, swap two leaves",
    ),
    bind(ESC, "Esc", "", "close what is open"),
    // The rest.
    bind(
        &[(key('s'), A::Open(Dialog::Settings))],
        "s",
        "",
        "settings and variants",
    ),
    bind(&[(key('w'), A::Save)], "w", "", "write the compressed file"),
    bind(
        &[(key('x'), A::Open(Dialog::Export))],
        "x",
        "",
        "export this step",
    ),
    bind(
        &[
            (key('?'), A::Open(Dialog::Help)),
            (Bare(KeyCode::F(1)), A::Open(Dialog::Help)),
        ],
        "?",
        "help",
        "",
    ),
    Binding {
        footer: Footer::Word("quit"),
        ..QUIT
    },
];

/// The lesson's keys as the help groups them.
pub fn sections() -> [(&'static str, &'static [Binding]); 4] {
    let start = |dialog| {
        LESSON
            .iter()
            .position(|binding| binding.keys[0].1 == A::Open(dialog))
            .unwrap_or(0)
    };
    let [own, close_up, rest] = [Dialog::Text, Dialog::Table, Dialog::Settings].map(start);
    [
        ("Your own work", &LESSON[own..close_up]),
        ("Moving about", &LESSON[..own]),
        ("A closer look", &LESSON[close_up..rest]),
        ("And", &LESSON[rest..]),
    ]
}

pub const HELP: &[Binding] = &[
    bind(
        &[
            (Bare(Esc), A::Close),
            (key('?'), A::Close),
            (Bare(Enter), A::Close),
        ],
        "Esc",
        "back",
        "",
    ),
    bind(
        &[(Bare(Up), A::Pan(0, -1)), (Bare(Down), A::Pan(0, 1))],
        "",
        "",
        "",
    ),
    PAN,
    QUIT,
];
pub const READING: &[Binding] = &[
    bind(
        &[
            (Bare(Esc), A::Close),
            (key('i'), A::Close),
            (Bare(Enter), A::Close),
        ],
        "Esc",
        "back",
        "",
    ),
    bind(
        &[(Bare(Up), A::Pan(0, -1)), (Bare(Down), A::Pan(0, 1))],
        "↑↓",
        "",
        "",
    ),
    QUIT,
];
const ENDS: Binding = bind(&[(Bare(Home), A::First), (Bare(End), A::Last)], "", "", "");
const FIND: Binding = bind(&[(key('/'), A::Find)], "/", "find", "");
const NEXT: Binding = bind(&[(key('n'), A::Another)], "n", "", "");
const SORT: Binding = bind(
    &[
        (key('s'), A::Sort { reverse: false }),
        (key('S'), A::Sort { reverse: true }),
    ],
    "s",
    "sort",
    "",
);
const SHUT: Binding = bind(
    &[(Bare(Esc), A::Close), (key('v'), A::Close)],
    "Esc",
    "back",
    "",
);
pub const TABLE: &[Binding] = &[
    bind(DOWN, "↑↓", "choose", ""),
    FIND,
    SORT,
    bind(SWITCH, "Tab", "the text", ""),
    spare(ENTER, "Enter", "show in the tree", ""),
    PAGES,
    ENDS,
    NEXT,
    SHUT,
    QUIT,
];
pub const TABLE_TEXT: &[Binding] = &[
    bind(DOWN, "↑↓", "line", ""),
    Binding {
        label: "PgUp PgDn",
        footer: Footer::Spare("page"),
        ..PAGES
    },
    FIND,
    bind(SWITCH, "Tab", "the table", ""),
    Binding {
        footer: Footer::None,
        ..SORT
    },
    ENDS,
    NEXT,
    SHUT,
    QUIT,
];
pub const FINDING: &[Binding] = &[
    bind(&[(Bare(Down), A::Another)], "↓", "the next one", ""),
    bind(
        &[(Bare(Enter), A::Confirm), (Bare(Esc), A::Confirm)],
        "Enter",
        "done",
        "",
    ),
];
pub const SWAP: &[Binding] = &[
    bind(ACROSS, "←→", "choose", ""),
    bind(PICK, "Enter", "pick", ""),
    UNDO,
    PAN,
    BACK,
    QUIT,
];
pub const TIES: &[Binding] = &[
    bind(
        &[(Bare(Esc), A::Close), (key('t'), A::Close)],
        "Esc",
        "back",
        "",
    ),
    PAN,
    QUIT,
];
pub const GO_TO: &[Binding] = &[bind(ENTER, "Enter", "go", ""), BACK];
pub const EDITOR: &[Binding] = &[
    bind(ENTER, "Enter", "step through it", ""),
    bind(SWITCH, "Tab", "next field", ""),
    bind(DOWN, "", "", ""),
    bind(
        &[(Ctrl('n'), A::NewLine), (Ctrl('j'), A::NewLine)],
        "Ctrl-N",
        "new line",
        "",
    ),
    spare(&[], "Ctrl-U", "clear", ""),
    BACK,
];
pub const BROWSER: &[Binding] = &[
    bind(DOWN, "↑↓", "choose", ""),
    PAGES,
    bind(SWITCH, "Tab", "other list", ""),
    bind(ACROSS, "", "", ""),
    bind(ENTER, "Enter", "open", ""),
    bind(
        &[(Ctrl('t'), A::AsWeights)],
        "Ctrl-T",
        "open as weights",
        "",
    ),
    BACK,
];
pub const SETTINGS: &[Binding] = &[
    bind(DOWN, "↑↓", "choose", ""),
    bind(ACROSS, "←→", "change", ""),
    bind(&[(Bare(Home), A::First), (Bare(End), A::Last)], "", "", ""),
    bind(
        &[(Bare(Enter), A::Across(1)), (key(' '), A::Across(1))],
        "",
        "",
        "",
    ),
    bind(
        &[(Bare(Esc), A::Close), (key('s'), A::Close)],
        "Esc",
        "back",
        "",
    ),
    QUIT,
];
pub const EXPORT: &[Binding] = &[
    bind(DOWN, "↑↓", "choose", ""),
    bind(ENTER, "Enter", "write", ""),
    BACK,
    QUIT,
];
pub const LOADING: &[Binding] = &[bind(ESC, "Esc", "cancel", ""), QUIT];

const PICK: &[(KeyPress, Action)] = &[(Bare(Enter), A::Confirm), (key(' '), A::Confirm)];
pub const MERGING: &[Binding] = &[
    bind(ACROSS, "←→", "choose", ""),
    bind(PICK, "Enter", "pick", ""),
    UNDO,
    HINT,
    PAN,
    LEAVE,
    QUIT,
];
pub const AFTER_WRONG_MERGE: &[Binding] =
    &[UNDO, bind(ENTER, "Enter", "keep it", ""), PAN, LEAVE, QUIT];
pub const PAUSING: &[Binding] = &[
    bind(PICK, "Enter", "go on", ""),
    Binding {
        footer: Footer::None,
        ..UNDO
    },
    PAN,
    LEAVE,
    QUIT,
];
/// Every letter may be part of an answer, so none is a command.
pub const ASKING: &[Binding] = &[
    bind(ENTER, "Enter", "answer", ""),
    bind(&[(Bare(Tab), A::Hint)], "Tab", "hint", ""),
    bind(
        &[(Bare(Up), A::Pan(-1, -1)), (Bare(Down), A::Pan(1, 1))],
        "↑↓",
        "",
        "",
    ),
    LEAVE,
];
pub const SUMMARY: &[Binding] = &[
    bind(&[(key('n'), A::Another)], "n", "new text", ""),
    LEAVE,
    QUIT,
];

pub fn action(table: &[Binding], event: KeyEvent) -> Option<Action> {
    let pressed = match (event.code, event.modifiers - KeyModifiers::SHIFT) {
        // With Caps Lock on, Windows reports a capital.
        (Char(c), KeyModifiers::CONTROL) => Ctrl(c.to_ascii_lowercase()),
        (code, KeyModifiers::NONE) => Bare(code),
        _ => return None,
    };
    EVERYWHERE
        .iter()
        .chain(table)
        .flat_map(|binding| binding.keys)
        .find(|entry| entry.0 == pressed)
        .map(|entry| entry.1)
}

/// The key for an action, so that a hint names the key that really does it.
pub fn label(table: &[Binding], action: Action) -> Option<&'static str> {
    let binding = table.iter().find(|binding| {
        !binding.label.is_empty() && binding.keys.iter().any(|entry| entry.1 == action)
    })?;
    Some(if action == A::Across(1) {
        "→"
    } else {
        binding.label
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_has_two_meanings_at_once() {
        let dialogs = [
            LESSON, HELP, READING, TABLE, TABLE_TEXT, FINDING, SWAP, TIES, GO_TO, EDITOR, BROWSER,
            SETTINGS, EXPORT, LOADING,
        ];
        for table in
            dialogs
                .into_iter()
                .chain([MERGING, AFTER_WRONG_MERGE, PAUSING, ASKING, SUMMARY])
        {
            let keys: Vec<_> = EVERYWHERE
                .iter()
                .chain(table)
                .flat_map(|binding| binding.keys)
                .collect();
            for (index, (key, _)) in keys.iter().enumerate() {
                assert!(
                    keys[..index].iter().all(|other| other.0 != *key),
                    "{key:?} is bound twice"
                );
            }
        }
    }
}
