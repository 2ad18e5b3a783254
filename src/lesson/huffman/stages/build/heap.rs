//! The band above Build's trees when a heap breaks the ties: the text, and the heap's array.

use super::step::ReplayStep;
use crate::codec::{BuildRecord, BuildStep, NodeId, Queue, Ties};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::{Line, Role, tape};
use crate::scene::Band;

/// The most copies of the heap that are kept.
const MOST_CHECKPOINTS: usize = 64;

/// Copies of the heap at even intervals. Any step's heap is replayed from the copy before it.
pub struct HeapHistory {
    checkpoints: Vec<Queue>,
    /// The steps from one copy to the next.
    interval: usize,
}

impl HeapHistory {
    pub fn new(record: &BuildRecord) -> HeapHistory {
        let interval = record.steps.len().div_ceil(MOST_CHECKPOINTS).max(1);
        let mut heap = Queue::new(Ties::Heap, record.leaves);
        let mut checkpoints = Vec::new();
        for steps in record.steps.chunks(interval) {
            checkpoints.push(heap.clone());
            replay(&mut heap, steps, record);
        }
        HeapHistory {
            checkpoints,
            interval,
        }
    }

    /// The heap once `done` of the record's steps are done.
    fn heap_after(&self, done: usize, record: &BuildRecord) -> Option<Queue> {
        let checkpoint = done.saturating_sub(1) / self.interval;
        let mut heap = self.checkpoints.get(checkpoint)?.clone();
        replay(
            &mut heap,
            &record.steps[checkpoint * self.interval..done],
            record,
        );
        Some(heap)
    }

    pub fn band<'a>(
        &'a self,
        encoder: &'a EncoderState,
        growth: &'a TreeGrowth,
        step: ReplayStep,
    ) -> Band<'a> {
        let input = encoder.input_band();
        let active = step.action.map(BuildStep::node);
        Band::new(&[input.labels[0], "heap"], move |canvas| {
            (input.paint)(canvas);
            if let Some(heap) = self.heap_after(step.done, &growth.record) {
                canvas.text(0, 1, array_line(growth, heap.array(), active, canvas.width));
            }
        })
    }
}

fn replay(heap: &mut Queue, steps: &[BuildStep], record: &BuildRecord) {
    for step in steps {
        match *step {
            BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => {
                heap.push(node, &record.weights);
            }
            BuildStep::PopFirst(_) | BuildStep::PopNext(_) | BuildStep::PopRoot(_) => {
                heap.pop(&record.weights);
            }
            BuildStep::Join(_) => {}
        }
    }
}

/// As many slots as fit around the active node, level by level.
fn array_line(growth: &TreeGrowth, slots: &[NodeId], active: Option<NodeId>, width: i32) -> Line {
    let focus = slots.iter().position(|&node| Some(node) == active);
    tape(width, slots.len(), focus.unwrap_or(0), |slot| {
        let gap = gap_after(slot, slots.len());
        slot_line(growth, slots[slot], active).and(Role::Faint, gap)
    })
}

/// `a:5` for a symbol, and `(7)` for a tree.
fn slot_line(growth: &TreeGrowth, node: NodeId, active: Option<NodeId>) -> Line {
    let figure = &growth.figure;
    let mut text = figure.tag(node);
    let mut role = Role::Neutral;
    if let Some(symbol) = figure.tree.symbol(node) {
        text = format!("{text}:{}", growth.weight(node));
        role = Role::Fill(figure.labels.hue(symbol));
    }
    if Some(node) == active {
        Line::active(text)
    } else {
        Line::of(role, text)
    }
}

/// A bar goes between the levels of the heap: slots 0, 1 to 2, 3 to 6, and so on.
fn gap_after(slot: usize, slots: usize) -> &'static str {
    let next = slot + 1;
    let starts_level = (next + 1).is_power_of_two();
    if starts_level && next < slots {
        " │ "
    } else {
        " "
    }
}
