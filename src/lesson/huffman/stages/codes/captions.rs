//! What Codes says at each step.

use super::step::CodesEvent;
use crate::codec::{Construction, Digit, FreeBranches, SymbolId, Visit, brief};
use crate::input::Derivation;
use crate::judge::branches_in_words;
use crate::lesson::huffman::branches::{side, way};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Caption, TreeFigure, caption};
use crate::words::{Choice, counted, sentence};

/// The turns to a leaf are named one by one if there are at most this many.
const MOST_TURNS: usize = 4;

/// `symbols` is the number of codes that the tree has.
pub fn caption_of(encoder: &EncoderState, symbols: usize, event: CodesEvent) -> Caption {
    let figure = &encoder.first_tree;
    match event {
        CodesEvent::Opening => match &encoder.derivation {
            Derivation::Written => opening(encoder),
            Derivation::Completed { found, free } => opening_of_completed(encoder, found, free),
            Derivation::Lengths => caption(
                "Here is the canonical code for your lengths, as a tree.",
                "The shortest codes go first, and each takes the leftmost place that is still \
                 free at its depth. So the lengths alone decide the codes.",
            ),
        },
        CodesEvent::GoDown(visit) => go_down(figure, visit),
        CodesEvent::GoUp { from, to } => go_up(encoder, from, to),
        CodesEvent::QueueRoot(_) => caption(
            format!(
                "Put the root in a plain queue, with no {}.",
                encoder.units()
            ),
            "This queue is first come, first served. Each fork or leaf, called a node, waits in \
             it with the path that leads to it.",
        ),
        CodesEvent::QueueChild(visit) => queue_child(encoder, visit),
        CodesEvent::TakeFront(visit) => take_front(figure, visit),
        CodesEvent::FindCode(visit) if visit.code.is_empty() => caption(
            format!("{} gets a code of no bits.", figure.name(visit.node)),
            format!(
                "{} needs none for a lone symbol: the text's length, in the file, says it all.",
                encoder.options.format.name()
            ),
        ),
        CodesEvent::FindCode(visit) => find_code(encoder, symbols, visit),
        CodesEvent::Closing => closing(encoder),
    }
}

fn closing(encoder: &EncoderState) -> Caption {
    let why = if encoder.has_many_symbols() {
        "That means that no code is the start of another, since no path goes on past a leaf. The \
         top row now lists the commonest symbols, with their short codes."
    } else {
        "Each symbol is at the end of a path, never on the way to another. So no code is the \
         start of another, and they can be sent with no gaps."
    };
    caption(
        "Every symbol has its code, and together they are a prefix code.",
        why,
    )
}

/// The digit on the edge above the visited node.
fn edge_above(visit: Visit) -> Digit {
    visit.code.last_digit().unwrap_or_default()
}

fn opening(encoder: &EncoderState) -> Caption {
    let what = match encoder.codebook.construction {
        Construction::Merges(_) => {
            "Now cover up the codes, and see how to read them off the finished tree."
        }
        Construction::Cuts(_) | Construction::Sums(_) => {
            "Here are those codes as a tree. Read each one off it again."
        }
        Construction::Given => "Here are your codes as a tree. Read each one off it again.",
    };
    let digits = if encoder.is_binary() {
        "0 for each step left, and 1 for each step right"
    } else {
        "the digit of each branch that it takes"
    };
    if encoder.has_many_symbols() {
        let why = format!(
            "Each symbol is a leaf of its own, even where two touch. Its code is the path down from \
             the root: write {digits}."
        );
        return caption(what, why);
    }
    let why = format!(
        "This is the quick way to find them by hand. A code is the path from the root down to a \
         leaf: write {digits}."
    );
    caption(what, why)
}

fn opening_of_completed(
    encoder: &EncoderState,
    found: &[SymbolId],
    free: &FreeBranches,
) -> Caption {
    let choice = if found.len() == 1 {
        "The best place is the highest, and of those the leftmost."
    } else if encoder.input.origin.has_real_weights() {
        "The new codes share that room at the least cost, with heavier symbols higher."
    } else {
        "The new codes share that room so that their lengths add up to the least."
    };
    let room = if found.len() == encoder.codebook.codes.iter().count() {
        "No code was given, so the whole tree was free.".into()
    } else {
        let branches = branches_in_words(free);
        format!("No code may start another, so yours left only {branches} free.")
    };
    caption(
        "Here is the tree, with each ? filled in.",
        format!("{room} {choice}"),
    )
}

