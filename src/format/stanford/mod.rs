//! The `stanford` format of Stanford's CS106B in 2016: the counts as text, and the codes up to the
//! end symbol's. It holds no tree, so the reader builds that again.

#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use super::common::FormatLine::Statement;
use super::common::{
    Batch, ByteOutput, Card, Contents, Description, Error, Explanation, FieldKind, FilePart,
    FileTask, Header, HeaderUnit, Holds, HuffmanLayout, Method, NamedValue, Payload, Reader,
    Signature, Sink, StoredTree, Value, byte_name, damaged, read_until_end,
};
use crate::codec::{
    Bit, BitWriter, BuildRecord, Convention, LoneCode, Node, Order, Packing, SymbolId, Symbols,
    Ties, Weight, Weights, build, histogram,
};
use crate::words::{number, times};

pub const FORMAT: Description = Description {
    name: "stanford",
    about: "Stanford's CS106B: the counts as text, and no tree",
    extension: "huf",
    signature: Signature::Header { starts_like },
    holds: Holds::Bytes,
    packing: Packing::LowFirst,
    is_standard: false,
    // The payload need not match the counts, so they do not fix its size: see `read_body`.
    end_shows_damage: |_, _| false,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::Counts,
        header_unit: HeaderUnit::Text,
        payload: Payload::EndSymbol,
        with_end_symbol: None,
        ties: CONVENTION.ties,
        extra_counts: None,
        lone_code: LoneCode::NoBits,
        least_leaves: 1,
        longest_code: None,
        text_lengths: 0..=u64::MAX,
        writing: &[
            Statement(&[FileTask::Header], "write {"),
            Statement(&[], "for each symbol, in order"),
            Statement(&[FileTask::Symbol], "  write number:count"),
            Statement(&[FileTask::EndSymbol], "write END's count, and }"),
            Statement(&[FileTask::Payload], "cut the bits, low end first"),
        ],
        reading: &[
            Statement(&[FileTask::Header], "read {"),
            Statement(&[], "for each count up to }"),
            Statement(
                &[FileTask::Symbol, FileTask::EndSymbol],
                "  push a leaf of that weight",
            ),
            Statement(&[], "merge, as in Build"),
        ],
        write,
        read_header,
        read_body,
    }),
};

const CONVENTION: Convention = Convention {
    first_bit: Bit::Zero,
    ties: Ties::LeafFirst,
    order: Order::Symbol,
};
/// The digits of the largest weight. The limit keeps a header short enough to recognise.
const MOST_DIGITS: usize = Weights::MAX_TOTAL.ilog10() as usize + 1;

const OPENING: FieldKind = FieldKind {
    part: FilePart::Counts,
    task: FileTask::Header,
    explain: |_| {
        Explanation::new(
            "the counts start",
            "{, which opens the list of counts",
            "This format stores no tree and no codes. It lists the counts, as text that any \
             editor can show.",
        )
        .drawn_as(Card::Captioned("start", "{".into()))
    },
};

const COUNT: FieldKind = FieldKind {
    part: FilePart::Counts,
    task: FileTask::Symbol,
    explain: explain_count,
};

fn explain_count(field: &NamedValue) -> Explanation {
    let symbol = field.value.symbol().unwrap_or_default().0;
    let count = match field.value {
        Value::Count(_, count) => count,
        _ => 0,
    };
    let name = &field.quoted;
    let entry = format!("{symbol}:{count}");
    Explanation::new(
format!("{} occurs {}", field.label, times(count)),
format!("{entry}, which says that {name} occurs {}", times(count)),
format!(
    "The symbol goes by its byte's number, {symbol}. Every digit, colon, comma and space takes a \
     byte of the file."),
)
.when_read(format!(
    "Byte number {symbol} is {name}. Push a leaf for it into the queue, with its count as its \
     weight."))
.drawn_as(Card::Mark(format!("{entry}, ")))
}

const END_COUNT: FieldKind = FieldKind {
    task: FileTask::EndSymbol,
    explain: |_| {
        Explanation::new(
            "END occurs once",
            "256:1 for END, and } to close the list",
            "The bytes have the numbers 0 to 255, so END is number 256. It is sent once, so its \
             count is always 1.",
        )
        .when_read(
            "Push the leaf of END too. The queue is now just what the writer's was before its \
             first merge.",
        )
        .drawn_as(Card::Mark("256:1}".into()))
    },
    ..COUNT
};

/// `{`, a number and `:`. An `algs4` file, which has the same extension, could start that way only
/// if its text had 2 GiB or more.
fn starts_like(start: &[u8]) -> bool {
    let Some(entry) = start.strip_prefix(b"{") else {
        return false;
    };
    let digits = leading_digits(entry).len();
    (1..=MOST_DIGITS).contains(&digits) && entry.get(digits) == Some(&b':')
}

/// The digits that these bytes start with, up to one more than a number may have.
fn leading_digits(bytes: &[u8]) -> String {
    let start = bytes.iter().take(MOST_DIGITS + 1);
    let digits = start.take_while(|byte| byte.is_ascii_digit());
    digits.map(|&digit| char::from(digit)).collect()
}

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let weights = &contents.codebook.weights;
    let mut entries = Vec::new();
    for symbol in CONVENTION.order.sorted(weights) {
        entries.push(format!("{}:{}", symbol.0, weights.get(symbol)));
    }
    let mut header = BitWriter::new(FORMAT.packing);
    header.push_bytes(format!("{{{}}}", entries.join(", ")).as_bytes());
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let mut counts = Weights::default();
    let outcome = read_counts(reader, header, &mut counts);
    // Even after a fault, the lesson shows the queue of the counts so far.
    let record = header.build.insert(build(&counts, CONVENTION));
    outcome?;
    header.tree = record.tree.clone();
    Ok(())
}

