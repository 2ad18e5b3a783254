//! The entropy of a small tree, as its total less what its uneven forks waste.

use crate::codec::{Bit, NodeId};
use crate::lesson::forest::{Figure, Forest};
use crate::lesson::listing::Listing;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::Study;
use crate::picture::{Line, Role};
use crate::words::{bits, number, rounded};

/// The panel beside the tree has a line for each fork, and room for weights of two digits.
const MOST_LEAVES: usize = 8;
const MOST_WEIGHT: u128 = 100;

struct Fork {
    node: NodeId,
    halves: [f64; 2],
}

impl Fork {
    /// A fork costs one bit for each symbol below it. This is that cost less the entropy of its split.
    fn waste(&self) -> f64 {
        let whole = self.halves[0] + self.halves[1];
        whole - self.halves.iter().map(|half| half * (whole / half).log2()).sum::<f64>()
    }

    fn is_even(&self) -> bool {
        self.halves[0] == self.halves[1]
    }

    fn line(&self) -> Line {
        let [left, right] = self.halves;
        let line = Line::plain(format!("{:>3}   {:10}", left + right, format!("{left} and {right}")));
        match hundredths(self.waste()) {
            _ if self.is_even() => line.and(Role::Good, "nothing"),
            0.0 => line.and(Role::Marked, "a trace"),
            waste => line.and(Role::Marked, bits(waste)),
        }
    }
}

fn hundredths(value: f64) -> f64 {
    (100.0 * value).round() / 100.0
}

/// From the root down, or `None` if one of them has a child missing.
fn forks(figure: &Figure) -> Option<Vec<Fork>> {
    let tree = &figure.tree;
    let fork = |node| {
        let half = |bit| tree.child(node, bit).map(|child| figure.weight(child) as f64);
        Some(Fork { node, halves: [half(Bit::Zero)?, half(Bit::One)?] })
    };
    tree.preorder(tree.root).filter(|&node| tree.symbol(node).is_none()).map(fork).collect()
}

/// Only for Huffman's own tree of a few small counts.
pub fn scene(study: &Study) -> Option<Scene<'_>> {
    let (plan, weights) = (&study.plan, &study.subject.weights);
    let is_huffmans = plan.build.is_some() && plan.limited.is_none() && !study.is_padded();
    let is_small = (2..=MOST_LEAVES).contains(&study.ranked.len()) && weights.total() <= MOST_WEIGHT;
    let forks = (is_huffmans && is_small && study.subject.scale.is_whole()).then(|| forks(&study.last))??;
    let (cost, waste) = (plan.codes.cost(weights), hundredths(forks.iter().map(Fork::waste).sum()));
    let floor = bits(cost as f64 - waste);

    let why = match forks.iter().all(Fork::is_even) {
        true => format!(
            "Every fork here is even, so nothing is wasted. No codes can go below {floor}: that floor is called the entropy."
        ),
        false if waste < 1.0 => format!(
            "Uneven forks waste a little. With no waste, {floor} would do: that floor is called the entropy. Bits come whole, so no tree can beat {}.",
            number(cost)
        ),
        false => format!(
            "Uneven forks waste a little. With no waste, {floor} would do: that floor is called the entropy. No tree comes nearer to it than Huffman's."
        ),
    };
    let sum = Line::strong(format!("{} − {} = ", number(cost), rounded(waste))).and(Role::Lit, floor);
    let notes = [Line::faint("fork  splits    wastes")].into_iter().chain(forks.iter().map(Fork::line));
    let listing = Listing { notes: notes.collect(), ..Listing::default() }.noting(sum);
    let marked = forks.iter().filter(|fork| !fork.is_even()).map(|fork| fork.node).collect();
    let words = caption("Each bit is a yes-or-no question, and the best ones split the weight in half.", why);
    Some(Scene {
        listing: Some(listing),
        ..Scene::new(Main::Forest(Forest { marked, ..Forest::whole(&study.last) }), words)
    })
}
