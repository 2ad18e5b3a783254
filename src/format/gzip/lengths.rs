//! DEFLATE's list of code lengths, which is itself run-length and Huffman coded (RFC 1951, 3.2.7).

use std::cmp::Ordering;

use super::fields;
use super::list_sizes::ListSizes;
use crate::codec::{BitWriter, CodeRules, CodeTable, Codebook, Run, SymbolId, Tree, Weights, runs};
use crate::format::common::{Error, Header, Reader, Value, damaged, read_symbol};

/// The order in which the lengths of the length code are sent, the likeliest first.
pub const ORDER: [u16; 19] = [
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];
pub const LONGEST: usize = 15;
/// Each length of the length code is sent in this many bits, which limits it.
const OWN_LENGTH_BITS: u32 = 3;
const LONGEST_OWN: usize = (1 << OWN_LENGTH_BITS) - 1;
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

/// One symbol of the length code, with the number in the extra bits that follow it.
struct ListItem {
    symbol: SymbolId,
    extra: u64,
    extra_bits: u32,
}

pub fn write(codes: &CodeTable, bits: &mut BitWriter) -> Result<(), Error> {
    // With no matches, the shortest list of literals will do.
    let literals = ListSizes::LEAST.literals;
    let mut lengths: Vec<usize> = (0..literals as u16)
        .map(|symbol| codes.length(SymbolId(symbol)))
        .collect();
    lengths.extend(DISTANCE_LENGTHS);
    let items = items_of(&lengths);
    let length_code = code_for(&items)?;

    // Zeros at the end of the length code's own lengths are left out.
    let own_lengths = ORDER.map(|symbol| length_code.length(SymbolId(symbol)));
    let last_used = own_lengths.iter().rposition(|&length| length > 0);
    let sizes = ListSizes {
        literals,
        distances: DISTANCE_LENGTHS.len(),
        length_code: (last_used.unwrap_or(0) + 1).max(ListSizes::LEAST.length_code),
    };

    bits.push_number(sizes.field(), ListSizes::BITS);
    for &length in &own_lengths[..sizes.length_code] {
        bits.push_number(length as u64, OWN_LENGTH_BITS);
    }
    for item in items {
        bits.push_code(&length_code.get(item.symbol).copied().unwrap_or_default());
        bits.push_number(item.extra, item.extra_bits);
    }
    Ok(())
}

/// The lengths as symbols of the length code. Only runs of zeros are shortened.
fn items_of(lengths: &[usize]) -> Vec<ListItem> {
    let longest_run = MANY_ZEROS.least + (1 << MANY_ZEROS.extra_bits) - 1;
    let mut items = Vec::new();
    for run in runs(lengths.iter().copied(), longest_run) {
        if run.symbol == 0 && run.count >= FEW_ZEROS.least {
            let repeat = if run.count >= MANY_ZEROS.least {
                MANY_ZEROS
            } else {
                FEW_ZEROS
            };
            items.push(ListItem {
                symbol: SymbolId(repeat.symbol),
                extra: (run.count - repeat.least) as u64,
                extra_bits: repeat.extra_bits,
            });
        } else {
            for _ in 0..run.count {
                items.push(ListItem {
                    symbol: SymbolId(run.symbol as u16),
                    extra: 0,
                    extra_bits: 0,
                });
            }
        }
    }
    items
}

/// The length code that suits these items best.
fn code_for(items: &[ListItem]) -> Result<CodeTable, Error> {
    let counts: Weights = items.iter().map(|item| (item.symbol, 1)).collect();
    let rules = CodeRules {
        canonical: true,
        max_length: Some(LONGEST_OWN),
        ..CodeRules::default()
    };
    Ok(Codebook::new(&counts, rules)?.codes)
}

pub fn read(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let sizes = read_sizes(reader, header)?;
    let length_code = read_length_code(reader, header, sizes.length_code)?;
    let lengths = read_lengths(reader, header, &length_code, sizes)?;
    let (literals, distances) = lengths.split_at(sizes.literals);
    let offset = reader.offset();
    if literals[SymbolId::END.index()] == 0 {
        return Err(damaged(
            offset,
            "a code for the end-of-block symbol",
            "none",
        ));
    }
    CodeOf::Literals.check_complete(literals, offset)?;
    CodeOf::Distances.check_complete(distances, offset)?;
    grow_tree(reader, header, literals);
    Ok(())
}

