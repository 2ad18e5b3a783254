//! What Build says at each step.

use super::step::ReplayStep;
use crate::codec::{BuildStep, NodeId};
use crate::lesson::huffman::branches::{dummies_needed, merge_size, numbering, side};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::scene::{Caption, caption};
use crate::words::{counted, listed, number, times};

pub fn caption_of(encoder: &EncoderState, growth: &TreeGrowth, step: &ReplayStep) -> Caption {
    let Some(action) = step.action else {
        return opening(encoder);
    };
    match action {
        BuildStep::PushLeaf(dummy) if growth.figure.is_dummy(dummy) => push_dummy(encoder, dummy),
        BuildStep::PushLeaf(leaf) => push_leaf(growth, step, leaf),
        BuildStep::PopFirst(node) => pop(growth, step, node, "the lightest"),
        BuildStep::PopNext(node) => pop(growth, step, node, "the next lightest"),
        BuildStep::Join(fork) => join(encoder, growth, step, fork),
        BuildStep::PushParent(tree) => push_tree(growth, step, tree),
        BuildStep::PopRoot(root) if growth.is_leaf(root) => caption(
            format!("The leaf {} is the whole tree.", growth.figure.name(root)),
            "With one symbol there is nothing to merge.",
        ),
        BuildStep::PopRoot(_) => finished(encoder, step),
    }
}

fn opening(encoder: &EncoderState) -> Caption {
    let how = if encoder.is_binary() {
        "pairing"
    } else {
        "joining"
    };
    let size = merge_size(encoder.radix());
    caption(
        format!("Now build the tree from its leaves up, always {how} the {size} lightest."),
        "A priority queue helps. It is a waiting line that keeps the lightest at the front. To \
         push is to put something in. To pop is to take the front one out.",
    )
}

fn push_dummy(encoder: &EncoderState, dummy: NodeId) -> Caption {
    let symbols = encoder.codebook.weights.len();
    // The dummies are numbered after the symbols' leaves.
    let nth = dummy.index() - symbols + 1;
    if nth == 1 {
        let needed = dummies_needed(encoder.radix(), symbols);
        return caption(
            "Push a dummy: a leaf of weight 0 that stands for no symbol.",
            format!(
                "{needed} Without, the last fork would have an empty branch, and waste a short \
                 code."
            ),
        );
    }
    caption(
        format!("Push dummy {nth} of {}.", encoder.radix().dummies(symbols)),
        "Dummies weigh nothing, so they are popped first and end up deepest. There an unused code \
         costs least.",
    )
}

fn push_leaf(growth: &TreeGrowth, step: &ReplayStep, leaf: NodeId) -> Caption {
    let name = growth.figure.name(leaf);
    let weight = growth.weight(leaf);
    let is_last_of_several = step.done == growth.leaves() && growth.leaves() > 1;
    let mut queue = growth.waiting(step.done);
    let equal = queue.find(|&other| other != leaf && growth.weigh_the_same(other, leaf));
    let why = if is_last_of_several {
        all_leaves_in(growth)
    } else if let Some(equal) = equal {
        let rule = growth.tie_rule(leaf, equal);
        format!(
            "It weighs the same as {}, so {rule}.",
            growth.figure.name(equal)
        )
    } else if growth.is_large() {
        "To push is to put something in. The queue shows each leaf after its weight, and the \
         lightest is always at the front."
            .into()
    } else {
        "To push is to put something in. The boxes show the weights in the queue, and the \
         lightest is always at the front, on the left."
            .into()
    };
    caption(
        format!("Push the leaf {name}, of weight {weight}, into the queue."),
        why,
    )
}

fn all_leaves_in(growth: &TreeGrowth) -> String {
    if growth.radix().is_binary() && growth.is_large() {
        "All the leaves are in, each after its weight. The rarest are at the front, and are often \
         odd signs. They go first, since they should get the longest codes."
            .into()
    } else if growth.radix().is_binary() {
        "All the leaves are in, with the rarest at the front. We start with those, because they \
         should end up deepest, where the codes are longest."
            .into()
    } else {
        let needed = dummies_needed(growth.radix(), growth.leaves());
        format!("All the leaves are in. {needed}")
    }
}

