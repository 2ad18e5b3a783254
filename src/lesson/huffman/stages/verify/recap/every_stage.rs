//! The recap of a long text. No strip could show all of it, so the room goes to naming every stage.

use super::step::{DESCRIPTION_WIDTH, NAME_WIDTH, PICTURE_LEFT, RecapStep};
use super::strips::{
    RecapStrip, bits_strip, chips_strip, code_of, codes_strip, count_of, counts_strip,
    received_strip, sent_strip,
};
use super::tree_top;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::stages::verify::file_sizes::FileSizes;
use crate::picture::{Area, Canvas, Line, Role, Zoom};

const STEPS: [RecapStep; 6] = [
    RecapStep::Count,
    RecapStep::Build,
    RecapStep::Codes,
    RecapStep::Encode,
    RecapStep::File,
    RecapStep::Decode,
];
const LEAST_WIDTH: i32 = 72;
/// Build's description has two rows.
const LEAST_TREE_ROWS: i32 = 2;
const USUAL_TREE_ROWS: i32 = 3;
/// The tree is mostly empty space, so the gaps after these steps are the first to go.
const BESIDE_TREE: &[RecapStep] = &[RecapStep::Count, RecapStep::Build];
const CARD_PADDING: i32 = 2;

/// How a strip shows a symbol with its count or its code.
#[derive(Clone, Copy)]
enum StripStyle {
    /// One above the other.
    Cards(Zoom),
    OneRow,
}

/// From the roomiest down.
const STYLES: [StripStyle; 3] = [
    StripStyle::Cards(Zoom::Large),
    StripStyle::Cards(Zoom::Usual),
    StripStyle::OneRow,
];

pub struct StagesRecap<'a> {
    encoder: &'a EncoderState,
    sizes: FileSizes,
    style: StripStyle,
    tree_rows: i32,
    /// The steps that have no empty row after them.
    joined: &'static [RecapStep],
}

impl<'a> StagesRecap<'a> {
    /// `None` if the canvas is too small for it.
    pub fn fitting(
        canvas: &Canvas<'_>,
        encoder: &'a EncoderState,
        sizes: FileSizes,
    ) -> Option<Self> {
        if canvas.width < LEAST_WIDTH {
            return None;
        }
        let levels = tree_top::levels_within(&encoder.final_tree, canvas.width - PICTURE_LEFT);
        let tree_rows = (levels + 1).max(LEAST_TREE_ROWS);
        let mut recap = StagesRecap {
            encoder,
            sizes,
            style: StripStyle::OneRow,
            tree_rows,
            joined: &[],
        };
        for style in STYLES {
            recap.style = style;
            if recap.height() <= canvas.height {
                return Some(recap);
            }
        }
        recap.tree_rows = tree_rows.min(USUAL_TREE_ROWS);
        for count in 0..=BESIDE_TREE.len() {
            recap.joined = &BESIDE_TREE[..count];
            if recap.height() <= canvas.height {
                return Some(recap);
            }
        }
        None
    }

    fn height(&self) -> i32 {
        STEPS
            .iter()
            .map(|&step| self.rows(step) + self.gap_after(step))
            .sum()
    }

    fn gap_after(&self, step: RecapStep) -> i32 {
        i32::from(step != RecapStep::Decode && !self.joined.contains(&step))
    }

    fn rows(&self, step: RecapStep) -> i32 {
        match (step, self.style) {
            (RecapStep::Build, _) => self.tree_rows,
            (RecapStep::File, _) | (_, StripStyle::OneRow) => 1,
            (RecapStep::Decode, StripStyle::Cards(zoom)) => zoom.tile_height(),
            (_, StripStyle::Cards(zoom)) => zoom.tile_height() + 1,
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let mut sheet = canvas.sheet_of(self.height());
        let mut top = 0;
        for step in STEPS {
            let rows = self.rows(step);
            let y = top + (rows - 1) / 2;
            sheet.text(0, y, Line::of(Role::Lit, step.name()));
            let words = Area::new(NAME_WIDTH, y, DESCRIPTION_WIDTH, 2);
            sheet
                .part(words)
                .prose(0, 0, Role::Plain, step.description(self.encoder));
            let picture = Area::new(PICTURE_LEFT, top, sheet.width - PICTURE_LEFT, rows);
            self.paint_step(&mut sheet.part(picture), step);
            top += rows + self.gap_after(step);
        }
    }

    fn paint_step(&self, canvas: &mut Canvas<'_>, step: RecapStep) {
        let encoder = self.encoder;
        let strip = match (step, self.style) {
            (RecapStep::Build, _) => return tree_top::paint(canvas, &encoder.final_tree),
            (RecapStep::File, _) => {
                canvas.text(0, 0, self.sizes.sum_within(canvas.width));
                return;
            }
            (RecapStep::Count, StripStyle::OneRow) => chips_strip("counts", encoder, count_of),
            (RecapStep::Count, _) => counts_strip(encoder, CARD_PADDING),
            (RecapStep::Codes, StripStyle::OneRow) => chips_strip("codes", encoder, code_of),
            (RecapStep::Codes, _) => codes_strip(encoder, CARD_PADDING),
            (RecapStep::Encode, StripStyle::OneRow) => bits_strip(encoder, canvas),
            (RecapStep::Encode, _) => sent_strip(encoder, canvas, 0),
            (RecapStep::Decode, _) => received_strip(encoder, canvas, 0),
        };
        self.zoomed(strip).line(canvas, 0, 0);
    }

    fn zoomed(&self, strip: RecapStrip<'a>) -> RecapStrip<'a> {
        match self.style {
            StripStyle::Cards(zoom) => strip.zoomed(zoom),
            StripStyle::OneRow => strip,
        }
    }
}
