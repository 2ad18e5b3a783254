//! The working that is printed under a table of codes: each figure with its numbers, and the tables that were asked for.

use crate::codec::{Algorithm, BuildRecord, CodeRules, Codebook, NodeId, Weight};
use crate::judge::{Figure, Figures};
use crate::options::View;
use crate::picture::Labels;
use crate::words::{Noun, counted, precise};

/// A line's name, and what it says.
type Entry = (String, String);

/// The weights of each column of the reduction table.
pub fn columns(record: &BuildRecord) -> Vec<Vec<Weight>> {
    record
        .columns()
        .iter()
        .map(|column| {
            column
                .iter()
                .map(|node| record.weights[node.index()])
                .collect()
        })
        .collect()
}

pub fn entries(
    figures: Figures<'_>,
    labels: &Labels,
    view: View,
    algorithm: Algorithm,
) -> Vec<Entry> {
    let mut entries: Vec<_> = figures
        .sums()
        .iter()
        .map(|sum| (sum.figure.name().into(), sum.to_string()))
        .collect();
    entries.extend(dummies(figures));
    entries.extend(
        figures
            .merges_in_words()
            .map(|merges| (Figure::Merges.name().into(), merges)),
    );
    entries.extend(
        (algorithm != Algorithm::Huffman)
            .then(|| beside_huffman(figures))
            .flatten(),
    );
    entries.extend(tables(figures, labels, view));
    entries
}

/// The lines of the table that this view draws, if it draws one.
pub fn tables(figures: Figures<'_>, labels: &Labels, view: View) -> Vec<Entry> {
    match (figures.build, view) {
        (Some(record), View::Columns) => {
            let show = |column: &[Weight]| {
                column
                    .iter()
                    .map(|&weight| figures.scale.show(weight))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            columns(record)
                .iter()
                .zip(1..)
                .map(|(column, nth)| (format!("column {nth}"), show(column)))
                .collect()
        }
        (Some(record), View::Array) => array(record, figures, labels),
        (None, _) | (_, View::Forest) => Vec::new(),
    }
}

fn dummies(figures: Figures<'_>) -> Option<Entry> {
    let (radix, symbols) = (figures.radix(), figures.weights.len());
    let count = figures
        .build
        .filter(|_| !radix.is_binary())
        .map(|_| radix.dummies(symbols))?;
    Some((
        "dummies".into(),
        format!(
            "({symbols} + {count} − 1) mod ({radix} − 1) = 0, so it takes {} of weight 0",
            counted(count, Noun::DUMMY)
        ),
    ))
}

fn beside_huffman(figures: Figures<'_>) -> Option<Entry> {
    let best = Codebook::new(figures.weights, CodeRules::default()).ok()?;
    let [own, least] = [
        figures.average(),
        Figures {
            codes: &best.codes,
            ..figures
        }
        .average(),
    ];
    let lost = format!(
        "{} − {} = {}",
        precise(own),
        precise(least),
        precise(own - least)
    );
    Some((
        "extra bits".into(),
        format!("average − Huffman's average = {lost} a {}", figures.noun()),
    ))
}

/// Rows count from 1, and 0 is none.
fn array(record: &BuildRecord, figures: Figures<'_>, labels: &Labels) -> Vec<Entry> {
    let (tree, row) = (&record.tree, |node: Option<NodeId>| {
        node.map_or(0, |node| node.index() + 1)
    });
    let (nodes, mut parents) = (
        || (0..tree.len() as u32).map(NodeId),
        vec![None; tree.len()],
    );
    nodes().for_each(|node| {
        tree.children(node)
            .for_each(|(_, child)| parents[child.index()] = Some(node))
    });
    let entry = |node: NodeId| {
        let children = match tree.slots(node) {
            &[left, right] => format!("left {}, right {}", row(left), row(right)),
            slots => {
                format!(
                    "children {}",
                    slots
                        .iter()
                        .map(|&child| row(child).to_string())
                        .collect::<Vec<_>>()
                        .join(" ")
                )
            }
        };
        let name = tree
            .symbol(node)
            .map(|symbol| format!(", for {}", labels.quoted(symbol)))
            .unwrap_or_default();
        let (weight, parent) = (
            figures.scale.show(record.weights[node.index()]),
            row(parents[node.index()]),
        );
        (
            format!("row {}", row(Some(node))),
            format!("weight {weight}, parent {parent}, {children}{name}"),
        )
    };
    let length = figures.merges_sum().map(|sum| {
        (
            "WPL".into(),
            format!("sum of the merges = {}", sum.worked()),
        )
    });
    nodes().map(entry).chain(length).collect()
}
