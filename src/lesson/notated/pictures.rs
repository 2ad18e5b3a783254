//! Runs above their notation, a picture beside its rows' counts, and one run's bits.

use super::state::{NotatedRuns, PlacedRun};
use crate::codec::{BitReader, Letter, Packing, RunField, RunForm, RunScheme};
use crate::picture::{
    Area, Bead, Canvas, Gap, Key, Line, Look, Pan, Ribbon, Role, scroll, tape, width_of,
};
use crate::scene::{Band, MainPicture};

/// A longer run is drawn with its middle left out.
const LONGEST_DRAWN: usize = 16;

/// The least columns beside a picture, for its counts.
const COUNTS: i32 = 12;

/// How far a step has got through some runs.
#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub runs: &'a [PlacedRun],
    /// The runs whose symbols are drawn, and those whose notation is.
    pub expanded: usize,
    pub noted: usize,
    pub active: Option<usize>,
    /// Whether the active run's symbols come from its notation, and not the other way round.
    pub is_decoding: bool,
}

impl<'a> Reach<'a> {
    pub fn whole(runs: &'a [PlacedRun]) -> Reach<'a> {
        Reach {
            runs,
            expanded: runs.len(),
            noted: runs.len(),
            active: None,
            is_decoding: false,
        }
    }
}

impl NotatedRuns {
    pub(super) fn picture<'a>(&'a self, reach: Reach<'a>) -> MainPicture<'a> {
        let least = if let RunScheme::Rows { width, .. } = self.text.code.scheme {
            2 * width.min(100) as i32 + self.counts_width
        } else {
            40
        };
        MainPicture::free(least, move |canvas| self.paint(canvas, reach))
    }

    pub(super) fn paint(&self, canvas: &mut Canvas<'_>, reach: Reach<'_>) {
        match self.text.code.scheme {
            RunScheme::Rows { width, colours } if width as i32 + COUNTS <= canvas.width => {
                self.paint_rows(canvas, reach, width, colours, self.counts_width)
            }
            _ => self.paint_runs(canvas, reach),
        }
    }

    fn notation(&self, reach: Reach<'_>, nth: usize, look: Look) -> Line {
        let text = self.on_screen(reach.runs[nth].run);
        match Some(nth) == reach.active {
            true if look == Look::Plain => Line::active(text),
            true => Line::of(Role::Active, text),
            false if reach.runs[nth].run.form == RunForm::Literal => Line::plain(text),
            false => Line::strong(text),
        }
    }

    fn paint_runs(&self, canvas: &mut Canvas<'_>, reach: Reach<'_>) {
        let letters = reach
            .runs
            .iter()
            .take(100)
            .map(|placed| placed.run.count.clamp(2, LONGEST_DRAWN) as i32 + 1)
            .sum::<i32>();
        // The spaces after each letter: as many as leave one row, or else one if several rows have room for it.
        let wraps = 8 * letters <= 3 * canvas.width * (canvas.height / 5);
        let (look, spaces) = (
            canvas.look,
            (canvas.width / letters.max(1) - 1).clamp(wraps.into(), 4),
        );
        let bead = |nth: usize| {
            let (run, symbol) = (reach.runs[nth].run, self.symbol(reach.runs[nth].run.symbol));
            let label = self.labels.of(symbol) + &" ".repeat(spaces as usize);
            let letters = if run.count <= LONGEST_DRAWN {
                label.repeat(run.count)
            } else {
                format!("{0}…{0}", label.repeat(LONGEST_DRAWN / 2 - 1))
            };
            let (letters, written) = (letters.trim_end(), self.notation(reach, nth, look));
            // What is yet to come keeps its room, so that nothing moves.
            let width = width_of(letters)
                .max(width_of(&self.on_screen(run)) + 2 * i32::from(look == Look::Plain));
            let letters = if nth < reach.expanded {
                Line::of(Role::Name(self.labels.hue(symbol)), letters)
            } else {
                Line::faint("·")
            };
            let faces = [
                letters,
                if nth < reach.noted {
                    written
                } else {
                    Line::default()
                },
            ];
            let bead = Bead::new(faces, 0, Gap::Always);
            let arrival = (Some(nth) == reach.active).then(|| {
                let new = usize::from(!reach.is_decoding);
                (new, Key::bead("runs", nth as u64, 1 - new))
            });
            Bead {
                padding: (width - bead.width()).max(0) + ((spaces + 1) & !1),
                arrival,
                ..bead
            }
        };
        Ribbon::new("runs", reach.runs.len(), bead).centred_page(canvas, reach.active.unwrap_or(0));
    }

