//! The record of a walk over the tree. A visit's time is its place in that record, from 0.

use super::step::CodesEvent;
use crate::codec::{Traversal, Tree, Visit, VisitKind, traverse};

pub struct TreeWalk {
    pub traversal: Traversal,
    pub visits: Vec<Visit>,
    /// The times at which a code was found, a node joined the queue, and a node left it.
    pub code_times: Vec<usize>,
    enqueue_times: Vec<usize>,
    dequeue_times: Vec<usize>,
}

impl TreeWalk {
    pub fn new(tree: &Tree, traversal: Traversal) -> TreeWalk {
        let mut visits = Vec::new();
        traverse(tree, traversal, |visit| visits.push(visit));
        TreeWalk {
            traversal,
            code_times: times_of(&visits, VisitKind::Record),
            enqueue_times: times_of(&visits, VisitKind::Enqueue),
            dequeue_times: times_of(&visits, VisitKind::Dequeue),
            visits,
        }
    }

    pub fn event_at(&self, time: usize) -> CodesEvent {
        let visit = self.visits[time];
        match visit.action {
            VisitKind::Descend => CodesEvent::GoDown(visit),
            VisitKind::Return => CodesEvent::GoUp {
                from: self.visits[time - 1],
                to: visit,
            },
            VisitKind::Enqueue if time == 0 => CodesEvent::QueueRoot(visit),
            VisitKind::Enqueue => CodesEvent::QueueChild(visit),
            VisitKind::Dequeue => CodesEvent::TakeFront(visit),
            VisitKind::Record => CodesEvent::FindCode(visit),
        }
    }

    /// How many codes the whole walk finds.
    pub fn codes(&self) -> usize {
        self.code_times.len()
    }

    /// How many codes the first `done` visits find.
    pub fn codes_found(&self, done: usize) -> usize {
        count_before(&self.code_times, done)
    }

    /// The visit that finds the `nth` code, counted from 0.
    pub fn finding(&self, nth: usize) -> Visit {
        self.visits[self.code_times[nth]]
    }

    /// The queue after `done` visits, from its front: the time at which each node joined it.
    pub fn queue(&self, done: usize) -> &[usize] {
        let joined = count_before(&self.enqueue_times, done);
        let gone = count_before(&self.dequeue_times, done);
        &self.enqueue_times[gone..joined]
    }
}

fn times_of(visits: &[Visit], action: VisitKind) -> Vec<usize> {
    (0..visits.len())
        .filter(|&time| visits[time].action == action)
        .collect()
}

/// The times are in order, so a binary search counts them.
fn count_before(times: &[usize], end: usize) -> usize {
    times.partition_point(|&time| time < end)
}
