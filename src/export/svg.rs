//! A diagram as SVG.

use super::diagram::{BITS, Diagram, INK, LIT, Node, RADIUS, Shape, colours, stands_out};
use super::markup;

pub fn document(diagram: &Diagram) -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", element(diagram))
}

/// `y` is the middle of the text.
fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!("<text x=\"{x:.0}\" y=\"{:.0}\"{attributes}>{}</text>", y + 5.0, markup(content))
}

fn node(node: &Node) -> String {
    let (stroke, fill) = colours(node.role, node.shape);
    let outline = match node.shape {
        Shape::Inner => format!("rx=\"{RADIUS}\""),
        Shape::Leaf => "rx=\"4\"".into(),
        Shape::Folded => "stroke-dasharray=\"4\"".into(),
    };
    let thick = if stands_out(node.role) { " stroke-width=\"3\"" } else { "" };
    let (left, top, width, height) = (node.x - node.width() / 2.0, node.y - RADIUS, node.width(), 2.0 * RADIUS);
    let mut svg = format!(
        "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" {outline} fill=\"{fill}\" stroke=\"{stroke}\"{thick}/>"
    );
    svg += &text(node.x, node.y, if node.shape == Shape::Leaf { " font-weight=\"bold\"" } else { "" }, &node.label);
    svg.extend(node.under.iter().map(|under| text(node.x, node.y + RADIUS + 11.0, " font-size=\"13\"", under)));
    svg
}

pub fn element(diagram: &Diagram) -> String {
    let (width, height) = (diagram.width.ceil(), diagram.height.ceil());
    let mut lines = vec![
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"15\" text-anchor=\"middle\" stroke-width=\"1.4\">"
        ),
        "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>".into(),
    ];
    let aside = " text-anchor=\"start\" font-size=\"13\" fill=\"#666\"";
    if let Some((x, [before, after])) = diagram.divider {
        lines.push(format!("<path d=\"M{x} 8V{}\" stroke=\"#999\" stroke-dasharray=\"4\"/>", height - 8.0));
        lines.extend([text(12.0, 16.0, aside, before), text(x + 12.0, 16.0, aside, after)]);
    }
    for edge in &diagram.edges {
        let (from, to, (x, y)) = (&diagram.nodes[edge.from], &diagram.nodes[edge.to], diagram.label_of(edge));
        let (stroke, ink, thick) = if edge.lit { (LIT, LIT, " stroke-width=\"3.5\"") } else { (INK, BITS, "") };
        lines.push(
            format!("<path d=\"M{} {}L{} {}\" stroke=\"{stroke}\"{thick}/>", from.x, from.y, to.x, to.y)
                + &text(x, y, &format!(" font-size=\"13\" fill=\"{ink}\""), &edge.bit.to_string()),
        );
    }
    lines.extend(diagram.nodes.iter().map(node));
    lines.extend(diagram.note.iter().map(|note| text(12.0, height - 14.0, aside, note)));
    lines.join("\n") + "\n</svg>"
}
