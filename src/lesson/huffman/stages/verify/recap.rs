//! The whole lesson on one screen.

use super::file_sizes::FileSizes;
use crate::codec::{Construction, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{Beads, MainPicture, Scene, caption};
use crate::words::{counted, percent};

type Strip<'a> = Ribbon<Box<dyn Fn(usize) -> Bead + 'a>>;

/// What each of the four steps makes: the counts, the codes, the bits and the text again.
fn strips<'a>(encoder: &'a EncoderState, canvas: &Canvas<'_>, large: bool) -> [Strip<'a>; 4] {
    let (labels, message, ranked) = (&encoder.labels, &encoder.input.message, &encoder.ranked);
    let card = move |index: usize, text: String| {
        let symbol = ranked[index];
        Bead::new(
            [
                labels.name(symbol),
                Line::of(Role::Fill(labels.hue(symbol)), text),
            ],
            if large { 6 } else { 2 },
            Gap::Always,
        )
    };
    let count = move |index: usize| {
        let weight = encoder.show(encoder.input.weights.get(ranked[index]));
        card(
            index,
            if encoder.input.scale.is_whole() {
                format!("×{weight}")
            } else {
                weight
            },
        )
    };
    let code = move |index: usize| card(index, brief(&encoder.code(ranked[index])));
    let bits = encoder.codebook.codes.cost(&message.counts) as u64;
    let beads = Beads::fitting(labels, canvas, message.len() as u64, bits);
    let coded =
        move |index| beads.coded(message.at(index), &encoder.code(message.at(index)), false);
    let beads = Beads::for_text(labels, canvas, message.len());
    let letter = move |index| beads.letter([labels.name(message.at(index))]);
    [
        Strip::new("counts", ranked.len(), Box::new(count)),
        Strip::new("codes", ranked.len(), Box::new(code)),
        Strip::new("sent", message.len(), Box::new(coded)),
        Strip::new("received", message.len(), Box::new(letter)),
    ]
    .map(|strip| strip.tall(large))
}

/// Where the strips go.
struct Layout<'a> {
    large: bool,
    strips: [Strip<'a>; 4],
    /// The first row of each, and then the row after the last.
    tops: [i32; 5],
    is_wrapped: bool,
}

impl<'a> Layout<'a> {
    /// One row of each strip.
    fn new(encoder: &'a EncoderState, canvas: &Canvas<'_>, large: bool) -> Self {
        let (rows, pitch) = if large {
            (4, 6)
        } else {
            (2, if canvas.height >= 11 { 3 } else { 2 })
        };
        let tops = [0, pitch, 2 * pitch, 3 * pitch, 3 * pitch + rows - 1];
        Layout {
            large,
            strips: strips(encoder, canvas, large),
            tops,
            is_wrapped: false,
        }
    }

    /// All of each strip, if there is room.
    fn wrapped(mut self, canvas: &Canvas<'_>) -> Option<Self> {
        for (index, strip) in self.strips.iter().enumerate() {
            let spare = (canvas.height - self.tops[4]) / strip.height();
            let more =
                (strip.rows(canvas.width, canvas.look, spare + 1)? - 1).max(0) * strip.height();
            self.tops[index + 1..]
                .iter_mut()
                .for_each(|top| *top += more);
        }
        Some(Layout {
            is_wrapped: true,
            ..self
        })
    }
}

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let (large, left) = (
        canvas.height >= 24 && canvas.width >= 84,
        if canvas.width >= 60 { 31 } else { 5 },
    );
    let (x, width) = (left + 2, canvas.width - left - 2);
    let right = canvas.part(Area::new(x, 0, width, canvas.height));
    let whole = |large| Layout::new(encoder, &right, large).wrapped(&right);
    let layout = large
        .then(|| whole(true))
        .flatten()
        .or_else(|| whole(false));
    let Layout {
        large,
        strips,
        tops,
        is_wrapped,
    } = layout.unwrap_or_else(|| Layout::new(encoder, &right, large));
    let steps = [
        ("Count", "how often each occurs"),
        (
            "Build",
            match encoder.codebook.construction {
                Construction::Merges(_) if encoder.is_binary() => {
                    "merge the two lightest, again and again"
                }
                Construction::Merges(_) => "merge the lightest, again and again",
                Construction::Cuts(_) => "cut the list evenly, again and again",
                Construction::Sums(_) => "take each code from a running sum",
                Construction::Given => "a tree from the codes",
            },
        ),
        ("Encode", "write code after code"),
        ("Decode", "walk down the tree"),
    ];
    canvas.sheet(tops[4], |canvas| {
        for ((name, what), y) in steps.into_iter().zip(tops) {
            let y = y + i32::from(large);
            canvas.text(0, y, Line::of(Role::Lit, name));
            if left > 10 {
                canvas
                    .part(Area::new(8, y, left - 8, 2))
                    .prose(0, 0, Role::Plain, what);
            }
        }
        for (strip, y) in strips.iter().zip(tops) {
            let canvas = &mut canvas.part(Area::new(x, y, width, canvas.height - y));
            match is_wrapped {
                true => _ = strip.wrapped(canvas, 0, 0),
                false => _ = strip.line(canvas, 0, 0),
            }
        }
    });
}

pub fn scene(encoder: &EncoderState, file_sizes: Option<FileSizes>, passed: bool) -> Scene<'_> {
    let (plain, coded) = (
        encoder.size(StorageMethod::Plain),
        encoder.size(StorageMethod::Coded),
    );
    let sizes = match plain.checked_sub(coded).filter(|&saved| saved > 0) {
        Some(saved) => format!(
            "{}, {} saved",
            encoder.instead(coded, plain),
            percent(saved as f64, plain as f64)
        ),
        None => format!(
            "{} for {}",
            encoder.cost(coded),
            counted(encoder.ranked.len(), "different symbol")
        ),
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
    Scene::new(
        MainPicture::free(0, move |canvas| paint(canvas, encoder)),
        words,
    )
}
