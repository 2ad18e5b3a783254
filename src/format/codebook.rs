//! From counts to the codes that a file is written with, by the rules of its format.

use super::error::Error;
use super::options::{Format, Options};
use crate::codec::{self, BuildRecord, CodeTable, PackageMerge, SymbolId, Tree, Weights};
use crate::words::{Choice, counted};

/// A code, with each stage that it went through.
#[derive(Clone, Debug)]
pub struct Codebook {
    pub options: Options,
    /// The counts, with whatever the format adds to them.
    pub weights: Weights,
    /// `None` when the codes were given.
    pub build: Option<BuildRecord>,
    /// Huffman's tree or the given one, and its codes.
    pub first_tree: Tree,
    pub first_codes: CodeTable,
    /// Present when the first tree was deeper than the limit.
    pub limited: Option<PackageMerge>,
    /// What the file is written with.
    pub tree: Tree,
    pub codes: CodeTable,
}

impl Codebook {
    pub fn new(counts: &Weights, options: Options) -> Result<Codebook, Error> {
        let mut weights = counts.clone();
        padding(options.format).iter().for_each(|&symbol| weights.add(symbol, 1));
        let build = codec::build(&weights, options.convention());
        Codebook::finish(weights, build.tree.clone(), Some(build), options)
    }

    /// Uses a tree that somebody else made. It must have a leaf for every symbol.
    pub fn given(counts: &Weights, tree: Tree, options: Options) -> Result<Codebook, Error> {
        let name = options.format.name();
        let refusal = match options.format {
            _ if options.max_length.is_some() => "--max-length chooses its own code lengths".to_owned(),
            Format::Gzip => "gzip needs a code for its end-of-block symbol".to_owned(),
            Format::Preorder | Format::Cse13s | Format::Algs4 if !tree.is_full() => {
                format!("{name} stores only trees in which every inner node has two children")
            }
            _ => return Codebook::finish(counts.clone(), tree, None, options),
        };
        Err(Error::Unsupported(format!("{refusal}, so it cannot use the given --codes")))
    }

    fn finish(
        weights: Weights,
        mut first_tree: Tree,
        build: Option<BuildRecord>,
        options: Options,
    ) -> Result<Codebook, Error> {
        if options.format != Format::Algs4 {
            first_tree.lower_lone_leaf();
        }
        let first_codes = codec::codes_of(&first_tree);
        let limited = match options.length_limit()? {
            Some(limit) if limit < codec::least_length(weights.len()) => return Err(too_short(limit, weights.len())),
            Some(limit) if limit < first_codes.longest() => Some(codec::package_merge(&weights, limit)),
            _ => None,
        };

        let (mut tree, mut codes) = (first_tree.clone(), first_codes.clone());
        if limited.is_some() || options.is_canonical() {
            let lengths = limited.as_ref().map_or_else(|| first_codes.lengths(), |limited| limited.lengths.clone());
            // Both sets of lengths come from a tree, so canonical codes exist and do not clash.
            codes = codec::canonical(lengths).into_iter().flatten().collect();
            tree = Tree::from_codes(&codes).unwrap_or_default();
        }
        Ok(Codebook { options, weights, build, first_tree, first_codes, limited, tree, codes })
    }
}

/// The symbols whose counts a format raises by one.
pub fn padding(format: Format) -> &'static [SymbolId] {
    match format {
        Format::Cse13s => &[SymbolId(0), SymbolId(255)],
        Format::Gzip => &[SymbolId::END],
        _ => &[],
    }
}

fn too_short(limit: usize, symbols: usize) -> Error {
    Error::Unsupported(format!(
        "--max-length {limit} leaves too few codes for {}: the least that works is {}",
        counted(symbols, "symbol"),
        codec::least_length(symbols)
    ))
}
