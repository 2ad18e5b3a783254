//! The pictures of the encoder's symbols that several stages share: grid columns, bars and bands.

use super::encoder::{EncoderState, StorageMethod, TEXT};
use super::passage::ribbon_start;
use crate::codec::{LONGEST_BRIEF, SymbolId};
use crate::lesson::cost_map::CostMap;
use crate::picture::{Bar, Bead, Gap, GridColumn, Line, Ribbon, Role, Segment, width_of};
use crate::scene::{Band, Beads};

/// The most symbols that get a segment of their own in a bar.
const MOST_SEGMENTS: usize = 12;
/// A column on each side of a label, inside its tile.
pub const TILE_PADDING: i32 = 2;
/// The widest that a column of codes gets, since `brief` shortens any code that is longer.
pub const MOST_CODE_WIDTH: i32 = LONGEST_BRIEF as i32;

impl EncoderState {
    /// The columns that the widest of the symbols' weights takes.
    pub fn weight_width(&self) -> i32 {
        let mut widest = 1;
        for (_, weight) in self.codebook.weights.iter() {
            widest = widest.max(width_of(&self.show(weight)));
        }
        widest
    }

    /// The first two columns of a grid of symbols: their labels and their weights.
    pub fn grid_columns(&self) -> [GridColumn; 2] {
        let symbols = self.codebook.weights.symbols();
        let label_width = self.labels.widest(symbols.iter().copied()) as i32;
        [
            GridColumn::tiles("", label_width + TILE_PADDING),
            GridColumn::right("weight", self.weight_width()),
        ]
    }

    /// The size as a bar with a segment for each of the commonest symbols, and one for the rest.
    pub fn bar(&self, storage: StorageMethod, name: Line, value: Line) -> Bar {
        self.bar_of(|symbol| self.spent(storage, symbol) as f64, name, value)
    }

    /// The same for any measure of a symbol.
    pub fn bar_of(&self, size: impl Fn(SymbolId) -> f64, name: Line, value: Line) -> Bar {
        let (common, rest) = self.ranked.split_at(self.ranked.len().min(MOST_SEGMENTS));
        let mut segments = Vec::new();
        for &symbol in common {
            segments.push(Segment {
                size: size(symbol),
                role: Role::Name(self.labels.hue(symbol)),
                label: self.labels.of(symbol),
            });
        }
        segments.push(Segment {
            size: rest.iter().map(|&symbol| size(symbol)).sum(),
            role: Role::Neutral,
            label: "the rest".into(),
        });
        Bar {
            name,
            segments,
            value,
        }
    }

    /// It opens at the passage.
    pub fn cost_map(&self) -> CostMap {
        let codes = &self.codebook.codes;
        CostMap::new(self.input.clone(), &self.labels, codes, self.passage.start)
    }

    /// What the stages before Encode work on: the text, or the table of weights.
    pub fn input_band(&self) -> Band<'_> {
        self.input_band_at(self.passage.start)
    }

    /// The same, with this symbol of a text in view.
    pub fn input_band_at(&self, focus: usize) -> Band<'_> {
        if self.input.origin.is_table() {
            self.table_band()
        } else {
            self.text_band(focus)
        }
    }

    fn text_band(&self, focus: usize) -> Band<'_> {
        let message = &self.input.message;
        Band::new(&["text"], move |canvas| {
            let beads = Beads::for_text(&self.labels, canvas, message.len());
            let ribbon = Ribbon::new(TEXT, message.len(), |position| {
                beads.letter([self.labels.name(message.at(position))])
            });
            let first = ribbon_start(&self.passage, focus);
            ribbon.line_from(canvas, first, focus);
        })
    }

    fn table_band(&self) -> Band<'_> {
        let symbols = self.input.weights.symbols();
        let title = if self.input.origin.has_real_weights() {
            "given"
        } else {
            "symbols"
        };
        Band::new(&[title], move |canvas| {
            let ribbon = Ribbon::new(TEXT, symbols.len(), |row| self.table_entry(symbols[row]));
            ribbon.line(canvas, 0, 0);
        })
    }

    /// A symbol of the user's table, with its weight if the table gives one.
    fn table_entry(&self, symbol: SymbolId) -> Bead {
        let weight = if self.input.origin.has_real_weights() {
            format!(" {}", self.show(self.input.weights.get(symbol)))
        } else {
            String::new()
        };
        let fill = Role::Fill(self.labels.hue(symbol));
        let face = self.labels.name(symbol).and(fill, weight);
        Bead::new([face], TILE_PADDING, Gap::Always)
    }
}
