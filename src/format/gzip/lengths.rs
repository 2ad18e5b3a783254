//! DEFLATE's list of code lengths, which is itself run-length and Huffman coded (RFC 1951, 3.2.7).

use std::cmp::Ordering;

use super::fields;
use crate::codec::{BitWriter, CodeRules, CodeTable, Codebook, SymbolId, Tree, runs};
use crate::format::common::{Error, Header, Reader, Value, damaged, read_symbol};

/// The order in which the lengths of the length code are sent, the likeliest first.
pub const ORDER: [u16; 19] = [
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];
pub const LONGEST: usize = 15;
/// The 256 bytes and the end-of-block symbol.
const LITERALS: usize = 257;
/// The header's fields could count two more of each than DEFLATE has symbols for.
const MOST_LITERALS: usize = 286;
const MOST_DISTANCES: usize = 30;
/// No distance is ever used, but some readers insist on a complete code for them.
const DISTANCE_LENGTHS: [usize; 2] = [1, 1];

/// A symbol of the length code that stands for a run, and the extra bits that say how long.
struct Repeat {
    symbol: u16,
    least: usize,
    extra_bits: u32,
}

const PREVIOUS: Repeat = Repeat {
    symbol: 16,
    least: 3,
    extra_bits: 2,
};
const FEW_ZEROS: Repeat = Repeat {
    symbol: 17,
    least: 3,
    extra_bits: 3,
};
const MANY_ZEROS: Repeat = Repeat {
    symbol: 18,
    least: 11,
    extra_bits: 7,
};

pub fn write(codes: &CodeTable, bits: &mut BitWriter) -> Result<(), Error> {
    let lengths = (0..LITERALS as u16)
        .map(|symbol| codes.length(SymbolId(symbol)))
        .chain(DISTANCE_LENGTHS);
    let mut items = Vec::new();
    for run in runs(lengths, MANY_ZEROS.least + 127) {
        match [MANY_ZEROS, FEW_ZEROS]
            .into_iter()
            .find(|repeat| run.symbol == 0 && run.count >= repeat.least)
        {
            Some(repeat) => items.push((
                SymbolId(repeat.symbol),
                run.count - repeat.least,
                repeat.extra_bits,
            )),
            None => items.extend(std::iter::repeat_n(
                (SymbolId(run.symbol as u16), 0, 0),
                run.count,
            )),
        }
    }
    let rules = CodeRules {
        canonical: true,
        max_length: Some(7),
        ..CodeRules::default()
    };
    let length_code = Codebook::new(
        &items.iter().map(|&(symbol, ..)| (symbol, 1)).collect(),
        rules,
    )?
    .codes;
    let sent = ORDER
        .iter()
        .rposition(|&symbol| length_code.length(SymbolId(symbol)) > 0)
        .map_or(0, |last| last + 1)
        .max(4);

    bits.push_number(0, 5);
    bits.push_number(DISTANCE_LENGTHS.len() as u64 - 1, 5);
    bits.push_number(sent as u64 - 4, 4);
    ORDER[..sent]
        .iter()
        .for_each(|&symbol| bits.push_number(length_code.length(SymbolId(symbol)) as u64, 3));
    for (symbol, extra, extra_bits) in items {
        bits.push_code(&length_code.get(symbol).copied().unwrap_or_default());
        bits.push_number(extra as u64, extra_bits);
    }
    Ok(())
}

