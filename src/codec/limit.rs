//! Package-merge (Larmore and Hirschberg): the best code with no word longer than a limit.

use super::alphabet::SymbolId;
use super::count::{Weight, Weights};

/// The candidates for one bit of code length: every symbol, and pairs from the row before.
#[derive(Clone, Debug, Default)]
pub struct PackageRow {
    /// Lightest first.
    pub weights: Vec<Weight>,
    /// The symbol at each place, or `None` for a package.
    pub symbols: Vec<Option<SymbolId>>,
    /// How many, from the front, the best code takes.
    pub taken: usize,
}

impl PackageRow {
    pub fn taken_symbols(&self) -> impl Iterator<Item = SymbolId> + '_ {
        self.symbols.iter().take(self.taken).flatten().copied()
    }
}

#[derive(Clone, Debug, Default)]
pub struct PackageMerge {
    pub rows: Vec<PackageRow>,
    /// A symbol's length is the number of rows in which it was taken. Lightest first.
    pub lengths: Vec<(SymbolId, usize)>,
}

/// Needs two symbols or more, and a limit of at least [`least_length`](super::Radix::least_length).
pub fn package_merge(weights: &Weights, limit: usize) -> PackageMerge {
    let mut leaves: Vec<_> = weights.iter().collect();
    leaves.sort_by_key(|&(symbol, weight)| (weight, symbol));

    let mut rows: Vec<PackageRow> = Vec::new();
    for _ in 0..limit {
        let before = rows.last().map_or(&[][..], |row| &row.weights);
        let packages = before.chunks_exact(2).map(|pair| (pair[0] + pair[1], None));
        let mut items: Vec<_> = leaves
            .iter()
            .map(|&(symbol, weight)| (weight, Some(symbol)))
            .chain(packages)
            .collect();
        items.sort_by_key(|&(weight, _)| weight);
        let (weights, symbols) = items.into_iter().unzip();
        rows.push(PackageRow {
            weights,
            symbols,
            taken: 0,
        });
    }

    let mut lengths: Vec<_> = leaves.iter().map(|&(symbol, _)| (symbol, 0)).collect();
    let mut wanted = (2 * leaves.len()).saturating_sub(2);
    for row in rows.iter_mut().rev() {
        row.taken = wanted.min(row.weights.len());
        let symbols = row.taken_symbols().count();
        lengths[..symbols]
            .iter_mut()
            .for_each(|(_, length)| *length += 1);
        wanted = 2 * (row.taken - symbols);
    }
    PackageMerge { rows, lengths }
}
