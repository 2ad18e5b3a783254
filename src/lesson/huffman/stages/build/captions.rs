//! What Build says at each step.

use super::state::BuildStage;
use crate::codec::{BuildStep, NodeId, Radix};
use crate::lesson::huffman::branches::{dummies_needed, numbering, side};
use crate::lesson::huffman::growth::Tie;
use crate::scene::{Caption, caption};
use crate::words::{counted, number};

pub fn opening(radix: Radix) -> Caption {
    let how = if radix.is_binary() {
        "pairing the two".into()
    } else {
        format!("joining the {radix}")
    };
    caption(
        format!("Now build the tree from its leaves up, always {how} lightest."),
        "A priority queue helps. It is a waiting line that keeps the lightest at the front. To push is to put something in. To pop is to take the front one out.",
    )
}

impl BuildStage {
    pub(super) fn caption(&self, done: usize, step: BuildStep) -> Caption {
        match step {
            BuildStep::PushLeaf(dummy) if self.growth.figure.is_dummy(dummy) => {
                self.of_dummy(dummy)
            }
            BuildStep::PushLeaf(leaf) => self.of_leaf(done, leaf),
            BuildStep::PopFirst(node) => self.of_pop(done, node, true),
            BuildStep::PopNext(node) => self.of_pop(done, node, false),
            BuildStep::Join(parent) => self.of_join(done, parent),
            BuildStep::PushParent(parent) => self.of_push(done, parent),
            BuildStep::PopRoot(root) if self.growth.leaves() == 1 => caption(
                format!(
                    "The leaf {} is the whole tree.",
                    self.growth.figure.name(root)
                ),
                "With one symbol there is nothing to merge.",
            ),
            BuildStep::PopRoot(_) => self.of_root(),
        }
    }

    fn of_dummy(&self, dummy: NodeId) -> Caption {
        let (radix, symbols) = (self.growth.radix(), self.encoder.codebook.weights.len());
        match dummy.index() - symbols {
            0 => caption(
                "Push a dummy: a leaf of weight 0 that stands for no symbol.",
                format!(
                    "{} Without, the last fork would have an empty branch, and waste a short code.",
                    dummies_needed(radix, symbols)
                ),
            ),
            nth => caption(
                format!("Push dummy {} of {}.", nth + 1, radix.dummies(symbols)),
                "Dummies weigh nothing, so they are popped first and end up deepest. There an unused code costs least.",
            ),
        }
    }

    fn of_leaf(&self, done: usize, leaf: NodeId) -> Caption {
        let (growth, figure, radix) = (&self.growth, &self.growth.figure, self.growth.radix());
        let equal = growth
            .waiting(done)
            .find(|&other| other != leaf && figure.weight(other) == figure.weight(leaf));
        let why = match equal {
            _ if done == growth.leaves() && done > 1 && !radix.is_binary() => format!("All the leaves are in. {}", dummies_needed(radix, done)),
            _ if done == growth.leaves() && done > 1 => "All the leaves are in, with the rarest at the front. We start with those, because they should end up deepest, where the codes are longest.".into(),
            Some(other) => format!("It weighs the same as {}, so {}.", figure.name(other), growth.tie_rule(leaf, other)),
            None => "To push is to put something in. The boxes show the weights in the queue, and the lightest is always at the front, on the left.".to_owned(),
        };
        caption(
            format!(
                "Push the leaf {}, of weight {}, into the queue.",
                figure.name(leaf),
                growth.weight(leaf)
            ),
            why,
        )
    }

    fn of_pop(&self, done: usize, node: NodeId, is_first: bool) -> Caption {
        let (growth, figure, radix) = (&self.growth, &self.growth.figure, self.growth.radix());
        let missing = radix.get() - (done - growth.leaves()) % growth.merge_steps();
        let (count, group) = if radix.is_binary() {
            ("two".into(), "pair")
        } else {
            (radix.to_string(), "ones")
        };
        let why = match growth.tie(done) {
            None if done == growth.leaves() + 1 => {
                let partners = if missing == 1 {
                    "a partner".into()
                } else {
                    counted(missing, "partner")
                };
                format!(
                    "To pop is to take the front one out of the queue. Now it needs {partners}."
                )
            }
            Some(Tie::LeftWaiting(rival)) => format!(
                "A tie: {} weighs the same. Here {}. Either choice is right: the codes may differ, but never the total {}.",
                figure.name(rival),
                growth.tie_rule(node, rival),
                radix.units()
            ),
            Some(Tie::PoppedNext(rival)) => format!(
                "It ties with {}, but that is popped next, so the tie decides only which goes on the left.",
                figure.name(rival)
            ),
            None if is_first && figure.tree.symbol(node).is_some() => {
                "It was at the front of the queue, so nothing is lighter.".into()
            }
            None if is_first => {
                "A whole tree is popped just like a single leaf. Only its weight matters.".into()
            }
            None if missing > 0 => {
                format!("A fork has {radix} branches, so this merge needs {missing} more.")
            }
            None if growth.waiting(done).next().is_none() => {
                format!("These are the last {count}, so joining them will finish the tree.")
            }
            None => format!(
                "Nothing in the queue is lighter than these {count}, so they are the {group} to join."
            ),
        };
        let which = if is_first {
            "the lightest"
        } else {
            "the next lightest"
        };
        caption(
            format!(
                "Pop {}: it is {which}, at {}.",
                figure.name(node),
                growth.weight(node)
            ),
            why,
        )
    }