fn pop(growth: &TreeGrowth, step: &ReplayStep, node: NodeId, rank: &str) -> Caption {
    let name = growth.figure.name(node);
    let weight = growth.weight(node);
    // In a large tree the first pops nearly always tie, which would distract from what a pop is.
    let is_first_of_large = growth.is_large() && step.joins == 0;
    let why = match step.tie.filter(|_| !is_first_of_large) {
        Some(Tie::LeftWaiting(rival)) => format!(
            "A tie: {} weighs the same. Here {}. Either choice is right: the codes may differ, \
             but never the total {}.",
            growth.figure.name(rival),
            growth.tie_rule(node, rival),
            growth.radix().units()
        ),
        Some(Tie::PoppedNext(rival)) => format!(
            "It ties with {}, but that is popped next, so the tie decides only which goes on the \
             left.",
            growth.figure.name(rival)
        ),
        None if step.action == Some(BuildStep::PopFirst(node)) => why_pop_first(growth, step, node),
        None => why_pop_next(growth, step),
    };
    caption(format!("Pop {name}: it is {rank}, at {weight}."), why)
}

fn why_pop_first(growth: &TreeGrowth, step: &ReplayStep, node: NodeId) -> String {
    if growth.is_very_first_pop(step.done) {
        let partners = match growth.pops_left(step.done) {
            1 => "a partner".into(),
            several => counted(several, "partner"),
        };
        format!("To pop is to take the front one out of the queue. Now it needs {partners}.")
    } else if growth.figure.tree.symbol(node).is_some() {
        "It was at the front of the queue, so nothing is lighter.".into()
    } else if growth.is_large() {
        "A whole tree is popped just like a leaf. The queue lists a tree by its commonest \
         symbols, and a + counts any others."
            .into()
    } else {
        "A whole tree is popped just like a single leaf. Only its weight matters.".into()
    }
}

fn why_pop_next(growth: &TreeGrowth, step: &ReplayStep) -> String {
    let radix = growth.radix();
    let size = merge_size(radix);
    let missing = growth.pops_left(step.done);
    if missing > 0 {
        format!("A fork has {radix} branches, so this merge needs {missing} more.")
    } else if growth.waiting(step.done).next().is_none() {
        format!("These are the last {size}, so joining them will finish the tree.")
    } else {
        let group = if radix.is_binary() { "pair" } else { "ones" };
        format!(
            "Nothing in the queue is lighter than these {size}, so they are the {group} to join."
        )
    }
}

fn join(encoder: &EncoderState, growth: &TreeGrowth, step: &ReplayStep, fork: NodeId) -> Caption {
    let why = if step.joins == 1 && growth.is_large() && weights_count_the_text(encoder) {
        first_join_of_many(encoder, growth, fork)
    } else if step.joins == 1 && growth.merges() > 1 {
        how_codes_end(growth, fork)
    } else {
        what_a_join_costs(encoder, growth, fork)
    };
    let sum = growth.sum(fork);
    caption(format!("Join them under a new fork. It weighs {sum}."), why)
}

/// The route skips the second join of a large tree, so the first must say what a join costs.
fn first_join_of_many(encoder: &EncoderState, growth: &TreeGrowth, fork: NodeId) -> String {
    let weight = growth.figure.weight(fork);
    format!(
        "Each leaf gets the last {} of its code: {}. These symbols occur {} in all, so that \
         costs {}, counted at the top right.",
        encoder.unit(),
        numbering(encoder.radix()),
        times(weight),
        encoder.digits(weight)
    )
}

/// For the first join: it gives its leaves the last digits of their codes.
fn how_codes_end(growth: &TreeGrowth, fork: NodeId) -> String {
    let radix = growth.radix();
    let first = radix.digit_of_popped(0, growth.convention.first_bit);
    let second = radix.digit_of_popped(1, growth.convention.first_bit);
    let branches = if radix.is_binary() {
        format!(
            "The first, {}, goes {}, so its code will end in {first}. The second goes {}, and \
             ends in {second}.",
            growth.figure.name(growth.parts(fork)[0]),
            side(first),
            side(second)
        )
    } else {
        format!(
            "The first popped takes branch {first}, the next {second}, and so on: that digit ends \
             its code."
        )
    };
    let units = radix.units();
    format!("{branches} Later joins put more {units} in front: …{first} and …{second}.")
}

