//! The list of formats. Nothing else names them all.

use super::common::Description;
use crate::words::Choice;

/// Makes the enum, each variant's description, and the names for `--format` from one list.
macro_rules! formats {
    ($($(#[$attribute:meta])* $variant:ident => $description:expr,)*) => {
        /// A layout for a compressed file. `docs/formats.md` describes each.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$attribute])* $variant,)*
        }

        impl Format {
            pub(super) fn description(self) -> &'static Description {
                match self {
                    $(Format::$variant => &$description,)*
                }
            }
        }

        impl Choice for Format {
            const ALL: &'static [(Self, &'static str, &'static str)] =
                &[$((Format::$variant, $description.name, $description.about),)*];
        }
    };
}

// A new format goes last: programs may rely on the variants' numbers, and of two formats with one
// extension, the earlier is assumed.
formats! {
    /// The code table, the bits and a checksum. The quickest, and it detects damage anywhere.
    #[default]
    Huffwalk => super::huffwalk::FORMAT,
    /// The tree in pre-order and then the bits, both as text.
    Preorder => super::preorder::FORMAT,
    /// The format of UC Santa Cruz's CSE 13S.
    Cse13s => super::cse13s::FORMAT,
    /// The format of Sedgewick and Wayne's `Huffman.java`.
    Algs4 => super::algs4::FORMAT,
    /// Run-length encoding: pairs of a count and a byte.
    Rle => super::rle::FORMAT,
    /// gzip with Huffman codes alone, and no matches.
    Gzip => super::gzip::FORMAT,
    /// The format of Duke University's CompSci 201.
    Duke => super::duke::FORMAT,
    /// The format of Stanford's CS106B in 2016. It stores counts, so it takes no option that
    /// changes the tree.
    Stanford => super::stanford::FORMAT,
}

impl Format {
    /// The format of the run-length lesson.
    pub(crate) const FOR_RUNS: Format = Format::Rle;
    /// The format that a compressed file is taken to have if it is typed as text.
    pub(crate) const FOR_TYPED_FILES: Format = Format::Preorder;
}
