//! Marking one student's row of a class.

use std::sync::Arc;

use super::error::{JudgeError, refuse};
use super::stand_ins::settle_stand_ins;
use super::verdict::{Verdict, judge};
use crate::format::Options;
use crate::input::{
    GivenCodes, InputError, Progress, ReadOptions, Source, Student, Table, WeightedText,
};
use crate::picture::Charset;
use crate::words::{quoted, sentence};

const EXAMPLE: &str = "a=0, b=10";

/// What the students' codes are for.
pub enum Task {
    Shared(Arc<WeightedText>),
    /// Each row has its own text or weights.
    Own,
    /// There is no text, so they can only be tested for being a prefix code.
    CodesAlone,
}

pub struct Marker {
    pub task: Task,
    pub options: Options,
    pub reading: ReadOptions,
    pub charset: Charset,
}

#[derive(Default)]
pub struct Mark {
    pub name: String,
    /// `None` if the row cannot be read.
    pub verdict: Option<Verdict>,
    /// Empty where there is no such figure.
    pub total: String,
    pub optimal: String,
    pub follows_method: Option<bool>,
    pub explanation: String,
}

impl Mark {
    pub fn verdict_name(&self) -> &'static str {
        self.verdict.map_or("unreadable", Verdict::name)
    }
}

impl Marker {
    pub fn mark(&self, student: &Student) -> Mark {
        let unreadable = |why: JudgeError| Mark {
            explanation: sentence(&format!("Not marked: {why}")),
            ..Mark::default()
        };
        let mark = self.judged(student).unwrap_or_else(unreadable);
        Mark {
            name: self.charset.clean(&student.name),
            explanation: self.charset.prose(&mark.explanation),
            ..mark
        }
    }

    fn judged(&self, student: &Student) -> Result<Mark, JudgeError> {
        let table = student
            .codes
            .as_ref()
            .map_err(|why| JudgeError::Data(why.clone()))?;
        let mut given = match (&self.task, &student.question) {
            (Task::Shared(input), _) => self.codes(table, input)?,
            (Task::Own, Some(question)) => self.codes_for(question, table)?,
            (Task::Own, None) => {
                return refuse(
                    "there is no text and there are no weights to check the codes against",
                );
            }
            (Task::CodesAlone, _) => {
                let input = WeightedText::of_codes(table, self.reading.symbols, &self.options)
                    .map_err(with_advice)?;
                self.codes(table, &Arc::new(input).prepared(&self.options)?)?
            }
        };
        let assumed = settle_stand_ins(&mut given, self.charset);
        let judgement = judge(&given, self.options.rules_for_judging()?, self.charset)?;
        // With a code missing, the total is that of only a part of the text.
        let is_whole = given
            .input
            .weights
            .symbols()
            .iter()
            .all(|&symbol| given.codes.get(symbol).is_some());
        if !is_whole && table.is_bare_list_of_codes(&self.options) {
            return refuse(format!(
                "the codes do not say which symbol each is for. Write them like this: {EXAMPLE}"
            ));
        }
        // A student who has mistyped the text can be right about the wrong one.
        let own_text = match (&self.task, &student.question) {
            (Task::Own, Some(Source::Text(text))) => {
                Some(format!("The text is {}.", quoted(text.trim())))
            }
            _ => None,
        };
        let totals = judgement
            .totals
            .filter(|_| is_whole && judgement.verdict != Verdict::Incomplete);
        Ok(Mark {
            name: String::new(),
            verdict: Some(judgement.verdict),
            total: totals
                .map(|totals| given.input.scale.decimal(totals.given))
                .unwrap_or_default(),
            optimal: judgement
                .totals
                .map(|totals| given.input.scale.decimal(totals.optimal))
                .unwrap_or_default(),
            follows_method: judgement.follows_method,
            explanation: judgement
                .findings()
                .chain(own_text.as_deref())
                .chain(assumed.as_deref())
                .collect::<Vec<_>>()
                .join(" "),
        })
    }

    fn codes(&self, table: &Table, input: &Arc<WeightedText>) -> Result<GivenCodes, JudgeError> {
        GivenCodes::read(table, input, &self.options).map_err(with_advice)
    }

    fn codes_for(&self, question: &Source, table: &Table) -> Result<GivenCodes, JudgeError> {
        let loaded = question.load(
            ReadOptions {
                encoding: None,
                ..self.reading
            },
            None,
            &Progress::default(),
        )?;
        let given = self.codes(table, &loaded.plain()?.prepared(&self.options)?)?;
        let has_code = |blank: char| {
            let symbol = given
                .input
                .message
                .alphabet
                .find(blank.to_string().as_bytes());
            symbol.is_some_and(|symbol| given.codes.get(symbol).is_some())
        };
        // A spreadsheet does not show the spaces at a cell's ends, so they count only if they have a code.
        let trimmed = |text: &str| {
            text.trim_matches(|c: char| c.is_whitespace() && !has_code(c))
                .to_owned()
        };
        match question {
            Source::Text(text) if trimmed(text) != *text => {
                self.codes_for(&Source::Text(trimmed(text)), table)
            }
            _ => Ok(given),
        }
    }
}

/// A table's error, for the student who wrote it.
fn with_advice(problem: InputError) -> JudgeError {
    match problem.to_string().strip_prefix("the codes: ") {
        Some(cause) => JudgeError::Data(format!(
            "the codes cannot be read ({cause}). Write them like this: {EXAMPLE}"
        )),
        None => problem.into(),
    }
}
