//! Verify: the round trip, the size worked out in bits, and what counts of other widths would give.

use std::sync::Arc;

use super::pictures::Reach;
use super::state::NotatedRuns;
use crate::codec::{Letter, RunCode, RunScheme};
use crate::input::WorkedSizes;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Bar, Canvas, Line, Role, titled_chart};
use crate::scene::{MainPicture, Scene, caption, compare, verdict_band};
use crate::words::{counted, number, rounded};

pub struct VerifyStage {
    runs: Arc<NotatedRuns>,
    /// The size with counts of each of several widths.
    sizes: Vec<(u8, u64)>,
    worked: WorkedSizes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Compare,
    Size,
    Widths,
}

impl VerifyStage {
    pub fn new(runs: Arc<NotatedRuns>) -> VerifyStage {
        let (text, own) = (&runs.text, runs.text.code.count_bits);
        let widths = (1..=8).chain((own > 8).then_some(own));
        let sizes = widths
            .map(|count_bits| {
                (
                    count_bits,
                    text.size(RunCode {
                        count_bits,
                        ..text.code
                    })
                    .bits,
                )
            })
            .collect();
        VerifyStage {
            sizes,
            worked: text.worked_sizes(),
            runs,
        }
    }

    fn paint_comparison(&self, canvas: &mut Canvas<'_>) {
        let (runs, half) = (&*self.runs, canvas.width / 2);
        if let RunScheme::Rows { width, colours } = runs.text.code.scheme
            && (width as i32) < half
        {
            for (x, title, placed) in [
                (0, "went in", &runs.written),
                (half + 1, "came out", &runs.read),
            ] {
                canvas.text(x, 0, Line::strong(title));
                let reach = Reach {
                    noted: 0,
                    ..Reach::whole(placed)
                };
                runs.paint_rows(
                    &mut canvas.part(Area::new(x, 1, half - 1, canvas.height - 1)),
                    reach,
                    width,
                    colours,
                    0,
                );
            }
            return;
        }
        let pair = |index: usize| {
            [&runs.text.letters, &runs.output].map(|letters| letters.get(index).copied())
        };
        let name = |letter: Option<Letter>| {
            letter
                .map(|letter| runs.labels.name(runs.symbol(letter)))
                .unwrap_or_default()
        };
        compare(
            canvas,
            runs.text.letters.len().max(runs.output.len()),
            0,
            |index| pair(index).map(name),
            |index| Some(pair(index)[0] == pair(index)[1]),
        );
    }

    fn bar(&self, name: String, bits: u64, is_own: bool) -> Bar {
        let role = if bits < self.runs.text.plain_bits() {
            Role::Good
        } else {
            Role::Bad
        };
        let name = Line::of(if is_own { Role::Lit } else { Role::Plain }, name);
        Bar::solid(
            name,
            bits as f64,
            if is_own { Role::Active } else { Role::Neutral },
            Line::of(role, counted(bits, "bit")),
        )
    }

    fn plain_bar(&self) -> Bar {
        let plain = self.runs.text.plain_bits();
        Bar::solid(
            Line::plain("plain"),
            plain as f64,
            Role::Shaded,
            Line::strong(counted(plain, "bit")),
        )
    }

    fn size(&self) -> Scene<'_> {
        let (
            runs,
            WorkedSizes {
                coded,
                plain,
                outcome,
            },
        ) = (&self.runs, &self.worked);
        let paint = move |canvas: &mut Canvas<'_>| {
            let lines = vec![
                Line::faint("plain    ").and(Role::Strong, plain),
                Line::faint("as runs  ").and(Role::Lit, coded),
            ];
            let bars = [
                self.plain_bar(),
                self.bar("as runs".into(), runs.bits.len(), true),
            ];
            titled_chart(
                canvas,
                "The size in bits",
                &bars,
                (canvas.height - 5).clamp(2, 10),
                lines,
            );
        };
        let code = runs.text.code;
        let why = match code.scheme {
            RunScheme::Flag { .. } => {
                "Short runs are left as they are, so it can lose only where the text has the marker itself.".into()
            }
            RunScheme::Pairs | RunScheme::Rows { .. } => {
                let each = runs.bits.len() as f64 / runs.written.len() as f64 / f64::from(code.symbol_bits);
                let average = runs.text.symbols as f64 / runs.written.len() as f64;
                format!(
                    "It wins only if each count stands for more than {} {}s on average. Here each stands for {}.",
                    rounded(each),
                    runs.text.noun(),
                    rounded(average)
                )
            }
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(format!("Here run-length encoding {outcome}."), why),
        )
    }

    fn widths(&self) -> Scene<'_> {
        let own = self.runs.text.code.count_bits;
        let paint = move |canvas: &mut Canvas<'_>| {
            let bars = self
                .sizes
                .iter()
                .map(|&(width, bits)| self.bar(counted(width, "bit"), bits, width == own));
            let bars: Vec<_> = [self.plain_bar()].into_iter().chain(bars).collect();
            let rows = (canvas.height - 2).clamp(bars.len() as i32, 3 * bars.len() as i32);
            titled_chart(
                canvas,
                "The size with counts of each width",
                &bars,
                rows,
                Vec::new(),
            );
        };
        let (width, least) = self
            .sizes
            .iter()
            .copied()
            .min_by_key(|&(width, bits)| (bits, width != own))
            .unwrap_or_default();
        let what = match least < self.runs.text.plain_bits() {
            true => format!(
                "Of these, counts of {} do best, at {}.",
                counted(width, "bit"),
                number(least)
            ),
            false => "No width of count wins here, because the runs are too short.".into(),
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                what,
                "A narrow count splits the long runs, and a wide one wastes bits on the short ones.",
            ),
        )
    }
}

impl StageScript for VerifyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Compare, 1), (Part::Size, 1), (Part::Widths, 1)]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        let (runs, is_sound) = (&self.runs, self.runs.is_sound());
        let verdict = match is_sound {
            true => format!(
                "Round trip verified: {} in, the same out",
                counted(runs.text.symbols, runs.text.noun())
            ),
            false => "Round trip failed: the output differs from the text".into(),
        };
        let (progress, scene) = match part {
            Part::Compare => {
                let words = caption(
                    format!("{verdict}."),
                    format!(
                        "To bits and back again is called a round trip. Every {} was compared.",
                        runs.text.noun()
                    ),
                );
                (
                    "the round trip",
                    Scene::new(
                        MainPicture::free(0, |canvas| self.paint_comparison(canvas)),
                        words,
                    ),
                )
            }
            Part::Size => ("the size", self.size()),
            Part::Widths => ("other counts", self.widths()),
        };
        Scene {
            progress: progress.into(),
            band: Some(verdict_band(is_sound, verdict)),
            ..scene
        }
    }
}