pub fn read(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let offset = reader.offset();
    let [literals, distances, sent] = fields::list_sizes(header.read_number(
        reader,
        14,
        "the sizes of three lists",
        &fields::LIST_SIZES,
    )?);
    for (count, most, what) in [
        (literals, MOST_LITERALS, "literals and matches"),
        (distances, MOST_DISTANCES, "distances"),
    ] {
        if count > most {
            return Err(damaged(
                offset,
                format!("at most {most} lengths for {what}"),
                count.to_string(),
            ));
        }
    }

    let start = reader.position();
    let mut own_lengths = [0; ORDER.len()];
    for &symbol in &ORDER[..sent] {
        own_lengths[usize::from(symbol)] =
            reader.number(3, "a length of the length code")? as usize;
    }
    CodeOf::Lengths.check_complete(&own_lengths, start / 8)?;
    let length_code = tree_of(&own_lengths);
    header.record(start, reader, &fields::LENGTH_CODE, Value::None);

    let mut lengths = Vec::new();
    let mut field_start = reader.position();
    while lengths.len() < literals + distances {
        let offset = reader.offset();
        let SymbolId(symbol) = read_symbol(reader, &length_code)?;
        let (length, count) = match [PREVIOUS, FEW_ZEROS, MANY_ZEROS]
            .into_iter()
            .find(|repeat| repeat.symbol == symbol)
        {
            None => (Some(usize::from(symbol)), 1),
            Some(repeat) => (
                if symbol == PREVIOUS.symbol {
                    lengths.last().copied()
                } else {
                    Some(0)
                },
                repeat.least + reader.number(repeat.extra_bits, "a run's length")? as usize,
            ),
        };
        let (Some(length), true) = (length, lengths.len() + count <= literals + distances) else {
            return Err(damaged(
                offset,
                "a run that lies within the list of lengths",
                "one that does not",
            ));
        };
        if lengths.len() < literals {
            let (first, count) = (
                SymbolId(lengths.len() as u16),
                count.min(literals - lengths.len()),
            );
            header.record(
                field_start,
                reader,
                &fields::LENGTHS,
                Value::Lengths {
                    first,
                    count,
                    length,
                },
            );
            field_start = reader.position();
        }
        lengths.resize(lengths.len() + count, length);
    }
    header.record(field_start, reader, &fields::DISTANCE_LENGTHS, Value::None);
    let (lengths, distances) = lengths.split_at(literals);
    if lengths[SymbolId::END.index()] == 0 {
        return Err(damaged(
            reader.offset(),
            "a code for the end-of-block symbol",
            "none",
        ));
    }
    CodeOf::Literals.check_complete(lengths, reader.offset())?;
    CodeOf::Distances.check_complete(distances, reader.offset())?;
    grow_tree(reader, header, lengths);
    Ok(())
}

/// The code that RFC 1951 lays down for blocks that send none.
pub fn fixed(reader: &Reader<'_>, header: &mut Header) {
    let lengths = [(8, 144), (9, 112), (7, 24), (8, 8)].map(|(length, count)| vec![length; count]);
    grow_tree(reader, header, &lengths.concat());
    header.why_not_optimal =
        Some("It uses gzip's fixed code, which suits no text exactly but needs no table.");
}

fn grow_tree(reader: &Reader<'_>, header: &mut Header, lengths: &[usize]) {
    header.tree = tree_of(lengths);
    header.record(
        reader.position(),
        reader,
        &fields::CODES_FROM_LENGTHS,
        Value::None,
    );
}

/// The three codes of a block.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CodeOf {
    Lengths,
    Literals,
    Distances,
}

impl CodeOf {
    /// A code must use up every string of bits. The exceptions, as zlib reads the RFC, are a lone
    /// literal or distance with a code of one bit, and no distances at all.
    fn check_complete(self, lengths: &[usize], offset: u64) -> Result<(), Error> {
        let used = || lengths.iter().filter(|&&length| length > 0);
        let taken: usize = used().map(|length| 1 << (LONGEST - length)).sum();
        let is_exception = self != CodeOf::Lengths && used().all(|&length| length == 1);
        let found = match taken.cmp(&(1 << LONGEST)) {
            Ordering::Greater => "too many short ones",
            Ordering::Less if !is_exception => "some that leave codes unused",
            _ => return Ok(()),
        };
        let name = match self {
            CodeOf::Lengths => "length",
            CodeOf::Literals => "literal",
            CodeOf::Distances => "distance",
        };
        Err(damaged(
            offset,
            format!("lengths that make a complete {name} code"),
            found,
        ))
    }
}

/// The lengths have been checked, so their codes exist and do not clash.
fn tree_of(lengths: &[usize]) -> Tree {
    let used = (0..)
        .map(SymbolId)
        .zip(lengths.iter().copied())
        .filter(|&(_, length)| length > 0);
    Tree::from_lengths(used.collect())
}
