//! What the rest of the program asks of a format.

use super::common::{Error, Holds, HuffmanLayout, Magic, Method, Signature, StoredTree};
use super::list::Format;
use crate::codec::{CodeRules, Packing};
use crate::words::{Choice, listed};

impl Format {
    /// The names of the formats that pass a test, as `a, b or c`.
    pub(crate) fn names_where(test: impl Fn(Format) -> bool) -> String {
        let names: Vec<_> = Format::values()
            .filter(|&format| test(format))
            .map(|format| format.name().into())
            .collect();
        let count = names.len();
        listed(names, count, usize::MAX, "or")
    }

    pub(crate) fn extension(self) -> &'static str {
        self.description().extension
    }

    pub(crate) fn packing(self) -> Packing {
        self.description().packing
    }

    /// Whether a file of this format can be recognised without its name.
    pub(crate) fn has_signature(self) -> bool {
        !matches!(self.description().signature, Signature::None)
    }

    /// What `--magic` can choose among. Empty unless the format has several.
    pub(crate) fn magic_choices(self) -> &'static [Magic] {
        if let Signature::OneOf(choices) = self.description().signature {
            choices
        } else {
            &[]
        }
    }

    pub(crate) fn holds_only_bytes(self) -> bool {
        self.description().holds == Holds::Bytes
    }

    pub(crate) fn is_standard(self) -> bool {
        self.description().is_standard
    }

    pub(crate) fn is_runs(self) -> bool {
        matches!(self.description().method, Method::Runs(_))
    }

    pub(crate) fn stores_counts(self) -> bool {
        self.layout()
            .is_ok_and(|layout| layout.tree == StoredTree::Counts)
    }

    pub(crate) fn layout(self) -> Result<&'static HuffmanLayout, Error> {
        match &self.description().method {
            Method::Huffman(layout) => Ok(layout),
            Method::Runs(_) => Err(Error::Unsupported(format!(
                "the {} format has no Huffman codes",
                self.name()
            ))),
        }
    }

    /// The rules that its codes follow when no option says otherwise.
    pub(crate) fn rules(self) -> CodeRules {
        self.layout().map(HuffmanLayout::rules).unwrap_or_default()
    }
}
