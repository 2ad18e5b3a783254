//! A plain hex dump, with some bytes picked out.

use std::ops::Range;

use crate::lesson::picture::{Line, Role, Rows, Size};
use crate::lesson::scene::Panel;

/// The bytes before `shown` are drawn. A mark at the very end stands for a byte that is missing.
pub fn dump<'a>(
    title: &str,
    bytes: &'a [u8],
    shown: usize,
    marked: Range<usize>,
    mark: Role,
    role: impl Fn(usize) -> Role + 'a,
) -> Panel<'a> {
    let digits = bytes.len().to_string().len();
    let slots = bytes.len().max(marked.end);
    Panel::text(title, Size::new(digits + 35, slots.div_ceil(8).min(8)), move |view| {
        let per_row = if view.size.width >= digits + 67 { 16 } else { 8 };
        let rows = Rows { count: slots.div_ceil(per_row), focus: marked.start.min(shown) / per_row, ..Rows::default() };
        rows.paint(view, |row, _| {
            let (mut hex, mut text) = (Line::of(Role::Faint, format!(" {:>digits$}", row * per_row)), Line::default());
            let ends = (row + 1) * per_row;
            for offset in row * per_row..=ends {
                let (here, before) = (
                    marked.contains(&offset) && offset < ends,
                    offset > row * per_row && marked.contains(&(offset - 1)),
                );
                hex = hex.and(
                    if here || before { mark } else { Role::Plain },
                    if here == before {
                        " "
                    } else if here {
                        "["
                    } else {
                        "]"
                    },
                );
                let (role, byte) =
                    (if here { mark } else { role(offset) }, bytes.get(offset).filter(|_| offset < shown));
                match byte {
                    _ if offset == ends => {}
                    Some(&byte) => {
                        (hex, text) = (
                            hex.and(role, format!("{byte:02x}")),
                            text.and(role, if byte.is_ascii_graphic() { char::from(byte) } else { '.' }),
                        )
                    }
                    None if here => hex = hex.and(mark, "??"),
                    None => hex = hex.and(Role::Faint, if offset < bytes.len() { "··" } else { "  " }),
                }
            }
            hex.then(text)
        })
    })
}
