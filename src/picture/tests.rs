//! Tests of pictures, on toy trees and ribbons.

use proptest::prelude::*;

use super::tree::{Face, Floor, Focus, Id, LeafDepths, Nodes, Outline, hang};
use super::*;
use crate::codec::testing::seeded;

/// A tree of any shape: each node's children, with the root first.
#[derive(Clone, Debug)]
struct Toy(Vec<Vec<Id>>);

impl Nodes for Toy {
    fn children(&self, node: Id) -> Vec<Option<Id>> {
        self.0[node as usize].iter().copied().map(Some).collect()
    }

    fn leaves(&self, node: Id) -> usize {
        let children = self.0[node as usize].iter();
        let below: usize = children.map(|&child| self.leaves(child)).sum();
        below.max(1)
    }

    fn leaf_depths(&self, node: Id) -> LeafDepths {
        let children = self.0[node as usize].iter();
        let below: Vec<_> = children.map(|&child| self.leaf_depths(child)).collect();
        LeafDepths {
            nearest: below
                .iter()
                .map(|reach| reach.nearest + 1)
                .min()
                .unwrap_or(0),
            furthest: below
                .iter()
                .map(|reach| reach.furthest + 1)
                .max()
                .unwrap_or(0),
        }
    }

    fn label(&self, leaf: Id) -> String {
        char::from(b'a' + (leaf % 26) as u8).into()
    }

    fn weight(&self, _: Id) -> Option<String> {
        None
    }

    fn face(&self, node: Id) -> Face {
        Face::plain(Key("node", node.into()), Role::Neutral)
    }
}

impl Toy {
    fn is_leaf(&self, node: Id) -> bool {
        self.0[node as usize].is_empty()
    }

    fn parent(&self, node: Id) -> Option<usize> {
        self.0.iter().position(|children| children.contains(&node))
    }
}

/// Grown by giving two to four children to one leaf after another.
fn toys() -> impl Strategy<Value = Toy> {
    prop::collection::vec((any::<prop::sample::Index>(), 2..=4usize), 1..14).prop_map(|splits| {
        let mut nodes = vec![Vec::new()];
        for (which, count) in splits {
            let leaves: Vec<_> = (0..nodes.len())
                .filter(|&node| nodes[node].is_empty())
                .collect();
            nodes[*which.get(&leaves)] = (nodes.len() as Id..).take(count).collect();
            nodes.resize(nodes.len() + count, Vec::new());
        }
        Toy(nodes)
    })
}

