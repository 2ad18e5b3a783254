use proptest::prelude::*;

use super::tree::{Face, Floor, Focus, Id, Nodes, Outline, hang};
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
        self.0[node as usize]
            .iter()
            .map(|&child| self.leaves(child))
            .sum::<usize>()
            .max(1)
    }

    fn label(&self, leaf: Id) -> String {
        char::from(b'a' + (leaf % 26) as u8).into()
    }

    fn weight(&self, _: Id) -> Option<String> {
        None
    }

    fn face(&self, node: Id) -> Face {
        let (key, fill) = (Key("node", node.into()), Role::Neutral);
        Face {
            key,
            shown: true,
            fill,
            pointer: None,
            edge: Role::Plain,
            under: Line::default(),
            arrives_from: None,
        }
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
    drawn(width, height, |canvas| {
        hang(
            canvas,
            toy,
            0,
            &Outline::of(toy, 0, false),
            &Focus::default(),
        )
    })
}

fn text(drawing: &Drawing) -> String {
    let mut rows = vec![vec![' '; drawing.size.width as usize]; drawing.size.height as usize];
    drawing.strokes(&mut |at, text, _| {
        text.chars()
            .zip(at.x as usize..)
            .for_each(|(c, x)| rows[at.y as usize][x] = c)
    });
    rows.into_iter()
        .map(|row| row.into_iter().collect::<String>().trim_end().to_owned() + "\n")
        .collect()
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
    fn each_leaf_has_its_own_columns_and_siblings_stand_nearest(toy in toys(), width in 100..200, height in 30..50) {
        let drawing = hung(&toy, width, height);
        let mut leaves: Vec<_> = drawing.spots.iter().filter(|spot| toy.0[spot.1 as usize].is_empty()).collect();
        prop_assume!(!drawing.has_more);
        prop_assert_eq!(leaves.len(), toy.leaves(0));
        leaves.sort_by_key(|spot| spot.0.x);
        let parent = |node| toy.0.iter().position(|children| children.contains(&node));
        let gaps = |siblings: bool| {
            let pairs = leaves.windows(2).filter(move |pair| (parent(pair[0].1) == parent(pair[1].1)) == siblings);
            pairs.map(|pair| pair[1].0.x - pair[0].0.right())
        };
        prop_assert!(gaps(true).all(|near| near >= 0 && gaps(false).all(|far| near < far)), "{}", text(&drawing));
    }

    #[test]
    fn nothing_is_drawn_outside_the_canvas_or_cut_off_in_silence(toy in toys(), width in 0..90, height in 0..30) {
        let floor = Floor { roots: toy.0[0].clone(), titles: ["queue"; 2], ..Floor::default() };
        let row = drawn(width, height, |canvas| floor.paint(canvas, &toy, &Outline::of(&toy, 0, false), canvas.size()));
        let tree = hung(&toy, width, height);
        // Each of these panics on a stroke that is out of range.
        _ = (text(&row), text(&tree));
        prop_assert!(tree.has_more || tree.spots.len() == toy.0.len() || width < 12 || height < 3, "{}", text(&tree));
    }
}

#[test]
fn a_larger_canvas_makes_a_larger_tree() {
    let toy = Toy(vec![vec![1, 2], vec![], vec![3, 4], vec![], vec![]]);
    let span = |width, height| {
        let spots = hung(&toy, width, height).spots;
        spots.iter().map(|spot| spot.0.right()).max().unwrap()
            - spots.iter().map(|spot| spot.0.x).min().unwrap()
    };
    assert!(span(20, 8) < span(40, 14) && span(40, 14) < span(90, 30));
}

#[test]
fn a_keyed_thing_travels_and_a_new_one_flies_in_from_its_source() {
    let scene = |x: i32, is_later: bool| {
        drawn(11, 3, |canvas| {
            canvas.text(x, 0, Line::plain("a")).keyed(Key("a", 0));
            if is_later {
                canvas
                    .text(0, 2, Line::plain("b"))
                    .arrives_from(Key("a", 0));
            }
        })
    };
    let (earlier, later) = (scene(0, false), scene(10, true));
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

#[test]
fn neighbours_that_colour_cannot_tell_apart_are_parted() {
    let bead = |index: usize| {
        Bead::new(
            [Line::plain(["0", "0", "11"][index])],
            0,
            Gap::UnlessColourDiffers(Hue::nth(index / 2)),
        )
    };
    let row = |look| {
        let mut drawing = Drawing::new(Size::new(10, 1), look);
        Ribbon::new("bits", 3, bead).line(&mut drawing.canvas(Pan::default()), 0, 0);
        text(&drawing)
    };
    assert_eq!(
        [Look::Rich, Look::Spaced, Look::Plain].map(row),
        ["0│011\n", "0 0 11\n", "0 0 11\n"]
    );
}

/// CIELAB, after a matrix on linear RGB.
fn seen(colour: Colour, eye: [[f64; 3]; 3]) -> [f64; 3] {
    let times = |matrix: [[f64; 3]; 3], rgb: [f64; 3]| {
        matrix.map(|row| {
            row.iter()
                .zip(rgb)
                .map(|(a, b)| a * b)
                .sum::<f64>()
                .clamp(0.0, 1.0)
        })
    };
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
    // The last two are Machado, Oliveira and Fernandes's (2009), for a protanope and a deuteranope.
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
                let distance = own
                    .iter()
                    .zip(other)
                    .map(|(a, b)| (a - b).powi(2))
                    .sum::<f64>()
                    .sqrt();
                assert!(
                    distance > 12.0,
                    "colour {index} is only {distance} from another"
                );
            }
        }
    }
}
