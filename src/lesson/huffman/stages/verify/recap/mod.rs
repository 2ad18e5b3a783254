//! The whole lesson on one screen: what each of its steps makes.

mod every_stage;
mod step;
mod strips;
mod tree_top;

use self::every_stage::StagesRecap;
use self::step::{DESCRIPTION_WIDTH, NAME_WIDTH, PICTURE_LEFT, RecapStep};
use self::strips::{RecapStrip, codes_strip, counts_strip, received_strip, sent_strip};
use super::file_sizes::FileSizes;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Canvas, Line, Role, Size, Zoom};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{counted, percent};

/// From this width on, each step's name has a description beside it.
const WIDE: i32 = 60;
/// About the most columns that a symbol of a short text takes, with its code.
const WIDEST_TILE: i64 = 11;
/// With more symbols than this, room goes to showing more of them, and not to wider cards.
const FEW_SYMBOLS: usize = 12;
const MENU_ROWS: i32 = 3;
const NARROW_NAME_WIDTH: i32 = 7;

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
        MainPicture::free(0, move |canvas| paint(canvas, encoder, file_sizes)),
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

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState, file_sizes: Option<FileSizes>) {
    if encoder.is_long_text()
        && let Some(sizes) = file_sizes
        && let Some(recap) = StagesRecap::fitting(canvas, encoder, sizes)
    {
        recap.paint(canvas);
    } else {
        paint_four_steps(canvas, encoder);
    }
}

fn paint_four_steps(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let is_wide = canvas.width >= WIDE;
    // The menu has taken some of the rows.
    let zoom = Zoom::fitting(Size::new(canvas.width, canvas.height + MENU_ROWS));
    let left = if is_wide {
        PICTURE_LEFT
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
    let steps = [
        RecapStep::Count,
        RecapStep::Build,
        RecapStep::Encode,
        RecapStep::Decode,
    ];
    steps.map(|step| (step.name(), step.description(encoder)))
}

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
