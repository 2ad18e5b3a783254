//! Count: read the text, and tally each symbol.

use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

use crate::codec::{SymbolId, Weight};
use crate::format::padding;
use crate::lesson::label::pad;
use crate::lesson::picture::{Line, Painting, Role, Rows, Size, View, page_of};
use crate::lesson::scene::{Caption, Listing, Panel, Scene, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::Study;
use crate::words::{counted, number};

const COUNTING: &[&str] =
    &["count ← an empty table", "for each symbol in the text", "  add 1 to count[symbol]", "return count"];
const COPYING: &[&str] =
    &["count ← an empty table", "for each symbol listed", "  count[symbol] ← its weight", "return count"];
const TWO_LEAVES: &[&str] = &[
    "count ← an empty table",
    "for each symbol in the text",
    "  add 1 to count[symbol]",
    "add 1 for bytes 0 and 255",
    "return count",
];
const END_OF_BLOCK: &[&str] = &[
    "count ← an empty table",
    "for each symbol in the text",
    "  add 1 to count[symbol]",
    "add 1 for END",
    "return count",
];

pub struct Count {
    study: Arc<Study>,
    label_width: usize,
    number_width: usize,
    heaviest: (SymbolId, Weight),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Reading,
    Padding,
    Closing,
}

impl Count {
    pub fn new(study: Arc<Study>) -> Count {
        let weights = &study.plan.weights;
        let label_width = study.labels.widest(weights.symbols().iter().copied());
        let number_width = weights.iter().map(|(_, weight)| study.show(weight).width()).max().unwrap_or(1);
        let heaviest = weights.iter().min_by_key(|&(_, weight)| std::cmp::Reverse(weight)).unwrap_or_default();
        Count { study, label_width, number_width, heaviest }
    }

    fn padding(&self) -> &'static [SymbolId] {
        padding(self.study.plan.options.format)
    }

    fn length(&self) -> usize {
        let subject = &self.study.subject;
        if subject.from_table { subject.weights.len() } else { subject.message.len() }
    }

    /// The table after `read` symbols and `padded` additions, in the order its rows appeared.
    fn table(&self, read: usize, padded: usize) -> Vec<(SymbolId, Weight)> {
        let subject = &self.study.subject;
        let counts = subject.message.counts_before(read);
        let so_far = |(row, &symbol): (usize, &SymbolId)| {
            let own = match subject.from_table {
                true => subject.weights.get(symbol) * Weight::from(row < read),
                false => counts.get(symbol.index()).map_or(0, |&count| count.into()),
            };
            (symbol, own + Weight::from(self.padding()[..padded].contains(&symbol)))
        };
        self.study.plan.weights.symbols().iter().enumerate().map(so_far).filter(|&(_, count)| count > 0).collect()
    }

    fn paint(&self, view: View, table: &[(SymbolId, Weight)], active: Option<SymbolId>) -> Painting {
        let fixed = self.label_width + self.number_width + 5;
        let focus = table.iter().position(|entry| Some(entry.0) == active).unwrap_or(0);
        // Laid out for the finished table, so that no row moves as it grows.
        let rows = Rows { heading: None, count: self.study.plan.weights.len(), focus, column_width: Some(fixed + 4) };
        let mut painting = rows.paint(view, |index, width| {
            let Some(&(symbol, count)) = table.get(index) else { return Line::default() };
            let here = Some(symbol) == active;
            let most = (self.heaviest.1 as f64).max(if self.study.subject.from_table {
                0.0
            } else {
                width.saturating_sub(fixed) as f64 / 4.0
            });
            Line::pointer(here)
                .and(
                    if here { Role::Lit } else { Role::Strong },
                    pad(&self.study.labels.of(symbol), self.label_width + 1),
                )
                .and(
                    if here { Role::Active } else { Role::Plain },
                    format!("{:>1$}", self.study.show(count), self.number_width),
                )
                .and(Role::Plain, " ")
                .then(Line::bar(
                    if here { Role::Lit } else { Role::Bits },
                    count as f64,
                    most,
                    width.saturating_sub(fixed),
                ))
        });
        if table.len() <= painting.lines.len() {
            painting.more.clear();
        }
        painting
    }

    fn caption(&self, part: Part, symbol: SymbolId, count: Weight) -> Caption {
        let Study { subject, labels, plan, .. } = &*self.study;
        let (name, count_shown) = (labels.quoted(symbol), self.study.show(count));
        match part {
            Part::Opening if subject.from_table => caption(
                "Count finds how common each symbol is; here a table of weights already says so.",
                "Huffman coding gives short codes to heavy symbols and long codes to light ones.",
            ),
            Part::Opening => caption(
                "Count finds how often each symbol occurs.",
                "Huffman coding saves space by giving common symbols short codes and rare ones long codes, so it must first know which are which.",
            ),
            Part::Reading if subject.from_table => caption(
                format!("The table gives {name} the weight {count_shown}."),
                "The heavier a symbol is, the shorter its code should be.",
            ),
            Part::Reading if count == 1 => {
                caption(format!("Read {name}."), "It has not been seen before, so it gets a new row with a count of 1.")
            }
            Part::Reading => caption(
                format!("Read {name}."),
                format!("It has been seen before, so its count goes from {} to {}.", number(count - 1), number(count)),
            ),
            Part::Padding if symbol == SymbolId::END => caption(
                "Add the symbol END, with a count of 1.",
                "gzip does not say beforehand how long the text is. The decoder stops when it meets END, so END needs a code too.",
            ),
            Part::Padding => caption(
                format!("Add 1 to the count of byte {}, making {count_shown}.", symbol.0),
                "cse13s pads the counts of bytes 0 and 255, so that even an empty or one-letter file has a tree with two leaves, and no code is empty.",
            ),
            Part::Closing if plan.weights.len() == 1 => caption(
                format!("There is just one symbol, {}.", labels.quoted(self.heaviest.0)),
                "The tree will be a single leaf, with nothing to merge.",
            ),
            Part::Closing => caption(
                format!("The table is complete, with {}.", counted(plan.weights.len(), "different symbol")),
                format!(
                    "None weighs more than {} ({}), so it should get the shortest code. These numbers are the weights of the tree's leaves.",
                    labels.quoted(self.heaviest.0),
                    self.study.show(self.heaviest.1)
                ),
            ),
        }
    }
}

