//! Run-length Verify: compare, set the size beside Huffman's, and see when the method loses.

use std::sync::Arc;

use super::bitmap::Bitmap;
use super::state::Runs;
use crate::input::WeightedText;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Bar, Bead, Canvas, Gap, Line, Ribbon, Role, chart};
use crate::scene::{
    Band, Check, MainPicture, Scene, caption, checklist, compare, compare_sizes, verdict_band,
};
use crate::words::{counted, number};

pub struct VerifyStage {
    pub runs: Arc<Runs>,
    /// `None` for a file that came without its text.
    pub trip: Option<RoundTrip>,
}

#[derive(Clone)]
pub struct RoundTrip {
    pub matches: bool,
    pub original: Arc<WeightedText>,
    /// The bytes in the same text's Huffman file.
    pub huffman: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Compare,
    Sizes,
    Losing,
}

impl VerifyStage {
    fn outcome(&self) -> (bool, String) {
        let file = &self.runs.file;
        match (&self.trip, &file.fault) {
            (_, Some(fault)) => (
                false,
                format!(
                    "Damaged at byte {}, after {}",
                    number(fault.offset),
                    counted(file.runs, "pair")
                ),
            ),
            (None, None) => (
                true,
                format!(
                    "Decoded to {}, with no original to compare",
                    counted(file.length, "byte")
                ),
            ),
            (Some(RoundTrip { matches: true, .. }), None) => (
                true,
                format!(
                    "Round trip verified: {} in, the same out",
                    counted(file.length, "byte")
                ),
            ),
            (Some(_), None) => (
                false,
                "Round trip failed: the output differs from the text".into(),
            ),
        }
    }

    fn average_run(&self) -> String {
        format!(
            "{:.1}",
            self.runs.file.length as f64 / self.runs.file.runs.max(1) as f64
        )
    }

    /// What went in and what came out, or only the output if there is no original.
    fn comparison(&self, judged: bool) -> MainPicture<'_> {
        let (runs, file) = (&*self.runs, &self.runs.file);
        let Some(trip) = &self.trip else {
            return runs.picture(runs.whole());
        };
        MainPicture::free(0, move |canvas| {
            let (original, find) = (trip.original.message.symbols(), runs.finder());
            let pair = |index: usize| {
                [
                    original.get(index),
                    (index < file.length).then(|| find(index).symbol.into()),
                ]
            };
            let names = |index| {
                pair(index).map(|symbol| {
                    symbol
                        .map(|symbol| runs.labels.name(symbol))
                        .unwrap_or_default()
                })
            };
            let fits = |bitmap: &Bitmap| {
                2 * bitmap.width as i32 + 2 <= canvas.width
                    && (file.length / bitmap.width) as i32 + 3 <= canvas.height
            };
            let Some(Bitmap { width, .. }) = runs.bitmap.filter(fits) else {
                return compare(canvas, original.len().max(file.length), 0, names, |index| {
                    judged.then(|| pair(index)[0] == pair(index)[1])
                });
            };
            let (lines, half) = (file.length.div_ceil(width + 1), canvas.width / 2);
            let wide = ((half - 1) / width as i32).min(2);
            canvas.sheet(lines as i32 + 2, |canvas| {
                for (side, title) in ["went in", "came out"].into_iter().enumerate() {
                    let pixels = |line: usize| {
                        (0..width * wide as usize)
                            .map(|x| names(line * (width + 1) + x / wide as usize)[side].clone())
                            .collect()
                    };
                    canvas.text(side as i32 * (half + 1), 0, Line::strong(title));
                    canvas.lines(side as i32 * (half + 1), 2, (0..lines).map(pixels));
                }
            });
        })
    }

    fn sizes(&self) -> Scene<'_> {
        let file = &self.runs.file;
        let (size, stored) = (file.bytes.len() as u64, file.length as u64);
        let bar = |name, bytes: u64, fill, role| {
            Bar::solid(
                Line::plain(name),
                bytes as f64,
                fill,
                Line::of(role, counted(bytes, "byte")),
            )
        };
        let bars: Vec<_> = [
            Some(bar("plain text", stored, Role::Neutral, Role::Strong)),
            Some(bar(
                "run-length file",
                size,
                Role::Active,
                if size < stored { Role::Good } else { Role::Bad },
            )),
            self.trip
                .as_ref()
                .map(|trip| bar("Huffman coding", trip.huffman, Role::Neutral, Role::Strong)),
        ]
        .into_iter()
        .flatten()
        .collect();
        let paint = move |canvas: &mut Canvas<'_>| {
            let rows = (canvas.height - 4).clamp(bars.len() as i32, 5 * bars.len() as i32);
            canvas.sheet(rows + 2, |canvas| {
                canvas.text(
                    0,
                    0,
                    Line::plain(format!("{} × 2 bytes = ", counted(file.runs, "run")))
                        .and(Role::Strong, counted(size, "byte")),
                );
                chart(&mut canvas.below(2), 0, &bars);
            });
        };
        let rival = if self.trip.is_some() {
            " Huffman coding, the other lesson, is there to compare."
        } else {
            ""
        };
        let why = format!(
            "Every pair takes 2 bytes, so only a run longer than 2 saves anything. These average {}.{rival}",
            self.average_run()
        );
        Scene::new(
            MainPicture::free(0, paint),
            caption(compare_sizes("The file", size, stored), why),
        )
    }

    /// When run-length encoding loses: eight symbols in runs of four, of two and of one.
    fn losing(&self) -> Scene<'_> {
        const LENGTH: usize = 8;
        let (file, labels) = (&self.runs.file, &self.runs.labels);
        let first = file.run(0).symbol;
        let other = (0..file.runs.min(1000))
            .map(|number| file.run(number).symbol)
            .find(|&symbol| symbol != first);
        let symbols = [
            first,
            other.unwrap_or(if first == b'x' { b'y' } else { b'x' }),
        ];
        let paint = move |canvas: &mut Canvas<'_>| {
            let (pitch, padding) = (
                (canvas.height / 3).clamp(2, 6),
                if canvas.width >= 110 {
                    4
                } else {
                    2 * i32::from(canvas.width >= 70)
                },
            );
            let cases = [
                (4, Role::Good, "long runs: it wins"),
                (2, Role::Strong, "runs of 2: no gain"),
                (1, Role::Bad, "runs of 1: it doubles"),
            ];
            canvas.sheet(3 * pitch - i32::from(pitch > 2), |canvas| {
                for ((run, role, verdict), y) in
                    cases.into_iter().zip((0..).step_by(pitch as usize))
                {
                    let (name, runs) = (
                        |nth: usize| labels.name(symbols[nth % 2].into()),
                        LENGTH / run,
                    );
                    canvas.text(
                        0,
                        y,
                        Line::of(role, verdict)
                            .and(Role::Plain, format!("  {LENGTH} bytes become {}", 2 * runs)),
                    );
                    let letter = |index: usize| Bead::new([name(index / run)], padding, Gap::Never);
                    let end = Ribbon::new("text", LENGTH, letter)
                        .tall(pitch > 4)
                        .line(canvas, y + 1, 0)
                        .last()
                        .map_or(0, |bead| bead.1.right());
                    canvas.text(end + 1, y + 1 + i32::from(pitch > 4), Line::faint("→"));
                    let byte = |index: usize| {
                        let count = Line::of(Role::Neutral, run.to_string());
                        Bead::new(
                            [if index.is_multiple_of(2) {
                                count
                            } else {
                                name(index / 2)
                            }],
                            padding,
                            Gap::Never,
                        )
                    };
                    let mut right =
                        canvas.part(Area::new(end + 3, 0, canvas.width - end - 3, canvas.height));
                    Ribbon::new("pairs", 2 * runs, byte)
                        .tall(pitch > 4)
                        .line(&mut right, y + 1, 0);
                }
            });
        };
        let why = format!(
            "Your runs average {}. Simple pictures have long runs, and suit it. Ordinary writing has hardly any, and needs Huffman coding instead.",
            self.average_run()
        );
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                "Run-length encoding loses whenever the runs average less than 2.",
                why,
            ),
        )
    }
}

