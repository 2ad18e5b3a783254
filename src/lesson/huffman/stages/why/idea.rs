//! The idea: each symbol with how common it is, above its code of fixed length and its real code.

use super::ways::{stored_digits, whose_codes};
use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::times;

/// The columns for the rows' names.
const NAMES_WIDTH: i32 = 14;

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

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let tall = canvas.height >= 11;
    let gap = if canvas.is_large() {
        2
    } else if tall {
        1
    } else {
        0
    };
    let padding = padding(canvas, encoder.ranked.len());
    let names = row_names(encoder, tall, gap);
    let columns = Ribbon::new("idea", encoder.ranked.len(), |index| {
        Bead::new(
            column(encoder, encoder.ranked[index], gap),
            padding,
            Gap::Always,
        )
    });
    canvas.sheet(names.len() as i32, |canvas| {
        canvas.lines(0, 0, names);
        let area = Area::new(NAMES_WIDTH, 0, canvas.width - NAMES_WIDTH, canvas.height);
        columns.tall(tall).line(&mut canvas.part(area), 0, 0);
    });
}

/// The columns share out the spare room. An even padding keeps their contents in the middle.
fn padding(canvas: &Canvas<'_>, columns: usize) -> i32 {
    const USUAL_WIDTH: i32 = 5;
    let least = if canvas.width >= 60 { 2 } else { 0 };
    let most = if canvas.is_large() { 14 } else { 6 };
    let spare = (canvas.width - NAMES_WIDTH) / columns as i32 - USUAL_WIDTH;
    let padding = spare.clamp(least, most);
    padding - padding % 2
}

/// `gap` empty rows stand before each of the two codes.
fn row_names(encoder: &EncoderState, tall: bool, gap: usize) -> Vec<Line> {
    let whose = whose_codes(encoder);
    let mut names = if tall {
        vec!["", "symbol", ""]
    } else {
        vec!["symbol"]
    };
    names.push(encoder.weight_noun());
    for name in ["fixed length", &whose] {
        names.extend(vec![""; gap]);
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