    fn of_join(&self, done: usize, parent: NodeId) -> Caption {
        let (growth, figure, radix) = (&self.growth, &self.growth.figure, self.growth.radix());
        let (unit, weight, is_last) = (radix.unit(), growth.weight(parent), growth.merges() == 1);
        let new = counted(figure.weight(parent), &format!("new {unit}"));
        let each = format!(
            "Every symbol below it gets one more {unit} in front: {}.",
            numbering(radix)
        );
        let why = match (
            self.encoder.input.origin.is_table() || self.encoder.has_added_counts(),
            figure.leaves(parent),
        ) {
            _ if growth.joins(done) == 1 && !is_last => {
                let [first, second] =
                    [0, 1].map(|nth| radix.digit_of_popped(nth, growth.convention.first_bit));
                let start = match radix.is_binary() {
                    true => format!(
                        "The first, {}, goes {}, so its code will end in {first}. The second goes {}, and ends in {second}.",
                        figure.name(growth.parts(parent)[0]),
                        side(first),
                        side(second)
                    ),
                    false => format!(
                        "The first popped takes branch {first}, the next {second}, and so on: that digit ends its code."
                    ),
                };
                format!("{start} Later joins put more {unit}s in front: …{first} and …{second}.")
            }
            (false, 2) if !is_last => format!(
                "Each {} in the text gets a {unit}, which makes {new}. So a join costs as many {unit}s as its fork weighs.",
                figure.symbols(parent, "and")
            ),
            (false, _) => {
                format!("{each} In the text that makes {new}, just what the fork weighs.")
            }
            (true, _) => {
                format!("{each} Together they weigh {weight}, so that is what this merge costs.")
            }
        };
        caption(
            format!(
                "Join them under a new fork. It weighs {}.",
                growth.sum(parent)
            ),
            why,
        )
    }

    fn of_push(&self, done: usize, parent: NodeId) -> Caption {
        let (growth, figure, radix) = (&self.growth, &self.growth.figure, self.growth.radix());
        let mut equals = growth
            .waiting(done)
            .filter(|&other| figure.weight(other) == figure.weight(parent));
        let rule = |(front, back)| {
            if front == parent {
                growth.tie_rule(parent, back)
            } else {
                growth.tie_rule(front, parent)
            }
        };
        let why = match (
            growth.waiting(done).count(),
            equals.next().zip(equals.last()).map(rule),
        ) {
            (1, _) => "It is the only tree left, so the merging is over.".into(),
            (_, rule) if growth.joins(done) == 1 => {
                let equals = rule
                    .map(|rule| format!(" When weights are equal, {rule}."))
                    .unwrap_or_default();
                let pops = if radix.is_binary() {
                    "Pop, pop".into()
                } else {
                    format!("Pop {radix} times")
                };
                format!(
                    "{pops}, join and push: that is one merge. The tree takes its place by weight.{equals}"
                )
            }
            _ if growth.joins(done) == 2 => format!(
                "Leaves that are joined early get more {} from later joins. So it is cheapest to start with the lightest, and keep the heavy ones for last.",
                radix.units()
            ),
            (_, Some(rule)) => {
                format!("It takes its place by weight. When weights are equal, {rule}.")
            }
            (left, None) => format!(
                "It takes its place by weight. Now {} are waiting in the queue.",
                number(left)
            ),
        };
        caption(
            format!(
                "Push the new tree, of weight {}, back into the queue.",
                growth.sum(parent)
            ),
            why,
        )
    }

    fn of_root(&self) -> Caption {
        let encoder = &self.encoder;
        let (cost, codes) = (
            encoder.cost(self.costs[self.growth.merges()]),
            &encoder.codebook.first_codes,
        );
        let what = match encoder.has_added_counts()
            || encoder.input.origin.is_table()
            || encoder.codebook.limited.is_some()
        {
            true => format!("The tree is finished, and costs {cost}."),
            false => format!("The tree is finished, and the encoded text will take {cost}."),
        };
        let shape = match codes.shortest() == codes.longest() {
            true => {
                "These weights are so even that every leaf lies equally deep, and all the codes have one length."
            }
            false => {
                "Light leaves were joined early, so they lie deep and have long codes. Heavy ones were joined late, and hang near the root."
            }
        };
        caption(what, shape)
    }
}
