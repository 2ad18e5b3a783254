//! A code table that the user gave, matched up with the symbols of a text.

use std::sync::Arc;

use super::bits::parse_code;
use super::content::Table;
use super::error::{InputError, refuse};
use super::table::{Pair, ParsedTable, Values, byte_named, is_end_symbol};
use super::weighted_text::WeightedText;
use crate::codec::{Alphabet, CodeTable, Message, SymbolId, SymbolKind, SymbolVec, Weights};
use crate::format::Options;
use crate::words::quoted;

pub struct GivenCodes {
    /// The text, with its alphabet extended by any symbols that only the table has.
    pub input: Arc<WeightedText>,
    pub codes: CodeTable,
    /// What was assumed in reading the table.
    pub notes: Vec<String>,
}

impl GivenCodes {
    /// With an end symbol in the `options`, the code of `EOF` or `END` is its own.
    pub fn read(
        table: &Table,
        input: &Arc<WeightedText>,
        options: &Options,
    ) -> Result<GivenCodes, InputError> {
        let mut notes = Vec::new();
        let (input, codes) = table.read(
            Values::codes_of(options.radix),
            None,
            &mut notes,
            |parsed| {
                let respelled = parsed
                    .with_characters()
                    .or_else(|| parsed.without_shared_words());
                if let Some(table) =
                    respelled.filter(|table| matches(table, input) > matches(parsed, input))
                {
                    *parsed = table;
                }
                let is_end = |pair: &Pair| options.end_symbol && names_end(pair, input);
                let spelled = |pair| {
                    if is_end(pair) {
                        Ok(None)
                    } else {
                        spelling(pair, input).map(Some)
                    }
                };
                let spellings = parsed
                    .pairs
                    .iter()
                    .map(spelled)
                    .collect::<Result<Vec<_>, _>>()?;
                let input = widened(
                    input,
                    &spellings.iter().flatten().cloned().collect::<Vec<_>>(),
                )?;
                options.check_alphabet(&input.message.alphabet)?;
                let mut codes = CodeTable::default();
                for (pair, spelling) in parsed.pairs.iter().zip(spellings) {
                    let symbol = spelling.map_or(SymbolId::END, |spelling| {
                        input.message.alphabet.find(&spelling).unwrap_or_default()
                    });
                    if codes.get(symbol).is_some() {
                        return refuse(format!(
                            "{}: the symbol {} is repeated",
                            pair.place,
                            quoted(&pair.symbol)
                        ));
                    }
                    codes.set(symbol, parse_code(pair, options.radix)?);
                }
                Ok((input, codes))
            },
        )?;
        Ok(GivenCodes {
            input,
            codes,
            notes,
        })
    }

    /// The symbols that have a code but are not in the text. The end symbol, which has no spelling, is not one of them.
    pub fn unused(&self) -> impl Iterator<Item = SymbolId> {
        let (alphabet, weights) = (&self.input.message.alphabet, &self.input.weights);
        let symbols = self.codes.iter().map(|entry| entry.0);
        symbols.filter(|&symbol| weights.get(symbol) == 0 && !alphabet.spelling(symbol).is_empty())
    }
}

/// A text in blocks of three could have a symbol `end` of its own.
fn names_end(pair: &Pair, input: &WeightedText) -> bool {
    (is_end_symbol(&pair.symbol) || pair.symbol == "256")
        && input
            .message
            .alphabet
            .find(pair.symbol.as_bytes())
            .is_none()
}

/// How many of the table's symbols occur in the text.
fn matches(table: &ParsedTable, input: &WeightedText) -> usize {
    let symbols = table
        .pairs
        .iter()
        .filter_map(|pair| input.message.alphabet.find(&spelling(pair, input).ok()?));
    symbols
        .filter(|&symbol| input.weights.get(symbol) > 0)
        .count()
}

