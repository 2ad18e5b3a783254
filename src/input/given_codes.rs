//! A code table that the user gave, matched up with the symbols of a text.

use std::collections::HashSet;
use std::sync::Arc;

use super::bits::parse_code;
use super::codes_error::{CodeEntryFault, GivenCodesError};
use super::content::Table;
use super::error::InputError;
use super::table::{Pair, ParsedTable, Values, byte_named, is_end_symbol};
use super::weighted_text::WeightedText;
use super::weights::{NAME_BYTES, character_count};
use crate::codec::{Alphabet, CodeTable, Message, SymbolId, SymbolKind, SymbolVec, Weights};
use crate::format::Options;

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
        let values = Values::codes_of(options.radix);
        let given = table.read(values, None, &mut notes, |parsed| {
            respell_to_match(parsed, input);
            GivenCodes::of_pairs(&parsed.pairs, input, options)
        })?;
        Ok(GivenCodes { notes, ..given })
    }

    fn of_pairs(
        pairs: &[Pair],
        input: &Arc<WeightedText>,
        options: &Options,
    ) -> Result<GivenCodes, InputError> {
        // The end symbol has no spelling.
        let mut spellings = Vec::new();
        for pair in pairs {
            if options.end_symbol && names_end(&pair.symbol, &input.message.alphabet) {
                spellings.push(None);
            } else {
                spellings.push(Some(checked_spelling(pair, &input.message.alphabet)?));
            }
        }
        let spelled: Vec<_> = spellings.iter().flatten().cloned().collect();
        let input = widened(input, spelled)?;
        let alphabet = &input.message.alphabet;
        options.check_alphabet(alphabet)?;

        let mut codes = CodeTable::default();
        for (pair, spelling) in pairs.iter().zip(spellings) {
            let symbol = match spelling {
                Some(spelling) => alphabet.find(&spelling).unwrap_or_default(),
                None => SymbolId::END,
            };
            if codes.get(symbol).is_some() {
                return Err(entry_error(pair, CodeEntryFault::Repeated).into());
            }
            let code = parse_code(&pair.value, options.radix);
            codes.set(symbol, code.map_err(|fault| entry_error(pair, fault))?);
        }
        Ok(GivenCodes {
            input,
            codes,
            notes: Vec::new(),
        })
    }

    /// The symbols that have a code but are not in the text. The end symbol, which has no
    /// spelling, is not one of them.
    pub fn unused(&self) -> impl Iterator<Item = SymbolId> {
        let alphabet = &self.input.message.alphabet;
        let symbols = self.codes.iter().map(|(symbol, _)| symbol);
        symbols.filter(|&symbol| {
            self.input.weights.get(symbol) == 0 && !alphabet.spelling(symbol).is_empty()
        })
    }
}

fn entry_error(pair: &Pair, fault: CodeEntryFault) -> GivenCodesError {
    GivenCodesError::Entry {
        place: pair.place.to_string(),
        symbol: pair.symbol.clone(),
        fault,
    }
}

/// Takes `97` or `P(a)` for `a`, if more of the table's symbols then occur in the text.
fn respell_to_match(parsed: &mut ParsedTable, input: &WeightedText) {
    let respelled = parsed
        .with_characters()
        .or_else(|| parsed.without_shared_words());
    if let Some(respelled) = respelled
        && symbols_in_text(&respelled, input) > symbols_in_text(parsed, input)
    {
        *parsed = respelled;
    }
}

/// How many of the table's symbols occur in the text.
fn symbols_in_text(table: &ParsedTable, input: &WeightedText) -> usize {
    let alphabet = &input.message.alphabet;
    let mut count = 0;
    for pair in &table.pairs {
        if let Ok(spelling) = checked_spelling(pair, alphabet)
            && let Some(symbol) = alphabet.find(&spelling)
            && input.weights.get(symbol) > 0
        {
            count += 1;
        }
    }
    count
}

/// A text in blocks of three could have a symbol `end` of its own.
fn names_end(name: &str, alphabet: &Alphabet) -> bool {
    // Courses number the end symbol after the 256 bytes.
    let could_be_end = is_end_symbol(name) || name == "256";
    could_be_end && alphabet.find(name.as_bytes()).is_none()
}

