//! What each step of Judge says.

use super::state::JudgedCode;
use super::step::{JudgeStep, ReplayedMerge};
use crate::codec::{Code, brief};
use crate::judge::{Cause, CodeProperties, Dangling, Judgement, Verdict};
use crate::scene::{Caption, caption};
use crate::words::{listed, number};

/// The most parts of a merge that are named.
const MOST_NAMED: usize = 3;

pub fn caption_of(judged: &JudgedCode, step: &JudgeStep) -> Caption {
    let judgement = &judged.judgement;
    match step {
        JudgeStep::Opening => caption(
            "Judge this code: can a reader always get the symbols back?",
            "The codes are sorted here, so that one which starts another stands above it.",
        ),
        JudgeStep::Prefixes => prefixes(judged),
        JudgeStep::Suffix { nth, dangling } => caption(
            how_it_dangles(judged, dangling),
            what_follows(*nth, dangling),
        ),
        JudgeStep::Decoding { .. } => decoding(judged),
        JudgeStep::Kraft => kraft(&judgement.properties),
        JudgeStep::Completeness => completeness(&judgement.properties),
        JudgeStep::Cost => cost(judgement),
        JudgeStep::Merge(replayed) => merge(judged, replayed),
        JudgeStep::Closing => closing(judgement),
    }
}

/// A suffix's digits, or a word for the empty one.
pub fn suffix_in_words(suffix: &Code) -> String {
    if suffix.is_empty() {
        "nothing".into()
    } else {
        brief(suffix)
    }
}

fn prefixes(judged: &JudgedCode) -> Caption {
    let properties = &judged.judgement.properties;
    let why = if properties.is_prefix_free() {
        "So the codes form a tree, with the symbols only at its leaves. \
         Such a code is also called instantaneous."
    } else {
        "So a reader cannot tell at once where that code ends."
    };
    caption(properties.on_prefixes(&judged.labels), why)
}

fn how_it_dangles(judged: &JudgedCode, dangling: &Dangling) -> String {
    let properties = &judged.judgement.properties;
    let found = &properties.search.found;
    let name = judged.labels.quoted(dangling.symbol);
    let code = brief(&properties.code(dangling.symbol));
    let left = suffix_in_words(&dangling.suffix);
    match dangling.cause {
        Cause::StartsCodeOf(other) if dangling.suffix.is_empty() => {
            let other = judged.labels.quoted(other);
            format!("{name} and {other} have the same code.")
        }
        Cause::StartsCodeOf(other) => {
            let longer = brief(&properties.code(other));
            format!("The code {code} starts {longer}, which leaves {left} dangling.")
        }
        Cause::StartsSuffix(earlier) if dangling.suffix.is_empty() => {
            let earlier = brief(&found[earlier].suffix);
            format!("The dangling {earlier} is itself a code, that of {name}.")
        }
        Cause::StartsSuffix(earlier) => {
            let earlier = brief(&found[earlier].suffix);
            format!("The code {code} starts the dangling {earlier}, which leaves {left}.")
        }
        Cause::GoesBeyond(earlier) => {
            let earlier = brief(&found[earlier].suffix);
            format!("The dangling {earlier} starts the code {code}, which leaves {left}.")
        }
    }
}

fn what_follows(nth: usize, dangling: &Dangling) -> &'static str {
    if dangling.suffix.is_empty() {
        return "Nothing is left dangling, so both readings end at the same place.";
    }
    if dangling.is_repeat {
        return "That suffix has dangled before, so it can lead to nothing new.";
    }
    match dangling.cause {
        Cause::StartsCodeOf(_) if nth == 0 => {
            "So a reader has two ways to begin. Can the one that is behind ever catch up exactly? \
             Sardinas and Patterson's test finds out."
        }
        Cause::StartsCodeOf(_) => {
            "That is another way for two readings to part. Such suffixes make the first set, S1."
        }
        Cause::StartsSuffix(_) => {
            "The reading that was behind takes that code, and is still behind."
        }
        Cause::GoesBeyond(_) => {
            "The reading that was behind takes that code, and now the other is behind."
        }
    }
}

