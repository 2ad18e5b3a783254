//! Runs as coloured bands, pairs as cards, and a text of two symbols in equal lines as a picture.

use std::cell::Cell;

use super::bitmap::Bitmap;
use super::file::LocatedRun;
use super::state::Runs;
use crate::codec::Run;
use crate::picture::{
    Area, Bead, Canvas, Gap, Key, Line, Look, Pan, Ribbon, Role, Shape, page_padding, scroll,
    width_of,
};
use crate::scene::{Band, MainPicture};

/// The names of the two ribbons. A pixel uses the same key as its bead, so that one can be animated
/// from the other.
pub const TEXT: &str = "text";
pub const PAIRS: &str = "pairs";

/// How far a step has got in the text.
#[derive(Clone, Copy, Default)]
pub struct TextProgress {
    /// The symbols that are in colour.
    pub done: usize,
    /// Whether the rest of the text is known.
    pub rest_shown: bool,
    pub cursor: Option<usize>,
    /// The run that has just come out of its pair.
    pub expanded: Option<usize>,
}

impl TextProgress {
    /// The place to keep in view. A text that is merely shown whole is shown from its start.
    fn focus(self, length: usize) -> usize {
        let is_at_work = self.done < length || self.expanded.is_some();
        self.cursor.unwrap_or(if is_at_work {
            self.done.saturating_sub(1)
        } else {
            0
        })
    }
}

impl Runs {
    pub(super) fn whole(&self) -> TextProgress {
        TextProgress {
            done: self.file.length,
            ..TextProgress::default()
        }
    }

