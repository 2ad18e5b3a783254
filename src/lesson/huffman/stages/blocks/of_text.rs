//! The pictures for a text: its symbols, and under them the blocks that are cut from it.

use super::grouping::Grouping;
use super::step::BlocksStep;
use crate::lesson::huffman::encoder::TEXT;
use crate::picture::{Bead, Canvas, Gap, Key, Line, Ribbon, Role, width_of};
use crate::scene::{Band, MainPicture};

const LEAST_WIDTH: i32 = 40;
/// No row has more blocks than this, however long the text.
const MOST_IN_A_ROW: usize = 100;
/// The columns that a block may have beside its symbols.
const LEAST_PADDING: i32 = 2;

/// The single symbols, with those of the step's block lit.
pub fn band(grouping: &Grouping, step: BlocksStep) -> Band<'_> {
    let message = &grouping.blocks.singles.message;
    let lit = step.block().map_or(0..0, |block| grouping.span(block));
    Band::new(&["text"], move |canvas| {
        // A symbol gets a column at each side if the whole text then fits.
        let has_room = 3 * message.len() as i64 <= canvas.width.into();
        let padding = if has_room { 2 } else { 0 };
        let ribbon = Ribbon::new(TEXT, message.len(), |index| {
            let role = if lit.contains(&index) {
                Role::Active
            } else {
                Role::Neutral
            };
            let label = grouping.single_labels.of(message.at(index));
            Bead::new([Line::of(role, label)], padding, Gap::Never)
        });
        ribbon.line(canvas, 0, lit.end.saturating_sub(1));
    })
}

pub fn picture(grouping: &Grouping, step: BlocksStep) -> MainPicture<'_> {
    MainPicture::free(LEAST_WIDTH, move |canvas| paint(canvas, grouping, step))
}

fn paint(canvas: &mut Canvas<'_>, grouping: &Grouping, step: BlocksStep) {
    let share = canvas.width / grouping.count().min(MOST_IN_A_ROW) as i32;
    // What the symbols and the gap leave over pads both sides equally.
    let spare = share - grouping.size() as i32 - 1;
    let padding = spare.clamp(LEAST_PADDING, canvas.zoom().pick(16, 16, 24)) / 2 * 2;
    let ribbon = Ribbon::new("blocks", grouping.count(), |block| {
        bead(grouping, step, block, padding)
    });
    ribbon.centred_page(canvas, step.block().unwrap_or(0));
}

/// A block is dots until it is cut. Then it comes down from its place in the band.
fn bead(grouping: &Grouping, step: BlocksStep, block: usize, padding: i32) -> Bead {
    let labels = &grouping.encoder.labels;
    let symbol = grouping.encoder.input.message.at(block);
    let name = if block < step.done(grouping.count()) {
        labels.name(symbol)
    } else {
        Line::faint("·".repeat(width_of(&labels.of(symbol)) as usize))
    };
    let is_new = step.block() == Some(block);
    let pointer = Line::of(Role::Lit, if is_new { "▲" } else { "" });
    let mut bead = Bead::new([name, pointer], padding, Gap::Always);
    if is_new {
        bead.arrival = Some((0, Key::bead(TEXT, grouping.span(block).start as u64, 0)));
    }
    bead
}