fn decoding(judged: &JudgedCode) -> Caption {
    let properties = &judged.judgement.properties;
    if let Some(readings) = properties.on_two_readings(&judged.labels) {
        caption("So the code is not uniquely decodable.", readings)
    } else if properties.is_prefix_free() {
        let unit = properties.codes.unit();
        caption(
            "So it is uniquely decodable: nothing can be read in two ways.",
            format!("Each {unit} forces a move down the tree, and a leaf ends the code at once."),
        )
    } else {
        caption(
            "No other code fits, and no suffix is a code. So it is uniquely decodable.",
            "Two readings can never end together. \
             But a reader may have to look far ahead to know which one is right.",
        )
    }
}

fn kraft(properties: &CodeProperties) -> Caption {
    let why = if properties.codes.kraft_sum() > 1.0 {
        "That is more than the whole tree, so no codes of these lengths can be uniquely decodable."
    } else if properties.is_prefix_free() {
        "A code takes up the share of the tree that lies below it. \
         A prefix code's shares never overlap, so they add up to 1 at most."
    } else {
        "That is at most 1, so some prefix code has these lengths. \
         It does not show that this one is any good."
    };
    let sum = properties.kraft().result;
    caption(format!("The Kraft sum is {sum}."), why)
}

fn completeness(properties: &CodeProperties) -> Caption {
    let why = if properties.is_complete() {
        "Every fork has all its branches, so no code could be added without a clash."
    } else if properties.codes.is_binary() {
        "Huffman's binary code for two or more symbols is always complete, so this cannot be one."
    } else {
        "With more than two digits, even Huffman's code may have spare leaves: \
         they are its dummies."
    };
    caption(properties.on_completeness(), why)
}

fn cost(judgement: &Judgement) -> Caption {
    // Otherwise the reasons are about the method or about drawing the tree, and not the cost.
    let has_fault = judgement.verdict != Verdict::Optimal && judgement.follows_method.is_none();
    let why = match judgement.reasons.first() {
        Some(reason) if has_fault => reason,
        _ => "",
    };
    caption(judgement.cost_verdict(), why)
}

fn merge(judged: &JudgedCode, merge: &ReplayedMerge) -> Caption {
    if merge.departure.is_some()
        && let Some(departure) = judged.on_departure()
    {
        return caption(departure, "Huffman's algorithm never does that.");
    }
    let names = merge
        .parts
        .iter()
        .filter_map(|&part| judged.node_name(part));
    let names = listed(names, merge.parts.len(), MOST_NAMED, "and");
    let joins = format!("Merge {} joins {names}.", number(merge.number));
    if merge.number == 1 {
        caption(
            format!("Is it greedy? Take its forks from the lightest up. {joins}"),
            "Greedy means always joining the lightest, and nothing lighter was waiting.",
        )
    } else {
        caption(joins, "Nothing lighter was waiting.")
    }
}

fn closing(judgement: &Judgement) -> Caption {
    if judgement.follows_method.is_some() {
        return caption(&judgement.headline, "");
    }
    match judgement.verdict {
        Verdict::Optimal if !judgement.is_greedy() => caption(
            "The total is the least, but Huffman's algorithm never builds this tree.",
            "If the question asks for Huffman's code, an examiner may mark it wrong.",
        ),
        Verdict::Optimal => caption(
            "This is a Huffman code for these weights.",
            "An answer key may have other codes and be right too: \
             sides can be swapped, and ties broken either way.",
        ),
        Verdict::NotOptimal => caption("This code works, but a shorter one exists.", ""),
        Verdict::PrefixFree => caption(
            "This code works: a reader can decode it by walking its tree.",
            "Whether it is the shortest depends on the symbols' weights.",
        ),
        Verdict::NotPrefixFree => caption(
            "This code has no tree, so the lesson cannot go on to decode with it.",
            "Change it so that no code is the start of another.",
        ),
        Verdict::Incomplete | Verdict::TooLong => caption(
            &judgement.headline,
            "So the lesson cannot go on to encode with it.",
        ),
    }
}
