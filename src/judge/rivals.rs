//! Would Shannon–Fano's or Shannon's method give these codes, under some choice of ties and sides?

use crate::codec::{Code, CodeTable, ShannonRow, SymbolId, Tree, Weight, Weights, brief};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::listed;

/// Names the first fork that is no cut of the sorted symbols, or not the most even one.
pub fn wrong_cut(tree: &Tree, weights: &Weights, labels: &Labels, scale: Scale) -> Option<String> {
    let sorted = |node| {
        let mut below: Vec<_> = tree
            .symbols_below(node)
            .map(|symbol| weights.get(symbol))
            .collect();
        below.sort_by_key(|&weight| std::cmp::Reverse(weight));
        below
    };
    tree.preorder(tree.root)
        .filter(|&node| tree.symbol(node).is_none())
        .find_map(|fork| {
            let (all, sides) = (
                sorted(fork),
                Vec::from_iter(tree.children(fork).map(|child| sorted(child.1))),
            );
            let total: Weight = all.iter().sum();
            let gap = |upper: Weight| upper.abs_diff(total - upper);
            let uppers = all[..all.len().saturating_sub(1)]
                .iter()
                .scan(0, |sum, weight| {
                    *sum += weight;
                    Some(*sum)
                });
            let sums = |upper: Weight| {
                format!(
                    "{} and {}",
                    scale.show_grouped(upper),
                    scale.show_grouped(total - upper)
                )
            };
            let fault = match (
                sides.iter().find(|side| all.starts_with(side)),
                uppers.min_by_key(|&upper| gap(upper)),
            ) {
                _ if weights.len() == 1 && fork == tree.root && all.len() == 1 => return None,
                _ if sides.len() < 2 || all.contains(&0) => {
                    "leaves a branch that no symbol needs".into()
                }
                (Some(upper), Some(best)) => match upper.iter().sum() {
                    upper if gap(upper) == gap(best) => return None,
                    upper => format!(
                        "gives parts of {}, where {} are more even",
                        sums(upper),
                        sums(best)
                    ),
                },
                _ => "does not keep the heavier symbols together".into(),
            };
            let names = listed(
                tree.symbols_below(fork).map(|symbol| labels.quoted(symbol)),
                all.len(),
                6,
                "and",
            );
            Some(format!("The cut of {names} {fault}."))
        })
}

/// Names the first symbol that has not the code of its row. Symbols of equal weight may swap rows.
pub fn wrong_row(
    rows: &[ShannonRow],
    codes: &CodeTable,
    weights: &Weights,
    labels: &Labels,
) -> Option<String> {
    let mut given: Vec<(SymbolId, Code)> = rows
        .iter()
        .filter_map(|row| Some((row.symbol, *codes.get(row.symbol)?)))
        .collect();
    given.sort_by_key(|&(symbol, code)| (std::cmp::Reverse(weights.get(symbol)), code));
    // A lone symbol's row has no bits, and it is given one.
    let is_right =
        |row: &ShannonRow, code: &Code| row.code == *code || row.code.is_empty() && code.len() == 1;
    let (row, (symbol, code)) = rows
        .iter()
        .zip(given)
        .find(|(row, given)| !is_right(row, &given.1))?;
    Some(format!(
        "The running sum gives {} the code {}, not {}.",
        labels.quoted(symbol),
        brief(&row.code),
        brief(&code)
    ))
}