/// Adds a leaf to the header's tree for each entry.
fn read_counts(
    reader: &mut Reader<'_>,
    header: &mut Header,
    counts: &mut Weights,
) -> Result<(), Error> {
    expect(reader, b'{', "{ to open the counts")?;
    header.record(0, reader, &OPENING, Value::None);
    loop {
        let start = reader.position();
        let symbol = read_listed_symbol(reader, counts)?;
        let count = read_count(reader, symbol, counts)?;
        counts.add(symbol, count);
        header.tree.add(Node::Leaf(symbol));
        let is_last = symbol == SymbolId::END;
        let kind = if is_last { &END_COUNT } else { &COUNT };
        header.record(start, reader, kind, Value::Count(symbol, count));
        if is_last {
            return Ok(());
        }
    }
}

/// Reads an entry up to its colon. `earlier` has the entries before it.
fn read_listed_symbol(reader: &mut Reader<'_>, earlier: &Weights) -> Result<SymbolId, Error> {
    let least = earlier.symbols().last().map_or(0, |last| last.0 + 1);
    let mut expected = format!("a symbol from {least} to 256");
    if least > 0 {
        expected += ", as they must rise";
    }
    let symbol = read_decimal(reader, least.into()..=SymbolId::END.0.into(), &expected)?;
    expect(reader, b':', "a colon after the symbol")?;
    Ok(SymbolId(symbol as u16))
}

/// Reads the rest of a symbol's entry, and what follows it.
fn read_count(
    reader: &mut Reader<'_>,
    symbol: SymbolId,
    earlier: &Weights,
) -> Result<Weight, Error> {
    if symbol == SymbolId::END {
        let count = read_decimal(reader, 1..=1, "a count of 1 for END")?;
        expect(reader, b'}', "} after the count of END")?;
        return Ok(count);
    }
    let most = Weights::MAX_TOTAL - earlier.total();
    let count = read_decimal(reader, 1..=most, "a count from 1, and a total under 2^119")?;
    expect(reader, b',', "a comma, as the list must end with 256:1")?;
    expect(reader, b' ', "a space after the comma")?;
    Ok(count)
}

fn expect(reader: &mut Reader<'_>, wanted: u8, expected: &str) -> Result<(), Error> {
    match reader.byte(expected)? {
        byte if byte == wanted => Ok(()),
        other => Err(damaged(reader.offset() - 1, expected, byte_name(other))),
    }
}

fn read_decimal(
    reader: &mut Reader<'_>,
    allowed: RangeInclusive<Weight>,
    expected: &str,
) -> Result<Weight, Error> {
    let offset = reader.offset();
    let ahead = reader.window(MOST_DIGITS + 1)?;
    let digits = leading_digits(ahead);
    let next = ahead.get(digits.len()).copied();
    reader.skip(8 * digits.len() as u64);
    if digits.len() > MOST_DIGITS {
        return Err(damaged(
            offset,
            expected,
            format!("over {MOST_DIGITS} digits"),
        ));
    }
    let Some(next) = next else {
        return Err(reader.cut_short("the rest of the counts"));
    };
    match digits.parse() {
        Ok(number) if allowed.contains(&number) => Ok(number),
        Ok(_) => Err(damaged(offset, expected, digits)),
        Err(_) => Err(damaged(offset, expected, byte_name(next))),
    }
}

/// The course's own reader never compares the text with the counts, and a message may be encoded
/// with another text's counts. So a difference is only a warning.
fn read_body(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    let mut counting = CountingSink {
        sink,
        counts: Weights::default(),
    };
    let outcome = read_until_end(reader, header, &mut counting);
    let listed = header.build.as_ref().map(BuildRecord::leaf_weights);
    let miscounts = miscounts(&listed.unwrap_or_default(), &counting.counts);
    // A file that is merely cut short never has too many of a symbol.
    let has_too_many = miscounts
        .iter()
        .any(|miscount| miscount.decoded > miscount.listed);
    match outcome {
        Err(Error::Damaged(mut fault)) if has_too_many => {
            fault.found += ". Its writer may break ties another way";
            Err(fault.into())
        }
        Err(error) => Err(error),
        Ok(()) => {
            header.warning = miscounts.first().map(Miscount::warning);
            Ok(())
        }
    }
}

/// A byte that the text does not have as often as the header lists.
struct Miscount {
    byte: u8,
    listed: Weight,
    decoded: Weight,
}

impl Miscount {
    fn warning(&self) -> String {
        format!(
            "the text may be wrong: it has {} {}, and the file's count is {}",
            byte_name(self.byte),
            times(self.decoded),
            number(self.listed)
        )
    }
}

fn miscounts(listed: &Weights, decoded: &Weights) -> Vec<Miscount> {
    let mut miscounts = Vec::new();
    for (symbol, count) in listed.iter() {
        if symbol != SymbolId::END && decoded.get(symbol) != count {
            miscounts.push(Miscount {
                byte: symbol.0 as u8,
                listed: count,
                decoded: decoded.get(symbol),
            });
        }
    }
    miscounts
}

/// Passes symbols on, and counts them.
struct CountingSink<'a> {
    sink: &'a mut dyn Sink,
    counts: Weights,
}

impl Sink for CountingSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, batches: &[Batch]) -> Result<(), Error> {
        self.counts.add_block(symbols, &histogram(symbols, 256));
        self.sink.take(symbols, batches)
    }
}
