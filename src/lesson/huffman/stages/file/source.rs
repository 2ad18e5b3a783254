//! The row that File's fields and bits come from: the codes, or the text as Encode left it.

use super::pieces::{BitOwner, pieces};
use super::rows::FileRows;
use super::step::FileStep;
use crate::codec::SymbolId;
use crate::format::FilePart;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Bead, Canvas, Gap, Key, Line, Ribbon, Zoom};
use crate::scene::Beads;

const CODES: &str = "codes to write";
const TEXT: &str = "text to write";
const SYMBOL_FACE: usize = 0;
const CODE_FACE: usize = 1;
/// The columns for the row's name.
const NAME_WIDTH: i32 = 6;

/// A symbol in the row of codes.
pub fn symbol_key(symbol: SymbolId) -> Key {
    Key::bead(CODES, symbol.0.into(), SYMBOL_FACE)
}

/// Its code there.
pub fn code_key(symbol: SymbolId) -> Key {
    Key::bead(CODES, symbol.0.into(), CODE_FACE)
}

/// The code of the text's `index`th symbol.
pub fn bits_key(index: u64) -> Key {
    Key::bead(TEXT, index, CODE_FACE)
}

/// The rows of the symbols and their codes, with any gap below them.
pub fn height(zoom: Zoom) -> i32 {
    zoom.pick(2, 3, 5)
}

pub fn paint(canvas: &mut Canvas<'_>, rows: &FileRows, step: FileStep, zoom: Zoom) {
    let file = &*rows.file;
    let is_tall = zoom == Zoom::Huge;
    let writes_codes = step.part() == Some(file.tree_part());
    let name = if writes_codes { "codes" } else { "text" };
    canvas.text(0, if is_tall { 1 } else { 0 }, Line::faint(name));
    let area = Area::new(NAME_WIDTH, 0, canvas.width - NAME_WIDTH, canvas.height);
    if writes_codes {
        paint_codes(&mut canvas.part(area), file, step, is_tall);
    } else {
        paint_text(&mut canvas.part(area), rows, step, is_tall);
    }
}

/// In the order in which they are written.
fn paint_codes(canvas: &mut Canvas<'_>, file: &DecodedFile, step: FileStep, is_tall: bool) {
    let mut symbols = Vec::new();
    let mut focus = 0;
    for (place, field) in file.header.fields.iter().enumerate() {
        if let Some(symbol) = field.value.symbol() {
            if matches!(step, FileStep::WriteField { index, .. } if place <= index) {
                focus = symbols.len();
            }
            symbols.push(symbol);
        }
    }
    let beads = Beads::close(file.labels(), canvas.look);
    let ribbon = Ribbon::new(CODES, symbols.len(), |nth| {
        let symbol = symbols[nth];
        let code = file.codes.get(symbol).copied().unwrap_or_default();
        Bead {
            padding: if is_tall { 6 } else { 2 },
            identity: Some(symbol.0.into()),
            ..beads.entry(symbol, &code, false)
        }
    });
    ribbon.tall(is_tall).line(canvas, 0, focus);
}

fn paint_text(canvas: &mut Canvas<'_>, rows: &FileRows, step: FileStep, is_tall: bool) {
    let file = &*rows.file;
    let in_byte = match step {
        FileStep::WriteByte { offset, .. } => symbols_in_byte(file, offset),
        _ => Vec::new(),
    };
    let beads = Beads::fitting(file.labels(), canvas, file.symbols, file.bits);
    let ribbon = Ribbon::new(TEXT, file.symbols as usize, |index| {
        let Some(symbol) = file.symbol(index as u64) else {
            return Bead::new([Line::default()], 0, Gap::Never);
        };
        let code = file.codes.get(symbol).copied().unwrap_or_default();
        beads.coded(symbol, &code, in_byte.contains(&(index as u64)))
    })
    .tall(is_tall);
    let in_first_byte = symbols_in_byte(file, rows.passage_byte());
    let start = in_first_byte.first().map_or(0, |&place| place as usize);
    let focus = match in_byte.last() {
        Some(&last) => last as usize,
        None if step.part() == Some(FilePart::Length) => file.symbols as usize,
        None => start,
    };
    let first = if focus < start { 0 } else { start };
    ribbon.line_from(canvas, first, focus);
}

/// The places in the text of the symbols that have bits in this byte.
fn symbols_in_byte(file: &DecodedFile, offset: u64) -> Vec<u64> {
    let mut places = Vec::new();
    for piece in pieces(file, offset) {
        if let BitOwner::Symbol { index, .. } = piece.owner {
            places.push(index);
        }
    }
    places
}
