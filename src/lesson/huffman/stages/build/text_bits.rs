//! The band above Build's trees: the text, with as much of each code as the joins have decided.

use std::collections::HashMap;

use super::step::ReplayStep;
use crate::codec::{BuildRecord, NodeId, SymbolId, Weight};
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::{Bead, Line, Ribbon, Role};
use crate::scene::{Band, Beads};

pub struct TextBits {
    leaf_of: HashMap<SymbolId, NodeId>,
    /// The bits that the text has in the end. They set the spacing, so that it never changes.
    final_bits: u64,
}

impl TextBits {
    pub fn new(record: &BuildRecord) -> TextBits {
        let mut leaf_of = HashMap::new();
        for (leaf, &symbol) in record.leaf_weights().symbols().iter().enumerate() {
            leaf_of.insert(symbol, NodeId(leaf as u32));
        }
        let final_bits: Weight = record.merges().iter().sum();
        TextBits {
            leaf_of,
            final_bits: final_bits as u64,
        }
    }

    pub fn band<'a>(
        &'a self,
        encoder: &'a EncoderState,
        growth: &'a TreeGrowth,
        step: ReplayStep,
    ) -> Band<'a> {
        let message = &encoder.input.message;
        Band::new(&["text", encoder.units()], move |canvas| {
            let symbols = message.len() as u64;
            let beads = Beads::fitting(&encoder.labels, canvas, symbols, self.final_bits);
            let ribbon = Ribbon::new(TEXT, message.len(), |position| {
                self.bead(beads, growth, &step, message.at(position))
            });
            ribbon.line_from(canvas, encoder.passage.start, encoder.passage.start);
        })
    }

    /// A symbol above the end of its code. A bit that this step has put in front stands out.
    fn bead(
        &self,
        beads: Beads<'_>,
        growth: &TreeGrowth,
        step: &ReplayStep,
        symbol: SymbolId,
    ) -> Bead {
        let name = beads.labels.name(symbol);
        let leaf = self.leaf_of.get(&symbol).copied().unwrap_or_default();
        let nodes_made = growth.leaves() + step.joins;
        let (top, bits) = growth.figure.code_so_far(leaf, nodes_made);
        let bits = beads.digits(&bits);
        if bits.is_empty() {
            return beads.letter([name, Line::default()]);
        }
        let fill = Role::Fill(beads.labels.hue(symbol));
        let code = if step.new_fork() == Some(top)
            && let Some((new, old)) = bits.split_at_checked(1)
        {
            // The first span, though empty, keeps the bead in its symbol's colour.
            Line::of(fill, "").then(beads.active(new)).and(fill, old)
        } else {
            Line::of(fill, &bits)
        };
        beads.of(symbol, [name, code])
    }
}
