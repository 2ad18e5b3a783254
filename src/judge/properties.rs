//! What can be said of a code with no weights: is it prefix-free, uniquely decodable, complete?

use super::ambiguity::{Dangling, SuffixSearch};
use super::sum::{MOST_TERMS, Sum, kraft};
use crate::codec::{Clash, Code, CodeTable, Node, NodeId, SymbolId, Tree, brief};
use crate::picture::Labels;

/// The most rounds that are written out, and the most suffixes of each.
const MOST_LISTED: usize = 8;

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
            if tree.node(node) != Node::Fork {
                continue;
            }
            for digit in tree.radix().digits() {
                if tree.child(node, digit).is_none() {
                    return Some((node, code.then(digit)));
                }
            }
            // In reverse, so that the first branch is taken from the stack first.
            for (digit, child) in tree.children(node).rev() {
                pending.push((child, code.then(digit)));
            }
        }
        None
    }

    pub fn on_prefixes(&self, labels: &Labels) -> String {
        match self.clash_in_words(labels) {
            Some(clash) => format!("Not prefix-free: {clash}."),
            None => "Prefix-free: no code is the start of another.".into(),
        }
    }

    /// `0, the code of 'a', is the start of 01, the code of 'b'`. `None` for a prefix code.
    pub fn clash_in_words(&self, labels: &Labels) -> Option<String> {
        let Err([short, long]) = self.tree else {
            return None;
        };
        let relation = if self.code(short) == self.code(long) {
            "is also".into()
        } else {
            format!("is the start of {},", brief(&self.code(long)))
        };
        Some(format!(
            "{}, the code of {}, {relation} the code of {}",
            brief(&self.code(short)),
            labels.quoted(short),
            labels.quoted(long)
        ))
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
        let [one, other] = self.search.two_readings()?;
        Some(format!(
            "The {} {} can be read as {}, or as {}.",
            self.codes.units(),
            self.written(&one),
            reading_in_words(&one, labels),
            reading_in_words(&other, labels)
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
        let suffixes = match self.search.found.split_last() {
            // The empty suffix only shows that two readings have met.
            Some((last, earlier)) if last.suffix.is_empty() => earlier,
            _ => &self.search.found,
        };
        if suffixes.is_empty() {
            return None;
        }
        let rounds = suffixes.chunk_by(|one, other| one.round == other.round);
        let sets = first_few(rounds.map(round_as_set).collect());
        Some(format!("Sardinas and Patterson's test: {sets}."))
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

    /// The symbols in the order of the Kraft sum's terms. If only some can be shown, the largest
    /// come first.
    pub fn by_share(&self) -> Vec<SymbolId> {
        let mut symbols: Vec<_> = self.codes.iter().map(|(symbol, _)| symbol).collect();
        if symbols.len() > MOST_TERMS {
            symbols.sort_by_key(|&symbol| self.codes.length(symbol));
        }
        symbols
    }

    pub fn kraft(&self) -> Sum {
        kraft(&self.codes, &self.by_share())
    }
}

/// `'a' 'b'`
fn reading_in_words(symbols: &[SymbolId], labels: &Labels) -> String {
    let names: Vec<_> = symbols
        .iter()
        .map(|&symbol| labels.quoted(symbol))
        .collect();
    names.join(" ")
}

/// `S1 = {1, 11}`
fn round_as_set(round: &[Dangling]) -> String {
    let suffixes = round.iter().map(|dangling| brief(&dangling.suffix));
    format!(
        "S{} = {{{}}}",
        round[0].round,
        first_few(suffixes.collect())
    )
}

fn first_few(mut items: Vec<String>) -> String {
    if items.len() > MOST_LISTED {
        items.truncate(MOST_LISTED);
        items.push("…".into());
    }
    items.join(", ")
}
