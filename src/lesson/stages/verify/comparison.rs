//! The text that went in, above the text that came out.

use super::verdict_band;
use crate::codec::SymbolId;
use crate::lesson::beads::Beads;
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Band, Caption, Main, Scene, caption};
use crate::lesson::study::Study;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::words::{counted, number};

#[derive(Clone, Copy)]
pub struct Comparison<'a> {
    pub study: &'a Study,
    pub decoded: &'a Playback,
}

impl<'a> Comparison<'a> {
    pub fn passed(self) -> bool {
        self.decoded.difference.is_none() && self.decoded.fault.is_none()
    }

    fn pair(self, index: usize) -> [Option<SymbolId>; 2] {
        [self.study.subject.message.symbols().get(index), self.decoded.symbol(index as u64)]
    }

    pub fn verdict(self) -> Band<'a> {
        let text = match (self.decoded.difference, &self.decoded.fault) {
            (None, None) => {
                format!("Round trip verified: {} in, the same out", counted(self.decoded.symbols, "symbol"))
            }
            (Some(at), _) => format!("Round trip failed: the first difference is at symbol {}", number(at + 1)),
            (None, Some(fault)) => format!("Round trip failed: the file is damaged at byte {}", number(fault.offset)),
        };
        verdict_band(self.passed(), text)
    }

    fn paint(self, canvas: &mut Canvas<'_>, judged: bool) {
        const NAMES: i32 = 9;
        let (labels, count) = (&self.study.labels, self.study.subject.message.len().max(self.decoded.symbols as usize));
        // The verdict takes these rows at the next step, and the text must not move then.
        let mut canvas = canvas.below(if judged { 0 } else { 1 + i32::from(canvas.height >= 13) });
        let fitting =
            (canvas.width - NAMES) / count.max(1) as i32 - labels.widest(self.study.ranked.iter().copied()) as i32;
        let (beads, padding) =
            (Beads::close(labels, canvas.look), if count < 100 { fitting.clamp(0, 10) & !1 } else { 0 });
        let faces = |index: usize| {
            let [text, output] = self.pair(index);
            let is_same = text.map(|symbol| labels.alphabet.spelling(symbol))
                == output.map(|symbol| self.decoded.labels().alphabet.spelling(symbol));
            let mark = match is_same {
                _ if !judged => Line::default(),
                true => Line::of(Role::Good, "✓"),
                false => Line::of(Role::Fault, "✗"),
            };
            let [text, output] =
                [text.map(|symbol| labels.name(symbol)), output.map(|symbol| self.decoded.labels().name(symbol))];
            [text.unwrap_or_default(), output.unwrap_or_default(), mark]
        };
        // A short text has room for a tall ribbon of its own, and so has its output.
        let tall = padding > 0 && canvas.height >= 10;
        canvas.sheet(if tall { 9 } else { canvas.height }, |canvas| {
            canvas.text(0, tall.into(), Line::faint("went in"));
            canvas.text(0, if tall { 5 } else { 1 }, Line::faint("came out"));
            let mut canvas = canvas.part(Area::new(NAMES, 0, canvas.width - NAMES, canvas.height));
            if !tall {
                let first = self.decoded.difference.filter(|_| judged).map_or(0, |at| at as usize);
                return Ribbon::new("compared", count, |index| Bead { padding, ..beads.letter(faces(index)) })
                    .page(&mut canvas, first);
            }
            for (row, name) in ["went in", "came out", "marks"].into_iter().enumerate() {
                let bead = |index| {
                    let (width, face) =
                        (Bead::new(faces(index), padding, Gap::Never).width(), faces(index)[row].clone());
                    Bead::new([face.clone()], width - face.width(), Gap::Never)
                };
                Ribbon::new(name, count, bead).tall(row < 2).line(&mut canvas, 4 * row as i32, 0);
            }
        });
    }

    fn caption(self) -> Caption {
        let noticed = match &self.decoded.fault {
            Some(fault) => {
                format!("The reader noticed too, at byte {}: it expected {}.", number(fault.offset), fault.expected)
            }
            None => "The reader noticed nothing, as this format has no checksum.".into(),
        };
        match self.decoded.difference {
            None if self.passed() => {
                let all = if self.decoded.symbols == 1 {
                    "the one symbol".into()
                } else {
                    format!("all {} symbols", number(self.decoded.symbols))
                };
                caption(
                    "Round trip verified.",
                    format!(
                        "The reader had only the file, and gave back {all} exactly. Compression that loses nothing is called lossless."
                    ),
                )
            }
            None => caption("The symbols match, but the file is damaged.", noticed),
            Some(at) => {
                let [text, output] = self.pair(at as usize);
                let text = text.map_or("nothing".into(), |symbol| self.study.labels.quoted(symbol));
                let output = output.map_or("nothing".into(), |symbol| self.decoded.labels().quoted(symbol));
                caption(
                    format!("At symbol {} the text has {text}, but the output has {output}.", number(at + 1)),
                    noticed,
                )
            }
        }
    }

    pub fn scene(self, judged: bool) -> Scene<'a> {
        let opening = || {
            caption(
                "Did the text survive? Compare what went in with what came out.",
                "From text to bits and back again is called a round trip. Every symbol must match.",
            )
        };
        Scene::new(
            Main::free(0, move |canvas| self.paint(canvas, judged)),
            if judged { self.caption() } else { opening() },
        )
    }
}