    /// Finds the run at each position, quickly when positions come in order.
    pub(super) fn finder(&self) -> impl Fn(usize) -> LocatedRun + '_ {
        let last = Cell::new(self.file.at(0));
        move |position| {
            let known = last.get();
            if position == known.start + known.count && known.number + 1 < self.file.runs {
                let next = self.file.run(known.number + 1);
                last.set(LocatedRun {
                    number: known.number + 1,
                    start: position,
                    count: next.count,
                    symbol: next.symbol,
                });
            } else if !(known.start..known.start + known.count).contains(&position) {
                last.set(self.file.at(position));
            }
            last.get()
        }
    }

    pub(super) fn picture(&self, reach: TextProgress) -> MainPicture<'_> {
        let least = self.bitmap.map_or(
            if self.file.length <= 38 {
                2 * self.file.length as i32
            } else {
                40
            },
            |bitmap| 2 * bitmap.width as i32 + 3,
        );
        MainPicture::free(least, move |canvas| self.paint(canvas, reach))
    }

    pub(super) fn paint(&self, canvas: &mut Canvas<'_>, reach: TextProgress) {
        match self
            .bitmap
            .filter(|bitmap| (bitmap.width as i32) < canvas.width)
        {
            Some(bitmap) => self.pixels(canvas, bitmap, reach),
            None if self.is_one_row(canvas) => self.row(canvas, reach),
            None => self.bands(canvas, reach),
        }
    }

    pub(super) fn is_one_row(&self, canvas: &Canvas<'_>) -> bool {
        let width = |number| {
            self.file.run(number).count as i32
                * width_of(&self.labels.of(self.file.run(number).symbol.into()))
        };
        self.file.length <= 200 && (0..self.file.runs).map(width).sum::<i32>() <= canvas.width
    }

    fn letter(&self, run: LocatedRun, position: usize, reach: TextProgress) -> Bead {
        let symbol = run.symbol.into();
        let face = if position < reach.done {
            self.labels.name(symbol)
        } else {
            Line::plain(self.labels.of(symbol))
        };
        let arrival = (Some(run.number) == reach.expanded)
            .then(|| (0, Key::bead(PAIRS, run.number as u64, 1)));
        Bead {
            arrival,
            ..Bead::new([face], 0, Gap::Never)
        }
    }

    /// A short text, as wide as there is room for, with a brace and a count under each run.
    fn row(&self, canvas: &mut Canvas<'_>, reach: TextProgress) {
        let (find, tall, length) = (self.finder(), canvas.height >= 6, self.file.length);
        let used: i32 = (0..length)
            .map(|position| self.letter(find(position), position, reach).width())
            .sum();
        let padding = ((canvas.width - used) / length.max(1) as i32).min(6);
        let bead = |position| Bead {
            padding,
            ..self.letter(find(position), position, reach)
        };
        canvas.sheet(if tall { 6 } else { 3 }, |canvas| {
            let beads = Ribbon::new(
                TEXT,
                if reach.rest_shown { length } else { reach.done },
                bead,
            )
            .tall(tall)
            .line(canvas, tall.into(), 0);
            for run in beads[..reach.done.min(beads.len())]
                .chunk_by(|a, b| find(a.0).number == find(b.0).number)
            {
                let (first, last) = (run[0].1, run[run.len() - 1].1);
                let width = last.right() - first.x;
                let role = if reach.cursor.is_some() && run[run.len() - 1].0 + 1 == reach.done {
                    Role::Lit
                } else {
                    Role::Plain
                };
                let brace = if width > 1 {
                    format!("╰{}╯", "─".repeat(width as usize - 2))
                } else {
                    "│".into()
                };
                canvas.text(first.x, first.bottom(), Line::of(role, brace));
                canvas.label(
                    first.x + (width - 1) / 2,
                    first.bottom() + 1,
                    Line::of(
                        if role == Role::Lit {
                            role
                        } else {
                            Role::Strong
                        },
                        run.len().to_string(),
                    ),
                );
            }
            if let Some((_, area)) = reach.cursor.and_then(|cursor| beads.get(cursor)) {
                canvas
                    .label(area.middle().x, area.y - 1, Line::of(Role::Lit, "▼"))
                    .keyed(Key("reading", 0));
            }
        });
    }

    /// Under each run is a rule that ends in its count.
    fn bands(&self, canvas: &mut Canvas<'_>, reach: TextProgress) {
        let count = if reach.rest_shown {
            self.file.length
        } else {
            reach.done
        };
        let (find, padding) = (self.finder(), page_padding(canvas));
        let bead = |position: usize| {
            let run = find(position);
            let (mut bead, end) = (
                self.letter(run, position, reach),
                (run.start + run.count).min(reach.done),
            );
            let (width, digits) = (
                (bead.width() + padding) as usize,
                end.saturating_sub(run.start).to_string(),
            );
            // The rule is written from its right end, where the count is.
            let column = |from_end: usize| match digits.len().checked_sub(from_end + 1) {
                Some(digit) => char::from(digits.as_bytes()[digit]),
                None if from_end + 1 == (end - run.start) * width => '╰',
                None => '─',
            };
            bead.faces.push(match end.checked_sub(position + 1) {
                None if Some(position) == reach.cursor => Line::of(Role::Lit, "▲"),
                None => Line::default(),
                Some(left) => {
                    let role = if reach.cursor.is_some() && end == reach.done {
                        Role::Lit
                    } else {
                        Role::Plain
                    };
                    Line::of(
                        role,
                        (left * width..(left + 1) * width)
                            .rev()
                            .map(column)
                            .collect::<String>(),
                    )
                }
            });
            Bead {
                padding: width as i32 - bead.width(),
                ..bead
            }
        };
        Ribbon::new(TEXT, count, bead).page(canvas, reach.focus(self.file.length));
    }

    fn pixels(&self, canvas: &mut Canvas<'_>, bitmap: Bitmap, reach: TextProgress) {
        let (stride, cursor) = (bitmap.width + 1, reach.focus(self.file.length));
        let (lines, find) = (self.file.length.div_ceil(stride), self.finder());
        let room = (canvas.height - 2 * i32::from(canvas.height > 8)).max(1);
        let tall = (room / lines as i32)
            .min((canvas.width - 3) / bitmap.width as i32 / 2)
            .clamp(1, 3);
        let wide = (2 * tall)
            .min((canvas.width - 1) / bitmap.width as i32)
            .max(1);
        let shown = (room / tall) as usize;
        let (first, y) = scroll(
            (cursor / stride + 2).saturating_sub(shown),
            lines.saturating_sub(shown),
            shown / 2,
            canvas.pan.y,
        );
        if lines > shown {
            canvas.overflows(Pan { x: 0, y });
        }
        for position in first * stride..((first + shown) * stride).min(if reach.rest_shown {
            self.file.length
        } else {
            reach.done
        }) {
            let (run, (line, column)) = (
                find(position),
                (position / stride - first, position % stride),
            );
            let (symbol, is_end) = (run.symbol.into(), run.symbol == b'\n');
            let area = Area::new(
                column as i32 * wide,
                line as i32 * tall,
                if is_end { 2 } else { wide },
                tall,
            );
            let label = self.labels.of(symbol);
            let (role, text) = match (position < reach.done, canvas.look) {
                (_, Look::Plain) if Some(position) == reach.cursor && !is_end => {
                    (Role::Active, if wide > 1 { "[]" } else { "▲" }.into())
                }
                _ if Some(position) == reach.cursor => (Role::Active, label),
                (true, Look::Plain) if !is_end => (
                    Role::Plain,
                    if run.symbol == bitmap.ink {
                        "█"
                    } else {
                        "░"
                    }
                    .repeat(wide as usize),
                ),
                (true, _) => (Role::Fill(self.labels.hue(symbol)), label),
                (false, _) => (
                    if run.symbol == bitmap.ink {
                        Role::Strong
                    } else {
                        Role::Faint
                    },
                    label,
                ),
            };
            let lines = vec![
                Line::of(role, text);
                if canvas.look == Look::Plain {
                    tall as usize
                } else {
                    1
                }
            ];
            let source = (Some(run.number) == reach.expanded)
                .then(|| Key::bead(PAIRS, run.number as u64, 1));
            canvas
                .add(area, Shape::Tile(role, lines))
                .keyed(Key::bead(TEXT, position as u64, 0))
                .arrives_from(source);
        }
        if canvas.height > 8 && (reach.rest_shown || reach.done > 0) {
            let name = |byte: u8| self.labels.chip(byte.into(), 1);
            let legend = Line::faint("each pixel is a symbol: ")
                .then(name(bitmap.ink))
                .and(Role::Faint, " or ")
                .then(name(bitmap.paper));
            canvas.text(
                0,
                lines.min(shown) as i32 * tall + 1,
                legend.and(
                    Role::Faint,
                    format!(", and {} ends a line", self.labels.of(b'\n'.into())),
                ),
            );
        }
    }

    /// A count above its symbol.
    pub(super) fn pair(&self, number: usize, role: Option<Role>, look: Look) -> Bead {
        let (run, hue) = (
            self.file.run(number),
            self.labels.hue(self.file.run(number).symbol.into()),
        );
        let faces = match role {
            Some(Role::Active) if look == Look::Plain => {
                [Line::active(run.count), self.labels.name(run.symbol.into())]
            }
            Some(Role::Plain) => [
                Line::plain(run.count.to_string()),
                Line::plain(self.labels.of(run.symbol.into())),
            ],
            role => [
                Line::of(role.unwrap_or(Role::Fill(hue)), run.count.to_string()),
                self.labels.name(run.symbol.into()),
            ],
        };
        Bead::new(faces, 2, Gap::Always)
    }

    /// The first `count` pairs of the file. Those from `done` on have not been read yet, and the
    /// active one flies in from `source`. After them comes the run that is still `growing`.
    pub(super) fn pairs_band(
        &self,
        count: usize,
        done: usize,
        active: Option<usize>,
        growing: Option<Run<u8>>,
        source: Option<Key>,
    ) -> Band<'_> {
        Band::new(&["count", "symbol"], move |canvas| {
            let look = canvas.look;
            let pair =
                |number: usize| match (Some(number) == active, growing.filter(|_| number == count))
                {
                    (_, Some(run)) => Bead::new(
                        [format!("{}…", run.count), self.labels.of(run.symbol.into())]
                            .map(|text| Line::of(Role::Lit, text)),
                        2,
                        Gap::Always,
                    ),
                    (true, _) => Bead {
                        arrival: source.map(|key| (1, key)),
                        ..self.pair(number, Some(Role::Active), look)
                    },
                    (false, _) => self.pair(number, (number >= done).then_some(Role::Plain), look),
                };
            Ribbon::new(PAIRS, count + usize::from(growing.is_some()), pair).line(
                canvas,
                0,
                active.unwrap_or(done),
            );
        })
    }
}
