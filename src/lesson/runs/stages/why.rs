//! Why: the idea of a run, and what it costs to store one.

use crate::codec::{RunCode, RunForm, RunScheme};
use crate::lesson::runs::pictures::{CardState, PairedTextView, pair_card};
use crate::lesson::runs::reach::{LocatedRun, Reach, RunDirection, RunWork};
use crate::lesson::runs::state::RunsLesson;
use crate::lesson::runs::storage::notated::NotatedRuns;
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::words::{counted, number};

/// How many byte pairs are searched for an example, and the longest run that can be drawn whole.
const SEARCHED_PAIRS: usize = 4096;
const LONGEST_EXAMPLE: usize = 20;
/// How many notated runs are searched for an example.
const SEARCHED_RUNS: usize = 40;

pub struct RunsWhyStage(pub RunsLesson);

#[derive(Clone, Copy)]
pub enum RunsWhyStep {
    /// The whole text, and the same text as runs.
    Idea,
    /// What one long run is stored as.
    Cost,
}

impl StageScript for RunsWhyStage {
    type Part = RunsWhyStep;
    type Step = RunsWhyStep;
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(RunsWhyStep, u64)> {
        vec![(RunsWhyStep::Idea, 1), (RunsWhyStep::Cost, 1)]
    }

    fn step(&self, part: RunsWhyStep, _: u64) -> RunsWhyStep {
        part
    }

    fn scene(&self, step: RunsWhyStep) -> Scene<'_> {
        let (progress, scene) = match step {
            RunsWhyStep::Idea => ("1 of 2", self.idea()),
            RunsWhyStep::Cost => ("2 of 2", self.cost()),
        };
        Scene {
            progress: progress.into(),
            ..scene
        }
    }
}

impl RunsWhyStage {
    fn idea(&self) -> Scene<'_> {
        let whole = self.0.finished(RunDirection::Encoding);
        match &self.0 {
            RunsLesson::Paired(runs) => {
                let picture = MainPicture::free(0, move |canvas| paint_sizes(canvas, runs, whole));
                Scene::new(picture, sizes_caption(runs))
            }
            RunsLesson::Notated(runs) => self.0.scene(whole, notation_caption(runs)),
        }
    }

    fn cost(&self) -> Scene<'_> {
        let example = self.example();
        match &self.0 {
            RunsLesson::Paired(runs) => {
                let picture = MainPicture::free(0, move |canvas| paint_pair(canvas, runs, example));
                Scene::new(picture, pair_caption(runs, example))
            }
            RunsLesson::Notated(runs) => {
                let reach = Reach {
                    work: Some(RunWork::Writing(example)),
                    ..self.0.finished(RunDirection::Encoding)
                };
                self.0.scene(reach, bits_caption(runs.text.code))
            }
        }
    }

    /// The longest early run that has a count and can be drawn, or else the first run.
    fn example(&self) -> LocatedRun {
        let mut candidates = Vec::new();
        match &self.0 {
            RunsLesson::Paired(runs) => {
                for number in 0..runs.file.runs.min(SEARCHED_PAIRS) {
                    let count = runs.file.run(number).count;
                    if count <= LONGEST_EXAMPLE {
                        candidates.push((number, count));
                    }
                }
                runs.file.numbered(first_longest(&candidates))
            }
            RunsLesson::Notated(runs) => {
                for (number, placed) in runs.written.iter().take(SEARCHED_RUNS).enumerate() {
                    if placed.run.form != RunForm::Literal {
                        candidates.push((number, placed.run.count));
                    }
                }
                runs.located(RunDirection::Encoding, first_longest(&candidates))
            }
        }
    }
}

/// Of these numbers of runs with their counts, the first with the largest count. With none, 0.
fn first_longest(candidates: &[(usize, usize)]) -> usize {
    // Of equal ones `max_by_key` takes the last, so the search runs backwards.
    let longest = candidates.iter().rev().max_by_key(|(_, count)| count);
    longest.map_or(0, |&(number, _)| number)
}

fn sizes_caption(runs: &PairedRuns) -> Caption {
    let length = runs.file.length;
    let size = runs.file.bytes.len();
    let bytes = counted(size, "byte");
    let what = if size < length {
        let symbols = counted(length, "symbol");
        format!(
            "The same {symbols}, in {bytes} instead of {}.",
            number(length)
        )
    } else {
        format!(
            "Run-length encoding cannot shrink this: {bytes} against {}.",
            number(length)
        )
    };
    caption(
        what,
        "A symbol is one letter, mark or pixel. A run is the same symbol several times in a row. \
         Instead of repeating it, just say how many there are.",
    )
}

