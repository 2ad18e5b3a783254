//! The commonest symbols, each with how common it is, its ideal length and its real one.

use super::ideal::{ideal_length, share, to_one_place};
use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, Zoom};
use crate::words::{bits, rounded};

const ROW_NAMES: [&str; 3] = ["how common", "ideal length", "real code"];
/// The columns for the rows' names.
pub const NAMES_WIDTH: i32 = 14;

pub fn height(zoom: Zoom) -> i32 {
    zoom.tile_height() + ROW_NAMES.len() as i32
}

pub fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState, zoom: Zoom) {
    let head = zoom.tile_height();
    canvas.text(0, head / 2, Line::faint("symbol"));
    canvas.lines(0, head, ROW_NAMES.map(Line::faint));
    let ribbon = Ribbon::new("ideal lengths", encoder.ranked.len(), |rank| {
        let faces = column(encoder, encoder.ranked[rank]);
        Bead::new(faces, zoom.pick(1, 2, 4), Gap::Always)
    });
    let area = Area::new(NAMES_WIDTH, 0, canvas.width - NAMES_WIDTH, height(zoom));
    ribbon
        .with_heights(head, 1)
        .line(&mut canvas.part(area), 0, 0);
}

fn column(encoder: &EncoderState, symbol: SymbolId) -> [Line; 4] {
    let rarity = to_one_place(1.0 / share(encoder, symbol));
    [
        encoder.labels.name(symbol),
        Line::plain(format!("1 in {}", rounded(rarity))),
        Line::of(Role::Lit, bits(to_one_place(ideal_length(encoder, symbol)))),
        Line::of(Role::Good, encoder.digits(encoder.code(symbol).len())),
    ]
}
