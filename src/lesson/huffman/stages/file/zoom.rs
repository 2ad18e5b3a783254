//! The two sizes that a file's pictures come in.

use crate::picture::Canvas;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileZoom {
    Usual,
    Large,
}

impl FileZoom {
    pub fn of(canvas: &Canvas<'_>) -> FileZoom {
        if canvas.is_large() {
            FileZoom::Large
        } else {
            FileZoom::Usual
        }
    }

    /// The rows of one line of bytes: a note, the symbols, the bits and the braces.
    pub fn byte_line_height(self) -> i32 {
        match self {
            FileZoom::Usual => 4,
            FileZoom::Large => 6,
        }
    }

    /// The rows of one part in the list of the file's parts.
    pub fn part_height(self) -> i32 {
        match self {
            FileZoom::Usual => 1,
            FileZoom::Large => 2,
        }
    }
}
