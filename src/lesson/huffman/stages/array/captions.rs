//! What the array's Build says at each step.

use super::step::{ArrayMerge, ArrayStep, row_number};
use crate::codec::{Code, NodeId, brief};
use crate::lesson::huffman::branches::{dummies_needed, side};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::scene::{Caption, caption};
use crate::words::{Noun, counted, listed};

/// A list of a fork's children is never cut short, since no fork has more than this.
const MOST_CHILDREN: usize = 10;
/// The most rows of a climb that are listed.
const MOST_CLIMBED_ROWS: usize = 8;
/// The longest climbs that are spelled out: in the words left and right, or in digits.
const MOST_SIDES: usize = 6;
const MOST_DIGITS: usize = 12;

pub fn caption_of(encoder: &EncoderState, growth: &TreeGrowth, step: &ArrayStep) -> Caption {
    match step {
        ArrayStep::Opening => opening(encoder, growth),
        ArrayStep::FillLeaves => caption(
            "Give each leaf a row, with its weight.",
            "Rows count from 1, so 0 means none. A leaf has no children, and nothing has a parent \
             yet.",
        ),
        ArrayStep::FindLightest(merge) => find_lightest(growth, merge),
        ArrayStep::FillParent(merge) => fill_parent(growth, merge),
        ArrayStep::Climb { leaf, path } => caption(
            format!(
                "For the code of {}, follow the parents up from row {}: {}.",
                growth.figure.name(*leaf),
                row_number(*leaf),
                row_numbers(&path[1..], MOST_CLIMBED_ROWS)
            ),
            how_a_climb_spells(encoder, &growth.figure.code(*leaf)),
        ),
        ArrayStep::Closing => {
            let last = growth.record.tree.len();
            let cost = encoder.first_cost();
            caption(
                format!("The array is full. Row {last} alone has no parent, so it is the root."),
                format!(
                    "The tree costs {cost}. Courses call the sum of weight × depth the weighted \
                     path length, or WPL."
                ),
            )
        }
    }
}

/// `1, 2 and 5`
fn row_numbers(nodes: &[NodeId], most: usize) -> String {
    let numbers = nodes.iter().copied().map(row_number);
    listed(numbers, nodes.len(), most, "and")
}

fn opening(encoder: &EncoderState, growth: &TreeGrowth) -> Caption {
    let size = format!(
        "{} and {} take {}.",
        counted(growth.leaves(), Noun::LEAF),
        counted(growth.merges(), "fork"),
        counted(growth.record.tree.len(), "row")
    );
    let why = if encoder.is_binary() {
        format!("{size} A row names its parent and its children by their row numbers.")
    } else {
        let needed = dummies_needed(encoder.radix(), encoder.codebook.weights.len());
        format!("{needed} {size}")
    };
    caption(
        "Now build the tree in an array, with a row for each leaf and each fork.",
        why,
    )
}

fn find_lightest(growth: &TreeGrowth, merge: &ArrayMerge) -> Caption {
    let rows = row_numbers(&merge.lightest, MOST_CHILDREN);
    let weights = merge.lightest.iter().map(|&node| growth.weight(node));
    let weights = listed(weights, merge.lightest.len(), MOST_CHILDREN, "and");
    let why = if let Some(Tie::LeftWaiting(rival)) = growth.tie(merge.popped_at)
        && let Some(&last) = merge.lightest.last()
    {
        let rule = growth.tie_rule(last, rival);
        format!(
            "A tie: row {} weighs the same. Here {rule}.",
            row_number(rival)
        )
    } else if merge.parent == growth.parent_made_by(0) {
        "A row whose parent is 0 is still the root of a tree of its own.".into()
    } else {
        "A row that has a parent is already in a tree, so it is passed over.".into()
    };
    caption(
        format!("Rows {rows} are the lightest with no parent. They weigh {weights}."),
        why,
    )
}

fn fill_parent(growth: &TreeGrowth, merge: &ArrayMerge) -> Caption {
    let branches = growth.figure.tree.children(merge.parent);
    let children: Vec<_> = branches.map(|(_, child)| child).collect();
    let places = match children[..] {
        [left, right] => format!(
            "Its left child is row {}, and its right child row {}.",
            row_number(left),
            row_number(right)
        ),
        _ => format!(
            "Its children, from digit 0 up, are rows {}.",
            row_numbers(&children, MOST_CHILDREN)
        ),
    };
    let parent = row_number(merge.parent);
    let rows = row_numbers(&merge.lightest, MOST_CHILDREN);
    caption(
        format!(
            "Fill in row {parent}, of weight {}.",
            growth.sum(merge.parent)
        ),
        format!("{places} Rows {rows} get {parent} as their parent."),
    )
}

/// A climb meets the digits of a code from the last to the first.
fn how_a_climb_spells(encoder: &EncoderState, code: &Code) -> String {
    let upwards = code.digits().rev();
    if encoder.is_binary() && code.len() <= MOST_SIDES {
        let sides: Vec<_> = upwards.map(side).collect();
        format!(
            "At each climb it is this child: {}. Left is 0 and right is 1. Read from the root \
             down, that is {code}.",
            sides.join(", ")
        )
    } else if !encoder.is_binary() && code.len() <= MOST_DIGITS {
        let digits: Vec<_> = upwards.map(|digit| digit.to_string()).collect();
        format!(
            "At each climb it is this child: {}. Read from the root down, that is {code}.",
            digits.join(", ")
        )
    } else {
        let unit = encoder.unit();
        format!(
            "Each climb gives a {unit}, last one first. So the code is {}.",
            brief(code)
        )
    }
}
