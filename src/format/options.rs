//! The choices made in writing a file, and the codes that follow from them.

use super::common::{Error, HuffmanLayout, Magic, Payload, StoredTree};
use super::list::Format;
use super::rules_error::{CodesObstacle, CodingClash, RulesError};
use crate::codec::{
    Algorithm, Alphabet, Bit, BlockSize, CodeRules, Codebook, Convention, Order, Radix, SymbolId,
    Ties, Tree, Weights,
};
use crate::words::OptionName;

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

    /// The format must be able to store a text of so many symbols.
    pub(crate) fn check_length(&self, length: u64) -> Result<(), RulesError> {
        let lengths = &self.layout()?.text_lengths;
        let format = self.format;
        if lengths.contains(&length) {
            Ok(())
        } else if length == 0 {
            Err(RulesError::TextEmpty(format))
        } else {
            Err(RulesError::TextTooLong {
                format,
                length,
                longest: *lengths.end(),
            })
        }
    }

    /// The end symbol's number must be free.
    pub(crate) fn check_alphabet(&self, alphabet: &Alphabet) -> Result<(), RulesError> {
        let symbols = alphabet.size();
        if self.end_symbol && symbols > SymbolId::END.index() {
            return Err(RulesError::NoNumberForEnd { symbols });
        }
        Ok(())
    }

    /// The format's own rules with these options applied, unless the format cannot store the
    /// result.
    pub(crate) fn rules(&self) -> Result<CodeRules, RulesError> {
        if let Some(clash) = self.clash() {
            return Err(RulesError::Clash(clash));
        }
        let format = self.format;
        let own = self.layout().map(HuffmanLayout::rules).unwrap_or_default();
        let limit = self.max_length.map(usize::from);
        if let Some(limit) = limit
            && let Some(longest) = own.max_length
            && limit > longest
        {
            return Err(RulesError::LimitTooLong {
                format,
                limit,
                longest,
            });
        }
        let rules = CodeRules {
            algorithm: self.algorithm,
            radix: self.radix,
            convention: self.convention(),
            canonical: self.is_canonical(),
            max_length: limit.or(own.max_length),
            ..own
        };
        if format.stores_counts()
            && let Some(option) = first_difference(&rules, &own)
        {
            return Err(RulesError::FixedTree { format, option });
        }
        Ok(rules)
    }

    /// The rules that a given code is judged by. What a format adds on its own is no part of the
    /// question.
    pub(crate) fn rules_for_judging(&self) -> Result<CodeRules, RulesError> {
        Ok(CodeRules {
            has_end_symbol: self.end_symbol,
            extra_symbols: &[],
            max_length: self.max_length.map(usize::from),
            ..self.rules()?
        })
    }

    pub(crate) fn codebook(&self, counts: &Weights) -> Result<Codebook, RulesError> {
        Ok(Codebook::new(counts, self.rules()?)?)
    }

    /// The same for a tree that the user gave, which must have a leaf for every symbol.
    pub(crate) fn codebook_of_tree(
        &self,
        counts: &Weights,
        tree: Tree,
    ) -> Result<Codebook, RulesError> {
        self.check_given_codes()?;
        if holds_only_full_trees(self.format.layout()?) && !tree.is_full() {
            let obstacle = CodesObstacle::EmptyBranch;
            return Err(RulesError::GivenCodes(self.format, obstacle));
        }
        let rules = CodeRules {
            extra_symbols: &[],
            ..self.rules()?
        };
        Ok(Codebook::of_tree(rules.weights_for(counts), tree, rules)?)
    }

    /// Refuses options under which no given codes can be used, whatever they are.
    pub(crate) fn check_given_codes(&self) -> Result<(), RulesError> {
        let layout = self.format.layout()?;
        let obstacle = if self.max_length.is_some() {
            CodesObstacle::Limit
        } else if layout.tree == StoredTree::Counts {
            CodesObstacle::StoredCounts
        } else if layout.longest_code.is_some() {
            CodesObstacle::FormatsLimit
        } else if layout.payload == Payload::EndSymbol && !self.end_symbol {
            CodesObstacle::NoEndCode
        } else {
            return Ok(());
        };
        Err(RulesError::GivenCodes(self.format, obstacle))
    }

    /// Why two of the options cannot go together, or the format cannot hold what they would make.
    fn clash(&self) -> Option<CodingClash> {
        let layout = self.layout().ok()?;
        let format = self.format;
        let radix = self.radix;
        let method = self.algorithm;
        let is_wide = !radix.is_binary();
        let is_rival = method != Algorithm::Huffman;

        if is_wide && is_rival {
            Some(CodingClash::MethodOfDigits(method, radix))
        } else if is_wide && self.canonical {
            Some(CodingClash::CanonicalDigits(radix))
        } else if is_wide && self.max_length.is_some() {
            Some(CodingClash::LimitOnDigits(radix))
        } else if is_wide && format != Format::default() {
            Some(CodingClash::DigitsInFile(format, radix))
        } else if is_rival && self.max_length.is_some() {
            Some(CodingClash::LimitOnMethod(method))
        } else if is_rival && layout.longest_code.is_some() {
            Some(CodingClash::FormatsLimitOnMethod(format, method))
        } else if method == Algorithm::Shannon && holds_only_full_trees(layout) {
            Some(CodingClash::EmptyBranches(format, method))
        } else if self.end_symbol && layout.payload != Payload::EndSymbol {
            Some(CodingClash::NoPlaceForEnd(format))
        } else if !self.block.is_single() && format.holds_only_bytes() {
            Some(CodingClash::BlocksInBytes(format, self.block))
        } else {
            None
        }
    }
}

/// A tree is full if every inner node has all its children.
fn holds_only_full_trees(layout: &HuffmanLayout) -> bool {
    matches!(layout.tree, StoredTree::PreOrder | StoredTree::PostOrder)
}

/// The first option by which two sets of rules would give different codes.
fn first_difference(one: &CodeRules, other: &CodeRules) -> Option<OptionName> {
    if one.algorithm != other.algorithm {
        Some(OptionName::METHOD)
    } else if one.convention.first_bit != other.convention.first_bit {
        Some(OptionName::FIRST_BIT)
    } else if one.convention.ties != other.convention.ties {
        Some(OptionName::TIES)
    } else if one.convention.order != other.convention.order {
        Some(OptionName::ORDER)
    } else if one.canonical != other.canonical {
        Some(OptionName::CANONICAL)
    } else if one.max_length != other.max_length {
        Some(OptionName::MAX_LENGTH)
    } else {
        None
    }
}
