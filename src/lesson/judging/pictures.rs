//! What Judge draws: the codes as a list or a tree, and the Kraft sum as a length.

use super::criteria;
use super::search_picture::search_picture;
use super::state::JudgedCode;
use super::step::{JudgeStep, ReplayedMerge};
use crate::codec::{SymbolId, brief};
use crate::judge::Departure;
use crate::picture::{Area, Bar, Canvas, Grid, GridColumn, GridRow, Line, Role, Segment};
use crate::scene::{Forest, MainPicture, paint_sum};

/// A longer code is shortened in the list.
const MOST_DIGITS: usize = 20;
/// What a column of the list has beyond its widest entry.
const COLUMN_PADDING: i32 = 2;

/// The most codes that get a segment of their own in the Kraft sum's bar.
const MOST_SEGMENTS: usize = 64;
const KRAFT_LEAST_WIDTH: i32 = 40;

pub fn picture_of<'a>(judged: &'a JudgedCode, step: &JudgeStep) -> MainPicture<'a> {
    match step {
        JudgeStep::Opening => judged.list(&[]),
        JudgeStep::Prefixes => match &judged.judgement.properties.tree {
            Ok(_) => judged.picture(&[]),
            Err(clash) => judged.picture(clash),
        },
        JudgeStep::Suffix { nth, .. } => search_picture(judged, *nth),
        JudgeStep::Decoding { last_suffix } => match last_suffix {
            Some(nth) => search_picture(judged, *nth),
            None => judged.picture(&[]),
        },
        JudgeStep::Kraft => MainPicture::free(KRAFT_LEAST_WIDTH, move |canvas| {
            let height = canvas.height.min(canvas.zoom().pick(24, 28, 32));
            canvas.sheet(height, |canvas| judged.paint_kraft(canvas));
        }),
        JudgeStep::Completeness => judged.path_to_spare_leaf(),
        JudgeStep::Cost => judged.picture(&judged.judgement.symbols),
        JudgeStep::Merge(merge) => judged.merge_picture(merge),
        JudgeStep::Closing => criteria::findings(judged),
    }
}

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

    fn path_to_spare_leaf(&self) -> MainPicture<'_> {
        match (&self.figure, self.judgement.properties.spare()) {
            (Some(figure), Some((fork, _))) => {
                MainPicture::Forest(Forest::path_to(figure, Some(fork)))
            }
            _ => self.picture(&[]),
        }
    }

    fn merge_picture(&self, merge: &ReplayedMerge) -> MainPicture<'_> {
        let Some(figure) = &self.figure else {
            return self.list(&[]);
        };
        MainPicture::Forest(Forest {
            active: Some(merge.fork),
            lit: merge.parts.clone(),
            marked: match merge.departure {
                Some(Departure::Skips(node)) => vec![node],
                _ => Vec::new(),
            },
            ..Forest::whole(figure)
        })
    }

    /// Sorted, so that a code stands above those that it starts.
    fn list(&self, marked: &[SymbolId]) -> MainPicture<'_> {
        let entries = &self.code_list.entries;
        let symbols = entries.iter().map(|&(symbol, _)| symbol);
        let first_marked = symbols.clone().position(|symbol| marked.contains(&symbol));
        let label_width = self.labels.widest(symbols) as i32;
        let code_width = self.given.codes.longest().min(MOST_DIGITS) as i32;
        let grid = Grid {
            columns: vec![
                GridColumn::tiles("symbol", label_width + COLUMN_PADDING),
                GridColumn::left("code", code_width + COLUMN_PADDING),
            ],
            count: entries.len(),
            focus: first_marked.unwrap_or(0),
        };
        let marked = marked.to_vec();
        MainPicture::grid(grid, move |row| self.list_row(row, &marked), None)
    }

    /// The digits that the marked codes share are lit.
    fn list_row(&self, row: usize, marked: &[SymbolId]) -> GridRow {
        let (symbol, code) = self.code_list.entries[row];
        let is_marked = marked.contains(&symbol);
        let digits = if is_marked && code.len() <= MOST_DIGITS {
            let lengths = marked.iter().map(|&symbol| self.given.codes.length(symbol));
            let shared = lengths.min().unwrap_or(0);
            Line::active(code.prefix(shared)).and(Role::Strong, code.after(shared).to_string())
        } else {
            Line::strong(brief(&code))
        };
        GridRow {
            pointer: is_marked.then_some(Role::Lit),
            cells: vec![self.labels.name(symbol), digits],
            identity: symbol.0.into(),
            rule: None,
        }
    }

    /// The sum, above a bar of the codes' shares and one of the whole tree.
    fn paint_kraft(&self, canvas: &mut Canvas<'_>) {
        let thickness = canvas.zoom().pick((canvas.height / 8).clamp(1, 3), 5, 5);
        // Each bar has a blank row below it, and the sum gets what is left, within limits.
        let rows_left = canvas.height - 2 * (thickness + 1);
        let sum_height = rows_left.clamp(3, canvas.zoom().pick(8, 16, 20));
        paint_sum(
            &mut canvas.part(Area::new(0, 0, canvas.width, sum_height)),
            &self.judgement.properties.kraft(),
            &self.labels,
        );

        let full_length = self.given.codes.kraft_sum().max(1.0);
        let upper = Area::new(0, sum_height, canvas.width, thickness);
        unnamed_bar(self.share_segments()).paint(canvas, upper, full_length);

        let whole = Segment {
            size: 1.0,
            role: Role::Neutral,
            label: "the whole tree: 1".into(),
        };
        let lower = Area::new(0, sum_height + thickness + 1, canvas.width, thickness);
        unnamed_bar(vec![whole]).paint(canvas, lower, full_length);
    }

    fn share_segments(&self) -> Vec<Segment> {
        let symbols = self.judgement.properties.by_share();
        let (shown, rest) = symbols.split_at(symbols.len().min(MOST_SEGMENTS));
        let mut segments = Vec::new();
        for &symbol in shown {
            segments.push(Segment {
                size: self.share_of_tree(symbol),
                role: Role::Name(self.labels.hue(symbol)),
                label: self.labels.of(symbol),
            });
        }
        if !rest.is_empty() {
            segments.push(Segment {
                size: rest.iter().map(|&symbol| self.share_of_tree(symbol)).sum(),
                role: Role::Shaded,
                label: "the rest".into(),
            });
        }
        segments
    }

    fn share_of_tree(&self, symbol: SymbolId) -> f64 {
        let codes = &self.given.codes;
        codes.radix().share(codes.length(symbol))
    }
}

fn unnamed_bar(segments: Vec<Segment>) -> Bar {
    Bar {
        name: Line::default(),
        segments,
        value: Line::default(),
    }
}
