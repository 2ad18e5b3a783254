//! A forest as a Graphviz graph. Graphviz does the layout, and is told to keep 0 on the left.

use std::collections::VecDeque;

use super::shape::{fill, ink, thickness};
use crate::codec::{Digit, NodeId};
use crate::picture::Role;
use crate::picture::tree::{Floor, Nodes};
use crate::scene::Forest;
use crate::words::{Noun, counted, number};

/// Beyond so many nodes, the deeper ones are folded. All 256 bytes fit.
const MOST_NODES: usize = 1000;
const MOST_TREES: usize = MOST_NODES / 2;

const OPENING: &str = "digraph huffman {\n  \
    graph [ordering=out, nodesep=0.3, ranksep=0.3, fontname=monospace];\n  \
    node [fontname=monospace, style=\"filled,rounded\", width=0.45, height=0.45, margin=0.05];\n  \
    edge [fontname=monospace, arrowhead=none];\n";

pub fn document(forest: &Forest<'_>) -> String {
    let all = match &forest.floor {
        Some(floor) => floor.roots.iter().map(|&root| NodeId(root)).collect(),
        None => vec![forest.figure.tree.root],
    };
    let known = all.iter().copied().filter(|&root| is_known(forest, root));
    let roots: Vec<NodeId> = known.take(MOST_TREES).collect();

    let mut dot = OPENING.to_owned();
    if roots.len() == MOST_TREES && all.len() > MOST_TREES {
        let hidden = number(all.len() - MOST_TREES);
        dot += &format!("  label=\"{hidden} more trees are not shown.\";\n");
    }
    dot += &trees(forest, &roots);
    if let Some(floor) = &forest.floor {
        dot += &headings(floor, &roots);
    }
    dot + "}\n"
}

/// Whether the lesson has made this node yet.
fn is_known(forest: &Forest<'_>, node: NodeId) -> bool {
    node.index() < forest.known
}

/// Goes level by level, so that the deepest nodes are the ones to be folded.
fn trees(forest: &Forest<'_>, roots: &[NodeId]) -> String {
    let mut dot = String::new();
    let mut pending = VecDeque::from(roots.to_vec());
    let mut count = roots.len();
    while let Some(parent) = pending.pop_front() {
        let is_folded = count >= MOST_NODES;
        dot += &node(forest, parent, is_folded);
        if is_folded {
            continue;
        }
        for (digit, child) in forest.figure.tree.children(parent) {
            if is_known(forest, child) {
                dot += &edge(forest, parent, digit, child);
                pending.push_back(child);
                count += 1;
            }
        }
    }
    dot
}

fn node(forest: &Forest<'_>, node: NodeId, is_folded: bool) -> String {
    let figure = forest.figure;
    let (name, shape) = match figure.tree.symbol(node) {
        Some(symbol) => (Some(escaped(&figure.labels.of(symbol))), "box"),
        None if figure.is_dummy(node) => (Some("dummy".into()), "box"),
        None if is_folded => (Some(counted(figure.leaves(node), Noun::LEAF)), "triangle"),
        None => (None, "ellipse"),
    };
    let weight = figure.shown_weight(node).map(|weight| escaped(&weight));
    let rows: Vec<String> = name.into_iter().chain(weight).collect();

    let face = forest.face(node.0);
    let highlight = (face.fill == Role::Active).then_some(Role::Lit);
    let outline = match face.pointer.or(highlight) {
        Some(role) => format!("color=\"{}\", penwidth={}", ink(role), thickness(role)),
        None => "penwidth=0".into(),
    };
    format!(
        "  n{} [label=\"{}\", shape={shape}, fillcolor=\"{}\", fontcolor=\"{}\", {outline}];\n",
        node.0,
        rows.join("\\n"),
        fill(face.fill),
        ink(face.fill)
    )
}

fn edge(forest: &Forest<'_>, parent: NodeId, digit: Digit, child: NodeId) -> String {
    let mut style = format!("label=\" {digit} \"");
    let role = forest.face(child.0).edge;
    if role != Role::Plain {
        let ink = ink(role);
        style += &format!(
            ", color=\"{ink}\", fontcolor=\"{ink}\", penwidth={}",
            thickness(role)
        );
    }
    format!("  n{} -> n{} [{style}];\n", parent.0, child.0)
}

/// Says which trees have been popped, and which still wait.
fn headings(floor: &Floor, roots: &[NodeId]) -> String {
    let (popped, waiting): (Vec<NodeId>, Vec<NodeId>) = roots
        .iter()
        .partition(|root| floor.held.iter().any(|held| held.root == root.0));
    heading("side0", "popped", &popped) + &heading("side1", floor.titles[0], &waiting)
}

/// An extra node labels the trees, and the order of its edges keeps them in order.
fn heading(name: &str, label: &str, roots: &[NodeId]) -> String {
    if roots.is_empty() {
        return String::new();
    }
    let mut dot = format!("  {name} [label=\"{label}\", shape=plain, style=solid];\n");
    for root in roots {
        dot += &format!("  {name} -> n{} [style=dotted];\n", root.0);
    }
    dot
}

/// Graphviz reads HTML's entities even in a plain string.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
