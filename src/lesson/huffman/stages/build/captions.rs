//! What Build says at each step.

use super::state::BuildStage;
use crate::codec::{Bit, BuildStep};
use crate::lesson::huffman::growth::Tie;
use crate::scene::{Caption, caption};
use crate::words::{counted, number};

pub fn opening() -> Caption {
    caption(
        "Now build the tree from its leaves up, always pairing the two lightest.",
        "A priority queue helps. It is a waiting line that keeps the lightest at the front. To push is to put something in. To pop is to take the front one out.",
    )
}

impl BuildStage {
    pub(super) fn caption(&self, done: usize, step: BuildStep) -> Caption {
        let name = |node| self.growth.figure.name(node);
        match step {
            BuildStep::PushLeaf(leaf) => caption(
                format!("Push the leaf {}, of weight {}, into the queue.", name(leaf), self.growth.weight(leaf)),
                match self.growth.waiting(done).find(|&other| other != leaf && self.growth.figure.weight(other) == self.growth.figure.weight(leaf)) {
                    _ if done == self.growth.leaves() && done > 1 => "All the leaves are in, with the rarest at the front. We start with those, because they should end up deepest, where the codes are longest.".into(),
                    Some(other) => format!("It weighs the same as {}, so {}.", name(other), self.growth.tie_rule(leaf, other)),
                    None => "To push is to put something in. The boxes show the weights in the queue, and the lightest is always at the front, on the left.".to_owned(),
                },
            ),
            BuildStep::PopFirst(node) | BuildStep::PopSecond(node) => {
                let first = matches!(step, BuildStep::PopFirst(_));
                let which = if first { "the lightest" } else { "the next lightest" };
                let why = match self.growth.tie(done) {
                    None if done == self.growth.leaves() + 1 => "To pop is to take the front one out of the queue. Now it needs a partner.".into(),
                    Some(Tie::LeftWaiting(rival)) => format!("A tie: {} weighs the same. Here {}. Either choice is right: the codes may differ, but never the total bits.", name(rival), self.growth.tie_rule(node, rival)),
                    Some(Tie::PoppedNext(rival)) => format!("It ties with {}, but that is popped next, so the tie decides only which goes on the left.", name(rival)),
                    None if first && self.growth.figure.tree.symbol(node).is_some() => "It was at the front of the queue, so nothing is lighter.".into(),
                    None if first => "A whole tree is popped just like a single leaf. Only its weight matters.".into(),
                    None if self.growth.waiting(done).next().is_none() => "These are the last two, so joining them will finish the tree.".into(),
                    None => "Nothing in the queue is lighter than these two, so they are the pair to join.".into(),
                };
                caption(format!("Pop {}: it is {which}, at {}.", name(node), self.growth.weight(node)), why)
            }
            BuildStep::Join(parent) => {
                let ([first, second], weight) = (self.growth.halves(parent), self.growth.weight(parent));
                let (count, input) = (self.growth.figure.weight(parent), &self.encoder.input);
                let why = match (input.origin.is_table() || self.encoder.has_added_counts(), self.growth.figure.leaves(parent)) {
                    _ if done == self.growth.leaves() + 3 && self.growth.leaves() > 2 => {
                        let [(side, bit), (other_side, other_bit)] = if self.encoder.codebook.rules.convention.first_bit == Bit::Zero { [("left", 0), ("right", 1)] } else { [("right", 1), ("left", 0)] };
                        format!("The first, {}, goes {side}, so its code will end in {bit}. The second goes {other_side}, and ends in {other_bit}. Later joins will put more bits in front, where the … is.", name(first))
                    }
                    (false, 2) if self.growth.leaves() > 2 => format!(
                        "Each {} in the text gets a bit, which makes {}. So a join costs as many bits as its fork weighs.",
                        self.growth.figure.symbols(parent, "and"),
                        counted(count, "new bit")
                    ),
                    (false, _) => format!("Every symbol below it gets one more bit in front: 0 on the left, 1 on the right. In the text that makes {}, just what the fork weighs.", counted(count, "new bit")),
                    (true, _) => format!("Every symbol below it gets one more bit in front: 0 on the left, 1 on the right. Together they weigh {weight}, so that is what this merge costs."),
                };
                caption(format!("Join them under a new fork. It weighs {} + {} = {weight}.", self.growth.weight(first), self.growth.weight(second)), why)
            }
            BuildStep::PushParent(parent) => {
                let [first, second] = self.growth.halves(parent).map(|half| self.growth.weight(half));
                let mut equals = self.growth.waiting(done).filter(|&other| self.growth.figure.weight(other) == self.growth.figure.weight(parent));
                let equal = equals.next().zip(equals.last()).map(|(front, back)| if front == parent { self.growth.tie_rule(parent, back) } else { self.growth.tie_rule(front, parent) });
                caption(
                    format!(
                        "Push the new tree, of weight {first} + {second} = {}, back into the queue.",
                        self.growth.weight(parent)
                    ),
                    match (self.growth.waiting(done).count(), equal) {
                        (1, _) => "It is the only tree left, so the merging is over.".into(),
                        (_, rule) if done == self.growth.leaves() + 4 => {
                            let equals = rule.map(|rule| format!(" When weights are equal, {rule}.")).unwrap_or_default();
                            format!("Pop, pop, join and push: that is one merge. The tree takes its place by weight.{equals}")
                        }
                        _ if done == self.growth.leaves() + 8 => "Leaves that are joined early get more bits from later joins. So it is cheapest to start with the lightest, and keep the heavy ones for last.".into(),
                        (_, Some(rule)) => format!("It takes its place by weight. When weights are equal, {rule}."),
                        (left, None) => format!("It takes its place by weight. Now {} are waiting in the queue.", number(left)),
                    },
                )
            }
            BuildStep::PopRoot(root) if self.growth.leaves() == 1 => caption(
                format!("The leaf {} is the whole tree.", name(root)),
                "With one symbol there is nothing to merge.",
            ),
            BuildStep::PopRoot(_) => {
                let (cost, codes) = (self.encoder.cost(self.costs[self.growth.leaves() - 1]), &self.encoder.codebook.first_codes);
                let what = match self.encoder.has_added_counts() || self.encoder.input.origin.is_table() || self.encoder.codebook.limited.is_some() {
                    true => format!("The tree is finished, and costs {cost}."),
                    false => format!("The tree is finished, and the encoded text will take {cost}."),
                };
                let shape = match codes.shortest() == codes.longest() {
                    true => "These weights are so even that every leaf lies equally deep, and all the codes have one length.",
                    false => "Light leaves were joined early, so they lie deep and have long codes. Heavy ones were joined late, and hang near the root.",
                };
                caption(what, shape)
            }
        }
    }
}