/// The text above its pairs, each under a heading with its size.
fn paint_sizes(canvas: &mut Canvas<'_>, runs: &PairedRuns, whole: Reach) {
    const HEADINGS: i32 = 2;
    let zoom = canvas.zoom();
    let face_height = zoom.pick(1, 3, 3);
    let other_rows = HEADINGS + 2 * face_height;
    let text = PairedTextView::new(runs, whole);
    let gap = if canvas.height > 8 {
        zoom.pick(1, 2, 2)
    } else {
        0
    };
    let mut text_rows = (canvas.height - other_rows - 2 * gap).max(2);
    let is_one_row = runs.bitmap.is_none() && text.fits_one_row(canvas.width);
    if is_one_row {
        text_rows = text_rows.min(PairedTextView::row_height(zoom));
    }

    let length = runs.file.length;
    let size = runs.file.bytes.len();
    let mut as_text = String::from("  as plain text");
    let mut as_runs = String::from("  as runs");
    if canvas.width > 60 {
        as_text += ": 1 byte, or 8 bits, for every symbol";
        as_runs += ": a count and a symbol for each";
    }
    let role = if size < length { Role::Good } else { Role::Bad };
    let text_heading = Line::strong(counted(length, "byte")).and(Role::Plain, as_text);
    let runs_heading = Line::of(role, counted(size, "byte")).and(Role::Plain, as_runs);

    let look = canvas.look;
    let growth = if is_one_row {
        zoom.pick(0, 6, 10)
    } else {
        zoom.pick(0, 2, 2)
    };
    let cards = Ribbon::new("sizes", runs.file.runs, |number| {
        let mut card = pair_card(runs, number, CardState::Done, look);
        card.padding += growth;
        card
    });
    let cards = cards.with_heights(face_height, face_height);
    canvas.sheet(text_rows + other_rows + gap, |canvas| {
        canvas.text(0, 0, text_heading);
        let mut above = canvas.part(Area::new(0, 1, canvas.width, text_rows));
        if is_one_row {
            text.paint_row(&mut above, zoom);
        } else {
            text.paint(&mut above);
        }
        let y = 1 + text_rows + gap;
        canvas.text(0, y, runs_heading);
        cards.line(canvas, y + 1, 0);
    });
}

fn pair_caption(runs: &PairedRuns, run: LocatedRun) -> Caption {
    let name = runs.labels.quoted(run.symbol);
    caption(
        format!(
            "Each run is written as a pair: here {}, then {name}.",
            run.count
        ),
        "This is run-length encoding. The file is just these pairs, one after another. \
         But does it always make a text smaller? Watch the short runs.",
    )
}

/// One run, and below it its pair.
fn paint_pair(canvas: &mut Canvas<'_>, runs: &PairedRuns, run: LocatedRun) {
    let zoom = canvas.zoom();
    let tall = canvas.height >= 14;
    let head = if tall { zoom.pick(3, 5, 7) } else { 1 };
    let face_height = zoom.tile_height();
    let pair_top = head + if tall { zoom.pick(3, 4, 5) } else { 2 };
    let height = pair_top + 2 * face_height + if tall { 4 } else { 2 };
    let most_padding = zoom.pick(6, 12, 18);
    let share = canvas.width / run.count.max(1) as i32;
    let room = (share - zoom.pick(1, 2, 2)).clamp(0, most_padding);
    let gap = zoom.pick(Gap::Never, Gap::Always, Gap::Always);
    // An even padding keeps a letter in the middle of its bead.
    let letter = Bead::new([runs.labels.name(run.symbol)], room - room % 2, gap);
    let card = Bead {
        padding: most_padding,
        ..pair_card(runs, run.number, CardState::Done, canvas.look)
    };
    let run_heading = Line::strong(format!("A run of {}", run.count)).and(
        Role::Plain,
        format!("  takes {}", counted(run.count, "byte")),
    );
    let pair_heading =
        Line::strong("Its pair").and(Role::Plain, "  takes 2 bytes, for any run up to 255");

    canvas.sheet(height, |canvas| {
        canvas.text(0, 0, run_heading);
        Ribbon::new("run", run.count, |_| letter.clone())
            .with_heights(head, 1)
            .line(canvas, 1, 0);
        canvas.text(0, pair_top, pair_heading);
        let drawn = Ribbon::new("pair", 1, |_| card.clone())
            .with_heights(face_height, face_height)
            .line(canvas, pair_top + 1, 0);
        let x = drawn.first().map_or(0, |(_, area)| area.right()) + 1;
        let y = pair_top + 1 + face_height / 2;
        canvas.text(x, y, Line::of(Role::Lit, "← the count: 1 byte"));
        canvas.text(
            x,
            y + face_height,
            Line::of(Role::Lit, "← the symbol: 1 byte"),
        );
    });
}

fn notation_caption(runs: &NotatedRuns) -> Caption {
    match runs.text.code.scheme {
        RunScheme::Pairs => caption(
            "A run is the same symbol several times in a row.",
            "Instead of repeating it, just say how many there are. That is run-length encoding.",
        ),
        RunScheme::Rows { colours, .. } => caption(
            "With only two colours, a row needs just the lengths of its runs.",
            format!(
                "A run is one colour several times in a row. The colours take turns, \
                 and every row starts with {}, so none needs naming.",
                runs.labels.quoted(runs.symbol(colours[0]))
            ),
        ),
        RunScheme::Flag { marker } => caption(
            "A run is the same symbol several times in a row. Only long ones are worth a count.",
            format!(
                "So the rest is left as it is, and the marker {} warns the reader \
                 that a count comes next.",
                runs.labels.quoted(runs.symbol(marker))
            ),
        ),
    }
}

fn bits_caption(code: RunCode) -> Caption {
    let what = format!(
        "A count gets {}, so it can go up to {}.",
        counted(code.count_bits, "bit"),
        number(code.longest())
    );
    let symbol = counted(code.symbol_bits, "bit");
    let why = match code.scheme {
        RunScheme::Pairs => format!(
            "A symbol takes {symbol}, so a run takes {}. A longer run must be split.",
            code.count_bits + code.symbol_bits
        ),
        RunScheme::Rows { width, .. } if width <= code.longest() => format!(
            "That is enough for a whole row of {}. Stored plainly, a pixel takes 1 bit.",
            number(width)
        ),
        RunScheme::Rows { .. } => {
            "A longer run must be split. Stored plainly, a pixel takes 1 bit.".into()
        }
        RunScheme::Flag { .. } => format!(
            "A symbol takes {symbol}, and so does the marker. \
             A marked run takes {}, so it pays from {} symbols on.",
            code.count_bits + 2 * code.symbol_bits,
            code.least_paying()
        ),
    };
    caption(what, why)
}
