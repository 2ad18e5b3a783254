//! A forest as a Graphviz graph. Graphviz does the layout, and is told to keep 0 on the left.

use std::collections::VecDeque;

use super::diagram::{ink, thickness};
use crate::codec::NodeId;
use crate::picture::Role;
use crate::picture::tree::Nodes;
use crate::scene::Forest;
use crate::words::{Noun, counted, number};

/// Beyond so many nodes, the deeper ones are folded. All 256 bytes fit.
const MOST_NODES: usize = 1000;

/// Graphviz reads HTML's entities even in a plain string.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}

fn node(forest: &Forest<'_>, node: NodeId, is_folded: bool) -> String {
    let (figure, face) = (forest.figure, forest.face(node.0));
    let weight = figure.shown_weight(node).map(|weight| escaped(&weight));
    let (name, shape) = match figure.tree.symbol(node) {
        Some(symbol) => (Some(escaped(&figure.labels.of(symbol))), "box"),
        None if figure.is_dummy(node) => (Some("dummy".into()), "box"),
        None if is_folded => (Some(counted(figure.leaves(node), Noun::LEAF)), "triangle"),
        None => (None, "ellipse"),
    };
    let label = name
        .into_iter()
        .chain(weight)
        .collect::<Vec<_>>()
        .join("\\n");
    let fill = face
        .fill
        .fill()
        .map(|colour| colour.hex())
        .unwrap_or_default();
    let pointer = face
        .pointer
        .or((face.fill == Role::Active).then_some(Role::Lit));
    let outline = pointer.map_or(", penwidth=0".into(), |role| {
        format!(", color=\"{}\", penwidth={}", ink(role), thickness(role))
    });
    format!(
        "  n{} [label=\"{label}\", shape={shape}, fillcolor=\"{fill}\", fontcolor=\"{}\"{outline}];",
        node.0,
        ink(face.fill)
    )
}

pub fn document(forest: &Forest<'_>) -> String {
    let (tree, is_known) = (&forest.figure.tree, |node: &NodeId| {
        node.index() < forest.known
    });
    let mut lines = vec![
        "digraph huffman {".to_owned(),
        "  graph [ordering=out, nodesep=0.3, ranksep=0.3, fontname=monospace];".into(),
        "  node [fontname=monospace, style=\"filled,rounded\", width=0.45, height=0.45, margin=0.05];".into(),
        "  edge [fontname=monospace, arrowhead=none];".into(),
    ];
    let all = forest.floor.as_ref().map_or(vec![tree.root], |floor| {
        floor.roots.iter().map(|&root| NodeId(root)).collect()
    });
    let roots: Vec<_> = all
        .iter()
        .copied()
        .filter(is_known)
        .take(MOST_NODES / 2)
        .collect();
    if roots.len() == MOST_NODES / 2 && all.len() > roots.len() {
        lines.push(format!(
            "  label=\"{} more trees are not shown.\";",
            number(all.len() - roots.len())
        ));
    }
    let (mut pending, mut count) = (VecDeque::from(roots.clone()), roots.len());
    while let Some(parent) = pending.pop_front() {
        let is_folded = count >= MOST_NODES;
        lines.push(node(forest, parent, is_folded));
        for (bit, child) in tree
            .children(parent)
            .filter(|(_, child)| !is_folded && is_known(child))
        {
            let role = forest.face(child.0).edge;
            let lit = if role == Role::Plain {
                String::new()
            } else {
                format!(
                    ", color=\"{0}\", fontcolor=\"{0}\", penwidth={1}",
                    ink(role),
                    thickness(role)
                )
            };
            lines.push(format!(
                "  n{} -> n{} [label=\" {bit} \"{lit}];",
                parent.0, child.0
            ));
            pending.push_back(child);
            count += 1;
        }
    }
    // An extra node labels the trees, and the order of its edges keeps them in order.
    if let Some(floor) = &forest.floor {
        let is_held = |root: NodeId| floor.held.iter().any(|held| held.root == root.0);
        for (side, (heading, held)) in [("popped", true), (floor.titles[0], false)]
            .into_iter()
            .enumerate()
        {
            let own = roots.iter().filter(|&&root| is_held(root) == held);
            let edges: Vec<_> = own
                .map(|root| format!("  side{side} -> n{} [style=dotted];", root.0))
                .collect();
            lines.extend(
                (!edges.is_empty()).then(|| {
                    format!("  side{side} [label=\"{heading}\", shape=plain, style=solid];")
                }),
            );
            lines.extend(edges);
        }
    }
    lines.join("\n") + "\n}\n"
}
