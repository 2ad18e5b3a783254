//! Why a prefix code is not optimal, in the simplest words that are true of it.

use std::cmp::Reverse;

use crate::codec::{CodeTable, Codebook, Node, NodeId, SymbolId, Tree, Weights, brief};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::{Noun, counted, listed};

/// The most symbols that a reason names.
const MOST_NAMED: usize = 12;

/// The most changes of length that a reason lists.
const MOST_CHANGES: usize = 6;

/// `'a', 'b' and 'c'`
pub fn symbol_names(symbols: &[SymbolId], labels: &Labels) -> String {
    let names = symbols.iter().map(|&symbol| labels.quoted(symbol));
    listed(names, symbols.len(), MOST_NAMED, "and")
}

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

    /// A symbol with a longer code than a lighter one has.
    fn misplaced_pair(&self) -> Option<(Vec<SymbolId>, String)> {
        let codes = self.codes;
        let mut by_weight = self.weights().symbols().to_vec();
        // Among equal weights the longest code comes first, so that they make no such pair.
        by_weight
            .sort_by_key(|&symbol| (self.weights().get(symbol), Reverse(codes.length(symbol))));
        let pair = by_weight
            .windows(2)
            .find(|pair| codes.length(pair[0]) < codes.length(pair[1]))?;
        let light = pair[0];
        let heavy = pair[1];
        let reason = format!(
            "{} has a longer code than {}. Swapping their codes would save {}.",
            self.with_weight(heavy),
            self.with_weight(light),
            codes.units()
        );
        Some((vec![heavy, light], reason))
    }

    /// `'a' (weight 3)`
    fn with_weight(&self, symbol: SymbolId) -> String {
        let weight = self.scale.show(self.weights().get(symbol));
        format!("{} (weight {weight})", self.labels.quoted(symbol))
    }

    /// A fork with only one branch in use.
    fn idle_fork(&self) -> Option<(Vec<SymbolId>, String)> {
        let tree = self.tree;
        let fork = tree
            .preorder(tree.root)
            .find(|&node| tree.node(node) == Node::Fork && self.branches_in_use(node) == 1)?;
        let symbols: Vec<_> = self.needed_below(fork).collect();
        // Any code that passes through the fork shows its path, and which branch is in use.
        let code = self.codes.get(symbols[0])?;
        let depth =
            (0..code.len()).find(|&depth| tree.follow(&code.prefix(depth)) == Some(fork))?;
        let in_use = code.digit(depth);
        let free = tree.radix().digits().find(|&digit| Some(digit) != in_use)?;
        let reason = format!(
            "No code that the input needs starts with {}, so {} could do with one {} less.",
            brief(&code.prefix(depth).then(free)),
            symbol_names(&symbols, self.labels),
            self.codes.unit()
        );
        Some((symbols, reason))
    }

    /// The symbols below a node that the input has.
    fn needed_below(&self, node: NodeId) -> impl Iterator<Item = SymbolId> {
        let symbols = self.tree.symbols_below(node);
        symbols.filter(|&symbol| self.weights().get(symbol) > 0)
    }

    fn branches_in_use(&self, fork: NodeId) -> usize {
        let children = self.tree.children(fork);
        children
            .filter(|&(_, child)| self.needed_below(child).next().is_some())
            .count()
    }

    /// Failing anything simpler: the lengths that the best code has instead.
    fn better_lengths(&self) -> (Vec<SymbolId>, String) {
        let mut symbols = self.weights().symbols().to_vec();
        symbols.retain(|&symbol| self.best.codes.length(symbol) != self.codes.length(symbol));
        let changes = symbols.iter().map(|&symbol| self.change_of_length(symbol));
        let changes = listed(changes, symbols.len(), MOST_CHANGES, "and");
        (symbols, format!("{} gives {changes}.", self.best_method()))
    }

    /// `'a' 1 bit (not 2)`
    fn change_of_length(&self, symbol: SymbolId) -> String {
        format!(
            "{} {} (not {})",
            self.labels.quoted(symbol),
            counted(self.best.codes.length(symbol), self.codes.unit()),
            self.codes.length(symbol)
        )
    }

    /// What gives the best code, as the subject of a sentence.
    fn best_method(&self) -> String {
        if self.best.limited.is_some() {
            return "The best code within the limit".into();
        }
        if self.codes.is_binary() {
            return "Always merging the two lightest nodes".into();
        }
        let radix = self.codes.radix();
        let dummies = counted(radix.dummies(self.weights().len()), Noun::DUMMY);
        format!("Adding {dummies}, and always merging the {radix} lightest nodes,")
    }
}
