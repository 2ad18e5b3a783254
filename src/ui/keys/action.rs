//! What the user can ask for, whichever key asks for it.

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
    /// Faster, or slower if it is negative.
    Speed(isize),
    /// Scrolls right and down.
    Pan(i64, i64),
    Zoom,
    Pace,
    Find,
    Sort {
        reverse: bool,
    },
    Open(Dialog),
    /// To the run-length lesson, or back.
    Runs,
    Flip,
    Save,
    Confirm,
    AsWeights,
    NewLine,
    Hint,
    Undo,
    /// The next match, or a new exercise.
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
