//! The choices made in writing a file, and the codes that follow from them.

use super::common::{Error, Magic, Payload, StoredTree};
use super::list::Format;
use crate::codec::{Bit, CodeRules, Codebook, Convention, Order, Ties, Tree, Weights};
use crate::words::Choice;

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
}

impl Options {
    pub(crate) fn convention(&self) -> Convention {
        let ties = self.ties.unwrap_or(self.format.rules().convention.ties);
        Convention { first_bit: self.first_bit, ties, order: self.order }
    }

    pub(crate) fn is_canonical(&self) -> bool {
        self.canonical || self.format.rules().canonical
    }

    /// `None` if the format has no choice of them.
    pub(crate) fn chosen_magic(&self) -> Option<&'static Magic> {
        self.format.magic_choices().get(self.magic)
    }

    /// The format's own rules with these options applied, unless the format cannot store the result.
    pub(crate) fn rules(&self) -> Result<CodeRules, Error> {
        let (name, own) = (self.format.name(), self.format.rules());
        let max_length = match (self.max_length.map(usize::from), own.max_length) {
            (Some(limit), Some(longest)) if limit > longest => {
                let why = format!("{name}'s codes have at most {longest} bits, so --max-length {limit} is too long");
                return Err(Error::Unsupported(why));
            }
            (limit, longest) => limit.or(longest),
        };
        let rules = CodeRules { convention: self.convention(), canonical: self.is_canonical(), max_length, ..own };
        let changes = [
            ("another --first-bit", rules.convention.first_bit != own.convention.first_bit),
            ("another rule for --ties", rules.convention.ties != own.convention.ties),
            ("another --order", rules.convention.order != own.convention.order),
            ("--canonical", rules.canonical != own.canonical),
            ("--max-length", rules.max_length != own.max_length),
        ];
        match changes.into_iter().find(|&(_, is_changed)| is_changed && self.format.stores_counts()) {
            Some((option, _)) => Err(Error::Unsupported(format!(
                "{name} stores only counts, and its reader always builds the tree the same way, so it cannot take {option}"
            ))),
            None => Ok(rules),
        }
    }

    pub(crate) fn codebook(&self, counts: &Weights) -> Result<Codebook, Error> {
        Ok(Codebook::new(counts, self.rules()?)?)
    }

    /// The same for a tree that the user gave, which must have a leaf for every symbol.
    pub(crate) fn codebook_of_tree(&self, counts: &Weights, tree: Tree) -> Result<Codebook, Error> {
        let (name, layout) = (self.format.name(), self.format.layout()?);
        let refusal = match layout.tree {
            _ if self.max_length.is_some() => "--max-length chooses its own code lengths".to_owned(),
            StoredTree::Counts => format!("{name} stores only counts, from which its reader builds its own tree"),
            _ if layout.payload == Payload::EndSymbol => format!("{name} needs a code for its end symbol"),
            StoredTree::PreOrder | StoredTree::PostOrder if !tree.is_full() => {
                format!("{name} stores only trees in which every inner node has two children")
            }
            _ => {
                return Ok(Codebook::of_tree(counts.clone(), tree, CodeRules { extra_symbols: &[], ..self.rules()? })?);
            }
        };
        Err(Error::Unsupported(format!("{refusal}, so it cannot use the given --codes")))
    }
}
