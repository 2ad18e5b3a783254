//! Marking one student's row of a class.

use std::sync::Arc;

use super::error::JudgeError;
use super::examination::judge;
use super::stand_ins::settle_stand_ins;
use super::verdict::Verdict;
use crate::format::Options;
use crate::input::{
    GivenCodes, InputError, Progress, ReadOptions, Source, Student, Table, WeightedText,
};
use crate::picture::Charset;
use crate::words::{quoted, sentence};

/// What the students' codes are for.
pub enum Task {
    Shared(Arc<WeightedText>),
    /// Each row has its own text or weights.
    Own,
    /// There is no text, so they can only be tested for being a prefix code.
    CodesAlone,
}

pub struct ClassMarker {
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

impl ClassMarker {
    pub fn mark(&self, student: &Student) -> Mark {
        let mark = self.judged(student).unwrap_or_else(|error| Mark {
            explanation: sentence(&format!("Not marked: {error}")),
            ..Mark::default()
        });
        Mark {
            name: self.charset.clean(&student.name),
            explanation: self.charset.prose(&mark.explanation),
            ..mark
        }
    }

    fn judged(&self, student: &Student) -> Result<Mark, JudgeError> {
        let table = match &student.codes {
            Ok(table) => table,
            Err(fault) => return Err(JudgeError::UnreadableRow(*fault)),
        };
        let mut given = self.given_codes(student, table)?;
        let assumed = settle_stand_ins(&mut given, self.charset);
        let judgement = judge(&given, self.options.rules_for_judging()?, self.charset)?;
        let covers_text = covers_text(&given);
        if !covers_text && table.is_bare_list_of_codes(&self.options) {
            return Err(JudgeError::CodesWithoutSymbols);
        }

        let mut sentences = judgement.findings();
        // A student who has mistyped the text can be right about the wrong one.
        if let (Task::Own, Some(Source::Text(text))) = (&self.task, &student.question) {
            sentences.push(format!("The text is {}.", quoted(text.trim())));
        }
        sentences.extend(assumed);

        let mut mark = Mark {
            verdict: Some(judgement.verdict),
            follows_method: judgement.follows_method,
            explanation: sentences.join(" "),
            ..Mark::default()
        };
        if let Some(totals) = judgement.totals {
            mark.optimal = given.input.scale.decimal(totals.optimal);
            // With a code missing, the total is that of only a part of the text.
            if covers_text && judgement.verdict != Verdict::Incomplete {
                mark.total = given.input.scale.decimal(totals.given);
            }
        }
        Ok(mark)
    }

    fn given_codes(&self, student: &Student, table: &Table) -> Result<GivenCodes, JudgeError> {
        match (&self.task, &student.question) {
            (Task::Shared(input), _) => self.read_codes(table, input),
            (Task::Own, Some(question)) => self.read_codes_for(question, table),
            (Task::Own, None) => Err(JudgeError::NoQuestion),
            (Task::CodesAlone, _) => {
                let input = WeightedText::of_codes(table, self.reading.symbols, &self.options)
                    .map_err(with_advice)?;
                self.read_codes(table, &Arc::new(input).prepared(&self.options)?)
            }
        }
    }

    fn read_codes(
        &self,
        table: &Table,
        input: &Arc<WeightedText>,
    ) -> Result<GivenCodes, JudgeError> {
        GivenCodes::read(table, input, &self.options).map_err(with_advice)
    }

    fn read_codes_for(&self, question: &Source, table: &Table) -> Result<GivenCodes, JudgeError> {
        // The encoding is that of the class's file, which has been decoded already.
        let reading = ReadOptions {
            encoding: None,
            ..self.reading
        };
        let loaded = question.load(reading, None, &Progress::default())?;
        let input = loaded.plain()?.prepared(&self.options)?;
        let given = self.read_codes(table, &input)?;

        // A spreadsheet does not show the spaces at a cell's ends, so they count only if they
        // have a code.
        if let Source::Text(text) = question {
            let trimmed = text.trim_matches(|c: char| c.is_whitespace() && !has_code(&given, c));
            if trimmed != text {
                return self.read_codes_for(&Source::Text(trimmed.into()), table);
            }
        }
        Ok(given)
    }
}

/// Whether every symbol of the text has a code.
fn covers_text(given: &GivenCodes) -> bool {
    let mut symbols = given.input.weights.symbols().iter();
    symbols.all(|&symbol| given.codes.get(symbol).is_some())
}

fn has_code(given: &GivenCodes, character: char) -> bool {
    let alphabet = &given.input.message.alphabet;
    let symbol = alphabet.find(character.to_string().as_bytes());
    symbol.is_some_and(|symbol| given.codes.get(symbol).is_some())
}

/// An error in reading a table of codes, for the student who wrote it.
fn with_advice(error: InputError) -> JudgeError {
    match error {
        InputError::InTypedTable { cause, .. } => JudgeError::UnreadableCodes(cause),
        other => other.into(),
    }
}
