//! The whole lesson on one screen: what each of its four steps makes, in a strip of beads.

use super::file_sizes::FileSizes;
use crate::codec::{Construction, SymbolId, brief};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, Size, Zoom};
use crate::scene::{Beads, MainPicture, Scene, caption};
use crate::words::{counted, percent};

/// From this width on, each step's name has a description beside it.
const WIDE: i32 = 60;
/// About the most columns that a symbol of a short text takes, with its code.
const WIDEST_TILE: i64 = 11;
/// With more symbols than this, room goes to showing more of them, and not to wider cards.
const FEW_SYMBOLS: usize = 12;
const MENU_ROWS: i32 = 3;
const NAME_WIDTH: i32 = 8;
const NARROW_NAME_WIDTH: i32 = 7;
const DESCRIPTION_WIDTH: i32 = 23;

pub fn scene<'a>(
    encoder: &'a EncoderState,
    decoded: &DecodedFile,
    file_sizes: Option<FileSizes>,
) -> Scene<'a> {
    let words = if decoded.is_sound() {
        let what = format!("That is {} coding: {}.", encoder.method(), result(encoder));
        caption(what, moral(encoder, file_sizes))
    } else {
        caption(
            "That is how it should have gone, but one flipped bit spoiled it.",
            "Short codes leave nothing to spare, which is why files carry a checksum.",
        )
    };
    Scene::new(
        MainPicture::free(0, move |canvas| paint(canvas, encoder)),
        words,
    )
}

fn result(encoder: &EncoderState) -> String {
    let plain = encoder.size(StorageMethod::Plain);
    let coded = encoder.size(StorageMethod::Coded);
    if coded < plain {
        let saved = percent((plain - coded) as f64, plain as f64);
        format!("{}, {saved} saved", encoder.instead(coded, plain))
    } else {
        let symbols = counted(encoder.ranked.len(), "different symbol");
        format!("{} for {symbols}", encoder.cost(coded))
    }
}

fn moral(encoder: &EncoderState, file_sizes: Option<FileSizes>) -> String {
    if encoder.is_even() {
        String::from(
            "Here the symbols are so evenly mixed that all the codes have one length. \
             Try a text in which a few symbols are far commoner than the rest.",
        )
    } else if let Some(sizes) = file_sizes
        && sizes.break_even().is_some()
    {
        format!(
            "Common symbols get short codes, and no code is the start of another. \
             The {} must travel too, so a file only shrinks when its text is longer.",
            sizes.table_name
        )
    } else {
        String::from(
            "Common symbols get short codes, no code is the start of another, \
             and nothing is lost. Now try it yourself.",
        )
    }
}

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let is_wide = canvas.width >= WIDE;
    // The menu has taken some of the rows.
    let zoom = Zoom::fitting(Size::new(canvas.width, canvas.height + MENU_ROWS));
    let left = if is_wide {
        NAME_WIDTH + DESCRIPTION_WIDTH + 2
    } else {
        NARROW_NAME_WIDTH
    };
    let width = canvas.width - left;
    let area = Area::new(left, 0, width, canvas.height);
    let layout = RecapLayout::best(encoder, &canvas.part(area), zoom);
    canvas.sheet(layout.height, |canvas| {
        for ((name, description), top) in steps(encoder).into_iter().zip(layout.tops) {
            let y = top + layout.zoom.tile_height() / 2;
            canvas.text(0, y, Line::of(Role::Lit, name));
            if is_wide {
                let area = Area::new(NAME_WIDTH, y, DESCRIPTION_WIDTH, 2);
                canvas.part(area).prose(0, 0, Role::Plain, description);
            }
        }
        layout.paint_strips(&mut canvas.part(Area::new(left, 0, width, canvas.height)));
    });
}

/// Each step's name, and what it does.
fn steps(encoder: &EncoderState) -> [(&'static str, &'static str); 4] {
    let building = match encoder.codebook.construction {
        Construction::Merges(_) if encoder.is_binary() => "merge the two lightest, again and again",
        Construction::Merges(_) => "merge the lightest, again and again",
        Construction::Cuts(_) => "cut the list evenly, again and again",
        Construction::Sums(_) => "take each code from a running sum",
        Construction::Given => "a tree from the codes",
    };
    [
        ("Count", "how often each occurs"),
        ("Build", building),
        ("Encode", "write code after code"),
        ("Decode", "walk down the tree"),
    ]
}

type RecapStrip<'a> = Ribbon<Box<dyn Fn(usize) -> Bead + 'a>>;

/// The strips, and where they go.
struct RecapLayout<'a> {
    strips: [RecapStrip<'a>; 4],
    /// The first row of each.
    tops: [i32; 4],
    height: i32,
    zoom: Zoom,
    /// Whether all of each strip is shown, and not only its first row.
    is_wrapped: bool,
}

