//! The row that File's fields and bits come from: the codes, or the text as Encode left it.

use std::ops::Range;

use super::pieces::{BitOwner, bits_in_earlier_bytes, pieces};
use super::rows::FileRows;
use super::step::FileStep;
use crate::codec::{Code, LONGEST_BRIEF, SymbolId, brief};
use crate::format::FilePart;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Bead, Canvas, Gap, Key, Line, Ribbon, Role, Zoom};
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
        match in_byte.iter().find(|taken| taken.index == index) {
            Some(taken) => partly_active(beads, symbol, &code, taken.bits.clone()),
            None => beads.coded(symbol, &code, false),
        }
    })
    .tall(is_tall);
    let in_first_byte = symbols_in_byte(file, rows.passage_byte());
    let start = in_first_byte.first().map_or(0, |taken| taken.index);
    let focus = match in_byte.last() {
        Some(last) => last.index,
        None if step.part() == Some(FilePart::Length) => file.symbols as usize,
        None => start,
    };
    let first = if focus < start { 0 } else { start };
    ribbon.line_from(canvas, first, focus);
}

/// A symbol above its code, of which only these bits are highlighted.
fn partly_active(beads: Beads<'_>, symbol: SymbolId, code: &Code, bits: Range<usize>) -> Bead {
    // A code that is shortened, or that the file has wrong, has no place for each bit.
    if code.len() > LONGEST_BRIEF || bits.end > code.len() || bits.len() == code.len() {
        return beads.coded(symbol, code, true);
    }
    let digits = beads.digits(&brief(code));
    let pitch = if beads.padding() > 0 { 2 } else { 1 };
    let start = bits.start * pitch;
    let end = (bits.end - 1) * pitch + 1;
    let fill = Role::Fill(beads.labels.hue(symbol));
    let line = Line::of(fill, &digits[..start])
        .then(beads.active(&digits[start..end]))
        .and(fill, &digits[end..]);
    beads.of(symbol, [beads.labels.name(symbol), line])
}

/// What a byte takes from the code of the text's `index`th symbol.
struct TakenBits {
    index: usize,
    bits: Range<usize>,
}

/// The symbols that have bits in this byte.
fn symbols_in_byte(file: &DecodedFile, offset: u64) -> Vec<TakenBits> {
    let mut symbols = Vec::new();
    for piece in pieces(file, offset) {
        if let BitOwner::Symbol { index, .. } = piece.owner {
            let start = bits_in_earlier_bytes(file, &piece, offset);
            symbols.push(TakenBits {
                index: index as usize,
                bits: start..start + piece.bits.len(),
            });
        }
    }
    symbols
}
