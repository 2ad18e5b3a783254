//! What a code is tested for: the band that ticks each test off, and the closing checklist.

use super::state::JudgedCode;
use super::step::JudgePart;
use crate::judge::Verdict;
use crate::picture::{Line, Role};
use crate::scene::{Band, Check, MainPicture, checklist};

#[derive(Clone, Copy)]
enum Criterion {
    PrefixFree,
    UniquelyDecodable,
    Complete,
    Optimal,
    Greedy,
}

impl Criterion {
    /// Those that this code can be tested for.
    fn all_for(judged: &JudgedCode) -> Vec<Criterion> {
        let mut criteria = vec![Self::PrefixFree, Self::UniquelyDecodable, Self::Complete];
        if judged.is_weighed() {
            criteria.push(Self::Optimal);
        }
        if judged.judgement.replay.is_some() {
            criteria.push(Self::Greedy);
        }
        criteria
    }

    fn name(self) -> &'static str {
        match self {
            Self::PrefixFree => "prefix-free",
            Self::UniquelyDecodable => "uniquely decodable",
            Self::Complete => "complete",
            Self::Optimal => "optimal",
            Self::Greedy => "greedy",
        }
    }

    fn settled_by(self) -> JudgePart {
        match self {
            Self::PrefixFree => JudgePart::Prefixes,
            Self::UniquelyDecodable => JudgePart::Decoding,
            Self::Complete => JudgePart::Completeness,
            Self::Optimal => JudgePart::Cost,
            Self::Greedy => JudgePart::Closing,
        }
    }

    fn is_met_by(self, judged: &JudgedCode) -> bool {
        let judgement = &judged.judgement;
        match self {
            Self::PrefixFree => judgement.properties.is_prefix_free(),
            Self::UniquelyDecodable => judgement.properties.search.is_uniquely_decodable(),
            Self::Complete => judgement.properties.is_complete(),
            Self::Optimal => judgement.verdict == Verdict::Optimal,
            Self::Greedy => judgement.is_greedy(),
        }
    }

    fn finding(self, judged: &JudgedCode) -> String {
        let properties = &judged.judgement.properties;
        match self {
            Self::PrefixFree => properties.on_prefixes(&judged.labels),
            Self::UniquelyDecodable => format!(
                "{} {}",
                properties.on_decoding(&judged.labels),
                properties.on_suffixes().unwrap_or_default()
            ),
            Self::Complete => format!(
                "{} The Kraft sum is {}.",
                properties.on_completeness(),
                properties.kraft().result
            ),
            Self::Optimal => judged.judgement.cost_verdict().into(),
            Self::Greedy => match judged.on_departure() {
                Some(departure) => format!("Not greedy. {departure}"),
                None => "Greedy: Huffman's algorithm can build this tree.".into(),
            },
        }
    }
}

/// Each test's name, with its outcome once the stage has reached the part that settles it.
pub fn band(judged: &JudgedCode, reached: JudgePart) -> Band<'_> {
    let mut outcomes = Vec::new();
    for criterion in Criterion::all_for(judged) {
        let name = criterion.name();
        outcomes.push(if reached < criterion.settled_by() {
            Line::faint(format!("? {name}  "))
        } else if criterion.is_met_by(judged) {
            Line::of(Role::Good, format!("✓ {name}  "))
        } else {
            Line::of(Role::Bad, format!("✗ {name}  "))
        });
    }
    Band::line(outcomes.into_iter().collect())
}

pub fn findings(judged: &JudgedCode) -> MainPicture<'_> {
    let mut checks = Vec::new();
    for criterion in Criterion::all_for(judged) {
        let finding = criterion.finding(judged);
        checks.push(if criterion.is_met_by(judged) {
            Check::Passed(finding)
        } else {
            Check::Failed(finding)
        });
    }
    checklist(checks)
}
