//! From counts to finished codes: build the tree, limit its depth, and make the codes canonical.

use super::alphabet::SymbolId;
use super::build::build;
use super::build_wide::build_wide;
use super::builder::BuildRecord;
use super::canonical::canonical;
use super::code::{Code, CodeTable};
use super::convention::Convention;
use super::count::Weights;
use super::end::count_end;
use super::limit::{PackageMerge, package_merge};
use super::radix::Radix;
use super::shannon::{ShannonRow, shannon};
use super::shannon_fano::{CutRecord, shannon_fano};
use super::traverse::codes_of;
use super::tree::Tree;
use crate::words::{Explain, Flags, OptionName, OptionNames, counted};

/// The code of a symbol that is the only one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LoneCode {
    /// Its leaf hangs below a root, so its code is `0`.
    #[default]
    OneBit,
    /// Its leaf is the root.
    NoBits,
}

/// A way to get a prefix code from weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Algorithm {
    #[default]
    Huffman,
    ShannonFano,
    Shannon,
}

/// Everything but the counts that decides the codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CodeRules {
    pub algorithm: Algorithm,
    /// Only Huffman's algorithm takes more than two digits, and then with no limit and no canonical
    /// codes.
    pub radix: Radix,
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
        self.extra_symbols
            .iter()
            .copied()
            .chain(self.has_end_symbol.then_some(SymbolId::END))
            .collect()
    }

    /// The counts, with whatever these rules add to them.
    pub fn weights_for(&self, counts: &Weights) -> Weights {
        let mut weights = counts.clone();
        self.extra_symbols
            .iter()
            .for_each(|&symbol| weights.add(symbol, 1));
        if self.has_end_symbol {
            count_end(&mut weights);
        }
        weights
    }
}

/// Why these weights have no code under these rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum NoCodebook {
    LimitTooShort { limit: usize, symbols: usize },
    TooDeep(Radix),
}

impl Explain for NoCodebook {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match *self {
            NoCodebook::LimitTooShort { limit, symbols } => format!(
                "{} leaves too few codes for {}: the least that works is {}",
                names.with(OptionName::MAX_LENGTH, &limit),
                counted(symbols, "symbol"),
                Radix::BINARY.least_length(symbols)
            ),
            NoCodebook::TooDeep(radix) => format!(
                "with {} a code has at most {} digits, and these weights need more",
                names.with(OptionName::ARITY, &radix),
                Code::most_digits(radix)
            ),
        }
    }
}

/// Where the first tree came from, with the record of the algorithm that made it.
#[derive(Clone, Debug)]
pub enum Construction {
    Given,
    Merges(BuildRecord),
    Cuts(CutRecord),
    Sums(Vec<ShannonRow>),
}

/// The codes for one text, with the result of each step that led to them.
#[derive(Clone, Debug)]
pub struct Codebook {
    pub rules: CodeRules,
    /// The counts, with whatever the rules add to them.
    pub weights: Weights,
    pub construction: Construction,
    /// The algorithm's tree or the given one, and its codes.
    pub first_tree: Tree,
    pub first_codes: CodeTable,
    /// Present when the first tree was deeper than the limit.
    pub limited: Option<PackageMerge>,
    /// What the text is encoded with.
    pub tree: Tree,
    pub codes: CodeTable,
}

impl Codebook {
    pub fn new(counts: &Weights, rules: CodeRules) -> Result<Codebook, NoCodebook> {
        let weights = rules.weights_for(counts);
        let (tree, construction) = match rules.algorithm {
            Algorithm::Huffman if rules.radix.is_binary() => {
                merges(build(&weights, rules.convention))
            }
            Algorithm::Huffman => merges(build_wide(&weights, rules.convention, rules.radix)),
            Algorithm::ShannonFano => {
                let record = shannon_fano(&weights);
                (tree_of(&record.codes), Construction::Cuts(record))
            }
            Algorithm::Shannon => {
                let rows = shannon(&weights);
                (
                    tree_of(&rows.iter().map(|row| (row.symbol, row.code)).collect()),
                    Construction::Sums(rows),
                )
            }
        };
        Ok(Codebook {
            construction,
            ..Codebook::of_tree(weights, tree, rules)?
        })
    }

    /// The record of Huffman's algorithm, if that made the tree.
    pub fn build(&self) -> Option<&BuildRecord> {
        if let Construction::Merges(record) = &self.construction {
            Some(record)
        } else {
            None
        }
    }

    pub fn is_given(&self) -> bool {
        matches!(self.construction, Construction::Given)
    }

    /// Starts from a finished tree, which must have a leaf for every symbol.
    pub fn of_tree(
        weights: Weights,
        mut first_tree: Tree,
        rules: CodeRules,
    ) -> Result<Codebook, NoCodebook> {
        if rules.lone_code == LoneCode::OneBit {
            first_tree.lower_lone_leaf();
        }
        if first_tree.height(first_tree.root) > Code::most_digits(rules.radix) {
            return Err(NoCodebook::TooDeep(rules.radix));
        }
        let first_codes = codes_of(&first_tree);
        let symbols = weights.len();
        let limited = match rules.max_length {
            Some(limit) if limit < Radix::BINARY.least_length(symbols) => {
                return Err(NoCodebook::LimitTooShort { limit, symbols });
            }
            Some(limit) if limit < first_codes.longest() => Some(package_merge(&weights, limit)),
            _ => None,
        };

        let mut tree = first_tree.clone();
        let mut codes = first_codes.clone();
        if limited.is_some() || rules.canonical {
            let lengths = limited
                .as_ref()
                .map_or_else(|| first_codes.lengths(), |limited| limited.lengths.clone());
            // Both sets of lengths come from a tree, so canonical codes exist and do not clash.
            codes = canonical(lengths).into_iter().flatten().collect();
            tree = Tree::from_codes(&codes).unwrap_or_default();
        }
        Ok(Codebook {
            rules,
            weights,
            construction: Construction::Given,
            first_tree,
            first_codes,
            limited,
            tree,
            codes,
        })
    }
}

fn merges(record: BuildRecord) -> (Tree, Construction) {
    (record.tree.clone(), Construction::Merges(record))
}

/// Shannon's and Fano's algorithms give prefix codes, so their trees exist.
fn tree_of(codes: &CodeTable) -> Tree {
    Tree::from_codes(codes).unwrap_or_default()
}
