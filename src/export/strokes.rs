//! Box-drawing characters as real lines, which join up whatever the font.

/// From the middle of a cell, in half cells, with y downward.
pub type Arm = (i8, i8);

const LEFT: Arm = (-1, 0);
const RIGHT: Arm = (1, 0);
const UP: Arm = (0, -1);
const DOWN: Arm = (0, 1);

const ARMS: [(&str, &[Arm]); 9] = [
    ("─━", &[LEFT, RIGHT]),
    ("│┃", &[UP, DOWN]),
    ("┌╭┏", &[RIGHT, DOWN]),
    ("┐╮┓", &[LEFT, DOWN]),
    ("└╰┗", &[UP, RIGHT]),
    ("┘╯┛", &[UP, LEFT]),
    ("┬┳", &[LEFT, RIGHT, DOWN]),
    ("┴", &[LEFT, RIGHT, UP]),
    ("┤", &[UP, DOWN, LEFT]),
];

pub fn arms(c: char) -> Option<&'static [Arm]> {
    ARMS.iter()
        .find(|entry| entry.0.contains(c))
        .map(|entry| entry.1)
}

pub fn is_heavy(c: char) -> bool {
    "━┃┏┓┗┛┳".contains(c)
}
