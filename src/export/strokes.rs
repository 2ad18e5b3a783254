//! Box-drawing characters as real lines, which join up whatever the font.

/// Where a line from the middle of a cell ends, in half cells, with y downward.
pub struct Arm {
    pub x: f64,
    pub y: f64,
}

const LEFT: Arm = Arm { x: -1.0, y: 0.0 };
const RIGHT: Arm = Arm { x: 1.0, y: 0.0 };
const UP: Arm = Arm { x: 0.0, y: -1.0 };
const DOWN: Arm = Arm { x: 0.0, y: 1.0 };

/// `None` if the character draws no lines.
pub fn arms(sign: char) -> Option<&'static [Arm]> {
    match sign {
        '─' | '━' => Some(&[LEFT, RIGHT]),
        '│' | '┃' => Some(&[UP, DOWN]),
        '┌' | '╭' | '┏' => Some(&[RIGHT, DOWN]),
        '┐' | '╮' | '┓' => Some(&[LEFT, DOWN]),
        '└' | '╰' | '┗' => Some(&[UP, RIGHT]),
        '┘' | '╯' | '┛' => Some(&[UP, LEFT]),
        '┬' | '┳' => Some(&[LEFT, RIGHT, DOWN]),
        '┴' => Some(&[LEFT, RIGHT, UP]),
        '├' => Some(&[UP, DOWN, RIGHT]),
        '┼' => Some(&[UP, DOWN, LEFT, RIGHT]),
        '┤' => Some(&[UP, DOWN, LEFT]),
        _ => None,
    }
}

pub fn is_level(sign: char) -> bool {
    matches!(sign, '─' | '━')
}

pub fn is_heavy(sign: char) -> bool {
    matches!(sign, '━' | '┃' | '┏' | '┓' | '┗' | '┛' | '┳')
}
