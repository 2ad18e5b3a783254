//! The keys of each dialog, in the order of its footer.

use super::action::{Action, Dialog};
use super::binding::{Binding, BoundKeys, bare, bind, ctrl, key, unlisted};
use super::common::{ACROSS, DOWN, ENDS, ESC, PAN, QUIT, SWITCH};
use crate::ui::event::KeyCode::{
    Backspace, Down, Enter, Esc, Left, PageDown, PageUp, Right, Tab, Up,
};

const ROWS_IN_PAGE: isize = 10;

const BACK: Binding = ESC.footer("back");
const ENTER: Binding = bind("Enter", &[(bare(Enter), Action::Confirm)]);
const PICK: Binding = bind(
    "Enter",
    &[(bare(Enter), Action::Confirm), (key(' '), Action::Confirm)],
);
const UNDO: Binding = bind(
    "u",
    &[(key('u'), Action::Undo), (bare(Backspace), Action::Undo)],
);
const PAGES: Binding = bind(
    "PgUp PgDn",
    &[
        (bare(PageUp), Action::Down(-ROWS_IN_PAGE)),
        (bare(PageDown), Action::Down(ROWS_IN_PAGE)),
    ],
);
const SCROLL: BoundKeys = &[
    (bare(Up), Action::Pan(0, -1)),
    (bare(Down), Action::Pan(0, 1)),
];

// The key that opens a dialog also closes it, unless the dialog takes typed text.
const CLOSE_HELP: BoundKeys = &[
    (bare(Esc), Action::Close),
    (key('?'), Action::Close),
    (bare(Enter), Action::Close),
];
const CLOSE_READING: BoundKeys = &[
    (bare(Esc), Action::Close),
    (key('i'), Action::Close),
    (bare(Enter), Action::Close),
];
const CLOSE_TABLE: BoundKeys = &[(bare(Esc), Action::Close), (key('v'), Action::Close)];
const CLOSE_TIES: BoundKeys = &[(bare(Esc), Action::Close), (key('t'), Action::Close)];
const CLOSE_SETTINGS: BoundKeys = &[(bare(Esc), Action::Close), (key('s'), Action::Close)];

pub const HELP: &[Binding] = &[
    bind("Esc", CLOSE_HELP).footer("back"),
    unlisted(SCROLL),
    PAN,
    QUIT,
];
pub const READING: &[Binding] = &[
    bind("Esc", CLOSE_READING).footer("back"),
    bind("↑↓", SCROLL),
    QUIT,
];
pub const TIES: &[Binding] = &[bind("Esc", CLOSE_TIES).footer("back"), PAN, QUIT];
pub const GO_TO: &[Binding] = &[ENTER.footer("go"), BACK];
pub const EXPORT: &[Binding] = &[DOWN.footer("choose"), ENTER.footer("write"), BACK, QUIT];
pub const LOADING: &[Binding] = &[ESC.footer("cancel"), QUIT];
pub const STARTING: &[Binding] = &[QUIT.footer("quit")];
pub const SWAP: &[Binding] = &[
    ACROSS.footer("choose"),
    PICK.footer("pick"),
    UNDO.footer("undo"),
    PAN,
    BACK,
    QUIT,
];
pub const EDITOR: &[Binding] = &[
    ENTER.footer("step through it"),
    SWITCH.footer("next field"),
    unlisted(DOWN.keys),
    bind(
        "Ctrl-N",
        &[(ctrl('n'), Action::NewLine), (ctrl('j'), Action::NewLine)],
    )
    .footer("new line"),
    bind("Ctrl-R", &[(ctrl('r'), Action::Open(Dialog::Caption))]),
    // The text field handles this key itself.
    bind("Ctrl-U", &[]).spare("clear"),
    BACK,
];
/// Esc goes back to the fields, and so keeps what was typed.
pub const EDITOR_READING: &[Binding] = &[
    bind(
        "Esc",
        &[
            (bare(Esc), Action::Confirm),
            (bare(Enter), Action::Confirm),
            (ctrl('r'), Action::Confirm),
        ],
    )
    .footer("back"),
    bind("↑↓", SCROLL),
];
pub const BROWSER: &[Binding] = &[
    DOWN.footer("choose"),
    PAGES,
    SWITCH.footer("other list"),
    unlisted(ACROSS.keys),
    ENTER.footer("open"),
    bind("Ctrl-T", &[(ctrl('t'), Action::AsWeights)]).footer("open as weights"),
    BACK,
];
pub const SETTINGS: &[Binding] = &[
    DOWN.footer("choose"),
    ACROSS.footer("change"),
    ENDS,
    unlisted(&[
        (bare(Enter), Action::Across(1)),
        (key(' '), Action::Across(1)),
    ]),
    bind("Esc", CLOSE_SETTINGS).footer("back"),
    QUIT,
];

