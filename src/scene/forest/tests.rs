use proptest::collection::vec;
use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::codec::testing::{conventions, seeded};
use crate::codec::{Alphabet, Convention, SymbolId, SymbolKind, Weights, build};
use crate::input::Scale;
use crate::picture::{Charset, Drawing, Labels, Look, Pan};

/// Byte labels come in widths of one and four, and weights in many.
fn figure(counts: &[u32], convention: Convention) -> TreeFigure {
    let weights: Weights = counts
        .iter()
        .enumerate()
        .map(|(index, &count)| (SymbolId((index * 37 % 256) as u16), count.into()))
        .collect();
    let labels = Labels::new(&Alphabet::of_bytes(SymbolKind::Bytes), Charset::Unicode);
    TreeFigure::new(
        build(&weights, convention).tree,
        labels,
        Some((&weights, Scale::default())),
    )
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

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn nodes_never_overlap_and_zero_is_on_the_left(counts in counts(), convention in conventions(), width in 40..200, height in 6..50) {
        let figure = figure(&counts, convention);
        let spots = drawn(&Forest::whole(&figure), Size::new(width, height), Pan::default()).spots;
        for (index, &(area, node)) in spots.iter().enumerate() {
            prop_assert!(spots[..index].iter().all(|other| other.0.intersection(area).width * other.0.intersection(area).height == 0));
            if let Some((parent, bit)) = figure.parent(NodeId(node)) {
                let above = spots.iter().find(|spot| spot.1 == parent.0).unwrap().0;
                prop_assert!(above.y < area.y && (area.middle().x < above.middle().x) == (bit.index() == 0));
            }
        }
    }

    #[test]
    fn the_active_node_is_in_view_and_moves_no_other(counts in counts(), which: prop::sample::Index, width in 38..130, height in 4..40) {
        let (figure, size) = (figure(&counts, Convention::default()), Size::new(width, height));
        let active = NodeId(which.index(figure.tree.len()) as u32);
        let [plain, lit] = [None, Some(active)].map(|node| drawn(&Forest::path_to(&figure, node), size, Pan::default()));
        prop_assert!(lit.spots.iter().any(|spot| spot.1 == active.0));
        prop_assert_eq!(&lit.spots[..plain.spots.len()], &plain.spots[..]);
        prop_assert!(lit.spots.len() == figure.tree.len() || lit.has_more, "cut off in silence");
    }
}

#[test]
fn panning_reaches_every_leaf_of_256() {
    let figure = figure(&(1..=256).collect::<Vec<_>>(), Convention::default());
    let mut seen = std::collections::HashSet::new();
    for (x, y) in (-40..40).flat_map(|x| (0..4).map(move |y| (x, y))) {
        let drawing = drawn(&Forest::whole(&figure), Size::new(78, 14), Pan { x, y });
        seen.extend(
            drawing
                .spots
                .iter()
                .filter_map(|spot| figure.tree.symbol(NodeId(spot.1))),
        );
    }
    assert_eq!(seen.len(), 256);
}

#[test]
fn every_character_has_a_visible_label_that_cannot_act_on_a_terminal() {
    for c in (0..0x3100)
        .chain(0xfe00..0x1_0000)
        .chain(0x1_f1e0..0x1_f650)
        .filter_map(char::from_u32)
    {
        let (label, plain) = (Charset::Unicode.label(c), Charset::Ascii.label(c));
        assert!(
            label.width() > 0
                && label
                    .chars()
                    .all(|c| Charset::Unicode.keeps(c) && !c.is_whitespace()),
            "{c:?}"
        );
        assert!(
            !plain.is_empty() && plain.chars().all(|c| c.is_ascii_graphic()),
            "{c:?}"
        );
    }
}
