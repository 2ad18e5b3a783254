//! From a drawing to a buffer's cells.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::Style;

use crate::options::Theme;
use crate::picture::{Charset, Drawing, columns, is_accent, is_plain};

/// Writes a drawing whose first row is the buffer's row `top`.
pub fn write(buffer: &mut Buffer, drawing: &Drawing, top: i32, theme: Theme, charset: Charset) {
    drawing.strokes(&mut |point, text, role| {
        let x = point.x as u16;
        let y = (top + point.y) as u16;
        put(buffer, x, y, &in_charset(text, charset), theme.style(role));
    });
}

fn in_charset(text: &str, charset: Charset) -> Cow<'_, str> {
    if charset != Charset::Ascii || is_plain(text) {
        return Cow::Borrowed(text);
    }
    // With spaces round it, `←` means assignment. Its usual ASCII form, `<`, would read as a
    // comparison.
    Cow::Owned(charset.redraw(&text.replace(" ← ", " = ")))
}

/// Writes character by character, as the picture was measured. ratatui's `set_string` measures
/// graphemes, and gets other widths.
fn put(buffer: &mut Buffer, mut x: u16, y: u16, text: &str, style: Style) {
    // The column of the last character, which an accent joins.
    let mut base = None;
    for c in text.chars() {
        let width = columns(c) as u16;
        if width == 0 {
            if let Some(base) = base
                && is_accent(c)
                && let Some(cell) = buffer.cell_mut((base, y))
            {
                cell.set_symbol(&format!("{}{c}", cell.symbol()));
            }
            continue;
        }
        if let Some(cell) = buffer.cell_mut((x, y)) {
            cell.set_char(c).set_style(style);
        }
        for covered in 1..width {
            if let Some(cell) = buffer.cell_mut((x.saturating_add(covered), y)) {
                cell.reset();
            }
        }
        base = Some(x);
        x = x.saturating_add(width);
    }
}
