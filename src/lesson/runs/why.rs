//! Run-length Why: the text beside its pairs, what a pair is, and the question of when it pays.

use std::sync::Arc;

use super::state::Runs;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{counted, number};

/// How many runs are searched for a long one to show.
const SEARCHED: usize = 4096;

pub struct WhyStage(pub Arc<Runs>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Sizes,
    Pair,
}

impl WhyStage {
    fn sizes(&self) -> Scene<'_> {
        let (runs, length, size) = (&*self.0, self.0.file.length, self.0.file.bytes.len());
        let paint = move |canvas: &mut Canvas<'_>| {
            let (look, air) = (canvas.look, i32::from(canvas.height > 8));
            let most = (canvas.height - 4 - 2 * air).max(2);
            let rows = if runs.bitmap.is_none() && runs.is_one_row(canvas) {
                most.min(6)
            } else {
                most
            };
            canvas.sheet(rows + 4 + air, |canvas| {
                let how = if canvas.width > 60 {
                    "  as plain text: 1 byte, or 8 bits, for every symbol"
                } else {
                    "  as plain text"
                };
                canvas.text(
                    0,
                    0,
                    Line::strong(counted(length, "byte")).and(Role::Plain, how),
                );
                runs.paint(
                    &mut canvas.part(Area::new(0, 1, canvas.width, rows)),
                    runs.whole(),
                );
                let (role, y) = (
                    if size < length { Role::Good } else { Role::Bad },
                    rows + 1 + air,
                );
                let how = if canvas.width > 60 {
                    "  as runs: a count and a symbol for each"
                } else {
                    "  as runs"
                };
                canvas.text(
                    0,
                    y,
                    Line::of(role, counted(size, "byte")).and(Role::Plain, how),
                );
                Ribbon::new("sizes", runs.file.runs, |number| {
                    runs.pair(number, None, look)
                })
                .line(canvas, y + 1, 0);
            });
        };
        let what = match size < length {
            true => format!(
                "The same {}, in {} instead of {}.",
                counted(length, "symbol"),
                counted(size, "byte"),
                number(length)
            ),
            false => {
                format!(
                    "Run-length encoding cannot shrink this: {} against {}.",
                    counted(size, "byte"),
                    number(length)
                )
            }
        };
        let why = "A symbol is one letter, mark or pixel. A run is the same symbol several times in a row. Instead of repeating it, just say how many there are.";
        Scene::new(MainPicture::free(0, paint), caption(what, why))
    }

    fn pair(&self) -> Scene<'_> {
        let (runs, file) = (&*self.0, &self.0.file);
        // The longest run that can be drawn whole, or else the first.
        let drawn = (0..file.runs.min(SEARCHED))
            .rev()
            .filter(|&number| file.run(number).count <= 20);
        let number = drawn
            .max_by_key(|&number| file.run(number).count)
            .unwrap_or(0);
        let (run, symbol) = (file.run(number), file.run(number).symbol.into());
        let paint = move |canvas: &mut Canvas<'_>| {
            let (tall, look) = (canvas.height >= 14, canvas.look);
            let (rows, padding) = (
                if tall { 3 } else { 1 },
                (canvas.width / run.count.max(1) as i32 - 1).clamp(0, 6) & !1,
            );
            canvas.sheet(2 * rows + 5 + i32::from(tall), |canvas| {
                canvas.text(
                    0,
                    0,
                    Line::strong(format!("A run of {}", run.count)).and(
                        Role::Plain,
                        format!("  takes {}", counted(run.count, "byte")),
                    ),
                );
                let letter = |_| Bead::new([runs.labels.name(symbol)], padding, Gap::Never);
                Ribbon::new("run", run.count, letter)
                    .tall(tall)
                    .line(canvas, 1, 0);
                let y = rows + 2 + i32::from(tall);
                canvas.text(
                    0,
                    y,
                    Line::strong("Its pair")
                        .and(Role::Plain, "  takes 2 bytes, for any run up to 255"),
                );
                let pair = |_| Bead {
                    padding: 6,
                    ..runs.pair(number, None, look)
                };
                let end = Ribbon::new("pair", 1, pair)
                    .line(canvas, y + 1, 0)
                    .first()
                    .map_or(0, |bead| bead.1.right());
                canvas.lines(
                    end + 1,
                    y + 1,
                    ["← the count: 1 byte", "← the symbol: 1 byte"]
                        .map(|text| Line::of(Role::Lit, text)),
                );
            });
        };
        let what = format!(
            "Each run is written as a pair: here {}, then {}.",
            run.count,
            runs.labels.quoted(symbol)
        );
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                what,
                "This is run-length encoding. The file is just these pairs, one after another. But does it always make a text smaller? Watch the short runs.",
            ),
        )
    }
}

impl StageScript for WhyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Sizes, 1), (Part::Pair, 1)]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        Scene {
            progress: format!("{} of 2", part as usize + 1),
            ..if part == Part::Sizes {
                self.sizes()
            } else {
                self.pair()
            }
        }
    }
}