fn what_a_join_costs(encoder: &EncoderState, growth: &TreeGrowth, fork: NodeId) -> String {
    let unit = encoder.unit();
    let each = format!(
        "Every symbol below it gets one more {unit} in front: {}.",
        numbering(encoder.radix())
    );
    if !weights_count_the_text(encoder) {
        let weight = growth.weight(fork);
        return format!("{each} Together they weigh {weight}, so that is what this merge costs.");
    }
    let new = counted(growth.figure.weight(fork), &format!("new {unit}"));
    if growth.figure.leaves(fork) == 2 && growth.merges() > 1 {
        format!(
            "Each {} in the text gets a {unit}, which makes {new}. So a join costs as many \
             {unit}s as its fork weighs.",
            growth.figure.symbols(fork, "and")
        )
    } else {
        format!("{each} In the text that makes {new}, just what the fork weighs.")
    }
}

/// Whether each weight is exactly how often its symbol occurs in the text.
fn weights_count_the_text(encoder: &EncoderState) -> bool {
    !encoder.input.origin.is_table() && !encoder.has_added_counts()
}

fn push_tree(growth: &TreeGrowth, step: &ReplayStep, tree: NodeId) -> Caption {
    let waiting = growth.waiting(step.done).count();
    let rule = rule_among_equals(growth, step, tree);
    let why = if waiting == 1 {
        "It is the only tree left, so the merging is over.".into()
    } else if step.joins == 1 {
        first_merge_recap(growth, rule)
    } else if step.joins == 2 {
        format!(
            "Leaves that are joined early get more {} from later joins. So it is cheapest to \
             start with the lightest, and keep the heavy ones for last.",
            growth.radix().units()
        )
    } else if growth.is_large() {
        in_a_large_tree(growth, tree, waiting)
    } else if let Some(rule) = rule {
        format!("It takes its place by weight. When weights are equal, {rule}.")
    } else {
        let waiting = number(waiting);
        format!("It takes its place by weight. Now {waiting} are waiting in the queue.")
    };
    let sum = growth.sum(tree);
    caption(
        format!("Push the new tree, of weight {sum}, back into the queue."),
        why,
    )
}

/// What a merge that was not watched has joined, and what that means for its symbols.
fn in_a_large_tree(growth: &TreeGrowth, tree: NodeId, waiting: usize) -> String {
    let parts = growth.parts(tree);
    let names = parts.iter().map(|&part| growth.figure.name(part));
    let joined = listed(names, parts.len(), 2, "and");
    let is_late = waiting < growth.leaves() / 4;
    let outlook = match parts.iter().find(|&&part| growth.is_leaf(part)) {
        Some(&leaf) if is_late => {
            let name = growth.figure.name(leaf);
            format!("Few joins are left, so {name} will get a short code.")
        }
        _ => format!("Now the queue has {}.", counted(waiting, "tree")),
    };
    format!("It joins the lightest that were left: {joined}. {outlook}")
}

/// The rule that placed a tree among the others of its weight. `None` if there are no others.
fn rule_among_equals(growth: &TreeGrowth, step: &ReplayStep, tree: NodeId) -> Option<&'static str> {
    let queue = growth.waiting(step.done);
    let mut equals = queue.filter(|&other| growth.weigh_the_same(other, tree));
    let front = equals.next()?;
    let back = equals.last()?;
    if front == tree {
        Some(growth.tie_rule(tree, back))
    } else {
        Some(growth.tie_rule(front, tree))
    }
}

fn first_merge_recap(growth: &TreeGrowth, rule: Option<&str>) -> String {
    let pops = if growth.radix().is_binary() {
        "Pop, pop".into()
    } else {
        format!("Pop {} times", growth.radix())
    };
    let recap =
        format!("{pops}, join and push: that is one merge. The tree takes its place by weight.");
    match rule {
        Some(rule) => format!("{recap} When weights are equal, {rule}."),
        None => recap,
    }
}

fn finished(encoder: &EncoderState, step: &ReplayStep) -> Caption {
    let cost = encoder.cost(step.cost);
    let what = if weights_count_the_text(encoder) && encoder.codebook.limited.is_none() {
        format!("The tree is finished, and the encoded text will take {cost}.")
    } else {
        format!("The tree is finished, and costs {cost}.")
    };
    let codes = &encoder.codebook.first_codes;
    let why = if codes.shortest() == codes.longest() {
        "These weights are so even that every leaf lies equally deep, and all the codes have one \
         length."
    } else {
        "Light leaves were joined early, so they lie deep and have long codes. Heavy ones were \
         joined late, and hang near the root."
    };
    caption(what, why)
}