/// The free branch that a symbol's code was found on, if the table had a `?` for it.
fn branch_found_on(encoder: &EncoderState, visit: Visit) -> Option<String> {
    let Derivation::Completed { free, .. } = &encoder.derivation else {
        return None;
    };
    let mut branches = free.branches.iter();
    branches
        .find(|branch| visit.code.starts_with(branch))
        .map(brief)
}

fn go_down(figure: &TreeFigure, visit: Visit) -> Caption {
    let digit = edge_above(visit);
    let way = way(figure.tree.radix(), digit);
    let path = brief(&visit.code);
    let why = if figure.tree.symbol(visit.node).is_some() {
        let leaf = figure.name(visit.node);
        format!("The path is now {path}, and it ends here, at the leaf {leaf}.")
    } else {
        let below = figure.symbols(visit.node, "and");
        format!("This is a fork, so go on. The codes of {below} will all start with {path}.")
    };
    caption(
        format!("Go {way}, and put {digit} on the end of the path."),
        why,
    )
}

fn go_up(encoder: &EncoderState, from: Visit, to: Visit) -> Caption {
    let finished = edge_above(from);
    let mut branches = encoder.first_tree.tree.live_children(to.node);
    let why = match branches.find(|&(digit, _)| digit > finished) {
        Some(_) if encoder.is_binary() => {
            "The left side of this fork is done, so the right side is next.".into()
        }
        Some((next, _)) => {
            format!("Branch {finished} of this fork is done, so branch {next} is next.")
        }
        None => "Every leaf below this fork has its code.".into(),
    };
    caption(
        format!("Go back up to the fork above, and take the last {finished} off the path."),
        why,
    )
}

fn queue_child(encoder: &EncoderState, visit: Visit) -> Caption {
    let digit = edge_above(visit);
    let which = if encoder.is_binary() {
        side(digit)
    } else {
        "next"
    };
    let units = encoder.units();
    let path = brief(&visit.code);
    caption(
        format!("Add the {which} child to the back of the queue, with the {units} {path}."),
        format!(
            "That is its parent's path and a {digit}. It waits until the nodes ahead of it are \
             done."
        ),
    )
}

fn take_front(figure: &TreeFigure, visit: Visit) -> Caption {
    let name = if visit.code.is_empty() {
        "the root".into()
    } else {
        figure.name(visit.node)
    };
    let why = if figure.tree.symbol(visit.node).is_some() {
        "It is a leaf, so its path is complete."
    } else {
        "It is not a leaf, so its children go into the queue."
    };
    caption(format!("Take {name} from the front of the queue."), why)
}

fn find_code(encoder: &EncoderState, symbols: usize, visit: Visit) -> Caption {
    let figure = &encoder.first_tree;
    let Visit { node, code, .. } = visit;
    let mut what = format!(
        "the path to {} spells its code, {}.",
        figure.name(node),
        brief(&code)
    );
    if encoder.is_binary() && code.len() <= MOST_TURNS {
        let turns: Vec<_> = code.digits().map(side).collect();
        what = format!("{}: {what}", turns.join(", "));
    }
    let why = if let Some(branch) = branch_found_on(encoder, visit) {
        format!(
            "Your table had a ? here. This leaf is on the free branch {branch}, and no other \
             place would make the total smaller."
        )
    } else if symbols == 1 {
        let unit = encoder.unit();
        format!("A lone symbol still needs one {unit}, so its leaf hangs on the 0 edge of a root.")
    } else if encoder.input.origin.has_real_weights() {
        let depth = counted(code.len(), "edge");
        let length = encoder.digits(code.len());
        let why = format!("Its leaf lies {depth} below the root, so its code has {length}.");
        // A large tree has no room to show each leaf's weight.
        if encoder.has_many_symbols() {
            format!("{why} It weighs {}.", encoder.show(figure.weight(node)))
        } else {
            why
        }
    } else {
        "No path goes on past a leaf, so no other code can start with this one.".into()
    };
    caption(sentence(&what), why)
}