impl StageScript for VerifyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        let is_sound = self.runs.file.fault.is_none();
        vec![
            (Part::Opening, 1),
            (Part::Compare, 1),
            (Part::Sizes, is_sound.into()),
            (Part::Losing, self.trip.is_some().into()),
        ]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        let ((passed, outcome), output) = (self.outcome(), self.comparison(part != Part::Opening));
        let (progress, scene) = match (part, &self.runs.file.fault) {
            (Part::Opening, _) => {
                let words = match self.trip {
                    Some(_) => caption(
                        "Did the text survive? Compare what came out with what went in.",
                        "From text to pairs and back again is called a round trip. Every symbol must match.",
                    ),
                    None => caption(
                        "This is what came out.",
                        "With no original to compare it with, only the pairs themselves can be checked.",
                    ),
                };
                ("the round trip", Scene::new(output, words))
            }
            (Part::Compare, Some(fault)) => {
                let found = format!("Expected {}; found {}.", fault.expected, fault.found);
                (
                    "the fault",
                    Scene::new(
                        checklist(vec![Check::Failed(found.clone())]),
                        caption(format!("{outcome}."), found),
                    ),
                )
            }
            (Part::Compare, None) => {
                let why = match self.trip {
                    Some(_) => "Every byte of the output was compared with the text.",
                    None => {
                        "Every pair is sound. The format has no checksum, so no more can be said."
                    }
                };
                (
                    "the round trip",
                    Scene::new(output, caption(format!("{outcome}."), why)),
                )
            }
            (Part::Sizes, _) => ("the saving", self.sizes()),
            (Part::Losing, _) => ("when it loses", self.losing()),
        };
        let band = if part == Part::Opening {
            Band::line(Line::default())
        } else {
            verdict_band(passed, outcome)
        };
        Scene {
            progress: progress.into(),
            band: Some(band),
            ..scene
        }
    }
}
