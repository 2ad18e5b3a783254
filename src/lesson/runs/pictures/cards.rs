//! Byte pairs as cards, each with its count above its symbol.

use crate::codec::Run;
use crate::lesson::runs::reach::{LocatedRun, Reach, RunDirection, RunWork};
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::picture::{Bead, Gap, Key, Line, Look, Ribbon, Role};
use crate::scene::Band;

/// The name of the text's ribbon.
pub const TEXT: &str = "text";
/// The name of the cards' ribbon.
const PAIRS: &str = "pairs";

/// Which of a card's faces has the symbol.
const SYMBOL_FACE: usize = 1;
const PADDING: i32 = 2;

/// A symbol of the text. A pixel has the same key as its bead, so that one can be animated from the
/// other.
pub fn text_key(position: usize) -> Key {
    Key::bead(TEXT, position as u64, 0)
}

/// The symbol on a run's card.
pub fn card_key(number: usize) -> Key {
    Key::bead(PAIRS, number as u64, SYMBOL_FACE)
}

#[derive(Clone, Copy)]
pub enum CardState {
    Unread,
    Active,
    Done,
}

pub fn pair_card(runs: &PairedRuns, number: usize, state: CardState, look: Look) -> Bead {
    let Run { count, symbol } = runs.file.run(number);
    let labels = &runs.labels;
    let count_face = match state {
        CardState::Unread => Line::plain(count.to_string()),
        CardState::Active if look == Look::Plain => Line::active(count),
        CardState::Active => Line::of(Role::Active, count.to_string()),
        CardState::Done => Line::of(Role::Fill(labels.hue(symbol)), count.to_string()),
    };
    let symbol_face = match state {
        CardState::Unread => Line::plain(labels.of(symbol)),
        CardState::Active | CardState::Done => labels.name(symbol),
    };
    Bead::new([count_face, symbol_face], PADDING, Gap::Always)
}

/// The pairs that have been written so far, or the whole file while it is read.
pub fn pairs_band(runs: &PairedRuns, reach: Reach) -> Band<'_> {
    let cards = match (reach.direction, reach.active()) {
        (RunDirection::Decoding, _) => runs.file.runs,
        (RunDirection::Encoding, Some(run)) => run.number + 1,
        (RunDirection::Encoding, None) => reach.runs,
    };
    let focus = reach.active().map_or(reach.runs, |run| run.number);
    Band::new(&["count", "symbol"], move |canvas| {
        let look = canvas.look;
        let ribbon = Ribbon::new(PAIRS, cards, |number| card_at(runs, reach, number, look));
        ribbon.line(canvas, 0, focus);
    })
}

fn card_at(runs: &PairedRuns, reach: Reach, number: usize, look: Look) -> Bead {
    let work = reach.work.filter(|work| work.run().number == number);
    match work {
        Some(RunWork::Counting(run)) => growing_card(runs, run),
        // The symbol flies up from the end of its run.
        Some(RunWork::Writing(run)) => Bead {
            arrival: Some((SYMBOL_FACE, text_key(run.end().saturating_sub(1)))),
            ..pair_card(runs, number, CardState::Active, look)
        },
        Some(RunWork::Reading(_) | RunWork::Expanding(_)) => {
            pair_card(runs, number, CardState::Active, look)
        }
        None if number < reach.runs => pair_card(runs, number, CardState::Done, look),
        None => pair_card(runs, number, CardState::Unread, look),
    }
}

/// The card of a run that is still being counted.
fn growing_card(runs: &PairedRuns, run: LocatedRun) -> Bead {
    let count = Line::of(Role::Lit, format!("{}…", run.count));
    let symbol = Line::of(Role::Lit, runs.labels.of(run.symbol));
    Bead::new([count, symbol], PADDING, Gap::Always)
}
