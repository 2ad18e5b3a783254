//! Three of the text's symbols, on which to try out small codes and trees.

use crate::codec::{Alphabet, Bit, Code, CodeTable, SymbolId, SymbolKind, Tree, Weights};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::Labels;
use crate::scene::TreeFigure;

pub struct ThreeSymbols {
    pub labels: Labels,
    /// The commonest first.
    pub symbols: [SymbolId; 3],
    /// How many of them are the text's own. A text with fewer than three borrows some letters.
    own: usize,
    /// The tree with the commonest symbol nearest the root, and the one with the rarest there.
    pub trees: [TreeFigure; 2],
}

impl ThreeSymbols {
    pub fn of(encoder: &EncoderState) -> ThreeSymbols {
        let own = choose(encoder);
        let spellings = three_spellings(&own, &encoder.labels.alphabet);
        let alphabet = Alphabet::sorted(SymbolKind::Names, spellings.clone());
        let symbols = [0, 1, 2].map(|index| alphabet.find(&spellings[index]).unwrap_or_default());
        let labels = Labels::new(&alphabet, encoder.labels.charset);
        let labels = if own.len() == symbols.len() {
            labels.coloured_like(&encoder.labels)
        } else {
            labels.coloured(symbols)
        };

        let own_weights = own.iter().map(|&symbol| encoder.input.weights.get(symbol));
        let weights: Weights = symbols.into_iter().zip(own_weights).collect();
        let [first, second, third] = symbols;
        let trees = [
            tree_of([first, second, third]),
            tree_of([third, second, first]),
        ];
        let trees = trees.map(|tree| {
            TreeFigure::new(tree, labels.clone(), Some((&weights, encoder.input.scale)))
        });
        ThreeSymbols {
            labels,
            symbols,
            own: own.len(),
            trees,
        }
    }

    pub fn quoted(&self) -> [String; 3] {
        self.symbols.map(|symbol| self.labels.quoted(symbol))
    }

    /// Those that the text does not have, quoted.
    pub fn borrowed(&self) -> Vec<String> {
        self.quoted()[self.own..].to_vec()
    }
}

/// Up to three of the text's symbols, the commonest first.
fn choose(encoder: &EncoderState) -> Vec<SymbolId> {
    let weights = &encoder.input.weights;
    let [first, second, third, ..] = encoder.ranked[..] else {
        return encoder.ranked.clone();
    };
    // The third is lighter than the first if any is, so that the two trees differ in cost.
    let mut rest = encoder.ranked[2..].iter().copied();
    let lighter = rest.find(|&symbol| weights.get(symbol) < weights.get(first));
    vec![first, second, lighter.unwrap_or(third)]
}

/// The spellings of these symbols, made up to three with spare letters.
fn three_spellings(own: &[SymbolId], alphabet: &Alphabet) -> Vec<Vec<u8>> {
    let mut spellings: Vec<Vec<u8>> = Vec::new();
    for &symbol in own {
        spellings.push(alphabet.spelling(symbol).to_vec());
    }
    for letter in [vec![b'x'], vec![b'y'], vec![b'z']] {
        if spellings.len() < 3 && !spellings.contains(&letter) {
            spellings.push(letter);
        }
    }
    spellings
}

/// The tree that gives these symbols the codes 0, 10 and 11.
fn tree_of([near, left, right]: [SymbolId; 3]) -> Tree {
    let codes = [
        (near, Code::from_bits([Bit::Zero])),
        (left, Code::from_bits([Bit::One, Bit::Zero])),
        (right, Code::from_bits([Bit::One, Bit::One])),
    ];
    Tree::from_codes(&CodeTable::from_iter(codes)).unwrap_or_default()
}
