//! A diagram as a Graphviz graph. Graphviz does the layout, and is told to keep 0 on the left.

use super::diagram::{BITS, Diagram, LIT, Shape, colours, stands_out};

/// Graphviz reads HTML's entities even in a plain string.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

pub fn document(diagram: &Diagram) -> String {
    let mut lines = vec![
        "digraph huffman {".to_owned(),
        "  graph [ordering=out, nodesep=0.3, ranksep=0.3, fontname=monospace];".into(),
        "  node [fontname=monospace, style=filled, width=0.45, height=0.45, margin=0.05];".into(),
        format!("  edge [fontname=monospace, fontcolor=\"{BITS}\", arrowhead=none];"),
    ];
    lines.extend(diagram.note.iter().map(|note| format!("  label=\"{}\";", escaped(note))));
    for (index, node) in diagram.nodes.iter().enumerate() {
        let label =
            escaped(&node.label) + &node.under.as_ref().map_or(String::new(), |under| format!("\\n{}", escaped(under)));
        let shape = match node.shape {
            Shape::Leaf => "box",
            Shape::Inner => "ellipse",
            Shape::Folded => "box, style=dashed",
        };
        let (colour, fill) = colours(node.role, node.shape);
        let thick = if stands_out(node.role) { ", penwidth=2.5" } else { "" };
        lines.push(format!(
            "  n{index} [label=\"{label}\", shape={shape}, color=\"{colour}\", fillcolor=\"{fill}\"{thick}];"
        ));
    }
    for edge in &diagram.edges {
        let lit = if edge.lit { format!(", color=\"{LIT}\", penwidth=2.5") } else { String::new() };
        lines.push(format!("  n{} -> n{} [label=\" {} \"{lit}];", edge.from, edge.to, edge.bit));
    }
    let roots = diagram.nodes.iter().enumerate().filter(|(_, node)| node.is_root);
    let roots: Vec<_> = roots.map(|(index, _)| format!("n{index}")).collect();
    if roots.len() > 1 {
        // Edges out of one unseen node keep the queue in its order.
        lines.push("  queue [style=invis, label=\"\", width=0, height=0];".into());
        lines.extend(roots.iter().map(|root| format!("  queue -> {root} [style=invis];")));
    }
    lines.join("\n") + "\n}\n"
}
