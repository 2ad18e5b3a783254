//! Tests of real Huffman trees as they are drawn, and of their labels.

use std::collections::{BTreeMap, HashSet};

use proptest::collection::vec;
use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::codec::testing::{conventions, seeded};
use crate::codec::{Alphabet, Convention, SymbolId, SymbolKind, Weights, build};
use crate::input::Scale;
use crate::picture::{Charset, Drawing, Labels, Look, Pan, Shape};

/// Byte labels come in widths of one and four, and weights in many.
fn figure(counts: &[u32], convention: Convention) -> TreeFigure {
    // The stride is odd, so it visits all 256 bytes, and mixes short labels with long ones.
    let symbols = (0..).map(|index| SymbolId(index * 37 % 256));
    let counts = counts.iter().map(|&count| count.into());
    let weights: Weights = symbols.zip(counts).collect();
    let labels = Labels::new(&Alphabet::of_bytes(SymbolKind::Bytes), Charset::Unicode);
    let tree = build(&weights, convention).tree;
    TreeFigure::new(tree, labels, Some((&weights, Scale::default())))
}

fn counts() -> impl Strategy<Value = Vec<u32>> {
    prop_oneof![
        vec(1..9u32, 1..30),
        vec(1..100_000u32, 1..90),
        vec(1..4u32, 256..=256)
    ]
}

fn drawn(forest: &Forest<'_>, size: Size, pan: Pan) -> Drawing {
    let mut drawing = Drawing::new(size, Look::Rich);
    forest.paint(&mut drawing.canvas(pan));
    drawing
}

/// The digits on lit edges that nothing covers, by row and column.
fn lit_digits(drawing: &Drawing) -> BTreeMap<(i32, i32), char> {
    let mut cells = BTreeMap::new();
    for item in &drawing.items {
        let is_on_arm = matches!(item.keys(), [Some(Key("digit", _)), _]);
        let is_edge = is_on_arm || matches!(item.shape, Shape::Edge { .. });
        let mut alone = Drawing::new(drawing.size, drawing.look);
        alone.items.push(item.clone());
        alone.strokes(&mut |at, text, role| {
            for (x, c) in (at.x..).zip(text.chars()) {
                if is_edge && role == Role::Lit && c.is_ascii_digit() {
                    cells.insert((at.y, x), c);
                } else {
                    cells.remove(&(at.y, x));
                }
            }
        });
    }
    cells
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn nodes_never_overlap_and_zero_is_on_the_left(
        counts in counts(),
        convention in conventions(),
        width in 40..200,
        height in 6..50,
    ) {
        let figure = figure(&counts, convention);
        let size = Size::new(width, height);
        let spots = drawn(&Forest::whole(&figure), size, Pan::default()).spots;
        for (index, &(area, node)) in spots.iter().enumerate() {
            for &(other, _) in &spots[..index] {
                prop_assert!(other.intersection(area).is_empty());
            }
            if let Some((parent, bit)) = figure.parent(NodeId(node)) {
                let &(above, _) = spots.iter().find(|&&(_, node)| node == parent.0).unwrap();
                let is_on_left = area.middle().x < above.middle().x;
                prop_assert!(above.y < area.y);
                let is_below = area.middle().x.abs_diff(above.middle().x) <= 1;
                prop_assert!(is_below || is_on_left == (bit.index() == 0));
            }
        }
    }

    #[test]
    fn the_active_node_is_in_view_and_moves_no_other(
        counts in counts(),
        which: prop::sample::Index,
        width in 38..130,
        height in 4..40,
    ) {
        let figure = figure(&counts, Convention::default());
        let size = Size::new(width, height);
        let active = NodeId(which.index(figure.tree.len()) as u32);
        let plain = drawn(&Forest::path_to(&figure, None), size, Pan::default());
        let lit = drawn(&Forest::path_to(&figure, Some(active)), size, Pan::default());
        prop_assert!(lit.spots.iter().any(|&(_, node)| node == active.0));
        prop_assert_eq!(&lit.spots[..plain.spots.len()], &plain.spots[..]);
        prop_assert!(lit.spots.len() == figure.tree.len() || lit.has_more, "cut off in silence");
    }

    #[test]
    fn the_lit_path_is_whole_and_spells_the_code(
        counts in counts(),
        which: prop::sample::Index,
        width in 78..200,
        height in 14..50,
    ) {
        let figure = figure(&counts, Convention::default());
        let size = Size::new(width, height);
        prop_assume!(figure.outline.is_dense(size));
        let leaf = NodeId(which.index(counts.len()) as u32);
        let drawing = drawn(&Forest::path_to(&figure, Some(leaf)), size, Pan::default());
        let code = figure.code(leaf).to_string();
        let last_row = height - 1;
        let mut digits = lit_digits(&drawing);
        digits.retain(|&(y, _), _| y < last_row);
        let spelled: String = digits.into_values().collect();
        // Any digits that are deeper than the last row run along it.
        prop_assert!(code.starts_with(&spelled), "{} is not {}", spelled, code);
        prop_assert!(spelled.len() >= code.len().min(last_row as usize));
    }

    #[test]
    fn no_folded_symbol_has_a_shorter_code_than_one_that_is_named(
        counts in counts(),
        width in 38..130,
        height in 4..40,
    ) {
        let figure = figure(&counts, Convention::default());
        let drawing = drawn(&Forest::whole(&figure), Size::new(width, height), Pan::default());
        let shown: HashSet<_> = drawing.spots.iter().map(|&(_, node)| node).collect();
        let leaves = 0..counts.len() as u32;
        let (named, folded): (Vec<_>, Vec<_>) = leaves.partition(|leaf| shown.contains(leaf));
        let longest_named = named.iter().map(|&leaf| figure.code(NodeId(leaf)).len()).max();
        let shortest_folded = folded.iter().map(|&leaf| figure.code(NodeId(leaf)).len()).min();
        prop_assert!(shortest_folded.is_none() || longest_named <= shortest_folded);
    }
}

#[test]
fn panning_reaches_every_leaf_of_256() {
    let figure = figure(&Vec::from_iter(1..=256), Convention::default());
    let mut seen = HashSet::new();
    for x in -40..40 {
        for y in 0..4 {
            let drawing = drawn(&Forest::whole(&figure), Size::new(78, 14), Pan { x, y });
            for (_, node) in drawing.spots {
                seen.extend(figure.tree.symbol(NodeId(node)));
            }
        }
    }
    assert_eq!(seen.len(), 256);
}

#[test]
fn every_character_has_a_visible_label_that_cannot_act_on_a_terminal() {
    let scripts_and_signs = 0..0x3100;
    let selectors_and_forms = 0xfe00..0x1_0000;
    let emoji = 0x1_f1e0..0x1_f650;
    let numbers = scripts_and_signs.chain(selectors_and_forms).chain(emoji);
    for c in numbers.filter_map(char::from_u32) {
        let label = Charset::Unicode.label(c);
        assert!(label.width() > 0, "{c:?}");
        assert!(label.chars().all(|c| Charset::Unicode.keeps(c)), "{c:?}");
        assert!(!label.chars().any(char::is_whitespace), "{c:?}");

        let plain = Charset::Ascii.label(c);
        assert!(!plain.is_empty(), "{c:?}");
        assert!(plain.chars().all(|c| c.is_ascii_graphic()), "{c:?}");
    }
}
