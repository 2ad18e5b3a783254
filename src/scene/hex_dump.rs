//! A file's bytes in hexadecimal, with some of them highlighted.

use std::ops::Range;

use crate::picture::{Canvas, Line, Role, Rows};

/// The width of a dump with eight bytes to a row.
pub fn dump_width(bytes: &[u8]) -> i32 {
    bytes.len().to_string().len() as i32 + 35
}

/// Says what hexadecimal is, with a byte of this file. Returns the row after it.
pub fn explain(canvas: &mut Canvas<'_>, byte: u8) -> i32 {
    if canvas.height < 8 {
        return 0;
    }
    let text = format!(
        "Hex writes a byte as two digits, one for each four bits, counting 0 to 9 and then a to f. So {:04b} {:04b} is {byte:02x}. Each row starts with its byte's number.",
        byte >> 4,
        byte & 15
    );
    canvas.prose(1, 0, Role::Plain, &text) + 1
}

/// The bytes before `shown` are drawn. A mark at the very end stands for a byte that is missing.
pub fn dump(canvas: &mut Canvas<'_>, bytes: &[u8], shown: usize, marked: Range<usize>, mark: Role) {
    let (digits, slots) = (bytes.len().to_string().len(), bytes.len().max(marked.end));
    let per_row = if canvas.width >= dump_width(bytes) + 32 {
        16
    } else {
        8
    };
    let rows = Rows {
        count: slots.div_ceil(per_row),
        focus: marked.start.min(shown) / per_row,
        ..Rows::default()
    };
    rows.lines(canvas, |row| {
        let (mut hex, mut text) = (
            Line::faint(format!(" {:>digits$}", row * per_row)),
            Line::default(),
        );
        let ends = (row + 1) * per_row;
        for offset in row * per_row..=ends {
            let here = marked.contains(&offset) && offset < ends;
            hex = match (
                offset > row * per_row && marked.contains(&(offset - 1)),
                here,
            ) {
                (false, false) => hex.and(Role::Plain, " "),
                (false, true) => hex.and(mark, "["),
                (true, true) => hex.and(mark, " "),
                (true, false) => hex.and(mark, "]"),
            };
            let role = if here {
                mark
            } else if offset < marked.start {
                Role::Plain
            } else {
                Role::Faint
            };
            match bytes.get(offset).filter(|_| offset < shown) {
                _ if offset == ends => {}
                Some(&byte) => {
                    hex = hex.and(role, format!("{byte:02x}"));
                    text = text.and(
                        role,
                        if byte.is_ascii_graphic() {
                            char::from(byte)
                        } else {
                            '.'
                        },
                    );
                }
                None if here => hex = hex.and(mark, "??"),
                None => hex = hex.and(Role::Faint, if offset < bytes.len() { "··" } else { "  " }),
            }
        }
        hex.then(text)
    });
}
