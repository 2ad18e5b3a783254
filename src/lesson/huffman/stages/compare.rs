//! Compare: another method's codes beside Huffman's, and where the extra bits go.

use std::cmp::Ordering;
use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Algorithm, CodeRules, CodeTable, Codebook, SymbolId, Tree, Weight, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn, GridRow, Line, Role, width_of};
use crate::scene::{Caption, MainPicture, Scene, TitledTree, TreeFigure, caption, paint_two_trees};
use crate::words::{counted, number, precise};

pub struct CompareStage {
    encoder: Arc<EncoderState>,
    huffman: CodeTable,
    sides: [TitledTree; 2],
    /// Heaviest first.
    rows: Vec<SymbolId>,
    /// The rows whose two codes differ in length.
    differing: Vec<usize>,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Trees,
    Differences,
    Total,
}

impl CompareStage {
    /// `None` only if Huffman's algorithm refuses these weights.
    pub fn new(encoder: Arc<EncoderState>) -> Option<CompareStage> {
        let Codebook {
            rules,
            weights,
            first_codes,
            first_tree,
            ..
        } = &encoder.codebook;
        let best = Codebook::new(
            &encoder.input.weights,
            CodeRules {
                algorithm: Algorithm::Huffman,
                ..*rules
            },
        )
        .ok()?;
        let (rows, huffman) = (weights.heaviest_first(), best.first_codes);
        let differing: Vec<_> = (0..rows.len())
            .filter(|&row| first_codes.length(rows[row]) != huffman.length(rows[row]))
            .collect();
        let totals = [first_codes.cost(weights), huffman.cost(weights)];
        let costs = encoder.distinguishing(totals[0], totals[1]);
        let side = |title, tree: &Tree, codes: &CodeTable, other: &CodeTable| TitledTree {
            title,
            marked: codes
                .iter()
                .filter(|(symbol, code)| code.len() > other.length(*symbol))
                .filter_map(|(_, code)| tree.follow(&code))
                .collect(),
            figure: TreeFigure::new(
                tree.clone(),
                encoder.labels.clone(),
                Some((weights, encoder.input.scale)),
            ),
            result: Line::of(
                if codes.cost(weights) > totals[1] {
                    Role::Bad
                } else {
                    Role::Good
                },
                costs.in_words(codes.cost(weights)),
            ),
            remark: String::new(),
            detail: format!("Kraft sum {}", precise(codes.kraft_sum())),
        };
        let sides = [
            side(encoder.method(), first_tree, first_codes, &huffman),
            side(
                Algorithm::Huffman.title(),
                &best.first_tree,
                &huffman,
                first_codes,
            ),
        ];
        let codes = [(sides[0].title, first_codes), (sides[1].title, &huffman)]
            .map(|(title, codes)| GridColumn::left(title, codes.longest().min(20) as i32));
        let columns = encoder.grid_columns().into_iter().chain(codes).collect();
        let mut stage = CompareStage {
            encoder,
            huffman,
            sides,
            rows,
            differing,
            columns,
        };
        let widest = stage
            .differing
            .iter()
            .map(|&row| stage.extra(stage.rows[row]).width())
            .fold(width_of(&stage.total()), i32::max);
        stage
            .columns
            .push(GridColumn::right("weight × extra bits", widest));
        Some(stage)
    }

    /// The method's length and Huffman's.
    fn lengths(&self, symbol: SymbolId) -> [usize; 2] {
        [&self.encoder.codebook.first_codes, &self.huffman].map(|codes| codes.length(symbol))
    }

    fn totals(&self) -> [Weight; 2] {
        [&self.encoder.codebook.first_codes, &self.huffman]
            .map(|codes| codes.cost(&self.encoder.codebook.weights))
    }

    fn total(&self) -> String {
        let [own, best] = self.totals();
        format!("in all {}", self.encoder.show(own.saturating_sub(best)))
    }

    fn extra(&self, symbol: SymbolId) -> Line {
        let ([own, best], weight) = (
            self.lengths(symbol),
            self.encoder.codebook.weights.get(symbol),
        );
        let (role, sign) = match own.cmp(&best) {
            Ordering::Equal => return Line::faint("0"),
            Ordering::Greater => (Role::Bad, '+'),
            Ordering::Less => (Role::Good, '−'),
        };
        let [weight, product] =
            [weight, weight * own.abs_diff(best) as Weight].map(|weight| self.encoder.show(weight));
        Line::plain(format!("{weight} × {sign}{} = ", own.abs_diff(best)))
            .and(role, format!("{sign}{product}"))
    }