/// The lesson's first picture: where the stages lead.
fn outline(view: View) -> Painting {
    const STAGES: [(StageName, &str); 7] = [
        (StageName::Count, "how often each symbol occurs"),
        (StageName::Build, "a tree from those counts"),
        (StageName::Codes, "one for each path in the tree"),
        (StageName::Encode, "the text as bits"),
        (StageName::File, "the codes and the bits, as bytes"),
        (StageName::Decode, "the file back into the text"),
        (StageName::Verify, "the round trip, and the size"),
    ];
    let gap = (view.size.height >= 2 * STAGES.len()).then(Line::default);
    let row = |(stage, rest): (StageName, &str)| {
        let first = stage == StageName::Count;
        Line::pointer(first)
            .and(if first { Role::Lit } else { Role::Strong }, pad(stage.title(), 8))
            .and(Role::Plain, rest)
    };
    let lines: Vec<_> = STAGES.into_iter().flat_map(|stage| gap.clone().into_iter().chain([row(stage)])).collect();
    page_of(view, &lines)
}

impl Script for Count {
    type Part = Part;
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<(Part, u64)> {
        let padded = if self.study.plan.build.is_some() { self.padding().len() } else { 0 };
        vec![
            (Part::Opening, 1),
            (Part::Reading, self.length() as u64),
            (Part::Padding, padded as u64),
            (Part::Closing, 1),
        ]
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (subject, index) = (&self.study.subject, index as usize);
        let (read, padded, active) = match part {
            Part::Opening => (0, 0, None),
            Part::Reading if subject.from_table => (index + 1, 0, Some(subject.weights.symbols()[index])),
            Part::Reading => (index + 1, 0, Some(subject.message.at(index))),
            Part::Padding => (self.length(), index + 1, Some(self.padding()[index])),
            Part::Closing => (self.length(), self.padding().len(), None),
        };
        let table = self.table(read, padded);
        let (symbol, count) = table.iter().copied().find(|entry| Some(entry.0) == active).unwrap_or_default();

        let lines = match self.padding().len() {
            1 => END_OF_BLOCK,
            2 => TWO_LEAVES,
            _ if subject.from_table => COPYING,
            _ => COUNTING,
        };
        let running = match part {
            Part::Opening => "count ←",
            Part::Reading => lines[2].trim_start(),
            Part::Padding => "add 1 for",
            Part::Closing => "return",
        };
        let variables =
            active.map(|_| vec![("symbol", self.study.labels.of(symbol)), ("count[symbol]", self.study.show(count))]);
        let reading = part == Part::Reading && !subject.from_table;
        let wanted = Size::new(self.label_width + self.number_width + 20, 4);
        let title = if subject.from_table { "Weights" } else { "Counts" };
        let (progress, panel) = match part {
            Part::Opening => (String::new(), Panel::text("What lies ahead", wanted, outline)),
            _ => (
                format!("symbol {} of {}", number(read), number(self.length())),
                Panel::text(title, wanted, move |view| self.paint(view, &table, active)),
            ),
        };
        Scene {
            progress,
            strips: vec![if reading { self.study.text_strip(Some(index)) } else { self.study.subject_strip() }],
            listing: Listing::at(lines, running, variables.unwrap_or_default()),
            ..Scene::new(panel, self.caption(part, symbol, count))
        }
    }
}
