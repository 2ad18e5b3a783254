//! The working that is printed under a table of codes: each figure with its numbers, and the tables
//! that were asked for.

use crate::codec::{Algorithm, BuildRecord, CodeRules, Codebook, NodeId, Weight};
use crate::judge::{Figure, Figures};
use crate::options::View;
use crate::picture::Labels;
use crate::words::{Noun, counted, precise};

/// A line's name, and what it says.
type WorkingLine = (String, String);

/// The weights of each column of the reduction table.
pub fn columns(record: &BuildRecord) -> Vec<Vec<Weight>> {
    let mut columns = Vec::new();
    for nodes in record.columns() {
        columns.push(
            nodes
                .iter()
                .map(|node| record.weights[node.index()])
                .collect(),
        );
    }
    columns
}

pub fn entries(
    figures: Figures<'_>,
    labels: &Labels,
    view: View,
    algorithm: Algorithm,
) -> Vec<WorkingLine> {
    let mut lines = Vec::new();
    for sum in figures.sums() {
        lines.push((sum.figure.name().into(), sum.to_string()));
    }
    if figures.build.is_some() && !figures.codes.is_binary() {
        lines.push(dummies(figures));
    }
    if let Some(merges) = figures.merges_in_words(" = ") {
        lines.push((Figure::Merges.name().into(), merges));
    }
    if algorithm != Algorithm::Huffman {
        lines.extend(beside_huffman(figures));
    }
    lines.extend(tables(figures, labels, view));
    lines
}

/// The lines of the table that this view draws, if it draws one.
pub fn tables(figures: Figures<'_>, labels: &Labels, view: View) -> Vec<WorkingLine> {
    match (figures.build, view) {
        (Some(record), View::Columns) => reduction_table(record, figures),
        (Some(record), View::Array) => array(record, figures, labels),
        (None, _) | (_, View::Forest) => Vec::new(),
    }
}

fn dummies(figures: Figures<'_>) -> WorkingLine {
    let radix = figures.codes.radix();
    let symbols = figures.weights.len();
    let count = radix.dummies(symbols);
    let sum = format!(
        "({symbols} + {count} − 1) mod ({radix} − 1) = 0, so it takes {} of weight 0",
        counted(count, Noun::DUMMY)
    );
    ("dummies".into(), sum)
}

fn beside_huffman(figures: Figures<'_>) -> Option<WorkingLine> {
    let huffman = Codebook::new(figures.weights, CodeRules::default()).ok()?;
    let best = Figures {
        codes: &huffman.codes,
        ..figures
    };
    let own = figures.average();
    let least = best.average();
    let sum = format!(
        "average − Huffman's average = {} − {} = {} a {}",
        precise(own),
        precise(least),
        precise(own - least),
        figures.noun()
    );
    Some(("extra bits".into(), sum))
}

fn reduction_table(record: &BuildRecord, figures: Figures<'_>) -> Vec<WorkingLine> {
    let mut lines = Vec::new();
    for (column, nth) in columns(record).iter().zip(1..) {
        let weights: Vec<_> = column
            .iter()
            .map(|&weight| figures.scale.show(weight))
            .collect();
        lines.push((format!("column {nth}"), weights.join(", ")));
    }
    lines
}

fn array(record: &BuildRecord, figures: Figures<'_>, labels: &Labels) -> Vec<WorkingLine> {
    let tree = &record.tree;
    let nodes = (0..tree.len() as u32).map(NodeId);
    let mut parents = vec![None; tree.len()];
    for node in nodes.clone() {
        for (_, child) in tree.children(node) {
            parents[child.index()] = Some(node);
        }
    }

    let mut lines = Vec::new();
    for node in nodes {
        let weight = figures.scale.show(record.weights[node.index()]);
        let parent = row_of(parents[node.index()]);
        let mut line = format!(
            "weight {weight}, parent {parent}, {}",
            links(tree.slots(node))
        );
        if let Some(symbol) = tree.symbol(node) {
            line += &format!(", for {}", labels.quoted(symbol));
        }
        lines.push((format!("row {}", row_of(Some(node))), line));
    }
    // Courses that use the array call the cost the weighted path length.
    if let Some(sum) = figures.merges_sum() {
        lines.push((
            "WPL".into(),
            format!("sum of the merges = {}", sum.worked()),
        ));
    }
    lines
}

/// The array's rows count from 1, and 0 is none.
fn row_of(node: Option<NodeId>) -> usize {
    node.map_or(0, |node| node.index() + 1)
}

fn links(children: &[Option<NodeId>]) -> String {
    if let &[left, right] = children {
        return format!("left {}, right {}", row_of(left), row_of(right));
    }
    let rows: Vec<_> = children
        .iter()
        .map(|&child| row_of(child).to_string())
        .collect();
    format!("children {}", rows.join(" "))
}
