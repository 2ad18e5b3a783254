//! The notes on a step, such as what was skipped and which key to try, and where they go.

use super::bottom::offer_line;
use crate::picture::{Charset, Line, Role};
use crate::ui::keys::{Action, Dialog};
use crate::ui::page::{Offer, Page};

const BETWEEN_NOTES: &str = "  ";

/// What the rest of the screen had no room for. The notes make up for it.
#[derive(Clone, Copy)]
pub struct LeftOut {
    pub part_of_picture: bool,
    pub end_of_caption: bool,
    pub progress: bool,
}

/// Which of the two rows a note may go in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NotePlace {
    Either,
    /// It goes on from the note on skipped steps, so it must not stand above that.
    AfterSkipped,
    /// The footer names its key already, so it is not worth the room of other keys there.
    AboveFooter,
}

struct StepNote {
    line: Line,
    place: NotePlace,
}

impl StepNote {
    fn anywhere(line: Line) -> StepNote {
        StepNote {
            line,
            place: NotePlace::Either,
        }
    }
}

/// The free end of a row, and the notes that it has been given.
struct NoteRow {
    room: i32,
    line: Line,
}

impl NoteRow {
    fn with_room(room: i32) -> NoteRow {
        NoteRow {
            room,
            line: Line::default(),
        }
    }

    /// Returns whether there was room for it.
    fn add(&mut self, note: &Line) -> bool {
        let gap = if self.line.width() > 0 {
            BETWEEN_NOTES
        } else {
            ""
        };
        let longer = self.line.clone().and(Role::Plain, gap).then(note.clone());
        let fits = longer.width() <= self.room;
        if fits {
            self.line = longer;
        }
        fits
    }
}

/// The notes, shared out between the row above the footer and the footer.
pub struct PlacedNotes {
    pub above_footer: Line,
    pub in_footer: Line,
    /// How many fit on neither.
    pub dropped: usize,
}

impl PlacedNotes {
    /// `rooms` are the free columns of the two rows. Each note goes above the footer if it fits
    /// there, since that displaces nothing.
    pub fn of(page: &Page<'_>, left_out: LeftOut, rooms: [i32; 2], charset: Charset) -> Self {
        let widest = rooms[0].max(rooms[1]);
        let [mut above, mut footer] = rooms.map(NoteRow::with_room);
        let mut dropped = 0;
        for note in &notes(page, left_out, widest, charset) {
            let is_placed = match note.place {
                NotePlace::AfterSkipped if footer.line.width() > 0 => {
                    footer.add(&note.line)
                        || short_pace_offer(page).is_some_and(|line| footer.add(&line))
                }
                NotePlace::Either | NotePlace::AfterSkipped => {
                    above.add(&note.line) || footer.add(&note.line)
                }
                NotePlace::AboveFooter => {
                    above.add(&note.line);
                    continue;
                }
            };
            if !is_placed {
                dropped += 1;
            }
        }
        PlacedNotes {
            above_footer: above.line,
            in_footer: footer.line,
            dropped,
        }
    }
}

/// For a footer that has little room left after the note on skipped steps.
fn short_pace_offer(page: &Page<'_>) -> Option<Line> {
    offer_line(page, &Offer::new(Action::Pace, "for all"), Role::Marked)
}

/// The most needed comes first. The note on skipped steps is cut to `skip_width`.
fn notes(page: &Page<'_>, left_out: LeftOut, skip_width: i32, charset: Charset) -> Vec<StepNote> {
    let mut notes = Vec::new();
    if left_out.end_of_caption {
        let read_on = Offer::new(Action::Open(Dialog::Caption), "read on");
        notes.extend(offer_line(page, &read_on, Role::Marked).map(StepNote::anywhere));
    }
    if let Some(passed) = &page.passed {
        let note = Line::of(Role::Marked, format!("» {}", charset.prose(passed)));
        notes.push(StepNote::anywhere(note.cut(skip_width)));
    }
    for offer in &page.offers {
        let place = match offer.action {
            Action::Pace => NotePlace::AfterSkipped,
            Action::Open(Dialog::Table) => NotePlace::AboveFooter,
            _ => NotePlace::Either,
        };
        notes.extend(offer_line(page, offer, Role::Marked).map(|line| StepNote { line, place }));
    }
    if left_out.progress {
        notes.push(StepNote::anywhere(Line::faint(&page.scene.progress)));
    }
    if left_out.part_of_picture && page.passed.is_none() {
        let see_rest = Offer::new(Action::Pan(0, 1), "to scroll");
        notes.extend(offer_line(page, &see_rest, Role::Marked).map(StepNote::anywhere));
    }
    if let Some(reminder) = &page.reminder {
        notes.push(StepNote::anywhere(Line::faint(charset.prose(reminder))));
    }
    notes
}
