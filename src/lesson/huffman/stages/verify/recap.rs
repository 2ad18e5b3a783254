//! The whole lesson on one screen.

use super::file_sizes::FileSizes;
use crate::codec::{Construction, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{Beads, MainPicture, Scene, caption};
use crate::words::{counted, percent};

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let (labels, message, ranked) = (&encoder.labels, &encoder.input.message, &encoder.ranked);
    let (large, left) = (canvas.height >= 24 && canvas.width >= 84, if canvas.width >= 60 { 31 } else { 5 });
    let (rows, pitch) = if large { (4, 6) } else { (2, if canvas.height >= 11 { 3 } else { 2 }) };
    let bits = encoder.codebook.codes.cost(&message.counts) as u64;
    let steps = [
        ("Count", "how often each occurs"),
        (
            "Build",
            match encoder.codebook.construction {
                Construction::Merges(_) if encoder.arity().is_binary() => "merge the two lightest, again and again",
                Construction::Merges(_) => "merge the lightest, again and again",
                Construction::Cuts(_) => "cut the list evenly, again and again",
                Construction::Sums(_) => "take each code from a running sum",
                Construction::Given => "a tree from the codes",
            },
        ),
        ("Encode", "write code after code"),
        ("Decode", "walk down the tree"),
    ];
    canvas.sheet(3 * pitch + rows - 1, |canvas| {
        for ((name, what), y) in steps.into_iter().zip((0..).step_by(pitch as usize)) {
            let y = y + i32::from(large);
            canvas.text(0, y, Line::of(Role::Lit, name));
            if left > 10 {
                canvas.part(Area::new(8, y, left - 8, 2)).prose(0, 0, Role::Plain, what);
            }
        }
        let mut canvas = canvas.part(Area::new(left + 2, 0, canvas.width - left - 2, canvas.height));
        let card = |index: usize, text: String| {
            let symbol = ranked[index];
            Bead::new(
                [labels.name(symbol), Line::of(Role::Fill(labels.hue(symbol)), text)],
                if large { 6 } else { 2 },
                Gap::Always,
            )
        };
        let count = |index: usize| {
            let weight = encoder.show(encoder.input.weights.get(ranked[index]));
            card(index, if encoder.input.scale.is_whole() { format!("×{weight}") } else { weight })
        };
        Ribbon::new("counts", ranked.len(), count).tall(large).line(&mut canvas, 0, 0);
        Ribbon::new("codes", ranked.len(), |index| card(index, brief(&encoder.code(ranked[index])))).tall(large).line(
            &mut canvas,
            pitch,
            0,
        );
        let beads = Beads::fitting(labels, &canvas, message.len() as u64, bits);
        let coded = |index| beads.coded(message.at(index), &encoder.code(message.at(index)), false);
        Ribbon::new("sent", message.len(), coded).tall(large).line(&mut canvas, 2 * pitch, 0);
        let beads = Beads::for_text(labels, &canvas, message.len());
        let letter = |index| beads.letter([labels.name(message.at(index))]);
        Ribbon::new("received", message.len(), letter).tall(large).line(&mut canvas, 3 * pitch, 0);
    });
}

pub fn scene(encoder: &EncoderState, file_sizes: Option<FileSizes>, passed: bool) -> Scene<'_> {
    let (plain, coded) = (encoder.size(StorageMethod::Plain), encoder.size(StorageMethod::Coded));
    let sizes = match plain.checked_sub(coded).filter(|&saved| saved > 0) {
        Some(saved) => format!("{}, {} saved", encoder.instead(coded, plain), percent(saved as f64, plain as f64)),
        None => format!("{} for {}", encoder.cost(coded), counted(encoder.ranked.len(), "different symbol")),
    };
    let travelling = format!(
        "Common symbols get short codes, and no code is the start of another. The {} must travel too, so a file only shrinks when its text is longer.",
        file_sizes.unwrap_or_default().table_name
    );
    let words = match passed {
        true => caption(
            format!("That is {} coding: {sizes}.", encoder.method()),
            if encoder.is_even() {
                "Here the symbols are so evenly mixed that all the codes have one length. Try a text in which a few symbols are far commoner than the rest."
            } else if file_sizes.is_some_and(|sizes| sizes.break_even().is_some()) {
                &travelling
            } else {
                "Common symbols get short codes, no code is the start of another, and nothing is lost. Now try it yourself."
            },
        ),
        false => caption(
            "That is how it should have gone, but one flipped bit spoiled it.",
            "Short codes leave nothing to spare, which is why files carry a checksum.",
        ),
    };
    Scene::new(MainPicture::free(0, move |canvas| paint(canvas, encoder)), words)
}
