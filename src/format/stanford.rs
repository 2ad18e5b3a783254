//! The `stanford` format of Stanford's CS106B in 2016: the counts as text, and the codes up to the
//! end symbol's. It holds no tree, so the reader builds that again.

use std::ops::RangeInclusive;

use super::common::FormatLine::Statement;
use super::common::{
    Batch, Card, Contents, Description, Error, Explanation, FieldKind, FilePart, FileTask, Header,
    HeaderUnit, Holds, HuffmanLayout, Method, Output, Payload, Reader, Signature, Sink, StoredTree,
    Value, byte_name, damaged, read_until_end,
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
    explain: |field| {
        let (symbol, count) = if let Value::Count(symbol, count) = field.value {
            (symbol.0, count)
        } else {
            (0, 0)
        };
        let (name, entry) = (&field.quoted, format!("{symbol}:{count}"));
        Explanation::new(
            format!("{} occurs {}", field.label, times(count)),
            format!("{entry}, which says that {name} occurs {}", times(count)),
            format!(
                "The symbol goes by its byte's number, {symbol}. Every digit, colon, comma and \
                 space takes a byte of the file."
            ),
        )
        .when_read(format!(
            "Byte number {symbol} is {name}. Push a leaf for it into the queue, with its count \
             as its weight."
        ))
        .drawn_as(Card::Mark(format!("{entry}, ")))
    },
};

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
    let digits = entry
        .iter()
        .take(MOST_DIGITS)
        .take_while(|byte| byte.is_ascii_digit())
        .count();
    digits > 0 && entry.get(digits) == Some(&b':')
}

