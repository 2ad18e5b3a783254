use proptest::collection::vec;
use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::layout::extent;
use super::*;
use crate::codec::{Alphabet, Convention, SymbolId, SymbolKind, Weights, build};
use crate::input::Scale;
use crate::lesson::label::{Charset, Labels};
use crate::lesson::picture::{Line, Pan, View};
use crate::testing::{conventions, seeded};

/// Byte labels come in widths of one and four, and weights in many.
fn figure(counts: &[u32], convention: Convention) -> Figure {
    let weights: Weights =
        counts.iter().enumerate().map(|(index, &count)| (SymbolId((index * 37 % 256) as u16), count.into())).collect();
    let labels = Labels::new(&Alphabet::of_bytes(SymbolKind::Bytes), Charset::Unicode);
    Figure::new(build(&weights, convention).tree, labels, Some((&weights, Scale::default())))
}

fn counts() -> impl Strategy<Value = Vec<u32>> {
    prop_oneof![vec(1..9u32, 1..30), vec(1..100_000u32, 1..90), vec(1..4u32, 256..=256)]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn labels_never_overlap_and_zero_is_on_the_left(counts in counts(), convention in conventions(), full: bool) {
        let figure = figure(&counts, convention);
        let layout = Forest::whole(&figure).unfolded(if full { Detail::Full } else { Detail::Compact }).layout;
        let mut taken = Vec::new();
        for placed in &layout.nodes {
            let mut take = |row, (first, last): (i64, i64)| taken.push((row, placed.x + first, placed.x + last));
            if !placed.label.is_empty() {
                take(placed.row, extent(&placed.label));
            }
            if let Some(under) = &placed.under {
                take(placed.edge_row(), extent(under));
            }
            if let [Some(zero), Some(one)] = placed.children.map(|child| child.map(|child| layout.nodes[child].x)) {
                prop_assert!(zero < placed.x && placed.x < one);
                take(placed.edge_row(), (zero - placed.x, one - placed.x));
            }
        }
        taken.sort_unstable();
        for pair in taken.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            prop_assert!(pair[0].2 + 1 < pair[1].1, "{pair:?} touch");
        }
    }

    #[test]
    fn the_active_node_is_always_in_view(counts in counts(), which: prop::sample::Index, width in 24..130usize, height in 4..40usize) {
        let figure = figure(&counts, Convention::default());
        let active = NodeId(which.index(figure.tree.len()) as u32);
        let view = View { size: Size::new(width, height), ..View::default() };
        let painting = Forest::path_to(&figure, Some(active)).paint(view);
        prop_assert!(painting.spots.iter().any(|spot| spot.node == active));
        prop_assert!(painting.lines.len() <= height && painting.lines.iter().all(|line: &Line| line.width() <= width));
        prop_assert!(painting.spots.len() == figure.tree.len() || !painting.more.is_empty(), "cut off in silence");
    }
}

#[test]
fn panning_reaches_every_leaf_of_256() {
    let figure = figure(&(1..=256).collect::<Vec<_>>(), Convention::default());
    let mut seen = std::collections::HashSet::new();
    for (x, y) in (-40..40).flat_map(|x| (0..4).map(move |y| (x, y))) {
        let painting = Forest::whole(&figure).paint(View { size: Size::new(78, 14), pan: Pan { x, y }, close: false });
        seen.extend(painting.spots.iter().filter_map(|spot| figure.tree.symbol(spot.node)));
    }
    assert_eq!(seen.len(), 256);
}

#[test]
fn every_character_has_a_visible_label_that_cannot_act_on_a_terminal() {
    for c in (0..0x3100).chain(0xfe00..0x1_0000).chain(0x1_f1e0..0x1_f650).filter_map(char::from_u32) {
        let (label, plain) = (Charset::Unicode.label(c), Charset::Ascii.label(c));
        assert!(label.width() > 0 && label.chars().all(|c| Charset::Unicode.keeps(c) && !c.is_whitespace()), "{c:?}");
        assert!(!plain.is_empty() && plain.chars().all(|c| c.is_ascii_graphic()), "{c:?}");
    }
}