impl<'a> RecapLayout<'a> {
    /// To show all of each strip matters more than to draw it large.
    fn best(encoder: &'a EncoderState, canvas: &Canvas<'_>, largest: Zoom) -> Self {
        let mut zooms = largest.and_smaller();
        let whole = zooms.find_map(|zoom| Self::new(encoder, canvas, zoom).wrapped(canvas));
        whole.unwrap_or_else(|| Self::new(encoder, canvas, largest))
    }

    /// One row of each strip.
    fn new(encoder: &'a EncoderState, canvas: &Canvas<'_>, zoom: Zoom) -> Self {
        let usual_pitch = if canvas.height >= 11 { 3 } else { 2 };
        let pitch = zoom.pick(usual_pitch, 6, 8);
        let last_height = zoom.tile_height();
        let padding = if encoder.ranked.len() > FEW_SYMBOLS {
            2
        } else {
            zoom.pick(2, 6, 10)
        };
        let length = encoder.input.message.len() as i64;
        // A short text's tiles grow too.
        let growth = if length * WIDEST_TILE <= canvas.width.into() {
            zoom.pick(0, 2, 4)
        } else {
            0
        };
        let strips = [
            counts_strip(encoder, padding),
            codes_strip(encoder, padding),
            sent_strip(encoder, canvas, growth),
            received_strip(encoder, canvas, growth),
        ];
        RecapLayout {
            strips: strips.map(|strip| strip.zoomed(zoom)),
            tops: [0, pitch, 2 * pitch, 3 * pitch],
            height: 3 * pitch + last_height,
            zoom,
            is_wrapped: false,
        }
    }

    /// All of each strip, if there is room.
    fn wrapped(mut self, canvas: &Canvas<'_>) -> Option<Self> {
        for (index, strip) in self.strips.iter().enumerate() {
            let spare_rows = (canvas.height - self.height) / strip.height();
            let rows = strip.rows(canvas.width, canvas.look, spare_rows + 1)?;
            let growth = (rows - 1).max(0) * strip.height();
            for top in &mut self.tops[index + 1..] {
                *top += growth;
            }
            self.height += growth;
        }
        self.is_wrapped = true;
        Some(self)
    }

    fn paint_strips(&self, canvas: &mut Canvas<'_>) {
        for (strip, top) in self.strips.iter().zip(self.tops) {
            if self.is_wrapped {
                strip.wrapped(&mut canvas.below(top), 0, 0);
            } else {
                strip.line(&mut canvas.below(top), 0, 0);
            }
        }
    }
}

fn counts_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    let times = if encoder.input.scale.is_whole() {
        "×"
    } else {
        ""
    };
    RecapStrip::new(
        "counts",
        encoder.ranked.len(),
        Box::new(move |index| {
            let symbol = encoder.ranked[index];
            let weight = encoder.show(encoder.input.weights.get(symbol));
            card(encoder, symbol, format!("{times}{weight}"), padding)
        }),
    )
}

fn codes_strip(encoder: &EncoderState, padding: i32) -> RecapStrip<'_> {
    RecapStrip::new(
        "codes",
        encoder.ranked.len(),
        Box::new(move |index| {
            let symbol = encoder.ranked[index];
            card(encoder, symbol, brief(&encoder.code(symbol)), padding)
        }),
    )
}

fn card(encoder: &EncoderState, symbol: SymbolId, text: String, padding: i32) -> Bead {
    let labels = &encoder.labels;
    let faces = [
        labels.name(symbol),
        Line::of(Role::Fill(labels.hue(symbol)), text),
    ];
    Bead::new(faces, padding, Gap::Always)
}

fn sent_strip<'a>(encoder: &'a EncoderState, canvas: &Canvas<'_>, growth: i32) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    let bits = encoder.codebook.codes.cost(&message.counts) as u64;
    let beads = Beads::fitting(&encoder.labels, canvas, message.len() as u64, bits);
    RecapStrip::new(
        "sent",
        message.len() - start,
        Box::new(move |index| {
            let symbol = message.at(start + index);
            wider(beads.coded(symbol, &encoder.code(symbol), false), growth)
        }),
    )
}

fn received_strip<'a>(
    encoder: &'a EncoderState,
    canvas: &Canvas<'_>,
    growth: i32,
) -> RecapStrip<'a> {
    let message = &encoder.input.message;
    let start = encoder.passage.start;
    let beads = Beads::for_text(&encoder.labels, canvas, message.len());
    RecapStrip::new(
        "received",
        message.len() - start,
        Box::new(move |index| {
            wider(
                beads.letter([encoder.labels.name(message.at(start + index))]),
                growth,
            )
        }),
    )
}

fn wider(mut bead: Bead, growth: i32) -> Bead {
    bead.padding += growth;
    bead
}