    /// `beside` is the columns that are left for the counts.
    pub(super) fn paint_rows(
        &self,
        canvas: &mut Canvas<'_>,
        reach: Reach<'_>,
        width: usize,
        colours: [Letter; 2],
        beside: i32,
    ) {
        let (stride, look) = (width + 1, canvas.look);
        let rows = self.text.letters.len().div_ceil(stride);
        let most = (canvas.width - beside) / width as i32;
        let tall = (canvas.height / rows as i32)
            .min((most + 1) / 2)
            .clamp(1, 3);
        let wide = (2 * tall).min(most).max(1);
        let (shown, focus) = (
            (canvas.height / tall).max(1) as usize,
            reach.active.map_or(0, |nth| reach.runs[nth].start / stride),
        );
        let (first, y) = scroll(
            (focus + 2).saturating_sub(shown),
            rows.saturating_sub(shown),
            shown / 2,
            canvas.pan.y,
        );
        if rows > shown {
            canvas.overflows(Pan { x: 0, y });
        }
        canvas.sheet(rows.min(shown) as i32 * tall, |canvas| {
            for (row, y) in (first..rows.min(first + shown)).zip((0..).step_by(tall as usize)) {
                let [start, end] = [row, row + 1]
                    .map(|row| reach.runs.partition_point(|run| run.start < row * stride));
                for (nth, placed) in (start..).zip(&reach.runs[start..end]) {
                    let (symbol, is_active) =
                        (self.symbol(placed.run.symbol), Some(nth) == reach.active);
                    let (role, text) = match look {
                        _ if nth >= reach.expanded => (Role::Faint, "·".into()),
                        Look::Plain if is_active => (Role::Active, self.labels.of(symbol)),
                        Look::Plain => (
                            Role::Plain,
                            if placed.run.symbol == colours[0] {
                                "░"
                            } else {
                                "█"
                            }
                            .repeat(wide as usize),
                        ),
                        _ => (
                            if is_active {
                                Role::Active
                            } else {
                                Role::Fill(self.labels.hue(symbol))
                            },
                            self.labels.of(symbol),
                        ),
                    };
                    for column in placed.start % stride..placed.start % stride + placed.run.count {
                        let lines = vec![
                            Line::of(role, &text).cut(wide);
                            if role == Role::Plain {
                                tall as usize
                            } else {
                                1
                            }
                        ];
                        canvas.tile(Area::new(column as i32 * wide, y, wide, tall), role, lines);
                    }
                }
                let (x, noted) = (
                    width as i32 * wide + 2,
                    end.min(reach.noted).saturating_sub(start),
                );
                let count = |nth: usize| {
                    Line::faint(if nth > 0 { "," } else { "" }).then(self.notation(
                        reach,
                        start + nth,
                        look,
                    ))
                };
                let focus = reach
                    .active
                    .filter(|active| (start..end).contains(active))
                    .map_or(0, |active| active - start);
                canvas.text(
                    x,
                    y + (tall - 1) / 2,
                    tape(canvas.width - x, noted, focus, count),
                );
            }
        });
    }

    /// The fields of one run, each above the bits that were really written for it.
    pub(super) fn bits_band(&self, placed: Option<PlacedRun>) -> Band<'_> {
        Band::new(
            if placed.is_some() {
                &["field", "bits"]
            } else {
                &["", ""]
            },
            move |canvas| {
                let Some(PlacedRun { run, first_bit, .. }) = placed else {
                    return;
                };
                let (code, mut bits) = (
                    self.text.code,
                    BitReader::new(self.bits.bytes(), Packing::HighFirst, first_bit..u64::MAX),
                );
                let bead = |field: RunField| {
                    let (role, name) = match field {
                        RunField::Marker(marker) => (
                            Role::Shaded,
                            format!("marker {}", self.labels.of(self.symbol(marker))),
                        ),
                        RunField::Count(count) => (Role::Neutral, format!("count {count}")),
                        RunField::Symbol(letter) => (
                            Role::Fill(self.labels.hue(self.symbol(letter))),
                            self.labels.of(self.symbol(letter)),
                        ),
                    };
                    let digits: String = bits
                        .by_ref()
                        .take(code.number(field).1 as usize)
                        .map(|bit| bit.to_string())
                        .collect();
                    Bead::new(
                        [Line::of(role, name), Line::of(role, digits)],
                        2,
                        Gap::Always,
                    )
                };
                let beads: Vec<_> = code.fields(run).into_iter().map(bead).collect();
                Ribbon::new("fields", beads.len(), |nth| beads[nth].clone()).line(canvas, 0, 0);
            },
        )
    }
}
