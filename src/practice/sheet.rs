//! One student's worksheet: a text, its questions, and the answers for the teacher.

use std::sync::Arc;

use super::dice::{Dice, row_as_pairs};
use super::question::StudentTree;
use crate::codec::{NodeId, Run, Weight};
use crate::input::{Problem, Progress, Source, refuse};
use crate::lesson::{EncoderState, Lesson, Request, TieComparison};

pub struct Sheet {
    pub text: String,
    pub encoder: Arc<EncoderState>,
    /// The first tie that decides which nodes merge, in words.
    pub tie: Option<String>,
    /// Whether another rule for ties gives other codes.
    pub other_trees: bool,
    pub word: String,
    pub word_bits: String,
    /// Decoding has its own table, so that its answer does not depend on the student's tree.
    pub given_codes: Vec<(String, String)>,
    pub secret: String,
    pub secret_bits: String,
    pub bits: Weight,
    pub row: Vec<Run<u8>>,
    pub runs: String,
}

pub fn sheets(seed: u64, count: usize) -> Result<Vec<Sheet>, Problem> {
    let mut dice = Dice::new(seed);
    let texts = dice.texts(usize::MAX);
    if count > texts.len() {
        return Err(Problem::Usage(format!(
            "there are {} different exercises, so --count can be at most that",
            texts.len()
        )));
    }
    (0..count).map(|index| sheet(&texts[index], &texts[(index + texts.len() / 2) % texts.len()], &mut dice)).collect()
}

fn lesson_on(text: &str) -> Result<(Lesson, Arc<EncoderState>), Problem> {
    let lesson = Lesson::new(Request::default().with_source(Source::Text(text.into())), None, &Progress::default())?;
    let Some(encoder) = lesson.kind.encoder().cloned() else { return refuse("an exercise needs a text") };
    Ok((lesson, encoder))
}

fn tree(encoder: &EncoderState) -> StudentTree<'_> {
    StudentTree { figure: &encoder.final_tree, codes: &encoder.codebook.codes, counts: &encoder.codebook.weights }
}

fn sheet(text: &str, other_text: &str, dice: &mut Dice) -> Result<Sheet, Problem> {
    let ((lesson, encoder), (_, other)) = (lesson_on(text)?, lesson_on(other_text)?);
    let (word, secret, row) =
        (dice.word(encoder.codebook.weights.symbols(), 4), dice.word(other.codebook.weights.symbols(), 5), dice.row());
    let tie = lesson.places().map(|place| lesson.scene(place)).find(|scene| scene.tie).map(|scene| {
        let rival = scene.forest().and_then(|forest| {
            Some((forest.figure.name(forest.active?), forest.figure.name(NodeId(forest.floor.as_ref()?.marked?))))
        });
        rival.map(|(taken, left)| format!("At {}, {taken} ties with {left}.", scene.progress)).unwrap_or_default()
    });
    Ok(Sheet {
        text: text.into(),
        tie,
        other_trees: TieComparison::new(&encoder).is_some(),
        word: tree(&encoder).word(&word),
        word_bits: tree(&encoder).bits(&word, " "),
        given_codes: other
            .codebook
            .codes
            .iter()
            .map(|(symbol, code)| (other.labels.of(symbol), code.to_string()))
            .collect(),
        secret: tree(&other).word(&secret),
        secret_bits: tree(&other).bits(&secret, ""),
        bits: encoder.codebook.codes.cost(&encoder.codebook.weights),
        runs: row_as_pairs(&row),
        row,
        encoder,
    })
}