fn write(contents: Contents<'_>, output: Output<'_>) -> Result<(), Error> {
    let weights = &contents.codebook.weights;
    let entry = |symbol: SymbolId| format!("{}:{}", symbol.0, weights.get(symbol));
    let entries: Vec<_> = CONVENTION
        .order
        .sorted(weights)
        .into_iter()
        .map(entry)
        .collect();
    let mut header = BitWriter::new(FORMAT.packing);
    header.push_bytes(format!("{{{}}}", entries.join(", ")).as_bytes());
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    let mut counts = Weights::default();
    let outcome = read_counts(reader, header, &mut counts);
    let record = header.build.insert(build(&counts, CONVENTION));
    outcome.map(|()| header.tree = record.tree.clone())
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
        let (start, least) = (
            reader.position(),
            counts.symbols().last().map_or(0, |last| last.0 + 1),
        );
        let expected = format!(
            "a symbol from {least} to 256{}",
            if least > 0 { ", as they must rise" } else { "" }
        );
        let symbol = SymbolId(read_decimal(reader, least.into()..=256, &expected)? as u16);
        expect(reader, b':', "a colon after the symbol")?;

        let (kind, count) = if symbol == SymbolId::END {
            let count = read_decimal(reader, 1..=1, "a count of 1 for END")?;
            expect(reader, b'}', "} after the count of END")?;
            (&END_COUNT, count)
        } else {
            let most = Weights::MAX_TOTAL - counts.total();
            let count = read_decimal(reader, 1..=most, "a count from 1, and a total under 2^119")?;
            expect(reader, b',', "a comma, as the list must end with 256:1")?;
            expect(reader, b' ', "a space after the comma")?;
            (&COUNT, count)
        };
        counts.add(symbol, count);
        header.tree.add(Node::Leaf(symbol));
        header.record(start, reader, kind, Value::Count(symbol, count));
        if symbol == SymbolId::END {
            return Ok(());
        }
    }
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
    let (offset, ahead) = (reader.offset(), reader.window(MOST_DIGITS + 1)?);
    let digits: String = ahead
        .iter()
        .take_while(|byte| byte.is_ascii_digit())
        .map(|&byte| char::from(byte))
        .collect();
    let next = ahead.get(digits.len()).copied();
    reader.skip(8 * digits.len() as u64);
    match (digits.parse(), next) {
        _ if digits.len() > MOST_DIGITS => Err(damaged(
            offset,
            expected,
            format!("over {MOST_DIGITS} digits"),
        )),
        (_, None) => Err(reader.cut_short("the rest of the counts")),
        (Ok(number), _) if allowed.contains(&number) => Ok(number),
        (Ok(_), _) => Err(damaged(offset, expected, digits)),
        (Err(_), Some(other)) => Err(damaged(offset, expected, byte_name(other))),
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
    let listed = header
        .build
        .as_ref()
        .map(BuildRecord::leaf_weights)
        .unwrap_or_default();
    let counts = listed
        .iter()
        .map(|(symbol, count)| (symbol.0, count, counting.counts.get(symbol)));
    let mut differences =
        counts.filter(|&(symbol, listed, decoded)| symbol != SymbolId::END.0 && listed != decoded);
    match outcome {
        // A file that is merely cut short never has too many of a symbol.
        Err(Error::Damaged(mut fault))
            if differences.any(|(_, listed, decoded)| decoded > listed) =>
        {
            fault.found += ". Its writer may break ties another way";
            Err(fault.into())
        }
        Err(error) => Err(error),
        Ok(()) => {
            header.warning = differences.next().map(|(symbol, listed, decoded)| {
                let (name, decoded) = (byte_name(symbol as u8), times(decoded));
                format!(
                    "the text may be wrong: it has {name} {decoded}, and the file's count is {}",
                    number(listed)
                )
            });
            Ok(())
        }
    }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::tests::{file_of, packed, unpacked};
    use crate::format::{Format, Options, decompress_file};

    fn error_of(file: &[u8]) -> String {
        unpacked(file, Format::Stanford).unwrap_err().to_string()
    }

    #[test]
    fn the_courses_example_and_the_empty_text_are_written_as_it_writes_them() {
        assert_eq!(
            file_of(b"ab ab cab", Format::Stanford),
            b"{32:2, 97:3, 98:3, 99:1, 256:1}\x4d\xa3\x36"
        );
        assert_eq!(file_of(b"", Format::Stanford), b"{256:1}");
    }

    #[test]
    fn only_a_whole_header_is_recognised_without_the_extension() {
        let (broken, huf) = (b"{97:3, 98:", Some("text.huf".as_ref()));
        assert_eq!(
            [
                Format::recognise(broken, None),
                Format::recognise(broken, huf)
            ],
            [None, Some(Format::Stanford)]
        );
        // This text's tree starts with the bits of `{`.
        let algs4 = file_of(b"\xec\xf0\xf0", Format::Algs4);
        assert_eq!(
            (algs4[0], Format::of_name("text.huf".as_ref(), &algs4)),
            (b'{', Some(Format::Algs4))
        );
    }

    #[test]
    fn the_longest_header_fits_in_what_is_read_to_recognise_it() {
        let entries: String = (0..256)
            .map(|byte| format!("{byte:03}:{:01$}, ", 1, MOST_DIGITS))
            .collect();
        let header = format!("{{{entries}256:1}}");
        assert!(header.len() < Format::LONGEST_SIGNATURE as usize);
        assert_eq!(Format::detect(header.as_bytes()), Some(Format::Stanford));
    }

    #[test]
    fn options_that_would_change_the_tree_are_refused() {
        let own = Options {
            format: Format::Stanford,
            ties: Some(Ties::LeafFirst),
            ..Options::default()
        };
        assert!(packed(b"banana", own).is_ok());
        for (options, flag) in [
            (
                Options {
                    ties: Some(Ties::Heap),
                    ..own
                },
                "--ties",
            ),
            (
                Options {
                    first_bit: Bit::One,
                    ..own
                },
                "--first-bit",
            ),
            (
                Options {
                    order: Order::Reverse,
                    ..own
                },
                "--order",
            ),
            (
                Options {
                    canonical: true,
                    ..own
                },
                "--canonical",
            ),
            (
                Options {
                    max_length: Some(9),
                    ..own
                },
                "--max-length",
            ),
        ] {
            assert!(
                packed(b"banana", options)
                    .unwrap_err()
                    .to_string()
                    .ends_with(flag),
                "{flag}"
            );
        }
    }

    #[test]
    fn a_text_that_does_not_match_the_counts_decodes_with_a_warning() {
        let decoded = |file: &[u8]| {
            let mut text = Vec::new();
            let header =
                decompress_file(&mut &file[..], None, &mut text, Format::Stanford).unwrap();
            (String::from_utf8(text).unwrap(), header.warning)
        };
        assert_eq!(decoded(b"{97:2, 256:1}\x03"), ("aa".into(), None));
        let warning = "the text may be wrong: it has 0x61 ('a') 3 times, and the file's count is 2";
        assert_eq!(
            decoded(b"{97:2, 256:1}\x07"),
            ("aaa".into(), Some(warning.into()))
        );
    }

    #[test]
    fn each_fault_names_its_offset_and_its_cause() {
        let too_much = format!("{{1:{0}, 2:{0}, 256:1}}", Weights::MAX_TOTAL);
        let too_long = format!("{{1:{}, 256:1}}", "9".repeat(99));
        let cases: [(&[u8], &str); 13] = [
            (
                b"[97:1",
                "at byte 0: expected { to open the counts, found 0x5b ('[')",
            ),
            (
                b"{-61:2, 256:1}",
                "at byte 1: expected a symbol from 0 to 256, found 0x2d ('-')",
            ),
            (
                b"{257:1}",
                "at byte 1: expected a symbol from 0 to 256, found 257",
            ),
            (
                b"{97:1, 97:1, 256:1}",
                "at byte 7: expected a symbol from 98 to 256, as they must rise, found 97",
            ),
            (
                b"{97=1, 256:1}",
                "at byte 3: expected a colon after the symbol, found 0x3d ('=')",
            ),
            (
                b"{97:0, 256:1}",
                "at byte 4: expected a count from 1, and a total under 2^119, found 0",
            ),
            (
                too_much.as_bytes(),
                "at byte 43: expected a count from 1, and a total under 2^119, found 6646",
            ),
            (
                too_long.as_bytes(),
                "at byte 3: expected a count from 1, and a total under 2^119, found over 36 digits",
            ),
            (
                b"{97:1,256:1}",
                "at byte 6: expected a space after the comma, found 0x32 ('2')",
            ),
            (
                b"{97:1}",
                "at byte 5: expected a comma, as the list must end with 256:1, found 0x7d ('}')",
            ),
            (
                b"{256:2}",
                "at byte 5: expected a count of 1 for END, found 2",
            ),
            (
                b"{97:1, 25",
                "at byte 9: expected the rest of the counts, found the end of the file",
            ),
            (
                b"{97:9, 256:1}\xff",
                "at byte 14: expected the code of END, found the end of the file after 8 symbols",
            ),
        ];
        for (file, start) in cases {
            assert!(error_of(file).starts_with(start), "{}", error_of(file));
        }
    }

    #[test]
    fn ties_are_blamed_only_when_a_symbol_comes_too_often() {
        assert!(error_of(b"{97:7, 256:1}\xff").ends_with("Its writer may break ties another way"));
        assert!(!error_of(b"{97:8, 256:1}\xff").contains("ties"));
    }
}
