//! Practice from start to summary: what the student can do at each point, and what they see.

use std::sync::Arc;

use super::merging::{Merge, Merging};
use super::puzzle::Dice;
use super::question::{Facts, Question};
use crate::codec::{CodeTable, NodeId, Weights, codes_of, optimal_cost};
use crate::input::{Reading, Source, Subject};
use crate::lesson::forest::Forest;
use crate::lesson::label::{Charset, Labels, pad};
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::{Caption, Panel, Scene, Strip, caption};
use crate::lesson::study::cost_in_words;
use crate::problem::{Problem, refuse};
use crate::progress::Progress;
use crate::words::counted;

/// More symbols than this make practice a chore.
pub const MOST_SYMBOLS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Merging,
    /// A wrong merge has been made, and may be undone or kept.
    Doubting,
    /// The tree is finished, or a question is answered. The next question waits.
    Pausing {
        next: usize,
    },
    Asking(usize),
    Summary,
}

#[derive(Clone, Copy, Default)]
struct Score {
    mistakes: usize,
    hints: usize,
}

pub struct Practice {
    subject: Arc<Subject>,
    merging: Merging,
    codes: CodeTable,
    questions: Vec<Question>,
    pub phase: Phase,
    feedback: Option<(Role, Caption)>,
    /// The hints given for the current merge or question.
    hinted: usize,
    /// The wrong merges that are still in the tree, counted from 1.
    kept: Vec<usize>,
    /// For the merging, and then for each question.
    scores: Vec<Score>,
}

impl Practice {
    /// `None` if the subject has too few or too many symbols.
    pub fn new(subject: Arc<Subject>, seed: u64, charset: Charset) -> Option<Practice> {
        let labels = Labels::new(&subject.message.alphabet, charset);
        (2..=MOST_SYMBOLS).contains(&subject.weights.len()).then(|| {
            let questions = Question::set(&subject.weights, &labels, &mut Dice::new(seed));
            let (merging, scores) = (
                Merging::new(subject.weights.clone(), subject.scale, labels),
                vec![Score::default(); questions.len() + 1],
            );
            Practice {
                subject,
                merging,
                codes: CodeTable::default(),
                questions,
                phase: Phase::Merging,
                feedback: None,
                hinted: 0,
                kept: Vec::new(),
                scores,
            }
        })
    }

    pub fn seeded(seed: u64, charset: Charset) -> Result<Practice, Problem> {
        let loaded = Source::Text(super::seeded_text(seed)).load(Reading::default(), None, &Progress::default())?;
        Practice::new(loaded.subject()?.clone(), seed, charset).map_or_else(|| refuse("an exercise needs a text"), Ok)
    }

    fn counts(&self) -> &Weights {
        if self.subject.scale.is_whole() { &self.subject.weights } else { &self.subject.message.counts }
    }