/// The bytes of an entry's symbol, which must be of the alphabet's kind.
fn checked_spelling(pair: &Pair, alphabet: &Alphabet) -> Result<Vec<u8>, GivenCodesError> {
    let spelling = spelling(&pair.symbol, alphabet);
    let fits = match alphabet.kind {
        SymbolKind::Bytes => spelling.len() == 1,
        SymbolKind::Chars => character_count(&spelling) == 1,
        SymbolKind::Names | SymbolKind::ByteBlocks => NAME_BYTES.contains(&spelling.len()),
    };
    // Many courses add an end symbol, which no text has. It makes the alphabet one of names.
    if fits || is_end_symbol(&pair.symbol) {
        Ok(spelling)
    } else {
        Err(entry_error(pair, CodeEntryFault::WrongKind(alphabet.kind)))
    }
}

/// A symbol stands for itself, or is written as a number.
fn spelling(name: &str, alphabet: &Alphabet) -> Vec<u8> {
    if alphabet.find(name.as_bytes()).is_some() {
        name.into()
    } else if let Some(spelling) = numbered_symbol(name, alphabet.kind) {
        spelling
    } else if alphabet.kind == SymbolKind::ByteBlocks {
        block_of_bytes(name)
    } else {
        name.into()
    }
}

/// The byte or character that is written in hex, as `\xff` or `0xff`, or is `SP` for the space.
fn numbered_symbol(name: &str, kind: SymbolKind) -> Option<Vec<u8>> {
    let number = if let Some(byte) = byte_named(name) {
        u32::from(byte)
    } else if name == "SP" {
        u32::from(b' ')
    } else {
        u32::from_str_radix(name.strip_prefix("0x")?, 16).ok()?
    };
    match kind {
        SymbolKind::Bytes | SymbolKind::ByteBlocks => Some(vec![u8::try_from(number).ok()?]),
        SymbolKind::Chars | SymbolKind::Names => Some(char::from_u32(number)?.to_string().into()),
    }
}

/// `a\xff` is two bytes.
fn block_of_bytes(mut text: &str) -> Vec<u8> {
    const ESCAPE_LENGTH: usize = r"\xff".len();
    let mut bytes = Vec::new();
    while let Some(first) = text.chars().next() {
        if let Some(byte) = text.get(..ESCAPE_LENGTH).and_then(byte_named) {
            bytes.push(byte);
            text = &text[ESCAPE_LENGTH..];
        } else {
            let (character, rest) = text.split_at(first.len_utf8());
            bytes.extend(character.bytes());
            text = rest;
        }
    }
    bytes
}

/// Adds the table's symbols to the text's alphabet: an exam's table often has some that its text
/// does not use.
fn widened(
    input: &Arc<WeightedText>,
    spellings: Vec<Vec<u8>>,
) -> Result<Arc<WeightedText>, GivenCodesError> {
    let old = &input.message.alphabet;
    if spellings.iter().all(|bytes| old.find(bytes).is_some()) {
        return Ok(input.clone());
    }
    let mut all: HashSet<Vec<u8>> = spellings.into_iter().collect();
    for &symbol in input.weights.symbols() {
        all.insert(old.spelling(symbol).to_vec());
    }
    if all.len() > Alphabet::MAX_SYMBOLS {
        return Err(GivenCodesError::TooManySymbols);
    }
    let has_name =
        old.kind != SymbolKind::ByteBlocks && all.iter().any(|bytes| character_count(bytes) > 1);
    if has_name && all.iter().any(|bytes| str::from_utf8(bytes).is_err()) {
        return Err(GivenCodesError::EndSymbolAmongBytes);
    }
    let kind = if has_name {
        SymbolKind::Names
    } else {
        old.kind
    };
    let alphabet = Alphabet::sorted(kind, all.into_iter().collect());
    Ok(Arc::new(renumbered(input, alphabet)))
}

/// The same text, with the numbers that its symbols have in another alphabet.
fn renumbered(input: &WeightedText, alphabet: Alphabet) -> WeightedText {
    let old = &input.message.alphabet;
    let mut new_ids = Vec::new();
    for id in (0..=u16::MAX).take(old.size()) {
        let spelling = old.spelling(SymbolId(id));
        new_ids.push(alphabet.find(spelling).unwrap_or_default());
    }
    let weights: Weights = input
        .weights
        .iter()
        .map(|(symbol, weight)| (new_ids[symbol.index()], weight))
        .collect();
    let old_symbols = input.message.symbols();
    let new_symbols = old_symbols.iter().map(|symbol| new_ids[symbol.index()]);
    let symbols = SymbolVec::collect(&alphabet, input.message.len(), new_symbols);
    WeightedText {
        message: Message::new(alphabet, symbols),
        weights,
        notice: input.notice.clone(),
        blocks: input.blocks.clone(),
        ..*input
    }
}
