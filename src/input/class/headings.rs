//! The words that head a class's columns, and what they say it holds.

use crate::input::table::{is_character, is_end_symbol, letter_runs, symbol_named};

/// Only this many characters of a cell are looked at. A form's heading may be a whole question.
const LONGEST_HEADING: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClassHeading {
    /// It says nothing that is known, or something that is of no use.
    Other,
    Name,
    /// A first or a last name.
    PartOfName,
    /// Such as an address, which serves for want of a name.
    Identity,
    Text,
    Weights,
    Codes,
    /// The column holds one symbol's code.
    Symbol,
}

/// The first row with one of the heading's words decides, so "Code length" is `Other`, and "Student
/// number" is `Identity`. A word may have an `s` added, so `frequencie` stands for `frequencies`.
const WORDS: [(ClassHeading, &str); 8] = [
    (
        ClassHeading::Other,
        "timestamp time date score mark grade feedback comment note length total bit verdict",
    ),
    (
        ClassHeading::Codes,
        "code codeword codebook codetable kod kody código codice код коды",
    ),
    (
        ClassHeading::Weights,
        "weight frequency frequencie freq count probability probabilitie gewichte poid peso wagi",
    ),
    (
        ClassHeading::Identity,
        "id email mail username user login number no nr",
    ),
    (
        ClassHeading::PartOfName,
        "first last given family surname forename firstname lastname vorname nachname prénom",
    ),
    (
        ClassHeading::Text,
        "text word message string input phrase sentence plaintext texte texto tekst wort mot текст",
    ),
    (
        ClassHeading::Codes,
        "answer solution submission response table encoding antwort lösung réponse respuesta",
    ),
    (
        ClassHeading::Name,
        "name fullname student pupil learner who nom nombre nome naam imię schüler élève alumno \
         имя",
    ),
];

impl ClassHeading {
    pub fn of(cell: &str) -> ClassHeading {
        if names_symbol(cell.trim()) {
            return ClassHeading::Symbol;
        }
        let start: String = cell.chars().take(LONGEST_HEADING).collect();
        let lower = start.to_lowercase();
        let words = letter_runs(&lower);
        let heading = ClassHeading::of_words(&words);
        // "Last" and "Last name" are parts of a name, but "Last modified" is not.
        if heading == ClassHeading::PartOfName && words.len() > 1 && !lower.contains("name") {
            return ClassHeading::Other;
        }
        heading
    }

    fn of_words(words: &[&str]) -> ClassHeading {
        for (heading, list) in WORDS {
            if words.iter().any(|word| is_in_list(word, list)) {
                return heading;
            }
        }
        ClassHeading::Other
    }
}

fn is_in_list(word: &str, list: &str) -> bool {
    let singular = word.strip_suffix('s').unwrap_or(word);
    list.split(' ')
        .any(|listed| listed == word || listed == singular)
}

/// `#` heads the rows' numbers.
fn names_symbol(heading: &str) -> bool {
    heading != "#" && (is_character(&symbol_named(heading)) || is_end_symbol(heading))
}

/// The symbol whose code the column may hold: `a`, `Code for a`, `Codes [space]`, `'a' code`.
pub fn symbol_headed(cell: &str) -> Option<&str> {
    match ClassHeading::of(cell) {
        ClassHeading::Symbol => Some(cell.trim()),
        ClassHeading::Codes => {
            let mut words: Vec<_> = cell.split(divides_words).collect();
            words.retain(|word| !word.is_empty());
            let ends = [*words.last()?, *words.first()?];
            ends.into_iter().find(|word| names_symbol(word))
        }
        _ => None,
    }
}

fn divides_words(c: char) -> bool {
    c.is_whitespace() || "()[]'\"‘’“”?:_".contains(c)
}
