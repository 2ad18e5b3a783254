//! The two walks as pseudocode.

use super::step::CodesEvent;
use crate::codec::{Traversal, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::Pseudocode;
use crate::words::ListingLine;

pub fn listing(encoder: &EncoderState, traversal: Traversal, event: CodesEvent) -> Pseudocode {
    match traversal {
        Traversal::Depth => {
            let running = DepthFirstLine::running(event);
            Pseudocode::of(&DepthFirstLine::ALL, running, path_variable("path", event))
        }
        Traversal::Breadth if encoder.is_binary() => {
            let running = BreadthFirstLine::running(event);
            Pseudocode::of(
                &BreadthFirstLine::ALL,
                running,
                path_variable("bits", event),
            )
        }
        Traversal::Breadth => {
            let lines = BreadthFirstLine::ALL.map(WideBreadthFirstLine);
            let running = BreadthFirstLine::running(event).map(WideBreadthFirstLine);
            Pseudocode::of(&lines, running, path_variable("path", event))
        }
    }
}

/// The path to the node that is being visited, if one is, under the listing's name for it.
fn path_variable(name: &'static str, event: CodesEvent) -> Vec<(&'static str, String)> {
    match event.visit() {
        None => Vec::new(),
        Some(visit) if visit.code.is_empty() => vec![(name, "empty".into())],
        Some(visit) => vec![(name, brief(&visit.code))],
    }
}

#[derive(Clone, Copy, PartialEq)]
enum DepthFirstLine {
    Start,
    UntilDone,
    GoDown,
    CopyPath,
    GoUp,
}

impl DepthFirstLine {
    const ALL: [Self; 5] = [
        Self::Start,
        Self::UntilDone,
        Self::GoDown,
        Self::CopyPath,
        Self::GoUp,
    ];

    fn running(event: CodesEvent) -> Option<Self> {
        match event {
            CodesEvent::GoDown(_) => Some(Self::GoDown),
            CodesEvent::FindCode(_) => Some(Self::CopyPath),
            CodesEvent::GoUp { .. } => Some(Self::GoUp),
            _ => None,
        }
    }
}

impl ListingLine for DepthFirstLine {
    fn text(self) -> &'static str {
        match self {
            Self::Start => "start at the root",
            Self::UntilDone => "until every leaf has a code",
            Self::GoDown => "  go down an untried edge",
            Self::CopyPath => "  at a leaf, copy the path",
            Self::GoUp => "  dead end? go back up",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum BreadthFirstLine {
    QueueRoot,
    WhileQueued,
    TakeFront,
    IfLeaf,
    SetCode,
    ForEachBranch,
    QueueChild,
}

impl BreadthFirstLine {
    const ALL: [Self; 7] = [
        Self::QueueRoot,
        Self::WhileQueued,
        Self::TakeFront,
        Self::IfLeaf,
        Self::SetCode,
        Self::ForEachBranch,
        Self::QueueChild,
    ];

    fn running(event: CodesEvent) -> Option<Self> {
        match event {
            CodesEvent::QueueRoot(_) => Some(Self::QueueRoot),
            CodesEvent::TakeFront(_) => Some(Self::TakeFront),
            CodesEvent::FindCode(_) => Some(Self::SetCode),
            CodesEvent::QueueChild(_) => Some(Self::QueueChild),
            _ => None,
        }
    }
}

impl ListingLine for BreadthFirstLine {
    fn text(self) -> &'static str {
        match self {
            Self::QueueRoot => "queue ← (root, no bits)",
            Self::WhileQueued => "while queue is not empty",
            Self::TakeFront => "  node, bits ← take front",
            Self::IfLeaf => "  if node is a leaf",
            Self::SetCode => "    code[symbol] ← bits",
            Self::ForEachBranch => "  for bit in 0, 1",
            Self::QueueChild => "    add (child, bits + bit)",
        }
    }

    fn assigns(self) -> bool {
        matches!(self, Self::QueueRoot | Self::TakeFront | Self::SetCode)
    }
}

/// The same line, worded for a code that is not binary.
#[derive(Clone, Copy, PartialEq)]
struct WideBreadthFirstLine(BreadthFirstLine);

impl ListingLine for WideBreadthFirstLine {
    fn text(self) -> &'static str {
        match self.0 {
            BreadthFirstLine::QueueRoot => "queue ← (root, no digits)",
            BreadthFirstLine::TakeFront => "  node, path ← take front",
            BreadthFirstLine::SetCode => "    code[symbol] ← path",
            BreadthFirstLine::ForEachBranch => "  for each digit",
            BreadthFirstLine::QueueChild => "    add (child, path + digit)",
            BreadthFirstLine::WhileQueued | BreadthFirstLine::IfLeaf => self.0.text(),
        }
    }

    fn assigns(self) -> bool {
        self.0.assigns()
    }
}
