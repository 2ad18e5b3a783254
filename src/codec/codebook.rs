//! From counts to finished codes: build the tree, limit its depth, and make the codes canonical.

use super::alphabet::SymbolId;
use super::build::build;
use super::builder::BuildRecord;
use super::canonical::canonical;
use super::code::CodeTable;
use super::convention::Convention;
use super::count::Weights;
use super::end::count_end;
use super::limit::{PackageMerge, least_length, package_merge};
use super::traverse::codes_of;
use super::tree::Tree;
use crate::words::counted;

/// The code of a symbol that is the only one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LoneCode {
    /// Its leaf hangs below a root, so its code is `0`.
    #[default]
    OneBit,
    /// Its leaf is the root.
    NoBits,
}

/// Everything but the counts that decides the codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CodeRules {
    pub convention: Convention,
    pub canonical: bool,
    pub max_length: Option<usize>,
    pub lone_code: LoneCode,
    /// Symbols that are counted once more than they occur.
    pub extra_symbols: &'static [SymbolId],
    pub has_end_symbol: bool,
}

impl CodeRules {
    /// Every symbol whose count these rules raise by one.
    pub fn added_symbols(&self) -> Vec<SymbolId> {
        self.extra_symbols.iter().copied().chain(self.has_end_symbol.then_some(SymbolId::END)).collect()
    }
}

/// No prefix code for this many symbols keeps within the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "--max-length {limit} leaves too few codes for {}: the least that works is {}",
    counted(.symbols, "symbol"),
    least_length(*.symbols)
)]
pub struct LimitTooShort {
    limit: usize,
    symbols: usize,
}

/// The codes for one text, with the result of each step that led to them.
#[derive(Clone, Debug)]
pub struct Codebook {
    pub rules: CodeRules,
    /// The counts, with whatever the rules add to them.
    pub weights: Weights,
    /// `None` when the tree was given.
    pub build: Option<BuildRecord>,
    /// Huffman's tree or the given one, and its codes.
    pub first_tree: Tree,
    pub first_codes: CodeTable,
    /// Present when the first tree was deeper than the limit.
    pub limited: Option<PackageMerge>,
    /// What the text is encoded with.
    pub tree: Tree,
    pub codes: CodeTable,
}

impl Codebook {
    pub fn new(counts: &Weights, rules: CodeRules) -> Result<Codebook, LimitTooShort> {
        let mut weights = counts.clone();
        rules.extra_symbols.iter().for_each(|&symbol| weights.add(symbol, 1));
        if rules.has_end_symbol {
            count_end(&mut weights);
        }
        let record = build(&weights, rules.convention);
        let codebook = Codebook::of_tree(weights, record.tree.clone(), rules)?;
        Ok(Codebook { build: Some(record), ..codebook })
    }

    /// Starts from a finished tree, which must have a leaf for every symbol.
    pub fn of_tree(weights: Weights, mut first_tree: Tree, rules: CodeRules) -> Result<Codebook, LimitTooShort> {
        if rules.lone_code == LoneCode::OneBit {
            first_tree.lower_lone_leaf();
        }
        let (first_codes, symbols) = (codes_of(&first_tree), weights.len());
        let limited = match rules.max_length {
            Some(limit) if limit < least_length(symbols) => return Err(LimitTooShort { limit, symbols }),
            Some(limit) if limit < first_codes.longest() => Some(package_merge(&weights, limit)),
            _ => None,
        };

        let (mut tree, mut codes) = (first_tree.clone(), first_codes.clone());
        if limited.is_some() || rules.canonical {
            let lengths = limited.as_ref().map_or_else(|| first_codes.lengths(), |limited| limited.lengths.clone());
            // Both sets of lengths come from a tree, so canonical codes exist and do not clash.
            codes = canonical(lengths).into_iter().flatten().collect();
            tree = Tree::from_codes(&codes).unwrap_or_default();
        }
        Ok(Codebook { rules, weights, build: None, first_tree, first_codes, limited, tree, codes })
    }
}
