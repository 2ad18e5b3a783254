//! The band above the counts: the text, in colour as far as it has been read.

use super::step::{CountEvent, CountStep};
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::lesson::huffman::passage::ribbon_start;
use crate::picture::{Canvas, Key, Line, Ribbon, Role};
use crate::scene::{Band, Beads};

/// A table of weights is shown as it was given.
pub fn band<'a>(encoder: &'a EncoderState, step: &CountStep) -> Band<'a> {
    if encoder.input.origin.is_table() {
        return encoder.input_band();
    }
    let read = step.read;
    let pointed = match step.event {
        CountEvent::Read { position, .. } => Some(position),
        _ => None,
    };
    Band::new(&["text", ""], move |canvas| {
        paint_text(canvas, encoder, read, pointed)
    })
}

/// The first `read` symbols have their colours, and the one that is `pointed` at has an arrow.
fn paint_text(
    canvas: &mut Canvas<'_>,
    encoder: &EncoderState,
    read: usize,
    pointed: Option<usize>,
) {
    let message = &encoder.input.message;
    let labels = &encoder.labels;
    let beads = Beads::for_text(labels, canvas, message.len());
    let ribbon = Ribbon::new(TEXT, message.len(), |position| {
        let symbol = message.at(position);
        if position < read {
            beads.letter([labels.name(symbol)])
        } else {
            beads.letter([Line::plain(labels.of(symbol))])
        }
    });
    let focus = read.saturating_sub(1);
    let in_view = ribbon.line_from(canvas, ribbon_start(&encoder.passage, focus), focus);
    for (position, area) in in_view {
        if Some(position) == pointed {
            let arrow = Line::of(Role::Lit, "▲");
            canvas
                .label(area.middle().x, 1, arrow)
                .keyed(Key("reading", 0));
        }
    }
}