/// A symbol stands for itself, or is written as a number in hex: `\xff`, `0xff`.
fn spelling(pair: &Pair, input: &WeightedText) -> Result<Vec<u8>, InputError> {
    let (text, alphabet) = (pair.symbol.as_str(), &input.message.alphabet);
    let number = byte_named(text)
        .map(u32::from)
        .or_else(|| u32::from_str_radix(text.strip_prefix("0x")?, 16).ok());
    let labelled = number
        .or((text == "SP").then_some(32))
        .and_then(|number| match alphabet.kind {
            SymbolKind::Bytes | SymbolKind::ByteBlocks => {
                u8::try_from(number).ok().map(|byte| vec![byte])
            }
            SymbolKind::Chars | SymbolKind::Names => {
                char::from_u32(number).map(|c| c.to_string().into_bytes())
            }
        });
    let labelled = labelled
        .or_else(|| (alphabet.kind == SymbolKind::ByteBlocks).then(|| block_of_bytes(text)));
    let spelling = labelled
        .filter(|_| alphabet.find(text.as_bytes()).is_none())
        .unwrap_or_else(|| text.into());
    // Many courses add an end symbol, which no text has. It makes the alphabet one of names.
    let (fits, what) = match alphabet.kind {
        SymbolKind::Bytes => (spelling.len() == 1, "one byte: write it as 0x00 to 0xff"),
        SymbolKind::Chars => (
            String::from_utf8_lossy(&spelling).chars().count() == 1,
            "one character",
        ),
        SymbolKind::Names | SymbolKind::ByteBlocks => (
            (1..=255).contains(&spelling.len()),
            "a name of 1 to 255 bytes",
        ),
    };
    if fits || is_end_symbol(text) {
        Ok(spelling)
    } else {
        refuse(format!("{}: {} is not {what}", pair.place, quoted(text)))
    }
}

/// `a\xff` is two bytes.
fn block_of_bytes(mut text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(first) = text.chars().next() {
        let escaped = text.get(..4).and_then(byte_named);
        bytes.extend(escaped.map_or_else(|| first.to_string().into_bytes(), |byte| vec![byte]));
        text = &text[escaped.map_or(first.len_utf8(), |_| 4)..];
    }
    bytes
}

/// Adds the table's symbols to the text's alphabet: an exam's table often has some that its text does not use.
fn widened(
    input: &Arc<WeightedText>,
    spellings: &[Vec<u8>],
) -> Result<Arc<WeightedText>, InputError> {
    let old = &input.message.alphabet;
    if spellings
        .iter()
        .all(|spelling| old.find(spelling).is_some())
    {
        return Ok(input.clone());
    }
    let own = input
        .weights
        .symbols()
        .iter()
        .map(|&symbol| old.spelling(symbol).to_vec());
    let all: std::collections::HashSet<_> = own.chain(spellings.iter().cloned()).collect();
    if all.len() > Alphabet::MAX_SYMBOLS {
        return refuse(
            "with the text's symbols there are more than 65,536, the most that a lesson takes",
        );
    }
    let has_name = old.kind != SymbolKind::ByteBlocks
        && all
            .iter()
            .any(|spelling| String::from_utf8_lossy(spelling).chars().count() > 1);
    if has_name && all.iter().any(|spelling| str::from_utf8(spelling).is_err()) {
        return refuse("an end symbol cannot join bytes that are not text: leave it out");
    }
    let alphabet = Alphabet::sorted(
        if has_name {
            SymbolKind::Names
        } else {
            old.kind
        },
        all.into_iter().collect(),
    );
    let numbers: Vec<_> = (0..=u16::MAX)
        .take(old.size())
        .map(|id| {
            alphabet
                .find(old.spelling(SymbolId(id)))
                .unwrap_or_default()
        })
        .collect();
    let weights: Weights = input
        .weights
        .iter()
        .map(|(symbol, weight)| (numbers[symbol.index()], weight))
        .collect();
    let symbols = SymbolVec::collect(
        &alphabet,
        input.message.len(),
        input
            .message
            .symbols()
            .iter()
            .map(|symbol| numbers[symbol.index()]),
    );
    Ok(Arc::new(WeightedText {
        message: Message::new(alphabet, symbols),
        weights,
        notice: input.notice.clone(),
        blocks: input.blocks.clone(),
        ..**input
    }))
}
