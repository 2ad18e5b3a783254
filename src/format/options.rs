//! The choices made in writing a file, and the codes that follow from them.

use super::common::{Error, HuffmanLayout, Magic, Payload, StoredTree};
use super::list::Format;
use super::rules_error::RulesError;
use crate::codec::{
    Algorithm, Alphabet, Bit, BlockSize, CodeRules, Codebook, Convention, Order, Radix, SymbolId,
    Ties, Tree, Weights,
};
use crate::words::{Choice, number};

/// How to compress. Start from `Options::default()` and set what you need.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The layout of the file.
    pub format: Format,
    /// The bit of the node that is popped first.
    pub first_bit: Bit,
    /// The rule for equal weights. `None` is the format's own, which `docs/formats.md` lists.
    pub ties: Option<Ties>,
    /// The order of equal leaves.
    pub order: Order,
    /// Whether to use canonical codes, as [`Format::Gzip`] always does.
    pub canonical: bool,
    /// The most bits that a code may have.
    pub max_length: Option<u8>,
    /// For a format with several magic numbers: the index of the one to write.
    pub(crate) magic: usize,
    /// The input file's `st_mode`, for a format that stores it.
    pub(crate) mode: Option<u16>,
    pub(crate) algorithm: Algorithm,
    /// A file holds bits, so a lesson with more digits has none.
    pub(crate) radix: Radix,
    pub(crate) block: BlockSize,
    /// Whether an end symbol was asked for. Some formats have one anyway.
    pub(crate) end_symbol: bool,
    /// The bytes at the end of the last block that only fill it.
    pub(crate) filler: u8,
}

impl Options {
    pub(crate) fn convention(&self) -> Convention {
        let ties = self.ties.unwrap_or(self.format.rules().convention.ties);
        Convention {
            first_bit: self.first_bit,
            ties,
            order: self.order,
        }
    }

    pub(crate) fn is_canonical(&self) -> bool {
        self.canonical || self.format.rules().canonical
    }

