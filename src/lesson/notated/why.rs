//! Why: what the notation is, and what its parts cost in bits.

use std::sync::Arc;

use super::pictures::Reach;
use super::state::NotatedRuns;
use crate::codec::{RunCode, RunForm, RunScheme};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Caption, Scene, caption};
use crate::words::{counted, number};

pub struct WhyStage(pub Arc<NotatedRuns>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Notation,
    Bits,
}

impl WhyStage {
    fn of_notation(&self) -> Caption {
        let runs = &self.0;
        match runs.text.code.scheme {
            RunScheme::Pairs => caption(
                "A run is the same symbol several times in a row.",
                "Instead of repeating it, just say how many there are. That is run-length encoding.",
            ),
            RunScheme::Rows { colours, .. } => caption(
                "With only two colours, a row needs just the lengths of its runs.",
                format!(
                    "A run is one colour several times in a row. The colours take turns, and every row starts with {}, so none needs naming.",
                    runs.quoted(colours[0])
                ),
            ),
            RunScheme::Flag { marker } => caption(
                "A run is the same symbol several times in a row. Only long ones are worth a count.",
                format!(
                    "So the rest is left as it is, and the marker {} warns the reader that a count comes next.",
                    runs.quoted(marker)
                ),
            ),
        }
    }

    fn of_bits(&self) -> Caption {
        let code @ RunCode {
            count_bits,
            symbol_bits,
            scheme,
        } = self.0.text.code;
        let what = format!(
            "A count gets {}, so it can go up to {}.",
            counted(count_bits, "bit"),
            number(code.longest())
        );
        let symbol = counted(symbol_bits, "bit");
        let why = match scheme {
            RunScheme::Pairs => format!(
                "A symbol takes {symbol}, so a run takes {}. A longer run must be split.",
                count_bits + symbol_bits
            ),
            RunScheme::Rows { width, .. } if width <= code.longest() => {
                format!(
                    "That is enough for a whole row of {}. Stored plainly, a pixel takes 1 bit.",
                    number(width)
                )
            }
            RunScheme::Rows { .. } => {
                "A longer run must be split. Stored plainly, a pixel takes 1 bit.".into()
            }
            RunScheme::Flag { .. } => format!(
                "A symbol takes {symbol}, and so does the marker. A marked run takes {}, so it pays from {} symbols on.",
                count_bits + 2 * symbol_bits,
                code.least_paying()
            ),
        };
        caption(what, why)
    }
}

impl StageScript for WhyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Notation, 1), (Part::Bits, 1)]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        /// How many runs are searched for a long one to show.
        const SEARCHED: usize = 40;
        let (runs, written) = (&*self.0, &self.0.written);
        let counted_runs = (0..written.len().min(SEARCHED))
            .rev()
            .filter(|&nth| written[nth].run.form != RunForm::Literal);
        let active = (part == Part::Bits).then(|| {
            counted_runs
                .max_by_key(|&nth| written[nth].run.count)
                .unwrap_or(0)
        });
        let words = if part == Part::Bits {
            self.of_bits()
        } else {
            self.of_notation()
        };
        Scene {
            progress: format!("{} of 2", part as usize + 1),
            band: Some(runs.bits_band(active.map(|nth| written[nth]))),
            ..Scene::new(
                runs.picture(Reach {
                    active,
                    ..Reach::whole(written)
                }),
                words,
            )
        }
    }
}
