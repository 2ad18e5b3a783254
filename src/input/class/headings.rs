//! The words that head a class's columns, and what they say it holds.

use crate::input::table::{is_character, is_end_symbol, symbol_named};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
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

/// The first row with one of the heading's words decides.
const WORDS: [(Heading, &str); 8] = [
    (
        Heading::Other,
        "timestamp time date score mark grade feedback comment note length total bit verdict",
    ),
    (
        Heading::Codes,
        "code codeword codebook codetable kod kody código codice код коды",
    ),
    (
        Heading::Weights,
        "weight frequency frequencie freq count probability probabilitie gewichte poid peso wagi",
    ),
    (
        Heading::Identity,
        "id email mail username user login number no nr",
    ),
    (
        Heading::PartOfName,
        "first last given family surname forename firstname lastname vorname nachname prénom",
    ),
    (
        Heading::Text,
        "text word message string input phrase sentence plaintext texte texto tekst wort mot текст",
    ),
    (
        Heading::Codes,
        "answer solution submission response table encoding antwort lösung réponse respuesta",
    ),
    (
        Heading::Name,
        "name fullname student pupil learner who nom nombre nome naam imię schüler élève alumno имя",
    ),
];

impl Heading {
    pub fn of(cell: &str) -> Heading {
        let lower = cell.chars().take(200).collect::<String>().to_lowercase();
        let words: Vec<_> = lower
            .split(|c: char| !c.is_alphabetic())
            .filter(|word| !word.is_empty())
            .collect();
        let is_listed = |list: &str, word: &str| {
            list.split(' ')
                .any(|listed| listed == word || word.strip_suffix('s') == Some(listed))
        };
        let found = WORDS
            .iter()
            .find(|(_, list)| words.iter().any(|word| is_listed(list, word)));
        match found.map(|found| found.0) {
            _ if is_character(&symbol_named(cell.trim())) && cell.trim() != "#"
                || is_end_symbol(cell.trim()) =>
            {
                Heading::Symbol
            }
            Some(Heading::PartOfName) if words.len() > 1 && !lower.contains("name") => {
                Heading::Other
            }
            heading => heading.unwrap_or(Heading::Other),
        }
    }
}

/// The symbol whose code the column may hold: `a`, `Code for a`, `Codes [space]`, `'a' code`.
pub fn symbol_headed(cell: &str) -> Option<&str> {
    match Heading::of(cell) {
        Heading::Symbol => Some(cell.trim()),
        Heading::Codes => {
            let words: Vec<_> = cell
                .split(|c: char| c.is_whitespace() || "()[]'\"‘’“”?:_".contains(c))
                .filter(|word| !word.is_empty())
                .collect();
            words
                .last()
                .into_iter()
                .chain(words.first())
                .copied()
                .find(|word| Heading::of(word) == Heading::Symbol)
        }
        _ => None,
    }
}
