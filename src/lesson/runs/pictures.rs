//! Runs as coloured bands, and a text of two symbols in equal lines as a picture.

use std::cell::Cell as Remembered;

use unicode_width::UnicodeWidthStr;

use super::Runs;
use super::file::{Found, RunFile};
use crate::lesson::picture::{Cell, Line, Role, Rows, Size, flow, tape};
use crate::lesson::scene::{Panel, Strip};

/// The widest line that is drawn as a picture, and the most runs that are searched for one.
const WIDEST: usize = 200;
const MOST_RUNS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap {
    width: usize,
    ink: u8,
    paper: u8,
}

impl Bitmap {
    pub fn of(file: &RunFile) -> Option<Bitmap> {
        let runs = (0..file.runs).map(|number| file.run(number));
        let text: Vec<u8> = (file.runs <= MOST_RUNS)
            .then(|| runs.flat_map(|run| std::iter::repeat_n(run.symbol, run.count)).collect())?;
        let lines: Vec<_> = text.strip_suffix(b"\n").unwrap_or(&text).split(|&byte| byte == b'\n').collect();
        let width = lines[0].len();
        let mut symbols = Vec::new();
        for &byte in lines.iter().copied().flatten() {
            if symbols.len() <= 2 && !symbols.contains(&byte) {
                symbols.push(byte);
            }
        }
        let is_picture = lines.len() >= 2
            && (2..=WIDEST).contains(&width)
            && lines.iter().all(|line| line.len() == width)
            && symbols.len() == 2;
        // The usual signs for a blank pixel decide; failing those, the first symbol is the paper.
        let blank = |index: usize| b" .0Ww_-".contains(&symbols[index]);
        let ink = is_picture.then(|| usize::from(blank(0) || !blank(1)))?;
        Some(Bitmap { width, ink: symbols[ink], paper: symbols[1 - ink] })
    }
}

/// How far a step has got in the text.
#[derive(Clone, Copy)]
pub struct Reach {
    /// The symbols that are in bands.
    pub done: usize,
    /// Whether the rest of the text is known.
    pub rest_shown: bool,
    pub cursor: Option<usize>,
}

impl Runs {
    /// Finds the run at each position, quickly when positions come in order.
    fn finder(&self) -> impl Fn(usize) -> Found + '_ {
        let last = Remembered::new(self.file.at(0));
        move |position| {
            let known = last.get();
            if position == known.start + known.count && known.number + 1 < self.file.runs {
                let next = self.file.run(known.number + 1);
                last.set(Found { number: known.number + 1, start: position, count: next.count, symbol: next.symbol });
            } else if !(known.start..known.start + known.count).contains(&position) {
                last.set(self.file.at(position));
            }
            last.get()
        }
    }

    pub(super) fn picture(&self, title: &str, reach: Reach) -> Panel<'_> {
        match self.bitmap {
            Some(bitmap) => self.pixels(title, bitmap, reach),
            None => self.bands(title, reach),
        }
    }

    fn bands(&self, title: &str, reach: Reach) -> Panel<'_> {
        let count = if reach.rest_shown { self.file.length } else { reach.done };
        Panel::text(title, Size::new(40, 4), move |view| {
            let find = self.finder();
            flow(view, count, reach.cursor.unwrap_or(reach.done.saturating_sub(1)), |position| {
                let run = find(position);
                let (label, end) = (self.labels.of(run.symbol.into()), (run.start + run.count).min(reach.done));
                // Under each run is a rule that ends in its count.
                let digits = end.saturating_sub(run.start).to_string();
                let under = match end.checked_sub(position + 1) {
                    None => " ".into(),
                    Some(left) if left < digits.len() => digits[digits.len() - 1 - left..][..1].to_owned(),
                    Some(_) if position == run.start => "╰".into(),
                    Some(_) => "─".into(),
                };
                let under = if position < end { "─".repeat(label.width() - 1) + &under } else { under };
                let top = if Some(position) == reach.cursor {
                    Line::active(&label)
                } else {
                    Line::of(if position < end { Role::Band(run.number.is_multiple_of(2)) } else { Role::Plain }, label)
                };
                let lead = if Some(position) != reach.cursor {
                    ""
                } else if position < end && position > run.start {
                    "─"
                } else {
                    " "
                };
                Cell {
                    top,
                    bottom: Line::of(Role::Tint(run.number.is_multiple_of(2)), format!("{lead}{under}")),
                    ends_line: run.symbol == b'\n' && position + 1 == run.start + run.count,
                }
            })
        })
    }

    fn pixels(&self, title: &str, bitmap: Bitmap, reach: Reach) -> Panel<'_> {
        let (stride, cursor) = (bitmap.width + 1, reach.cursor.unwrap_or(reach.done.saturating_sub(1)));
        let rows = Rows { count: self.file.length.div_ceil(stride), focus: cursor / stride, ..Rows::default() };
        let [ink, paper] = [bitmap.ink, bitmap.paper].map(|byte| self.labels.quoted(byte.into()));
        let title = format!("{title}: █ is {ink}, ░ is {paper}");
        Panel::text(title, Size::new((2 * bitmap.width + 5).min(78), rows.count.min(12)), move |view| {
            let (find, scale) = (self.finder(), if 2 * bitmap.width + 4 <= view.size.width { 2 } else { 1 });
            rows.clone().paint(view, |row, width| {
                let pixel = |column: usize| {
                    let (position, run) = (row * stride + column, find(row * stride + column));
                    let (glyph, times) = if run.symbol == b'\n' {
                        (self.labels.of(b'\n'.into()), 1)
                    } else {
                        (if run.symbol == bitmap.ink { "█" } else { "░" }.into(), scale)
                    };
                    match position {
                        _ if Some(position) == reach.cursor => Line::of(
                            Role::Active,
                            if times == 2 {
                                "[]".into()
                            } else if run.symbol == b'\n' {
                                glyph
                            } else {
                                "▲".into()
                            },
                        ),
                        _ if position < reach.done => Line::of(Role::Tint(run.number % 2 == 0), glyph.repeat(times)),
                        _ if reach.rest_shown => {
                            Line::of(Role::Faint, if glyph == "░" { "·".into() } else { glyph }.repeat(times))
                        }
                        _ => Line::default(),
                    }
                };
                let columns = stride.min(self.file.length - row * stride);
                let pixels = if scale * stride + 2 <= width {
                    (0..columns).map(pixel).collect()
                } else {
                    tape(width.saturating_sub(2), columns, cursor % stride, pixel)
                };
                Line::pointer(reach.cursor.is_some() && row == cursor / stride).then(pixels)
            })
        })
    }

    /// The first `count` pairs of the file. Those from `done` on have not been read yet.
    pub(super) fn pairs_strip(&self, count: usize, done: usize, active: Option<usize>) -> Strip<'_> {
        let pair = move |number: usize| {
            let run = self.file.run(number);
            let text = format!("{} {}", run.count, self.labels.of(run.symbol.into()));
            (if Some(number) == active {
                Line::active(text)
            } else {
                Line::of(if number < done { Role::Tint(number.is_multiple_of(2)) } else { Role::Plain }, text)
            })
            .and(Role::Plain, "  ")
        };
        Strip::new("pairs", move |width| tape(width, count, active.unwrap_or(done), pair))
    }
}
