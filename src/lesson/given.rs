//! A code table that the user gave, matched up with the symbols of a text.

use std::sync::Arc;

use crate::codec::{Alphabet, CodeTable, Message, SymbolId, SymbolKind, SymbolVec, Weights};
use crate::input::{Pair, Subject, Table, Values, parse_code};
use crate::problem::{Problem, quoted, refuse};

pub struct Given {
    /// The subject, with an alphabet that has the table's symbols too.
    pub subject: Arc<Subject>,
    pub codes: CodeTable,
}

impl Given {
    pub fn read(table: &Table, subject: &Arc<Subject>) -> Result<Given, Problem> {
        table.read(Values::Codes, None, &mut Vec::new(), |pairs, _| {
            let spellings = pairs.iter().map(|pair| spelling(pair, subject)).collect::<Result<Vec<_>, _>>()?;
            let subject = widened(subject, &spellings)?;
            let mut codes = CodeTable::default();
            for (pair, spelling) in pairs.iter().zip(spellings) {
                let symbol = subject.message.alphabet.find(&spelling).unwrap_or_default();
                if codes.get(symbol).is_some() {
                    return refuse(format!("{}: the symbol {} is repeated", pair.place, quoted(&pair.symbol)));
                }
                codes.set(symbol, parse_code(pair)?);
            }
            Ok(Given { subject, codes })
        })
    }
}

/// A symbol stands for itself, or is written as the screen labels it: `\xff`, `0xff`, `U+200D`, `SP`.
fn spelling(pair: &Pair, subject: &Subject) -> Result<Vec<u8>, Problem> {
    let (text, alphabet) = (pair.symbol.as_str(), &subject.message.alphabet);
    let number = ["\\x", "0x", "U+"]
        .into_iter()
        .find_map(|prefix| u32::from_str_radix(text.strip_prefix(prefix)?, 16).ok())
        .or((text == "SP").then_some(32));
    let labelled = number.and_then(|number| match alphabet.kind {
        SymbolKind::Bytes => u8::try_from(number).ok().map(|byte| vec![byte]),
        SymbolKind::Chars | SymbolKind::Names => char::from_u32(number).map(|c| c.to_string().into_bytes()),
    });
    let spelling = labelled
        .filter(|_| alphabet.find(text.as_bytes()).is_none())
        .unwrap_or_else(|| text.trim_start_matches(|c| c == '◌' && text.chars().count() == 2).into());
    let (fits, what) = match alphabet.kind {
        SymbolKind::Bytes => (spelling.len() == 1, "one byte: write it as 0x00 to 0xff"),
        SymbolKind::Chars => (String::from_utf8_lossy(&spelling).chars().count() == 1, "one character"),
        SymbolKind::Names => ((1..=255).contains(&spelling.len()), "a name of 1 to 255 bytes"),
    };
    if fits { Ok(spelling) } else { refuse(format!("{}: {} is not {what}", pair.place, quoted(text))) }
}

/// An exam's table often has symbols that its text does not use.
fn widened(subject: &Arc<Subject>, spellings: &[Vec<u8>]) -> Result<Arc<Subject>, Problem> {
    let old = &subject.message.alphabet;
    if spellings.iter().all(|spelling| old.find(spelling).is_some()) {
        return Ok(subject.clone());
    }
    let own = subject.weights.symbols().iter().map(|&symbol| old.spelling(symbol).to_vec());
    let all: std::collections::HashSet<_> = own.chain(spellings.iter().cloned()).collect();
    if all.len() > Alphabet::MAX_SYMBOLS {
        return refuse("with the text's symbols there are more than 65,536, the most that a lesson takes");
    }
    let alphabet = Alphabet::sorted(old.kind, all.into_iter().collect());
    let numbers: Vec<_> = (0..=u16::MAX)
        .take(old.size())
        .map(|id| alphabet.find(old.spelling(SymbolId(id))).unwrap_or_default())
        .collect();
    let weights: Weights = subject.weights.iter().map(|(symbol, weight)| (numbers[symbol.index()], weight)).collect();
    let symbols = SymbolVec::collect(
        &alphabet,
        subject.message.len(),
        subject.message.symbols().iter().map(|symbol| numbers[symbol.index()]),
    );
    Ok(Arc::new(Subject {
        message: Message::new(alphabet, symbols),
        weights,
        notice: subject.notice.clone(),
        ..**subject
    }))
}