fn read_sizes(reader: &mut Reader<'_>, header: &mut Header) -> Result<ListSizes, Error> {
    let offset = reader.offset();
    let what = "the sizes of three lists";
    let field = header.read_number(reader, ListSizes::BITS, what, &fields::LIST_SIZES)?;
    let sizes = ListSizes::of(field);
    if sizes.literals > MOST_LITERALS {
        let expected = format!("at most {MOST_LITERALS} lengths for literals and matches");
        return Err(damaged(offset, expected, sizes.literals.to_string()));
    }
    if sizes.distances > MOST_DISTANCES {
        let expected = format!("at most {MOST_DISTANCES} lengths for distances");
        return Err(damaged(offset, expected, sizes.distances.to_string()));
    }
    Ok(sizes)
}

/// Reads the first `sent` lengths of the length code. The rest are 0.
fn read_length_code(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sent: usize,
) -> Result<Tree, Error> {
    let start = reader.position();
    let mut own_lengths = [0; ORDER.len()];
    for &symbol in &ORDER[..sent] {
        let length = reader.number(OWN_LENGTH_BITS, "a length of the length code")?;
        own_lengths[usize::from(symbol)] = length as usize;
    }
    CodeOf::Lengths.check_complete(&own_lengths, start / 8)?;
    header.record(start, reader, &fields::LENGTH_CODE, Value::None);
    Ok(tree_of(&own_lengths))
}

/// Reads the literals' lengths and the distances' as one list, since a run may span both.
fn read_lengths(
    reader: &mut Reader<'_>,
    header: &mut Header,
    length_code: &Tree,
    sizes: ListSizes,
) -> Result<Vec<usize>, Error> {
    let total = sizes.literals + sizes.distances;
    let mut lengths = Vec::new();
    let mut field_start = reader.position();
    while lengths.len() < total {
        let run = read_run(reader, length_code, &lengths, total)?;
        // Each run of the literals is a field, and all the distances together are one.
        if lengths.len() < sizes.literals {
            let value = Value::Lengths {
                first: SymbolId(lengths.len() as u16),
                count: run.count.min(sizes.literals - lengths.len()),
                length: run.symbol,
            };
            header.record(field_start, reader, &fields::LENGTHS, value);
            field_start = reader.position();
        }
        lengths.resize(lengths.len() + run.count, run.symbol);
    }
    header.record(field_start, reader, &fields::DISTANCE_LENGTHS, Value::None);
    Ok(lengths)
}

/// Reads one length, or a run of them, to follow the `earlier` ones in a list of `total`.
fn read_run(
    reader: &mut Reader<'_>,
    length_code: &Tree,
    earlier: &[usize],
    total: usize,
) -> Result<Run<usize>, Error> {
    let offset = reader.offset();
    let SymbolId(symbol) = read_symbol(reader, length_code)?;
    let repeats = [PREVIOUS, FEW_ZEROS, MANY_ZEROS];
    let Some(repeat) = repeats.iter().find(|repeat| repeat.symbol == symbol) else {
        return Ok(Run {
            count: 1,
            symbol: symbol.into(),
        });
    };
    let count = repeat.least + reader.number(repeat.extra_bits, "a run's length")? as usize;
    let length = if symbol == PREVIOUS.symbol {
        earlier.last().copied()
    } else {
        Some(0)
    };
    match length {
        Some(length) if earlier.len() + count <= total => Ok(Run {
            count,
            symbol: length,
        }),
        _ => Err(damaged(
            offset,
            "a run that lies within the list of lengths",
            "one that does not",
        )),
    }
}

/// The code that RFC 1951 lays down for blocks that send none.
pub fn fixed(reader: &Reader<'_>, header: &mut Header) {
    let mut lengths = [8; 288];
    lengths[144..256].fill(9);
    lengths[256..280].fill(7);
    grow_tree(reader, header, &lengths);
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
        // A code takes all the strings of the longest length that start with it.
        let used = lengths.iter().filter(|&&length| length > 0);
        let taken: usize = used.map(|length| 1 << (LONGEST - length)).sum();
        let is_exception = self != CodeOf::Lengths && lengths.iter().all(|&length| length <= 1);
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
    let mut used = Vec::new();
    for (symbol, &length) in lengths.iter().enumerate() {
        if length > 0 {
            used.push((SymbolId(symbol as u16), length));
        }
    }
    Tree::from_lengths(used)
}
