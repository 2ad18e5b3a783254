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
    // Edges out of one node keep the trees in their order, and that node names them.
    let (line, headings) = diagram.divider.unwrap_or((0.0, ["", ""]));
    let roots: Vec<_> = diagram.nodes.iter().enumerate().filter(|(_, node)| node.is_root).collect();
    for (side, heading) in headings.into_iter().enumerate().filter(|_| roots.len() > 1) {
        let style = if heading.is_empty() { "invis" } else { "dotted" };
        let own = roots.iter().filter(|(_, node)| usize::from(node.x > line) == side);
        let edges: Vec<_> = own.map(|(index, _)| format!("  side{side} -> n{index} [style={style}];")).collect();
        lines.extend(
            (!edges.is_empty()).then(|| format!("  side{side} [label=\"{heading}\", shape=plain, style=solid];")),
        );
        lines.extend(edges);
    }
    lines.join("\n") + "\n}\n"
}
