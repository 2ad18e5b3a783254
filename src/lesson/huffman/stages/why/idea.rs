//! The idea: each symbol with how common it is, above its code of fixed length and its real code.

use super::ways::{stored_digits, whose_codes};
use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, Zoom};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::times;

/// The columns for the rows' names.
const NAMES_WIDTH: i32 = 14;
const BETWEEN_ROWS: i32 = 2;
/// With more symbols than this, room goes to showing more of them, and not to larger tiles.
const FEW_SYMBOLS: usize = 12;

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let what = "The idea: give the common symbols the shortest codes.";
    let picture = MainPicture::free(0, move |canvas| paint(canvas, encoder));
    let mut scene = Scene::new(picture, caption(what, reason(encoder)));
    if !encoder.input.origin.is_table() {
        scene.band = Some(encoder.input_band());
    }
    scene
}

fn reason(encoder: &EncoderState) -> String {
    let weights = &encoder.input.weights;
    let unit = encoder.unit();
    let commonest = encoder.commonest();
    let rarest = encoder.ranked[encoder.ranked.len() - 1];
    let is_favoured = encoder.code(commonest).len() < encoder.code(rarest).len()
        && weights.get(commonest) > weights.get(rarest);
    if !is_favoured {
        return format!(
            "A {unit} cut from a common symbol's code is saved again and again, \
             though here there is little to choose. But why not make every code very short?"
        );
    }
    let how_common = if encoder.input.origin.is_table() {
        "is the commonest".into()
    } else {
        format!("occurs {}", times(weights.get(commonest)))
    };
    format!(
        "{} {how_common}, so each {unit} cut from its code is saved again and again. \
         But why not give every symbol a very short code?",
        encoder.labels.quoted(commonest)
    )
}

/// A large alphabet goes on in further rows, if there is room for them.
fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let count = encoder.ranked.len();
    let spacing = IdeaSpacing::fitting(canvas, count);
    let names = row_names(encoder, spacing);
    let pitch = names.len() as i32 + BETWEEN_ROWS;
    let most_rows = ((canvas.height + BETWEEN_ROWS) / pitch).max(1);
    let room = canvas.width - NAMES_WIDTH;
    let all = columns(encoder, spacing, 0);
    let rows = all.rows(room, canvas.look, most_rows).unwrap_or(most_rows);
    let used = all.width_within(room, canvas.look);

    let mut sheet = canvas.column_of(NAMES_WIDTH + used);
    let mut sheet = sheet.sheet_of(rows * pitch - BETWEEN_ROWS);
    let mut start = 0;
    for row in 0..rows {
        sheet.lines(0, row * pitch, names.clone());
        let area = Area::new(NAMES_WIDTH, row * pitch, sheet.width - NAMES_WIDTH, pitch);
        let ribbon = columns(encoder, spacing, start);
        if row + 1 == rows {
            ribbon.line(&mut sheet.part(area), 0, 0);
        } else {
            start += ribbon.row(&mut sheet.part(area), 0);
        }
    }
}

#[derive(Clone, Copy)]
struct IdeaSpacing {
    /// The rows of a symbol's tile.
    head: i32,
    /// The empty rows before each of the two codes.
    gap: usize,
    padding: i32,
}

impl IdeaSpacing {
    fn fitting(canvas: &Canvas<'_>, columns: usize) -> IdeaSpacing {
        let padding = padding(canvas, columns);
        let zoom = if columns > FEW_SYMBOLS {
            Zoom::Usual
        } else {
            canvas.zoom()
        };
        let is_tall = canvas.height >= 11;
        IdeaSpacing {
            head: if is_tall { zoom.pick(3, 7, 11) } else { 1 },
            gap: if is_tall { zoom.pick(1, 2, 3) } else { 0 },
            padding,
        }
    }
}

/// A column for each symbol but the `skipped` commonest.
fn columns(
    encoder: &EncoderState,
    spacing: IdeaSpacing,
    skipped: usize,
) -> Ribbon<impl Fn(usize) -> Bead> {
    let symbols = &encoder.ranked[skipped..];
    let ribbon = Ribbon::new("idea", symbols.len(), move |index| {
        let faces = column(encoder, symbols[index], spacing.gap);
        Bead {
            identity: Some((skipped + index) as u64),
            ..Bead::new(faces, spacing.padding, Gap::Always)
        }
    });
    ribbon.with_heights(spacing.head, 1)
}

/// The columns share out the spare room. An even padding keeps their contents in the middle.
fn padding(canvas: &Canvas<'_>, columns: usize) -> i32 {
    const USUAL_WIDTH: i32 = 5;
    let least = if canvas.width >= 60 { 2 } else { 0 };
    let most = canvas.zoom().pick(6, 14, 24);
    let spare = (canvas.width - NAMES_WIDTH) / columns as i32 - USUAL_WIDTH;
    let padding = spare.clamp(least, most);
    padding - padding % 2
}

fn row_names(encoder: &EncoderState, spacing: IdeaSpacing) -> Vec<Line> {
    let whose = whose_codes(encoder);
    let mut names = vec![""; spacing.head as usize];
    names[spacing.head as usize / 2] = "symbol";
    names.push(encoder.weight_noun());
    for name in ["fixed length", &whose] {
        names.extend(vec![""; spacing.gap]);
        names.push(name);
    }
    names.into_iter().map(Line::faint).collect()
}

fn column(encoder: &EncoderState, symbol: SymbolId, gap: usize) -> Vec<Line> {
    let labels = &encoder.labels;
    let mut weight = encoder.show(encoder.input.weights.get(symbol));
    if encoder.input.scale.is_whole() {
        weight.insert(0, '×');
    }
    let mut faces = vec![
        labels.name(symbol),
        Line::of(Role::Fill(labels.hue(symbol)), weight),
    ];
    for (way, role) in [
        (StorageMethod::FixedLength, Role::Plain),
        (StorageMethod::Coded, Role::Good),
    ] {
        faces.extend(vec![Line::plain(""); gap]);
        faces.push(Line::of(role, stored_digits(encoder, way, symbol)));
    }
    faces
}
