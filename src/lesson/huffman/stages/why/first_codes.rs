//! A first look at the codes: the start of a short text in them, or else a list of them.

use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::passage::SHORT_TEXT;
use crate::picture::{Bead, Canvas, Line, Look, Ribbon, Role, Zoom};
use crate::scene::Beads;

#[derive(Clone, Copy)]
pub struct FirstCodes<'a> {
    encoder: &'a EncoderState,
    look: Look,
    zoom: Zoom,
    /// How many rows of codes there are.
    rows: i32,
}

impl<'a> FirstCodes<'a> {
    /// The largest that shows every code in `room`, or else as many as fit. The usual size has one
    /// row.
    pub fn fitting(encoder: &'a EncoderState, room: &Canvas<'_>, largest: Zoom) -> Self {
        let mut codes = FirstCodes {
            encoder,
            look: room.look,
            zoom: Zoom::Usual,
            rows: 1,
        };
        if largest == Zoom::Usual {
            return codes;
        }
        for zoom in largest.and_smaller() {
            codes.zoom = zoom;
            codes.rows = ((room.height + 1) / codes.pitch()).max(1);
            if let Some(rows) = codes.ribbon(0).rows(room.width, room.look, codes.rows) {
                codes.rows = rows.max(1);
                break;
            }
        }
        codes
    }

    /// From one row of codes to the next.
    fn pitch(self) -> i32 {
        self.zoom.tile_height() + 2
    }

    /// With the title, and without a gap after the last row.
    pub fn height(self) -> i32 {
        self.rows * self.pitch()
    }

    fn is_list(self) -> bool {
        let input = &self.encoder.input;
        !input.origin.has_real_message() || input.message.len() > SHORT_TEXT
    }

    /// Without the first `skipped` codes.
    fn ribbon(self, skipped: usize) -> Ribbon<impl Fn(usize) -> Bead> {
        let count = if self.is_list() {
            self.encoder.ranked.len()
        } else {
            self.encoder.input.message.len()
        };
        Ribbon::new("coded", count - skipped, move |index| {
            self.bead(skipped + index)
        })
        .zoomed(self.zoom)
    }

    fn bead(self, index: usize) -> Bead {
        let encoder = self.encoder;
        let symbol = if self.is_list() {
            encoder.ranked[index]
        } else {
            encoder.input.message.at(index)
        };
        let beads = Beads::close(&encoder.labels, self.look);
        Bead {
            padding: self.zoom.pick(0, 2, 10),
            identity: Some(index as u64),
            ..beads.entry(symbol, &encoder.code(symbol), false)
        }
    }

    pub fn paint(self, canvas: &mut Canvas<'_>) {
        canvas.text(0, 0, self.title());
        let mut start = 0;
        for row in 0..self.rows {
            let ribbon = self.ribbon(start);
            let y = 1 + row * self.pitch();
            if row + 1 == self.rows {
                ribbon.line(canvas, y, 0);
            } else {
                start += ribbon.row(canvas, y);
            }
        }
    }

    fn title(self) -> Line {
        let input = &self.encoder.input;
        let title = if self.is_list() {
            "The codes, commonest first"
        } else if input.origin.is_table() {
            "Your message"
        } else {
            "How it starts"
        };
        let labels = &self.encoder.labels;
        let legend = labels.legend(|symbol| input.weights.get(symbol) > 0);
        Line::strong(title).and(Role::Faint, format!("  {legend}"))
    }
}