// The table of codes.

const FIND: Binding = bind("/", &[(key('/'), Action::Find)]).footer("find");
const FIND_NEXT: Binding = bind("n", &[(key('n'), Action::Another)]);
const ARROWS: BoundKeys = &[
    (bare(Left), Action::Across(-1)),
    (bare(Right), Action::Across(1)),
    (bare(Up), Action::Down(-1)),
    (bare(Down), Action::Down(1)),
];
const SORT: Binding = bind(
    "s",
    &[
        (key('s'), Action::Sort { reverse: false }),
        (key('S'), Action::Sort { reverse: true }),
    ],
);

pub const TABLE: &[Binding] = &[
    DOWN.footer("choose"),
    FIND,
    SORT.footer("sort"),
    SWITCH.footer("the text"),
    ENTER.spare("show in the tree"),
    PAGES,
    ENDS,
    FIND_NEXT,
    bind("Esc", CLOSE_TABLE).footer("back"),
    QUIT,
];
pub const TABLE_TEXT: &[Binding] = &[
    DOWN.footer("line"),
    PAGES.spare("page"),
    FIND,
    SWITCH.footer("the cost map"),
    SORT,
    ENDS,
    FIND_NEXT,
    bind("Esc", CLOSE_TABLE).footer("back"),
    QUIT,
];
pub const COST_MAP: &[Binding] = &[
    bind("←→↑↓", ARROWS).footer("move"),
    PAGES.spare("page"),
    FIND,
    ENTER.footer("encode and decode from here"),
    SWITCH.spare("the table"),
    ENDS,
    FIND_NEXT,
    bind("Esc", CLOSE_TABLE).footer("back"),
    QUIT,
];
pub const FINDING: &[Binding] = &[
    bind("↓", &[(bare(Down), Action::Another)]).footer("the next one"),
    bind(
        "Enter",
        &[(bare(Enter), Action::Confirm), (bare(Esc), Action::Confirm)],
    )
    .footer("done"),
];

// Practice.

const LEAVE: Binding = ESC.footer("leave");

pub const MERGING: &[Binding] = &[
    ACROSS.footer("choose"),
    PICK.footer("pick"),
    UNDO.footer("undo"),
    bind(
        "Tab",
        &[(bare(Tab), Action::Hint), (key('?'), Action::Hint)],
    )
    .footer("hint"),
    PAN,
    LEAVE,
    QUIT,
];
pub const AFTER_WRONG_MERGE: &[Binding] = &[
    UNDO.footer("undo"),
    ENTER.footer("keep it"),
    PAN,
    LEAVE,
    QUIT,
];
pub const PAUSING: &[Binding] = &[PICK.footer("go on"), UNDO, PAN, LEAVE, QUIT];
/// Every letter may be part of an answer, so none is a command.
pub const ASKING: &[Binding] = &[
    ENTER.footer("answer"),
    bind("Tab", &[(bare(Tab), Action::Hint)]).footer("hint"),
    bind(
        "↑↓",
        &[
            (bare(Up), Action::Pan(-1, -1)),
            (bare(Down), Action::Pan(1, 1)),
        ],
    ),
    LEAVE,
];
pub const SUMMARY: &[Binding] = &[
    bind("n", &[(key('n'), Action::Another)]).footer("new text"),
    LEAVE,
    QUIT,
];
