//! What Build shows above its trees: the text with the bits that it has so far, or the heap's array.

use super::state::{BuildStage, replay};
use crate::codec::NodeId;
use crate::lesson::huffman::encoder::TEXT;
use crate::picture::{Line, Ribbon, Role, tape};
use crate::scene::{Band, Beads};

impl BuildStage {
    /// Under each symbol is as much of its code as the first `made` nodes decide. The bits that
    /// come from `parent` are new.
    pub(super) fn bits_band(&self, made: usize, parent: Option<NodeId>) -> Band<'_> {
        let (message, labels) = (&self.encoder.input.message, &self.encoder.labels);
        Band::new(&["text", self.encoder.units()], move |canvas| {
            let beads = Beads::fitting(
                labels,
                canvas,
                message.len() as u64,
                self.costs[self.growth.merges()] as u64,
            );
            let bead = |index: usize| {
                let symbol = message.at(index);
                let (top, bits) = self
                    .growth
                    .figure
                    .code_so_far(self.leaf_of.get(&symbol).copied().unwrap_or_default(), made);
                let (bits, fill) = (beads.digits(&bits), Role::Fill(labels.hue(symbol)));
                match bits.split_at_checked(usize::from(Some(top) == parent)) {
                    _ if bits.is_empty() => beads.letter([labels.name(symbol), Line::default()]),
                    Some((new, old)) if !new.is_empty() => beads.of(
                        symbol,
                        [
                            labels.name(symbol),
                            Line::of(fill, "").then(beads.active(new)).and(fill, old),
                        ],
                    ),
                    _ => beads.of(symbol, [labels.name(symbol), Line::of(fill, &bits)]),
                }
            };
            Ribbon::new(TEXT, message.len(), bead).line(canvas, 0, 0);
        })
    }

    /// The text, and under it the heap's array, level by level.
    pub(super) fn heap_band(&self, done: usize, active: Option<NodeId>) -> Band<'_> {
        let Band { labels, paint } = self.encoder.input_band();
        Band::new(&[labels[0], "heap"], move |canvas| {
            paint(canvas);
            let checkpoint = done.saturating_sub(1) / self.heap_interval();
            let Some(mut heap) = self.heaps.get(checkpoint).cloned() else {
                return;
            };
            replay(
                &mut heap,
                &self.growth.record.steps[checkpoint * self.heap_interval()..done],
                &self.growth.record,
            );
            let focus = heap.array().iter().position(|&node| Some(node) == active);
            let slots = tape(canvas.width, heap.len(), focus.unwrap_or(0), |slot| {
                let node = heap.array()[slot];
                let symbol = self.growth.figure.tree.symbol(node);
                let text = symbol.map_or(self.growth.figure.tag(node), |_| {
                    format!(
                        "{}:{}",
                        self.growth.figure.tag(node),
                        self.growth.weight(node)
                    )
                });
                let role = symbol.map_or(Role::Neutral, |symbol| {
                    Role::Fill(self.encoder.labels.hue(symbol))
                });
                // A bar between the levels of the heap: slots 0, 1 to 2, 3 to 6, and so on.
                let after = if (slot + 2).is_power_of_two() && slot + 1 < heap.len() {
                    " │ "
                } else {
                    " "
                };
                (if Some(slot) == focus {
                    Line::active(text)
                } else {
                    Line::of(role, text)
                })
                .and(Role::Faint, after)
            });
            canvas.text(0, 1, slots);
        })
    }
}
