//! Practice from start to summary: what the student can do at each point, and what they are told.

use std::sync::Arc;

use super::dice::Dice;
use super::error::PracticeError;
use super::merging::Merging;
use super::pictures;
use super::question::Question;
use super::score::{Feedback, Score};
use super::student_tree::StudentTree;
use super::word_list::WordList;
use crate::codec::{CodeTable, NodeId, codes_of, optimal_cost};
use crate::input::{Progress, ReadOptions, Source, WeightedText};
use crate::judge::Costs;
use crate::picture::{Charset, Labels};
use crate::scene::{MainPicture, Scene, caption};

/// More symbols than this make practice a chore.
pub const MOST_SYMBOLS: usize = 30;
/// The first hint nudges, and the second gives the answer. Asking again costs nothing more.
const HINTS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Merging,
    /// A wrong merge has been made, and may be undone or kept.
    AfterWrongMerge,
    /// The tree is finished or a question is answered, and the next one has not been asked yet.
    Pausing {
        next: usize,
    },
    Asking(usize),
    Summary,
}

pub struct Practice {
    input: Arc<WeightedText>,
    merging: Merging,
    codes: CodeTable,
    questions: Vec<Question>,
    pub phase: Phase,
    feedback: Option<Feedback>,
    /// The hints given for the current merge or question.
    hinted: usize,
    /// The wrong merges that are still in the tree, counted from 1.
    kept: Vec<usize>,
    merging_score: Score,
    question_scores: Vec<Score>,
}

impl Practice {
    /// `None` if the text has too few or too many symbols.
    pub fn new(
        input: Arc<WeightedText>,
        words: &WordList,
        seed: u64,
        charset: Charset,
    ) -> Option<Practice> {
        if !(2..=MOST_SYMBOLS).contains(&input.weights.len()) {
            return None;
        }
        let labels =
            Labels::new(&input.message.alphabet, charset).coloured(input.weights.heaviest_first());
        let questions = Question::set(&input, words, &mut Dice::new(seed));
        Some(Practice {
            merging: Merging::new(input.weights.clone(), input.scale, labels),
            input,
            codes: CodeTable::default(),
            phase: Phase::Merging,
            feedback: None,
            hinted: 0,
            kept: Vec::new(),
            merging_score: Score::default(),
            question_scores: vec![Score::default(); questions.len()],
            questions,
        })
    }

    /// Practice on the word that the seed picks from the list.
    pub fn seeded(
        words: &WordList,
        seed: u64,
        charset: Charset,
    ) -> Result<Practice, PracticeError> {
        let source = Source::Text(words.text(seed));
        let loaded = source.load(ReadOptions::default(), None, &Progress::default())?;
        Practice::new(loaded.plain()?.clone(), words, seed, charset).ok_or(PracticeError::NoText)
    }