fn drawn(width: i32, height: i32, paint: impl FnOnce(&mut Canvas<'_>)) -> Drawing {
    let mut drawing = Drawing::new(Size::new(width, height), Look::Plain);
    paint(&mut drawing.canvas(Pan::default()));
    drawing
}

fn hung(toy: &Toy, width: i32, height: i32) -> Drawing {
    let outline = Outline::of(toy, 0, false);
    drawn(width, height, |canvas| {
        hang(canvas, toy, 0, &outline, &Focus::default())
    })
}

/// The drawing's characters. Panics on a stroke that is out of range.
fn text(drawing: &Drawing) -> String {
    let mut rows = vec![vec![' '; drawing.size.width as usize]; drawing.size.height as usize];
    drawing.strokes(&mut |at, text, _| {
        for (offset, c) in text.chars().enumerate() {
            rows[at.y as usize][at.x as usize + offset] = c;
        }
    });
    let mut text = String::new();
    for row in rows {
        text += String::from_iter(row).trim_end();
        text.push('\n');
    }
    text
}

#[test]
fn a_node_may_have_more_than_two_children() {
    let toy = Toy(vec![
        vec![1, 2, 3],
        vec![],
        vec![4, 5, 6, 7],
        vec![],
        vec![],
        vec![],
        vec![],
        vec![],
    ]);
    assert_eq!(
        text(&hung(&toy, 32, 8)).trim_end(),
        [
            "    ╭─────────(•)─────────╮",
            "    0          1          2",
            "    b    ╭───┬(•)┬───╮    d",
            "         0   1   2   3",
            "         e   f   g   h",
        ]
        .join("\n")
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_leaf_has_its_own_columns_and_siblings_stand_nearest(
        toy in toys(),
        width in 100..200,
        height in 30..50,
    ) {
        let drawing = hung(&toy, width, height);
        prop_assume!(!drawing.has_more);
        let mut leaves = drawing.spots.clone();
        leaves.retain(|&(_, node)| toy.is_leaf(node));
        prop_assert_eq!(leaves.len(), toy.leaves(0));

        leaves.sort_by_key(|(area, _)| area.x);
        let mut sibling_gaps = Vec::new();
        let mut other_gaps = Vec::new();
        for pair in leaves.windows(2) {
            let (left_area, left) = pair[0];
            let (right_area, right) = pair[1];
            let gap = right_area.x - left_area.right();
            if toy.parent(left) == toy.parent(right) {
                sibling_gaps.push(gap);
            } else {
                other_gaps.push(gap);
            }
        }
        for near in sibling_gaps {
            prop_assert!(near >= 0, "{}", text(&drawing));
            prop_assert!(other_gaps.iter().all(|&far| near < far), "{}", text(&drawing));
        }
    }

    #[test]
    fn nothing_is_drawn_outside_the_canvas_or_cut_off_in_silence(
        toy in toys(),
        width in 0..90,
        height in 0..30,
    ) {
        let floor = Floor {
            roots: toy.0[0].clone(),
            titles: ["queue"; 2],
            ..Floor::default()
        };
        let outline = Outline::of(&toy, 0, false);
        let row = drawn(width, height, |canvas| {
            floor.paint(canvas, &toy, &outline, canvas.size());
        });
        let tree = hung(&toy, width, height);
        // Each of these panics on a stroke that is out of range.
        text(&row);
        let tree_text = text(&tree);

        let is_whole = tree.spots.len() == toy.0.len();
        let is_tiny = width < 12 || height < 3;
        prop_assert!(tree.has_more || is_whole || is_tiny, "{}", tree_text);
    }
}

/// The columns from the leftmost node to the rightmost.
fn span(drawing: &Drawing) -> i32 {
    let left = drawing.spots.iter().map(|(area, _)| area.x).min();
    let right = drawing.spots.iter().map(|(area, _)| area.right()).max();
    right.unwrap() - left.unwrap()
}

#[test]
fn a_larger_canvas_makes_a_larger_tree() {
    let toy = Toy(vec![vec![1, 2], vec![], vec![3, 4], vec![], vec![]]);
    let small = span(&hung(&toy, 20, 8));
    let medium = span(&hung(&toy, 40, 14));
    let large = span(&hung(&toy, 90, 30));
    assert!(small < medium && medium < large);
}

#[test]
fn a_keyed_thing_travels_and_a_new_one_flies_in_from_its_source() {
    let key = Key("a", 0);
    let earlier = drawn(11, 3, |canvas| {
        canvas.text(0, 0, Line::plain("a")).keyed(key);
    });
    let later = drawn(11, 3, |canvas| {
        canvas.text(10, 0, Line::plain("a")).keyed(key);
        canvas.text(0, 2, Line::plain("b")).arrives_from(key);
    });
    assert_eq!(
        text(&later.on_the_way_from(&earlier, 0.0)),
        "a         b\n\n\n"
    );
    assert_eq!(
        text(&later.on_the_way_from(&earlier, 0.5)),
        "     a\n     b\n\n"
    );
    assert_eq!(text(&later.on_the_way_from(&earlier, 1.0)), text(&later));
    assert!(later.moves_from(&earlier) && !earlier.moves_from(&earlier));
}

/// Two beads of one colour, and then one of another.
fn three_beads(look: Look) -> String {
    let ribbon = Ribbon::new("bits", 3, |index| {
        let face = Line::plain(["0", "0", "11"][index]);
        Bead::new([face], 0, Gap::UnlessColourDiffers(Hue::nth(index / 2)))
    });
    let mut drawing = Drawing::new(Size::new(10, 1), look);
    ribbon.line(&mut drawing.canvas(Pan::default()), 0, 0);
    text(&drawing)
}

#[test]
fn neighbours_that_colour_cannot_tell_apart_are_parted() {
    assert_eq!(three_beads(Look::Rich), "0│011\n");
    assert_eq!(three_beads(Look::Spaced), "0 0 11\n");
    assert_eq!(three_beads(Look::Plain), "0 0 11\n");
}

/// A matrix times a colour, clamped to what a screen can show.
fn times(matrix: [[f64; 3]; 3], [red, green, blue]: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| (row[0] * red + row[1] * green + row[2] * blue).clamp(0.0, 1.0))
}

fn distance(one: [f64; 3], other: [f64; 3]) -> f64 {
    let squares = (0..3).map(|axis| (one[axis] - other[axis]).powi(2));
    squares.sum::<f64>().sqrt()
}

/// The colour in CIELAB, as an eye sees it. `eye` is a matrix on linear RGB. The numbers are those
/// of the sRGB and CIELAB standards.
fn seen(colour: Colour, eye: [[f64; 3]; 3]) -> [f64; 3] {
    let linear = colour
        .rgb()
        .map(|level| ((f64::from(level) / 255.0 + 0.055) / 1.055).powf(2.4));
    let to_white = [
        [0.4339, 0.3762, 0.1899],
        [0.2126, 0.7152, 0.0722],
        [0.0177, 0.1095, 0.8728],
    ];
    let [x, y, z] = times(to_white, times(eye, linear)).map(f64::cbrt);
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

#[test]
fn the_first_eight_colours_stay_apart_for_colour_blind_eyes() {
    // The last two are Machado, Oliveira and Fernandes's (2009), for a protanope and a
    // deuteranope.
    let eyes = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [
            [0.152286, 1.052583, -0.204868],
            [0.114503, 0.786281, 0.099216],
            [-0.003882, -0.048116, 1.051998],
        ],
        [
            [0.367322, 0.860646, -0.227968],
            [0.280085, 0.672501, 0.047413],
            [-0.01182, 0.04294, 0.968881],
        ],
    ];
    for eye in eyes {
        let colours = [0, 1, 2, 3, 4, 5, 6, 7].map(|rank| seen(Hue::nth(rank).colour(), eye));
        for (index, own) in colours.iter().enumerate() {
            for other in &colours[..index] {
                let distance = distance(*own, *other);
                assert!(
                    distance > 12.0,
                    "colour {index} is only {distance} from another"
                );
            }
        }
    }
}
