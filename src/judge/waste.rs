//! Why a prefix code is not optimal, in the simplest words that are true of it.

use crate::codec::{Code, CodeTable, Codebook, Node, SymbolId, Tree, Weights, brief};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::{Noun, counted, listed};

pub struct Waste<'a> {
    pub codes: &'a CodeTable,
    pub tree: &'a Tree,
    pub best: &'a Codebook,
    pub labels: &'a Labels,
    pub scale: Scale,
}

impl Waste<'_> {
    /// With the symbols that it names.
    pub fn explain(&self) -> (Vec<SymbolId>, String) {
        self.misplaced_pair()
            .or_else(|| self.idle_fork())
            .unwrap_or_else(|| self.better_lengths())
    }

    fn weights(&self) -> &Weights {
        &self.best.weights
    }

    fn misplaced_pair(&self) -> Option<(Vec<SymbolId>, String)> {
        let (codes, mut by_weight) = (self.codes, Vec::from_iter(self.weights().iter()));
        by_weight
            .sort_by_key(|&(symbol, weight)| (weight, std::cmp::Reverse(codes.length(symbol))));
        let pair = by_weight
            .windows(2)
            .find(|pair| codes.length(pair[0].0) < codes.length(pair[1].0))?;
        let [light, heavy] = [pair[0], pair[1]].map(|(symbol, weight)| {
            format!(
                "{} (weight {})",
                self.labels.quoted(symbol),
                self.scale.show(weight)
            )
        });
        let reason = format!(
            "{heavy} has a longer code than {light}. Swapping their codes would save {}s.",
            codes.unit()
        );
        Some((vec![pair[1].0, pair[0].0], reason))
    }

    /// A fork with only one branch in use.
    fn idle_fork(&self) -> Option<(Vec<SymbolId>, String)> {
        let tree = self.tree;
        let used = |node| {
            tree.symbols_below(node)
                .filter(|&symbol| self.weights().get(symbol) > 0)
        };
        let branches = |node| {
            tree.children(node)
                .filter(|&(_, child)| used(child).next().is_some())
                .count()
        };
        let fork = tree
            .preorder(tree.root)
            .find(|&node| tree.node(node) == Node::Fork && branches(node) == 1)?;
        let symbols: Vec<_> = used(fork).collect();
        let code = self.codes.get(symbols[0])?;
        let path: Code = (0..code.len())
            .map(|depth| code.prefix(depth))
            .find(|path| tree.follow(path) == Some(fork))?;
        let free = tree
            .radix()
            .digits()
            .find(|&digit| Some(digit) != code.digit(path.len()))?;
        let reason = format!(
            "No code that the input needs starts with {}, so {} could do with one {} less.",
            brief(&path.then(free)),
            listed(
                symbols.iter().map(|&symbol| self.labels.quoted(symbol)),
                symbols.len(),
                12,
                "and"
            ),
            tree.radix().unit()
        );
        Some((symbols, reason))
    }

    fn better_lengths(&self) -> (Vec<SymbolId>, String) {
        let (best, codes, radix) = (&self.best.codes, self.codes, self.tree.radix());
        let symbols: Vec<_> = self
            .weights()
            .symbols()
            .iter()
            .copied()
            .filter(|&symbol| best.length(symbol) != codes.length(symbol))
            .collect();
        let change = |&symbol: &SymbolId| {
            let length = counted(best.length(symbol), radix.unit());
            format!(
                "{} {length} (not {})",
                self.labels.quoted(symbol),
                codes.length(symbol)
            )
        };
        let how = match radix {
            _ if self.best.limited.is_some() => "The best code within the limit".into(),
            radix if radix.is_binary() => "Always merging the two lightest nodes".into(),
            radix => format!(
                "Adding {}, and always merging the {radix} lightest nodes,",
                counted(radix.dummies(self.weights().len()), Noun::DUMMY)
            ),
        };
        let reason = format!(
            "{how} gives {}.",
            listed(symbols.iter().map(change), symbols.len(), 6, "and")
        );
        (symbols, reason)
    }
}