    /// With no `active` row, the last row has the total.
    fn table(&self, active: Option<usize>) -> MainPicture<'_> {
        let (encoder, count) = (&self.encoder, self.rows.len());
        let row = move |row: usize| {
            let Some(&symbol) = self.rows.get(row) else {
                let total = active.is_none().then(|| Line::of(Role::Lit, self.total()));
                return GridRow {
                    cells: vec![Line::default(); 4].into_iter().chain(total).collect(),
                    identity: 1 << 16,
                    ..GridRow::default()
                };
            };
            let code =
                |codes: &CodeTable| Line::strong(codes.get(symbol).map(brief).unwrap_or_default());
            let weight = Line::plain(encoder.show(encoder.codebook.weights.get(symbol)));
            let mut cells = vec![
                encoder.labels.name(symbol),
                weight,
                code(&encoder.codebook.first_codes),
                code(&self.huffman),
            ];
            cells.extend(
                active
                    .is_none_or(|active| row <= active)
                    .then(|| self.extra(symbol)),
            );
            let rule = (row + 1 == count).then_some((4..5, Role::Faint));
            GridRow {
                pointer: (Some(row) == active).then_some(Role::Lit),
                cells,
                identity: symbol.0.into(),
                rule,
            }
        };
        MainPicture::grid(
            Grid {
                columns: self.columns.clone(),
                count: count + 1,
                focus: active.unwrap_or(count),
            },
            row,
            None,
        )
    }

    fn of_trees(&self) -> Caption {
        let ([own, best], method) = (self.totals(), self.encoder.method());
        let marks = if self.differing.is_empty() {
            "Every symbol lies as deep in one tree as in the other."
        } else {
            "A pointer marks each leaf that lies deeper than it does in the other tree."
        };
        match own == best {
            true => caption(
                format!(
                    "Here the {method} tree is as good as Huffman's: {}.",
                    self.encoder.cost(own)
                ),
                marks,
            ),
            false => caption(
                format!(
                    "Huffman's tree for the same weights takes {}.",
                    self.encoder.instead(best, own)
                ),
                marks,
            ),
        }
    }

    fn of_difference(&self, symbol: SymbolId) -> Caption {
        let (encoder, [own, best]) = (&self.encoder, self.lengths(symbol));
        let weight = encoder.codebook.weights.get(symbol);
        let (effect, change) = (
            if own > best { "costs" } else { "saves" },
            encoder.cost(weight * own.abs_diff(best) as Weight),
        );
        caption(
            format!(
                "{} has {} here, where Huffman's method gives it {best}.",
                encoder.labels.quoted(symbol),
                counted(own, "bit")
            ),
            format!(
                "At a weight of {}, that {effect} {change}.",
                encoder.show(weight)
            ),
        )
    }

    fn of_total(&self) -> Caption {
        let (encoder, [own, best]) = (&self.encoder, self.totals());
        let why = match encoder.options.algorithm {
            _ if own == best => {
                "With other weights it can lose. Huffman's method never does, as no prefix code beats it."
            }
            Algorithm::Shannon => {
                "It rounds every length up, which leaves branches of the tree unused. Huffman's tree has none to spare."
            }
            _ => {
                "The most even cut now can force uneven ones later. Huffman's method starts from the leaves, and is never beaten."
            }
        };
        let loss = if own == best {
            "nothing".into()
        } else {
            encoder.cost(own.saturating_sub(best))
        };
        caption(
            format!("In all, the {} method loses {loss}.", encoder.method()),
            why,
        )
    }
}

impl StageScript for CompareStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Compare;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Trees, 1),
            (Part::Differences, self.differing.len() as u64),
            (Part::Total, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 4, 1)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more difference")
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (progress, main, words) = match part {
            Part::Trees => (
                "the two trees".into(),
                MainPicture::free(0, |canvas| paint_two_trees(canvas, &self.sides)),
                self.of_trees(),
            ),
            Part::Differences => {
                let row = self.differing[index as usize];
                let progress = format!(
                    "difference {} of {}",
                    number(index + 1),
                    number(self.differing.len())
                );
                (
                    progress,
                    self.table(Some(row)),
                    self.of_difference(self.rows[row]),
                )
            }
            Part::Total => ("the total".into(), self.table(None), self.of_total()),
        };
        Scene {
            progress,
            ..Scene::new(main, words)
        }
    }
}
