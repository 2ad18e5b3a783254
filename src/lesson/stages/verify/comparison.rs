//! The text that went in, above the text that came out.

use super::verdict_band;
use crate::codec::SymbolId;
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Band, Caption, Main, Scene, caption};
use crate::lesson::study::Study;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, page_padding};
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
        let (labels, decoded) = (&self.study.labels, self.decoded.labels());
        let pair = |index: usize| {
            let [text, output] = self.pair(index);
            [text.map(|symbol| labels.name(symbol)), output.map(|symbol| decoded.name(symbol))]
                .map(Option::unwrap_or_default)
        };
        let is_same = |index: usize| {
            let [text, output] = self.pair(index);
            text.map(|symbol| labels.alphabet.spelling(symbol))
                == output.map(|symbol| decoded.alphabet.spelling(symbol))
        };
        let (count, first) = (
            self.study.subject.message.len().max(self.decoded.symbols as usize),
            self.decoded.difference.filter(|_| judged),
        );
        compare(canvas, count, first.map_or(0, |at| at as usize), pair, |index| judged.then(|| is_same(index)));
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
                let all = if self.decoded.symbols <= 2 {
                    "the text".into()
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

/// Each `pair` of what went in and what came out, from `focus` on, with a mark once it is known whether they match.
pub fn compare(
    canvas: &mut Canvas<'_>,
    count: usize,
    focus: usize,
    pair: impl Fn(usize) -> [Line; 2],
    matches: impl Fn(usize) -> Option<bool>,
) {
    const NAMES: i32 = 9;
    let faces = |index: usize| {
        let ([text, output], mark) = (
            pair(index),
            matches(index).map(|is_same| if is_same { Line::of(Role::Good, "✓") } else { Line::of(Role::Fault, "✗") }),
        );
        [text, output, mark.unwrap_or_default()]
    };
    let bead = |index, padding| {
        let bead = Bead::new(faces(index), padding, Gap::Never);
        Bead { gap: if padding == 0 && bead.width() > 2 { Gap::Always } else { Gap::Never }, ..bead }
    };
    let room = canvas.width - NAMES;
    let padding = if count < 100 {
        (room - (0..count).map(|index| bead(index, 0).width()).sum::<i32>()) / count.max(1) as i32
    } else {
        0
    }
    .clamp(0, 10);
    // A short text has room for a tall ribbon of its own, and so has its output.
    let tall = padding > 0 && canvas.height >= 10;
    canvas.sheet(if tall { 9 } else { canvas.height }, |canvas| {
        canvas.text(0, tall.into(), Line::faint("went in"));
        canvas.text(0, if tall { 5 } else { 1 }, Line::faint("came out"));
        let mut canvas = canvas.part(Area::new(NAMES, 0, room, canvas.height));
        if !tall {
            // A sentence spreads over the page, if all of it fits that way.
            let is_short = count as u64 <= (room / 3 * ((canvas.height + 1) / 4)).max(0) as u64;
            let padding = padding.max(if is_short { 2 } else { page_padding(&canvas) });
            return Ribbon::new("compared", count, |index| bead(index, padding)).page(&mut canvas, focus);
        }
        for (row, name) in ["went in", "came out", "marks"].into_iter().enumerate() {
            let face = |index| {
                let (whole, face) = (bead(index, padding), faces(index)[row].clone());
                Bead::new([face.clone()], whole.width() - face.width(), Gap::Never)
            };
            Ribbon::new(name, count, face).tall(row < 2).line(&mut canvas, 4 * row as i32, 0);
        }
    });
}
