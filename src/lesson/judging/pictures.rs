//! What Judge draws: the codes, two readings of the same digits, and the Kraft sum as a length.

use super::state::JudgedCode;
use crate::codec::{SymbolId, brief};
use crate::picture::{
    Area, Bar, Bead, Canvas, Gap, Grid, GridColumn, GridRow, Line, Look, Ribbon, Role, Segment,
};
use crate::scene::{Beads, Forest, MainPicture, paint_sum};

/// The most codes that get a segment of their own in the Kraft sum's bar.
const MOST_SEGMENTS: usize = 64;

impl JudgedCode {
    /// The tree with these symbols marked, or the list if there is no tree.
    pub fn picture(&self, marked: &[SymbolId]) -> MainPicture<'_> {
        match &self.figure {
            Some(figure) => MainPicture::Forest(Forest {
                marked: self.leaves(marked),
                ..Forest::whole(figure)
            }),
            None => self.list(marked),
        }
    }

    /// Sorted, so that a code stands above those that it starts. What the marked codes share is lit.
    pub(super) fn list(&self, marked: &[SymbolId]) -> MainPicture<'_> {
        let (entries, marked) = (&self.code_list.entries, marked.to_vec());
        let shared = marked
            .iter()
            .map(|&symbol| self.given.codes.length(symbol))
            .min()
            .unwrap_or(0);
        let label = self.labels.widest(entries.iter().map(|entry| entry.0)) as i32 + 2;
        let columns = vec![
            GridColumn::tiles("symbol", label),
            GridColumn::left("code", self.given.codes.longest().min(20) as i32 + 2),
        ];
        let focus = entries
            .iter()
            .position(|entry| marked.contains(&entry.0))
            .unwrap_or(0);
        let row = move |row: usize| {
            let ((symbol, code), is_marked) = (entries[row], marked.contains(&entries[row].0));
            let code = match is_marked && code.len() <= 20 {
                true => Line::active(code.prefix(shared))
                    .and(Role::Strong, code.after(shared).to_string()),
                false => Line::strong(brief(&code)),
            };
            GridRow {
                pointer: is_marked.then_some(Role::Lit),
                cells: vec![self.labels.name(symbol), code],
                identity: symbol.0.into(),
                rule: None,
            }
        };
        MainPicture::grid(
            Grid {
                columns,
                count: entries.len(),
                focus,
            },
            row,
            None,
        )
    }

    /// The codes, the two readings that leave the `nth` suffix, and the suffixes so far.
    pub(super) fn paint_search(&self, canvas: &mut Canvas<'_>, nth: usize) {
        let (search, entries) = (&self.judgement.properties.search, &self.code_list.entries);
        let (tall, air) = (
            if canvas.height >= 24 { 3 } else { 1 },
            (canvas.height / 12).min(2),
        );
        let (left, readings) = (9, search.readings_to(nth));
        let margin = (canvas.width - 90).max(0) / 2;
        canvas
            .inset(margin)
            .sheet(3 * tall + 5 + 3 * air, |canvas| {
                let (beads, fitted) = (
                    Beads::close(&self.labels, canvas.look),
                    search.found[nth].symbol,
                );
                let entry = |row: usize| Bead {
                    padding: 2 * tall,
                    ..beads.entry(entries[row].0, &entries[row].1, entries[row].0 == fitted)
                };
                let (middle, bottom) = (tall + 1 + air, 3 * tall + 3 + 2 * air);
                for (y, name) in [
                    (tall, "codes"),
                    (middle + tall, "read as"),
                    (middle + tall + 1, "or as"),
                    (bottom, "dangling"),
                ] {
                    canvas.text(0, y, Line::faint(name));
                }
                let mut canvas =
                    canvas.part(Area::new(left, 0, canvas.width - left, canvas.height));
                let focus = entries
                    .iter()
                    .position(|entry| entry.0 == fitted)
                    .unwrap_or(0);
                Ribbon::new("codes", entries.len(), entry)
                    .tall(tall > 1)
                    .line(&mut canvas, 0, focus);
                self.paint_readings(&mut canvas.below(middle), &readings, tall);
                let suffix = |index: usize| {
                    let text = if search.found[index].suffix.is_empty() {
                        "nothing".into()
                    } else {
                        brief(&search.found[index].suffix)
                    };
                    let line = if index == nth {
                        beads.active(&text)
                    } else {
                        Line::of(Role::Neutral, text)
                    };
                    Bead::new(
                        [line, Line::faint(format!("S{}", search.found[index].round))],
                        if nth < 10 { 2 } else { 0 },
                        Gap::Always,
                    )
                };
                Ribbon::new("suffixes", nth + 1, suffix).line(&mut canvas, bottom, nth);
            });
    }

    /// Digit under digit, with one reading's symbols above and the other's below. What one has beyond the other is lit.
    fn paint_readings(&self, canvas: &mut Canvas<'_>, readings: &[Vec<SymbolId>; 2], tall: i32) {
        let lengths = readings.each_ref().map(|symbols| {
            symbols
                .iter()
                .map(|&symbol| self.given.codes.length(symbol) as i32)
                .sum::<i32>()
        });
        let (shared, longest) = (
            lengths[0].min(lengths[1]),
            lengths[0].max(lengths[1]).max(1),
        );
        let cell = ((canvas.width / longest).clamp(1, 1 + 4 * tall) - 1) | 1;
        let first = (longest - canvas.width / cell).max(0);
        for (symbols, (names, digits)) in readings.iter().zip([(0, tall), (tall + 2, tall + 1)]) {
            let mut at = 0;
            for &symbol in symbols {
                let (code, fill) = (
                    self.judgement.properties.code(symbol),
                    Role::Fill(self.labels.hue(symbol)),
                );
                let area = Area::new(
                    (at - first) * cell,
                    names,
                    code.len() as i32 * cell - i32::from(cell > 1),
                    tall,
                );
                let (name, corners) = (
                    self.labels.name(symbol).cut(area.width),
                    if names < digits {
                        ['╭', '╮']
                    } else {
                        ['╰', '╯']
                    },
                );
                canvas.tile(
                    area,
                    fill,
                    vec![if canvas.look == Look::Plain {
                        name.braced(area.width, corners)
                    } else {
                        name
                    }],
                );
                for (digit, place) in code.digits().zip(at..) {
                    let (role, is_last) = (
                        if place >= shared { Role::Active } else { fill },
                        place + 1 == at + code.len() as i32,
                    );
                    let area = Area::new(
                        (place - first) * cell,
                        digits,
                        cell - i32::from(is_last && cell > 1),
                        1,
                    );
                    canvas.tile(area, role, vec![Line::of(role, digit.to_string())]);
                }
                at += code.len() as i32;
            }
        }
    }

    /// The sum, above a bar of the codes' shares and one of the whole tree.
    pub(super) fn paint_kraft(&self, canvas: &mut Canvas<'_>) {
        let (codes, symbols) = (&self.given.codes, self.judgement.properties.by_share());
        let thickness = (canvas.height / 8).clamp(1, 3);
        let top =
            (canvas.height - 2 * thickness - 2).clamp(3, if canvas.is_large() { 16 } else { 8 });
        paint_sum(
            &mut canvas.part(Area::new(0, 0, canvas.width, top)),
            &self.judgement.properties.kraft(),
            &self.labels,
        );
        let (shown, rest) = symbols.split_at(symbols.len().min(MOST_SEGMENTS));
        let share = |&symbol: &SymbolId| codes.radix().share(codes.length(symbol));
        let segment = |symbol: &SymbolId| Segment {
            size: share(symbol),
            role: Role::Name(self.labels.hue(*symbol)),
            label: self.labels.of(*symbol),
        };
        let rest = (!rest.is_empty()).then(|| Segment {
            size: rest.iter().map(share).sum(),
            role: Role::Shaded,
            label: "the rest".into(),
        });
        let whole = Segment {
            size: 1.0,
            role: Role::Neutral,
            label: "the whole tree: 1".into(),
        };
        for (segments, y) in [
            (shown.iter().map(segment).chain(rest).collect(), top),
            (vec![whole], top + thickness + 1),
        ] {
            let bar = Bar {
                name: Line::default(),
                segments,
                value: Line::default(),
            };
            bar.paint(
                canvas,
                Area::new(0, y, canvas.width, thickness),
                codes.kraft_sum().max(1.0),
            );
        }
    }
}
