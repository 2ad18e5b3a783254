//! Practice from start to summary: what the student can do at each point, and what they see.

use std::sync::Arc;

use super::dice::Dice;
use super::error::{PracticeError, refuse};
use super::merging::{Merge, Merging};
use super::question::{Question, StudentTree};
use super::word_list::WordList;
use crate::codec::{CodeTable, NodeId, Radix, Weights, codes_of, optimal_cost};
use crate::input::{Progress, ReadOptions, Source, WeightedText};
use crate::judge::Costs;
use crate::picture::{Bead, Charset, Gap, Hue, Labels, Line, Ribbon, Role, Rows, pad, page_of};
use crate::scene::{Band, Beads, Caption, Forest, MainPicture, Scene, ShownCodes, caption};
use crate::words::counted;

/// More symbols than this make practice a chore.
pub const MOST_SYMBOLS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Merging,
    /// A wrong merge has been made, and may be undone or kept.
    AfterWrongMerge,
    /// The tree is finished or a question is answered, and the next question has not been asked yet.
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
    input: Arc<WeightedText>,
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
    /// `None` if the text has too few or too many symbols.
    pub fn new(
        input: Arc<WeightedText>,
        words: &WordList,
        seed: u64,
        charset: Charset,
    ) -> Option<Practice> {
        let labels =
            Labels::new(&input.message.alphabet, charset).coloured(input.weights.heaviest_first());
        (2..=MOST_SYMBOLS).contains(&input.weights.len()).then(|| {
            let questions = Question::set(&input, words, &mut Dice::new(seed));
            let (merging, scores) = (
                Merging::new(input.weights.clone(), input.scale, labels),
                vec![Score::default(); questions.len() + 1],
            );
            Practice {
                input,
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

    pub fn seeded(
        words: &WordList,
        seed: u64,
        charset: Charset,
    ) -> Result<Practice, PracticeError> {
        let loaded = Source::Text(words.text(seed)).load(
            ReadOptions::default(),
            None,
            &Progress::default(),
        )?;
        Practice::new(loaded.plain()?.clone(), words, seed, charset)
            .map_or_else(|| refuse("an exercise needs a text"), Ok)
    }

    fn counts(&self) -> &Weights {
        if self.input.scale.is_whole() {
            &self.input.weights
        } else {
            &self.input.message.counts
        }
    }

    fn tree(&self) -> StudentTree<'_> {
        StudentTree {
            figure: &self.merging.figure,
            codes: &self.codes,
            counts: self.counts(),
        }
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
        if matches!(
            self.phase,
            Phase::Merging | Phase::AfterWrongMerge | Phase::Pausing { next: 0 }
        ) {
            self.merging.undo();
            self.kept.retain(|&merge| merge <= self.merging.merges());
            self.enter(Phase::Merging, None);
        }
    }

    /// The first hint nudges, and the second gives the answer.
    pub fn hint(&mut self) {
        let (task, text) = match self.phase {
            Phase::Merging => (0, self.merging.hint(self.hinted > 0)),
            Phase::Asking(index) if self.hinted > 0 => (
                index + 1,
                format!(
                    "The answer is {}",
                    self.questions[index].answer(&self.tree())
                ),
            ),
            Phase::Asking(index) => (index + 1, self.questions[index].hint(&self.tree())),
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
                    self.enter(Phase::AfterWrongMerge, Some((Role::Bad, reason)));
                }
                None => {}
            },
            Phase::AfterWrongMerge => {
                self.kept.push(self.merging.merges());
                self.after_merge(None);
            }
            Phase::Pausing { next } => self.enter(
                if next < self.questions.len() {
                    Phase::Asking(next)
                } else {
                    Phase::Summary
                },
                None,
            ),
            Phase::Asking(_) if typed.trim().is_empty() => {}
            Phase::Asking(index) => match self.questions[index].mistake(typed, &self.tree()) {
                None => self.enter(
                    Phase::Pausing { next: index + 1 },
                    Some((
                        Role::Good,
                        caption("Right:", self.questions[index].answer(&self.tree())),
                    )),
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
        self.enter(
            if self.merging.roots.len() == 1 {
                Phase::Pausing { next: 0 }
            } else {
                Phase::Merging
            },
            feedback,
        );
    }

    fn tree_verdict(&self) -> String {
        let weights = &self.input.weights;
        let (own, best) = (self.codes.cost(weights), optimal_cost(weights));
        let cost = |cost| {
            Costs::of(&self.input, Radix::BINARY)
                .distinguishing(own, best)
                .in_words(cost)
        };
        match own - best {
            0 if !self.kept.is_empty() => {
                format!(
                    "Your tree is optimal all the same, at {}: this time the wrong merge happened to cost nothing.",
                    cost(own)
                )
            }
            0 => format!("Your tree is optimal: it takes {}.", cost(own)),
            extra => {
                format!(
                    "Your tree takes {}, which is {} more than Huffman's {}.",
                    cost(own),
                    cost(extra),
                    cost(best)
                )
            }
        }
    }

    /// The student's next task, and the feedback on their last move.
    fn words(&self) -> (String, Option<&(Role, Caption)>) {
        let task = match self.phase {
            Phase::Merging if self.merging.picked.is_some() => {
                "Now pick the one to merge it with.".into()
            }
            Phase::Merging => {
                "Pick the two lightest to merge. The first one you pick goes on the left.".into()
            }
            Phase::AfterWrongMerge => "Undo this merge, or keep it to see what it costs.".into(),
            Phase::Pausing { next: 0 } => self.tree_verdict(),
            Phase::Pausing { next } => self.questions[next - 1].ask(&self.tree()),
            Phase::Asking(index) => self.questions[index].ask(&self.tree()),
            Phase::Summary => {
                let clean = self
                    .scores
                    .iter()
                    .filter(|score| score.mistakes + score.hints == 0)
                    .count();
                format!(
                    "Finished: {clean} of {} right at the first try, with no hint. {}",
                    self.scores.len(),
                    self.tree_verdict()
                )
            }
        };
        (task, self.feedback.as_ref())
    }

    fn summary(&self) -> MainPicture<'_> {
        let topics =
            std::iter::once("Build the tree").chain(self.questions.iter().map(Question::topic));
        let line = |(topic, score): (&str, &Score)| match *score {
            Score {
                mistakes: 0,
                hints: 0,
            } => Line::of(Role::Good, "✓ ")
                .and(Role::Strong, pad(topic, 16))
                .and(Role::Good, "right first time"),
            Score { mistakes, hints } => Line::plain("· ").and(Role::Strong, pad(topic, 16)).and(
                Role::Plain,
                format!(
                    "{}, {}",
                    counted(mistakes, "mistake"),
                    counted(hints, "hint")
                ),
            ),
        };
        let lines: Vec<_> = topics.zip(&self.scores).map(line).collect();
        MainPicture::free(0, move |canvas| {
            let gap = (canvas.height >= 2 * lines.len() as i32).then(Line::default);
            page_of(
                canvas,
                &lines
                    .iter()
                    .flat_map(|line| gap.clone().into_iter().chain([line.clone()]))
                    .collect::<Vec<_>>(),
            );
        })
    }

    fn picture<'a>(&'a self, question: Option<&'a Question>) -> MainPicture<'a> {
        let figure = &self.merging.figure;
        match (self.phase, question) {
            (Phase::Summary, _) => self.summary(),
            (Phase::Merging | Phase::AfterWrongMerge, _) => {
                MainPicture::Forest(self.merging.forest())
            }
            (_, Some(Question::Runs(row))) => MainPicture::free(0, move |canvas| {
                let pixels: Vec<_> = row
                    .iter()
                    .flat_map(|run| std::iter::repeat_n(run.symbol, run.count))
                    .collect();
                let padding = (canvas.width / pixels.len().max(1) as i32 - 2).clamp(0, 6) & !1;
                let pixel = |index: usize| {
                    let role = Role::Name(Hue::nth(usize::from(pixels[index] == b'1')));
                    Bead::new(
                        [Line::of(role, char::from(pixels[index]))],
                        padding,
                        Gap::Always,
                    )
                };
                canvas.sheet(5, |canvas| {
                    canvas.text(0, 0, Line::strong("A row of pixels"));
                    Ribbon::new("pixels", pixels.len(), pixel)
                        .tall(true)
                        .line(canvas, 2, 0);
                });
            }),
            (_, Some(Question::Saved)) => MainPicture::free(0, move |canvas| {
                let (counts, labels) = (self.counts(), &figure.labels);
                let width = labels.widest(counts.symbols().iter().copied());
                let row = |index: usize| {
                    let symbol = counts.symbols()[index];
                    let count = labels
                        .chip(symbol, width)
                        .and(Role::Plain, pad(&format!(" ×{}", counts.get(symbol)), 7));
                    count
                        .and(Role::Faint, "code ")
                        .and(Role::Strong, self.tree().bits(&[symbol], ""))
                };
                Rows {
                    count: counts.len(),
                    focus: 0,
                    column_width: Some((width + self.codes.longest() + 17) as i32),
                }
                .lines(canvas, row);
            }),
            (Phase::Pausing { .. }, Some(Question::Code(symbol))) => {
                let leaf = self
                    .codes
                    .get(*symbol)
                    .and_then(|code| figure.tree.follow(code));
                MainPicture::Forest(Forest {
                    codes: ShownCodes::None,
                    ..Forest::path_to(figure, leaf)
                })
            }
            _ => MainPicture::Forest(Forest {
                codes: ShownCodes::None,
                ..Forest::whole(figure)
            }),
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
        let (message, labels) = (&self.input.message, &self.merging.figure.labels);
        let (merges, question) = (
            self.input.weights.len() - 1,
            number.map(|index| &self.questions[index]),
        );
        Scene {
            progress: match (self.phase, number) {
                (Phase::Summary, _) => String::new(),
                (_, Some(index)) => format!("question {} of {}", index + 1, self.questions.len()),
                (_, None) => format!("{} of {merges} merged", self.merging.merges()),
            },
            band: (!self.input.origin.is_table() && !matches!(question, Some(Question::Runs(_))))
                .then(|| {
                    Band::new(&["text"], move |canvas| {
                        let beads = Beads::for_text(labels, canvas, message.len());
                        Ribbon::new("text", message.len(), |index| {
                            beads.letter([labels.name(message.at(index))])
                        })
                        .line(canvas, 0, 0);
                    })
                }),
            remark: feedback.map(|(role, words)| (*role, format!("{mark}{words}"))),
            ..Scene::new(self.picture(question), caption(task, ""))
        }
    }
}
