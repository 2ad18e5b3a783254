//! What can be said of a code with no weights: is it prefix-free, uniquely decodable, complete?

use super::ambiguity::{Dangling, SuffixSearch};
use super::figures::{MOST_TERMS, Sum, kraft};
use crate::codec::{Clash, Code, CodeTable, Node, NodeId, SymbolId, Tree, brief};
use crate::picture::Labels;

pub struct CodeProperties {
    pub codes: CodeTable,
    /// The codes' tree, or else two symbols of which the first's code is the start of the second's.
    pub tree: Result<Tree, [SymbolId; 2]>,
    pub search: SuffixSearch,
}

impl CodeProperties {
    pub fn of(codes: &CodeTable) -> CodeProperties {
        let tree = Tree::from_codes(codes).map_err(|(long, Clash(short))| [short, long]);
        CodeProperties {
            codes: codes.clone(),
            tree,
            search: SuffixSearch::of(codes),
        }
    }

    pub fn is_prefix_free(&self) -> bool {
        self.tree.is_ok()
    }

    /// A prefix code with no spare leaf.
    pub fn is_complete(&self) -> bool {
        self.tree.as_ref().is_ok_and(Tree::is_full)
    }

    pub fn code(&self, symbol: SymbolId) -> Code {
        self.codes.get(symbol).copied().unwrap_or_default()
    }

    /// The first path that starts no code of a prefix code, with the fork that lacks it.
    pub fn spare(&self) -> Option<(NodeId, Code)> {
        let tree = self.tree.as_ref().ok()?;
        let mut pending = vec![(tree.root, Code::empty(tree.radix()))];
        while let Some((node, code)) = pending.pop() {
            let missing = tree
                .radix()
                .digits()
                .find(|&digit| tree.child(node, digit).is_none());
            if let Some(digit) = missing.filter(|_| tree.node(node) == Node::Fork) {
                return Some((node, code.then(digit)));
            }
            pending.extend(
                tree.children(node)
                    .rev()
                    .map(|(digit, child)| (child, code.then(digit))),
            );
        }
        None
    }

    pub fn on_prefixes(&self, labels: &Labels) -> String {
        let Err(pair) = self.tree else {
            return "Prefix-free: no code is the start of another.".into();
        };
        let [short, long] = pair.map(|symbol| self.code(symbol));
        let [short_name, long_name] = pair.map(|symbol| labels.quoted(symbol));
        let relation = match short == long {
            true => format!("is also the code of {long_name}"),
            false => format!("is the start of {}, the code of {long_name}", brief(&long)),
        };
        format!(
            "Not prefix-free: {}, the code of {short_name}, {relation}.",
            brief(&short)
        )
    }

    /// The codes of these symbols, one after another.
    pub fn written(&self, symbols: &[SymbolId]) -> String {
        symbols
            .iter()
            .map(|&symbol| self.code(symbol).to_string())
            .collect()
    }

    /// `The bits 01 can be read as 'a' 'b', or as 'c'.`
    pub fn on_two_readings(&self, labels: &Labels) -> Option<String> {
        let readings = self.search.two_readings()?;
        let digits = self.written(&readings[0]);
        let [one, other] = readings.map(|symbols| {
            symbols
                .iter()
                .map(|&symbol| labels.quoted(symbol))
                .collect::<Vec<_>>()
                .join(" ")
        });
        Some(format!(
            "The {}s {digits} can be read as {one}, or as {other}.",
            self.codes.unit()
        ))
    }

    pub fn on_decoding(&self, labels: &Labels) -> String {
        match self.on_two_readings(labels) {
            Some(readings) => format!("Not uniquely decodable. {readings}"),
            None if self.is_prefix_free() => "Uniquely decodable, as every prefix code is.".into(),
            None => "Uniquely decodable all the same: no dangling suffix is a code.".into(),
        }
    }

    /// The dangling suffixes of each round, if there are any.
    pub fn on_suffixes(&self) -> Option<String> {
        const MOST: usize = 8;
        let found = &self.search.found
            [..self.search.found.len() - usize::from(!self.search.is_uniquely_decodable())];
        let cut = |mut items: Vec<String>| {
            if items.len() > MOST {
                items.splice(MOST.., ["…".into()]);
            }
            items.join(", ")
        };
        let set = |round: &[Dangling]| {
            format!(
                "S{} = {{{}}}",
                round[0].round,
                cut(round
                    .iter()
                    .map(|dangling| brief(&dangling.suffix))
                    .collect())
            )
        };
        let sets = cut(found
            .chunk_by(|one, other| one.round == other.round)
            .map(set)
            .collect());
        (!found.is_empty()).then(|| format!("Sardinas and Patterson's test: {sets}."))
    }

    pub fn on_completeness(&self) -> String {
        match self.spare() {
            Some((_, code)) => {
                format!(
                    "Not complete: no code starts with {}, so there is room for another.",
                    brief(&code)
                )
            }
            None if self.is_prefix_free() => "Complete: its tree has no spare leaf.".into(),
            None => "Not complete, as only a prefix code can be.".into(),
        }
    }

    /// The symbols in the order of the Kraft sum's terms. If only some can be shown, the largest come first.
    pub fn by_share(&self) -> Vec<SymbolId> {
        let mut symbols: Vec<_> = self.codes.iter().map(|entry| entry.0).collect();
        if symbols.len() > MOST_TERMS {
            symbols.sort_by_key(|&symbol| self.codes.length(symbol));
        }
        symbols
    }

    pub fn kraft(&self) -> Sum {
        kraft(&self.codes, &self.by_share())
    }
}