    fn tree(&self) -> StudentTree<'_> {
        // Probabilities count nothing, so sizes are then those of the table's message.
        let counts = if self.input.scale.is_whole() {
            &self.input.weights
        } else {
            &self.input.message.counts
        };
        StudentTree {
            figure: &self.merging.figure,
            codes: &self.codes,
            counts,
        }
    }

    fn enter(&mut self, phase: Phase, feedback: Option<Feedback>) {
        self.phase = phase;
        self.feedback = feedback;
        self.hinted = 0;
    }

    pub fn move_cursor(&mut self, by: isize) {
        if self.phase == Phase::Merging {
            self.merging.move_cursor(by);
        }
    }

    pub fn click(&mut self, node: NodeId) {
        if self.phase == Phase::Merging && self.merging.point_at(node) {
            self.pick();
        }
    }

    pub fn undo(&mut self) {
        if let Phase::Merging | Phase::AfterWrongMerge | Phase::Pausing { next: 0 } = self.phase {
            self.merging.undo();
            self.kept.retain(|&merge| merge <= self.merging.merges());
            self.enter(Phase::Merging, None);
        }
    }

    pub fn hint(&mut self) {
        let is_first = self.hinted == 0;
        let text = match self.phase {
            Phase::Merging if is_first => self.merging.nudge(),
            Phase::Merging => self.merging.answer(),
            Phase::Asking(index) if is_first => self.questions[index].hint(&self.tree()),
            Phase::Asking(index) => {
                format!(
                    "The answer is {}",
                    self.questions[index].answer(&self.tree())
                )
            }
            _ => return,
        };
        if self.hinted < HINTS {
            self.score().hints += 1;
        }
        self.hinted += 1;
        self.feedback = Some(Feedback::Hint(caption("Hint:", text)));
    }

    /// The score of the task in hand.
    fn score(&mut self) -> &mut Score {
        match self.phase {
            Phase::Asking(index) => &mut self.question_scores[index],
            _ => &mut self.merging_score,
        }
    }

    /// Picks a node, keeps a wrong merge, hands in what was typed, or goes on.
    pub fn confirm(&mut self, typed: &str) {
        match self.phase {
            Phase::Merging => self.pick(),
            Phase::AfterWrongMerge => {
                self.kept.push(self.merging.merges());
                self.after_merge(None);
            }
            Phase::Pausing { next } if next < self.questions.len() => {
                self.enter(Phase::Asking(next), None);
            }
            Phase::Pausing { .. } => self.enter(Phase::Summary, None),
            Phase::Asking(index) => self.hand_in(index, typed),
            Phase::Summary => {}
        }
    }

    fn pick(&mut self) {
        match self.merging.pick() {
            None => {}
            Some(reason @ Feedback::Wrong(_)) => {
                self.score().mistakes += 1;
                self.enter(Phase::AfterWrongMerge, Some(reason));
            }
            praise => self.after_merge(praise),
        }
    }

    fn after_merge(&mut self, feedback: Option<Feedback>) {
        self.codes = codes_of(&self.merging.figure.tree);
        let phase = if self.merging.is_finished() {
            Phase::Pausing { next: 0 }
        } else {
            Phase::Merging
        };
        self.enter(phase, feedback);
    }

    fn hand_in(&mut self, index: usize, typed: &str) {
        if typed.trim().is_empty() {
            return;
        }
        let question = &self.questions[index];
        if let Some(mistake) = question.mistake(typed, &self.tree()) {
            self.score().mistakes += 1;
            self.feedback = Some(Feedback::Wrong(caption("Not yet.", mistake)));
        } else {
            let praise = Feedback::Right(caption("Right:", question.answer(&self.tree())));
            self.enter(Phase::Pausing { next: index + 1 }, Some(praise));
        }
    }

    /// The index of the question that is on screen, answered or not.
    fn shown_question(&self) -> Option<usize> {
        match self.phase {
            Phase::Asking(index) => Some(index),
            Phase::Pausing { next } => next.checked_sub(1),
            _ => None,
        }
    }

    pub fn scene(&self) -> Scene<'_> {
        let question = self.shown_question().map(|index| &self.questions[index]);
        let mut scene = Scene::new(self.picture(question), caption(self.task(), ""));
        scene.progress = self.progress();
        scene.remark = self.feedback.as_ref().map(Feedback::remark);
        if !self.input.origin.is_table() && !matches!(question, Some(Question::Runs(_))) {
            let labels = &self.merging.figure.labels;
            scene.band = Some(pictures::text_band(&self.input.message, labels));
        }
        scene
    }

    fn progress(&self) -> String {
        if self.phase == Phase::Summary {
            String::new()
        } else if let Some(index) = self.shown_question() {
            format!("question {} of {}", index + 1, self.questions.len())
        } else {
            format!(
                "{} of {} merged",
                self.merging.merges(),
                self.input.weights.len() - 1
            )
        }
    }

    fn picture(&self, question: Option<&Question>) -> MainPicture<'_> {
        match (self.phase, question) {
            (Phase::Summary, _) => {
                pictures::summary(self.merging_score, &self.questions, &self.question_scores)
            }
            (Phase::Merging | Phase::AfterWrongMerge, _) => {
                MainPicture::Forest(self.merging.forest())
            }
            (_, Some(Question::Runs(row))) => pictures::pixel_row(row),
            (_, Some(Question::Saved)) => pictures::counts_and_codes(self.tree()),
            (Phase::Pausing { .. }, Some(&Question::Code(symbol))) => {
                pictures::bare_tree(&self.tree(), Some(symbol))
            }
            _ => pictures::bare_tree(&self.tree(), None),
        }
    }

    /// What the student is to do now, or has just done.
    fn task(&self) -> String {
        match self.phase {
            Phase::Merging if self.merging.has_picked() => {
                "Now pick the one to merge it with.".into()
            }
            Phase::Merging => {
                "Pick the two lightest to merge. The first one you pick goes on the left.".into()
            }
            Phase::AfterWrongMerge => "Undo this merge, or keep it to see what it costs.".into(),
            Phase::Pausing { next: 0 } => self.tree_verdict(),
            Phase::Pausing { next } => self.questions[next - 1].ask(&self.tree()),
            Phase::Asking(index) => self.questions[index].ask(&self.tree()),
            Phase::Summary => self.closing_words(),
        }
    }

    fn closing_words(&self) -> String {
        let mut scores = self.question_scores.clone();
        scores.push(self.merging_score);
        let clean = scores.iter().filter(|score| score.is_clean()).count();
        format!(
            "Finished: {clean} of {} right at the first try, with no hint. {}",
            scores.len(),
            self.tree_verdict()
        )
    }

    fn tree_verdict(&self) -> String {
        let own = self.codes.cost(&self.input.weights);
        let best = optimal_cost(&self.input.weights);
        let costs = Costs::of(&self.input, &self.codes).distinguishing(own, best);
        let taken = costs.in_words(own);
        if own > best {
            format!(
                "Your tree takes {taken}, which is {} more than Huffman's {}.",
                costs.in_words(own - best),
                costs.in_words(best)
            )
        } else if self.kept.is_empty() {
            format!("Your tree is optimal: it takes {taken}.")
        } else {
            format!(
                "Your tree is optimal all the same, at {taken}: this time the wrong merge \
                 happened to cost nothing."
            )
        }
    }
}