    /// `None` if the format has no choice of them.
    pub(crate) fn chosen_magic(&self) -> Option<&'static Magic> {
        self.format.magic_choices().get(self.magic)
    }

    pub(crate) fn layout(&self) -> Result<&'static HuffmanLayout, Error> {
        Ok(self.format.layout()?.variant(self.end_symbol))
    }

    /// The end symbol's number must be free.
    pub(crate) fn check_alphabet(&self, alphabet: &Alphabet) -> Result<(), RulesError> {
        match alphabet.size() {
            size if self.end_symbol && size > SymbolId::END.index() => {
                Err(RulesError::Data(format!(
                    "--eof numbers its end symbol 256, so it takes at most 256 other symbols, and here are {}",
                    number(size)
                )))
            }
            _ => Ok(()),
        }
    }

    /// The format's own rules with these options applied, unless the format cannot store the result.
    pub(crate) fn rules(&self) -> Result<CodeRules, RulesError> {
        if let Some(why) = self.conflict() {
            return Err(RulesError::Data(why));
        }
        let (name, own) = (
            self.format.name(),
            self.layout().map(HuffmanLayout::rules).unwrap_or_default(),
        );
        let max_length = match (self.max_length.map(usize::from), own.max_length) {
            (Some(limit), Some(longest)) if limit > longest => {
                let why = format!(
                    "{name}'s codes have at most {longest} bits, so --max-length {limit} is too long"
                );
                return Err(RulesError::Data(why));
            }
            (limit, longest) => limit.or(longest),
        };
        let rules = CodeRules {
            algorithm: self.algorithm,
            radix: self.radix,
            convention: self.convention(),
            canonical: self.is_canonical(),
            max_length,
            ..own
        };
        let changes = [
            ("another --method", rules.algorithm != own.algorithm),
            (
                "another --first-bit",
                rules.convention.first_bit != own.convention.first_bit,
            ),
            (
                "another rule for --ties",
                rules.convention.ties != own.convention.ties,
            ),
            (
                "another --order",
                rules.convention.order != own.convention.order,
            ),
            ("--canonical", rules.canonical != own.canonical),
            ("--max-length", rules.max_length != own.max_length),
        ];
        match changes
            .into_iter()
            .find(|&(_, is_changed)| is_changed && self.format.stores_counts())
        {
            Some((option, _)) => Err(RulesError::Data(format!(
                "{name} stores only counts, and its reader always builds the tree the same way, so it cannot take {option}"
            ))),
            None => Ok(rules),
        }
    }

    /// The rules that a given code is judged by. What a format adds on its own is no part of the question.
    pub(crate) fn rules_for_judging(&self) -> Result<CodeRules, RulesError> {
        let max_length = self.max_length.map(usize::from);
        Ok(CodeRules {
            has_end_symbol: self.end_symbol,
            extra_symbols: &[],
            max_length,
            ..self.rules()?
        })
    }

    pub(crate) fn codebook(&self, counts: &Weights) -> Result<Codebook, RulesError> {
        Codebook::new(counts, self.rules()?).map_err(|error| RulesError::Data(error.to_string()))
    }

    /// The same for a tree that the user gave, which must have a leaf for every symbol.
    pub(crate) fn codebook_of_tree(
        &self,
        counts: &Weights,
        tree: Tree,
    ) -> Result<Codebook, RulesError> {
        self.check_given_codes(tree.is_full())?;
        let rules = CodeRules {
            extra_symbols: &[],
            ..self.rules()?
        };
        Codebook::of_tree(rules.weights_for(counts), tree, rules)
            .map_err(|error| RulesError::Data(error.to_string()))
    }

    /// A tree is full if every inner node has all its children.
    pub(crate) fn check_given_codes(&self, is_full: bool) -> Result<(), RulesError> {
        let (name, layout) = (self.format.name(), self.format.layout()?);
        let refusal = match layout.tree {
            _ if self.max_length.is_some() => {
                "--max-length chooses its own code lengths".to_owned()
            }
            StoredTree::Counts => {
                format!("{name} stores only counts, from which its reader builds its own tree")
            }
            _ if layout.longest_code.is_some() => format!("{name} chooses its own code lengths"),
            _ if layout.payload == Payload::EndSymbol && !self.end_symbol => {
                format!("without --eof, {name} has no code for its end symbol")
            }
            StoredTree::PreOrder | StoredTree::PostOrder if !is_full => {
                format!("{name} stores only trees in which every inner node has two children")
            }
            _ => return Ok(()),
        };
        Err(RulesError::Data(format!(
            "{refusal}, so it cannot use the given --codes"
        )))
    }

    /// Why two of the options cannot go together, or the format cannot hold what they would make.
    fn conflict(&self) -> Option<String> {
        let (name, layout) = (self.format.name(), self.layout().ok()?);
        let (radix, method) = (
            format!("--arity {}", self.radix),
            format!("--method {}", self.algorithm.name()),
        );
        let (is_wide, is_rival) = (
            !self.radix.is_binary(),
            self.algorithm != Algorithm::Huffman,
        );
        let holds_full_trees = matches!(layout.tree, StoredTree::PreOrder | StoredTree::PostOrder);
        let conflicts = [
            (
                is_wide && is_rival,
                format!("{method} makes binary codes, so it cannot take {radix}"),
            ),
            (
                is_wide && self.canonical,
                format!("--canonical counts in binary, so it cannot take {radix}"),
            ),
            (
                is_wide && self.max_length.is_some(),
                format!("--max-length finds binary codes, so it cannot take {radix}"),
            ),
            (
                is_wide && self.format != Format::default(),
                format!("{name} files hold bits, so they cannot hold the digits of {radix}"),
            ),
            (
                is_rival && self.max_length.is_some(),
                format!("--max-length chooses its own code lengths, so it cannot take {method}"),
            ),
            (
                is_rival && layout.longest_code.is_some(),
                format!("{name} limits the codes' lengths, so it cannot take {method}"),
            ),
            (
                self.algorithm == Algorithm::Shannon && holds_full_trees,
                format!(
                    "{name} stores only trees with no empty branch, so it cannot take {method}"
                ),
            ),
            (
                self.end_symbol && layout.payload != Payload::EndSymbol,
                format!("{name} has no place for an end symbol, so it cannot take --eof"),
            ),
            (
                !self.block.is_single() && self.format.holds_only_bytes(),
                format!(
                    "{name} holds only symbols of one byte, so it cannot take --block {}",
                    self.block.get()
                ),
            ),
        ];
        conflicts
            .into_iter()
            .find(|conflict| conflict.0)
            .map(|conflict| conflict.1)
    }
}
