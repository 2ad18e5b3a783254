//! Reading the codes off a tree, depth first or breadth first.

use std::collections::VecDeque;

use super::code::{Code, CodeTable};
use super::tree::{NodeId, Tree};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Traversal {
    #[default]
    Depth,
    Breadth,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VisitKind {
    /// Depth first: push a bit and go down to the node.
    Descend,
    /// Depth first: pop a bit and come back up to the node.
    Return,
    Enqueue,
    Dequeue,
    Record,
}

/// One thing that a traversal did, at which node, and that node's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    pub action: VisitKind,
    pub node: NodeId,
    pub code: Code,
}

pub fn traverse(tree: &Tree, traversal: Traversal, mut observe: impl FnMut(Visit)) -> CodeTable {
    let mut table = CodeTable::default();
    let mut report = |action, node, code| {
        if let (VisitKind::Record, Some(symbol)) = (action, tree.symbol(node)) {
            table.set(symbol, code);
        }
        observe(Visit { action, node, code });
    };
    match traversal {
        Traversal::Depth => visit(tree, tree.root, Code::empty(tree.radix()), &mut report),
        Traversal::Breadth => visit_by_level(tree, &mut report),
    }
    table
}

pub fn codes_of(tree: &Tree) -> CodeTable {
    traverse(tree, Traversal::Depth, |_| {})
}

fn visit(tree: &Tree, node: NodeId, stack: Code, report: &mut impl FnMut(VisitKind, NodeId, Code)) {
    if tree.symbol(node).is_some() {
        report(VisitKind::Record, node, stack);
    }
    for (digit, child) in tree.live_children(node) {
        report(VisitKind::Descend, child, stack.then(digit));
        visit(tree, child, stack.then(digit), report);
        report(VisitKind::Return, node, stack);
    }
}

fn visit_by_level(tree: &Tree, report: &mut impl FnMut(VisitKind, NodeId, Code)) {
    let mut queue = VecDeque::from([(tree.root, Code::empty(tree.radix()))]);
    report(VisitKind::Enqueue, tree.root, Code::empty(tree.radix()));
    while let Some((node, code)) = queue.pop_front() {
        report(VisitKind::Dequeue, node, code);
        if tree.symbol(node).is_some() {
            report(VisitKind::Record, node, code);
        }
        for (digit, child) in tree.live_children(node) {
            queue.push_back((child, code.then(digit)));
            report(VisitKind::Enqueue, child, code.then(digit));
        }
    }
}