    fn facts(&self) -> Facts<'_> {
        Facts { figure: &self.merging.figure, codes: &self.codes, counts: self.counts() }
    }

    fn enter(&mut self, phase: Phase, feedback: Option<(Role, Caption)>) {
        (self.phase, self.feedback, self.hinted) = (phase, feedback, 0);
    }

    pub fn move_cursor(&mut self, by: isize) {
        if self.phase == Phase::Merging {
            self.merging.move_cursor(by);
        }
    }

    pub fn click(&mut self, node: NodeId) {
        if self.phase == Phase::Merging && self.merging.point_at(node) {
            self.confirm("");
        }
    }

    pub fn undo(&mut self) {
        if matches!(self.phase, Phase::Merging | Phase::Doubting | Phase::Pausing { next: 0 }) {
            self.merging.undo();
            self.kept.retain(|&merge| merge <= self.merging.merges());
            self.enter(Phase::Merging, None);
        }
    }

    /// The first hint nudges, and the second gives the answer.
    pub fn hint(&mut self) {
        let (task, text) = match self.phase {
            Phase::Merging => (0, self.merging.hint(self.hinted > 0)),
            Phase::Asking(index) if self.hinted > 0 => {
                (index + 1, format!("The answer is {}", self.questions[index].answer(&self.facts())))
            }
            Phase::Asking(index) => (index + 1, self.questions[index].hint(&self.facts())),
            _ => return,
        };
        self.scores[task].hints += usize::from(self.hinted < 2);
        self.hinted += 1;
        self.feedback = Some((Role::Plain, caption("Hint:", text)));
    }

    /// Picks a node, keeps a wrong merge, hands in what was typed, or goes on.
    pub fn confirm(&mut self, typed: &str) {
        match self.phase {
            Phase::Merging => match self.merging.pick() {
                Some(Merge::Right(praise)) => self.after_merge(Some((Role::Good, praise))),
                Some(Merge::Wrong(reason)) => {
                    self.scores[0].mistakes += 1;
                    self.enter(Phase::Doubting, Some((Role::Bad, reason)));
                }
                None => {}
            },
            Phase::Doubting => {
                self.kept.push(self.merging.merges());
                self.after_merge(None);
            }
            Phase::Pausing { next } => {
                self.enter(if next < self.questions.len() { Phase::Asking(next) } else { Phase::Summary }, None)
            }
            Phase::Asking(_) if typed.trim().is_empty() => {}
            Phase::Asking(index) => match self.questions[index].mistake(typed, &self.facts()) {
                None => self.enter(
                    Phase::Pausing { next: index + 1 },
                    Some((Role::Good, caption("Right:", self.questions[index].answer(&self.facts())))),
                ),
                Some(mistake) => {
                    self.scores[index + 1].mistakes += 1;
                    self.feedback = Some((Role::Bad, caption("Not yet.", mistake)));
                }
            },
            Phase::Summary => {}
        }
    }

    fn after_merge(&mut self, feedback: Option<(Role, Caption)>) {
        self.codes = codes_of(&self.merging.figure.tree);
        self.enter(if self.merging.roots.len() == 1 { Phase::Pausing { next: 0 } } else { Phase::Merging }, feedback);
    }

    fn tree_verdict(&self) -> String {
        let weights = &self.subject.weights;
        let (own, best) = (self.codes.cost(weights), optimal_cost(weights));
        let cost = |cost| cost_in_words(&self.subject, cost, weights.total());
        match own - best {
            0 if !self.kept.is_empty() => {
                format!(
                    "Your tree is optimal all the same, at {}: this time the wrong merge happened to cost nothing.",
                    cost(own)
                )
            }
            0 => format!("Your tree is optimal: it takes {}.", cost(own)),
            extra => {
                format!("Your tree takes {}, which is {} more than Huffman's {}.", cost(own), cost(extra), cost(best))
            }
        }
    }

    /// What the student should do now, and what was said of the last thing they did.
    fn words(&self) -> (String, Option<&(Role, Caption)>) {
        let task = match self.phase {
            Phase::Merging if self.merging.picked.is_some() => "Now pick the node to merge it with.".into(),
            Phase::Merging => "Pick the two lightest nodes to merge. The first goes left.".into(),
            Phase::Doubting => "Undo this merge, or keep it to see what it costs.".into(),
            Phase::Pausing { next: 0 } => self.tree_verdict(),
            Phase::Pausing { next } => self.questions[next - 1].ask(&self.facts()),
            Phase::Asking(index) => self.questions[index].ask(&self.facts()),
            Phase::Summary => {
                let clean = self.scores.iter().filter(|score| score.mistakes + score.hints == 0).count();
                format!(
                    "Finished: {clean} of {} right at the first try, with no hint. {}",
                    self.scores.len(),
                    self.tree_verdict()
                )
            }
        };
        (task, self.feedback.as_ref())
    }

    fn summary(&self) -> Panel<'_> {
        let topics = std::iter::once("Build the tree").chain(self.questions.iter().map(Question::topic));
        let line = |(topic, score): (&str, &Score)| match *score {
            Score { mistakes: 0, hints: 0 } => {
                Line::of(Role::Good, "  ✓ ").and(Role::Plain, pad(topic, 18) + "right first time")
            }
            Score { mistakes, hints } => Line::plain(format!(
                "  · {}{}, {}",
                pad(topic, 18),
                counted(mistakes, "mistake"),
                counted(hints, "hint")
            )),
        };
        Panel::lines("Summary", std::iter::once(Line::default()).chain(topics.zip(&self.scores).map(line)).collect())
    }

    fn picture(&self, question: Option<&Question>) -> Panel<'_> {
        let (figure, labels) = (&self.merging.figure, &self.merging.figure.labels);
        match (self.phase, question) {
            (Phase::Summary, _) => self.summary(),
            (Phase::Merging | Phase::Doubting, _) => Panel::forest("Your forest", self.merging.forest()),
            (_, Some(Question::Runs(row))) => {
                let across = |black: &str, white: &str| {
                    Line::plain(row.iter().fold("   ".to_owned(), |line, run| {
                        line + &(if run.symbol == b'1' { black } else { white }).repeat(run.count)
                    }))
                };
                Panel::lines("A row of a bitmap", vec![Line::default(), across("███ ", "░░░ "), across(" 1  ", " 0  ")])
            }
            (_, Some(Question::Saved)) => {
                let width = labels.widest(self.counts().symbols().iter().copied()).max(6);
                let row = |(symbol, count)| {
                    Line::of(Role::Strong, format!("  {}", pad(&labels.of(symbol), width)))
                        .and(Role::Plain, format!("{count:>7}  "))
                        .and(Role::Bits, self.facts().bits(&[symbol], ""))
                };
                Panel::lines(
                    "Your codes",
                    std::iter::once(Line::of(Role::Faint, format!("  {}  count  code", pad("symbol", width))))
                        .chain(self.counts().iter().map(row))
                        .collect(),
                )
            }
            (Phase::Pausing { .. }, Some(Question::Code(symbol))) => Panel::forest(
                "Your tree",
                Forest::path_to(figure, self.codes.get(*symbol).and_then(|code| figure.tree.follow(code))),
            ),
            _ => Panel::forest("Your tree", Forest::whole(figure)),
        }
    }

    pub fn scene(&self) -> Scene<'_> {
        let number = match self.phase {
            Phase::Asking(index) => Some(index),
            Phase::Pausing { next } => next.checked_sub(1),
            _ => None,
        };
        let (task, feedback) = self.words();
        let mark = match feedback.map(|feedback| feedback.0) {
            Some(Role::Good) => "✓ ",
            Some(Role::Bad) => "✗ ",
            _ => "",
        };
        let (message, labels) = (&self.subject.message, &self.merging.figure.labels);
        let (merges, question) = (self.subject.weights.len() - 1, number.map(|index| &self.questions[index]));
        Scene {
            progress: match (self.phase, number) {
                (Phase::Summary, _) => String::new(),
                (_, Some(index)) => format!("question {} of {}", index + 1, self.questions.len()),
                (_, None) => format!("{} of {merges} merged", self.merging.merges()),
            },
            strips: Vec::from_iter(
                (!self.subject.from_table && !matches!(question, Some(Question::Runs(_)))).then(|| {
                    Strip::new("text", move |width| Line::plain(labels.text(message.symbols().iter(), width)))
                }),
            ),
            remark: feedback.map(|(role, words)| (*role, format!("{mark}{words}"))),
            ..Scene::new(self.picture(question), caption(task, ""))
        }
    }
}
